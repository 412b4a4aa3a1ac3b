'use strict';

// Places are in the picture's units. Names come from a drawing, so they only ever go in as text.

const ZOOM_PER_CLICK = 1.5;
const ZOOM_PER_NOTCH = 1.25;
/** In pixels to a unit of the picture, unless the whole picture fits at more. */
const LARGEST_SCALE = 3;
/** As a share of the scale at which the whole picture fits. */
const SMALLEST_SCALE = 0.5;
/** A pointer that moves no further than this has clicked, not dragged. */
const CLICK_SLACK_PIXELS = 4;
const MARK_STROKE_PIXELS = 4;
const START_RING_METRES = 0.4;
const PLACE_RING_METRES = 1.5;
/** The height of the view after a Show button. */
const PLACE_VIEW_METRES = 18;
const REST_MILLISECONDS = 200;
const TICK_MILLISECONDS = 50;
/** The longer side of the canvas that shades the crowd. */
const CROWD_PIXELS = 2000;
/** Out of 255. */
const CROWD_OPACITY = 130;

/** The layers that each switch shows and hides. */
const LAYER_SWITCHES = {
  Regions: /^EVAC-EXIT-/,
  Routes: /^EVAC-ARROWS/,
  Directions: /^EVAC-SIGNS/,
  Signs: /^EVAC-MOUNTING$/,
  'Optional signs': /^EVAC-MOUNTING-/,
  Zones: /^EVAC-ZONES/,
  Labels: /^EVAC-LABELS/,
  Findings: /^EVAC-FINDINGS/,
  Legend: /^EVAC-LEGEND/,
  Drawing: /^drawing$/,
  Walls: /^walls$/,
};

/**
 * The first element that matches, which the page must have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 */
