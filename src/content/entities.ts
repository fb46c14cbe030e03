const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\xa0', hellip: '…' };
const LAST_CODE_POINT = 0x10ffff;

/** Reads the character references that WordPress writes, such as `&#8217;`. The result is still only text. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d+)|(amp|[lg]t|quot|nbsp|hellip));/g, (_, code: string, name?: string) =>
    name ? (NAMED[name] as string) : String.fromCodePoint(Math.min(Number(code), LAST_CODE_POINT)),
  );
