
// A building's report goes on from a floor's. The picture holds every storey, and `floors` are those of the one in view.
const choices = [...document.querySelectorAll('#storeys input')].reverse();
const parts = [...picture.querySelectorAll('[data-storeys]')].map(group => ({ group, storeys: JSON.parse(`[${group.dataset.storeys.replaceAll(' ', ',')}]`) }));
const mostOnStorey = Math.max(1, ...data.storeys.map(storey => storey.curve[0]));
const stranded = data.storeys.reduce((sum, storey) => sum + storey.stranded, 0);
let shown = data.first;

/** A click or a Show button keeps its mark. Until then the route follows the pointer. */
let isPinned = false;

const showRouteOnFloor = showRoute;
function traceRoute(point) {
  showRouteOnFloor(point);
  const floor = floors.find(candidate => candidate.squareAt(point) >= 0);
  if (!floor) return false;
  const route = floor.routeFrom(floor.squareAt(point));
  const gone = floor.gone[route[0]] * data.end / data.ticks;
  const when = gone ? ` Off this storey after about ${gone.toFixed(0)} ${data.unit}.` : '';
  byId('route-info').textContent = `From here: ${floor.onward[floor.wayOfLane[route.at(-1)]]}.${when}`;
  return true;
}

showRoute = point => isPinned = traceRoute(point);

const showTimeOnFloor = showTime;
showTime = tick => {
  showTimeOnFloor(tick);
  let elsewhere = data.curve[tick];
  data.storeys.forEach((storey, index) => {
    const [label, left] = [choices[index].parentNode, storey.curve[tick]];
    label.classList.toggle('stranded', !storey.floors.length);
    label.style.setProperty('--left', `${100 * left / mostOnStorey}%`);
    label.querySelector('small').textContent = storey.floors.length ? left.toFixed(0) : 'no way out';
    elsewhere -= left;
  });
  byId('between').textContent = `On stairs and beyond: ${Math.max(0, elsewhere).toFixed(0)}`;
  if (stranded) byId('clock').append(`, and ${stranded.toFixed(0)} with no way out`);
};

function hideRoute(words) {
  byId('route').removeAttribute('d');
  byId('spot').removeAttribute('r');
  byId('route-info').textContent = words;
}

function describeStorey() {
  const storey = data.storeys[shown];
  hideRoute(`${storey.name}: ${storey.outcome}${storey.floors.length ? ' Point at any spot to see its route.' : ''}`);
}

function showStorey(index) {
  [shown, isPinned] = [index, false];
  choices[index].checked = true;
  choices[index].scrollIntoView({ block: 'nearest' });
  parts.forEach(({ group, storeys }) => group.classList.toggle('away', !storeys.includes(index)));
  document.querySelectorAll('[data-storey]').forEach(row => row.classList.toggle('shown', Number(row.dataset.storey) === index));
  floors.splice(0, floors.length, ...data.storeys[index].floors.map(json => new Floor(json)));
  describeStorey();
  showTime(Number(byId('time').value));
}

/** Each place is a storey, with a point unless it is about all of that storey. */
function showPlace(places) {
  const [storey, x, y] = places.find(([index]) => index === shown) ?? places[0];
  showStorey(storey);
  if (x === undefined) return lookAtAll();
  look(x, y, view.clientHeight / (18 * data.unitsPerMetre));
  ring({ x, y }, 1.5);
  isPinned = true;
}

function wireStoreys() {
  choices.forEach((choice, index) => choice.onchange = () => showStorey(index));
  document.querySelectorAll('[data-storey]').forEach(row => row.onclick = () => showStorey(Number(row.dataset.storey)));
  document.querySelectorAll('button.place').forEach(button => button.onclick = () => showPlace(JSON.parse(button.dataset.places)));
  view.addEventListener('pointermove', event => {
    if (!isPinned && !event.buttons && !traceRoute(pointOf(event))) describeStorey();
  });

  // Among the radio buttons the arrows would wrap from the roof to the basement.
  byId('storeys').onkeydown = event => {
    const wanted = { ArrowUp: shown + 1, ArrowDown: shown - 1, Home: choices.length - 1, End: 0 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    if (!choices[wanted]) return;
    showStorey(wanted);
    choices[wanted].focus();
  };
}

// Folded tables would be missing on paper.
addEventListener('beforeprint', () => document.querySelectorAll('details').forEach(details => details.open = true));

wireStoreys();
showStorey(shown);
