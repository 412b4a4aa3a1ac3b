'use strict';

// Places are in the picture's units. Names come from a drawing, so they only ever go in as text.
const data = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const [view, stage, picture] = [byId('view'), byId('stage'), document.querySelector('#stage > svg')];
const { width, height } = picture.viewBox.baseVal;
const bytesOf = base64 => Uint8Array.from(atob(base64), c => c.charCodeAt(0));

function add(parent, tag, attributes = {}, text = '') {
  const child = document.createElementNS(parent.namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  child.textContent = text;
  return parent.appendChild(child);
}

/** A floor's grid. Each square's `way` is 0 for no floor, 1 to 4 for the side that it leaves by, and 5 for a lane. */
class Floor {
  static steps = [null, [1, 0], [0, 1], [-1, 0], [0, -1]];

  constructor(json) {
    Object.assign(this, json, { ways: bytesOf(json.ways), gone: bytesOf(json.gone), toPicture: new DOMMatrix(json.matrix) });
  }

  placeOf(square) {
    return this.toPicture.transformPoint({ x: square % this.columns, y: Math.floor(square / this.columns) });
  }

  squareAt(point) {
    const { x, y } = this.toPicture.inverse().transformPoint(point);
    const square = Math.round(y) * this.columns + Math.round(x);
    return Math.round(x) >= 0 && Math.round(x) < this.columns && this.ways[square] ? square : -1;
  }

  routeFrom(square) {
    const route = [square];
    for (let step; (step = Floor.steps[this.ways[square]]);) route.push(square += step[0] + step[1] * this.columns);
    return route;
  }
}

const floors = data.floors.map(json => new Floor(json));
const camera = { x: 0, y: 0, scale: 1 };

// While it moves, the browser shifts a bitmap of the plan; it is drawn sharp again once it rests.
let resting;
function look(x, y, scale) {
  const whole = Math.min(view.clientWidth / width, view.clientHeight / height);
  scale = Math.min(Math.max(scale, whole / 2), Math.max(whole, 3));
  Object.assign(camera, { x, y, scale });
  Object.assign(stage.style, {
    width: `${width * whole}px`,
    height: `${height * whole}px`,
    transform: `translate(${view.clientWidth / 2 - x * scale}px, ${view.clientHeight / 2 - y * scale}px) scale(${scale / whole})`,
  });
  stage.classList.add('moving');
  clearTimeout(resting);
  resting = setTimeout(() => {
    stage.classList.remove('moving');
    byId('marks').style.strokeWidth = 4 / camera.scale;
  }, 200);
}

const lookAtAll = () => look(width / 2, height / 2, Math.min(view.clientWidth / width, view.clientHeight / height));

function pointOf(event) {
  const box = view.getBoundingClientRect();
  return { x: camera.x + (event.clientX - box.left - box.width / 2) / camera.scale, y: camera.y + (event.clientY - box.top - box.height / 2) / camera.scale };
}

function ring({ x, y }, metres) {
  Object.entries({ cx: x, cy: y, r: metres * data.unitsPerMetre }).forEach(([name, value]) => byId('spot').setAttribute(name, value));
}

function showRoute(point) {
  const floor = floors.find(candidate => candidate.squareAt(point) >= 0);
  const route = floor?.routeFrom(floor.squareAt(point)) ?? [];
  const places = route.map(square => floor.placeOf(square));
  byId('route').setAttribute('d', places.map(({ x, y }, i) => `${i ? 'L' : 'M'}${x} ${y}`).join(''));
  ring(places[0] ?? point, 0.4);
  const gone = floor && floor.gone[route[0]] * data.end / data.ticks;
  byId('route-info').textContent = !floor ? 'No route starts here.'
    : `From here: exit ${data.exits[floor.lanes[route.at(-1)]].id}.${gone ? ` Out after about ${gone.toFixed(0)} ${data.unit}.` : ''}`;
}

function wireView() {
  let drag = null;
  view.addEventListener('pointerdown', event => {
    if (event.target !== view && event.target !== stage) return;
    drag = { ...camera, from: event, moved: false };
    view.setPointerCapture(event.pointerId);
  });
  view.addEventListener('pointermove', event => {
    if (!drag) return;
    const [dx, dy] = [event.clientX - drag.from.clientX, event.clientY - drag.from.clientY];
    if ((drag.moved ||= Math.hypot(dx, dy) > 4)) look(drag.x - dx / camera.scale, drag.y - dy / camera.scale, camera.scale);
  });
  view.addEventListener('pointerup', event => {
    if (drag && !drag.moved) showRoute(pointOf(event));
    drag = null;
  });
  view.addEventListener('wheel', event => {
    event.preventDefault();
    const [fixed, before] = [pointOf(event), { ...camera }];
    look(camera.x, camera.y, camera.scale * (event.deltaY < 0 ? 1.25 : 0.8));
    const shrink = before.scale / camera.scale;
    look(fixed.x + (before.x - fixed.x) * shrink, fixed.y + (before.y - fixed.y) * shrink, camera.scale);
  }, { passive: false });
  byId('zoom-in').onclick = () => look(camera.x, camera.y, camera.scale * 1.5);
  byId('zoom-out').onclick = () => look(camera.x, camera.y, camera.scale / 1.5);
  byId('zoom-all').onclick = lookAtAll;
  for (const button of document.querySelectorAll('button.place')) {
    button.onclick = () => {
      const place = { x: Number(button.dataset.x), y: Number(button.dataset.y) };
      look(place.x, place.y, view.clientHeight / (18 * data.unitsPerMetre));
      ring(place, 1.5);
    };
  }
  byId('marks').setAttribute('viewBox', `0 0 ${width} ${height}`);
  new ResizeObserver(lookAtAll).observe(view);
  lookAtAll();
}

function addLayerSwitches() {
  for (const [title, pattern] of Object.entries({
    Regions: /^EVAC-EXIT-/, Routes: /^EVAC-ARROWS/, Directions: /^EVAC-SIGNS/, Signs: /^EVAC-MOUNTING$/, 'Optional signs': /^EVAC-MOUNTING-/, Zones: /^EVAC-ZONES/,
    Labels: /^EVAC-LABELS/, Findings: /^EVAC-FINDINGS/, Legend: /^EVAC-LEGEND/, Drawing: /^drawing$/, Walls: /^walls$/,
  })) {
    const groups = [...picture.querySelectorAll('[data-layer]')].filter(group => pattern.test(group.dataset.layer));
    if (!groups.length) continue;
    const label = add(byId('layers'), 'label');
    add(label, 'input', { type: 'checkbox', checked: '' }).onchange = event => groups.forEach(group => group.style.display = event.target.checked ? '' : 'none');
    label.append(` ${title}`);
  }
}

function drawLoads() {
  const most = Math.max(1, ...data.exits.flatMap(exit => [exit.load, exit.nearest]));
  for (const exit of data.exits) {
    add(byId('loads'), 'span', {}, exit.id);
    const bars = add(byId('loads'), 'div');
    add(bars, 'div', { class: 'bar', style: `width:${100 * exit.load / most}%;background:${exit.colour}` });
    add(bars, 'div', { class: 'bar nearest', style: `width:${100 * exit.nearest / most}%` });
  }
  add(byId('loads'), 'p', { class: 'key' }, 'Thick bars: this plan. Thin bars: if everyone makes for the nearest exit.');
}

const chart = { left: 46, right: 410, top: 10, bottom: 172, end: Math.max(data.end, data.nearestEnd) };
const chartX = time => chart.left + (chart.right - chart.left) * time / chart.end;

function drawCurve() {
  const [svg, most] = [byId('curve'), Math.max(1, data.curve[0])];
  const y = people => chart.bottom - (chart.bottom - chart.top) * people / most;
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    add(svg, 'path', { d: `M${chart.left} ${y(share * most)}H${chart.right}` });
    add(svg, 'text', { x: chart.left - 5, y: y(share * most) + 4, 'text-anchor': 'end' }, (share * most).toFixed(0));
    add(svg, 'text', { x: chartX(share * chart.end), y: chart.bottom + 15, 'text-anchor': share < 1 ? 'middle' : 'end' }, (share * chart.end).toFixed(0));
  }
  for (const [name, curve, end] of [['nearest', data.nearestCurve, data.nearestEnd], ['plan', data.curve, data.end]])
    add(svg, 'path', { class: name, d: curve.map((people, tick) => `${tick ? 'L' : 'M'}${chartX(tick * end / data.ticks)} ${y(people)}`).join('') });
  add(svg, 'path', { id: 'cursor' });
  add(svg, 'text', { x: 210, y: 205, 'text-anchor': 'middle' }, `People inside after so many ${data.unit}. Dashed: ${data.baseline}.`);
}

