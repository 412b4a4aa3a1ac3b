/** Out of 255. */
const CROWD_OPACITY = 130;

/** @param {string} base64 */
function bytesOf(base64) {
  return Uint8Array.from(atob(base64), character => character.charCodeAt(0));
}

/** @param {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D | null} context */
export function penOf(context) {
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  return context;
}

/** A floor's grid. Each square's `way` is 0 for no floor, 1 to 4 for the side that it leaves by, and 5 for a lane. */
export class Floor {
  static steps = [null, [1, 0], [0, 1], [-1, 0], [0, -1]];

  /** @type {OffscreenCanvas | undefined} */
  image;

  /** @param {FloorData} json */
  constructor(json) {
    this.columns = json.columns;
    this.lanes = json.lanes;
    this.ways = bytesOf(json.ways);
    this.gone = bytesOf(json.gone);
    this.toPicture = new DOMMatrix(json.matrix);
  }

  /** @param {number} square */
  placeOf(square) {
    return this.toPicture.transformPoint({ x: square % this.columns, y: Math.floor(square / this.columns) });
  }

  /**
   * The square under a point, or -1 off the floor.
   * @param {Point} point
   */
  squareAt(point) {
    const { x, y } = this.toPicture.inverse().transformPoint(point);
    const column = Math.round(x);
    const square = Math.round(y) * this.columns + column;
    return column >= 0 && column < this.columns && this.ways[square] ? square : -1;
  }

  /**
   * The squares from this one to its lane.
   * @param {number} square
   */
  routeFrom(square) {
    const route = [square];
    let step = Floor.steps[this.ways[square]];
    while (step) {
      square += step[0] + step[1] * this.columns;
      route.push(square);
      step = Floor.steps[this.ways[square]];
    }
    return route;
  }

  /**
   * A pixel for each square, shaded until the people who started in it are out.
   * @param {number} tick
   */
  crowdAt(tick) {
    this.image ??= new OffscreenCanvas(this.columns, this.gone.length / this.columns);
    const pixels = new ImageData(this.image.width, this.image.height);
    this.gone.forEach((gone, square) => {
      const alpha = 4 * square + 3;
      pixels.data[alpha] = gone > tick ? CROWD_OPACITY : 0;
    });
    penOf(this.image.getContext('2d')).putImageData(pixels, 0, 0);
    return this.image;
  }
}
