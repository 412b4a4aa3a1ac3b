import { byId } from './dom.js';

const MESSAGE_MILLISECONDS = 8000;

let messageTimer = 0;

/** Changes are sent one after another, so that they arrive in the order in which they were made. */
let lastSent = Promise.resolve(true);

/**
 * Shows a sentence over the plan. A refusal stays until the next.
 * @param {string} text
 */
export function say(text, isRefusal = false) {
  const message = byId('message');
  message.textContent = text;
  message.classList.toggle('refusal', isRefusal);
  clearTimeout(messageTimer);
  if (!isRefusal) messageTimer = setTimeout(() => message.textContent = '', MESSAGE_MILLISECONDS);
}

/**
 * Null if the server refuses or is gone, which the user has then been told.
 * @template T
 * @param {string} address
 * @param {RequestInit} request
 * @returns {Promise<T | null>}
 */
export async function ask(address, request = {}) {
  try {
    const response = await fetch(address, request);
    const answer = await response.json();
    if (response.ok) return answer;
    say(answer.message, true);
  } catch {
    say('evac does not answer, so this was not done.', true);
  }
  return null;
}

/**
 * Has the server do something, and says what came of it.
 * @param {string} action
 * @param {Edit} [body]
 * @returns {Promise<boolean>} Whether it was done.
 */
export function send(action, body) {
  lastSent = lastSent.then(async () => {
    /** @type {{ message: string } | null} */
    const reply = await ask(action, { method: 'POST', body: JSON.stringify(body) });
    if (reply) say(reply.message);
    return reply !== null;
  });
  return lastSent;
}

/** @param {(state: State) => void} show Gets the state at once, and whenever it changes. */
export function follow(show) {
  const events = new EventSource('events');
  events.onerror = () => byId('ended').hidden = false;
  events.onmessage = event => {
    byId('ended').hidden = true;
    show(JSON.parse(event.data));
  };
}
