import { warn } from '../../dom/warn.js';
import { MAX_ITEMS } from '../../model/numbers.js';
import { itemsFor } from '../shared/templates/template.js';
import { recordsOf } from './feed.js';
import { panelsOf } from './panels.js';
import { request } from './request.js';

export interface Source {
  url: string;
  /** With a template the reply is read as JSON, and without one as HTML. The reply has no say. */
  template: HTMLTemplateElement | undefined;
  path: string;
  isRetry: boolean;
}

/** What a decoder puts for bytes that are not of the charset that it was told. */
const UNREADABLE = '\ufffd';

function withinLimit<Entry>(entries: Entry[]): Entry[] {
  if (entries.length > MAX_ITEMS) throw Error(`the reply has more than ${MAX_ITEMS} items`);
  return entries;
}

/** The elements that a URL gives, not yet in the page. A failure's message names its cause. */
export async function fetchItems(
  container: Element,
  { url, template, path, isRetry }: Source,
  signal: AbortSignal,
): Promise<HTMLElement[]> {
  const reply = await request({ url, asHtml: !template, isRetry, signal });
  const text = typeof reply === 'string' ? reply : reply?.body.innerHTML;
  if (!text?.trim()) throw Error('the reply is empty');
  if (text.includes(UNREADABLE))
    warn(container, `${url} has letters that cannot be read. Save it as UTF-8, or declare its charset.`);
  return template
    ? itemsFor(container, template, withinLimit(recordsOf(text, path)))
    : withinLimit(panelsOf(container, reply as Document));
}
