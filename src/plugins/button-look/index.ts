import type { Feature, Plugin } from '../../runtime/plugin.js';
import controls from './button-look.css';

/** Takes the discs from under the arrows and Pause. */
const feature: Feature = {
  precedence: 'last',
  styles: { controls },
  isUsed: ({ buttonLook }) => buttonLook !== 'disc',
  start(carousel, scope) {
    const { classList } = carousel.controls.layer;
    classList.add('no-discs');
    scope.onEnd(() => classList.remove('no-discs', 'no-rings'));
    return { onChange: () => classList.toggle('no-rings', carousel.options.buttonLook === 'plain') };
  },
};

export const buttonLook: Plugin = { name: 'buttonLook', features: [feature] };
