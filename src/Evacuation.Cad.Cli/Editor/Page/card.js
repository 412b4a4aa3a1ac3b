import { add, all, byId } from './dom.js';
import { addButton, addField, choicesOf, forget, refill } from './controls.js';
import { lengthOf, middleOf } from './geometry.js';
import { markAt } from './picking.js';
import { highlight } from './picture.js';
import { ask } from './server.js';
import { edit, metresOf, shown, viewer } from './shown.js';

/** A mark is still the same if it has moved no further, as a door does that becomes an exit. */
const SAME_MARK_METRES = 0.3;
const CLEARANCE_PIXELS = 60;

const card = byId('card');

/** @type {Selected | null} */
let selected = null;

/** What a button of a mark's card says, and the kind of change that it makes along the mark's line. */
const ACTIONS = /** @type {Record<Mark['kind'], [label: string, kind: Edit['kind']][]>} */ ({
  Candidate: [['Make it an exit', 'Exit'], ['It is no way out', 'Barrier']],
  Door: [['Make it an exit', 'Exit'], ['Shut it', 'Barrier']],
  ShutDoor: [['It is a door', 'Opening'], ['Make it an exit', 'Exit']],
  Opening: [['Make it an exit', 'Exit']],
  Barrier: [],
  Exit: [],
  LostExit: [],
  Stair: [],
});

/** @param {Edit} change */
async function change(change) {
  if (await edit(change)) return;
  forget(card);
  showCard();
}

/**
 * @param {string} title
 * @param {string[]} sentences
 */
function begin(title, ...sentences) {
  add(card, 'h2', {}, title);
  for (const sentence of sentences.filter(Boolean)) add(card, 'p', {}, sentence);
  return { fields: add(card, 'div', { class: 'fields' }), buttons: add(card, 'div', { class: 'buttons' }) };
}

/**
 * @param {unknown} data
 * @param {() => void} fill
 */
function fillCard(data, fill) {
  card.hidden = false;
  refill(card, data, () => {
    fill();
    addButton(card, '×', deselect, 'shut').setAttribute('aria-label', 'Deselect');
  });
}

/** @param {Mark} mark */
function fillForMark({ kind, title, detail, name, points, given, isClosed }) {
  const { fields, buttons } = begin(title, detail);
  if (kind === 'Exit') {
    addField(fields, { id: 'exit-name', label: 'Name', value: name }, value => change({ kind: 'Rename', name, value }));
  }
  if (kind === 'Exit' || kind === 'Stair') {
    const action = isClosed ? 'Reopen' : 'Close';
    addButton(buttons, `${action} it`, () => change({ kind: action, name }));
  }
  ACTIONS[kind].forEach(([label, action], index) => {
    addButton(buttons, label, () => change({ kind: action, place: points }), index ? '' : 'first');
  });
  if (given) addButton(buttons, 'Remove it', () => change({ kind: 'Remove', place: given }));
}

/**
 * @param {Layer} layer
 * @param {Point} point
 */
function fillForLayer({ name, role, reason, given }, point) {
  const { fields, buttons } = begin(`Layer ${name}`, `It is taken as ${role}: ${reason}.`);
  const choices = choicesOf(shown.storey?.roles ?? [], 'automatic');
  addField(fields, { id: 'layer-role', label: 'Role', value: given, choices }, value => {
    change({ kind: 'Layer', name, value });
  });
  addButton(buttons, 'Select the room here', () => select({ kind: 'room', point }, true));
}

/**
 * @param {Room} room
 * @param {Selected & { kind: 'room' }} where
 */
