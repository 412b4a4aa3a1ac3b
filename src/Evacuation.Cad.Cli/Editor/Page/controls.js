import { add, all } from './dom.js';

/** @type {WeakMap<Element, string>} */
const filledFrom = new WeakMap();

/**
 * Fills an element anew if its data have changed. A plan may arrive at any time, so the focus stays on the control
 * that had it, and so does what was being typed there.
 * @param {HTMLElement} element
 * @param {unknown} data
 * @param {() => void} fill
 */
export function refill(element, data, fill) {
  const text = JSON.stringify(data);
  if (filledFrom.get(element) === text) return;
  filledFrom.set(element, text);

  const controls = () => all('button, input, select', HTMLElement, element);
  const focused = document.activeElement;
  const position = controls().findIndex(control => control === focused);
  const typed = focused instanceof HTMLInputElement && isBeingTyped(focused) ? focused : null;
  if (typed && position >= 0) typed.onchange = null;

  element.replaceChildren();
  fill();
  if (position < 0) return;

  const heir = controls().at(Math.min(position, controls().length - 1));
  heir?.focus({ preventScroll: true });
  if (typed && heir instanceof HTMLInputElement && heir.id === typed.id) heir.value = typed.value;
}

/**
 * Makes the next `refill` of an element fill it whatever its data, as after a change that was refused.
 * @param {HTMLElement} element
 */
export function forget(element) {
  filledFrom.delete(element);
}

/** @param {HTMLInputElement} input */
export function isBeingTyped(input) {
  return input === document.activeElement && input.type === 'text' && input.value !== input.defaultValue;
}

/**
 * Calls back when a text is entered, or its field is left with another.
 * @param {HTMLInputElement} input
 * @param {(value: string) => void} take
 */
export function onEntered(input, take) {
  const enter = () => {
    if (input.value === input.defaultValue) return;
    input.defaultValue = input.value;
    take(input.value);
  };
  input.onchange = enter;
  input.onkeydown = event => {
    if (event.key === 'Enter') enter();
  };
}

/**
 * @param {Element} parent
 * @param {string} label
 * @param {() => void} action
 */
export function addButton(parent, label, action, style = '') {
  const button = /** @type {HTMLButtonElement} */ (add(parent, 'button', { class: style }, label));
  button.onclick = action;
  return button;
}

/**
 * A value that is none of the choices, being from a file, is added to them.
 * @param {HTMLSelectElement} select
 * @param {[value: string, label: string][]} choices
 * @param {string} value
 */
export function setChoices(select, choices, value) {
  const offered = choices.some(([own]) => own === value) ? choices : [...choices, [value, value]];
  refill(select, offered, () => select.append(...offered.map(([own, label]) => new Option(label, own))));
  select.value = value;
}

/**
 * @param {string[]} words
 * @param {string} none What to call the choice of none of them.
 * @returns {[value: string, label: string][]}
 */
export function choicesOf(words, none) {
  return ['', ...words].map(word => [word, word || none]);
}

/**
 * @param {Element} fields A grid of labels and controls.
 * @param {{ id: string, label: string, value: string, choices?: [string, string][] }} field
 * @param {(value: string) => void} take
 */
export function addField(fields, { id, label, value, choices }, take) {
  add(fields, 'label', { for: id }, label);
  if (!choices) {
    const input = /** @type {HTMLInputElement} */ (add(fields, 'input', { id, value, autocomplete: 'off' }));
    onEntered(input, take);
    return input;
  }

  const select = /** @type {HTMLSelectElement} */ (add(fields, 'select', { id }));
  setChoices(select, choices, value);
  select.onchange = () => take(select.value);
  return select;
}
