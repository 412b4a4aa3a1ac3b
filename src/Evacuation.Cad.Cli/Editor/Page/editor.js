import { byId, one } from './dom.js';
import { showAdvice } from './advice.js';
import { deselect, showCard } from './card.js';
import { setChoices } from './controls.js';
import { showFindings } from './findings.js';
import { showLists } from './lists.js';
import { drawDrawing, drawStorey } from './picture.js';
import { ask, follow, say, send } from './server.js';
import { showSettings } from './settings.js';
import { shown, viewer } from './shown.js';
import { showStatus } from './status.js';
import { cancel, dropLine, takeUpByKey } from './tools.js';

/** With Ctrl, or on a Mac with Command. */
const SHORTCUTS = /** @type {Record<string, string | undefined>} */ ({ z: 'undo', y: 'redo', s: 'save' });

const storeyChoice = one('#storey', HTMLSelectElement);

/** The storey to show. It is empty for the ground floor. */
let wanted = sessionStorage.getItem('storey') ?? '';

/** @type {State | null} */
let latest = null;

/** Storeys are fetched one after another, so that an older one never replaces a newer. */
let loading = Promise.resolve();

/** @param {Storey} storey */
function showStorey(storey) {
  if (storey.index !== shown.storey?.index) {
    deselect();
    dropLine();
  }
  const hasNewRegion = `${storey.region}` !== `${shown.storey?.region}`;
  shown.storey = storey;
  drawStorey(storey);
  if (hasNewRegion) viewer.fit();
  showFindings();
  showLists(storey);
  showSettings(storey);
  showCard();

  /** @type {[string, string][]} */
  const choices = storey.storeys.map((name, index) => [String(index), name]);
  setChoices(storeyChoice, choices.reverse(), wanted || String(storey.index));
  storeyChoice.hidden = !storey.isBuilding;
}

function isBehind() {
  const { storey } = shown;
  if (!latest?.scene) return false;
  return !storey || storey.scene < latest.scene || (wanted !== '' && storey.index !== Number(wanted));
}

async function load() {
  const asked = wanted;
  /** @type {Storey | null} */
  const storey = await ask(`storey?storey=${asked}`);
  if (!storey) return;
  if (storey.drawingKey !== shown.storey?.drawingKey || storey.index !== shown.storey.index) {
    /** @type {Drawing | null} */
    const drawing = await ask(`drawing?storey=${storey.index}`);
    if (!drawing) return;
    drawDrawing(drawing, storey);
  }

  // The server gives the nearest storey that there is.
  if (asked === wanted && asked !== '') wanted = String(storey.index);
  showStorey(storey);
}

/** A picture is pale while it is that of an earlier change, so that it is never taken for the figure's. */
function markIfStale() {
  const isStale = isBehind() || !latest?.result;
  viewer.view.classList.toggle('stale', isStale);
  document.body.setAttribute('aria-busy', String(isBehind() || latest?.stage !== 'Done'));
}

function catchUp() {
  markIfStale();
  loading = loading.then(() => isBehind() ? load() : undefined).finally(markIfStale).catch(reportError);
  return loading;
}

/** @param {number} index */
function goTo(index) {
  wanted = String(index);
  sessionStorage.setItem('storey', wanted);
  return catchUp();
}

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const { target, key } = event;
  const isTyping = target instanceof HTMLInputElement && target.type === 'text';
  if (event.ctrlKey || event.metaKey) {
    const action = event.shiftKey && key.toLowerCase() === 'z' ? 'redo' : SHORTCUTS[key.toLowerCase()];
    if (!action || (isTyping && action !== 'save')) return;
    if (isTyping) target.dispatchEvent(new Event('change'));
    send(action);
  } else if (key === 'Escape') {
    if (isTyping) target.value = target.defaultValue;
    say('');
    cancel();
  } else if (isTyping || target instanceof HTMLSelectElement || event.altKey) {
    return;
  } else if ((key === 'PageUp' || key === 'PageDown') && shown.storey?.isBuilding) {
    goTo(Math.max(0, shown.storey.index + (key === 'PageUp' ? 1 : -1)));
  } else if (!takeUpByKey(key)) {
    return;
  }
  event.preventDefault();
}

for (const action of ['undo', 'redo', 'save', 'keep-ours', 'keep-theirs']) byId(action).onclick = () => send(action);
byId('export').onclick = () => {
  say('Exporting, once the plan is final…');
  send('export');
};
storeyChoice.onchange = () => goTo(Number(storeyChoice.value));
shown.goTo = goTo;
addEventListener('keydown', takeKey);
follow(state => {
  latest = state;
  showStatus(state);
  showAdvice(state);
  catchUp();
});
