import { textIn } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Any CSS properties in camel or kebab case, and `position: top | center | bottom`. */
export type ButtonStyle = Record<string, string | number>;

const styles = option(textIn<ButtonStyle>('styles'), {});

/** CSS for the arrows, given as options. */
export default manifest({
  options: {
    /** CSS for both arrows. */
    buttonStyles: styles,
    /** CSS for the Previous arrow. */
    leftButtonStyles: styles,
    /** CSS for the Next arrow. */
    rightButtonStyles: styles,
    /** CSS for either arrow under the mouse. */
    buttonHoverStyles: styles,
    /** CSS for the Previous arrow under the mouse. */
    leftButtonHoverStyles: styles,
    /** CSS for the Next arrow under the mouse. */
    rightButtonHoverStyles: styles,
  },
  builtInto: 'lite',
  isAskedFor: (values) =>
    Object.entries(values).some(([key, value]) => key.endsWith('Styles') && value !== styles.fallback),
});
