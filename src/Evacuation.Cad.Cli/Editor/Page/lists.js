import { add, byId } from './dom.js';
import { select } from './card.js';
import { addButton, addField, choicesOf, refill } from './controls.js';
import { highlight } from './picture.js';
import { edit, lookAt, shown } from './shown.js';
import { takeUp } from './tools.js';

/** @type {Mark['kind'][]} */
const LISTED = ['Exit', 'Stair', 'LostExit', 'Barrier', 'Opening'];

/**
 * @param {HTMLElement} list
 * @param {Mark[]} marks
 */
function fillMarks(list, marks) {
  refill(list, marks, () => {
    for (const mark of marks) {
      const item = add(list, 'li');
      const swatch = /** @type {HTMLElement} */ (add(item, 'span', { class: 'swatch' }));
      swatch.style.background = mark.colour ?? '';
      addButton(item, `${mark.title}: ${mark.detail}`, () => {
        takeUp('select');
        lookAt(mark.points);
        select({ kind: 'mark', mark }, true);
      }, 'row');
    }
  });
}

/** @param {Storey} storey */
function fillLayers({ layers, roles }) {
  const list = byId('layers');
  refill(list, layers, () => layers.forEach(({ name, role, reason, given }, index) => {
    const choices = choicesOf(roles, given ? 'automatic' : `automatic: ${role}`);
    const control = addField(list, { id: `layer-${index}`, label: name, value: given, choices }, value => {
      edit({ kind: 'Layer', name, value });
    });
    control.title = reason;
    control.onfocus = () => {
      highlight({ layer: shown.drawing.layers.filter(layer => layer.name === name).flatMap(layer => layer.lines) });
    };
    control.onblur = () => highlight({});
  }));
}

/** @param {Storey} storey */
export function showLists(storey) {
  fillMarks(byId('ways'), LISTED.flatMap(kind => storey.marks.filter(mark => mark.kind === kind)));
  fillMarks(byId('candidates'), storey.marks.filter(mark => mark.kind === 'Candidate'));
  fillLayers(storey);
}
