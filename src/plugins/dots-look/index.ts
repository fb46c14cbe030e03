import { when } from '../../dom/elements.js';
import { ROW } from '../../render/attributes.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { dots, hasDotsBelow, looks } from '../dots/index.js';
import bars from './bars.css';
import numbers from './numbers.css';
import page from './room.css';
import { StyledDots } from './styled-dots.js';
import common from './styled-dots.css';
import thumbnails from './thumbnails.css';
import titles from './titles.css';
import { TITLE } from './titles.js';

/** The attributes that a title or a thumbnail may come from. */
const SOURCE_ATTRIBUTE = new RegExp(`^(${TITLE}|alt|poster|(data-.*)?src(set)?)$`);

function mayChangeContent({ target, attributeName, oldValue }: MutationRecord): boolean {
  if (attributeName !== 'style') return !attributeName || SOURCE_ATTRIBUTE.test(attributeName);
  // A lazy loader sets a background once, and an animation sets other styles in every frame.
  const { backgroundImage } = (target as HTMLElement).style;
  return backgroundImage !== '' && !oldValue?.includes(backgroundImage);
}

/** Draws every set of a carousel's dots in the look that it asks for. */
const feature: Feature = {
  // After autoplay has begun its wait, and after the styles of plain dots.
  precedence: 'last',
  styles: { page, controls: common + bars + numbers + thumbnails + titles },
  isUsed: ({ dotsLook }) => dotsLook !== 'dots',
  start(carousel, scope) {
    const { layer } = carousel.controls;
    const sets = new Map<HTMLElement, StyledDots>();
    const redrawAfter = scope.createTimer(() => sets.forEach((set) => set.draw()));

    looks.set(carousel, (holder, room) => {
      const set = sets.get(holder) ?? new StyledDots(carousel, holder);
      sets.set(holder, set);
      set.room = room;
      set.draw();
    });
    scope.onEnd(() => {
      looks.delete(carousel);
      layer.classList.remove('with-thumbnails', 'with-wide-dots');
      for (const set of sets.values()) set.undress();
    });

    return {
      rowMarks: () => ({ [ROW]: when(hasDotsBelow(carousel.options), `dots-${carousel.options.dotsLook}`) }),
      onMutation(record) {
        if (mayChangeContent(record)) redrawAfter(0);
      },
      onChange() {
        const { options } = carousel;
        layer.classList.toggle('with-thumbnails', hasDotsBelow(options) && options.dotsLook === 'thumbnails');
        layer.classList.toggle('with-wide-dots', ['thumbnails', 'titles'].includes(options.dotsLook));
        for (const [holder, set] of sets) {
          const isGone = !holder.isConnected && holder.parentNode !== layer;
          if (isGone) {
            set.undress();
            sets.delete(holder);
          } else set.followWait();
        }
      },
    };
  },
};

export const dotsLook: Plugin = { name: 'dotsLook', needs: [dots], features: [feature] };
