import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

interface Placing {
  scrollable: boolean;
  dots?: boolean;
  dotsPlace?: string;
  vertical?: boolean;
}

/** Whether there are dots that take room under the row. */
export const hasDotsBelow = ({ scrollable, dots, dotsPlace, vertical }: Placing): boolean =>
  scrollable && dots === true && dotsPlace === 'below' && !vertical;

/** A dot for each page. */
export default manifest({
  options: {
    /** Show a dot for each page. */
    dots: off,
  },
  builtInto: 'lite',
  isAskedFor: ({ dots }) => dots,
  roomBelow: (values) => (hasDotsBelow(values) ? 36 : 0),
});
