// Judges the ids and classes of an element: which will still be there tomorrow, and which say what it is.

/** One simple selector, and how poor a way it is to name the element. */
export interface Name {
  text: string;
  cost: number;
}

export const COST = { own: 1, common: 3, styling: 4, spacing: 5, tag: 6 };

/** Anything else would need escapes, which editors mangle. */
const PLAIN = /^\p{L}[\p{L}\d_-]*$/u;
const LONGEST = 48;

/** Names that a build tool or a page builder makes up, and makes anew when the site is next published. */
const GENERATED = [
  /\d{3}/,
  /^(css|sc|jsx|svelte|astro|emotion|ng|framer|radix|headlessui|mui|comp|brxe|w-node|fl-node)-/,
  /^(jss|ember|yui)[\d_]|^makeStyles-/,
  /^(elementor-element|elementor-repeater-item|wp-container|wp-elements|uagb-block|js-view-dom-id)-/,
  /^(post|postid|page-id|term|node|block|elementor|et_pb_\w+)[-_]\d+$/,
  // CSS modules: File_name__hash.
  /^[A-Za-z-]+_[A-Za-z\d-]+__[\w-]{5}$/,
];

/** Classes that scripts add and take away, or that only someone who is logged in gets. */
const PASSING =
  /^(freighter|aos-|animate|(fade|zoom|slide|bounce|flip)(in|out)|wow$|js$|no-js$|hover$|focus)|(^|[-_])(active|current|selected|open|opened|show|shown|in|visible|hidden|loaded|loading|lazyloaded|ready|init|initialized|animated|revealed|inview|offscreen|scrolled|preload|inactive|lazy|logged|admin)($|[-_])/i;

/** Names that any number of elements on the site's other pages may have. */
const COMMON =
  /^(row|cols?|columns?|container(-\w+)?|grid|flex|wrap|wrapper|inner|(entry-|main-|page-|site-|tab-)?content|(site-)?main|page|site|app|root|card(-\w+)?|item|tab-pane|section|block|box|list|items|clearfix|group|relative|fade|w-(row|container|dyn-\w+|layout-\w+)|e-con(-\w+)?|e-(flex|parent|child)|elementor(-(element|row|container|section|column|widget(-wrap|-container)?))?|wp-block-(group|columns?))$/;

/** Classes that say how an element looks, and not what it is. */
const STYLING =
  /^([dwhz]|col|row|flex|grid|justify|align|items|text|font|bg|img|border|rounded|shadow|overflow|position|max|min|is|has|no|list|aln|gtr|columns|uk|elementor-(section|column|top|inner))(-|$)|^align(wide|full|center)$|-\d+$/;

const SPACING = /^([mp][tblrxyse]?|g[xy]?|gap|space)-(n?\d|auto|px|sm|md|lg|xx?l)/;

/** Letters and digits mixed, hexadecimal, or letters that nobody could say: `a1b2c`, `fcdeab`, `kXpQwe`. */
function looksRandom(word: string): boolean {
  if (word.length < 4) return false;
  if ((/\d/.test(word) && /[a-z]/i.test(word)) || /^[a-f]{6,}$/.test(word)) return true;
  const humps = /[a-z]/.test(word) ? word.split(/(?=[A-Z])/) : [word];
  return /^[a-z]+$/i.test(word) && humps.some((hump) => hump.length < 2 || !/[aeiouy]/i.test(hump));
}

const isLasting = (name: string): boolean =>
  PLAIN.test(name) &&
  name.length <= LONGEST &&
  !GENERATED.some((pattern) => pattern.test(name)) &&
  !name.split(/[-_]/).some(looksRandom);

function costOf(name: string): number {
  if (COMMON.test(name)) return COST.common;
  if (SPACING.test(name)) return COST.spacing;
  return STYLING.test(name) ? COST.styling : COST.own;
}

/** Whether a class or an id picks out one kind of block, as `team` does and `row` does not. */
export const isTelling = (name: string): boolean =>
  costOf(name) === COST.own || GENERATED.some((pattern) => pattern.test(name));

/** The lasting names of an element, best first. The last is always its tag. */
export function namesOf(element: Element): Name[] {
  const id = element.getAttribute('id') ?? '';
  // An id that ends in a number is a counter, which moves when something is added above.
  const ids =
    isLasting(id) && !/\d$/.test(id)
      ? [{ text: `#${id}`, cost: COMMON.test(id) ? COST.common : COST.own }]
      : [];
  const classes = [...element.classList]
    .filter((name) => isLasting(name) && !PASSING.test(name))
    .map((name) => ({ text: `.${name}`, cost: costOf(name) }))
    .sort((a, b) => a.cost - b.cost);
  return [...ids, ...classes, { text: CSS.escape(element.localName), cost: COST.tag }];
}
