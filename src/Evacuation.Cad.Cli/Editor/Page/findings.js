import { add, byId, one } from './dom.js';
import { deselect, select } from './card.js';
import { addButton, refill } from './controls.js';
import { lengthOf, middleOf } from './geometry.js';
import { highlight } from './picture.js';
import { edit, lookAt, shown, viewer } from './shown.js';
import { selectAt, takeUp } from './tools.js';

/** The findings that the user has ticked off. They last as long as the browser's tab. */
const ticked = new Set(JSON.parse(sessionStorage.getItem('ticked') ?? '[]'));

/** The finding that is being worked on, and which of its places. */
let open = { key: '', place: 0 };

/**
 * It is the same from plan to plan while the finding says the same of the same places.
 * @param {Finding} finding
 */
function keyOf({ storey, message, places }) {
  return JSON.stringify([storey, message, places]);
}

/**
 * @param {Finding} finding
 * @param {number} place
 */
async function visit(finding, place) {
  open = { key: keyOf(finding), place };
  if (finding.storey !== null) await shown.goTo(finding.storey);
  showFindings();
  deselect();

  const line = finding.places[place];
  if (!line) return;
  lookAt(finding.places.length === 1 ? [...line, ...openOutlines().flat()] : line);
  highlight({ halo: [line], outlines: openOutlines() });
}

/** A finding has its outlines only while its storey is in view. */
function openOutlines() {
  return shown.storey?.findings.find(finding => keyOf(finding) === open.key)?.outlines ?? [];
}

/** @param {string} id */
function goToControl(id) {
  const control = byId(id);
  const panel = control.closest('details');
  if (panel) panel.open = true;
  control.scrollIntoView({ block: 'start' });
  (control.querySelector('select') ?? control).focus();
}

/**
 * @param {Remedy} remedy
 * @param {Points | undefined} line
 */
function apply({ atPlace, edit: change, tool, control }, line) {
  if (atPlace) edit({ kind: atPlace, place: line });
  if (change) edit(change);
  if (control) goToControl(control);
  if (!tool) return;

  takeUp(tool);
  highlight({ outlines: openOutlines() });
  if (tool !== 'select' || !line) viewer.view.focus();
  else if (lengthOf(line)) selectAt(middleOf(line), true);
  else select({ kind: 'room', point: middleOf(line) }, true);
}

/**
 * @param {Element} parent
 * @param {Finding} finding
 */
function addRemedies(parent, finding) {
  const buttons = add(parent, 'div', { class: 'buttons' });
  const { length } = finding.places;
  const line = finding.places[open.place];
  if (length > 1) {
    addButton(buttons, `Place ${open.place + 1} of ${length}: next`, () => visit(finding, (open.place + 1) % length));
  }
  for (const remedy of finding.remedies) {
    const lacksPlace = remedy.atPlace ? !line || !lengthOf(line) : remedy.tool === 'select' && !line;
    if (!lacksPlace) addButton(buttons, remedy.label, () => apply(remedy, line), 'first');
  }
}

/**
 * @param {Element} item
 * @param {string} key
 * @param {number} number
 */
function addTick(item, key, number) {
  const tick = add(item, 'input', { type: 'checkbox', 'aria-label': `Warning ${number} is checked` });
  const box = /** @type {HTMLInputElement} */ (tick);
  box.checked = ticked.has(key);
  box.onchange = () => {
    if (!ticked.delete(key)) ticked.add(key);
    sessionStorage.setItem('ticked', JSON.stringify([...ticked]));
    showFindings();
  };
}

/**
 * @param {HTMLElement} list
 * @param {Finding[]} findings
 */
function fillList(list, findings) {
  const names = shown.storey?.isBuilding ? shown.storey.storeys : [];
  refill(list, [findings.map(keyOf), open, [...ticked]], () => findings.forEach((finding, index) => {
    const key = keyOf(finding);
    const item = add(list, 'li', { class: finding.isWarning && !ticked.has(key) ? 'warning' : 'checked' });
    if (finding.isWarning) addTick(item, key, index + 1);

    const body = add(item, 'div');
    const row = addButton(body, '', () => visit(finding, 0), 'row');
    row.setAttribute('aria-expanded', String(key === open.key));
    if (finding.isWarning) add(row, 'b', {}, `${index + 1}. `);
    const storey = names[finding.storey ?? names.length];
    row.append(storey ? `${storey}: ${finding.message}` : finding.message);
    if (key === open.key) addRemedies(body, finding);
  }));
}

export function showFindings() {
  const findings = shown.storey?.findings ?? [];
  const warnings = findings.filter(finding => finding.isWarning);
  const notes = findings.filter(finding => !finding.isWarning);
  const left = warnings.filter(warning => !ticked.has(keyOf(warning))).length;
  fillList(byId('findings'), warnings);
  fillList(byId('notes'), notes);
  byId('findings-left').textContent = warnings.length ? `${left} of ${warnings.length} left to check` : 'no warnings';
  byId('notes-count').textContent = `${notes.length}`;
  one('#notes-panel', HTMLElement).hidden = !notes.length;
}
