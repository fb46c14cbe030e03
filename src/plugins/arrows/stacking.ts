import { when } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';
import controls from './stacking-controls.css';
import page from './stacking.css';

/** A carousel is a stacking context, with its controls on top. The plugin `layers` makes the exceptions. */
export const stacking: Feature = {
  styles: { page, controls },
  start(carousel) {
    const { layer, sibling } = carousel.controls;
    let listLevel = '';
    return {
      containerMarks: () => ({ 'data-freighter-isolated': when(!carousel.row.isLeftToPage) }),
      measure({ page: isReadAnew }) {
        if (isReadAnew && sibling)
          listLevel = getComputedStyle(carousel.container).zIndex.replace('auto', '0');
      },
      onChange({ page: isReadAnew }) {
        if (isReadAnew && sibling) layer.style.setProperty('--list-level', listLevel);
      },
    };
  },
};
