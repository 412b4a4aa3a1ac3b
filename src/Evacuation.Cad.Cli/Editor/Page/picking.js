import { along, distance, footOn, least, piecesNear, pointsOf } from './geometry.js';
import { pixels, shown } from './shown.js';

const MARK_REACH_PIXELS = 9;
const LINE_REACH_PIXELS = 4;
const SNAP_REACH_PIXELS = 10;

/**
 * @param {Points[]} pieces
 * @param {Point} point
 */
function distanceTo(pieces, point) {
  return Math.min(...pieces.map(piece => distance(footOn(piece, point), point)));
}

/**
 * The exit, door, given line or stair at a point.
 * @param {Point} point
 */
export function markAt(point, reach = pixels(MARK_REACH_PIXELS)) {
  // Marks that lie over each other differ by a hair. The first of them is meant.
  const near = (shown.storey?.marks ?? []).filter(mark => piecesNear(mark.points, point, reach).length);
  const hair = reach / MARK_REACH_PIXELS;
  return least(near, mark => distanceTo(piecesNear(mark.points, point, reach), point) + hair * near.indexOf(mark));
}

/**
 * The same for a tool that draws lines, to which the ends of a door are places to start from.
 * @param {Point} point
 * @param {Mark['kind'][]} kinds
 */
export function doorAt(point, kinds) {
  const doors = (shown.storey?.marks ?? []).filter(mark => kinds.includes(mark.kind));
  return least(doors, ({ points }) => {
    const [from, to] = [along(points, 1 / 3), along(points, 2 / 3)];
    return distanceTo([[from.x, from.y, to.x, to.y]], point);
  }, pixels(MARK_REACH_PIXELS));
}

/**
 * @param {Drawing['layers'][0]} layer
 * @param {Point} point
 * @param {number} reach
 */
function piecesOf(layer, point, reach) {
  return layer.isHatching ? [] : layer.lines.flatMap(line => piecesNear(line, point, reach));
}

/**
 * The name of the layer that has a line at a point; null if there is none, as in a model.
 * @param {Point} point
 */
export function layerAt(point) {
  const reach = pixels(LINE_REACH_PIXELS);
  return least(shown.drawing.layers, layer => distanceTo(piecesOf(layer, point, reach), point))?.name || null;
}

/**
 * The place that a point most likely means: the end of a wall; or on a wall, the place opposite the line's start, or
 * at a corner of the drawing, such as the hinge of a door that was missed; or else a corner or a line of the drawing.
 * @param {Point} point
 * @param {Point | null} start
 */
export function snapped(point, start) {
  const reach = pixels(SNAP_REACH_PIXELS);
  const walls = piecesNear(shown.storey?.walls ?? [], point, reach, 4);
  const drawn = shown.drawing.layers.flatMap(layer => piecesOf(layer, point, reach));
  const corners = drawn.flatMap(pointsOf);
  const choices = [
    walls.flatMap(pointsOf),
    walls.flatMap(wall => start ? [footOn(wall, start)] : []).filter(foot => start && distance(foot, start) > reach),
    walls.flatMap(wall => corners.filter(corner => distance(corner, point) < reach).map(end => footOn(wall, end))),
    walls.map(wall => footOn(wall, point)),
    corners,
    drawn.map(line => footOn(line, point)),
  ];
  return choices.map(some => least(some, choice => distance(choice, point), reach)).find(Boolean) ?? point;
}
