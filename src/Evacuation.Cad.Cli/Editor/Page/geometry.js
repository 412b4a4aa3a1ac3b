// Points are in the drawing's coordinates.

/** @param {Points} numbers */
export function pointsOf(numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}

/**
 * @param {Point} one
 * @param {Point} other
 */
export function distance(one, other) {
  return Math.hypot(one.x - other.x, one.y - other.y);
}

/** @param {Points} line */
export function lengthOf([x1, y1, x2, y2]) {
  return Math.hypot(x2 - x1, y2 - y1);
}

/**
 * @param {Points} line
 * @param {number} share
 */
export function along([x1, y1, x2, y2], share) {
  return { x: x1 + share * (x2 - x1), y: y1 + share * (y2 - y1) };
}

/** @param {Point[]} points */
export function boxAround(points) {
  const x = points.reduce((least, point) => Math.min(least, point.x), Infinity);
  const y = points.reduce((least, point) => Math.min(least, point.y), Infinity);
  const width = points.reduce((most, point) => Math.max(most, point.x - x), 0);
  const height = points.reduce((most, point) => Math.max(most, point.y - y), 0);
  return { x, y, width, height };
}

/** @param {Points} points */
export function middleOf(points) {
  const { x, y, width, height } = boxAround(pointsOf(points));
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * The closed outline of the box with these opposite corners.
 * @param {Points} corners
 */
export function outlineOf([x1, y1, x2, y2]) {
  return [x1, y1, x2, y1, x2, y2, x1, y2, x1, y1];
}

/**
 * The point of a line that is nearest to another point.
 * @param {Points} line
 * @param {Point} point
 */
export function footOn(line, point) {
  const [x1, y1, x2, y2] = line;
  const share = ((point.x - x1) * (x2 - x1) + (point.y - y1) * (y2 - y1)) / lengthOf(line) ** 2;
  return along(line, Math.min(Math.max(share || 0, 0), 1));
}

/**
 * The straight pieces that come within some reach of a point.
 * @param {Points} numbers A run of lines; or with a stride of 4, separate lines.
 * @param {Point} point
 * @param {number} reach
 */
export function piecesNear(numbers, point, reach, stride = 2) {
  const pieces = [];
  for (let i = 0; i + 3 < numbers.length; i += stride) {
    const isAside = Math.min(numbers[i], numbers[i + 2]) > point.x + reach
      || Math.max(numbers[i], numbers[i + 2]) < point.x - reach;
    if (isAside) continue;
    const piece = numbers.slice(i, i + 4);
    if (distance(footOn(piece, point), point) <= reach) pieces.push(piece);
  }
  return pieces;
}

/**
 * The first of those that are least by some measure; null if there is none up to the limit.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} measure
 */
export function least(items, measure, limit = Infinity) {
  let best = null;
  for (const item of items) {
    const value = measure(item);
    if (value < limit) [best, limit] = [item, value];
  }
  return best;
}
