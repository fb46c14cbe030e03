/*! Freighter 1.2.0 | MIT */
const LIST = 'ul,ol,[role=list]';
/** Elements whose text is code. */
const CODE = 'script,style';
const ELEMENT_NODE = 1;
const isText = (node) => node.nodeType === node.TEXT_NODE;
/** Not `instanceof`, which fails for an element that another window made, as an editor does for its frame. */
const isElement = (value) => value?.nodeType === ELEMENT_NODE;
/** As opposed to SVG or MathML, which cannot be made inert. */
const isHtmlElement = (value) => isElement(value) && 'inert' in value;
const all = (parent, selector) => [
    ...parent.querySelectorAll(selector),
];
/** Like `all`, but `element` itself may be among them. */
const allFrom = (element, selector) => [
    ...(element.matches(selector) ? [element] : []),
    ...all(element, selector),
];
const rootOf = (node) => node.getRootNode();
/** For a node in a frame, that is not the window that this script runs in. */
const windowOf$1 = (node) => (node.ownerDocument ?? node).defaultView ?? window;
const isParsed = () => document.readyState !== 'loading';
/** Whether the parser has gone past a node's end. */
const isParsedPast = (node) => isParsed() || (node !== null && (node.nextSibling !== null || isParsedPast(node.parentNode)));
/** The parent element, or for the top of a shadow root its host. */
const parentOf = (node) => node.parentElement ?? node.parentNode?.host;
/** Every element above a node, nearest first, through shadow roots too. */
function ancestorsOf(node) {
    const parent = parentOf(node);
    return parent ? [parent, ...ancestorsOf(parent)] : [];
}
const isRendered = (element) => element.getClientRects().length > 0;
/** Sets an attribute, or removes it for `undefined`. An unchanged value is not written. */
function setAttribute(element, name, value) {
    if (value === undefined)
        element.removeAttribute(name);
    else if (element.getAttribute(name) !== value)
        element.setAttribute(name, value);
}
/** Sets or removes an attribute for the time of a measurement, and gives the way to put it back. */
function setForNow(element, name, value) {
    const before = element.getAttribute(name) ?? undefined;
    setAttribute(element, name, value);
    return () => setAttribute(element, name, before);
}
function setText(element, text) {
    if (element.textContent !== text)
        element.textContent = text;
}
/** An attribute's value that is there only under a condition. */
const when = (condition, value = '') => (condition ? value : undefined);
/** The words that are there, as one attribute value. */
const words = (...candidates) => candidates.filter(Boolean).join(' ');

/** Lists what we added to an element, so that a copy of its HTML can be cleaned. */
const ADDED = 'data-freighter-added';
/** On the elements that we made: `copy`, `controls` or `dialog`. */
const MADE = 'data-freighter-made';
const COPY = `[${MADE}=copy]`;
const TRACES = `[${ADDED}],[${MADE}]`;
/** On the element, and under a shared symbol, so that two builds on one page respect each other's work. */
const LEDGER = Symbol.for(ADDED);
const PRIVATE = /^(data|-)-freighter-/;
const BORROWED = /^(aria-|(inert|role|tabindex)$)/;
/** The `style` attribute as the author wrote it, and as the browser rewrites it on any change. */
const authorStyles = new WeakMap();
const isProperty = (name) => name.startsWith('--');
function read$1(element, name) {
    if (isProperty(name))
        return element.style.getPropertyValue(name) || undefined;
    return element.getAttribute(name) ?? undefined;
}
function writeProperty(element, name, value) {
    const { style } = element;
    if (value && !authorStyles.has(element))
        authorStyles.set(element, { written: read$1(element, 'style'), rewritten: style.cssText });
    style.setProperty(name, value ?? '');
    if (value)
        return;
    const original = authorStyles.get(element);
    if (read$1(element, 'style') === (original?.rewritten ?? '')) {
        setAttribute(element, 'style', original?.written);
        authorStyles.delete(element);
    }
}
function write(element, name, value) {
    if (isProperty(name))
        writeProperty(element, name, value);
    else
        setAttribute(element, name, value);
}
/** Whether an element's traces are ours, and not those of a copy of the page. */
const isLive = (element) => LEDGER in element;
/** Declares an element ours: never an item, and removed if it comes back in a copy of the page. */
function claim(element, kind) {
    element.setAttribute(MADE, kind);
    element[LEDGER] ??= new Set();
}
/** Takes our traces off an element that only looks like one we are working on. */
function scrub(element) {
    if (element.hasAttribute(MADE) && !isLive(element))
        element.remove();
    const added = element.getAttribute(ADDED);
    if (added === null)
        return;
    for (const name of added.split(' ')) {
        const isLeftOver = !element[LEDGER]?.has(name) && (PRIVATE.test(name) || BORROWED.test(name));
        if (isLeftOver)
            write(element, name, undefined);
    }
    if (!isLive(element))
        element.removeAttribute(ADDED);
}
/** Brings an element from the marks that were `written` to those `wanted`, and gives those that it could write. */
function reconcile(element, written, wanted) {
    if (!isLive(element))
        scrub(element);
    const ledger = (element[LEDGER] ??= new Set());
    const nowWritten = {};
    for (const name in { ...written, ...wanted }) {
        const value = wanted[name];
        if (value === undefined && !(name in written))
            continue;
        const current = read$1(element, name);
        // What the author gave, before we came or since, is theirs.
        const isOurs = current === undefined || current === written[name] || PRIVATE.test(name);
        if (isOurs && current !== value)
            write(element, name, value);
        if (isOurs && value !== undefined) {
            nowWritten[name] = value;
            ledger.add(name);
        }
        else if (name in written)
            ledger.delete(name);
    }
    setAttribute(element, ADDED, [...ledger].join(' ') || undefined);
    if (!ledger.size && !element.hasAttribute(MADE))
        delete element[LEDGER];
    return nowWritten;
}
function createMarker() {
    let marked = new Map();
    return (wishes = []) => {
        const before = marked;
        marked = new Map();
        for (const [element, wanted] of wishes) {
            const last = before.get(element);
            const written = last?.wanted === wanted ? last.written : reconcile(element, last?.written ?? {}, wanted);
            marked.set(element, { wanted, written });
        }
        for (const [element, { written }] of before)
            if (!marked.has(element))
                reconcile(element, written, {});
    };
}

var layerStyles = "[hidden]{display:none!important}slot{box-sizing:inherit;border-color:inherit;border-radius:inherit;background:inherit}.mount,.mount>div{display:contents}.measured{display:block;position:var(--freighter-position, absolute);z-index:var(--freighter-level);width:0;height:0}.measured>div{display:grid;position:absolute;grid-template:[freighter-view] 100% [freighter-end] / 100%;pointer-events:none}.layer{grid-area:freighter-view / 1 / freighter-end / -1;place-self:stretch;display:grid;grid-template:100% / 100%;place-items:center;contain:size;z-index:2;color:var(--freighter-text-color);pointer-events:none}.layer>*{grid-area:1 / 1;pointer-events:auto}.layer.faded{opacity:0}.layer.faded>*{pointer-events:none}@media print{.layer{display:none}}button{--size: var(--freighter-button-size, 40px);display:grid;place-items:center;box-sizing:border-box;width:var(--size);height:var(--size);margin:8px;padding:0;border:1px solid #0002;border-radius:99px;color:var(--freighter-button-color, #1b1f27);background:var(--freighter-button-background, #fffffff0);box-shadow:0 1px 6px #0004;font:inherit;cursor:pointer;touch-action:manipulation}button:hover{box-shadow:0 2px 10px #0006}button:focus-visible{outline:2px solid #000;box-shadow:0 0 0 4px #fff}button[aria-disabled]{border-color:#888a;color:var(--freighter-button-color, #888);background:var(--freighter-button-background, none);opacity:.7;cursor:default}button[aria-disabled]:not(:focus-visible){box-shadow:none}button[aria-disabled]:before{opacity:.6}button:before{content:\"\";box-sizing:border-box;width:11px;height:11px;border:solid;border-width:2px 2px 0 0;transform:rotate(var(--turn)) translate(-2px) rotate(45deg)}";

var rowStyles = "@property --freighter-place{syntax: \"*\"; inherits: false;}@layer freighter{@media screen{[data-freighter-row]{grid-template:var(--freighter-tracks) / minmax(0,1fr)!important;grid-auto-flow:row!important;grid-auto-rows:auto!important;gap:0!important;break-inside:avoid}[data-freighter-row]:not([hidden],dialog,[popover]){display:grid}[data-freighter-row]:before,[data-freighter-row]:after{all:unset!important}[data-freighter-row]:before{content:\"\"!important;grid-area:freighter-view / 1 / freighter-end / -1!important;place-self:stretch!important;anchor-name:var(--freighter-anchor)!important}[data-freighter-row~=fills]{box-sizing:border-box;width:-moz-available;width:-webkit-fill-available;min-width:0;margin-inline:0;padding-inline:0;place-items:normal!important}[data-freighter-row~=fills][data-freighter-row~=contained]{contain:inline-size}[data-freighter-row~=forced]:not([data-freighter-probe]){display:grid!important}[data-freighter-row~=clipped]{overflow:clip!important}[data-freighter-row~=clipped][data-freighter-row~=cut]{overflow-clip-margin:content-box}:is([data-freighter-holder],[data-freighter-probe-holder])>:not([data-freighter-cell],[data-freighter-holder=wrapper],[data-freighter-probe],[data-freighter-made]){display:none!important}[data-freighter-probe=boxless]{display:none!important}@supports not (width: -moz-available){[data-freighter-probe=alone]{content-visibility:hidden!important}}[data-freighter-holder=wrapper]:not([data-freighter-probe]){display:contents!important}[data-freighter-holder=wrapper]:not([data-freighter-probe]):before,[data-freighter-holder=wrapper]:not([data-freighter-probe]):after{content:none!important}[data-freighter-cell~=aside]{grid-area:auto / 1 / auto / -1!important;order:0!important}[data-freighter-cell~=item]{grid-area:freighter-view / 1 / span 1!important;position:relative!important;inset:auto!important;left:calc(var(--freighter-place) * var(--freighter-direction))!important;justify-self:start!important;margin:0!important;overflow-anchor:none!important}[data-freighter-cell~=item],[data-freighter-probe=whole]{transition-property:transform,translate,scale,rotate,opacity,filter,box-shadow,color,background,border-color!important}[data-freighter-cell~=item][data-freighter-cell~=parked]{inset:-500000px auto auto!important}[data-freighter-parked],[data-freighter-parked] *{scroll-margin-block:-500000px 500000px!important}[data-freighter-parked] [data-freighter-parked],[data-freighter-parked] [data-freighter-parked] *{scroll-margin-block:-1000000px 1000000px!important}[data-freighter-cell~=slice]{clip-path:var(--freighter-slice)}[data-freighter-made=controls]{all:unset!important;display:block!important}[data-freighter-made=controls][data-freighter-beside=measured]{display:contents!important}[data-freighter-made=controls][data-freighter-beside=anchor]{display:grid!important;grid-template:[freighter-view] 100% [freighter-end] / 100%!important;position:var(--freighter-position, absolute)!important;z-index:var(--freighter-level)!important;position-anchor:var(--freighter-anchor)!important;position-visibility:anchors-visible!important;inset:anchor(top) anchor(right) anchor(bottom) anchor(left)!important;pointer-events:none!important}[data-freighter-live]:focus:not(:focus-visible){outline:none!important}}@media print{[data-freighter-cell~=item]{translate:none!important;clip-path:none!important}[data-freighter-made]{display:none!important}}}";

let known = [];
/** The rest cost a page no parsing and no matching. */
const needed = new Set();
/** A sheet serves only the document whose window made it. */
const sheetsByDocument = new WeakMap();
/** Call before any carousel starts. Later styles win over earlier ones, whichever are needed first. */
function orderStyles(styles) {
    known = styles;
}
/** They take effect in a document when styles are next adopted there, and stay from then on. */
function needStyles(...owners) {
    for (const { styles } of owners)
        if (styles)
            needed.add(styles);
}
function fill(sheet, kind) {
    if (!sheet || sheet.filledWith === needed.size)
        return;
    const text = known.map((styles) => (needed.has(styles) ? styles[kind] : '')).join('');
    sheet.rules.replaceSync(kind === 'page' ? `${rowStyles}@layer freighter{@media screen{${text}}}` : layerStyles + text);
    sheet.filledWith = needed.size;
}
/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopt(root, kind) {
    const { adoptedStyleSheets } = root;
    const view = windowOf$1(root);
    const sheets = sheetsByDocument.get(view.document) ?? {};
    sheetsByDocument.set(view.document, sheets);
    const { rules } = (sheets[kind] ??= { rules: new view.CSSStyleSheet() });
    fill(sheets.page, 'page');
    fill(sheets.controls, 'controls');
    // A detached element is its own root, and has no sheets.
    if (adoptedStyleSheets?.includes(rules) === false)
        adoptedStyleSheets.push(rules);
}
const adoptPageStyles = (root) => adopt(root, 'page');
const adoptControlStyles = (root) => adopt(root, 'controls');

// The elements that we make for controls.
const PUBLIC_PROPERTIES = [
    '--freighter-button-size',
    '--freighter-button-color',
    '--freighter-button-background',
    '--freighter-arrow-icon',
    '--freighter-dot-size',
    '--freighter-dot-color',
    '--freighter-dot-current-color',
];
/** An element of ours for controls that stand outside a container. */
function createHost(near) {
    // It would lose its styles on moving to another document.
    const host = windowOf$1(near).document.createElement('freighter-controls');
    const shadow = host.attachShadow({ mode: 'open' });
    claim(host, 'controls');
    adoptControlStyles(shadow);
    return [host, shadow];
}
/** The value of a `part` attribute: each name with our prefix. */
const partNames = (...names) => words(...names).replace(/\S+/g, 'freighter-$&');
function addPart(parent, tag, part) {
    const element = document.createElement(tag);
    if (part)
        element.setAttribute('part', partNames(part));
    if (tag === 'button')
        element.setAttribute('type', 'button');
    parent.append(element);
    return element;
}
/** An arrow's usual size, and the room around it, in px, as in controls-layer.css. */
const ARROW_SIZE = 40;
const ARROW_MARGIN = 8;
/** The custom properties and the text colour that a child of `parent` lacks, and would have inherited inside the container. */
function missingProperties(parent, container) {
    const wanted = getComputedStyle(container);
    const inherited = getComputedStyle(parent ?? container);
    return [...PUBLIC_PROPERTIES, 'color'].map((name) => {
        const value = wanted.getPropertyValue(name);
        return [
            name === 'color' ? '--freighter-text-color' : name,
            value === inherited.getPropertyValue(name) ? '' : value,
        ];
    });
}
function setProperties({ style }, declarations) {
    for (const [name, value] of declarations)
        style.setProperty(name, value);
}

/** The nearest `lang`, through shadow roots too. */
function languageAround(element) {
    if (!element)
        return undefined;
    return (element.closest('[lang]')?.getAttribute('lang') ?? languageAround(rootOf(element).host));
}
/** A page that names no language is taken to be in English. */
const isEnglish = (language = '') => /^(en\b|$)/i.test(language);

// Our words, each marked with its language, so that a screen reader picks the right voice.
/** For one of our own elements. Those beside the container or in a dialog would not inherit its language. */
function markLanguage(element, { container, options }, key) {
    const around = languageAround(container);
    const isAsAround = options.isTranslated || key in options.givenLabels || isEnglish(around);
    setAttribute(element, 'lang', isAsAround ? around : 'en');
}
function setLabel(control, speaker, key) {
    setAttribute(control, 'aria-label', speaker.options.labels[key]);
    markLanguage(control, speaker, key);
}
/** Fills a live region with an item's title, if it has one, and then our words for its place. */
function sayPlace(region, speaker, place, item, title) {
    const lead = title ? `${title}, ` : '';
    if (region.textContent === lead + place)
        return;
    markLanguage(region, speaker, 'status');
    region.textContent = place;
    if (!lead)
        return;
    const authorsWords = document.createElement('span');
    setAttribute(authorsWords, 'lang', languageAround(item));
    authorsWords.append(lead);
    region.prepend(authorsWords);
}

// The attributes that carry our state to the stylesheets. Only `VISIBLE` and `CURRENT` are public.
const VISIBLE = 'data-freighter-visible';
const CURRENT = 'data-freighter-current';
/** On every running container, even while the page has its own layout. */
const LIVE = 'data-freighter-live';
/** On the element that is laid out as the row. Its words select styles. */
const ROW = 'data-freighter-row';
/** On what is displayed in the row. Its words select styles. */
const CELL = 'data-freighter-cell';
/** On the row and on wrappers, whose other children it hides. It never changes, which would restyle them all. */
const HOLDER = 'data-freighter-holder';
/** On a parked item, for rules about what it holds. With `CELL` in those, any change of word would restyle all of that. */
const PARKED = 'data-freighter-parked';
/** Lifts our `display` while the page's own is read. */
const PROBE = 'data-freighter-probe';
/** Later marks win, except that the words of `ROW` and of `CELL` add up. */
function mergeMarks(...sources) {
    const merged = {};
    for (const source of sources) {
        for (const name in source) {
            const value = source[name];
            if (value === undefined)
                continue;
            merged[name] = name === ROW || name === CELL ? words(merged[name], value) : value;
        }
    }
    return merged;
}

// What the author's elements are called, from their own words. Nothing here reads a style.
const HEADING$1 = 'h1,h2,h3,h4,h5,h6,[role=heading]';
/** What may stand between a heading and its carousel. */
const FILLER = `${CODE},template,link,br,hr,div:empty,p:empty`;
function spokenText(node) {
    if (!isElement(node))
        return node.nodeType === node.TEXT_NODE ? node.data : '';
    if (node.matches(`${CODE},noscript,[hidden],[aria-hidden=true]`))
        return '';
    const text = node.matches('img') ? node.alt : [...node.childNodes].map(spokenText).join('');
    return node.matches('span,a,b,i,em,strong') ? text : ` ${text} `;
}
/** An element's words, with those of its pictures. */
const textOf = (element) => element ? spokenText(element).replace(/\s+/g, ' ').trim() : '';
/** An item's heading, or else what its picture shows. */
const titleOf = (item) => textOf(allFrom(item, HEADING$1)[0]) || textOf(allFrom(item, 'img[alt]:not([alt=""])')[0]);
/** The heading just before an element or its wrappers. It may share a bar with something like a "View all" link. */
function headingBefore(element, container) {
    let before = element.previousElementSibling;
    while (before?.matches(FILLER))
        before = before.previousElementSibling;
    if (!before) {
        const parent = element.parentElement;
        const isWrapper = parent && (container.contains(parent) || parent.matches(`div:not([${LIVE}])`));
        return isWrapper ? headingBefore(parent, container) : null;
    }
    if (before.matches(HEADING$1))
        return before;
    const isBar = before.matches(`:is(div,header,hgroup):not([${LIVE}])`) && !before.querySelector(`p,li,img,[${LIVE}]`);
    return isBar ? before.querySelector(HEADING$1) : null;
}
/** The name that the author gave an element. `ourLabel` is the `aria-label` that we last asked for. */
function authorsNameOf(element, ourLabel) {
    const label = element.getAttribute('aria-label');
    const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
    return (ids
        .map((id) => textOf(rootOf(element).getElementById?.(id)))
        .join(' ')
        .trim() ||
        (label !== ourLabel && label) ||
        textOf(element.matches('figure') ? element.querySelector(':scope>figcaption') : null) ||
        element.title);
}

const MAX_ITEMS = 100_000;
const MAX_VISIBLE = 1000;
/** Lengths closer than this, in px, are equal: sums of fractional widths are never exact. */
const TOLERANCE = 0.05;
/** The same for places on the track, in slots. */
const PLACE_TOLERANCE = 1e-4;
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));
/** The remainder that is never negative. */
const modulo = (value, divisor) => ((value % divisor) + divisor) % divisor || 0;
/** The whole numbers from `first` up to, but not including, `end`. */
const range = (first, end) => Array.from({ length: end - first }, (_, offset) => first + offset);
const isNear$1 = (one, other, slack = TOLERANCE) => Math.abs(one - other) <= slack;

const WRAPPING_METHODS = ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind'];
/** `onLastPage` is how many items fit at the end of the list: more than `total` if there is room to spare. */
function courseOf(asked, total, onLastPage) {
    const method = asked === 'wrap-smart' && total < onLastPage ? 'wrap-simple' : asked;
    const isBelt = method === 'wrap-simple';
    return {
        method,
        total,
        lastPosition: Math.max(0, total - (isBelt ? 1 : onLastPage)),
        isRing: total > 0 && (isBelt || method === 'wrap-smart'),
    };
}
/** How many places the row slides, and which way, when asked to go `items` on from `position`. */
function distanceOf(course, position, items) {
    const { method, total, lastPosition, isRing } = course;
    if (isRing && method === 'wrap-simple')
        return items;
    if (method !== 'none' && position === (items > 0 ? lastPosition : 0)) {
        return Math.sign(items) * (isRing ? total - lastPosition : -lastPosition);
    }
    return clamp(position + items, 0, lastPosition) - position;
}
const pageCount = ({ method, lastPosition }, step) => (method === 'wrap-simple' ? Math.floor : Math.ceil)(lastPosition / step) + 1;
/** The latest page, counted from 0, that starts at or before `position`. */
const pageAt = (course, step, position) => position === course.lastPosition ? pageCount(course, step) - 1 : Math.floor(position / step);

const SPACE = '\\s\\u200b-\\u200f\\u2060';
const QUOTE = `"'\\u2018-\\u201f\\u2032\\u2033\\xab\\xbb`;
/** Matching the character before, which is put back, keeps a long run of these characters from being scanned again and again. */
const atEitherEnd = (characters) => RegExp(`^[${characters}]+|([^${characters}])[${characters}]+$`, 'g');
const OUTER_SPACES = atEitherEnd(SPACE);
const OUTER_QUOTES = atEitherEnd(SPACE + QUOTE);
const OPENING_QUOTE = RegExp(`^[${SPACE}]*[${QUOTE}]`);
const CLOSING_QUOTE = RegExp(`[${QUOTE}]$`);
const CURLY_DOUBLE_QUOTES = /[\u201c-\u201f\u2033]/g;
const CURLY_SINGLE_QUOTES = /[\u2018-\u201b\u2032]/g;
const SPACES_AND_DASHES = /[\s_\u2010-\u2015\u2212-]/g;
const PLACEHOLDER = /{(\w+)}/g;
const startsWithQuote = (text) => OPENING_QUOTE.test(text);
const endsWithQuote = (text) => CLOSING_QUOTE.test(text);
/** Removes the spaces and quotes that an editor leaves around a value. */
const trimQuotes = (text) => text.replace(OUTER_QUOTES, '$1');
/** As `trimQuotes`, for text that may well end in a quote of its own. */
const unquote = (text) => startsWithQuote(text) ? trimQuotes(text) : text.replace(OUTER_SPACES, '$1');
const straighten = (text) => text.replace(CURLY_DOUBLE_QUOTES, '"').replace(CURLY_SINGLE_QUOTES, "'");
/** One spelling for `Wrap_Smart`, `wrap–smart` and `wrapSmart`. */
const squash = (text) => trimQuotes(text).toLowerCase().replace(SPACES_AND_DASHES, '');
const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const isRecord = (value) => value !== null && typeof value === 'object';
/** Script and JSON give values of any type; they go through the same parsers as attributes do. */
const asText = (value) => (isRecord(value) ? JSON.stringify(value) : String(value));
/** Reads a JSON object, even one whose quotes an editor has curled. Throws if it is broken. */
function parseObject(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return JSON.parse(straighten(text).replace(/\s/g, ' '));
    }
}
/** Fills `{name}` with `values.name`. */
const fillIn = (text, values) => text.replace(PLACEHOLDER, (whole, name) => Object.hasOwn(values, name) ? String(values[name]) : whole);

function pagesOf({ row: { course, itemsPerSlot }, stride, position, }) {
    const step = stride / itemsPerSlot;
    return { page: pageAt(course, step, position / itemsPerSlot) + 1, pages: pageCount(course, step) };
}
function statusOf(carousel) {
    const { course, itemsPerSlot } = carousel.row;
    const total = carousel.items.length;
    const [start, end] = carousel.view;
    const firstSlot = course.isRing ? modulo(start, course.total) : Math.max(0, start);
    const lastSlot = course.isRing ? modulo(Math.min(end, start + course.total) - 1, course.total) : end - 1;
    return {
        first: Math.min(firstSlot * itemsPerSlot + 1, total),
        last: Math.min((lastSlot + 1) * itemsPerSlot, total),
        total,
        ...pagesOf(carousel),
    };
}
/** "4–6 of 9", or "4 of 9" for a single item. */
const statusText = (pattern, values) => fillIn(values.first === values.last ? pattern.replace(/{first}[^{]*{last}/, '{first}') : pattern, values);

var styles$c = "[aria-live]{width:1px;height:1px;contain:strict;clip-path:inset(50%);white-space:nowrap}";

/** Tells screen readers where a move leads, unless the carousel made it by itself. */
const announce = {
    styles: { controls: styles$c },
    start(carousel, scope) {
        const region = addPart(carousel.controls.layer, 'div');
        region.setAttribute('aria-live', 'polite');
        scope.onEnd(() => region.remove());
        return {
            onMove(cause) {
                if (cause === 'automatic' || cause === 'jump')
                    return region.replaceChildren();
                const status = statusOf(carousel);
                const { first, last } = status;
                // Across the seam, a range would run backwards.
                const place = statusText(carousel.options.labels.status, { ...status, last: Math.max(first, last) });
                const item = first === last ? carousel.shown[0] : undefined;
                sayPlace(region, carousel, place, item, item && titleOf(item));
            },
        };
    },
};

/** Such items open a dialog or select a picture, and `pressableItems` describes them. */
const hasPressableItems = ({ lightbox, thumbnailsFor }) => lightbox || thumbnailsFor !== '';
/** A list, a link or a picture keeps its own role, and so does whatever the author gave one. */
function describe$1(element, kind, label) {
    const given = element.getAttribute('role');
    const role = given ?? when(element.matches('div:not(dl>*),span,section'), 'group');
    const takesDescription = role
        ? /^(group|region|list(item)?)$/.test(role)
        : element.matches('ul,ol,li,article,figure');
    return takesDescription ? { role, 'aria-roledescription': kind, 'aria-label': label } : {};
}
/** "4 of 9". */
const placeOf = ({ options, items }, index) => statusText(options.labels.status, { first: index + 1, last: index + 1, total: items.length });
function describeSlide(carousel, item, index) {
    const { labels, givenLabels, isTranslated } = carousel.options;
    // Among the author's translations, no word is better than the English one.
    const kind = when(isTranslated || 'slide' in givenLabels || !givenLabels.carousel, labels.slide);
    return describe$1(item, kind, when(!item.matches('[aria-labelledby],figure'), placeOf(carousel, index)));
}

/** The roles and names of the W3C's carousel pattern. */
const aria = {
    start(carousel) {
        const { container, controls } = carousel;
        let ourName;
        /** Controls that stand beside the container say which carousel they move. */
        function nameControls(name) {
            const { layer } = controls;
            setAttribute(layer, 'role', when(carousel.canMove, 'group'));
            setAttribute(layer, 'aria-label', when(carousel.canMove, name));
            setAttribute(layer, 'lang', languageAround(container));
        }
        return {
            containerMarks() {
                const { labels, givenLabels } = carousel.options;
                const authorsName = authorsNameOf(container, ourName);
                const name = authorsName ||
                    givenLabels.carousel ||
                    textOf(headingBefore(carousel.items[0] ?? container, container)) ||
                    labels.carousel;
                ourName = when(!authorsName, name);
                if (controls.sibling)
                    nameControls(name);
                // A grid that the page lays out, with all in view, is no carousel to anyone.
                if (carousel.row.isLeftToPage)
                    return {};
                const isRepeated = name.toLowerCase().includes(labels.carousel.toLowerCase());
                return describe$1(container, when(!isRepeated, labels.carousel), ourName);
            },
            itemMarks: (item, index) => carousel.row.isLeftToPage || hasPressableItems(carousel.options)
                ? {}
                : describeSlide(carousel, item, index),
        };
    },
};

function listen(target, type, listener, options) {
    target.addEventListener(type, listener, options);
}
const onAbort = (signal, cleanUp) => listen(signal, 'abort', cleanUp);
/** The element that an event began at, even inside a shadow root. */
const originOf = (event) => event.composedPath()[0];
/** The elements that an event has passed through on its way to the listener. */
function pathInside(event) {
    const path = event.composedPath();
    const listenerAt = path.findIndex((target) => target === event.currentTarget);
    return path.slice(0, listenerAt).filter(isElement);
}
/** Keeps an event from doing anything else. */
function swallow(event) {
    event.preventDefault();
    event.stopPropagation();
}
const hasModifier = ({ altKey, ctrlKey, metaKey, shiftKey }) => altKey || ctrlKey || metaKey || shiftKey;
const isActivationKey = ({ key }) => key === 'Enter' || key === ' ';

// One observer of each kind serves every carousel, since the browser visits each observer in every frame.
function share(create, options) {
    const listeners = new Map();
    let observer;
    function deliver(entries) {
        const batches = new Map();
        for (const entry of entries)
            for (const listener of listeners.get(entry.target) ?? [])
                batches.set(listener, [...(batches.get(listener) ?? []), entry]);
        for (const [listener, batch] of batches)
            listener(batch);
    }
    return {
        add(element, listener) {
            observer ??= create(deliver);
            const others = listeners.get(element);
            // Only an element that is observed afresh has its present state reported.
            if (others)
                observer.unobserve(element);
            observer.observe(element, options);
            listeners.set(element, (others ?? new Set()).add(listener));
        },
        remove(element, listener) {
            const remaining = listeners.get(element);
            if (!remaining?.delete(listener) || remaining.size)
                return;
            listeners.delete(element);
            if (listeners.size)
                observer?.unobserve(element);
            else
                observer?.disconnect();
        },
    };
}
const contentSizes = share((deliver) => new ResizeObserver(deliver));
const outerSizes = share((deliver) => new ResizeObserver(deliver), {
    box: 'border-box',
});
const onScreen = share((deliver) => new IntersectionObserver(deliver));
/** Within half a screen, so that a scroll seldom shows an element before it has been reported. */
const nearScreen = share((deliver) => new IntersectionObserver(deliver, { rootMargin: '50%' }));

/** Whether an element is in a state to hold the focus. */
const isUsable = (element) => isRendered(element) && !element.closest('[inert]');
function watchOnScreen(element, scope, onChange, observer = onScreen) {
    const hear = (entries) => scope.attempt(() => onChange(Boolean(entries.at(-1)?.isIntersecting)));
    observer.add(element, hear);
    scope.onEnd(() => observer.remove(element, hear));
}

/** When what has the focus is hidden, removed or moves out of view, it goes to an item in view. */
const keepFocus = {
    // The others may hide what has the focus.
    precedence: 'last',
    start(carousel, scope) {
        const { container, controls } = carousel;
        const mark = scope.createMarker();
        let focused;
        function noteFocus(event) {
            focused = originOf(event);
        }
        function noteBlur(event) {
            const left = originOf(event);
            // Chromium also sends this just before it removes an element, so look again afterwards.
            queueMicrotask(() => {
                if (focused === left && isUsable(left) && !left.matches(':focus'))
                    focused = undefined;
            });
        }
        // Ahead of the other features, whose answer to the same event would find the focus lost.
        const first = { capture: true };
        scope.listenInside('focusin', noteFocus, first);
        scope.listenInside('focusout', noteBlur, first);
        // Focus that moves within a shadow root is not heard outside it.
        scope.listen(controls.layer, 'focusin', noteFocus, first);
        function handOn(lost) {
            const heir = isUsable(lost) ? lost : (carousel.shown[0] ?? container);
            // -1 on a shadow host would take its contents out of the tab order.
            if (heir !== lost)
                mark([[heir, { tabindex: when(heir.tabIndex < 0, heir.shadowRoot ? '0' : '-1') }]]);
            heir.focus({ preventScroll: true });
        }
        return {
            onChange() {
                const active = rootOf(container).activeElement;
                // No event tells of focus that goes into a frame.
                if (active?.localName === 'iframe' && container.contains(active))
                    focused = isUsable(active) ? undefined : active;
                if (!focused)
                    return mark();
                // Asking whether it is displayed forces a layout, which can wait until a move has ended.
                const isKept = carousel.isMoving ? !focused.closest('[inert],[hidden]') : isUsable(focused);
                if (isKept && focused.matches(':focus'))
                    return;
                const isElsewhere = active && active !== document.body && active !== controls.sibling && !container.contains(active);
                const isOnlyInBackground = !document.hasFocus() && isUsable(focused);
                if (!isElsewhere && !isOnlyInBackground)
                    handOn(focused);
            },
        };
    },
};

const accessibility = {
    name: 'accessibility',
    features: [aria, announce, keepFocus],
};

var styles$b = "[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own]):not([data-freighter-visible]),[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own])[data-freighter-unsettled]{box-sizing:border-box!important;height:0!important;min-height:100%!important;overflow:clip!important}:is([data-freighter-cell~=adaptive]:not([data-freighter-cell~=own]):not([data-freighter-visible]),[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own])[data-freighter-unsettled]):where(img,video){object-fit:cover}[data-freighter-cell~=adaptive][data-freighter-cell~=own]:not([data-freighter-visible]){align-self:start!important;margin-bottom:-100000px!important}";

const UNSETTLED = { 'data-freighter-unsettled': '' };
/** With adaptive height, the row changes height in step with a move, and keeps its height while it is held. */
const heightInMotion = {
    isUsed: (options) => options.adaptiveHeight,
    start(carousel, scope) {
        const mark = scope.createMarker();
        const heightNow = () => getComputedStyle(carousel.contents.rowElement).height;
        let animation;
        let timing;
        /** The items are in their new places before anyone hears of a move, so the old height must be known already. */
        let restingHeight = 'auto';
        let startHeight = restingHeight;
        function stop() {
            animation?.cancel();
            animation = undefined;
            mark();
        }
        scope.onEnd(stop);
        function follow() {
            const { motion, contents, row, placed } = carousel;
            const newTiming = motion.kind === 'sliding' ? motion.timing : undefined;
            // The same move, after an edit: it goes on towards what may be another height.
            const elapsed = newTiming && newTiming === timing ? animation?.currentTime : undefined;
            timing = newTiming;
            if (!carousel.isMoving || row.isLeftToPage)
                return stop();
            if (elapsed === undefined)
                startHeight = animation ? heightNow() : restingHeight;
            stop();
            if (timing)
                restingHeight = heightNow();
            const height = [startHeight, timing ? restingHeight : startHeight];
            animation = contents.rowElement.animate({ height }, { ...timing, fill: 'both' });
            if (elapsed)
                animation.currentTime = elapsed;
            mark(placed.map(({ element }) => [element, UNSETTLED]));
        }
        return {
            measure() {
                if (!animation)
                    restingHeight = heightNow();
            },
            onChange({ motion, view }) {
                if (motion || view)
                    follow();
            },
        };
    },
};

/** The row is as high as the tallest item in view. The `heightInMotion` feature eases the change. */
const layout$g = {
    precedence: 'late',
    styles: { page: styles$b },
    isUsed: (options) => options.adaptiveHeight,
    refineShape: (shape) => ({
        ...shape,
        itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'adaptive' }),
    }),
};
const adaptiveHeight$1 = {
    name: 'adaptiveHeight',
    layouts: [layout$g],
    features: [heightInMotion],
};

const INSTANT = { duration: 0 };
let reducedMotion;
const prefersReducedMotion = () => (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)'));
/** The timing of a move. One that takes over from another does not wait. */
function timingOf(options, cause, isMoving) {
    if (cause === 'jump')
        return INSTANT;
    return {
        duration: prefersReducedMotion().matches ? 0 : options.transitionDuration,
        delay: isMoving ? 0 : options.transitionDelay,
        // A flick already has speed, which an easing that starts slowly would throw away.
        easing: cause === 'release' ? 'ease-out' : options.transitionTimingFunction,
    };
}
const takesTime = ({ duration, delay = 0 }) => duration + delay > 0;

const playbacks = new WeakMap();
/** The wait that each carousel's current item asks for, in ms. */
const ownIntervals = new WeakMap();
/** The wait for the next automatic move, while one is under way. Each wait is a new object. */
const waits = new WeakMap();
function playbackOf(carousel) {
    const playback = playbacks.get(carousel) ?? { isPaused: prefersReducedMotion().matches, holds: new Set() };
    playbacks.set(carousel, playback);
    return playback;
}
const movesByItself = ({ autoScroll, marquee }) => autoScroll || marquee > 0;
const isSwitchedOn = (carousel) => movesByItself(carousel.options) && !playbackOf(carousel).isPaused;
function isPlaying(carousel) {
    const holdsBack = (reason) => reason !== 'hover' || carousel.options.autoScrollPauseOnHover;
    return (isSwitchedOn(carousel) &&
        carousel.isReady &&
        !document.hidden &&
        ![...playbackOf(carousel).holds].some(holdsBack));
}
const directionOf = ({ options }) => options.autoScrollDirection === 'left' ? -1 : 1;
/** Whether it is playing, and neither being dragged nor at its end. */
const isAdvancing = (carousel) => isPlaying(carousel) && carousel.motion.kind !== 'held' && carousel.movement.canStep(directionOf(carousel));
const intervalOf$1 = (carousel) => ownIntervals.get(carousel) ?? carousel.options.autoScrollInterval;
const toggleLabel = (carousel) => carousel.options.labels[isSwitchedOn(carousel) ? 'pause' : 'play'];
function hold(carousel, reason, isHeld) {
    const { holds } = playbackOf(carousel);
    if (holds.has(reason) === isHeld)
        return;
    if (isHeld)
        holds.add(reason);
    else
        holds.delete(reason);
    if (carousel.isReady && movesByItself(carousel.options))
        carousel.shareChange();
}
/** Forgets holds whose end nobody is listening for. */
function dropHolds(carousel, ...reasons) {
    for (const reason of reasons)
        playbackOf(carousel).holds.delete(reason);
}
function setPlaying(carousel, plays) {
    playbackOf(carousel).isPaused = !plays;
    if (plays) {
        // Whoever presses Play has the focus or the mouse inside, and means it.
        dropHolds(carousel, 'focus', 'hover');
        if (!movesByItself(carousel.options))
            carousel.configure({ autoScroll: true });
    }
    carousel.shareChange();
}
const togglePlaying = (carousel) => setPlaying(carousel, !isSwitchedOn(carousel));

var styles$a = "[part~=freighter-previous]{justify-self:start}[part~=freighter-next]{justify-self:end}[part$=-previous]{--turn: calc(var(--forward) + 180deg)}[part$=-next]{--turn: var(--forward)}:is([part$=-previous],[part$=-next]):before{grid-area:1 / 1;border-style:var(--freighter-arrow-icon, solid)}:is([part$=-previous],[part$=-next]):after{content:\"\";grid-area:1 / 1;width:50%;height:50%;background:currentcolor;-webkit-mask:var(--freighter-arrow-icon, linear-gradient(#0000, #0000)) center / contain no-repeat;mask:var(--freighter-arrow-icon, linear-gradient(#0000, #0000)) center / contain no-repeat;rotate:var(--turn)}@media(forced-colors:active){:is([part$=-previous],[part$=-next]):after{background:ButtonText}}:is([part$=-previous],[part$=-next])[aria-disabled]:after{opacity:.6}";

const ARROWS$1 = [
    { name: 'previous', direction: -1 },
    { name: 'next', direction: 1 },
];
function hasArrows(carousel) {
    const { options, items } = carousel;
    // A paused marquee has no other way to the rest of its items.
    const isStuck = options.marquee > 0 && !isSwitchedOn(carousel) && items.length > carousel.detail.visible;
    return carousel.canMove && ((options.scrollable && options.buttons) || isStuck);
}
/** Previous and Next. They are always there, if hidden, which keeps their place in the tab order. */
const buttons = {
    // Other controls restyle them.
    precedence: 'first',
    styles: { controls: styles$a },
    start(carousel, scope) {
        const made = ARROWS$1.map(({ name, direction }) => {
            const button = carousel.controls.add('button', `button ${name}`, 'normal');
            scope.listen(button, 'click', () => carousel.movement.step(direction, 'visitor'));
            scope.onEnd(() => button.remove());
            return { name, direction, button };
        });
        return {
            onChange({ view, shared, page }) {
                if (!view && !shared)
                    return;
                for (const { name, direction, button } of made) {
                    button.toggleAttribute('hidden', !hasArrows(carousel));
                    if (page)
                        setLabel(button, carousel, name);
                    // Not `disabled`, which would drop the focus.
                    setAttribute(button, 'aria-disabled', when(!carousel.movement.canStep(direction), 'true'));
                }
            },
        };
    },
};

/** The px in a CSS length, or 0 for a keyword such as `auto`. */
const pixels = (length) => parseFloat(length) || 0;
const boxOf = (element) => element.getBoundingClientRect();
/** From an element's outer edge to its content. */
const edgeOf = (style, side) => pixels(style[`padding${side}`]) + pixels(style[`border${side}Width`]);
/** With its fractions, and without an ancestor's scale. */
function contentWidthOf(element, style = getComputedStyle(element)) {
    if (!isRendered(element))
        return 0;
    const edges = style.boxSizing === 'border-box' ? edgeOf(style, 'Left') + edgeOf(style, 'Right') : 0;
    return style.width === 'auto' ? element.offsetWidth : pixels(style.width) - edges;
}
/** How many px on the screen one of the element's own takes, under a scaled or zoomed ancestor. */
function scaleOf(element) {
    const { width } = element.getBoundingClientRect();
    // The offset width is rounded, which is no scale.
    return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}

var controls$d = ".layer.crowded{grid-template-columns:minmax(0,1fr) repeat(4,auto)}.layer.crowded>*{grid-column:1 / -1}.layer.crowded>[part~=freighter-next]{grid-column:3}.layer.crowded>[part~=freighter-pause]{grid-column:2;align-self:center;margin-inline:0}.layer.crowded>[part~=freighter-pause].stays{grid-column:5;align-self:end;margin-inline:0 8px}";

const controlsOf = ({ controls: { layer } }) => all(layer, ':scope>button,[part=freighter-dots]').filter(isRendered);
const overlap$1 = (one, other) => one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
/** Lines the controls up where they would lie on each other: in a low or narrow row, or as the page has styled them. */
const keepApart = {
    precedence: 'late',
    styles: { controls: controls$d },
    isUsed: (options) => options.vertical || options.dotsPlace === 'over' || movesByItself(options),
    start(carousel, scope) {
        const { layer } = carousel.controls;
        let frame = 0;
        scope.onEnd(() => {
            cancelAnimationFrame(frame);
            layer.classList.remove('crowded');
        });
        function arrange() {
            layer.classList.remove('crowded');
            if (carousel.controls.isBelow)
                return;
            const boxes = controlsOf(carousel).map(boxOf);
            const isCrowded = boxes.some((one) => boxes.some((other) => one !== other && overlap$1(one, other)));
            layer.classList.toggle('crowded', isCrowded);
            layer.classList.toggle('narrow', carousel.box.width < carousel.box.viewHeight);
        }
        return {
            onChange({ options, items, size, page, shared }) {
                if (!options && !items && !size && !page && !shared)
                    return;
                // The controls are not drawn yet, and the frame's own layout can serve.
                cancelAnimationFrame(frame);
                frame = requestAnimationFrame(() => scope.attempt(arrange));
            },
        };
    },
};

var controls$c = ":host(freighter-controls) .layer{z-index:var(--list-level, 0)}:host([data-freighter-isolated]) .layer{z-index:2147483647}";

var page$h = "[data-freighter-isolated]:not([data-freighter-reaching]){isolation:isolate}";

/** A carousel is a stacking context, with its controls on top. The plugin `layers` makes the exceptions. */
const stacking = {
    styles: { page: page$h, controls: controls$c },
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
                if (isReadAnew && sibling)
                    layer.style.setProperty('--list-level', listLevel);
            },
        };
    },
};

const arrows = { name: 'arrows', features: [buttons, keepApart, stacking] };

/** An element keeps its warnings under this key, where the finder reads them. */
const WARNINGS = Symbol.for('freighter.warnings');
/** The element as an author would search for it: `div#gallery` or `ul.products`. */
function describe({ localName, id, classList: [firstClass] }) {
    if (id)
        return `${localName}#${id}`;
    return firstClass ? `${localName}.${firstClass}` : localName;
}
/** Tells the author, once for each element and message. */
function warn(element, message) {
    const messages = (element[WARNINGS] ??= new Set());
    if (!messages.has(message))
        console.warn(`Freighter: ${describe(element)}: ${message}`, element);
    messages.add(message);
}

/** Up to this many items are all displayed, which keeps the height steady. */
const SHORT_LIST = 48;
/** With more than this many, not every item is asked whether the page hides it. */
const LONG_LIST = 200;
/** Changing more elements than this at once meets steps that take a browser quadratic time. */
const CROWD = 1500;

// Computed style cannot tell our `display` from the page's, so a probe lifts ours while an element is read.
/**
 * Hides the children that are not read, as `HOLDER` does. Any change to an attribute with such a rule restyles all
 * that the element holds, so this is no value of `PROBE`.
 */
const PROBED_HOLDER = `${PROBE}-holder`;
const probed = new Set();
function probe(element, kind) {
    element.setAttribute(PROBE, kind);
    element.toggleAttribute(PROBED_HOLDER, kind === 'holder' && !element.hasAttribute(HOLDER));
    probed.add(element);
}
/** Items and asides have no `display` of ours to lift. */
function probeUnlessCell(element, kind = 'alone') {
    if (!element.hasAttribute(CELL) && !probed.has(element))
        probe(element, kind);
}
function extendProbeToChildren(element) {
    if (element.getAttribute(PROBE) === 'alone')
        probe(element, 'holder');
}
/** Probes the children of a short list, however it is wrapped, so that all carousels are read in one style pass. */
function probeAhead(parent) {
    const { children } = parent;
    if (children.length > SHORT_LIST)
        return;
    extendProbeToChildren(parent);
    for (const child of children)
        probeUnlessCell(child);
    const [only, second] = children;
    if (only && !second && parent.querySelector(LIST))
        probeAhead(only);
}
/** Left until every carousel has read what it needs, so that styles are worked out once. */
function endProbes() {
    for (const element of probed) {
        element.removeAttribute(PROBE);
        element.removeAttribute(PROBED_HOLDER);
    }
    probed.clear();
}
const isHidden = (element) => element.hasAttribute('hidden') || getComputedStyle(element).display === 'none';
/** Throws away what the browser laid out before we came, all in one go. */
function discardBoxes(element) {
    probe(element, 'boxless');
    isHidden(element);
}
/** What the page's CSS can tell elements apart by, as far as hiding them goes in a long list. */
function likenessOf(element) {
    const style = element.getAttribute('style') ?? '';
    const display = style.includes('display') ? style : '';
    return `${element.localName} ${element.getAttribute('class')} ${element.hasAttribute('hidden')} ${display}`;
}
/** Those of some siblings that the page hides. */
function hiddenAmong(elements, { isLong, knownShown, hidingSamples }) {
    const samples = new Map(knownShown && [[likenessOf(knownShown), knownShown]]);
    const sampleFor = elements.map((element) => {
        const likeness = isLong ? likenessOf(element) : element;
        const sample = samples.get(likeness) ?? element;
        samples.set(likeness, sample);
        return sample;
    });
    const unknown = [...samples.values()].filter((sample) => sample !== knownShown);
    const parent = unknown[0]?.parentElement;
    if (parent && unknown.length > CROWD)
        probe(parent, 'boxless');
    for (const sample of unknown)
        probeUnlessCell(sample);
    for (const sample of unknown)
        hidingSamples.set(sample, isHidden(sample));
    return new Set(elements.filter((_, index) => hidingSamples.get(sampleFor[index])));
}
function hasHidingChanged(hidingSamples) {
    for (const [sample, wasHidden] of hidingSamples)
        if (isHidden(sample) !== wasHidden)
            return true;
    return false;
}

const PHASES = [
    { write: (update) => update.prepare() },
    { read: (update) => update.findItems() },
    { before: endProbes, write: (update) => update.arrangeOrBeginMeasuring() },
    { read: (update) => update.readMeasurement() },
    { before: endProbes, write: (update) => update.arrangeMeasured() },
    { read: (update) => update.measure() },
    { write: (update) => update.refit() },
    { read: (update) => update.inspect() },
    { write: (update) => update.publish() },
    // The features may have changed the row's height.
    { read: (update) => update.readControlsPlace() },
    { write: (update) => update.placeControls() },
];

/** How many rounds of updates one task may have, how many in a row that find nothing new, and for how many ms. */
const MOST_ROUNDS = 300;
const MOST_IDLE_ROUNDS = 8;
const LONGEST_RUN = 110;
/** However slow the page, a script may answer our update once, and carousels each other a few times. */
const LEAST_ROUNDS_WITH_SCRIPT = 2;
const LEAST_ROUNDS = 6;
/** An answer comes within this many microtasks. What comes later has a cause of its own. */
const LONGEST_SILENCE = 200;
/** How many updates in a row a script may ask for, each after yielding, that find nothing new. */
const MOST_IDLE_REQUESTS = 16;
/** Tells an endless exchange from a page that is only busy or slow. */
class RoundCounter {
    constructor() {
        /** In this task. */
        this.rounds = 0;
        this.idleRounds = 0;
        this.idleRequests = 0;
        this.hasYielded = true;
        /** The microtasks that are left for an answer to the last round of a trial. */
        this.silenceLeft = 0;
        this.isAlwaysAnswered = true;
    }
    /** Whether each round, since one that we began in a frame of our own, has been set off by the one before. */
    get isOnTrial() {
        return this.silenceLeft > 0;
    }
    beginTrial() {
        this.reset();
        this.isAlwaysAnswered = true;
        this.silenceLeft = LONGEST_SILENCE;
        const countDown = () => {
            if (--this.silenceLeft > 0)
                queueMicrotask(countDown);
        };
        queueMicrotask(countDown);
    }
    noteNews() {
        this.idleRounds = this.idleRequests = 0;
    }
    /** Counts a round, if it may run. `isAnswer`: the page has made a change since the last one. */
    allowsRound(isAnswer) {
        if (this.rounds)
            this.isAlwaysAnswered &&= isAnswer;
        const leastOnTrial = this.isAlwaysAnswered ? LEAST_ROUNDS_WITH_SCRIPT : LEAST_ROUNDS;
        const isWithinLimits = this.hasTime() && this.rounds < MOST_ROUNDS && this.idleRounds < MOST_IDLE_ROUNDS;
        if (!isWithinLimits && this.rounds >= (this.isOnTrial ? leastOnTrial : 1))
            return false;
        this.rounds++;
        this.idleRounds++;
        if (this.isOnTrial)
            this.silenceLeft = LONGEST_SILENCE;
        return true;
    }
    /** The same for an update that a script asks for, which it might do in each of its answers. */
    allowsRequest() {
        if (this.hasYielded) {
            this.idleRequests++;
            this.hasYielded = false;
            queueMicrotask(() => (this.hasYielded = true));
        }
        return this.hasTime() || this.idleRequests <= MOST_IDLE_REQUESTS;
    }
    hasTime() {
        if (this.startedAt === undefined) {
            this.startedAt = performance.now();
            setTimeout(() => this.reset());
        }
        return performance.now() - this.startedAt < LONGEST_RUN;
    }
    reset() {
        this.rounds = 0;
        this.startedAt = undefined;
        this.noteNews();
    }
}

/** On `window`, so that any build takes the starter's styles off a container before it lays that out. */
const RELEASE_HOLD = /* @__PURE__ */ Symbol.for('freighter.release');
function releaseHold(container) {
    window[RELEASE_HOLD]?.(container);
}
let gate;
const gateFor = (engine) => engine.isNew && !engine.isUsedByScript ? gate : undefined;
const mayUpdate = (engine) => gateFor(engine)?.mayStartNow(engine) ?? true;
const holdAgain = (engine, rowElement) => gateFor(engine)?.holdAgain(engine, rowElement) ?? false;

const isSameList = (one, other) => one.length === other.length && one.every((item, index) => item === other[index]);
/**
 * Where the first visible item is after the list is edited: it stays first, or else its successor does.
 * There is no answer if none of the items is left.
 */
function followPosition(before, after, position) {
    const index = after.indexOf(before[position]);
    if (index >= 0)
        return index;
    const kept = new Set(after);
    const successor = before.slice(position).find((item) => kept.has(item));
    if (successor)
        return after.indexOf(successor);
    const predecessor = before.findLast((item) => kept.has(item));
    return predecessor === undefined ? undefined : after.indexOf(predecessor) + 1;
}

/** The longest wait that a timer can hold. */
const MAX_TIME = 2 ** 31 - 1;
const MAX_LENGTH = 100_000;
const boolean = {
    isSwitch: true,
    canVary: true,
    parse(text) {
        const word = squash(text);
        if (/^(true|yes|on|1)$/.test(word))
            return true;
        if (/^(false|no|off|0)$/.test(word))
            return false;
        return undefined;
    },
};
/** `prefix` may be left out: `smart` is `wrap-smart`. */
const choice = (choices, prefix = '', synonym) => ({
    choices,
    canVary: true,
    parse(text) {
        const spellings = [squash(text), prefix + squash(text)];
        return choices.find((name) => spellings.includes(squash(name))) ?? synonym?.(text);
    },
});
const DIGITS_AND_UNIT = /^\+?(\d+(?:[.,]\d*)?|[.,]\d+)\s*([a-z/]*)$/;
/** 1,500 is one and a half in Berlin and fifteen hundred in Boston. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;
/** `scaleOf` gives what one of a unit is worth, or NaN for a unit that does not belong. */
const number = (least, most, scaleOf = () => NaN) => ({
    canVary: true,
    parse(text) {
        const [, digits, unit] = DIGITS_AND_UNIT.exec(trimQuotes(text).toLowerCase()) ?? [];
        if (!digits || AMBIGUOUS_COMMA.test(digits))
            return undefined;
        const value = Number(digits.replace(',', '.')) * (unit ? scaleOf(unit) : 1);
        return value >= least && value <= most ? value : undefined;
    },
});
const fractional = (most) => ({ ...number(1, most), most });
function whole(most) {
    const kind = number(1, most ?? Infinity);
    return {
        ...kind,
        most,
        isWhole: true,
        parse(text) {
            const value = kind.parse(text);
            return Number.isSafeInteger(value) ? value : undefined;
        },
    };
}
function pixelsIn(unit) {
    if (unit === 'rem')
        return parseFloat(getComputedStyle(document.documentElement).fontSize);
    return unit === 'px' ? 1 : NaN;
}
function millisecondsIn(unit) {
    if (unit === 's')
        return 1000;
    return unit === 'ms' ? 1 : NaN;
}
const length = number(0, MAX_LENGTH, pixelsIn);
const speed = number(0, MAX_LENGTH, (unit) => pixelsIn(unit.replace('/s', '')));
const time = number(0, MAX_TIME, millisecondsIn);
const size$1 = {
    canVary: true,
    parse: (text) => (squash(text) === 'auto' ? 'auto' : length.parse(text) || undefined),
};
/** A number that can also be switched on, which gives `usual`, or off, which gives 0. */
const switchable = (kind, usual) => ({
    ...boolean,
    amount: kind,
    parse(text) {
        const value = kind.parse(text);
        const isOn = boolean.parse(text);
        if (value !== undefined || isOn === undefined)
            return value;
        return isOn ? usual : 0;
    },
});
const plainText = { parse: (text) => text };
const textIn = (syntax) => ({
    parse: (text) => text,
    syntax,
});
const selector = {
    parse(text) {
        const complete = straighten(text).replace(/^>/, ':scope >');
        // An unclosed bracket is forgiven at the very end, so something must follow it.
        new DocumentFragment().querySelector(`${complete},a`);
        return complete;
    },
};

/** The least width of the window, in px, that each name stands for. */
const DEVICE_WIDTHS = { tablet: 768, desktop: 1024 };
const isBreakpoints = (value) => Array.isArray(value);
const isOfWindow = ({ threshold }) => typeof threshold === 'string';
const isOfContainer = (step) => !isOfWindow(step);
const pixelsOf = ({ threshold }) => typeof threshold === 'string' ? DEVICE_WIDTHS[threshold] : threshold;
/**
 * The widest named width that the window has reached, or 0. A media query is asked because `innerWidth` is
 * rounded, and on a phone grows with a page that overflows.
 */
const windowWidth = (view) => Object.values(DEVICE_WIDTHS).findLast((width) => view.matchMedia(`(min-width:${width}px)`).matches) ?? 0;
/** The value in force, or `undefined` below the first breakpoint. */
const valueAt = (steps, widths) => steps.findLast((step) => (isOfWindow(step) ? widths.window : widths.container) >= pixelsOf(step))?.value;
/** Gives `undefined` if the width or the value could not be read. */
function stepOf(width, value) {
    const name = squash(width);
    const threshold = name === 'tablet' || name === 'desktop' ? name : length.parse(width);
    return threshold === undefined || value === undefined ? undefined : { threshold, value };
}
/** Sorts the chosen steps among themselves, and leaves the others in their places. */
function sortAmong(steps, isChosen) {
    const falling = steps
        .filter(isChosen)
        .sort((first, second) => pixelsOf(first) - pixelsOf(second))
        .reverse();
    return steps.map((step) => (isChosen(step) ? (falling.pop() ?? step) : step));
}
/** Lays the steps of one element's classes over a weaker value. Editors reorder classes, so they are sorted. */
function layOver(weaker, steps) {
    const plain = weaker === undefined ? [] : [{ threshold: 0, value: weaker }];
    const below = isBreakpoints(weaker) ? weaker : plain;
    return [...below, ...sortAmong(sortAmong(steps, isOfContainer), isOfWindow)];
}
/** The `600:`, `, 600 px : ` or `tablet:` before a value. It captures the width. */
const WIDTH_AND_COLON = /(?:^|[,;]? )([^ :]+(?: px| rem)?) ?: ?/i;
/** Reads `1 600:2 tablet:3`. Widths in px may come in any order. */
function parseBreakpoints(text, parse) {
    const [plain, ...widthsAndValues] = text.replace(/\s+/g, ' ').split(WIDTH_AND_COLON);
    if (plain)
        widthsAndValues.unshift('0', plain);
    const steps = [];
    for (let index = 0; index < widthsAndValues.length; index += 2) {
        const [width = '', value = ''] = widthsAndValues.slice(index, index + 2);
        const step = stepOf(width, parse(value));
        if (!step)
            return undefined;
        steps.push(step);
    }
    return sortAmong(steps, isOfContainer);
}

const ENGLISH = {
    carousel: 'carousel',
    slide: 'slide',
    previous: 'Previous',
    next: 'Next',
    pause: 'Pause',
    play: 'Play',
    page: 'Go to page {page}',
    status: '{first}–{last} of {total}',
    close: 'Close',
    loading: 'Loading',
    failed: 'Could not load the items.',
    retry: 'Retry',
    zoom: 'Zoom',
    pictureFailed: 'Could not load the picture.',
};

/** Keeps the types of the plugin's own options. */
const manifest$X = (described) => described;
/** The manifest of a plugin that is asked for when any of its options is not at its default. */
const askedForBy = (options) => ({
    options,
    isAskedFor: (values) => Object.keys(options).some((key) => values[key] !== options[key]?.fallback),
});

/** Roles, names, announcements and the focus. */
var manifest$W = manifest$X({ builtInto: 'core' });

const option = (kind, fallback) => ({
    ...kind,
    fallback,
});
const on = option(boolean, true);
const off = option(boolean, false);

/** The row is as high as the tallest item in view. */
var manifest$V = askedForBy({
    /** Make the row as high as the tallest item in view. */
    adaptiveHeight: off,
});

/** Previous and Next, and the controls' place above the items. */
var manifest$U = manifest$X({
    options: {
        /** Show the arrows. */
        buttons: on,
    },
    builtInto: 'core',
});

const selectorOf = (attributes) => attributes.map((name) => `[${name}]`).join();
const TARGET = 'data-freighter-target';
const STATUS = 'data-freighter-status';
const PAGINATION = 'data-freighter-pagination';
const ACTION_ATTRIBUTES = ['step', 'go', 'toggle', 'fetch'].map((name) => `data-freighter-${name}`);
const CONTROL_ATTRIBUTES = [...ACTION_ATTRIBUTES, STATUS, PAGINATION];
const CONTROL$2 = /* @__PURE__ */ selectorOf(CONTROL_ATTRIBUTES);
const PRESSABLE$1 = /* @__PURE__ */ selectorOf(ACTION_ATTRIBUTES);

/** The author's own buttons, dots and status text. */
var manifest$T = manifest$X({ attributes: CONTROL_ATTRIBUTES, takesClicks: true });

/** Moving by itself, and all that pauses that. */
var manifest$S = manifest$X({
    options: {
        /** Move by itself. */
        autoScroll: off,
        /** The wait from the end of one automatic move to the start of the next, in ms. */
        autoScrollInterval: option(time, 1000),
        /** `right` acts as Next and `left` as Previous. A marquee follows it too. */
        autoScrollDirection: option(choice(['right', 'left']), 'right'),
        /** Hold autoplay under the mouse. The wait starts again when the mouse leaves. */
        autoScrollPauseOnHover: off,
        /** A click, drag or key in the carousel ends autoplay. */
        autoScrollStopOnInteraction: off,
        /** Show a Pause button whenever it moves by itself. */
        pauseButton: on,
    },
    builtInto: 'lite',
    isAskedFor: ({ autoScroll }) => autoScroll,
});

/** The neighbours show beyond the container. */
var manifest$R = askedForBy({
    /** Show the neighbours beyond the container, out to the window's edges. */
    bleed: off,
});

/** Arrows and Pause in the page's text colour. */
var manifest$Q = askedForBy({
    /** What the arrows and Pause look like: a disc, or in the page's text colour a ring or the sign alone. */
    buttonLook: option(choice(['disc', 'outline', 'plain']), 'disc'),
});

/** Arrows beside the row or under it. */
var manifest$P = askedForBy({
    /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
    buttonPlace: option(choice(['over', 'outside', 'below', 'auto']), 'over'),
});

const styles$9 = option(textIn('styles'), {});
/** CSS for the arrows, given as options. */
var manifest$O = manifest$X({
    options: {
        /** CSS for both arrows. */
        buttonStyles: styles$9,
        /** CSS for the Previous arrow. */
        leftButtonStyles: styles$9,
        /** CSS for the Next arrow. */
        rightButtonStyles: styles$9,
        /** CSS for either arrow under the mouse. */
        buttonHoverStyles: styles$9,
        /** CSS for the Previous arrow under the mouse. */
        leftButtonHoverStyles: styles$9,
        /** CSS for the Next arrow under the mouse. */
        rightButtonHoverStyles: styles$9,
    },
    builtInto: 'lite',
    isAskedFor: (values) => Object.entries(values).some(([key, value]) => key.endsWith('Styles') && value !== styles$9.fallback),
});

const EFFECTS = ['none', 'scale', 'coverflow', 'cards', 'custom'];
/** The manifest of the plugin that draws one effect. */
const effectManifest = (name, defaults) => ({
    isAskedFor: ({ effect }) => effect === name,
    defaults,
});
/** Poses items around the current one. The effects that do so bring it along. */
var manifest$N = manifest$X({
    options: {
        /** How items look on their way past. `scale` and `coverflow` show two items' width unless told otherwise. */
        effect: option(choice(EFFECTS), 'none'),
    },
});

/** A stack, with the current item on top. The edges of the others show in the room that `peek` keeps. */
var manifest$M = effectManifest('cards', { center: true, peek: 32 });

/** The current item stands in the middle. */
var manifest$L = askedForBy({
    /** Keep the current item in the middle. */
    center: off,
});

/** Settles options that have no meaning together. The plugins that have such options bring it along. */
var manifest$K = manifest$X({});

/** Fills the view of a ring that has too few items. */
var manifest$J = manifest$X({ builtInto: 'core', isDeferred: true });

/** The neighbours turn towards the current item, and tuck behind it. */
var manifest$I = effectManifest('coverflow', { center: true, numItemsVisible: 2 });

/** Gives each item `--freighter-offset`, for effects of the page’s own. */
var manifest$H = effectManifest('custom');

/** Says why, when a page cannot work as asked. */
var manifest$G = manifest$X({});

/** Whether there are dots that take room under the row. */
const hasDotsBelow = ({ scrollable, dots, dotsPlace, vertical }) => scrollable && dots === true && dotsPlace === 'below' && !vertical;
/** A dot for each page. */
var manifest$F = manifest$X({
    options: {
        /** Show a dot for each page. */
        dots: off,
    },
    builtInto: 'lite',
    isAskedFor: ({ dots }) => dots,
    roomBelow: (values) => (hasDotsBelow(values) ? 36 : 0),
});

/** The px that a look takes under the row beyond what plain dots do, as in room.css. */
const EXTRA_ROOM = { thumbnails: 40, titles: 24 };
/** Bars, numbers, thumbnails or titles for dots. */
var manifest$E = manifest$X({
    options: {
        /** What the dots look like. Giving a look switches them on. */
        dotsLook: option(choice(['dots', 'bars', 'numbers', 'thumbnails', 'titles']), 'dots'),
    },
    isAskedFor: ({ dotsLook }) => dotsLook !== 'dots',
    roomBelow: (values) => (hasDotsBelow(values) && EXTRA_ROOM[values.dotsLook]) || 0,
});

/** Dots that lie over the row. */
var manifest$D = askedForBy({
    /** Where the dots stand: under the row, or over its foot. */
    dotsPlace: option(choice(['below', 'over']), 'below'),
});

/** Words that come in, or a picture that grows. */
var manifest$C = askedForBy({
    /** How an item arrives: its words `rise` or `fade` in, or its picture grows slowly (`zoom`) while it plays. */
    entrance: option(choice(['none', 'rise', 'fade', 'zoom']), 'none'),
});

/** Pages cross-fade in place. */
var manifest$B = askedForBy({
    /** Cross-fade in place. */
    fade: off,
});

/** Lets Tab reach our controls in a modal whose script traps the focus. */
var manifest$A = manifest$X({ builtInto: 'lite' });

/** A count such as 1.2, which shows a slice of the next item. */
var manifest$z = manifest$X({
    isAskedFor: ({ numItemsVisible }) => numItemsVisible % 1 > 0,
});

/** The view may rest between items. */
var manifest$y = askedForBy({
    /** A drag or a trackpad moves it freely, and it rests anywhere. */
    freeScroll: off,
});

/** Keeps the address up to date. */
var manifest$x = askedForBy({
    /** Show the item whose id is in the address, and keep the address up to date. */
    hash: off,
});

/** Drag, swipe, wheel, keys and clicks. */
var manifest$w = manifest$X({
    options: {
        /** Follow a swipe or a mouse drag. */
        draggable: on,
    },
    builtInto: 'core',
});

const ITEM_INTERVAL = 'data-freighter-interval';
/** An item may ask autoplay for a wait of its own. */
var manifest$v = manifest$X({ attributes: [ITEM_INTERVAL] });

/** The order of Tab, and a focus ring that can be seen. */
var manifest$u = manifest$X({ builtInto: 'core', isDeferred: true });

/** Labels in the page's language. */
var manifest$t = manifest$X({});

/** Lets a modal, a menu or a blend in an item reach out of the carousel. */
var manifest$s = manifest$X({ builtInto: 'lite' });

/** Opens an item in a dialog. */
var manifest$r = manifest$X({
    options: {
        /** Open an item in a dialog when it is clicked. */
        lightbox: off,
        /** Let the browser's Back button close the lightbox. */
        lightboxHistory: off,
    },
    isAskedFor: ({ lightbox }) => lightbox,
    takesClicks: true,
});

/** Replaces the items from a URL. */
var manifest$q = manifest$X({
    options: {
        /** The URL of HTML or a JSON feed that replaces the items. */
        load: option(plainText, ''),
        /** Where the array is in a JSON feed, such as `data.products`. */
        loadPath: option(plainText, ''),
    },
    isAskedFor: ({ load }) => load !== '',
});

/** An endless drift. */
var manifest$p = askedForBy({
    /** Drift endlessly at this many px a second. `true` is 60. */
    marquee: option(switchable(speed, 60), 0),
});

/** Sets aside the places and the height that a masonry script has written. `page` asks for it. */
var manifest$o = manifest$X({});

/** Loads pictures ahead, pauses what leaves the view, and holds autoplay for what is playing. */
var manifest$n = manifest$X({ builtInto: 'lite' });

/** Gets along with the page's other scripts and styles. */
var manifest$m = manifest$X({ builtInto: 'lite', isDeferred: false });

/** Keeps a carousel in an item, and its controls, out of the outer one's way. */
var manifest$l = manifest$X({ builtInto: 'lite' });

/** Notices what a running carousel needs, and has the starter fetch it. */
var manifest$k = manifest$X({ builtInto: 'starter' });

/** Each item keeps its own width. */
var manifest$j = manifest$X({
    builtInto: 'lite',
    isAskedFor: ({ itemWidth }) => itemWidth === 'auto',
});

/** Keeps the look of the page's own grid. */
var manifest$i = manifest$X({
    isAskedFor: ({ resizingMethod }) => resizingMethod === 'page',
    defaults: { itemHeight: 'auto', clip: false, buttonPlace: 'auto' },
});

/** Shows a slice of the neighbour at each end. */
var manifest$h = askedForBy({
    /** Px kept on each side for the gap and the neighbour. `true` is 40. */
    peek: option(switchable(length, 40), 0),
});

/** Remembers the position. */
var manifest$g = askedForBy({
    /** Remember the position for this browser tab. */
    persist: off,
});

/** Shows what a link, a form or an editor points at. */
var manifest$f = manifest$X({ builtInto: 'lite' });

/** Has AOS and ScrollReveal show what a move brings in. */
var manifest$e = manifest$X({ builtInto: 'lite' });

const MAX_ROWS = 100;
/** A page of several rows. */
var manifest$d = askedForBy({
    /** How many rows a page holds. With more than one, a step is a page. */
    rows: option(whole(MAX_ROWS), 1),
});

/** The neighbours are smaller. */
var manifest$c = effectManifest('scale', { center: true, numItemsVisible: 2 });

/** In px, as in scrollbar-room.css. */
const SCROLLBAR_ROOM = 24;
/** A bar that shows the place, and can be dragged. */
var manifest$b = manifest$X({
    options: {
        /** Show a bar under the row, which can be dragged. */
        scrollbar: off,
    },
    isAskedFor: ({ scrollbar }) => scrollbar,
    roomBelow: () => SCROLLBAR_ROOM,
});

/** Items of one size, by the resizing method. */
var manifest$a = manifest$X({ builtInto: 'core' });

/** A click on a slice of an item brings it into view. */
var manifest$9 = manifest$X({ builtInto: 'lite' });

/** Slices that overlap, or hang out of the row. The plugins that have such slices bring it along. */
var manifest$8 = manifest$X({});

/** Lines up the parts of cards that are on a subgrid. `sizing` asks for it. */
var manifest$7 = manifest$X({ builtInto: 'lite' });

/** Fades and clips the controls with their row, where they stand outside it. */
var manifest$6 = manifest$X({ builtInto: 'lite' });

/** Keeps an upright picture from making a row of wide ones taller. `page` asks for it. */
var manifest$5 = manifest$X({});

/** Items that select another carousel's. */
var manifest$4 = manifest$X({
    options: {
        /** Names the carousel that these items select and follow. */
        thumbnailsFor: option(plainText, ''),
    },
    isAskedFor: ({ thumbnailsFor }) => thumbnailsFor !== '',
    takesClicks: true,
});

/** Lets shadows and menus reach outside the row. */
var manifest$3 = askedForBy({
    /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
    clip: on,
});

/** Keeps the widths of a grid whose items are not all alike. `page` asks for it. */
var manifest$2 = manifest$X({});

/** Moves up and down. */
var manifest$1 = askedForBy({
    /** Move up and down. */
    vertical: off,
});

/** The words for a bad value or a misspelt option. */
var manifest = manifest$X({ builtInto: 'lite' });

// Every plugin, in any order. The options, the contents of each build and the starter's parts all follow from this list.

var catalogue = /*#__PURE__*/Object.freeze({
    __proto__: null,
    accessibility: manifest$W,
    adaptiveHeight: manifest$V,
    arrows: manifest$U,
    authorControls: manifest$T,
    autoplay: manifest$S,
    bleed: manifest$R,
    buttonLook: manifest$Q,
    buttonPlace: manifest$P,
    buttonStyles: manifest$O,
    cards: manifest$M,
    center: manifest$L,
    conflicts: manifest$K,
    copies: manifest$J,
    coverflow: manifest$I,
    customEffect: manifest$H,
    diagnosis: manifest$G,
    dots: manifest$F,
    dotsLook: manifest$E,
    dotsPlace: manifest$D,
    effects: manifest$N,
    entrance: manifest$C,
    fade: manifest$B,
    focusTraps: manifest$A,
    fractions: manifest$z,
    freeScroll: manifest$y,
    hash: manifest$x,
    input: manifest$w,
    itemInterval: manifest$v,
    keyboardFocus: manifest$u,
    languages: manifest$t,
    layers: manifest$s,
    lightbox: manifest$r,
    load: manifest$q,
    marquee: manifest$p,
    masonry: manifest$o,
    media: manifest$n,
    neighbours: manifest$m,
    nested: manifest$l,
    onDemand: manifest$k,
    ownWidths: manifest$j,
    page: manifest$i,
    peek: manifest$h,
    persist: manifest$g,
    pointing: manifest$f,
    reveals: manifest$e,
    rows: manifest$d,
    scale: manifest$c,
    scrollbar: manifest$b,
    sizing: manifest$a,
    sliceClicks: manifest$9,
    slices: manifest$8,
    subgrid: manifest$7,
    surroundings: manifest$6,
    tallPictures: manifest$5,
    thumbnails: manifest$4,
    unclipped: manifest$3,
    unevenGrids: manifest$2,
    vertical: manifest$1,
    warnings: manifest
});

const RESIZING_METHODS = [
    'none',
    'stretch',
    'stretch-gap',
    'stretch-scale',
    'stretch-populate',
    'page',
];
/** Items never vanish altogether, so that a walk along the row always ends. */
const LEAST_LENGTH = 0.1;
const fillsWidth = (method) => method === 'stretch' || method === 'stretch-scale' || method === 'page';
function geometryOf({ method, count, itemLength, spacing, reserve }, length) {
    const room = length - 2 * reserve;
    if (fillsWidth(method)) {
        itemLength = Math.max(LEAST_LENGTH, (room + spacing) / count - spacing);
        return { count, itemLength, spacing, lead: reserve, margin: 0 };
    }
    if (method === 'stretch-populate')
        count = clamp(Math.floor(room / (itemLength + spacing)), 1, MAX_VISIBLE);
    const spare = room - count * itemLength;
    if (method === 'none') {
        const margin = Math.max(0, spare - (count - 1) * spacing) / 2;
        return { count, itemLength, spacing, lead: reserve + margin, margin };
    }
    // A lone item is centred, so its neighbours wait beyond the room on either side of it.
    spacing = count > 1 ? Math.max(spacing, spare / (count - 1)) : spacing + Math.max(0, spare / 2);
    return { count, itemLength, spacing, lead: reserve + (spare - (count - 1) * spacing) / 2, margin: 0 };
}

const wrapping = choice(WRAPPING_METHODS, 'wrap', (text) => {
    const loops = squash(text) === 'loop' || boolean.parse(text);
    if (loops === undefined)
        return undefined;
    return loops ? 'wrap-simple' : 'none';
});
/** The options that belong to no plugin. */
const CORE_OPTIONS = {
    /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
    resizingMethod: option(choice(RESIZING_METHODS, 'stretch'), 'stretch'),
    /** What happens at the ends. */
    wrappingMethod: option(wrapping, 'none'),
    /** Item width in px, or `auto` for each item's own width. */
    itemWidth: option(size$1, 225),
    /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
    itemHeight: option(size$1, 150),
    /** Space between items, in px. */
    itemSpacing: option(length, 0),
    /** How many items are in view. A fraction, such as 1.2, shows a slice of the next. */
    numItemsVisible: option(fractional(MAX_VISIBLE), 1),
    /** How many items one step moves. */
    scrollBy: option(whole(), 1),
    /** Step by however many items are in view. */
    syncScrollWithVisibility: off,
    /** Off takes away the arrows, dots, drag, wheel and keys. Autoplay and script still move it. */
    scrollable: on,
    /** How long a move takes in ms, whatever the distance. 0 is instant. */
    transitionDuration: option(time, 500),
    /** The wait before a move starts, in ms. */
    transitionDelay: option(time, 0),
    /** The easing of a move. */
    transitionTimingFunction: option(textIn('easing'), 'ease-in-out'),
    /** The words that visitors see and hear. */
    labels: option(textIn('labels'), {}),
    /** The item shown first, counted from 1. */
    start: option(whole(), 1),
    /** Names the items, at any depth. */
    items: option(selector, ''),
};

const MANIFESTS = Object.entries(catalogue);
/** Every option. The parsers, the watched attributes, the attribute reference and the builder all come from this table. */
const OPTIONS = Object.assign({}, CORE_OPTIONS, ...MANIFESTS.map(([, { options }]) => options));
const OPTION_KEYS = Object.keys(OPTIONS);
const DEFAULTS = Object.fromEntries(OPTION_KEYS.map((key) => [key, OPTIONS[key].fallback]));

/** The options that are set at these widths. */
function givenAt(given, widths) {
    const current = {};
    for (const [key, value] of Object.entries(given)) {
        const here = isBreakpoints(value) ? valueAt(value, widths) : value;
        const isHandedBack = key === 'numItemsVisible' && here === 'auto';
        if (here !== undefined && !isHandedBack)
            current[key] = here;
    }
    return current;
}
/** Fills in the options that are not set. Some defaults depend on what is. */
function fillDefaults(set) {
    const values = {
        ...DEFAULTS,
        ...('itemWidth' in set && { resizingMethod: 'none' }),
        ...('dotsLook' in set && { dots: true }),
        ...set,
    };
    for (const [, { defaults, isAskedFor }] of MANIFESTS)
        if (defaults && isAskedFor?.(values))
            Object.assign(values, defaults, set);
    return values;
}

const withDefaults = (set) => ({
    ...fillDefaults(set),
    labels: { ...ENGLISH, ...set.labels },
});
function resolveOptions(given, widths) {
    const current = givenAt(given, widths);
    return {
        ...withDefaults(current),
        givenLabels: current.labels ?? {},
        isOn: current.isOn ?? true,
        hasExactHeight: typeof current.itemHeight === 'number',
        isGiven: new Set(OPTION_KEYS.filter((key) => key in current)),
    };
}
/** Whether any option has breakpoints, of the container or of the window. */
const dependsOnWidth = (given) => Object.values(given).some(isBreakpoints);

/** Stands in until the first measurement. */
const GUESSED_BOX = { width: 1000, height: 0, viewHeight: 0, isRtl: false, isPadded: false };
const viewHeightOf = (rowElement) => pixels(getComputedStyle(rowElement, '::before').height);
/** `undefined` for an element that takes no room, such as a hidden one. */
function measureBox(rowElement, isVertical) {
    const style = getComputedStyle(rowElement);
    const width = contentWidthOf(rowElement, style);
    if (width <= 0)
        return undefined;
    const height = rowElement.clientHeight;
    const viewHeight = isVertical ? viewHeightOf(rowElement) : 0;
    const spare = isVertical ? height - viewHeight : rowElement.clientWidth - width;
    return { width, height, viewHeight, isRtl: style.direction === 'rtl', isPadded: spare > 1 };
}
/** Whether items stand in the same places in both. */
const isSameRoom = (one, other) => isNear$1(one.width, other.width) &&
    isNear$1(one.viewHeight, other.viewHeight) &&
    one.isRtl === other.isRtl &&
    one.isPadded === other.isPadded;

const UNSEEN = 'script,style,template,link,br,noscript';
const hasOwnText$1 = (element) => [...element.childNodes].some((node) => isText(node) && trimQuotes(node.data));
/** How many pictures a paragraph without text holds. `undefined` for anything else. */
function picturesIn$2(element) {
    const isBareParagraph = element.localName === 'p' &&
        !element.querySelector(`:not(${UNSEEN},img,picture,source,a)`) &&
        ![element, ...all(element, 'a')].some(hasOwnText$1);
    return isBareParagraph ? all(element, 'img').length : undefined;
}
/** An empty element that ends a row of floats. Any other empty one may be a placeholder. */
function onlyClears(element) {
    if (element.firstElementChild || !element.matches('div,span,li,hr') || trimQuotes(element.textContent))
        return false;
    const { className, previousElementSibling, nextElementSibling } = element;
    // A long run of placeholders would cost a style each.
    const isInRun = previousElementSibling?.className === className && nextElementSibling?.className === className;
    const { clear } = isInRun ? element.style : getComputedStyle(element);
    return element.classList.contains('clearfix') || (clear !== '' && clear !== 'none');
}
/** What editors and themes leave between items, and what we made ourselves. */
const isFiller = (element) => element.matches(`${UNSEEN},[${MADE}]`) || picturesIn$2(element) === 0 || onlyClears(element);

const ASIDE = 'figcaption,[data-freighter-ignore]';
/** A CMS puts its pager beside the list, on the day that there is a second page. */
const BESIDE_LIST = `${ASIDE},nav,[role=navigation]`;
const emptyContents = (rowElement) => ({
    rowElement,
    items: [],
    wrappers: [],
    asides: [],
    asidesBefore: 0,
});
/** The items that still open their parent, in their old order, if they are many. After an append, that is all of them. */
function intactRun(items) {
    let length = 0;
    let child = items[0]?.parentElement?.firstElementChild;
    for (; child && child === items[length]; child = child.nextElementSibling)
        length++;
    return length > LONG_LIST ? items.slice(0, length) : [];
}
/** The elements that hold any of `elements`, up to `top`. */
function holdersOf(elements, top) {
    const holders = new Set([top]);
    for (const element of elements) {
        for (let above = element.parentElement; above && !holders.has(above); above = above.parentElement)
            holders.add(above);
    }
    return holders;
}
/** Sorts what the row element holds into items, wrappers and asides. */
function findItems(search) {
    const { container, rowElement, selector, unchanged = [], assumesNoneHidden } = search;
    let items = [];
    const wrappers = [];
    const asides = [];
    let asidesBefore = 0;
    const hidingSamples = new Map();
    // A selector may depend on where an item stands.
    const intact = selector ? [] : intactRun(unchanged);
    const lastIntactIn = (parent) => intact[0]?.parentElement === parent ? intact.at(-1) : undefined;
    const known = new Set(unchanged.length > LONG_LIST ? unchanged.slice(intact.length) : []);
    const named = new Set(selector ? all(container, selector) : []);
    const aboveNamed = holdersOf(named, rowElement);
    // Each wrapper is read in turn, and every read would walk all the others' boxes.
    if (aboveNamed.size > LONG_LIST && !known.size && !assumesNoneHidden)
        probe(rowElement, 'boxless');
    /** The children that count, other than the intact ones. */
    function contentOf(parent) {
        const content = [];
        const lastIntact = lastIntactIn(parent);
        const first = lastIntact ? lastIntact.nextElementSibling : parent.firstElementChild;
        for (let child = first; child; child = child.nextElementSibling) {
            if (known.has(child) || !isFiller(child))
                content.push(child);
        }
        if (assumesNoneHidden) {
            for (const child of content)
                hidingSamples.set(child, false);
            return content;
        }
        extendProbeToChildren(parent);
        const fresh = content.filter((child) => !known.has(child));
        const hidden = hiddenAmong(fresh, {
            isLong: Boolean(lastIntact) || content.length > LONG_LIST,
            knownShown: lastIntact ?? content.find((child) => known.has(child)),
            hidingSamples,
        });
        return hidden.size ? content.filter((child) => !hidden.has(child)) : content;
    }
    /** The one child that is, or wraps nothing but, a list. */
    function pathToList(parent, content = contentOf(parent)) {
        const isMain = (child) => !child.matches(BESIDE_LIST);
        const only = content.find(isMain);
        if (!only || lastIntactIn(parent) || only !== content.findLast(isMain))
            return undefined;
        const leadsToList = only.matches(LIST) || (only.querySelector(LIST) && pathToList(only));
        return leadsToList ? only : undefined;
    }
    function roleOf(child, listPath) {
        const isNew = !known.has(child);
        if (isNew && child.matches(ASIDE))
            return 'aside';
        if (named.has(child))
            return 'item';
        if (selector)
            return aboveNamed.has(child) ? 'wrapper' : 'aside';
        if (child === listPath || (isNew && (picturesIn$2(child) ?? 0) > 1))
            return 'wrapper';
        return listPath ? 'aside' : 'item';
    }
    function collect(parent) {
        const content = contentOf(parent);
        const listPath = selector || parent.matches(LIST) ? undefined : pathToList(parent, content);
        if (lastIntactIn(parent))
            items = items.concat(intact);
        for (const child of content) {
            const role = roleOf(child, listPath);
            if (role === 'item')
                items.push(child);
            else if (role === 'wrapper') {
                wrappers.push(child);
                collect(child);
            }
            else {
                asides.push(child);
                if (!items.length)
                    asidesBefore++;
            }
        }
    }
    collect(rowElement);
    return {
        rowElement,
        items,
        wrappers,
        asides,
        asidesBefore,
        hidingSamples: search.unchanged ? undefined : hidingSamples,
    };
}

function emit(container, name, detail) {
    container.dispatchEvent(new CustomEvent(`freighter:${name}`, { detail, bubbles: true, composed: true }));
}

/** The containers of the running carousels. */
const containers = new WeakSet();
/**
 * Whether another carousel's container stands between this one and its items, so that both have come to one grid.
 * A carousel inside an item is no such case.
 */
function sharesGrid(container, { rowElement, wrappers }) {
    const path = rowElement === container ? wrappers : [rowElement, ...ancestorsOf(rowElement), ...wrappers];
    return path.some((element) => element !== container && containers.has(element) && container.contains(element));
}

function readingFor(engine, stale) {
    const { contents, options, layouts } = engine;
    if (stale.has('everything') || contents.isRefused || engine.isStandingBy)
        return 'everything';
    const mayBeRestyled = stale.has('styles') || stale.has('width');
    // What a layout measures depends on the page's styles, and on every item of a short list.
    const measuresPage = options.isOn && layouts.usedFor(options).some(({ beginMeasuring }) => beginMeasuring);
    if (measuresPage && (mayBeRestyled || (stale.has('list') && contents.items.length <= LONG_LIST)))
        return 'everything';
    if (!stale.has('list'))
        return contents.hidingSamples ? 'size' : 'everything';
    return mayBeRestyled || stale.has('height') || stale.has('hiding') ? 'everything' : 'new items';
}
function planUpdate(engine, stale) {
    const reads = readingFor(engine, stale);
    return {
        reads,
        // The window's height moves a container that is fixed to it, and its controls must follow.
        endsAfterHiding: stale.size === 1 && stale.has('hiding') && !engine.controls.surroundings.isFixed,
        escalatesOnResize: reads === 'size' && stale.has('postponed styles'),
        readsSurroundings: reads === 'everything' || stale.has('styles') || stale.has('height'),
        checksCopies: stale.has('copies'),
    };
}

/** However the page answers our changes, an update ends. */
const MOST_RESTARTS = 4;
/** The items of each refused list. Looking at one again would have the browser lay out the whole of it anew. */
const refusals = new WeakMap();
/** Brings one carousel into step with the page. Its methods are the phases that phases.ts lists, in their order. */
class Update {
    /** It takes over from an `earlier` one that was restarted. */
    constructor(engine, restarts = 0, earlier) {
        this.engine = engine;
        this.restarts = restarts;
        /** `restarted`: what it found calls for everything to be read, which follows at once. */
        this.state = 'running';
        this.assumesNoneHidden = false;
        const stale = engine.tracker.takeStale();
        this.plan = planUpdate(engine, earlier ? stale.add('everything') : stale);
        this.changes = earlier?.changes ?? {};
        this.options = engine.options;
        this.contents = engine.contents;
        this.isReady = engine.isReady;
    }
    successor() {
        return new Update(this.engine, this.restarts + 1, this);
    }
    prepare() {
        const { engine } = this;
        if (this.plan.reads === 'size')
            this.prepareDisplayCheck();
        else
            engine.controls.expectItems();
        if (this.plan.reads !== 'everything')
            return;
        if (engine.isNew)
            engine.tracker.quietly(() => releaseHold(engine.container));
        engine.settings.readPage();
        engine.isStandingBy = false;
        this.options = engine.optionsAt(engine.widths.current);
        if (this.isStillRefused())
            this.state = 'ended';
        else
            this.prepareSearch();
    }
    findItems() {
        const { engine, options, assumesNoneHidden } = this;
        const { reads, endsAfterHiding } = this.plan;
        if (reads === 'size') {
            const hasChanged = engine.rowRenderer.readDisplay() || this.isHidingOtherItems();
            if (hasChanged && options.isOn)
                this.restart();
            else if (endsAfterHiding)
                this.state = 'ended';
            return;
        }
        if (reads === 'everything')
            engine.rowRenderer.readDisplay();
        if (engine.isStandingBy)
            return;
        const found = findItems({
            container: engine.container,
            rowElement: this.contents.rowElement,
            selector: options.items,
            unchanged: reads === 'new items' ? engine.items : undefined,
            assumesNoneHidden: assumesNoneHidden || !options.isOn,
        });
        if (options.isOn && sharesGrid(engine.container, found))
            return this.standBy();
        const needsMeasuring = ({ keepMeasurement }) => keepMeasurement?.(engine.contents, found) === false;
        if (reads === 'new items' && engine.layouts.usedFor(options).some(needsMeasuring))
            return this.restart();
        const isRefused = found.items.length > MAX_ITEMS;
        if (isRefused)
            refusals.set(engine, { selector: options.items, items: found.items });
        this.contents = isRefused ? { ...emptyContents(engine.container), isRefused } : found;
    }
    /** A carousel that measures nothing first is laid out now, so that the page has its full height while the others do. */
    arrangeOrBeginMeasuring() {
        const { engine, measuringLayout: layout, contents, options } = this;
        if (this.plan.checksCopies)
            engine.itemRenderer.distrustCopies();
        if (layout && !contents.isRefused) {
            const laidOut = [...engine.displayed, ...engine.contents.asides];
            engine.tracker.quietly(() => {
                this.measurement = engine.layouts.attempt(layout, () => layout.beginMeasuring?.(contents, laidOut, options));
            });
        }
        if (!this.measurement && this.plan.reads !== 'size')
            this.arrange();
    }
    readMeasurement() {
        const { engine, measuringLayout, measurement } = this;
        if (!measuringLayout || !measurement)
            return;
        this.contents = engine.layouts.attempt(measuringLayout, measurement.read) ?? this.contents;
        this.box = measureBox(this.contents.rowElement, false);
    }
    arrangeMeasured() {
        if (!this.measurement)
            return;
        this.engine.tracker.quietly(this.measurement.end);
        if (holdAgain(this.engine, this.contents.rowElement))
            this.state = 'ended';
        else
            this.arrange();
    }
    measure() {
        const { engine } = this;
        const { container, controls, widths } = engine;
        if (this.assumesNoneHidden && (this.contents.wrappers.length || this.isHidingOtherItems()))
            return this.restart();
        this.box = measureBox(this.contents.rowElement, engine.row.axis.y !== 0);
        if (!this.box && engine.rowRenderer.takeWidthFromItems())
            return this.restart();
        if (this.plan.escalatesOnResize && this.hasNewSize)
            return this.restart();
        const hasBreakpoints = dependsOnWidth(engine.settings.given);
        const measured = {
            container: (this.box ?? engine.box).width,
            window: hasBreakpoints ? windowWidth(windowOf$1(container)) : widths.current.window,
        };
        widths.take(measured, this.restarts);
        if (hasBreakpoints && engine.optionsAt(widths.current) !== engine.options)
            return this.restart();
        if (this.plan.readsSurroundings)
            controls.readSurroundings(this.contents.rowElement);
        // An update that reads no items has not seen what the parser added last.
        if (this.plan.reads !== 'size')
            this.isReady ||= isParsedPast(controls.sibling?.parentNode ? controls.sibling : container);
    }
    refit() {
        const { engine, isReady, changes } = this;
        const box = this.box ?? engine.box;
        const hasNewRoom = !isSameRoom(box, engine.box);
        changes.size ||= this.hasNewSize;
        if (engine.options.isOn)
            engine.controls.matchSurroundings(box.isRtl);
        if (this.plan.reads === 'everything' || isReady !== engine.isReady)
            engine.tracker.mutations.observe(isReady);
        const hasNewItemSizes = engine.row.followsItemSizes && this.plan.reads !== 'size';
        if (hasNewRoom || hasNewItemSizes || isReady !== engine.isReady) {
            engine.arrange({ box, isReady });
            changes.view = true;
        }
        else
            engine.box = box;
        engine.tracker.sizes.observeRow(engine.contents.rowElement, this.box ?? { width: 0, height: 0 });
        engine.tracker.followOtherSizes();
    }
    inspect() {
        this.readControlsPlace();
        if (!this.box || !this.options.isOn)
            return;
        this.engine.controls.surroundings.follower?.readFading(this.contents.rowElement);
        if (this.hasChanges)
            this.engine.features.measure(this.changes);
    }
    publish() {
        const { engine } = this;
        const { container, options, contents, row } = engine;
        // Ahead of the last phase too, since features and the page's listeners may read where the controls are.
        this.placeControls();
        engine.controls.show(Boolean(this.box) && options.isOn && !contents.isRefused);
        if (contents.isRefused) {
            const message = `has more than ${MAX_ITEMS} items, which is the limit. They are left as they are.`;
            warn(container, message);
            emit(container, 'error', { message });
        }
        if (engine.isReady && row.course.isRing && row.course.method !== options.wrappingMethod)
            warn(container, 'has fewer items than fit in view, so wrap-smart acts as wrap-simple.');
        if (this.hasChanges)
            engine.publish(this.changes);
    }
    readControlsPlace() {
        this.engine.controls.readPlace(this.contents.rowElement);
    }
    placeControls() {
        this.engine.controls.takePlace();
    }
    /** Whether it has found other items, other options or another size. */
    get hasFoundNews() {
        const { items, options, size } = this.changes;
        return Boolean(items || options || size);
    }
    get hasChanges() {
        return Object.values(this.changes).includes(true);
    }
    get hasNewSize() {
        const { box: before, controls } = this.engine;
        const box = this.box ?? before;
        return !isSameRoom(box, before) || box.height !== before.height || controls.layer.hidden !== !this.box;
    }
    prepareDisplayCheck() {
        if (!this.options.isOn)
            return;
        this.engine.rowRenderer.prepareDisplayCheck();
        for (const sample of this.contents.hidingSamples?.keys() ?? [])
            probeUnlessCell(sample, 'holder');
    }
    prepareSearch() {
        const { engine, options } = this;
        const { container } = engine;
        const layouts = options.isOn ? engine.layouts.usedFor(options) : [];
        const finder = layouts.find(({ findRow }) => findRow);
        const findRow = () => finder?.findRow?.(container, options.items, engine.contents.rowElement);
        const rowElement = (finder && engine.layouts.attempt(finder, findRow)) ?? container;
        this.measuringLayout = layouts.find(({ beginMeasuring }) => beginMeasuring);
        this.contents = emptyContents(rowElement);
        if (sharesGrid(container, this.contents))
            return this.standBy();
        if (!options.isOn)
            return;
        needStyles(...engine.features.usedFor(options), ...layouts);
        // A short, plain list seldom hides an item. Checking once they are displayed saves styling each of them twice.
        const count = rowElement.childElementCount;
        this.assumesNoneHidden = engine.isNew && !options.items && count > 2 && count <= SHORT_LIST;
        engine.tracker.quietly(() => engine.rowRenderer.prepareSearch(rowElement, !this.assumesNoneHidden));
        engine.itemRenderer.distrustMarks();
    }
    standBy() {
        const { engine } = this;
        warn(engine.container, 'comes to the same grid as a carousel inside it. That one is used, and this one waits.');
        engine.isStandingBy = true;
        this.options = engine.optionsAt(engine.widths.current);
        this.contents = emptyContents(engine.container);
        this.measuringLayout = undefined;
        this.assumesNoneHidden = false;
    }
    isStillRefused() {
        const { container, contents } = this.engine;
        const refusal = contents.isRefused ? refusals.get(this.engine) : undefined;
        return (refusal?.selector === this.options.items && refusal.items.every((item) => container.contains(item)));
    }
    isHidingOtherItems() {
        const { hidingSamples } = this.contents;
        return hidingSamples !== undefined && hasHidingChanged(hidingSamples);
    }
    arrange() {
        const { engine, options, contents, changes } = this;
        changes.options ||= options !== engine.options;
        changes.items ||= !isSameList(contents.items, engine.items);
        changes.page ||= this.plan.reads === 'everything';
        changes.view = true;
        engine.arrange({ options, contents, box: this.box ?? engine.box });
    }
    restart() {
        if (this.restarts < MOST_RESTARTS)
            this.state = 'restarted';
    }
}

const waiting$1 = new Set();
const afterWaiting = [];
const counter = new RoundCounter();
/** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
function runPhase({ write, read }, update) {
    const { engine } = update;
    if (update.state !== 'running' || engine.signal.aborted)
        return;
    try {
        write?.(update);
        read?.(update);
    }
    catch (error) {
        warn(engine.container, `stopped. ${String(error)}`);
        engine.destroy();
    }
}
/** Runs the waiting updates phase by phase, so that fifty carousels cost one layout rather than fifty. */
function runWaiting() {
    let updates = [...waiting$1].filter(mayUpdate).map((engine) => new Update(engine));
    waiting$1.clear();
    while (updates.length) {
        for (const phase of PHASES) {
            phase.before?.();
            for (const update of updates)
                runPhase(phase, update);
        }
        if (updates.some(({ hasFoundNews }) => hasFoundNews))
            counter.noteNews();
        updates = updates.filter(({ state }) => state === 'restarted').map((update) => update.successor());
    }
    endWait();
}
function endWait() {
    if (!waiting$1.size)
        for (const work of afterWaiting.splice(0))
            work();
}
/** Brings every carousel up to date at once, for a script that asks. */
function flush() {
    if (waiting$1.size && counter.allowsRequest())
        runWaiting();
}
/** If so, a change that is heard now may be a script's answer to ours. */
const hasJustUpdated = () => counter.rounds > 0;
function cutOff() {
    for (const { container, tracker } of waiting$1) {
        const cause = tracker.hasHeardPage
            ? 'is changed by another script after every update'
            : 'does not settle';
        warn(container, `${cause}, so it is left as it is until the next change.`);
    }
    waiting$1.clear();
    endWait();
}
/**
 * A script may answer each of our changes with one of its own. After too many rounds, or too long, the next waits for a frame,
 * which ends any honest run of edits. If they start over from there, the script has the last word.
 */
function flushUnlessEndless() {
    if (!waiting$1.size)
        return;
    if (counter.allowsRound([...waiting$1].some(({ tracker }) => tracker.hasHeardPage)))
        runWaiting();
    else if (counter.isOnTrial)
        cutOff();
    else
        requestAnimationFrame(() => {
            if (!waiting$1.size)
                return;
            counter.beginTrial();
            flushUnlessEndless();
        });
}
/** Runs `work` once the updates that are due have run. */
function afterUpdates(work) {
    afterWaiting.push(work);
    soon(endWait);
}
/** Runs `work` after this task's changes. While the page is parsed, once before each paint is enough. */
function soon(work) {
    if (isParsed())
        queueMicrotask(work);
    else
        requestAnimationFrame(work);
}
/** However often an update is asked for before it runs, it runs once. */
function schedule(engine) {
    if (!waiting$1.size)
        soon(flushUnlessEndless);
    waiting$1.add(engine);
}

var page$g = "[data-freighter-row~=dots]:after{content:\"\"!important;grid-area:freighter-end / 1!important;height:36px!important}";

var controls$b = "[part=freighter-dots]{display:flex;flex-wrap:wrap;justify-content:center}.layer [part=freighter-dots]{flex-wrap:nowrap;max-width:100%;align-self:end;margin-bottom:-31px}[part~=freighter-dot]{--dot: var(--freighter-dot-size, 10px);--size: max(24px, var(--dot) + 10px);min-width:var(--dot);margin:0;border:0;color:var(--freighter-dot-color, inherit);background:none}[part~=freighter-dot]:not(:focus-visible){box-shadow:none}[part~=freighter-dot]:before{width:var(--dot);height:var(--dot);border-width:1.5px;border-radius:50%;opacity:.7}[part~=freighter-dot].more:before{scale:.6}[part~=freighter-dot][aria-current]:before{border-width:calc(var(--dot) / 2);color:var(--freighter-dot-current-color, inherit);background:currentcolor;opacity:1}";

const acrossAxis = (isRtl) => ({
    x: isRtl ? -1 : 1,
    y: 0,
    arrowKeys: isRtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'],
});
/** Where the view stands on the track when `slot` is current. */
function restingPlace({ course, endShortfall, placeFor }, slot) {
    if (placeFor)
        return placeFor(slot);
    const isAtEnd = course.method !== 'wrap-simple' && modulo(slot, course.total) === course.lastPosition;
    return isAtEnd ? slot - endShortfall : slot;
}
/** The nearest place that is not beyond an end. */
const withinEnds = (row, place) => row.course.isRing ? place : clamp(place, restingPlace(row, 0), restingPlace(row, row.course.lastPosition));
/** Where a view that may rest anywhere can stop. On the join of wrap-smart it goes on in `direction`, or to the nearer side. */
function stoppingPlace(row, place, direction = 0) {
    const { method, total, lastPosition } = row.course;
    if (method !== 'wrap-smart' || lastPosition === total - 1)
        return withinEnds(row, place);
    const lap = Math.floor((place + PLACE_TOLERANCE) / total) * total;
    const [end, nextStart] = [restingPlace(row, lap + lastPosition), lap + total];
    if (place < end + PLACE_TOLERANCE)
        return place;
    return (direction || 2 * place - end - nextStart) > 0 ? nextStart : end;
}
/** The row of a carousel that leaves its items, all in view, where the page has them. */
function rowLeftToPage(total) {
    const stay = (index) => ({
        index,
        lap: 0,
        slot: index,
        length: 0,
        offset: 0,
        isVisible: true,
    });
    const onLastPage = Math.max(1, total);
    return {
        course: courseOf('none', total, onLastPage),
        track: { lengthAt: () => 1, spacing: 0, behind: 0, ahead: onLastPage },
        axis: acrossAxis(false),
        plan: () => ({ placements: range(0, total).map(stay), placeAt: () => 0 }),
        itemsPerSlot: 1,
        onLastPage,
        endShortfall: 0,
        viewAt: () => [0, onLastPage],
        lead: 0,
        cssOffset: () => '',
        itemTrack: '',
        rowMarks: {},
        itemMarks: {},
        showsSlices: false,
        isClipped: false,
        clipsItems: false,
        isLeftToPage: true,
    };
}

/** The page that a key leads to from this one, if any. Dots lie across, or down along a vertical row. */
function pageForKey({ row, box }, key, from, pages) {
    if (key === 'Home')
        return 1;
    if (key === 'End')
        return pages;
    const side = [...acrossAxis(box.isRtl).arrowKeys, ...row.axis.arrowKeys].indexOf(key);
    if (side < 0)
        return undefined;
    const next = from + (side % 2 ? 1 : -1);
    return row.course.method === 'none' ? clamp(next, 1, pages) : modulo(next - 1, pages) + 1;
}
function resize(holder, count) {
    const dots = [...holder.children];
    const surplus = dots.splice(count);
    if (surplus.some((dot) => dot.matches(':focus')))
        dots.at(-1)?.focus();
    for (const dot of surplus)
        dot.remove();
    while (dots.length < count)
        dots.push(addPart(holder, 'button'));
    return dots;
}
/**
 * Fills `holder` with a button for each page, or with `most` around the present one. They are one Tab stop.
 * Gives the page of the first.
 */
function drawButtons(carousel, holder, most) {
    const { page, pages } = pagesOf(carousel);
    const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
    const first = clamp(page - Math.floor(count / 2), 1, pages - count + 1);
    const last = first + count - 1;
    const label = carousel.options.labels.page;
    const pattern = label.includes('{') ? label : `${label} {page}`;
    function choose(number) {
        const hadFocus = holder.matches(':focus-within');
        carousel.movement.goTo((number - 1) * carousel.stride, 'visitor');
        if (hadFocus)
            holder.querySelector('[aria-current]')?.focus();
    }
    markLanguage(holder, carousel, 'page');
    holder.onkeydown = (event) => {
        const wanted = pageForKey(carousel, event.key, page, pages);
        if (!wanted || hasModifier(event))
            return;
        event.preventDefault();
        choose(wanted);
    };
    resize(holder, count).forEach((dot, offset) => {
        const number = first + offset;
        const hasMoreBeyond = (number === first && first > 1) || (number === last && last < pages);
        setAttribute(dot, 'part', partNames('dot', when(number === page, 'current')));
        setAttribute(dot, 'class', when(hasMoreBeyond, 'more'));
        setAttribute(dot, 'aria-current', when(number === page, 'true'));
        setAttribute(dot, 'tabindex', when(number !== page, '-1'));
        setAttribute(dot, 'aria-label', fillIn(pattern, { page: number, n: number, pages }));
        dot.onclick = () => choose(number);
    });
    return first;
}
/** What draws a carousel's dots in another look, if anything does. */
const looks$1 = new WeakMap();
/** `room` is the px that they may take, unless they can wrap. */
function drawDots(carousel, holder, most, room) {
    const drawLook = looks$1.get(carousel);
    if (drawLook)
        drawLook(holder, room);
    else
        drawButtons(carousel, holder, most);
}

/** In px. Twelve of these fit the narrowest phone. */
const DOT_PITCH = 24;
const MOST_DOTS$1 = 12;
const LEAST_DOTS = 3;
/** In px, as in vertical-controls.css. */
const DOTS_MARGIN = 4;
/** In px: two arrows, and Pause at one end with as much at the other. */
const OTHERS_IN_STRIP = 172;
/** In px: an arrow or Pause at each end. */
const OTHERS_OVER_ROW = 112;
function roomForDots({ row: { axis, track }, box, controls, options }) {
    const viewLength = track.behind + track.ahead;
    if (!axis.y && options.dotsPlace === 'over')
        return viewLength - OTHERS_OVER_ROW;
    if (controls.isBelow)
        return (axis.y ? box.width : viewLength) - OTHERS_IN_STRIP;
    if (!axis.y)
        return box.width;
    // Down a narrow view they share one column with the other controls.
    return box.width < OTHERS_IN_STRIP ? viewLength - OTHERS_IN_STRIP : viewLength - 2 * DOTS_MARGIN;
}
/** A dot for each page, under the row or along a vertical one. */
const feature$g = {
    styles: { page: page$g, controls: controls$b },
    isUsed: (options) => options.dots && options.scrollable,
    start(carousel, scope) {
        const holder = carousel.controls.add('div', 'dots', 'late');
        scope.onEnd(() => holder.remove());
        return {
            rowMarks: () => ({ [ROW]: when(hasDotsBelow(carousel.options), 'dots') }),
            onChange({ view, size, options }) {
                if (!view && !size && !options)
                    return;
                const room = roomForDots(carousel);
                drawDots(carousel, holder, clamp(Math.floor(room / DOT_PITCH), LEAST_DOTS, MOST_DOTS$1), room);
                holder.toggleAttribute('hidden', !holder.firstChild);
            },
        };
    },
};
const dots = { name: 'dots', features: [feature$g] };

// What each kind of value takes, in words, for warnings and the reference.
const A_LENGTH = 'a length such as 16, 16px or 1rem';
const PAIRS = 'as "name: value; name: value" or a JSON object';
const BY_PARSER = new Map([
    [length.parse, A_LENGTH],
    [size$1.parse, `auto or ${A_LENGTH}, above 0`],
    [speed.parse, 'px a second'],
    [time.parse, 'a time such as 1500, 1500ms or 1.5s'],
    [selector.parse, 'a valid CSS selector'],
]);
const BY_SYNTAX = {
    easing: 'a CSS easing such as ease-out',
    styles: `CSS, ${PAIRS}`,
    labels: `${Object.keys(ENGLISH).join(', ')}, ${PAIRS}`,
};
/** The options that most often have breakpoints. */
const OFTEN_VARIED = ['itemWidth', 'itemHeight', 'itemSpacing', 'numItemsVisible', 'scrollBy', 'peek'];
function allowedBy({ parse, choices, most, isWhole, amount, isSwitch, syntax, }) {
    if (choices)
        return `one of ${choices.join(', ')}`;
    if (amount)
        return `true, false or ${allowedBy(amount)}`;
    if (isSwitch)
        return 'true or false';
    if (most ?? isWhole)
        return `a ${isWhole ? 'whole ' : ''}number from 1${most ? ` to ${most}` : ''}`;
    return syntax ? BY_SYNTAX[syntax] : (BY_PARSER.get(parse) ?? 'text');
}
function allowedFor(key) {
    if (key === 'isOn')
        return 'on or off';
    if (key === 'wrappingMethod')
        return `${allowedBy(OPTIONS[key])}, or loop`;
    return allowedBy(OPTIONS[key]) + (OFTEN_VARIED.includes(key) ? ', or breakpoints such as "1 600:2"' : '');
}

const MAIN_ATTRIBUTE = 'data-freighter';
const SHORT_PREFIX = 'data-';
const LONG_PREFIX = `${MAIN_ATTRIBUTE}-`;
const SHORTENED = { resizingMethod: 'resize', wrappingMethod: 'wrap' };
/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
const nameOf = (key) => SHORTENED[key] ?? kebabCase(key);
const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key])).set('centre', 'center');
/** The option that a name spells in any case, with or without dashes. */
function keySpelled(name) {
    const typed = squash(name);
    return [...KEYS_BY_NAME].find((spellings) => spellings.map(squash).includes(typed))?.[1];
}

const PRECEDENCES = ['first', 'early', 'normal', 'late', 'last'];
const rankOf = (precedence = 'normal') => PRECEDENCES.indexOf(precedence);
const inTurn = (list) => list.sort((one, other) => rankOf(one.precedence) - rankOf(other.precedence));

// The plugins whose code is here. More may arrive at any time.
const byName = new Map();
/** Sorted by name, and then by precedence, so the order of arrival never matters. */
const installed = { plugins: [], layouts: [], features: [] };
const isInstalled = (name) => byName.has(name);
const pluginWith = (part) => installed.plugins.find(({ features = [], layouts = [] }) => [...features, ...layouts].includes(part))?.name;
function add$1(plugin) {
    if (isInstalled(plugin.name))
        return;
    byName.set(plugin.name, plugin);
    plugin.needs?.forEach(add$1);
}
/** Installs plugins, with those that they need. Tells whether any was new. */
function addPlugins(added) {
    added.forEach(add$1);
    if (byName.size === installed.plugins.length)
        return false;
    const plugins = [...byName.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
    installed.plugins = plugins;
    installed.layouts = inTurn(plugins.flatMap(({ layouts }) => layouts ?? []));
    installed.features = inTurn(plugins.flatMap(({ features }) => features ?? []));
    // A layout may rearrange the controls, so its styles come last.
    orderStyles([...installed.features, ...installed.layouts].flatMap(({ styles }) => styles ?? []));
    return true;
}

// What happens when a page asks for a plugin whose code is not here.
let supplier = () => { };
const supply = (element, needs) => supplier();
/** For each container or grid that cannot look as asked without some plugins, the promise of their arrival. */
const pluginsOnTheirWay = new WeakMap();
function awaitSupply(element, needs) {
    const arrival = supply()?.then(() => pluginsOnTheirWay.delete(element));
    if (arrival)
        pluginsOnTheirWay.set(element, arrival);
}
/** Has a plugin fetched that no option asks for, but that the carousel turns out to need. */
function askFor(name, element, request = '') {
    if (!isInstalled(name))
        void (request ? awaitSupply : supply)(element);
}
const missing = () => MANIFESTS.filter(([name]) => !isInstalled(name));
/** The option, as an author would write it. */
function requestOf(key, value) {
    const isPlain = typeof value === 'number' || (typeof value === 'string' && OPTIONS[key].canVary);
    return `data-${nameOf(key)}${isPlain ? `="${String(value)}"` : ''}`;
}
/** Takes back what only a missing plugin could do, so that the carousel works without, and asks for that plugin. */
function withoutMissing(asked, container) {
    const options = { ...asked };
    const needs = [];
    for (const [name, { isAskedFor, options: own = {} }] of missing()) {
        if (!isAskedFor?.(asked, container))
            continue;
        const ownKeys = Object.keys(own);
        const given = [...asked.isGiven];
        const asking = given.find((key) => !isAskedFor({ ...asked, [key]: DEFAULTS[key] }, container)) ??
            given.find((key) => key in own && asked[key] !== DEFAULTS[key]);
        needs.push({ name, request: asking ? requestOf(asking, asked[asking]) : '' });
        for (const key of asking ? [asking, ...ownKeys] : ownKeys)
            Object.assign(options, { [key]: DEFAULTS[key] });
        // The nearest whole count is closer to the wish than the default is.
        if (asking === 'numItemsVisible')
            options[asking] = Math.floor(asked[asking]);
    }
    if (needs.length)
        awaitSupply(container);
    return options;
}
const askedByAttribute = new Set();
/** Look out for the attributes of missing plugins. A page may have dozens of those, and one request is enough. */
const requestsByAttribute = () => missing().flatMap(([name, { attributes }]) => {
    if (!attributes)
        return [];
    function meet(element) {
        const request = attributes?.find((attribute) => element.hasAttribute(attribute)) ?? '';
        if (!askedByAttribute.has(name))
            askFor(name, element, request);
        askedByAttribute.add(name);
    }
    return { selector: attributes.map((attribute) => `[${attribute}]`).join(), attributes, meet };
});

/** The `load` plugin puts each carousel's loader here, for the script API and the author's controls. */
const loaders = new WeakMap();
/** Resolves when the load has ended, however it ended. */
async function loadInto(carousel, url) {
    if (!loaders.has(carousel) && carousel.options.isOn) {
        await supply(carousel.container);
        carousel.requestUpdate();
        flush();
    }
    await loaders.get(carousel)?.(url);
}

const count = whole();
/** A hyphen, or the dash or minus sign that an editor makes of one. */
const MINUS = /^[-\u2013\u2212]/;
/** How many items a `step` control moves. */
function itemsIn(value, stride) {
    const word = squash(value);
    if (word === '' || word === 'next')
        return stride;
    if (word === 'previous' || word === 'prev')
        return -stride;
    const items = count.parse(value.replace(MINUS, ''));
    return items && MINUS.test(value) ? -items : items;
}
/** Each gives its action, or what it would have accepted. */
const ACTIONS = {
    step(carousel, value) {
        const items = itemsIn(value, carousel.stride);
        if (!items)
            return 'next, previous or a number of items such as 2 or -1';
        return {
            perform: () => carousel.movement.stepBy(items, 'visitor'),
            state: { 'aria-disabled': when(!carousel.movement.canStep(Math.sign(items)), 'true') },
        };
    },
    go(carousel, value) {
        const number = count.parse(value);
        if (!number)
            return allowedBy(count);
        return {
            perform: () => carousel.movement.goTo(number - 1, 'visitor'),
            state: { 'aria-current': when(carousel.position === number - 1, 'true') },
        };
    },
    toggle: (carousel) => ({
        perform: () => togglePlaying(carousel),
        state: { 'aria-pressed': String(!isSwitchedOn(carousel)) },
    }),
    fetch: (carousel, url) => (url ? { perform: () => void loadInto(carousel, url) } : 'a URL'),
};
function actionOf(control, carousel) {
    for (const [name, read] of Object.entries(ACTIONS)) {
        const value = control.getAttribute(`data-freighter-${name}`);
        if (value === null)
            continue;
        const action = read(carousel, trimQuotes(value));
        if (typeof action !== 'string')
            return action;
        warn(control, `data-freighter-${name}="${value}" is not valid. Use ${action}.`);
    }
    return undefined;
}

/** Elements that the browser already operates from the keyboard. */
const NATIVE_CONTROL = 'button,input,a[href],summary';
/** The author's own pagination has room to wrap, but not for thousands. */
const MOST_DOTS = 100;
const isUnnamedToggle = (control) => control.matches('[data-freighter-toggle]:not(img,input,[aria-label],[title])') &&
    !control.childElementCount &&
    !control.textContent.trim();
function bind(control, carousel) {
    const mark = createMarker();
    const needsLabel = isUnnamedToggle(control);
    let authorNodes;
    let dots;
    function drawState() {
        const action = actionOf(control, carousel);
        const needsRole = action !== undefined && !control.matches(NATIVE_CONTROL);
        const marks = {
            // A list may own nothing but list items.
            role: when(needsRole && !control.matches('li'), 'button'),
            tabindex: when(needsRole, '0'),
            ...action?.state,
        };
        // A label that says "Play" already tells the state, and a link or a list item cannot be pressed.
        const omitsPressed = needsLabel || control.matches('a[href],li');
        mark([[control, omitsPressed ? { ...marks, 'aria-pressed': undefined } : marks]]);
    }
    function wantedText() {
        const pattern = control.getAttribute(STATUS);
        if (pattern === null)
            return when(needsLabel, toggleLabel(carousel));
        return fillIn(unquote(pattern) || carousel.options.labels.status, statusOf(carousel));
    }
    function drawText() {
        const text = wantedText();
        if (!text || text === control.textContent)
            return;
        if (control.closest(CODE) || control.contains(carousel.container))
            return;
        authorNodes ??= [...control.childNodes];
        control.textContent = text;
    }
    function drawPagination() {
        if (!control.hasAttribute(PAGINATION))
            return dots?.host.remove();
        if (!dots) {
            needStyles(feature$g);
            const [host, shadow] = createHost(control);
            dots = { host, holder: addPart(shadow, 'div', 'dots') };
            if (control.matches('ul,ol'))
                host.setAttribute('role', 'listitem');
        }
        if (dots.host.parentNode !== control)
            control.append(dots.host);
        drawDots(carousel, dots.holder, MOST_DOTS);
    }
    return {
        carousel,
        draw() {
            drawState();
            drawText();
            drawPagination();
        },
        release() {
            mark();
            dots?.host.remove();
            if (authorNodes)
                control.replaceChildren(...authorNodes);
        },
    };
}

/** The element that a selector or a bare id names. */
function lookUp(from, name) {
    const root = rootOf(from);
    try {
        return root.getElementById(name.replace(/^#/, '')) ?? root.querySelector(name);
    }
    catch {
        return null;
    }
}

/** Compares two values of one option. The order of a style object's keys counts, as it does in CSS. */
function sameValue(first, second) {
    if (first === second)
        return true;
    if (!isRecord(first) || !isRecord(second))
        return false;
    return isSameList(Object.entries(first).flat(), Object.entries(second).flat());
}
const sameOptions = (first, second) => first.isOn === second.isOn &&
    first.hasExactHeight === second.hasExactHeight &&
    first.isTranslated === second.isTranslated &&
    sameValue(first.givenLabels, second.givenLabels) &&
    OPTION_KEYS.every((key) => sameValue(first[key], second[key]) && first.isGiven.has(key) === second.isGiven.has(key));

const isOptionKey = (name) => Object.hasOwn(OPTIONS, name);
const KEYS_BY_ATTRIBUTE = new Map([SHORT_PREFIX, LONG_PREFIX].flatMap((prefix) => [...KEYS_BY_NAME].map(([name, key]) => [prefix + name, key])));
const OPTION_ATTRIBUTES = [...KEYS_BY_ATTRIBUTE.keys()];

/** Drops each step that a later one always overrides, so that what is left rises and can be written as text. */
function withoutOverridden(steps) {
    const kept = [];
    const lowest = { container: Infinity, window: Infinity };
    for (const step of steps.toReversed()) {
        const pixels = pixelsOf(step);
        if (pixels >= (isOfWindow(step) ? lowest.window : lowest.container))
            continue;
        kept.push(step);
        if (!pixels)
            break;
        if (isOfWindow(step))
            lowest.window = pixels;
        else
            lowest.container = pixels;
    }
    return kept.reverse();
}
/** The text that `parseBreakpoints` reads back as the same steps. */
const formatBreakpoints = (steps) => steps
    .map(({ threshold, value }) => (threshold || steps.length < 2 ? `${threshold}:` : '') + String(value))
    .join(' ');

// Turns what the page says of one option into its value.
const kindOf = (key) => (key === 'isOn' ? boolean : OPTIONS[key]);
/** Editors write a bare attribute as `data-dots=""`, `data-dots="dots"` or `data-dots="data-dots"`. */
const isOwnName = (key, text) => key !== 'isOn' && squash(text).replace(/^data(freighter)?/, '') === squash(nameOf(key));
/** Gives `undefined` if the parser throws, since our own message tells the author more than the parser's would. */
function parseWith(parse, text) {
    try {
        return parse(text);
    }
    catch {
        return undefined;
    }
}
const parsePlain = (key, text) => parseWith(kindOf(key).parse, kindOf(key).isSwitch && isOwnName(key, text) ? 'true' : text);
/** From a breakpoint on, a count can be handed back to the page: `1 tablet:auto`. */
const parseStep = (key, text) => key === 'numItemsVisible' && squash(text) === 'auto' ? 'auto' : parsePlain(key, text);
/** A switch that is given no value is on. */
const tidy = (key, typed) => kindOf(key).isSwitch && !squash(typed) ? 'true' : unquote(typed);
/** The value that an option's entries give together, weakest first. A blank gives `undefined`. It stops at a bad entry. */
function readEntries(key, entries) {
    let value;
    const stepsByOwner = new Map();
    for (const entry of entries) {
        const { condition } = entry;
        const text = tidy(key, entry.text);
        if (condition) {
            const step = stepOf(condition.width, parseStep(key, text));
            if (!step)
                return [undefined, entry];
            stepsByOwner.set(condition.owner, [...(stepsByOwner.get(condition.owner) ?? []), step]);
        }
        else if (text) {
            const varies = kindOf(key).canVary && text.includes(':');
            value = varies ? parseBreakpoints(text, (part) => parseStep(key, part)) : parsePlain(key, text);
            if (value === undefined)
                return [value, entry];
        }
    }
    return [[...stepsByOwner.values()].reduce(layOver, value)];
}

const BEFORE_BRACKET = /^[^(]*/;
/** The words that a dash follows in `ease-in-out`, `cubic-bezier` and `step-end`. */
const WORD_BEFORE_DASH = /(ease|in(?=out)|cubic|step(?!s$))(?=.)/g;
function readEasing(text) {
    const spelled = trimQuotes(text).replace(BEFORE_BRACKET, (name) => squash(name).replace(WORD_BEFORE_DASH, '$&-'));
    // Throws unless the browser knows the easing.
    new KeyframeEffect(null, null, { easing: spelled });
    return spelled;
}
const JSON_OPENING = /^[{[]/;
/** Runs up to a semicolon. One inside brackets or quotes, as in a data URL, ends nothing. */
const DECLARATION = /(\([^()]*\)|"[^"]*"|[^;])+/g;
const NAME_AND_VALUE = /^([^:]+):([^]+)/;
const PROPERTY_NAME = /^[a-z-]+$|^--/i;
/** What is not a pair comes out with an empty name. */
function pairsIn(text) {
    if (JSON_OPENING.test(text))
        return Object.entries(parseObject(text));
    return (text.match(DECLARATION) ?? []).filter(unquote).map((declaration) => {
        const [, name = '', value = ''] = NAME_AND_VALUE.exec(declaration) ?? [];
        return [trimQuotes(name), value.trim()];
    });
}
/** `name: value; name: value`, or a JSON object. Names come out in camel case. */
function readPairs(text, isKnown) {
    const declared = {};
    for (const [name, value] of pairsIn(text)) {
        if (!PROPERTY_NAME.test(name) || !isKnown(name) || isRecord(value))
            return undefined;
        if (value !== null)
            declared[name.startsWith('--') ? name : camelCase(name)] = asText(value);
    }
    return declared;
}
const SYNTAXES = {
    easing: readEasing,
    styles: (text) => readPairs(text, () => true),
    labels: (text) => readPairs(text, (name) => name in ENGLISH),
};

/** As `readEntries`, and it also finishes what the starter has no use for: tidy breakpoints, and values with a syntax. */
function readOption(key, entries) {
    const [value, bad] = readEntries(key, entries);
    if (isBreakpoints(value))
        return [withoutOverridden(value)];
    const { syntax } = kindOf(key);
    if (!syntax || value === undefined)
        return [value, bad];
    const parsed = parseWith(SYNTAXES[syntax], value);
    return [parsed, parsed === undefined ? entries[0] : undefined];
}

/**
 * An attribute's text. Curly quotes hold nothing together, so the HTML parser reads `a=”1 600:3″` as `a="”1"`
 * and a bare attribute named `600:3″`; this joins them again.
 */
function rejoined(element, attribute) {
    const text = element.getAttribute(attribute) ?? '';
    if (!startsWithQuote(text) || endsWithQuote(text.slice(1)))
        return text;
    const names = element.getAttributeNames();
    const following = names.slice(names.indexOf(attribute) + 1);
    const pieces = following.slice(0, following.findIndex(endsWithQuote) + 1);
    return pieces.some((name) => element.getAttribute(name)) ? text : [text, ...pieces].join(' ');
}

const ASKING = `[${MAIN_ATTRIBUTE}],.freighter`;
/** How the source of an entry begins, if that is a key of the JSON object. */
const JSON_SOURCE = `${MAIN_ATTRIBUTE} `;
const CLASS_PREFIX = 'freighter--';
/** `on` or `off` and then a width, however it is joined. `off-white` and `on-sale` are just words. */
const SWITCH_BY_WIDTH = /^(on|off|true|false)[\s,;-]+(from|\d|tablet|desktop)/i;
/** The end of a class: `2-from-600`, or `from-tablet` for a switch. */
const VALUE_FROM_WIDTH = /^(?:(.*)-)?from-(.*)$/;
/** Many editors allow no dot in a class, so `1_2` is 1.2. */
const DECIMAL_UNDERSCORE = /(\d)_(?=\d)/;
function add(written, key, entry) {
    const weaker = entry.condition ? (written.get(key) ?? []) : [];
    written.set(key, [...weaker, entry]);
}
const switchesByWidth = (text) => !text.startsWith('{') && (text.includes(':') || SWITCH_BY_WIDTH.test(text));
/** Our classes, each without its prefix. */
const modifiersOf = (element) => [...element.classList]
    .filter((className) => className.startsWith(CLASS_PREFIX))
    .map((className) => className.slice(CLASS_PREFIX.length));
/** Tries ever shorter names, so that `auto-scroll-interval-5` is not `auto-scroll`. */
function splitModifier(modifier, keyOf) {
    const words = modifier.split('-');
    for (let count = words.length; count; count--) {
        const key = keyOf(words.slice(0, count).join('-'));
        if (key)
            return [key, words.slice(count).join('-')];
    }
    return [];
}
/** The entry for `rest`, the end of a class whose option can vary with width. */
function varyingEntry(owner, modifier, rest, source) {
    const text = rest.replace(DECIMAL_UNDERSCORE, '$1.');
    const [, value = '', width] = VALUE_FROM_WIDTH.exec(text) ?? [];
    if (width === undefined)
        return { text, source };
    return { text: value, source: `class ${CLASS_PREFIX}${modifier}`, condition: { width, owner } };
}
function readClass(element, modifier, closeReader) {
    if (modifier === 'on' || modifier === 'off' || SWITCH_BY_WIDTH.test(modifier))
        return ['isOn', varyingEntry(element, modifier, modifier, `class ${CLASS_PREFIX}`)];
    const [key, rest = ''] = splitModifier(modifier, (name) => KEYS_BY_NAME.get(name));
    if (!key) {
        closeReader?.onClass(element, modifier);
        return undefined;
    }
    const source = `class ${CLASS_PREFIX}${nameOf(key)}`;
    if (OPTIONS[key].canVary)
        return [key, varyingEntry(element, modifier, rest, source)];
    return [key, { text: key === 'items' && rest ? `.${CSS.escape(rest)}` : rest, source }];
}
function readClasses(element, written, closeReader) {
    const found = modifiersOf(element).map((modifier) => readClass(element, modifier, closeReader));
    // A class with `-from-` lies over a plain one, whichever is written first.
    const plain = found.filter((pair) => !pair?.[1].condition);
    const conditional = found.filter((pair) => pair?.[1].condition);
    for (const pair of [...plain, ...conditional])
        if (pair)
            add(written, ...pair);
}
function readObject(element, text, written, closeReader) {
    try {
        for (const [name, value] of Object.entries(parseObject(text))) {
            const key = keySpelled(name);
            if (!key)
                closeReader?.onKey(element, name);
            else if (value !== null)
                add(written, key, { text: asText(value), source: JSON_SOURCE + name });
        }
    }
    catch (error) {
        closeReader?.onJson(element, text, error);
    }
}
function readAttributes(element, prefix, written, closeReader) {
    const isOurs = prefix === LONG_PREFIX;
    for (const attribute of element.getAttributeNames()) {
        if (!attribute.startsWith(prefix) || (!isOurs && attribute.startsWith(MAIN_ATTRIBUTE)))
            continue;
        const name = attribute.slice(prefix.length);
        const key = KEYS_BY_NAME.get(name);
        if (key) {
            // The parser lowers the case of a name, so free text cannot be put together again.
            const text = (OPTIONS[key].canVary && closeReader?.rejoin(element, attribute)) || element.getAttribute(attribute);
            add(written, key, { text: text ?? '', source: attribute });
        }
        else
            closeReader?.onAttribute(element, prefix, name);
    }
}
/** The options that the page gives a container. Later wins: rules, classes, the JSON object, attributes. */
function readWritten(container, rules, closeReader) {
    const written = new Map();
    for (const element of [...rules, container]) {
        const text = unquote(closeReader?.rejoin(element, MAIN_ATTRIBUTE) ?? element.getAttribute(MAIN_ATTRIBUTE) ?? '');
        // A plain `on` overrides a rule, but leaves the element's own `freighter--off-from-900` its say.
        if (squash(text) === 'on')
            written.delete('isOn');
        readClasses(element, written, closeReader);
        if (text.startsWith('{'))
            readObject(element, text, written, closeReader);
        else if (switchesByWidth(text) || boolean.parse(text) === false)
            add(written, 'isOn', { text, source: MAIN_ATTRIBUTE });
        // What only a rule selects may carry another library's `data-items` or `data-dots`.
        const isOnlySelected = element === container && rules.length > 0 && !element.matches(ASKING);
        if (!isOnlySelected)
            readAttributes(element, SHORT_PREFIX, written, closeReader);
        readAttributes(element, LONG_PREFIX, written, closeReader);
    }
    return written;
}

const notValid = ({ source, text }) => `${source}="${text}" is not valid.`;
/** Checks options from script, all before any is used. */
function parseProperties(container, properties, withWording) {
    const parsed = {};
    for (const [name, value] of Object.entries(properties)) {
        if (!isOptionKey(name))
            withWording((wording) => wording?.onKey(container, name));
        else if (value === null)
            parsed[name] = undefined;
        else if (value !== undefined) {
            if (DEFAULTS[name] === '' && typeof value !== 'string')
                throw TypeError(`${name} must be a string.`);
            const [read, bad] = readOption(name, [{ text: asText(value), source: name }]);
            if (bad) {
                let complaint = notValid(bad);
                withWording((wording) => (complaint = wording?.complaintOf(name, bad) ?? complaint));
                throw RangeError(complaint);
            }
            parsed[name] = read;
        }
    }
    return parsed;
}
const sameEntries = (first, second) => first.length === second.length &&
    first.every(({ text, condition }, index) => text === second[index]?.text && condition?.width === second[index].condition?.width);
/** Our own marks, and a rule's selector, are no slips. */
const isKnownAttribute = (element, attribute) => `${element.getAttribute(ADDED)} ${ADDED} ${LONG_PREFIX}for`.split(' ').includes(attribute);
/** Reports what cannot be read. Broken JSON keeps its last good values, as any bad value does. */
function readAndReport(container, rules, before, withWording) {
    let isBroken = false;
    const written = readWritten(container, rules, {
        rejoin: rejoined,
        onClass: (...slip) => withWording((wording) => wording?.onClass(...slip)),
        onKey: (...slip) => withWording((wording) => wording?.onKey(...slip)),
        onAttribute(element, prefix, name) {
            if (!isKnownAttribute(element, prefix + name))
                withWording((wording) => wording?.onAttribute(element, prefix, name));
        },
        onJson(...problem) {
            isBroken = true;
            withWording((wording) => wording?.onJson(...problem));
        },
    });
    for (const [key, [entry]] of isBroken ? before : []) {
        const isStronger = written.get(key)?.[0]?.source.startsWith(SHORT_PREFIX);
        if (entry?.source.startsWith(JSON_SOURCE) && !isStronger)
            written.set(key, [entry]);
    }
    return written;
}
/** One carousel's options, from the page and from script. The later write wins. */
class Settings {
    constructor(container, withWording) {
        this.container = container;
        this.withWording = withWording;
        this.given = {};
        /** The rules that select the container. */
        this.rules = [];
        this.rewritten = new Set();
        this.written = new Map();
    }
    /** Takes over each option whose text on the page has changed since it was last read. */
    readPage() {
        const { container, withWording, written: before } = this;
        this.written = readAndReport(container, this.rules, before, withWording);
        for (const key of new Set([...before.keys(), ...this.written.keys()])) {
            const entries = this.written.get(key) ?? [];
            if (sameEntries(entries, before.get(key) ?? []) && !this.rewritten.has(key))
                continue;
            const [value, bad] = readOption(key, entries);
            if (bad)
                withWording((wording) => warn(container, wording?.complaintOf(key, bad) ?? notValid(bad)));
            else
                this.set(key, value);
        }
        this.rewritten.clear();
    }
    /** Notes a write to an attribute, which beats an earlier write from script even if its text is the same. */
    noteWrite(attribute) {
        const key = KEYS_BY_ATTRIBUTE.get(attribute);
        if (key)
            this.rewritten.add(key);
    }
    /** Takes options from `parseProperties`. */
    assign(parsed) {
        for (const [key, value] of Object.entries(parsed)) {
            const old = this.given[key];
            const isMerged = isRecord(old) && isRecord(value) && !isBreakpoints(value);
            this.set(key, isMerged ? { ...old, ...value } : value);
        }
    }
    set(key, value) {
        if (value === undefined)
            delete this.given[key];
        else
            this.given[key] = value;
    }
}

/** What controls that stand outside the row miss out on, and how that is made up for. */
class Surroundings {
    /** `sibling` holds the controls, if they stand beside the container. */
    constructor(container, sibling) {
        this.container = container;
        this.sibling = sibling;
        /** Whether the controls stand beside a container that is fixed to the window, and so are too. */
        this.isFixed = false;
        this.inherited = [];
    }
    read(rowElement, apart) {
        const { container } = this;
        this.follower?.readBoxes?.(rowElement, apart);
        if (!this.sibling)
            return;
        const { position, zIndex } = getComputedStyle(container);
        this.isFixed = position === 'fixed';
        this.inherited = [
            ...missingProperties(container.parentElement, container),
            ['--freighter-position', this.isFixed ? 'fixed' : ''],
            ['--freighter-level', this.isFixed ? zIndex : ''],
        ];
    }
    match() {
        if (this.sibling)
            setProperties(this.sibling, this.inherited);
        this.follower?.markBoxes?.();
    }
}

// Lays the controls over the view by measuring it, where neither the grid nor an anchor can.
/** The height of the asides above the view: the resolved tracks before its grid line. */
function heightAboveView({ gridTemplateRows }) {
    const [above = ''] = gridTemplateRows.split('[');
    return above.split(' ').reduce((sum, track) => sum + pixels(track), 0);
}
/** The view's place and size, seen from `mount`. Where the page has its own layout, the whole element is the view. */
function viewFrom(mount, rowElement) {
    const style = getComputedStyle(rowElement);
    const outer = rowElement.getBoundingClientRect();
    const origin = mount.getBoundingClientRect();
    const scale = scaleOf(rowElement);
    const isGrid = rowElement.hasAttribute(ROW);
    const above = isGrid ? edgeOf(style, 'Top') + heightAboveView(style) : 0;
    return new DOMRect((outer.left - origin.left) / scale + edgeOf(style, 'Left'), (outer.top - origin.top) / scale + above, contentWidthOf(rowElement, style), isGrid ? viewHeightOf(rowElement) : rowElement.offsetHeight);
}
/** The elements whose size may shift the row: what stands beside it or its wrappers, the container, and its parent. */
function whatMayShift(rowElement, container) {
    const holders = ancestorsOf(rowElement).filter((ancestor) => container.contains(ancestor));
    const beside = holders.flatMap((holder) => all(holder, `:scope>:not(${CODE})`));
    return [...beside, container, parentOf(container) ?? container];
}

const controlRanks = new WeakMap();
const ourShadows = new WeakMap();
/** A list may own nothing but list items, and a custom element may want a shadow root of its own. */
const mayHoldControls = (container) => !container.shadowRoot && container.getAttribute('role') !== 'list' && !container.localName.includes('-');
function shadowOf(container) {
    if (mayHoldControls(container)) {
        try {
            const shadow = container.attachShadow({ mode: 'open' });
            addPart(shadow, 'slot');
            adoptControlStyles(shadow);
            ourShadows.set(container, shadow);
        }
        catch {
            // `ul`, `ol` and `figure`, among others, cannot have one.
        }
    }
    return ourShadows.get(container);
}
/** Where a carousel's controls live: in a layer over the view, outside the author's children. */
class ControlsLayer {
    /** `onRowChange` is called when the page has faded the row, or has finished animating it. */
    constructor(container, anchorName, onRowChange) {
        this.container = container;
        this.anchorName = anchorName;
        this.onRowChange = onRowChange;
        this.layer = document.createElement('div');
        /** A measured layer is placed from this point, which the page's flow carries along. */
        this.mount = document.createElement('div');
        this.area = addPart(this.mount, 'div');
        this.fastening = 'grid';
        this.slotRebuilds = 0;
        const ownShadow = shadowOf(container);
        [this.sibling, this.shadow] = ownShadow ? [undefined, ownShadow] : createHost(container);
        this.surroundings = new Surroundings(container, this.sibling);
        // With no class it would take a cell of the page's own grid, which may be measured before it is attached.
        this.mount.className = 'mount';
        this.layer.className = 'layer';
        this.layer.hidden = true;
        this.area.append(this.layer);
        this.shadow.prepend(this.mount);
    }
    /** Whether the layer must be placed anew when anything around the row changes size. */
    get isMeasured() {
        return this.fastening === 'measured';
    }
    /** Whether the layer is no part of the row, and so misses what the page does to that. */
    get standsApart() {
        return this.fastening !== 'grid';
    }
    /** Whether the controls stand in a strip under the row. Styles know that as `.layer.below`, and a vertical row as `.layer.down`. */
    get isBelow() {
        return this.layer.classList.contains('below');
    }
    set isBelow(isBelow) {
        this.layer.classList.toggle('below', isBelow);
    }
    /** Adds a control to the layer, in its place in the tab order, whenever it comes. */
    add(tag, part, precedence) {
        const rank = rankOf(precedence);
        const follower = [...this.layer.children].find((other) => (controlRanks.get(other) ?? Infinity) > rank);
        const control = addPart(this.layer, tag, part);
        follower?.before(control);
        controlRanks.set(control, rank);
        return control;
    }
    /** `mount` is where the controls stand in the page, and `onRowChange` asks for another reading. */
    followRowWith(create) {
        this.surroundings.follower = create(this.mount, this.onRowChange);
    }
    /** What the row element needs for the layer to find it. */
    get rowMarks() {
        return { '--freighter-anchor': when(this.fastening === 'anchor', this.anchorName) };
    }
    /** Call before styles are next worked out, whenever items may have been added. */
    expectItems() {
        if (this.container.childElementCount <= CROWD)
            return;
        // Firefox takes quadratic time to add undisplayed children to a slot. A new counter makes it start afresh.
        this.shadow.querySelector('slot')?.style.setProperty('counter-reset', `freighter ${++this.slotRebuilds}`);
    }
    attach(rowElement, row) {
        const { container, sibling } = this;
        this.fastening = this.fasteningFor(rowElement, row);
        setAttribute(this.mount, 'class', `mount ${this.fastening}`);
        this.layer.classList.toggle('down', row.axis.y !== 0);
        this.layer.style.marginInline = row.controlsMargin ?? '';
        this.layer.style.setProperty('--forward', `${Math.atan2(row.axis.y, row.axis.x)}rad`);
        if (!sibling)
            return;
        setAttribute(sibling, 'data-freighter-beside', this.fastening);
        sibling.style.setProperty('--freighter-anchor', this.anchorName);
        sibling.inert = container.inert;
        if (container.nextElementSibling !== sibling)
            container.after(sibling);
    }
    readSurroundings(rowElement) {
        this.surroundings.read(rowElement, this.standsApart ? (this.sibling ?? this.mount) : undefined);
    }
    matchSurroundings(isRtl) {
        if (this.standsApart)
            setAttribute(this.layer, 'dir', isRtl ? 'rtl' : 'ltr');
        else
            this.layer.removeAttribute('dir');
        this.surroundings.match();
    }
    readPlace(rowElement) {
        this.measuredAt = this.isMeasured ? viewFrom(this.mount, rowElement) : undefined;
    }
    takePlace() {
        const { area, measuredAt } = this;
        if (!measuredAt)
            return;
        for (const edge of ['left', 'top', 'width', 'height'])
            area.style[edge] = `${measuredAt[edge]}px`;
    }
    show(isShown) {
        const { follower } = this.surroundings;
        this.layer.toggleAttribute('hidden', !isShown);
        this.layer.classList.toggle('faded', Boolean(follower?.isUnseen));
        if (!isShown)
            follower?.stopWatching?.();
    }
    /** Leaves nothing beside the container or around it, until it is attached again. */
    detach() {
        this.show(false);
        this.sibling?.remove();
        this.surroundings.follower?.release?.();
    }
    remove() {
        this.detach();
        this.mount.remove();
    }
    fasteningFor(rowElement, { isLeftToPage }) {
        if (isLeftToPage)
            return 'measured';
        if (this.sibling)
            return CSS.supports('anchor-name', '--a') ? 'anchor' : 'measured';
        return rowElement === this.container ? 'grid' : 'measured';
    }
}

/** The stretch of the track that a motion covers. A held view may go anywhere in its present slot. */
function stretchOf(motion) {
    switch (motion.kind) {
        case 'resting':
            return [motion.place, motion.place];
        case 'held':
            return [Math.floor(motion.place), Math.floor(motion.place) + 1];
        default:
            return [motion.from, motion.to];
    }
}
/** Whether a motion has no resting place ahead of it. */
const isOpenEnded = ({ kind }) => kind === 'held' || kind === 'drifting';

/**
 * Chromium wakes the main thread for every frame of an animation's last 40 ms. So a plain slide stands still
 * for this much longer, in ms, and a timer ends it when the standstill begins.
 */
const STANDSTILL = 80;
/** An animation starts with the next frame, which is usually within this many ms. */
const FRAME$1 = 17;
/** A held view's animations are paused, and set to a share of this. */
const HELD_TIMING = { duration: 1000 };
function animate({ element, keyframes, hasOwnTranslate }, options) {
    return element.animate(keyframes, { ...options, composite: hasOwnTranslate ? 'add' : 'replace' });
}
function animateWithStandstill(part, timing, fill) {
    const [start, end] = part.keyframes;
    const duration = timing.duration + STANDSTILL;
    const keyframes = [
        { ...start, easing: timing.easing },
        { ...end, offset: timing.duration / duration },
        { ...end },
    ];
    return animate({ ...part, keyframes }, { delay: timing.delay, duration, fill });
}
/** The easing can move to a keyframe only if there is one stretch to ease. Steps would start during the delay. */
const canStandStill = (parts, { duration, easing }) => duration > 0 && !easing?.includes('step') && parts.every(({ keyframes }) => keyframes.length === 2);
/** Runs one motion's animations together. */
class Animator {
    /** `onEnd` is called when a slide has run its course, or the page has cancelled it. */
    constructor(onEnd) {
        this.onEnd = onEnd;
        this.animations = [];
        this.elements = [];
    }
    get isPlaying() {
        return this.animations.length > 0;
    }
    isAnimating(element) {
        return this.elements.includes(element);
    }
    /** Replaces the animations. With the same `timing` as before, they go on from where those were. */
    play(parts, motion, staysAtEnd) {
        const timing = 'timing' in motion ? motion.timing : HELD_TIMING;
        const elapsed = timing === this.timing ? Number(this.animations[0]?.currentTime ?? 0) : 0;
        this.stop();
        this.timing = timing;
        const fill = staysAtEnd || isOpenEnded(motion) ? 'both' : 'backwards';
        const standsStill = motion.kind === 'sliding' && canStandStill(parts, timing);
        this.elements = parts.map(({ element }) => element);
        this.animations = parts.map((part) => standsStill ? animateWithStandstill(part, timing, fill) : animate(part, { ...timing, fill }));
        for (const animation of this.animations) {
            if (motion.kind === 'held')
                animation.pause();
            // An animation that waits for its first frame would lose that time on every redraw.
            else if (elapsed || motion.kind === 'drifting')
                animation.startTime = Number(animation.timeline?.currentTime) - elapsed;
        }
        const [first] = this.animations;
        if (!first || motion.kind !== 'sliding')
            return;
        first.onfinish = first.oncancel = () => this.end();
        if (standsStill)
            this.endAtStandstill(first, timing);
    }
    /** Sets a held view to this share of its stretch. */
    seek(share) {
        for (const animation of this.animations)
            animation.currentTime = share * HELD_TIMING.duration;
    }
    /** The eased share of the motion that has passed. */
    progress() {
        const [first] = this.animations;
        if (!first)
            return 1;
        // The animation's own progress would count the standstill, and leave out a keyframe's easing.
        const clock = new KeyframeEffect(null, null, { ...this.timing, fill: 'both' });
        // A page may have a global of its own named `Animation`.
        new first.constructor(clock, null).currentTime = first.currentTime;
        return clock.getComputedTiming().progress ?? 1;
    }
    stop() {
        clearTimeout(this.timer);
        for (const animation of this.animations) {
            animation.onfinish = animation.oncancel = null;
            animation.cancel();
        }
        this.animations = [];
        this.elements = [];
    }
    end() {
        this.stop();
        this.onEnd();
    }
    endAtStandstill(animation, timing) {
        const timeLeft = () => (timing.delay ?? 0) + timing.duration - Number(animation.currentTime);
        this.timer = setTimeout(() => {
            if (timeLeft() <= 0)
                this.end();
            // It started late. One that the page has paused is left to end by itself.
            else if (animation.playState === 'running')
                this.endAtStandstill(animation, timing);
        }, timeLeft() + FRAME$1);
    }
}

/** How far above the row an item is parked, in px, as in row.css. Nothing scrolls to reach it there. */
const PARKING_DISTANCE = 500_000;
/** Room across the axis for a shadow, where an item is cut along it. */
const SHADOW_ROOM$1 = '-99px';
/** The `clip-path` that cuts an item of this length and offset to the view. */
function clipToView({ track, axis }, length, offset) {
    const before = `${-track.behind - offset}px`;
    const after = `${offset + length - track.ahead}px`;
    if (axis.y)
        return `inset(${before} ${SHADOW_ROOM$1} ${after})`;
    const [left, right] = axis.x > 0 ? [before, after] : [after, before];
    return `inset(${SHADOW_ROOM$1} ${right} ${SHADOW_ROOM$1} ${left})`;
}
/** An element already stands where it ends, so each keyframe shifts it back from there. */
function travelOf(row, placement) {
    const { path, length, isLeaving } = placement;
    const standsAt = isLeaving ? -row.lead : placement.offset;
    const drop = isLeaving ? PARKING_DISTANCE : 0;
    return path?.map(({ share, offset }) => {
        const shift = offset - standsAt;
        const frame = {
            offset: share,
            translate: `${row.axis.x * shift}px ${row.axis.y * shift + drop}px`,
        };
        if (row.clipsItems)
            frame.clipPath = clipToView(row, length, offset);
        return frame;
    });
}

/** A long list's window moves on in blocks, so that most moves leave it as it is. */
const BLOCK = 8;
/** The indexes of the items that are displayed, if only to give the row its height. */
function windowOf({ items: { length: total }, row, destination: { view } }) {
    if (total <= SHORT_LIST)
        return range(0, total);
    const firstSlot = row.course.isRing ? modulo(view[0], row.course.total) : Math.max(0, view[0]);
    const first = firstSlot * row.itemsPerSlot;
    const block = first - (first % BLOCK);
    return range(block - BLOCK, block + (view[1] - view[0]) * row.itemsPerSlot + 2 * BLOCK)
        .filter((index) => row.course.isRing || (index >= 0 && index < total))
        .map((index) => modulo(index, total));
}
/** What puts an element in its place. */
function placeMarks(row, { offset, length }) {
    if (row.isLeftToPage)
        return { [CELL]: 'kept' };
    const isSlice = offset < -row.track.behind - TOLERANCE || offset + length > row.track.ahead + TOLERANCE;
    const marks = { [CELL]: 'item', '--freighter-place': row.cssOffset(offset) };
    if (!isSlice || !row.clipsItems)
        return marks;
    return { ...marks, [CELL]: 'item slice', '--freighter-slice': clipToView(row, length, offset) };
}
/** The items: which are displayed, where they stand and how they move. */
class ItemRenderer {
    /** `onArrival` is called when a slide has run its course. */
    constructor(onArrival) {
        /** In their order on the screen. */
        this.placed = [];
        /** The items, without copies, that are wholly in view. */
        this.shown = [];
        /** The items that are placed, and those that are parked nearby. */
        this.displayed = [];
        this.hasCopies = false;
        /** Whether the scene needed copies, and did not allow them. */
        this.lacksCopies = false;
        this.mark = createMarker();
        this.ownTranslates = new WeakMap();
        /** Kept as one object, which lets the marker pass over the items that stay parked. */
        this.parked = {};
        this.animator = new Animator(onArrival);
    }
    get isAnimating() {
        return this.animator.isPlaying;
    }
    /** Whether it must be drawn once more when the motion has ended. */
    get leavesExtras() {
        return this.hasCopies || Boolean(this.plan?.leavesExtras);
    }
    /** Drawing the same motion again does not restart it. */
    draw(scene) {
        const { items, row, motion, destination, mayCopy } = scene;
        const parked = mergeMarks({ [CELL]: 'item parked', [PARKED]: '', inert: '' }, row.itemMarks);
        if (!sameValue(parked, this.parked))
            this.parked = parked;
        this.scene = scene;
        this.plan = row.plan(row, motion, destination);
        const copier = (this.copier ??= row.createCopier?.());
        const placements = this.plan.placements.filter(({ lap }) => !lap || (mayCopy && copier));
        const everyPlaced = copier?.supply(items, placements) ??
            placements.map((placement) => ({ ...placement, element: items[placement.index] }));
        // Read before any mark is written, while the styles are still up to date.
        const parts = everyPlaced.flatMap((placed) => this.partsOf(row, placed));
        const wanted = new Map();
        for (const index of [...windowOf(scene), ...placements.map(({ index }) => index)]) {
            const item = items[index];
            wanted.set(item, this.parkedMarks(row, item, index));
        }
        this.displayed = [...wanted.keys()];
        for (const placed of everyPlaced)
            wanted.set(placed.element, this.marksFor(scene, placed));
        this.mark(wanted);
        this.placed = everyPlaced
            .filter(({ isLeaving }) => !isLeaving)
            .sort((one, other) => one.slot - other.slot);
        this.shown = this.placed.filter(({ isVisible, lap }) => isVisible && !lap).map(({ element }) => element);
        this.hasCopies = placements.some(({ lap }) => lap > 0);
        this.lacksCopies = placements.length < this.plan.placements.length;
        this.animator.play(parts, motion, this.leavesExtras);
        if (motion.kind === 'held')
            this.seek(motion.place);
    }
    /** Moves a held view without drawing it anew. Tells whether it could: the same items must still fill it. */
    seek(place) {
        const motion = this.scene?.motion;
        if (motion?.kind !== 'held')
            return false;
        const [from, to] = stretchOf(motion);
        if (place < from || place > to)
            return false;
        this.animator.seek(place - from);
        return true;
    }
    /** Where the view stands on the track at this moment. */
    place() {
        return this.plan?.placeAt(this.animator.progress()) ?? 0;
    }
    /** Makes the next draw check every mark against the page. */
    distrustMarks() {
        this.parked = {};
    }
    /** Makes the next draw check each copy against its item. */
    distrustCopies() {
        if (this.copier)
            this.copier.isInDoubt = true;
    }
    release() {
        this.animator.stop();
        this.copier?.supply([], []);
        this.mark();
        this.placed = this.shown = this.displayed = [];
        this.hasCopies = false;
        this.scene = this.plan = undefined;
    }
    partsOf(row, placed) {
        const { element, looks = [] } = placed;
        const parts = looks.map((keyframes) => ({ element, keyframes }));
        const keyframes = travelOf(row, placed);
        if (!keyframes)
            return parts;
        // While we animate an element, its computed `translate` is ours.
        if (!this.animator.isAnimating(element))
            this.ownTranslates.set(element, getComputedStyle(element).translate !== 'none');
        return [{ element, keyframes, hasOwnTranslate: this.ownTranslates.get(element) }, ...parts];
    }
    parkedMarks(row, item, index) {
        const own = row.marksOf?.(item, index);
        return own ? mergeMarks(this.parked, own) : this.parked;
    }
    marksFor({ items, row, destination, featureMarks }, placed) {
        const { index, lap, slot, isVisible, isInert = !isVisible } = placed;
        const item = items[index];
        if (placed.isLeaving)
            return this.parkedMarks(row, item, index);
        const isCurrent = slot === destination.slot && index % row.itemsPerSlot === 0;
        return mergeMarks(placeMarks(row, placed), row.itemMarks, row.marksOf?.(item, index), lap ? undefined : featureMarks(item, index), placed.marks, { [VISIBLE]: when(isVisible), [CURRENT]: when(isCurrent), inert: when(isInert) });
    }
}

/** The container and the row element: everything but the items themselves. */
class RowRenderer {
    constructor(container) {
        this.container = container;
        this.markHolders = createMarker();
        this.markCells = createMarker();
        this.containerMarks = { [LIVE]: '' };
        /** The row element's `display`, with only our weak default on it. */
        this.pageDisplay = 'grid';
        this.isCutInMove = false;
        this.hasWidthToFill = true;
        this.rowElement = container;
    }
    /** Readies the page for a search for items. What is not marked is hidden, so that a long list costs no layout. */
    prepareSearch(rowElement, probesChildren) {
        const { container } = this;
        adoptPageStyles(rootOf(container));
        for (const element of all(container, TRACES))
            if (!element.parentElement?.closest(COPY))
                scrub(element);
        const isNewAndLong = !rowElement.hasAttribute(HOLDER) && rowElement.querySelector(`:nth-child(${LONG_LIST})`);
        if (isNewAndLong)
            discardBoxes(rowElement);
        this.rowElement = rowElement;
        // The usual margins and padding from the first, or a theme's transition would animate the change to them.
        this.rowMarks ??= { [ROW]: 'fills', [HOLDER]: '' };
        this.write();
        probe(rowElement, probesChildren ? 'holder' : 'alone');
        if (probesChildren)
            probeAhead(rowElement);
    }
    /** Readies the page for `readDisplay` alone. */
    prepareDisplayCheck() {
        if (this.overridesDisplay)
            probe(this.rowElement, 'holder');
    }
    /** Reads how the page displays the row element, and tells whether that has changed. */
    readDisplay() {
        const before = this.pageDisplay;
        if (this.rowMarks)
            this.pageDisplay = getComputedStyle(this.rowElement).display;
        return this.pageDisplay !== before;
    }
    /** Call when the row measures no width. Tells whether the items, from now on, can give it one. */
    takeWidthFromItems() {
        // A parent that shrinks to fit has no width to fill.
        if (!this.hasWidthToFill || !this.rowMarks || !isRendered(this.rowElement))
            return false;
        this.hasWidthToFill = false;
        return true;
    }
    /** `added` is what the features and the controls want on the two elements. */
    arrange(contents, row, added) {
        const { rowElement, wrappers, asides, asidesBefore } = contents;
        this.rowElement = rowElement;
        this.containerMarks = { [LIVE]: '', ...added.container };
        this.rowMarks = row.isLeftToPage ? undefined : mergeMarks(this.gridMarks(row, asidesBefore), added.row);
        this.write();
        const cells = new Map();
        if (!row.isLeftToPage) {
            for (const wrapper of wrappers)
                cells.set(wrapper, { [HOLDER]: 'wrapper' });
            for (const aside of asides)
                cells.set(aside, mergeMarks({ [CELL]: 'aside' }, row.marksOf?.(aside)));
        }
        this.markCells(cells);
    }
    /** A row that is not clipped at rest must be cut at its ends while items pass them. */
    setCutInMove(isCut) {
        if (isCut === this.isCutInMove)
            return;
        this.isCutInMove = isCut;
        this.write();
    }
    release() {
        this.markCells();
        this.markHolders();
    }
    get overridesDisplay() {
        return Boolean(this.rowMarks) && this.pageDisplay !== 'grid' && this.pageDisplay !== 'none';
    }
    gridMarks(row, asidesBefore) {
        const tracks = [
            'auto '.repeat(asidesBefore),
            '[freighter-view]',
            row.itemTrack,
            row.extraTracks,
            '[freighter-end]',
        ];
        const state = words(when(this.overridesDisplay, 'forced'), when(row.fillsParent === true, 'fills'), when(this.hasWidthToFill, 'contained'), when(row.isClipped, 'clipped'), when(row.showsSlices, 'cut'));
        return mergeMarks({
            [ROW]: state,
            [HOLDER]: '',
            '--freighter-tracks': words(...tracks),
            '--freighter-direction': row.axis.x < 0 ? '-1' : '1',
        }, row.rowMarks);
    }
    write() {
        const { container, rowElement, containerMarks, rowMarks } = this;
        const wanted = new Map([[container, { ...containerMarks }]]);
        if (rowMarks)
            wanted.set(rowElement, mergeMarks(wanted.get(rowElement), rowMarks, { [ROW]: when(this.isCutInMove, 'cut') }));
        this.markHolders(wanted);
    }
}

const byContainer = new Map();
const byAncestor = new WeakMap();
const beingParsed = new Set();
/** All carousels share these, so that what one of them writes is never mistaken by another for the page's doing. */
let observer;
let parserObserver;
let isWriting = false;
function deliver(records) {
    for (const record of records) {
        for (let node = record.target; node; node = node.parentNode)
            byContainer.get(node)?.onMutation(record);
        if (record.attributeName)
            for (const listener of byAncestor.get(record.target) ?? [])
                listener.onMutation(record);
    }
}
function deliverParsed(records) {
    for (const container of new Set(records.map(({ target }) => target)))
        if (beingParsed.has(container))
            byContainer.get(container)?.onParsedItems();
}
/** Handles the changes that have not been delivered yet. */
function deliverMutations() {
    if (observer && !isWriting)
        deliver(observer.takeRecords());
}
/** Hears of changes in a container, and to its ancestors' attributes. */
class MutationWatch {
    constructor(container, listener) {
        this.container = container;
        this.listener = listener;
        this.ancestors = [];
    }
    /** The parser would report every node that it adds, so until it is done the page's watcher asks for updates. */
    observe(isParsed) {
        const { container } = this;
        byContainer.set(container, this.listener);
        observer ??= new MutationObserver(deliver);
        observer.observe(container, {
            subtree: true,
            attributeOldValue: true,
            childList: isParsed,
            characterData: isParsed,
        });
        this.followParser(!isParsed);
        this.followAncestors(ancestorsOf(container));
    }
    /** Makes writes of our own, which are no news. None of the page's code may run in them. */
    quietly(write) {
        if (isWriting)
            return write();
        deliverMutations();
        isWriting = true;
        try {
            write();
        }
        finally {
            isWriting = false;
        }
        if (observer?.takeRecords().length)
            for (const ancestor of this.ancestors)
                byContainer.get(ancestor)?.onInnerWrite();
    }
    /** An observer cannot drop one node, so it goes on reporting this container, to nobody, until the last one stops. */
    stop() {
        byContainer.delete(this.container);
        this.followParser(false);
        this.followAncestors([]);
        if (!byContainer.size)
            observer?.disconnect();
    }
    followParser(isFollowed) {
        if (isFollowed) {
            beingParsed.add(this.container);
            parserObserver ??= new MutationObserver(deliverParsed);
            parserObserver.observe(this.container, { childList: true });
        }
        else if (beingParsed.delete(this.container) && !beingParsed.size)
            parserObserver?.disconnect();
    }
    followAncestors(ancestors) {
        for (const ancestor of this.ancestors)
            byAncestor.get(ancestor)?.delete(this.listener);
        this.ancestors = ancestors;
        for (const ancestor of ancestors) {
            byAncestor.set(ancestor, (byAncestor.get(ancestor) ?? new Set()).add(this.listener));
            // Observing a container again would narrow what is heard of it.
            if (!byContainer.has(ancestor))
                observer?.observe(ancestor, { attributeOldValue: true });
        }
    }
}

const waiting = [];
/** Changing a size at once would make the browser report a resize loop. One callback for all costs one layout. */
function nextFrame(callback) {
    if (!waiting.length)
        requestAnimationFrame(() => waiting.splice(0).forEach((each) => each()));
    waiting.push(callback);
}
/** Hears of changes in the size of the row, and of other elements that the row depends on. */
class SizeWatch {
    /** `beforePaint` is called in the frame of the change, and may not alter any size that is observed. */
    constructor(onStale, beforePaint) {
        this.onStale = onStale;
        this.beforePaint = beforePaint;
        this.hear = (entries) => {
            for (const entry of entries)
                this.note(entry);
            this.beforePaint();
        };
        this.observed = new Map();
        /** The row's size, so that a report of the same is passed over. */
        this.known = { width: 0, height: 0 };
    }
    observeRow(rowElement, known) {
        this.known = known;
        if (rowElement === this.rowElement)
            return;
        if (this.rowElement)
            contentSizes.remove(this.rowElement, this.hear);
        contentSizes.add(rowElement, this.hear);
        this.rowElement = rowElement;
    }
    /** Replaces the other elements, each with what a change in its size makes stale. */
    observeOthers(wanted) {
        if (this.rowElement)
            wanted.delete(this.rowElement);
        for (const element of this.observed.keys())
            if (!wanted.has(element))
                outerSizes.remove(element, this.hear);
        for (const element of wanted.keys())
            if (!this.observed.has(element))
                outerSizes.add(element, this.hear);
        this.observed = wanted;
    }
    stop() {
        this.observeOthers(new Map());
        if (this.rowElement)
            contentSizes.remove(this.rowElement, this.hear);
    }
    note({ target, contentRect: { width } }) {
        const staleness = this.observed.get(target);
        // An item with no width left may be one that the page now hides.
        if (target !== this.rowElement)
            this.report(staleness === 'list' && !width ? 'everything' : staleness);
        else if (!isNear$1(width, this.known.width))
            this.report('width');
        else if (target.clientHeight !== this.known.height)
            this.report('height');
    }
    report(staleness) {
        if (staleness)
            nextFrame(() => this.onStale(staleness));
    }
}

// The code that makes copies is a plugin, which only a short ring needs.
const isInCopy = (node) => Boolean((isElement(node) ? node : node.parentElement)?.closest(COPY));

/** Pages animate `style` on every frame, and an outer carousel's marks mean nothing to this one. */
const IRRELEVANT_ABOVE = /^(style|data-freighter-)/;
function stalenessAbove(attribute) {
    if (IRRELEVANT_ABOVE.test(attribute))
        return undefined;
    return attribute === 'lang' ? 'everything' : 'styles';
}
/** The declarations that animation libraries write, of properties that take no part in layout. */
const PAINT_DECLARATION = /(^|;)\s*(opacity|transform[\w-]*|translate|rotate|scale|filter|will-change)\s*:[^;]*/g;
/** The browser rewrites the author's spacing with the first change. */
const withoutPaint = (style) => (style ?? '').replace(PAINT_DECLARATION, '').replace(/[\s;]/g, '');
const changesOnlyPaint = ({ target, attributeName, oldValue }) => attributeName === 'style' &&
    withoutPaint(oldValue) === withoutPaint(target.getAttribute('style'));
/** What a mutation in or above a carousel makes stale, if anything. */
function stalenessAfter({ container, contents, settings, itemRenderer }, { target, attributeName, oldValue }) {
    const { hasCopies } = itemRenderer;
    if (attributeName?.startsWith(PROBE))
        return undefined;
    // Adding a class that is there already counts as a mutation, and some scripts do so at every scroll.
    const isRepeat = attributeName !== null && oldValue === target.getAttribute(attributeName);
    if (attributeName && !container.contains(target))
        return isRepeat ? undefined : stalenessAbove(attributeName);
    if (attributeName === 'class' && isRepeat)
        return undefined;
    // Scripts that decorate every new element would have us replace their copy for ever.
    if (hasCopies && isInCopy(target))
        return undefined;
    const isHolder = (node) => node === contents.rowElement || contents.wrappers.some((wrapper) => wrapper === node);
    if (target !== contents.rowElement && target.contains(contents.rowElement))
        return 'everything';
    // A paragraph may be an editor's filler or hold several pictures, so what is in it matters too.
    if (isHolder(target.parentNode) && (attributeName || target.nodeName === 'P'))
        return 'everything';
    if (!attributeName && contents.blanks?.some((blank) => blank.contains(target)))
        return 'list';
    // Copies follow their items' contents, and a lone child or a selector may yet turn out to hold items.
    const looksDeep = hasCopies || contents.items.length < 2 || (settings.given.items && !attributeName);
    if (!isHolder(target) && !looksDeep)
        return undefined;
    return attributeName ? 'everything' : 'list';
}

/** Collects what changes in the page have made stale. It reads nothing itself: the next update does that, once. */
class ChangeTracker {
    constructor(engine, onStale) {
        this.engine = engine;
        this.onStale = onStale;
        /** Whether the page itself has made a change since the last update. */
        this.hasHeardPage = false;
        this.stale = new Set(['everything']);
        this.hasPostponed = false;
        this.mutations = new MutationWatch(engine.container, {
            onMutation: (record) => this.noteMutation(record),
            onParsedItems: () => engine.controls.expectItems(),
            onInnerWrite: () => {
                if (!engine.itemRenderer.hasCopies)
                    return;
                this.stale.add('copies');
                this.note('list');
            },
        });
        this.sizes = new SizeWatch((staleness) => this.note(staleness), () => {
            engine.controls.readPlace(engine.contents.rowElement);
            engine.controls.takePlace();
        });
    }
    note(staleness) {
        this.stale.add(staleness);
        this.onStale();
    }
    /** Notes that a selector may match otherwise, through a change outside. `mayRecur`: in every frame. */
    noteSurroundings(mayRecur) {
        const canWait = this.engine.features.call((hooks) => hooks.postponesRestyling, mayRecur).includes(true);
        this.hasPostponed ||= canWait;
        this.note(canWait ? 'postponed styles' : 'styles');
    }
    /** Notes the changes that have not been delivered yet, and any that were postponed. */
    catchUp() {
        deliverMutations();
        if (this.hasPostponed)
            this.note('styles');
        this.hasPostponed = false;
    }
    /** All that has gone stale since this was last asked. */
    takeStale() {
        deliverMutations();
        const { stale } = this;
        this.stale = new Set();
        this.hasHeardPage = false;
        return stale;
    }
    quietly(write) {
        this.mutations.quietly(write);
    }
    /** Follows what else has a size that matters: items that keep their own, and what the controls depend on. */
    followOtherSizes() {
        const { container, contents, row, controls, displayed } = this.engine;
        const wanted = new Map();
        if (row.followsItemSizes)
            for (const item of displayed)
                wanted.set(item, 'list');
        const neighbours = controls.isMeasured ? whatMayShift(contents.rowElement, container) : [];
        for (const box of [...neighbours, ...(controls.surroundings.follower?.looseBoxes ?? [])])
            wanted.set(box, 'height');
        this.sizes.observeOthers(wanted);
    }
    stop() {
        this.mutations.stop();
        this.sizes.stop();
    }
    noteMutation(record) {
        const { container, contents, controls, itemRenderer, features, settings } = this.engine;
        const { hasCopies } = itemRenderer;
        const { target, attributeName } = record;
        if (container.contains(target) && attributeName !== PROBE)
            features.call((hooks) => hooks.onMutation, record);
        const staleness = stalenessAfter(this.engine, record);
        if (!staleness)
            return;
        this.hasHeardPage = true;
        // Scripts animate by writing in every frame. Only a copy, or controls outside the row, must follow that.
        if (changesOnlyPaint(record) && (!hasCopies || target === container)) {
            if (controls.standsApart && target.contains(contents.rowElement))
                this.note('height');
            return;
        }
        if (attributeName && target === container)
            settings.noteWrite(attributeName);
        if (hasCopies && container.contains(target))
            this.stale.add('copies');
        if (staleness === 'styles')
            this.noteSurroundings(attributeName !== 'class');
        else
            this.note(staleness);
    }
}

/** An update that has had to start again this often is going round in a circle. */
const CIRCLE = 2;
/**
 * The widths that breakpoints go by. An option can itself change the width, as by bringing a scrollbar, and so
 * undo its own cause. Then the greater width decides, until the page changes the width again.
 */
class DecidingWidths {
    constructor() {
        this.current = { container: GUESSED_BOX.width, window: GUESSED_BOX.width };
        this.lastMeasured = GUESSED_BOX.width;
    }
    take(measured, restarts) {
        const { lastMeasured } = this;
        if (measured.container === lastMeasured && measured.window === this.current.window)
            return;
        const container = restarts < CIRCLE ? measured.container : Math.max(measured.container, lastMeasured);
        this.current = { container, window: measured.window };
        this.lastMeasured = measured.container;
    }
}

/** The life of one feature on one carousel. Whatever is set up through it ends with it. */
class Scope {
    constructor(owner) {
        this.owner = owner;
        this.cleanUps = [];
        this.hasEnded = false;
    }
    /** Made when it is first asked for, since a page may have a thousand scopes that need none. */
    get signal() {
        this.lifetime ??= new AbortController();
        if (this.hasEnded)
            this.lifetime.abort();
        return this.lifetime.signal;
    }
    /** Runs some of the feature's code. If that throws, the feature is switched off. */
    attempt(work) {
        if (this.hasEnded)
            return undefined;
        try {
            return work();
        }
        catch (error) {
            this.end();
            this.owner.onFailure(error);
            return undefined;
        }
    }
    listen(target, type, listener, options) {
        const guarded = (event) => this.attempt(() => listener(event));
        listen(target, type, guarded, options);
        this.onEnd(() => target.removeEventListener(type, guarded, options));
    }
    /** Listens on the container and on its controls. */
    listenInside(type, listener, options) {
        for (const target of this.owner.insides)
            this.listen(target, type, listener, options);
    }
    /** For marks that depend on the feature's own state. Those that follow from the carousel's belong in its hooks. */
    createMarker() {
        let mark;
        const markQuietly = (wanted) => {
            if (wanted)
                mark ??= createMarker();
            if (mark)
                this.owner.quietly(() => mark?.(wanted));
        };
        this.onEnd(() => markQuietly());
        return markQuietly;
    }
    /** Gives a function that calls `onTime` after that many ms, in place of any earlier wait. With no delay, it only cancels. */
    createTimer(onTime) {
        let timer;
        this.onEnd(() => clearTimeout(timer));
        return (delay) => {
            clearTimeout(timer);
            if (delay !== undefined)
                timer = setTimeout(() => this.attempt(onTime), delay);
        };
    }
    onEnd(cleanUp) {
        if (this.hasEnded)
            cleanUp();
        else
            this.cleanUps.push(cleanUp);
    }
    end() {
        this.hasEnded = true;
        this.lifetime?.abort();
        for (const cleanUp of this.cleanUps.splice(0)) {
            try {
                cleanUp();
            }
            catch (error) {
                reportError(error);
            }
        }
    }
}

const EVERYTHING = { options: true, items: true, size: true, view: true, motion: true, page: true };
/** Starts and stops one carousel's features, and speaks to them in their order. */
class FeatureHost {
    constructor(engine) {
        this.engine = engine;
        /** One that has failed stays here, with its scope ended, so that it is not started again. */
        this.running = [];
    }
    usedFor(options) {
        return options.isOn ? installed.features.filter(({ isUsed }) => isUsed?.(options) ?? true) : [];
    }
    /** Starts those that are not running yet, and stops any others. */
    runFor(options) {
        const used = this.usedFor(options);
        const before = this.running;
        if (used.length === before.length && before.every(({ feature }, index) => feature === used[index]))
            return;
        // Nobody is told of anything until all have started.
        this.running = [];
        for (const { feature, scope } of before)
            if (!used.includes(feature))
                scope.end();
        this.running = used.map((feature) => before.find((each) => each.feature === feature) ?? this.start(feature));
    }
    /** Calls the hook that `hookOf` chooses, in each feature that has it, and gives their answers. */
    call(hookOf, ...given) {
        const answers = [];
        for (const { scope, hooks } of this.running) {
            const hook = hookOf(hooks);
            if (hook)
                answers.push(scope.attempt(() => hook(...given)));
        }
        return answers;
    }
    measure(changes) {
        for (const { scope, hooks, hasHeard } of this.running) {
            const { measure } = hooks;
            if (measure)
                scope.attempt(() => measure(hasHeard ? changes : EVERYTHING));
        }
    }
    tellOfChanges(changes) {
        for (const each of this.running) {
            const { onChange } = each.hooks;
            const heard = each.hasHeard ? changes : EVERYTHING;
            each.hasHeard = true;
            if (onChange)
                each.scope.attempt(() => onChange(heard));
        }
    }
    stopAll() {
        for (const { scope } of this.running)
            scope.end();
        this.running = [];
    }
    start(feature) {
        const { engine } = this;
        const { container, controls, tracker } = engine;
        const scope = new Scope({
            insides: controls.sibling ? [container, controls.sibling] : [container],
            quietly: (write) => tracker.quietly(write),
            onFailure: (error) => engine.warnOfFailure(pluginWith(feature), error),
        });
        const hooks = scope.attempt(() => feature.start(engine, scope)) ?? {};
        return { feature, scope, hooks, hasHeard: false };
    }
}

/** Asks one carousel's layouts for its row. One that throws is switched off, and the others go on. */
class LayoutHost {
    constructor(engine) {
        this.engine = engine;
        this.failed = new Set();
    }
    usedFor(options) {
        return installed.layouts.filter((layout) => this.attempt(layout, () => layout.isUsed?.(options) ?? true));
    }
    attempt(layout, work) {
        if (this.failed.has(layout))
            return undefined;
        try {
            return work();
        }
        catch (error) {
            this.failed.add(layout);
            this.engine.warnOfFailure(pluginWith(layout), error);
            return undefined;
        }
    }
    createRow(setting) {
        const layouts = this.usedFor(setting.options);
        const total = setting.contents.items.length;
        let space = { gutter: 0, reserve: 0, bleeds: false };
        for (const layout of layouts)
            space = this.attempt(layout, () => layout.claimSpace?.(space, setting)) ?? space;
        let shape;
        for (const layout of layouts.toReversed())
            shape ??= this.attempt(layout, () => layout.createShape?.(setting, space));
        if (!shape || shape.isLeftToPage)
            return rowLeftToPage(total);
        for (const layout of layouts)
            shape = this.refine(layout, shape, setting);
        const slots = Math.ceil(total / shape.itemsPerSlot);
        return { ...shape, course: courseOf(setting.options.wrappingMethod, slots, shape.onLastPage) };
    }
    refine(layout, shape, setting) {
        const refined = this.attempt(layout, () => layout.refineShape?.(shape, setting)) ?? shape;
        if (refined.plan === shape.plan)
            return refined;
        // Its plan runs with every move, long after this.
        return {
            ...refined,
            plan: (...move) => this.attempt(layout, () => refined.plan(...move)) ?? shape.plan(...move),
        };
    }
}

/**
 * What the view is doing. Every move begins, changes and ends here.
 *
 * | From     | By                                 | To                                   |
 * | -------- | ---------------------------------- | ------------------------------------ |
 * | any      | `step`, `goTo`, `slide`, `glideTo` | sliding, or resting if it is instant |
 * | any      | `holdAt`                           | held                                 |
 * | any      | `driftTo`                          | drifting                             |
 * | drifting | `stopDrifting`                     | resting                              |
 * | sliding  | `end`                              | resting                              |
 * | any      | `followRow`                        | the same, shifted along the track;   |
 * |          |                                    | a drift rests if the row cannot      |
 */
class Movement {
    constructor(position, renderer, engine) {
        this.position = position;
        this.renderer = renderer;
        this.engine = engine;
        this.motion = { kind: 'resting', place: 0 };
    }
    /** Where the view stands on the track at this moment. */
    place() {
        return this.renderer.place();
    }
    /** How many slots, and which way, it would slide if asked to go that many items on. */
    distanceFor(items) {
        return this.position.distanceFor(items);
    }
    /** Whether a step that way would move it. */
    canStep(direction) {
        return this.distanceFor(direction) !== 0 || this.position.isShortOfSlot(direction);
    }
    step(direction, cause) {
        this.stepBy(direction * this.engine.stride, cause);
    }
    stepBy(items, cause) {
        this.slide(() => this.distanceFor(items), cause);
    }
    goTo(index, cause) {
        const { itemsPerSlot, course } = this.position.row;
        const slot = clamp(Math.floor(index / itemsPerSlot), 0, course.lastPosition);
        this.slideBy(slot - this.position.lapSlot, cause);
    }
    /** Moves as many slots as `distanceFrom` gives for the current one, counted within its lap. */
    slide(distanceFrom, cause) {
        this.catchUpWithDrift();
        this.slideBy(distanceFrom(this.position.lapSlot), cause);
    }
    /** Moves to any place on the track, for a layout that may rest anywhere. With no timing it is there at once. */
    glideTo(place, cause, timing = INSTANT) {
        if (!this.hasItems)
            return;
        this.position.locate(place);
        this.begin(cause, timing);
    }
    /** Holds the view at a place until the next move. */
    holdAt(place) {
        if (!this.hasItems)
            return;
        const wasHeld = this.motion.kind === 'held';
        this.catchUpWithDrift();
        this.position.advance(0);
        this.motion = { kind: 'held', place };
        if (!this.renderer.seek(place))
            this.engine.draw();
        if (!wasHeld)
            this.engine.tellOfMotion();
    }
    /** Sets off from the present place at an even pace. Nothing happens when it gets there. */
    driftTo(to, timing) {
        if (!this.hasItems)
            return;
        const from = this.place();
        this.position.locate(from);
        this.enter({ kind: 'drifting', from, to, timing });
    }
    /** Ends a drift where it now is. That is no move, so nobody hears of one. */
    stopDrifting() {
        if (this.motion.kind !== 'drifting')
            return;
        this.catchUpWithDrift();
        this.enter(this.atRest);
    }
    /** Keeps the motion going on a new row, where the current item stands `shift` slots further on. */
    followRow(shift) {
        const { motion } = this;
        const { row, restingPlace } = this.position;
        if (motion.kind === 'held')
            this.motion = { ...motion, place: motion.place + shift };
        else if (motion.kind === 'drifting' && row.restsAnywhere)
            this.motion = { ...motion, from: motion.from + shift, to: motion.to + shift };
        // A move that came from beyond what is now the end would slide in over a gap.
        else if (motion.kind === 'sliding')
            this.motion = { ...motion, from: withinEnds(row, motion.from + shift), to: restingPlace };
        else
            this.motion = this.atRest;
    }
    /** Call when the animations have finished, or may have been drawn away. */
    endIfStill() {
        if (this.motion.kind === 'sliding' && !this.renderer.isAnimating)
            this.end();
    }
    get atRest() {
        return { kind: 'resting', place: this.position.restingPlace };
    }
    get hasItems() {
        return this.engine.items.length > 0 && !this.engine.signal.aborted;
    }
    /** In a drift the position falls behind the view. */
    catchUpWithDrift() {
        if (this.motion.kind === 'drifting')
            this.position.locate(this.place());
    }
    /** Heads `distance` slots on from where it was heading. */
    slideBy(distance, cause) {
        const isThere = distance === 0 && this.position.isAligned && !isOpenEnded(this.motion);
        if ((isThere && cause !== 'jump') || !this.hasItems)
            return;
        this.position.advance(distance);
        this.begin(cause, timingOf(this.engine.options, cause, this.engine.isMoving));
    }
    begin(cause, timing) {
        const to = this.position.restingPlace;
        const from = to - this.position.withoutLaps(to - this.place());
        const motion = takesTime(timing) ? { kind: 'sliding', from, to, timing } : this.atRest;
        this.enter(motion, cause);
        // A listener may have begun another move.
        if (this.motion === motion && !this.renderer.isAnimating)
            this.end();
    }
    enter(motion, cause) {
        this.motion = motion;
        this.engine.draw();
        this.engine.tellOfMotion(cause);
    }
    end() {
        const needsRedraw = this.motion.kind === 'sliding' && this.renderer.leavesExtras;
        this.motion = this.atRest;
        if (needsRedraw)
            this.engine.draw();
        this.engine.tellOfRest();
    }
}

/** Tells the page's scripts of the view, by events and promises. */
class Reporter {
    constructor(container) {
        this.container = container;
        this.waitingForRest = [];
    }
    /** Sends `init` the first time, and afterwards `change` if there is one. */
    reportView(detail) {
        // Listeners anywhere in the page are in place once it is parsed.
        if (!isParsed() || sameValue(detail, this.reported))
            return;
        const name = this.reported ? 'change' : 'init';
        this.reported = { ...detail };
        emit(this.container, name, detail);
    }
    nextRest() {
        return new Promise((resolve) => this.waitingForRest.push(resolve));
    }
    resolveRest() {
        for (const resolve of this.waitingForRest.splice(0))
            resolve();
    }
}

/** A move past more slots than this leaves out the middle, so that its cost does not grow with its distance. */
const LONGEST_PASSAGE = 24;
const isInSpan = (slot, [first, end]) => slot >= first && slot < end;
const pitchAt = (track, slot) => track.lengthAt(slot) + track.spacing;
/** The place that lies `pixels` on from `place`. */
function placeAfter(track, place, pixels) {
    let slot = Math.floor(place);
    let left = pixels + (place - slot) * pitchAt(track, slot);
    while (left < 0)
        left += pitchAt(track, --slot);
    while (left >= pitchAt(track, slot))
        left -= pitchAt(track, slot++);
    return slot + left / pitchAt(track, slot);
}
/** The first and last slot that show, even in part, when the view stands at `place`. */
const slotsInView = (track, place) => [
    Math.min(Math.floor(place), Math.floor(placeAfter(track, place, track.spacing - track.behind + TOLERANCE))),
    Math.floor(placeAfter(track, place, Math.max(0, track.ahead - TOLERANCE))),
];

// Tells a list that the page has rendered anew from one that a pager or a filter has put in its place.
const PRICE = /[\d.,]*\s?\p{Sc}\s?[\d.,]*/gu;
/** How many items are enough to choose a naming by. */
const SAMPLE$1 = 20;
/** The same list may have lost a few items. One that has lost more has been filtered. */
const LEAST_SHARE_KEPT = 0.7;
const firstWords = (count) => (item) => item.textContent.replace(PRICE, ' ').trim().split(/\s+/, count).join();
/** What an item may be known by, beginning with what is least likely to hold a price or a count. */
const NAMINGS = [
    (item) => allFrom(item, 'a[href]')[0]?.pathname,
    (item) => allFrom(item, 'h1,h2,h3,h4,h5,h6')[0]?.textContent.replace(PRICE, ''),
    // A lazy loader has filled the old items' `src`, and not yet the new ones'.
    (item) => allFrom(item, 'img').map(({ dataset, src }) => dataset.src ?? src)[0],
    ...[1, 2, 4, 8].map(firstWords),
];
/** The index that keeps the visitor's place in a list of all new elements, unless they stand for other things. */
function followReplaced(before, after, position) {
    const sample = after.slice(0, SAMPLE$1);
    const naming = NAMINGS.find((nameOf) => new Set(sample.map(nameOf)).size === sample.length);
    // Where nothing tells the items apart, nothing says that they are others.
    if (!naming)
        return position;
    const [oldNames, newNames] = [before.map(naming), after.map(naming)];
    const known = new Set(newNames);
    const isSameList = oldNames.filter((name) => known.has(name)).length >= before.length * LEAST_SHARE_KEPT;
    if (!isSameList)
        return undefined;
    // Past the sample, names may repeat.
    return oldNames[position] === newNames[position] ? position : followPosition(oldNames, newNames, position);
}

/** Where a carousel rests on its track, or is heading. */
class TrackPosition {
    constructor() {
        this.row = rowLeftToPage(0);
        /** The slot of the current item. */
        this.slot = 0;
        this.hasMoved = false;
        /** How far past its slot's own place the view rests, in a row that may rest anywhere. */
        this.surplus = 0;
    }
    /** The current slot within one lap. */
    get lapSlot() {
        return modulo(this.slot, this.row.course.total);
    }
    get index() {
        return this.lapSlot * this.row.itemsPerSlot;
    }
    get destination() {
        return { slot: this.slot, view: this.row.viewAt(this.restingPlace) };
    }
    get restingPlace() {
        return restingPlace(this.row, this.slot) + this.surplus;
    }
    /** Whether that is exactly where its slot belongs. */
    get isAligned() {
        return this.surplus === 0;
    }
    distanceFor(items) {
        const direction = Math.sign(items);
        const slots = direction * Math.ceil(Math.abs(items) / this.row.itemsPerSlot);
        const { course } = this.row;
        if (!this.isShortOfSlot(direction))
            return distanceOf(course, this.lapSlot, slots);
        // It does not turn round at an end that it has not reached.
        return distanceOf(course.method === 'wrap-simple' ? course : { ...course, method: 'none' }, this.lapSlot, slots - direction);
    }
    /** Whether its own slot's place still lies ahead that way, which makes getting there the first step. */
    isShortOfSlot(direction) {
        return this.surplus * direction < 0;
    }
    /** Heads for the own place of the slot that lies `distance` on. */
    advance(distance) {
        this.slot += this.withoutLaps(distance);
        this.surplus = 0;
        this.chosen = undefined;
        this.hasMoved ||= distance !== 0;
    }
    /** Makes the slot nearest to a place current, and that place its resting place. */
    locate(anyPlace) {
        const place = stoppingPlace(this.row, anyPlace);
        const { isRing, lastPosition } = this.row.course;
        const gapTo = (slot) => isRing || (slot >= 0 && slot <= lastPosition)
            ? Math.abs(place - restingPlace(this.row, slot))
            : Infinity;
        let slot = isRing ? Math.round(place) : clamp(Math.round(place), 0, lastPosition);
        for (const direction of [1, -1])
            while (gapTo(slot + direction) < gapTo(slot))
                slot += direction;
        const surplus = place - restingPlace(this.row, slot);
        this.slot = slot;
        this.surplus = isNear$1(surplus, 0, PLACE_TOLERANCE) ? 0 : surplus;
        this.chosen = undefined;
        this.hasMoved = true;
    }
    startAt(index) {
        this.home = index;
    }
    returnToStart(keepsHome) {
        if (this.hasMoved || !keepsHome)
            this.home = undefined;
        this.hasMoved = false;
    }
    /** Makes the present item its start, to come back to after a time with no row. */
    rememberPlace() {
        if (this.hasMoved)
            this.home = this.chosen?.index ?? this.index;
        this.hasMoved = false;
    }
    /** Takes a new row, and a list that may have been edited, and keeps its item. Gives how many slots that has shifted. */
    follow(row, before, after, start) {
        const isEdited = !isSameList(before, after);
        if (isEdited)
            this.followEdit(before, after);
        const chosen = this.hasMoved
            ? (this.chosen ?? { index: this.index, surplus: this.surplus })
            : { index: this.home ?? start, surplus: 0 };
        const wanted = Math.floor(chosen.index / row.itemsPerSlot);
        const { method, total, lastPosition } = row.course;
        // On a belt, the first item is the successor of the last.
        const slot = this.hasMoved && method === 'wrap-simple' ? modulo(wanted, total) : Math.min(wanted, lastPosition);
        const shift = slot - this.slot;
        this.row = row;
        this.slot = slot;
        this.surplus = 0;
        if (row.restsAnywhere && this.hasMoved)
            this.locate(this.restingPlace + chosen.surplus);
        this.chosen = isEdited || !this.hasMoved ? undefined : chosen;
        return shift;
    }
    /** Whole laps of a ring look alike, so a long way round is cut to one at most. */
    withoutLaps(distance) {
        return Math.abs(distance) > LONGEST_PASSAGE ? distance % this.row.course.total : distance;
    }
    followEdit(before, after) {
        if (!this.hasMoved)
            return;
        const index = followPosition(before, after, this.index) ?? followReplaced(before, after, this.index);
        if (index === undefined)
            this.returnToStart(false);
        else
            this.chosen = { index, surplus: this.surplus };
    }
}

const installedWording = () => installed.plugins.find(({ wording }) => wording)?.wording;
const wordingFor = (container) => (use) => {
    const arrival = installedWording() ? undefined : supply();
    if (arrival)
        void arrival.then(() => use(installedWording()));
    else
        use(installedWording());
};

/** In force until the first update has read the page. */
const NO_OPTIONS_GIVEN = resolveOptions({}, { container: 0, window: 0 });
let lastId = 0;
/**
 * One carousel: it turns options and items into a position, and that into a view.
 * Features see it as a `Carousel`. The members that are not there are for the runtime and the script API.
 */
class Engine {
    /** `onStale` is called whenever it needs an update. */
    constructor(container, onStale) {
        this.container = container;
        this.id = ++lastId;
        this.widths = new DecidingWidths();
        this.features = new FeatureHost(this);
        this.layouts = new LayoutHost(this);
        /** Whether it is off because a carousel inside it has its grid. */
        this.isStandingBy = false;
        /** Script expects it to work at once, even far down the page. */
        this.isUsedByScript = false;
        // Findings, which only an update writes.
        this.options = NO_OPTIONS_GIVEN;
        this.box = GUESSED_BOX;
        this.isReady = false;
        /** Until it has been laid out once. */
        this.isNew = true;
        this.trackPosition = new TrackPosition();
        this.itemRenderer = new ItemRenderer(() => this.movement.endIfStill());
        this.movement = new Movement(this.trackPosition, this.itemRenderer, this);
        this.lifetime = new AbortController();
        this.signal = this.lifetime.signal;
        this.settings = new Settings(container, wordingFor());
        this.rowRenderer = new RowRenderer(container);
        this.controls = new ControlsLayer(container, `--freighter-${this.id}`, () => this.tracker.note('height'));
        this.tracker = new ChangeTracker(this, onStale);
        this.reporter = new Reporter(container);
        this.contents = emptyContents(container);
    }
    get items() {
        return this.contents.items;
    }
    get row() {
        return this.trackPosition.row;
    }
    get position() {
        return this.trackPosition.index;
    }
    get slot() {
        return this.trackPosition.slot;
    }
    get view() {
        return this.trackPosition.destination.view;
    }
    get detail() {
        const { row } = this;
        const [first, end] = row.viewAt(restingPlace(row, this.slot));
        return { index: this.position, visible: (end - first) * row.itemsPerSlot, total: this.items.length };
    }
    get stride() {
        const { itemsPerSlot } = this.row;
        if (itemsPerSlot > 1)
            return itemsPerSlot;
        return this.options.syncScrollWithVisibility ? this.detail.visible : this.options.scrollBy;
    }
    get motion() {
        return this.movement.motion;
    }
    get placed() {
        return this.itemRenderer.placed;
    }
    get shown() {
        return this.itemRenderer.shown;
    }
    get displayed() {
        return this.itemRenderer.displayed;
    }
    get canMove() {
        return this.row.course.isRing || this.row.course.lastPosition > 0;
    }
    get isMoving() {
        return this.motion.kind === 'sliding' || this.motion.kind === 'held';
    }
    get hasMoved() {
        return this.trackPosition.hasMoved;
    }
    startAt(index) {
        this.trackPosition.startAt(index);
        this.arrange({});
        this.features.tellOfChanges({ view: true });
    }
    returnToStart(keepsGivenStart) {
        this.trackPosition.returnToStart(keepsGivenStart);
    }
    configure(given) {
        this.settings.assign(given);
        this.requestUpdate();
    }
    requestUpdate() {
        this.tracker.note('everything');
    }
    catchUp() {
        this.tracker.catchUp();
    }
    shareChange() {
        this.features.tellOfChanges({ shared: true });
    }
    atRest() {
        return this.isMoving && !this.signal.aborted ? this.reporter.nextRest() : Promise.resolve();
    }
    /** The options that would be in force at these widths. The same object as now, if they are the same. */
    optionsAt(widths) {
        const { container, layouts } = this;
        let options = withoutMissing(resolveOptions(this.settings.given, widths), container);
        if (this.isStandingBy)
            options.isOn = false;
        for (const { name, adjustOptions } of installed.plugins) {
            try {
                options = adjustOptions?.(options, container) ?? options;
            }
            catch (error) {
                this.warnOfFailure(name, error);
            }
        }
        for (const layout of layouts.usedFor(options))
            if (layout.imply)
                options = { ...options, ...layouts.attempt(layout, () => layout.imply?.(options)) };
        return !this.isNew && sameOptions(options, this.options) ? this.options : options;
    }
    /** Lays the items out for what has been found, keeping the position and any motion under way. */
    arrange(findings) {
        const { items: oldItems, row: oldRow, box: oldBox } = this;
        Object.assign(this, findings);
        const { options, items, trackPosition } = this;
        if (findings.options)
            this.features.runFor(options);
        this.followStartOption();
        if (!options.isOn)
            trackPosition.rememberPlace();
        this.tracker.quietly(() => {
            this.movement.followRow(trackPosition.follow(this.createRow(), oldItems, items, options.start - 1));
            this.arrangeRow();
        });
        if (findings.options || !findings.box || !this.isStillDrawn(oldRow, oldBox))
            this.draw();
        this.isNew = false;
    }
    /** Ends an update. */
    publish(changes) {
        this.movement.endIfStill();
        this.features.tellOfChanges(changes);
        this.report();
    }
    /** Tells the page's scripts of the view, if it is ready and they have not heard. */
    report() {
        if (this.isReady && !this.signal.aborted)
            this.reporter.reportView(this.detail);
    }
    destroy() {
        if (this.signal.aborted)
            return;
        this.tracker.stop();
        this.lifetime.abort();
        this.features.stopAll();
        this.itemRenderer.release();
        this.rowRenderer.release();
        this.controls.remove();
        this.reporter.resolveRest();
        emit(this.container, 'destroy', null);
    }
    draw() {
        const { items, row, motion, itemRenderer, features } = this;
        this.tracker.quietly(() => {
            if (!this.options.isOn)
                itemRenderer.release();
            else
                itemRenderer.draw({
                    items,
                    row,
                    motion,
                    destination: this.trackPosition.destination,
                    mayCopy: this.isReady,
                    featureMarks: (item, index) => mergeMarks(...features.call((hooks) => hooks.itemMarks, item, index)),
                });
            this.cutRowWhileMoving();
        });
        // A move changes only which items are displayed. An update sees to the other sizes.
        if (row.followsItemSizes)
            this.tracker.followOtherSizes();
    }
    /** There is a cause if a move has begun. */
    tellOfMotion(cause) {
        if (cause)
            this.features.call((hooks) => hooks.onMove, cause);
        this.features.tellOfChanges({ motion: true, view: true });
        this.report();
    }
    tellOfRest() {
        if (this.signal.aborted)
            return;
        this.tracker.quietly(() => this.cutRowWhileMoving());
        this.reporter.resolveRest();
        this.features.tellOfChanges({ motion: true });
        emit(this.container, 'settle', this.detail);
    }
    warnOfFailure(plugin, error) {
        warn(this.container, `goes on without a part of the plugin ${plugin}, which failed. ${String(error)}`);
    }
    /** Whether the items, at rest, already stand where a row that has only been measured anew would put them. */
    isStillDrawn(oldRow, oldBox) {
        const { row, box, motion, itemRenderer } = this;
        const hasSameLengths = (oldRow.isFluid && row.isFluid) || (isSameRoom(oldBox, box) && !row.followsItemSizes);
        return (hasSameLengths && oldRow.lead === row.lead && motion.kind === 'resting' && !itemRenderer.lacksCopies);
    }
    /** A new start takes it there, but a breakpoint in the old one does not. */
    followStartOption() {
        const { start = 1 } = this.settings.given;
        if (start !== (this.givenStart ?? 1))
            this.trackPosition.returnToStart(true);
        this.givenStart = start;
    }
    createRow() {
        const { container, options, contents, box, controls } = this;
        if (!options.isOn || contents.isRefused)
            return rowLeftToPage(contents.items.length);
        const canMeasure = !this.isNew;
        return this.layouts.createRow({
            container,
            options,
            contents,
            box,
            controls: controls.layer,
            canMeasure,
        });
    }
    arrangeRow() {
        const { contents, row, features, controls } = this;
        if (this.options.isOn)
            controls.attach(contents.rowElement, row);
        else
            controls.detach();
        this.rowRenderer.arrange(contents, row, {
            container: mergeMarks(...features.call((hooks) => hooks.containerMarks)),
            row: mergeMarks(...features.call((hooks) => hooks.rowMarks), controls.rowMarks),
        });
    }
    cutRowWhileMoving() {
        this.rowRenderer.setCutInMove(!this.row.isClipped && this.motion.kind !== 'resting');
    }
}

const running = new Map();
/** The running carousels, by container. */
const engines = running;
/** The same, as features may see them. */
const carousels = running;
/** An outer carousel may have to give its grid up to this container, or may now take it over. */
function updateThoseAround(container) {
    for (const ancestor of ancestorsOf(container).reverse())
        running.get(ancestor)?.requestUpdate();
}
/** Starts a carousel. It is laid out with the next flush. */
function launch(container) {
    const engine = new Engine(container, () => schedule(engine));
    running.set(container, engine);
    containers.add(container);
    onAbort(engine.signal, () => {
        running.delete(container);
        containers.delete(container);
        updateThoseAround(container);
    });
    // They go first, so that their marks are off the grid before this one's go on.
    updateThoseAround(container);
    schedule(engine);
    return engine;
}

/** The first in an element. One that stands by has given its grid to one inside it. */
const carouselIn = (element) => (element ? allFrom(element, `[${LIVE}]`) : [])
    .map((container) => engines.get(container))
    .find((engine) => !engine?.isStandingBy);
function carouselAt(element) {
    const engine = engines.get(element);
    return engine?.isStandingBy ? carouselIn(element) : engine;
}
/** The next sibling on that side. A run of controls counts as one. */
function neighbourOf(element, side) {
    const sibling = element?.[side] ?? null;
    return sibling?.matches(`${CONTROL$2},freighter-controls`) ? neighbourOf(sibling, side) : sibling;
}
/** Looks outwards, sibling by sibling. A tie goes to the carousel before. */
function nearest$1(element) {
    if (!element)
        return undefined;
    let found = carouselAt(element);
    // An item's siblings are other items, whose carousels are their own affair.
    let before = element.parentElement?.hasAttribute(HOLDER) ? null : element;
    let after = before;
    while (!found && (before || after)) {
        before = neighbourOf(before, 'previousElementSibling');
        after = neighbourOf(after, 'nextElementSibling');
        found = carouselIn(before) ?? carouselIn(after);
    }
    return found ?? nearest$1(element.parentElement);
}
/** The carousel that one of the author's controls means. */
function targetOf(control) {
    const name = unquote(control.closest(`[${TARGET}]`)?.getAttribute(TARGET) ?? '');
    return name ? carouselAt(lookUp(control, name)) : nearest$1(control);
}

/** The author's controls on the page. */
const controls$a = new Map();
let isRebindDue = false;
function warnOfTarget(element) {
    const target = element.getAttribute(TARGET) ?? '';
    warn(element, `finds no carousel. ${TARGET}="${target}" should name one, such as "#gallery".`);
}
function rebind(element, control) {
    const isControl = element.isConnected && element.matches(CONTROL$2);
    const target = isControl ? targetOf(element) : undefined;
    const carousel = target?.options.isOn ? target : undefined;
    if (control.binding?.carousel !== carousel) {
        control.binding?.release();
        control.binding = carousel && bind(element, carousel);
    }
    control.binding?.draw();
    control.hasBeenBound ||= target !== undefined;
    if (!isControl)
        controls$a.delete(element);
    else if (!control.hasBeenBound && isParsed())
        warnOfTarget(element);
}
/** Carousels are found by their marks, so they must have been laid out. */
function rebindIfDue() {
    if (!isRebindDue)
        return;
    isRebindDue = false;
    for (const [element, control] of controls$a)
        rebind(element, control);
}
/** Ties every control to its carousel anew, after controls or carousels have come, gone or changed. */
function rebindSoon() {
    if (isRebindDue || !controls$a.size)
        return;
    isRebindDue = true;
    afterUpdates(rebindIfDue);
}
function press(click) {
    const element = click.target.closest?.(PRESSABLE$1);
    // A copy passes its click on to the original, which is heard here in turn.
    if (!element || element.closest(COPY))
        return;
    click.preventDefault();
    const carousel = targetOf(element);
    if (carousel)
        actionOf(element, carousel)?.perform();
    else
        warnOfTarget(element);
}
function pressByKey(event) {
    const origin = originOf(event);
    if (event.defaultPrevented || !isActivationKey(event))
        return;
    if (!origin.matches?.(PRESSABLE$1) || origin.matches(NATIVE_CONTROL))
        return;
    event.preventDefault();
    origin.click();
}
/** Finds the author's own controls, and hears them pressed. */
const findAuthorControls = {
    selector: CONTROL$2,
    attributes: [TARGET, ...CONTROL_ATTRIBUTES],
    watch(root) {
        listen(root, 'click', press, { capture: true });
        listen(root, 'keydown', pressByKey);
    },
    meet(element) {
        if (!controls$a.has(element))
            controls$a.set(element, {});
    },
    onPageChange: rebindSoon,
};
/** Keeps them in step with their carousel. */
const feature$f = {
    start(carousel, scope) {
        const own = () => [...controls$a.values()].filter(({ binding }) => binding?.carousel === carousel);
        rebindSoon();
        scope.onEnd(() => {
            for (const control of own()) {
                control.binding?.release();
                control.binding = undefined;
            }
            rebindSoon();
        });
        return {
            onChange() {
                rebindIfDue();
                for (const { binding } of own())
                    binding?.draw();
            },
        };
    },
};
const authorControls = {
    name: 'authorControls',
    needs: [dots],
    features: [feature$f],
    pageFeatures: [findAuthorControls],
};

const TOGGLE = '[part~=freighter-pause],[data-freighter-toggle]';
/** Everything that holds or stops autoplay and the marquee. */
const holds = {
    isUsed: movesByItself,
    start(carousel, scope) {
        const { container, controls } = carousel;
        const isInside = (node) => container.contains(node) || node === controls.sibling;
        function noteInteraction() {
            if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel))
                setPlaying(carousel, false);
        }
        // The Pause button must still be able to start it.
        scope.listenInside('click', (event) => {
            if (!originOf(event).closest(TOGGLE))
                noteInteraction();
        });
        scope.listenInside('keydown', (event) => {
            // Tab only passes through.
            if (originOf(event).closest(TOGGLE) || event.key === 'Tab' || event.key === 'Shift')
                return;
            noteInteraction();
            // Whoever clicked their way in and goes on with the keys is a keyboard user from here on.
            hold(carousel, 'focus', true);
        });
        scope.listenInside('pointerenter', (event) => hold(carousel, 'hover', event.pointerType !== 'touch'));
        scope.listenInside('pointerleave', (event) => hold(carousel, 'hover', isInside(event.relatedTarget)));
        function noteFocus(event) {
            if (originOf(event).matches(':focus-visible'))
                hold(carousel, 'focus', true);
        }
        scope.listenInside('focusin', noteFocus);
        // Focus that moves within a shadow root is not heard outside it.
        scope.listen(controls.layer, 'focusin', noteFocus);
        // Focus that merely goes nowhere ends no hold: a screen reader drops it to read the text beside a link.
        function endIfOutside(event) {
            const path = event.composedPath();
            if (!path.includes(container) && !path.includes(controls.layer))
                hold(carousel, 'focus', false);
        }
        for (const root of new Set([document, rootOf(container)]))
            for (const type of ['focusin', 'pointerdown'])
                scope.listen(root, type, endIfOutside, { capture: true });
        // Only this tells of focus that goes into a frame, and Firefox sets the active element afterwards.
        scope.listen(window, 'blur', () => setTimeout(() => {
            const active = rootOf(container).activeElement;
            if (active?.localName === 'iframe' && !isInside(active))
                hold(carousel, 'focus', false);
        }));
        scope.listen(document, 'visibilitychange', () => carousel.shareChange());
        scope.listen(prefersReducedMotion(), 'change', () => {
            if (prefersReducedMotion().matches)
                setPlaying(carousel, false);
        });
        watchOnScreen(container, scope, (isOnScreen) => hold(carousel, 'off screen', !isOnScreen));
        if (container.querySelector(':focus-visible'))
            hold(carousel, 'focus', true);
        scope.onEnd(() => dropHolds(carousel, 'focus', 'hover', 'off screen'));
        return {
            onMove(cause) {
                if (cause === 'visitor' || cause === 'release')
                    noteInteraction();
            },
        };
    },
};

var styles$8 = "[part~=freighter-pause]{--size: 30px;place-self:end}[part~=freighter-pause]:before{width:10px;height:12px;border-width:0 3px}[part~=freighter-pause].paused:before{border-width:0 0 0 10px;clip-path:polygon(10% 0,100% 50%,10% 100%)}";

const pauseButton = {
    styles: { controls: styles$8 },
    isUsed: (options) => options.pauseButton && movesByItself(options),
    start(carousel, scope) {
        const button = carousel.controls.add('button', 'button pause', 'early');
        scope.listen(button, 'click', () => togglePlaying(carousel));
        scope.onEnd(() => button.remove());
        return {
            onChange({ view, shared }) {
                if (!view && !shared)
                    return;
                const { scrollable, buttons, dots } = carousel.options;
                button.toggleAttribute('hidden', !carousel.canMove);
                button.classList.toggle('paused', !isSwitchedOn(carousel));
                button.classList.toggle('stays', !(scrollable && buttons));
                button.classList.toggle('beside-dots', scrollable && dots);
                setLabel(button, carousel, isSwitchedOn(carousel) ? 'pause' : 'play');
            },
        };
    },
};

/** Lets the page's own animations stop when the carousel does. */
const playingMark = {
    precedence: 'last',
    isUsed: movesByItself,
    start(carousel, scope) {
        const mark = scope.createMarker();
        return {
            onChange: () => mark([[carousel.container, { 'data-freighter-playing': when(isAdvancing(carousel)) }]]),
        };
    },
};

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
const timer = {
    isUsed: ({ autoScroll, marquee }) => autoScroll && !marquee,
    start(carousel, scope) {
        const stepOnAfter = scope.createTimer(stepOn);
        scope.onEnd(() => waits.delete(carousel));
        function stepOn() {
            waits.delete(carousel);
            carousel.movement.step(directionOf(carousel), 'automatic');
        }
        function wait(duration) {
            if (duration === waits.get(carousel)?.duration)
                return;
            waits.set(carousel, duration === undefined ? undefined : { duration });
            stepOnAfter(duration);
        }
        return {
            onMove: () => wait(),
            onChange: () => wait(isAdvancing(carousel) && !carousel.isMoving ? intervalOf$1(carousel) : undefined),
        };
    },
};

const autoplay = {
    name: 'autoplay',
    features: [holds, pauseButton, timer, playingMark],
};

/** An option that is not at its default. */
const given = (key) => ({
    name: `data-${nameOf(key)}`,
    isMade: (options) => options[key] !== DEFAULTS[key],
    without: () => ({ [key]: DEFAULTS[key] }),
});
const effect$3 = (name) => ({
    name: `data-effect="${name}"`,
    isMade: (options) => options.effect === name,
    without: () => ({ effect: 'none' }),
});
const fade$1 = given('fade');
const vertical$1 = given('vertical');
const center$1 = given('center');
const adaptiveHeight = given('adaptiveHeight');
const freeScroll$1 = given('freeScroll');
const scrollbar$1 = given('scrollbar');
const bleed$1 = given('bleed');
const entrance$1 = given('entrance');
const marquee$1 = given('marquee');
const peek$1 = given('peek');
const rows$1 = given('rows');
const scale$1 = effect$3('scale');
const coverflow$1 = effect$3('coverflow');
const cards$1 = effect$3('cards');
const customEffect$1 = effect$3('custom');
const page$f = {
    name: 'data-resize="page"',
    isMade: ({ resizingMethod }) => resizingMethod === 'page',
    without: () => ({ resizingMethod: 'stretch' }),
};
const ownWidths$1 = {
    name: 'data-item-width="auto"',
    isMade: ({ itemWidth, resizingMethod }) => itemWidth === 'auto' && resizingMethod !== 'page',
    without: () => ({ itemWidth: 1, resizingMethod: 'stretch' }),
};
const stretchGap = {
    name: 'data-resize="stretch-gap"',
    isMade: ({ resizingMethod, itemWidth, vertical }) => resizingMethod === 'stretch-gap' && itemWidth !== 'auto' && !vertical,
    without: () => ({ resizingMethod: 'stretch' }),
};
const fraction = {
    name: 'a fraction in data-num-items-visible',
    isMade: ({ numItemsVisible }) => !Number.isInteger(numItemsVisible),
    without: ({ numItemsVisible }) => ({ numItemsVisible: Math.floor(numItemsVisible) }),
};
/** Each choice, and those that have no meaning beside it. An earlier line wins. */
const CONFLICTS = [
    // These come first, since the defaults that they bring cannot be taken back.
    [scale$1, [fade$1, marquee$1, rows$1]],
    [coverflow$1, [fade$1, marquee$1, rows$1]],
    [cards$1, [fade$1, marquee$1, rows$1, freeScroll$1, bleed$1]],
    [fade$1, [marquee$1, peek$1, ownWidths$1, fraction, center$1, freeScroll$1, bleed$1, customEffect$1]],
    [marquee$1, [rows$1, center$1, freeScroll$1, scrollbar$1, adaptiveHeight, entrance$1]],
    [vertical$1, [rows$1, adaptiveHeight, page$f, bleed$1]],
    [rows$1, [ownWidths$1, fraction, center$1, adaptiveHeight, customEffect$1]],
    [stretchGap, [fraction]],
];
/** Drops what has no meaning beside another option, and says so. */
function settleConflicts(asked, container) {
    let options = asked;
    for (const [winner, losers] of CONFLICTS) {
        const dropped = winner.isMade(options) ? losers.filter(({ isMade }) => isMade(options)) : [];
        if (!dropped.length)
            continue;
        const names = dropped.map(({ name }) => name).join(' or ');
        warn(container, `${winner.name} cannot be combined with ${names}. Using ${winner.name}.`);
        for (const { without } of dropped)
            options = { ...options, ...without(options) };
    }
    return options;
}
const conflicts = { name: 'conflicts', adjustOptions: settleConflicts };

const isFirefox = () => CSS.supports('width', '-moz-available');
/**
 * For a row that is not clipped. Firefox lets the page scroll as far down as a parked item is translated,
 * so there one is parked only once it has left.
 */
function parkingLate(plan) {
    if (!isFirefox())
        return plan;
    return (row, motion, destination) => {
        const planned = plan(row, motion, destination);
        const placements = planned.placements.map((placement) => ({ ...placement, isLeaving: false }));
        return { ...planned, placements, leavesExtras: true };
    };
}

const OVERHANGING = 'overhanging';
/** Lets items hang out of the row, as far as the window or an ancestor shows them. */
const overhanging = (shape) => ({
    ...shape,
    plan: parkingLate(shape.plan),
    rowMarks: mergeMarks(shape.rowMarks, { [ROW]: OVERHANGING }),
    showsSlices: true,
    isClipped: false,
    clipsItems: false,
    isFluid: false,
});
/** The px between the row and the one side of the page, or of a scrolling box, that could be scrolled to. */
function roomBeside(rowElement) {
    const { body, documentElement: root } = rowElement.ownerDocument;
    const scroller = ancestorsOf(rowElement).find((each) => each !== body && each !== root && /auto|scroll/.test(getComputedStyle(each).overflowX));
    const start = scroller ? scroller.getBoundingClientRect().left + scroller.clientLeft : 0;
    const { left, right } = rowElement.getBoundingClientRect();
    const isRtl = getComputedStyle(scroller ?? body).direction === 'rtl';
    const room = isRtl ? left - start : start + (scroller ?? root).clientWidth - right;
    return Math.max(0, Math.floor(room / (scaleOf(rowElement) || 1)));
}
/** Once an item is transformed, Firefox scrolls to it in spite of the containment. So there the row is cut at the page's edge too. */
const overhangLimit = {
    isUsed: ({ bleed, effect }) => (bleed || effect !== 'none') && isFirefox(),
    start(carousel, scope) {
        const mark = scope.createMarker();
        let room;
        function measure() {
            const isOverhanging = carousel.row.rowMarks[ROW]?.includes(OVERHANGING);
            room = isOverhanging ? roomBeside(carousel.contents.rowElement) : undefined;
        }
        function write() {
            mark(room === undefined ? [] : [[carousel.contents.rowElement, { '--freighter-overhang': `${room}px` }]]);
        }
        function follow() {
            measure();
            write();
        }
        // The row may have moved sideways with no change in its size.
        scope.listen(windowOf$1(carousel.container), 'resize', follow);
        return { measure, onChange: ({ motion }) => (motion ? follow() : write()) };
    },
};

/** Elements that have their own use for a drag or an arrow key. */
const FIELD = 'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,[contenteditable]:not([contenteditable=false]),[role=slider]';
/** Whether a visitor may move it. */
const isOperable = (carousel) => carousel.isReady && carousel.options.scrollable && carousel.canMove;
/** The item that an event happened in. */
function itemOf({ displayed }, event) {
    const path = event.composedPath();
    return displayed.find((item) => path.includes(item));
}
const scrollsSideways = (element) => element.scrollWidth > element.clientWidth && /auto|scroll/.test(getComputedStyle(element).overflowX);
const scrollsDown = (element) => element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
const DIALOG = 'dialog,[role$=dialog],[aria-modal=true],[popover]';
/** What an item has opened over the page. It keeps the pointer and the keys to itself. */
function isLayer(element) {
    const { position, zIndex } = getComputedStyle(element);
    return element.matches(DIALOG) || (position === 'fixed' && Number(zIndex) > 0);
}
const WIDGET_ROLE = /^(tab|radio.*|option|menu.*|spinbutton|grid.*|tree.*|(combo|list|search|text)box|toolbar)$/;
const usesArrows = (element) => element.matches(`${FIELD},video,audio`) ||
    WIDGET_ROLE.test(element.getAttribute('role') ?? '') ||
    scrollsSideways(element);

/** The fewest slots to move from `position` that bring the slot `target` wholly into view. */
function shortestMove(row, position, target) {
    const viewAfter = (distance) => row.viewAt(restingPlace(row, position + distance));
    const [first, end] = viewAfter(0);
    if (isInSpan(target, [first, end]))
        return 0;
    const direction = target < first ? -1 : 1;
    let distance = target - (direction < 0 ? first : end - 1);
    // Items of unequal lengths may need more.
    while ((target - position - distance) * direction > 0 && !isInSpan(target, viewAfter(distance)))
        distance += direction;
    return distance;
}
/** How many slots to move so that an item shows. On a ring it goes the shorter way, where the wrapping allows. */
function distanceToReveal(row, position, index) {
    const { course } = row;
    const slot = Math.floor(index / row.itemsPerSlot);
    const direct = shortestMove(row, position, slot);
    const allowed = direct && distanceOf({ ...course, method: course.isRing ? course.method : 'none' }, position, direct);
    if (!course.isRing)
        return allowed;
    const roundabout = shortestMove(row, position, slot - Math.sign(direct) * course.total);
    if (Math.abs(roundabout) >= Math.abs(direct))
        return allowed;
    const distance = roundabout && distanceOf(course, position, roundabout);
    const [first, end] = row.viewAt(restingPlace(row, position + distance));
    return modulo(slot - first, course.total) < end - first ? distance : allowed;
}
/** Moves no further than it takes to show an item whole. */
function reveal(carousel, index, cause) {
    carousel.movement.slide((slot) => distanceToReveal(carousel.row, slot, index), cause);
}
/** Counted from the current item, since on a short ring the same one may show at both ends. */
const indexOfSlice = ({ position, slot, row }, slice) => position + (slice.slot - slot) * row.itemsPerSlot;

var page$e = "[data-freighter-row~=overhanging]{overflow-x:clip!important}[data-freighter-row~=overhanging]:not([data-freighter-row~=clipped]){overflow-y:visible!important}@supports (width: -moz-available){[data-freighter-row~=overhanging][data-freighter-row][data-freighter-row]{overflow-clip-margin:var(--freighter-overhang, 0px)!important}}[data-freighter-row~=overhanging]:not([data-freighter-holds-fixed],[data-freighter-holds-fixed] *){contain:layout!important}[data-freighter-row~=overhanging]:not([data-freighter-holds-fixed],[data-freighter-holds-fixed] *)[data-freighter-row~=contained]:not([data-freighter-roomy]){contain:layout inline-size!important}@supports not (width: -moz-available){[data-freighter-row~=overhanging]:not([data-freighter-holds-fixed],[data-freighter-holds-fixed] *)[data-freighter-row]{overflow-x:visible!important}}";

// An inert slice lets a press through to the row. That will not do where slices overlap, or lie outside the row.
// So there the slice itself takes the pointer, and only its contents are inert.
const INERT = { inert: '' };
/** Whether nothing short of `inert` keeps the focus and the pointer out of it. */
function mustBeInert(item) {
    const hasAuthorsTabStop = item.hasAttribute('tabindex') && !item.getAttribute(ADDED)?.includes('tabindex');
    return hasAuthorsTabStop || item.matches(':focus-within,iframe,[controls]') || item.localName.includes('-');
}
function withPressableSlices(plan, items) {
    let { leavesExtras } = plan;
    const placements = plan.placements.map((placement) => {
        const item = items[placement.index];
        if (placement.isVisible)
            return placement;
        if (mustBeInert(item)) {
            // By the end of the move, the focus will have left it.
            leavesExtras = true;
            return placement;
        }
        const marks = {
            'aria-hidden': 'true',
            tabindex: when(item.tabIndex >= 0 || item.hasAttribute('tabindex'), '-1'),
        };
        return { ...placement, isInert: false, marks: mergeMarks(placement.marks, marks) };
    });
    return { ...plan, placements, leavesExtras };
}
const isPressableSlice = ({ isVisible, isInert }) => !isVisible && isInert === false;
const contentsOf = ({ element }) => [...element.children].filter(isHtmlElement);
/** A click on such a slice brings it into view, and does nothing else. */
const pressesOnSlices = {
    styles: { page: page$e },
    isUsed: ({ bleed, effect }) => bleed || effect !== 'none',
    start(carousel, scope) {
        const mark = scope.createMarker();
        function markContents() {
            const originals = carousel.placed.filter((placed) => isPressableSlice(placed) && !placed.lap);
            mark(originals.flatMap(contentsOf).map((child) => [child, INERT]));
        }
        function revealSlice(click) {
            const path = click.composedPath();
            const slice = carousel.placed.find((placed) => isPressableSlice(placed) && path.includes(placed.element));
            // A click from script has no `detail`, and the one that ends a drag has been swallowed.
            if (!slice || !click.detail || click.defaultPrevented)
                return;
            swallow(click);
            if (isOperable(carousel))
                reveal(carousel, indexOfSlice(carousel, slice), 'visitor');
        }
        scope.listen(carousel.container, 'click', revealSlice, { capture: true });
        return {
            onChange({ view, motion }) {
                if (view || motion)
                    markContents();
            },
            onMutation({ type, target }) {
                if (type === 'childList' && carousel.placed.some(({ element }) => element === target))
                    markContents();
            },
        };
    },
};

const slices = { name: 'slices', features: [pressesOnSlices, overhangLimit] };

/** The window's width is rounded up to this many px, so that most of a resize needs no update. */
const WIDTH_STEP = 100;
/** By container: the widest window that its row can fill. */
const filledWidths = new WeakMap();
/** Items are placed as far out as the window could reach, wherever in it the row stands. So nothing has to follow its place. */
const layout$f = {
    precedence: 'last',
    isUsed: (options) => options.bleed,
    refineShape(shape, { container, contents, options }) {
        const windowWidth = Math.ceil(windowOf$1(container).innerWidth / WIDTH_STEP) * WIDTH_STEP;
        filledWidths.set(container, windowWidth);
        const { behind, ahead } = shape.track;
        const reach = Math.max(0, windowWidth - behind - ahead);
        const track = { ...shape.track, behind: behind + reach, ahead: ahead + reach };
        const plan = (row, ...move) => withPressableSlices(shape.plan({ ...row, track }, ...move), contents.items);
        // With an adaptive height a neighbour may be taller than the row, which goes on cutting it there.
        return { ...overhanging({ ...shape, plan }), isClipped: options.adaptiveHeight };
    },
};
/** The window may grow around a container that does not. */
const followWindow = {
    isUsed: (options) => options.bleed,
    start(carousel, scope) {
        const view = windowOf$1(carousel.container);
        scope.listen(view, 'resize', () => {
            if (view.innerWidth > (filledWidths.get(carousel.container) ?? Infinity))
                carousel.requestUpdate();
        });
    },
};
const bleed = {
    name: 'bleed',
    needs: [conflicts, slices],
    layouts: [layout$f],
    features: [followWindow],
};

var controls$9 = ".no-discs>button,.no-discs>button[aria-disabled]{border:1.5px solid;color:var(--freighter-button-color, inherit);background:var(--freighter-button-background, none)}.no-discs>button:not(:focus-visible){box-shadow:none}.no-discs>button:where(:hover:not([aria-disabled])){background:var(--freighter-button-background, #8883)}.no-discs>button[aria-disabled]{opacity:.35}.no-discs>button[aria-disabled]:before,.no-discs>button[aria-disabled]:after{opacity:1}.layer.below.no-discs>button:not(:focus-visible){box-shadow:none}@supports (color: lch(from currentcolor l c h)){.no-discs:where(:not(.below))>button{--halo: lch(from currentcolor clamp(0, (55 - l) * 100, 100) 0 0 / .8)}.no-discs:where(:not(.below))>button:where(:not([aria-disabled],:focus-visible)){filter:drop-shadow(0 0 1px var(--halo)) drop-shadow(0 0 1px var(--halo)) drop-shadow(0 0 3px var(--halo))}.no-discs:where(:not(.below))>button[part~=freighter-pause]{background:var(--freighter-button-background, var(--halo));filter:none}}.no-rings>button,.no-rings>button[aria-disabled]{border-width:0}.no-rings>:is([part~=freighter-previous],[part~=freighter-next]):before{width:38%;height:38%;transform:rotate(var(--turn)) translate(-20%) rotate(45deg)}@media(forced-colors:active){.layer.no-discs>button{background:ButtonFace;filter:none}}";

/** Takes the discs from under the arrows and Pause. */
const feature$e = {
    precedence: 'last',
    styles: { controls: controls$9 },
    isUsed: ({ buttonLook }) => buttonLook !== 'disc',
    start(carousel, scope) {
        const { classList } = carousel.controls.layer;
        classList.add('no-discs');
        scope.onEnd(() => classList.remove('no-discs', 'no-rings'));
        return { onChange: () => classList.toggle('no-rings', carousel.options.buttonLook === 'plain') };
    },
};
const buttonLook = { name: 'buttonLook', features: [feature$e] };

/** The room that an arrow in this layer takes, in px. It need not be displayed. */
function arrowReach(layer) {
    const arrow = layer.querySelector('[part~=freighter-next]');
    const size = arrow ? pixels(getComputedStyle(arrow).width) : 0;
    return (size || ARROW_SIZE) + 2 * ARROW_MARGIN;
}

/** The row narrows to make room for the arrows at its ends. */
const arrowsOutside = {
    isUsed: ({ buttonPlace, buttons, scrollable }) => buttonPlace === 'outside' && buttons && scrollable,
    claimSpace(space, { options, contents, controls }) {
        const mostWithoutArrows = options.center ? 1 : options.numItemsVisible * options.rows;
        const mayHaveArrows = options.wrappingMethod !== 'none' || contents.items.length > mostWithoutArrows;
        return mayHaveArrows ? { ...space, gutter: arrowReach(controls) } : space;
    },
};

const CONTROL$1 = 'a[href],button,input,select,textarea,[role=button]';
/** In a row lower than this many arrows, such as one of logos, an arrow hides too much of any item. */
const LEAST_HEIGHT_IN_ARROWS = 2.2;
const overlaps$2 = (one, other) => one.right > other.left + 1 &&
    other.right > one.left + 1 &&
    one.bottom > other.top + 1 &&
    other.bottom > one.top + 1;
const areaOf$4 = ({ width, height }) => width * height;
function hasWordsIn(element, isInZone) {
    return [...element.childNodes].some((node) => {
        if (!isText(node) || !node.data.trim())
            return false;
        const range = document.createRange();
        range.selectNodeContents(node);
        return [...range.getClientRects()].some(isInZone);
    });
}
/** Whether words or a control lie in any of the zones. A link over a whole picture or card can spare some of itself. */
function hasContentIn(item, itemRect, zones) {
    const isInZone = (rect) => zones.some((zone) => overlaps$2(zone, rect));
    // An inline link is only one line high, whatever picture it holds.
    const isSmallControl = (element) => element.matches(CONTROL$1) &&
        areaOf$4((element.querySelector('img') ?? element).getBoundingClientRect()) < areaOf$4(itemRect) / 4;
    function isCovered(element, rect) {
        const isForScreenReaders = rect.width === 1;
        if (isForScreenReaders)
            return false;
        // Words lie in their element's box, if it has one. A child may be placed anywhere.
        if (isInZone(rect) || !rect.height) {
            if ((rect.height && isSmallControl(element)) || hasWordsIn(element, isInZone))
                return true;
        }
        return [...element.children].some((child) => (child.firstChild ?? child.matches(CONTROL$1)) && isCovered(child, child.getBoundingClientRect()));
    }
    return isCovered(item, itemRect);
}

/** In px, as in pause-button.css. */
const PAUSE_SIZE = 30;
/**
 * Whether the arrows over the row, or Pause in its corner, would cover words or a control
 * in any displayed item that came to lie under them.
 */
function wouldCoverContent({ row, contents: { rowElement }, displayed, controls }, control) {
    const isPause = control === 'pause';
    const scale = scaleOf(rowElement);
    const view = viewFrom(rowElement, rowElement);
    const ownSize = isPause ? PAUSE_SIZE : arrowReach(controls.layer) - 2 * ARROW_MARGIN;
    if (!isPause && !row.axis.y && view.height < ownSize * LEAST_HEIGHT_IN_ARROWS)
        return true;
    const size = ownSize * scale;
    const topInView = isPause ? view.height - ownSize - ARROW_MARGIN : (view.height - ownSize) / 2;
    const controlTop = rowElement.getBoundingClientRect().top + (view.top + topInView) * scale;
    const inset = (ARROW_MARGIN - row.track.behind) * scale;
    const gutters = (row.gutters ?? []).map((gutter) => gutter * scale);
    const [leftGutter = 0, rightGutter = 0] = row.axis.x < 0 ? gutters.reverse() : gutters;
    function zonesOver(item, { left, right, top, bottom, width }) {
        const middle = (left + right - size) / 2;
        if (row.axis.y)
            return [top + inset, bottom - inset - size].map((y) => new DOMRect(middle, y, size, size));
        // An item that waits to slide in is judged where it will end.
        const shift = new DOMMatrix(getComputedStyle(item).transform).f;
        const y = controlTop + (shift - (item.matches(`[${CELL}~=parked]`) ? PARKING_DISTANCE : 0)) * scale;
        // Where slices show, any part of an item may come to rest under a control.
        if (row.showsSlices)
            return [new DOMRect(left, y, width, size)];
        const lefts = [left + leftGutter + inset, right - rightGutter - inset - size];
        const atEnd = row.axis.x < 0 ? lefts.slice(0, 1) : lefts.slice(1);
        return (isPause ? atEnd : lefts).map((x) => new DOMRect(x, y, size, size));
    }
    return displayed.some((item) => {
        const rect = item.getBoundingClientRect();
        return hasContentIn(item, rect, zonesOver(item, rect));
    });
}

var controls$8 = ".raised:not(.below,.crowded)>[part~=freighter-pause]{align-self:start}";

/** Pause goes to the row's top corner where it would cover words or a control, such as a card's Buy button. */
const raisedPause = {
    styles: { controls: controls$8 },
    isUsed: (options) => options.buttonPlace === 'auto' && movesByItself(options) && !options.vertical,
    start(carousel, scope) {
        const { classList } = carousel.controls.layer;
        let isInTheWay = false;
        scope.onEnd(() => classList.remove('raised'));
        return {
            measure({ options, items, size }) {
                if (options || items || size)
                    isInTheWay = wouldCoverContent(carousel, 'pause');
            },
            onChange() {
                classList.toggle('raised', isInTheWay);
            },
        };
    },
};

var page$d = "[data-freighter-row][data-freighter-strip]:after{content:\"\"!important;grid-area:freighter-end / 1!important;height:calc(var(--freighter-button-size, 40px) + 20px)!important}";

var controls$7 = ".layer.below{grid-template:100% / 1fr auto minmax(0,auto) auto 1fr;grid-auto-rows:calc(var(--freighter-button-size, 40px) + 20px)}.layer.below>*{grid-area:1 / 1 / 2 / -1}.layer.below>button,.layer.below>[part=freighter-dots]{grid-row:2;flex-direction:row;place-self:center;margin:8px 4px 0}.layer.below>button:not(:focus-visible,:hover){box-shadow:0 1px 2px #0002}.layer.below>[part~=freighter-previous]{grid-column:2}.layer.below>[part=freighter-dots]{grid-column:3}.layer.below>[part~=freighter-next]{grid-column:4}.layer.below>[part~=freighter-pause]{grid-column:5;justify-self:end}";

/** A picture has its size before its `load` event, so the row may change first. */
const countSizedPictures = ({ displayed }) => displayed
    .flatMap((item) => allFrom(item, 'img'))
    .filter(({ naturalWidth }) => naturalWidth).length;
/** Puts the arrows, the dots and Pause in one strip under the row: always, or where the arrows would be in the way. */
const controlsBelow = {
    // The dots go by the room that it leaves.
    precedence: 'early',
    styles: { page: page$d, controls: controls$7 },
    isUsed: ({ buttonPlace }) => buttonPlace === 'below' || buttonPlace === 'auto',
    start(carousel, scope) {
        const mark = scope.createMarker();
        /** The row's width when the arrows were found in the way. At that width they stay below, whatever comes into view. */
        let coveredAt;
        /** A picture that arrives may push the words out of the way. Once the row has moved, the arrows keep their place. */
        let sizedPictures = 0;
        let hasMoved = false;
        scope.onEnd(() => (carousel.controls.isBelow = false));
        function isWanted() {
            const { options, box } = carousel;
            const hasArrows = options.scrollable && options.buttons;
            if (options.buttonPlace === 'auto')
                return hasArrows && coveredAt === box.width;
            return (hasArrows ||
                (options.scrollable && options.dots && options.dotsPlace !== 'over') ||
                (options.pauseButton && movesByItself(options)));
        }
        return {
            measure({ options, items, size }) {
                if (carousel.options.buttonPlace !== 'auto')
                    return;
                const { box, canMove } = carousel;
                const picturesBefore = sizedPictures;
                if ((options || size) && !hasMoved)
                    sizedPictures = countSizedPictures(carousel);
                if (options || sizedPictures > picturesBefore)
                    coveredAt = undefined;
                const isOpen = canMove && coveredAt !== box.width;
                if (isOpen && (options || items || size) && wouldCoverContent(carousel, 'arrows'))
                    coveredAt = box.width;
            },
            onMove() {
                hasMoved = true;
            },
            onChange({ options, items, size, page }) {
                if (!options && !items && !size && !page)
                    return;
                const isBelow = carousel.canMove && isWanted();
                carousel.controls.isBelow = isBelow;
                mark([[carousel.contents.rowElement, { 'data-freighter-strip': when(isBelow) }]]);
            },
        };
    },
};

const buttonPlace = {
    name: 'buttonPlace',
    layouts: [arrowsOutside],
    features: [controlsBelow, raisedPause],
};

const PREVIOUS = '[part~=freighter-previous]';
const NEXT = '[part~=freighter-next]';
const EITHER = `:is(${PREVIOUS},${NEXT})`;
/** Each option and its arrows, in the order in which they override each other. */
const TARGETS = [
    ['buttonStyles', EITHER],
    ['leftButtonStyles', PREVIOUS],
    ['rightButtonStyles', NEXT],
    ['buttonHoverStyles', `${EITHER}:hover`],
    ['leftButtonHoverStyles', `${PREVIOUS}:hover`],
    ['rightButtonHoverStyles', `${NEXT}:hover`],
];
const ALIGNMENTS = new Map([
    ['top', 'start'],
    ['center', 'center'],
    ['bottom', 'end'],
]);
/** `position: top` is our own shorthand. */
function asCss(name, text) {
    const alignment = name === 'position' ? ALIGNMENTS.get(squash(text)) : undefined;
    return alignment ? ['align-self', alignment] : [kebabCase(name), text.replace(/!important$/, '')];
}
/** Each value goes in through the CSSOM, so it stays one value. */
function fillSheet(sheet, { container, options }) {
    // As specific as our own rules for the arrows ever get.
    sheet.replaceSync(TARGETS.map(([, arrow]) => `.layer.layer>${arrow}{}`).join(''));
    TARGETS.forEach(([key], order) => {
        const { style } = sheet.cssRules[order];
        for (const [name, text] of Object.entries(options[key])) {
            const [property, value] = asCss(name, String(text));
            const understood = [value, `${value}px`].find((candidate) => CSS.supports(property, candidate));
            if (understood)
                style.setProperty(property, understood);
            else if (value)
                warn(container, `data-${nameOf(key)}: "${property}: ${value}" is not valid CSS, and is left out.`);
        }
    });
}
/** Turns the style options into rules beside the arrows. */
const feature$d = {
    isUsed: ({ isGiven }) => TARGETS.some(([key]) => isGiven.has(key)),
    start(carousel, scope) {
        const { adoptedStyleSheets } = carousel.controls.shadow;
        const sheet = new CSSStyleSheet();
        adoptedStyleSheets.push(sheet);
        scope.onEnd(() => adoptedStyleSheets.splice(adoptedStyleSheets.indexOf(sheet), 1));
        // At once, since a layout may make room for arrows of this size.
        fillSheet(sheet, carousel);
        return {
            onChange({ options }) {
                if (options)
                    fillSheet(sheet, carousel);
            },
        };
    },
};
const buttonStyles = { name: 'buttonStyles', features: [feature$d] };

/** The current item stands in the middle of the view, and every item can be current. */
const layout$e = {
    isUsed: (options) => options.center,
    refineShape(shape) {
        const { track } = shape;
        const middle = (track.ahead - track.behind) / 2;
        return {
            ...shape,
            placeFor: (slot) => placeAfter(track, slot, track.lengthAt(slot) / 2 - middle),
            onLastPage: 1,
            endShortfall: 0,
            showsSlices: true,
            isFluid: false,
        };
    },
};
const center = { name: 'center', layouts: [layout$e] };

// Items that overlap must hide each other, or their words would mix.
const PICTURE$3 = 'img,video,canvas,iframe';
/** A computed colour that has any alpha. */
const SEE_THROUGH$1 = /^rgba|\//;
const areaOf$3 = ({ offsetWidth, offsetHeight }) => offsetWidth * offsetHeight;
/** Whether a picture or a background covers most of an item. A picture that has not loaded is taken to. */
function isCovered$1(item) {
    return allFrom(item, '*').some((part) => {
        const { backgroundImage, backgroundColor } = getComputedStyle(part);
        const isPainted = part.matches(PICTURE$3) || backgroundImage !== 'none' || !SEE_THROUGH$1.test(backgroundColor);
        return isPainted && (areaOf$3(part) >= areaOf$3(item) * 0.8 || !item.textContent.trim());
    });
}
/** The page's colour behind an element. Over a picture, it is whichever of dark and light its words show on. */
function colourBehind(element) {
    for (const ancestor of ancestorsOf(element)) {
        const { backgroundImage, backgroundColor } = getComputedStyle(ancestor);
        if (backgroundImage !== 'none') {
            const [, green = 0] = getComputedStyle(element).color.match(/[\d.]+/g) ?? [];
            return Number(green) > 128 ? '#1b1f27' : '#fff';
        }
        if (!SEE_THROUGH$1.test(backgroundColor))
            return backgroundColor;
    }
    return 'Canvas';
}
const fillOf = (colour) => `inset 0 0 0 100vmax ${colour}`;
/**
 * The shadows that fill the items, if they have nothing solid of their own there. The first speaks for all.
 * A shadow hides the item's own tint, so that is painted again on top.
 */
function backingFor([first]) {
    if (!first || isCovered$1(first))
        return undefined;
    return [getComputedStyle(first).backgroundColor, colourBehind(first)].map(fillOf).join();
}

// An item's distance is how far it is from the current place, in items: -1 before, 0 current and 1 after.
const between$1 = (from, to, share) => from + (to - from) * share;
function pixelsBetween(track, from, to) {
    if (to < from)
        return -pixelsBetween(track, to, from);
    let pixels = (to - Math.floor(to)) * pitchAt(track, Math.floor(to));
    for (let slot = Math.floor(from); slot < Math.floor(to); slot++)
        pixels += pitchAt(track, slot);
    return pixels - (from - Math.floor(from)) * pitchAt(track, Math.floor(from));
}
/** The current slot, with a fraction on the way to the next, when the view stands at `place`. `placeFor` gives the reverse. */
function currentAt(placeFor, place) {
    const near = Math.floor(place);
    let slot = Math.floor(place + near - placeFor(near));
    while (placeFor(slot) > place)
        slot--;
    while (placeFor(slot + 1) <= place)
        slot++;
    const current = slot + (place - placeFor(slot)) / (placeFor(slot + 1) - placeFor(slot));
    return isNear$1(current, Math.round(current), PLACE_TOLERANCE) ? Math.round(current) : current;
}
/** The distance of the item in `slot`, when it is `offset` px from the view's start. */
const distanceAt = (row, slot, offset) => slot - currentAt((each) => restingPlace(row, each), placeAfter(row.track, slot, -offset));
/** The reverse of `distanceAt`. */
function offsetAt(row, slot, distance) {
    const current = Math.floor(slot - distance);
    const place = between$1(restingPlace(row, current), restingPlace(row, current + 1), slot - distance - current);
    return pixelsBetween(row.track, place, slot);
}
/**
 * An element's path as distances: a list for each stretch that it travels without a jump.
 * Each has the two ends, and every multiple of `step` between them that is no further away than `reach`.
 */
function stretchesOf(row, { index, path = [] }, step, reach = Infinity) {
    return path.flatMap((start, order) => {
        const end = path[order + 1];
        if (!end || order % 2)
            return [];
        const from = distanceAt(row, index, start.offset);
        const to = distanceAt(row, index, end.offset);
        const first = Math.floor(Math.max(Math.min(from, to), -reach - step) / step) + 1;
        const passed = range(first, Math.ceil(Math.min(Math.max(from, to), reach + step) / step)).map((steps) => {
            const distance = steps * step;
            const travelled = (offsetAt(row, index, distance) - start.offset) / (end.offset - start.offset);
            return { distance, share: clamp(between$1(start.share, end.share, travelled), start.share, end.share) };
        });
        if (to < from)
            passed.reverse();
        return [[{ share: start.share, distance: from }, ...passed, { share: end.share, distance: to }]];
    });
}

var page$c = "@property --freighter-pose{syntax: \"*\"; inherits: false;}@property --freighter-shade{syntax: \"*\"; inherits: false;}@property --freighter-opacity{syntax: \"*\"; inherits: false;}@property --freighter-depth{syntax: \"*\"; inherits: false;}[data-freighter-cell~=item]:is([data-freighter-cell~=posed],[data-freighter-cell~=posing]){transform-origin:center!important;transition-property:box-shadow,color,background,border-color!important}[data-freighter-cell~=posed]{transform:var(--freighter-pose)!important}[data-freighter-row~=overlapping]:not([data-freighter-holds-fixed],[data-freighter-holds-fixed] *){isolation:isolate}[data-freighter-row~=overlapping]:before{pointer-events:none!important}[data-freighter-cell~=overlapping][data-freighter-cell~=posing]{z-index:var(--freighter-depth)}[data-freighter-cell~=overlapping][data-freighter-cell~=posed]{z-index:var(--freighter-depth)!important;opacity:var(--freighter-opacity)!important;filter:var(--freighter-shade)!important}@media(forced-colors:active){[data-freighter-cell~=overlapping]{background-color:Canvas}[data-freighter-cell~=overlapping]:not(:focus-visible){outline:1px solid;outline-offset:-1px}}[data-freighter-cell~=backed]{box-shadow:inset 0 0 0 1px #8886,var(--freighter-backing)!important}";

/** The current item has no `z-index` at rest, so the others lie below 0: this far, give or take their order. */
const BEHIND = -1e3;
/** `order` tells the items apart: it is the distance that this one had when the motion began. */
function levelAt(onTop, distance, order = distance) {
    // Doubled, so that rounding never makes two alike.
    const rank = Math.round(2 * order);
    if (onTop === 'earlier')
        return -rank;
    return Math.abs(distance) < 0.5 ? 0 : BEHIND - Math.sign(distance) * rank;
}
function levelsAlong(onTop, stretch) {
    const [start, end] = [stretch[0], stretch.at(-1)];
    const pace = (end.distance - start.distance) / (end.share - start.share) || 0;
    const order = start.distance - start.share * pace;
    return stretch.map(({ share, distance }, index) => {
        const halfwayToNext = (distance + (stretch[index + 1]?.distance ?? distance)) / 2;
        return { offset: share, easing: 'step-end', zIndex: levelAt(onTop, halfwayToNext, order) };
    });
}

const PLAIN = { middle: 0, scale: 1, turn: 0, tilt: 0, brightness: 1, opacity: 1 };
/** How far away the visitor's eye is, in lengths of the item. */
const EYE_DISTANCE = 2.2;
/** Room across the axis for a shadow, where an item is cut along it. */
const SHADOW_ROOM = '-99px';
function poseBetween(from, to, share) {
    const pose = { ...from };
    for (const name of Object.keys(pose))
        pose[name] = between$1(from[name], to[name], share);
    return pose;
}
const radians = (degrees) => (degrees * Math.PI) / 180;
/** How much larger the end of a turned item looks that comes towards the visitor. For the other end, `side` is -1. */
const enlargementOf = (turn, side = 1) => 1 / (1 - (side * Math.sin(radians(turn))) / (2 * EYE_DISTANCE));
/** In px from the middle of the view: where an item's end shows, or with a `side` of -1 its start. */
const endOf = ({ middle, scale, turn }, length, side) => middle + side * (length / 2) * scale * Math.cos(radians(turn)) * enlargementOf(turn, side);
/** The `clip-path` that cuts a posed item to a view which reaches `half` px from its middle. */
function clipOf(pose, length, half, axis) {
    const { middle, scale, turn } = pose;
    /** From the item's end on that side, to the point of it that shows at the view's edge. */
    function insetAt(side) {
        const edge = (side * half - middle) / scale;
        const slope = Math.cos(radians(turn)) + (edge * Math.sin(radians(turn))) / (EYE_DISTANCE * length);
        return `${length / 2 - (side * edge) / Math.max(slope, 0.01)}px`;
    }
    if (axis.y)
        return `inset(${insetAt(-1)} ${SHADOW_ROOM} ${insetAt(1)})`;
    return `inset(${SHADOW_ROOM} ${insetAt(axis.x)} ${SHADOW_ROOM} ${insetAt(-axis.x)})`;
}
/** For an element that stands with its middle `standsAt` px from the view's. */
function transformOf({ middle, scale, tilt }, standsAt, { x, y }) {
    const shift = middle - standsAt;
    return `translate(${x * shift}px,${y * shift}px) rotate(${x * tilt}deg) scale(${scale})`;
}
/** Each item has a perspective of its own, since one on the row would capture `position: fixed`. */
function turnOf({ turn }, length, { x, y }) {
    return `perspective(${EYE_DISTANCE * length}px) ${y ? `rotateX(${turn}deg)` : `rotateY(${-x * turn}deg)`}`;
}

// Gives each item of a plan its pose: as marks at rest, and as keyframes in a motion.
/** An effect with no reach of its own draws items into the view from at most this much further out. */
const MOST_DRAWN_IN = 0.25;
/** Poses the items of one plan. */
class Poser {
    constructor(effect, row) {
        this.effect = effect;
        this.row = row;
        const { track, course } = row;
        this.viewMiddle = (track.ahead - track.behind) / 2;
        this.room = {
            // The reach must not change from one item to the next, so it goes by the first.
            length: track.lengthAt(0),
            spacing: track.spacing,
            half: (track.ahead + track.behind) / 2,
            ringSize: course.isRing ? course.total : Infinity,
        };
        this.reach = effect.reachIn?.(this.room) ?? [Infinity, Infinity];
    }
    /** The track of a plain row that would show the same items, at both ends of a motion. */
    widenedTrack(motion) {
        const { row } = this;
        const { track } = row;
        if (!this.effect.reachIn) {
            const more = this.room.half * MOST_DRAWN_IN;
            return { ...track, behind: track.behind + more, ahead: track.ahead + more };
        }
        const [before, after] = this.reach;
        const currents = stretchOf(motion).map((place) => Math.round(currentAt((slot) => restingPlace(row, slot), place)));
        const firsts = currents.map((slot) => slot - Math.trunc(before));
        const lasts = currents.map((slot) => slot + Math.trunc(after));
        return {
            ...track,
            behind: Math.max(...firsts.map((slot) => -offsetAt(row, slot, -before) - track.lengthAt(slot))),
            ahead: Math.max(...lasts.map((slot) => offsetAt(row, slot, after))),
        };
    }
    /** Gives nothing for an item that cannot be seen. The current one stays plain, so `position: fixed` works in it. */
    atRest(placement) {
        const distance = distanceAt(this.row, placement.index, placement.offset);
        const pose = this.poseAt(placement, distance);
        if (!pose.opacity && !placement.isVisible)
            return [];
        const { transform, filter, opacity, clipPath } = this.styleOf(placement, pose);
        const look = {
            [CELL]: words('posed', when(Boolean(clipPath), 'slice')),
            '--freighter-pose': transform,
            '--freighter-shade': filter,
            '--freighter-opacity': opacity,
            '--freighter-slice': clipPath,
            '--freighter-depth': String(levelAt(this.effect.onTop, distance)),
        };
        return [distance ? { ...placement, marks: mergeMarks(placement.marks, look) } : placement];
    }
    /** The poses take the place of its path. */
    inMotion(placement) {
        const { step, onTop } = this.effect;
        const stretches = stretchesOf(this.row, placement, step, Math.max(...this.reach));
        const poses = stretches.flat().map(({ share, distance }) => ({
            offset: share,
            ...this.styleOf(placement, this.poseAt(placement, distance)),
        }));
        const levels = onTop ? stretches.flatMap((stretch) => levelsAlong(onTop, stretch)) : [];
        const level = levels[0]?.zIndex ?? 0;
        const changesLevel = levels.some(({ zIndex }) => zIndex !== level);
        return {
            ...placement,
            isLeaving: false,
            path: undefined,
            // No compositor animates `z-index`.
            looks: changesLevel ? [poses, levels] : [poses],
            marks: mergeMarks(placement.marks, { [CELL]: 'posing', '--freighter-depth': String(level) }),
        };
    }
    poseAt(placement, distance) {
        const { step } = this.effect;
        const [before, after] = this.reach;
        const within = clamp(distance, -before - 1, after + 1);
        const nearest = Math.floor(within / step) * step;
        const pose = this.poseAtStep(placement, nearest);
        return within === nearest
            ? pose
            : poseBetween(pose, this.poseAtStep(placement, nearest + step), (within - nearest) / step);
    }
    poseAtStep({ index, length }, distance) {
        const { row, effect } = this;
        const middle = offsetAt(row, index, distance) + length / 2 - this.viewMiddle;
        const room = { ...this.room, length: row.track.lengthAt(Math.round(index - distance)) };
        return { ...PLAIN, ...effect.poseOf({ distance, length, middle }, room, this.reach) };
    }
    styleOf({ offset, length }, pose) {
        const { axis, clipsItems } = this.row;
        const flat = transformOf(pose, offset + length / 2 - this.viewMiddle, axis);
        return {
            transform: this.effect.turns ? `${flat} ${turnOf(pose, length, axis)}` : flat,
            ...(this.effect.onTop && { filter: `brightness(${pose.brightness})`, opacity: String(pose.opacity) }),
            ...(clipsItems && { clipPath: clipOf(pose, length, this.room.half, axis) }),
        };
    }
}

const STYLES = { page: page$c };
/** Plans a slide past as many items as the effect draws into the view, and poses each. */
const posing = (effect, plan, items) => (row, motion, destination) => {
    const poser = new Poser(effect, row);
    const planned = plan({ ...row, track: poser.widenedTrack(motion) }, motion, destination);
    const isAtRest = motion.kind === 'resting';
    const placements = planned.placements.flatMap((each) => isAtRest ? poser.atRest(each) : poser.inMotion(each));
    return withPressableSlices({ ...planned, placements, leavesExtras: true }, items);
};
/** Of items that lie on each other, only the current one is in view. */
function overlapping(shape, { contents, canMeasure }) {
    const backing = canMeasure ? backingFor(contents.items) : undefined;
    function viewAt(place) {
        const current = Math.round(shape.placeFor ? currentAt(shape.placeFor, place) : place);
        return [current, current + 1];
    }
    return {
        ...shape,
        viewAt,
        rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'overlapping', '--freighter-backing': backing }),
        itemMarks: mergeMarks(shape.itemMarks, {
            [CELL]: words('overlapping', when(Boolean(backing), 'backed')),
        }),
    };
}
/** The layout that draws an effect. */
const layoutFor = (effect) => ({
    precedence: 'late',
    styles: STYLES,
    isUsed: (options) => options.effect === effect.name,
    imply: () => ({ center: true }),
    claimSpace: (space) => ({ ...space, bleeds: true }),
    refineShape(plain, setting) {
        let shape = { ...plain, plan: posing(effect, plain.plan, setting.contents.items) };
        if (effect.onTop)
            shape = overlapping(shape, setting);
        return effect.overhangs ? overhanging(shape) : shape;
    },
});
const effects = { name: 'effects', needs: [center, conflicts, slices] };

/** The items between always keep a fifth of the row, however narrow it gets. */
const MOST_OF_WIDTH = 0.4;
/** Keeps room at each end for a slice of the neighbour. */
const layout$d = {
    isUsed: (options) => options.peek > 0,
    claimSpace: (space, { options, box }) => ({
        ...space,
        reserve: options.vertical ? options.peek : Math.min(options.peek, box.width * MOST_OF_WIDTH),
        bleeds: true,
    }),
};
const peek = { name: 'peek', layouts: [layout$d] };

/** How many show behind the top card. */
const DEPTH = 3;
/** For each place further back: how much smaller and darker a card is, and the most px of its edge that show. */
const SHRINKING$1 = 0.06;
const DARKENING = 0.07;
const WIDEST_EDGE = 16;
/** In degrees: the tilt that lifts a card's end by this many px. A wide card needs less than a narrow one. */
const tiltFor = (lift, length) => (Math.atan(lift / Math.max(length / 2, 150)) * 180) / Math.PI;
/** It keeps pace with the finger, and is nearly off the stack before it fades. */
const dealt = ({ distance, length, middle }) => ({
    middle,
    tilt: Math.max(distance, -1) * tiltFor(32, length),
    opacity: clamp(4 * (1 + distance), 0, 1),
});
function stacked({ distance, length }, room, reach) {
    const edge = Math.min(WIDEST_EDGE, (room.half - room.length / 2) / (DEPTH + 0.5));
    const scale = 1 - SHRINKING$1 * distance;
    return {
        middle: (room.length - length * scale) / 2 + edge * distance,
        scale,
        tilt: distance * tiltFor(edge / 3, length),
        brightness: 1 - DARKENING * distance,
        opacity: clamp(reach - distance, 0, 1),
    };
}
const effect$2 = {
    name: 'cards',
    step: 0.25,
    onTop: 'earlier',
    overhangs: true,
    // A short ring makes a thinner stack, and so needs no copies.
    reachIn: ({ ringSize }) => [1, clamp(ringSize - 1, 2, DEPTH + 1)],
    poseOf: (item, room, [, reach]) => (item.distance < 0 ? dealt(item) : stacked(item, room, reach)),
};
const cards = { name: 'cards', needs: [effects, peek], layouts: [layoutFor(effect$2)] };

const FIELDS = 'input:not([type=file],[type=hidden]),textarea,select';
/** Nothing tells of a drawing, or of a value that a script sets. So they are looked at this often, in ms. */
const MIRROR_INTERVAL = 100;
function mirror(from, to) {
    if (to.localName !== 'canvas') {
        // Through the prototype, since React takes a write to the field's own `value` for its own doing.
        for (const key of ['value', 'checked']) {
            const value = Reflect.get(from, key);
            if (value !== Reflect.get(to, key))
                Reflect.set(Object.getPrototypeOf(to), key, value, to);
        }
        return;
    }
    const canvas = from;
    const context = to.getContext('2d');
    context?.clearRect(0, 0, canvas.width, canvas.height);
    if (canvas.width && canvas.height)
        context?.drawImage(canvas, 0, 0);
}
/** Passes a copy's clicks and typing to its original, and has it show the original's drawings and values. */
function linkCopy(copy, originalOf) {
    function passOn(event) {
        if (!copy.matches(COPY))
            return;
        const part = event.target;
        const original = originalOf(part);
        swallow(event);
        if (event.type === 'click')
            original?.dispatchEvent(new MouseEvent('click', event));
        else if (original) {
            mirror(part, original);
            original.dispatchEvent(new CustomEvent(event.type, event));
        }
    }
    for (const type of ['click', 'input', 'change'])
        listen(copy, type, passOn, { capture: true });
    const live = allFrom(copy, `canvas,${FIELDS}`);
    function follow() {
        if (!copy.isConnected || !copy.matches(COPY))
            return;
        for (const part of live) {
            const original = originalOf(part);
            if (original?.localName === part.localName)
                mirror(original, part);
        }
        setTimeout(follow, MIRROR_INTERVAL);
    }
    if (live.length)
        follow();
}

/** The layout gives a copy its place and width, and custom properties reach it through what uses them. */
const OWN_TO_THE_ROW = /^(--|grid-(row|column)|order)/;
function stylesOf(element) {
    const style = getComputedStyle(element);
    return [...style].map((name) => [name, style.getPropertyValue(name)]);
}
/**
 * A copy has no ids and stands last, so `#offer` or `:first-child` misses it. This tries `standIn` with its ids in
 * the item's place, and then without them at the end. The item itself would not do: it may be hovered, or current.
 */
function takeLooks(standIn, item) {
    const parts = allFrom(standIn, '*');
    const isAffected = parts.map((part) => part === standIn || part.closest('[id]') !== null);
    item.before(standIn);
    const { display } = getComputedStyle(standIn);
    // Undisplayed, its lengths stay as they were written, and nothing is laid out or set in transition.
    standIn.style.setProperty('display', 'none', 'important');
    const wanted = parts.map((part, index) => (isAffected[index] ? stylesOf(part) : []));
    for (const part of parts)
        part.removeAttribute('id');
    item.parentNode?.append(standIn);
    const looks = parts.map((part, index) => {
        const style = getComputedStyle(part);
        const isLost = ([name, value]) => value !== style.getPropertyValue(name) && !OWN_TO_THE_ROW.test(name);
        return wanted[index]?.filter(isLost) ?? [];
    });
    standIn.remove();
    if (item.id && display !== 'none')
        looks[0]?.push(['display', display]);
    return looks;
}

const FOCUSABLE$1 = 'a,area,button,input,select,textarea,summary,iframe,video,audio,[tabindex],[contenteditable]';
const LEFT_OUT = `script,[${MADE}=controls]`;
const patterns = new WeakMap();
const madeFrom = new WeakMap();
function disarmed(item) {
    // In a document with no window, nothing loads or plays before it has been disarmed.
    const element = document.implementation.createHTMLDocument().importNode(item, true);
    scrub(element);
    for (const unwanted of all(element, LEFT_OUT))
        unwanted.remove();
    for (const part of allFrom(element, '*')) {
        for (const name of ['name', 'accesskey', 'autoplay', 'autofocus', 'required', ADDED])
            part.removeAttribute(name);
        if (part.matches('iframe,embed,object'))
            for (const name of ['src', 'srcdoc', 'data'])
                part.removeAttribute(name);
        if (part.matches(FOCUSABLE$1))
            part.tabIndex = -1;
    }
    element.setAttribute('aria-hidden', 'true');
    // Alpine would run the copy's bindings, outside the loop that gives them their values.
    element.setAttribute('x-ignore', '');
    element.setAttribute(MADE, 'copy');
    return element;
}
const cloneOf = (element) => element.cloneNode(true);
/** The same pattern for as long as the item is the same. A script may touch every item whenever one is added. */
function patternOf(item) {
    const element = disarmed(item);
    const known = patterns.get(item);
    const pattern = known?.element.isEqualNode(element)
        ? known
        : { element, looks: takeLooks(cloneOf(element), item) };
    patterns.set(item, pattern);
    return pattern;
}
function copyOf(item, pattern) {
    const copy = cloneOf(pattern.element);
    const parts = allFrom(copy, '*');
    parts.forEach((part, index) => {
        part.removeAttribute('id');
        setProperties(part, pattern.looks[index] ?? []);
    });
    claim(copy, 'copy');
    madeFrom.set(copy, pattern);
    item.parentNode?.append(copy);
    // Looked up each time, since the page may have replaced the item's contents with the same again.
    linkCopy(copy, (part) => allFrom(item, `:not(${LEFT_OUT})`)[parts.indexOf(part)]);
    return copy;
}
class ItemCopier {
    constructor() {
        this.isInDoubt = false;
        /** Each item's copies, by lap. */
        this.copies = new Map();
    }
    supply(items, placements) {
        const before = this.copies;
        this.copies = new Map();
        const supplied = placements.map((placement) => {
            const item = items[placement.index];
            const { lap } = placement;
            return { ...placement, element: lap ? this.placeCopy(item, lap, before.get(item)?.[lap]) : item };
        });
        this.isInDoubt = false;
        for (const copy of [...before.values()].flat()) {
            // A morphing library may have made a real item out of one.
            if (copy.matches(COPY) && !supplied.some(({ element }) => element === copy))
                copy.remove();
        }
        return supplied;
    }
    placeCopy(item, lap, existing) {
        const copy = existing && this.stillServes(existing, item) ? existing : copyOf(item, patternOf(item));
        const byLap = this.copies.get(item) ?? [];
        byLap[lap] = copy;
        this.copies.set(item, byLap);
        // Behind the author's children, whose `:nth-child` it would shift.
        const isAstray = copy.parentNode !== item.parentNode || copy.nextElementSibling?.matches(`:not([${MADE}])`);
        if (isAstray)
            item.parentNode?.append(copy);
        return copy;
    }
    stillServes(copy, item) {
        if (!this.isInDoubt)
            return true;
        const isTypedIn = copy.querySelector(':focus:read-write') !== null;
        return copy.matches(COPY) && (isTypedIn || madeFrom.get(copy) === patternOf(item));
    }
}

var page$b = "[data-freighter-made=copy]{anchor-scope:all!important}[data-freighter-made=copy],[data-freighter-made=copy] *{view-transition-name:none!important}";

const layout$c = {
    precedence: 'last',
    styles: { page: page$b },
    isUsed: ({ wrappingMethod }) => wrappingMethod !== 'none',
    refineShape: (shape) => ({ ...shape, createCopier: () => new ItemCopier() }),
};
const copies = { name: 'copies', layouts: [layout$c] };

/** In degrees. */
const TURN = 40;
/** For each place further out, the share of its height and of its light that an item keeps. */
const SHRINKING = 0.92;
const DIMMING = 0.76;
const MOST_ON_A_SIDE = 4;
/** In lengths of an item, at the tightest and at the loosest: from the middle to a neighbour's, and on to the next. */
const FIRST_PITCH = [0.6, 0.72];
const FURTHER_PITCH = [0.26, 0.5];
/** A lone neighbour tucks in further than that, if the view would cut it. */
const LEAST_SPREAD = -1.25;
/** The pose of an item that is this far after the current one. `spread` goes from 0, the tightest, to 1. */
function poseAfter(distance, length, room, spread) {
    const near = Math.min(distance, 1);
    const turn = TURN * near * (2 - near);
    const size = SHRINKING ** distance;
    const pose = { ...PLAIN, turn, scale: size / enlargementOf(turn), brightness: DIMMING ** distance };
    const first = room.length / 2 + (between$1(...FIRST_PITCH, spread) - 0.5) * length;
    const further = (distance - near) * between$1(...FURTHER_PITCH, Math.max(spread, 0)) * length * Math.sqrt(size);
    // Halfway, two items change which is on top. They must be clear of each other then, or that would show.
    const swing = 4 * near * (1 - near) * Math.max(0, 1 - endOf(pose, length, -1) - first / 2);
    return { ...pose, middle: near * first + swing + further + distance * room.spacing };
}
const reachOf = (count, room, spread) => endOf(poseAfter(count, room.length, room, spread), room.length, 1);
/** As many as fit whole, but always one. A short ring shows fewer, and so needs no copies. */
function countOnASide(room) {
    const most = Math.min(MOST_ON_A_SIDE, (room.ringSize - 1) / 2);
    let count = 1;
    while (count + 1 <= most && reachOf(count + 1, room, 0) <= room.half)
        count++;
    return count;
}
/** They spread until the outermost ends with the view. */
function spreadFor(count, room) {
    const tightest = reachOf(count, room, 0);
    return clamp((room.half - tightest) / (reachOf(count, room, 1) - tightest), LEAST_SPREAD, 1);
}
const effect$1 = {
    name: 'coverflow',
    step: 0.25,
    onTop: 'nearer',
    turns: true,
    reachIn(room) {
        const reach = countOnASide(room) + 0.5;
        return [reach, reach];
    },
    poseOf({ distance, length }, room, [reach]) {
        const side = Math.sign(distance);
        const pose = poseAfter(Math.abs(distance), length, room, spreadFor(Math.floor(reach), room));
        const opacity = clamp(2 * (reach - Math.abs(distance)), 0, 1);
        return { ...pose, middle: side * pose.middle, turn: side * pose.turn, opacity };
    },
};
const coverflow = { name: 'coverflow', needs: [effects], layouts: [layoutFor(effect$1)] };

const OFFSET = '--freighter-offset';
/** Tells the browser that the property is a number, so that it has fractions on the way. Firefox before 128 cannot be told. */
function register({ CSS }) {
    try {
        CSS.registerProperty?.({ name: OFFSET, syntax: '<number>', inherits: true, initialValue: '0' });
    }
    catch {
        // It has been registered already.
    }
}
function withOffset(row, placement) {
    const { index, offset, looks = [], marks } = placement;
    const moments = stretchesOf(row, placement, 1).flat();
    const keyframes = moments.map(({ share, distance }) => ({
        offset: share,
        [OFFSET]: String(distance),
    }));
    const atEnd = moments.at(-1)?.distance ?? distanceAt(row, index, offset);
    return {
        ...placement,
        looks: moments.length ? [...looks, keyframes] : looks,
        marks: mergeMarks(marks, { [OFFSET]: String(atEnd) }),
    };
}
const layout$b = {
    precedence: 'late',
    isUsed: ({ effect }) => effect === 'custom',
    refineShape(shape, { container }) {
        register(windowOf$1(container));
        return {
            ...shape,
            plan(row, ...move) {
                const planned = shape.plan(row, ...move);
                return { ...planned, placements: planned.placements.map((each) => withOffset(row, each)) };
            },
        };
    },
};
const customEffect = { name: 'customEffect', needs: [conflicts], layouts: [layout$b] };

// Finds a page's grid by its markup alone, since reading styles this early would lay out every item.
/** This many children are enough to tell whether they repeat. */
const SAMPLE = 12;
/** So few alike children may be the parts of a section, such as its title, its grid and its button. */
const FEW = 4;
/** Such a part is the grid if it holds this many times the elements of any other. */
const DOMINANCE = 3;
const HEADING = 'h1,h2,h3,h4,h5,h6';
const HEADING_OR_PAGER = `${HEADING},header,footer,nav,[role=navigation],[hidden],${ASIDE}`;
/** What is inside these is never a grid. */
const LEAF = 'p,a,button,picture,video,svg,select';
function firstChildren(parent) {
    const children = [];
    for (let child = parent.firstElementChild; child && children.length < SAMPLE; child = child.nextElementSibling) {
        if ((picturesIn$2(child) ?? 0) > 1)
            children.push(...firstChildren(child));
        else if (!isFiller(child) && !child.matches(HEADING_OR_PAGER))
            children.push(child);
    }
    return children;
}
const outlineOf = (element) => firstChildren(element)
    .map(({ localName }) => localName)
    .join();
/** The same tag, and a class in common, or no class, or the same sort of children. */
function areAlike(one, other) {
    if (one.localName !== other.localName)
        return false;
    return (one.className === other.className ||
        [...one.classList].some((name) => other.classList.contains(name)) ||
        outlineOf(one) === outlineOf(other));
}
/** The largest group of elements that are like one of them. */
function largestLikeGroup(elements) {
    let largest = [];
    for (const model of elements) {
        if (largest.length * 2 > elements.length)
            break;
        const group = elements.filter((element) => areAlike(model, element));
        if (group.length > largest.length)
            largest = group;
    }
    return largest;
}
const weightOf$1 = (element) => element.getElementsByTagName('*').length + 1;
function heaviestGridAmong(elements) {
    const grids = elements
        .filter((element) => !element.matches(LEAF))
        .flatMap((element) => findGrid(element) ?? []);
    return grids.sort((one, other) => weightOf$1(other.element) - weightOf$1(one.element))[0];
}
/** Goes down through lone wrappers, and past a heading or a pager. A list is a grid, however short. */
function findGrid(element) {
    const children = firstChildren(element);
    const count = largestLikeGroup(children).length;
    if (element.matches(LIST) || count > FEW)
        return { element, count };
    if (count < 2 || count * 2 <= children.length)
        return heaviestGridAmong(children);
    const [heaviest, runnerUp] = children.sort((one, other) => weightOf$1(other) - weightOf$1(one));
    const isDominant = heaviest && runnerUp && weightOf$1(heaviest) > DOMINANCE * weightOf$1(runnerUp);
    const inner = isDominant ? heaviestGridAmong([heaviest]) : undefined;
    return inner && inner.count > count ? inner : { element, count };
}

// Tells a grid from a section that only has parts.
const PICTURE$2 = 'img,video';
/** With more children than this, a section is taken for a list, however they differ. */
const MOST_PARTS = 6;
/** The sorts of thing that it holds. Items of a grid have some of them in common. */
function sortsIn(item) {
    const sorts = [PICTURE$2, HEADING].filter((selector) => allFrom(item, selector).length);
    const [control] = allFrom(item, 'a,button');
    const isOnlyControl = control?.textContent.trim() === item.textContent.trim();
    return sorts.length ? sorts : [isOnlyControl ? 'control' : 'words'];
}
/** Why the children of an element, although they look alike from outside, are no items. */
function obstacleAmong({ items, asides }, isStack) {
    const sample = items.slice(0, SHORT_LIST);
    const headings = sample.filter((item) => item.matches(HEADING));
    const isParagraph = (item) => item.matches('p') && !item.querySelector(PICTURE$2);
    const hasTitle = [...asides, ...headings].some((part) => part.matches(HEADING));
    const isProse = isStack && hasTitle && sample.filter(isParagraph).length * 2 >= sample.length;
    if (isProse)
        return 'no grid';
    if (headings.length && headings.length < sample.length)
        return 'several groups';
    if (items.length < 2 || items.length > MOST_PARTS)
        return undefined;
    const sorts = items.map(sortsIn).flat();
    const most = Math.max(...sorts.map((sort) => sorts.filter((other) => other === sort).length));
    const isMedley = isStack && new Set(sorts).size > 2 && most * 2 <= items.length;
    return most < 2 || isMedley ? 'no grid' : undefined;
}
const judge = {
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    obstacleAmong,
};

/** The classes of other sliders' containers, which their stylesheets hide until their script has run. */
const OTHER_SLIDER = /^(owl-carousel|slick-slider|splide|swiper|flickity|glide|flexslider|bxslider|tns-slider)/;
/** The same for slides, of which only the active one is shown. */
const OTHER_SLIDE = /^(carousel-item|item|.*slides?)$/;
const SLIDES_TO_ASK = 5;
/** One item with fewer alike children than this is more likely a card than a wrapper. */
const LEAST_IN_WRAPPER = 3;
const REMOVE_IT = 'Remove that class from the block, or switch that slider off.';
const NAME_THEM = 'Or say which parts are the slides with data-items, such as data-items=".card".';
const STAYS = 'so it stays as it is.';
const MOVE_IT = 'Make a carousel of the gallery, list or grid that holds the cards instead.';
const OBSTACLES = {
    'no grid': `holds nothing that repeats, such as cards or pictures, ${STAYS} ${MOVE_IT} ${NAME_THEM}`,
    'several groups': `has headings between its cards, ${STAYS} Put each group of cards in a block of its own, and make a carousel of each. ${NAME_THEM}`,
    unmeasurable: `has items that cannot be measured, ${STAYS} ${MOVE_IT} ${NAME_THEM}`,
    overlapping: `has items that overlap, ${STAYS} Give them a gap, or choose how many to show in place of the page's own look: data-resize="stretch" data-num-items-visible="3".`,
    'vertical writing': `is set in vertical writing, ${STAYS} Give the block the style writing-mode: horizontal-tb, and its cards the vertical writing.`,
};
const classMatching = (element, pattern) => [...element.classList].find((name) => pattern.test(name));
function hidingSlider({ container, contents: { rowElement, wrappers } }) {
    for (const element of new Set([
        container,
        rowElement,
        ...wrappers.slice(0, 2),
        ...all(container, ':scope>.owl-carousel'),
    ])) {
        const name = classMatching(element, OTHER_SLIDER);
        if (!name || element.hidden || element.style.display === 'none')
            continue;
        const { display, visibility, opacity } = getComputedStyle(element);
        if (display === 'none' || visibility === 'hidden' || opacity === '0')
            return `is hidden by another slider's stylesheet, through the class "${name}". ${REMOVE_IT}`;
    }
    return undefined;
}
function hiddenSlides({ items: [only], contents }) {
    const { rowElement, wrappers, asides } = contents;
    const holder = wrappers.at(-1) ?? rowElement;
    for (const element of all(holder, `:scope>:nth-child(-n+${SLIDES_TO_ASK})`)) {
        const isHidden = element !== only && !asides.includes(element) && !isFiller(element);
        const isHiddenByStylesheet = isHidden && !element.matches('[hidden],[style*=none]');
        const name = classMatching(element, OTHER_SLIDE) ?? classMatching(holder, /^slides$/);
        const isSlide = name !== undefined && (name !== 'item' || only?.matches('.active'));
        if (isHiddenByStylesheet && isSlide)
            return `has all its slides but one hidden by another slider's stylesheet, through the class "${name}". ${REMOVE_IT}`;
    }
    return undefined;
}
function loneWrapper({ items: [only], options }) {
    const grid = only && !options.items && !options.load ? findGrid(only) : undefined;
    const looksLikeItems = grid && grid.count >= LEAST_IN_WRAPPER && !grid.element.querySelector(':scope>p,:scope>span');
    return looksLikeItems
        ? `has only one item, which holds what look like the real items. ${MOVE_IT} ${NAME_THEM}`
        : undefined;
}
function obstacleMet({ container, contents: { obstacle }, items, options }) {
    const hasPicturesToCome = all(container, 'img').some(({ complete }) => !complete);
    const isEmpty = obstacle === 'no grid' ? !container.firstElementChild : !items.length;
    const mayStillCome = isEmpty || options.load || (obstacle === 'unmeasurable' && hasPicturesToCome);
    return obstacle && !mayStillCome ? OBSTACLES[obstacle] : undefined;
}
/** A masonry that is built of columns: they fit in one row, and the pictures are inside them. */
function columnsOfItems({ items, options }) {
    const isColumn = (item) => {
        const grid = findGrid(item)?.element;
        // The parts of a card may each hold an icon.
        const isPhoto = (picture) => picture.offsetWidth > item.offsetWidth / 2;
        return (grid !== undefined &&
            all(grid, ':scope>*').every((card) => allFrom(card, 'img').some(isPhoto)) &&
            grid.offsetHeight > 1.5 * grid.firstElementChild.offsetHeight);
    };
    return items.length > 1 && !options.items && items.every(isColumn)
        ? `is made of columns that each hold several pictures. The columns all fit, ${STAYS} Put the pictures in one gallery or grid. ${NAME_THEM}`
        : undefined;
}
function problemOf(carousel) {
    const hasOneItem = carousel.items.length < 2;
    const ofOtherSlider = hidingSlider(carousel) ?? (hasOneItem ? hiddenSlides(carousel) : undefined);
    if (ofOtherSlider)
        return ofOtherSlider;
    if (carousel.options.resizingMethod !== 'page')
        return hasOneItem ? loneWrapper(carousel) : undefined;
    if (!carousel.row.isLeftToPage)
        return undefined;
    if (carousel.contents.obstacle)
        return obstacleMet(carousel);
    return hasOneItem ? loneWrapper(carousel) : columnsOfItems(carousel);
}
/** Says why, when a page cannot work as asked. */
const feature$c = {
    start(carousel) {
        let wasReady = false;
        return {
            onChange({ items, options, page }) {
                if (!carousel.isReady || (wasReady && !items && !options && !page))
                    return;
                wasReady = true;
                const problem = problemOf(carousel);
                if (problem)
                    warn(carousel.container, problem);
            },
        };
    },
};
const diagnosis = { name: 'diagnosis', layouts: [judge], features: [feature$c] };

var bars$1 = ".bars>[part~=freighter-dot]{--line: 4px;--length: 28px;grid-template:\"line\" 100% / 100%;width:var(--length);height:24px;padding:0 3px}.bars>[part~=freighter-dot]:before,.bars>[part~=freighter-dot][aria-current]:before{opacity:.5}.bars>[part~=freighter-dot]:hover:before{opacity:.75}.bars>[part~=freighter-dot].more:before{scale:.5 1}.bars>[part~=freighter-dot][aria-current]{--length: 56px}@media(prefers-reduced-motion:no-preference){.bars>[part~=freighter-dot]{transition:width .3s,height .3s}}.down:not(.below,.crowded)>.bars>[part~=freighter-dot],.down.crowded.narrow>.bars>[part~=freighter-dot]{--empty: 1 0;width:24px;height:var(--length);padding:5px 0}:is(.down:not(.below,.crowded)>.bars>[part~=freighter-dot],.down.crowded.narrow>.bars>[part~=freighter-dot]):before,:is(.down:not(.below,.crowded)>.bars>[part~=freighter-dot],.down.crowded.narrow>.bars>[part~=freighter-dot]):after{width:var(--line);height:100%}:is(.down:not(.below,.crowded)>.bars>[part~=freighter-dot],.down.crowded.narrow>.bars>[part~=freighter-dot]).more:before{scale:1 .5}";

var numbers = ".numbers>span{padding-inline:8px;color:var(--freighter-dot-color, inherit);font-size:15px;font-variant-numeric:tabular-nums;line-height:24px;text-align:center;white-space:nowrap;direction:ltr}.numbers>span>b{color:var(--freighter-dot-current-color, inherit)}";

var page$a = "[data-freighter-row~=dots-titles]:after{min-height:60px!important}[data-freighter-row~=dots-thumbnails]:after{min-height:76px!important}";

/** In px, as in bars.css. */
const PITCH = 28;
const CURRENT_EXTRA = 28;
const bars = { countIn: (room) => (room - CURRENT_EXTRA) / PITCH };

/** The styles say which way a line is empty. */
const FILLING = { scale: ['var(--empty)', '1'] };
const hasWaitToShow = (carousel) => isAdvancing(carousel) && !carousel.options.marquee && !prefersReducedMotion().matches;
/** Fills the current button's line during autoplay's wait. With no wait to show, the line is full. */
class Fill {
    constructor(carousel) {
        this.carousel = carousel;
    }
    follow(button) {
        const { carousel } = this;
        const wait = waits.get(carousel);
        const hasMoved = button !== this.button || carousel.position !== this.position;
        const isNewWait = wait !== undefined && wait !== this.wait;
        const elapsed = wait && !isNewWait ? this.animation?.currentTime : 0;
        if (hasMoved || isNewWait) {
            this.stop();
            // During a move the line stands empty, for the wait that follows.
            if (hasWaitToShow(carousel))
                this.animation = button?.animate(FILLING, {
                    duration: wait?.duration ?? 1,
                    pseudoElement: '::after',
                });
            // Chromium never shows one that began while the line was not displayed, so the next call begins anew.
            if (this.animation && !button?.getAnimations({ subtree: true }).includes(this.animation))
                return this.stop();
            if (this.animation && elapsed)
                this.animation.currentTime = elapsed;
        }
        if (!wait)
            this.animation?.pause();
        this.button = button;
        this.position = carousel.position;
        this.wait = wait;
    }
    stop() {
        this.animation?.cancel();
        this.animation = this.button = undefined;
    }
}

/** The items that a page's button leads to, as far as the next page's. */
function pageOf({ items, stride, row }, number) {
    const first = Math.min((number - 1) * stride, row.course.lastPosition * row.itemsPerSlot);
    return { number, items: items.slice(first, first + stride) };
}
/** Whether the dots stand in a column, along a vertical row. */
const isColumn = ({ row, controls }) => row.axis.y !== 0 && !controls.isBelow;

/** Writes "3 / 9" in `holder`, or nothing where there would be no dots. */
function drawNumbers(carousel, holder) {
    const { page, pages } = pagesOf(carousel);
    const text = pages > 1 && carousel.options.scrollable ? `${page} / ${pages}` : '';
    if (holder.textContent === text)
        return;
    holder.replaceChildren();
    if (!text)
        return;
    const fraction = addPart(holder, 'span');
    // As wide on every page, so that arrows beside it stay under the pointer.
    fraction.style.minWidth = `${2 * String(pages).length + 2}ch`;
    addPart(fraction, 'b', 'current').append(String(page));
    fraction.append(` / ${pages}`);
}

// Finds the smallest file that an item offers of its first picture.
/** An address, and its width or density. A comma inside an address, as picture services write them, parts nothing. */
const CANDIDATE = /([^\s,]\S*?)(?:,+(?=\s|$)|\s+([\d.]+)[wx]\s*(?:,|$)|\s*$|\s+,)/g;
/** A file narrower than this, in px, is a blurred stand-in. */
const LEAST_WIDTH$2 = 48;
/** A picture that says it is no wider than this, in px, is an icon or an emoji. */
const ICON_WIDTH$1 = 32;
/** So many of an item's elements are asked for a background, which is seldom deep inside it. */
const MOST_ASKED = 12;
function smallestIn(srcset) {
    const files = [...srcset.matchAll(CANDIDATE)].map(([, url, size = 1]) => ({ url, size: Number(size) }));
    files.sort((one, other) => one.size - other.size);
    return (files.find(({ size }) => size >= LEAST_WIDTH$2) ?? files[0])?.url;
}
/** A lazy loader keeps the real addresses in attributes of its own, until the picture comes into view. */
const addressIn = (element, name) => element.getAttribute(`data-${name}`) ||
    element.getAttribute(`data-lazy-${name}`) ||
    element.getAttribute(name) ||
    '';
function fileOf(picture) {
    if (picture.matches('video'))
        return picture.poster;
    const sources = picture.parentElement?.matches('picture') ? allFrom(picture.parentElement, 'source') : [];
    const srcsets = [picture, ...sources].map((element) => addressIn(element, 'srcset'));
    return smallestIn(srcsets.find(Boolean) ?? '') ?? addressIn(picture, 'src');
}
const isIcon$1 = (picture) => /^\d+$/.test(picture.getAttribute('width') ?? '') && Number(picture.getAttribute('width')) <= ICON_WIDTH$1;
/** Beside an `img`, a background that is not sized to its box is a pattern or an icon. */
function backgroundOf(element, item) {
    const { backgroundImage, backgroundSize } = getComputedStyle(element);
    if (!/cover|100%/.test(backgroundSize) && item.querySelector('img'))
        return undefined;
    return /url\("(.+?)"\)/.exec(backgroundImage)?.[1]?.replace(/\\(.)/g, '$1') ?? element.dataset.bg;
}
/** The first picture's smallest file, and the element that offers it. A background comes before what lies on it. */
function smallestFileIn(item) {
    for (const [order, owner] of allFrom(item, '*').entries()) {
        const isPicture = owner.matches('img,video');
        const url = isPicture ? !isIcon$1(owner) && fileOf(owner) : order < MOST_ASKED && backgroundOf(owner, item);
        if (url)
            return { url, owner };
    }
    return undefined;
}

/** In px, as in thumbnails.css: a button's width, and the side of a small, square one. */
const WIDTH = 88;
const SMALL_SIDE = 56;
/** In px: the narrowest button whose picture can still be made out. */
const LEAST_WIDTH$1 = 32;
/** With less room than this, in px, they are small, so that more of them fit. */
const NARROW = 480;
const areSmall = (room, carousel) => room < NARROW || isColumn(carousel) || carousel.options.dotsPlace === 'over';
/** The page's own rules for fetching a picture hold for its thumbnail too. */
const FETCH_ATTRIBUTES = ['crossorigin', 'referrerpolicy'];
function createPicture(url, owner) {
    const picture = document.createElement('img');
    picture.alt = '';
    picture.loading = 'lazy';
    picture.draggable = false;
    // The number shows instead.
    picture.onerror = () => void (picture.hidden = true);
    for (const name of FETCH_ATTRIBUTES)
        setAttribute(picture, name, owner.getAttribute(name) ?? undefined);
    picture.src = url;
    return picture;
}
function pictureFor({ items }, spare) {
    for (const item of items) {
        const file = smallestFileIn(item);
        if (!file)
            continue;
        // One that has loaded already does not blink when the window moves on.
        const index = spare.findIndex((picture) => picture.getAttribute('src') === file.url);
        return index < 0 ? createPicture(file.url, file.owner) : spare.splice(index, 1)[0];
    }
    return undefined;
}
const thumbnails$2 = {
    countIn: (room, carousel) => room / (areSmall(room, carousel) ? SMALL_SIDE : WIDTH),
    mostIn: (room) => room / LEAST_WIDTH$1,
    areSmall,
    dress(button, page, spare) {
        const number = button.querySelector('span') ?? button.appendChild(document.createElement('span'));
        setText(number, String(page.number));
        const picture = pictureFor(page, spare);
        const shown = button.querySelector('img');
        if (picture === shown)
            return;
        shown?.remove();
        if (picture)
            button.prepend(picture);
    },
};

const TITLE = 'data-freighter-title';
/** In px, as titles.css sets them. A letter's width is an average. */
const LETTER_WIDTH = 8;
const PADDING = 16;
const HEIGHT = 48;
const LEAST_WIDTH = 56;
/** A title that needs more px than this is cut short, rather than pushing another out. */
const FAIR_WIDTH = 140;
/** Always the same pages are judged, so that the count of tabs does not change with a move. */
const PAGES_JUDGED = 12;
/** A builder may let its users give an attribute to a heading, and not to the item around it. */
const givenTitleOf = (item) => (item.matches(`[${TITLE}]`) ? item : item.querySelector(`[${TITLE}]`))?.getAttribute(TITLE)?.trim();
function titleOfPage({ items, number }) {
    for (const item of items) {
        const title = givenTitleOf(item) || titleOf(item);
        if (title)
            return title;
    }
    return String(number);
}
/** About how many px a title needs on two lines. */
function widthOf$1(title) {
    const letters = Math.max(title.length / 2, ...title.split(' ').map((word) => word.length));
    return clamp(letters * LETTER_WIDTH + PADDING, LEAST_WIDTH, FAIR_WIDTH);
}
const titles$1 = {
    countIn(room, carousel) {
        if (isColumn(carousel))
            return room / HEIGHT;
        const judged = range(1, Math.min(pagesOf(carousel).pages, PAGES_JUDGED) + 1);
        return (room / Math.max(LEAST_WIDTH, ...judged.map((page) => widthOf$1(titleOfPage(pageOf(carousel, page))))));
    },
    dress(button, page) {
        const title = titleOfPage(page);
        setText(button.firstElementChild ?? addPart(button, 'span'), title);
        button.removeAttribute('aria-label');
        setAttribute(button, 'lang', languageAround(page.items[0]));
    },
};

const LOOKS = { bars, thumbnails: thumbnails$2, titles: titles$1 };
/** The present page and one on each side, so that a pointer can reach them all. */
const LEAST = 3;
const MOST$1 = 12;
/** The author's own pagination has room to wrap, but not for thousands. */
const MOST_WRAPPED = 100;
/** In px: what the strip keeps free at each end, for Pause and for symmetry. */
const PAUSE_ROOM = 38;
/** In px: the margins and padding at the sides of a set in the strip. */
const SIDE_ROOM = 16;
const SHIFT_TIMING = { duration: 300, easing: 'ease-out' };
/** One set of dots in another look: the carousel's own, or those in the author's pagination. */
class StyledDots {
    constructor(carousel, holder) {
        this.carousel = carousel;
        this.holder = holder;
        this.fill = new Fill(carousel);
    }
    draw() {
        const { carousel, holder } = this;
        const { dotsLook } = carousel.options;
        const look = LOOKS[dotsLook];
        if (dotsLook !== this.lookName)
            this.undress();
        this.lookName = dotsLook;
        const areSmall = this.room !== undefined && Boolean(look?.areSmall?.(this.room, carousel));
        setAttribute(holder, 'class', words('styled', dotsLook, when(areSmall, 'small'), when(carousel.box.isRtl, 'rtl')));
        if (!look)
            return drawNumbers(carousel, holder);
        const pictures = all(holder, 'img');
        const firstPage = drawButtons(carousel, holder, this.countFor(look));
        const buttons = all(holder, 'button');
        buttons.forEach((button, offset) => look.dress?.(button, pageOf(carousel, firstPage + offset), pictures));
        if (look.dress)
            this.slideIn(buttons, firstPage - (this.firstPage ?? firstPage));
        this.firstPage = firstPage;
        this.followWait();
    }
    followWait() {
        if (this.lookName === 'bars' || this.lookName === 'titles')
            this.fill.follow(this.holder.querySelector('[aria-current]'));
    }
    /** Leaves plain buttons, so that one with the focus keeps it. */
    undress() {
        this.fill.stop();
        this.firstPage = undefined;
        this.holder.removeAttribute('class');
        for (const content of all(this.holder, 'span,img'))
            content.remove();
        for (const button of this.holder.children)
            button.removeAttribute('lang');
    }
    countFor(look) {
        const { carousel, room } = this;
        if (room === undefined)
            return MOST_WRAPPED;
        const count = Math.floor(look.countIn(room, carousel));
        const { buttons, dotsPlace } = carousel.options;
        const isBetweenArrows = carousel.controls.isBelow && buttons && dotsPlace === 'below';
        const isTooTight = Math.max(count, this.mostInStrip(look, room)) < Math.min(LEAST, pagesOf(carousel).pages);
        return isBetweenArrows && isTooTight ? 1 : clamp(count, LEAST, MOST$1);
    }
    /** How many fit between the arrows when those give way as far as they can. */
    mostInStrip(look, room) {
        const { options } = this.carousel;
        const freeEnds = options.pauseButton && movesByItself(options) ? 1 : 2;
        return (look.mostIn ?? look.countIn)(room + freeEnds * PAUSE_ROOM - SIDE_ROOM, this.carousel);
    }
    /** Shows that the window has moved on by `shift` pages: each button comes from where its page stood. */
    slideIn(buttons, shift) {
        if (!shift || Math.abs(shift) >= buttons.length || prefersReducedMotion().matches)
            return;
        const [first, second] = buttons;
        const x = (second.offsetLeft - first.offsetLeft) * shift;
        const y = (second.offsetTop - first.offsetTop) * shift;
        for (const button of buttons)
            button.animate({ translate: [`${x}px ${y}px`, '0 0'] }, SHIFT_TIMING);
    }
}

var common = ".styled{--empty: 0 1;--start: left}.styled.rtl{--start: right}.styled>button{width:auto;min-width:24px;border-radius:6px}:is(.bars,.titles)>[part~=freighter-dot]:before,:is(.bars,.titles)>[part~=freighter-dot][aria-current]:after{content:\"\";grid-area:line;width:100%;height:var(--line);border:0;border-radius:9px;color:inherit;background:currentcolor;transform:none}@media(forced-colors:active){:is(.bars,.titles)>[part~=freighter-dot]:before,:is(.bars,.titles)>[part~=freighter-dot][aria-current]:after{forced-color-adjust:none;color:ButtonText}}:is(.bars,.titles)>[part~=freighter-dot][aria-current]:after{color:var(--freighter-dot-current-color, inherit);transform-origin:var(--start) top}@media(forced-colors:active){:is(.bars,.titles)>[part~=freighter-dot][aria-current]:after{color:Highlight}}.layer>:is(.thumbnails,.titles){box-sizing:border-box;padding:4px;overflow:clip}.layer.down:not(.below)>:is(.thumbnails,.titles){max-height:calc(100% - 8px);border-radius:14px}.with-wide-dots{--pill-height: 72px}.layer.down.with-wide-dots:not(.below,.crowded)>[part~=freighter-pause]{justify-self:start}";

var thumbnails$1 = ".layer>.thumbnails{--pill-background: var(--freighter-button-background, #fffffff0);--pill-color: var(--freighter-button-color, #1b1f27);--pill-padding: 6px;--pill-radius: 21px;margin-bottom:-76px}.layer.below.with-thumbnails{grid-template-rows:100%;grid-auto-rows:max(76px,var(--freighter-button-size, 40px) + 20px)}.thumbnails>[part~=freighter-dot]{grid-template:100% / 100%;width:88px;height:64px;padding:4px;border-radius:calc(var(--corner, 6px) + 4px);font-size:14px}.thumbnails>[part~=freighter-dot]>*,.thumbnails>[part~=freighter-dot]:before{grid-area:1 / 1}.thumbnails>[part~=freighter-dot]:before,.thumbnails>[part~=freighter-dot][aria-current]:before,.thumbnails>[part~=freighter-dot]>img{width:100%;height:100%;border:0;border-radius:var(--corner, 6px);transform:none}.thumbnails>[part~=freighter-dot]:before,.thumbnails>[part~=freighter-dot][aria-current]:before{background:#8883;opacity:1;scale:none}.thumbnails>[part~=freighter-dot]>img{object-fit:cover}.thumbnails>[part~=freighter-dot]>img:not([hidden])+span{visibility:hidden}.thumbnails>[part~=freighter-dot]:focus-visible{outline-offset:1px}.thumbnails>[part~=freighter-dot].more:before{scale:none}.thumbnails>[part~=freighter-dot].more:not(:hover)>img{opacity:.5}.thumbnails>[part~=freighter-dot][aria-current]:after{content:\"\";grid-area:1 / 1;place-self:stretch;margin:-4px;border:2px solid var(--freighter-dot-current-color, currentcolor);border-radius:inherit}.thumbnails.small>[part~=freighter-dot]{--corner: 11px;width:56px;height:56px}.down.below>.thumbnails>[part~=freighter-dot]{height:44px}";

var titles = ".layer>.titles{--pill-padding: 4px 8px 6px;--pill-radius: 14px;--pill-width: 420px;margin-bottom:-60px}.titles>[part~=freighter-dot]{--line: 2px;grid-template:\"title\" 1fr \"line\" 3px / 100%;width:168px;height:48px;padding:0 4px 4px;font-size:14px;font-weight:500;line-height:17px}.titles>[part~=freighter-dot]>span{grid-area:title;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;max-width:100%;overflow:hidden;overflow-wrap:break-word;unicode-bidi:plaintext}.titles>[part~=freighter-dot]:before{opacity:.25}.titles>[part~=freighter-dot]:is(:hover,[aria-current]):before{opacity:.4}.titles>[part~=freighter-dot][aria-current]{--line: 3px;-webkit-text-stroke-width:.5px}.titles>[part~=freighter-dot].more:before{scale:.5 1}.down.crowded>.titles>[part~=freighter-dot]{width:56px}.layer.down:not(.below,.crowded)>.titles{max-width:40%}.layer.down:not(.below,.crowded)>.titles>button{max-width:100%}";

/** The attributes that a title or a thumbnail may come from. */
const SOURCE_ATTRIBUTE = new RegExp(`^(${TITLE}|alt|poster|(data-.*)?src(set)?)$`);
function mayChangeContent({ target, attributeName, oldValue }) {
    if (attributeName !== 'style')
        return !attributeName || SOURCE_ATTRIBUTE.test(attributeName);
    // A lazy loader sets a background once, and an animation sets other styles in every frame.
    const { backgroundImage } = target.style;
    return backgroundImage !== '' && !oldValue?.includes(backgroundImage);
}
/** Draws every set of a carousel's dots in the look that it asks for. */
const feature$b = {
    // After autoplay has begun its wait, and after the styles of plain dots.
    precedence: 'last',
    styles: { page: page$a, controls: common + bars$1 + numbers + thumbnails$1 + titles },
    isUsed: ({ dotsLook }) => dotsLook !== 'dots',
    start(carousel, scope) {
        const { layer } = carousel.controls;
        const sets = new Map();
        const redrawAfter = scope.createTimer(() => sets.forEach((set) => set.draw()));
        looks$1.set(carousel, (holder, room) => {
            const set = sets.get(holder) ?? new StyledDots(carousel, holder);
            sets.set(holder, set);
            set.room = room;
            set.draw();
        });
        scope.onEnd(() => {
            looks$1.delete(carousel);
            layer.classList.remove('with-thumbnails', 'with-wide-dots');
            for (const set of sets.values())
                set.undress();
        });
        return {
            rowMarks: () => ({ [ROW]: when(hasDotsBelow(carousel.options), `dots-${carousel.options.dotsLook}`) }),
            onMutation(record) {
                if (mayChangeContent(record))
                    redrawAfter(0);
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
                    }
                    else
                        set.followWait();
                }
            },
        };
    },
};
const dotsLook = { name: 'dotsLook', needs: [dots], features: [feature$b] };

var controls$6 = ".dots-over{--inset: clamp(10px, 4cqmin, 24px);container-type:size}.layer.dots-over.dots-over.dots-over>[part=freighter-dots][part]{--backing: var(--pill-background, #14161cab);grid-area:1 / 1 / 2 / -1;place-self:end center;position:static;box-sizing:border-box;max-width:calc(100% - var(--before, 12px) - var(--after, 12px));margin:0 0 var(--inset);margin-inline:var(--before, 12px) var(--after, 12px);padding:var(--pill-padding, 3px 8px);border-radius:var(--pill-radius, 99px);color:var(--pill-color, #fff);background-image:var(--freighter-dot-color, linear-gradient(var(--backing), var(--backing)));-webkit-backdrop-filter:var(--freighter-dot-color, blur(12px));backdrop-filter:var(--freighter-dot-color, blur(12px))}@media(forced-colors:active){.layer.dots-over.dots-over.dots-over>[part=freighter-dots][part]{background:Canvas}}.dots-over>:not([class])>[part~=freighter-dot]{--dot: var(--freighter-dot-size, 8px)}.dots-over>:not([class])>[part~=freighter-dot]:not([aria-current]):before{background:currentcolor;opacity:.55}.dots-over:not(.below,.crowded)>[part~=freighter-pause]:not([hidden]){margin:var(--inset)}.dots-over:not(.below,.crowded)>[part~=freighter-pause]:not([hidden])~[part=freighter-dots]{--after: calc(var(--inset) + 38px);--before: clamp(12px, 100% - var(--pill-width, 0px), var(--after))}@container (min-height: 132px) and (max-height: 240px) and (max-width: 700px){.dots-over:not(.below)>:is([part~=freighter-previous],[part~=freighter-next]){margin-bottom:calc(8px + var(--pill-height, 0px))}}.dots-over.crowded>[part=freighter-dots]{--before: 56px;--after: 56px}.dots-over.crowded>[part~=freighter-pause]:not([hidden])~[part=freighter-dots]{--after: 92px}";

/** Lays the dots over the foot of the row. Those of a vertical row lie over its side anyway. */
const feature$a = {
    precedence: 'last',
    styles: { controls: controls$6 },
    isUsed: ({ dotsPlace, dots, scrollable, vertical }) => dotsPlace === 'over' && dots && scrollable && !vertical,
    start({ controls: { layer } }, scope) {
        layer.classList.add('dots-over');
        scope.onEnd(() => layer.classList.remove('dots-over'));
    },
};
const dotsPlace = { name: 'dotsPlace', features: [feature$a] };

// Finds an item's heading, words and buttons, in markup of any shape.
const PICTURE$1 = 'img,picture,video,canvas,iframe';
/** These come in whole, whatever they hold, unless that is the item's picture. */
const WHOLE = 'h1,h2,h3,h4,h5,h6,p,button,input,select,textarea';
/** A carousel inside the item moves by its own rules, and a dialog is no part of the arrival. */
const LEFT_ALONE = `${PICTURE$1},svg,dialog,[${LIVE}]`;
/** A picture no wider than this, in px, is an icon among the words. */
const ICON_WIDTH = 64;
const hasOwnText = (element) => [...element.childNodes].some((node) => isText(node) && node.data.trim());
const holdsPicture = (element) => (!element.matches(WHOLE) && getComputedStyle(element).backgroundSize === 'cover') ||
    [...element.querySelectorAll(PICTURE$1)].some(({ clientWidth }) => clientWidth > ICON_WIDTH);
const isInline$1 = (element) => getComputedStyle(element).display === 'inline';
/** An inline element cannot be moved, so a box that holds nothing else moves for it. */
function isLineOfWords(element) {
    if (hasOwnText(element) || element.matches(WHOLE))
        return true;
    return Boolean(element.textContent.trim()) && [...element.children].every(isInline$1);
}
/** The outermost elements in `parent` that are words or a button, in the order of reading. */
function wordsIn(parent) {
    return [...parent.children].flatMap((child) => {
        const { display, position } = getComputedStyle(child);
        if (display === 'none' || position === 'fixed' || child.matches(LEFT_ALONE))
            return [];
        const isIconLink = child.matches('a') && !child.textContent.trim();
        const isWhole = display !== 'contents' && (isIconLink || isLineOfWords(child)) && !holdsPicture(child);
        return isWhole ? [child] : wordsIn(child);
    });
}

/** In px. */
const RISE = 28;
/** In ms. However many lines an item has, the last sets off no later than `LONGEST_STAGGER` after the first. */
const DURATION$1 = 700;
const STAGGER = 110;
const LONGEST_STAGGER = 440;
/** The words set off when this share of the move has passed. */
const SHARE_OF_MOVE = 0.4;
const EASING$1 = 'cubic-bezier(0.2, 0.7, 0.3, 1)';
/** Each animation names only where it starts, so it ends on whatever the page's own styles say. */
function bringIn({ options, motion }, item, wasInSight) {
    const { duration, delay = 0 } = motion.kind === 'sliding' ? motion.timing : { duration: 0 };
    const start = delay + duration * SHARE_OF_MOVE;
    const words = wordsIn(item);
    const stagger = Math.min(STAGGER, LONGEST_STAGGER / words.length);
    const { bottom } = item.getBoundingClientRect();
    const entrances = words.map((element) => {
        // A caption at the foot of its item must not hang out of it, and the page's own shift is not ours to replace.
        const rise = clamp(bottom - element.getBoundingClientRect().bottom, 0, RISE);
        const rises = options.entrance === 'rise' && getComputedStyle(element).translate === 'none';
        return [element, rises ? { opacity: 0, translate: `0 ${rise}px` } : { opacity: 0 }];
    });
    if (hasOwnText(item))
        entrances.unshift([item, { color: 'transparent' }]);
    return entrances.flatMap(([element, hidden], order) => {
        const wait = start + order * stagger;
        const timing = { delay: wait, duration: DURATION$1, easing: EASING$1 };
        const comingIn = element.animate([{ ...hidden, offset: 0 }], {
            ...timing,
            fill: wasInSight ? 'none' : 'backwards',
        });
        // Words that showed on a slice of the item fade away first, rather than blink.
        return wasInSight ? [comingIn, element.animate([hidden], { duration: wait, easing: EASING$1 })] : comingIn;
    });
}
/** The items that a drag either way may pull into sight. */
function itemsInReach({ items, view: [first, end], row: { course, itemsPerSlot } }) {
    const reach = end - first + 1;
    return range(first - reach, end + reach)
        .map((slot) => (course.isRing ? modulo(slot, course.total) : slot))
        .flatMap((slot) => (slot < 0 ? [] : items.slice(slot * itemsPerSlot, (slot + 1) * itemsPerSlot)));
}
/** An arriving item's heading, words and buttons come in, one after another. */
const wordsComeIn = {
    isUsed: ({ entrance }) => entrance === 'rise' || entrance === 'fade',
    start(carousel, scope) {
        const entering = new Map();
        /** Items whose words stay away until the drag ends. */
        const heldBack = new Set();
        /** As they were before the present move or drag. */
        let shown = [];
        let inSight = [];
        function stop(item) {
            for (const animation of entering.get(item) ?? [])
                animation.cancel();
            entering.delete(item);
        }
        scope.onEnd(() => [...entering.keys()].forEach(stop));
        function enter(item) {
            stop(item);
            const animations = bringIn(carousel, item, inSight.includes(item));
            entering.set(item, animations);
            return animations;
        }
        function holdBack() {
            for (const item of itemsInReach(carousel)) {
                if (inSight.includes(item) || heldBack.has(item))
                    continue;
                heldBack.add(item);
                for (const animation of enter(item))
                    animation.pause();
            }
        }
        /** A row that rests anywhere has no moment of arrival for what already shows. */
        const arrives = (item) => !(carousel.row.restsAnywhere ? inSight : shown).includes(item);
        return {
            onMove(cause) {
                if (cause === 'jump' || prefersReducedMotion().matches)
                    return;
                for (const item of carousel.shown.filter(arrives)) {
                    heldBack.delete(item);
                    enter(item);
                }
            },
            onChange({ view, motion }) {
                if (!view && !motion)
                    return;
                if (carousel.motion.kind === 'held') {
                    if (!prefersReducedMotion().matches && !carousel.row.restsAnywhere)
                        holdBack();
                    return;
                }
                for (const item of heldBack)
                    for (const animation of entering.get(item) ?? [])
                        animation.play();
                heldBack.clear();
                shown = carousel.shown;
                inSight = carousel.placed.map(({ element }) => element);
                if (!carousel.isMoving)
                    for (const item of entering.keys())
                        if (!inSight.includes(item))
                            stop(item);
            },
        };
    },
};

// Finds an item's main picture, and what it takes for that to grow without covering anything.
/** In px: boxes that differ by no more than this have the same edge. */
const SLACK$2 = 1.5;
/** A picture that covers less of its item is an avatar or a logo. */
const LEAST_SHARE = 0.1;
const PSEUDO_ELEMENTS = ['::before', '::after'];
const areaOf$2 = ({ width, height }) => width * height;
const isPositioned = (element) => getComputedStyle(element).position !== 'static';
const liesWithin = (inner, outer) => Math.max(outer.left - inner.left, outer.top - inner.top) < SLACK$2 &&
    Math.max(inner.right - outer.right, inner.bottom - outer.bottom) < SLACK$2;
const overlaps$1 = (one, other) => Math.min(one.right, other.right) - Math.max(one.left, other.left) > SLACK$2 &&
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > SLACK$2;
/** From an element's parent up to its item. */
const ancestorsWithin = (element, item) => element === item || !element.parentElement
    ? []
    : [element.parentElement, ...ancestorsWithin(element.parentElement, item)];
const isMedia = (element) => element.matches('img,video:not([controls])');
function hasPhotoBehind(element) {
    const { backgroundImage, backgroundAttachment } = getComputedStyle(element);
    return backgroundImage.includes('url(') && !backgroundAttachment.includes('fixed');
}
/** The largest picture, video or background, leaving out those of a carousel inside the item. */
function mainPictureOf(item) {
    const own = item.parentElement?.closest(`[${LIVE}]`);
    let [largest, largestArea] = [
        undefined,
        areaOf$2(boxOf(item)) * LEAST_SHARE,
    ];
    for (const element of allFrom(item, '*')) {
        const area = isMedia(element) || hasPhotoBehind(element) ? areaOf$2(boxOf(element)) : 0;
        // Of two that are as large, the later lies on top.
        if (area && area >= largestArea && element.closest(`[${LIVE}]`) === own)
            [largest, largestArea] = [element, area];
    }
    return largest;
}
/** A box around the picture that can cut it off at its own edges, and would cut off nothing else. */
function frameOf(picture, item) {
    const { position, borderRadius } = getComputedStyle(picture);
    return ancestorsWithin(picture, item).find((frame) => {
        const style = getComputedStyle(frame);
        const isBlock = !/^(inline|contents)$/.test(style.display);
        const holdsIt = position !== 'absolute' || isPositioned(frame);
        const keepsCorners = borderRadius === '0px' || borderRadius === style.borderRadius;
        const losesNothing = style.overflow !== 'visible' || frame.scrollHeight - frame.clientHeight < SLACK$2;
        return isBlock && holdsIt && keepsCorners && losesNothing && liesWithin(boxOf(frame), boxOf(picture));
    });
}
/** Whether something lies on the picture now that would lie under it once it is scaled, and so painted later. */
function wouldRiseAboveSomething(picture, item) {
    const hasEarlyOverlay = (ancestor) => {
        const { content, position, zIndex } = getComputedStyle(ancestor, '::before');
        return content !== 'none' && position === 'absolute' && !(Number(zIndex) > 0);
    };
    const staysAbove = (element) => [element, ...ancestorsWithin(element, item)].some((box) => {
        const follows = picture.compareDocumentPosition(box) === picture.DOCUMENT_POSITION_FOLLOWING;
        const isRaised = Number(getComputedStyle(box).zIndex) > 0 || (follows && isPositioned(box));
        return isRaised && !box.contains(picture);
    });
    const liesOnIt = (element) => !element.contains(picture) && overlaps$1(boxOf(element), boxOf(picture));
    return (ancestorsWithin(picture, item).some(hasEarlyOverlay) ||
        all(item, '*').some((element) => liesOnIt(element) && !staysAbove(element)));
}
/** If the picture must be kept under what lies on it: the box whose background it must still lie above. */
function groundOf(picture, item) {
    if (isPositioned(picture) || !wouldRiseAboveSomething(picture, item))
        return undefined;
    return ancestorsWithin(picture, item).find((ancestor) => {
        const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
        return ancestor === item || backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
    });
}
/** A background cannot be scaled, but a copy of it can, on a pseudo-element that the page does not use. */
function freePseudoElementOf(element, item) {
    // It has to be positioned, which must not shift what the page has placed inside it.
    const mayBePositioned = isPositioned(element) ||
        liesWithin(boxOf(item), boxOf(element)) ||
        !all(element, '*').some((inner) => getComputedStyle(inner).position === 'absolute');
    return PSEUDO_ELEMENTS.find((name) => mayBePositioned && getComputedStyle(element, name).content === 'none');
}

const GROWTH = 0.12;
/** A cut that undoes a growth is no straight line, so it is drawn through this many points. */
const STEPS = 8;
/** For a picture with no frame of its own size: it is cut back to its first outline as it grows. */
function cutAt(scale, picture) {
    const { borderRadius } = getComputedStyle(picture);
    const corners = borderRadius.replace(/[\d.]+px/g, (radius) => `${pixels(radius) / scale}px`);
    return `inset(${50 - 50 / scale}% round ${corners})`;
}
function growthOfBackground(picture, item) {
    const pseudoElement = freePseudoElementOf(picture, item);
    if (!pseudoElement)
        return undefined;
    const isStatic = getComputedStyle(picture).position === 'static';
    const roles = new Map([[picture, words('frame ground', pseudoElement, when(isStatic, 'static'))]]);
    return { picture, pseudoElement, roles, keyframes: [{ scale: '1' }, { scale: `${1 + GROWTH}` }] };
}
function growthOf(item) {
    const picture = mainPictureOf(item);
    if (!picture || !isMedia(picture))
        return picture && growthOfBackground(picture, item);
    const frame = frameOf(picture, item);
    const ground = groundOf(picture, item);
    const roles = new Map();
    if (frame)
        roles.set(frame, 'frame');
    if (ground)
        roles.set(ground, words(roles.get(ground), 'ground')).set(picture, 'sunk');
    // Adding to a transform takes the animation off the compositor, so that is only for a picture that may have one.
    const isTransformed = picture === item || getComputedStyle(picture).transform !== 'none';
    const keyframes = range(0, STEPS + 1).map((step) => {
        const scale = 1 + (GROWTH * step) / STEPS;
        return { transform: `scale(${scale})`, ...(!frame && { clipPath: cutAt(scale, picture) }) };
    });
    return { picture, roles, keyframes, composite: isTransformed ? 'add' : 'replace' };
}

var page$9 = "[data-freighter-zoom~=frame]{overflow:clip!important}[data-freighter-zoom~=ground]{isolation:isolate!important}[data-freighter-zoom~=sunk]{position:relative!important;z-index:-1!important}[data-freighter-zoom~=static]{position:relative!important;inset:auto!important}[data-freighter-zoom~=\"::before\"]:before,[data-freighter-zoom~=\"::after\"]:after{content:\"\"!important;position:absolute!important;inset:0!important;z-index:-2147483647!important;background:inherit!important;background-blend-mode:inherit!important}";

/** In ms. A short wait sees only the start of the growth, which so stays slow. */
const LEAST_DURATION = 8000;
/** A picture that stays in view after its turn shrinks back this many times as fast. */
const RETURN_RATE = -12;
/** While it plays, the current item's picture grows inside its frame. */
const slowZoom = {
    precedence: 'last',
    styles: { page: page$9 },
    isUsed: ({ entrance, autoScroll }) => entrance === 'zoom' && autoScroll,
    start(carousel, scope) {
        const mark = scope.createMarker();
        const zooms = new Map();
        let lastCurrent;
        function markRoles(...coming) {
            const roles = [...zooms.values(), ...coming].flatMap((zoom) => [...zoom.roles]);
            mark(roles.map(([element, role]) => [element, { 'data-freighter-zoom': role }]));
        }
        function stop(item) {
            zooms.get(item)?.animation.cancel();
            if (zooms.delete(item))
                markRoles();
        }
        scope.onEnd(() => [...zooms.keys()].forEach(stop));
        /** Begins afresh, or from where it was. The picture is judged as the page has it, without our animation. */
        function begin(item) {
            const currentTime = zooms.get(item)?.animation.currentTime ?? 0;
            stop(item);
            const growth = growthOf(item);
            if (!growth)
                return;
            // A pseudo-element must be there before it can be animated.
            markRoles(growth);
            const { picture, keyframes, pseudoElement, composite } = growth;
            const duration = Math.max(LEAST_DURATION, intervalOf$1(carousel) + 2 * carousel.options.transitionDuration);
            const animation = picture.animate(keyframes, { duration, pseudoElement, composite, fill: 'forwards' });
            animation.currentTime = currentTime;
            zooms.set(item, { ...growth, animation });
        }
        function letGo(item, animation) {
            const staysInSight = carousel.placed.some(({ element }) => element === item);
            if (!staysInSight || prefersReducedMotion().matches)
                return stop(item);
            animation.playbackRate = RETURN_RATE;
            animation.onfinish = () => stop(item);
            if (Number(animation.currentTime) > 0)
                animation.play();
            else
                stop(item);
        }
        function follow(mayHaveChanged) {
            const current = carousel.items[carousel.position];
            const grows = isAdvancing(carousel) && !prefersReducedMotion().matches;
            const isNew = current !== lastCurrent;
            if (current && (zooms.has(current) ? mayHaveChanged || isNew : grows))
                begin(current);
            lastCurrent = current;
            for (const [item, { animation }] of zooms) {
                if (item !== current && !carousel.isMoving)
                    letGo(item, animation);
                else if (!grows && animation.playbackRate > 0)
                    animation.pause();
                // Playing one that has reached its end would rewind it.
                else if (animation.playState === 'paused' && animation.effect?.getComputedTiming().progress !== 1)
                    animation.play();
            }
        }
        // A picture may have no size until it has loaded.
        scope.listen(carousel.container, 'load', ({ target }) => {
            if (lastCurrent?.contains(target))
                follow(true);
        }, { capture: true });
        return { onChange: ({ size, items }) => follow(size || items) };
    },
};

const entrance = { name: 'entrance', needs: [conflicts], features: [wordsComeIn, slowZoom] };

var styles$7 = "[data-freighter-cell~=arriving]{z-index:1!important}[data-freighter-cell~=covered]{z-index:0!important}[data-freighter-cell~=fading]:not([data-freighter-reaching=items] *){isolation:isolate}";

/** The old picture stays whole until the new one covers it, so the background never shows between them. */
const COVERED = 0.7;
const FADE_IN = [{ opacity: 0 }, { opacity: 1, offset: COVERED }, { opacity: 1 }];
const FADE_OUT = [{ opacity: 1 }, { opacity: 1, offset: COVERED }, { opacity: 0 }];
/** Two texts at full strength would lie on each other. */
const TEXT_IN = [{ opacity: 0 }, { opacity: 1 }];
const TEXT_OUT = [{ opacity: 1 }, { opacity: 0 }];
/** A computed colour that has an alpha. */
const SEE_THROUGH = /^rgba|\//;
/** Whether an item has a picture, or an opaque background on most of it. */
function isSolid(item) {
    const areaOf = ({ offsetWidth, offsetHeight }) => offsetWidth * offsetHeight;
    return allFrom(item, '*').some((part) => {
        if (part.matches('img,video,canvas,iframe') || (part.localName === 'svg' && !item.textContent.trim()))
            return true;
        const { backgroundImage, backgroundColor } = getComputedStyle(part);
        return ((backgroundImage !== 'none' || !SEE_THROUGH.test(backgroundColor)) && areaOf(part) >= areaOf(item) / 2);
    });
}
function pageFrom({ course: { total, isRing }, track, onLastPage }, first) {
    return range(0, isRing ? onLastPage : Math.min(onLastPage, total)).map((place) => ({
        index: modulo(first + place, total),
        lap: Math.floor(place / total),
        slot: first + place,
        length: track.lengthAt(0),
        offset: place * pitchAt(track, 0),
        isVisible: true,
    }));
}
function planFade(items, row, motion, { slot }) {
    const arriving = pageFrom(row, slot);
    const leaving = motion.kind === 'sliding' ? pageFrom(row, Math.round(motion.from)) : [];
    const staying = new Set(arriving.map(({ index }) => index));
    const placements = arriving.flatMap((placement, place) => {
        const covered = leaving[place];
        // An item on both pages cannot be in two places, so nothing fades where it stood.
        if (!covered || staying.has(covered.index))
            return [placement];
        const staysWhole = isSolid(items[covered.index]);
        return [
            { ...placement, looks: [staysWhole ? FADE_IN : TEXT_IN], marks: { [CELL]: 'arriving' } },
            {
                ...covered,
                looks: [staysWhole ? FADE_OUT : TEXT_OUT],
                marks: { [CELL]: 'covered' },
                isVisible: false,
            },
        ];
    });
    return { placements, placeAt: () => slot, leavesExtras: placements.length > arriving.length };
}
/** Pages cross-fade in place. */
const layout$a = {
    precedence: 'early',
    styles: { page: styles$7 },
    isUsed: (options) => options.fade,
    refineShape: (shape, { contents }) => ({
        ...shape,
        plan: (row, motion, destination) => planFade(contents.items, row, motion, destination),
        endShortfall: 0,
        itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'fading' }),
    }),
};
const fade = { name: 'fade', needs: [conflicts], layouts: [layout$a] };

/** These elements and all that is in them, in open shadow roots too. */
const everythingIn = (elements) => [...elements]
    .flatMap((element) => allFrom(element, '*'))
    .flatMap((element) => [element, ...everythingIn(element.shadowRoot?.children ?? [])]);
const isTabStop = (element) => element.tabIndex >= 0 &&
    !element.matches(':disabled,a:not([href]),video:not([controls]),details,details:not([open])>:not(summary) *') &&
    isUsable(element) &&
    getComputedStyle(element).visibility === 'visible';

/** The browser's own modal needs no help. */
const SCRIPTED_MODAL = '[aria-modal=true]:not(dialog)';
/** Tab goes through their own parts first, and across a seam it does not follow the page's order. */
const HAS_OWN_ORDER = 'video,audio,[type^=date],[type=time],[data-freighter-seam] *';
const isControl = (element) => [...carousels.values()].some(({ controls }) => controls.layer.contains(element));
function steerTab(event) {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const modal = key === 'Tab' && event.target.closest?.(SCRIPTED_MODAL);
    const origin = originOf(event);
    if (!modal || ctrlKey || metaKey || altKey || origin.matches(HAS_OWN_ORDER))
        return;
    const inTurn = everythingIn([modal]);
    if (shiftKey)
        inTurn.reverse();
    const ahead = inTurn.slice(inTurn.indexOf(origin) + 1).filter(isTabStop);
    const next = ahead[0] ?? inTurn.find(isTabStop);
    if (!next || !isControl(next) || !ahead.every(isControl) || origin.closest('dialog'))
        return;
    swallow(event);
    next.focus();
}
/**
 * A modal's script sends Tab round from the last thing that it can find to the first, and it cannot find our controls.
 * Where one of them comes next, this moves the focus ahead of it.
 */
const passFocusTraps = {
    watch: (root) => listen(windowOf$1(root), 'keydown', steerTab, { capture: true }),
};
const focusTraps = { name: 'focusTraps', pageFeatures: [passFocusTraps] };

// `sizing` does the arithmetic for any count. A fraction adds only combinations that have no meaning.
const fractions = { name: 'fractions', needs: [conflicts] };

var styles$6 = "[data-freighter-swiped]:not([data-freighter-zoomed],[data-freighter-zoomed] *){touch-action:pan-y pinch-zoom}";

// Who else may have a use for a pointer that pulls the row.
/** A row that takes this share of the window's height leaves little else to scroll the page by. */
const SCREEN_HIGH = 0.8;
const isZoomed = ({ scale }) => scale > 1.01;
/** Whether a press belongs to something in an item: a field, a map, a dialog or a box that scrolls the same way. */
function isForWidget({ row }, press) {
    const scrollsAlong = row.axis.y ? scrollsDown : scrollsSideways;
    const takesPress = (element) => element.matches(`${FIELD},audio,[draggable=true],[${CELL}~=aside]`) ||
        isLayer(element) ||
        getComputedStyle(element).touchAction === 'none' ||
        (press.pointerType === 'touch' && scrollsAlong(element));
    return press.defaultPrevented || pathInside(press).some(takesPress);
}
/** Whether a swipe that would move the row this way is better spent on the page. */
function isForPage(carousel, direction) {
    const { container, row, position, box } = carousel;
    const { visualViewport, innerHeight, document } = windowOf$1(container);
    if (visualViewport && isZoomed(visualViewport)) {
        const { offsetLeft, width } = visualViewport;
        const room = direction * row.axis.x > 0 ? document.documentElement.clientWidth - offsetLeft - width : offsetLeft;
        if (row.axis.y || room > 1)
            return true;
    }
    if (!row.axis.y)
        return false;
    // A ring has no end, and would trap the page.
    const end = direction > 0 ? row.course.lastPosition * row.itemsPerSlot : 0;
    return (!carousel.movement.canStep(direction) || (position === end && box.height > SCREEN_HIGH * innerHeight));
}

const followers = new Set();
function tellFollowers() {
    for (const follow of followers)
        follow();
}
/** One listener serves all, since a phone's toolbar resizes the viewport all through a scroll. */
const watchZoom = {
    watch: (root) => windowOf$1(root).visualViewport?.addEventListener('resize', tellFollowers),
};
/** Lets the styles hand every swipe back to the browser while the page is zoomed. */
function markWhileZoomed(container, scope) {
    const { visualViewport } = windowOf$1(container);
    if (!visualViewport)
        return;
    const mark = scope.createMarker();
    const follow = () => mark(isZoomed(visualViewport) ? [[container, { 'data-freighter-zoomed': '' }]] : undefined);
    followers.add(follow);
    scope.onEnd(() => followers.delete(follow));
    follow();
}

// Follows a finger or a mouse that pulls the row. What happens when it lets go is the feature's to say.
/** Px of travel before a press becomes a drag. */
const SLOP$1 = 6;
/** The speed of a release is that of this many ms before it. */
const SPEED_WINDOW = 100;
/** How much of a pull beyond an end is followed. */
const RESISTANCE$1 = 0.3;
/** Of nested carousels, the inner one hears the pointer first and takes it. */
let pulled;
function resisted({ row }, place) {
    const within = withinEnds(row, place);
    return within + (place - within) * RESISTANCE$1;
}
/** One press, until the pointer lifts. */
class Pull {
    constructor(carousel, press, onRelease, until) {
        this.carousel = carousel;
        this.press = press;
        this.onRelease = onRelease;
        /** Whether it has gone far enough to be no click. */
        this.isDrag = false;
        this.listening = new AbortController();
        this.travel = 0;
        const { container } = carousel;
        const { signal } = this.listening;
        this.scale = scaleOf(container);
        this.trail = [{ time: press.timeStamp, travel: 0 }];
        if (carousel.isMoving)
            this.takeHold();
        for (const type of ['pointermove', 'pointerup', 'pointercancel'])
            listen(container.ownerDocument, type, (event) => this.hear(event), { signal, capture: true });
        listen(container, 'dragstart', swallow, { signal });
        for (const type of ['mousedown', 'touchstart'])
            listen(container, type, (event) => this.yieldIfTaken(event), { signal, passive: true });
        listen(windowOf$1(container), 'blur', (event) => this.finish(event), { signal });
        listen(until, 'abort', (event) => this.finish(event), { signal });
    }
    get place() {
        const { row, slot } = this.carousel;
        return placeAfter(row.track, slot + (this.grip ?? 0), this.travel);
    }
    hear(event) {
        if (event.pointerId !== this.press.pointerId)
            return;
        if (event.type === 'pointermove' && event.buttons)
            this.move(event);
        else
            this.finish(event);
    }
    /** Older widgets take the pointer by these events. On a link or a picture, the page only means to stop a ghost image. */
    yieldIfTaken(event) {
        if (event.defaultPrevented && !originOf(event).closest('a,button,img'))
            this.finish(event);
    }
    takeHold() {
        const { carousel } = this;
        const place = carousel.movement.place();
        carousel.movement.holdAt(place);
        this.grip = place - carousel.slot;
    }
    move(event) {
        const { carousel, press } = this;
        const { x, y } = carousel.row.axis;
        const [deltaX, deltaY] = [press.clientX - event.clientX, press.clientY - event.clientY];
        const along = deltaX * x + deltaY * y;
        if (!this.isDrag) {
            const across = deltaX * y + deltaY * x;
            if (pulled || Math.abs(along) < Math.max(SLOP$1, Math.abs(across)))
                return;
            // A finger is always captured. A mouse is only if a widget has asked for it.
            const isForOther = event.pointerType === 'touch'
                ? isForPage(carousel, Math.sign(along))
                : originOf(event).hasPointerCapture(event.pointerId);
            if (isForOther)
                return this.finish(event);
            pulled = carousel;
            this.isDrag = true;
            if (this.grip === undefined)
                this.takeHold();
            // So that an iframe under the pointer does not take it away.
            if (event.isTrusted)
                carousel.container.setPointerCapture(event.pointerId);
        }
        if (event.pointerType === 'mouse')
            windowOf$1(carousel.container).getSelection()?.removeAllRanges();
        this.travel = along / this.scale;
        this.trail.push({ time: event.timeStamp, travel: this.travel });
        carousel.movement.holdAt(resisted(carousel, this.place));
    }
    finish({ type, timeStamp }) {
        this.listening.abort();
        if (this.isDrag)
            pulled = undefined;
        if (this.grip === undefined)
            return;
        const { place, travel } = this;
        const recent = this.trail.find(({ time }) => timeStamp - time <= SPEED_WINDOW);
        const speed = recent && timeStamp > recent.time ? (travel - recent.travel) / (timeStamp - recent.time) : 0;
        this.onRelease({ place, travel, speed, isCancelled: type !== 'pointerup' });
    }
}
function mayPull(carousel, event) {
    const origin = originOf(event);
    const { rowElement } = carousel.contents;
    const isOnRow = event.composedPath().includes(rowElement) && !carousel.controls.layer.contains(origin);
    return (event.button === 0 && event.isPrimary && isOnRow && isOperable(carousel) && !isForWidget(carousel, event));
}
/** `onRelease` must set off a move, which ends the hold. */
function followPulls(carousel, scope, onRelease) {
    const { container } = carousel;
    let latest;
    scope.listen(container, 'pointerdown', (event) => {
        latest = mayPull(carousel, event) ? new Pull(carousel, event, onRelease, scope.signal) : undefined;
    });
    // `touch-action` does not reach into a box with `overflow: auto`, and cannot depend on the direction.
    function keepFromScrolling(touch) {
        if (latest?.isDrag && touch.cancelable)
            touch.preventDefault();
    }
    scope.listen(container, 'touchmove', keepFromScrolling, { passive: false });
    markWhileZoomed(container, scope);
    function swallowAfterDrag(click) {
        // A click from the keyboard or from script has no `detail`, and is never the end of a drag.
        if (latest?.isDrag && click.detail)
            swallow(click);
    }
    scope.listen(container, 'click', swallowAfterDrag, { capture: true });
}

/** A slow drag counts once it has gone this far, in px, or a quarter of an item if that is less. */
const THRESHOLD$1 = 60;
/** In px a millisecond. */
const FLICK_SPEED = 0.3;
function itemsToMove({ row, slot, stride }, { place, travel, speed, isCancelled }) {
    const direction = Math.sign(travel);
    const passed = (place - restingPlace(row, slot)) * direction;
    const step = stride / row.itemsPerSlot;
    // A flick back takes the drag back, and a move caught early just carries on to where it was going.
    const counts = Math.abs(speed) > FLICK_SPEED
        ? speed * direction > 0 && passed >= -step / 2
        : passed > 0 && Math.abs(travel) > Math.min(THRESHOLD$1, pitchAt(row.track, slot) / 4);
    return counts && !isCancelled ? direction * Math.max(step, Math.round(passed)) * row.itemsPerSlot : 0;
}
/** Keeps the browser from scrolling the page along the row. The mark stays while `page` measures, since a change restyles all that the row holds. */
const swipeMarks = ({ canMove, row }) => ({
    'data-freighter-swiped': when(canMove && !row.axis.y),
});
/** A swipe or a mouse drag, which ends on an item. */
const drag = {
    styles: { page: styles$6 },
    isUsed: ({ scrollable, draggable, freeScroll }) => scrollable && draggable && !freeScroll,
    start(carousel, scope) {
        followPulls(carousel, scope, (release) => carousel.movement.stepBy(itemsToMove(carousel, release), 'release'));
        return { rowMarks: () => swipeMarks(carousel) };
    },
};

/** Sends `freighter:itemclick`. */
const itemClick = {
    start(carousel, scope) {
        const { container } = carousel;
        scope.listen(container, 'click', (event) => {
            const item = itemOf(carousel, event);
            const target = event.target;
            if (item)
                emit(container, 'itemclick', { item, index: carousel.items.indexOf(item), target });
        });
    },
};

/** The arrow keys, Home and End. */
const keys = {
    isUsed: (options) => options.scrollable,
    start(carousel, scope) {
        scope.listenInside('keydown', (event) => {
            const { key, defaultPrevented } = event;
            if (defaultPrevented || hasModifier(event) || !isOperable(carousel))
                return;
            if (pathInside(event).some((element) => usesArrows(element) || isLayer(element)))
                return;
            const [back, onward] = carousel.row.axis.arrowKeys;
            if (key === back || key === onward)
                carousel.movement.step(key === back ? -1 : 1, 'visitor');
            else if (key === 'Home' || key === 'End')
                carousel.movement.goTo(key === 'End' ? Infinity : 0, 'visitor');
            else
                return;
            event.preventDefault();
        });
        return {
            containerMarks() {
                const { buttons, dots, marquee } = carousel.options;
                // With no control to focus, the keys still need a way in.
                return { tabindex: when(carousel.canMove && !buttons && !dots && !marquee, '0') };
            },
        };
    },
};

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
const GESTURE_GAP = 200;
/** In px. */
const LEAST_TRAVEL = 15;
/** In ms. Events that come later than this have been added together. */
const FRAME = 16;
/** So many events in a row that are no faster mean that it coasts, and then so many faster ones a new stroke. */
const COASTING_EVENTS = 5;
const PUSHING_EVENTS = 2;
/** Reads a run of wheel events. For each stroke it gives its direction once, and otherwise 0. */
function createStrokeReader() {
    let lastTime = -Infinity;
    let lastSpeed = 0;
    let travel = 0;
    let rises = 0;
    let falls = 0;
    /** The lowest speed since the stroke began to coast. */
    let lowest = Infinity;
    return (onward, { timeStamp, deltaMode }) => {
        const wait = timeStamp - lastTime;
        const speed = Math.abs(onward) / (wait > GESTURE_GAP ? 1 : Math.max(1, Math.round(wait / FRAME)));
        rises = speed > lastSpeed ? rises + 1 : 0;
        falls = rises ? 0 : falls + 1;
        if (falls >= COASTING_EVENTS)
            lowest = Math.min(lowest, speed);
        lastTime = timeStamp;
        lastSpeed = speed;
        const isPush = rises >= PUSHING_EVENTS && speed > 2 * lowest + LEAST_TRAVEL;
        const isTurn = onward * travel < 0 && Math.abs(onward) >= LEAST_TRAVEL;
        if (isPush || isTurn || wait > GESTURE_GAP) {
            travel = falls = 0;
            lowest = Infinity;
        }
        if (Math.abs(travel) >= LEAST_TRAVEL)
            return 0;
        travel += deltaMode ? onward * LEAST_TRAVEL : onward;
        return Math.abs(travel) >= LEAST_TRAVEL ? Math.sign(travel) : 0;
    };
}

/** Takes the sideways gestures. An upward or downward one is always the page's. */
function followWheel$1(carousel, scope, onTurn) {
    scope.listenInside('wheel', (event) => {
        const { deltaX, deltaY, ctrlKey, defaultPrevented } = event;
        if (Math.abs(deltaX) <= Math.abs(deltaY) || ctrlKey || defaultPrevented || !isOperable(carousel))
            return;
        if (pathInside(event).some((element) => scrollsSideways(element) || isLayer(element)))
            return;
        event.preventDefault();
        onTurn(carousel.box.isRtl ? -deltaX : deltaX, event);
    });
}
/** One step for each stroke. */
const wheel = {
    isUsed: ({ scrollable, freeScroll }) => scrollable && !freeScroll,
    start(carousel, scope) {
        const readStroke = createStrokeReader();
        followWheel$1(carousel, scope, (onward, event) => {
            const direction = readStroke(onward, event);
            if (direction)
                carousel.movement.step(direction, 'visitor');
        });
    },
};

const input = {
    name: 'input',
    features: [drag, wheel, keys, itemClick],
    pageFeatures: [watchZoom],
};

/** It dies away like friction, and sets off at `LAUNCH` times its mean speed. */
const COASTING = 'cubic-bezier(.25,1,.5,1)';
const LAUNCH = 4;
/** In ms: the coast after a release at 1 px a millisecond, the longest one, and the shortest. */
const USUAL_COAST = 900;
const LONGEST_COAST = 2000;
const SHORTEST_COAST = 300;
/** In px a millisecond. A slower pointer was being put down, not thrown. */
const LEAST_SPEED = 0.1;
/** A coast with fewer px than this to go looks as if it had ended. */
const CREEP = 12;
/** Carries on at the speed of the release, and slows to a halt, at an end at the latest. */
function coast(carousel, { speed, travel, isCancelled }) {
    const { row } = carousel;
    const from = carousel.movement.place();
    const isCalm = prefersReducedMotion().matches;
    const isThrown = !isCalm && !isCancelled && Math.abs(speed) >= LEAST_SPEED;
    const time = isThrown ? Math.min(USUAL_COAST * Math.sqrt(Math.abs(speed)), LONGEST_COAST) : 0;
    const aim = time ? placeAfter(row.track, from, (speed * time) / LAUNCH) : from;
    // A longer move would leave items out, and so lose the speed of the throw.
    const reach = clamp(aim - from, -LONGEST_PASSAGE, LONGEST_PASSAGE);
    const to = stoppingPlace(row, from + reach, reach || travel);
    const share = time && (to - from) / (aim - from);
    const duration = Math.max(SHORTEST_COAST, time * Math.min(share, 1));
    carousel.movement.glideTo(to, 'release', isCalm || to === from ? INSTANT : { duration, easing: COASTING });
}
function isCoasting(carousel) {
    const { motion, row, slot } = carousel;
    if (motion.kind !== 'sliding' || motion.timing.easing !== COASTING)
        return false;
    return Math.abs(motion.to - carousel.movement.place()) * pitchAt(row.track, slot) > CREEP;
}
/** A swipe or a mouse drag with momentum, which ends anywhere. */
const freeDrag = {
    styles: drag.styles,
    isUsed: ({ freeScroll, scrollable, draggable }) => freeScroll && scrollable && draggable,
    start(carousel, scope) {
        const { container } = carousel;
        /** As in any scroller, a tap that stops it is no click. */
        let isBraking = false;
        scope.listen(container, 'pointerdown', () => (isBraking = isCoasting(carousel)), { capture: true });
        followPulls(carousel, scope, (release) => coast(carousel, release));
        function swallowAfterBraking(click) {
            const isOnControl = click.composedPath().includes(carousel.controls.layer);
            if (isBraking && click.detail && !isOnControl)
                swallow(click);
        }
        scope.listen(container, 'click', swallowAfterBraking, { capture: true });
        return { rowMarks: () => swipeMarks(carousel) };
    },
};

/** The px that a wheel's line stands for. */
const LINE$1 = 40;
/** The view follows a sideways gesture px for px. A trackpad brings its own momentum. */
const freeWheel = {
    isUsed: ({ freeScroll, scrollable }) => freeScroll && scrollable,
    start(carousel, scope) {
        let timer;
        let direction = 0;
        function letGo() {
            if (timer === undefined)
                return;
            clearTimeout(timer);
            timer = undefined;
            const { motion, row, options } = carousel;
            if (motion.kind !== 'held')
                return;
            const to = stoppingPlace(row, motion.place, direction);
            carousel.movement.glideTo(to, 'release', to === motion.place ? undefined : timingOf(options, 'release', true));
        }
        // Whatever the visitor does next starts from where the gesture has led.
        for (const type of ['pointerdown', 'keydown'])
            scope.listen(windowOf$1(carousel.container), type, letGo, { capture: true });
        scope.onEnd(letGo);
        followWheel$1(carousel, scope, (onward, { deltaMode }) => {
            const { row, motion } = carousel;
            const from = motion.kind === 'held' ? motion.place : carousel.movement.place();
            carousel.movement.holdAt(withinEnds(row, placeAfter(row.track, from, deltaMode ? onward * LINE$1 : onward)));
            direction = onward;
            clearTimeout(timer);
            timer = setTimeout(() => scope.attempt(letGo), GESTURE_GAP);
        });
    },
};

/** The view may rest between items. A drag or a wheel puts it there. */
const layout$9 = {
    isUsed: (options) => options.freeScroll,
    refineShape: (shape) => ({ ...shape, restsAnywhere: true, showsSlices: true, isFluid: false }),
};
const freeScroll = { name: 'freeScroll', layouts: [layout$9], features: [freeDrag, freeWheel] };

/** As a browser reads a URL: without tabs and line breaks, or spaces and control characters in front. */
const undisguised = (url) => url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
/** Such as `https`. A relative URL has none. */
const schemeOf = (url) => /^([a-z][a-z\d+.-]*):/.exec(undisguised(url))?.[1];
const isPlainUrl = (url) => /^(https?|mailto|tel)$/.test(schemeOf(url) ?? 'https');
/** Whether text would run, were it used as a URL. "Data: a history" would not. */
const isRunnableUrl = (text) => /^(javascript:|vbscript:|data:(\w+\/|\S*,))/.test(undisguised(text));
/** The URLs and sizes in a `srcset`. A comma inside a URL, as picture services write them, parts nothing. */
const wordsOfSrcset = (srcset) => srcset.split(/(?:^|\s),*|\d[wx],+/);
/** Parses with a link, because a page may have a global of its own named `URL`. */
function resolve(url) {
    const link = document.createElement('a');
    link.href = url;
    return link;
}
/** Not the global `origin`, which a page can replace. An `about:srcdoc` frame has its parent's. */
const ownOrigin = () => (location.protocol === 'about:' ? resolve('/') : location).origin;

const addressOf = ({ container }) => windowOf$1(container).location;
/** The index of the item that is, or holds, an element, or -1. */
const indexHolding = ({ container, items }, element) => container.contains(element) ? items.findIndex((item) => item.contains(element)) : -1;
/** What a fragment such as `#offer` names, if that is in an item. */
function targetIn(carousel, hash) {
    const { container } = carousel;
    const fragment = hash.slice(1);
    if (!fragment || !container.isConnected)
        return undefined;
    const root = rootOf(container);
    const decoded = new URLSearchParams(`id=${fragment}`).get('id') ?? '';
    const target = root.getElementById(fragment) ??
        root.getElementById(decoded) ??
        container.querySelector(`a[name="${CSS.escape(decoded)}"]`);
    return target && indexHolding(carousel, target) >= 0 ? target : undefined;
}
/** Brings the item that holds an element into view at once. Tells whether it was out of view. */
function revealHolderOf(element, carousel) {
    const index = indexHolding(carousel, element);
    const item = carousel.items[index];
    if (!item || carousel.shown.includes(item))
        return false;
    reveal(carousel, index, 'jump');
    return true;
}

/** Keeps the address up to date. Every carousel follows it: see the plugin `pointing`. */
const feature$9 = {
    isUsed: (options) => options.hash,
    start(carousel) {
        const { location, history } = windowOf$1(carousel.container);
        let written = '';
        return {
            onMove(cause) {
                if (cause === 'automatic' || cause === 'jump')
                    return;
                // Someone else's fragment stays. Ours may name an item that has since gone.
                if (location.hash && location.hash !== written && !targetIn(carousel, location.hash))
                    return;
                const address = resolve(location.href);
                address.hash = carousel.items[carousel.position]?.id ?? '';
                written = address.hash;
                try {
                    history.replaceState(history.state, '', address.href);
                }
                catch {
                    // Safari limits how often this may be called, and a sandboxed frame may not call it at all.
                }
            },
        };
    },
};
const hash = { name: 'hash', features: [feature$9] };

function intervalOf(item) {
    const text = unquote(item?.getAttribute(ITEM_INTERVAL) ?? '');
    if (!item || !text)
        return undefined;
    const interval = time.parse(text);
    if (interval === undefined)
        warn(item, `${ITEM_INTERVAL}="${text}" is not valid. Use ${allowedBy(time)}.`);
    return interval;
}
/** Tells autoplay how long the current item asks to stay. */
const feature$8 = {
    precedence: 'early',
    isUsed: (options) => options.autoScroll,
    start(carousel) {
        return {
            onChange({ view }) {
                if (view)
                    ownIntervals.set(carousel, intervalOf(carousel.items[carousel.position]));
            },
        };
    },
};
const itemInterval = { name: 'itemInterval', features: [feature$8] };

var controls$5 = ".layer>.ring{place-self:start;box-sizing:border-box;border:2px solid #000;outline:2px solid #fff;outline-offset:-4px;pointer-events:none}.layer>.in-the-way,.layer>.in-the-way[aria-disabled]{opacity:0;pointer-events:none}";

// Keeps the keyboard focus in sight, without a change to the author's styles.
/** In px, as in show-focus.css. */
const RING_WIDTH = 4;
/** A control that covers more than this share of what has the focus makes way. */
const MOST_COVERED = 0.2;
const areaOf$1 = ({ width, height }) => Math.max(0, width) * Math.max(0, height);
const grow = ({ x, y, width, height }, by) => new DOMRect(x - by, y - by, width + 2 * by, height + 2 * by);
/** With `Math.max` and `Math.min` the part that two boxes share, and the other way round the box that holds both. */
function combine(one, other, start = Math.max, end = Math.min) {
    const [x, y] = [start(one.x, other.x), start(one.y, other.y)];
    return new DOMRect(x, y, end(one.right, other.right) - x, end(one.bottom, other.bottom) - y);
}
/** As in an overlay that only a hover shows. One that the focus shows has begun its transition by now. */
function isTransparentIn(cell, element) {
    if (!element || element === cell)
        return false;
    const isTransparent = getComputedStyle(element).opacity === '0' && !element.getAnimations().length;
    return isTransparent || isTransparentIn(cell, element.parentElement);
}
/**
 * Draws a ring where the row or the `cell`, an item or an aside, would cut off the page's own.
 * It also clears any control off `focused`. The function that it gives undoes both.
 */
function showFocus({ controls: { layer }, row, contents, options }, cell, focused) {
    const style = getComputedStyle(focused);
    // An inline link is only one line high, whatever picture it holds.
    const picture = style.display === 'inline' ? focused.querySelector('img,svg') : null;
    const isUnseen = isTransparentIn(cell, focused);
    const box = isUnseen ? boxOf(cell) : combine(boxOf(focused), boxOf(picture ?? focused), Math.min, Math.max);
    const view = boxOf(layer);
    const isCutByCell = focused !== cell && getComputedStyle(cell).overflow !== 'visible';
    const room = contents.asides.includes(cell) ? boxOf(contents.rowElement) : view;
    const frame = isCutByCell ? combine(room, boxOf(cell)) : room;
    const ownRing = grow(box, Math.max(pixels(style.outlineOffset) + pixels(style.outlineWidth), 0));
    const isCut = (isCutByCell || row.isClipped || row.showsSlices) &&
        areaOf$1(combine(ownRing, frame)) < areaOf$1(ownRing) - 1;
    // A theme that takes outlines away has no other sign for an item that only we made focusable, or for a linked picture.
    const isOurStop = focused === cell && cell.hasAttribute('tabindex');
    const opensLightbox = options.lightbox && focused.matches('a') && !focused.textContent.trim();
    const isMissing = isUnseen || (style.outlineStyle === 'none' && (isOurStop || opensLightbox));
    const inTheWay = all(layer, ':scope>[part]').filter((control) => areaOf$1(combine(boxOf(control), box)) > areaOf$1(box) * MOST_COVERED);
    const { x, y, width, height } = combine(grow(box, RING_WIDTH), frame);
    const scale = scaleOf(layer);
    const ring = (isCut || isMissing) && width > 0 && height > 0 ? addPart(layer, 'div') : undefined;
    if (ring) {
        ring.className = 'ring';
        // From the layer's start, since crowded controls may take columns at its end.
        const lead = getComputedStyle(layer).direction === 'rtl' ? view.right - x - width : x - view.x;
        // The end margin takes its room back, so that it widens none of the controls' columns.
        ring.style.marginInline = `${lead / scale}px ${-(lead + width) / scale}px`;
        ring.style.marginTop = `${(y - view.y) / scale}px`;
        ring.style.width = `${width / scale}px`;
        ring.style.height = `${height / scale}px`;
    }
    for (const control of inTheWay)
        control.classList.add('in-the-way');
    return () => {
        ring?.remove();
        for (const control of inTheWay)
            control.classList.remove('in-the-way');
    };
}

function focusedIn({ activeElement }) {
    return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}
/** The keyboard focus in an item can always be seen. */
const focusRing = {
    // The others may move what has the focus, and the controls.
    precedence: 'last',
    styles: { controls: controls$5 },
    start(carousel, scope) {
        const { container } = carousel;
        let stopShowing;
        function hide() {
            stopShowing?.();
            stopShowing = undefined;
        }
        function show() {
            hide();
            if (carousel.isMoving || !container.matches(':focus-within'))
                return;
            const focused = focusedIn(rootOf(container));
            // A dialog lies above the row and its controls.
            if (!focused?.matches(':focus-visible:not(dialog,dialog *)'))
                return;
            const cells = [...carousel.shown, ...carousel.contents.asides];
            const cell = cells.find((each) => each.matches(':focus-within'));
            if (cell)
                stopShowing = showFocus(carousel, cell, focused);
        }
        scope.listen(container, 'focusin', show, { capture: true });
        scope.listen(container, 'focusout', hide, { capture: true });
        scope.onEnd(hide);
        return { onChange: show };
    },
};

var page$8 = "[data-freighter-seam=row]{reading-flow:grid-rows}[data-freighter-seam=after][data-freighter-cell]{order:1!important}";

const SEAM = 'data-freighter-seam';
/** A group of radio buttons is one stop. */
const isSameStop = (one, other) => one.matches('[type=radio][name]') && one.getAttribute('name') === other.getAttribute('name');
const marking = (items, marks) => items.map((item) => [item, marks]);
/** Where a ring shows its last items before its first, Tab and the reading order follow the screen. */
const seam = {
    styles: { page: page$8 },
    isUsed: ({ wrappingMethod }) => wrappingMethod === 'wrap-simple' || wrappingMethod === 'wrap-smart',
    start(carousel, scope) {
        const markOrder = scope.createMarker();
        const markSkipped = scope.createMarker();
        const endSkip = () => markSkipped();
        /** The items in view on each side of the seam. In the page, those after it come first. */
        let before = [];
        let after = [];
        /** The browser moves the focus, except over the seam itself. For that one key, it cannot see the wrong side. */
        function steerTab(event) {
            if (event.key !== 'Tab' || event.defaultPrevented || event.ctrlKey || event.metaKey)
                return;
            endSkip();
            const [first, second] = event.shiftKey ? [after, before] : [before, after];
            const inTurn = (items) => event.shiftKey ? everythingIn(items).reverse() : everythingIn(items);
            const [inFirst, inSecond] = [inTurn(first), inTurn(second)];
            const across = inSecond.find(isTabStop);
            const origin = originOf(event);
            const place = inFirst.indexOf(origin);
            const hasStopAhead = inFirst
                .slice(place + 1)
                .some((next) => isTabStop(next) && !isSameStop(origin, next));
            if (!across || origin.closest('dialog'))
                return;
            if (place >= 0 && !hasStopAhead) {
                event.preventDefault();
                across.focus();
            }
            else if (hasStopAhead) {
                markSkipped(marking(inSecond.includes(origin) ? first : second, { inert: '' }));
                // Before anything answers the focus by drawing, which would take this `inert` for the author's.
                for (const root of [rootOf(carousel.container), carousel.controls.shadow])
                    listen(root, 'focusin', endSkip, { capture: true, once: true, signal: scope.signal });
                setTimeout(endSkip);
            }
        }
        const onKey = (event) => scope.attempt(() => steerTab(event));
        return {
            onChange({ view }) {
                if (!view)
                    return;
                const inView = carousel.placed.filter(({ isVisible, lap }) => isVisible && !lap);
                const firstIndex = inView[0]?.index ?? 0;
                const wasAcross = after.length > 0;
                after = inView.filter(({ index }) => index < firstIndex).map(({ element }) => element);
                before = carousel.shown.filter((item) => !after.includes(item));
                if (after.length) {
                    markOrder([
                        [carousel.contents.rowElement, { [SEAM]: 'row' }],
                        ...marking(after, { [SEAM]: 'after' }),
                    ]);
                    listen(document, 'keydown', onKey, { signal: scope.signal });
                }
                else if (wasAcross) {
                    markOrder();
                    document.removeEventListener('keydown', onKey);
                }
            },
        };
    },
};

const keyboardFocus = {
    name: 'keyboardFocus',
    features: [seam, focusRing],
};

const TRANSLATIONS = {"ar":["عرض شرائح","شريحة","السابق","التالي","إيقاف مؤقت","تشغيل","انتقل إلى الصفحة {page}","{first}–{last} من {total}","إغلاق","جارٍ التحميل","تعذر التحميل.","إعادة المحاولة","تكبير","تعذّر تحميل الصورة."],"cs":["karusel","snímek","Předchozí","Další","Pozastavit","Přehrát","Přejít na stránku {page}","{first}–{last} z {total}","Zavřít","Načítání","Načtení se nezdařilo.","Zkusit znovu","Přiblížit","Obrázek se nepodařilo načíst."],"da":["karrusel","dias","Forrige","Næste","Pause","Afspil","Gå til side {page}","{first}–{last} af {total}","Luk","Indlæser","Kunne ikke indlæse.","Prøv igen","Zoom","Billedet kunne ikke indlæses."],"de":["Karussell","Folie","Zurück","Weiter","Pause","Abspielen","Zu Seite {page}","{first}–{last} von {total}","Schließen","Wird geladen","Laden fehlgeschlagen.","Erneut versuchen","Vergrößern","Das Bild konnte nicht geladen werden."],"es":["carrusel","diapositiva","Anterior","Siguiente","Pausar","Reproducir","Ir a la página {page}","{first}–{last} de {total}","Cerrar","Cargando","No se pudo cargar.","Reintentar","Ampliar","No se pudo cargar la imagen."],"fa":["اسلایدر","اسلاید","قبلی","بعدی","مکث","پخش","رفتن به صفحه {page}","{first}–{last} از {total}","بستن","در حال بارگیری","بارگیری نشد.","تلاش دوباره","بزرگ‌نمایی","تصویر بارگیری نشد."],"fr":["carrousel","diapositive","Précédent","Suivant","Pause","Lecture","Aller à la page {page}","{first}–{last} sur {total}","Fermer","Chargement","Échec du chargement.","Réessayer","Agrandir","Impossible de charger l’image."],"he":["קרוסלה","שקופית","הקודם","הבא","השהיה","הפעלה","מעבר לעמוד {page}","{first}–{last} מתוך {total}","סגירה","בטעינה","הטעינה נכשלה.","ניסיון חוזר","הגדלה","לא ניתן לטעון את התמונה."],"id":["korsel","slide","Sebelumnya","Berikutnya","Jeda","Putar","Ke halaman {page}","{first}–{last} dari {total}","Tutup","Memuat","Gagal memuat.","Coba lagi","Perbesar","Gambar tidak dapat dimuat."],"it":["carosello","diapositiva","Precedente","Successivo","Pausa","Riproduci","Vai alla pagina {page}","{first}–{last} di {total}","Chiudi","Caricamento","Caricamento non riuscito.","Riprova","Ingrandisci","Impossibile caricare l’immagine."],"ja":["カルーセル","スライド","前へ","次へ","一時停止","再生","{page}ページへ","{total}件中{first}–{last}件目","閉じる","読み込み中","読み込めませんでした。","再試行","拡大","画像を読み込めませんでした。"],"ko":["캐러셀","슬라이드","이전","다음","일시정지","재생","{page}페이지로 이동","{total}개 중 {first}–{last}","닫기","불러오는 중","불러오지 못했습니다.","다시 시도","확대","이미지를 불러오지 못했습니다."],"nb":["karusell","lysbilde","Forrige","Neste","Pause","Spill av","Gå til side {page}","{first}–{last} av {total}","Lukk","Laster inn","Kunne ikke laste inn.","Prøv igjen","Zoom","Kunne ikke laste inn bildet."],"nl":["carrousel","dia","Vorige","Volgende","Pauzeren","Afspelen","Ga naar pagina {page}","{first}–{last} van {total}","Sluiten","Laden","Laden is mislukt.","Opnieuw proberen","Inzoomen","De afbeelding kon niet worden geladen."],"pl":["karuzela","slajd","Poprzedni","Następny","Wstrzymaj","Odtwórz","Przejdź do strony {page}","{first}–{last} z {total}","Zamknij","Wczytywanie","Nie udało się wczytać.","Ponów","Powiększ","Nie udało się wczytać obrazu."],"pt":["carrossel","slide","Anterior","Próximo","Pausar","Reproduzir","Ir para a página {page}","{first}–{last} de {total}","Fechar","Carregando","Falha ao carregar.","Tentar novamente","Ampliar","Não foi possível carregar a imagem."],"ru":["карусель","слайд","Назад","Далее","Пауза","Запустить","На страницу {page}","{first}–{last} из {total}","Закрыть","Загрузка","Не удалось загрузить.","Повторить","Увеличить","Не удалось загрузить изображение."],"sv":["karusell","bild","Föregående","Nästa","Pausa","Spela upp","Gå till sida {page}","{first}–{last} av {total}","Stäng","Läser in","Kunde inte läsa in.","Försök igen","Zooma","Det gick inte att läsa in bilden."],"tr":["slayt gösterisi","slayt","Önceki","Sonraki","Duraklat","Oynat","{page}. sayfaya git","{total} öğeden {first}–{last}","Kapat","Yükleniyor","Yüklenemedi.","Yeniden dene","Yakınlaştır","Resim yüklenemedi."],"uk":["карусель","слайд","Назад","Далі","Пауза","Запустити","На сторінку {page}","{first}–{last} з {total}","Закрити","Завантаження","Не вдалося завантажити.","Повторити","Збільшити","Не вдалося завантажити зображення."],"vi":["băng chuyền","trang chiếu","Trước","Tiếp","Tạm dừng","Phát","Đến trang {page}","{first}–{last} trên {total}","Đóng","Đang tải","Không tải được.","Thử lại","Phóng to","Không tải được ảnh."],"zh-Hans":["轮播","幻灯片","上一个","下一个","暂停","播放","转到第{page}页","第{first}–{last}项，共{total}项","关闭","加载中","加载失败。","重试","放大","无法加载图片。"],"zh-Hant":["輪播","投影片","上一個","下一個","暫停","播放","前往第{page}頁","第{first}–{last}項，共{total}項","關閉","載入中","載入失敗。","重試","放大","無法載入圖片。"]};

/** `de`, `de-AT` or `zh-Hant-TW`, and also `de_AT`, which a CMS often writes. */
const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/;
/** Older codes, and languages whose readers use another's file. */
const ALIASES = { iw: 'he', in: 'id', no: 'nb', nn: 'nb', yue: 'zh' };
/** The script itself, then Cantonese and the regions that write it unless they say otherwise. */
const SIGNS_OF_TRADITIONAL = ['hant', 'yue', 'tw', 'hk', 'mo'];
function fileFor(tag) {
    const subtags = tag.split(/[-_]/);
    const [written = ''] = subtags;
    const language = ALIASES[written] ?? written;
    if (language !== 'zh')
        return language;
    const isTraditional = !subtags.includes('hans') && SIGNS_OF_TRADITIONAL.some((sign) => subtags.includes(sign));
    return isTraditional ? 'zh-Hant' : 'zh-Hans';
}
/** The labels for a `lang` attribute, or `undefined` if it is English, unknown or malformed. */
function labelsFor(lang) {
    const tag = lang.trim().toLowerCase();
    const texts = LANGUAGE_TAG.test(tag) ? TRANSLATIONS[fileFor(tag)] : undefined;
    if (!texts)
        return undefined;
    return Object.fromEntries(Object.keys(ENGLISH).map((key, index) => [key, texts[index]]));
}

/** Labels follow the nearest `lang`, except those that the author gave. */
const languages = {
    name: 'languages',
    adjustOptions(options, container) {
        const translated = labelsFor(languageAround(container) ?? '');
        if (!translated)
            return options;
        return { ...options, isTranslated: true, labels: { ...translated, ...options.givenLabels } };
    },
};

/** The containers that were used or changed, which may have opened a layer, before the code for layers came. */
const awaitedLayers = new WeakSet();

/** No event tells of another script's lightbox, and it may take a while to open or to close. In ms. */
const LOOK_INTERVAL$1 = 200;
const PATIENCE = 1000;
const FOCUSABLE = 'a[href],button,[tabindex]';
/** Whether something of the page's lies over the middle of as much of it as is on screen. */
function isCovered(container) {
    const { left, right, top, bottom } = container.getBoundingClientRect();
    const { innerWidth, innerHeight } = windowOf$1(container);
    const middle = (from, to, size) => (Math.max(from, 0) + Math.min(to, size)) / 2;
    const cover = rootOf(container).elementFromPoint(middle(left, right, innerWidth), middle(top, bottom, innerHeight));
    return Boolean(cover && !container.contains(cover) && !cover.contains(container) && !cover.closest(`[${MADE}]`));
}
/** When a click in an item opens the page's own lightbox, autoplay holds behind it, and the focus comes back from it. */
const waitWhileCovered = {
    // It looks at `awaitedLayers` before that is cleared.
    precedence: 'early',
    start(carousel, scope) {
        const { container } = carousel;
        const lookAfter = scope.createTimer(look);
        let opener;
        let isHeld = false;
        let wasCovered = false;
        let timeLeft = 0;
        const heir = () => opener && isUsable(opener) ? opener : carousel.shown.flatMap((item) => allFrom(item, FOCUSABLE))[0];
        function setHeld(isNow) {
            if (isNow !== isHeld)
                hold(carousel, 'dialog', (isHeld = isNow));
        }
        function look() {
            setHeld(isCovered(container));
            wasCovered ||= isHeld;
            timeLeft = isHeld ? PATIENCE : timeLeft - LOOK_INTERVAL$1;
            const { activeElement, body } = container.ownerDocument;
            // It may have tried to focus an item that is out of view, and so inert.
            if (wasCovered && !isHeld && activeElement === body)
                heir()?.focus({ preventScroll: true });
            if (timeLeft > 0)
                lookAfter(LOOK_INTERVAL$1);
        }
        function watch() {
            wasCovered = false;
            timeLeft = PATIENCE;
            lookAfter(0);
        }
        function noteClick(click) {
            const item = itemOf(carousel, click);
            if (!item)
                return;
            const pressed = originOf(click).closest(FOCUSABLE);
            opener = item.contains(pressed) ? pressed : item.querySelector(FOCUSABLE);
            watch();
        }
        scope.listen(container, 'click', noteClick, { capture: true });
        // The click may have come before this code did.
        if (awaitedLayers.has(container))
            watch();
        scope.onEnd(() => setHeld(false));
    },
};

const levelOf = ({ zIndex }) => Number(zIndex) || 0;
const isOpen = ({ visibility, opacity, pointerEvents }) => visibility === 'visible' && (opacity !== '0' || pointerEvents !== 'none');
/** A dialog that is on the screen, or any layer over the screen's middle. */
function isModal(layer, { left, right, top, bottom }) {
    const { innerWidth, innerHeight } = windowOf$1(layer);
    const share = layer.matches(DIALOG) || layer.querySelector(DIALOG) ? 1 : 0.5;
    return (left < share * innerWidth &&
        top < share * innerHeight &&
        right > (1 - share) * innerWidth &&
        bottom > (1 - share) * innerHeight);
}
/** Reads the styles in `roots`. Of a long list, only what is displayed is looked at. */
function findLayers({ contents, row, displayed }, roots) {
    let highest = 0;
    let lowest = 0;
    let lowestFixed = Infinity;
    let holdsFixed = false;
    let blends = false;
    let isInUse = false;
    let modal;
    function visitFixed(element, style) {
        const [box] = isOpen(style) ? element.getClientRects() : [];
        if (!box)
            return;
        holdsFixed = true;
        // One with no `z-index` is a backdrop to its item, as in a parallax.
        if (levelOf(style) < 1 && !element.matches(DIALOG))
            return;
        lowestFixed = Math.min(lowestFixed, levelOf(style));
        if (isModal(element, box))
            modal = element;
    }
    function visit(element) {
        const style = getComputedStyle(element);
        const isContainer = element.hasAttribute(LIVE);
        if (style.display === 'none' || element.hasAttribute(MADE))
            return;
        if (style.position === 'fixed' && !isContainer)
            return visitFixed(element, style);
        highest = Math.max(highest, levelOf(style));
        lowest = Math.min(lowest, levelOf(style));
        blends ||= !isContainer && style.mixBlendMode !== 'normal';
        isInUse ||= !row.isClipped && !isContainer && element.matches(':hover,:focus');
        // A drawing may have thousands of parts, and none is a layer.
        if (!isHtmlElement(element))
            return;
        const children = element === contents.rowElement ? [...displayed, ...contents.asides] : element.children;
        for (const child of children)
            visit(child);
        if (!isContainer)
            for (const child of element.shadowRoot?.children ?? [])
                visit(child);
    }
    for (const root of roots)
        visit(root);
    return {
        reachOut: lowestFixed < Infinity || blends || (isInUse && highest > 0),
        holdsFixed,
        isUnderlaid: lowest < 0 && lowestFixed === Infinity,
        level: Math.max(1, Math.min(highest + 1, lowestFixed - 1)),
        modal,
    };
}

/** What a layer may open or close with. */
const ATTRIBUTES = ['class', 'style', 'hidden', 'open', 'aria-hidden', 'data-state'];
const EVENTS = ['click', 'focusin', 'pointerover', 'toggle', 'transitionend', 'animationend'];
const matters = ({ reachOut, holdsFixed }) => reachOut || holdsFixed;
const marksFor$1 = ({ reachOut, isUnderlaid, holdsFixed }) => ({
    // Its value says which of our stacking contexts must go: the row's, or those of the items too.
    'data-freighter-reaching': when(reachOut, isUnderlaid ? 'row' : 'items'),
    'data-freighter-holds-fixed': when(holdsFixed),
});
/** By container. */
const hearers = new WeakMap();
/** Those of carousels that reach out, which anything in the page may end. */
const alertHearers = new Set();
const hearLayers = {
    watch(root) {
        function passOn(event) {
            for (const target of event.composedPath())
                hearers.get(target)?.(event);
            for (const hear of alertHearers)
                hear(event);
        }
        for (const type of EVENTS)
            listen(root, type, passOn, { capture: true });
        // A layer may open by `:target`.
        listen(windowOf$1(root), 'hashchange', (event) => {
            for (const element of ancestorsOf(root.querySelector(':target') ?? root))
                hearers.get(element)?.(event);
            passOn(event);
        });
    },
};
/**
 * A carousel is a stacking context, with its controls on top. That would trap a modal in it under the page's
 * backdrop. So while anything reaches out there is none, and the controls get just the `z-index` that they need.
 *
 * Only styles tell of that. They are read once for an item that is seen, and again for what changes or is used.
 */
const reachingOut = {
    start(carousel, scope) {
        const { container } = carousel;
        const { layer } = carousel.controls;
        const mark = scope.createMarker();
        const suspects = new Set();
        let known = new WeakSet();
        let open;
        let isOnScreen = false;
        let wasReady = false;
        function look() {
            const mayMatter = open ?? matters(findLayers(carousel, suspects));
            suspects.clear();
            if (!mayMatter)
                return;
            const found = findLayers(carousel, [container]);
            const hasNewModal = found.modal !== open?.modal;
            // Once the row has let go of it, it stands elsewhere.
            if (found.holdsFixed && !open?.holdsFixed)
                suspect(container);
            open = matters(found) ? found : undefined;
            mark(open && [[container, marksFor$1(open)]]);
            layer.style.zIndex = found.reachOut ? String(found.level) : '';
            if (open)
                alertHearers.add(hear);
            else
                alertHearers.delete(hear);
            hold(carousel, 'modal', Boolean(found.modal));
            if (hasNewModal)
                keepModalInView();
        }
        /** Out of view it would be inert, and could not be closed. */
        function keepModalInView() {
            if (open?.modal)
                revealHolderOf(open.modal, carousel);
        }
        function suspect(node) {
            if (!isElement(node))
                return;
            if (!suspects.size)
                requestAnimationFrame(() => scope.attempt(look));
            suspects.add(node);
        }
        function takeNewcomers() {
            const newcomers = isOnScreen ? carousel.shown.filter((item) => !known.has(item)) : [];
            for (const item of newcomers)
                known.add(item);
            return newcomers;
        }
        function hear(event) {
            if (event.type === 'pointerover' && carousel.row.isClipped)
                return;
            suspect(open || event.type === 'hashchange' ? container : itemOf(carousel, event));
        }
        function onMutation({ target, attributeName, addedNodes }) {
            const element = target;
            if (!isElement(target) || (attributeName && !ATTRIBUTES.includes(attributeName)))
                return;
            if (open)
                suspect(container);
            else if (attributeName)
                suspect(element);
            else if (!element.hasAttribute(HOLDER))
                addedNodes.forEach(suspect);
        }
        if (awaitedLayers.delete(container))
            suspect(container);
        hearers.set(container, hear);
        watchOnScreen(container, scope, (isNow) => {
            isOnScreen = isNow;
            // The page has just been drawn, so its styles are at hand.
            for (const item of takeNewcomers())
                suspects.add(item);
            look();
        });
        scope.onEnd(() => {
            hearers.delete(container);
            alertHearers.delete(hear);
            hold(carousel, 'modal', false);
            layer.style.zIndex = '';
        });
        return {
            onMutation,
            onChange({ page: isReadAnew, size, view }) {
                // One may be open already, even in a carousel far down the page.
                if (carousel.isReady && !wasReady && carousel.items.length <= SHORT_LIST)
                    all(container, DIALOG).forEach(suspect);
                wasReady = carousel.isReady;
                if (isReadAnew)
                    known = new WeakSet();
                if (view)
                    takeNewcomers().forEach(suspect);
                if (size)
                    keepModalInView();
            },
        };
    },
};

const layers = {
    name: 'layers',
    features: [reachingOut, waitWhileCovered],
    pageFeatures: [hearLayers],
};

const PRESSABLE = 'a[href],button,input';
const CONTROL = `${PRESSABLE},select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]`;
/** HTML does not let these be buttons, nor a figure that has a caption. */
const NO_BUTTON = 'li,article,section,picture,video,[role=listitem]';
/**
 * An item that opens a dialog or selects a picture is one Tab stop, named by its picture or its text.
 * `needsTabStop` is false if a link or a button in it is the Tab stop already, or if a press would do nothing.
 */
const pressableItems = (isUsed, needsTabStop) => ({
    isUsed,
    start(carousel, scope) {
        scope.listen(carousel.container, 'keydown', (event) => {
            const item = itemOf(carousel, event);
            if (item !== originOf(event) || !isActivationKey(event) || item.matches(PRESSABLE))
                return;
            event.preventDefault();
            item.click();
        });
        return {
            itemMarks(item, index) {
                if (item.matches(PRESSABLE) || !needsTabStop(carousel, item))
                    return describeSlide(carousel, item, index);
                const text = textOf(item);
                if (item.matches(NO_BUTTON) || item.querySelector(`${CONTROL},:scope>figcaption`)) {
                    const name = titleOf(item) || text || placeOf(carousel, index);
                    return { ...describe$1(item, undefined, name), tabindex: '0' };
                }
                return {
                    role: 'button',
                    // A button is named by what it holds, which follows any change. Not every browser does so for a figure.
                    'aria-label': text ? when(item.matches('figure'), text) : placeOf(carousel, index),
                    'aria-haspopup': when(carousel.options.lightbox, 'dialog'),
                    tabindex: '0',
                };
            },
        };
    },
});

const hasPictureExtension = (link) => /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(link.pathname);

// Which of a picture's files to download. Nothing here touches the page.
/** A URL, which may hold commas, and then its size up to the next comma. */
const SRCSET_ENTRY = /[\s,]*(\S*[^\s,])(?:,+|\s+([^,]*)|$)/g;
/** `baseWidth` is what a size such as `2x` multiplies. */
function parseSrcset(srcset, baseWidth) {
    return [...srcset.matchAll(SRCSET_ENTRY)].map(([, url = '', size = '']) => ({
        url,
        width: (parseFloat(size) || 1) * (size.includes('w') ? 1 : baseWidth),
    }));
}
/** The narrowest that is wide enough, or else the widest. Of equals, the first. */
function fittest(files, width) {
    const enough = Math.min(width, Math.max(...files.map((file) => file.width)));
    return files.filter((file) => file.width >= enough).sort((one, other) => one.width - other.width)[0];
}
/** WordPress never crops its 768 px size, and lists only files of one shape together. */
const UNCROPPED_SIZE = /-768x\d+(?=\.\w+$)/;
/** Whether these are sizes of the full picture. They may just as well be square crops of it. */
function areSizesOf(full, sized) {
    const original = full.replace(/-scaled(?=\.\w+$)/, '');
    return sized.some(({ url }) => url === full || (UNCROPPED_SIZE.test(url) && url.replace(UNCROPPED_SIZE, '') === original));
}
/** The file to show, and then those to fall back on. */
function filesToTry({ named, sized, plain }, { width, savesData }) {
    const fit = fittest(sized, width);
    const [full] = named;
    const isAsGood = savesData && full && fit && fit.width >= width && areSizesOf(full, sized);
    const urls = [isAsGood ? fit.url : undefined, ...named, fit?.url, ...plain];
    return [...new Set(urls.filter((url) => url !== undefined))];
}

// The files that an `img` offers, in its own attributes, a lazy loader's, or those of the `picture` round it.
/** Such as `data-src`, `data-lazy-src`, `data-flickity-lazyload` and `nitro-lazy-src`. */
const LAZY_SRC = /^data-(src|original|orig-src|cfsrc|echo)$|-lazy(load)?(-src)?$/;
const LAZY_SRCSET = /^data-srcset$|-lazy(load)?-srcset$/;
/** Where WooCommerce, Jetpack and WordPress's older galleries name the full file. */
const FULL_FILE = /^data-(large_image|orig-file|full-url)$/;
/** The formats that every browser of ours can show. */
const KNOWN_TYPE = /^(image\/(avif|webp|jpe?g|png|gif|svg\+xml))?$/i;
/** Shopify's older themes leave the width for the lazy loader to fill in, from `data-widths`. */
const WIDTH_SLOT = '{width}';
const isInline = (url) => url.startsWith('data:');
/** Not by `URL`, since a page may have a global of its own by that name. */
function absolute(url, { ownerDocument }) {
    const link = ownerDocument.createElement('a');
    link.href = url;
    return link.href;
}
/** A value such as `data-lazy="true"` is no address. */
const addressesIn = ({ attributes }, names) => [...attributes]
    .filter(({ name, value }) => names.test(name) && /[./]/.test(value))
    .map(({ value }) => value);
/** Whether a lazy loader has a file for it, so that what it shows now may be a blank. */
const isLazy = (image) => [LAZY_SRC, LAZY_SRCSET].some((names) => addressesIn(image, names).length);
const fullFiles = (image) => addressesIn(image, FULL_FILE).map((url) => absolute(url, image));
function srcsetOf(element) {
    const [lazySrc] = addressesIn(element, LAZY_SRC);
    const widths = lazySrc?.includes(WIDTH_SLOT)
        ? element.getAttribute('data-widths')?.match(/\d+/g)
        : undefined;
    const srcset = widths?.map((width) => `${lazySrc?.replace(WIDTH_SLOT, width)} ${width}w`).join() ??
        addressesIn(element, LAZY_SRCSET)[0] ??
        element.getAttribute('srcset') ??
        '';
    return isInline(srcset.trim()) ? '' : srcset;
}
function sizedFiles(image) {
    const { parentElement } = image;
    const sources = parentElement?.matches('picture') ? all(parentElement, 'source') : [];
    const usable = sources.filter((source) => srcsetOf(source) && KNOWN_TYPE.test(source.type) && windowOf$1(image).matchMedia(source.media).matches);
    // Sources for other windows may be cropped differently.
    const media = usable[0]?.media;
    const holders = media
        ? usable.filter((source) => source.media === media)
        : [...usable.filter((source) => !source.media), image];
    const baseWidth = Number(image.getAttribute('width')) || image.naturalWidth || 1;
    return holders
        .flatMap((holder) => parseSrcset(srcsetOf(holder), baseWidth))
        .map(({ url, width }) => ({ url: absolute(url, image), width }));
}
/** With a lazy loader, `src` is a blank or a blur, or else the very file that the loader has. */
function plainFiles(image) {
    const lazy = addressesIn(image, LAZY_SRC).filter((url) => !url.includes(WIDTH_SLOT));
    const own = isLazy(image) ? [] : [image.currentSrc, image.getAttribute('src') ?? ''];
    const shown = image.naturalWidth > 1 && !isInline(image.currentSrc) ? [image.currentSrc] : [];
    return [...lazy, ...own, ...shown].filter(Boolean).map((url) => absolute(url, image));
}
const filesOf = (image) => [
    ...sizedFiles(image).map(({ url }) => url),
    ...plainFiles(image),
];
/** Whether it has loaded a file of its own, and no lazy loader's blank. */
function hasLoaded(image) {
    const { complete, naturalWidth, currentSrc } = image;
    return complete && naturalWidth > 1 && !(isInline(currentSrc) && isLazy(image));
}

// The links and buttons in an item that stand for its picture.
const LINK = 'a[href]:not([download])';
/** What WordPress and Squarespace put on a picture to open a lightbox of their own. */
const ENLARGE_CONTROL = 'button.lightbox-trigger,a[class*=gallery-][class*=-lightbox-link]';
/** Whether its extension says so, or its path is that of a picture in the item, as with `/photo/2?w=2400`. */
function isPictureLink(element, item) {
    if (!element.matches(LINK))
        return false;
    const link = element;
    if (hasPictureExtension(link))
        return true;
    return (link.pathname !== link.ownerDocument.location.pathname &&
        allFrom(item, 'img')
            .flatMap(filesOf)
            .some((url) => resolve(url).pathname === link.pathname));
}
const pictureLinksIn = (item) => allFrom(item, LINK).filter((link) => isPictureLink(link, item));
const enlargeControlsIn = (item) => [
    ...pictureLinksIn(item),
    ...allFrom(item, ENLARGE_CONTROL),
];
const isLifted$1 = (element, pseudo) => getComputedStyle(element, pseudo).position === 'absolute';
/** A card's link often reaches over all of it, by a pseudo-element. */
const isStretched = (link) => isLifted$1(link, '::before') || isLifted$1(link, '::after');
/** Told from styles, since an item far from the view has no boxes. A link with no words is a cover or a magnifier. */
function liesOver(link, item) {
    if (!link.textContent.trim() || isStretched(link))
        return true;
    return allFrom(item, '*').some((part) => part !== item && part.contains(link) && isLifted$1(part));
}

// Which picture an item stands for, among its badges, icons and blanks.
const FULL_ATTRIBUTE = 'data-freighter-full';
const FULL = `[${FULL_ATTRIBUTE}]:not([${FULL_ATTRIBUTE}=""])`;
/** Up to this many px wide, a picture beside words is an icon. */
const ICON_SIZE = 48;
const ICON_CLASS = /(^|[\s_-])(icon|badge|emoji|avatar)($|[\s_])/i;
/** What a picture counts as while its size is unknown. */
const USUAL_WIDTH = 300;
const USUAL_RATIO = 1.5;
/** A later picture is the main one only if it outweighs an earlier one by this much. */
const CLEAR_LEAD = 1.2;
/** Below these shares of the main picture's area, another is a badge: on top of it, and beside it. */
const BADGE_SHARE = { over: 1 / 2, beside: 1 / 8 };
function isBlank$1(image) {
    if (isLazy(image) || image.srcset || image.parentElement?.matches('picture'))
        return false;
    return !image.getAttribute('src') || (image.naturalWidth === 1 && image.naturalHeight === 1);
}
function isIcon(image, item) {
    const { className, style } = image;
    const widths = [
        style.width.endsWith('px') ? parseFloat(style.width) : Number(image.getAttribute('width')),
        isLazy(image) || image.srcset ? 0 : image.naturalWidth,
    ];
    if (!ICON_CLASS.test(className) && !widths.some((width) => width > 0 && width <= ICON_SIZE))
        return false;
    const link = image.closest('a');
    const isEnlarged = image.matches(FULL) || (link && isPictureLink(link, item));
    return !isEnlarged && Boolean(item.textContent.trim());
}
/** The `img`s that could be shown. This reads no styles, so it may be asked of any number of items. */
const thumbnailsIn = (item) => allFrom(item, 'img').filter((image) => !isBlank$1(image) && !isIcon(image, item));
const hasPicture = (item) => [thumbnailsIn, pictureLinksIn, () => allFrom(item, FULL)].some((find) => find(item).length);
/** In square px. Far from the view nothing is laid out, and the styles give only what was declared. */
function areaOf(image) {
    const { width, height } = getComputedStyle(image);
    const isLoaded = hasLoaded(image);
    // The box of a picture that has yet to load may be just that of its `alt`.
    const isSized = isLoaded || !isRendered(image) || image.hasAttribute('width');
    const length = (value) => (isSized && value.endsWith('px') ? parseFloat(value) : 0);
    const ratio = isLoaded ? image.naturalWidth / image.naturalHeight : USUAL_RATIO;
    const across = length(width) ||
        length(height) * ratio ||
        (width.endsWith('%')
            ? (USUAL_WIDTH * parseFloat(width)) / 100
            : Math.min(USUAL_WIDTH, isLoaded ? image.naturalWidth : Infinity));
    return across * (length(height) || across / ratio);
}
function isUnseen(image) {
    const { display, opacity } = getComputedStyle(image);
    return display === 'none' || opacity === '0';
}
/** Its area, halved for each sign that it is a spacer, a blur, a sticker, or the second picture that a hover shows. */
function weightOf(image) {
    const doubts = [
        isUnseen(image),
        image.matches('[aria-hidden=true],[role=presentation]'),
        isInline(image.src) && !isLazy(image),
        isInline(image.src) && !isLazy(image) && !image.alt,
        /\.svg($|\?)/.test(image.src),
    ];
    return areaOf(image) / 2 ** doubts.filter(Boolean).length;
}
function mainOf([first, ...others]) {
    return (first &&
        others.reduce((main, other) => (weightOf(other) > weightOf(main) * CLEAR_LEAD ? other : main), first));
}
/** The main one of those nearest to an element: in it, or else in the first of its ancestors that has any. */
function nearest(element, thumbnails) {
    if (!element || !thumbnails.length)
        return undefined;
    const inside = thumbnails.filter((thumbnail) => element.contains(thumbnail));
    return mainOf(inside) ?? nearest(element.parentElement, thumbnails);
}
function overlap(first, second) {
    const [one, other] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
    const [x, y] = [one.x + one.width / 2, one.y + one.height / 2];
    return x > other.left && x < other.right && y > other.top && y < other.bottom;
}
/** The item's main picture, and those others that are pictures in their own right. */
function picturesIn$1(item) {
    const thumbnails = thumbnailsIn(item);
    const main = mainOf(thumbnails);
    if (!main)
        return [];
    const controls = enlargeControlsIn(item);
    function standsAlone(other, main) {
        if (other.matches(FULL) || controls.some((each) => each.contains(other) && !each.contains(main)))
            return !overlap(other, main);
        const share = overlap(other, main) ? BADGE_SHARE.over : BADGE_SHARE.beside;
        return !isUnseen(other) && weightOf(other) > weightOf(main) * share;
    }
    return [main, ...thumbnails.filter((other) => other !== main && standsAlone(other, main))];
}
/** The picture at `clicked`, or else the item's main one. */
function choosePicture(item, clicked = item) {
    const pictures = picturesIn$1(item);
    const links = pictureLinksIn(item);
    const thumbnail = nearest(clicked, pictures);
    const isOurs = (element) => nearest(element, pictures) === thumbnail;
    const ownLinks = links.filter(isOurs);
    const linkRound = ownLinks.find((link) => link.contains(thumbnail ?? clicked));
    const linksOver = ownLinks.filter((link) => !thumbnail || liesOver(link, item));
    // A link in the words, such as "Floor plan", is to a picture of its own.
    const clickedLink = links.find((link) => link.contains(clicked));
    if (clickedLink && clickedLink !== linkRound && !linksOver.includes(clickedLink))
        return { offer: { named: [clickedLink.href], sized: [], plain: [] } };
    // The innermost comes first.
    const fulls = [...all(item, FULL).reverse(), ...(item.matches(FULL) ? [item] : [])].filter(isOurs);
    const named = [
        ...fulls.map((holder) => absolute(holder.getAttribute(FULL_ATTRIBUTE) ?? '', holder)),
        ...[clickedLink, linkRound, ...linksOver].flatMap((link) => link?.href ?? []),
    ];
    if (!thumbnail)
        return named.length ? { offer: { named, sized: [], plain: [] } } : undefined;
    named.push(...fullFiles(thumbnail));
    return { thumbnail, offer: { named, sized: sizedFiles(thumbnail), plain: plainFiles(thumbnail) } };
}

/** The elements that came from a URL. What is in them may not load anything in turn. */
const loadedContent = new WeakSet();
/** Looks upwards, as far as `boundary` if there is one. */
function isInLoadedContent(node, boundary) {
    if (!node || node === boundary)
        return false;
    return loadedContent.has(node) || isInLoadedContent(node.parentNode, boundary);
}

/** Whether each carousel's items only wait for loaded ones, once the `load` plugin has had anything to do with it. */
const awaitsItems = new WeakMap();
const isPlaceholder = (carousel, item) => !isInLoadedContent(item) && (awaitsItems.get(carousel) ?? carousel.options.load !== '');

/** The signs that WordPress writes by name, in any of its languages, and the usual ones that authors type. */
const SIGNS = new Map(Object.entries({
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
}));
/** As combining marks, so that `&eacute;` is an `e` and an `acute`. */
const ACCENTS = new Map(Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
}));
const LAST_CODE_POINT = 0x10ffff;
/** HTML reads the numbers from 128 to 159 as Windows does, and not as control characters. */
const FIRST_WINDOWS_CODE = 128;
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function characterNamed(name) {
    if (name.startsWith('#')) {
        const code = Number(`0${name.slice(1)}`);
        if (code < 1 || code > LAST_CODE_POINT)
            return undefined;
        return WINDOWS_SIGNS[code - FIRST_WINDOWS_CODE] ?? String.fromCodePoint(code);
    }
    const accent = ACCENTS.get(name.slice(1));
    return accent ? (name.charAt(0) + accent).normalize() : SIGNS.get(name);
}
/**
 * Reads character references such as `&#8217;` and `&rsquo;`, and leaves an unknown one as it is written.
 * The browser's own parser knows them all, but Trusted Types forbid handing it a string.
 */
const decodeEntities = (text) => text.replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, (written, name) => characterNamed(name) ?? written);

// `Date` finds a date in almost any text, and a wrong one in "March 5-7, 2024". So it is given only known forms.
const UNIX_SECONDS = /^\d{9,10}(\.\d+)?$/;
/** Twelve digits that begin with 1 or 2 may as well be a date and a time, run together. */
const UNIX_MILLISECONDS = /^([3-9]|\d\d)\d{11}$/;
const WEEKDAY = /^([a-z]{3}|[a-z]+day), /i;
/** A time of day, and its zone. Without seconds, "10:00-12:00" after a space is two times. */
const TIME = /(?:T|,? (?!\d+:\d+ ?-))\d\d?:[\d:.]+(?: ?[ap]m)? ?(Z|GMT|UTC|[+-][\d:]+)?$/i;
/** `2024/03/05`, `5 March 2024` or `March 5, 2024`. */
const DAY = /^(\d{4}\/\d\d?\/\d\d?|(\d\d? [a-z]{3,}|[a-z]{3,}\.? \d\d?),? \d{4})$/i;
/** Local midnight of the day that the text names. */
function readDay(text) {
    if (!DAY.test(text))
        return undefined;
    const date = new Date(text);
    // `Date` rolls 30 February over into March, and takes the Finnish "marraskuuta" for March too.
    const [dayOfMonth] = /\b\d\d?\b(?!\/)/.exec(text) ?? [];
    const [month = ''] = /[a-z]+/.exec(text.toLowerCase()) ?? [];
    const monthAsRead = date.toLocaleString('en', { month: 'long' }).toLowerCase();
    return date.getDate() === Number(dayOfMonth) && monthAsRead.startsWith(month) ? date : undefined;
}
/** The moment that the text certainly means. With no zone, it is the same day everywhere. */
function readDate(text) {
    if (UNIX_SECONDS.test(text))
        return new Date(Number(text) * 1000);
    if (UNIX_MILLISECONDS.test(text))
        return new Date(Number(text));
    // With dashes, `Date` would read midnight in Greenwich.
    const day = readDay(text.replace(WEEKDAY, '').replace(TIME, '').replaceAll('-', '/'));
    const hasZone = TIME.exec(text)?.[1];
    if (!day || !hasZone)
        return day;
    const moment = new Date(text);
    return isFinite(moment.getTime()) ? moment : undefined;
}

/** No leading zero, as a code has, and no more digits than a number can hold. */
const DECIMAL = /^[+-]?(0|[1-9]\d{0,14})(\.\d+)?$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
function numberFormatter(language, currency) {
    const numbers = new Intl.NumberFormat(language, currency ? { style: 'currency', currency } : {});
    const groupsWithPoints = (1e6).toLocaleString(language).includes('.');
    return (value) => {
        const text = String(value).trim();
        // On a German page, the text "1.234" may mean a thousand or one.
        const isCertain = DECIMAL.test(text) && !(groupsWithPoints && MAYBE_THOUSANDS.test(text));
        return typeof value === 'number' || isCertain ? numbers.format(Number(text)) : undefined;
    };
}
function dateFormatter(language) {
    const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
    return (value) => {
        const date = readDate(String(value).trim());
        return date && dates.format(date);
    };
}
function validLanguage(language) {
    try {
        return Intl.getCanonicalLocales(language.replace('_', '-'))[0];
    }
    catch {
        return undefined;
    }
}
function createFormatter(format, language) {
    const name = trimQuotes(format).toLowerCase();
    const currency = /^currency\s*:\s*([a-z]{3})$/.exec(name)?.[1];
    if (currency || name === 'number')
        return numberFormatter(language, currency);
    return name === 'date' ? dateFormatter(language) : undefined;
}
/** Making a formatter costs a hundred times as much as using one. */
const formatters = new Map();
/** The formatter for a `data-format`, if there is such a format. */
function formatterFor(format, language) {
    const key = `${language} ${format}`;
    if (!formatters.has(key))
        formatters.set(key, createFormatter(format, validLanguage(language)));
    return formatters.get(key);
}

const isPlainValue = (value) => value !== undefined && typeof value !== 'object';
/** Follows a dotted path, such as `images.0.src`. A path of just `.` is the value itself. */
function valueAtPath(root, path) {
    let value = root;
    for (const key of path.split('.').filter(Boolean))
        value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return value;
}

// One `data-field` or `data-field-*` of a template: what it names, and what a feed may put there.
const MARKER = /^data-field(-|$)/;
const TEXT_ATTRIBUTE = /^(alt|title|value|datetime|width|height|aria-.+|data-.+)$/;
/** A lazy loader copies `data-src` into `src`, and a menu may go to its option's value. Words are safe from that. */
const MAY_BECOME_URL = /^(data-(?!.*(title|name|alt|label|caption)$)|value$)/;
const fieldsIn = (content) => all(content, '*').flatMap((element) => [...element.attributes]
    .filter(({ name }) => MARKER.test(name))
    .map(({ name, value }) => ({
    element,
    marker: name,
    attribute: name.replace(MARKER, ''),
    path: trimQuotes(value),
})));
function takesUrl({ element, attribute }) {
    if (attribute === 'href')
        return element.matches('a,area');
    return /^(src|srcset|poster)$/.test(attribute) && element.matches('img,source,video,audio');
}
function isAllowed(field) {
    const { element, attribute } = field;
    return (!element.closest(`${CODE},param`) && (!attribute || TEXT_ATTRIBUTE.test(attribute) || takesUrl(field)));
}
function isSafe(field, text) {
    const { element, attribute } = field;
    if (takesUrl(field))
        return (attribute === 'srcset' ? wordsOfSrcset(text) : [text]).every(isPlainUrl);
    return !(MAY_BECOME_URL.test(attribute) && !element.matches('input') && isRunnableUrl(text));
}
/** Feeds write "no picture" as `false`, `0` or a blank, and a picture's id as a number. */
function isNoUrl({ attribute }, value) {
    if (typeof value === 'string')
        return !value.trim();
    return attribute !== 'href' || !value || value === true;
}
function formatted(container, { element }, value) {
    const format = element.getAttribute('data-format');
    if (!format)
        return String(value);
    const language = container.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang;
    const formatter = formatterFor(format, language);
    if (!formatter)
        warn(container, `data-format="${format}" is not valid. Use number, date or currency:EUR.`);
    return formatter?.(value) ?? String(value);
}
/** Where the record has nothing to show, the template's own content stays. */
function fillField(container, field, record) {
    const { element, marker, attribute, path } = field;
    const refuse = (reason) => warn(container, `${marker} is not filled on <${element.localName}>. ${reason}`);
    const found = valueAtPath(record, path);
    if (!isPlainValue(found)) {
        const [key] = Object.keys(found ?? {});
        if (key)
            refuse(`"${path}" holds several values. Name one, such as "${path}.${key}".`);
        return;
    }
    if (takesUrl(field) && isNoUrl(field, found))
        return;
    // WordPress's `rendered` fields are HTML.
    const value = path.endsWith('.rendered') ? decodeEntities(String(found)) : found;
    if (!isAllowed(field))
        refuse('A feed may set text, href on a link, src, srcset or poster on media, alt, title, value, datetime, width, height, aria-* and data-*.');
    else if (!attribute)
        element.textContent = formatted(container, field, value);
    else if (isSafe(field, String(value)))
        element.setAttribute(attribute, String(value));
    else
        refuse('A URL must be relative, http, https, mailto or tel.');
}

const DETAIL = 'template[data-freighter-detail]';
/** The record that each loaded item was filled from. */
const recordsByItem = new WeakMap();
/** A copy of the template's content, filled from a record. It loads nothing until it is put in the page. */
function fillTemplate(container, template, record) {
    const content = template.content.cloneNode(true);
    for (const field of fieldsIn(content))
        fillField(container, field, record);
    return content;
}
/** Several top-level elements are held together in a `div`. A detail template goes inside its item. */
function asOneElement(content) {
    const [first, second] = [...content.children].filter((child) => !child.matches(DETAIL));
    if (first && !second) {
        first.append(...[...content.children].filter((child) => child !== first));
        return first;
    }
    const holder = content.ownerDocument.createElement('div');
    holder.append(content);
    return holder;
}
/** Records that have none of the template's fields are the wrong array, and would show as blank items. */
function checkFit(template, records) {
    const paths = fieldsIn(template.content).map(({ path }) => path);
    const fits = (record) => paths.some((path) => valueAtPath(record, path) !== undefined);
    if (paths.length && records.length && !records.some(fits))
        throw Error(`no record has a field that the template names (${paths.join(', ')}). Check those, and data-load-path`);
}
/** One item for each record. */
function itemsFor(container, template, records) {
    checkFit(template, records);
    return records.map((record) => {
        const item = asOneElement(fillTemplate(container, template, record));
        recordsByItem.set(item, record);
        return item;
    });
}

function contentOf(carousel) {
    const shared = carousel.container.querySelector(`:scope>${DETAIL}`);
    const templateOf = (item) => item.querySelector(DETAIL) ?? shared;
    return {
        templateOf,
        isIn: (item) => !isPlaceholder(carousel, item) && (Boolean(templateOf(item)) || hasPicture(item)),
    };
}

var controls$4 = "[part~=freighter-close]{position:absolute;inset-block-start:0;inset-inline-end:0;z-index:2}@media(max-width:600px){[part~=freighter-close]{position:fixed}}[part~=freighter-close]:before{all:unset;content:\"\\d7\";font:26px/1 Arial}[part~=freighter-zoom]{position:fixed;inset-block-start:0;inset-inline-end:calc(var(--size) + 8px);z-index:2}[part~=freighter-zoom]:before{--stroke: linear-gradient(currentcolor 0 0) center no-repeat;grid-area:1 / 1;width:16px;height:16px;border-width:2px;border-radius:50%;background:var(--stroke),var(--stroke);background-size:8px 2px,2px 8px;transform:translate(-2px,-2px)}[part~=freighter-zoom][aria-pressed=true]:before{background-size:8px 2px}[part~=freighter-zoom]:after{content:\"\";grid-area:1 / 1;width:7px;border-top:2px solid;transform:translate(6px,6px) rotate(45deg)}.bar{position:fixed;inset:0 0 auto;z-index:1;display:flex;align-items:center;pointer-events:none}.bar button{pointer-events:auto}@media(min-width:601px){.bar{bottom:0;justify-content:space-between}.bar div{position:absolute;top:0;margin:12px}}[part=freighter-counter],[part=freighter-caption]{padding:4px 12px;border-radius:16px;color:#fff;background:#000b;unicode-bidi:plaintext}[part=freighter-caption]{position:relative;z-index:1;width:fit-content;max-width:45em;max-height:25dvh;margin:0 auto 16px;overflow:auto;text-align:center}[part=freighter-caption]:empty{display:none}[part=freighter-caption] *{max-height:inherit;margin:0;color:inherit}";

var page$7 = "[data-freighter-made=dialog]{box-sizing:border-box;max-width:min(90vw,70rem);max-height:90dvh;margin:auto;padding:1.5rem;border:0;border-radius:12px;overscroll-behavior:contain;touch-action:pan-y pinch-zoom;pointer-events:auto}[data-freighter-made=dialog]::backdrop{background:#000b}[data-freighter-made=dialog] img{display:block;max-width:100%;max-height:50dvh;margin:auto;object-fit:contain}@media(max-width:600px){[data-freighter-made=dialog]{width:100%;height:100%;max-width:none;max-height:none;border-radius:0;align-content:safe center;padding-top:56px!important}}[data-freighter-made=dialog]:where([data-freighter-reset]){margin:auto!important;padding-inline:1.5rem!important;padding-bottom:1.5rem!important}@media(min-width:601px){[data-freighter-made=dialog]:where([data-freighter-reset]){padding-top:1.5rem!important}}[data-freighter-made=dialog][data-freighter-picture]{display:flex!important;flex-direction:column-reverse;width:100%!important;height:100%!important;max-width:none!important;max-height:none!important;padding:0!important;border-radius:0;overflow:clip!important;background:#000;touch-action:none}[data-freighter-made=dialog][data-freighter-picture]::backdrop{background:#000e}[data-freighter-made=dialog][data-freighter-picture]>div{position:relative!important;flex:1!important;-webkit-user-select:none;user-select:none}[data-freighter-made=dialog][data-freighter-picture]>[data-freighter-state=loading]:after{content:\"\";position:absolute;inset:0;width:24px;height:24px;margin:auto!important;border:3px solid #0006!important;border-top-color:#fff!important;border-radius:50%;visibility:hidden;pointer-events:none;animation:freighter-waiting 1s linear .7s infinite}@media(prefers-reduced-motion){[data-freighter-made=dialog][data-freighter-picture]>[data-freighter-state=loading]:after{animation-timing-function:step-end}}[data-freighter-made=dialog][data-freighter-picture] img{position:absolute!important;inset:0!important;max-width:100%!important;max-height:100%!important;margin:auto!important;color:#000;background:#fff;cursor:zoom-in}@media(prefers-reduced-motion:no-preference){[data-freighter-made=dialog][data-freighter-picture] img{transition:transform .3s cubic-bezier(.2,.7,.3,1)}}@media(min-width:601px){[data-freighter-made=dialog][data-freighter-picture]{background:none!important}[data-freighter-made=dialog][data-freighter-picture]>div{margin:3dvh 56px!important}}@keyframes freighter-waiting{to{visibility:visible;rotate:1turn}}";

/** Where other lightboxes take a caption from. A `title` is too often the name of the file. */
const CAPTION_ATTRIBUTES = ['data-caption', 'data-title'];
/** What stands under a picture: the caption of its own figure, else the item's, else the text that its link names. */
function captionOf(item, thumbnail) {
    const figure = thumbnail?.closest('figure');
    const own = figure && item.contains(figure) ? figure.querySelector('figcaption') : null;
    const written = own ?? item.querySelector('figcaption');
    if (written)
        return [...written.cloneNode(true).childNodes];
    const links = pictureLinksIn(item);
    const link = links.length > 1 ? thumbnail?.closest('a') : links[0];
    return [CAPTION_ATTRIBUTES.map((name) => link?.getAttribute(name)).find(Boolean) ?? []].flat();
}

const DOUBLE_PRESS_MS = 350;
/** In px. */
const DOUBLE_PRESS_REACH = 40;
/** A visitor may have set a mouse's double click to be this slow. */
const SLOWEST_MS = 1000;
const isNear = (first, second) => Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY) < DOUBLE_PRESS_REACH;
const isSecondPress = (first, second) => second.timeStamp - first.timeStamp < DOUBLE_PRESS_MS && isNear(first, second);
/** Keeps the second half of a double click or tap from whatever `click` has just opened or uncovered. */
function ignoreSecondPress(click) {
    // A click from the keyboard or from script has no second half.
    if (!click.detail)
        return;
    const view = click.view ?? windowOf$1(click.target);
    const watch = new AbortController();
    const stop = () => watch.abort();
    const options = { capture: true, signal: watch.signal };
    let isSoon = false;
    setTimeout(stop, SLOWEST_MS);
    // After a key, or a press elsewhere, the next click is a new one.
    listen(view, 'keydown', stop, options);
    listen(view, 'pointerdown', (press) => {
        if (!isNear(click, press))
            stop();
        isSoon = isSecondPress(click, press);
    }, options);
    for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'])
        listen(view, type, (event) => {
            if (!event.detail || !(isSoon || event.detail > 1))
                return;
            event.preventDefault();
            event.stopImmediatePropagation();
        }, options);
}

/** `onward` is the side that Next leads to. */
function createControls(carousel, subject, onward) {
    const [host, shadow] = createHost(carousel.container);
    const closeButton = addPart(shadow, 'button', 'button close');
    const zoomButton = addPart(shadow, 'button', 'button zoom');
    const bar = addPart(shadow, 'div');
    const previous = addPart(bar, 'button', 'button dialog-previous');
    const counter = addPart(bar, 'div', 'counter');
    const next = addPart(bar, 'button', 'button dialog-next');
    const caption = addPart(shadow, 'div', 'caption');
    const announcer = addPart(shadow, 'div');
    function close(click) {
        ignoreSecondPress(click);
        subject.close();
    }
    markLanguage(counter, carousel, 'status');
    bar.className = 'bar';
    bar.style.setProperty('--forward', onward > 0 ? '0deg' : '180deg');
    announcer.setAttribute('aria-live', 'polite');
    for (const [button, label, action] of [
        [closeButton, 'close', close],
        [zoomButton, 'zoom', () => subject.zoom()?.toggle()],
        [previous, 'previous', () => subject.release(-onward)],
        [next, 'next', () => subject.release(onward)],
    ]) {
        setLabel(button, carousel, label);
        button.onclick = action;
    }
    return {
        host,
        closeButton,
        caption,
        showPlace(index, total, hasPrevious, hasNext) {
            setText(counter, statusText(carousel.options.labels.status, { first: index + 1, last: index + 1, total }));
            bar.hidden = total < 2;
            setAttribute(previous, 'aria-disabled', when(!hasPrevious, 'true'));
            setAttribute(next, 'aria-disabled', when(!hasNext, 'true'));
        },
        showZoom(isZoomed) {
            if (isZoomed === undefined && shadow.activeElement === zoomButton)
                closeButton.focus();
            zoomButton.hidden = isZoomed === undefined;
            setAttribute(zoomButton, 'aria-pressed', String(Boolean(isZoomed)));
        },
        showCaption(content) {
            for (const name of ['lang', 'role'])
                caption.removeAttribute(name);
            caption.replaceChildren(...content);
        },
        showFailure() {
            caption.setAttribute('role', 'alert');
            markLanguage(caption, carousel, 'pictureFailed');
            caption.textContent = carousel.options.labels.pictureFailed ?? '';
        },
        announce: (item, name) => sayPlace(announcer, carousel, counter.textContent, item, name),
    };
}

// Where an event happened.
/** The elements from where an event began up to `last`, and `last`. */
function pathTo(last, event) {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(last) + 1).filter(isElement);
}
/** An event on the backdrop has the dialog as its target, so only its place tells. */
function isOutside(dialog, { clientX, clientY }) {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
}
/** A field, a map or a carousel in a detail. */
const takesSwipes = (element) => usesArrows(element) || /none|pan/.test(getComputedStyle(element).touchAction);

const STEP = 2.5;
/** The limit, unless the file has more detail than this shows. */
const MOST = 5;
/** How much of a pull beyond a limit is followed. */
const RESISTANCE = 0.3;
const pointOf = ({ clientX, clientY }) => [clientX, clientY];
/** Zooms and pans a picture that lies in the middle of `stage`. */
function createZoom(picture, stage, onSettle) {
    const { style } = picture;
    let [x, y, scale] = [0, 0, 1];
    const most = () => Math.max(MOST, picture.naturalWidth / (picture.offsetWidth || Infinity));
    function limited(give) {
        const limit = (value, least, most) => value * give + clamp(value, least, most) * (1 - give);
        const size = limit(scale, 1, most());
        const spareX = Math.max(0, picture.offsetWidth * size - stage.offsetWidth) / 2;
        const spareY = Math.max(0, picture.offsetHeight * size - stage.offsetHeight) / 2;
        return [limit(x, -spareX, spareX), limit(y, -spareY, spareY), size];
    }
    function draw(give) {
        const [left, top, size] = limited(give);
        style.transition = give ? 'none' : '';
        style.transform = `translate(${left}px,${top}px) scale(${size})`;
        style.cursor = size > 1 ? 'zoom-out' : '';
    }
    function change([byX, byY], factor = 1, about) {
        const { left, top, width, height } = stage.getBoundingClientRect();
        const middle = [left + width / 2, top + height / 2];
        const [aboutX, aboutY] = about ?? middle;
        const growth = Math.min(factor, most() / scale) - 1;
        x += byX + (x + middle[0] - aboutX) * growth;
        y += byY + (y + middle[1] - aboutY) * growth;
        scale += scale * growth;
    }
    function settle() {
        // As many steps out as in must not leave it zoomed by a rounding error.
        if (scale < 1.01)
            scale = 1;
        [x, y, scale] = limited(0);
        draw(0);
        onSettle(scale);
    }
    function adjust(by, factor, about) {
        change(by, factor, about);
        settle();
    }
    return {
        isZoomed: () => scale > 1,
        pull(by, factor, about) {
            change(by, factor, about);
            draw(RESISTANCE);
        },
        settle,
        adjust,
        toggle: (about) => adjust([0, 0], scale > 1 ? 0 : STEP, about),
        reset() {
            scale = 1;
            settle();
        },
    };
}

/** Px of travel before a press becomes a drag. */
const SLOP = 8;
/** A swipe counts if it would pass this many px, were it to coast for `COAST_MS`. */
const THRESHOLD = 70;
const COAST_MS = 200;
/** A hand that has rested this long has no speed left. */
const REST_MS = 80;
/** Up to this window width the dialog fills the screen, as in the stylesheet, and has no backdrop. */
const PHONE_WIDTH = 600;
const between = ([fromX, fromY], [toX, toY]) => [toX - fromX, toY - fromY];
const distance = (from, to) => Math.hypot(...between(from, to));
function followGestures(dialog, subject, signal) {
    const viewport = windowOf$1(dialog).visualViewport;
    const pointers = new Map();
    let press;
    let lastTap;
    let gesture = 'tap';
    let coast = [0, 0];
    let isOnBackdrop = false;
    let isOnPicture = false;
    function down(event) {
        const { target } = event;
        const zoom = subject.zoom();
        const isOnControl = originOf(event) !== target;
        if (event.isPrimary) {
            isOnPicture = Boolean(zoom) && !isOnControl && originOf(event).matches('img');
            isOnBackdrop = zoom
                ? !isOnControl && !isOnPicture && innerWidth > PHONE_WIDTH
                : target === dialog && isOutside(dialog, event);
            pointers.clear();
            press = event;
            gesture = 'tap';
        }
        // In a detail, the mouse selects text and a second finger zooms the page.
        const isTaken = !zoom && (event.pointerType === 'mouse' || !event.isPrimary || pathInside(event).some(takesSwipes));
        if (!event.button && !isOnControl && !isTaken)
            pointers.set(event.pointerId, event);
    }
    function move(event) {
        const before = pointers.get(event.pointerId);
        if (!before || !press)
            return;
        const zoom = subject.zoom();
        const other = [...pointers.values()].find((pointer) => pointer !== before);
        const [from, to] = [pointOf(before), pointOf(event)];
        const [byX, byY] = between(from, to);
        const [x, y] = between(pointOf(press), to);
        if (other && gesture !== 'zoom') {
            // Two fingers seldom land together, so the first may have begun a swipe.
            subject.release(0);
            gesture = 'zoom';
        }
        else if (gesture === 'tap') {
            if (Math.hypot(x, y) < SLOP)
                return;
            if (zoom?.isZoomed())
                gesture = 'zoom';
            else if (Math.abs(x) > Math.abs(y))
                gesture = 'swipe';
            else if (zoom)
                gesture = 'dismiss';
            else
                return;
        }
        pointers.set(event.pointerId, event);
        const pace = other ? 0 : COAST_MS / Math.max(event.timeStamp - before.timeStamp, 1);
        coast = [byX * pace, byY * pace];
        if (gesture !== 'zoom')
            subject.hold(gesture === 'swipe' ? [x, 0] : [0, y]);
        else if (other) {
            // The point between the fingers moves half as far as the one finger has.
            const still = pointOf(other);
            const middle = [(still[0] + from[0]) / 2, (still[1] + from[1]) / 2];
            zoom?.pull([byX / 2, byY / 2], distance(still, to) / distance(still, from) || 1, middle);
        }
        else
            zoom?.pull([byX, byY]);
    }
    function up(event) {
        const before = pointers.get(event.pointerId);
        pointers.delete(event.pointerId);
        if (!before || !press || pointers.size)
            return;
        const zoom = subject.zoom();
        const isLifted = event.type === 'pointerup';
        if (event.timeStamp - before.timeStamp > REST_MS)
            coast = [0, 0];
        if (gesture === 'zoom') {
            zoom?.pull(coast);
            zoom?.settle();
        }
        else if (gesture !== 'tap') {
            const axis = gesture === 'swipe' ? 0 : 1;
            const travel = between(pointOf(press), pointOf(before))[axis];
            const direction = Math.sign(travel);
            // A flick back takes the swipe back.
            const counts = isLifted && (travel + coast[axis]) * direction > THRESHOLD;
            if (counts && axis)
                subject.close();
            else
                subject.release(counts ? -direction : 0);
        }
        else if (isLifted && event.pointerType === 'touch' && isOnPicture)
            tap(event);
    }
    /** A finger zooms with its second tap. */
    function tap(event) {
        const isSecond = lastTap && isSecondPress(lastTap, event);
        if (isSecond)
            subject.zoom()?.toggle(pointOf(event));
        lastTap = isSecond ? undefined : event;
    }
    function click(event) {
        // Not a press that began inside and slid out, as when selecting text, nor a click from the keyboard.
        if (!event.detail || gesture !== 'tap')
            return;
        if (isOnBackdrop)
            subject.close();
        else if (isOnPicture && press?.pointerType !== 'touch')
            subject.zoom()?.toggle(pointOf(event));
        else
            return;
        ignoreSecondPress(event);
    }
    /** A page that is itself zoomed needs the fingers, to pan and to zoom out. */
    const yieldToPageZoom = () => {
        dialog.style.touchAction = viewport.scale > 1.01 ? 'auto' : '';
    };
    yieldToPageZoom();
    listen(viewport, 'resize', yieldToPageZoom, { signal });
    listen(dialog, 'pointerdown', down);
    listen(dialog.ownerDocument, 'pointermove', move, { signal, capture: true });
    listen(dialog.ownerDocument, 'pointerup', up, { signal, capture: true });
    listen(dialog.ownerDocument, 'pointercancel', up, { signal, capture: true });
    listen(dialog, 'click', click);
}

/** The member of `history.state` that marks the entry. */
const KEY = 'freighterLightbox';
/** A router may look at `history.state` a moment after it has heard of a step back. In ms. */
const ROUTER_WAIT = 50;
/** Chromium tells a screen reader nothing during a step in the history, so news is kept this many ms apart from one. */
const READER_WAIT = 200;
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
/** Going back takes a while, and an entry that was added meanwhile would be the one to go. */
let goingBack;
let restoring;
/** The ids of the entries that we have added. A lightbox may open from within another. */
const entries = [];
/** Gives the page's entry its state back, once the routers have seen it without. */
async function restore(view, state, address) {
    const { document, history, location } = view;
    const focused = document.activeElement;
    // eslint-disable-next-line floor/supported-members -- a browser without it has no such routers
    await view.navigation?.transition?.finished?.catch(() => { });
    // The browser drops the focus when a router has taken charge of a step.
    if (document.activeElement === document.body)
        focused?.focus({ preventScroll: true });
    await wait(ROUTER_WAIT);
    const written = history.state;
    if (state !== null && location.href === address)
        history.replaceState(written ? { ...state, ...written } : state, '');
}
function addEntry(view, signal, close) {
    const { history, location } = view;
    const state = history.state;
    const address = location.href;
    const id = Math.random();
    const isAtEntry = () => history.state?.[KEY] === id;
    try {
        // Turbo and htmx render the page anew on coming back to a state of theirs, so the page's entry has none for now.
        history.replaceState(null, '');
        history.pushState({ ...state, [KEY]: id }, '');
    }
    catch {
        // Safari limits how often these may be called, and a sandboxed frame may not call them at all.
        return;
    }
    entries.push(id);
    const listening = new AbortController();
    onAbort(listening.signal, () => entries.splice(entries.indexOf(id), 1));
    function onStep() {
        // A link to a fragment in a detail is a step too, but not one back to the page's entry.
        if (entries.at(-1) !== id || isAtEntry() || location.href !== address)
            return;
        listening.abort();
        close();
        restoring = restore(view, state, address);
    }
    listen(view, 'popstate', onStep, { signal: listening.signal });
    async function takeBack() {
        await wait(READER_WAIT);
        if (listening.signal.aborted)
            return;
        // The visitor has gone on by a link, and is not to be sent back from there.
        if (!isAtEntry())
            return listening.abort();
        history.back();
        await new Promise((resolve) => onAbort(listening.signal, resolve));
    }
    onAbort(signal, () => {
        if (!listening.signal.aborted)
            goingBack = takeBack();
    });
}
/** Until `signal` is aborted, Back calls `close`. Aborting it in any other way takes the entry back. */
async function closeOnBack(view, signal, close) {
    await goingBack;
    await restoring;
    if (!signal.aborted)
        addEntry(view, signal, close);
}

// While the lightbox is open, the page stays as it is. Hiding its overflow would shift it by a scrollbar, and unstick its header.
/** Another lightbox may put these on everything but itself. */
const DISABLING = ['inert', 'aria-hidden', 'hidden'];
/** Whether an element can scroll any further that way. */
function hasRoom(element, [x, y]) {
    if (Math.abs(x) > Math.abs(y))
        return scrollsSideways(element);
    const { scrollTop, scrollHeight, clientHeight } = element;
    return scrollsDown(element) && (y < 0 ? scrollTop > 0 : scrollTop + clientHeight < scrollHeight - 1);
}
/** The wheel scrolls what is in the dialog, or nothing. The page's smooth-scroll script does not hear of it. */
function keepWheel(dialog) {
    let wasTakenByPage = false;
    listen(dialog, 'wheel', (event) => (wasTakenByPage = event.defaultPrevented), { capture: true });
    listen(dialog, 'wheel', (event) => {
        event.stopPropagation();
        const { ctrlKey, deltaX, deltaY, defaultPrevented } = event;
        if (ctrlKey || (defaultPrevented && !wasTakenByPage))
            return;
        const scroller = pathTo(dialog, event).find((element) => hasRoom(element, [deltaX, deltaY]));
        // From the backdrop and from our fixed controls, the browser would scroll the page.
        const isOnContent = !isOutside(dialog, event) && originOf(event) === event.target;
        if (scroller && isOnContent && !wasTakenByPage)
            return;
        event.preventDefault();
        scroller?.scrollBy({ left: deltaX, top: deltaY, behavior: 'instant' });
    });
}
/** The same for a finger. A detail that is too short to scroll would pass the swipe on to the page. */
function keepTouches(dialog) {
    for (const type of ['touchstart', 'touchmove', 'touchend'])
        listen(dialog, type, (event) => {
            const path = pathTo(dialog, event);
            // A widget in a detail may listen on the document.
            if (path.some((element) => element !== dialog && takesSwipes(element)))
                return;
            event.stopPropagation();
            // eslint-disable-next-line floor/supported-members -- every Safari that sends touch events has it
            const [touch, second] = event.touches;
            const isPageZoomed = (windowOf$1(dialog).visualViewport?.scale ?? 1) > 1.01;
            if (type !== 'touchmove' || !touch || second || isPageZoomed || !event.cancelable)
                return;
            if (isOutside(dialog, touch) || !path.some(scrollsDown))
                event.preventDefault();
        });
}
/** Undoes whatever scrolls the page even so: its scrollbar, or a script that hears the wheel before we do. */
function keepPlace(dialog, signal) {
    const view = windowOf$1(dialog);
    const placeNow = () => ({
        left: view.scrollX,
        top: view.scrollY,
        layout: `${view.innerWidth} ${view.document.documentElement.scrollHeight} ${view.location.href}`,
    });
    let kept = placeNow();
    function putBack() {
        const now = placeNow();
        // The browser scrolls to keep the same content in view when the page changes, and to follow a link.
        if (now.layout !== kept.layout)
            kept = now;
        else
            view.scrollTo({ left: kept.left, top: kept.top, behavior: 'instant' });
    }
    listen(view, 'scroll', putBack, { signal });
    listen(view, 'resize', putBack, { signal });
}
/** Whatever another script does to the dialog, the visitor can still use it, or else it closes. */
function keepUsable(dialog, signal, close) {
    const observer = new MutationObserver(() => {
        if (!dialog.matches(':modal'))
            return close();
        const wasInert = dialog.inert;
        for (const name of DISABLING)
            dialog.removeAttribute(name);
        if (wasInert && !dialog.matches(':focus-within'))
            dialog.focus();
    });
    observer.observe(dialog, { attributeFilter: DISABLING });
    observer.observe(dialog.parentNode, { childList: true });
    onAbort(signal, () => observer.disconnect());
}
/** Call once the dialog is open, after adding the listeners that have their own use for the wheel. */
function holdPageBehind(dialog, signal, close) {
    keepWheel(dialog);
    keepTouches(dialog);
    keepPlace(dialog, signal);
    keepUsable(dialog, signal, close);
}

/** How far an arrow key pans a zoomed picture, and scrolls a detail, in px. */
const PAN = 120;
const LINE = 40;
/** How much of the view Page Down scrolls. */
const PAGE_SHARE = 0.875;
const ZOOM_FACTOR = 1.6;
const ARROWS = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
};
/** `=` is the same key as `+` without Shift, on many keyboards. */
const ZOOMS = { '+': ZOOM_FACTOR, '=': ZOOM_FACTOR, '-': 1 / ZOOM_FACTOR };
/** How far the key scrolls down, in px, if it is one that does. */
function scrollOf(event, { clientHeight, scrollHeight }) {
    const page = clientHeight * PAGE_SHARE;
    if (event.key === ' ') {
        const isPress = originOf(event).matches('button,input,summary,[role]');
        return isPress ? undefined : page * (event.shiftKey ? -1 : 1);
    }
    return new Map([
        ['ArrowUp', -LINE],
        ['ArrowDown', LINE],
        ['PageUp', -page],
        ['PageDown', page],
        ['Home', -scrollHeight],
        ['End', scrollHeight],
    ]).get(event.key);
}
/** The browser would scroll the page behind once the dialog has no more room, or while Close has the focus. */
function scroll(dialog, event) {
    const direction = scrollOf(event, dialog);
    if (direction === undefined)
        return false;
    const scroller = pathTo(dialog, event).find((element) => hasRoom(element, [0, direction]));
    scroller?.scrollBy(0, scrollOf(event, scroller) ?? 0);
    return true;
}
/** Tells whether the key had a use. */
function steer(subject, { key, shiftKey }) {
    const zoom = subject.zoom();
    const [x = 0, y = 0] = shiftKey ? [] : (ARROWS[key] ?? []);
    const factor = ZOOMS[key];
    if (zoom && factor)
        zoom.adjust([0, 0], factor);
    else if (zoom?.isZoomed() && (x || y))
        zoom.adjust([-x * PAN, -y * PAN]);
    else if (x)
        subject.release(x);
    // In a detail, these two scroll.
    else if (zoom && (key === 'Home' || key === 'End'))
        subject.goToEnd(key === 'End');
    else
        return false;
    return true;
}
function followKeys(dialog, subject) {
    let wasTakenByPage = false;
    listen(dialog, 'keydown', (event) => (wasTakenByPage = event.defaultPrevented), { capture: true });
    listen(dialog, 'keydown', (event) => {
        const { key, defaultPrevented, altKey, ctrlKey, metaKey, isComposing } = event;
        const path = pathInside(event);
        if (isComposing || altKey || (defaultPrevented && !wasTakenByPage))
            return;
        if (key === 'Escape') {
            // A page that cancels every Escape would keep the dialog open, and a modal round the carousel would close too.
            event.stopPropagation();
            const isForInnerLayer = dialog.querySelector(':is(dialog[open],:popover-open)');
            if (wasTakenByPage && !isForInnerLayer)
                subject.close();
        }
        else if (!path.some(usesArrows)) {
            if ((!ctrlKey && !metaKey && steer(subject, event)) || scroll(dialog, event))
                swallow(event);
        }
    });
}

/** A window whose shorter side is at most this many px is a phone's, upright or turned. */
const PHONE_SIDE = 500;
/** A picture's server may answer only the kind of request that the page makes. */
const REQUEST_ATTRIBUTES = ['referrerpolicy', 'crossorigin'];
/** Starts to load a picture for the window's size. Its thumbnail stands in meanwhile. */
function loadLargePicture(picture, item, onSettled) {
    const { thumbnail, offer } = picture;
    const view = windowOf$1(item);
    const loaded = thumbnail && hasLoaded(thumbnail) ? thumbnail : undefined;
    const failed = new Set();
    const element = createImage();
    const large = { ...picture, element, state: 'loading', sharpen };
    /** It only grows, since a file that is here is never given up for a smaller one. */
    let neededWidth = 0;
    let latestScale = 1;
    let wanted;
    function createImage() {
        const image = view.document.createElement('img');
        for (const name of REQUEST_ATTRIBUTES)
            setAttribute(image, name, thumbnail?.getAttribute(name) ?? undefined);
        return image;
    }
    function bestFile() {
        const { innerWidth, innerHeight, devicePixelRatio } = view;
        const ratio = loaded
            ? loaded.naturalWidth / loaded.naturalHeight
            : Number(thumbnail?.getAttribute('width')) / Number(thumbnail?.getAttribute('height'));
        const fittedWidth = Math.min(innerWidth, innerHeight * ratio || innerWidth);
        neededWidth = Math.max(neededWidth, fittedWidth * latestScale * devicePixelRatio);
        const savesData = latestScale === 1 && Math.min(innerWidth, innerHeight) <= PHONE_SIDE;
        return filesToTry(offer, { width: neededWidth, savesData }).find((url) => !failed.has(url));
    }
    function standIn(url) {
        for (const side of ['width', 'height'])
            element.style.setProperty(side, url ? '100%' : 'auto', 'important');
        element.style.background = url ? `url(${JSON.stringify(url)}) center/contain no-repeat` : '';
    }
    function settle(state) {
        large.state = state;
        standIn();
        if (state === 'shown')
            sharpen(latestScale);
        onSettled();
    }
    function load() {
        wanted = bestFile();
        if (wanted)
            element.src = wanted;
        // Never before the caller has the picture.
        else
            queueMicrotask(() => settle('failed'));
    }
    function sharpen(scale) {
        latestScale = Math.max(latestScale, scale);
        const file = large.state === 'shown' && bestFile();
        if (!file || file === wanted)
            return;
        wanted = file;
        // Loaded aside, so that the picture stays on show if this one fails.
        const sharper = createImage();
        sharper.src = file;
        sharper.decode().then(() => {
            if (wanted === file)
                element.src = file;
        }, () => {
            failed.add(file);
            sharpen(scale);
        });
    }
    element.alt = thumbnail?.alt ?? '';
    element.draggable = false;
    element.onload = () => settle('shown');
    element.onerror = () => {
        failed.add(element.getAttribute('src') ?? '');
        load();
    };
    load();
    // A background cannot be asked for in the thumbnail's own way.
    const mayStandIn = !element.complete && !REQUEST_ATTRIBUTES.some((name) => element.hasAttribute(name));
    standIn(mayStandIn ? loaded?.currentSrc : undefined);
    return large;
}

const DURATION = 300;
const EASING = 'cubic-bezier(.2,.7,.3,1)';
/** Px between a picture and its neighbour. */
const GAP$1 = 20;
/** How far a detail slides in, in px. */
const DETAIL_TRAVEL = 100;
/** Moves the pictures on `stage`, or the dialog itself while it holds a detail. */
function createSlider(dialog, stage) {
    let offset = [0, 0];
    let motion;
    let passing;
    /** A second picture is in the page only while it can be seen. */
    function setBeside(picture, side = 0) {
        if (picture !== passing) {
            passing?.remove();
            if (picture)
                stage.append(picture);
        }
        passing = picture;
        picture?.setAttribute('aria-hidden', 'true');
        picture?.style.setProperty('translate', `${side * (innerWidth + GAP$1)}px`);
    }
    function animate(isHeld) {
        const [x, y] = offset;
        // A transform on the dialog would carry its fixed controls along.
        const [mover, frame] = stage.isConnected
            ? [stage, { translate: `${x}px ${y}px` }]
            : [dialog, { left: `${x}px`, right: `${-x}px` }];
        motion?.cancel();
        return (motion = isHeld
            ? mover.animate(frame, { fill: 'forwards' })
            : mover.animate([{ ...frame, offset: 0 }], {
                duration: prefersReducedMotion().matches ? 0 : DURATION,
                easing: EASING,
            }));
    }
    function release() {
        animate(false).onfinish = () => setBeside();
        offset = [0, 0];
    }
    return {
        hold(to, neighbour) {
            offset = to;
            setBeside(neighbour, -Math.sign(to[0]));
            animate(true);
        },
        release,
        enter(side, leaving) {
            // The stage has been set anew, perhaps with the picture that was beside.
            passing = undefined;
            setBeside(leaving, -side);
            offset = [stage.isConnected ? offset[0] + side * (innerWidth + GAP$1) : side * DETAIL_TRAVEL, 0];
            release();
        },
    };
}

/** Px of wheel that double the size. */
const DOUBLING = 80;
/** The wheel zooms and pans a picture, and a sideways stroke on a trackpad steps. */
function followWheel(dialog, subject) {
    const stepOf = createStrokeReader();
    listen(dialog, 'wheel', (event) => {
        const { ctrlKey, deltaX, deltaY } = event;
        const zoom = subject.zoom();
        // A long caption scrolls.
        const picture = originOf(event).closest('[part=freighter-caption]') ? undefined : zoom;
        // A pinch on a trackpad arrives as a wheel with Ctrl.
        if (picture && ctrlKey)
            picture.adjust([0, 0], 2 ** (-deltaY / DOUBLING), pointOf(event));
        else if (picture?.isZoomed())
            picture.adjust([-deltaX, -deltaY]);
        else {
            // A carousel or a wide table in a detail has its own use for a stroke.
            const isTaken = !zoom && (event.defaultPrevented || pathInside(event).some(scrollsSideways));
            if (isTaken || ctrlKey || Math.abs(deltaX) <= Math.abs(deltaY))
                return;
            const side = stepOf(deltaX, event);
            if (side)
                subject.release(side);
        }
        event.preventDefault();
    });
}

/** Opens the dialog at `first`, with the picture that is at `clicked` in it. */
function openGallery(carousel, first, clicked) {
    const { container, options } = carousel;
    const content = contentOf(carousel);
    const root = rootOf(container);
    const view = windowOf$1(container);
    const showing = new AbortController();
    const { signal } = showing;
    const close = () => showing.abort();
    const dialog = view.document.createElement('dialog');
    const stage = view.document.createElement('div');
    const slider = createSlider(dialog, stage);
    dialog.dir = getComputedStyle(container).direction;
    /** The side that Next leads to. */
    const onward = dialog.dir === 'rtl' ? -1 : 1;
    let current = first;
    let items = [];
    let index = 0;
    /** The current item has left the carousel. It keeps its place here until the visitor moves on. */
    let isGone = false;
    let pictures = new Map();
    let zoom;
    const subject = {
        zoom: () => zoom,
        hold([x, y]) {
            const item = neighbour(-Math.sign(x));
            slider.hold([item ? x : x * RESISTANCE, y], zoom && pictures.get(item)?.element);
        },
        release: go,
        goToEnd: (isLast) => (isLast ? go(onward, items.at(-1)) : go(-onward, items[0])),
        close,
    };
    const controls = createControls(carousel, subject, onward);
    function neighbour(side) {
        const place = index + side * onward;
        const item = items[options.wrappingMethod === 'none' ? place : modulo(place, items.length)];
        return item === current ? undefined : item;
    }
    function loadPicture(item) {
        if (!item || content.templateOf(item))
            return undefined;
        const picture = choosePicture(item, item.contains(clicked) ? clicked : item);
        return picture && loadLargePicture(picture, item, () => item === current && showState());
    }
    function showState() {
        const state = pictures.get(current)?.state;
        setAttribute(stage, 'data-freighter-state', state);
        controls.showZoom(state === 'failed' ? undefined : zoom?.isZoomed());
        if (state === 'failed')
            controls.showFailure();
    }
    function onZoom(scale) {
        controls.showZoom(scale > 1);
        pictures.get(current)?.sharpen(scale);
    }
    function list() {
        items = carousel.items.filter(content.isIn);
        isGone = !items.includes(current);
        if (isGone)
            items.splice(index, 0, current);
    }
    /** Brings the counter, the arrows and the pictures that are loaded ahead up to date. */
    function locate() {
        index = items.indexOf(current);
        const [next, previous] = [neighbour(onward), neighbour(-onward)];
        const near = new Set([current, next, previous]);
        pictures = new Map([...near].map((item) => [item, pictures.get(item) ?? loadPicture(item)]));
        controls.showPlace(index, items.length, Boolean(previous), Boolean(next));
    }
    function update() {
        list();
        locate();
    }
    /** Puts the current item in the dialog, and gives its name. */
    function show() {
        locate();
        const picture = pictures.get(current);
        const template = content.templateOf(current);
        while (controls.host.nextSibling)
            controls.host.nextSibling.remove();
        if (isInLoadedContent(current))
            loadedContent.add(dialog);
        if (picture) {
            picture.element.removeAttribute('aria-hidden');
            picture.element.style.translate = '';
            picture.sharpen(1);
            stage.replaceChildren(picture.element);
            dialog.append(stage);
        }
        else if (template)
            dialog.append(fillTemplate(container, template, recordsByItem.get(current)));
        dialog.toggleAttribute('data-freighter-picture', Boolean(picture));
        setAttribute(dialog, 'lang', languageAround(current));
        dialog.scrollTop = 0;
        zoom = picture && createZoom(picture.element, stage, onZoom);
        controls.showCaption(picture ? captionOf(current, picture.thumbnail) : []);
        const name = dialog.querySelector('h1,h2,h3,h4')?.textContent ||
            dialog.querySelector('img')?.alt ||
            controls.caption.textContent ||
            titleOf(current) ||
            (enlargeControlsIn(current)[0]?.title ?? '');
        dialog.setAttribute('aria-label', name || options.labels.carousel);
        showState();
        return name;
    }
    function go(side, item = neighbour(side)) {
        if (!item || item === current)
            return slider.release();
        // An item can lose its picture and yet stay in the carousel.
        if (!content.isIn(item)) {
            update();
            return go(side);
        }
        const leaving = pictures.get(current)?.element;
        zoom?.reset();
        current = item;
        if (isGone)
            list();
        const name = show();
        slider.enter(side, zoom && leaving);
        controls.announce(item, name);
        // The focus may have been in the detail that has just left.
        if (!dialog.matches(':focus-within'))
            controls.closeButton.focus();
    }
    claim(dialog, 'dialog');
    dialog.onclose = close;
    onAbort(signal, () => {
        dialog.close();
        dialog.remove();
    });
    dialog.append(controls.host);
    list();
    const firstName = show();
    // In the page itself, where the page's CSS reaches the detail.
    (root.body ?? root).append(dialog);
    setProperties(controls.host, missingProperties(dialog, container));
    dialog.toggleAttribute('data-freighter-reset', getComputedStyle(dialog).margin === '0px');
    dialog.showModal();
    // Firefox does not look into a shadow root for the first control.
    controls.closeButton.focus();
    followKeys(dialog, subject);
    followGestures(dialog, subject, signal);
    followWheel(dialog, subject);
    holdPageBehind(dialog, signal, close);
    listen(view, 'resize', () => zoom?.settle(), { signal });
    if (options.lightboxHistory) {
        void closeOnBack(view, signal, close);
        // Adding the entry may have kept a screen reader from hearing of the focus.
        setTimeout(() => current === first && controls.announce(first, firstName), READER_WAIT);
    }
    return { signal, current: () => current, update, close };
}

// Which clicks open the lightbox, and keeping those from any other lightbox that the page has.
const HAS_OWN_JOB = 'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';
function covers(cover, picture) {
    const [outer, inner] = [cover.getBoundingClientRect(), picture.getBoundingClientRect()];
    const width = Math.min(outer.right, inner.right) - Math.max(outer.left, inner.left);
    const height = Math.min(outer.bottom, inner.bottom) - Math.max(outer.top, inner.top);
    return width > inner.width / 2 && height > inner.height / 2;
}
const isRoundOrOver = (element, item) => element === item || thumbnailsIn(item).some((each) => element.contains(each) || covers(element, each));
/** Once the full picture is named, the picture's link opens it, wherever that link goes. */
const isOverruled = (link, item) => link.matches(LINK) &&
    allFrom(item, FULL).length > 0 &&
    (link.matches(FULL) || isRoundOrOver(link, item) || isStretched(link));
/** The links and buttons that open the lightbox. Any others in the item keep their own job. */
function openersAmong(path, item) {
    const controls = enlargeControlsIn(item);
    return path.filter((element) => controls.includes(element) || isOverruled(element, item));
}
function opens(click, item) {
    if (click.defaultPrevented || click.ctrlKey || click.metaKey)
        return false;
    const path = pathTo(item, click);
    const openers = openersAmong(path, item);
    return !path.some((element) => element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) && !openers.includes(element));
}
/** There, a listener of the page's is another lightbox. Elsewhere in the item it may be a control of the author's. */
function isOnPicture(click, item) {
    const path = pathTo(item, click);
    if (path.some((element) => carousels.has(element)))
        return false;
    return openersAmong(path, item).length > 0 || isRoundOrOver(originOf(click), item);
}
/** What our own listeners would have done with a click that is stopped before it bubbles to their container. */
function reportClick(click, containers) {
    for (const container of containers) {
        const carousel = carousels.get(container);
        const item = carousel && itemOf(carousel, click);
        if (!item)
            continue;
        if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel))
            setPlaying(carousel, false);
        const target = click.target;
        emit(carousel.container, 'itemclick', { item, index: carousel.items.indexOf(item), target });
    }
}
/** `open` tells whether the item had anything to show. */
function followOpeningClicks(carousel, scope, open) {
    const { container } = carousel;
    function takeFirst(click, item) {
        if (!opens(click, item) || !isOnPicture(click, item) || !open(item, click))
            return;
        click.preventDefault();
        click.stopImmediatePropagation();
        reportClick(click, click.composedPath());
    }
    function onWayDown(click) {
        const item = itemOf(carousel, click);
        if (!item || carousel.options.thumbnailsFor)
            return;
        // One step further down, so that a drag has swallowed its click by then, whichever feature started first.
        const onItem = (event) => {
            if (event === click)
                scope.attempt(() => takeFirst(click, item));
        };
        listen(item, 'click', onItem, { capture: true, once: true });
    }
    scope.listen(container, 'click', onWayDown, { capture: true });
    scope.listen(container, 'click', (click) => {
        const item = itemOf(carousel, click);
        if (!item || !opens(click, item) || !open(item, click))
            return;
        swallow(click);
        const path = click.composedPath();
        reportClick(click, path.slice(path.indexOf(container) + 1));
    });
}

/** What may take the focus for an item, best first. The item itself is no Tab stop if a link in it is. */
const openersOf = (item) => [
    ...enlargeControlsIn(item),
    item,
    ...all(item, HAS_OWN_JOB),
];
/** An item of a carousel that is off is no Tab stop. */
function focusOnce(item) {
    const mark = createMarker();
    mark([[item, { tabindex: '-1' }]]);
    item.focus();
    listen(item, 'blur', () => mark(), { once: true });
}
/** The last item seen comes into view and takes the focus. `opener` had it in the first item. */
function returnFocusOnClose(carousel, gallery, opener) {
    const { signal, current, close } = gallery;
    const root = rootOf(carousel.container);
    const first = current();
    let hasFollowedLink = false;
    function followLink() {
        const target = root.querySelector(':target');
        hasFollowedLink = target !== null && !target.closest('dialog');
        if (hasFollowedLink)
            close();
    }
    // A link in a detail or a caption may lead to a place in the page behind.
    listen(windowOf$1(root), 'hashchange', followLink, { signal });
    function revealCurrent() {
        const index = carousel.items.indexOf(current());
        if (carousel.options.isOn && index >= 0 && !carousel.shown.includes(current()))
            reveal(carousel, index, 'jump');
    }
    // Whoever leaves by a Buy link comes back to that product, where the position is remembered.
    listen(windowOf$1(root), 'pagehide', revealCurrent, { signal });
    onAbort(signal, () => {
        const item = current();
        const { isOn } = carousel.options;
        if (hasFollowedLink)
            return;
        revealCurrent();
        for (const target of [
            ...(opener && item === first ? [opener] : []),
            ...[item, ...(isOn ? carousel.shown : [])].flatMap(openersOf),
        ]) {
            // Another item may lie outside the window, as in a tall carousel.
            target.focus({ preventScroll: isOn && item === first });
            if (root.activeElement === target)
                return;
        }
        if (!isOn && item.isConnected)
            focusOnce(item);
    });
}

/** Kept outside the feature, since an open one outlasts a breakpoint that switches the carousel off. */
const galleries = new WeakMap();
function open(carousel, item, click) {
    if (!contentOf(carousel).isIn(item))
        return false;
    const { container } = carousel;
    galleries.get(carousel)?.close();
    const focused = item.matches(':focus') ? item : item.querySelector(':focus');
    const gallery = openGallery(carousel, item, click.target);
    const { signal, close } = gallery;
    galleries.set(carousel, gallery);
    hold(carousel, 'dialog', true);
    ignoreSecondPress(click);
    returnFocusOnClose(carousel, gallery, focused);
    container.addEventListener('freighter:destroy', ({ target }) => target === container && close(), {
        signal,
    });
    onAbort(signal, () => {
        galleries.delete(carousel);
        hold(carousel, 'dialog', false);
    });
    return true;
}
/** A link that is only a magnifier, or a cover over the picture, is the item's Tab stop and needs its name. */
const namesForLinks = (item) => enlargeControlsIn(item)
    .filter((link) => link !== item && link.matches('a:not([title],[aria-labelledby])') && !textOf(link))
    .map((link) => [link, { 'aria-label': titleOf(item) || undefined }]);
/** Opens an item in a dialog, where the visitor can go on to the others. */
const feature$7 = {
    // It leaves alone a click that another feature has used.
    precedence: 'late',
    styles: { page: page$7, controls: controls$4 },
    isUsed: (options) => options.lightbox,
    start(carousel, scope) {
        const mark = scope.createMarker();
        followOpeningClicks(carousel, scope, (item, click) => open(carousel, item, click));
        scope.onEnd(() => {
            // Turning a phone may switch the carousel off, and must not take the picture away.
            if (carousel.options.isOn)
                galleries.get(carousel)?.close();
        });
        return {
            onChange({ items, view, page: isReadAnew }) {
                if (items || view || isReadAnew)
                    mark(carousel.shown.flatMap(namesForLinks));
                if (items)
                    galleries.get(carousel)?.update();
            },
        };
    },
};
function needsTabStop(carousel, item) {
    const content = contentOf(carousel);
    if (!content.isIn(item) || enlargeControlsIn(item).length)
        return false;
    const holders = thumbnailsIn(item).map((thumbnail) => thumbnail.closest('a[href],button'));
    if (allFrom(item, FULL).length)
        return !holders.some((holder) => holder?.matches(LINK));
    return holders.includes(null) || Boolean(content.templateOf(item));
}
const tabStops$1 = pressableItems((options) => options.lightbox && !options.thumbnailsFor, needsTabStop);
const lightbox = { name: 'lightbox', features: [tabStops$1, feature$7] };

const NAME_THE_ARRAY = 'Name the records with data-load-path';
function parse$1(text) {
    try {
        // Trimming drops the stray byte-order marks of PHP includes.
        return JSON.parse(text.trim());
    }
    catch (error) {
        throw Error(`the reply is not valid JSON (${error.message})`, { cause: error });
    }
}
/** The arrays in a value, not counting those inside other arrays. */
function arraysIn(value) {
    if (Array.isArray(value))
        return [value];
    return isRecord(value) ? Object.values(value).flatMap(arraysIn) : [];
}
/** The arrays that could be meant: those with records before empty ones, and then the top level before deeper. */
function likeliestArrays(value) {
    const errors = valueAtPath(value, 'errors');
    const everywhere = arraysIn(value).filter((array) => array.length || array !== errors);
    const filled = everywhere.filter((array) => array.length);
    const candidates = filled.length ? filled : everywhere;
    const members = new Set(isRecord(value) ? Object.values(value) : []);
    const topLevel = candidates.filter((array) => members.has(array));
    return topLevel.length ? topLevel : candidates;
}
/** The records in a feed's text. `path` is where to look, or empty. */
function recordsOf(text, path) {
    const found = valueAtPath(parse$1(text), path);
    const [records, another] = likeliestArrays(found);
    const where = path && ` at "${path}"`;
    if (!records)
        throw Error(`the reply has no array${where}. ${NAME_THE_ARRAY}`);
    if (another)
        throw Error(`the reply has several arrays${where}. ${NAME_THE_ARRAY}`);
    if (records === valueAtPath(found, 'errors'))
        throw Error(`the reply lists errors${where}. ${NAME_THE_ARRAY}`);
    return records;
}

/** SVG's `set` and `animate` can give a link any URL later on. */
const ACTIVE_ELEMENT = 'script,noscript,base,meta,[attributeName$=href]';
const CODE_ATTRIBUTE = /^(on|srcdoc$)/;
const URL_ATTRIBUTE = /^(.*href|src|.*action|data|poster)$/;
function canRun(element, attribute) {
    if (CODE_ATTRIBUTE.test(attribute))
        return true;
    if (!URL_ATTRIBUTE.test(attribute))
        return false;
    const scheme = schemeOf(element.getAttribute(attribute) ?? '');
    return scheme === 'javascript' || (scheme === 'data' && element.matches('iframe,frame,object,embed'));
}
function disarm(parent) {
    for (const element of all(parent, '*')) {
        if (element.matches(ACTIVE_ELEMENT))
            element.remove();
        // A form's fields can shadow its methods. Calling one then throws, and the load fails with nothing inserted.
        for (const attribute of element.getAttributeNames())
            if (canRun(element, attribute))
                element.removeAttribute(attribute);
        if (element instanceof HTMLTemplateElement)
            disarm(element.content);
    }
}
/** The top-level elements of a loaded page, with everything that could run script taken out. */
function panelsOf(container, { head, body }) {
    if (!body.firstElementChild && body.textContent.trim())
        throw Error('the reply is text, with no element around it');
    // The parser puts a fragment's opening styles in the head too.
    if (head.querySelector('style,[rel=stylesheet]'))
        warn(container, 'styles before the first loaded element are left out.');
    disarm(body);
    if (!body.firstElementChild)
        throw Error('the reply is empty: it has no element that can be shown');
    return all(body, ':scope>*');
}

const MAX_BYTES = 10 * 1024 * 1024;
const MAX_WAIT$1 = 15_000;
const isOwn = (url) => resolve(url).origin === ownOrigin();
function checkOrigin(url) {
    if (!isOwn(url))
        throw Error(`HTML is only loaded from this page's own origin, and ${url} is another`);
}
/** HTML runs with the page's rights, so it must be something that the site itself serves as a page. */
function checkHtml(reply) {
    const header = (name) => reply.getResponseHeader(name) ?? '';
    checkOrigin(reply.responseURL);
    if (!/^text\/html/i.test(header('content-type')))
        throw Error(`the reply is "${header('content-type')}", not text/html. JSON needs an item <template>`);
    if (!/^(inline|$)/i.test(header('content-disposition')))
        throw Error('the reply is an attachment');
    if (/(^|[;,])\s*sandbox/i.test(header('content-security-policy')))
        throw Error('the reply has a sandbox policy');
}
function checkProgress(reply, { loaded, total }) {
    if (reply.status > 299)
        throw Error(`the server answered with status ${reply.status}`);
    if (reply.status === 204)
        throw Error('the reply is empty (status 204)');
    if (Math.max(loaded, total) > MAX_BYTES)
        throw Error('the reply is larger than 10 MB');
    if (reply.responseType === 'document')
        checkHtml(reply);
}
function sendAfresh(reply, { url, signal }) {
    if (isOwn(url)) {
        reply.setRequestHeader('Cache-Control', 'no-cache');
        reply.send();
    }
    else {
        // Another origin would have to allow that header, so the cache is refilled first. The reply reports any failure.
        const send = () => {
            if (!signal.aborted)
                reply.send();
        };
        fetch(url, { cache: 'reload', signal }).then(send, send);
    }
}
/**
 * XMLHttpRequest honours a byte-order mark and a declared charset, and parses HTML
 * without running it and without a Trusted Types policy.
 */
function request(wish) {
    const { url, asHtml, isRetry, signal } = wish;
    const reply = new XMLHttpRequest();
    let timer;
    return new Promise((finish, fail) => {
        if (!/^https?:$/.test(resolve(url).protocol))
            throw Error('only http and https URLs are loaded');
        if (asHtml)
            checkOrigin(url);
        reply.onprogress = reply.onload = (event) => {
            try {
                checkProgress(reply, event);
                if (event.type === 'load')
                    finish(asHtml ? reply.responseXML : reply.responseText);
            }
            catch (error) {
                fail(Error(error.message));
            }
        };
        reply.onerror = () => fail(Error('the network failed, or CORS refused the request'));
        reply.onabort = () => fail(Error('the browser stopped the request'));
        timer = setTimeout(() => fail(Error('timed out after 15 s')), MAX_WAIT$1);
        onAbort(signal, () => fail(Error('cancelled')));
        reply.open('GET', url);
        reply.responseType = asHtml ? 'document' : 'text';
        if (isRetry)
            sendAfresh(reply, wish);
        else
            reply.send();
    }).finally(() => {
        clearTimeout(timer);
        reply.abort();
    });
}

/** What a decoder puts for bytes that are not of the charset that it was told. */
const UNREADABLE = '\ufffd';
function withinLimit(entries) {
    if (entries.length > MAX_ITEMS)
        throw Error(`the reply has more than ${MAX_ITEMS} items`);
    return entries;
}
/** The elements that a URL gives, not yet in the page. A failure's message names its cause. */
async function fetchItems(container, { url, template, path, isRetry }, signal) {
    const reply = await request({ url, asHtml: !template, isRetry, signal });
    const text = typeof reply === 'string' ? reply : reply?.body.innerHTML;
    if (!text?.trim())
        throw Error('the reply is empty');
    if (text.includes(UNREADABLE))
        warn(container, `${url} has letters that cannot be read. Save it as UTF-8, or declare its charset.`);
    return template
        ? itemsFor(container, template, withinLimit(recordsOf(text, path)))
        : withinLimit(panelsOf(container, reply));
}

var controls$3 = "[part=freighter-message]{display:flex;flex-wrap:wrap;align-items:center;justify-content:center;margin-inline:calc(var(--freighter-button-size, 40px) + 16px);padding:4px 8px;border-radius:12px;color:#1b1f27;background:#fff;box-shadow:0 1px 6px #0004;font-size:15px}[part=freighter-message] span{flex:1 1 7em;margin:8px}[part=freighter-message] button{width:auto;padding:0 16px}[part=freighter-message] button:before{content:none}[part=freighter-message].busy:before{content:\"\";width:14px;height:14px;margin-inline-start:6px;border:3px solid #0003;border-top-color:currentcolor;border-radius:50%}@media(prefers-reduced-motion:no-preference){[part=freighter-message].busy:before{animation:spin 1s linear infinite}}.layer.down:not(.below,.crowded)>[part=freighter-message]{justify-self:start;box-sizing:border-box;max-width:calc(50% - var(--freighter-button-size, 40px) / 2 - 16px);margin-inline:8px 0}.layer.crowded>[part=freighter-message]{grid-column:1;margin-inline:8px}@keyframes spin{to{rotate:1turn}}";

/** How long the first view's pictures may keep the placeholders up, in ms. */
const MAX_WAIT = 4000;
const picturesIn = (items) => items.flatMap((item) => allFrom(item, 'img'));
/** Starts the first view's pictures and waits for them. The rest are left until they are near. */
function awaitFirstPictures({ options, detail }, items, signal) {
    const first = Math.max(0, Math.min(options.start - 1, items.length - detail.visible));
    const inView = items.slice(first, first + detail.visible);
    const awaited = picturesIn(inView);
    for (const picture of picturesIn(items))
        if (!picture.hasAttribute('loading'))
            picture.loading = 'lazy';
    for (const picture of awaited)
        picture.loading = 'eager';
    // A picture loads only once it belongs to the page's document.
    for (const item of inView)
        document.adoptNode(item);
    return new Promise((resolve) => {
        const timer = setTimeout(resolve, MAX_WAIT);
        onAbort(signal, () => {
            clearTimeout(timer);
            resolve(undefined);
        });
        void Promise.allSettled(awaited.map((picture) => picture.decode())).then(resolve);
    });
}

/** Puts new items among the present ones, reading `index` as `splice` does. */
function insertItems({ rowElement, items, wrappers }, added, index) {
    const fragment = new DocumentFragment();
    const moving = new Set(added);
    const follower = items.slice(index).find((item) => !moving.has(item));
    const last = items.findLast((item) => !moving.has(item));
    for (const item of added)
        fragment.append(item);
    if (follower)
        follower.before(fragment);
    else if (last)
        last.after(fragment);
    else
        (wrappers.find((wrapper) => wrapper.matches(LIST)) ?? rowElement).append(fragment);
}

/** Beside the items, not inside one: a template in an item is that item's own business. */
const itemTemplate = ({ container, items }) => all(container, `template:not(${DETAIL},[data-freighter-for])`).find((template) => !isInLoadedContent(template, container) && !items.some((item) => item.contains(template)));
/** `stale` is all that the load before put there, which need not all be items. */
function replaceItems(carousel, fresh, stale = []) {
    const { items, container, contents } = carousel;
    const place = stale.find((element) => container.contains(element));
    for (const item of fresh)
        loadedContent.add(item);
    const rowElement = itemTemplate(carousel)?.parentElement ?? contents.rowElement;
    insertItems({ ...contents, rowElement, items: place ? [place] : items }, fresh, 0);
    for (const element of [...items, ...stale])
        if (container.contains(element))
            element.remove();
}

var page$6 = "[data-freighter-message][data-freighter-row]:before{min-height:80px!important}";

/** Replaces the items from a URL. Script may ask for that at any time, so it is always in use. */
const feature$6 = {
    precedence: 'late',
    styles: { page: page$6, controls: controls$3 },
    start(carousel, scope) {
        const { container } = carousel;
        const markBusy = scope.createMarker();
        /** The browser's cache may hold the very reply that failed. */
        const failedUrls = new Set();
        let latest;
        let message;
        let loaded;
        let requested = '';
        function showState(state, retry) {
            const { labels } = carousel.options;
            markBusy([
                [container, { 'aria-busy': when(state === 'loading', 'true'), 'data-freighter-message': state }],
            ]);
            // Items that a control or a script has failed to replace are still the page's own.
            const areStandIns = state === 'loading' || carousel.options.load !== '' || Boolean(itemTemplate(carousel));
            awaitsItems.set(carousel, Boolean(state) && !loaded && areStandIns);
            message?.remove();
            if (!state)
                return;
            message = addPart(carousel.controls.layer, 'div', 'message');
            message.className = retry ? '' : 'busy';
            message.setAttribute('role', retry ? 'alert' : 'status');
            addPart(message, 'span').textContent = labels[state];
            markLanguage(message, carousel, state);
            if (!retry)
                return;
            const button = addPart(message, 'button', 'button');
            Object.assign(button, { textContent: labels.retry, onclick: retry });
            markLanguage(button, carousel, 'retry');
        }
        async function loadFrom(url) {
            const { signal } = scope;
            if (signal.aborted)
                return;
            latest?.abort();
            const attempt = (latest = new AbortController());
            listen(signal, 'abort', () => attempt.abort(), { signal: attempt.signal });
            showState('loading');
            carousel.shareChange();
            const source = {
                url,
                template: itemTemplate(carousel),
                path: carousel.options.loadPath,
                isRetry: failedUrls.has(url),
            };
            try {
                const items = await fetchItems(container, source, attempt.signal);
                await awaitFirstPictures(carousel, items, attempt.signal);
                if (attempt.signal.aborted)
                    return;
                replaceItems(carousel, items, loaded);
                // A remembered position waits for the first items, and means nothing for later ones.
                carousel.returnToStart(!loaded);
                loaded = items;
                failedUrls.delete(url);
                showState();
                carousel.requestUpdate();
                flush();
                emit(container, 'load', { url, total: items.length });
            }
            catch (error) {
                if (attempt.signal.aborted)
                    return;
                failedUrls.add(url);
                const cause = `could not load ${url}: ${error.message}.`;
                showState('failed', () => void loadFrom(url));
                warn(container, cause);
                emit(container, 'error', { message: cause, url });
            }
            attempt.abort();
        }
        loaders.set(carousel, loadFrom);
        scope.onEnd(() => {
            loaders.delete(carousel);
            message?.remove();
        });
        function followOptions() {
            const { load: url, loadPath } = carousel.options;
            const wanted = url && `${url} ${loadPath}`;
            if (!carousel.isReady || wanted === requested)
                return;
            requested = wanted;
            if (!url) {
                latest?.abort();
                showState();
            }
            else if (isInLoadedContent(container))
                warn(container, 'data-load is ignored inside loaded content.');
            else
                void loadFrom(url);
        }
        return { onChange: followOptions };
    },
};
const load = { name: 'load', features: [feature$6] };

/** Whether the view neither rests on an item's edge nor is heading for one. */
const isAdrift = (motion) => isOpenEnded(motion) || !Number.isInteger(stretchOf(motion)[1]);

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;
/** Moves a marquee in long linear animations, which the compositor runs. */
const drift = {
    precedence: 'early',
    isUsed: (options) => options.marquee > 0,
    start(carousel, scope) {
        const renewAfter = scope.createTimer(setOff);
        function setOff() {
            renewAfter(RENEWAL_MS);
            const distance = directionOf(carousel) * carousel.options.marquee * STRETCH_SECONDS;
            const end = placeAfter(carousel.row.track, carousel.movement.place(), distance);
            carousel.movement.driftTo(end, { duration: STRETCH_SECONDS * 1000 });
        }
        // An item that the keyboard reaches may be cut off, or not have come in yet. This is ahead of the hold, which would park it.
        function showFocusedItem(event) {
            const item = itemOf(carousel, event);
            if (item && isAdrift(carousel.motion) && originOf(event).matches(':focus-visible'))
                reveal(carousel, carousel.items.indexOf(item), 'jump');
        }
        scope.listen(carousel.container, 'focusin', showFocusedItem, { capture: true });
        return {
            onChange({ options, items, size }) {
                if (carousel.isMoving || !carousel.canMove || !isPlaying(carousel)) {
                    renewAfter();
                    carousel.movement.stopDrifting();
                }
                else if (carousel.motion.kind !== 'drifting' || options || items || size)
                    setOff();
            },
        };
    },
};

/** An endless belt that may stand anywhere. The `drift` feature moves it. */
const layout$8 = {
    isUsed: (options) => options.marquee > 0,
    imply: () => ({ wrappingMethod: 'wrap-simple' }),
    claimSpace: (space) => ({ ...space, bleeds: true }),
    refineShape: (shape) => ({
        ...shape,
        restsAnywhere: true,
        // Items pass between one drawing and the next, so all that are placed count as in view.
        // On an item's edge it is like any carousel, which also gives Tab an end.
        plan(row, motion, destination) {
            const plan = shape.plan(row, motion, destination);
            if (!isAdrift(motion))
                return plan;
            const placements = plan.placements.map((placement) => ({
                ...placement,
                isVisible: !placement.isLeaving,
            }));
            return { ...plan, placements };
        },
    }),
};
const marquee = {
    name: 'marquee',
    needs: [autoplay, conflicts],
    layouts: [layout$8],
    features: [drift],
};

var styles$5 = "[data-freighter-row~=cut]:not([data-freighter-row~=down]){overflow-x:clip!important}[data-freighter-row~=cut][data-freighter-row~=down]{overflow-y:clip!important}[data-freighter-cell~=unclipped]{overflow:revert-layer}";

/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
const layout$7 = {
    precedence: 'late',
    styles: { page: styles$5 },
    isUsed: (options) => !options.clip,
    refineShape: (shape, { box }) => ({
        ...shape,
        plan: parkingLate(shape.plan),
        isClipped: false,
        clipsItems: shape.clipsItems || box.isPadded,
        itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'unclipped' }),
    }),
};
const unclipped = { name: 'unclipped', layouts: [layout$7] };

const round = (value) => Math.round(value * 1e4) / 1e4;
/** Browsers cut a length short, which would make 33.3333% of 900 px less than 300. A hair over a step is only noise. */
const roundOutward = (value) => (Math.sign(value) * Math.ceil(Math.abs(value) * 1e4 - 0.01)) / 1e4;
/** A CSS length: a share of the items' cell, plus px. */
const cssLength = (share, pixels) => `calc(${roundOutward(share * 100)}% + ${round(pixels)}px)`;
function itemHeightOf({ resizingMethod, itemWidth, itemHeight, hasExactHeight, load }, total) {
    const fixed = (word, shape) => ({
        least: 0,
        itemTrack: 'minmax(0px,1fr)',
        rowMarks: { '--freighter-shape': shape },
        itemMarks: { [CELL]: word },
    });
    if (resizingMethod === 'stretch-scale' && itemWidth !== 'auto' && itemHeight !== 'auto')
        return fixed('ratio', `${itemWidth}/${itemHeight}`);
    if (hasExactHeight)
        return fixed('exact', `${itemHeight}px`);
    const least = itemHeight !== 'auto' && (total || load) ? itemHeight : 0;
    return { least, itemTrack: `minmax(${least}px,1fr)`, rowMarks: {}, itemMarks: {} };
}
/** Makes a row fill its parent, and fits pictures to its items. */
const fitted = (shape) => ({
    ...shape,
    fillsParent: true,
    itemMarks: mergeMarks({ [CELL]: 'fitted' }, shape.itemMarks),
});
/** For a row whose items have widths of their own, which come to this many px. */
const ownWidthMarks = (width) => ({
    [ROW]: 'sized',
    '--freighter-row-width': `${width}px`,
});
/** What follows for items of one length, of which `span` fill the view. It need not be whole. */
function viewOfEvenItems(span, total) {
    const whole = Math.max(1, Math.floor(span + PLACE_TOLERANCE));
    return {
        onLastPage: whole,
        endShortfall: total > whole ? Math.max(0, span - whole) : 0,
        viewAt(place) {
            const first = Math.ceil(place - PLACE_TOLERANCE);
            const end = Math.floor(place + span + PLACE_TOLERANCE);
            return end > first ? [first, end] : [Math.round(place), Math.round(place) + 1];
        },
    };
}

var styles$4 = "[data-freighter-cell~=fitted]{min-height:100%;list-style:none;box-sizing:border-box!important}[data-freighter-cell~=fitted] :where(img,video){max-width:100%;object-fit:cover}[data-freighter-cell~=fitted] :where(img,video)[width]{height:auto}[data-freighter-cell~=fitted]:where([data-freighter-cell~=own]):where(img,video){min-height:0;align-self:center;object-fit:contain}[data-freighter-cell~=fitted]:where([data-freighter-cell~=even]):where(img,video){height:auto;object-fit:cover}[data-freighter-cell~=fitted]:where([data-freighter-cell~=even]):where(picture)>img{display:block;width:100%!important;height:100%!important}[data-freighter-cell~=even]{width:var(--freighter-width)!important;min-width:0!important;max-width:none!important}[data-freighter-cell~=exact],[data-freighter-cell~=ratio]{width:auto;overflow:clip;box-sizing:border-box!important;height:var(--freighter-shape)!important;min-height:0!important;max-height:none!important;align-self:start!important}[data-freighter-cell~=ratio]{height:auto!important;aspect-ratio:var(--freighter-shape)!important}[data-freighter-cell~=item]{content-visibility:visible!important}[data-freighter-row][data-freighter-row~=sized]:before{width:var(--freighter-row-width)!important;min-width:100%!important;max-width:100%!important}";

/** A jump at the very start or end of the keyframes would stop an easing from overshooting. */
const JUMP_INSET = 1e-5;
function slotsPassed(track, motion) {
    const [from, to] = stretchOf(motion);
    const [first, endOfNear] = slotsInView(track, Math.min(from, to));
    const [startOfFar, last] = slotsInView(track, Math.max(from, to));
    if (motion.kind !== 'sliding')
        return range(first, last + 1);
    // Only an easing function, never a keyword, can overshoot.
    const mayOvershoot = motion.timing.easing?.includes('(');
    const reach = mayOvershoot ? Math.min(Math.ceil(Math.abs(to - from)), LONGEST_PASSAGE) : 0;
    return startOfFar - endOfNear > LONGEST_PASSAGE
        ? [...range(first - reach, endOfNear + 1), ...range(startOfFar, last + reach + 1)]
        : range(first - reach, last + reach + 1);
}
function stripFor(track, total, motion) {
    const slots = slotsPassed(track, motion);
    const starts = new Map();
    const lastStartOfItem = new Map();
    let reached = 0;
    let ringLength = Infinity;
    for (const slot of slots) {
        const index = modulo(slot, total);
        ringLength = Math.min(ringLength, reached - (lastStartOfItem.get(index) ?? -Infinity));
        lastStartOfItem.set(index, reached);
        starts.set(slot, reached);
        reached += pitchAt(track, slot);
    }
    function startOf(place) {
        const slot = Math.floor(place);
        return (starts.get(slot) ?? reached) + (place - slot) * pitchAt(track, slot);
    }
    const [from, to] = stretchOf(motion);
    return { slots, startOf, ringLength, from: startOf(from), to: startOf(to) };
}
/** Of an element's slots, those that come into view, or else the one nearest to it, in the order that they pass. */
function stopsAmong(slots, length, track, { startOf, from, to }) {
    const isBehindView = (slot) => startOf(slot) + length + track.behind < Math.min(from, to) - TOLERANCE;
    const isAheadOfView = (slot) => startOf(slot) - track.ahead > Math.max(from, to) + TOLERANCE;
    const stops = slots
        .filter((slot) => slot === slots.at(-1) || !isBehindView(slot))
        .filter((slot, order) => order === 0 || !isAheadOfView(slot));
    return to < from ? stops.reverse() : stops;
}
/** An element travels with each of its stops in turn, and jumps to the next while both are out of sight. */
function pathThrough(stops, length, track, { startOf, from, to }) {
    function jumpBetween(one, other) {
        const halfway = (startOf(one) + startOf(other) + length + track.behind - track.ahead) / 2;
        return clamp((halfway - from) / (to - from) || 0, JUMP_INSET, 1 - JUMP_INSET);
    }
    return stops.flatMap((stop, order) => {
        const [previous, next] = [stops[order - 1], stops[order + 1]];
        const shares = [
            previous === undefined ? 0 : jumpBetween(previous, stop),
            next === undefined ? 1 : jumpBetween(stop, next),
        ];
        return shares.map((share) => ({ share, offset: startOf(stop) - from - share * (to - from) }));
    });
}
/**
 * Slides the view along the track. On a short ring one item has several slots: it jumps from one to the next
 * while out of sight, and is copied only if two show at once.
 */
const planSlide = ({ track, course: { total, isRing } }, motion, destination) => {
    const strip = stripFor(track, total, motion);
    const { startOf, from, to } = strip;
    // The item itself takes the current slot, except in a drift or a drag, where a swap would be seen.
    const firstOfLap = isOpenEnded(motion) ? 0 : destination.slot;
    const elements = new Map();
    for (const slot of strip.slots.filter((each) => isRing || isInSpan(each, [0, total]))) {
        const index = modulo(slot, total);
        const laps = Math.ceil((track.behind + track.ahead + track.lengthAt(slot) - TOLERANCE) / strip.ringLength) || 1;
        const lap = isRing ? modulo(Math.floor((slot - firstOfLap) / total), laps) : 0;
        const element = elements.get(lap * total + index) ?? { index, lap, slots: [] };
        element.slots.push(slot);
        elements.set(lap * total + index, element);
    }
    const placements = [...elements.values()].map(({ index, lap, slots }) => {
        const length = track.lengthAt(index);
        const stops = stopsAmong(slots, length, track, strip);
        const lastStop = stops.at(-1);
        const visibleSlot = slots.find((slot) => isInSpan(slot, destination.view));
        const offset = isOpenEnded(motion) ? 0 : startOf(lastStop) - to;
        const endsOutOfSight = Math.min(offset + length + track.behind, track.ahead - offset) < TOLERANCE;
        return {
            index,
            lap,
            slot: visibleSlot ?? lastStop,
            length,
            offset,
            isVisible: visibleSlot !== undefined,
            isLeaving: motion.kind === 'sliding' && endsOutOfSight && visibleSlot === undefined,
            path: motion.kind === 'resting' ? undefined : pathThrough(stops, length, track, strip),
        };
    });
    function placeAt(share) {
        const pixels = from + share * (to - from);
        const slot = strip.slots.findLast((candidate, order) => order === 0 || startOf(candidate) <= pixels);
        return slot + (pixels - startOf(slot)) / pitchAt(track, slot);
    }
    const [, end] = stretchOf(motion);
    return { placements, placeAt: motion.kind === 'resting' ? () => end : placeAt };
};

/** A small step in width, to find how each length grows with the container. */
const NUDGE = 0.01;
/** Browsers round each width, so a row that fits can measure this many px over. */
const SLACK$1 = 1;
/** Items of one size, side by side. */
function evenShape({ options, box, contents }, space, sizing) {
    const { gutter, reserve, bleeds } = space;
    const length = box.width - 2 * gutter;
    const geometry = geometryOf({ ...sizing, reserve }, length);
    const nudged = geometryOf({ ...sizing, reserve }, length + NUDGE);
    const { count, itemLength, spacing, lead } = geometry;
    const margin = bleeds ? 0 : geometry.margin;
    const pitch = itemLength + spacing;
    // A row that does not fit is cut, and fewer of its items are whole.
    const room = length - lead - reserve;
    const span = count * pitch - spacing > room + SLACK$1 ? (room + spacing) / pitch : count;
    const showsSlices = bleeds || span % 1 !== 0;
    /** In percentages, so that the row follows a resize before any script has run. */
    function fluid(lengthIn) {
        const share = nudged.count === count ? (lengthIn(nudged) - lengthIn(geometry)) / NUDGE : 0;
        return cssLength(share, lengthIn(geometry) - share * box.width);
    }
    const { itemTrack, rowMarks, itemMarks } = itemHeightOf(options, contents.items.length);
    return {
        ...viewOfEvenItems(span, contents.items.length),
        track: { lengthAt: () => itemLength, spacing, behind: lead - margin, ahead: length - lead - margin },
        axis: acrossAxis(box.isRtl),
        plan: planSlide,
        itemsPerSlot: 1,
        lead: gutter + lead,
        cssOffset: (offset) => fluid((at) => gutter + at.lead + (offset / pitch) * (at.itemLength + at.spacing)),
        itemTrack,
        controlsMargin: margin ? fluid((at) => at.margin) : undefined,
        rowMarks: { ...rowMarks, '--freighter-width': fluid((at) => at.itemLength) },
        itemMarks: mergeMarks({ [CELL]: 'even' }, itemMarks),
        showsSlices,
        isClipped: true,
        clipsItems: margin + gutter > 0 || (box.isPadded && !showsSlices),
        isFluid: fillsWidth(sizing.method) && !showsSlices && itemLength > LEAST_LENGTH,
    };
}
/** Items of one size, by the resizing method. Every other layout replaces or refines this one. */
const even = {
    precedence: 'first',
    styles: { page: styles$4 },
    createShape(setting, space) {
        const { resizingMethod, numItemsVisible, itemWidth, itemSpacing } = setting.options;
        const sizing = {
            method: resizingMethod,
            count: numItemsVisible,
            itemLength: Number(itemWidth),
            spacing: itemSpacing,
        };
        const shape = fitted(evenShape(setting, space, sizing));
        if (resizingMethod !== 'none' && resizingMethod !== 'stretch-gap')
            return shape;
        const width = numItemsVisible * (sizing.itemLength + itemSpacing) - itemSpacing + 2 * (space.gutter + space.reserve);
        return { ...shape, rowMarks: mergeMarks(shape.rowMarks, ownWidthMarks(width)) };
    },
};

/** The containers that have had cards on a subgrid. */
const withSubgrid = new WeakSet();
function isOnSubgrid(item) {
    const { gridTemplateRows, gridTemplateColumns } = getComputedStyle(item);
    return (gridTemplateRows + gridTemplateColumns).includes('subgrid');
}
/** The first may be a lead card of another build. */
const hasSubgrid = (items) => items.slice(0, 2).some(isOnSubgrid);
/** In the one cell that items share, a subgrid's parts would lie on one another. Few pages have one, so a plugin sees to it. */
const noticeSubgrid = {
    start: (carousel) => ({
        measure({ items, page, size }) {
            const { container, displayed } = carousel;
            if (!(items || page || size) || withSubgrid.has(container) || !hasSubgrid(displayed))
                return;
            withSubgrid.add(container);
            if (isInstalled('subgrid'))
                carousel.requestUpdate();
            else
                askFor('subgrid', container, 'a subgrid');
        },
    }),
};

const sizing = { name: 'sizing', layouts: [even], features: [noticeSubgrid] };

// Where the page's own CSS puts things.
const widthOf = ({ start, end }) => end - start;
const heightOf = ({ top, bottom }) => bottom - top;
const highestOf = (places) => places.reduce((best, place) => (place.top < best.top ? place : best));
/** In the page as it is laid out, before any transform or scrolling. Browsers round these to whole px. */
function offsetsOf(element, origins) {
    const parent = element.offsetParent;
    const [left, top] = parent ? originIn(parent, origins) : [0, 0];
    return [left + element.offsetLeft, top + element.offsetTop];
}
/** The point that its children's offsets count from. `origins` keeps it, since siblings share it. */
function originIn(parent, origins) {
    let origin = origins.get(parent);
    if (!origin) {
        const [left, top] = offsetsOf(parent, origins);
        origin = [left + parent.clientLeft, top + parent.clientTop];
        origins.set(parent, origin);
    }
    return origin;
}
/** Gives the places of elements in a row. A hover effect, a reveal or a scaled ancestor does not count. */
function placesIn(row, style) {
    const outer = row.getBoundingClientRect();
    const origins = new Map();
    const [rowLeft, rowTop] = offsetsOf(row, origins);
    const borderTop = row.clientTop;
    const isRtl = style.direction === 'rtl';
    const startEdge = edgeOf(style, isRtl ? 'Right' : 'Left');
    // The exact figure, unless a transform has made it differ from the rounded one. SVG has no rounded one.
    const untransformed = (exact, rounded) => Math.abs(exact - rounded) > 1 ? rounded : exact;
    const outerWidth = untransformed(outer.width, row.offsetWidth);
    const known = new Map();
    function measure(element) {
        const rect = element.getBoundingClientRect();
        const [offsetLeft, offsetTop] = offsetsOf(element, origins);
        const width = untransformed(rect.width, element.offsetWidth);
        const left = untransformed(rect.left - outer.left, offsetLeft - rowLeft);
        const top = untransformed(rect.top - outer.top, offsetTop - rowTop) - borderTop;
        const start = (isRtl ? outerWidth - left - width : left) - startEdge;
        return {
            element,
            start,
            end: start + width,
            top,
            bottom: top + untransformed(rect.height, element.offsetHeight),
        };
    }
    return (element) => {
        const place = known.get(element) ?? measure(element);
        known.set(element, place);
        return place;
    };
}
const isSideBySide = (one, other) => one.end <= other.start + 2 || other.end <= one.start + 2;
/** Whether two elements stand in one line. Pictures that have not loaded may have no height. */
const sharesLine = (one, other) => isSideBySide(one, other) &&
    (isNear$1(one.top, other.top, 1) || (one.top < other.bottom - 2 && other.top < one.bottom - 2));
/** The gap to the next item, if that stands after it in the same line. */
function gapAfter(place, next) {
    return next && next.start > place.start && sharesLine(place, next) ? next.start - place.end : undefined;
}
/** Beyond the items that were measured, the later half of them repeats, since a lead card does not. */
function repeated(measured, index) {
    const period = Math.ceil(measured.length / 2);
    const from = measured.length - period;
    return measured[index < from ? index : from + ((index - from) % period)];
}
/** The first line, from its start. In columns or a masonry, that is the top item of each column. */
function firstLineOf(places) {
    const line = places.slice(0, 1);
    for (const place of places.slice(1))
        if (line.every((member) => sharesLine(member, place)))
            line.push(place);
    return line.sort((one, other) => one.start - other.start);
}
/** A grid or a flex box does, and so does each of its children. */
const holdsItsMargins = (element) => [element, element.parentElement].some((box) => box && /grid|flex/.test(getComputedStyle(box).display));
/** The margin of an element's contents that collapses through its edge. In a grid, that margin stays inside. */
function escapedMargin(element, side) {
    if (holdsItsMargins(element))
        return 0;
    const edge = side === 'Top' ? 'top' : 'bottom';
    const onward = side === 'Top' ? 'nextElementSibling' : 'previousElementSibling';
    let child = side === 'Top' ? element.firstElementChild : element.lastElementChild;
    while (child && !child.getClientRects().length)
        child = child[onward];
    if (!child || !isNear$1(child.getBoundingClientRect()[edge], element.getBoundingClientRect()[edge], 0.5))
        return 0;
    const style = getComputedStyle(child);
    if (style.display === 'inline' || style.position === 'absolute')
        return 0;
    return Math.max(pixels(style[`margin${side}`]), escapedMargin(child, side));
}

// What the page's grid does along the row.
/** Widths that differ by no more than this, in px, are rounding. */
const SLACK = 1.5;
const areEqual = (lengths) => Math.max(...lengths) - Math.min(...lengths) <= SLACK;
const gapsIn = (line) => line.slice(1).map(({ start }, index) => start - line[index].end);
/** A first item with a line to itself. The others stand under it, or side by side as in their own lines. */
function columnsAfterLoneItem(places, width) {
    const [first, second] = places;
    const start = Math.min(...places.map((place) => place.start));
    const end = Math.max(...places.map((place) => place.end));
    const gaps = places.flatMap((place, index) => gapAfter(place, places[index + 1]) ?? []);
    // In a stack, the gap between the items serves for the gap beside them.
    const gapBelow = first && second ? second.top - first.bottom : 0;
    const spacing = Math.max(0, gaps.length ? Math.min(...gaps) : gapBelow);
    const isEven = places.every((place) => isNear$1(widthOf(place), end - start, SLACK));
    return {
        count: 1,
        span: 1,
        spacing,
        start,
        end: width - end,
        isUneven: !isEven,
    };
}
function columnsOfLine(line, count, places, width) {
    const first = line[0];
    const last = line[count - 1];
    const gaps = gapsIn(line);
    const isEven = areEqual(line.map(widthOf)) && areEqual(gaps);
    const spacing = Math.max(0, isEven ? gaps.reduce((sum, gap) => sum + gap) / gaps.length : Math.min(...gaps));
    const showsSlice = (line[count]?.start ?? width) < width - SLACK;
    // The last item may only have grown to fill its line.
    const hasFullWidthItem = count > 1 && places.slice(0, -1).some((place) => widthOf(place) > last.end - first.start - SLACK);
    return {
        count,
        span: showsSlice ? (width - first.start + spacing) / (widthOf(first) + spacing) : count,
        spacing,
        start: first.start,
        end: showsSlice ? 0 : width - last.end,
        isUneven: !isEven || hasFullWidthItem,
    };
}
/** `width` is that of the row's content. */
function columnsOf(places, width, rowStyle) {
    const line = firstLineOf(places);
    const overflows = rowStyle.overflowX !== 'visible' || line.some(({ start }) => start >= width);
    const endPadding = pixels(rowStyle.paddingInlineEnd);
    const whole = overflows ? line.filter(({ end }) => end <= width + endPadding + SLACK) : line;
    const columns = line.length > 1
        ? columnsOfLine(line, Math.max(1, whole.length), places, width)
        : columnsAfterLoneItem(places, width);
    const itemStyle = getComputedStyle(line[0].element);
    function gutterAt(side, distance) {
        const overhang = -pixels(rowStyle[`marginInline${side}`]) - distance;
        return overhang > 0 ? Math.min(overhang, pixels(itemStyle[`paddingInline${side}`])) : 0;
    }
    return {
        ...columns,
        endWhenFull: Math.min(columns.end, Math.max(columns.start, pixels(itemStyle.marginInlineEnd))),
        gutters: [gutterAt('Start', columns.start), gutterAt('End', columns.end)],
    };
}

/** One grid track, and not a list of them. */
const ONE_TRACK = /^(\S+|minmax\(.*\))$/;
const GROWING_TRACK = /auto|content|fr|none|subgrid|masonry/;
/** What the page asks for, where computed style gives the px that came of it. Firefox tells only of an inline style. */
const askedOf = (element, property) => String(element.computedStyleMap?.().get?.(property) ?? (element.style.getPropertyValue(property) || 'auto'));
const spansLines = ({ element }) => /span [^1]|span \d\d/.test(getComputedStyle(element).gridRow);
/** A percent height cuts it short, as when a panel is to show only on hover. */
const cutsItsContent = ({ element: { firstElementChild: child } }) => child !== null && child.scrollHeight > child.clientHeight + 1 && child.clientHeight > 0;
function heightsOf(row, style, places, columns) {
    const { display, flexDirection, alignItems, gridAutoRows, aspectRatio } = style;
    const first = places[0];
    const isGrid = display.includes('grid');
    const hasLines = isGrid || (display.includes('flex') && flexDirection.startsWith('row'));
    const stretches = hasLines && (alignItems === 'normal' || alignItems === 'stretch');
    const isMosaic = columns.isUneven || (isGrid && places.some(spansLines));
    const keepsHeights = stretches && (isMosaic || (columns.count === 1 && places.some(cutsItsContent)));
    const tallest = Math.max(...places.map(heightOf));
    const holdsLines = (columns.count > 1 || isMosaic) &&
        places.some(({ top }) => top >= first.bottom - 1) &&
        places.every(({ bottom }) => bottom <= row.clientHeight + 1);
    function lineTrack() {
        const template = askedOf(row, 'grid-template-rows');
        const track = /^(none|auto)$/.test(template) ? gridAutoRows : template;
        if (track === gridAutoRows && track !== 'auto' && ONE_TRACK.test(track) && !isMosaic)
            return track;
        const height = `${isMosaic ? tallest : heightOf(first)}px`;
        if (!GROWING_TRACK.test(track))
            return height;
        const isShareOfRow = holdsLines && (askedOf(row, 'height') !== 'auto' || aspectRatio !== 'auto');
        return isShareOfRow || track.includes('px') ? `minmax(${height},1fr)` : undefined;
    }
    const ownHeightOf = (place) => ({
        height: getComputedStyle(place.element).height,
        shortfall: tallest - heightOf(place),
    });
    return {
        ownHeights: keepsHeights ? places.map(ownHeightOf) : undefined,
        lineTrack: isGrid ? lineTrack() : undefined,
        holdsLines,
    };
}

// Tells a grid's cards from its title and its pager.
const PICTURE = 'img,video';
/** The element itself if it matches, or else the first match inside it. */
const firstIn = (element, selector) => element.matches(selector) ? element : element.querySelector(selector);
const isOnlyPictures = (element) => Boolean(firstIn(element, PICTURE)) && !element.textContent.trim();
/** The tags and first classes from an item down to its heading. */
function pathToHeading(item) {
    let path = '';
    for (let step = item.querySelector(HEADING); step && step !== item; step = step.parentElement)
        path += `${step.localName}.${step.classList[0]} `;
    return path;
}
/** Whether a child with a line to itself holds the sort of thing that a card does. A title's ornament is no picture. */
function isCard(child, model) {
    const [picture, modelPicture] = [firstIn(child, PICTURE), firstIn(model, PICTURE)];
    const [path, modelPath] = [pathToHeading(child), pathToHeading(model)];
    const isLinked = child.querySelector(`:is(${HEADING}) a,a :is(${HEADING})`);
    if (isLinked || child.matches('article,a,figure') || (path && path === modelPath))
        return true;
    if (picture && modelPicture && picture.offsetHeight * 2 >= modelPicture.offsetHeight)
        return true;
    return child.className === model.className ? !(path && modelPicture) : !(path || modelPath || modelPicture);
}
/** A title before the grid's own children, or a pager after them, is no item: it is unlike them, and stands apart. */
function withoutTrimmings(contents, width, placeOf) {
    const { items, asides, asidesBefore } = contents;
    const group = largestLikeGroup(items.slice(0, SHORT_LIST));
    // The first and the last may be trimmings in a column of the cards' own kind.
    const model = group[group.length >> 1];
    if (!model)
        return contents;
    const modelPlace = placeOf(model);
    const isInColumn = (place) => isNear$1(widthOf(place), widthOf(modelPlace), 2) && widthOf(place) < width * 0.6;
    function belongs(item, index) {
        if (!model || item === model)
            return true;
        const place = placeOf(item);
        if (isInColumn(place))
            return true;
        const neighbours = [items[index - 1], items[index + 1]];
        const hasCompany = neighbours.some((other) => other && sharesLine(place, placeOf(other)));
        if (areAlike(item, model))
            return hasCompany || group.length < 3 || isCard(item, model);
        if (isOnlyPictures(item) && isOnlyPictures(model))
            return true;
        return sharesLine(place, modelPlace) && !item.matches(HEADING);
    }
    const [first, end] = [items.findIndex(belongs), items.findLastIndex(belongs) + 1];
    if (first === 0 && end === items.length)
        return contents;
    return {
        ...contents,
        items: items.slice(first, end),
        asides: [
            ...asides.slice(0, asidesBefore),
            ...items.slice(0, first),
            ...items.slice(end),
            ...asides.slice(asidesBefore),
        ],
        asidesBefore: asidesBefore + first,
    };
}
/** Whether the items are beyond doubt: each has a picture, or each a heading, or all are built alike and are no paragraphs. */
function arePlainlyItems(items) {
    const sample = items.slice(0, SHORT_LIST);
    const buildOf = (item) => allFrom(item, '*')
        .map(({ localName }) => localName)
        .join();
    return (sample.every((item) => firstIn(item, PICTURE)) ||
        sample.every((item) => item.querySelector(HEADING)) ||
        (new Set(sample.map(buildOf)).size === 1 && !sample[0]?.matches('p')));
}

const isPlacedByScript = ({ items }) => getComputedStyle(items.at(-1)).position === 'absolute';
const pictureHeightIn = ({ element }) => (firstIn(element, PICTURE)?.offsetHeight ?? 0) + (firstIn(element, 'figcaption')?.offsetHeight ?? 0);
function mayHaveTallerPicture({ contents: { items }, places }) {
    const inFirstLine = Math.max(...firstLineOf(places).map(pictureHeightIn));
    const isLongGallery = items.length > places.length && !items[0]?.textContent.trim();
    return (inFirstLine > 0 && (isLongGallery || places.some((place) => pictureHeightIn(place) > inFirstLine + 1)));
}
/** A plugin's layout, if its code is here. If not, it is asked for, and the grid is measured again when it comes. */
function helpFrom(name, { rowElement }, request = '') {
    askFor(name, rowElement, request);
    return installed.plugins.find((each) => each.name === name)?.layouts?.[0];
}
const revisedBy = (name, grid) => helpFrom(name, grid.contents, 'this grid')?.revisePlaces(grid) ?? grid.places;
const withoutScriptsPlaces = (grid) => isPlacedByScript(grid.contents) ? revisedBy('masonry', grid) : grid.places;
const withPicturesFitted = (grid) => mayHaveTallerPicture(grid) ? revisedBy('tallPictures', grid) : grid.places;
const keepsOwnWidths = ({ isUneven }, { isGiven, fade, rows }) => isUneven && !isGiven.has('numItemsVisible') && !fade && rows === 1;
/** Asks for what laying this grid out will need, while the carousel's start can still wait for it. */
function askAhead(look, { rowElement, items }, options) {
    if (look.count >= items.length)
        return;
    if (keepsOwnWidths(look, options))
        askFor('unevenGrids', rowElement, 'this grid');
    if (hasSubgrid(items))
        askFor('subgrid', rowElement, 'a subgrid');
}

const px = (...lengths) => lengths.map((length) => `${length}px`).join(' ');
/** The room that it takes in a grid, where no margin collapses through it. */
const withEscapedMargins = (place) => ({
    ...place,
    top: place.top - escapedMargin(place.element, 'Top'),
    bottom: place.bottom + escapedMargin(place.element, 'Bottom'),
});
/** The items as one block, from the top of the first to the bottom of the lowest. */
function blockOf(items) {
    const highest = highestOf(items);
    const lowest = items.reduce((best, place) => (place.bottom >= best.bottom ? place : best));
    const top = highest.top - escapedMargin(highest.element, 'Top');
    return { ...lowest, top, bottom: lowest.bottom + escapedMargin(lowest.element, 'Bottom') };
}
/** The row's padding and margins, such that its first and last part stand where they did. */
function edgeMarks(row, style, first, last) {
    // Floats hang out of a row that does not clear them, and a row may be stretched beyond its parts.
    const usual = pixels(style.paddingBottom) + Math.max(0, pixels(getComputedStyle(last.element).marginBottom));
    const measured = row.clientHeight - last.bottom;
    const escaped = { Top: escapedMargin(row, 'Top'), Bottom: escapedMargin(row, 'Bottom') };
    const below = measured < -1 && !escaped.Bottom ? usual : Math.min(measured, usual);
    const marks = { '--freighter-padding': px(Math.max(0, first.top), Math.max(0, below)) };
    if (!escaped.Top && !escaped.Bottom && first.top >= 0)
        return marks;
    const marginAt = (side, inside) => (escaped[side]
        ? Math.max(escaped[side], pixels(style[`margin${side}`]))
        : pixels(style[`margin${side}`])) + Math.min(0, inside);
    return {
        ...marks,
        [ROW]: 'remargined',
        '--freighter-margin': px(marginAt('Top', first.top), marginAt('Bottom', below)),
    };
}
function dropsOf(items) {
    const marginOf = ({ element }) => pixels(getComputedStyle(element).marginTop);
    const line = firstLineOf(items);
    if (line.every(({ top }) => isNear$1(top, line[0]?.top ?? top, 1)))
        return undefined;
    const least = Math.min(...line.map(marginOf));
    return items.map((item) => Math.max(0, marginOf(item) - least));
}
function lineGapOf(items) {
    const line = firstLineOf(items);
    const nextLine = firstLineOf(items.slice(line.length));
    return nextLine.length ? Math.max(0, blockOf(nextLine).top - blockOf(line).bottom) : undefined;
}
function stackingOf({ rowElement, asides, asidesBefore }, style, items, placeOf) {
    const placesInFlow = (elements) => elements
        .filter((aside) => !/absolute|fixed/.test(getComputedStyle(aside).position))
        .map(placeOf)
        .map(withEscapedMargins);
    const block = blockOf(items);
    const parts = [
        ...placesInFlow(asides.slice(0, asidesBefore)),
        block,
        ...placesInFlow(asides.slice(asidesBefore)),
    ];
    const asideMarks = new Map();
    parts.forEach((part, index) => {
        if (part === block)
            return;
        const above = part.top - (parts[index - 1]?.bottom ?? part.top);
        const below = parts[index + 1] === block ? block.top - part.bottom : 0;
        asideMarks.set(part.element, {
            [CELL]: 'paged',
            '--freighter-margin': px(above, below),
            '--freighter-indent': px(part.start),
            '--freighter-width': px(widthOf(part)),
        });
    });
    return {
        rowMarks: edgeMarks(rowElement, style, parts[0] ?? block, parts.at(-1) ?? block),
        asideMarks,
        drops: dropsOf(items),
        lineGap: lineGapOf(items),
    };
}

// Measures the page's own layout, between two paints.
/** How many of the first items have their order and their places read. */
const MEASURED_ITEMS = SHORT_LIST - 1;
const looks = new WeakMap();
/** For a list that has grown since it was measured, the contents as they were then. */
const measuredAs = new WeakMap();
/** The contents for which the page's grid was measured. What was found out is kept by those. */
const asMeasured = (contents) => measuredAs.get(contents) ?? contents;
/** The elements that have been found to be a grid. */
const knownGrids = new WeakSet();
/** Gives the first items and the asides their boxes. The rest of a long list stays undisplayed. */
function expose({ rowElement, items, asides }, count) {
    const sample = items.slice(0, count);
    for (const part of [...sample, ...asides.slice(0, count), rowElement]) {
        for (let element = part; element && rowElement.contains(element); element = element.parentElement)
            probe(element, 'whole');
    }
    return sample;
}
/** A child with `display: contents` has no box, and what it holds stands in the page's grid. */
function unwrapped(contents) {
    const { items, wrappers } = contents;
    const model = items.slice(0, SHORT_LIST).find((item) => getComputedStyle(item).display === 'contents');
    if (!model)
        return contents;
    const cardsIn = (item) => all(item, ':scope>*').filter((child) => !isFiller(child));
    const isWrapper = (item) => item.localName === model.localName &&
        item.className === model.className &&
        cardsIn(item).length > 0 &&
        largestLikeGroup(cardsIn(item)).length === cardsIn(item).length;
    const found = new Set(items.filter(isWrapper));
    const cards = items.flatMap((item) => (found.has(item) ? cardsIn(item) : item));
    const inner = { ...contents, items: cards, wrappers: [...wrappers, ...found] };
    expose(inner, SHORT_LIST);
    return inner;
}
/** Page builders give an empty column a height of 1 px, and wrappers with nothing in them. */
const isBlank = (item) => item.matches('div,li') &&
    !item.querySelector(':not(div)') &&
    !item.textContent.trim() &&
    item.offsetHeight <= 1;
/** A blank among cards only breaks the page's lines, or is a spacer beside them at other widths. */
function withoutBlanks(contents) {
    const { items } = contents;
    const sample = items.slice(0, SHORT_LIST);
    const sampled = sample.filter(isBlank);
    if (!sampled.length || sampled.length === sample.length)
        return contents;
    const isLikeOne = (item) => item.matches(':empty') && sampled.some(({ className }) => className === item.className);
    const blanks = new Set([...sampled, ...items.slice(SHORT_LIST).filter(isLikeOne)]);
    return { ...contents, items: items.filter((item) => !blanks.has(item)), blanks: [...blanks] };
}
/** The items as the page arranges them. Of a long list, that is known only for those that are measured. */
function inPageOrder(contents, style, placeOf) {
    const { items } = contents;
    if (!/flex|grid/.test(style.display) || !items.length)
        return contents;
    const ordered = items
        .slice(0, MEASURED_ITEMS)
        .map((item) => ({ ...placeOf(item), rank: Number(getComputedStyle(item).order) }))
        .sort((one, other) => one.rank - other.rank);
    // Dense packing, named places and reversed lines put other items first. Columns are read downwards.
    const runsDown = /column/.test(style.gridAutoFlow + style.flexDirection);
    const firstLine = runsDown || isPlacedByScript(contents) ? [] : firstLineOf([highestOf(ordered), ...ordered]);
    const sorted = [...new Set([...firstLine, ...ordered])].map(({ element }) => element);
    if (sorted.every((item, index) => item === items[index]))
        return contents;
    return { ...contents, items: [...sorted, ...items.slice(sorted.length)] };
}
/** Like a fan of cards. Slides that lie exactly on one another are only a stack. */
const overlaps = (one, other) => isNear$1(one.top, other.top, 1) && !isNear$1(one.start, other.start, 2) && !sharesLine(one, other);
function lookOf(grid, style) {
    const { contents, width } = grid;
    let { placeOf } = grid;
    const { rowElement, items } = contents;
    const placesOf = (sample) => sample.filter(isRendered).map(placeOf);
    let places = placesOf(items.slice(0, MEASURED_ITEMS));
    // Only very small items fill no line with so many.
    if (items.length >= SHORT_LIST && firstLineOf(places).length === places.length) {
        const more = expose(contents, MAX_VISIBLE);
        placeOf = placesIn(rowElement, style);
        places = placesOf(more);
    }
    // An item with a zoom of its own counts in other px than its row.
    const isZoomed = ({ element }) => (pixels(getComputedStyle(element).getPropertyValue('zoom')) || 1) !== 1;
    if (!places[0] || isZoomed(places[0]) || places.some((place) => widthOf(place) <= 0))
        return 'unmeasurable';
    const measured = places;
    places = withoutScriptsPlaces({ ...grid, places, placeOf });
    // The asides' distances are from the items at the heights that the page gives them.
    const stacking = stackingOf(contents, style, places, placeOf);
    places = withPicturesFitted({ ...grid, places, placeOf });
    const [first] = places;
    if (places.some((place) => overlaps(first, place)))
        return 'overlapping';
    const columns = columnsOf(places, width, style);
    return {
        ...columns,
        ...stacking,
        ...heightsOf(rowElement, style, places, columns),
        display: style.display,
        places,
        isRevised: places !== measured,
    };
}
/** Gives the contents with their look noted, or with the obstacle to one. A hidden row has neither until it shows. */
function read(found, options) {
    const { rowElement } = found;
    if (!knownGrids.has(rowElement))
        return { ...found, obstacle: 'no grid' };
    const style = getComputedStyle(rowElement);
    if (!style.writingMode.startsWith('horizontal'))
        return { ...found, obstacle: 'vertical writing' };
    const width = contentWidthOf(rowElement, style);
    if (width <= 0)
        return found.items.some(isRendered) ? { ...found, obstacle: 'unmeasurable' } : found;
    const boxes = unwrapped(found);
    const placeOf = placesIn(rowElement, style);
    const isSorted = options.items !== '' || found.wrappers.length > 0;
    const trimmed = isSorted ? boxes : withoutTrimmings(withoutBlanks(boxes), width, placeOf);
    const contents = inPageOrder(trimmed, style, placeOf);
    const look = lookOf({ contents, width, placeOf }, style);
    if (typeof look === 'string')
        return { ...contents, obstacle: look };
    const isStack = look.count === 1 && !look.isUneven;
    const isDoubtful = !isSorted && !rowElement.matches(LIST) && !arePlainlyItems(contents.items);
    const obstacle = isDoubtful && helpFrom('diagnosis', contents)?.obstacleAmong(contents, isStack);
    if (obstacle)
        return { ...contents, obstacle };
    askAhead(look, contents, options);
    looks.set(contents, look);
    return contents;
}
/** The innermost element that holds all that a selector names. */
function holderOfNamed(container, selector) {
    const named = all(container, selector);
    let holder = named[0]?.parentElement ?? undefined;
    while (holder && !holder.contains(named.at(-1) ?? null))
        holder = holder.parentElement ?? undefined;
    return holder;
}
/** Whether an element that was a grid has only run short of items. */
const hasRunShort = (element) => firstChildren(element).length < 2;
/** The page's grid, or else the container. */
function findRow(container, selector, before) {
    if (knownGrids.has(before) && container.contains(before) && hasRunShort(before))
        return before;
    const grid = selector ? holderOfNamed(container, selector) : findGrid(container)?.element;
    if (grid)
        knownGrids.add(grid);
    else
        knownGrids.delete(container);
    return grid ?? container;
}
/** Gives the items, and all that is laid out at present, back to the page's styles, without a paint. */
function beginMeasuring(contents, laidOut, options) {
    const { rowElement, items } = contents;
    const copies = all(rowElement, `:scope>${COPY}`);
    // What is displayed stays so, or its animations would start again. The last may turn out to be a pager.
    for (const item of [...laidOut, ...items.slice(-1)])
        probe(item, 'whole');
    for (const copy of copies)
        probe(copy, 'boxless');
    expose(contents, SHORT_LIST);
    const restorers = [...laidOut.map((item) => setForNow(item, CELL)), setForNow(rowElement, ROW)];
    return {
        read: () => read(contents, options),
        end: () => restorers.forEach((restore) => restore()),
    };
}
/** Cards that come or go beyond the measured ones change nothing, unless the last is of a new kind, such as a pager. */
function keepMeasurement(before, found) {
    const { items, asides } = found;
    const [last, lastBefore] = [items.at(-1), before.items.at(-1)];
    const look = looks.get(asMeasured(before));
    const holds = look !== undefined &&
        Math.min(items.length, before.items.length) > Math.max(LONG_LIST, look.count * 2) &&
        !before.blanks &&
        items.length !== before.items.length &&
        asides.length === before.asides.length &&
        last?.localName === lastBefore?.localName &&
        last?.className === lastBefore?.className &&
        before.items.slice(0, LONG_LIST).every((item, index) => item === items[index]);
    if (holds)
        measuredAs.set(found, asMeasured(before));
    return holds;
}

var controls$2 = ":host([data-freighter-probe=\"whole\"]) .layer{position:absolute}";

var page$5 = "[data-freighter-holder=\"\"]{--freighter-indent: 0px;--freighter-overhang: 0px}[data-freighter-row~=paged]{grid-template-columns:var(--freighter-column) minmax(0,1fr)!important;padding-block:var(--freighter-padding)!important;transition-property:transform,opacity,background!important}[data-freighter-row~=paged][data-freighter-row~=contained]{contain:inline-size;contain-intrinsic-width:var(--freighter-row-width)}[data-freighter-row~=paged][data-freighter-row~=inline]:not([data-freighter-probe]){display:inline-grid!important}[data-freighter-row~=remargined]{margin-block:var(--freighter-margin)!important}[data-freighter-row~=shortened]{height:auto!important;min-height:0!important;aspect-ratio:auto!important}[data-freighter-row~=unaligned]{align-items:start!important}[data-freighter-cell~=paged]{width:auto!important;min-width:0!important;max-width:none!important;justify-self:stretch!important;margin-left:calc((var(--freighter-indent) - var(--freighter-overhang)) * var(--freighter-direction) + (100% - var(--freighter-width)) * (1 - var(--freighter-direction)) / 2)!important;margin-right:calc((100% - var(--freighter-width)) * (1 + var(--freighter-direction)) / 2 - (var(--freighter-indent) - var(--freighter-overhang)) * var(--freighter-direction))!important}[data-freighter-cell~=paged]:where(img,video,canvas,svg,iframe){box-sizing:border-box!important;width:var(--freighter-width)!important}[data-freighter-cell~=paged][data-freighter-cell~=propped]:not([data-freighter-cell~=exact]){min-height:var(--freighter-height)!important}[data-freighter-cell~=paged][data-freighter-cell~=unclipped]{--freighter-overhang: calc(max(0px, var(--freighter-width) - var(--freighter-row-width))/2) }[data-freighter-cell~=paged][data-freighter-cell~=unclipped]:not([data-freighter-cell~=parked]){left:calc((var(--freighter-place) + var(--freighter-overhang)) * var(--freighter-direction))!important}[data-freighter-cell~=paged][data-freighter-cell~=inset]{margin-block:var(--freighter-margin)!important}[data-freighter-cell~=paged][data-freighter-cell~=aside]{margin-block:var(--freighter-margin)!important;transition-property:transform,opacity,color!important}[data-freighter-probe=whole]{content-visibility:visible!important}[data-freighter-holder][data-freighter-probe=whole]{break-inside:avoid}";

function staysAsItIs({ count, isRevised }, { options, contents: { items } }) {
    const isCountSmaller = options.isGiven.has('numItemsVisible') && options.numItemsVisible < items.length;
    return count >= items.length && !isRevised && !isCountSmaller && !options.marquee;
}
/** Sizes the items within the first line's two ends. What the author gives wins over what was measured. */
function size(look, setting, space) {
    const { options, box, contents } = setting;
    const hasCount = options.isGiven.has('numItemsVisible');
    const spacing = options.isGiven.has('itemSpacing') ? options.itemSpacing : look.spacing;
    const end = hasCount || options.marquee ? look.endWhenFull : look.end;
    const within = { ...setting, box: { ...box, width: box.width - look.start - end } };
    const uneven = keepsOwnWidths(look, options) && helpFrom('unevenGrids', contents, 'this grid');
    if (uneven)
        return { ...uneven.sizeItems(look, within, space, spacing), end };
    // A marquee takes the room that a short line leaves free, and its items keep their width.
    const pitch = (box.width - look.start - look.end + look.spacing) / look.span;
    const measuredCount = options.fade ? look.count : look.span + (look.end - end) / pitch;
    const count = hasCount ? options.numItemsVisible : measuredCount;
    return { shape: evenShape(within, space, { method: 'page', count, itemLength: 0, spacing }), end };
}
function rowMarksOf(look, { shape, widthMarksAt }, { box, options }, keepsHeights) {
    const width = `${shape.track.lengthAt(0)}px`;
    const isGrid = look.display.includes('grid');
    const hasLines = (isGrid || look.display.includes('flex')) && (look.count > 1 || options.numItemsVisible > 1);
    // Lines of unequal items differ in height, and stretching all to the tallest would distort their pictures.
    const alignsItems = keepsHeights || (hasLines && !(widthMarksAt && look.ownHeights));
    return mergeMarks(look.rowMarks, {
        [ROW]: words('paged', when(look.display.startsWith('inline'), 'inline'), when(!alignsItems, 'unaligned'), when(look.holdsLines, 'shortened')),
        '--freighter-width': width,
        // An item's percentages refer to its cell in a grid, and to the whole row anywhere else.
        '--freighter-column': isGrid && !widthMarksAt ? `min(${width},100%)` : '100%',
        '--freighter-row-width': `${box.width}px`,
    });
}
function shapeOf(look, setting, space) {
    const { options, box, contents } = setting;
    const sized = size(look, setting, space);
    const { shape, end, widthMarksAt } = sized;
    const lead = look.start + shape.lead;
    const [startGutter, endGutter] = look.gutters;
    const height = itemHeightOf(options, contents.items.length);
    const isPagesWidth = !options.isGiven.has('numItemsVisible') && (widthMarksAt || !look.isUneven);
    const ownHeights = isPagesWidth && options.rows === 1 ? look.ownHeights : undefined;
    const keepsHeights = Boolean(ownHeights) && !options.adaptiveHeight && !options.isGiven.has('itemHeight');
    function marksOf(element, index) {
        if (index === undefined)
            return look.asideMarks.get(element);
        if (!widthMarksAt && !look.drops && !ownHeights)
            return undefined;
        const own = ownHeights && repeated(ownHeights, index);
        const above = look.drops ? repeated(look.drops, index) : 0;
        // Percent heights refer only to an item that is stretched, so a margin holds it to its own height.
        const below = keepsHeights && own ? own.shortfall : 0;
        return {
            [CELL]: words(when(Boolean(own), 'propped'), when(above + below > 0, 'inset')),
            ...widthMarksAt?.(index),
            '--freighter-height': own?.height,
            '--freighter-margin': when(above + below > 0, `${above}px ${below}px`),
        };
    }
    return {
        ...shape,
        lead,
        cssOffset: (offset) => `${lead + offset}px`,
        itemTrack: (options.isGiven.has('itemHeight') ? undefined : look.lineTrack) ?? height.itemTrack,
        lineGap: options.isGiven.has('itemSpacing') ? undefined : (look.lineGap ?? look.spacing),
        controlsMargin: `${look.start + startGutter}px ${end + endGutter}px`,
        gutters: look.gutters,
        rowMarks: mergeMarks(height.rowMarks, rowMarksOf(look, sized, setting, keepsHeights)),
        itemMarks: mergeMarks(height.itemMarks, { [CELL]: 'paged' }),
        marksOf,
        clipsItems: shape.clipsItems || box.isPadded || Math.max(look.start, end) > 1,
        isFluid: false,
    };
}
/** At rest at its start, the carousel looks as the first row of the page's own grid did. */
const pageLook = {
    styles: { page: page$5, controls: controls$2 },
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    findRow,
    beginMeasuring,
    keepMeasurement,
    createShape(setting, space) {
        const look = looks.get(asMeasured(setting.contents));
        return look && !staysAsItIs(look, setting)
            ? shapeOf(look, setting, space)
            : rowLeftToPage(setting.contents.items.length);
    },
};

/** A run of changes has ended after this many ms without one. */
const LULL = 150;
/**
 * Measuring is costly, and as they scroll, pages change a class on `body` or write a `data-*` there in every frame.
 * So what only such a change calls for waits until the carousel is near the screen, and such a run has ended.
 */
const postponeMeasuring = {
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    start(carousel, scope) {
        let isFar = false;
        let isInRun = false;
        const endRunAfter = scope.createTimer(() => {
            isInRun = false;
            if (!isFar)
                carousel.catchUp();
        });
        function noteDistance(isNear) {
            isFar = !isNear;
            if (isNear)
                carousel.catchUp();
        }
        watchOnScreen(carousel.container, scope, noteDistance, nearScreen);
        return {
            postponesRestyling(mayRecur) {
                // A script that answers each update must meet the scheduler's limit, which a wait would get round.
                if (!mayRecur || hasJustUpdated())
                    return isFar;
                const waits = isFar || isInRun;
                isInRun = true;
                endRunAfter(LULL);
                return waits;
            },
        };
    },
};

/** A late picture or font, or a visitor's larger text, can change the widths in the page's grid but not the row's. */
const remeasure = {
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    start(carousel, scope) {
        let frame;
        scope.onEnd(() => cancelAnimationFrame(frame ?? 0));
        function remeasureSoon() {
            frame ??= requestAnimationFrame(() => {
                frame = undefined;
                carousel.requestUpdate();
            });
        }
        function notePicture({ target }) {
            const picture = target;
            if (picture.localName === 'img' && !picture.hasAttribute('width'))
                remeasureSoon();
        }
        scope.listen(carousel.container, 'load', notePicture, { capture: true });
        carousel.container.ownerDocument.fonts.addEventListener('loadingdone', remeasureSoon, {
            signal: scope.signal,
        });
        let textSize;
        return {
            measure({ page: isMeasuredAnew }) {
                const { container } = carousel;
                const before = textSize;
                textSize = [container, container.ownerDocument.documentElement]
                    .map((each) => getComputedStyle(each).fontSize)
                    .join();
                if (!isMeasuredAnew && textSize !== before)
                    remeasureSoon();
            },
        };
    },
};

const page$4 = {
    name: 'page',
    needs: [buttonPlace, unclipped],
    layouts: [pageLook],
    features: [postponeMeasuring, remeasure],
};

var styles$3 = "[data-freighter-cell~=masonry]{align-self:start!important}[data-freighter-cell~=masonry][style*=\"transform:\"]:not([data-freighter-cell~=posed],[data-freighter-cell~=posing]){transform:none!important}[data-freighter-holder]>:is(.isotope-hidden,.shuffle-item--hidden,.filteredOut){display:none!important}";

/** The grids that a script has laid out. */
const scripted = new WeakSet();
/** Where the script has put an item, with its transform. */
function writtenPlace(place, isRtl) {
    const { e: across, f: down } = new DOMMatrix(getComputedStyle(place.element).transform);
    const start = place.start + (isRtl ? -across : across);
    return { ...place, start, end: start + widthOf(place), top: place.top + down, bottom: place.bottom + down };
}
const marginOf = ({ element }, side) => pixels(getComputedStyle(element)[`margin${side}`]);
/**
 * The items in lines, by their own widths. The script's places cannot be trusted: they may be those for another
 * width or from before a filter, or it may have measured items that were a carousel already.
 */
function inLines(written, width, rowTop) {
    const first = written[0];
    const isSound = (distance) => distance >= 0 && distance < widthOf(first) / 2;
    const [one, other] = firstLineOf(written);
    const writtenGap = one && other ? other.start - one.end : -1;
    const ownStart = marginOf(first, 'InlineStart');
    const gap = isSound(writtenGap) ? writtenGap : ownStart + marginOf(first, 'InlineEnd');
    const writtenStart = Math.min(...written.map(({ start }) => start));
    const lineStart = isSound(writtenStart) ? writtenStart : ownStart;
    let start = lineStart;
    let top = rowTop + marginOf(first, 'Top');
    let bottom = top;
    return written.map((place) => {
        // Scripts round to whole px.
        if (start > lineStart && start + widthOf(place) > width + 2)
            [start, top] = [lineStart, bottom + gap];
        const inLine = { ...place, start, end: start + widthOf(place), top, bottom: top + heightOf(place) };
        start = inLine.end + gap;
        bottom = Math.max(bottom, inLine.bottom);
        return inLine;
    });
}
const arePiled = (places) => places.every(({ start, top }) => isNear$1(start, places[0]?.start ?? 0, 1) && isNear$1(top, places[0]?.top ?? 0, 1));
function revisePlaces$1({ contents, places, width }) {
    const { rowElement } = contents;
    const { direction, paddingTop } = getComputedStyle(rowElement);
    const first = places[0];
    const written = arePiled(places) ? places.map((place) => writtenPlace(place, direction === 'rtl')) : places;
    // Slides that lie on one another need the height of their row. A script that has measured no item gives it none.
    const areSlides = widthOf(first) > width / 2 && rowElement.clientHeight > heightOf(first) / 2;
    if (arePiled(written) && areSlides)
        return places;
    scripted.add(contents);
    return inLines(written, width, pixels(paddingTop));
}
const layout$6 = {
    styles: { page: styles$3 },
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    revisePlaces: revisePlaces$1,
    refineShape(shape, { contents }) {
        if (!scripted.has(asMeasured(contents)))
            return shape;
        return {
            ...shape,
            rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'shortened' }),
            itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'masonry' }),
        };
    },
};
const masonry = { name: 'masonry', needs: [page$4], layouts: [layout$6] };

/** No event tells of focus that goes from frame to frame, or of a player that is removed. In ms. */
const LOOK_INTERVAL = 500;
const isAudible = ({ paused, muted, volume }) => !paused && !muted && volume > 0;
/** Holds autoplay while the visitor listens to something in an item, or works in a frame there. */
const holdWhileInUse = {
    isUsed: movesByItself,
    start(carousel, scope) {
        const { container } = carousel;
        const lookAfter = scope.createTimer(look);
        function look() {
            const active = rootOf(container).activeElement;
            const isInFrame = active?.localName === 'iframe';
            const isInUse = (isInFrame && container.contains(active)) ||
                all(container, 'video,audio').some(isAudible);
            hold(carousel, 'in use', isInUse);
            lookAfter(isInFrame || isInUse ? LOOK_INTERVAL : undefined);
        }
        for (const type of ['play', 'pause', 'volumechange'])
            scope.listen(container, type, look, { capture: true });
        // During the event, the focus has not arrived yet.
        scope.listen(windowOf$1(container), 'blur', () => lookAfter(0));
        lookAfter(0);
        scope.onEnd(() => dropHolds(carousel, 'in use'));
    },
};

/** The items that one step either way would bring into view, whole or in part. */
function itemsOneStepAway(carousel) {
    const { items, view, stride } = carousel;
    const { course, itemsPerSlot } = carousel.row;
    const length = Math.min(view[1] - view[0] + 1, course.total);
    return [stride, -stride]
        .map((step) => view[0] + carousel.movement.distanceFor(step))
        .flatMap((first) => range(first, first + length))
        .map((slot) => (course.isRing ? modulo(slot, course.total) : slot))
        .flatMap((slot) => (slot < 0 ? [] : items.slice(slot * itemsPerSlot, (slot + 1) * itemsPerSlot)));
}
const AUTO_SIZES = '[sizes^=auto i]';
/** `sizes="auto"` holds only for a lazy image. So a stand-in that is told the width fetches the same file. */
function fetchByStandIn(image) {
    const standIn = (image.closest('picture') ?? image).cloneNode(true);
    for (const part of allFrom(standIn, 'source,img')) {
        for (const name of ['onload', 'onerror'])
            part.removeAttribute(name);
        if (part.matches(`${AUTO_SIZES},source:not([sizes])`))
            part.setAttribute('sizes', `${image.clientWidth}px`);
        part.removeAttribute('loading');
    }
}
/** Browsers do not fetch a lazy image while it is parked. So the next page's are made eager. */
const loadAhead = {
    start(carousel, scope) {
        const { container } = carousel;
        const allImages = container.getElementsByTagName('img');
        const madeEager = new Set();
        const fetched = new WeakSet();
        /** Unknown until there is a lazy image. Far down the page, lazy is still right. */
        let isOnScreen;
        function hasten() {
            // In a long list, looking for any image at all would cost more than the rest.
            if (carousel.items.length <= SHORT_LIST && !allImages[0])
                return;
            const images = itemsOneStepAway(carousel).flatMap((item) => allFrom(item, 'img[loading=lazy]'));
            if (images.length && isOnScreen === undefined) {
                isOnScreen = false;
                watchOnScreen(container, scope, (isNow) => {
                    isOnScreen = isNow;
                    if (isNow)
                        hasten();
                });
            }
            for (const image of isOnScreen ? images : []) {
                if (!image.matches(AUTO_SIZES)) {
                    madeEager.add(image);
                    image.loading = 'eager';
                }
                else if (!fetched.has(image) && image.clientWidth) {
                    fetched.add(image);
                    fetchByStandIn(image);
                }
            }
        }
        function restore(image) {
            madeEager.delete(image);
            image.loading = 'lazy';
        }
        scope.onEnd(() => madeEager.forEach(restore));
        return {
            onChange({ view, items }) {
                if (items)
                    for (const image of madeEager)
                        if (!container.contains(image))
                            restore(image);
                if (view)
                    hasten();
            },
        };
    },
};

/** The frames that can be told to pause, and how. A Vimeo background has no sound, and no button to start it again. */
const PLAYERS = [
    ['iframe[src*="enablejsapi=1"]', '{"event":"command","func":"pauseVideo","args":[]}'],
    ['iframe[src*="player.vimeo.com/"]:not([src*="background=1"])', '{"method":"pause"}'],
];
function silence(item) {
    for (const media of allFrom(item, 'video,audio'))
        if (!media.muted)
            media.pause();
    for (const [selector, message] of PLAYERS)
        for (const frame of allFrom(item, selector))
            frame.contentWindow?.postMessage(message, '*');
}
/** Silences what leaves the view. */
const pauseMedia = {
    start(carousel) {
        let wasShown = [];
        return {
            onChange({ view }) {
                if (!view)
                    return;
                const { shown } = carousel;
                for (const item of wasShown)
                    if (!shown.includes(item))
                        silence(item);
                wasShown = shown;
            },
        };
    },
};

const media = {
    name: 'media',
    onlyListens: true,
    features: [loadAhead, pauseMedia, holdWhileInUse],
};

function restoreStyles() {
    new Set([...carousels.values()].map(({ container }) => rootOf(container))).forEach(adoptPageStyles);
}
/** Changing a size at once would make the browser report a resize loop. */
const restoreSoon = () => setTimeout(restoreStyles);
/**
 * A page that assigns `adoptedStyleSheets` drops our sheet, and no event tells of that. The controls then lose
 * their size, even where the page gives the container a fixed one.
 */
const keepStyles = {
    start({ controls: { layer } }, scope) {
        contentSizes.add(layer, restoreSoon);
        scope.onEnd(() => contentSizes.remove(layer, restoreSoon));
    },
};

/** Lazy loaders and reveal-on-scroll scripts look for what has come into view only when something scrolls. */
const showNewcomers = {
    start(carousel) {
        const { container } = carousel;
        /** A page may close its menus at every scroll, so autoplay tells of each item once. */
        const played = new WeakSet();
        let wasShown;
        return {
            onChange({ motion, items }) {
                if (!(motion || items) || carousel.isMoving)
                    return;
                const { shown } = carousel;
                const newcomers = shown.filter((item) => wasShown?.includes(item) === false && !played.has(item));
                wasShown = shown;
                if (newcomers.length) {
                    if (isPlaying(carousel))
                        for (const item of newcomers)
                            played.add(item);
                    container.dispatchEvent(new CustomEvent('scroll', { bubbles: true, composed: true }));
                }
            },
        };
    },
};

var page$3 = "[data-freighter-roomy][data-freighter-row~=fills]{contain:none}[data-freighter-roomy][data-freighter-row~=fills]:not([data-freighter-row~=sized]){grid-template-columns:minmax(0,100vw)!important}";

/** Whether an element may take its width from its contents, or lies in one that does. */
function mayShrinkToFit(element) {
    const parent = element && parentOf(element);
    if (!parent || element.localName === 'body')
        return false;
    const own = getComputedStyle(element);
    const around = getComputedStyle(parent);
    const isFlexChild = around.display.includes('flex');
    if (isFlexChild && around.flexDirection.startsWith('row'))
        return own.flexGrow === '0';
    const alignment = isFlexChild ? around.alignItems : around.justifyItems;
    return (own.getPropertyValue('float') !== 'none' ||
        own.display.startsWith('inline-') ||
        /center|start|end/.test(alignment) ||
        mayShrinkToFit(parent));
}
/** A row has no width of its own, so in a box that shrinks to fit it would be as narrow as the heading above it. */
const claimRoom = {
    styles: { page: page$3 },
    start(carousel, scope) {
        const { container } = carousel;
        const mark = scope.createMarker();
        let isSqueezed = false;
        let isMarked = false;
        return {
            measure({ page: isReadAnew, size }) {
                if (!isReadAnew && !size)
                    return;
                // As wide as the window it needs no more, unless that is our own doing.
                isSqueezed =
                    mayShrinkToFit(parentOf(container)) &&
                        carousel.box.width < windowOf$1(container).innerWidth + (isMarked ? 1 : 0);
            },
            onChange({ page: isReadAnew }) {
                // A morphing library may have taken the mark away.
                if (isSqueezed !== isMarked || (isSqueezed && isReadAnew))
                    mark(isSqueezed ? [[container, { 'data-freighter-roomy': '' }]] : []);
                isMarked = isSqueezed;
            },
        };
    },
};

const neighbours = {
    name: 'neighbours',
    features: [claimRoom, keepStyles, showNewcomers],
};

/** In px, between a control that has made way and the outer one. */
const GAP = 4;
/** How far a control must go towards the middle of its `view`, from the edge that it stands at, to be clear. */
function shiftClearOf(obstacles, box, view) {
    const fromMiddleX = (box.left + box.right - view.left - view.right) / view.width;
    const fromMiddleY = (box.top + box.bottom - view.top - view.bottom) / view.height;
    const moved = DOMRect.fromRect(box);
    // Clear of one it may meet the next, as the innermost of three carousels does.
    for (let turn = 0; turn < obstacles.length; turn++) {
        const other = obstacles.find((obstacle) => overlap$1(moved, obstacle));
        if (!other)
            break;
        if (Math.abs(fromMiddleX) >= Math.abs(fromMiddleY))
            moved.x = fromMiddleX < 0 ? other.right + GAP : other.left - GAP - box.width;
        else
            moved.y = fromMiddleY < 0 ? other.bottom + GAP : other.top - GAP - box.height;
    }
    return [moved.x - box.x, moved.y - box.y];
}
const carouselsAround = ({ container }) => ancestorsOf(container).flatMap((ancestor) => carousels.get(ancestor) ?? []);
const shifts = new WeakMap();
function unshift(carousel) {
    for (const shift of shifts.get(carousel) ?? [])
        shift.cancel();
}
/** An animation takes no time, leaves the controls' own styles alone, and needs no layout. */
function makeWay(inner, outers) {
    const { layer } = inner.controls;
    const obstacles = outers.flatMap(controlsOf).map(boxOf);
    const scale = scaleOf(layer);
    unshift(inner);
    const made = controlsOf(inner).flatMap((control) => {
        const [x, y] = shiftClearOf(obstacles, boxOf(control), boxOf(layer));
        const translate = `${x / scale}px ${y / scale}px`;
        return x || y ? control.animate({ translate }, { fill: 'forwards', composite: 'add' }) : [];
    });
    shifts.set(inner, made);
}
const changed = new Set();
/** From the outside in, since each makes way for all those around it. */
function arrangeChanged() {
    const nested = [...carousels.values()]
        .map((inner) => ({ inner, outers: carouselsAround(inner) }))
        .filter(({ inner, outers }) => outers.length && [inner, ...outers].some((each) => changed.has(each)))
        .sort((one, other) => one.outers.length - other.outers.length);
    changed.clear();
    for (const { inner, outers } of nested)
        if (!outers.some(({ isMoving }) => isMoving))
            makeWay(inner, outers);
}
/** Where an outer carousel's control would cover an inner one's, the inner one moves aside. */
const makingWay = {
    start(carousel, scope) {
        function noteChange() {
            if (!changed.size)
                requestAnimationFrame(arrangeChanged);
            changed.add(carousel);
        }
        scope.onEnd(() => unshift(carousel));
        return { onChange: noteChange };
    },
};

/** The custom properties by which a row tells its items their size. */
const ITEM_SIZES = ['--freighter-width', '--freighter-shape'];
/** A row that is itself an item would take its items' size for its own. So in a nested one they get that directly. */
const sizesOnItems = {
    precedence: 'last',
    refineShape(shape, { container }) {
        if (!container.matches(`[${LIVE}] *`))
            return shape;
        const rowMarks = { ...shape.rowMarks };
        const sizes = {};
        for (const name of ITEM_SIZES) {
            sizes[name] = rowMarks[name];
            delete rowMarks[name];
        }
        return { ...shape, rowMarks, itemMarks: mergeMarks(sizes, shape.itemMarks) };
    },
};

const nested = { name: 'nested', layouts: [sizesOnItems], features: [makingWay] };

/** How many whole items fit in `room`, counting from `slot` in `direction`, and the px left over. */
function fitting(track, slot, direction, room) {
    let count = 0;
    let spare = room + track.spacing;
    // Browsers round each width, so a row that fits can measure a little over.
    while (!count || (count < MAX_VISIBLE && spare + 1 > pitchAt(track, slot))) {
        spare -= pitchAt(track, slot);
        slot += direction;
        count++;
    }
    return [count, Math.max(0, spare)];
}

/** Stands in for an item with no width yet, such as a picture that has not loaded. */
const UNKNOWN_WIDTH = 100;
/** Items of unequal widths, as many in view as fit. */
function unevenShape({ options, box, contents: { items } }, space, widths) {
    const { gutter, reserve } = space;
    const total = items.length;
    const room = box.width - 2 * (gutter + reserve);
    const known = new Map();
    const track = {
        lengthAt(slot) {
            const index = modulo(slot, total);
            const item = items[index];
            const width = known.get(index) ?? ((item && widths.widthOf(item)) || UNKNOWN_WIDTH);
            known.set(index, width);
            return width;
        },
        spacing: widths.spacing,
        behind: reserve,
        ahead: room + reserve,
    };
    const [onLastPage, spare] = fitting(track, -1, -1, room);
    const { itemTrack, rowMarks, itemMarks } = itemHeightOf(options, total);
    return {
        track,
        axis: acrossAxis(box.isRtl),
        plan: planSlide,
        itemsPerSlot: 1,
        onLastPage: onLastPage === total && spare >= 1 ? total + 1 : onLastPage,
        endShortfall: onLastPage < total ? spare / pitchAt(track, -1 - onLastPage) : 0,
        viewAt(place) {
            const next = Math.ceil(place - PLACE_TOLERANCE);
            const left = room - (next - place) * pitchAt(track, Math.floor(place));
            if (track.lengthAt(next) > left + 1)
                return [Math.round(place), Math.round(place) + 1];
            return [next, next + fitting(track, next, 1, left)[0]];
        },
        lead: gutter + reserve,
        cssOffset: (offset) => `${gutter + reserve + offset}px`,
        itemTrack,
        rowMarks,
        itemMarks,
        showsSlices: true,
        isClipped: true,
        clipsItems: gutter > 0,
    };
}
/** The width that an item takes with these words on it. It need not be displayed at present. */
function widthAsCell(item, cell) {
    const before = item.getAttribute(CELL) ?? undefined;
    if (!before?.includes('own'))
        item.setAttribute(CELL, `item own ${cell}`);
    const width = pixels(getComputedStyle(item).width);
    setAttribute(item, CELL, before);
    return width;
}
/** Each item keeps its own width. */
const layout$5 = {
    precedence: 'early',
    isUsed: ({ itemWidth }) => itemWidth === 'auto',
    createShape(setting, space) {
        const cell = words('fitted', itemHeightOf(setting.options, 0).itemMarks[CELL]);
        const shape = fitted(unevenShape(setting, space, {
            spacing: setting.options.itemSpacing,
            widthOf: (item) => (setting.canMeasure ? widthAsCell(item, cell) : 0),
        }));
        const { track, lead } = shape;
        const total = setting.contents.items.length;
        // To measure all of a long list would cost a layout for each item that is not displayed.
        const width = total > SHORT_LIST
            ? windowOf$1(setting.container).innerWidth
            : range(0, total).reduce((sum, slot) => sum + pitchAt(track, slot), 2 * lead - track.spacing);
        return {
            ...shape,
            rowMarks: mergeMarks(shape.rowMarks, ownWidthMarks(width)),
            itemMarks: mergeMarks({ [CELL]: 'own' }, shape.itemMarks),
            followsItemSizes: true,
        };
    },
};
const ownWidths = { name: 'ownWidths', layouts: [layout$5] };

/** The stored format, which docs/visitors.md describes. Later releases must go on reading it. */
const VERSION = 1;
/** Names an element by its id, or else by the way down to it from an element that has one. */
function pathOf(element) {
    const root = rootOf(element);
    const { id, parentElement, localName } = element;
    const above = 'host' in root ? `${pathOf(root.host)}/` : '';
    if (id && root.getElementById(id) === element)
        return `${above}#${id}`;
    const alike = [...(element.parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName && !sibling.hasAttribute(MADE));
    return `${parentElement ? `${pathOf(parentElement)}>` : above}${localName}:${alike.indexOf(element) + 1}`;
}
function storedIndex(key) {
    try {
        const { version, index } = JSON.parse(sessionStorage.getItem(key) ?? '{}');
        return version === VERSION && Number.isInteger(index) && index >= 0 ? index : undefined;
    }
    catch {
        // Blocked or corrupt storage only means that the position is not remembered.
        return undefined;
    }
}
function store(key, index) {
    try {
        sessionStorage.setItem(key, JSON.stringify({ version: VERSION, index }));
    }
    catch {
        // The same goes for storage that is full.
    }
}
/** Remembers the position for this tab. */
const feature$5 = {
    precedence: 'first',
    isUsed: (options) => options.persist,
    start(carousel) {
        let key;
        return {
            onChange({ view }) {
                if (!view || !carousel.container.isConnected)
                    return;
                if (!key) {
                    key = `freighter:${location.pathname}${location.search} ${pathOf(carousel.container)}`;
                    const index = storedIndex(key);
                    if (index !== undefined)
                        carousel.startAt(index);
                }
                if (carousel.hasMoved)
                    store(key, carousel.position);
            },
        };
    },
};
const persist = { name: 'persist', features: [feature$5] };

// Shopify's theme editor tells the page which block its user has selected.
let selected;
function showSelected(carousel) {
    const block = selected?.deref() ?? null;
    hold(carousel, 'selected', indexHolding(carousel, block) >= 0);
    if (block)
        revealHolderOf(block, carousel);
}
function follow(event) {
    selected = event.type.endsWith(':select') ? new WeakRef(originOf(event)) : undefined;
    carousels.forEach(showSelected);
}
const hearEditor = {
    watch(root) {
        for (const type of ['select', 'deselect'])
            root.addEventListener(`shopify:block:${type}`, follow, true);
    },
};
/** After each edit the editor replaces the section, and selects the block again before its carousel has started. */
const followEditor = {
    start(carousel, scope) {
        scope.onEnd(() => hold(carousel, 'selected', false));
        return { onChange: ({ items, size }) => selected && (items || size) && showSelected(carousel) };
    },
};

// What the browser scrolls to or focuses must not be parked.
/** `isLate`: the browser has tried to scroll there already, and found it parked or on its way. */
function showTarget(carousel, target, cause, isLate) {
    if (carousel.options.hash) {
        carousel.movement.goTo(indexHolding(carousel, target), cause);
        if (isLate)
            carousel.container.scrollIntoView({ block: 'nearest' });
    }
    else if (revealHolderOf(target, carousel) && isLate)
        target.scrollIntoView();
}
function followAddress(address, isLate) {
    const [page = ''] = address.split('#');
    for (const carousel of carousels.values()) {
        const isThisPage = addressOf(carousel).href.split('#')[0] === page;
        const target = isThisPage ? targetIn(carousel, address.slice(page.length)) : undefined;
        if (target)
            showTarget(carousel, target, 'automatic', isLate);
    }
}
const followHashChange = ({ newURL }) => followAddress(newURL || location.href, true);
function revealEverywhere(element) {
    for (const carousel of carousels.values())
        revealHolderOf(element, carousel);
}
/** Ahead of the browser, and of a script for smooth scrolling, so that they find the target in its place. */
function followClick(click) {
    const pressed = originOf(click).closest?.('a[href],label');
    const { hash, href, control } = (pressed ?? {});
    if (hash && href && !click.ctrlKey && !click.metaKey)
        followAddress(href, false);
    if (control)
        revealEverywhere(control);
}
let isPastFirstInvalid = false;
/** Weak, since an event holds on to its element. */
let latestEdit;
/** The browser focuses the first invalid field after these events, if it can. */
function followInvalid(event) {
    // A script that checks the form at every keystroke must not take the visitor away from their field.
    if (isPastFirstInvalid || latestEdit?.deref()?.eventPhase)
        return;
    isPastFirstInvalid = true;
    setTimeout(() => (isPastFirstInvalid = false));
    revealEverywhere(originOf(event));
}
/** Shows the target of a link or a label, and the first invalid field of a form. */
const followPointing = {
    watch(root) {
        const capture = { capture: true };
        listen(windowOf$1(root), 'hashchange', followHashChange);
        listen(root, 'click', followClick, capture);
        listen(root, 'invalid', followInvalid, capture);
        for (const type of ['input', 'change', 'keyup', 'focusout'])
            listen(root, type, (event) => (latestEdit = new WeakRef(event)), capture);
    },
};
/** Starts at the item that the address names, even if that arrives late. */
const startAtTarget = {
    // It chooses a position, and wins over a remembered one.
    precedence: 'early',
    start(carousel) {
        let isAnswered = false;
        return {
            onChange({ view }) {
                if (!view || isAnswered || !carousel.isReady || carousel.hasMoved)
                    return;
                const target = targetIn(carousel, addressOf(carousel).hash);
                if (!target)
                    return;
                isAnswered = true;
                showTarget(carousel, target, 'jump', true);
            },
        };
    },
};

const pointing = {
    name: 'pointing',
    features: [startAtTarget, followEditor],
    pageFeatures: [followPointing, hearEditor],
};

/** What AOS, which marks the body when it starts, ScrollReveal and WOW have yet to show. */
const UNREVEALED = '[data-aos-easing] .aos-init:not(.aos-animate),[data-sr-id][style*="opacity: 0"],.wow[style*="visibility: hidden"]';
/** They look again when the window is resized. Told as a move begins, they show an item while it slides in. */
const feature$4 = {
    start: (carousel) => ({
        onChange({ motion, items }) {
            const { container, shown } = carousel;
            if (!(motion || items) || carousel.motion.kind === 'held')
                return;
            if (shown.some((item) => allFrom(item, UNREVEALED).length))
                windowOf$1(container).dispatchEvent(new CustomEvent('resize'));
        },
    }),
};
const reveals = { name: 'reveals', onlyListens: true, features: [feature$4] };

var styles$2 = "[data-freighter-cell~=stacked]{grid-row-start:var(--freighter-line) freighter-line!important}";

/** As many as were asked for, unless that would put more items in view than the limit allows. */
function rowCountFor(columns, { container, options, canMeasure }) {
    const most = Math.max(1, Math.floor(MAX_VISIBLE / columns));
    // Before the first measurement, the number of columns may be a guess.
    if (options.rows > most && canMeasure)
        warn(container, `data-rows="${options.rows}" would show more than ${MAX_VISIBLE} items, which is the limit. Using ${most}.`);
    return Math.min(options.rows, most);
}
/** A slot of the track is a page of several rows. The items of each row share one cell of the grid. */
const layout$4 = {
    precedence: 'late',
    styles: { page: styles$2 },
    isUsed: (options) => options.rows > 1,
    refineShape(shape, setting) {
        const { options, contents } = setting;
        const { track, onLastPage: columns } = shape;
        const total = contents.items.length;
        const rowCount = rowCountFor(columns, setting);
        const itemsPerSlot = columns * rowCount;
        const length = track.lengthAt(0);
        const pitch = pitchAt(track, 0);
        const gap = shape.lineGap ?? options.itemSpacing;
        // Flexible tracks make all rows as high as the tallest.
        const itemTrack = shape.itemTrack.replace(/(auto|min-content|max-content)(?=\)?$)/, '1fr');
        const filledRows = clamp(Math.ceil(total / columns), 1, rowCount);
        function itemsOn(page, restsOffPage) {
            const first = page.index * itemsPerSlot;
            return range(first, Math.min(first + itemsPerSlot, total)).map((index) => {
                const shift = (index % columns) * pitch;
                const offset = page.offset + shift;
                const isWhole = Math.max(-offset, offset + length - track.ahead) < TOLERANCE;
                return {
                    ...page,
                    index,
                    length,
                    offset,
                    isVisible: restsOffPage && columns > 1 ? isWhole : page.isVisible,
                    path: page.path?.map((waypoint) => ({ ...waypoint, offset: waypoint.offset + shift })),
                };
            });
        }
        const plan = (row, motion, destination) => {
            const pages = shape.plan(row, motion, destination);
            const restsOffPage = Boolean(row.restsAnywhere) && !isOpenEnded(motion);
            return { ...pages, placements: pages.placements.flatMap((page) => itemsOn(page, restsOffPage)) };
        };
        return {
            ...shape,
            ...viewOfEvenItems(1 + shape.endShortfall / columns, Math.ceil(total / itemsPerSlot)),
            track: { ...track, lengthAt: () => columns * pitch - track.spacing },
            plan,
            itemsPerSlot,
            itemTrack,
            extraTracks: ` ${gap}px [freighter-line] ${itemTrack}`.repeat(filledRows - 1).trim(),
            marksOf(element, index) {
                const own = shape.marksOf?.(element, index);
                const line = Math.floor((index ?? 0) / columns) % rowCount;
                return line ? mergeMarks(own, { [CELL]: 'stacked', '--freighter-line': String(line) }) : own;
            },
        };
    },
};
const rows = { name: 'rows', needs: [conflicts], layouts: [layout$4] };

const NEIGHBOUR_SCALE = 0.82;
/** In px. Items of two sizes look wrong when they touch. */
const LEAST_GAP = 12;
/** The neighbours close up as they shrink, so every gap stays the same, in a move too. */
const effect = {
    name: 'scale',
    step: 1,
    poseOf({ distance, middle }, room) {
        if (!distance)
            return {};
        const gaps = Math.abs(distance);
        const ofNeighbours = Math.abs(middle) - room.length / 2 - gaps * room.spacing;
        const away = room.length / 2 + ofNeighbours * NEIGHBOUR_SCALE + gaps * Math.max(room.spacing, LEAST_GAP);
        return { middle: Math.sign(distance) * away, scale: NEIGHBOUR_SCALE };
    },
};
const scale = { name: 'scale', needs: [effects], layouts: [layoutFor(effect)] };

/** The place that lies this far along the present lap, from 0 to 1. */
function placeAt({ row, slot }, progress) {
    const first = slot - modulo(slot, row.course.total);
    const start = restingPlace(row, first);
    return start + progress * (restingPlace(row, first + row.course.lastPosition) - start);
}
function moveTo(carousel, progress) {
    const { row, options, motion } = carousel;
    if (!row.restsAnywhere)
        return carousel.movement.goTo(Math.round(progress * row.course.lastPosition) * row.itemsPerSlot, 'release');
    const timing = motion.kind === 'held' ? undefined : timingOf(options, 'release', true);
    carousel.movement.glideTo(placeAt(carousel, progress), 'release', timing);
}
/** Dragging the thumb moves the view with it, and a click beside it brings it there. */
function followThumb(carousel, scope, bar, thumb) {
    /** While it is pressed: how many px past the thumb's middle it is held. */
    let grip;
    let progress = 0;
    /** In px on the screen, along the axis: from an element's middle to the pointer, and the element's length. */
    function measure(element, { clientX, clientY }) {
        const { x, y } = carousel.row.axis;
        const { left, top, width, height } = element.getBoundingClientRect();
        return y ? [clientY - top - height / 2, height] : [x * (clientX - left - width / 2), width];
    }
    function aim(event) {
        const [offset, length] = measure(bar, event);
        const room = length - measure(thumb, event)[1];
        progress = clamp(0.5 + (offset - (grip ?? 0)) / room || 0, 0, 1);
    }
    function letGo(isMeant) {
        const wasPressed = grip !== undefined;
        grip = undefined;
        if (wasPressed && (isMeant || carousel.motion.kind === 'held'))
            moveTo(carousel, progress);
    }
    scope.listen(bar, 'pointerdown', (event) => {
        if (event.button !== 0 || !isOperable(carousel))
            return;
        const [offset, length] = measure(thumb, event);
        grip = Math.abs(offset) <= length / 2 ? offset : 0;
        aim(event);
        if (event.isTrusted)
            bar.setPointerCapture(event.pointerId);
    });
    scope.listen(bar, 'pointermove', (event) => {
        if (grip === undefined)
            return;
        aim(event);
        carousel.movement.holdAt(placeAt(carousel, progress));
    });
    scope.listen(bar, 'pointerup', () => letGo(true));
    // The browser has taken the pointer to scroll the page, or the bar has gone from under it.
    scope.listen(bar, 'lostpointercapture', () => letGo(false));
    scope.onEnd(() => letGo(false));
}

var page$2 = "[data-freighter-row~=scrollbar]:after{content:\"\"!important;grid-area:freighter-end / 1!important;padding-top:24px!important}";

var controls$1 = ".layer>[part=freighter-scrollbar]{place-self:end stretch;container-type:size;block-size:4px;margin-bottom:-24px;padding-block:12px 8px;background:linear-gradient(#8884 0 0) content-box;cursor:pointer;-webkit-user-select:none;user-select:none;touch-action:pan-y}.down>:is(.layer>[part=freighter-scrollbar]){place-self:stretch end;writing-mode:vertical-lr;direction:ltr;margin:4px 0;padding-block:8px;touch-action:pan-x}.down:not(.below)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part=freighter-dots],.down:not(.below)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part~=freighter-pause]{position:relative;inset-inline-end:16px}.layer:not(.down)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part=freighter-dots],.below:not(.down)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~button{position:relative;top:24px}[part=freighter-scrollbar-thumb]{block-size:100%;min-inline-size:24px;border-radius:2px;background:currentcolor}@media(forced-colors:active){[part=freighter-scrollbar-thumb]{outline:2px solid;outline-offset:-2px}}";

const hasTravel = ({ row }) => row.course.lastPosition > 0;
/** How far along the list a place is, from 0 to 1. Over the join of a ring it runs back. */
function progressAt({ row, slot }, place) {
    const { course, endShortfall, placeFor } = row;
    const { total, isRing, lastPosition, method } = course;
    // Judged by the current slot, since asking for the ends would measure items that are not displayed.
    const passed = place - (placeFor ? placeFor(slot) - slot : 0);
    const travel = lastPosition - (method === 'wrap-simple' ? 0 : endShortfall);
    const inLap = isRing ? modulo(passed + PLACE_TOLERANCE, total) : clamp(passed, 0, travel);
    return inLap > travel ? (total - inLap) / (total - travel) : inLap / travel || 0;
}
/** How much of the list is in view. Some room is always left for the thumb to move in. */
function shareInView({ row: { track, course }, view: [first] }) {
    const span = placeAfter(track, first, track.ahead - track.behind + track.spacing) - first;
    return span / Math.max(course.total, span + 0.5);
}
function translationAt(carousel, place) {
    const { x, y } = carousel.row.axis;
    const progress = progressAt(carousel, place);
    return `calc((100cqw - 100%)*${x * progress}) calc((100cqh - 100%)*${y * progress})`;
}
/** A bar under the row, or beside a vertical one, that shows the place and the share in view. */
const feature$3 = {
    precedence: 'late',
    styles: { page: page$2, controls: controls$1 },
    isUsed: (options) => options.scrollbar,
    start(carousel, scope) {
        // First, so that its styles can reach the other controls.
        const bar = carousel.controls.add('div', 'scrollbar', 'first');
        const thumb = addPart(bar, 'div', 'scrollbar-thumb');
        followThumb(carousel, scope, bar, thumb);
        let animation;
        let timing;
        let frame = 0;
        scope.onEnd(() => {
            cancelAnimationFrame(frame);
            bar.remove();
        });
        function placeThumb() {
            const { motion } = carousel;
            const isSameMove = 'timing' in motion && motion.timing === timing;
            const elapsed = isSameMove ? animation?.currentTime : 0;
            animation?.cancel();
            cancelAnimationFrame(frame);
            thumb.style.translate = translationAt(carousel, 'to' in motion ? motion.to : motion.place);
            // Nobody is told when a held view moves.
            if (motion.kind === 'held')
                frame = requestAnimationFrame(placeThumb);
            if (motion.kind !== 'sliding')
                return;
            timing = motion.timing;
            const translate = [translationAt(carousel, motion.from), thumb.style.translate];
            animation = thumb.animate({ translate }, { ...timing, fill: 'backwards' });
            if (elapsed)
                animation.currentTime = elapsed;
        }
        return {
            rowMarks: () => ({ [ROW]: when(hasTravel(carousel) && !carousel.row.axis.y, 'scrollbar') }),
            onChange({ view, motion }) {
                if (!view && !motion)
                    return;
                bar.toggleAttribute('hidden', !hasTravel(carousel));
                bar.toggleAttribute('inert', !carousel.options.scrollable);
                thumb.style.inlineSize = `${shareInView(carousel) * 100}%`;
                placeThumb();
            },
        };
    },
};
const scrollbar = { name: 'scrollbar', features: [feature$3] };

function isUnder({ clientX, clientY }, element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}
/** A click on a slice of an item brings it into view. Slices are inert, so it is the row that is clicked. */
const feature$2 = {
    isUsed: (options) => options.scrollable,
    start(carousel, scope) {
        scope.listen(carousel.container, 'click', (event) => {
            const { contents, controls, placed } = carousel;
            const path = event.composedPath();
            const isOnRow = path.includes(contents.rowElement) && !path.includes(controls.layer);
            if (!event.detail || !isOnRow || itemOf(carousel, event) || !isOperable(carousel))
                return;
            const slice = placed.find(({ isVisible, element }) => !isVisible && isUnder(event, element));
            // The rest of a slice is cut off, but its box still reaches there.
            if (!slice || !isUnder(event, controls.layer))
                return;
            swallow(event);
            reveal(carousel, indexOfSlice(carousel, slice), 'visitor');
        });
    },
};
const sliceClicks = { name: 'sliceClicks', features: [feature$2] };

var styles$1 = "[data-freighter-cell~=unplaced]{transition-property:none!important}[data-freighter-cell~=item][data-freighter-cell~=spanning]{grid-row-end:span var(--freighter-span)!important}[data-freighter-cell~=item][data-freighter-cell~=shared-rows][data-freighter-cell~=spanning]{margin-block:0!important;min-height:0!important}[data-freighter-cell~=item][data-freighter-cell~=shared-rows][data-freighter-cell~=spanning][data-freighter-cell~=even]{margin-left:calc((100% - var(--freighter-width)) * (1 - var(--freighter-direction)) / 2)!important;margin-right:calc((100% - var(--freighter-width)) * (1 + var(--freighter-direction)) / 2)!important}[data-freighter-cell~=item][data-freighter-cell~=own-rows]{grid-template-rows:none!important}[data-freighter-cell~=item][data-freighter-cell~=own-columns]{grid-template-columns:var(--freighter-columns)!important}[data-freighter-cell~=item][data-freighter-cell~=subgrid]{gap:var(--freighter-gaps)!important}";

/** Computed style lists a subgrid's lines, each in brackets. */
const trackCountIn = (template) => template.startsWith('subgrid') ? Math.max(1, template.split('[').length - 2) : 0;
function cardOf(item, row) {
    const style = getComputedStyle(item);
    const rows = trackCountIn(style.gridTemplateRows);
    const columns = trackCountIn(style.gridTemplateColumns);
    if (!rows && !columns)
        return undefined;
    const gapOf = (name, isShared) => isShared && style[name] === 'normal' ? row[name] : style[name];
    const widths = row.gridTemplateColumns.match(/[\d.]+(?=px)/g) ?? [];
    const tracks = widths.slice(0, columns).map((width) => `minmax(0,${width}fr)`);
    return {
        rows,
        columns: when(columns > 0, tracks.join(' ') || 'none'),
        gaps: `${gapOf('rowGap', rows)} ${gapOf('columnGap', columns)}`,
    };
}
/** Reads the first cards as the page places them, and puts our marks back. */
function readCards({ rowElement, items }) {
    const sample = items.slice(0, SHORT_LIST);
    const restorers = [
        setForNow(rowElement, PROBE, 'whole'),
        setForNow(rowElement, ROW),
        ...sample.map((item) => setForNow(item, CELL, 'unplaced')),
    ];
    const rowStyle = getComputedStyle(rowElement);
    const cards = sample.map((item) => cardOf(item, rowStyle));
    for (const restore of restorers)
        restore();
    return cards;
}
/** All cards share one cell, so the row gives that cell as many tracks as a card has parts. */
const layout$3 = {
    styles: { page: styles$1 },
    refineShape(shape, { container, contents, options }) {
        const cards = withSubgrid.has(container) ? readCards(contents) : [];
        const model = cards.findLast(Boolean);
        if (!model)
            return shape;
        const { lengthAt, ahead } = shape.track;
        const modelLength = lengthAt(cards.lastIndexOf(model));
        const hasGivenHeight = options.adaptiveHeight || options.hasExactHeight || options.resizingMethod === 'stretch-scale';
        // A card that is alone in the view has nothing to line up with.
        const sharedRows = hasGivenHeight || options.vertical || modelLength * 1.5 > ahead ? 0 : model.rows;
        function marksAt(index) {
            const card = index < cards.length ? cards[index] : model;
            const isShared = sharedRows > 0 && card?.rows === sharedRows && isNear$1(lengthAt(index), modelLength, 2);
            return {
                [CELL]: words(when(Boolean(card), 'subgrid'), when(sharedRows > 0, 'spanning'), isShared ? 'shared-rows' : when(Boolean(card?.rows), 'own-rows'), when(Boolean(card?.columns), 'own-columns')),
                '--freighter-span': `${isShared ? sharedRows : sharedRows + 1}`,
                '--freighter-columns': card?.columns,
                '--freighter-gaps': card?.gaps,
            };
        }
        return {
            ...shape,
            // Any other item also spans the last track, which takes what it needs beyond the cards.
            itemTrack: sharedRows ? `${'auto '.repeat(sharedRows)}minmax(0,1fr)` : shape.itemTrack,
            marksOf: (element, index) => mergeMarks(shape.marksOf?.(element, index), index === undefined ? undefined : marksAt(index)),
        };
    },
};
const subgrid = { name: 'subgrid', layouts: [layout$3] };

/** In ms. Each look after the first waits twice as long. */
const FIRST_WAIT = 100;
const isTransparent = (element) => getComputedStyle(element).opacity === '0';
/** Follows the page's fading and sliding of a row, where that does not carry the controls along. */
class Fading {
    /** `onChange` asks for another reading. */
    constructor(container, onChange) {
        this.container = container;
        this.onChange = onChange;
        /** As last read: whether the controls would show, or take clicks, over a row that cannot be seen. */
        this.isUnseen = false;
    }
    /** `mount` is where the controls stand in the page. */
    read(rowElement, mount) {
        const deciding = this.elementsThatDecide(rowElement, mount);
        this.isUnseen = deciding.some(isTransparent);
        for (const animation of deciding.flatMap((element) => element.getAnimations()))
            for (const type of ['finish', 'cancel'])
                animation.addEventListener(type, this.onChange);
        this.stop();
        if (this.isUnseen)
            this.watchForFadeIn(rowElement, deciding);
    }
    stop() {
        this.watching?.abort();
    }
    /**
     * Nothing tells of a fade that a script starts with `animate()`. It mostly answers the row's coming on screen, or
     * something that the visitor does. So the row is looked at after those, ever more seldom, and never off screen.
     */
    watchForFadeIn(rowElement, deciding) {
        const { signal } = (this.watching = new AbortController());
        let isOnScreen = false;
        let timer;
        const lookAfter = (wait) => {
            clearTimeout(timer);
            if (!isOnScreen)
                return;
            timer = setTimeout(() => (deciding.some(isTransparent) ? lookAfter(2 * wait) : this.onChange()), wait);
        };
        const lookSoon = () => lookAfter(FIRST_WAIT);
        const hear = (entries) => {
            isOnScreen = Boolean(entries.at(-1)?.isIntersecting);
            lookSoon();
        };
        onScreen.add(rowElement, hear);
        for (const type of ['pointerover', 'pointerup', 'keydown', 'scroll'])
            listen(rowElement.ownerDocument, type, lookSoon, { capture: true, signal });
        onAbort(signal, () => {
            onScreen.remove(rowElement, hear);
            clearTimeout(timer);
        });
    }
    elementsThatDecide(rowElement, mount) {
        // Tabs that cross-fade turn the pointer off in the unseen one, and the controls would turn it on again.
        if (getComputedStyle(this.container).pointerEvents === 'none')
            return [rowElement, ...ancestorsOf(rowElement)];
        if (rowElement.shadowRoot?.contains(mount))
            return [];
        const aboveControls = ancestorsOf(mount);
        return [rowElement, ...ancestorsOf(rowElement)].filter((element) => !aboveControls.includes(element));
    }
}

var page$1 = "[data-freighter-scroller]{position:relative}";

/** Makes a box positioned, so that it moves and clips the controls as it does the items. */
const SCROLLER = 'data-freighter-scroller';
/** The boxes around `element` that would neither move nor clip it, because they are not positioned. Nearest first. */
function looseBoxesAround(element) {
    const boxes = [];
    for (const ancestor of ancestorsOf(element)) {
        const { position, overflowY } = getComputedStyle(ancestor);
        const isPositioned = position !== 'static' && !ancestor.hasAttribute(SCROLLER);
        if (isPositioned || ancestor.localName === 'body')
            break;
        if (overflowY !== 'visible' && isHtmlElement(ancestor))
            boxes.push(ancestor);
    }
    return boxes;
}
/** A box that scrolls, or an accordion. Most that hide their overflow only hold floats, and are best left alone. */
function mayCutOff(box, rowElement) {
    const { overflowY, maxHeight } = getComputedStyle(box);
    return /auto|scroll/.test(overflowY) || maxHeight !== 'none' || box.offsetHeight < rowElement.offsetHeight;
}

function createFollower(container, mount, onRowChange) {
    const fading = new Fading(container, onRowChange);
    const mark = createMarker();
    let scroller;
    return {
        get isUnseen() {
            return fading.isUnseen;
        },
        readBoxes(rowElement, apart) {
            this.looseBoxes = apart ? looseBoxesAround(apart) : [];
            scroller = this.looseBoxes.find((box) => mayCutOff(box, rowElement));
        },
        markBoxes: () => mark(scroller ? [[scroller, { [SCROLLER]: '' }]] : []),
        readFading: (rowElement) => fading.read(rowElement, mount),
        stopWatching: () => fading.stop(),
        release: () => mark(),
    };
}
const feature$1 = {
    styles: { page: page$1 },
    start: ({ container, controls }) => controls.followRowWith((...given) => createFollower(container, ...given)),
};
const surroundings = { name: 'surroundings', features: [feature$1] };

var styles = "[data-freighter-cell~=low-picture] :is(img,video),[data-freighter-cell~=low-picture]:is(img,video){min-height:0!important;max-height:var(--freighter-picture-height)!important}[data-freighter-cell~=whole-picture] :is(img,video),[data-freighter-cell~=whole-picture]:is(img,video){object-fit:contain!important}[data-freighter-cell~=low-frame][data-freighter-cell~=paged][data-freighter-cell~=item]{box-sizing:border-box!important;min-height:var(--freighter-height)!important;max-height:var(--freighter-height)!important;overflow:clip!important}";

const CAPTION = 'figcaption,[class*=caption]';
/** A picture no higher than this, in px, is a logo or an icon, which cannot spare any of its size. */
const LOGO_HEIGHT = 100;
const limitsOf = new WeakMap();
const isLifted = (element) => getComputedStyle(element).position === 'absolute';
/** Whether a part, or anything round it in the item, is taken out of the flow. */
const isLiftedIn = (item, part) => part !== null && part !== item && (isLifted(part) || isLiftedIn(item, part.parentElement));
/** Words that are laid over the picture, as for hover, leave it a picture. A picture that is laid behind words does not. */
function framedIn({ element }, placeOf) {
    const pictures = allFrom(element, PICTURE).map(placeOf);
    const [main] = pictures.sort((one, other) => heightOf(other) - heightOf(one));
    if (!main)
        return undefined;
    const beyond = (part) => {
        const { top, bottom } = placeOf(part);
        const isInFlow = part.offsetHeight > 1 && !isLifted(part);
        return isInFlow ? Math.max(0, main.top - top) + Math.max(0, bottom - main.bottom) : 0;
    };
    if (pictures.some((other) => beyond(other.element) > 1))
        return undefined;
    const isBackdrop = isLiftedIn(element, main.element);
    let captionHeight = 0;
    const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const { textContent, parentElement } = texts.currentNode;
        if (!parentElement || !textContent?.trim())
            continue;
        const caption = parentElement.closest(CAPTION);
        const isCaption = caption && element.contains(caption) && !caption.contains(main.element);
        if (isCaption)
            captionHeight = Math.max(captionHeight, beyond(caption));
        else if (parentElement.contains(main.element) || beyond(parentElement) > 1)
            return undefined;
        else if (isBackdrop && parentElement.offsetHeight > 1 && !isLiftedIn(element, parentElement))
            return undefined;
    }
    return { picture: main.element, pictureHeight: heightOf(main), captionHeight };
}
/** One that is missing or still on its way says nothing of the row's height. */
const lacksSize = ({ picture, pictureHeight }) => {
    const { complete, naturalWidth } = picture;
    return !pictureHeight || (complete && !naturalWidth && pictureHeight < LOGO_HEIGHT);
};
function revisePlaces({ contents, places, placeOf }) {
    const framed = new Map(places.map((place) => [place, framedIn(place, placeOf)]));
    const firstLine = firstLineOf(places);
    const framedFirst = firstLine.flatMap((place) => framed.get(place) ?? []);
    if (framedFirst.some(lacksSize))
        return places;
    const lineHeight = Math.max(...firstLine.map(heightOf));
    const room = framedFirst.length < firstLine.length
        ? lineHeight
        : Math.max(...framedFirst.map(({ pictureHeight, captionHeight }) => pictureHeight + captionHeight));
    function limitOf(place) {
        const item = framed.get(place);
        if (!item || firstLine.includes(place))
            return undefined;
        const { picture, pictureHeight, captionHeight } = item;
        if (pictureHeight && pictureHeight <= LOGO_HEIGHT)
            return undefined;
        // Under a very long caption, the row grows after all.
        const most = Math.max(room - captionHeight, room / 2);
        const hasRatio = [place.element, picture.parentElement ?? picture].some((box) => {
            const { aspectRatio, paddingTop, paddingBottom } = getComputedStyle(box);
            return aspectRatio !== 'auto' || pixels(paddingTop) + pixels(paddingBottom) > room;
        });
        const isSizedByFrame = hasRatio || isLiftedIn(place.element, picture);
        const isFrameTall = isSizedByFrame && !captionHeight && heightOf(place) > lineHeight;
        return {
            picture: most,
            item: isFrameTall ? lineHeight : undefined,
            isCropped: getComputedStyle(picture).objectFit === 'cover',
        };
    }
    const measured = places.map(limitOf);
    const isAllPictures = places.every((place) => framed.get(place));
    const usual = isAllPictures ? measured.at(-1) : undefined;
    limitsOf.set(contents, { measured, usual, widths: places.map(widthOf) });
    return places.map((place, index) => measured[index] ? { ...place, bottom: Math.min(place.bottom, place.top + lineHeight) } : place);
}
/** `scale` is how much wider than in the page's grid the items are. */
function marksFor({ picture, item, isCropped }, scale) {
    return {
        [CELL]: words('low-picture', when(!isCropped, 'whole-picture'), when(Boolean(item), 'low-frame')),
        '--freighter-picture-height': `${picture * scale}px`,
        '--freighter-height': item ? `${item * scale}px` : '0px',
    };
}
/** The row does not grow for an item that is only a picture. That one is cropped where the page crops, and else smaller. */
const layout$2 = {
    styles: { page: styles },
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    revisePlaces,
    refineShape(shape, { contents, options }) {
        const limits = limitsOf.get(asMeasured(contents));
        if (!limits || options.adaptiveHeight || options.isGiven.has('itemHeight'))
            return shape;
        const { measured, usual, widths } = limits;
        const { lengthAt } = shape.track;
        // Items of unequal widths keep them.
        const scale = widths.every((_, slot) => lengthAt(slot) === lengthAt(0))
            ? lengthAt(0) / widths[0]
            : 1;
        return {
            ...shape,
            marksOf(element, index) {
                const own = shape.marksOf?.(element, index);
                if (index === undefined)
                    return own;
                const limit = index < measured.length ? measured[index] : usual;
                return limit ? mergeMarks(own, marksFor(limit, scale)) : own;
            },
        };
    },
};
const tallPictures = { name: 'tallPictures', needs: [page$4], layouts: [layout$2] };

/** Looked up each time, since either carousel may come first or be replaced. */
function namedBy({ container, options }) {
    return options.thumbnailsFor ? carousels.get(lookUp(container, options.thumbnailsFor)) : undefined;
}
/** Makes an item current, by the shorter way round a belt. */
function bringToMiddle(carousel, index, cause) {
    const { method, total } = carousel.row.course;
    const ahead = index - carousel.position;
    if (method === 'wrap-simple')
        carousel.movement.stepBy(ahead - total * Math.round(ahead / total), cause);
    else
        carousel.movement.goTo(index, cause);
}
/** Its items select, and follow, another carousel's. */
const feature = {
    isUsed: (options) => options.thumbnailsFor !== '',
    start(carousel, scope) {
        const { container } = carousel;
        const mark = scope.createMarker();
        let followed;
        let hasFoundMain = false;
        function warnThatIt(problem) {
            const asked = `data-thumbnails-for="${carousel.options.thumbnailsFor}"`;
            warn(container, `${asked} ${problem}. Using it as an ordinary carousel.`);
        }
        function mainCarousel() {
            const main = namedBy(carousel);
            if (!main)
                return hasFoundMain || !carousel.isReady ? undefined : warnThatIt('names no carousel');
            hasFoundMain = true;
            // Of two that name each other, the first stays the main one.
            if (namedBy(main) === carousel && main.id >= carousel.id)
                return warnThatIt('names a carousel that names this one');
            return main.isReady ? main : undefined;
        }
        function follow() {
            const index = mainCarousel()?.position ?? -1;
            const current = carousel.items[index];
            // A screen reader meets a linked thumbnail at its link.
            const marked = current ? [current, ...all(current, 'a[href],button')] : [];
            mark(marked.map((element) => [element, { 'aria-current': 'true' }]));
            if (current === followed)
                return;
            const cause = followed ? 'automatic' : 'jump';
            followed = current;
            if (!current)
                return;
            if (carousel.options.center)
                bringToMiddle(carousel, index, cause);
            else if (!carousel.shown.includes(current))
                reveal(carousel, index, cause);
        }
        for (const type of ['freighter:init', 'freighter:change', 'freighter:destroy'])
            scope.listen(rootOf(container), type, follow);
        scope.listen(container, 'click', (event) => {
            const item = itemOf(carousel, event);
            const main = mainCarousel();
            if (!item || !main)
                return;
            event.preventDefault();
            main.movement.goTo(carousel.items.indexOf(item), 'visitor');
        });
        return {
            onChange({ options, items, page }) {
                if (options || items || page)
                    follow();
            },
        };
    },
};
const tabStops = pressableItems(feature.isUsed, (_, item) => !item.querySelector(PRESSABLE));
const thumbnails = { name: 'thumbnails', features: [tabStops, feature] };

/** In a stack, and for a lead card, the slot is the whole line. Else what is more than the least gap belongs to the slot before it. */
function stancesOf({ places, start, spacing, count }) {
    const gaps = places.map((place, index) => gapAfter(place, places[index + 1]));
    const isStack = count === 1 && gaps.every((gap) => gap === undefined);
    const lineLength = Math.max(...places.map(({ end }) => end)) - start;
    return places.map((place, index) => {
        const width = widthOf(place);
        const gap = gaps[index];
        return isStack || (count === 1 && index === 0 && gap === undefined)
            ? { slotLength: lineLength, width, indent: place.start - start }
            : { slotLength: width + (gap ?? spacing) - spacing, width, indent: 0 };
    });
}
const layout$1 = {
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    sizeItems(look, setting, space, spacing) {
        const stances = stancesOf(look);
        const slotLengthOf = (item) => repeated(stances, setting.contents.items.indexOf(item)).slotLength;
        return {
            shape: unevenShape(setting, space, { spacing, widthOf: slotLengthOf }),
            widthMarksAt(index) {
                const { width, indent } = repeated(stances, index);
                return { '--freighter-width': `${width}px`, '--freighter-indent': `${indent}px` };
            },
        };
    },
};
const unevenGrids = { name: 'unevenGrids', needs: [page$4, ownWidths], layouts: [layout$1] };

var controls = ".down [part~=freighter-previous]{place-self:start center}.down [part~=freighter-next]{place-self:end center}.down [part=freighter-dots]{flex-direction:column;place-self:center end;margin:4px}.down:not(.below)>[part=freighter-dots]{--backing: var(--freighter-button-background, #fffffff0);border-radius:99px;color:var(--freighter-button-color, #1b1f27);background-image:var(--freighter-dot-color, linear-gradient(var(--backing), var(--backing)))}@media(forced-colors:active){.down:not(.below)>[part=freighter-dots]{background:Canvas}}.down:not(.below)>.beside-dots{margin-inline-end:max(36px,var(--freighter-dot-size, 0px) + 22px)}.layer.down.crowded{grid-template:100% / minmax(0,1fr)}.layer.down.crowded>:is(button,[part=freighter-dots])[part]{grid-column:auto;flex-direction:row;place-self:center;margin:4px}.layer.down.crowded.narrow{grid-template:auto minmax(0,1fr) auto auto / 100%}.layer.down.crowded.narrow>*{grid-area:1 / 1 / -1}.layer.down.crowded.narrow>[part~=freighter-previous][part]{grid-area:1 / 1}.layer.down.crowded.narrow>[part=freighter-dots][part]{grid-area:2 / 1;flex-direction:column}.layer.down.crowded.narrow>[part~=freighter-pause][part]{grid-area:3 / 1}.layer.down.crowded.narrow>[part~=freighter-next][part]{grid-area:4 / 1}";

var page = "[data-freighter-cell~=down]{inset:var(--freighter-place) auto auto!important;justify-self:center!important}";

/** The view is as high as its items, so the grid does the sizing: one item's track, the others', and the gaps. */
const layout = {
    styles: { page, controls },
    isUsed: (options) => options.vertical,
    createShape({ options, box, contents }, { gutter, reserve, bleeds }) {
        const { numItemsVisible: count, itemSpacing: spacing, resizingMethod, itemWidth } = options;
        const { least, itemTrack, rowMarks, itemMarks } = itemHeightOf(options, contents.items.length);
        const lead = gutter + reserve;
        const others = count - 1;
        const gaps = others * spacing + 2 * lead;
        const height = Math.max(1, (box.viewHeight - gaps) / count);
        const pitch = height + spacing;
        const width = fillsWidth(resizingMethod) || itemWidth === 'auto' ? '100%' : `${itemWidth}px`;
        const showsSlices = bleeds || count % 1 !== 0;
        return fitted({
            ...viewOfEvenItems(count, contents.items.length),
            track: { lengthAt: () => height, spacing, behind: reserve, ahead: others * pitch + height + reserve },
            axis: { x: 0, y: 1, arrowKeys: ['ArrowUp', 'ArrowDown'] },
            plan: planSlide,
            itemsPerSlot: 1,
            lead,
            // In px, since WebKit ignores a percentage in `top` where the grid takes its height from its items.
            cssOffset: (offset) => `${offset + lead}px`,
            itemTrack,
            extraTracks: `minmax(${others * least}px,${others}fr) ${gaps}px`,
            rowMarks: { ...rowMarks, [ROW]: 'down', '--freighter-width': width },
            itemMarks: mergeMarks({ [CELL]: 'even down' }, itemMarks),
            showsSlices,
            isClipped: true,
            clipsItems: gutter > 0 || (box.isPadded && !showsSlices),
        });
    },
};
const vertical = { name: 'vertical', needs: [conflicts], layouts: [layout] };

// Says what is wrong with a bad value.
const LONGEST_QUOTED = 200;
function complaintOf(key, { text, source, condition }) {
    const use = `is not valid. Use ${allowedFor(key)}.`;
    if (condition)
        return `${source} ${use} End with -from-600, -from-tablet or -from-desktop.`;
    const varies = key === 'isOn' || (kindOf(key).canVary && text.includes(':'));
    const hint = varies ? ' Write breakpoints as "VALUE 600:VALUE tablet:VALUE".' : '';
    return `${source}="${text.slice(0, LONGEST_QUOTED)}" ${use}${hint}`;
}

// Points out names that are nearly an option's.
/** Our other long attributes that are one slip from an option's name. */
const NO_OPTIONS = ['row', 'made'];
let spellings;
/** Made on demand, since options that are spelled as in the manual start without it. */
const keysBySpelling = () => (spellings ??= new Map([...KEYS_BY_NAME].flatMap(([name, key]) => [name, key].map((spelling) => [squash(spelling), key]))));
/** Whether one letter added, dropped, changed or swapped with the next turns one word into the other. */
function isOneSlipApart(typed, word) {
    if (Math.abs(typed.length - word.length) > 1)
        return false;
    let same = 0;
    while (same < word.length && typed[same] === word[same])
        same++;
    const [rest, wanted] = [typed.slice(same), word.slice(same)];
    return ([rest, rest.slice(1)].some((tail) => tail === wanted || tail === wanted.slice(1)) ||
        `${rest[1]}${rest[0]}${rest.slice(2)}` === wanted);
}
/** Short words one slip from ours, such as `item` or `star`, are usually someone else's. */
const SHORTEST_WITH_SLIPS = 8;
/** The option that a name nearly spells. `isOurs` when the name is surely addressed to us. */
function keyMeant(name, isOurs) {
    const typed = squash(name);
    const isNear = ([word]) => (isOurs || word.length >= SHORTEST_WITH_SLIPS) && isOneSlipApart(typed, word);
    return keysBySpelling().get(typed) ?? [...keysBySpelling()].find(isNear)?.[1];
}
/** Points out a name that is no option. */
function warnOfName(element, typed, meant) {
    warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
}
/** Tells the author of what could not be read, unless it may be someone else's. */
const WORDING = {
    complaintOf,
    onClass(element, modifier) {
        const [meant] = splitModifier(modifier, (name) => keyMeant(name, true));
        if (meant)
            warnOfName(element, CLASS_PREFIX + modifier, CLASS_PREFIX + nameOf(meant));
    },
    onAttribute(element, prefix, name) {
        const meant = NO_OPTIONS.includes(name) ? undefined : keyMeant(name, prefix === LONG_PREFIX);
        if (meant)
            warnOfName(element, prefix + name, prefix + nameOf(meant));
    },
    onKey: (element, name) => warnOfName(element, name, keyMeant(name, true)),
    onJson: (element, text, error) => warn(element, `${MAIN_ATTRIBUTE}="${text}" is not valid JSON. ${String(error)}`),
};

const warnings = { name: 'warnings', wording: WORDING };

const PLUGINS = [accessibility, adaptiveHeight$1, arrows, authorControls, autoplay, bleed, buttonLook, buttonPlace, buttonStyles, cards, center, conflicts, copies, coverflow, customEffect, diagnosis, dots, dotsLook, dotsPlace, effects, entrance, fade, focusTraps, fractions, freeScroll, hash, input, itemInterval, keyboardFocus, languages, layers, lightbox, load, marquee, masonry, media, neighbours, nested, ownWidths, page$4, peek, persist, pointing, reveals, rows, scale, scrollbar, sizing, sliceClicks, slices, subgrid, surroundings, tallPictures, thumbnails, unclipped, unevenGrids, vertical, warnings];

/** With more changed elements than this, one search of the root is quicker than one of each. */
const MANY = 50;
const isStylesheet = (node) => isElement(node) && /^(link|style)$/.test(node.localName);
function sortRecords(records) {
    const changes = {
        added: new Set(),
        altered: new Set(),
        attributes: new Set(),
        besideEdits: new Set(),
        hasRemovals: false,
        hasLostStylesheet: false,
    };
    for (const record of records) {
        if (record.attributeName) {
            changes.altered.add(record.target);
            changes.attributes.add(record.attributeName);
            continue;
        }
        changes.besideEdits.add(record.previousSibling);
        for (const node of record.addedNodes)
            if (isElement(node))
                changes.added.add(node);
        for (const node of record.removedNodes) {
            changes.hasRemovals = true;
            changes.hasLostStylesheet ||= isStylesheet(node);
        }
    }
    return changes;
}
/** The elements that match `selector`, among `elements` themselves. */
function findAmong(root, selector, elements) {
    if (elements.size > MANY)
        return all(root, selector).filter((element) => elements.has(element));
    return [...elements].filter((element) => element.matches(selector));
}
/** The elements that match `selector`, anywhere in `subtrees`. */
function findWithin(root, selector, subtrees) {
    if (subtrees.size <= MANY)
        return [...subtrees].flatMap((subtree) => allFrom(subtree, selector));
    const isWithin = (element) => element !== null && (subtrees.has(element) || isWithin(element.parentElement));
    return all(root, selector).filter(isWithin);
}

/** A shared symbol, so that of two builds on one page only the first starts a container. */
const RUNNING = Symbol.for(ASKING);
/** Whether the element itself says that it is off at every width. */
function isSwitchedOff(element) {
    const text = unquote(rejoined(element, MAIN_ATTRIBUTE));
    if (boolean.parse(text) === false)
        return true;
    const modifiers = modifiersOf(element);
    return modifiers.includes('off') && ![text, ...modifiers].some(switchesByWidth);
}
const isAskedFor = (element, rules) => (rules.length > 0 || element.matches(ASKING)) &&
    isHtmlElement(element) &&
    !element.matches('script,template') &&
    !isSwitchedOff(element);

/** Otherwise a loaded rule could have any part of the page load something, its own carousel included, without end. */
function mayReach(rule, element) {
    const isAllowed = !isInLoadedContent(rule) || isInLoadedContent(element);
    if (!isAllowed)
        warn(rule, 'a rule in loaded content reaches only loaded content.');
    return isAllowed;
}

const RULE_ATTRIBUTE = 'data-freighter-for';
const RULE = `:is(script,template)[${RULE_ATTRIBUTE}]`;
function readRules(root, onBadSelector) {
    const rules = new Map();
    for (const rule of all(root, RULE)) {
        if (rule.closest(COPY))
            continue;
        const text = unquote(rule.getAttribute(RULE_ATTRIBUTE));
        try {
            if (text)
                rules.set(rule, selector.parse(text));
        }
        catch {
            onBadSelector?.(rule, text);
        }
    }
    return rules;
}
const rulesFor = (rules, element) => [...rules].filter(([, chosen]) => element.matches(chosen)).map(([rule]) => rule);

/** Carousels that the page asked for, which stop when it no longer does. Those made by script only leave. */
const asked = new WeakSet();
/** Those that have been in the page. One made by script may still be on its way in. */
const arrived = new WeakSet();
/** Containers whose carousel was destroyed in place. They stay as they are until they are asked for afresh. */
const dismissed = new WeakSet();
/** Containers that left with their shadow root, whose own observer will not hear of their return. */
const stranded = new Set();
function startCarousel(container) {
    const engine = launch(container);
    if (container.isConnected)
        arrived.add(engine);
    container[RUNNING] = true;
    onAbort(engine.signal, () => {
        delete container[RUNNING];
        dismissed.add(container);
    });
    return engine;
}
function stopCarousel(engine) {
    engine.destroy();
    dismissed.delete(engine.container);
}
/** Once a long list has filled its view, the rest can wait for the list's end. */
function wantsParsedItems({ isReady, items, options, detail, container }) {
    const canWait = items.length > LONG_LIST && items.length > options.start + detail.visible;
    return !isReady && (!canWait || isParsedPast(container));
}
/** Starts, stops or updates one element's carousel, as the page now asks. `rules` is absent where nothing is to start. */
function review(element, rules, occasion) {
    const selecting = rules ? rulesFor(rules, element).filter((rule) => mayReach(rule, element)) : [];
    const isWanted = rules !== undefined && isAskedFor(element, selecting);
    if (!isWanted)
        dismissed.delete(element);
    else if (!(RUNNING in element) && !dismissed.has(element))
        startCarousel(element);
    const engine = engines.get(element);
    if (!engine)
        return;
    if (!isWanted && asked.has(engine))
        return stopCarousel(engine);
    if (isWanted)
        asked.add(engine);
    arrived.add(engine);
    const { settings, tracker } = engine;
    const hasSameRules = selecting.length === settings.rules.length && selecting.every((rule) => settings.rules.includes(rule));
    settings.rules = selecting;
    if (occasion === 'placed' || !hasSameRules)
        tracker.note('everything');
    else if (occasion === 'poll' && wantsParsedItems(engine))
        tracker.note('list');
}
function stopThoseThatLeft() {
    for (const engine of engines.values()) {
        const { container } = engine;
        if (container.isConnected || !arrived.has(engine))
            continue;
        stopCarousel(engine);
        if (rootOf(container) instanceof ShadowRoot)
            stranded.add(new WeakRef(container));
    }
}
/** The stranded containers that are in the page again. Each is given once. */
const takeReturned = () => [...stranded].flatMap((reference) => {
    const container = reference.deref();
    if (container?.isConnected === false)
        return [];
    stranded.delete(reference);
    return container ?? [];
});

const widths = new WeakMap();
/** A media query can hide an item, or a container, without changing a row's size. One listener serves all. */
function noteResize({ currentTarget }) {
    const view = currentTarget;
    const { innerWidth } = view;
    const staleness = innerWidth === widths.get(view) ? 'hiding' : 'width';
    widths.set(view, innerWidth);
    for (const { tracker } of engines.values())
        tracker.note(staleness);
}
const watchWindowSize = (view) => view.addEventListener('resize', noteResize);

const WATCHED_ATTRIBUTES = [MAIN_ATTRIBUTE, RULE_ATTRIBUTE, 'class', 'id', ...OPTION_ATTRIBUTES];
const watchers = new WeakMap();
/** The same, to go through. A shadow root that has left the page must still be freed. */
const everyWatcher = new Set();
function warnOfSelector(rule, text) {
    warn(rule, `${RULE_ATTRIBUTE}="${text}" is not valid. Use a valid CSS selector.`);
}
function noteRestyling() {
    for (const { tracker } of engines.values())
        tracker.note('styles');
}
function noteFieldChange() {
    for (const { tracker } of engines.values())
        tracker.noteSurroundings(false);
}
/** Follows one document or shadow root, and starts and stops its carousels. */
class Watcher {
    constructor(root) {
        this.root = root;
        this.observer = new MutationObserver((records) => this.handle(records));
        this.pageFeatures = [];
        this.featureAttributes = [];
        /** Selects what may be, or ask for, a carousel or a control. */
        this.candidates = '';
        this.seesNodes = false;
        this.followPlugins();
        this.pollWhileParsing();
        if (!this.seesNodes)
            listen(document, 'DOMContentLoaded', () => this.catchUp());
        // A late stylesheet or a `:checked` selector can hide items with no change to the page's nodes.
        const noteStylesheet = ({ target }) => {
            if (isStylesheet(target))
                noteRestyling();
        };
        listen(root, 'load', noteStylesheet, { capture: true });
        listen(root, 'change', noteFieldChange);
        watchWindowSize(windowOf$1(root));
    }
    /** Starts the page features that are new. */
    followPlugins() {
        const before = this.pageFeatures;
        this.pageFeatures = [
            ...installed.plugins.flatMap(({ pageFeatures }) => pageFeatures ?? []),
            ...requestsByAttribute(),
        ];
        this.featureAttributes = this.pageFeatures.flatMap(({ attributes }) => attributes ?? []);
        this.callFeatures((feature) => before.includes(feature) || feature.watch?.(this.root));
        // Once the page is parsed, `catchUp` has more to do than this.
        this.observe(before.length ? this.seesNodes : isParsed());
        this.scanAll('poll');
    }
    /** Whether it starts what the page asks for. */
    setStarting(isStarting) {
        this.rules = isStarting ? new Map() : undefined;
        this.scanAll('placed');
    }
    /** Handles the changes that have not been delivered yet. */
    catchUp() {
        this.handle(this.observer.takeRecords());
        if (this.seesNodes)
            return flush();
        this.observe(isParsed());
        this.scanAll('poll');
        flush();
        if (this.seesNodes)
            for (const engine of engines.values())
                engine.report();
    }
    scanAll(occasion) {
        const { root } = this;
        this.rules &&= readRules(root, warnOfSelector);
        const featureSelectors = this.pageFeatures.flatMap(({ selector }) => selector ?? []);
        this.candidates = [
            ASKING,
            RULE,
            `[${LIVE}]`,
            ...featureSelectors,
            ...(this.rules?.values() ?? []),
        ].join();
        for (const element of all(root, TRACES))
            if (!isLive(element))
                this.visit(element, occasion);
        for (const element of all(root, this.candidates))
            this.visit(element, occasion);
        this.reviewWaiting();
        stopThoseThatLeft();
        this.callFeatures(({ onPageChange }) => onPageChange?.());
    }
    visit(element, occasion) {
        const copy = element.closest(COPY);
        if (copy && isLive(copy))
            return;
        scrub(element);
        if (!this.root.contains(element))
            return;
        this.callFeatures(({ selector, meet }) => selector && element.matches(selector) && meet?.(element));
        review(element, this.rules, occasion);
    }
    /** A carousel that waits to start has no mark yet, so no search finds it once the page has stopped asking for it. */
    reviewWaiting() {
        for (const { isNew, container } of engines.values())
            if (isNew && this.root.contains(container) && !container.matches(this.candidates))
                review(container, this.rules, 'attribute');
    }
    handle(records) {
        if (!records.length)
            return;
        const { root, candidates } = this;
        const changes = sortRecords(records);
        for (const { attributeName, target } of records)
            if (attributeName === MAIN_ATTRIBUTE)
                dismissed.delete(target);
        if (changes.hasLostStylesheet)
            noteRestyling();
        for (const container of takeReturned())
            watchers.get(rootOf(container))?.scanAll('placed');
        const placed = findWithin(root, `${candidates},${TRACES}`, changes.added);
        // A rule's selector may depend on an ancestor's class.
        const altered = (this.rules?.size ? findWithin : findAmong)(root, candidates, changes.altered);
        if (this.haveRulesChanged([...placed, ...altered.filter((element) => changes.altered.has(element))]))
            return this.scanAll('placed');
        for (const element of placed)
            this.visit(element, 'placed');
        for (const element of altered)
            this.visit(element, 'attribute');
        if (changes.altered.size)
            this.reviewWaiting();
        // The controls beside a list must stay beside it.
        for (const node of changes.besideEdits) {
            const engine = engines.get(node);
            const sibling = engine?.controls.sibling;
            if (sibling && engine.container.nextElementSibling !== sibling)
                engine.requestUpdate();
        }
        if (changes.hasRemovals)
            stopThoseThatLeft();
        const concernsFeatures = this.featureAttributes.some((name) => changes.attributes.has(name));
        if (changes.hasRemovals || concernsFeatures || placed.length || altered.length)
            this.callFeatures(({ onPageChange }) => onPageChange?.());
    }
    /** One that throws is switched off alone. */
    callFeatures(call) {
        for (const feature of this.pageFeatures) {
            try {
                call(feature);
            }
            catch (error) {
                this.pageFeatures = this.pageFeatures.filter((other) => other !== feature);
                reportError(error);
            }
        }
    }
    haveRulesChanged(changed) {
        if (!this.rules)
            return false;
        const isGone = (rule) => !rule.isConnected || !rule.matches(RULE);
        return changed.some((element) => element.matches(RULE)) || [...this.rules.keys()].some(isGone);
    }
    /** The parser would report every node it adds. Until it is done, one look before each paint costs far less. */
    observe(seesNodes) {
        this.seesNodes = seesNodes;
        const attributeFilter = [...WATCHED_ATTRIBUTES, ...this.featureAttributes];
        this.observer.observe(this.root, { subtree: true, childList: this.seesNodes, attributeFilter });
    }
    pollWhileParsing() {
        if (this.seesNodes)
            return;
        requestAnimationFrame(() => {
            // Asked for first, it runs before any update, which would lay out the containers that have not started.
            this.pollWhileParsing();
            this.catchUp();
        });
    }
}
function watcherOf(root) {
    let watcher = watchers.get(root);
    if (!watcher) {
        watcher = new Watcher(root);
        watchers.set(root, watcher);
        everyWatcher.add(new WeakRef(watcher));
    }
    return watcher;
}
function tellWatchersOfPlugins() {
    for (const reference of everyWatcher) {
        const watcher = reference.deref();
        if (watcher)
            watcher.followPlugins();
        else
            everyWatcher.delete(reference);
    }
}

const TAG = 'FreighterPlugin';
/** Those that this build has handed out. One from another build would not fit this one's insides. */
const handedOut = new WeakMap();
/** Running carousels follow. If `canWait`, those that have not asked do so in a task each, so that none is long. */
function installPlugins(plugins, canWait) {
    if (!addPlugins(plugins))
        return;
    tellWatchersOfPlugins();
    for (const engine of engines.values()) {
        engine.requestUpdate();
    }
}
/** Checks them all before it installs any. */
function use(plugins) {
    if (!plugins.every((plugin) => plugin?.[Symbol.toStringTag] === TAG))
        throw TypeError('Freighter.use takes plugins from "freighter-auto/plugins".');
    installPlugins(plugins.flatMap((plugin) => handedOut.get(plugin) ?? []));
}

/** Makes every method of an instance do nothing, so that a page's script goes on in a browser that is too old. */
function makeIdle(instance) {
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(instance)))
        Object.assign(instance, { [name]: () => Promise.resolve() });
}

/** A snapshot gives these with their breakpoints, and any other option as the value now in force. */
const GIVEN_AS_SET = ['itemWidth', 'itemHeight', 'itemSpacing', 'scrollBy', 'peek'];
/** The members of a snapshot that are not options. */
const DESCRIPTIVE_KEYS = [
    'containerID',
    'carouselID',
    'carouselItems',
    'carouselContainer',
    'leftCarouselPointer',
];
/** Each snapshot as it was given out, by its array of items, which a spread or an edit leaves the same. */
const pristine = new WeakMap();
/** Starts from what was set, since the options in force also hold what a layout has overruled or measured. */
function valuesOf({ settings: { given }, options, detail }) {
    const set = {};
    for (const key of OPTION_KEYS) {
        const value = given[key];
        if (isBreakpoints(value))
            set[key] = GIVEN_AS_SET.some((asSet) => asSet === key) ? formatBreakpoints(value) : options[key];
        else if (value !== undefined)
            set[key] = value;
    }
    // The default method follows the item width, which may be given at some widths only.
    if (isBreakpoints(given.itemWidth))
        set.resizingMethod ??= options.resizingMethod;
    return { ...withDefaults(set), labels: options.labels, numItemsVisible: Math.floor(detail.visible) };
}
function snapshotOf(carousel) {
    const { container, items, id, position } = carousel;
    const values = valuesOf(carousel);
    const carouselItems = [...items];
    pristine.set(carouselItems, values);
    return {
        ...structuredClone(values),
        containerID: container.id,
        carouselID: id,
        carouselItems,
        carouselContainer: container,
        leftCarouselPointer: position,
    };
}
/** What a snapshot's edits are measured against. For another carousel's, that is this one as it is now. */
function baseOf(snapshot, carousel) {
    if (!carousel)
        return withDefaults({});
    const isOwn = snapshot.carouselID === carousel.id;
    return (isOwn ? pristine.get(snapshot.carouselItems ?? []) : undefined) ?? valuesOf(carousel);
}
function differences(edited, base) {
    return Object.fromEntries(Object.entries(edited).filter(([key, value]) => !sameValue(value, base[key])));
}
/** Of a snapshot that is passed back, just the options that were edited. Anything else comes through whole. */
function editsIn(properties, carousel) {
    if (!('carouselID' in properties))
        return properties;
    const base = baseOf(properties, carousel);
    const edits = differences(properties, base);
    for (const key of DESCRIPTIVE_KEYS)
        delete edits[key];
    // The labels that were left alone must go on following the page's language.
    if (isRecord(edits.labels))
        edits.labels = differences(edits.labels, base.labels);
    return edits;
}

/**
 * Whether the browser is at least as new as `browserslist` in package.json says. Where it is not, the page keeps its own
 * layout. Safari gained adopted stylesheets in 16.4, and Chrome and Firefox `toSorted` in 110 and 115. A page may have
 * polyfills for those, but not for CSS.
 */
const isSupported = () => 'adoptedStyleSheets' in document &&
    'inert' in HTMLElement.prototype &&
    'toSorted' in Array.prototype &&
    CSS.supports('(overflow: clip) and (translate: 0)');

const instances = new WeakMap();
const elementOf = (target) => typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;
/** The running carousel, with everything that has happened to the page in this task taken in. */
function currentCarousel(element) {
    engines.get(element)?.tracker.catchUp();
    watchers.get(rootOf(element))?.catchUp();
    const engine = engines.get(element);
    if (engine?.isNew) {
        engine.isUsedByScript = true;
        engine.requestUpdate();
    }
    flush();
    return engines.get(element);
}
function parse(container, properties, carousel) {
    if (!isRecord(properties))
        throw TypeError('properties must be an object.');
    return parseProperties(container, editsIn(properties, carousel), wordingFor());
}
function checkedInteger(name, value) {
    if (typeof value !== 'number' || Math.trunc(value) !== value)
        throw TypeError(`${name} must be a whole number, not ${String(value)}.`);
    return value;
}
/** The script API of one carousel. Indexes count from 0. */
class Freighter {
    #carousel;
    /** Starts a carousel. If one is running there already, configures and returns that one. */
    constructor(idOrElement, resizingMethod, wrappingMethod, properties = {}) {
        if (!isSupported()) {
            makeIdle(this);
            return;
        }
        const container = elementOf(idOrElement);
        if (!isHtmlElement(container))
            throw TypeError(`Freighter finds no element for ${asText(idOrElement)}.`);
        const running = currentCarousel(container);
        const given = {
            ...parse(container, properties ?? {}, running),
            ...parse(container, { resizingMethod, wrappingMethod }),
        };
        const carousel = running ?? startCarousel(container);
        const instance = instances.get(carousel) ?? this;
        this.#carousel = carousel;
        instances.set(carousel, instance);
        if (!running) {
            carousel.isUsedByScript = true;
            watcherOf(container.isConnected ? rootOf(container) : document);
            // The attributes were written before this call, so its options win.
            carousel.settings.readPage();
        }
        if (Object.keys(given).length)
            carousel.configure(given);
        flush();
        return instance;
    }
    /** The class itself. With the starter, this is the way to wait for it. */
    static get ready() {
        return Promise.resolve(Freighter);
    }
    /** Adds plugins to `freighter-auto/core`, at any time. Running carousels follow. */
    static use(...plugins) {
        use(plugins);
    }
    /** The carousel in that element, even if it was added to the page a moment ago. */
    static get(idOrElement) {
        const container = elementOf(idOrElement);
        const carousel = container && currentCarousel(container);
        return carousel ? (instances.get(carousel) ?? new Freighter(container)) : undefined;
    }
    /** Starts the carousels that a document or shadow root asks for, now and later. */
    static start(root = document) {
        if (isSupported())
            watcherOf(root).setStarting(true);
    }
    /** Stops watching, and stops the carousels that `start` started there. */
    static stop(root = document) {
        watchers.get(root)?.setStarting(false);
    }
    /** Changes some options. A bad value throws, and changes nothing. */
    setCarouselProperties(properties) {
        const carousel = this.#current();
        carousel.configure(parse(carousel.container, properties, carousel));
        flush();
    }
    getCarouselState() {
        return snapshotOf(this.#current());
    }
    /** Inserts items at `index`, which is read as `splice` reads it. Without one they go at the end. */
    addCarouselItems(itemOrItems, index = Infinity) {
        const carousel = this.#current();
        const added = isElement(itemOrItems) ? [itemOrItems] : Array.from(itemOrItems);
        if (!isRecord(itemOrItems) || !added.every(isElement))
            throw TypeError('Items must be elements.');
        if (carousel.items.length + added.length > MAX_ITEMS)
            throw RangeError(`A carousel holds at most ${MAX_ITEMS} items.`);
        insertItems(carousel.contents, added, checkedInteger('index', index));
        this.#current();
    }
    /** Removes `count` items from `index`, both read as `splice` reads them. */
    removeCarouselItems(index, count = 1) {
        const items = [...this.#current().items];
        const removed = items.splice(checkedInteger('index', index), checkedInteger('count', count));
        for (const item of removed)
            item.remove();
        this.#current();
    }
    /** Moves one step on. Like the other moves, it resolves when the carousel is at rest. */
    next() {
        return this.#move((carousel) => carousel.movement.step(1, 'script'));
    }
    previous() {
        return this.#move((carousel) => carousel.movement.step(-1, 'script'));
    }
    /** Moves that many items on, or back if negative. */
    stepBy(items) {
        checkedInteger('items', isFinite(items) ? items : NaN);
        return this.#move((carousel) => carousel.movement.stepBy(items, 'script'));
    }
    /** Shows that item first, or as nearly first as the end allows. */
    goTo(index) {
        checkedInteger('index', index);
        return this.#move((carousel) => carousel.movement.goTo(index, 'script'));
    }
    /** Starts autoplay, switching it on if need be. */
    play() {
        setPlaying(this.#current(), true);
    }
    pause() {
        setPlaying(this.#current(), false);
    }
    /** Replaces the items from a URL. Resolves when that has ended; a failure sends `freighter:error`. */
    load(url) {
        // Not `instanceof URL`, since a page may have a global of its own by that name.
        if (!(typeof url === 'string' ? url.trim() : url?.href))
            throw TypeError('load needs a URL.');
        return loadInto(this.#current(), String(url));
    }
    /** Stops the carousel and gives back the HTML as it was. */
    destroy() {
        this.#current().destroy();
    }
    #current() {
        currentCarousel(this.#carousel.container);
        return this.#carousel;
    }
    #move(start) {
        const carousel = this.#current();
        // With the starter, a plugin that the move depends on may be on its way.
        const arrival = pluginsOnTheirWay.get(carousel.container);
        if (arrival)
            return arrival.then(() => this.#move(start));
        start(carousel);
        return carousel.atRest();
    }
}

installPlugins(PLUGINS);

export { Freighter, Freighter as default };
