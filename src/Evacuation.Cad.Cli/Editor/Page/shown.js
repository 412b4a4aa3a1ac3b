import { Viewer } from './viewer.js';
import { Frame } from './frame.js';
import { boxAround, middleOf, pointsOf } from './geometry.js';
import { send } from './server.js';

/** The least that the view shows round a place. */
const PLACE_VIEW_METRES = 16;
/** The view is this many times as large as an area that it shows. */
const AREA_VIEW = 1.6;

export const viewer = new Viewer();

/** What the page shows now. */
export const shown = {
  /** @type {Storey | null} */
  storey: null,

  /** @type {Drawing} */
  drawing: { extent: [0, 0, 1, 1], layers: [], texts: [] },

  frame: new Frame([0, 0, 1, 1]),

  /**
   * Shows another storey. editor.js puts it in.
   * @type {(index: number) => Promise<void>}
   */
  goTo: async () => {},
};

/** @param {Edit} change It is for the storey in view, unless it says otherwise. */
export function edit(change) {
  return send('edit', { storey: shown.storey?.index, ...change });
}

/**
 * The length of so many pixels on the drawing.
 * @param {number} count
 */
export function pixels(count) {
  return count / viewer.camera.scale / shown.frame.scale;
}

/** @param {number} length On the drawing. */
export function metresOf(length) {
  return length * (shown.storey?.metresPerUnit ?? 1);
}

/** @param {Points} points */
export function lookAt(points) {
  const { width, height } = boxAround(pointsOf(points));
  const smallest = PLACE_VIEW_METRES / metresOf(1);
  const size = {
    width: Math.max(smallest, AREA_VIEW * width) * shown.frame.scale,
    height: Math.max(smallest, AREA_VIEW * height) * shown.frame.scale,
  };
  const scale = Math.max(viewer.scaleFor(size), viewer.scaleFor(viewer.home ?? undefined));
  viewer.look(shown.frame.toPicture(middleOf(points)), scale);
}
