/** The signs that WordPress writes by name, in any of its languages, and the usual ones that authors type. */
const SIGNS = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\xa0',
    hellip: '…',
    ndash: '–',
    mdash: '—',
    lsquo: '‘',
    rsquo: '’',
    sbquo: '‚',
    ldquo: '“',
    rdquo: '”',
    bdquo: '„',
    laquo: '«',
    raquo: '»',
    prime: '′',
    Prime: '″',
    euro: '€',
    copy: '©',
    reg: '®',
    trade: '™',
    szlig: 'ß',
  }),
);

/** As combining marks, so that `&eacute;` is an `e` and an `acute`. */
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

const LAST_CODE_POINT = 0x10ffff;

/** HTML reads the numbers from 128 to 159 as Windows does, and not as control characters. */
const FIRST_WINDOWS_CODE = 128;
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characterNamed(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    if (code < 1 || code > LAST_CODE_POINT) return undefined;
    return WINDOWS_SIGNS[code - FIRST_WINDOWS_CODE] ?? String.fromCodePoint(code);
  }
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name.charAt(0) + accent).normalize() : SIGNS.get(name);
}

/**
 * Reads character references such as `&#8217;` and `&rsquo;`, and leaves an unknown one as it is written.
 * The browser's own parser knows them all, but Trusted Types forbid handing it a string.
 */
export const decodeEntities = (text: string): string =>
  text.replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, (written, name: string) => characterNamed(name) ?? written);
