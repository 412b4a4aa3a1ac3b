// Names come from a drawing, so they only ever go into a page as text.

/**
 * The first element that matches, which the page must have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 */
export function one(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page lacks ${selector}.`);
  return element;
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 */
export function all(selector, type, within = document) {
  return [...within.querySelectorAll(selector)].flatMap(element => element instanceof type ? [element] : []);
}

/** @param {string} id */
export function byId(id) {
  return one(`#${id}`, HTMLElement);
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function add(parent, tag, attributes = {}, text = '') {
  const child = document.createElementNS(parent.namespaceURI, tag);
  setAttributes(child, attributes);
  child.textContent = text;
  return parent.appendChild(child);
}

/** @param {Point[]} points */
export function pathThrough(points) {
  return points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${x} ${y}`).join('');
}
