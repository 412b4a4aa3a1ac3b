import { add, byId, one } from './dom.js';
import { deselect } from './card.js';
import { addButton, refill } from './controls.js';
import { highlight } from './picture.js';
import { send } from './server.js';
import { lookAt, shown } from './shown.js';

const target = one('#target', HTMLInputElement);

/** @param {Step} step */
async function visit({ storey, line }) {
  const index = shown.storey?.storeys.indexOf(storey ?? '') ?? -1;
  if (index >= 0) await shown.goTo(index);
  deselect();
  lookAt(line);
  highlight({ halo: [line] });
}

/**
 * @param {HTMLElement} list
 * @param {Advice} advice
 */
function fillList(list, { changes, tried }) {
  changes.forEach(({ result, steps }, index) => {
    const item = add(add(list, 'li'), 'div');
    add(item, 'b', {}, `${index + 1}. ${result}`);
    for (const step of steps) addButton(item, step.text, () => visit(step), 'row');

    const buttons = add(item, 'div', { class: 'buttons' });
    if (index === tried) addButton(buttons, 'Take it back', () => send('try'));
    else addButton(buttons, 'Try it', () => send(`try?change=${index}`), 'first');
  });
}

/** @param {State} state */
export function showAdvice({ advice }) {
  const progress = one('#advice-progress', HTMLProgressElement);
  progress.hidden = advice?.isDone ?? true;
  progress.value = advice?.fraction ?? 0;
  byId('advice-summary').textContent = advice?.summary ?? '';

  const list = byId('changes');
  refill(list, [advice?.changes, advice?.tried], () => advice && fillList(list, advice));
}

function find() {
  send(`advise?${new URLSearchParams({ target: target.value })}`);
}

byId('advise').onclick = find;
target.onkeydown = event => {
  if (event.key === 'Enter') find();
};
