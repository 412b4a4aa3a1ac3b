import { add, one } from './dom.js';
import { LayerSwitches } from './layer-switches.js';
import { Frame } from './frame.js';
import { middleOf, outlineOf } from './geometry.js';
import { shown, viewer } from './shown.js';

/** A browser draws many short paths faster than one long one. */
const RUNS_IN_PATH = 200;
/** A font's size over the height of its capitals, which is what CAD text gives. */
const FONT_PER_CAPITAL = 1.39;
/** The view zooms in until a pixel is this long, in metres, and in any case this many times. */
const FINEST_METRES = 0.003;
const LEAST_ZOOM = 40;
/** How far a name stands from its exit, and a number from its place. */
const LABEL_OFFSET_EM = 1.4;

const switches = new LayerSwitches(['Directions', 'Optional signs', 'Zones']);

/**
 * One of the picture's groups, emptied.
 * @param {string} id
 */
function emptied(id) {
  const group = one(`#${id}`, SVGGElement);
  group.replaceChildren();
  return group;
}

/**
 * @param {Element} group
 * @param {Points[]} runs
 */
function addRuns(group, runs) {
  for (let i = 0; i < runs.length; i += RUNS_IN_PATH) {
    add(group, 'path', { d: shown.frame.path(runs.slice(i, i + RUNS_IN_PATH)) });
  }
}

/**
 * @param {Element} group
 * @param {string} text
 * @param {Point} place
 * @param {Points} away The unit vector in which it stands off.
 */
function addLabel(group, text, place, [x, y]) {
  const offset = { dx: `${x * (LABEL_OFFSET_EM + text.length / 4)}em`, dy: `${-y * LABEL_OFFSET_EM}em` };
  return add(group, 'text', { ...shown.frame.toPicture(place), ...offset }, text);
}

/**
 * The view stays where it is if the drawing lies where the last one did, as a model's storeys do.
 * @param {Drawing} drawing
 * @param {Storey} storey
 */
export function drawDrawing(drawing, storey) {
  const middle = shown.frame.toDrawing(viewer.camera);
  const scale = viewer.camera.scale * shown.frame.scale;
  const wasFitted = viewer.isFitted;
  const frame = new Frame(drawing.extent);
  Object.assign(shown, { drawing, frame });

  for (const id of ['picture', 'pointing']) {
    one(`#${id}`, SVGSVGElement).setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
  }
  setHome(storey);
  viewer.setSize(frame.width, frame.height);
  const { x, y } = frame.toPicture(middle);
  if (!wasFitted && x > 0 && x < frame.width && y > 0 && y < frame.height) viewer.look({ x, y }, scale / frame.scale);

  const group = emptied('drawing');
  addRuns(group, drawing.layers.filter(layer => !layer.isHatching).flatMap(layer => layer.lines));
  for (const text of drawing.texts) {
    const at = frame.toPicture(text);
    const capital = text.height * frame.scale;
    add(group, 'text', {
      x: at.x,
      y: at.y + capital / 2,
      'font-size': capital * FONT_PER_CAPITAL,
      'text-anchor': text.isCentred ? 'middle' : 'start',
      transform: `rotate(${-text.degrees} ${at.x} ${at.y})`,
    }, text.text);
  }
}

/** @param {Storey} storey */
function setHome(storey) {
  const corners = storey.region ?? storey.extent;
  viewer.home = corners && shown.frame.boxOf(corners);
  const finest = storey.metresPerUnit / FINEST_METRES / shown.frame.scale;
  const whole = viewer.scaleFor(shown.frame);
  viewer.largestScale = Math.min(Math.max(finest, LEAST_ZOOM * whole), LEAST_ZOOM ** 2 * whole);
}

/** @param {Picture | null} picture */
function drawPlan(picture) {
  for (const id of /** @type {const} */ (['beneath', 'over'])) {
    const group = emptied(id);
    if (!picture) continue;
    const { x, y } = shown.frame.toPicture(middleOf(picture.corner));
    group.setAttribute('transform', `translate(${x} ${y}) scale(${picture.unit * shown.frame.scale})`);
    group.innerHTML = picture[id];
  }
}

/** @param {Storey} storey */
function drawMarks(storey) {
  const group = emptied('marks');
  if (storey.region) add(group, 'path', { class: 'region', d: shown.frame.path([outlineOf(storey.region)]) });
  for (const mark of [...storey.marks].reverse()) {
    const path = add(group, 'path', { class: mark.kind, d: shown.frame.path([mark.points]) });
    path.classList.toggle('closed', mark.isClosed);
    path.classList.toggle('unlikely', mark.isUnlikely);

    // A plan labels the exits that it uses.
    if (mark.kind === 'Exit' && (mark.isClosed || !storey.picture)) {
      const name = mark.isClosed ? `${mark.name} closed` : mark.name;
      addLabel(group, name, middleOf(mark.points), mark.outwards ?? [0, 0]).classList.toggle('closed', mark.isClosed);
    }
  }
}

/**
 * They are numbered as in the list.
 * @param {Storey} storey
 */
function drawWarnings(storey) {
  const group = emptied('warnings');
  storey.findings.forEach(({ isWarning, storey: own, places, outlines }, index) => {
    if (!isWarning || own !== storey.index || !places.length) return;
    if (outlines.length) add(group, 'path', { d: shown.frame.path(outlines, true) });
    else add(group, 'path', { class: 'place', d: shown.frame.path(places) });
    addLabel(group, String(index + 1), middleOf(places[0]), outlines.length ? [0, 0] : [0, 1]);
  });
}

/** @param {Storey} storey */
export function drawStorey(storey) {
  setHome(storey);
  one('#indoors', SVGPathElement).setAttribute('d', shown.frame.path(storey.indoors, true));
  const walls = Array.from({ length: storey.walls.length / 4 }, (_, i) => storey.walls.slice(4 * i, 4 * i + 4));
  addRuns(emptied('walls'), walls);
  drawPlan(storey.picture);
  drawMarks(storey);
  drawWarnings(storey);
  switches.apply();
}

/**
 * Marks what is selected, in place of what was.
 * @param {{ halo?: Points[], outlines?: Points[], route?: Points, layer?: Points[] }} parts
 */
export function highlight({ halo = [], outlines = [], route = [], layer = [] }) {
  const group = emptied('selected');
  add(group, 'path', { class: 'halo', d: shown.frame.path(halo) });
  add(group, 'path', { d: shown.frame.path(outlines, true) + shown.frame.path([route]) });
  add(group, 'path', { class: 'layer', d: shown.frame.path(layer) });
}

/**
 * Shows what a click would do.
 * @param {Points[]} lines
 * @param {Point | null} point
 */
export function preview(lines, point = null) {
  one('#rubber', SVGPathElement).setAttribute('d', shown.frame.path(lines));
  one('#snap', SVGPathElement).setAttribute('d', point ? shown.frame.path([[point.x, point.y, point.x, point.y]]) : '');
}