/** Shades each cell until the people who started in it are out. */
function showTime(tick) {
  const canvas = byId('crowd'), pen = canvas.getContext('2d'), scale = 2000 / Math.max(width, height);
  [canvas.width, canvas.height] = tick ? [width * scale, height * scale] : [1, 1];
  for (const floor of tick ? floors : []) {
    const image = floor.image ??= new OffscreenCanvas(floor.columns, floor.gone.length / floor.columns);
    const pixels = new ImageData(image.width, image.height);
    floor.gone.forEach((gone, square) => pixels.data[4 * square + 3] = gone > tick ? 130 : 0);
    image.getContext('2d').putImageData(pixels, 0, 0);
    pen.setTransform(new DOMMatrix().scale(scale).multiply(floor.toPicture));
    pen.imageSmoothingEnabled = false;
    pen.drawImage(image, -0.5, -0.5);
  }
  const time = tick * data.end / data.ticks;
  byId('time').value = tick;
  byId('clock').textContent = `${time.toFixed(0)} ${data.unit}: ${data.curve[tick].toFixed(0)} people inside`;
  byId('cursor').setAttribute('d', tick ? `M${chartX(time)} ${chart.top}V${chart.bottom}` : '');
}

function wirePlayback() {
  let timer = null;
  const stop = () => {
    clearInterval(timer);
    timer = null;
    byId('play').textContent = 'Play';
  };
  byId('play').onclick = () => {
    if (timer) return stop();
    let tick = Number(byId('time').value) % data.ticks;
    byId('play').textContent = 'Pause';
    timer = setInterval(() => {
      showTime(++tick);
      if (tick === data.ticks) stop();
    }, 50);
  };
  byId('time').max = data.ticks;
  byId('time').oninput = event => {
    stop();
    showTime(Number(event.target.value));
  };
  showTime(0);
}

addLayerSwitches();
drawLoads();
drawCurve();
wirePlayback();
wireView();
