import { pathThrough } from './dom.js';
import { boxAround, pointsOf } from './geometry.js';

/** The picture's long side. It does not go by the unit, since that may be what is wrong. */
const LONG_SIDE = 10000;
/** Round the drawing and round what Fit shows, as a share of the long side. */
const MARGIN = 0.06;
const PARTS_OF_UNIT = 1000;

/** Takes the drawing's coordinates to the picture's, which are small and run downwards, and back. */
export class Frame {
  /** @param {Points} extent Two opposite corners. */
  constructor(extent) {
    const box = boxAround(pointsOf(extent));
    const margin = MARGIN * (Math.max(box.width, box.height) || 1);
    this.left = box.x - margin;
    this.top = box.y + box.height + margin;

    /** The picture's units in one of the drawing's. */
    this.scale = LONG_SIDE * MARGIN / margin;
    this.width = (box.width + 2 * margin) * this.scale;
    this.height = (box.height + 2 * margin) * this.scale;
  }

  /** @param {Point} point */
  toPicture({ x, y }) {
    /** @type {(length: number) => number} */
    const scaled = length => Math.round(length * this.scale * PARTS_OF_UNIT) / PARTS_OF_UNIT;
    return { x: scaled(x - this.left), y: scaled(this.top - y) };
  }

  /** @param {Point} point */
  toDrawing({ x, y }) {
    return { x: this.left + x / this.scale, y: this.top - y / this.scale };
  }

  /**
   * With a margin, in the picture.
   * @param {Points} points
   */
  boxOf(points) {
    const { x, y, width, height } = boxAround(pointsOf(points).map(point => this.toPicture(point)));
    const margin = MARGIN * Math.max(width, height);
    return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  }

  /** @param {Points[]} runs */
  path(runs, isClosed = false) {
    const paths = runs.map(run => pathThrough(pointsOf(run).map(point => this.toPicture(point))));
    return paths.map(path => isClosed ? `${path}z` : path).join('');
  }
}
