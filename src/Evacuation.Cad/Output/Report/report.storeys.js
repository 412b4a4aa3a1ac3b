// A building's report goes on from a floor's.
// The picture holds every storey, and `floors` are those of the one in view.

import { all, byId, one } from './dom.js';
import { Floor } from './floor.js';
import { playback, showTime } from './playback.js';
import { data, floors } from './report.data.js';
import { hooks, routeMark, showPlace, showRoute, spotMark, viewer } from './report.js';

const building = /** @type {BuildingData} */ (data);
const choices = all('#storeys input', HTMLInputElement).reverse();
const storeyRows = all('[data-storey]', SVGElement);
const parts = all('#stage [data-storeys]', SVGElement).map(group => ({
  group,
  storeys: group.dataset.storeys?.match(/\d+/g)?.map(Number) ?? [],
}));
const mostOnStorey = Math.max(1, ...building.storeys.map(storey => storey.curve[0]));
const stranded = building.storeys.reduce((sum, storey) => sum + storey.stranded, 0);
let shown = building.first;

/** A click or a Show button keeps its mark. Until then the route follows the pointer. */
let isPinned = false;

/**
 * @param {Floor} floor
 * @param {number} lane
 */
function describeWayOnward(floor, lane) {
  const { onward, wayOfLane } = building.storeys[shown].floors[floors.indexOf(floor)];
  return onward[wayOfLane[lane]];
}

/** @param {Point} point */
function pinRoute(point) {
  isPinned = showRoute(point);
}

/** @param {number} tick */
function showPeopleOnStoreys(tick) {
  let elsewhere = building.curve[tick];
  building.storeys.forEach((storey, index) => {
    const label = /** @type {HTMLElement} */ (choices[index].parentElement);
    const left = storey.curve[tick];
    label.classList.toggle('stranded', !storey.floors.length);
    label.style.setProperty('--left', `${100 * left / mostOnStorey}%`);
    one('small', HTMLElement, label).textContent = storey.floors.length ? left.toFixed(0) : 'no way out';
    elsewhere -= left;
  });
  byId('between').textContent = `On stairs and beyond: ${Math.max(0, elsewhere).toFixed(0)}`;
  if (stranded) byId('clock').append(`, and ${stranded.toFixed(0)} with no way out`);
}

/** Takes the place of any route. */
function describeStorey() {
  const storey = building.storeys[shown];
  const hint = storey.floors.length ? ' Point at any spot to see its route.' : '';
  routeMark.removeAttribute('d');
  spotMark.removeAttribute('r');
  byId('route-info').textContent = `${storey.name}: ${storey.outcome}${hint}`;
}

/** @param {number} index */
function showStorey(index) {
  shown = index;
  isPinned = false;
  choices[index].checked = true;
  choices[index].scrollIntoView({ block: 'nearest' });
  for (const { group, storeys } of parts) group.classList.toggle('away', !storeys.includes(index));
  for (const row of storeyRows) row.classList.toggle('shown', Number(row.dataset.storey) === index);
  floors.splice(0, floors.length, ...building.storeys[index].floors.map(json => new Floor(json)));
  describeStorey();
  showTime();
}

/**
 * Of a button's places, one on the storey in view comes first.
 * @param {HTMLElement} button
 */
function showPlaceOnStorey(button) {
  /** @type {StoreyPlace[]} */
  const places = JSON.parse(button.dataset.places ?? '');
  const place = places.find(([storey]) => storey === shown) ?? places[0];
  showStorey(place[0]);
  if (place.length === 1) {
    viewer.fit();
    return;
  }
  const [, x, y] = place;
  showPlace({ x, y });
  isPinned = true;
}

/**
 * Left to the radio buttons, the arrows would wrap from the roof to the basement.
 * @param {KeyboardEvent} event
 */
function chooseStoreyByKey(event) {
  const wanted = { ArrowUp: shown + 1, ArrowDown: shown - 1, Home: choices.length - 1, End: 0 }[event.key];
  if (wanted === undefined) return;
  event.preventDefault();
  if (!choices[wanted]) return;
  showStorey(wanted);
  choices[wanted].focus();
}

/** @param {Point} point */
function followPointer(point) {
  if (isPinned) return;
  const hasRoute = showRoute(point);
  if (!hasRoute) describeStorey();
}

/** Folded tables would be missing on paper. */
function unfoldTables() {
  for (const details of all('details', HTMLDetailsElement)) details.open = true;
}

function wireStoreys() {
  for (const [index, choice] of choices.entries()) choice.onchange = () => showStorey(index);
  for (const row of storeyRows) row.onclick = () => showStorey(Number(row.dataset.storey));
  byId('storeys').onkeydown = chooseStoreyByKey;
  addEventListener('beforeprint', unfoldTables);
}

hooks.leaving = 'Off this storey';
hooks.describeWayOut = describeWayOnward;
hooks.onShowButton = showPlaceOnStorey;
playback.onTimeShown = showPeopleOnStoreys;
viewer.onClick = pinRoute;
viewer.onPoint = followPointer;

wireStoreys();
showStorey(shown);
