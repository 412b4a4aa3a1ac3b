import { byId, one } from './dom.js';
import { Floor } from './floor.js';

/** @type {ReportData} */
export const data = JSON.parse(byId('data').textContent);

/** Those in view. */
export const floors = data.floors.map(json => new Floor(json));

export const picture = one('#stage > svg', SVGSVGElement).viewBox.baseVal;

/** @param {number} tick */
export function timeAt(tick) {
  return tick * data.end / data.ticks;
}
