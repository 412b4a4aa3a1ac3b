import { add, byId, one, pathThrough } from './dom.js';
import { data } from './report.data.js';

const chart = { left: 46, right: 410, top: 10, bottom: 172, end: Math.max(data.end, data.nearestEnd) };

export function drawLoads() {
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

export function drawCurve() {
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
 * There is no cursor before the clock starts.
 * @param {number} time
 */
export function moveCursor(time) {
  one('#cursor', SVGPathElement).setAttribute('d', time ? `M${chartX(time)} ${chart.top}V${chart.bottom}` : '');
}
