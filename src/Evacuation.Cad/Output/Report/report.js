import { all, byId, one, pathThrough, setAttributes } from './dom.js';
import { LayerSwitches } from './layer-switches.js';
import { Viewer } from './viewer.js';
import { drawCurve, drawLoads } from './charts.js';
import { wirePlayback } from './playback.js';
import { data, floors, picture, timeAt } from './report.data.js';

const START_RING_METRES = 0.4;
const PLACE_RING_METRES = 1.5;
/** The height of the view after a Show button. */
const PLACE_VIEW_METRES = 18;

export const viewer = new Viewer();
export const routeMark = one('#route', SVGPathElement);
export const spotMark = one('#spot', SVGCircleElement);

/** What a building's report does otherwise: report.storeys.js puts in its own. */
export const hooks = {
  /** The words before the time at which a route is done. */
  leaving: 'Out',

  /** @type {(floor: typeof floors[0], lane: number) => string} */
  describeWayOut: (floor, lane) => `exit ${data.exits[floor.lanes[lane]].id}`,

  /** @type {(button: HTMLElement) => void} */
  onShowButton: ({ dataset }) => showPlace({ x: Number(dataset.x), y: Number(dataset.y) }),
};

/**
 * @param {Point} middle
 * @param {number} metres
 */
function ring({ x, y }, metres) {
  setAttributes(spotMark, { cx: x, cy: y, r: metres * data.unitsPerMetre });
}

/** @param {Point} point */
export function showPlace(point) {
  viewer.look(point, viewer.view.clientHeight / (PLACE_VIEW_METRES * data.unitsPerMetre));
  ring(point, PLACE_RING_METRES);
}

/**
 * @param {Point} point
 * @returns {boolean} Whether a route starts there.
 */
export function showRoute(point) {
  const floor = floors.find(candidate => candidate.squareAt(point) >= 0);
  if (!floor) {
    routeMark.setAttribute('d', '');
    ring(point, START_RING_METRES);
    byId('route-info').textContent = 'No route starts here.';
    return false;
  }

  const route = floor.routeFrom(floor.squareAt(point));
  const places = route.map(square => floor.placeOf(square));
  routeMark.setAttribute('d', pathThrough(places));
  ring(places[0], START_RING_METRES);

  const wayOut = hooks.describeWayOut(floor, route[route.length - 1]);
  const gone = timeAt(floor.gone[route[0]]);
  const when = gone ? ` ${hooks.leaving} after about ${gone.toFixed(0)} ${data.unit}.` : '';
  byId('route-info').textContent = `From here: ${wayOut}.${when}`;
  return true;
}

function wireView() {
  for (const button of all('button.place', HTMLElement)) button.onclick = () => hooks.onShowButton(button);
  one('#marks', SVGSVGElement).setAttribute('viewBox', `0 0 ${picture.width} ${picture.height}`);
  viewer.onClick = showRoute;
  viewer.setSize(picture.width, picture.height);
}

new LayerSwitches();
drawLoads();
drawCurve();
wirePlayback();
wireView();
