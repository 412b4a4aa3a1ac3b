import { byId, one, setAttributes } from './dom.js';

/** @param {Time} time */
function wordsFor({ value, unit }) {
  return unit === 's' ? `${value.toFixed(1)} s` : `${value} steps`;
}

/** @param {State} state */
function comparison({ result, before, stage }) {
  const first = stage === 'Searching' && result ? 'a first plan' : '';
  if (!before) return first;

  const was = `was ${wordsFor(before)}`;
  if (first) return `${first}; ${was}`;
  if (result?.time.unit !== before.unit) return was;
  const change = result.time.value - before.value;
  const amount = wordsFor({ value: Math.abs(change), unit: before.unit });
  return change ? `${was}: ${amount} ${change > 0 ? 'more' : 'less'}` : `${was}: the same`;
}

/** @param {State} state */
function showResult(state) {
  const { result, stage, problem } = state;
  const isDone = stage === 'Done';
  byId('time').textContent = result ? wordsFor(result.time) : isDone ? 'No plan' : 'Planning…';
  byId('time').classList.toggle('provisional', !isDone);
  byId('before').textContent = comparison(state);
  byId('problem').textContent = problem;
  byId('assumption').textContent = problem ? '' : state.assumption;

  // The last words stay until there are new ones, so that the panels below do not jump.
  if (isDone) byId('summary').textContent = result?.summary ?? '';
  byId('summary').classList.toggle('outdated', !isDone);
  byId('verdict').textContent = isDone && result ? result.verdict : '';

  const progress = one('#progress', HTMLProgressElement);
  progress.classList.toggle('done', isDone);
  if (stage === 'Reading') progress.removeAttribute('value');
  else progress.value = state.fraction;
}

/**
 * @param {string} id
 * @param {string | null} title Null if there is nothing for it to do.
 */
function offer(id, title) {
  // A button that is really disabled would drop the focus, and miss the click that ends an entry in a field.
  setAttributes(byId(id), { 'aria-disabled': String(title === null), title: title ?? '' });
}

/**
 * Shows the result, and what can be undone, saved and exported.
 * @param {State} state
 */
export function showStatus(state) {
  const { name, unsaved, conflicts } = state;
  document.title = `${unsaved.length ? '• ' : ''}${name} - evac`;
  byId('name').textContent = name;
  byId('unsaved').textContent = unsaved.length ? `Not saved: ${unsaved.join(', ')}` : '';
  byId('conflict').hidden = !conflicts.length;
  byId('conflict-text').textContent = `Another program has changed ${conflicts.join(', ')}, and so have you here.`;
  offer('undo', state.undo && `Undo: ${state.undo}`);
  offer('redo', state.redo && `Redo: ${state.redo}`);
  offer('save', unsaved.length ? 'Write the settings, so that evac plan gives this plan' : null);
  offer('export', state.problem ? null : 'Write the drawing with our layers, the tables and the report');
  showResult(state);
}
