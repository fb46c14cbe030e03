/*! Freighter 1.1.0 | MIT */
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

/** The px in a CSS length, or 0 for a keyword such as `auto`. */
const pixels = (length) => parseFloat(length) || 0;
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

var layerStyles = "[hidden]{display:none!important}slot{box-sizing:inherit;border-color:inherit;border-radius:inherit;background:inherit}.mount,.mount>div{display:contents}.measured{display:block;position:var(--freighter-position, absolute);z-index:var(--freighter-level);width:0;height:0}.measured>div{display:grid;position:absolute;grid-template:[freighter-view] 100% [freighter-end] / 100%;pointer-events:none}.layer{grid-area:freighter-view / 1 / freighter-end / -1;place-self:stretch;display:grid;grid-template:100% / 100%;place-items:center;contain:size;z-index:2;pointer-events:none}.layer>*{grid-area:1 / 1;pointer-events:auto}.layer.faded{opacity:0}.layer.faded>*{pointer-events:none}@media print{.layer{display:none}}button{--size: var(--freighter-button-size, 40px);display:grid;place-items:center;box-sizing:border-box;width:var(--size);height:var(--size);margin:8px;padding:0;border:1px solid #0002;border-radius:99px;color:var(--freighter-button-color, #1b1f27);background:var(--freighter-button-background, #fffffff0);box-shadow:0 1px 6px #0004;font:inherit;cursor:pointer;touch-action:manipulation}button:hover{box-shadow:0 2px 10px #0006}button:focus-visible{outline:2px solid #000;box-shadow:0 0 0 4px #fff}button[aria-disabled]{opacity:.7;cursor:default}button[aria-disabled]:before{opacity:.35}button:before{content:\"\";box-sizing:border-box;width:11px;height:11px;border:solid;border-width:2px 2px 0 0;transform:rotate(var(--turn)) translate(-2px) rotate(45deg)}";