function fillForRoom(room, { point, layer }) {
  const people = room.people === null ? '' : `, people: ${room.people.toFixed(room.people < 10 ? 1 : 0)}`;
  const twins = shown.storey?.twins ?? [];
  const { fields, buttons } = begin(
    room.name || 'Room',
    `${room.area.toFixed(1)} m²${people}. ${room.way}`,
    room.reachesExit ? '' : 'It reaches no exit. If it has a door that was missed, draw an opening there.',
    twins.length ? `Its drawing is also that of ${twins.join(', ')}, and so are its people.` : '',
  );
  if (layer) addButton(buttons, `Select layer ${layer}`, () => select({ kind: 'layer', name: layer, point }, true));
  if (!room.reachesExit) return;

  /** @type {(name: string) => (value: string) => void} */
  const give = name => value => change({ kind: 'Room', place: [point.x, point.y], name, value });
  const uses = choicesOf(shown.storey?.uses ?? [], 'as the rest');
  /** @type {[string, string][]} */
  const answers = [['', 'automatic'], ['yes', 'yes'], ['no', 'no']];
  addField(fields, { id: 'room-people', label: 'People', value: String(room.givenPeople ?? '') }, give('people'));
  addField(fields, { id: 'room-use', label: 'Or its use', value: room.givenUse, choices: uses }, give('use'));
  addField(fields, { id: 'room-cross', label: 'Others may cross', value: room.cross, choices: answers }, give('cross'));
}

/** @param {Points} line */
function fillForMeasure(line) {
  const metres = metresOf(lengthOf(line)).toPrecision(3);
  const { fields, buttons } = begin('Measured', `With the present unit this is ${Number(metres)} m.`);
  if (shown.storey?.isModel) return;

  /** @param {string} value */
  const take = value => change({ kind: 'Measure', place: line, value });
  addField(fields, { id: 'real-length', label: 'Real length, m', value: '' }, take);
  addButton(buttons, 'It is a door of about 0.9 m', () => take('0.9'));
}

/** @param {Selected & { kind: 'room' }} asked */
async function showRoom(asked) {
  const { point, layer } = asked;
  const place = new URLSearchParams({ storey: `${shown.storey?.index}`, x: `${point.x}`, y: `${point.y}` });

  /** @type {Room | null} */
  const room = await ask(`room?${place}`);
  if (selected !== asked) return;
  if (room) {
    highlight({ outlines: room.outlines, route: room.route });
    fillCard([room, asked], () => fillForRoom(room, asked));
  } else if (layer) {
    await select({ kind: 'layer', name: layer, point });
  } else {
    deselect();
  }
}

/** Shows what is selected, as it is in the storey's latest plan. */
export async function showCard() {
  const now = selected;
  if (now?.kind === 'room') {
    await showRoom(now);
  } else if (now?.kind === 'measure') {
    highlight({ halo: [now.line] });
    fillCard([now, metresOf(1)], () => fillForMeasure(now.line));
  } else if (now?.kind === 'layer') {
    const layer = shown.storey?.layers.find(({ name }) => name.toLowerCase() === now.name.toLowerCase());
    if (!layer) return deselect();
    highlight({ layer: shown.drawing.layers.filter(({ name }) => name === now.name).flatMap(({ lines }) => lines) });
    fillCard([layer, now], () => fillForLayer(layer, now.point));
  } else if (now) {
    const mark = heirOf(now.mark);
    if (!mark) return deselect();
    highlight({ halo: [mark.points] });
    fillCard(mark, () => fillForMark(mark));
  }
}

/**
 * What now stands where a mark stood.
 * @param {Mark} mark
 */
function heirOf({ kind, name, points }) {
  const same = shown.storey?.marks.find(mark => mark.kind === kind && `${mark.points}` === `${points}`);
  if (kind === 'Stair') return shown.storey?.marks.find(mark => mark.kind === kind && mark.name === name);
  return same ?? markAt(middleOf(points), SAME_MARK_METRES / metresOf(1));
}

/** @param {Selected} what */
function placeOf(what) {
  if (what.kind === 'mark') return middleOf(what.mark.points);
  return what.kind === 'measure' ? middleOf(what.line) : what.point;
}

/**
 * @param {Selected} what
 * @param {boolean} takesFocus Set if it was chosen by keys, or from a list.
 */
export async function select(what, takesFocus = false) {
  selected = what;
  card.replaceChildren();
  forget(card);
  await showCard();

  // The card stands in the corner in which it does not hide what it is about.
  const right = (shown.frame.toPicture(placeOf(what)).x - viewer.camera.x) * viewer.camera.scale;
  card.classList.toggle('left', right > viewer.view.clientWidth / 2 - card.offsetWidth - CLEARANCE_PIXELS);
  if (takesFocus) all('input, select, button', HTMLElement, card)[0]?.focus();
}

export function deselect() {
  if (card.contains(document.activeElement)) viewer.view.focus();
  selected = null;
  card.hidden = true;
  highlight({});
}
