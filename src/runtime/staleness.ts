import { PROBE } from '../render/attributes.js';
import { isInCopy } from '../render/copies.js';
import type { Engine } from './engine.js';

/**
 * What a change in the page may have put out of date.
 * - `hiding`: only what the page hides, which a media query may change with the window's height.
 * - `height`: that of the row, or where and how it is drawn. `width`: that of the row or of the window.
 * - `styles`: a selector may match otherwise, through an ancestor's attribute or a form field.
 * - `postponed styles`: the same, but it can wait unless the row's size has changed.
 * - `list`: items have come, gone, or changed their order or size.
 * - `copies`: what the copies were made from.
 * - `everything`: options and marks too.
 */
export type Staleness =
  'hiding' | 'height' | 'width' | 'styles' | 'postponed styles' | 'list' | 'copies' | 'everything';

/** Pages animate `style` on every frame, and an outer carousel's marks mean nothing to this one. */
const IRRELEVANT_ABOVE = /^(style|data-freighter-)/;

function stalenessAbove(attribute: string): Staleness | undefined {
  if (IRRELEVANT_ABOVE.test(attribute)) return undefined;
  return attribute === 'lang' ? 'everything' : 'styles';
}

/** The declarations that animation libraries write, of properties that take no part in layout. */
const PAINT_DECLARATION =
  /(^|;)\s*(opacity|transform[\w-]*|translate|rotate|scale|filter|will-change)\s*:[^;]*/g;

/** The browser rewrites the author's spacing with the first change. */
const withoutPaint = (style: string | null): string =>
  (style ?? '').replace(PAINT_DECLARATION, '').replace(/[\s;]/g, '');

export const changesOnlyPaint = ({ target, attributeName, oldValue }: MutationRecord): boolean =>
  attributeName === 'style' &&
  withoutPaint(oldValue) === withoutPaint((target as Element).getAttribute('style'));

/** What a mutation in or above a carousel makes stale, if anything. */
export function stalenessAfter(
  { container, contents, settings, itemRenderer }: Engine,
  { target, attributeName, oldValue }: MutationRecord,
): Staleness | undefined {
  const { hasCopies } = itemRenderer;
  if (attributeName?.startsWith(PROBE)) return undefined;
  // Adding a class that is there already counts as a mutation, and some scripts do so at every scroll.
  const isRepeat = attributeName !== null && oldValue === (target as Element).getAttribute(attributeName);
  if (attributeName && !container.contains(target))
    return isRepeat ? undefined : stalenessAbove(attributeName);
  if (attributeName === 'class' && isRepeat) return undefined;
  // Scripts that decorate every new element would have us replace their copy for ever.
  if (hasCopies && isInCopy(target)) return undefined;

  const isHolder = (node: Node | null): boolean =>
    node === contents.rowElement || contents.wrappers.some((wrapper) => wrapper === node);
  if (target !== contents.rowElement && target.contains(contents.rowElement)) return 'everything';
  // A paragraph may be an editor's filler or hold several pictures, so what is in it matters too.
  if (isHolder(target.parentNode) && (attributeName || target.nodeName === 'P')) return 'everything';
  if (!attributeName && contents.blanks?.some((blank) => blank.contains(target))) return 'list';
  // Copies follow their items' contents, and a lone child or a selector may yet turn out to hold items.
  const looksDeep = hasCopies || contents.items.length < 2 || (settings.given.items && !attributeName);
  if (!isHolder(target) && !looksDeep) return undefined;
  return attributeName ? 'everything' : 'list';
}
