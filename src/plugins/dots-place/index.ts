import type { Feature, Plugin } from '../../runtime/plugin.js';
import controls from './over.css';

/** Lays the dots over the foot of the row. Those of a vertical row lie over its side anyway. */
const feature: Feature = {
  precedence: 'last',
  styles: { controls },
  isUsed: ({ dotsPlace, dots, scrollable, vertical }) =>
    dotsPlace === 'over' && dots && scrollable && !vertical,
  start({ controls: { layer } }, scope) {
    layer.classList.add('dots-over');
    scope.onEnd(() => layer.classList.remove('dots-over'));
  },
};

export const dotsPlace: Plugin = { name: 'dotsPlace', features: [feature] };