var rowStyles = "@property --freighter-place{syntax: \"*\"; inherits: false;}@layer freighter{@media screen{[data-freighter-row]{grid-template:var(--freighter-tracks) / minmax(0,1fr)!important;grid-auto-flow:row!important;grid-auto-rows:auto!important;gap:0!important;break-inside:avoid}[data-freighter-row]:not([hidden],dialog,[popover]){display:grid}[data-freighter-row]:before,[data-freighter-row]:after{all:unset!important}[data-freighter-row]:before{content:\"\"!important;grid-area:freighter-view / 1 / freighter-end / -1!important;place-self:stretch!important;anchor-name:var(--freighter-anchor)!important}[data-freighter-row~=fills]{box-sizing:border-box;width:-moz-available;width:-webkit-fill-available;min-width:0;margin-inline:0;padding-inline:0;place-items:normal!important}[data-freighter-row~=fills][data-freighter-row~=contained]{contain:inline-size}[data-freighter-row~=forced]:not([data-freighter-probe]){display:grid!important}[data-freighter-row~=clipped]{overflow:clip!important}[data-freighter-row~=clipped][data-freighter-row~=cut]{overflow-clip-margin:content-box}:is([data-freighter-holder],[data-freighter-probe=holder])>:not([data-freighter-cell],[data-freighter-holder=wrapper],[data-freighter-probe],[data-freighter-made]){display:none!important}[data-freighter-probe=boxless]{display:none!important}@supports not (width: -moz-available){[data-freighter-probe=alone]{content-visibility:hidden!important}}[data-freighter-holder=wrapper]:not([data-freighter-probe]){display:contents!important}[data-freighter-holder=wrapper]:not([data-freighter-probe]):before,[data-freighter-holder=wrapper]:not([data-freighter-probe]):after{content:none!important}[data-freighter-cell~=aside]{grid-area:auto / 1 / auto / -1!important;order:0!important}[data-freighter-cell~=item]{grid-area:freighter-view / 1 / span 1!important;position:relative!important;inset:auto!important;inset-inline-start:var(--freighter-place)!important;justify-self:start!important;margin:0!important;overflow-anchor:none!important}[data-freighter-cell~=item],[data-freighter-probe=whole]{transition-property:transform,translate,scale,rotate,opacity,filter,box-shadow,color,background,border-color!important}[data-freighter-cell~=item][data-freighter-cell~=parked]{inset:-500000px auto auto!important}[data-freighter-cell~=slice]{clip-path:var(--freighter-slice)}[data-freighter-made=controls]{all:unset!important;display:block!important}[data-freighter-made=controls][data-freighter-beside=measured]{display:contents!important}[data-freighter-made=controls][data-freighter-beside=anchor]{display:grid!important;grid-template:[freighter-view] 100% [freighter-end] / 100%!important;position:var(--freighter-position, absolute)!important;z-index:var(--freighter-level)!important;position-anchor:var(--freighter-anchor)!important;position-visibility:anchors-visible!important;inset:anchor(top) anchor(right) anchor(bottom) anchor(left)!important;pointer-events:none!important}[data-freighter-scroller]{position:relative}}@media print{[data-freighter-cell~=item]{translate:none!important;clip-path:none!important}[data-freighter-made]{display:none!important}}}";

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
/** The room that an arrow in this layer takes, in px. It need not be displayed. */
function arrowReach(layer) {
    const arrow = layer.querySelector('[part~=freighter-next]');
    const size = arrow ? pixels(getComputedStyle(arrow).width) : 0;
    return (size || ARROW_SIZE) + 2 * ARROW_MARGIN;
}
/** The custom properties that a child of `parent` lacks, and would have inherited inside the container. */
function missingProperties(parent, container) {
    const wanted = getComputedStyle(container);
    const inherited = getComputedStyle(parent ?? container);
    return PUBLIC_PROPERTIES.map((name) => {
        const value = wanted.getPropertyValue(name);
        return [name, value === inherited.getPropertyValue(name) ? '' : value];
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
const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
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
const titleOf = (item) => textOf(allFrom(item, HEADING)[0]) || textOf(allFrom(item, 'img[alt]:not([alt=""])')[0]);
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
    if (before.matches(HEADING))
        return before;
    const isBar = before.matches(`:is(div,header,hgroup):not([${LIVE}])`) && !before.querySelector(`p,li,img,[${LIVE}]`);
    return isBar ? before.querySelector(HEADING) : null;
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
const isNear = (one, other, slack = TOLERANCE) => Math.abs(one - other) <= slack;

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

var styles$9 = "[aria-live]{width:1px;height:1px;contain:strict;clip-path:inset(50%);white-space:nowrap}";

/** Tells screen readers where a move leads, unless the carousel made it by itself. */
const announce = {
    name: 'announcements',
    styles: { controls: styles$9 },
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
    name: 'roles and names',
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
function share(create) {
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
            observer.observe(element);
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
const outerSizes = share((deliver) => {
    const observer = new ResizeObserver(deliver);
    return {
        observe: (element) => observer.observe(element, { box: 'border-box' }),
        unobserve: (element) => observer.unobserve(element),
        disconnect: () => observer.disconnect(),
    };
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

var controlStyles = ".layer>.ring{place-self:start left;box-sizing:border-box;border:2px solid #000;outline:2px solid #fff;outline-offset:-4px;pointer-events:none}.layer>.in-the-way,.layer>.in-the-way[aria-disabled]{opacity:0;pointer-events:none}";

// Keeps the keyboard focus in sight, without a change to the author's styles.
/** In px, as in show-focus.css. */
const RING_WIDTH = 4;
/** A control that covers more than this share of what has the focus makes way. */
const MOST_COVERED = 0.2;
const boxOf = (element) => element.getBoundingClientRect();
const areaOf$1 = ({ width, height }) => Math.max(0, width) * Math.max(0, height);
const grow = ({ x, y, width, height }, by) => new DOMRect(x - by, y - by, width + 2 * by, height + 2 * by);
/** With `Math.max` and `Math.min` the part that two boxes share, and the other way round the box that holds both. */
function combine(one, other, start = Math.max, end = Math.min) {
    const [x, y] = [start(one.x, other.x), start(one.y, other.y)];
    return new DOMRect(x, y, end(one.right, other.right) - x, end(one.bottom, other.bottom) - y);
}
/**
 * Draws a ring where the row or the `cell`, an item or an aside, would cut off the page's own.
 * It also clears any control off `focused`. The function that it gives undoes both.
 */
function showFocus({ controls: { layer }, row, contents }, cell, focused) {
    const style = getComputedStyle(focused);
    // An inline link is only one line high, whatever picture it holds.
    const picture = style.display === 'inline' ? focused.querySelector('img,svg') : null;
    const box = combine(boxOf(focused), boxOf(picture ?? focused), Math.min, Math.max);
    const view = boxOf(layer);
    const isCutByCell = focused !== cell && getComputedStyle(cell).overflow !== 'visible';
    const room = contents.asides.includes(cell) ? boxOf(contents.rowElement) : view;
    const frame = isCutByCell ? combine(room, boxOf(cell)) : room;
    const ownRing = grow(box, Math.max(pixels(style.outlineOffset) + pixels(style.outlineWidth), 0));
    const isCut = (isCutByCell || row.isClipped || row.showsSlices) &&
        areaOf$1(combine(ownRing, frame)) < areaOf$1(ownRing) - 1;
    // A theme that takes outlines away has no other sign for an item that only we made focusable.
    const isMissing = style.outlineStyle === 'none' && focused === cell && cell.hasAttribute('tabindex');
    const inTheWay = all(layer, ':scope>[part]').filter((control) => areaOf$1(combine(boxOf(control), box)) > areaOf$1(box) * MOST_COVERED);
    const { x, y, width, height } = combine(grow(box, RING_WIDTH), frame);
    const scale = scaleOf(layer);
    const ring = (isCut || isMissing) && width > 0 && height > 0 ? addPart(layer, 'div') : undefined;
    if (ring) {
        ring.className = 'ring';
        ring.style.margin = `${(y - view.y) / scale}px 0 0 ${(x - view.x) / scale}px`;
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

/** The focus can always be seen. When what has it is hidden, removed or moves out of view, it goes to an item in view. */
const keepFocus = {
    name: 'keeping the focus',
    // The others may hide what has the focus.
    precedence: 'last',
    styles: { controls: controlStyles },
    start(carousel, scope) {
        const { container, controls } = carousel;
        const mark = scope.createMarker();
        let focused;
        let stopShowing;
        function show(element) {
            stopShowing?.();
            stopShowing = undefined;
            // A dialog lies above the row and its controls.
            if (carousel.isMoving || !element?.matches(':focus-visible:not(dialog,dialog *)'))
                return;
            const cell = [...carousel.shown, ...carousel.contents.asides].find((each) => each.matches(':focus-within'));
            if (cell)
                stopShowing = showFocus(carousel, cell, element);
        }
        scope.onEnd(() => show());
        function noteFocus(event) {
            focused = originOf(event);
            show(focused);
        }
        function noteBlur(event) {
            const left = originOf(event);
            show();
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
                show(focused);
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

var page$b = "[data-freighter-seam=row]{reading-flow:grid-rows}[data-freighter-seam=after][data-freighter-cell]{order:1!important}";

const SEAM = 'data-freighter-seam';
/** These elements and all that is in them, in open shadow roots too. */
const everythingIn = (elements) => [...elements]
    .flatMap((element) => allFrom(element, '*'))
    .flatMap((element) => [element, ...everythingIn(element.shadowRoot?.children ?? [])]);
const isTabStop = (element) => element.tabIndex >= 0 &&
    !element.matches(':disabled,a:not([href]),video:not([controls]),details,details:not([open])>:not(summary) *') &&
    isUsable(element) &&
    getComputedStyle(element).visibility === 'visible';
/** A group of radio buttons is one stop. */
const isSameStop = (one, other) => one.matches('[type=radio][name]') && one.getAttribute('name') === other.getAttribute('name');
const marking = (items, marks) => items.map((item) => [item, marks]);
/** Where a ring shows its last items before its first, Tab and the reading order follow the screen. */
const seam = {
    name: 'the order across the seam',
    styles: { page: page$b },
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

const accessibility = { name: 'accessibility', features: [aria, seam, announce, keepFocus] };

var styles$8 = "[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own]):not([data-freighter-visible]),[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own])[data-freighter-unsettled]{box-sizing:border-box!important;height:0!important;min-height:100%!important;overflow:clip!important}:is([data-freighter-cell~=adaptive]:not([data-freighter-cell~=own]):not([data-freighter-visible]),[data-freighter-cell~=adaptive]:not([data-freighter-cell~=own])[data-freighter-unsettled]):where(img,video){object-fit:cover}[data-freighter-cell~=adaptive][data-freighter-cell~=own]:not([data-freighter-visible]){align-self:start!important;margin-bottom:-100000px!important}";

const UNSETTLED = { 'data-freighter-unsettled': '' };
/** With adaptive height, the row changes height in step with a move, and keeps its height while it is held. */
const heightInMotion = {
    name: 'easing the height',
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
const layout$9 = {
    name: 'adaptive height',
    precedence: 'late',
    styles: { page: styles$8 },
    isUsed: (options) => options.adaptiveHeight,
    refineShape: (shape) => ({
        ...shape,
        itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'adaptive' }),
    }),
};
const adaptiveHeight$1 = {
    name: 'adaptiveHeight',
    layouts: [layout$9],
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

var styles$7 = "[part~=freighter-previous]{justify-self:start}[part~=freighter-next]{justify-self:end}[part$=-previous]{--turn: calc(var(--forward) + 180deg)}[part$=-next]{--turn: var(--forward)}:is([part$=-previous],[part$=-next]):before{grid-area:1 / 1;border-style:var(--freighter-arrow-icon, solid)}:is([part$=-previous],[part$=-next]):after{content:\"\";grid-area:1 / 1;width:50%;height:50%;background:currentcolor;-webkit-mask:var(--freighter-arrow-icon, linear-gradient(#0000, #0000)) center / contain no-repeat;mask:var(--freighter-arrow-icon, linear-gradient(#0000, #0000)) center / contain no-repeat;rotate:var(--turn)}@media(forced-colors:active){:is([part$=-previous],[part$=-next]):after{background:ButtonText}}:is([part$=-previous],[part$=-next])[aria-disabled]:after{opacity:.35}";

const ARROWS = [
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
    name: 'the arrows',
    // Other controls restyle them.
    precedence: 'first',
    styles: { controls: styles$7 },
    start(carousel, scope) {
        const made = ARROWS.map(({ name, direction }) => {
            const button = carousel.controls.add('button', `button ${name}`, 'normal');
            scope.listen(button, 'click', () => carousel.step(direction, 'visitor'));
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
                    setAttribute(button, 'aria-disabled', when(!carousel.canStep(direction), 'true'));
                }
            },
        };
    },
};

var controls$9 = ".layer.crowded{grid-template-columns:minmax(0,1fr) repeat(4,auto)}.layer.crowded>*{grid-column:1 / -1}.layer.crowded>[part~=freighter-next]{grid-column:3}.layer.crowded>[part~=freighter-pause]{grid-column:2;align-self:center;margin-inline:0}.layer.crowded>[part~=freighter-pause].stays{grid-column:5;align-self:end;margin-inline:0 8px}";

const overlap = (one, other) => one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
/** Lines the controls up where they would lie on each other: in a low or narrow row, or as the page has styled them. */
const keepApart = {
    name: 'keeping the controls apart',
    precedence: 'late',
    styles: { controls: controls$9 },
    isUsed: (options) => options.vertical || movesByItself(options),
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
            const boxes = all(layer, ':scope>button,[part=freighter-dots]')
                .filter(isRendered)
                .map((control) => control.getBoundingClientRect());
            const isCrowded = boxes.some((one) => boxes.some((other) => one !== other && overlap(one, other)));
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

const arrows = { name: 'arrows', features: [buttons, keepApart] };

const warned = new WeakMap();
/** The element as an author would search for it: `div#gallery` or `ul.products`. */
function describe({ localName, id, classList: [firstClass] }) {
    if (id)
        return `${localName}#${id}`;
    return firstClass ? `${localName}.${firstClass}` : localName;
}
/** Tells the author, once for each element and message. */
function warn(element, message) {
    const messages = warned.get(element) ?? new Set();
    if (!messages.has(message))
        console.warn(`Freighter: ${describe(element)}: ${message}`, element);
    warned.set(element, messages.add(message));
}

/** Up to this many items are all displayed, which keeps the height steady. */
const SHORT_LIST = 48;
/** With more than this many, not every item is asked whether the page hides it. */
const LONG_LIST = 200;
/** Changing more elements than this at once meets steps that take a browser quadratic time. */
const CROWD = 1500;

// Computed style cannot tell our `display` from the page's, so a probe lifts ours while an element is read.
const probed = new Set();
function probe(element, kind) {
    element.setAttribute(PROBE, kind);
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
    for (const element of probed)
        element.removeAttribute(PROBE);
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

/** The longest wait that a timer can hold. */
const MAX_TIME = 2 ** 31 - 1;
const MAX_LENGTH = 100_000;
const boolean = {
    allowed: 'true or false',
    isSwitch: true,
    canVary: true,
    parse(text) {
        const word = squash(text);
        if (['true', 'yes', 'on', '1'].includes(word))
            return true;
        if (['false', 'no', 'off', '0'].includes(word))
            return false;
        return undefined;
    },
};
/** `prefix` may be left out: `smart` is `wrap-smart`. */
const choice = (choices, prefix = '', synonym) => ({
    allowed: `one of ${choices.join(', ')}`,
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
const number = (allowed, least, most, scaleOf = () => NaN) => ({
    allowed,
    canVary: true,
    parse(text) {
        const [, digits, unit] = DIGITS_AND_UNIT.exec(trimQuotes(text).toLowerCase()) ?? [];
        if (!digits || AMBIGUOUS_COMMA.test(digits))
            return undefined;
        const value = Number(digits.replace(',', '.')) * (unit ? scaleOf(unit) : 1);
        return value >= least && value <= most ? value : undefined;
    },
});
const fractional = (most) => number(`a number from 1 to ${most}`, 1, most);
function whole(most) {
    const kind = fractional(most ?? Number.MAX_SAFE_INTEGER);
    return {
        ...kind,
        allowed: `a whole number from 1${most ? ` to ${most}` : ''}`,
        parse(text) {
            const value = kind.parse(text);
            return Number.isInteger(value) ? value : undefined;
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
const length = number('a length such as 16, 16px or 1rem', 0, MAX_LENGTH, pixelsIn);
const speed = number('px a second', 0, MAX_LENGTH, (unit) => pixelsIn(unit.replace('/s', '')));
const time = number('a time such as 1500, 1500ms or 1.5s', 0, MAX_TIME, millisecondsIn);
const size$1 = {
    allowed: `auto or ${length.allowed}, above 0`,
    canVary: true,
    parse: (text) => (squash(text) === 'auto' ? 'auto' : length.parse(text) || undefined),
};
/** A number that can also be switched on, which gives `usual`, or off, which gives 0. */
const switchable = (kind, usual) => ({
    ...boolean,
    allowed: `true, false or ${kind.allowed}`,
    parse(text) {
        const value = kind.parse(text);
        const isOn = boolean.parse(text);
        if (value !== undefined || isOn === undefined)
            return value;
        return isOn ? usual : 0;
    },
});
const plainText = { allowed: 'text', parse: (text) => text };
const BEFORE_BRACKET = /^[^(]*/;
/** The words that a dash follows in `ease-in-out`, `cubic-bezier` and `step-end`. */
const WORD_BEFORE_DASH = /(ease|in(?=out)|cubic|step(?!s$))(?=.)/g;
const easing = {
    allowed: 'a CSS easing such as ease-out',
    parse(text) {
        const spelled = trimQuotes(text).replace(BEFORE_BRACKET, (name) => squash(name).replace(WORD_BEFORE_DASH, '$&-'));
        // Throws unless the browser knows the easing.
        new KeyframeEffect(null, null, { easing: spelled });
        return spelled;
    },
};
const selector = {
    allowed: 'a valid CSS selector',
    parse(text) {
        const complete = straighten(text).replace(/^>/, ':scope >');
        // An unclosed bracket is forgiven at the very end, so something must follow it.
        new DocumentFragment().querySelector(`${complete},a`);
        return complete;
    },
};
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
const declarations = (allowed, isKnown = () => true) => ({
    allowed: `${allowed}, as "name: value; name: value" or a JSON object`,
    parse(text) {
        const declared = {};
        for (const [name, value] of pairsIn(text)) {
            if (!PROPERTY_NAME.test(name) || !isKnown(name) || isRecord(value))
                return undefined;
            if (value !== null)
                declared[name.startsWith('--') ? name : camelCase(name)] = asText(value);
        }
        return declared;
    },
});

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
/** Lays the steps of one element's classes over a weaker value. Editors reorder classes, so they are sorted. */
function layOver(weaker, steps) {
    const plain = weaker === undefined ? [] : [{ threshold: 0, value: weaker }];
    const below = isBreakpoints(weaker) ? weaker : plain;
    return withoutOverridden([...below, ...sortAmong(sortAmong(steps, isOfContainer), isOfWindow)]);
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
    return withoutOverridden(sortAmong(steps, isOfContainer));
}
/** The text that `parseBreakpoints` reads back as the same steps. */
const formatBreakpoints = (steps) => steps
    .map(({ threshold, value }) => (threshold || steps.length < 2 ? `${threshold}:` : '') + String(value))
    .join(' ');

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
};

/** Keeps the types of the plugin's own options. */
const manifest$x = (described) => described;

/** Roles, names, announcements and the focus. */
var manifest$w = manifest$x({ builtInto: 'core' });

const option = (kind, fallback) => ({
    ...kind,
    fallback,
});
/** Mentions breakpoints in the reference and in warnings, for the options that most often have them. */
const responsive = (kind) => ({
    ...kind,
    allowed: `${kind.allowed}, or breakpoints such as "1 600:2"`,
});
const on = option(boolean, true);
const off = option(boolean, false);

/** The row is as high as the tallest item in view. */
var manifest$v = manifest$x({
    options: {
        /** Make the row as high as the tallest item in view. */
        adaptiveHeight: off,
    },
    isAskedFor: ({ adaptiveHeight }) => adaptiveHeight,
});

/** Previous and Next. */
var manifest$u = manifest$x({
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
const CONTROL$2 = selectorOf(CONTROL_ATTRIBUTES);
const PRESSABLE$1 = selectorOf(ACTION_ATTRIBUTES);

/** The author's own buttons, dots and status text. */
var manifest$t = manifest$x({ attributes: CONTROL_ATTRIBUTES });

/** Moving by itself, and all that pauses that. */
var manifest$s = manifest$x({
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

/** Arrows beside the row or under it. */
var manifest$r = manifest$x({
    options: {
        /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
        buttonPlace: option(choice(['over', 'outside', 'below', 'auto']), 'over'),
    },
    isAskedFor: ({ buttonPlace }) => buttonPlace !== 'over',
});

const styles$6 = option(declarations('CSS'), {});
/** CSS for the arrows, given as options. */
var manifest$q = manifest$x({
    options: {
        /** CSS for both arrows. */
        buttonStyles: styles$6,
        /** CSS for the Previous arrow. */
        leftButtonStyles: styles$6,
        /** CSS for the Next arrow. */
        rightButtonStyles: styles$6,
        /** CSS for either arrow under the mouse. */
        buttonHoverStyles: styles$6,
        /** CSS for the Previous arrow under the mouse. */
        leftButtonHoverStyles: styles$6,
        /** CSS for the Next arrow under the mouse. */
        rightButtonHoverStyles: styles$6,
    },
    builtInto: 'lite',
    isAskedFor: (values) => Object.entries(values).some(([key, value]) => key.endsWith('Styles') && value !== styles$6.fallback),
});

/** The current item stands in the middle. */
var manifest$p = manifest$x({
    options: {
        /** Keep the current item in the middle. */
        center: off,
    },
    isAskedFor: ({ center }) => center,
});

/** Settles options that have no meaning together. The plugins that have such options bring it along. */
var manifest$o = manifest$x({});

/** Says why, when a page cannot work as asked. */
var manifest$n = manifest$x({});

/** A dot for each page. */
var manifest$m = manifest$x({
    options: {
        /** Show a dot for each page. */
        dots: off,
    },
    builtInto: 'lite',
    isAskedFor: ({ dots }) => dots,
    roomBelow: () => 36,
});

/** Pages cross-fade in place. */
var manifest$l = manifest$x({
    options: {
        /** Cross-fade in place. */
        fade: off,
    },
    isAskedFor: ({ fade }) => fade,
});

/** A count such as 1.2, which shows a slice of the next item. */
var manifest$k = manifest$x({
    isAskedFor: ({ numItemsVisible }) => numItemsVisible % 1 > 0,
    request: 'a fraction in data-num-items-visible',
    without: ({ numItemsVisible }) => ({ numItemsVisible: Math.floor(numItemsVisible) }),
});

/** The view may rest between items. */
var manifest$j = manifest$x({
    options: {
        /** A drag or a trackpad moves it freely, and it rests anywhere. */
        freeScroll: off,
    },
    isAskedFor: ({ freeScroll }) => freeScroll,
});

/** Keeps the address up to date. */
var manifest$i = manifest$x({
    options: {
        /** Show the item whose id is in the address, and keep the address up to date. */
        hash: off,
    },
    isAskedFor: ({ hash }) => hash,
});

/** Drag, swipe, wheel, keys and clicks. */
var manifest$h = manifest$x({
    options: {
        /** Follow a swipe or a mouse drag. */
        draggable: on,
    },
    builtInto: 'core',
});

const ITEM_INTERVAL = 'data-freighter-interval';
/** An item may ask autoplay for a wait of its own. */
var manifest$g = manifest$x({ attributes: [ITEM_INTERVAL] });

/** Labels in the page's language. */
var manifest$f = manifest$x({ isAskedFor: (_, container) => !isEnglish(languageAround(container)) });

/** Opens an item in a dialog. */
var manifest$e = manifest$x({
    options: {
        /** Open an item in a dialog when it is clicked. */
        lightbox: off,
    },
    isAskedFor: ({ lightbox }) => lightbox,
});

/** Replaces the items from a URL. */
var manifest$d = manifest$x({
    options: {
        /** The URL of HTML or a JSON feed that replaces the items. */
        load: option(plainText, ''),
        /** Where the array is in a JSON feed, such as `data.products`. */
        loadPath: option(plainText, ''),
    },
    isAskedFor: ({ load }) => load !== '',
});

/** An endless drift. */
var manifest$c = manifest$x({
    options: {
        /** Drift endlessly at this many px a second. `true` is 60. */
        marquee: option(switchable(speed, 60), 0),
    },
    isAskedFor: ({ marquee }) => marquee > 0,
});

/** Loads pictures ahead, and pauses what leaves the view. */
var manifest$b = manifest$x({ builtInto: 'core' });

/** Gets along with the page's other scripts, layers and links. */
var manifest$a = manifest$x({ builtInto: 'core' });

/** Each item keeps its own width. */
var manifest$9 = manifest$x({
    builtInto: 'lite',
    isAskedFor: ({ itemWidth }) => itemWidth === 'auto',
    request: 'data-item-width="auto"',
    without: () => ({ itemWidth: 1, resizingMethod: 'stretch' }),
});

/** Keeps the look of the page's own grid. */
var manifest$8 = manifest$x({
    isAskedFor: ({ resizingMethod }) => resizingMethod === 'page',
    defaults: { itemHeight: 'auto', clip: false, buttonPlace: 'auto' },
    request: 'data-resize="page"',
    without: () => ({ resizingMethod: 'stretch' }),
});

/** Shows a slice of the neighbour at each end. */
var manifest$7 = manifest$x({
    options: {
        /** Px kept on each side for the gap and the neighbour. `true` is 40. */
        peek: option(responsive(switchable(length, 40)), 0),
    },
    isAskedFor: ({ peek }) => peek > 0,
});

/** Remembers the position. */
var manifest$6 = manifest$x({
    options: {
        /** Remember the position for this browser tab. */
        persist: off,
    },
    isAskedFor: ({ persist }) => persist,
});

const MAX_ROWS = 100;
/** A page of several rows. */
var manifest$5 = manifest$x({
    options: {
        /** How many rows a page holds. With more than one, a step is a page. */
        rows: option(whole(MAX_ROWS), 1),
    },
    isAskedFor: ({ rows }) => rows > 1,
});

/** A bar that shows the place, and can be dragged. */
var manifest$4 = manifest$x({
    options: {
        /** Show a bar under the row, which can be dragged. */
        scrollbar: off,
    },
    isAskedFor: ({ scrollbar }) => scrollbar,
    roomBelow: () => 24,
});

/** Items of one size, by the resizing method. */
var manifest$3 = manifest$x({ builtInto: 'core' });

/** Items that select another carousel's. */
var manifest$2 = manifest$x({
    options: {
        /** Names the carousel that these items select and follow. */
        thumbnailsFor: option(plainText, ''),
    },
    isAskedFor: ({ thumbnailsFor }) => thumbnailsFor !== '',
});

/** Lets shadows and menus reach outside the row. */
var manifest$1 = manifest$x({
    options: {
        /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
        clip: on,
    },
    isAskedFor: ({ clip }) => !clip,
});

/** Moves up and down. */
var manifest = manifest$x({
    options: {
        /** Move up and down. */
        vertical: off,
    },
    isAskedFor: ({ vertical }) => vertical,
});

// Every plugin, in any order. The options, the contents of each build and the starter's parts all follow from this list.

var catalogue = /*#__PURE__*/Object.freeze({
  __proto__: null,
  accessibility: manifest$w,
  adaptiveHeight: manifest$v,
  arrows: manifest$u,
  authorControls: manifest$t,
  autoplay: manifest$s,
  buttonPlace: manifest$r,
  buttonStyles: manifest$q,
  center: manifest$p,
  conflicts: manifest$o,
  diagnosis: manifest$n,
  dots: manifest$m,
  fade: manifest$l,
  fractions: manifest$k,
  freeScroll: manifest$j,
  hash: manifest$i,
  input: manifest$h,
  itemInterval: manifest$g,
  languages: manifest$f,
  lightbox: manifest$e,
  load: manifest$d,
  marquee: manifest$c,
  media: manifest$b,
  neighbours: manifest$a,
  ownWidths: manifest$9,
  page: manifest$8,
  peek: manifest$7,
  persist: manifest$6,
  rows: manifest$5,
  scrollbar: manifest$4,
  sizing: manifest$3,
  thumbnails: manifest$2,
  unclipped: manifest$1,
  vertical: manifest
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
    itemWidth: option(responsive(size$1), 225),
    /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
    itemHeight: option(responsive(size$1), 150),
    /** Space between items, in px. */
    itemSpacing: option(responsive(length), 0),
    /** How many items are in view. A fraction, such as 1.2, shows a slice of the next. */
    numItemsVisible: option(responsive(fractional(MAX_VISIBLE)), 1),
    /** How many items one step moves. */
    scrollBy: option(responsive(whole()), 1),
    /** Step by however many items are in view. */
    syncScrollWithVisibility: off,
    /** Off takes away the arrows, dots, drag, wheel and keys. Autoplay and script still move it. */
    scrollable: on,
    /** How long a move takes in ms, whatever the distance. 0 is instant. */
    transitionDuration: option(time, 500),
    /** The wait before a move starts, in ms. */
    transitionDelay: option(time, 0),
    /** The easing of a move. */
    transitionTimingFunction: option(easing, 'ease-in-out'),
    /** The words that visitors see and hear. */
    labels: option(declarations(Object.keys(ENGLISH).join(', '), (name) => name in ENGLISH), ENGLISH),
    /** The item shown first, counted from 1. */
    start: option(whole(), 1),
    /** Names the items, at any depth. */
    items: option(selector, ''),
};

const MANIFESTS = Object.entries(catalogue);
/** Every option. The parsers, the watched attributes, the attribute reference and the builder all come from this table. */
const OPTIONS = Object.assign({}, CORE_OPTIONS, ...MANIFESTS.map(([, { options }]) => options));
const OPTION_KEYS = Object.keys(OPTIONS);
const isOptionKey = (name) => Object.hasOwn(OPTIONS, name);
const DEFAULTS = Object.fromEntries(OPTION_KEYS.map((key) => [key, OPTIONS[key].fallback]));

/** Fills in the options that are not set. Some defaults depend on what is. */
function withDefaults(set) {
    const values = { ...DEFAULTS, ...('itemWidth' in set && { resizingMethod: 'none' }), ...set };
    for (const [, { defaults, isAskedFor }] of MANIFESTS)
        if (defaults && isAskedFor?.(values))
            Object.assign(values, defaults, set);
    return { ...values, labels: { ...ENGLISH, ...set.labels } };
}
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
/** Compares two values of one option. The order of a style object's keys counts, as it does in CSS. */
function sameValue(first, second) {
    if (first === second)
        return true;
    if (!isRecord(first) || !isRecord(second))
        return false;
    const entries = Object.entries(first).flat();
    const others = Object.entries(second).flat();
    return entries.length === others.length && entries.every((part, index) => part === others[index]);
}
const sameOptions = (first, second) => first.isOn === second.isOn &&
    first.hasExactHeight === second.hasExactHeight &&
    first.isTranslated === second.isTranslated &&
    sameValue(first.givenLabels, second.givenLabels) &&
    OPTION_KEYS.every((key) => sameValue(first[key], second[key]) && first.isGiven.has(key) === second.isGiven.has(key));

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
const isSameRoom = (one, other) => isNear(one.width, other.width) &&
    isNear(one.viewHeight, other.viewHeight) &&
    one.isRtl === other.isRtl &&
    one.isPadded === other.isPadded;

const UNSEEN = 'script,style,template,link,br,noscript';
const hasOwnText = (element) => [...element.childNodes].some((node) => isText(node) && trimQuotes(node.data));
/** How many pictures a paragraph without text holds. `undefined` for anything else. */
function picturesIn$1(element) {
    const isBareParagraph = element.localName === 'p' &&
        !element.querySelector(`:not(${UNSEEN},img,picture,source,a)`) &&
        ![element, ...all(element, 'a')].some(hasOwnText);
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
const isFiller = (element) => element.matches(`${UNSEEN},[${MADE}]`) || picturesIn$1(element) === 0 || onlyClears(element);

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
        if (child === listPath || (isNew && (picturesIn$1(child) ?? 0) > 1))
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
    // What a layout measures depends on the page's styles, and on every item.
    const measuresPage = options.isOn && layouts.usedFor(options).some(({ beginMeasuring }) => beginMeasuring);
    if (measuresPage && (mayBeRestyled || stale.has('list')))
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
const isSameList = (one, other) => one.length === other.length && one.every((item, index) => item === other[index]);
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
                this.measurement = engine.layouts.attempt(layout, () => layout.beginMeasuring?.(contents, laidOut, options.items));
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
            engine.tracker.observePage(isReady);
        const hasNewItemSizes = engine.row.followsItemSizes && this.plan.reads !== 'size';
        if (hasNewRoom || hasNewItemSizes || isReady !== engine.isReady) {
            engine.arrange({ box, isReady });
            changes.view = true;
        }
        else
            engine.store({ box });
        engine.tracker.followRowSize(this.box ?? { width: 0, height: 0 });
        engine.tracker.followOtherSizes();
    }
    inspect() {
        this.readControlsPlace();
        if (!this.box || !this.options.isOn)
            return;
        this.engine.controls.readFading(this.contents.rowElement);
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
/** How many rounds of updates one task may have, how many in a row that find nothing new, and for how many ms. */
const MOST_ROUNDS = 300;
const MOST_IDLE_ROUNDS = 8;
const LONGEST_RUN = 110;
/** However slow the page, a script may answer our update once and still be heard. */
const LEAST_ROUNDS_BEFORE_CUT = 2;
let rounds = 0;
let idleRounds = 0;
let runStartedAt = 0;
/** Whether these rounds began in a frame callback of ours, where the page can only be answering us. */
let isOwnTask = false;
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
function flush() {
    let updates = [...waiting$1].map((engine) => new Update(engine));
    waiting$1.clear();
    while (updates.length) {
        for (const phase of PHASES) {
            phase.before?.();
            for (const update of updates)
                runPhase(phase, update);
        }
        if (updates.some(({ hasFoundNews }) => hasFoundNews))
            idleRounds = 0;
        updates = updates.filter(({ state }) => state === 'restarted').map((update) => update.successor());
    }
}
/** If so, a change that is heard now may be a script's answer to ours. */
const hasJustUpdated = () => rounds > 0;
function countAfresh(isOwn = false) {
    rounds = idleRounds = 0;
    isOwnTask = isOwn;
}
function mayRunAgain() {
    const isOwed = rounds < (isOwnTask ? LEAST_ROUNDS_BEFORE_CUT : 1);
    const hasTime = performance.now() - runStartedAt < LONGEST_RUN;
    return isOwed || (hasTime && rounds < MOST_ROUNDS && idleRounds < MOST_IDLE_ROUNDS);
}
function cutOff() {
    for (const { container, tracker } of waiting$1) {
        const cause = tracker.hasHeardPage
            ? 'is changed by another script after every update'
            : 'does not settle';
        warn(container, `${cause}, so it is left as it is until the next change.`);
    }
    waiting$1.clear();
}
/**
 * A script may answer each of our changes with one of its own. After too many rounds, or too long, the next waits for a frame,
 * which ends any honest run of edits. If they start over from there, the script has the last word.
 */
function flushUnlessEndless() {
    if (!waiting$1.size)
        return;
    if (mayRunAgain()) {
        if (!rounds) {
            runStartedAt = performance.now();
            setTimeout(() => countAfresh());
        }
        rounds++;
        idleRounds++;
        flush();
    }
    else if (isOwnTask)
        cutOff();
    else
        requestAnimationFrame(() => {
            countAfresh(waiting$1.size > 0);
            flushUnlessEndless();
        });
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

var page$a = "[data-freighter-row~=dots]:after{content:\"\"!important;grid-area:freighter-end / 1!important;height:36px!important}";

var controls$8 = "[part=freighter-dots]{display:flex;flex-wrap:wrap;justify-content:center}.layer [part=freighter-dots]{flex-wrap:nowrap;max-width:100%;align-self:end;margin-bottom:-31px}[part~=freighter-dot]{--dot: var(--freighter-dot-size, 10px);--size: max(24px, var(--dot) + 10px);min-width:var(--dot);margin:0;border:0;color:var(--freighter-dot-color, inherit);background:none}[part~=freighter-dot]:not(:focus-visible){box-shadow:none}[part~=freighter-dot]:before{width:var(--dot);height:var(--dot);border-width:1.5px;border-radius:50%;opacity:.7}[part~=freighter-dot].more:before{scale:.6}[part~=freighter-dot][aria-current]:before{border-width:calc(var(--dot) / 2);color:var(--freighter-dot-current-color, inherit);background:currentcolor;opacity:1}";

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
/** Fills `holder` with a dot for each page, or with `most` dots around the present one. They are one Tab stop. */
function drawDots(carousel, holder, most) {
    const { page, pages } = pagesOf(carousel);
    const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
    const first = clamp(page - Math.floor(count / 2), 1, pages - count + 1);
    const last = first + count - 1;
    const label = carousel.options.labels.page;
    const pattern = label.includes('{') ? label : `${label} {page}`;
    function choose(number) {
        const hadFocus = holder.matches(':focus-within');
        carousel.goTo((number - 1) * carousel.stride, 'visitor');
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
}

/** In px. Twelve of these fit the narrowest phone. */
const DOT_PITCH = 24;
const MOST_DOTS$1 = 12;
const LEAST_DOTS = 3;
/** In px, as in vertical-controls.css. */
const DOTS_MARGIN = 4;
/** In px: two arrows, and Pause at one end with as much at the other. */
const OTHERS_IN_STRIP = 172;
function roomForDots({ row: { axis, track }, box, controls }) {
    const viewLength = track.behind + track.ahead;
    if (controls.isBelow)
        return (axis.y ? box.width : viewLength) - OTHERS_IN_STRIP;
    if (!axis.y)
        return box.width;
    // Down a narrow view they share one column with the other controls.
    return box.width < OTHERS_IN_STRIP ? viewLength - OTHERS_IN_STRIP : viewLength - 2 * DOTS_MARGIN;
}
/** A dot for each page, under the row or along a vertical one. */
const feature$a = {
    name: 'the dots',
    styles: { page: page$a, controls: controls$8 },
    isUsed: (options) => options.dots && options.scrollable,
    start(carousel, scope) {
        const holder = carousel.controls.add('div', 'dots', 'late');
        scope.onEnd(() => holder.remove());
        return {
            rowMarks: () => ({ [ROW]: when(!carousel.row.axis.y, 'dots') }),
            onChange({ view, size }) {
                if (!view && !size)
                    return;
                const room = roomForDots(carousel);
                drawDots(carousel, holder, clamp(Math.floor(room / DOT_PITCH), LEAST_DOTS, MOST_DOTS$1));
                holder.toggleAttribute('hidden', !holder.firstChild);
            },
        };
    },
};
const dots = { name: 'dots', features: [feature$a] };

const MAIN_ATTRIBUTE = 'data-freighter';
const SHORT_PREFIX = 'data-';
const LONG_PREFIX = `${MAIN_ATTRIBUTE}-`;
const SHORTENED = { resizingMethod: 'resize', wrappingMethod: 'wrap' };
/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
const nameOf = (key) => SHORTENED[key] ?? kebabCase(key);
const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key])).set('centre', 'center');
const KEYS_BY_ATTRIBUTE = new Map([SHORT_PREFIX, LONG_PREFIX].flatMap((prefix) => [...KEYS_BY_NAME].map(([name, key]) => [prefix + name, key])));
const OPTION_ATTRIBUTES = [...KEYS_BY_ATTRIBUTE.keys()];
let spellings;
/** Made on demand, since options that are spelled as in the manual start without it. */
const keysBySpelling = () => (spellings ??= new Map([...KEYS_BY_NAME].flatMap(([name, key]) => [name, key].map((spelling) => [squash(spelling), key]))));
/** The option that a name spells in any case, with or without dashes. */
const keySpelled = (name) => keysBySpelling().get(squash(name));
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
    return keySpelled(name) ?? [...keysBySpelling()].find(isNear)?.[1];
}
/** Points out a name that is no option. */
function warnOfName(element, typed, meant) {
    warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
}

const PRECEDENCES = ['first', 'early', 'normal', 'late', 'last'];
const rankOf = (precedence = 'normal') => PRECEDENCES.indexOf(precedence);
const inTurn = (list) => list.sort((one, other) => rankOf(one.precedence) - rankOf(other.precedence));

// The plugins whose code is here. More may arrive at any time.
const byName = new Map();
/** Sorted by name, and then by precedence, so the order of arrival never matters. */
const installed = { plugins: [], layouts: [], features: [] };
const isInstalled = (name) => byName.has(name);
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
let supply = () => { };
const missing = () => MANIFESTS.filter(([name]) => !isInstalled(name));
/** Takes back what only a missing plugin could do, so that the carousel works without, and asks for that plugin. */
function withoutMissing(asked, container) {
    const options = { ...asked };
    const needs = [];
    for (const [name, manifest] of missing()) {
        if (!manifest.isAskedFor?.(asked, container))
            continue;
        const keys = Object.keys(manifest.options ?? {});
        const written = keys.find((key) => asked.isGiven.has(key) && asked[key] !== DEFAULTS[key]);
        needs.push({ name, request: manifest.request ?? (written ? `data-${nameOf(written)}` : '') });
        Object.assign(options, ...keys.map((key) => ({ [key]: DEFAULTS[key] })), manifest.without?.(options));
    }
    return options;
}
const askedByAttribute = new Set();
/** Look out for the attributes of missing plugins. A page may have dozens of those, and one request is enough. */
const requestsByAttribute = () => missing().flatMap(([name, { attributes }]) => {
    if (!attributes)
        return [];
    function meet(element) {
        attributes?.find((attribute) => element.hasAttribute(attribute)) ?? '';
        if (!askedByAttribute.has(name))
            ;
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
            perform: () => carousel.stepBy(items, 'visitor'),
            state: { 'aria-disabled': when(!carousel.canStep(Math.sign(items)), 'true') },
        };
    },
    go(carousel, value) {
        const number = count.parse(value);
        if (!number)
            return count.allowed;
        return {
            perform: () => carousel.goTo(number - 1, 'visitor'),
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
            needStyles(feature$a);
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

const ON_OR_OFF = { ...boolean, allowed: 'on or off' };
const LONGEST_QUOTED = 200;
const kindOf = (key) => (key === 'isOn' ? ON_OR_OFF : OPTIONS[key]);
/** Editors write a bare attribute as `data-dots=""`, `data-dots="dots"` or `data-dots="data-dots"`. */
const isOwnName = (key, text) => key !== 'isOn' &&
    ['', SHORT_PREFIX, LONG_PREFIX].some((prefix) => squash(prefix + nameOf(key)) === squash(text));
function parsePlain(key, text) {
    const { parse, isSwitch } = kindOf(key);
    try {
        return parse(isSwitch && isOwnName(key, text) ? 'true' : text);
    }
    catch {
        // Our own message tells the author more than the parser's would.
        return undefined;
    }
}
/** From a breakpoint on, a count can be handed back to the page: `1 tablet:auto`. */
const parseStep = (key, text) => key === 'numItemsVisible' && squash(text) === 'auto' ? 'auto' : parsePlain(key, text);
/** A switch that is given no value is on. */
const tidy = (key, typed) => kindOf(key).isSwitch && !squash(typed) ? 'true' : unquote(typed);
/** Gives `undefined` for a blank, and throws a message for a bad value. */
function parseOption(key, typed, source) {
    const { allowed, canVary } = kindOf(key);
    const text = tidy(key, typed);
    if (!text)
        return undefined;
    const varies = canVary && text.includes(':');
    const value = varies ? parseBreakpoints(text, (part) => parseStep(key, part)) : parsePlain(key, text);
    if (value !== undefined)
        return value;
    const hint = varies || key === 'isOn' ? ' Write breakpoints as "VALUE 600:VALUE tablet:VALUE".' : '';
    throw RangeError(`${source}="${typed.slice(0, LONGEST_QUOTED)}" is not valid. Use ${allowed}.${hint}`);
}
/** The value that an option's entries give together, weakest first. Throws a message if one is bad. */
function parseEntries(key, entries) {
    let value;
    const stepsByOwner = new Map();
    for (const { text, source, condition } of entries) {
        if (!condition) {
            value = parseOption(key, text, source);
            continue;
        }
        const step = stepOf(condition.width, parseStep(key, tidy(key, text)));
        if (!step)
            throw RangeError(`${source} is not valid. Use ${kindOf(key).allowed}. End with -from-600, -from-tablet or -from-desktop.`);
        stepsByOwner.set(condition.owner, [...(stepsByOwner.get(condition.owner) ?? []), step]);
    }
    return [...stepsByOwner.values()].reduce(layOver, value);
}

const ASKING = `[${MAIN_ATTRIBUTE}],.freighter`;
const CLASS_PREFIX = 'freighter--';
/** Our other long attributes that are one slip from an option's name. */
const NO_OPTIONS = ['row', 'made'];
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
const mainText = (element) => unquote(rejoined(element, MAIN_ATTRIBUTE));
const switchesByWidth = (text) => !text.startsWith('{') && (text.includes(':') || SWITCH_BY_WIDTH.test(text));
/** Our classes, each without its prefix. */
const modifiersOf = (element) => [...element.classList]
    .filter((className) => className.startsWith(CLASS_PREFIX))
    .map((className) => className.slice(CLASS_PREFIX.length));
/** Whether the element itself says that it is off at every width. */
function isSwitchedOff(element) {
    const text = mainText(element);
    if (boolean.parse(text) === false)
        return true;
    const modifiers = modifiersOf(element);
    return modifiers.includes('off') && ![text, ...modifiers].some(switchesByWidth);
}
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
function readClass(element, modifier) {
    if (modifier === 'on' || modifier === 'off' || SWITCH_BY_WIDTH.test(modifier))
        return ['isOn', varyingEntry(element, modifier, modifier, `class ${CLASS_PREFIX}`)];
    const [key, rest = ''] = splitModifier(modifier, (name) => KEYS_BY_NAME.get(name));
    if (!key) {
        const [meant] = splitModifier(modifier, (name) => keyMeant(name, true));
        if (meant)
            warnOfName(element, CLASS_PREFIX + modifier, CLASS_PREFIX + nameOf(meant));
        return undefined;
    }
    const source = `class ${CLASS_PREFIX}${nameOf(key)}`;
    if (OPTIONS[key].canVary)
        return [key, varyingEntry(element, modifier, rest, source)];
    return [key, { text: key === 'items' && rest ? `.${CSS.escape(rest)}` : rest, source }];
}
function readClasses(element, written) {
    const found = modifiersOf(element).map((modifier) => readClass(element, modifier));
    // A class with `-from-` lies over a plain one, whichever is written first.
    const plain = found.filter((pair) => !pair?.[1].condition);
    const conditional = found.filter((pair) => pair?.[1].condition);
    for (const pair of [...plain, ...conditional])
        if (pair)
            add(written, ...pair);
}
function readObject(element, text, written, before) {
    const sourcePrefix = `${MAIN_ATTRIBUTE} `;
    try {
        for (const [name, value] of Object.entries(parseObject(text))) {
            const key = keySpelled(name);
            if (!key)
                warnOfName(element, name, keyMeant(name, true));
            else if (value !== null)
                add(written, key, { text: asText(value), source: sourcePrefix + name });
        }
    }
    catch (error) {
        warn(element, `${MAIN_ATTRIBUTE}="${text}" is not valid JSON. ${String(error)}`);
        // Broken JSON keeps its last good values, as any bad value does.
        for (const [key, [entry]] of before)
            if (entry?.source.startsWith(sourcePrefix))
                add(written, key, entry);
    }
}
function readAttributes(element, prefix, written) {
    const isOurs = prefix === LONG_PREFIX;
    for (const attribute of element.getAttributeNames()) {
        if (!attribute.startsWith(prefix) || (!isOurs && attribute.startsWith(MAIN_ATTRIBUTE)))
            continue;
        const name = attribute.slice(prefix.length);
        const key = KEYS_BY_NAME.get(name);
        if (key) {
            // The parser lowers the case of a name, so free text cannot be put together again.
            const text = OPTIONS[key].canVary ? rejoined(element, attribute) : element.getAttribute(attribute);
            add(written, key, { text: text ?? '', source: attribute });
        }
        else if (!NO_OPTIONS.includes(name)) {
            const meant = keyMeant(name, isOurs);
            if (meant)
                warnOfName(element, attribute, prefix + nameOf(meant));
        }
    }
}
/** The options that the page gives a container. Later wins: rules, classes, the JSON object, attributes. */
function readWritten(container, rules, before) {
    const written = new Map();
    for (const element of [...rules, container]) {
        const text = mainText(element);
        // A plain `on` overrides a rule, but leaves the element's own `freighter--off-from-900` its say.
        if (squash(text) === 'on')
            written.delete('isOn');
        readClasses(element, written);
        if (text.startsWith('{'))
            readObject(element, text, written, before);
        else if (switchesByWidth(text) || boolean.parse(text) === false)
            add(written, 'isOn', { text, source: MAIN_ATTRIBUTE });
        // What only a rule selects may carry another library's `data-items` or `data-dots`.
        const isOnlySelected = element === container && rules.length > 0 && !element.matches(ASKING);
        if (!isOnlySelected)
            readAttributes(element, SHORT_PREFIX, written);
        readAttributes(element, LONG_PREFIX, written);
    }
    return written;
}

/** Checks options from script, all before any is used. */
function parseProperties(container, properties) {
    const parsed = {};
    for (const [name, value] of Object.entries(properties)) {
        if (!isOptionKey(name))
            warnOfName(container, name, keyMeant(name, true));
        else if (value === null)
            parsed[name] = undefined;
        else if (value !== undefined) {
            if (DEFAULTS[name] === '' && typeof value !== 'string')
                throw TypeError(`${name} must be a string.`);
            parsed[name] = parseOption(name, asText(value), name);
        }
    }
    return parsed;
}
const sameEntries = (first, second) => first.length === second.length &&
    first.every(({ text, condition }, index) => text === second[index]?.text && condition?.width === second[index].condition?.width);
function createSettings(container) {
    const given = {};
    const rewritten = new Set();
    let written = new Map();
    function set(key, value) {
        if (value === undefined)
            delete given[key];
        else
            given[key] = value;
    }
    return {
        given,
        rules: [],
        readPage() {
            const before = written;
            written = readWritten(container, this.rules, before);
            for (const key of new Set([...before.keys(), ...written.keys()])) {
                const entries = written.get(key) ?? [];
                if (sameEntries(entries, before.get(key) ?? []) && !rewritten.has(key))
                    continue;
                try {
                    set(key, parseEntries(key, entries));
                }
                catch (error) {
                    warn(container, error.message);
                }
            }
            rewritten.clear();
        },
        noteWrite(attribute) {
            const key = KEYS_BY_ATTRIBUTE.get(attribute);
            if (key)
                rewritten.add(key);
        },
        assign(parsed) {
            for (const [key, value] of Object.entries(parsed)) {
                const old = given[key];
                const isMerged = isRecord(old) && isRecord(value) && !isBreakpoints(value);
                set(key, isMerged ? { ...old, ...value } : value);
            }
        },
    };
}

/** Nothing tells of a fade that a script starts with `animate()`. So an unseen row is looked at this often, in ms. */
const LOOK_INTERVAL$1 = 250;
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
            this.timer = setInterval(() => deciding.some(isTransparent) || this.onChange(), LOOK_INTERVAL$1);
    }
    stop() {
        clearInterval(this.timer);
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
/** What controls that stand outside the row miss out on, and how that is made up for. */
class Surroundings {
    /** `sibling` holds the controls, if they stand beside the container. */
    constructor(container, sibling) {
        this.container = container;
        this.sibling = sibling;
        /** The boxes that would not clip the controls. A change in their size may call for that. */
        this.looseBoxes = [];
        /** Whether the controls stand beside a container that is fixed to the window, and so are too. */
        this.isFixed = false;
        this.mark = createMarker();
        this.inherited = [];
    }
    /** `apart` is where the controls stand in the page, unless that is in the row. */
    read(rowElement, apart) {
        const { container } = this;
        this.looseBoxes = apart ? looseBoxesAround(apart) : [];
        this.scroller = this.looseBoxes.find((box) => mayCutOff(box, rowElement));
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
        const { sibling, scroller } = this;
        if (sibling)
            setProperties(sibling, this.inherited);
        this.mark(scroller ? [[scroller, { [SCROLLER]: '' }]] : []);
    }
    release() {
        this.mark();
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
/** Keeps the controls' layer over the view. */
class ControlsLayer {
    /** `onRowChange` is called when the page has faded the row, or has finished animating it. */
    constructor(container, anchorName, onRowChange) {
        this.container = container;
        this.anchorName = anchorName;
        this.layer = document.createElement('div');
        /** A measured layer is placed from this point, which the page's flow carries along. */
        this.mount = document.createElement('div');
        this.area = addPart(this.mount, 'div');
        this.fastening = 'grid';
        this.slotRebuilds = 0;
        this.fading = new Fading(container, onRowChange);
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
    get isBelow() {
        return this.layer.classList.contains('below');
    }
    set isBelow(isBelow) {
        this.layer.classList.toggle('below', isBelow);
    }
    add(tag, part, precedence) {
        const rank = rankOf(precedence);
        const follower = [...this.layer.children].find((other) => (controlRanks.get(other) ?? Infinity) > rank);
        const control = addPart(this.layer, tag, part);
        follower?.before(control);
        controlRanks.set(control, rank);
        return control;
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
    readFading(rowElement) {
        this.fading.read(rowElement, this.mount);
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
        this.layer.toggleAttribute('hidden', !isShown);
        this.layer.classList.toggle('faded', this.fading.isUnseen);
        if (!isShown)
            this.fading.stop();
    }
    /** Leaves nothing beside the container or around it, until it is attached again. */
    detach() {
        this.show(false);
        this.sibling?.remove();
        this.surroundings.release();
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
    arrange({ rowElement, wrappers, asides, asidesBefore }, row, added) {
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
        return mergeMarks({ [ROW]: state, [HOLDER]: '', '--freighter-tracks': words(...tracks) }, row.rowMarks);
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
        else if (!isNear(width, this.known.width))
            this.report('width');
        else if (target.clientHeight !== this.known.height)
            this.report('height');
    }
    report(staleness) {
        if (staleness)
            nextFrame(() => this.onStale(staleness));
    }
}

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

const FOCUSABLE = 'a,area,button,input,select,textarea,summary,iframe,video,audio,[tabindex],[contenteditable]';
const LEFT_OUT = `script,[${MADE}=controls]`;
const isInCopy = (node) => Boolean((isElement(node) ? node : node.parentElement)?.closest(COPY));
const patterns = new WeakMap();
const madeFrom = new WeakMap();
function disarmed(item) {
    // In a document with no window, nothing loads or plays before it has been disarmed.
    const element = document.implementation.createHTMLDocument().importNode(item, true);
    scrub(element);
    for (const unwanted of all(element, LEFT_OUT))
        unwanted.remove();
    for (const part of allFrom(element, '*')) {
        for (const name of ['name', 'autoplay', 'autofocus', 'required', ADDED])
            part.removeAttribute(name);
        if (part.matches('iframe,embed,object'))
            for (const name of ['src', 'srcdoc', 'data'])
                part.removeAttribute(name);
        if (part.matches(FOCUSABLE))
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
/** Keeps the copies that fill the view of a short ring. */
class Copier {
    constructor() {
        /** Whether the items may have changed since their copies were made. */
        this.isInDoubt = false;
        /** Each item's copies, by lap. */
        this.copies = new Map();
    }
    /** Gives each placement its element: the item itself, or a copy. Copies that are no longer needed are removed. */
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
function stalenessAfter(watched, { target, attributeName, oldValue }) {
    const { container, contents, hasCopies, hasItemSelector } = watched;
    if (attributeName === PROBE)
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
    const looksDeep = hasCopies || contents.items.length < 2 || (hasItemSelector && !attributeName);
    if (!isHolder(target) && !looksDeep)
        return undefined;
    return attributeName ? 'everything' : 'list';
}

/** Collects what changes in the page have made stale. It reads nothing itself: the next update does that, once. */
class ChangeTracker {
    constructor(subject, onStale) {
        this.subject = subject;
        this.onStale = onStale;
        /** Whether the page itself has made a change since the last update. */
        this.hasHeardPage = false;
        this.stale = new Set(['everything']);
        this.hasPostponed = false;
        this.mutations = new MutationWatch(subject.container, {
            onMutation: (record) => this.noteMutation(record),
            onParsedItems: () => subject.controls.expectItems(),
            onInnerWrite: () => {
                if (!subject.itemRenderer.hasCopies)
                    return;
                this.stale.add('copies');
                this.note('list');
            },
        });
        this.sizes = new SizeWatch((staleness) => this.note(staleness), () => {
            subject.controls.readPlace(subject.contents.rowElement);
            subject.controls.takePlace();
        });
    }
    note(staleness) {
        this.stale.add(staleness);
        this.onStale();
    }
    /** Notes that a selector may match otherwise, through a change outside. `mayRecur`: in every frame. */
    noteSurroundings(mayRecur) {
        const canWait = this.subject.features.call((hooks) => hooks.postponesRestyling, mayRecur).includes(true);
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
    observePage(isParsed) {
        this.mutations.observe(isParsed);
    }
    followRowSize(known) {
        this.sizes.observeRow(this.subject.contents.rowElement, known);
    }
    /** Follows what else has a size that matters: items that keep their own, and what the controls depend on. */
    followOtherSizes() {
        const { container, contents, row, controls, displayed } = this.subject;
        const wanted = new Map();
        if (row.followsItemSizes)
            for (const item of displayed)
                wanted.set(item, 'list');
        const neighbours = controls.isMeasured ? whatMayShift(contents.rowElement, container) : [];
        for (const box of [...neighbours, ...controls.surroundings.looseBoxes])
            wanted.set(box, 'height');
        this.sizes.observeOthers(wanted);
    }
    stop() {
        this.mutations.stop();
        this.sizes.stop();
    }
    noteMutation(record) {
        const { container, contents, controls, itemRenderer, features, settings } = this.subject;
        const { hasCopies } = itemRenderer;
        const { target, attributeName } = record;
        if (container.contains(target))
            features.call((hooks) => hooks.onMutation, record);
        const hasItemSelector = Boolean(settings.given.items);
        const staleness = stalenessAfter({ container, contents, hasCopies, hasItemSelector }, record);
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
    constructor(carousel, quietly, onFailure) {
        this.carousel = carousel;
        this.quietly = quietly;
        this.onFailure = onFailure;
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
        const { carousel, quietly } = this;
        const { container, controls } = carousel;
        const scope = new Scope({
            insides: controls.sibling ? [container, controls.sibling] : [container],
            quietly,
            onFailure: (error) => this.onFailure(feature.name, error),
        });
        const hooks = scope.attempt(() => feature.start(carousel, scope)) ?? {};
        return { feature, scope, hooks, hasHeard: false };
    }
}

/** Asks one carousel's layouts for its row. One that throws is switched off, and the others go on. */
class LayoutHost {
    constructor(onFailure) {
        this.onFailure = onFailure;
        this.failed = new Set();
    }
    usedFor(options) {
        return installed.layouts.filter((layout) => this.attempt(layout, () => layout.isUsed(options)));
    }
    attempt(layout, work) {
        if (this.failed.has(layout))
            return undefined;
        try {
            return work();
        }
        catch (error) {
            this.failed.add(layout);
            this.onFailure(layout.name, error);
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
/** Whether the view neither rests on an item's edge nor is heading for one. */
const isAdrift = (motion) => isOpenEnded(motion) || !Number.isInteger(stretchOf(motion)[1]);

/**
 * What the view is doing. Every move begins, changes and ends here.
 *
 * | From     | By                   | To                                 |
 * | -------- | -------------------- | ---------------------------------- |
 * | any      | `slideBy`, `glideTo` | sliding, or resting if it is instant |
 * | any      | `holdAt`             | held                               |
 * | any      | `driftTo`            | drifting                           |
 * | drifting | `stopDrifting`       | resting                            |
 * | sliding  | `end`                | resting                            |
 * | any      | `followRow`          | the same, shifted along the track  |
 */
class Movement {
    constructor(position, renderer, owner) {
        this.position = position;
        this.renderer = renderer;
        this.owner = owner;
        this.motion = { kind: 'resting', place: 0 };
    }
    /** Heads `distance` slots on from where it was heading. */
    slideBy(distance, cause, timing) {
        const isThere = distance === 0 && this.position.isAligned && !isOpenEnded(this.motion);
        if ((isThere && cause !== 'jump') || !this.owner.hasItems())
            return;
        this.position.advance(distance);
        this.begin(cause, timing);
    }
    glideTo(place, cause, timing) {
        if (!this.owner.hasItems())
            return;
        this.position.locate(place);
        this.begin(cause, timing);
    }
    holdAt(place) {
        if (!this.owner.hasItems())
            return;
        const wasHeld = this.motion.kind === 'held';
        this.catchUpWithDrift();
        this.position.advance(0);
        this.motion = { kind: 'held', place };
        if (!this.renderer.seek(place))
            this.owner.draw();
        if (!wasHeld)
            this.owner.onChange();
    }
    driftTo(to, timing) {
        if (!this.owner.hasItems())
            return;
        const from = this.renderer.place();
        this.position.locate(from);
        this.enter({ kind: 'drifting', from, to, timing });
    }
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
    /** In a drift the position falls behind the view. */
    catchUpWithDrift() {
        if (this.motion.kind === 'drifting')
            this.position.locate(this.renderer.place());
    }
    /** Call when the animations have finished, or may have been drawn away. */
    endIfStill() {
        if (this.motion.kind === 'sliding' && !this.renderer.isAnimating)
            this.end();
    }
    get atRest() {
        return { kind: 'resting', place: this.position.restingPlace };
    }
    begin(cause, timing) {
        const to = this.position.restingPlace;
        const from = to - this.position.withoutLaps(to - this.renderer.place());
        const motion = takesTime(timing) ? { kind: 'sliding', from, to, timing } : this.atRest;
        this.enter(motion, cause);
        // A listener may have begun another move.
        if (this.motion === motion && !this.renderer.isAnimating)
            this.end();
    }
    enter(motion, cause) {
        this.motion = motion;
        this.owner.draw();
        this.owner.onChange(cause);
    }
    end() {
        const needsRedraw = this.motion.kind === 'sliding' && this.renderer.leavesExtras;
        this.motion = this.atRest;
        if (needsRedraw)
            this.owner.draw();
        this.owner.onRest();
    }
}

/**
 * Chromium wakes the main thread for every frame of an animation's last 40 ms. So a plain slide stands still
 * for this much longer, in ms, and a timer ends it when the standstill begins.
 */
const STANDSTILL = 80;
/** An animation starts with the next frame, which is usually within this many ms. */
const FRAME = 17;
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
        }, timeLeft() + FRAME);
    }
}

/** How far above the row an item is parked, in px, as in row.css. Nothing scrolls to reach it there. */
const PARKING_DISTANCE = 500_000;
/** Room across the axis for a shadow, where an item is cut along it. */
const SHADOW_ROOM = '-99px';
/** The `clip-path` that cuts an item of this length and offset to the view. */
function clipToView({ track, axis }, length, offset) {
    const before = `${-track.behind - offset}px`;
    const after = `${offset + length - track.ahead}px`;
    if (axis.y)
        return `inset(${before} ${SHADOW_ROOM} ${after})`;
    const [left, right] = axis.x > 0 ? [before, after] : [after, before];
    return `inset(${SHADOW_ROOM} ${right} ${SHADOW_ROOM} ${left})`;
}
/** An element already stands where it ends, so each keyframe shifts it back from there. */
function keyframesOf(row, placement) {
    const { path, length, isLeaving } = placement;
    const standsAt = isLeaving ? -row.lead : placement.offset;
    const drop = isLeaving ? PARKING_DISTANCE : 0;
    const travel = path?.map(({ share, offset }) => {
        const shift = offset - standsAt;
        const frame = {
            offset: share,
            translate: `${row.axis.x * shift}px ${row.axis.y * shift + drop}px`,
        };
        if (row.clipsItems)
            frame.clipPath = clipToView(row, length, offset);
        return frame;
    });
    return travel ?? placement.keyframes;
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
        this.copier = new Copier();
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
        const parked = mergeMarks({ [CELL]: 'item parked', inert: '' }, row.itemMarks);
        if (!sameValue(parked, this.parked))
            this.parked = parked;
        this.scene = scene;
        this.plan = row.plan(row, motion, destination);
        const placements = this.plan.placements.filter(({ lap }) => mayCopy || !lap);
        const everyPlaced = this.copier.supply(items, placements);
        // Read before any mark is written, while the styles are still up to date.
        const parts = everyPlaced.flatMap((placed) => this.partOf(row, placed) ?? []);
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
        this.copier.isInDoubt = true;
    }
    release() {
        this.animator.stop();
        this.copier.supply([], []);
        this.mark();
        this.placed = this.shown = this.displayed = [];
        this.hasCopies = false;
        this.scene = this.plan = undefined;
    }
    partOf(row, placed) {
        const { element, path } = placed;
        const keyframes = keyframesOf(row, placed);
        // While we animate an element, its computed `translate` is ours.
        if (path && !this.animator.isAnimating(element))
            this.ownTranslates.set(element, getComputedStyle(element).translate !== 'none');
        return (keyframes && { element, keyframes, hasOwnTranslate: Boolean(path && this.ownTranslates.get(element)) });
    }
    parkedMarks(row, item, index) {
        const own = row.marksOf?.(item, index);
        return own ? mergeMarks(this.parked, own) : this.parked;
    }
    marksFor({ items, row, destination, featureMarks }, placed) {
        const { index, lap, slot, isVisible } = placed;
        const item = items[index];
        if (placed.isLeaving)
            return this.parkedMarks(row, item, index);
        const isCurrent = slot === destination.slot && index % row.itemsPerSlot === 0;
        return mergeMarks(placeMarks(row, placed), row.itemMarks, row.marksOf?.(item, index), placed.marks, lap ? undefined : featureMarks(item, index), { [VISIBLE]: when(isVisible), [CURRENT]: when(isCurrent), inert: when(!isVisible) });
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

/**
 * Where the first visible item is after the list is edited: it stays first, or else its successor does.
 * A list that is replaced whole, as by a framework, keeps its index.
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
    return predecessor ? after.indexOf(predecessor) + 1 : position;
}

/** Where a carousel rests on its track, or is heading. It touches no element. */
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
        this.surplus = isNear(surplus, 0, PLACE_TOLERANCE) ? 0 : surplus;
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
            this.home = this.index;
        this.hasMoved = false;
    }
    /** Takes a new row, and a list that may have been edited, and keeps its item. Gives how many slots that has shifted. */
    follow(row, before, after, start) {
        const index = this.hasMoved ? followPosition(before, after, this.index) : (this.home ?? start);
        const wanted = Math.floor(index / row.itemsPerSlot);
        const { method, total, lastPosition } = row.course;
        // On a belt, the first item is the successor of the last.
        const slot = this.hasMoved && method === 'wrap-simple' ? modulo(wanted, total) : Math.min(wanted, lastPosition);
        const shift = slot - this.slot;
        this.row = row;
        this.slot = slot;
        if (row.restsAnywhere && this.hasMoved)
            this.locate(this.restingPlace);
        else
            this.surplus = 0;
        return shift;
    }
    /** Whole laps of a ring look alike, so a long way round is cut to one at most. */
    withoutLaps(distance) {
        return Math.abs(distance) > LONGEST_PASSAGE ? distance % this.row.course.total : distance;
    }
}

/** The members of `Carousel` that are about position and moves. They turn items into slots, and leave the rest to `Movement`. */
class MovingCarousel {
    constructor() {
        this.itemRenderer = new ItemRenderer(() => this.movement.endIfStill());
        this.trackPosition = new TrackPosition();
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
    place() {
        return this.itemRenderer.place();
    }
    distanceFor(items) {
        return this.trackPosition.distanceFor(items);
    }
    canStep(direction) {
        return this.distanceFor(direction) !== 0 || this.trackPosition.isShortOfSlot(direction);
    }
    step(direction, cause) {
        this.stepBy(direction * this.stride, cause);
    }
    stepBy(items, cause) {
        this.movement.catchUpWithDrift();
        this.slideBy(this.distanceFor(items), cause);
    }
    goTo(index, cause) {
        const { itemsPerSlot, course } = this.row;
        const slot = clamp(Math.floor(index / itemsPerSlot), 0, course.lastPosition);
        this.slideBy(slot - this.trackPosition.lapSlot, cause);
    }
    reveal(index, cause) {
        this.movement.catchUpWithDrift();
        this.slideBy(distanceToReveal(this.row, this.trackPosition.lapSlot, index), cause);
    }
    glideTo(place, cause, timing = INSTANT) {
        this.movement.glideTo(place, cause, timing);
    }
    holdAt(place) {
        this.movement.holdAt(place);
    }
    driftTo(place, timing) {
        this.movement.driftTo(place, timing);
    }
    stopDrifting() {
        this.movement.stopDrifting();
    }
    slideBy(distance, cause) {
        this.movement.slideBy(distance, cause, timingOf(this.options, cause, this.isMoving));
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

/** In force until the first update has read the page. */
const NO_OPTIONS_GIVEN = resolveOptions({}, { container: 0, window: 0 });
let lastId = 0;
/**
 * One carousel: it turns options and items into a position, and that into a view.
 * Features see it as a `Carousel`. The members that are not there are for `Update` and the script API.
 */
class Engine extends MovingCarousel {
    /** `onStale` is called whenever it needs an update. */
    constructor(container, onStale) {
        super();
        this.container = container;
        this.id = ++lastId;
        this.widths = new DecidingWidths();
        /** Whether it is off because a carousel inside it has its grid. */
        this.isStandingBy = false;
        this.movement = new Movement(this.trackPosition, this.itemRenderer, {
            hasItems: () => this.items.length > 0 && !this.signal.aborted,
            draw: () => this.draw(),
            onChange: (cause) => this.tellOfMotion(cause),
            onRest: () => this.tellOfRest(),
        });
        this.lifetime = new AbortController();
        this.signal = this.lifetime.signal;
        this.hasBeenArranged = false;
        const onFailure = (name, error) => this.warnOfFailure(name, error);
        this.settings = createSettings(container);
        this.rowRenderer = new RowRenderer(container);
        this.controls = new ControlsLayer(container, `--freighter-${this.id}`, () => this.tracker.note('height'));
        this.tracker = new ChangeTracker(this, onStale);
        this.features = new FeatureHost(this, (write) => this.tracker.quietly(write), onFailure);
        this.layouts = new LayoutHost(onFailure);
        this.reporter = new Reporter(container);
        this.found = {
            options: NO_OPTIONS_GIVEN,
            contents: emptyContents(container),
            box: GUESSED_BOX,
            isReady: false,
        };
    }
    get options() {
        return this.found.options;
    }
    get contents() {
        return this.found.contents;
    }
    get items() {
        return this.found.contents.items;
    }
    get box() {
        return this.found.box;
    }
    get isReady() {
        return this.found.isReady;
    }
    get isNew() {
        return !this.hasBeenArranged;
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
    /** Stores findings without laying the items out again, for when nothing that places them has changed. */
    store(findings) {
        this.found = { ...this.found, ...findings };
    }
    /** Lays the items out for what has been found, keeping the position and any motion under way. */
    arrange(findings) {
        const { items: oldItems, row: oldRow, box: oldBox } = this;
        this.store(findings);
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
        this.hasBeenArranged = true;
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
    warnOfFailure(name, error) {
        warn(this.container, `goes on without ${name}, which failed. ${String(error)}`);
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

const carouselIn = (element) => carousels.get(element && allFrom(element, `[${LIVE}]`)[0]);
/** The next sibling on that side. A run of controls counts as one. */
function neighbourOf(element, side) {
    const sibling = element?.[side] ?? null;
    return sibling?.matches(`${CONTROL$2},freighter-controls`) ? neighbourOf(sibling, side) : sibling;
}
/** Looks outwards, sibling by sibling. A tie goes to the carousel before. */
function nearest(element) {
    if (!element)
        return undefined;
    let found = carousels.get(element);
    // An item's siblings are other items, whose carousels are their own affair.
    let before = element.parentElement?.hasAttribute(HOLDER) ? null : element;
    let after = before;
    while (!found && (before || after)) {
        before = neighbourOf(before, 'previousElementSibling');
        after = neighbourOf(after, 'nextElementSibling');
        found = carouselIn(before) ?? carouselIn(after);
    }
    return found ?? nearest(element.parentElement);
}
/** The carousel that one of the author's controls means. */
function targetOf(control) {
    const name = unquote(control.closest(`[${TARGET}]`)?.getAttribute(TARGET) ?? '');
    return name ? carousels.get(lookUp(control, name)) : nearest(control);
}

/** The author's controls on the page. */
const controls$7 = new Map();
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
        controls$7.delete(element);
    else if (!control.hasBeenBound && isParsed())
        warnOfTarget(element);
}
/** Carousels are found by their marks, so they must have been laid out. */
function rebindIfDue() {
    if (!isRebindDue)
        return;
    isRebindDue = false;
    for (const [element, control] of controls$7)
        rebind(element, control);
}
/** Ties every control to its carousel anew, after controls or carousels have come, gone or changed. */
function rebindSoon() {
    if (isRebindDue || !controls$7.size)
        return;
    isRebindDue = true;
    soon(() => {
        flush();
        rebindIfDue();
    });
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
        if (!controls$7.has(element))
            controls$7.set(element, {});
    },
    onPageChange: rebindSoon,
};
/** Keeps them in step with their carousel. */
const feature$9 = {
    name: 'your own controls',
    start(carousel, scope) {
        const own = () => [...controls$7.values()].filter(({ binding }) => binding?.carousel === carousel);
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
    features: [feature$9],
    pageFeatures: [findAuthorControls],
};

const TOGGLE = '[part~=freighter-pause],[data-freighter-toggle]';
/** Everything that holds or stops autoplay and the marquee. */
const holds = {
    name: 'holding autoplay',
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

/** No event tells of focus that goes from frame to frame, or of a player that is removed. In ms. */
const LOOK_INTERVAL = 500;
const isAudible = ({ paused, muted, volume }) => !paused && !muted && volume > 0;
/** Holds autoplay while the visitor listens to something in an item, or works in a frame there. */
const holdWhileInUse = {
    name: 'holding autoplay for media',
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

var styles$5 = "[part~=freighter-pause]{--size: 30px;place-self:end}[part~=freighter-pause]:before{width:10px;height:12px;border-width:0 3px}[part~=freighter-pause].paused:before{border-width:0 0 0 10px;clip-path:polygon(10% 0,100% 50%,10% 100%)}";

const pauseButton = {
    name: 'the Pause button',
    styles: { controls: styles$5 },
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

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
const timer = {
    name: 'autoplay',
    isUsed: ({ autoScroll, marquee }) => autoScroll && !marquee,
    start(carousel, scope) {
        const stepOnAfter = scope.createTimer(stepOn);
        let waitingFor;
        function stepOn() {
            waitingFor = undefined;
            carousel.step(directionOf(carousel), 'automatic');
        }
        function wait(interval) {
            if (interval === waitingFor)
                return;
            waitingFor = interval;
            stepOnAfter(interval);
        }
        return {
            onMove: () => wait(undefined),
            onChange() {
                const isDue = isPlaying(carousel) && !carousel.isMoving && carousel.canStep(directionOf(carousel));
                const interval = ownIntervals.get(carousel) ?? carousel.options.autoScrollInterval;
                wait(isDue ? interval : undefined);
            },
        };
    },
};

const autoplay = { name: 'autoplay', features: [holds, pauseButton, timer, holdWhileInUse] };

/** The row narrows to make room for the arrows at its ends. */
const arrowsOutside = {
    name: 'arrows outside',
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
const overlaps = (one, other) => Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;
const areaOf = ({ width, height }) => width * height;
const mayMatter = (element) => element.hasChildNodes() || element.matches(CONTROL$1);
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
    const isInZone = (rect) => zones.some((zone) => overlaps(zone, rect));
    function isCovered(element, rect) {
        const isForScreenReaders = rect.width === 1;
        if (isForScreenReaders)
            return false;
        // Words lie in their element's box, if it has one. A child may be placed anywhere.
        if (isInZone(rect) || !rect.height) {
            const isSmall = rect.height > 0 && areaOf(rect) < areaOf(itemRect) / 4;
            if ((isSmall && element.matches(CONTROL$1)) || hasWordsIn(element, isInZone))
                return true;
        }
        for (let child = element.firstElementChild; child; child = child.nextElementSibling)
            if (mayMatter(child) && isCovered(child, child.getBoundingClientRect()))
                return true;
        return false;
    }
    return isCovered(item, itemRect);
}
/** Whether an arrow over the row would cover words or a control, in any displayed item that came to lie under it. */
function wouldArrowsCoverContent({ row, contents: { rowElement }, displayed, controls, }) {
    const scale = scaleOf(rowElement);
    const view = viewFrom(rowElement, rowElement);
    const size = (arrowReach(controls.layer) - 2 * ARROW_MARGIN) * scale;
    if (!row.axis.y && view.height * scale < size * LEAST_HEIGHT_IN_ARROWS)
        return true;
    const arrowTop = rowElement.getBoundingClientRect().top + (view.top + view.height / 2) * scale - size / 2;
    const inset = (ARROW_MARGIN - row.track.behind) * scale;
    const gutters = (row.gutters ?? []).map((gutter) => gutter * scale);
    const [leftGutter = 0, rightGutter = 0] = row.axis.x < 0 ? gutters.reverse() : gutters;
    function zonesOver(item, { left, right, top, bottom, width }) {
        const middle = (left + right - size) / 2;
        if (row.axis.y)
            return [top + inset, bottom - inset - size].map((y) => new DOMRect(middle, y, size, size));
        // An item that waits to slide in is judged where it will end.
        const shift = new DOMMatrix(getComputedStyle(item).transform).f;
        const y = arrowTop + (shift - (item.matches(`[${CELL}~=parked]`) ? PARKING_DISTANCE : 0)) * scale;
        // Where slices show, any part of an item may come to rest under an arrow.
        if (row.showsSlices)
            return [new DOMRect(left, y, width, size)];
        const arrowLefts = [left + leftGutter + inset, right - rightGutter - inset - size];
        return arrowLefts.map((x) => new DOMRect(x, y, size, size));
    }
    return displayed.some((item) => {
        const rect = item.getBoundingClientRect();
        return hasContentIn(item, rect, zonesOver(item, rect));
    });
}

var page$9 = "[data-freighter-row][data-freighter-strip]:after{content:\"\"!important;grid-area:freighter-end / 1!important;height:calc(var(--freighter-button-size, 40px) + 20px)!important}";

var controls$6 = ".layer.below{grid-template:100% calc(var(--freighter-button-size, 40px) + 20px) / 1fr auto minmax(0,auto) auto 1fr}.layer.below>*{grid-area:1 / 1 / 2 / -1}.layer.below>button,.layer.below>[part=freighter-dots]{grid-row:2;flex-direction:row;place-self:center;margin:8px 4px 0}.layer.below>button:not(:focus-visible,:hover){box-shadow:0 1px 2px #0002}.layer.below>[part~=freighter-previous]{grid-column:2}.layer.below>[part=freighter-dots]{grid-column:3}.layer.below>[part~=freighter-next]{grid-column:4}.layer.below>[part~=freighter-pause]{grid-column:5;justify-self:end}";

/** A picture has its size before its `load` event, so the row may change first. */
const countSizedPictures = ({ displayed }) => displayed
    .flatMap((item) => allFrom(item, 'img'))
    .filter(({ naturalWidth }) => naturalWidth).length;
/** Puts the arrows, the dots and Pause in one strip under the row: always, or where the arrows would be in the way. */
const controlsBelow = {
    name: 'the strip of controls',
    // The dots go by the room that it leaves.
    precedence: 'early',
    styles: { page: page$9, controls: controls$6 },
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
            return (hasArrows || (options.scrollable && options.dots) || (options.pauseButton && movesByItself(options)));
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
                if (isOpen && (options || items || size) && wouldArrowsCoverContent(carousel))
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
    features: [controlsBelow],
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
const feature$8 = {
    name: 'the button styles',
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
const buttonStyles = { name: 'buttonStyles', features: [feature$8] };

/** The current item stands in the middle of the view, and every item can be current. */
const layout$8 = {
    name: 'centring',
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
const center$1 = { name: 'center', layouts: [layout$8] };

const switchedOn = (name, key) => ({
    name,
    isMade: (options) => options[key],
    without: () => ({ [key]: false }),
});
const fade$1 = switchedOn('data-fade', 'fade');
const vertical$1 = switchedOn('data-vertical', 'vertical');
const center = switchedOn('data-center', 'center');
const adaptiveHeight = switchedOn('data-adaptive-height', 'adaptiveHeight');
const freeScroll$1 = switchedOn('data-free-scroll', 'freeScroll');
const scrollbar$1 = switchedOn('data-scrollbar', 'scrollbar');
const marquee$1 = {
    name: 'data-marquee',
    isMade: (options) => options.marquee > 0,
    without: () => ({ marquee: 0 }),
};
const peek$1 = {
    name: 'data-peek',
    isMade: (options) => options.peek > 0,
    without: () => ({ peek: 0 }),
};
const rows$1 = {
    name: 'data-rows',
    isMade: (options) => options.rows > 1,
    without: () => ({ rows: 1 }),
};
const page$8 = {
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
    [fade$1, [marquee$1, peek$1, ownWidths$1, fraction, center, freeScroll$1]],
    [marquee$1, [rows$1, center, freeScroll$1, scrollbar$1, adaptiveHeight]],
    [vertical$1, [rows$1, adaptiveHeight, page$8]],
    [rows$1, [ownWidths$1, fraction, center, adaptiveHeight]],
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

var styles$4 = "[data-freighter-cell~=fitted]{min-height:100%;list-style:none;box-sizing:border-box!important}[data-freighter-cell~=fitted] :where(img,video){max-width:100%;object-fit:cover}[data-freighter-cell~=fitted] :where(img,video)[width]{height:auto}[data-freighter-cell~=fitted]:where([data-freighter-cell~=own]):where(img,video){min-height:0;align-self:center;object-fit:contain}[data-freighter-cell~=fitted]:where([data-freighter-cell~=even]):where(img,video){height:auto;object-fit:cover}[data-freighter-cell~=fitted]:where([data-freighter-cell~=even]):where(picture)>img{display:block;width:100%!important;height:100%!important}[data-freighter-cell~=even]{width:var(--freighter-width)!important;min-width:0!important;max-width:none!important}[data-freighter-cell~=exact],[data-freighter-cell~=ratio]{width:auto;overflow:clip;box-sizing:border-box!important;height:var(--freighter-shape)!important;min-height:0!important;max-height:none!important;align-self:start!important}[data-freighter-cell~=ratio]{height:auto!important;aspect-ratio:var(--freighter-shape)!important}";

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
        const lap = modulo(Math.floor((slot - firstOfLap) / total), laps);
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
    name: 'sizing',
    precedence: 'first',
    styles: { page: styles$4 },
    isUsed: () => true,
    createShape(setting, space) {
        const { resizingMethod, numItemsVisible, itemWidth, itemSpacing } = setting.options;
        const sizing = {
            method: resizingMethod,
            count: numItemsVisible,
            itemLength: Number(itemWidth),
            spacing: itemSpacing,
        };
        return fitted(evenShape(setting, space, sizing));
    },
};

const sizing = { name: 'sizing', layouts: [even] };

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
const layout$7 = {
    name: 'own widths',
    precedence: 'early',
    isUsed: ({ itemWidth }) => itemWidth === 'auto',
    createShape(setting, space) {
        const cell = words('fitted', itemHeightOf(setting.options, 0).itemMarks[CELL]);
        const shape = fitted(unevenShape(setting, space, {
            spacing: setting.options.itemSpacing,
            widthOf: (item) => (setting.canMeasure ? widthAsCell(item, cell) : 0),
        }));
        return { ...shape, itemMarks: mergeMarks({ [CELL]: 'own' }, shape.itemMarks), followsItemSizes: true };
    },
};
const ownWidths = { name: 'ownWidths', layouts: [layout$7] };

var styles$3 = "[data-freighter-row~=cut]:not([data-freighter-row~=down]){overflow-x:clip!important}[data-freighter-row~=cut][data-freighter-row~=down]{overflow-y:clip!important}[data-freighter-cell~=unclipped]{overflow:revert-layer}";

/** Firefox lets the page scroll as far down as a parked item is translated, so there one is parked only once it has left. */
function parkingLate(plan) {
    return (row, motion, destination) => {
        const planned = plan(row, motion, destination);
        const placements = planned.placements.map((placement) => ({ ...placement, isLeaving: false }));
        return { ...planned, placements, leavesExtras: true };
    };
}
/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
const layout$6 = {
    name: 'reaching outside the row',
    precedence: 'last',
    styles: { page: styles$3 },
    isUsed: (options) => !options.clip,
    refineShape: (shape, { box }) => ({
        ...shape,
        plan: CSS.supports('width', '-moz-available') ? parkingLate(shape.plan) : shape.plan,
        isClipped: false,
        clipsItems: shape.clipsItems || box.isPadded,
        itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'unclipped' }),
    }),
};
const unclipped = { name: 'unclipped', layouts: [layout$6] };

// Finds a page's grid by its markup alone, since reading styles this early would lay out every item.
/** This many children are enough to tell whether they repeat. */
const SAMPLE = 12;
/** So few alike children may be the parts of a section, such as its title, its grid and its button. */
const FEW = 4;
/** Such a part is the grid if it holds this many times the elements of any other. */
const DOMINANCE = 3;
const HEADING_OR_PAGER = `h1,h2,h3,h4,h5,h6,header,footer,nav,[role=navigation],[hidden],${ASIDE}`;
/** What is inside these is never a grid. */
const LEAF = 'p,a,button,picture,video,svg,select';
function firstChildren(parent) {
    const children = [];
    for (let child = parent.firstElementChild; child && children.length < SAMPLE; child = child.nextElementSibling) {
        if ((picturesIn$1(child) ?? 0) > 1)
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
const weightOf = (element) => element.getElementsByTagName('*').length + 1;
function heaviestGridAmong(elements) {
    const grids = elements
        .filter((element) => !element.matches(LEAF))
        .flatMap((element) => findGrid(element) ?? []);
    return grids.sort((one, other) => weightOf(other.element) - weightOf(one.element))[0];
}
/** Goes down through lone wrappers, and past a heading or a pager. A list is a grid, however short. */
function findGrid(element) {
    const children = firstChildren(element);
    const count = largestLikeGroup(children).length;
    if (element.matches(LIST) || count > FEW)
        return { element, count };
    if (count < 2 || count * 2 <= children.length)
        return heaviestGridAmong(children);
    const [heaviest, runnerUp] = children.sort((one, other) => weightOf(other) - weightOf(one));
    const isDominant = heaviest && runnerUp && weightOf(heaviest) > DOMINANCE * weightOf(runnerUp);
    const inner = isDominant ? heaviestGridAmong([heaviest]) : undefined;
    return inner && inner.count > count ? inner : { element, count };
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

// Where the page's own CSS puts things.
const widthOf = ({ start, end }) => end - start;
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
    return (element) => {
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
    };
}
const isSideBySide = (one, other) => one.end <= other.start + 2 || other.end <= one.start + 2;
/** Whether two elements stand in one line. Pictures that have not loaded may have no height. */
const sharesLine = (one, other) => isSideBySide(one, other) &&
    (isNear(one.top, other.top, 1) || (one.top < other.bottom - 2 && other.top < one.bottom - 2));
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
    if (!child || !isNear(child.getBoundingClientRect()[edge], element.getBoundingClientRect()[edge], 0.5))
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
/** Items one under another. The gap between them serves for the gap beside them. */
function stackedColumns(places, width) {
    const [first, second] = places;
    const start = Math.min(...places.map((place) => place.start));
    const end = Math.max(...places.map((place) => place.end));
    const isEven = places.every((place) => isNear(widthOf(place), end - start, SLACK));
    const stanceOf = (place) => ({
        slotLength: end - start,
        width: widthOf(place),
        indent: place.start - start,
    });
    const spacing = first && second ? Math.max(0, second.top - first.bottom) : 0;
    return {
        count: 1,
        span: 1,
        spacing,
        start,
        end: width - end,
        stances: isEven ? undefined : places.map(stanceOf),
    };
}
function columnsOfLine(line, count, places, width) {
    const first = line[0];
    const last = line[count - 1];
    const gaps = gapsIn(line);
    const isEven = areEqual(line.map(widthOf)) && areEqual(gaps);
    const spacing = Math.max(0, isEven ? gaps.reduce((sum, gap) => sum + gap) / gaps.length : Math.min(...gaps));
    const showsSlice = (line[count]?.start ?? width) < width - SLACK;
    // What is more than the least gap belongs to the slot before it.
    function stanceOf(place, index) {
        const next = places[index + 1];
        const isFollowed = next && next.start > place.start && sharesLine(place, next);
        const slotLength = isFollowed ? next.start - place.start - spacing : widthOf(place);
        return { slotLength, width: widthOf(place), indent: 0, height: getComputedStyle(place.element).height };
    }
    return {
        count,
        span: showsSlice ? (width - first.start + spacing) / (widthOf(first) + spacing) : count,
        spacing,
        start: first.start,
        end: showsSlice ? 0 : width - last.end,
        stances: isEven ? undefined : places.map(stanceOf),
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
        : stackedColumns(places, width);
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

const px = (...lengths) => lengths.map((length) => `${length}px`).join(' ');
/** The room that it takes in a grid, where no margin collapses through it. */
const withEscapedMargins = (place) => ({
    ...place,
    top: place.top - escapedMargin(place.element, 'Top'),
    bottom: place.bottom + escapedMargin(place.element, 'Bottom'),
});
/** The items as one block, from the top of the first to the bottom of the lowest. */
function blockOf(items) {
    const highest = items.reduce((best, place) => (place.top < best.top ? place : best));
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
    if (line.every(({ top }) => isNear(top, line[0]?.top ?? top, 1)))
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
const findings = new WeakMap();
/** The containers in which nothing repeats, and the elements that have been found to be a grid. */
const withoutGrid = new WeakSet();
const knownGrids = new WeakSet();
/** One grid track, and not a list of them. */
const ONE_TRACK = /^(\S+|minmax\(.*\))$/;
/** Gives the first items and the asides their boxes. The rest of a long list stays undisplayed. */
function expose({ rowElement, items, asides }, count) {
    const sample = items.slice(0, count);
    for (const part of [...sample, ...asides.slice(0, count), rowElement]) {
        for (let element = part; element && rowElement.contains(element); element = element.parentElement)
            probe(element, 'whole');
    }
    return sample;
}
/** Takes an attribute off some elements, and gives the way to put it back. */
function lift(elements, name) {
    const values = elements.map((element) => element.getAttribute(name) ?? undefined);
    for (const element of elements)
        element.removeAttribute(name);
    return () => elements.forEach((element, index) => setAttribute(element, name, values[index]));
}
/** A title before the grid's own children, or a pager after them, is no item: it is unlike them, and stands apart. */
function withoutTrimmings(contents, width, placeOf) {
    const { items, asides, asidesBefore } = contents;
    const [model] = largestLikeGroup(items.slice(0, SHORT_LIST));
    if (!model)
        return contents;
    const modelPlace = placeOf(model);
    const isInColumn = (place) => isNear(widthOf(place), widthOf(modelPlace), 2) && widthOf(place) < width * 0.6;
    function belongs(item) {
        if (areAlike(item, model))
            return true;
        const place = placeOf(item);
        return isInColumn(place) || (sharesLine(place, modelPlace) && !item.matches('h1,h2,h3,h4,h5,h6'));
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
/** The items as the page's `order` arranges them. Of a long list, that is known only for those that are measured. */
function inPageOrder(contents, { display }) {
    if (!/flex|grid/.test(display))
        return contents;
    const { items } = contents;
    const measured = items
        .slice(0, MEASURED_ITEMS)
        .map((item) => ({ item, rank: Number(getComputedStyle(item).order) }));
    if (!measured.some(({ rank }) => rank))
        return contents;
    const sorted = measured.sort((one, other) => one.rank - other.rank).map(({ item }) => item);
    return { ...contents, items: [...sorted, ...items.slice(sorted.length)] };
}
function lookOf(contents, style, placeOf) {
    const { rowElement, items } = contents;
    const placesOf = (sample) => sample.filter(isRendered).map(placeOf);
    let places = placesOf(items.slice(0, MEASURED_ITEMS));
    // Only very small items fill no line with so many.
    if (items.length >= SHORT_LIST && firstLineOf(places).length === places.length)
        places = placesOf(expose(contents, MAX_VISIBLE));
    if (!places.length || places.some((place) => widthOf(place) <= 0))
        return 'unmeasurable';
    const { display, gridAutoRows, alignItems } = style;
    const setsLineHeight = display.includes('grid') && gridAutoRows !== 'auto' && ONE_TRACK.test(gridAutoRows);
    return {
        ...columnsOf(places, contentWidthOf(rowElement, style), style),
        ...stackingOf(contents, style, places, placeOf),
        display,
        stretches: alignItems === 'normal' || alignItems === 'stretch',
        lineTrack: setsLineHeight ? gridAutoRows : undefined,
    };
}
function read(found, hasSelector) {
    const { rowElement } = found;
    if (withoutGrid.has(rowElement))
        return [found, 'no grid'];
    const style = getComputedStyle(rowElement);
    const width = contentWidthOf(rowElement, style);
    if (width <= 0)
        return [found, found.items.some(isRendered) ? 'unmeasurable' : 'hidden'];
    const placeOf = placesIn(rowElement, style);
    const isSorted = hasSelector || found.wrappers.length > 0;
    const trimmed = isSorted ? found : withoutTrimmings(withoutBlanks(found), width, placeOf);
    const contents = inPageOrder(trimmed, style);
    return [contents, lookOf(contents, style, placeOf)];
}
/** The page's grid, or else the container. */
function findRow(container, selector, before) {
    if (knownGrids.has(before) && container.contains(before) && hasRunShort(before))
        return before;
    const grid = selector ? holderOfNamed(container, selector) : findGrid(container)?.element;
    withoutGrid.delete(container);
    if (grid)
        knownGrids.add(grid);
    else
        withoutGrid.add(container);
    return grid ?? container;
}
/** Gives the items, and all that is laid out at present, back to the page's styles, without a paint. */
function beginMeasuring(contents, laidOut, selector) {
    const { rowElement, items } = contents;
    const copies = all(rowElement, `:scope>${COPY}`);
    // What is displayed stays so, or its animations would start again. The last may turn out to be a pager.
    for (const item of [...laidOut, ...items.slice(-1)])
        probe(item, 'whole');
    for (const copy of copies)
        probe(copy, 'boxless');
    expose(contents, SHORT_LIST);
    const restorers = [lift([...laidOut], CELL), lift([rowElement], ROW)];
    return {
        read() {
            const [sorted, finding] = read(contents, selector !== '');
            findings.set(sorted, finding);
            return sorted;
        },
        end: () => restorers.forEach((restore) => restore()),
    };
}

var controls$5 = ":host([data-freighter-probe=\"whole\"]) .layer{position:absolute}";

var page$7 = "[data-freighter-row~=paged]{--freighter-indent: 0px;grid-template-columns:var(--freighter-column) minmax(0,1fr)!important;padding-block:var(--freighter-padding)!important;transition-property:transform,opacity,background!important}[data-freighter-row~=paged][data-freighter-row~=contained]{contain:inline-size;contain-intrinsic-width:var(--freighter-row-width)}[data-freighter-row~=paged][data-freighter-row~=inline]:not([data-freighter-probe]){display:inline-grid!important}[data-freighter-row~=remargined]{margin-block:var(--freighter-margin)!important}[data-freighter-row~=unaligned]{align-items:start!important}[data-freighter-cell~=paged]{width:auto!important;min-width:0!important;max-width:none!important;justify-self:stretch!important;margin-inline:var(--freighter-indent) calc(100% - var(--freighter-indent) - var(--freighter-width))!important}[data-freighter-cell~=paged]:where(img,video,canvas,svg,iframe){box-sizing:border-box!important;width:var(--freighter-width)!important}[data-freighter-cell~=paged][data-freighter-cell~=propped]:not([data-freighter-cell~=exact]){min-height:var(--freighter-height)!important}[data-freighter-cell~=paged][data-freighter-cell~=dropped]{margin-top:var(--freighter-margin)!important}[data-freighter-cell~=paged][data-freighter-cell~=aside]{margin-block:var(--freighter-margin)!important;transition-property:transform,opacity,color!important}[data-freighter-holder][data-freighter-probe=whole]{break-inside:avoid}";

function staysAsItIs({ count }, { options, contents: { items } }) {
    const isCountSmaller = options.isGiven.has('numItemsVisible') && options.numItemsVisible < items.length;
    return count >= items.length && !isCountSmaller && !options.marquee;
}
/** Sizes the items within the first line's two ends. What the author gives wins over what was measured. */
function size(look, setting, space) {
    const { options, box, contents } = setting;
    const hasCount = options.isGiven.has('numItemsVisible');
    const spacing = options.isGiven.has('itemSpacing') ? options.itemSpacing : look.spacing;
    const end = hasCount || options.marquee ? look.endWhenFull : look.end;
    const within = { ...setting, box: { ...box, width: box.width - look.start - end } };
    const { stances } = look;
    const mayBeUneven = !hasCount && !options.fade && options.rows === 1;
    if (stances && mayBeUneven) {
        // Beyond the items that were measured, the pattern repeats.
        const stanceAt = (index) => stances[index % stances.length];
        const widthOf = (item) => stanceAt(contents.items.indexOf(item)).slotLength;
        return { shape: unevenShape(within, space, { spacing, widthOf }), end, stanceAt };
    }
    // A marquee takes the room that a short line leaves free, and its items keep their width.
    const pitch = (box.width - look.start - look.end + look.spacing) / look.span;
    const measuredCount = options.fade ? look.count : look.span + (look.end - end) / pitch;
    const count = hasCount ? options.numItemsVisible : measuredCount;
    return { shape: evenShape(within, space, { method: 'page', count, itemLength: 0, spacing }), end };
}
function rowMarksOf(look, { shape, stanceAt }, { box, options }) {
    const width = `${shape.track.lengthAt(0)}px`;
    const isGrid = look.display.includes('grid');
    const hasLines = (isGrid || look.display.includes('flex')) && (look.count > 1 || options.numItemsVisible > 1);
    // Lines of unequal items differ in height, and stretching all to the tallest would distort their pictures.
    const alignsItems = hasLines && !(stanceAt && look.stretches);
    return mergeMarks(look.rowMarks, {
        [ROW]: words('paged', when(look.display.startsWith('inline'), 'inline'), when(!alignsItems, 'unaligned')),
        '--freighter-width': width,
        // An item's percentages refer to its cell in a grid, and to the whole row anywhere else.
        '--freighter-column': isGrid && !stanceAt ? `min(${width},100%)` : '100%',
        '--freighter-row-width': `${box.width}px`,
    });
}
const stanceMarks = ({ width, indent, height }) => ({
    [CELL]: height && 'propped',
    '--freighter-width': `${width}px`,
    '--freighter-indent': `${indent}px`,
    '--freighter-height': height,
});
function shapeOf(look, setting, space) {
    const { options, box, contents } = setting;
    const sized = size(look, setting, space);
    const { shape, end, stanceAt } = sized;
    const lead = look.start + shape.lead;
    const [startGutter, endGutter] = look.gutters;
    const height = itemHeightOf(options, contents.items.length);
    function marksOf(element, index) {
        if (index === undefined)
            return look.asideMarks.get(element);
        if (!stanceAt && !look.drops)
            return undefined;
        const stance = stanceAt?.(index);
        const drop = look.drops?.[index % look.drops.length];
        return mergeMarks(stance && stanceMarks(stance), drop ? { [CELL]: 'dropped', '--freighter-margin': `${drop}px` } : {});
    }
    return {
        ...shape,
        lead,
        cssOffset: (offset) => `${lead + offset}px`,
        itemTrack: (options.isGiven.has('itemHeight') ? undefined : look.lineTrack) ?? height.itemTrack,
        lineGap: options.isGiven.has('itemSpacing') ? undefined : (look.lineGap ?? look.spacing),
        controlsMargin: `${look.start + startGutter}px ${end + endGutter}px`,
        gutters: look.gutters,
        rowMarks: mergeMarks(height.rowMarks, rowMarksOf(look, sized, setting)),
        itemMarks: mergeMarks(height.itemMarks, { [CELL]: 'paged' }),
        marksOf,
        clipsItems: shape.clipsItems || box.isPadded || Math.max(look.start, end) > 1,
        isFluid: false,
    };
}
/** At rest at its start, the carousel looks as the first row of the page's own grid did. */
const pageLook = {
    name: 'the page’s own look',
    styles: { page: page$7, controls: controls$5 },
    isUsed: ({ resizingMethod }) => resizingMethod === 'page',
    findRow,
    beginMeasuring,
    createShape(setting, space) {
        const look = findings.get(setting.contents);
        const isMeasured = typeof look === 'object';
        return isMeasured && !staysAsItIs(look, setting)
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
    name: 'postponing measurements',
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

/** A picture or a font that arrives late can change the widths in the page's grid, with no sign in the row. */
const remeasure = {
    name: 'following late pictures and fonts',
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
    },
};

const page$6 = {
    name: 'page',
    needs: [buttonPlace, ownWidths, unclipped],
    layouts: [pageLook],
    features: [postponeMeasuring, remeasure],
};

/** The classes of other sliders' containers, which their stylesheets hide until their script has run. */
const OTHER_SLIDER = /^(owl-carousel|slick-slider|splide|swiper|flickity|glide|flexslider|bxslider|tns-slider)/;
/** The same for slides, of which only the active one is shown. */
const OTHER_SLIDE = /^(carousel-item|item|.*slides?)$/;
const SLIDES_TO_ASK = 5;
/** One item with fewer alike children than this is more likely a card than a wrapper. */
const LEAST_IN_WRAPPER = 3;
const REMOVE_IT = 'Remove that class, or that stylesheet.';
const NAME_THEM = 'Name the items with data-items, such as data-items=".card".';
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
        ? `has only one item, which holds what look like the real items. ${NAME_THEM}`
        : undefined;
}
function unmeasuredGrid({ container, contents, items, options }) {
    const finding = findings.get(contents);
    const mayStillCome = !items.length ||
        options.load ||
        all(container, 'img').some(({ complete }) => !complete);
    if (finding === 'no grid' && container.firstElementChild && !options.load)
        return `holds nothing that repeats, so it stays as the page has it. ${NAME_THEM}`;
    if (finding === 'unmeasurable' && !mayStillCome)
        return `has items that cannot be measured, so it stays as the page has it. ${NAME_THEM}`;
    return undefined;
}
function problemOf(carousel) {
    const hasOneItem = carousel.items.length < 2;
    const ofOtherSlider = hidingSlider(carousel) ?? (hasOneItem ? hiddenSlides(carousel) : undefined);
    if (ofOtherSlider)
        return ofOtherSlider;
    if (carousel.options.resizingMethod !== 'page')
        return hasOneItem ? loneWrapper(carousel) : undefined;
    return carousel.row.isLeftToPage ? unmeasuredGrid(carousel) : undefined;
}
/** Says why, when a page cannot work as asked. */
const feature$7 = {
    name: 'warnings about the page',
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
const diagnosis = { name: 'diagnosis', features: [feature$7] };

var styles$2 = "[data-freighter-cell~=arriving]{z-index:1!important}[data-freighter-cell~=covered]{z-index:0!important}";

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
            { ...placement, keyframes: staysWhole ? FADE_IN : TEXT_IN, marks: { [CELL]: 'arriving' } },
            {
                ...covered,
                keyframes: staysWhole ? FADE_OUT : TEXT_OUT,
                marks: { [CELL]: 'covered' },
                isVisible: false,
            },
        ];
    });
    return { placements, placeAt: () => slot, leavesExtras: placements.length > arriving.length };
}
/** Pages cross-fade in place. */
const layout$5 = {
    name: 'fading',
    precedence: 'early',
    styles: { page: styles$2 },
    isUsed: (options) => options.fade,
    refineShape: (shape, { contents }) => ({
        ...shape,
        plan: (row, motion, destination) => planFade(contents.items, row, motion, destination),
        endShortfall: 0,
    }),
};
const fade = { name: 'fade', needs: [conflicts], layouts: [layout$5] };

// `sizing` does the arithmetic for any count. A fraction adds only combinations that have no meaning.
const fractions = { name: 'fractions', needs: [conflicts] };

var styles$1 = "[data-freighter-row~=swipe-across]:not([data-freighter-zoomed],[data-freighter-zoomed] *){touch-action:pan-y pinch-zoom}";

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
    return !carousel.canStep(direction) || (position === end && box.height > SCREEN_HIGH * innerHeight);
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
        const place = carousel.place();
        carousel.holdAt(place);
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
        carousel.holdAt(resisted(carousel, this.place));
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
/** Keeps the browser from scrolling the page along the row. */
const swipeMarks = ({ canMove, row }) => ({
    [ROW]: when(canMove && !row.axis.y, 'swipe-across'),
});
/** A swipe or a mouse drag, which ends on an item. */
const drag = {
    name: 'dragging',
    styles: { page: styles$1 },
    isUsed: ({ scrollable, draggable, freeScroll }) => scrollable && draggable && !freeScroll,
    start(carousel, scope) {
        followPulls(carousel, scope, (release) => carousel.stepBy(itemsToMove(carousel, release), 'release'));
        return { rowMarks: () => swipeMarks(carousel) };
    },
};

/** Sends `freighter:itemclick`. */
const itemClick = {
    name: 'clicks on items',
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
    name: 'the keys',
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
                carousel.step(key === back ? -1 : 1, 'visitor');
            else if (key === 'Home' || key === 'End')
                carousel.goTo(key === 'End' ? Infinity : 0, 'visitor');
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

function isUnder({ clientX, clientY }, element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}
/** A click on a slice of an item brings it into view. Slices are inert, so it is the row that is clicked. */
const sliceClick = {
    name: 'clicks on slices',
    isUsed: (options) => options.scrollable,
    start(carousel, scope) {
        scope.listen(carousel.container, 'click', (event) => {
            const { row, contents, controls, placed } = carousel;
            const path = event.composedPath();
            const isOnRow = path.includes(contents.rowElement) && !path.includes(controls.layer);
            if (!event.detail || !isOnRow || itemOf(carousel, event) || !isOperable(carousel))
                return;
            const slice = placed.find(({ isVisible, element }) => !isVisible && isUnder(event, element));
            // The rest of a slice is cut off, but its box still reaches there.
            if (!slice || !isUnder(event, controls.layer))
                return;
            swallow(event);
            // Counted from the current item, since on a short ring the same one may show at both ends.
            carousel.reveal(carousel.position + (slice.slot - carousel.slot) * row.itemsPerSlot, 'visitor');
        });
    },
};

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
const GESTURE_GAP = 200;
const LEAST_TRAVEL = 15;
/** Takes the sideways gestures. An upward or downward one is always the page's. */
function followWheel(carousel, scope, onTurn) {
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
/** One step for each gesture. */
const wheel = {
    name: 'the wheel',
    isUsed: ({ scrollable, freeScroll }) => scrollable && !freeScroll,
    start(carousel, scope) {
        let lastTime = -Infinity;
        let travel = 0;
        followWheel(carousel, scope, (onward, { timeStamp, deltaMode }) => {
            const isTurn = onward * travel < 0 && Math.abs(onward) >= LEAST_TRAVEL;
            if (isTurn || timeStamp - lastTime > GESTURE_GAP)
                travel = 0;
            lastTime = timeStamp;
            if (Math.abs(travel) >= LEAST_TRAVEL)
                return;
            travel += deltaMode ? onward * LEAST_TRAVEL : onward;
            if (Math.abs(travel) >= LEAST_TRAVEL)
                carousel.step(Math.sign(travel), 'visitor');
        });
    },
};

const input = {
    name: 'input',
    features: [drag, wheel, keys, itemClick, sliceClick],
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
    const from = carousel.place();
    const isCalm = prefersReducedMotion().matches;
    const isThrown = !isCalm && !isCancelled && Math.abs(speed) >= LEAST_SPEED;
    const time = isThrown ? Math.min(USUAL_COAST * Math.sqrt(Math.abs(speed)), LONGEST_COAST) : 0;
    const aim = time ? placeAfter(row.track, from, (speed * time) / LAUNCH) : from;
    // A longer move would leave items out, and so lose the speed of the throw.
    const reach = clamp(aim - from, -LONGEST_PASSAGE, LONGEST_PASSAGE);
    const to = stoppingPlace(row, from + reach, reach || travel);
    const share = time && (to - from) / (aim - from);
    const duration = Math.max(SHORTEST_COAST, time * Math.min(share, 1));
    carousel.glideTo(to, 'release', isCalm || to === from ? INSTANT : { duration, easing: COASTING });
}
function isCoasting(carousel) {
    const { motion, row, slot } = carousel;
    if (motion.kind !== 'sliding' || motion.timing.easing !== COASTING)
        return false;
    return Math.abs(motion.to - carousel.place()) * pitchAt(row.track, slot) > CREEP;
}
/** A swipe or a mouse drag with momentum, which ends anywhere. */
const freeDrag = {
    name: 'free dragging',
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
const LINE = 40;
/** The view follows a sideways gesture px for px. A trackpad brings its own momentum. */
const freeWheel = {
    name: 'free scrolling',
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
            carousel.glideTo(to, 'release', to === motion.place ? undefined : timingOf(options, 'release', true));
        }
        // Whatever the visitor does next starts from where the gesture has led.
        for (const type of ['pointerdown', 'keydown'])
            scope.listen(windowOf$1(carousel.container), type, letGo, { capture: true });
        scope.onEnd(letGo);
        followWheel(carousel, scope, (onward, { deltaMode }) => {
            const { row, motion } = carousel;
            const from = motion.kind === 'held' ? motion.place : carousel.place();
            carousel.holdAt(withinEnds(row, placeAfter(row.track, from, deltaMode ? onward * LINE : onward)));
            direction = onward;
            clearTimeout(timer);
            timer = setTimeout(() => scope.attempt(letGo), GESTURE_GAP);
        });
    },
};

/** The view may rest between items. A drag or a wheel puts it there. */
const layout$4 = {
    name: 'free scrolling',
    isUsed: (options) => options.freeScroll,
    refineShape: (shape) => ({ ...shape, restsAnywhere: true, showsSlices: true, isFluid: false }),
};
const freeScroll = { name: 'freeScroll', layouts: [layout$4], features: [freeDrag, freeWheel] };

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

/** Keeps the address up to date. Every carousel follows it: see neighbours/pointed-at.ts. */
const feature$6 = {
    name: 'writing the address',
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
const hash = { name: 'hash', features: [feature$6] };

function intervalOf(item) {
    const text = unquote(item?.getAttribute(ITEM_INTERVAL) ?? '');
    if (!item || !text)
        return undefined;
    const interval = time.parse(text);
    if (interval === undefined)
        warn(item, `${ITEM_INTERVAL}="${text}" is not valid. Use ${time.allowed}.`);
    return interval;
}
/** Tells autoplay how long the current item asks to stay. */
const feature$5 = {
    name: "items' own intervals",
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
const itemInterval = { name: 'itemInterval', features: [feature$5] };

var ar = ["عرض شرائح","شريحة","السابق","التالي","إيقاف مؤقت","تشغيل","انتقل إلى الصفحة {page}","{first}–{last} من {total}","إغلاق","جارٍ التحميل","تعذر التحميل.","إعادة المحاولة"];

var cs = ["karusel","snímek","Předchozí","Další","Pozastavit","Přehrát","Přejít na stránku {page}","{first}–{last} z {total}","Zavřít","Načítání","Načtení se nezdařilo.","Zkusit znovu"];

var da = ["karrusel","dias","Forrige","Næste","Pause","Afspil","Gå til side {page}","{first}–{last} af {total}","Luk","Indlæser","Kunne ikke indlæse.","Prøv igen"];

var de = ["Karussell","Folie","Zurück","Weiter","Pause","Abspielen","Zu Seite {page}","{first}–{last} von {total}","Schließen","Wird geladen","Laden fehlgeschlagen.","Erneut versuchen"];

var es = ["carrusel","diapositiva","Anterior","Siguiente","Pausar","Reproducir","Ir a la página {page}","{first}–{last} de {total}","Cerrar","Cargando","No se pudo cargar.","Reintentar"];

var fa = ["اسلایدر","اسلاید","قبلی","بعدی","مکث","پخش","رفتن به صفحه {page}","{first}–{last} از {total}","بستن","در حال بارگیری","بارگیری نشد.","تلاش دوباره"];

var fr = ["carrousel","diapositive","Précédent","Suivant","Pause","Lecture","Aller à la page {page}","{first}–{last} sur {total}","Fermer","Chargement","Échec du chargement.","Réessayer"];

var he = ["קרוסלה","שקופית","הקודם","הבא","השהיה","הפעלה","מעבר לעמוד {page}","{first}–{last} מתוך {total}","סגירה","בטעינה","הטעינה נכשלה.","ניסיון חוזר"];

var id = ["korsel","slide","Sebelumnya","Berikutnya","Jeda","Putar","Ke halaman {page}","{first}–{last} dari {total}","Tutup","Memuat","Gagal memuat.","Coba lagi"];

var it = ["carosello","diapositiva","Precedente","Successivo","Pausa","Riproduci","Vai alla pagina {page}","{first}–{last} di {total}","Chiudi","Caricamento","Caricamento non riuscito.","Riprova"];

var ja = ["カルーセル","スライド","前へ","次へ","一時停止","再生","{page}ページへ","{total}件中{first}–{last}件目","閉じる","読み込み中","読み込めませんでした。","再試行"];

var ko = ["캐러셀","슬라이드","이전","다음","일시정지","재생","{page}페이지로 이동","{total}개 중 {first}–{last}","닫기","불러오는 중","불러오지 못했습니다.","다시 시도"];

var nb = ["karusell","lysbilde","Forrige","Neste","Pause","Spill av","Gå til side {page}","{first}–{last} av {total}","Lukk","Laster inn","Kunne ikke laste inn.","Prøv igjen"];

var nl = ["carrousel","dia","Vorige","Volgende","Pauzeren","Afspelen","Ga naar pagina {page}","{first}–{last} van {total}","Sluiten","Laden","Laden is mislukt.","Opnieuw proberen"];

var pl = ["karuzela","slajd","Poprzedni","Następny","Wstrzymaj","Odtwórz","Przejdź do strony {page}","{first}–{last} z {total}","Zamknij","Wczytywanie","Nie udało się wczytać.","Ponów"];

var pt = ["carrossel","slide","Anterior","Próximo","Pausar","Reproduzir","Ir para a página {page}","{first}–{last} de {total}","Fechar","Carregando","Falha ao carregar.","Tentar novamente"];

var ru = ["карусель","слайд","Назад","Далее","Пауза","Запустить","На страницу {page}","{first}–{last} из {total}","Закрыть","Загрузка","Не удалось загрузить.","Повторить"];

var sv = ["karusell","bild","Föregående","Nästa","Pausa","Spela upp","Gå till sida {page}","{first}–{last} av {total}","Stäng","Läser in","Kunde inte läsa in.","Försök igen"];

var tr = ["slayt gösterisi","slayt","Önceki","Sonraki","Duraklat","Oynat","{page}. sayfaya git","{total} öğeden {first}–{last}","Kapat","Yükleniyor","Yüklenemedi.","Yeniden dene"];

var uk = ["карусель","слайд","Назад","Далі","Пауза","Запустити","На сторінку {page}","{first}–{last} з {total}","Закрити","Завантаження","Не вдалося завантажити.","Повторити"];

var vi = ["băng chuyền","trang chiếu","Trước","Tiếp","Tạm dừng","Phát","Đến trang {page}","{first}–{last} trên {total}","Đóng","Đang tải","Không tải được.","Thử lại"];

var zhHans = ["轮播","幻灯片","上一个","下一个","暂停","播放","转到第{page}页","第{first}–{last}项，共{total}项","关闭","加载中","加载失败。","重试"];

var zhHant = ["輪播","投影片","上一個","下一個","暫停","播放","前往第{page}頁","第{first}–{last}項，共{total}項","關閉","載入中","載入失敗。","重試"];

/** By language tag. The build drops each file's keys and keeps their order: see `labelsFor`. */
const TRANSLATIONS = {
    ar,
    cs,
    da,
    de,
    es,
    fa,
    fr,
    he,
    id,
    it,
    ja,
    ko,
    nb,
    nl,
    pl,
    pt,
    ru,
    sv,
    tr,
    uk,
    vi,
    'zh-Hans': zhHans,
    'zh-Hant': zhHant,
};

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
    const translation = LANGUAGE_TAG.test(tag) ? TRANSLATIONS[fileFor(tag)] : undefined;
    if (!translation)
        return undefined;
    // Read by position, since the build keeps only the texts, in the order of the English ones.
    const texts = Object.values(translation);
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

const PRESSABLE = 'a[href],button,input';
const CONTROL = `${PRESSABLE},select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]`;
/** HTML does not let these be buttons, nor a figure that has a caption. */
const NO_BUTTON = 'li,article,section,picture,video,[role=listitem]';
/**
 * An item that opens a dialog or selects a picture is one Tab stop, named by its picture or its text.
 * `needsTabStop` is false if a link or a button in it is the Tab stop already, or if a press would do nothing.
 */
const pressableItems = (isUsed, needsTabStop) => ({
    name: 'pressing items',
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
function characterNamed(name) {
    if (name.startsWith('#')) {
        const code = Number(`0${name.slice(1)}`);
        return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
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

var controls$4 = "[part~=freighter-close]{position:absolute;inset-block-start:0;inset-inline-end:0;z-index:2}@media(max-width:600px){[part~=freighter-close]{position:fixed}}[part~=freighter-close]:before{all:unset;content:\"\\d7\";font:26px/1 Arial}.bar{position:fixed;inset:0 0 auto;z-index:1;display:flex;align-items:center;pointer-events:none}.bar button{pointer-events:auto}@media(min-width:601px){.bar{bottom:0;justify-content:space-between}.bar div{position:absolute;top:0;margin:12px}}[part=freighter-counter],[part=freighter-caption]{padding:4px 12px;border-radius:16px;color:#fff;background:#000b;unicode-bidi:plaintext}[part=freighter-caption]{position:relative;z-index:1;width:fit-content;max-width:45em;max-height:25dvh;margin:0 auto 16px;overflow:auto;text-align:center}[part=freighter-caption]:empty{display:none}[part=freighter-caption] *{max-height:inherit;margin:0;color:inherit}";

var page$5 = "[data-freighter-made=dialog]{box-sizing:border-box;max-width:min(90vw,70rem);max-height:90dvh;margin:auto;padding:1.5rem;border:0;border-radius:12px;overscroll-behavior:contain;touch-action:pan-y pinch-zoom}[data-freighter-made=dialog]::backdrop{background:#000b}[data-freighter-made=dialog] img{display:block;max-width:100%;max-height:50dvh;margin:auto;object-fit:contain}@media(max-width:600px){[data-freighter-made=dialog]{width:100%;height:100%;max-width:none;max-height:none;border-radius:0;align-content:safe center;padding-top:56px}}[data-freighter-made=dialog][data-freighter-picture]{display:flex!important;flex-direction:column-reverse;width:100%!important;height:100%!important;max-width:none!important;max-height:none!important;padding:0;border-radius:0;overflow:clip;background:#000;touch-action:none}[data-freighter-made=dialog][data-freighter-picture]::backdrop{background:#000e}[data-freighter-made=dialog][data-freighter-picture]>div{position:relative;flex:1;-webkit-user-select:none;user-select:none}[data-freighter-made=dialog][data-freighter-picture] img{position:absolute;inset:0;max-height:100%;color:#000;background:#fff;cursor:zoom-in}@media(prefers-reduced-motion:no-preference){[data-freighter-made=dialog][data-freighter-picture] img{transition:transform .3s cubic-bezier(.2,.7,.3,1)}}@media(min-width:601px){[data-freighter-made=dialog][data-freighter-picture]{background:none!important}[data-freighter-made=dialog][data-freighter-picture]>div{margin:3dvh 56px}}";

/** The elements that came from a URL. What is in them may not load anything in turn. */
const loadedContent = new WeakSet();
/** Looks upwards, as far as `boundary` if there is one. */
function isInLoadedContent(node, boundary) {
    if (!node || node === boundary)
        return false;
    return loadedContent.has(node) || isInLoadedContent(node.parentNode, boundary);
}

/** Px of travel before a press becomes a drag. */
const SLOP = 8;
/** A swipe counts if it would pass this many px, were it to coast for `COAST_MS`. */
const THRESHOLD = 70;
const COAST_MS = 200;
/** A hand that has rested this long has no speed left. */
const REST_MS = 80;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_REACH = 40;
/** Px of wheel that double the size. */
const WHEEL_DOUBLING = 80;
/** Up to this window width the dialog fills the screen, as in the stylesheet, and has no backdrop. */
const PHONE_WIDTH = 600;
const pointOf = ({ clientX, clientY }) => [clientX, clientY];
const between = ([fromX, fromY], [toX, toY]) => [toX - fromX, toY - fromY];
const distance = (from, to) => Math.hypot(...between(from, to));
/** A field, a map or a carousel in a detail. */
const takesSwipes = (element) => usesArrows(element) || /none|pan/.test(getComputedStyle(element).touchAction);
function followGestures(dialog, subject, signal) {
    const viewport = visualViewport;
    const pointers = new Map();
    let press;
    let lastTap;
    let gesture = 'tap';
    let coast = [0, 0];
    let isOnBackdrop = false;
    function down(event) {
        const { target, clientX, clientY } = event;
        const zoom = subject.zoom();
        const isOnControl = originOf(event) !== target;
        if (event.isPrimary) {
            const { left, right, top, bottom } = dialog.getBoundingClientRect();
            isOnBackdrop = zoom
                ? !isOnControl && !originOf(event).matches('img') && innerWidth > PHONE_WIDTH
                : target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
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
        else if (isLifted && originOf(event).matches('img'))
            tap(event);
    }
    function tap(event) {
        const isSecond = lastTap &&
            event.timeStamp - lastTap.timeStamp < DOUBLE_TAP_MS &&
            distance(pointOf(lastTap), pointOf(event)) < DOUBLE_TAP_REACH;
        // A finger zooms with its second tap, and a mouse with its first click, so a double click does not undo itself.
        if (event.pointerType === 'touch' ? isSecond : !isSecond)
            subject.zoom()?.toggle(pointOf(event));
        lastTap = isSecond ? undefined : event;
    }
    /** A page that is itself zoomed needs the fingers, to pan and to zoom out. */
    const yieldToPageZoom = () => {
        dialog.style.touchAction = viewport.scale > 1.01 ? 'auto' : '';
    };
    yieldToPageZoom();
    listen(viewport, 'resize', yieldToPageZoom, { signal });
    listen(windowOf$1(dialog), 'resize', () => subject.zoom()?.settle(), { signal });
    listen(dialog, 'pointerdown', down);
    listen(dialog.ownerDocument, 'pointermove', move, { signal, capture: true });
    listen(dialog.ownerDocument, 'pointerup', up, { signal, capture: true });
    listen(dialog.ownerDocument, 'pointercancel', up, { signal, capture: true });
    listen(dialog, 'wheel', (event) => {
        const zoom = subject.zoom();
        if (!zoom || originOf(event) !== event.target)
            return;
        event.preventDefault();
        // A pinch on a trackpad arrives as a wheel with Ctrl.
        if (event.ctrlKey)
            zoom.pull([0, 0], 2 ** (-event.deltaY / WHEEL_DOUBLING), pointOf(event));
        else
            zoom.pull([-event.deltaX, -event.deltaY]);
        zoom.settle();
    });
    // Not a press that began inside and slid out, as when selecting text, nor a click from the keyboard.
    listen(dialog, 'click', ({ detail }) => {
        if (detail && isOnBackdrop && gesture === 'tap')
            subject.close();
    });
}

/** Galleries link each picture to its full-size file. */
const isPictureLink = (link) => Boolean(link?.matches('a:not([download])')) &&
    /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(link.pathname);
const thumbnailOf = (item) => item.matches('img') ? item : item.querySelector('img');
/** Starts to load the large form of a thumbnail, which stands in for it meanwhile, and for good if it fails. */
function largePicture(thumbnail, onFailure) {
    const { dataset } = thumbnail;
    const link = thumbnail.closest('a');
    // A lazy loader has not yet been to the items that were never in view.
    const small = dataset.src || thumbnail.currentSrc || thumbnail.src;
    const large = document.createElement('img');
    large.alt = thumbnail.alt;
    large.draggable = false;
    if (!isPictureLink(link))
        large.srcset = dataset.srcset || thumbnail.srcset;
    large.src = isPictureLink(link) ? link.href : small;
    const standIn = (image) => {
        large.style.width = large.style.height = image ? '100%' : 'auto';
        large.style.background = image && `url(${JSON.stringify(image)}) center/contain no-repeat`;
    };
    standIn(large.complete ? '' : small);
    large.onload = () => standIn('');
    large.onerror = () => {
        standIn('');
        large.onerror = onFailure;
        large.srcset = '';
        large.src = small;
    };
    return large;
}

const DURATION = 300;
const EASING = 'cubic-bezier(.2,.7,.3,1)';
/** Px between a picture and its neighbour. */
const GAP = 20;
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
        picture?.style.setProperty('translate', `${side * (innerWidth + GAP)}px`);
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
            offset = [stage.isConnected ? offset[0] + side * (innerWidth + GAP) : side * DETAIL_TRAVEL, 0];
            release();
        },
    };
}

const STEP = 2.5;
const MOST = 5;
/** How much of a pull beyond a limit is followed. */
const RESISTANCE = 0.3;
/** Zooms and pans a picture that lies in the middle of `stage`. */
function createZoom(picture, stage) {
    const { style } = picture;
    let [x, y, scale] = [0, 0, 1];
    function limited(give) {
        const limit = (value, least, most) => value * give + clamp(value, least, most) * (1 - give);
        const size = limit(scale, 1, MOST);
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
    function change([byX, byY], factor = 1, [aboutX, aboutY] = [0, 0]) {
        const { left, top, width, height } = stage.getBoundingClientRect();
        const growth = Math.min(factor, MOST / scale) - 1;
        x += byX + (x + left + width / 2 - aboutX) * growth;
        y += byY + (y + top + height / 2 - aboutY) * growth;
        scale += scale * growth;
    }
    function settle() {
        [x, y, scale] = limited(0);
        draw(0);
    }
    return {
        isZoomed: () => scale > 1,
        pull(by, factor, about) {
            change(by, factor, about);
            draw(RESISTANCE);
        },
        settle,
        toggle(about) {
            change([0, 0], scale > 1 ? 0 : STEP, about);
            settle();
        },
        reset() {
            scale = 1;
            settle();
        },
    };
}

/** Opens the dialog at `first`, unless that has nothing to show. */
function openGallery(source, first) {
    const { container } = source;
    const { labels } = source.options;
    const sharedTemplate = container.querySelector(`:scope>${DETAIL}`);
    const templateOf = (item) => item.querySelector(DETAIL) ?? sharedTemplate;
    const hasContent = (item) => thumbnailOf(item) ?? templateOf(item);
    if (!hasContent(first))
        return undefined;
    const root = rootOf(container);
    const showing = new AbortController();
    const close = () => showing.abort();
    const dialog = container.ownerDocument.createElement('dialog');
    const stage = document.createElement('div');
    const slider = createSlider(dialog, stage);
    const [host, shadow] = createHost(container);
    const closeButton = addPart(shadow, 'button', 'button close');
    const bar = addPart(shadow, 'div');
    const previous = addPart(bar, 'button', 'button dialog-previous');
    const counter = addPart(bar, 'div', 'counter');
    const next = addPart(bar, 'button', 'button dialog-next');
    const caption = addPart(shadow, 'div', 'caption');
    const announcer = addPart(shadow, 'div');
    dialog.dir = getComputedStyle(container).direction;
    /** The side that Next leads to. */
    const onward = dialog.dir === 'rtl' ? -1 : 1;
    let current = first;
    let items = [];
    let index = 0;
    /** The current item has left the carousel. It keeps its place here until the visitor moves on. */
    let isGone = false;
    let pictures = new Map();
    const failed = new WeakSet();
    let zoom;
    function neighbour(side) {
        const place = index + side * onward;
        const item = items[source.wraps ? modulo(place, items.length) : place];
        return item === current ? undefined : item;
    }
    function pictureOf(item) {
        const thumbnail = item && !templateOf(item) && thumbnailOf(item);
        if (!thumbnail)
            return undefined;
        return (pictures.get(item) ??
            largePicture(thumbnail, () => {
                failed.add(item);
                if (item === current)
                    writeCaption();
            }));
    }
    function writeCaption() {
        const written = zoom && current.querySelector('figcaption')?.cloneNode(true).childNodes;
        caption.replaceChildren(...(written ?? []));
        if (!failed.has(current))
            return caption.removeAttribute('lang');
        caption.textContent = labels.failed;
        markLanguage(caption, source, 'failed');
    }
    function list() {
        items = source.items().filter(hasContent);
        isGone = !items.includes(current);
        if (isGone)
            items.splice(index, 0, current);
    }
    /** Brings the counter, the arrows and the pictures that are loaded ahead up to date. */
    function locate() {
        index = items.indexOf(current);
        pictures = new Map([current, neighbour(onward), neighbour(-onward)].map((item) => [item, pictureOf(item)]));
        setText(counter, statusText(labels.status, { first: index + 1, last: index + 1, total: items.length }));
        bar.hidden = items.length < 2;
        setAttribute(previous, 'aria-disabled', when(!neighbour(-onward), 'true'));
        setAttribute(next, 'aria-disabled', when(!neighbour(onward), 'true'));
    }
    function update() {
        list();
        locate();
    }
    /** Puts the current item in the dialog, and gives its name. */
    function show() {
        locate();
        const picture = pictures.get(current);
        const template = templateOf(current);
        while (host.nextSibling)
            host.nextSibling.remove();
        if (isInLoadedContent(current))
            loadedContent.add(dialog);
        if (picture) {
            picture.removeAttribute('aria-hidden');
            picture.style.translate = '';
            stage.replaceChildren(picture);
            dialog.append(stage);
        }
        else if (template)
            dialog.append(fillTemplate(container, template, recordsByItem.get(current)));
        dialog.toggleAttribute('data-freighter-picture', Boolean(picture));
        setAttribute(dialog, 'lang', languageAround(current));
        dialog.scrollTop = 0;
        zoom = picture && createZoom(picture, stage);
        writeCaption();
        const name = dialog.querySelector('h1,h2,h3,h4')?.textContent ||
            dialog.querySelector('img')?.alt ||
            caption.textContent;
        dialog.setAttribute('aria-label', name || labels.carousel);
        return name;
    }
    function go(side, item = neighbour(side)) {
        if (!item || item === current)
            return slider.release();
        // An item can lose its picture and yet stay in the carousel.
        if (!hasContent(item)) {
            update();
            return go(side);
        }
        const leaving = pictures.get(current);
        zoom?.reset();
        current = item;
        if (isGone)
            list();
        const name = show();
        slider.enter(side, zoom && leaving);
        sayPlace(announcer, source, counter.textContent, item, name);
        // The focus may have been in the detail that has just left.
        if (!dialog.matches(':focus-within'))
            closeButton.focus();
    }
    claim(dialog, 'dialog');
    markLanguage(counter, source, 'status');
    bar.className = 'bar';
    bar.style.setProperty('--forward', onward > 0 ? '0deg' : '180deg');
    announcer.setAttribute('aria-live', 'polite');
    for (const [button, label, action] of [
        [closeButton, 'close', close],
        [previous, 'previous', () => go(-onward)],
        [next, 'next', () => go(onward)],
    ]) {
        setLabel(button, source, label);
        button.onclick = action;
    }
    dialog.onclose = close;
    listen(dialog, 'keydown', (event) => {
        const { key, defaultPrevented } = event;
        if (defaultPrevented || hasModifier(event) || pathInside(event).some(usesArrows))
            return;
        if (key === 'ArrowLeft')
            go(-1);
        else if (key === 'ArrowRight')
            go(1);
        // In a detail, these two scroll.
        else if (zoom && key === 'Home')
            go(-onward, items[0]);
        else if (zoom && key === 'End')
            go(onward, items.at(-1));
        else
            return;
        event.preventDefault();
    });
    followGestures(dialog, {
        zoom: () => zoom,
        hold([x, y]) {
            const item = neighbour(-Math.sign(x));
            slider.hold([item ? x : x * RESISTANCE, y], zoom && pictures.get(item));
        },
        release: go,
        close,
    }, showing.signal);
    onAbort(showing.signal, () => {
        dialog.close();
        dialog.remove();
        source.onClose(current);
    });
    dialog.append(host);
    list();
    show();
    // In the page itself, where the page's CSS reaches the detail.
    (root.body ?? root).append(dialog);
    setProperties(host, missingProperties(dialog, container));
    dialog.showModal();
    // Firefox does not look into a shadow root for the first control.
    closeButton.focus();
    return { update, close };
}

const HAS_OWN_JOB = 'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';
/** What may take the focus for an item, best first. The item itself is no Tab stop if a link in it is. */
const openersOf = (item) => [
    ...all(item, 'a').filter(isPictureLink),
    item,
    ...all(item, HAS_OWN_JOB),
];
function open(carousel, first, onClose) {
    const { container, options } = carousel;
    const root = rootOf(container);
    const opener = first.matches(':focus-within') ? [root.activeElement] : [];
    function returnTo(item) {
        const index = carousel.items.indexOf(item);
        if (index >= 0 && !carousel.shown.includes(item))
            carousel.reveal(index, 'jump');
        for (const target of [
            ...(item === first ? opener : []),
            ...[item, ...carousel.shown].flatMap(openersOf),
        ]) {
            // Another item may lie outside the window, as in a tall carousel.
            target.focus({ preventScroll: item === first });
            if (root.activeElement === target)
                return;
        }
    }
    return openGallery({
        container,
        items: () => carousel.items,
        options,
        wraps: options.wrappingMethod !== 'none',
        onClose(lastSeen) {
            returnTo(lastSeen);
            onClose();
        },
    }, first);
}
/** Opens an item in a dialog, where the visitor can go on to the others. */
const feature$4 = {
    name: 'the lightbox',
    // It leaves alone a click that another feature has used.
    precedence: 'late',
    styles: { page: page$5, controls: controls$4 },
    isUsed: (options) => options.lightbox,
    start(carousel, scope) {
        let gallery;
        function setGallery(opened) {
            gallery = opened;
            hold(carousel, 'dialog', Boolean(opened));
        }
        scope.listen(carousel.container, 'click', (event) => {
            const item = itemOf(carousel, event);
            if (!item || event.defaultPrevented || event.ctrlKey || event.metaKey)
                return;
            const path = pathInside(event);
            const hasOwnJob = (element) => element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) && !isPictureLink(element);
            if (path.slice(0, path.indexOf(item) + 1).some(hasOwnJob))
                return;
            gallery?.close();
            setGallery(open(carousel, item, setGallery));
            if (gallery)
                event.preventDefault();
        });
        scope.onEnd(() => gallery?.close());
        return {
            onChange({ items }) {
                if (items)
                    gallery?.update();
            },
        };
    },
};
function needsTabStop({ container }, item) {
    const picture = thumbnailOf(item);
    const link = picture?.closest('a[href],button');
    if (picture && (!link || isPictureLink(link)))
        return !link;
    return Boolean(item.querySelector(DETAIL) ?? container.querySelector(`:scope>${DETAIL}`));
}
const tabStops$1 = pressableItems((options) => options.lightbox && !options.thumbnailsFor, needsTabStop);
const lightbox = { name: 'lightbox', features: [tabStops$1, feature$4] };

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
    if (reply === null)
        return [];
    const text = typeof reply === 'string' ? reply : reply.body.innerHTML;
    if (text.includes(UNREADABLE))
        warn(container, `${url} has letters that cannot be read. Save it as UTF-8, or declare its charset.`);
    return template
        ? itemsFor(container, template, withinLimit(recordsOf(text, path)))
        : withinLimit(panelsOf(container, reply));
}

var controls$3 = "[part=freighter-message]{display:flex;align-items:center;padding:4px 8px;border-radius:12px;color:#1b1f27;background:#fff;box-shadow:0 1px 6px #0004;font-size:15px}[part=freighter-message] span{margin:8px}[part=freighter-message] button{width:auto;padding:0 16px}[part=freighter-message] button:before{content:none}[part=freighter-message].busy:before{content:\"\";width:14px;height:14px;margin-inline-start:6px;border:3px solid #0003;border-top-color:currentcolor;border-radius:50%}@media(prefers-reduced-motion:no-preference){[part=freighter-message].busy:before{animation:spin 1s linear infinite}}@keyframes spin{to{rotate:1turn}}";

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

var page$4 = "[data-freighter-message][data-freighter-row]:before{min-height:80px!important}";

/** Replaces the items from a URL. Script may ask for that at any time, so it is always in use. */
const feature$3 = {
    name: 'loading',
    precedence: 'late',
    styles: { page: page$4, controls: controls$3 },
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
const load = { name: 'load', features: [feature$3] };

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;
/** Moves a marquee in long linear animations, which the compositor runs. */
const drift = {
    name: 'the marquee',
    precedence: 'early',
    isUsed: (options) => options.marquee > 0,
    start(carousel, scope) {
        const renewAfter = scope.createTimer(setOff);
        function setOff() {
            renewAfter(RENEWAL_MS);
            const distance = directionOf(carousel) * carousel.options.marquee * STRETCH_SECONDS;
            const end = placeAfter(carousel.row.track, carousel.place(), distance);
            carousel.driftTo(end, { duration: STRETCH_SECONDS * 1000 });
        }
        // An item that the keyboard reaches may be cut off, or not have come in yet. This is ahead of the hold, which would park it.
        function showFocusedItem(event) {
            const item = itemOf(carousel, event);
            if (item && isAdrift(carousel.motion) && originOf(event).matches(':focus-visible'))
                carousel.reveal(carousel.items.indexOf(item), 'jump');
        }
        scope.listen(carousel.container, 'focusin', showFocusedItem, { capture: true });
        return {
            onChange({ options, items, size }) {
                if (carousel.isMoving || !carousel.canMove || !isPlaying(carousel)) {
                    renewAfter();
                    carousel.stopDrifting();
                }
                else if (carousel.motion.kind !== 'drifting' || options || items || size)
                    setOff();
            },
        };
    },
};

/** An endless belt that may stand anywhere. The `drift` feature moves it. */
const layout$3 = {
    name: 'the marquee',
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
    layouts: [layout$3],
    features: [drift],
};

/** The items that one step either way would bring into view, whole or in part. */
function itemsOneStepAway(carousel) {
    const { items, view, stride } = carousel;
    const { course, itemsPerSlot } = carousel.row;
    const length = Math.min(view[1] - view[0] + 1, course.total);
    return [stride, -stride]
        .map((step) => view[0] + carousel.distanceFor(step))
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
    name: 'loading pictures ahead',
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
    name: 'pausing media',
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

const media = { name: 'media', features: [loadAhead, pauseMedia] };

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
    name: 'keeping its styles',
    start({ controls: { layer } }, scope) {
        contentSizes.add(layer, restoreSoon);
        scope.onEnd(() => contentSizes.remove(layer, restoreSoon));
    },
};

/** AOS marks the body when it starts. It keeps the places that it once measured, until the window is resized. */
const HAS_AOS = 'data-aos-easing';
const AWAITS_AOS = '.aos-init:not(.aos-animate)';
/** Lazy loaders and reveal-on-scroll scripts look for what has come into view only when something scrolls. */
const showNewcomers = {
    name: 'telling other scripts',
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
                const hasAos = container.ownerDocument.body?.hasAttribute(HAS_AOS);
                if (hasAos && shown.some((item) => allFrom(item, AWAITS_AOS).length))
                    windowOf$1(container).dispatchEvent(new CustomEvent('resize'));
            },
        };
    },
};

// What the browser scrolls to or focuses must not be parked.
/** Brings the item that holds an element into view at once. Tells whether it was out of view. */
function revealHolderOf(element, carousel) {
    const index = indexHolding(carousel, element);
    const item = carousel.items[index];
    if (!item || carousel.shown.includes(item))
        return false;
    carousel.reveal(index, 'jump');
    return true;
}
/** `isLate`: the browser has tried to scroll there already, and found it parked or on its way. */
function showTarget(carousel, target, cause, isLate) {
    if (carousel.options.hash) {
        carousel.goTo(indexHolding(carousel, target), cause);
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
    name: 'following the address',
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

var page$3 = "[data-freighter-roomy][data-freighter-row~=fills]{grid-template-columns:minmax(0,100vw)!important;contain:none}";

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
    name: 'claiming room',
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
    let lowestFixed = Infinity;
    let blends = false;
    let isInUse = false;
    let modal;
    function visitFixed(element, style) {
        // One with no `z-index` is a backdrop to its item, as in a parallax.
        if (!isOpen(style) || (levelOf(style) < 1 && !element.matches(DIALOG)))
            return;
        const [box] = element.getClientRects();
        if (!box)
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
        level: Math.max(1, Math.min(highest + 1, lowestFixed - 1)),
        modal,
    };
}

var controls$2 = ":host(freighter-controls) .layer{z-index:0}:host([data-freighter-isolated]) .layer{z-index:2147483647}";

var page$2 = "[data-freighter-isolated]:not([data-freighter-reaching]){isolation:isolate}";

/** What a layer may open or close with. */
const ATTRIBUTES = ['class', 'style', 'hidden', 'open', 'aria-hidden', 'data-state'];
const EVENTS = ['click', 'focusin', 'pointerover', 'toggle', 'transitionend', 'animationend'];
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
const stacking = {
    name: 'stacking',
    styles: { page: page$2, controls: controls$2 },
    start(carousel, scope) {
        const { container } = carousel;
        const { layer, sibling } = carousel.controls;
        const mark = scope.createMarker();
        const suspects = new Set();
        let known = new WeakSet();
        let open;
        let listLevel = 0;
        let isOnScreen = false;
        let wasReady = false;
        function raiseControls() {
            layer.style.zIndex = String(open?.level ?? (listLevel || ''));
        }
        function look() {
            const mayReachOut = open ?? findLayers(carousel, suspects).reachOut;
            suspects.clear();
            if (!mayReachOut)
                return;
            const found = findLayers(carousel, [container]);
            const hasNewModal = found.modal !== open?.modal;
            open = found.reachOut ? found : undefined;
            mark(open && [[container, { 'data-freighter-reaching': '' }]]);
            raiseControls();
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
        });
        return {
            onMutation,
            containerMarks: () => ({ 'data-freighter-isolated': when(!carousel.row.isLeftToPage) }),
            measure({ page: isReadAnew }) {
                if (isReadAnew && sibling)
                    listLevel = levelOf(getComputedStyle(container));
            },
            onChange({ page: isReadAnew, size, view }) {
                // One may be open already, even in a carousel far down the page.
                if (carousel.isReady && !wasReady && carousel.items.length <= SHORT_LIST)
                    all(container, DIALOG).forEach(suspect);
                wasReady = carousel.isReady;
                if (isReadAnew) {
                    known = new WeakSet();
                    raiseControls();
                }
                if (view)
                    takeNewcomers().forEach(suspect);
                if (size)
                    keepModalInView();
            },
        };
    },
};

const neighbours = {
    name: 'neighbours',
    features: [startAtTarget, stacking, claimRoom, keepStyles, showNewcomers],
    pageFeatures: [hearLayers, followPointing],
};

/** The items between always keep a fifth of the row, however narrow it gets. */
const MOST_OF_WIDTH = 0.4;
/** Keeps room at each end for a slice of the neighbour. */
const layout$2 = {
    name: 'peeking',
    isUsed: (options) => options.peek > 0,
    claimSpace: (space, { options, box }) => ({
        ...space,
        reserve: options.vertical ? options.peek : Math.min(options.peek, box.width * MOST_OF_WIDTH),
        bleeds: true,
    }),
};
const peek = { name: 'peek', layouts: [layout$2] };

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
const feature$2 = {
    name: 'remembering the position',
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
const persist = { name: 'persist', features: [feature$2] };

var styles = "[data-freighter-cell~=stacked]{grid-row-start:var(--freighter-line) freighter-line!important}";

/** As many as were asked for, unless that would put more items in view than the limit allows. */
function rowCountFor(columns, { container, options, canMeasure }) {
    const most = Math.max(1, Math.floor(MAX_VISIBLE / columns));
    // Before the first measurement, the number of columns may be a guess.
    if (options.rows > most && canMeasure)
        warn(container, `data-rows="${options.rows}" would show more than ${MAX_VISIBLE} items, which is the limit. Using ${most}.`);
    return Math.min(options.rows, most);
}
/** A slot of the track is a page of several rows. The items of each row share one cell of the grid. */
const layout$1 = {
    name: 'rows',
    precedence: 'late',
    styles: { page: styles },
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
const rows = { name: 'rows', needs: [conflicts], layouts: [layout$1] };

/** The place that lies this far along the present lap, from 0 to 1. */
function placeAt({ row, slot }, progress) {
    const first = slot - modulo(slot, row.course.total);
    const start = restingPlace(row, first);
    return start + progress * (restingPlace(row, first + row.course.lastPosition) - start);
}
function moveTo(carousel, progress) {
    const { row, options, motion } = carousel;
    if (!row.restsAnywhere)
        return carousel.goTo(Math.round(progress * row.course.lastPosition) * row.itemsPerSlot, 'release');
    const timing = motion.kind === 'held' ? undefined : timingOf(options, 'release', true);
    carousel.glideTo(placeAt(carousel, progress), 'release', timing);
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
        carousel.holdAt(placeAt(carousel, progress));
    });
    scope.listen(bar, 'pointerup', () => letGo(true));
    // The browser has taken the pointer to scroll the page, or the bar has gone from under it.
    scope.listen(bar, 'lostpointercapture', () => letGo(false));
    scope.onEnd(() => letGo(false));
}

var page$1 = "[data-freighter-row~=scrollbar]:after{content:\"\"!important;grid-area:freighter-end / 1!important;padding-top:24px!important}";

var controls$1 = ".layer>[part=freighter-scrollbar]{place-self:end stretch;container-type:size;block-size:4px;margin-bottom:-24px;padding-block:12px 8px;background:linear-gradient(#8884 0 0) content-box;cursor:pointer;-webkit-user-select:none;user-select:none;touch-action:pan-y}.down>:is(.layer>[part=freighter-scrollbar]){place-self:stretch end;writing-mode:vertical-lr;direction:ltr;margin:4px -4px;touch-action:pan-x}.down:not(.below)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part=freighter-dots],.down:not(.below)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part~=freighter-pause]{position:relative;inset-inline-end:16px}.layer:not(.down)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~[part=freighter-dots],.below:not(.down)>:is(.layer>[part=freighter-scrollbar]):not([hidden])~button{position:relative;top:24px}[part=freighter-scrollbar-thumb]{block-size:100%;min-inline-size:24px;border-radius:2px;background:currentcolor}@media(forced-colors:active){[part=freighter-scrollbar-thumb]{outline:2px solid;outline-offset:-2px}}";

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
const feature$1 = {
    name: 'the scrollbar',
    precedence: 'late',
    styles: { page: page$1, controls: controls$1 },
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
const scrollbar = { name: 'scrollbar', features: [feature$1] };

/** Looked up each time, since either carousel may come first or be replaced. */
function namedBy({ container, options }) {
    return options.thumbnailsFor ? carousels.get(lookUp(container, options.thumbnailsFor)) : undefined;
}
/** Makes an item current, by the shorter way round a belt. */
function bringToMiddle(carousel, index, cause) {
    const { method, total } = carousel.row.course;
    const ahead = index - carousel.position;
    if (method === 'wrap-simple')
        carousel.stepBy(ahead - total * Math.round(ahead / total), cause);
    else
        carousel.goTo(index, cause);
}
/** Its items select, and follow, another carousel's. */
const feature = {
    name: 'the thumbnails',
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
                carousel.reveal(index, cause);
        }
        for (const type of ['freighter:init', 'freighter:change', 'freighter:destroy'])
            scope.listen(rootOf(container), type, follow);
        scope.listen(container, 'click', (event) => {
            const item = itemOf(carousel, event);
            const main = mainCarousel();
            if (!item || !main)
                return;
            event.preventDefault();
            main.goTo(carousel.items.indexOf(item), 'visitor');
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

var controls = ".down [part~=freighter-previous]{place-self:start center}.down [part~=freighter-next]{place-self:end center}.down [part=freighter-dots]{flex-direction:column;place-self:center end;margin:4px}.down:not(.below)>[part=freighter-dots]{--backing: var(--freighter-button-background, #fffffff0);border-radius:99px;color:var(--freighter-button-color, #1b1f27);background-image:var(--freighter-dot-color, linear-gradient(var(--backing), var(--backing)))}@media(forced-colors:active){.down:not(.below)>[part=freighter-dots]{background:Canvas}}.down:not(.below)>.beside-dots{margin-inline-end:max(36px,var(--freighter-dot-size, 0px) + 22px)}.layer.down.crowded{grid-template:100% / minmax(0,1fr)}.layer.down.crowded>:is(button,[part=freighter-dots])[part]{grid-column:auto;flex-direction:row;place-self:center;margin:4px}.layer.down.crowded.narrow{grid-template:auto minmax(0,1fr) auto auto / 100%}.layer.down.crowded.narrow>*{grid-area:1 / 1 / -1}.layer.down.crowded.narrow>[part~=freighter-previous][part]{grid-area:1 / 1}.layer.down.crowded.narrow>[part=freighter-dots][part]{grid-area:2 / 1;flex-direction:column}.layer.down.crowded.narrow>[part~=freighter-pause][part]{grid-area:3 / 1}.layer.down.crowded.narrow>[part~=freighter-next][part]{grid-area:4 / 1}";

var page = "[data-freighter-cell~=down]{inset:var(--freighter-place) auto auto!important;justify-self:center!important}";

/** The view is as high as its items, so the grid does the sizing: one item's track, the others', and the gaps. */
const layout = {
    name: 'the vertical layout',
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

const PLUGINS = [accessibility, adaptiveHeight$1, arrows, authorControls, autoplay, buttonPlace, buttonStyles, center$1, conflicts, diagnosis, dots, fade, fractions, freeScroll, hash, input, itemInterval, languages, lightbox, load, marquee, media, neighbours, ownWidths, page$6, peek, persist, rows, scrollbar, sizing, thumbnails, unclipped, vertical];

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

const RULE_ATTRIBUTE = 'data-freighter-for';
const RULE = `:is(script,template)[${RULE_ATTRIBUTE}]`;
function readRules(root) {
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
            warn(rule, `${RULE_ATTRIBUTE}="${text}" is not valid. Use ${selector.allowed}.`);
        }
    }
    return rules;
}
/** Otherwise a loaded rule could have any part of the page load something, its own carousel included, without end. */
function mayReach(rule, element) {
    const isAllowed = !isInLoadedContent(rule) || isInLoadedContent(element);
    if (!isAllowed)
        warn(rule, 'a rule in loaded content reaches only loaded content.');
    return isAllowed;
}
const rulesFor = (rules, element) => [...rules]
    .filter(([rule, chosen]) => element.matches(chosen) && mayReach(rule, element))
    .map(([rule]) => rule);

/** Carousels that the page asked for, which stop when it no longer does. Those made by script only leave. */
const asked = new WeakSet();
/** Those that have been in the page. One made by script may still be on its way in. */
const arrived = new WeakSet();
/** Containers whose carousel was destroyed in place. They stay as they are until they are asked for afresh. */
const dismissed = new WeakSet();
/** Containers that left with their shadow root, whose own observer will not hear of their return. */
const stranded = new Set();
/** A shared symbol, so that of two builds on one page only the first starts a container. */
const RUNNING = Symbol.for(ASKING);
const isAskedFor = (element, rules) => (rules.length > 0 || element.matches(ASKING)) &&
    isHtmlElement(element) &&
    !element.matches('script,template') &&
    !isSwitchedOff(element);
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
    const selecting = rules ? rulesFor(rules, element) : [];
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
        this.rules &&= readRules(root);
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
/** Running carousels follow. */
function installPlugins(plugins) {
    if (!addPlugins(plugins))
        return;
    tellWatchersOfPlugins();
    for (const engine of engines.values())
        engine.requestUpdate();
}
/** Checks them all before it installs any. */
function use(plugins) {
    if (!plugins.every((plugin) => plugin?.[Symbol.toStringTag] === TAG))
        throw TypeError('Freighter.use takes plugins from "freighter-auto/plugins".');
    installPlugins(plugins.flatMap((plugin) => handedOut.get(plugin) ?? []));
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
/** Makes every method of an instance do nothing, so that a page's script goes on in a browser that is too old. */
function makeIdle(instance) {
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(instance)))
        Object.assign(instance, { [name]: () => Promise.resolve() });
}

const instances = new WeakMap();
const elementOf = (target) => typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;
/** The running carousel, with everything that has happened to the page in this task taken in. */
function currentCarousel(element) {
    engines.get(element)?.tracker.catchUp();
    watchers.get(rootOf(element))?.catchUp();
    flush();
    return engines.get(element);
}
function parse(container, properties, carousel) {
    if (!isRecord(properties))
        throw TypeError('properties must be an object.');
    return parseProperties(container, editsIn(properties, carousel));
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
        return this.#move((carousel) => carousel.step(1, 'script'));
    }
    previous() {
        return this.#move((carousel) => carousel.step(-1, 'script'));
    }
    /** Moves that many items on, or back if negative. */
    stepBy(items) {
        checkedInteger('items', isFinite(items) ? items : NaN);
        return this.#move((carousel) => carousel.stepBy(items, 'script'));
    }
    /** Shows that item first, or as nearly first as the end allows. */
    goTo(index) {
        checkedInteger('index', index);
        return this.#move((carousel) => carousel.goTo(index, 'script'));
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
        start(carousel);
        return carousel.atRest();
    }
}

installPlugins(PLUGINS);

export { Freighter, Freighter as default };
