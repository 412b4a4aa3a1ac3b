import { add, all, byId } from './dom.js';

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

/** The boxes in #switches that show and hide the layers of the picture. */
export class LayerSwitches {
  /** @type {{ pattern: RegExp, label: HTMLElement, box: HTMLInputElement }[]} */
  #switches = [];

  /** @param {string[]} off The titles of those that start switched off. */
  constructor(off = []) {
    for (const [title, pattern] of Object.entries(LAYER_SWITCHES)) {
      const label = /** @type {HTMLElement} */ (add(byId('switches'), 'label'));
      const box = /** @type {HTMLInputElement} */ (add(label, 'input', { type: 'checkbox' }));
      box.checked = !off.includes(title);
      box.onchange = () => this.apply();
      label.append(` ${title}`);
      this.#switches.push({ pattern, label, box });
    }
    this.apply();
  }

  /** Call it when the picture has new layers. A switch is offered only if it has any. */
  apply() {
    const layers = all('#stage [data-layer]', SVGElement);
    for (const { pattern, label, box } of this.#switches) {
      const groups = layers.filter(group => pattern.test(group.dataset.layer ?? ''));
      label.hidden = !groups.length;
      for (const group of groups) group.style.display = box.checked ? '' : 'none';
    }
  }
}
