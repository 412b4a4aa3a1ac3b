import { all, byId } from './dom.js';
import { deselect, select } from './card.js';
import { lengthOf, outlineOf } from './geometry.js';
import { doorAt, layerAt, markAt, snapped } from './picking.js';
import { preview } from './picture.js';
import { edit, metresOf, pixels, shown, viewer } from './shown.js';

/** Two clicks that are nearer are a double click, and no line. */
const SHORTEST_LINE_PIXELS = 2;

/**
 * @typedef {object} Tool
 * @property {string} hint What the first click does.
 * @property {string} [next] What the second does.
 * @property {Mark['kind'][]} takes The doors whose line it takes in one click.
 * @property {(line: Points) => void} [finish]
 */

/** @type {Record<ToolName, Tool>} */
const TOOLS = {
  select: { hint: 'Click a door, a line or a room. Drag to move, and scroll to zoom.', takes: [] },
  exit: {
    hint: 'Click a door or a gap to make it an exit, or click the first jamb of one that is not shown.',
    next: 'Click the other jamb.',
    takes: ['Candidate', 'Door', 'ShutDoor', 'Opening'],
    finish: place => edit({ kind: 'Exit', place }),
  },
  opening: {
    hint: 'Click the first jamb of a doorway that was missed.',
    next: 'Click the other jamb.',
    takes: ['ShutDoor'],
    finish: place => edit({ kind: 'Opening', place }),
  },
  barrier: {
    hint: 'Click the start of a line that nobody may cross, or click a door to shut it.',
    next: 'Click its end.',
    takes: ['Candidate', 'Door', 'Opening'],
    finish: place => edit({ kind: 'Barrier', place }),
  },
  measure: {
    hint: 'Click a door, or one end of anything whose length you know.',
    next: 'Click its other end.',
    takes: ['Exit', 'Candidate', 'Door', 'ShutDoor', 'Opening'],
    finish: line => {
      takeUp('select');
      select({ kind: 'measure', line }, true);
    },
  },
  region: {
    hint: 'Click a corner of the part to plan.',
    next: 'Click the opposite corner.',
    takes: [],
    finish: place => {
      takeUp('select');
      edit({ kind: 'Region', place });
    },
  },
};

const buttons = all('#tools button', HTMLButtonElement);
let tool = TOOLS.select;

/** @type {Point | null} */
let start = null;

/** @param {ToolName} name */
export function takeUp(name) {
  tool = TOOLS[name];
  if (name !== 'select') deselect();
  for (const button of buttons) button.setAttribute('aria-pressed', String(button.dataset.tool === name));
  viewer.view.classList.toggle('selecting', name === 'select');
  dropLine();
}

export function dropLine() {
  start = null;
  preview([]);
  byId('hint').textContent = tool.hint;
}

/** Takes back the last of these: the start of a line, the tool, and what is selected. */
export function cancel() {
  if (start) dropLine();
  else if (tool !== TOOLS.select) takeUp('select');
  else deselect();
}

/**
 * @param {Point} point
 * @param {boolean} takesFocus
 */
export function selectAt(point, takesFocus) {
  const mark = markAt(point);
  const name = layerAt(point);

  // A furnished room would have no place left to click.
  const isFurniture = shown.storey?.layers.find(layer => layer.name === name)?.role === 'furniture';
  if (mark) select({ kind: 'mark', mark }, takesFocus);
  else if (name && !isFurniture) select({ kind: 'layer', name, point }, takesFocus);
  else select({ kind: 'room', point, layer: name }, takesFocus);
}

/**
 * What a click would give a tool that draws: a whole line, or only its start. Alt turns snapping off.
 * @param {Point} point
 * @param {MouseEvent | KeyboardEvent} event
 */
function aim(point, { altKey }) {
  const door = start || altKey ? null : doorAt(point, tool.takes);
  const end = altKey || tool === TOOLS.region ? point : snapped(point, start);
  return door ? { line: door.points, end: null } : { line: start && [start.x, start.y, end.x, end.y], end };
}

/**
 * @param {Point} onPicture
 * @param {MouseEvent | KeyboardEvent} event
 */
function follow(onPicture, event) {
  const point = shown.frame.toDrawing(onPicture);
  if (tool === TOOLS.select) {
    const mark = markAt(point);
    preview(mark ? [mark.points] : []);
    byId('hint').textContent = mark ? `${mark.title}, ${mark.detail}` : tool.hint;
    return;
  }

  const { line, end } = aim(point, event);
  preview(line ? [tool === TOOLS.region ? outlineOf(line) : line] : [], end);
  if (start && line && tool !== TOOLS.region) {
    byId('hint').textContent = `${tool.next} It is ${metresOf(lengthOf(line)).toFixed(2)} m. Alt turns snapping off.`;
  }
}

/**
 * @param {Point} onPicture
 * @param {MouseEvent | KeyboardEvent} event
 */
function click(onPicture, event) {
  if (!shown.storey) return;
  const point = shown.frame.toDrawing(onPicture);
  if (tool === TOOLS.select) return selectAt(point, event instanceof KeyboardEvent);

  const { line, end } = aim(point, event);
  if (!line) {
    start = end;
    preview([], start);
    byId('hint').textContent = tool.next ?? '';
  } else if (lengthOf(line) > pixels(SHORTEST_LINE_PIXELS) || !start) {
    dropLine();
    tool.finish?.(line);
  }
}

/**
 * @param {string} key
 * @returns {boolean} Whether it is a tool's.
 */
export function takeUpByKey(key) {
  const button = buttons.find(own => own.getAttribute('aria-keyshortcuts') === key.toUpperCase());
  button?.click();
  return Boolean(button);
}

for (const button of buttons) {
  button.onclick = event => {
    takeUp(/** @type {ToolName} */ (button.dataset.tool));

    // A click by a key has no count. The next keys are then for the plan.
    if (!event.detail) viewer.view.focus();
  };
}
viewer.onPoint = follow;
viewer.onClick = click;
takeUp('select');
