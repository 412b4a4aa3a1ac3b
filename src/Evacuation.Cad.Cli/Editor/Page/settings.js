import { all, byId } from './dom.js';
import { choicesOf, isBeingTyped, onEntered, setChoices } from './controls.js';
import { edit, shown } from './shown.js';

/** A control's id is its setting's name, with this before it for the people of the storey in view. */
const OF_STOREY = 'storey-';

const IDS = [
  'exits', 'occupancy', 'people', 'storey-occupancy', 'storey-people', 'code', 'max-travel', 'keep-rooms', 'lose-each',
  'units', 'cell',
];

/**
 * @param {Storey} storey
 * @returns {Record<string, [value: string, label: string][]>}
 */
function choicesFor({ uses, isBuilding, isModel, settings }) {
  const assumed = isModel ? 'as the rooms suggest' : 'not given';
  return {
    occupancy: choicesOf(uses, settings.people ? 'by head count' : isBuilding ? assumed : 'none: count in steps'),
    'storey-occupancy': choicesOf(uses, settings['storey-people'] ? 'by head count' : 'as the building'),
    code: [['', 'none'], ['ibc', 'IBC'], ['adb', 'Approved Document B']],
    units: choicesOf(['mm', 'cm', 'm', 'in', 'ft'], 'automatic'),
  };
}

/**
 * @param {string} id
 * @param {string} value
 */
async function set(id, value) {
  const isOfBuilding = id === 'occupancy' || id === 'people';
  const storey = isOfBuilding ? null : shown.storey?.index;
  const isDone = await edit({ kind: 'Setting', storey, name: id.replace(OF_STOREY, ''), value });
  if (!isDone && shown.storey) showSettings(shown.storey);
}

/** @param {Storey} storey */
export function showSettings(storey) {
  const choices = choicesFor(storey);
  for (const control of IDS.map(byId)) {
    const value = storey.settings[control.id] ?? '';
    if (control instanceof HTMLSelectElement) setChoices(control, choices[control.id], value);
    if (!(control instanceof HTMLInputElement) || isBeingTyped(control)) continue;
    if (control.type === 'checkbox') control.checked = value === control.dataset.on;
    else control.value = control.defaultValue = value;
  }

  for (const field of all('.of-building', HTMLElement)) field.hidden = !storey.isBuilding;
  for (const field of all('.of-drawing', HTMLElement)) field.hidden = storey.isModel;
  byId('unit').textContent = `The unit is ${storey.unit}.`;
  byId('no-region').hidden = !storey.region;
}

for (const control of IDS.map(byId)) {
  const { id, dataset } = control;
  if (control instanceof HTMLSelectElement) control.onchange = () => set(id, control.value);
  if (!(control instanceof HTMLInputElement)) continue;
  if (control.type === 'checkbox') control.onchange = () => set(id, (control.checked ? dataset.on : dataset.off) ?? '');
  else onEntered(control, value => set(id, value));
}
byId('no-region').onclick = () => edit({ kind: 'Region' });
