// The tools under the sizing examples. They use plain DOM calls only: Freighter notices by itself.
import { element } from './element.js';
import { showSource, sourceOf } from './examples.js';

const EDITS = {
  add: (container) => container.append(element('div', {}, container.children.length + 1)),
  remove: (container) => container.lastElementChild?.remove(),
};

function cycleAttribute(container, name, values) {
  const next = values.indexOf(container.getAttribute(name)) + 1;
  container.setAttribute(name, values[next % values.length]);
}

function addTools(example) {
  const live = example.querySelector('.live');
  const tools = document.getElementById('tools').content.firstElementChild.cloneNode(true);
  // The written copy gets the same edits, so that the HTML shown stays true.
  const containers = [live, sourceOf(example)].map((parent) => parent.firstElementChild);
  // This method works the count out for itself.
  if (containers[0].dataset.resize === 'stretch-populate')
    tools.querySelector('[data-cycle="data-num-items-visible"]').remove();

  tools.addEventListener('input', ({ target }) => live.style.setProperty('--width', `${target.value}%`));
  for (const button of tools.querySelectorAll('button')) {
    const { edit, cycle, values } = button.dataset;
    button.addEventListener('click', () => {
      for (const container of containers) {
        if (edit) EDITS[edit](container);
        else cycleAttribute(container, cycle, values.split(' '));
      }
      showSource(example);
    });
  }
  live.after(tools);
}

document.querySelectorAll('.playground').forEach(addTools);