function one(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The report lacks ${selector}.`);
  return element;
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 */
function all(selector, type) {
  return [...document.querySelectorAll(selector)].flatMap(element => element instanceof type ? [element] : []);
}

/** @param {string} id */
function byId(id) {
  return one(`#${id}`, HTMLElement);
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function add(parent, tag, attributes = {}, text = '') {
  const child = document.createElementNS(parent.namespaceURI, tag);
  setAttributes(child, attributes);
  child.textContent = text;
  return parent.appendChild(child);
}

/** @param {Point[]} points */
function pathThrough(points) {
  return points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${x} ${y}`).join('');
}

/** @param {string} base64 */
function bytesOf(base64) {
  return Uint8Array.from(atob(base64), character => character.charCodeAt(0));
}

/** @param {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D | null} context */
function penOf(context) {
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  return context;
}

/** A floor's grid. Each square's `way` is 0 for no floor, 1 to 4 for the side that it leaves by, and 5 for a lane. */
class Floor {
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

/** @type {ReportData} */
const data = JSON.parse(byId('data').textContent);
const floors = data.floors.map(json => new Floor(json));
const view = byId('view');
const stage = byId('stage');
const slider = one('#time', HTMLInputElement);
const picture = one('#stage > svg', SVGSVGElement);
const marks = one('#marks', SVGSVGElement);
const routeMark = one('#route', SVGPathElement);
const spotMark = one('#spot', SVGCircleElement);
const { width, height } = picture.viewBox.baseVal;
const camera = { x: 0, y: 0, scale: 1 };
const chart = { left: 46, right: 410, top: 10, bottom: 172, end: Math.max(data.end, data.nearestEnd) };

/** What a building's report does otherwise: report.storeys.js puts in its own. */
const hooks = {
  /** The words before the time at which a route is done. */
  leaving: 'Out',

  /** @type {(floor: Floor, lane: number) => string} */
  describeWayOut: (floor, lane) => `exit ${data.exits[floor.lanes[lane]].id}`,

  /** @type {(point: Point) => void} */
  onPlanClick: showRoute,

  /** @type {(button: HTMLElement) => void} */
  onShowButton: ({ dataset }) => showPlace({ x: Number(dataset.x), y: Number(dataset.y) }),

  /** @type {(tick: number) => void} */
  onTimeShown: () => {},
};

/** @param {number} tick */
function timeAt(tick) {
  return tick * data.end / data.ticks;
}

/** The scale at which the whole picture fits the view. */
function wholeScale() {
  return Math.min(view.clientWidth / width, view.clientHeight / height);
}

let restTimer = 0;

/**
 * While it moves, the browser shifts a bitmap of the plan; it is drawn sharp again once it rests.
 * @param {Point} middle
 * @param {number} wantedScale
 */
function look({ x, y }, wantedScale) {
  const whole = wholeScale();
  const scale = Math.min(Math.max(wantedScale, whole * SMALLEST_SCALE), Math.max(whole, LARGEST_SCALE));
  Object.assign(camera, { x, y, scale });

  const left = view.clientWidth / 2 - x * scale;
  const top = view.clientHeight / 2 - y * scale;
  stage.style.width = `${width * whole}px`;
  stage.style.height = `${height * whole}px`;
  stage.style.transform = `translate(${left}px, ${top}px) scale(${scale / whole})`;

  stage.classList.add('moving');
  clearTimeout(restTimer);
  restTimer = setTimeout(() => {
    stage.classList.remove('moving');
    marks.style.strokeWidth = String(MARK_STROKE_PIXELS / camera.scale);
  }, REST_MILLISECONDS);
}

function lookAtAll() {
  look({ x: width / 2, y: height / 2 }, wholeScale());
}

/**
 * @param {Point} fixed The point that stays where it is in the view.
 * @param {number} factor
 */
function zoomAbout(fixed, factor) {
  const before = { ...camera };
  look(camera, camera.scale * factor);
  const shrink = before.scale / camera.scale;
  const x = fixed.x + (before.x - fixed.x) * shrink;
  const y = fixed.y + (before.y - fixed.y) * shrink;
  look({ x, y }, camera.scale);
}

/** @param {MouseEvent} event */
function pointOf(event) {
  const box = view.getBoundingClientRect();
  return {
    x: camera.x + (event.clientX - box.left - box.width / 2) / camera.scale,
    y: camera.y + (event.clientY - box.top - box.height / 2) / camera.scale,
  };
}

/**
 * @param {Point} middle
 * @param {number} metres
 */
function ring({ x, y }, metres) {
  setAttributes(spotMark, { cx: x, cy: y, r: metres * data.unitsPerMetre });
}

/** @param {Point} point */
function showPlace(point) {
  look(point, view.clientHeight / (PLACE_VIEW_METRES * data.unitsPerMetre));
  ring(point, PLACE_RING_METRES);
}

/**
 * @param {Point} point
 * @returns {boolean} Whether a route starts there.
 */
function showRoute(point) {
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

function wireDragging() {
  /** @type {{ middle: Point, from: PointerEvent, moved: boolean } | null} */
  let drag = null;
  view.addEventListener('pointerdown', event => {
    if (event.target !== view && event.target !== stage) return;
    drag = { middle: { ...camera }, from: event, moved: false };
    view.setPointerCapture(event.pointerId);
  });
  view.addEventListener('pointermove', event => {
    if (!drag) return;
    const dx = event.clientX - drag.from.clientX;
    const dy = event.clientY - drag.from.clientY;
    drag.moved ||= Math.hypot(dx, dy) > CLICK_SLACK_PIXELS;
    if (!drag.moved) return;
    look({ x: drag.middle.x - dx / camera.scale, y: drag.middle.y - dy / camera.scale }, camera.scale);
  });
  view.addEventListener('pointerup', event => {
    if (drag && !drag.moved) hooks.onPlanClick(pointOf(event));
    drag = null;
  });
}

function wireView() {
  view.addEventListener('wheel', event => {
    event.preventDefault();
    zoomAbout(pointOf(event), event.deltaY < 0 ? ZOOM_PER_NOTCH : 1 / ZOOM_PER_NOTCH);
  }, { passive: false });
  byId('zoom-in').onclick = () => look(camera, camera.scale * ZOOM_PER_CLICK);
  byId('zoom-out').onclick = () => look(camera, camera.scale / ZOOM_PER_CLICK);
  byId('zoom-all').onclick = lookAtAll;
  for (const button of all('button.place', HTMLElement)) button.onclick = () => hooks.onShowButton(button);
  marks.setAttribute('viewBox', `0 0 ${width} ${height}`);
  new ResizeObserver(lookAtAll).observe(view);
  lookAtAll();
}

function addLayerSwitches() {
  const layers = all('#stage [data-layer]', SVGElement);
  for (const [title, pattern] of Object.entries(LAYER_SWITCHES)) {
    const groups = layers.filter(group => pattern.test(group.dataset.layer ?? ''));
    if (!groups.length) continue;
    const label = add(byId('layers'), 'label');
    const box = /** @type {HTMLInputElement} */ (add(label, 'input', { type: 'checkbox', checked: '' }));
    box.onchange = () => {
      for (const group of groups) group.style.display = box.checked ? '' : 'none';
    };
    label.append(` ${title}`);
  }
}

function drawLoads() {
  const loads = byId('loads');
  const most = Math.max(1, ...data.exits.flatMap(exit => [exit.load, exit.nearest]));
  for (const exit of data.exits) {
    add(loads, 'span', {}, exit.id);
    const bars = add(loads, 'div');
    add(bars, 'div', { class: 'bar', style: `width:${100 * exit.load / most}%;background:${exit.colour}` });
    add(bars, 'div', { class: 'bar nearest', style: `width:${100 * exit.nearest / most}%` });
  }
  add(loads, 'p', { class: 'key' }, 'Thick bars: this plan. Thin bars: if everyone makes for the nearest exit.');
}

/** @param {number} time */
function chartX(time) {
  return chart.left + (chart.right - chart.left) * time / chart.end;
}

function drawCurve() {
  const svg = one('#curve', SVGSVGElement);
  const most = Math.max(1, data.curve[0]);

  /** @type {(people: number) => number} */
  const chartY = people => chart.bottom - (chart.bottom - chart.top) * people / most;

  /** @type {(x: number, y: number, anchor: string, text: string) => Element} */
  const addLabel = (x, y, anchor, text) => add(svg, 'text', { x, y, 'text-anchor': anchor }, text);

  /** @type {(name: string, curve: number[], end: number) => void} */
  const addCurve = (name, curve, end) => {
    const points = curve.map((people, tick) => ({ x: chartX(tick * end / data.ticks), y: chartY(people) }));
    add(svg, 'path', { class: name, d: pathThrough(points) });
  };

  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const people = share * most;
    const time = share * chart.end;
    add(svg, 'path', { d: `M${chart.left} ${chartY(people)}H${chart.right}` });
    addLabel(chart.left - 5, chartY(people) + 4, 'end', people.toFixed(0));
    addLabel(chartX(time), chart.bottom + 15, share < 1 ? 'middle' : 'end', time.toFixed(0));
  }
  addCurve('nearest', data.nearestCurve, data.nearestEnd);
  addCurve('plan', data.curve, data.end);
  add(svg, 'path', { id: 'cursor' });
  addLabel(210, 205, 'middle', `People inside after so many ${data.unit}. Dashed: ${data.baseline}.`);
}

/**
 * Nothing is shaded before the clock starts.
 * @param {number} tick
 */
function shadeCrowd(tick) {
  const canvas = one('#crowd', HTMLCanvasElement);
  const scale = CROWD_PIXELS / Math.max(width, height);
  canvas.width = tick ? width * scale : 1;
  canvas.height = tick ? height * scale : 1;
  if (!tick) return;

  const pen = penOf(canvas.getContext('2d'));
  pen.imageSmoothingEnabled = false;
  for (const floor of floors) {
    pen.setTransform(new DOMMatrix().scale(scale).multiply(floor.toPicture));
    pen.drawImage(floor.crowdAt(tick), -0.5, -0.5);
  }
}

/** @param {number} tick */
function showTime(tick) {
  const time = timeAt(tick);
  shadeCrowd(tick);
  slider.valueAsNumber = tick;
  byId('clock').textContent = `${time.toFixed(0)} ${data.unit}: ${data.curve[tick].toFixed(0)} people inside`;
  one('#cursor', SVGPathElement).setAttribute('d', tick ? `M${chartX(time)} ${chart.top}V${chart.bottom}` : '');
  hooks.onTimeShown(tick);
}

function wirePlayback() {
  const button = byId('play');
  let timer = 0;

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = 'Play';
  }

  function play() {
    let tick = slider.valueAsNumber % data.ticks;
    button.textContent = 'Pause';
    timer = setInterval(() => {
      tick += 1;
      showTime(tick);
      if (tick === data.ticks) pause();
    }, TICK_MILLISECONDS);
  }

  button.onclick = () => timer ? pause() : play();
  slider.max = String(data.ticks);
  slider.oninput = () => {
    pause();
    showTime(slider.valueAsNumber);
  };
  showTime(0);
}

addLayerSwitches();
drawLoads();
drawCurve();
wirePlayback();
wireDragging();
wireView();
