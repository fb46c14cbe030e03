/*! Freighter 1.0.0 | MIT */
const MAX_ITEMS = 100_000;
const MAX_VISIBLE = 1000;
/** Lengths closer than this, in px, are equal: sums of fractional widths are never exact. */
const TOLERANCE = 0.05;
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));
/** The remainder that is never negative. */
const modulo = (value, divisor) => ((value % divisor) + divisor) % divisor || 0;
/** The whole numbers from `first` up to, but not including, `end`. */
const range = (first, end) => Array.from({ length: end - first }, (_, offset) => first + offset);

const LIST = 'ul,ol,[role=list]';
/** Elements whose text is code. */
const CODE = 'script,style';
/** Not `instanceof`, which fails for an element that another window made, as an editor does for its frame. */
const isElement = (value) => value?.nodeType === Node.ELEMENT_NODE;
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
const isParsed = () => document.readyState !== 'loading';
/** The element that an event began at, even inside a shadow root. */
const originOf = (event) => event.composedPath()[0];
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
/** Sets an attribute of an element of ours, or removes it for `false`. An unchanged value is not written. */
function setAttribute(element, name, value) {
    if (typeof value !== 'string')
        element.removeAttribute(name);
    else if (element.getAttribute(name) !== value)
        element.setAttribute(name, value);
}
function setText(element, text) {
    if (element.textContent !== text)
        element.textContent = text;
}
/** Listens until `signal` aborts. */
function listen(target, type, listener, signal, capture) {
    target.addEventListener(type, listener, { signal, capture });
}
const onAbort = (signal, cleanUp) => listen(signal, 'abort', cleanUp);
/** Keeps an event from doing anything else. */
function swallow(event) {
    event.preventDefault();
    event.stopPropagation();
}

/** The running carousels, by container. */
const carousels = new Map();

const waiting = new Set();
/** Runs the waiting jobs phase by phase, so that fifty carousels cost one layout rather than fifty. */
function flush() {
    let running = [...waiting].map((job) => job());
    waiting.clear();
    while (running.length)
        running = running.filter((phases) => !phases.next().done);
}
/** Runs `check` after this task's changes. While the page is parsed, once before each paint is enough. */
function soon(check) {
    if (isParsed())
        queueMicrotask(check);
    else
        requestAnimationFrame(check);
}
/** However often a job is asked for before it runs, it runs once. */
function schedule(job) {
    if (!waiting.size)
        soon(flush);
    waiting.add(job);
}

const SPACE = '\\s\\u200b-\\u200f\\u2060';
const QUOTE = `"'\\u2018-\\u201f\\u2032\\u2033\\xab\\xbb`;
/** Matching the character before, which is put back, keeps a long run of these characters from being scanned again and again. */
const atEitherEnd = (characters) => RegExp(`^[${characters}]+|([^${characters}])[${characters}]+$`, 'g');
const OUTER_SPACES = atEitherEnd(SPACE);
const OUTER_DEBRIS = atEitherEnd(SPACE + QUOTE);
const OPENING_QUOTE = RegExp(`^[${SPACE}]*[${QUOTE}]`);
const CLOSING_QUOTE = RegExp(`[${QUOTE}]$`);
const CURLY_DOUBLE_QUOTES = /[\u201c-\u201f\u2033]/g;
const CURLY_SINGLE_QUOTES = /[\u2018-\u201b\u2032]/g;
const SPACES_AND_DASHES = /[\s_\u2010-\u2015\u2212-]/g;
const PLACEHOLDER = /{(\w+)}/g;
const startsWithQuote = (text) => OPENING_QUOTE.test(text);
const endsWithQuote = (text) => CLOSING_QUOTE.test(text);
/** Removes the spaces and quotes that an editor leaves around a value. */
const trimDebris = (text) => text.replace(OUTER_DEBRIS, '$1');
/** As `trimDebris`, for text that may well end in a quote of its own. */
const unquote = (text) => startsWithQuote(text) ? trimDebris(text) : text.replace(OUTER_SPACES, '$1');
const straighten = (text) => text.replace(CURLY_DOUBLE_QUOTES, '"').replace(CURLY_SINGLE_QUOTES, "'");
/** One spelling for `Wrap_Smart`, `wrap–smart` and `wrapSmart`. */
const squash = (text) => trimDebris(text).toLowerCase().replace(SPACES_AND_DASHES, '');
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

/** Follows a dotted path, such as `images.0.src`. A path of just `.` is the value itself. */
const valueAtPath = (value, path) => path
    .trim()
    .split('.')
    .filter(Boolean)
    .reduce((parent, key) => (isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined), value);
/** The arrays in a reply, not counting those inside other arrays. */
const arraysIn = (value) => Array.isArray(value) ? [value] : isRecord(value) ? Object.values(value).flatMap(arraysIn) : [];
function recordsOf(text, path) {
    let reply;
    try {
        reply = JSON.parse(text);
    }
    catch (error) {
        throw Error(`the reply is not valid JSON (${error.message})`, { cause: error });
    }
    const found = valueAtPath(reply, path);
    // An array at the top level is meant sooner than one further down.
    const topLevel = isRecord(found) && !Array.isArray(found) ? Object.values(found).filter(Array.isArray) : [];
    const [records, another] = topLevel.length ? topLevel : arraysIn(found);
    if (!records || another)
        throw Error(`the reply has ${another ? 'several arrays' : 'no array'}${path && ` at "${path}"`}. Name one with data-load-path`);
    return records;
}

/** The elements that came from a URL. What is in them may not load anything in turn. */
const loadedContent = new WeakSet();
/** Looks upwards, as far as `boundary` if there is one. */
const isInLoadedContent = (node, boundary) => node !== null &&
    node !== boundary &&
    (loadedContent.has(node) || isInLoadedContent(node.parentNode, boundary));

/** The scheme as a browser would read it, whatever spaces, tabs or letter case disguise it. Relative URLs are `https:`. */
function schemeOf(url) {
    try {
        return new URL(url, 'https://relative.invalid').protocol;
    }
    catch {
        return undefined;
    }
}
const isPlainUrl = (url) => /^(https?|mailto|tel):/.test(schemeOf(url) ?? '');

/** SVG's `set` and `animate` can give a link any URL later on. */
const ACTIVE = 'script,noscript,base,meta,[attributeName$=href]';
const URL_ATTRIBUTE = /^(.*href|src|.*action|data|poster)$/;
function disarm(parent) {
    for (const element of all(parent, '*')) {
        if (element.matches(ACTIVE))
            element.remove();
        // A form's fields can shadow its methods. Calling one then throws, and the load fails with nothing inserted.
        for (const name of element.getAttributeNames()) {
            const scheme = URL_ATTRIBUTE.test(name) && schemeOf(element.getAttribute(name));
            const isInlineDocument = scheme === 'data:' && element.matches('iframe,frame,object,embed');
            if (/^on|^srcdoc$/.test(name) || scheme === 'javascript:' || isInlineDocument)
                element.removeAttribute(name);
        }
        if (element instanceof HTMLTemplateElement)
            disarm(element.content);
    }
}
/** The top-level elements of a loaded page, with everything that could run script taken out. */
function panelsOf(page) {
    if (!page)
        return [];
    const { body } = page;
    disarm(body);
    return all(body, ':scope>*');
}

const MAX_BYTES = 10 * 1024 * 1024;
const MAX_WAIT = 15_000;
function checkOrigin(url) {
    if (new URL(url).origin !== origin)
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
/**
 * Gets a parsed document, or text. XMLHttpRequest honours a byte-order mark and a declared charset, and parses
 * HTML without running it and without a Trusted Types policy.
 */
function request(url, asHtml, signal) {
    const reply = new XMLHttpRequest();
    let timer;
    return new Promise((resolve, reject) => {
        const address = new URL(url, document.baseURI);
        if (!/^https?:/.test(address.href))
            throw Error('only http and https URLs are loaded');
        if (asHtml)
            checkOrigin(address.href);
        reply.onprogress = reply.onload = ({ type, loaded, total }) => {
            try {
                if (reply.status > 299)
                    throw Error(`the server answered with status ${reply.status}`);
                if (Math.max(loaded, total) > MAX_BYTES)
                    throw Error('the reply is larger than 10 MB');
                if (asHtml)
                    checkHtml(reply);
                if (type === 'load')
                    resolve(reply.response);
            }
            catch (error) {
                reject(Error(error.message));
            }
        };
        reply.onerror = () => reject(Error('the network failed, or CORS refused the request'));
        timer = setTimeout(() => reject(Error('timed out after 15 s')), MAX_WAIT);
        onAbort(signal, reject);
        reply.open('GET', address);
        reply.responseType = asHtml ? 'document' : 'text';
        reply.send();
    }).finally(() => {
        clearTimeout(timer);
        reply.abort();
    });
}

const warned = new WeakMap();
/** The element as an author would search for it: `div#gallery` or `ul.products`. */
const describe$1 = ({ localName, id, classList: [firstClass] }) => localName + (id ? `#${id}` : firstClass ? `.${firstClass}` : '');
/** Tells the author, once for each element and message. */
function warn(element, message) {
    const messages = warned.get(element) ?? new Set();
    if (!messages.has(message))
        console.warn(`Freighter: ${describe$1(element)}: ${message}`, element);
    warned.set(element, messages.add(message));
}

const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\xa0', hellip: '…' };
const LAST_CODE_POINT = 0x10ffff;
/** Reads the character references that WordPress writes, such as `&#8217;`. The result is still only text. */
const decodeEntities = (text) => text.replace(/&(?:#(\d+)|(amp|[lg]t|quot|nbsp|hellip));/g, (_, code, name) => name ? NAMED[name] : String.fromCodePoint(Math.min(Number(code), LAST_CODE_POINT)));

const formatters = new Map();
function createFormatter(format, language) {
    const [, kind, currency] = /^(date|number|currency\s*:\s*(\w+))$/.exec(trimDebris(format).toLowerCase()) ?? [];
    if (!kind)
        throw RangeError();
    if (kind !== 'date') {
        const numbers = new Intl.NumberFormat(language, currency ? { style: 'currency', currency } : {});
        return (text) => /\d/.test(text) && isFinite(Number(text)) && numbers.format(Number(text));
    }
    const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
    return (text) => {
        const isTimestamp = /^\d{10,}$/.test(text);
        // A day with no time is read as local noon, so it is the same day everywhere. Ten digits are seconds.
        const date = new Date(isTimestamp ? Number(text.padEnd(13, '0')) : text.replace(/^\d{4}-\d\d-\d\d$/, '$&T12:00'));
        // Chromium finds a date in "Spring 2024", so text must have a day as well as a year.
        const namesDay = isTimestamp || (/\d{4}/.test(text) && /\d\D+\d/.test(text));
        // 01.03.2026 is in March in Berlin and in January in Boston.
        const isAmbiguous = /(^|\s)\d\d?[-./] ?\d\d?[-./]/.test(text);
        return namesDay && !isAmbiguous && isFinite(date.getTime()) && dates.format(date);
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
/** Text that is not a number or a date stays as it is. Throws for a format that does not exist. */
function formatted(text, format, language) {
    const key = `${language} ${format}`;
    // Making a formatter costs a hundred times as much as using one.
    if (!formatters.has(key))
        formatters.set(key, createFormatter(format, validLanguage(language)));
    return formatters.get(key)?.(text) || text;
}

const DETAIL = 'template[data-freighter-detail]';
/** The record that each loaded item was filled from. */
const recordsByItem = new WeakMap();
const TEXT_ATTRIBUTE = /^(alt|title|value|datetime|width|height|aria-.+|data-.+)$/;
/** A lazy loader copies `data-src` into `src`, so even a text attribute gets no URL that can run. */
const RUNNABLE_URL = /^[\0- ]*(javascript:|vbscript:|data:(\w+\/|\S*,))/i;
const takesUrl = (element, name) => element.matches(name === 'href' ? 'a,area' : /^(src|srcset|poster)$/.test(name) ? 'img,source,video,audio' : ':not(*)');
function fillField(container, element, name, text) {
    const format = element.getAttribute('data-format');
    const isUrl = name && takesUrl(element, name);
    if (element.closest(`${CODE},param`) || (name && !isUrl && !TEXT_ATTRIBUTE.test(name))) {
        const field = name ? `data-field-${name}` : 'data-field';
        warn(container, `${field} is not filled on <${element.localName}>. A feed may set text, href on a link, src, srcset or poster on media, alt, title, value, datetime, width, height, aria-* and data-*.`);
    }
    else if (name) {
        const urls = name === 'srcset' ? text.split(/[\s,]+/) : [text];
        if (isUrl ? text && urls.every(isPlainUrl) : !RUNNABLE_URL.test(text.replace(/[\t\n\r]/g, '')))
            element.setAttribute(name, text);
    }
    else {
        element.textContent = text;
        try {
            if (format)
                element.textContent = formatted(text, format, container.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang);
        }
        catch {
            warn(container, `data-format="${format}" is not valid. Use number, date or currency:EUR.`);
        }
    }
}
/** A copy of the template's content, filled from a record. It loads nothing until it is put in the page. */
function fillTemplate(container, template, record) {
    const content = template.content.cloneNode(true);
    for (const element of all(content, '*')) {
        for (const attribute of element.getAttributeNames()) {
            const [isField, name] = /^data-field(?:-(.+))?$/.exec(attribute) ?? [];
            const path = element.getAttribute(attribute);
            const value = isField && valueAtPath(record, path);
            if (!isField || value === undefined || value === null || isRecord(value))
                continue;
            fillField(container, element, name, path.endsWith('.rendered') ? decodeEntities(asText(value)) : asText(value));
        }
    }
    return content;
}
/** One item for a record. Several top-level elements are held together in a `div`. */
function itemFor(container, template, record) {
    const content = fillTemplate(container, template, record);
    const [first, second] = [...content.children].filter((child) => !child.matches(DETAIL));
    let item = first;
    if (second || !first)
        (item = content.ownerDocument.createElement('div')).append(content);
    else
        item.append(...[...content.children].filter((child) => child !== item));
    recordsByItem.set(item, record);
    return item;
}

function emit(container, name, detail) {
    container.dispatchEvent(new CustomEvent(`freighter:${name}`, { detail, bubbles: true, composed: true }));
}

/** Puts new items among the present ones, reading `index` as `splice` does. */
function insertItems(container, { items, wrappers }, added, index) {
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
        (wrappers.find((wrapper) => wrapper.matches(LIST)) ?? container).append(fragment);
}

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
const read = (element, name) => isProperty(name) ? element.style.getPropertyValue(name) || null : element.getAttribute(name);
function write(element, name, value) {
    if (!isProperty(name))
        return setAttribute(element, name, value);
    const { style } = element;
    if (value && !authorStyles.has(element))
        authorStyles.set(element, [element.getAttribute('style'), style.cssText]);
    style.setProperty(name, value);
    if (value)
        return;
    const [written, rewritten] = authorStyles.get(element) ?? [null, ''];
    if (element.getAttribute('style') === rewritten) {
        setAttribute(element, 'style', written);
        authorStyles.delete(element);
    }
}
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
    for (const name of element.getAttribute(ADDED)?.split(' ') ?? []) {
        if (!element[LEDGER]?.has(name) && (PRIVATE.test(name) || BORROWED.test(name)))
            write(element, name, null);
    }
    if (!isLive(element))
        element.removeAttribute(ADDED);
}
function reconcile(element, written, wanted) {
    if (!isLive(element))
        scrub(element);
    const ledger = (element[LEDGER] ??= new Set());
    const nowWritten = {};
    for (const name in { ...written, ...wanted }) {
        const wish = wanted[name];
        const value = typeof wish === 'string' ? wish : null;
        if (value === null && !(name in written))
            continue;
        const current = read(element, name);
        // What the author gave, before we came or since, is theirs.
        const isOurs = current === null || current === written[name] || PRIVATE.test(name);
        if (isOurs && current !== value)
            write(element, name, value);
        if (isOurs && value !== null) {
            nowWritten[name] = value;
            ledger.add(name);
        }
        else if (name in written)
            ledger.delete(name);
    }
    setAttribute(element, ADDED, [...ledger].join(' ') || null);
    if (!ledger.size && !element.hasAttribute(MADE))
        delete element[LEDGER];
    return nowWritten;
}
function createMarker() {
    let marked = new Map();
    return (wanted = []) => {
        const before = marked;
        marked = new Map();
        for (const [element, marks] of wanted) {
            const [wantedBefore, written = {}] = before.get(element) ?? [];
            marked.set(element, [marks, marks === wantedBefore ? written : reconcile(element, written, marks)]);
        }
        for (const [element, [, written]] of before)
            if (!marked.has(element))
                reconcile(element, written, {});
    };
}

var controls$1 = "[hidden]{display:none!important}.layer{grid-area:freighter-view / 1 / freighter-end;display:grid;grid-template:100% / 100%;place-items:center;contain:size;z-index:2;pointer-events:none}.layer>*{grid-area:1 / 1;pointer-events:auto}@media print{.layer{display:none}}button{--size: var(--freighter-button-size, 40px);display:grid;place-items:center;box-sizing:border-box;width:var(--size);height:var(--size);margin:8px;padding:0;border:1px solid #0002;border-radius:99px;color:var(--freighter-button-color, #1b1f27);background:var(--freighter-button-background, #fffffff0);box-shadow:0 1px 6px #0004;font:inherit;cursor:pointer;touch-action:manipulation}button:hover{box-shadow:0 2px 10px #0006}button:focus-visible{outline:2px solid #000;box-shadow:0 0 0 4px #fff}button[aria-disabled]{opacity:.7;cursor:default}button[aria-disabled]:before{opacity:.35}button:before{content:\"\";box-sizing:border-box;width:11px;height:11px;border:solid;border-width:2px 2px 0 0;transform:rotate(var(--turn)) translate(-2px) rotate(45deg)}[part~=freighter-previous]{--turn: calc(var(--forward) + 180deg);justify-self:start}[part~=freighter-next]{--turn: var(--forward);justify-self:end}[part~=freighter-pause]{--size: 30px;place-self:end}[part~=freighter-pause]:before{width:10px;height:12px;border-width:0 3px}[part~=freighter-pause].beside{align-self:center;margin-inline-end:calc(var(--freighter-button-size, 40px) + 16px)}[part~=freighter-pause].paused:before{border-width:0 0 0 10px;clip-path:polygon(10% 0,100% 50%,10% 100%)}[part~=freighter-close]{position:absolute;inset-block-start:0;inset-inline-end:0;z-index:2}@media(max-width:600px){[part~=freighter-close]{position:fixed}}[part~=freighter-close]:before{all:unset;content:\"\\d7\";font:26px/1 Arial}[part=freighter-dots]{display:flex;flex-wrap:wrap;justify-content:center}.layer [part=freighter-dots]{flex-wrap:nowrap;align-self:end;margin-bottom:-31px}[part~=freighter-dot]{--size: 24px;flex:none;margin:0;border:0;color:var(--freighter-dot-color, inherit);background:none}[part~=freighter-dot]:not(:focus-visible){box-shadow:none}[part~=freighter-dot]:before{width:10px;height:10px;border-width:1.5px;border-radius:9px;opacity:.7}[part~=freighter-dot].more:before{scale:.6}[part~=freighter-dot][aria-current]:before{border-width:5px;opacity:1}.down [part~=freighter-previous]{place-self:start center}.down [part~=freighter-next]{place-self:end center}.down [part=freighter-dots]{flex-direction:column;place-self:center end;margin:4px}[part=freighter-message]{display:flex;align-items:center;padding:4px 8px;border-radius:12px;color:#1b1f27;background:#fff;box-shadow:0 1px 6px #0004;font-size:15px}[part=freighter-message] span{margin:8px}[part=freighter-message] button{width:auto;padding:0 16px}[part=freighter-message] button:before{content:none}[part=freighter-message].busy:before{content:\"\";width:14px;height:14px;margin-inline-start:6px;border:3px solid #0003;border-top-color:currentcolor;border-radius:50%}@media(prefers-reduced-motion:no-preference){[part=freighter-message].busy:before{animation:spin 1s linear infinite}}@keyframes spin{to{rotate:1turn}}[aria-live]{width:1px;height:1px;contain:strict;clip-path:inset(50%);white-space:nowrap}";

var page = "@property --freighter-offset{syntax: \"*\"; inherits: false;}@layer freighter{@media screen{[data-freighter-row]{box-sizing:border-box;width:-moz-available;width:-webkit-fill-available;min-width:0;margin-inline:0;padding-inline:0;grid-template:var(--freighter-rows) / minmax(0,1fr)!important;grid-auto-flow:row!important;grid-auto-rows:auto!important;gap:0!important;place-items:normal!important;overflow:clip!important}[data-freighter-row]:before,[data-freighter-row]:after{all:unset!important}[data-freighter-row]:before{content:\"\"!important;grid-area:freighter-view / 1 / freighter-end!important;anchor-name:var(--freighter-anchor)!important}[data-freighter-row~=shown]:not([data-freighter-probe]){display:grid!important}[data-freighter-row~=contained]{contain:inline-size}[data-freighter-row~=cut]{overflow-clip-margin:content-box}[data-freighter-row~=swipe-across]{touch-action:pan-y pinch-zoom}[data-freighter-row~=swipe-down]{touch-action:pan-x pinch-zoom}[data-freighter-message]:before{min-height:80px!important}[data-freighter-row~=dots]:after{content:\"\"!important;grid-area:freighter-end / 1!important;height:36px!important}:is([data-freighter-holder],[data-freighter-probe=holder])>:not([data-freighter-cell],[data-freighter-holder=wrapper],[data-freighter-probe],[data-freighter-made]){display:none!important}[data-freighter-probe=boxless]{display:none!important}@supports not (width: -moz-available){[data-freighter-probe=\"\"]{content-visibility:hidden!important}}[data-freighter-holder=wrapper]:not([data-freighter-probe]){display:contents!important}[data-freighter-holder=wrapper]:not([data-freighter-probe]):before,[data-freighter-holder=wrapper]:not([data-freighter-probe]):after{content:none!important}[data-freighter-cell=aside]{grid-area:auto / 1!important;order:0!important}[data-freighter-cell~=item]{min-height:100%;list-style:none;grid-area:freighter-view / 1 / span 1!important;position:relative!important;inset:auto!important;inset-inline-start:var(--freighter-offset)!important;justify-self:start!important;box-sizing:border-box!important;margin:0!important;transition-property:transform,translate,scale,rotate,opacity,filter,box-shadow,color,background,border-color!important}[data-freighter-cell~=item] :where(img,video){max-width:100%;object-fit:cover}[data-freighter-cell~=item] :where(img,video)[width]{height:auto}[data-freighter-cell~=item]:where(img,video){object-fit:contain}[data-freighter-cell~=parked]{--freighter-offset: 100000px !important}[data-freighter-cell~=down]{inset:var(--freighter-offset) auto auto!important;justify-self:center!important}[data-freighter-cell~=arriving]{z-index:1!important}[data-freighter-cell~=own]:where(img,video){min-height:0;align-self:center}[data-freighter-cell~=even]{width:var(--freighter-width)!important;min-width:0!important;max-width:none!important}[data-freighter-cell~=even]:where(img,video){height:auto;object-fit:cover}[data-freighter-cell~=even]:where(picture)>img{display:block;width:100%!important;height:100%!important}[data-freighter-cell~=exact],[data-freighter-cell~=ratio]{width:auto;overflow:clip;height:var(--freighter-shape)!important;min-height:0!important;max-height:none!important;align-self:start!important}[data-freighter-cell~=ratio]{height:auto!important;aspect-ratio:var(--freighter-shape)!important}[data-freighter-made=controls]{all:unset!important;display:block!important}[data-freighter-made=controls][data-freighter-beside]{display:grid!important;grid-template:[freighter-view] 100% [freighter-end] / 100%!important;position:absolute!important;position-anchor:var(--freighter-anchor)!important;position-visibility:anchors-visible!important;inset:anchor(top) anchor(right) anchor(bottom) anchor(left)!important;pointer-events:none!important}[data-freighter-made=dialog]{box-sizing:border-box;max-width:min(90vw,70rem);max-height:90dvh;margin:auto;padding:1.5rem;border:0;border-radius:12px;overscroll-behavior:contain}[data-freighter-made=dialog]::backdrop{background:#000b}[data-freighter-made=dialog] img{display:block;max-width:100%;max-height:50dvh;margin:auto;object-fit:contain}[data-freighter-made=dialog][data-freighter-picture]{padding:0;background:#000}[data-freighter-made=dialog][data-freighter-picture] img{max-height:90dvh;background:#fff}@media(max-width:600px){[data-freighter-made=dialog]{width:100%;height:100%;max-width:none;max-height:none;border-radius:0;align-content:safe center}}}@media print{[data-freighter-cell~=item]{translate:none!important;clip-path:none!important}[data-freighter-made]{display:none!important}}}";

/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopter(text) {
    let sheet;
    return ({ adoptedStyleSheets }) => {
        if (!sheet)
            (sheet = new CSSStyleSheet()).replaceSync(text);
        // A detached element is its own root, and has no sheets.
        if (adoptedStyleSheets?.includes(sheet) === false)
            adoptedStyleSheets.push(sheet);
    };
}
const adoptPageStyles = adopter(page);
const adoptControlStyles = adopter(controls$1);

/** The attributes that carry our state to the stylesheet. Only `VISIBLE` is public. */
const ROW = 'data-freighter-row';
const CELL = 'data-freighter-cell';
/** On the container and on wrappers. It never changes, since a change would restyle everything inside. */
const HOLDER = 'data-freighter-holder';
const PROBE = 'data-freighter-probe';
const VISIBLE = 'data-freighter-visible';
/** Up to this many items are all displayed, which keeps the height steady. */
const SHORT_LIST = 48;
/** With more than this many, not every item is asked whether the page hides it. */
const LONG_LIST = 200;
/** Changing more elements than this at once meets steps that take a browser quadratic time. */
const CROWD = 1500;
/** The words that apply, as one attribute value. */
const words = (...candidates) => candidates.filter(Boolean).join(' ');

const PUBLIC_PROPERTIES = ['button-size', 'button-color', 'button-background', 'dot-color'].map((name) => `--freighter-${name}`);
const ourShadows = new WeakMap();
/** An element of ours for controls that stand outside a container. */
function createHost() {
    const host = document.createElement('freighter-controls');
    const shadow = host.attachShadow({ mode: 'open' });
    claim(host, 'controls');
    adoptControlStyles(shadow);
    return [host, shadow];
}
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
/** The custom properties that a child of `parent` lacks, and would have inherited inside the container. */
function missingProperties(parent, container) {
    const [wanted, inherited] = [getComputedStyle(container), getComputedStyle(parent ?? container)];
    return PUBLIC_PROPERTIES.map((name) => {
        const value = wanted.getPropertyValue(name);
        return [name, value === inherited.getPropertyValue(name) ? '' : value];
    });
}
function setProperties({ style }, declarations) {
    for (const [name, value] of declarations)
        style.setProperty(name, value);
}
function shadowOf(container) {
    // A list may own nothing but list items, and a custom element may want a shadow root of its own.
    if (!ourShadows.has(container) &&
        container.role !== 'list' &&
        !container.localName.includes('-') &&
        !container.shadowRoot) {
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
function createOverlay(container, anchorName) {
    const ownShadow = shadowOf(container);
    const [sibling, shadow] = ownShadow ? [undefined, ownShadow] : createHost();
    const layer = document.createElement('div');
    layer.hidden = true;
    shadow.prepend(layer);
    sibling?.setAttribute('data-freighter-beside', '');
    let rebuilds = 0;
    let direction = '';
    let inherited = [];
    return {
        layer,
        shadow,
        sibling,
        expectItems() {
            // Firefox takes quadratic time to add undisplayed children to a slot. A new counter makes it start afresh.
            if (container.childElementCount > CROWD)
                shadow.querySelector('slot')?.style.setProperty('counter-reset', `freighter ${++rebuilds}`);
        },
        measure() {
            if (!sibling)
                return;
            inherited = missingProperties(container.parentElement, container);
            direction = getComputedStyle(container).direction;
        },
        place({ axis: { forward: [x, y], }, margin = '', }, isShown) {
            setAttribute(layer, 'class', words('layer', y && 'down'));
            layer.hidden = !isShown;
            layer.style.marginInline = margin;
            layer.style.setProperty('--forward', `${Math.atan2(y, x)}rad`);
            if (!sibling)
                return;
            if (container.nextElementSibling !== sibling)
                container.after(sibling);
            sibling.inert = container.inert;
            layer.dir = direction;
            setProperties(sibling, [...inherited, ['--freighter-anchor', anchorName]]);
        },
        remove() {
            layer.remove();
            sibling?.remove();
        },
    };
}

/** Listens on the container, and on its controls where they stand beside it. */
function listenInside({ container, overlay: { sibling }, signal: lifetime }, type, listener, signal = lifetime) {
    for (const target of [container, sibling])
        if (target)
            listen(target, type, listener, signal);
}
/** Calls `start` whenever an option comes into use, with a signal that aborts when it goes out of use. */
function whileUsed(carousel, isUsed, start) {
    let use;
    carousel.on('update', () => {
        if (!isUsed(carousel.options)) {
            use?.abort();
            use = undefined;
        }
        else if (!use) {
            use = new AbortController();
            listen(carousel.signal, 'abort', () => use?.abort(), use.signal);
            start(use.signal);
        }
    });
}
/** A marker whose marks are taken back with the carousel. */
function markerOf({ signal }) {
    const mark = createMarker();
    onAbort(signal, () => mark());
    return mark;
}
function watchOnScreen(element, signal, onChange) {
    const observer = new IntersectionObserver((entries) => onChange(Boolean(entries.at(-1)?.isIntersecting)));
    observer.observe(element);
    onAbort(signal, () => observer.disconnect());
}
/** The item that an event happened in. */
const itemOf = ({ stage }, event) => event.composedPath().find((node) => stage.displayed.includes(node));
/** Whether a visitor may move it. */
const isOperable = (carousel) => carousel.isReady && carousel.options.scrollable && carousel.canMove;
/** The elements that an event has passed through on its way to the listener. */
function pathInside(event) {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(event.currentTarget)).filter(isElement);
}
const scrollsSideways = (node) => node.scrollWidth > node.clientWidth && /auto|scroll/.test(getComputedStyle(node).overflowX);
/** Whether an element is in a state to hold the focus. */
const isUsable = (element) => element.checkVisibility() && !element.closest('[inert]');
const isActivationKey = ({ key }) => key === 'Enter' || key === ' ';
/** Elements that have their own use for a drag or an arrow key. */
const FIELD = 'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,[contenteditable]:not([contenteditable=false]),[role=slider]';

/** How long the first view's images may keep the placeholders up, in ms. */
const MAX_IMAGE_WAIT = 4000;
const loaders = new WeakMap();
/** Resolves when the load has ended, however it ended. */
const loadInto = async (carousel, url) => loaders.get(carousel)?.(url);
/** Beside the items, not inside one: a template in an item is that item's own business. */
const itemTemplate = ({ container, items }) => all(container, `template:not(${DETAIL},[data-freighter-for])`).find((template) => !isInLoadedContent(template, container) && !items.some((item) => item.contains(template)));
async function fetchItems(carousel, url, signal) {
    const template = itemTemplate(carousel);
    const reply = await request(url, !template, signal);
    const sources = template
        ? recordsOf(reply, carousel.options.loadPath)
        : panelsOf(reply);
    if (sources.length > MAX_ITEMS)
        throw Error(`the reply has more than ${MAX_ITEMS} items`);
    return template
        ? sources.map((record) => itemFor(carousel.container, template, record))
        : sources;
}
/** Starts the first view's images, and leaves the rest until they are near. */
function firstImagesOf(items, { options, detail }, signal) {
    const first = Math.min(options.start - 1, items.length - detail.visible);
    const awaited = items.flatMap((item, index) => {
        const isInView = index >= first && index < Math.max(first, 0) + detail.visible;
        const images = allFrom(item, 'img');
        for (const image of images)
            if (isInView || !image.hasAttribute('loading'))
                image.loading = isInView ? 'eager' : 'lazy';
        if (isInView)
            document.adoptNode(item);
        return isInView ? images : [];
    });
    return new Promise((resolve) => {
        const timer = setTimeout(resolve, MAX_IMAGE_WAIT);
        onAbort(signal, () => {
            clearTimeout(timer);
            resolve(undefined);
        });
        void Promise.allSettled(awaited.map((image) => image.decode())).then(resolve);
    });
}
/** `stale` is all that the load before put there, which need not all be items. */
function replaceItems(carousel, fresh, stale = []) {
    const { items, container, contents } = carousel;
    const place = stale.find((element) => container.contains(element));
    for (const item of fresh)
        loadedContent.add(item);
    insertItems(itemTemplate(carousel)?.parentElement ?? container, place ? { ...contents, items: [place] } : contents, fresh, 0);
    for (const element of [...items, ...stale])
        if (container.contains(element))
            element.remove();
}
const load = (carousel) => {
    const { container, overlay, signal } = carousel;
    const markBusy = markerOf(carousel);
    let latest;
    let message;
    let loaded;
    let requested = '';
    function showState(state, retry) {
        const { labels } = carousel.options;
        markBusy([[container, { 'aria-busy': state === 'loading' && 'true', 'data-freighter-message': state }]]);
        message?.remove();
        if (!state)
            return;
        message = addPart(overlay.layer, 'div', 'message');
        message.className = retry ? '' : 'busy';
        message.role = retry ? 'alert' : 'status';
        addPart(message, 'span').textContent = labels[state];
        if (retry)
            Object.assign(addPart(message, 'button', 'button'), { textContent: labels.retry, onclick: retry });
    }
    async function loadFrom(url) {
        if (signal.aborted)
            return;
        latest?.abort();
        const attempt = (latest = new AbortController());
        listen(signal, 'abort', () => attempt.abort(), attempt.signal);
        showState('loading');
        carousel.refresh();
        try {
            const items = await fetchItems(carousel, url, attempt.signal);
            await firstImagesOf(items, carousel, attempt.signal);
            if (attempt.signal.aborted)
                return;
            replaceItems(carousel, items, loaded);
            // A remembered position waits for the first items, and means nothing for later ones.
            carousel.returnToStart(Boolean(loaded));
            loaded = items;
            showState();
            carousel.updater.invalidate();
            flush();
            emit(container, 'load', { url, total: items.length });
        }
        catch (error) {
            if (attempt.signal.aborted)
                return;
            const cause = `could not load ${url}: ${error.message}.`;
            showState('failed', () => void loadFrom(url));
            warn(container, cause);
            emit(container, 'error', { message: cause, url });
        }
        attempt.abort();
    }
    loaders.set(carousel, loadFrom);
    carousel.on('update', () => {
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
    });
};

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

const acrossAxis = ({ isRtl }) => ({
    forward: [isRtl ? -1 : 1, 0],
    arrowKeys: isRtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'],
});
const round = (value) => Math.round(value * 1e4) / 1e4;
/** A CSS length: a share of the items' cell, plus px. */
const cssLength = (share, pixels) => `calc(${round(share * 100)}% + ${round(pixels)}px)`;

/** The px kept at each end of the view. The items between always keep a fifth of it, however narrow it gets. */
const peekReserve = ({ peek }, length) => Math.min(peek, length * 0.4);
/** Whether parts of items show at rest. The view then reaches the container's edges, and is cut there. */
const showsPartialItems = ({ peek, marquee, itemWidth }) => Boolean(peek || marquee || itemWidth === 'auto');

/** A small step in width, to find how each length grows with the container. */
const NUDGE = 0.01;
/** Items of one size, side by side. */
function evenRow(options, box) {
    const length = box.width;
    const sizing = {
        method: options.resizingMethod,
        count: options.numItemsVisible,
        itemLength: options.itemWidth,
        spacing: options.itemSpacing,
        reserve: peekReserve(options, length),
    };
    const geometry = geometryOf(sizing, length);
    const nudged = geometryOf(sizing, length + NUDGE);
    const { count, itemLength, spacing, lead } = geometry;
    const margin = showsPartialItems(options) ? 0 : geometry.margin;
    /** In percentages, so that the row follows a resize before any script has run. */
    function fluid(lengthIn) {
        const share = nudged.count === count ? (lengthIn(nudged) - lengthIn(geometry)) / NUDGE : 0;
        return cssLength(share, lengthIn(geometry) - share * length);
    }
    return {
        track: { lengthAt: () => itemLength, spacing, behind: lead - margin, ahead: length - lead - margin },
        axis: acrossAxis(box),
        onLastPage: count,
        visibleAt: () => count,
        endShortfall: 0,
        lead,
        offsetOf: (pixels) => fluid((at) => at.lead + (pixels / (itemLength + spacing)) * (at.itemLength + at.spacing)),
        cell: 'even',
        isFluid: fillsWidth(options.resizingMethod) && !showsPartialItems(options) && itemLength > LEAST_LENGTH,
        itemWidth: fluid((at) => at.itemLength),
        margin: margin ? fluid((at) => at.margin) : '',
    };
}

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

/** Stands in for an item with no width yet, such as a picture that has not loaded. */
const UNKNOWN_WIDTH = 100;
/** Items that keep their own widths. Each is measured only when its width is first needed. */
function ownWidthsRow(options, box, total, widthOf) {
    const reserve = peekReserve(options, box.width);
    const room = box.width - 2 * reserve;
    const widths = new Map();
    const track = {
        lengthAt(slot) {
            const index = modulo(slot, total);
            if (!widths.has(index))
                widths.set(index, (total && widthOf(index)) || UNKNOWN_WIDTH);
            return widths.get(index);
        },
        spacing: options.itemSpacing,
        behind: reserve,
        ahead: room + reserve,
    };
    const [onLastPage, spare] = fitting(track, -1, -1, room);
    return {
        track,
        axis: acrossAxis(box),
        onLastPage: onLastPage === total && spare >= 1 ? total + 1 : onLastPage,
        visibleAt: (position) => fitting(track, position, 1, room)[0],
        endShortfall: onLastPage < total ? spare / pitchAt(track, -1 - onLastPage) : 0,
        lead: reserve,
        offsetOf: (pixels) => cssLength(0, pixels + reserve),
        cell: 'own',
    };
}

/** The view is as high as its items, so the grid does the sizing: one item's row, the others', and the gaps. */
function verticalRow(options, box, leastHeight) {
    const { numItemsVisible, itemSpacing, peek, resizingMethod, itemWidth } = options;
    const others = numItemsVisible - 1;
    const gaps = others * itemSpacing + 2 * peek;
    const height = Math.max(1, (box.height - gaps) / numItemsVisible);
    const pitch = height + itemSpacing;
    return {
        ...evenRow({ ...options, resizingMethod: 'stretch' }, box),
        track: {
            lengthAt: () => height,
            spacing: itemSpacing,
            behind: peek,
            ahead: others * pitch + height + peek,
        },
        axis: { forward: [0, 1], arrowKeys: ['ArrowUp', 'ArrowDown'] },
        lead: peek,
        offsetOf: (pixels) => cssLength(pixels / pitch, (pixels / pitch) * itemSpacing + peek),
        cell: 'even down',
        isFluid: false,
        itemWidth: fillsWidth(resizingMethod) || itemWidth === 'auto' ? '100%' : `${itemWidth}px`,
        extraRows: `minmax(${others * leastHeight}px,${others}fr) ${gaps}px`,
    };
}

/** Drops what has no meaning beside another option, and says so. */
function settleConflicts(container, options) {
    if (options.fade) {
        const clash = options.marquee
            ? 'data-marquee'
            : options.peek
                ? 'data-peek'
                : options.itemWidth === 'auto' && 'data-item-width="auto"';
        if (clash)
            warn(container, `data-fade cannot be combined with ${clash}. Using data-fade.`);
        options.marquee = options.peek = 0;
        if (options.itemWidth === 'auto')
            Object.assign(options, { itemWidth: 1, resizingMethod: 'stretch' });
    }
    if (options.marquee)
        options.wrappingMethod = 'wrap-simple';
    return options;
}
const hasOwnWidths = ({ itemWidth, vertical }) => itemWidth === 'auto' && !vertical;
/** An item's height, as a word of its cell attribute and the CSS value that goes with it. */
function itemShape(options) {
    const { itemWidth, itemHeight } = options;
    if (options.resizingMethod === 'stretch-scale' && itemWidth !== 'auto' && itemHeight !== 'auto')
        return ['ratio', `${itemWidth}/${itemHeight}`];
    return options.hasExactHeight ? ['exact', `${itemHeight}px`] : [''];
}
const leastHeight = (options) => itemShape(options)[0] ? 0 : Number(options.itemHeight) || 0;
function layoutOf(options, box, total, widthOf) {
    const row = options.vertical
        ? verticalRow(options, box, leastHeight(options))
        : hasOwnWidths(options)
            ? ownWidthsRow(options, box, total, widthOf)
            : evenRow(options, box);
    return {
        ...row,
        course: courseOf(options.wrappingMethod, total, row.onLastPage),
        clipsItems: Boolean(row.margin) || (box.isPadded && !showsPartialItems(options)),
    };
}

/** A longer move leaves out the middle, so that its cost does not grow with its distance. */
const LONGEST_PASSAGE = 24;
/** A jump at the very start or end of the keyframes would stop an easing from overshooting. */
const JUMP_INSET = 1e-5;
/** How far from the container's start page.css parks an item, in px. */
const PARKING_DISTANCE = 100_000;
function slotsPassed({ track }, { from, to, timing, isFree }) {
    const [first, endOfNear] = slotsInView(track, Math.min(from, to));
    const [startOfFar, last] = slotsInView(track, Math.max(from, to));
    // Only an easing function, never a keyword, can overshoot.
    const reach = timing?.easing?.includes('(') ? Math.min(Math.ceil(Math.abs(to - from)), LONGEST_PASSAGE) : 0;
    return !isFree && startOfFar - endOfNear > LONGEST_PASSAGE
        ? [...range(first - reach, endOfNear + 1), ...range(startOfFar, last + reach + 1)]
        : range(first - reach, last + reach + 1);
}
/**
 * Lays the slots that pass through the view end to end, and slides along them. On a short ring one item has
 * several slots: it jumps from one to the next while out of sight, and is copied only if two show at once.
 */
const planSlide = (layout, motion, slot) => {
    const { track, course, axis, clipsItems } = layout;
    const { behind, ahead, lengthAt } = track;
    const { total } = course;
    const slots = slotsPassed(layout, motion);
    const starts = new Map();
    const lastStartOfItem = new Map();
    let reached = 0;
    // How soon an item comes round again. Leaving out the middle of a long move can bring that closer.
    let ringLength = Infinity;
    for (const passed of slots) {
        const index = modulo(passed, total);
        ringLength = Math.min(ringLength, reached - (lastStartOfItem.get(index) ?? -Infinity));
        lastStartOfItem.set(index, reached);
        starts.set(passed, reached);
        reached += pitchAt(track, passed);
    }
    const startOf = (place) => starts.get(Math.floor(place)) + modulo(place, 1) * pitchAt(track, Math.floor(place));
    const [from, to] = [startOf(motion.from), startOf(motion.to)];
    const placements = new Map();
    for (const passed of slots) {
        if (!course.isRing && (passed < 0 || passed >= total))
            continue;
        const index = modulo(passed, total);
        const laps = Math.ceil((behind + ahead + lengthAt(passed) - TOLERANCE) / ringLength) || 1;
        // The item itself takes the first slot in view, except in a drift, where a swap would be seen.
        const lap = modulo(Math.floor((passed - (motion.isFree ? 0 : slot)) / total), laps);
        const key = lap * total + index;
        if (!placements.has(key))
            placements.set(key, { index, lap, slots: [], offset: 0 });
        placements.get(key)?.slots.push(passed);
    }
    for (const placement of placements.values()) {
        const length = lengthAt(placement.index);
        // Of an element's slots, keep those that come into view, or else the one nearest to it.
        const stops = placement.slots
            .map(startOf)
            .filter((start, order, every) => order === every.length - 1 || start + length + behind >= Math.min(from, to) - TOLERANCE)
            .filter((start, order) => !order || start - ahead <= Math.max(from, to) + TOLERANCE);
        if (to < from)
            stops.reverse();
        placement.offset = motion.isFree ? 0 : stops.at(-1) - to;
        if (!motion.timing)
            continue;
        // Parked from the start, it leaves nothing to be done at the end.
        const isLeaving = Math.min(placement.offset + length + behind, ahead - placement.offset) < TOLERANCE;
        placement.isParked = isLeaving && !motion.isFree;
        if (placement.isParked)
            placement.offset = PARKING_DISTANCE - layout.lead;
        const frameAt = (offset, start) => {
            const place = start - from - offset * (to - from);
            const [x, y] = axis.forward;
            const shift = place - placement.offset;
            const frame = { offset, translate: `${x * shift}px ${y * shift}px` };
            if (clipsItems) {
                const [before, after] = [`${-behind - place}px`, `${place + length - ahead}px`];
                frame.clipPath = `inset(${y ? `${before} -99px ${after}` : x > 0 ? `-99px ${after} -99px ${before}` : `-99px ${before} -99px ${after}`})`;
            }
            return frame;
        };
        const jumpBetween = (one, other) => clamp(((one + other + length + behind - ahead) / 2 - from) / (to - from) || 0, JUMP_INSET, 1 - JUMP_INSET);
        placement.keyframes = stops.flatMap((start, order) => [
            frameAt(order ? jumpBetween(stops[order - 1], start) : 0, start),
            frameAt(order < stops.length - 1 ? jumpBetween(start, stops[order + 1]) : 1, start),
        ]);
    }
    return {
        placements: [...placements.values()],
        placeAt(progress) {
            const pixels = from + progress * (to - from);
            const passed = slots.findLast((candidate, order) => !order || startOf(candidate) <= pixels);
            return passed + (pixels - startOf(passed)) / pitchAt(track, passed);
        },
    };
};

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
        const [, digits, unit] = DIGITS_AND_UNIT.exec(trimDebris(text).toLowerCase()) ?? [];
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
const size = {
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
        const spelled = trimDebris(text).replace(BEFORE_BRACKET, (name) => squash(name).replace(WORD_BEFORE_DASH, '$&-'));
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
        return [trimDebris(name), value.trim()];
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
const windowWidth = () => Object.values(DEVICE_WIDTHS).findLast((width) => matchMedia(`(min-width:${width}px)`).matches) ?? 0;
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
const option = (kind, fallback) => ({ ...kind, fallback });
/** Mentions breakpoints in the reference and in warnings, for the options that most often have them. */
const responsive = (kind) => ({
    ...kind,
    allowed: `${kind.allowed}, or breakpoints such as "1 600:2"`,
});
const MAX_ROWS = 100;
const on = option(boolean, true);
const off = option(boolean, false);
const styles = option(declarations('CSS'), {});
const wrapping = choice(WRAPPING_METHODS, 'wrap', (text) => {
    const loops = squash(text) === 'loop' || boolean.parse(text);
    if (loops === undefined)
        return undefined;
    return loops ? 'wrap-simple' : 'none';
});
/**
 * Every option. The types, the parsers, the watched attributes, the attribute reference and the builder
 * all come from this table; the comments are the reference's text.
 */
const OPTIONS = {
    /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
    resizingMethod: option(choice(RESIZING_METHODS, 'stretch'), 'stretch'),
    /** What happens at the ends. */
    wrappingMethod: option(wrapping, 'none'),
    /** Item width in px, or `auto` for each item's own width. */
    itemWidth: option(responsive(size), 225),
    /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
    itemHeight: option(responsive(size), 150),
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
    /** How long a move takes in ms, whatever the distance. 0 is instant. */
    transitionDuration: option(time, 500),
    /** The wait before a move starts, in ms. */
    transitionDelay: option(time, 0),
    /** The easing of a move. */
    transitionTimingFunction: option(easing, 'ease-in-out'),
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
    /** Show a Pause button whenever it moves by itself. */
    pauseButton: on,
    /** Show the arrows. */
    buttons: on,
    /** Follow a swipe or a mouse drag. */
    draggable: on,
    /** Show a dot for each page. */
    dots: off,
    /** The words that visitors see and hear. */
    labels: option(declarations(Object.keys(ENGLISH).join(', '), (name) => name in ENGLISH), ENGLISH),
    /** The item shown first, counted from 1. */
    start: option(whole(), 1),
    /** Remember the position for this browser tab. */
    persist: off,
    /** Names the items, at any depth. */
    items: option(selector, ''),
    /** The URL of HTML or a JSON feed that replaces the items. */
    load: option(plainText, ''),
    /** Where the array is in a JSON feed, such as `data.products`. */
    loadPath: option(plainText, ''),
    /** Open an item in a dialog when it is clicked. */
    lightbox: off,
    /** Px kept on each side for the gap and the neighbour. `true` is 40. */
    peek: option(responsive(switchable(length, 40)), 0),
    /** Move up and down. */
    vertical: off,
    /** Cross-fade in place. */
    fade: off,
    /** Drift endlessly at this many px a second. `true` is 60. */
    marquee: option(switchable(speed, 60), 0),
    /** Names the carousel that these items select and follow. */
    thumbnailsFor: option(plainText, ''),
    /** Show the item whose id is in the address, and keep the address up to date. */
    hash: off,
    /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
    clip: on,
    /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
    buttonPlace: option(choice(['over', 'outside', 'below', 'auto']), 'over'),
    /** Keep the current item in the middle. */
    center: off,
    /** How many rows a page holds. With more than one, a step is a page. */
    rows: option(whole(MAX_ROWS), 1),
    /** Make the row as high as the tallest item in view. */
    adaptiveHeight: off,
    /** A drag or a trackpad moves it freely, and it rests anywhere. */
    freeScroll: off,
    /** Show a bar under the row, which can be dragged. */
    scrollbar: off,
};
const OPTION_KEYS = Object.keys(OPTIONS);
const isOptionKey = (name) => Object.hasOwn(OPTIONS, name);
const DEFAULTS = Object.fromEntries(OPTION_KEYS.map((key) => [key, OPTIONS[key].fallback]));
/** The defaults that differ while the resizing method is `page`. */
const PAGE_DEFAULTS = { itemHeight: 'auto', clip: false, buttonPlace: 'auto' };

/** Fills in the options that are not set. Some defaults depend on what is. */
const withDefaults = (set) => ({
    ...DEFAULTS,
    ...('itemWidth' in set && { resizingMethod: 'none' }),
    ...(set.resizingMethod === 'page' && PAGE_DEFAULTS),
    ...set,
    labels: { ...ENGLISH, ...set.labels },
});
function givenAt(given, widths) {
    const current = {};
    for (const [key, value] of Object.entries(given)) {
        const here = isBreakpoints(value) ? valueAt(value, widths) : value;
        if (here !== undefined)
            current[key] = here;
    }
    return current;
}
function resolveOptions(given, widths) {
    const current = givenAt(given, widths);
    return {
        ...withDefaults(current),
        isOn: current.isOn ?? true,
        hasExactHeight: typeof current.itemHeight === 'number',
        isGiven: new Set(OPTION_KEYS.filter((key) => key in current)),
    };
}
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
    OPTION_KEYS.every((key) => sameValue(first[key], second[key]) && first.isGiven.has(key) === second.isGiven.has(key));

const MAIN_ATTRIBUTE = 'data-freighter';
const SHORT_PREFIX = 'data-';
const LONG_PREFIX = `${MAIN_ATTRIBUTE}-`;
const SHORTENED = { resizingMethod: 'resize', wrappingMethod: 'wrap' };
/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
const nameOf = (key) => SHORTENED[key] ?? kebabCase(key);
const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key])).set('centre', 'center');
const KEYS_BY_ATTRIBUTE = new Map([SHORT_PREFIX, LONG_PREFIX].flatMap((prefix) => [...KEYS_BY_NAME].map(([name, key]) => [prefix + name, key])));
const OPTION_ATTRIBUTES = [...KEYS_BY_ATTRIBUTE.keys()];
const KEYS_BY_SPELLING = new Map([...KEYS_BY_NAME].flatMap(([name, key]) => [name, key].map((spelling) => [squash(spelling), key])));
/** The option that a name spells in any case, with or without dashes. */
const keySpelled = (name) => KEYS_BY_SPELLING.get(squash(name));
/** Whether one letter added, dropped, changed or swapped with the next turns one word into the other. */
function isOneSlipApart(typed, word) {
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
    return keySpelled(name) ?? [...KEYS_BY_SPELLING].find(isNear)?.[1];
}
/** Points out a name that is no option. */
function warnOfName(element, typed, meant) {
    warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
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
/** A switch that is given no value is on. */
const tidy = (key, typed) => kindOf(key).isSwitch && !squash(typed) ? 'true' : unquote(typed);
/** Gives `undefined` for a blank, and throws a message for a bad value. */
function parseOption(key, typed, source) {
    const { allowed, canVary } = kindOf(key);
    const text = tidy(key, typed);
    if (!text)
        return undefined;
    const varies = canVary && text.includes(':');
    const value = varies ? parseBreakpoints(text, (part) => parsePlain(key, part)) : parsePlain(key, text);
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
        const step = stepOf(condition.width, parsePlain(key, tidy(key, text)));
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
        readPage(rules) {
            const before = written;
            written = readWritten(container, rules, before);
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

/** "4–6 of 9", or "4 of 9" for a single item. */
const statusText = (pattern, values) => fillIn(values.first === values.last ? pattern.replace(/{first}[^{]*{last}/, '{first}') : pattern, values);
/** A list, a link or a picture keeps its own role, and so does whatever the author gave one. */
function describe(element, kind, label) {
    const role = element.getAttribute('role') ?? (/^(div|span|section)$/.test(element.localName) && 'group');
    const isDescribed = role
        ? /^(group|region|list(item)?)$/.test(role)
        : /^([uo]l|li|article|figure)$/.test(element.localName);
    return isDescribed
        ? {
            role,
            'aria-roledescription': kind,
            'aria-label': !element.matches('[aria-labelledby],figure') && label,
        }
        : {};
}
const describeCarousel = (container, { labels }) => describe(container, labels.carousel, labels.carousel);
function describeItem(item, number, total, { labels, lightbox, thumbnailsFor }) {
    // Among translated labels, no word is better than the English one.
    const kind = (labels.slide !== ENGLISH.slide || labels.carousel === ENGLISH.carousel) && labels.slide;
    return {
        ...describe(item, kind, statusText(labels.status, { first: number, last: number, total })),
        tabindex: Boolean(lightbox || thumbnailsFor) && '0',
    };
}

let probed = [];
/** Lifts our `display` from an element, since computed style cannot tell it from the page's. */
function probe(element) {
    if (element.hasAttribute(PROBE))
        return;
    element.setAttribute(PROBE, '');
    probed.push(element);
}
/** Items and asides have no `display` of ours to lift. */
function probeUnlessCell(element) {
    if (!element.hasAttribute(CELL))
        probe(element);
}
/** A probe skips the styles of what an element holds, unless its children are to be read too. */
function markProbedAsHolder(element) {
    if (element.getAttribute(PROBE) === '')
        element.setAttribute(PROBE, 'holder');
}
/** Probes the children of a short list, however it is wrapped, so that all carousels are read in one style pass. */
function probeAhead(parent) {
    const { children } = parent;
    if (children.length > SHORT_LIST)
        return;
    markProbedAsHolder(parent);
    for (const child of children)
        probeUnlessCell(child);
    if (children.length === 1 && parent.querySelector(LIST))
        probeAhead(children[0]);
}
/** Left until every carousel has read what it needs, so that styles are worked out once. */
function endProbes() {
    for (const element of probed)
        element.removeAttribute(PROBE);
    probed = [];
}
const isHidden = (element) => element.hasAttribute('hidden') || getComputedStyle(element).display === 'none';
/** Chromium takes quadratic time to hide list items one by one. Under a hidden parent they have no boxes to lose. */
function probeWithoutBoxes(parent) {
    probe(parent);
    parent.setAttribute(PROBE, 'boxless');
}
/** Throws away what the browser laid out before we came, all in one go. */
function discardBoxes(container) {
    probeWithoutBoxes(container);
    isHidden(container);
    container.setAttribute(PROBE, '');
}
/** What the page's CSS can tell elements apart by, as far as hiding them goes in a long list. */
function likenessOf(element) {
    const style = element.getAttribute('style') ?? '';
    return `${element.localName} ${element.getAttribute('class')} ${element.hasAttribute('hidden')} ${style.includes('display') && style}`;
}
/** Those of the elements that the page hides. In a long list, one answers for all that are like it. */
function hiddenAmong(elements, isLong, knownShown) {
    const samples = new Map(knownShown && [[likenessOf(knownShown), knownShown]]);
    const sampleFor = elements.map((element) => {
        const likeness = isLong ? likenessOf(element) : element;
        if (!samples.has(likeness))
            samples.set(likeness, element);
        return samples.get(likeness);
    });
    const unknown = [...samples.values()].filter((sample) => sample !== knownShown);
    if (unknown.length > CROWD)
        probeWithoutBoxes(unknown[0]?.parentElement);
    unknown.forEach(probeUnlessCell);
    const hidden = new Set(unknown.filter(isHidden));
    return new Set(elements.filter((_, index) => hidden.has(sampleFor[index])));
}

const DEBRIS = `script,style,template,link,br,noscript,[${MADE}]`;
const ASIDE = 'figcaption,[data-freighter-ignore]';
/** A CMS puts its pager beside the list, on the day that there is a second page. */
const BESIDE_LIST = `${ASIDE},nav,[role=navigation]`;
/** How many pictures a paragraph without text holds, or NaN if it is anything else. */
const picturesIn = (element) => element.localName === 'p' &&
    !trimDebris(element.textContent) &&
    !element.querySelector(':not(br,img,picture,source,a,noscript)')
    ? all(element, 'img').length
    : NaN;
/** The items that still open their parent, in their old order, if they are many. After an append, that is all of them. */
function intactRun(items) {
    let length = 0;
    let child = items[0]?.parentElement?.firstElementChild;
    for (; child && child === items[length]; child = child.nextElementSibling)
        length++;
    return length > LONG_LIST ? items.slice(0, length) : [];
}
function findItems(container, { selector, unchanged = [], isHopeful }) {
    const contents = { items: [], wrappers: [], asides: [], asidesBefore: 0 };
    // A selector may depend on where an item stands.
    const intact = selector ? [] : intactRun(unchanged);
    const lastIntactIn = (parent) => intact[0]?.parentElement === parent ? intact.at(-1) : undefined;
    const known = new Set(unchanged.length > LONG_LIST ? unchanged.slice(intact.length) : []);
    const named = new Set(selector ? all(container, selector) : []);
    const aboveNamed = new Set([container]);
    for (const element of named) {
        for (let parent = element.parentNode; !aboveNamed.has(parent); parent = parent?.parentNode ?? null)
            aboveNamed.add(parent);
    }
    // Each wrapper is read in turn, and every read would walk all the others' boxes.
    if (aboveNamed.size > LONG_LIST && !known.size)
        probeWithoutBoxes(container);
    const isAside = (element) => !known.has(element) && element.matches(ASIDE);
    /** The children that count, other than the intact ones. */
    function contentOf(parent) {
        const content = [];
        const lastIntact = lastIntactIn(parent);
        const first = lastIntact ? lastIntact.nextElementSibling : parent.firstElementChild;
        for (let child = first; child; child = child.nextElementSibling) {
            if (known.has(child) || (!child.matches(DEBRIS) && picturesIn(child) !== 0))
                content.push(child);
        }
        if (isHopeful)
            return content;
        markProbedAsHolder(parent);
        const fresh = content.filter((child) => !known.has(child));
        const hidden = hiddenAmong(fresh, Boolean(lastIntact) || content.length > LONG_LIST, lastIntact ?? content.find((child) => known.has(child)));
        return hidden.size ? content.filter((child) => !hidden.has(child)) : content;
    }
    /** The one child that is, or wraps nothing but, a list. */
    function pathToList(parent, content = contentOf(parent)) {
        const isMain = (child) => !child.matches(BESIDE_LIST);
        const only = content.find(isMain);
        const isAlone = only && !lastIntactIn(parent) && only === content.findLast(isMain);
        return isAlone && (only.matches(LIST) || (only.querySelector(LIST) && pathToList(only)))
            ? only
            : undefined;
    }
    function collect(parent) {
        const content = contentOf(parent);
        const listPath = selector || parent.matches(LIST) ? undefined : pathToList(parent, content);
        if (lastIntactIn(parent))
            contents.items = contents.items.concat(intact);
        for (const child of content) {
            const isWrapper = selector
                ? aboveNamed.has(child) && !named.has(child)
                : child === listPath || (!known.has(child) && picturesIn(child) > 1);
            if (isAside(child) || (!isWrapper && (selector ? !named.has(child) : listPath))) {
                contents.asides.push(child);
                if (!contents.items.length)
                    contents.asidesBefore++;
            }
            else if (isWrapper) {
                contents.wrappers.push(child);
                collect(child);
            }
            else
                contents.items.push(child);
        }
    }
    collect(container);
    return contents;
}

const LOW = 150;
function createFrame(container, anchorName) {
    const markContainer = createMarker();
    const markCells = createMarker();
    let marks = { [ROW]: '', [HOLDER]: '' };
    let isShown = false;
    let isContained = true;
    function mark(changes) {
        markContainer([[container, (marks = { ...marks, ...changes })]]);
    }
    const frame = {
        box: { width: 1000, height: 0, isRtl: false, isPadded: false },
        isRendered: false,
        isLow: false,
        prepare(isHopeful) {
            adoptPageStyles(rootOf(container));
            for (const element of all(container, TRACES))
                if (!element.parentElement?.closest(COPY))
                    scrub(element);
            if (!container.hasAttribute(HOLDER) && container.querySelector(`:nth-child(${LONG_LIST})`))
                discardBoxes(container);
            mark();
            probe(container);
            if (isHopeful)
                return;
            markProbedAsHolder(container);
            probeAhead(container);
        },
        scan(search) {
            if (!search.unchanged)
                isShown = !isHidden(container);
            return findItems(container, search);
        },
        arrange({ items, wrappers, asides, asidesBefore }, { extraRows = '', itemWidth, course }, options) {
            markCells([
                ...wrappers.map((wrapper) => [wrapper, { [HOLDER]: 'wrapper' }]),
                ...asides.map((aside) => [aside, { [CELL]: 'aside' }]),
            ]);
            const { scrollable, vertical, dots } = options;
            const canMove = scrollable && (course.isRing || course.lastPosition > 0);
            const least = items.length || options.load ? leastHeight(options) : 0;
            mark({
                [ROW]: words(isShown && 'shown', isContained && 'contained', showsPartialItems(options) && 'cut', canMove && options.draggable && (vertical ? 'swipe-down' : 'swipe-across'), scrollable && dots && !vertical && 'dots'),
                '--freighter-rows': words('auto '.repeat(asidesBefore) + `[freighter-view] minmax(${least}px,1fr)`, extraRows, '[freighter-end]'),
                '--freighter-width': itemWidth,
                '--freighter-shape': itemShape(options)[1],
                '--freighter-anchor': anchorName,
                // With no control to focus, the keys still need a way in.
                tabindex: canMove && !options.buttons && !dots && !options.marquee && '0',
                ...describeCarousel(container, options),
            });
        },
        measure(isVertical) {
            const { gridTemplateColumns, direction } = getComputedStyle(container);
            // The resolved column is the content width, with its fractions and without an ancestor's scale.
            const width = parseFloat(gridTemplateColumns);
            const height = (isVertical && parseFloat(getComputedStyle(container, '::before').height)) || 0;
            const before = JSON.stringify([frame, isContained]);
            // A parent that shrinks to fit has no width to fill, so the items must give it one.
            if (width === 0)
                isContained = false;
            frame.isRendered = width > 0;
            frame.isLow = container.clientHeight < LOW;
            if (frame.isRendered) {
                const spare = isVertical ? container.clientHeight - height : container.clientWidth - width;
                frame.box = { width, height, isRtl: direction === 'rtl', isPadded: spare > 1 };
            }
            return before !== JSON.stringify([frame, isContained]);
        },
        release() {
            markCells();
            markContainer();
        },
    };
    return frame;
}

/** The old picture stays whole until the new one covers it, so the background never shows between them. */
const COVERED = 0.7;
const FADE_IN = [{ opacity: 0 }, { opacity: 1, offset: COVERED }, { opacity: 1 }];
const FADE_OUT = [{ opacity: 1 }, { opacity: 1, offset: COVERED }, { opacity: 0 }];
const planFade = ({ course: { total, isRing }, track, onLastPage }, { from, timing, isFree }, slot) => {
    const pageAt = (first) => range(0, isRing ? onLastPage : Math.min(onLastPage, total)).map((place) => ({
        index: modulo(first + place, total),
        lap: Math.floor(place / total),
        slots: [first + place],
        offset: place * pitchAt(track, 0),
    }));
    const placements = pageAt(slot);
    const staying = new Set(placements.map(({ index }) => index));
    if (timing && !isFree) {
        pageAt(Math.round(from)).forEach((leaving, place) => {
            // An item on both pages cannot be in two places, so nothing fades where it stood.
            if (staying.has(leaving.index))
                return;
            Object.assign(placements[place], { keyframes: FADE_IN, isOnTop: true });
            placements.push({ ...leaving, slots: [], keyframes: FADE_OUT });
        });
    }
    return { placements, placeAt: () => slot };
};

const FOCUSABLE = 'a,area,button,input,select,textarea,summary,iframe,video,audio,[tabindex],[contenteditable]';
const isInCopy = (node) => Boolean((isElement(node) ? node : node.parentElement)?.closest(COPY));
/** A lookalike that does nothing by itself. */
function copyOf(item, windowless) {
    const copy = windowless.importNode(item, true);
    const originals = allFrom(item, '*');
    const parts = allFrom(copy, '*');
    scrub(copy);
    for (const part of parts) {
        for (const name of ['id', 'name', 'autoplay', 'autofocus', 'required', ADDED])
            part.removeAttribute(name);
        if (part.matches('iframe,embed,object'))
            for (const name of ['src', 'srcdoc', 'data'])
                part.removeAttribute(name);
        if (part.matches(FOCUSABLE))
            part.tabIndex = -1;
    }
    for (const unwanted of all(copy, `script,[${MADE}=controls]`))
        unwanted.remove();
    copy.ariaHidden = 'true';
    // Alpine would run the copy's bindings, outside the loop that gives them their values.
    copy.setAttribute('x-ignore', '');
    claim(copy, 'copy');
    listen(copy, 'click', (event) => {
        if (!copy.matches(COPY))
            return;
        swallow(event);
        originals[parts.indexOf(event.target)]?.dispatchEvent(new MouseEvent('click', event));
    }, undefined, true);
    return copy;
}
function createCopier() {
    let copies = new Map();
    return (wanted = []) => {
        const before = copies;
        // In a document with no window, nothing loads or plays before it has been disarmed.
        let windowless;
        copies = new Map();
        const elements = wanted.map(([item, lap]) => {
            if (!lap)
                return item;
            const copy = before.get(item)?.[lap] ??
                copyOf(item, (windowless ??= document.implementation.createHTMLDocument()));
            const ofItem = copies.get(item) ?? [];
            ofItem[lap] = copy;
            copies.set(item, ofItem);
            if (copy.parentNode !== item.parentNode)
                item.parentNode?.append(copy);
            return copy;
        });
        // A morphing library may have made a real item out of one.
        for (const copy of [...before.values()].flat())
            if (!elements.includes(copy) && copy.matches(COPY))
                copy.remove();
        return elements;
    };
}

/**
 * Chromium wakes the main thread for every frame of an animation's last 40 ms. So a plain slide stands still
 * for this much longer, in ms, and a timer ends it when the standstill begins.
 */
const STANDSTILL = 80;
/** An animation starts with the next frame, which is usually within this many ms. */
const FRAME = 17;
function animateWithStandstill([element, keyframes], timing) {
    const [start, end] = keyframes;
    const moving = timing.duration;
    const duration = moving + STANDSTILL;
    const withStandstill = [{ ...start, easing: timing.easing }, { ...end, offset: moving / duration }, end];
    return element.animate(withStandstill, { ...timing, duration, easing: 'linear' });
}
/** `onEnd` is called when a motion that is not free has run its course, or the page has cancelled it. */
function createPlayer(onEnd) {
    let animations = [];
    let timing;
    let timer;
    function stop() {
        clearTimeout(timer);
        for (const animation of animations.splice(0)) {
            animation.onfinish = animation.oncancel = null;
            animation.cancel();
        }
    }
    function end() {
        stop();
        onEnd();
    }
    function endAtStandstill(animation) {
        const timeLeft = () => Number(timing?.delay) + Number(timing?.duration) - Number(animation.currentTime);
        timer = setTimeout(() => {
            if (timeLeft() <= 0)
                end();
            // It started late. One that the page has paused is left to end by itself.
            else if (animation.playState === 'running')
                endAtStandstill(animation);
        }, timeLeft() + FRAME);
    }
    return {
        play(parts, motion, staysAtEnd) {
            const elapsed = motion.timing === timing ? animations[0]?.currentTime : null;
            stop();
            timing = motion.timing;
            const options = { ...timing, fill: staysAtEnd ? 'both' : 'backwards' };
            // The easing can move to a keyframe only if there is one stretch to ease. Steps would start during the delay.
            const isPlain = !motion.isFree &&
                Boolean(options.duration) &&
                !options.easing?.includes('step') &&
                parts.every(([, keyframes]) => keyframes.length === 2);
            animations = parts.map((part) => {
                const animation = isPlain ? animateWithStandstill(part, options) : part[0].animate(part[1], options);
                // An animation that waits for its first frame would lose that time on every redraw.
                if (elapsed || motion.isFree)
                    animation.startTime = Number(document.timeline.currentTime) - Number(elapsed ?? 0);
                return animation;
            });
            const [first] = animations;
            if (!first || motion.isFree)
                return;
            first.onfinish = first.oncancel = end;
            if (isPlain)
                endAtStandstill(first);
        },
        progress() {
            const [first] = animations;
            if (!first)
                return 1;
            // The animation's own progress would count the standstill, and leave out a keyframe's easing.
            const clock = new KeyframeEffect(null, null, { ...timing, fill: 'both' });
            new Animation(clock, null).currentTime = first.currentTime;
            return clock.getComputedTiming().progress ?? 1;
        },
        stop,
    };
}

/** A long list's window moves on in blocks, so that most moves leave it as it is. */
const BLOCK = 8;
function windowAround(position, visible, { total, isRing }) {
    if (total <= SHORT_LIST)
        return range(0, total);
    const block = position - (position % BLOCK);
    return range(block - BLOCK, block + visible + 2 * BLOCK)
        .filter((index) => isRing || (index >= 0 && index < total))
        .map((index) => modulo(index, total));
}
/** The width that an item takes by itself. It need not be displayed at present. */
function ownWidth(item, options) {
    const cell = item.getAttribute(CELL);
    if (!cell?.includes('own'))
        item.setAttribute(CELL, words('item own', itemShape(options)[0]));
    const width = parseFloat(getComputedStyle(item).width);
    setAttribute(item, CELL, cell);
    return width;
}
/** `onArrival` is called when a move has run its course. */
function createStage(onArrival) {
    const mark = createMarker();
    const copier = createCopier();
    const player = createPlayer(onArrival);
    let parked = {};
    let placeAt = () => 0;
    const stage = {
        shown: [],
        displayed: [],
        hasCopies: false,
        draw({ items, options, layout, motion, slot, isReady }) {
            const total = items.length;
            const position = modulo(slot, total);
            const visible = layout.visibleAt(position);
            const plan = (options.fade ? planFade : planSlide)(layout, motion, slot);
            const placements = plan.placements.filter(({ lap }) => isReady || !lap);
            const elements = copier(placements.map(({ index, lap }) => [items[index], lap]));
            const cell = words('item', layout.cell, itemShape(options)[0]);
            // The very same object lets the marker pass over the items that stay parked.
            if (parked[CELL] !== `${cell} parked`)
                parked = { [CELL]: `${cell} parked`, inert: '' };
            const wanted = new Map();
            for (const index of [
                ...windowAround(position, visible, layout.course),
                ...placements.map(({ index }) => index),
            ]) {
                wanted.set(items[index], parked);
            }
            stage.displayed = [...wanted.keys()];
            stage.hasCopies = placements.some(({ lap }) => lap);
            const shown = [];
            placements.forEach(({ index, lap, slots, offset, isOnTop, isParked }, order) => {
                const element = elements[order];
                const inView = options.marquee
                    ? slots[0]
                    : slots.find((passed) => passed >= slot && passed < slot + visible);
                const isShown = inView !== undefined;
                if (isShown && !lap)
                    shown[options.marquee ? order : inView - slot] = element;
                if (isParked && !isShown)
                    wanted.set(element, parked);
                else
                    wanted.set(element, {
                        ...(!lap && describeItem(element, index + 1, total, options)),
                        [CELL]: words(cell, isOnTop && 'arriving'),
                        '--freighter-offset': layout.offsetOf(offset),
                        [VISIBLE]: isShown && '',
                        inert: !isShown && '',
                    });
            });
            stage.shown = shown.filter(Boolean);
            mark(wanted);
            placeAt = plan.placeAt;
            const parts = placements.flatMap(({ keyframes }, order) => keyframes ? [[elements[order], keyframes]] : []);
            player.play(parts, motion, motion.isFree || options.fade || stage.hasCopies);
            return parts.length > 0;
        },
        place: () => placeAt(player.progress()),
        dropCopies: copier,
        distrustMarks() {
            parked = {};
        },
        release() {
            player.stop();
            copier();
            mark();
            stage.shown = stage.displayed = [];
        },
    };
    return stage;
}

/** What a mutation in or above a carousel makes stale, if anything. */
function stalenessAfter({ container, contents: { items, wrappers }, settings, stage }, { target, attributeName }) {
    // Scripts that decorate every new element would have us replace their copy for ever.
    if (attributeName === PROBE || (stage.hasCopies && isInCopy(target)))
        return undefined;
    if (target !== container && target.contains(container)) {
        // Pages animate `style` on every frame, and an outer carousel's marks mean nothing to this one.
        return /^(style|data-freighter-)/.test(attributeName) ? undefined : 'all';
    }
    const isHolder = (node) => node === container || wrappers.includes(node);
    // A paragraph may be an editor's debris or hold several pictures, so what is in it matters too.
    if (isHolder(target.parentNode) && (attributeName || target.nodeName === 'P'))
        return 'all';
    // Copies follow their items' contents, and a lone child or a selector may yet turn out to hold items.
    const looksDeep = stage.hasCopies || items.length < 2 || (settings.given.items && !attributeName);
    if (!isHolder(target) && !looksDeep)
        return undefined;
    return attributeName ? 'all' : 'list';
}

/** Whether the parser has gone past a node's end. */
const isComplete = (node) => isParsed() || (node !== null && (node.nextSibling !== null || isComplete(node.parentNode)));
function createUpdater(carousel) {
    const { container, frame, settings, stage, overlay, signal } = carousel;
    const observer = new MutationObserver((records) => records.forEach(note));
    // The browser may style what the parser adds before the next poll.
    const parserObserver = new MutationObserver(overlay.expectItems);
    let needsFullUpdate = true;
    let hasStaleCopies = false;
    let refused;
    function note(record) {
        const staleness = stalenessAfter(carousel, record);
        if (!staleness)
            return;
        if (record.attributeName && record.target === container)
            settings.noteWrite(record.attributeName);
        hasStaleCopies ||= stage.hasCopies && container.contains(record.target);
        updater.invalidate(staleness === 'list');
    }
    function* update() {
        updater.catchUp();
        overlay.expectItems();
        const isFull = needsFullUpdate;
        if (isFull)
            settings.readPage(carousel.rules);
        const { items: selector = '' } = settings.given;
        // Looking again would have the browser lay out the whole of a refused list anew.
        needsFullUpdate =
            refused?.selector === selector && refused.items.every((item) => container.contains(item));
        if (needsFullUpdate)
            return;
        // A short, plain list seldom hides an item. Checking once they are displayed saves styling each of them twice.
        const isHopeful = !carousel.layout &&
            !selector &&
            container.childElementCount > 2 &&
            container.childElementCount <= SHORT_LIST;
        if (isFull) {
            frame.prepare(isHopeful);
            stage.distrustMarks();
            // An ancestor's attributes can change which way it runs, and what in it is hidden.
            for (let above = container.parentElement; above; above = above.parentElement)
                observer.observe(above, { attributes: true });
        }
        yield;
        const contents = frame.scan({ selector, isHopeful, unchanged: isFull ? undefined : carousel.items });
        const isRefused = contents.items.length > MAX_ITEMS;
        refused = isRefused ? { selector, items: contents.items } : undefined;
        carousel.contents = isRefused ? { ...contents, items: [] } : contents;
        yield;
        endProbes();
        if (hasStaleCopies)
            stage.dropCopies();
        hasStaleCopies = false;
        carousel.arrange();
        yield;
        if (isHopeful && (contents.wrappers.length || contents.items.some(isHidden))) {
            needsFullUpdate = true;
            yield;
            return yield* update();
        }
        const wasReady = carousel.isReady;
        const hasResized = frame.measure(carousel.options.vertical);
        overlay.measure();
        const isReady = (carousel.isReady ||= isComplete(overlay.sibling?.parentNode ? overlay.sibling : container));
        yield;
        if (hasResized || wasReady !== isReady || hasOwnWidths(carousel.options))
            carousel.arrange(true);
        if (isRefused) {
            carousel.release();
            needsFullUpdate = true;
        }
        // The parser would report every node it adds, so until it is done the watcher asks for updates instead.
        if (!wasReady)
            observer.observe(container, {
                subtree: true,
                attributes: true,
                childList: isReady,
                characterData: isReady,
            });
        if (isReady)
            parserObserver.disconnect();
        else
            parserObserver.observe(container, { childList: true });
        updater.skip();
        yield;
        const { layout, options, items } = carousel;
        overlay.place(layout, frame.isRendered && !isRefused);
        if (isRefused) {
            const message = `has more than ${MAX_ITEMS} items, which is the limit. They are left as they are.`;
            warn(container, message);
            emit(container, 'error', { message });
        }
        if (isReady && items.length && layout.course.method !== options.wrappingMethod) {
            warn(container, 'has fewer items than fit in view, so wrap-smart acts as wrap-simple.');
        }
        carousel.finishUpdate();
    }
    /** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
    const job = function* () {
        try {
            const phases = update();
            while (!signal.aborted && !phases.next().done)
                yield;
        }
        catch (error) {
            endProbes();
            warn(container, `stopped. ${String(error)}`);
            carousel.destroy();
        }
    };
    const updater = {
        invalidate(isListEdit) {
            needsFullUpdate ||= !isListEdit;
            schedule(job);
        },
        poll() {
            // Once a long list has filled its view, the rest can wait for the list's end.
            const { items, isReady, options } = carousel;
            const canWait = items.length > LONG_LIST && items.length > options.start + carousel.detail.visible;
            if (!isReady && (!canWait || isComplete(container)))
                schedule(job);
        },
        catchUp: () => observer.takeRecords().forEach(note),
        skip: () => observer.takeRecords(),
        stop() {
            observer.disconnect();
            parserObserver.disconnect();
        },
    };
    schedule(job);
    return updater;
}

let reducedMotion;
const prefersReducedMotion = () => (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)'));
let lastId = 0;
/** Turns options and items into a position, and that into a view. It knows nothing of the features. */
class Carousel {
    constructor(container) {
        this.id = ++lastId;
        this.stage = createStage(() => this.settle());
        this.lifetime = new AbortController();
        this.signal = this.lifetime.signal;
        /** What keeps it from moving by itself for the moment, such as `hover` or `focus`. */
        this.holds = new Set();
        /** The rules that select the container. */
        this.rules = [];
        this.contents = { items: [], wrappers: [], asides: [], asidesBefore: 0 };
        this.items = [];
        /** The slot of the first visible item. On a ring it goes on counting past the ends. */
        this.slot = 0;
        this.motion = { from: 0, to: 0 };
        /** Until it is moved, a carousel stays at `home`, or else at its `start`, whatever items come and go. */
        this.hasMoved = false;
        /** Paused by a visitor or by script, which no hover or option undoes. */
        this.isPaused = false;
        /** From the start of a move or a drag until it is at rest. */
        this.isMoving = false;
        /** Once the container has been measured and parsed to its end. */
        this.isReady = false;
        this.hooks = { update: [], refresh: [], move: [] };
        this.waitingForRest = [];
        const anchorName = `--freighter-${this.id}`;
        this.container = container;
        this.settings = createSettings(container);
        this.overlay = createOverlay(container, anchorName);
        this.frame = createFrame(container, this.overlay.sibling && anchorName);
        this.updater = createUpdater(this);
    }
    get position() {
        return modulo(this.slot, this.items.length);
    }
    get detail() {
        return { index: this.position, visible: this.layout.visibleAt(this.position), total: this.items.length };
    }
    /** How many items one step moves. */
    get stride() {
        return this.options.syncScrollWithVisibility ? this.detail.visible : this.options.scrollBy;
    }
    /** False when everything fits and nothing wraps round. */
    get canMove() {
        return this.layout.course.isRing || this.layout.course.lastPosition > 0;
    }
    on(hook, listener) {
        this.hooks[hook].push(listener);
    }
    refresh() {
        if (this.layout)
            this.run('refresh');
    }
    /** Takes options from script. */
    configure(given) {
        this.settings.assign(given);
        this.updater.invalidate();
    }
    distanceFor(items) {
        return distanceOf(this.layout.course, this.position, items);
    }
    stepBy(items, cause) {
        this.slide(this.distanceFor(items), cause);
    }
    step(direction, cause) {
        this.stepBy(direction * this.stride, cause);
    }
    goTo(index, cause) {
        this.slide(clamp(index, 0, this.layout.course.lastPosition) - this.position, cause);
    }
    /** Moves `distance` slots on from where it is heading, starting from wherever it is now. */
    slide(distance, cause) {
        const { options, items, stage, isMoving } = this;
        const isCaught = this.motion.isFree;
        if (this.signal.aborted ||
            !items.length ||
            (!distance && !isCaught && cause !== 'jump' && !options.marquee))
            return;
        let from = stage.place();
        // Whole laps of a ring look alike, so a long way round is cut to one at most.
        const withoutLaps = (length) => Math.abs(length) > LONGEST_PASSAGE ? length % items.length : length;
        this.slot += withoutLaps(distance);
        const to = this.restingPlace();
        from = to - withoutLaps(to - from);
        this.hasMoved ||= distance !== 0;
        const duration = cause === 'jump' || prefersReducedMotion().matches ? 0 : options.transitionDuration;
        const delay = isMoving || cause === 'jump' ? 0 : options.transitionDelay;
        // A flick already has speed, which an easing that starts slowly would throw away.
        const easing = cause === 'release' ? 'ease-out' : options.transitionTimingFunction;
        this.isMoving = true;
        const isAnimated = this.show(duration || delay ? { from, to, timing: { duration, delay, easing } } : { from: to, to });
        this.run('move', cause);
        this.report();
        if (!isAnimated && !this.motion.timing)
            this.settle();
    }
    /** Draws a motion, and tells whether it will end by itself. */
    show(motion) {
        this.motion = motion;
        this.updater.catchUp();
        const isAnimated = this.stage.draw(this);
        this.updater.skip();
        if (!isAnimated && !motion.isFree)
            motion.timing = undefined;
        return isAnimated && !motion.isFree;
    }
    atRest() {
        return new Promise((resolve) => (this.isMoving ? this.waitingForRest.push(resolve) : resolve()));
    }
    /** Tells the controls and the page about the present view. */
    report() {
        this.refresh();
        // Listeners anywhere in the page are in place once it is parsed.
        if (!this.isReady || !isParsed() || this.signal.aborted)
            return;
        const { reported, detail } = this;
        this.reported = JSON.stringify(detail);
        if (reported !== this.reported)
            emit(this.container, reported ? 'change' : 'init', detail);
    }
    /** Makes `index` its start, unless it has been moved already. */
    startAt(index) {
        this.home = index;
        this.updater.catchUp();
        this.arrange();
    }
    /** Takes effect with the next update. */
    returnToStart(forgetsHome) {
        if (this.hasMoved || forgetsHome)
            this.home = undefined;
        this.hasMoved = false;
    }
    finishUpdate() {
        if (this.isMoving && !this.motion.timing)
            this.settle();
        this.run('update');
        this.report();
    }
    /** Takes our marks off the page. */
    release() {
        this.stage.release();
        this.frame.release();
    }
    destroy() {
        if (this.signal.aborted)
            return;
        this.updater.stop();
        this.lifetime.abort();
        this.release();
        this.overlay.remove();
        this.endMove();
        emit(this.container, 'destroy', null);
    }
    /** Where the view stands on the track when `slot` is first. */
    restingPlace(slot = this.slot) {
        const { course, endShortfall } = this.layout;
        const isAtEnd = course.method !== 'wrap-simple' && modulo(slot, course.total) === course.lastPosition;
        return slot - (isAtEnd ? endShortfall : 0);
    }
    run(hook, cause) {
        for (const listener of this.hooks[hook])
            if (!this.signal.aborted)
                listener(cause);
    }
    settle() {
        if (this.signal.aborted)
            return;
        const to = this.restingPlace();
        const isTidy = !this.motion.timing || !(this.options.fade || this.stage.hasCopies);
        this.motion = { from: to, to };
        if (!isTidy)
            this.show(this.motion);
        this.endMove();
        this.refresh();
        emit(this.container, 'settle', this.detail);
    }
    endMove() {
        this.isMoving = false;
        for (const resolve of this.waitingForRest.splice(0))
            resolve();
    }
    /**
     * Lays the items out for the present options and size, keeping the position and any move under way.
     * `isRemeasured` if they have just been laid out, and only the size or the readiness is new.
     */
    arrange(isRemeasured) {
        const { frame, items: before, position: wasAt, motion, layout: oldLayout, options: oldOptions } = this;
        const { items } = this.contents;
        const widths = { container: frame.box.width, window: windowWidth() };
        const options = settleConflicts(this.container, resolveOptions(this.settings.given, widths));
        if (this.options && options.start !== this.options.start)
            this.returnToStart();
        this.options = options;
        this.items = items;
        // The first time round only displays the items. Measuring them before that would cost a layout each.
        const canMeasure = Boolean(oldLayout);
        this.layout = layoutOf(options, frame.box, items.length, (index) => canMeasure ? ownWidth(items[index], options) : 0);
        frame.arrange(this.contents, this.layout, options);
        const isDrawn = isRemeasured &&
            oldLayout.isFluid &&
            this.layout.isFluid &&
            !motion.timing &&
            items.length >= options.numItemsVisible &&
            sameOptions(options, oldOptions);
        if (isDrawn)
            return;
        const { lastPosition, method } = this.layout.course;
        const wanted = this.hasMoved ? followPosition(before, items, wasAt) : (this.home ?? options.start - 1);
        // On a belt, the first item is the successor of the last.
        const position = this.hasMoved && method === 'wrap-simple'
            ? modulo(wanted, items.length)
            : Math.min(wanted, lastPosition);
        const shift = position - this.slot;
        this.slot = position;
        const to = motion.isFree || options.marquee ? motion.to + shift : this.restingPlace();
        let from = motion.timing ? motion.from + shift : to;
        // A move that came from beyond what is now the end would slide in over a gap.
        if (!this.layout.course.isRing && !motion.isFree)
            from = clamp(from, 0, lastPosition);
        this.updater.skip();
        this.show({ ...motion, from, to });
    }
}

const movesByItself = ({ autoScroll, marquee }) => autoScroll || marquee > 0;
const isSwitchedOn = ({ options, isPaused }) => movesByItself(options) && !isPaused;
const isPlaying = (carousel) => isSwitchedOn(carousel) &&
    carousel.isReady &&
    !document.hidden &&
    [...carousel.holds].every((reason) => reason === 'hover' && !carousel.options.autoScrollPauseOnHover);
const directionOf = ({ options }) => options.autoScrollDirection === 'left' ? -1 : 1;
const toggleLabel = (carousel) => carousel.options.labels[isSwitchedOn(carousel) ? 'pause' : 'play'];
function hold(carousel, reason, isHeld) {
    if (carousel.holds.has(reason) === isHeld)
        return;
    carousel.holds[isHeld ? 'add' : 'delete'](reason);
    if (carousel.isReady && movesByItself(carousel.options))
        carousel.refresh();
}
function setPlaying(carousel, plays) {
    carousel.isPaused = !plays;
    if (plays) {
        // Whoever presses Play has the focus or the mouse inside, and means it.
        carousel.holds.delete('focus');
        carousel.holds.delete('hover');
        if (!movesByItself(carousel.options))
            carousel.configure({ autoScroll: true });
    }
    carousel.refresh();
}
const togglePlaying = (carousel) => setPlaying(carousel, !isSwitchedOn(carousel));
function addPauseButton(carousel) {
    const { layer } = carousel.overlay;
    const button = addPart(layer, 'button', 'button pause');
    // First in the tab order, however late it comes.
    layer.prepend(button);
    button.onclick = () => togglePlaying(carousel);
    return button;
}
/** When autoplay and the marquee may run: the Pause button, and everything that holds them. */
const playback = (carousel) => {
    const reducedMotion = prefersReducedMotion();
    let button;
    carousel.isPaused = reducedMotion.matches;
    carousel.on('refresh', () => {
        const isOffered = carousel.options.pauseButton && movesByItself(carousel.options) && carousel.canMove;
        if (isOffered)
            button ??= addPauseButton(carousel);
        if (!button)
            return;
        setAttribute(button, 'hidden', !isOffered && '');
        const { scrollable, buttons, vertical } = carousel.options;
        // In a low carousel, its corner is under the Next arrow.
        const isBeside = carousel.frame.isLow && scrollable && buttons && !vertical;
        setAttribute(button, 'class', words(carousel.isPaused && 'paused', isBeside && 'beside'));
        setAttribute(button, 'aria-label', toggleLabel(carousel));
    });
    function interact() {
        if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel))
            setPlaying(carousel, false);
    }
    carousel.on('move', (cause) => {
        if (cause === 'visitor' || cause === 'release')
            interact();
    });
    whileUsed(carousel, movesByItself, (signal) => {
        const { container, overlay } = carousel;
        const isInside = (node) => container.contains(node) || node === overlay.sibling;
        for (const type of ['click', 'keydown']) {
            listenInside(carousel, type, (event) => {
                // Tab only passes through, and the Pause button must still be able to start it.
                const isToggle = originOf(event) === button || originOf(event).closest('[data-freighter-toggle]');
                if (isToggle || /^(Tab|Shift)$/.test(event.key))
                    return;
                interact();
                // Whoever clicked their way in and goes on with the keys is a keyboard user from here on.
                if (type === 'keydown')
                    hold(carousel, 'focus', true);
            }, signal);
        }
        listenInside(carousel, 'pointerenter', (event) => hold(carousel, 'hover', event.pointerType !== 'touch'), signal);
        listenInside(carousel, 'pointerleave', (event) => hold(carousel, 'hover', isInside(event.relatedTarget)), signal);
        const noteFocus = (event) => hold(carousel, 'focus', originOf(event).matches(':focus-visible'));
        listenInside(carousel, 'focusin', noteFocus, signal);
        // Focus that moves within a shadow root is not heard outside it.
        listen(overlay.layer, 'focusin', noteFocus, signal);
        // Afterwards, since during the event the focus is nowhere, and would be taken for lost.
        const noteBlur = () => queueMicrotask(() => isInside(rootOf(container).activeElement) || hold(carousel, 'focus', false));
        listenInside(carousel, 'focusout', noteBlur, signal);
        listen(document, 'visibilitychange', () => carousel.refresh(), signal);
        listen(reducedMotion, 'change', () => reducedMotion.matches && setPlaying(carousel, false), signal);
        watchOnScreen(container, signal, (isOnScreen) => hold(carousel, 'off screen', !isOnScreen));
        onAbort(signal, () => carousel.holds.clear());
        if (container.querySelector(':focus-visible'))
            carousel.holds.add('focus');
    });
};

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

const count = whole();
/** Each gives its action, or what it would have accepted. */
const ACTIONS = {
    step(carousel, value) {
        const [, minus, digits = ''] = /^([-\u2013\u2212])?(.*)/.exec(value);
        const steps = /^(next)?$/.test(squash(value)) ? 1 : /^prev(ious)?$/.test(squash(value)) ? -1 : 0;
        const items = steps * carousel.stride || (count.parse(digits) ?? 0) * (minus ? -1 : 1);
        return items
            ? {
                perform: () => carousel.stepBy(items, 'visitor'),
                state: { 'aria-disabled': !carousel.distanceFor(items) && 'true' },
            }
            : 'next, previous or a number of items such as 2 or -1';
    },
    go(carousel, value) {
        const number = count.parse(value);
        return number
            ? {
                perform: () => carousel.goTo(number - 1, 'visitor'),
                state: { 'aria-current': carousel.position === number - 1 && 'true' },
            }
            : count.allowed;
    },
    toggle: (carousel) => ({
        perform: () => togglePlaying(carousel),
        state: { 'aria-pressed': String(!isSwitchedOn(carousel)) },
    }),
    fetch: (carousel, url) => (url ? { perform: () => void loadInto(carousel, url) } : 'a URL'),
};
const ACTION_ATTRIBUTES = Object.keys(ACTIONS).map((name) => `data-freighter-${name}`);
function actionOf(control, carousel) {
    for (const [name, read] of Object.entries(ACTIONS)) {
        const value = control.getAttribute(`data-freighter-${name}`);
        if (value === null)
            continue;
        const action = read(carousel, trimDebris(value));
        if (typeof action !== 'string')
            return action;
        warn(control, `data-freighter-${name}="${value}" is not valid. Use ${action}.`);
    }
    return undefined;
}

/** Twelve dots of 24 px fit the narrowest phone. */
const MOST_DOTS$1 = 12;
/** The present page, counted from 1, and how many there are. */
function pagesOf({ layout: { course }, stride, position }) {
    return { page: pageAt(course, stride, position) + 1, pages: pageCount(course, stride) };
}
/** Fills `holder` with a dot for each page, or with `most` dots around the present one. */
function drawDots(carousel, holder, most) {
    const { page, pages } = pagesOf(carousel);
    const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
    const first = clamp(page - (count >> 1), 1, pages - count + 1);
    const { children } = holder;
    const losesFocus = [...children].slice(count).some((dot) => dot.matches(':focus'));
    if (losesFocus)
        children[count - 1]?.focus();
    while (children.length > count)
        holder.lastChild?.remove();
    while (children.length < count)
        addPart(holder, 'button');
    const label = carousel.options.labels.page;
    [...children].forEach((dot, offset) => {
        const number = first + offset;
        setAttribute(dot, 'part', partNames('dot', number === page && 'current'));
        setAttribute(dot, 'class', (offset ? offset === count - 1 && number < pages : number > 1) && 'more');
        setAttribute(dot, 'aria-current', number === page && 'true');
        setAttribute(dot, 'aria-label', fillIn(label.includes('{') ? label : `${label} {page}`, { page: number, n: number, pages }));
        dot.onclick = () => {
            carousel.goTo((number - 1) * carousel.stride, 'visitor');
            // The window may have moved under the focus.
            if (dot.matches(':focus'))
                holder.querySelector('[aria-current]')?.focus();
        };
    });
}
const dots = (carousel) => {
    let holder;
    carousel.on('refresh', () => {
        const { options, frame } = carousel;
        if (options.dots)
            holder ??= addPart(carousel.overlay.layer, 'div', 'dots');
        if (!holder)
            return;
        const room = options.vertical ? frame.box.height : frame.box.width;
        drawDots(carousel, holder, options.dots ? clamp(Math.floor(room / 24), 3, MOST_DOTS$1) : 0);
        setAttribute(holder, 'hidden', !holder.firstChild && '');
    });
};

/** Fills in `{first}`, `{last}`, `{total}`, `{page}` and `{pages}`. */
function statusOf(carousel, pattern, fill) {
    const { index, visible, total } = carousel.detail;
    const end = index + Math.min(visible, total);
    const last = carousel.layout.course.isRing ? modulo(end - 1, total) + 1 : Math.min(end, total);
    return fill(pattern, { first: total && index + 1, last, total, ...pagesOf(carousel) });
}
/** Tells screen readers where a move leads, unless the carousel made it by itself. */
const announce = (carousel) => {
    const region = addPart(carousel.overlay.layer, 'div');
    region.setAttribute('aria-live', 'polite');
    carousel.on('move', (cause) => {
        const isSilent = cause === 'automatic' || cause === 'jump';
        setText(region, isSilent ? '' : statusOf(carousel, carousel.options.labels.status, statusText));
    });
};

const STATUS = 'data-freighter-status';
const PAGINATION = 'data-freighter-pagination';
/** Elements that the browser already operates from the keyboard. */
const NATIVE_CONTROL = 'button,input,a[href],summary';
/** The author's own pagination has room to wrap, but not for thousands. */
const MOST_DOTS = 100;
function bind(control, carousel) {
    const mark = createMarker();
    const isUnnamedToggle = control.matches('[data-freighter-toggle]:not(img,input,[aria-label],[title],:has(*))') &&
        !control.textContent.trim();
    let authorNodes;
    let dotsHost;
    let dotsHolder;
    function drawText() {
        const pattern = control.getAttribute(STATUS);
        const text = pattern === null
            ? isUnnamedToggle && toggleLabel(carousel)
            : statusOf(carousel, unquote(pattern) || carousel.options.labels.status, fillIn);
        if (!text ||
            text === control.textContent ||
            control.closest(CODE) ||
            control.contains(carousel.container))
            return;
        authorNodes ??= [...control.childNodes];
        control.textContent = text;
    }
    function drawPagination() {
        if (!control.hasAttribute(PAGINATION))
            return dotsHost?.remove();
        if (!dotsHost) {
            const [host, shadow] = createHost();
            dotsHost = host;
            dotsHolder = addPart(shadow, 'div', 'dots');
            if (control.matches('ul,ol'))
                host.role = 'listitem';
        }
        if (dotsHost.parentNode !== control)
            control.append(dotsHost);
        drawDots(carousel, dotsHolder, MOST_DOTS);
    }
    return {
        carousel,
        draw() {
            if (!carousel.layout)
                return;
            const action = actionOf(control, carousel);
            const needsRole = Boolean(action) && !control.matches(NATIVE_CONTROL);
            // A label that says "Play" already tells the state.
            mark([
                [
                    control,
                    {
                        // A list may own nothing but list items.
                        role: needsRole && !control.matches('li') && 'button',
                        tabindex: needsRole && '0',
                        ...action?.state,
                        ...((isUnnamedToggle || control.matches('a[href],li')) && { 'aria-pressed': false }),
                    },
                ],
            ]);
            drawText();
            drawPagination();
        },
        release() {
            mark();
            dotsHost?.remove();
            if (authorNodes)
                control.replaceChildren(...authorNodes);
        },
    };
}

const TARGET = 'data-freighter-target';
const carouselIn = (element) => carousels.get(element && allFrom(element, `[${ROW}]`)[0]);
/** Looks outwards, sibling by sibling. A run of controls counts as one, and a tie goes to the carousel before. */
function nearest(element, controls) {
    if (!element)
        return undefined;
    let found = carousels.get(element);
    // An item's siblings are other items, whose carousels are their own affair.
    let [before, after] = element.parentElement?.hasAttribute(HOLDER)
        ? []
        : [element, element];
    const next = (from, side) => {
        const sibling = from?.[side] ?? null;
        return sibling?.matches(`${controls},freighter-controls`) ? next(sibling, side) : sibling;
    };
    while (!found && (before || after)) {
        before = next(before, 'previousElementSibling');
        after = next(after, 'nextElementSibling');
        found = carouselIn(before) ?? carouselIn(after);
    }
    return found ?? nearest(element.parentElement, controls);
}
/** The carousel that one of the author's controls means. `controls` selects all such controls. */
function targetOf(control, controls) {
    const name = unquote(control.closest(`[${TARGET}]`)?.getAttribute(TARGET) ?? '');
    return name ? carousels.get(lookUp(control, name)) : nearest(control, controls);
}

const selectorOf = (attributes) => attributes.map((name) => `[${name}]`).join();
const CONTROL_ATTRIBUTES = [...ACTION_ATTRIBUTES, STATUS, PAGINATION];
const CONTROL = selectorOf(CONTROL_ATTRIBUTES);
/** The author's controls on the page. `undefined` until one has found a carousel, and `null` once it has lost it. */
const controls = new Map();
const rebind = function* () {
    // The first three phases of an update mark containers and wrappers, by which they are found.
    for (let phase = 0; phase < 3; phase++)
        yield;
    for (const [control, before] of controls) {
        const isControl = control.isConnected && control.matches(CONTROL);
        const carousel = isControl ? targetOf(control, CONTROL) : undefined;
        if (before?.carousel !== carousel) {
            before?.release();
            controls.set(control, carousel ? bind(control, carousel) : null);
        }
        controls.get(control)?.draw();
        if (!isControl)
            controls.delete(control);
        else if (!carousel && before === undefined && isParsed())
            warnOfTarget(control);
    }
};
function warnOfTarget(control) {
    warn(control, `finds no carousel. ${TARGET}="${control.getAttribute(TARGET) ?? ''}" should name one, such as "#gallery".`);
}
/** Ties every control to its carousel anew, after controls or carousels have come, gone or changed. */
function rebindControls() {
    if (controls.size)
        schedule(rebind);
}
/** One pair of listeners serves all the controls in a root. */
function listenForControls(root) {
    const pressable = selectorOf(ACTION_ATTRIBUTES);
    listen(root, 'click', (event) => {
        const control = event.target.closest?.(pressable);
        // A copy passes its click on to the original, which is heard here in turn.
        if (!control || control.closest(COPY))
            return;
        event.preventDefault();
        const carousel = targetOf(control, CONTROL);
        if (!carousel)
            warnOfTarget(control);
        else if (carousel.layout)
            actionOf(control, carousel)?.perform();
    }, undefined, true);
    listen(root, 'keydown', (event) => {
        const origin = originOf(event);
        if (event.defaultPrevented ||
            !isActivationKey(event) ||
            !origin.matches?.(pressable) ||
            origin.matches(NATIVE_CONTROL))
            return;
        event.preventDefault();
        origin.click();
    });
}
const authorControls = (carousel) => {
    rebindControls();
    carousel.on('refresh', () => {
        for (const binding of controls.values())
            if (binding?.carousel === carousel)
                binding.draw();
    });
    onAbort(carousel.signal, () => {
        for (const [control, binding] of controls) {
            if (binding?.carousel !== carousel)
                continue;
            binding.release();
            controls.set(control, null);
        }
        rebindControls();
    });
};

const arrows = (carousel) => {
    for (const [name, direction] of [
        ['previous', -1],
        ['next', 1],
    ]) {
        const button = addPart(carousel.overlay.layer, 'button', `button ${name}`);
        button.onclick = () => carousel.step(direction, 'visitor');
        carousel.on('refresh', () => {
            const { scrollable, buttons, labels } = carousel.options;
            setAttribute(button, 'hidden', !(scrollable && buttons && carousel.canMove) && '');
            setAttribute(button, 'aria-label', labels[name]);
            // Not `disabled`, which would drop the focus.
            setAttribute(button, 'aria-disabled', !carousel.distanceFor(direction) && 'true');
        });
    }
};

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
const autoplay = (carousel) => {
    let timer;
    let waitingFor = false;
    function wait(interval) {
        if (interval === waitingFor)
            return;
        clearTimeout(timer);
        waitingFor = interval;
        if (interval === false)
            return;
        timer = setTimeout(() => {
            waitingFor = false;
            carousel.step(directionOf(carousel), 'automatic');
        }, interval);
    }
    carousel.on('refresh', () => {
        const { marquee, autoScrollInterval } = carousel.options;
        const isDue = isPlaying(carousel) &&
            !marquee &&
            !carousel.isMoving &&
            carousel.distanceFor(directionOf(carousel)) !== 0;
        wait(isDue && autoScrollInterval);
    });
    onAbort(carousel.signal, () => wait(false));
};

/** In the table's order, which is the order in which they override each other. */
const STYLE_KEYS = OPTION_KEYS.filter((key) => key.endsWith('Styles'));
const ALIGNMENTS = new Map([
    ['top', 'start'],
    ['center', 'center'],
    ['bottom', 'end'],
]);
/** Turns the style objects into rules beside the arrows. Each value goes in through the CSSOM, so it stays one value. */
const buttonStyles = (carousel) => {
    const { adoptedStyleSheets } = carousel.overlay.shadow;
    const removeSheet = () => adoptedStyleSheets.splice(1);
    let applied = '[]';
    carousel.on('update', () => {
        const styles = STYLE_KEYS.flatMap((key) => key in carousel.settings.given ? [[key, carousel.options[key]]] : []);
        if (applied === JSON.stringify(styles))
            return;
        applied = JSON.stringify(styles);
        const sheet = new CSSStyleSheet();
        for (const [key, declared] of styles) {
            const sides = key.startsWith('left')
                ? ['previous']
                : key.startsWith('right')
                    ? ['next']
                    : ['previous', 'next'];
            const selector = `.layer>:is(${sides.map((side) => `[part~=freighter-${side}]`).join()})${key.includes('Hover') ? ':hover' : ''}`;
            const { style } = sheet.cssRules[sheet.insertRule(`${selector}{}`, sheet.cssRules.length)];
            for (const [name, text] of Object.entries(declared)) {
                const alignment = name === 'position' && ALIGNMENTS.get(squash(text));
                const property = alignment ? 'align-self' : kebabCase(name);
                const value = alignment || text.replace(/!important$/, '');
                const understood = [value, `${value}px`].find((candidate) => CSS.supports(property, candidate));
                if (understood)
                    style.setProperty(property, understood);
                else if (value)
                    warn(carousel.container, `data-${nameOf(key)}: "${property}: ${value}" is not valid CSS, and is left out.`);
            }
        }
        removeSheet();
        adoptedStyleSheets.push(sheet);
    });
    onAbort(carousel.signal, removeSheet);
};

/** Px of travel before a press becomes a drag. */
const SLOP = 6;
/** A slow drag counts once it has gone this far, in px, or a quarter of an item if that is less. */
const THRESHOLD = 60;
/** In px a millisecond, over the last `FLICK_MS`. */
const FLICK_SPEED = 0.3;
const FLICK_MS = 100;
/** How much of a pull beyond an end is followed. */
const RESISTANCE = 0.3;
/** Of nested carousels, the inner one hears the pointer first and takes it. */
let dragged;
function holdAt(carousel, place) {
    carousel.isMoving = true;
    carousel.show({ from: place, to: place, timing: {}, isFree: true });
}
function resisted(carousel, place) {
    const { isRing, lastPosition } = carousel.layout.course;
    const within = isRing ? place : clamp(place, 0, carousel.restingPlace(lastPosition));
    return within + (place - within) * RESISTANCE;
}
/** Follows one press until the pointer lifts. */
function follow(carousel, press, onDrag) {
    const { container, stage } = carousel;
    const gesture = new AbortController();
    const [x, y] = carousel.layout.axis.forward;
    const scale = container.getBoundingClientRect().width / container.offsetWidth || 1;
    const trail = [{ time: press.timeStamp, travel: 0 }];
    /** From the slot it is heading for, so that it holds good when items come and go. */
    let grip;
    let travel = 0;
    function take() {
        const place = stage.place();
        holdAt(carousel, place);
        carousel.refresh();
        return place - carousel.slot;
    }
    const placeNow = () => placeAfter(carousel.layout.track, carousel.slot + (grip ?? 0), travel);
    function move(event) {
        if (!event.buttons)
            return finish(event);
        const [deltaX, deltaY] = [press.clientX - event.clientX, press.clientY - event.clientY];
        const along = deltaX * x + deltaY * y;
        if (dragged !== carousel) {
            if (dragged || Math.abs(along) < SLOP || Math.abs(along) < Math.abs(deltaX * y + deltaY * x))
                return;
            dragged = carousel;
            grip ??= take();
            onDrag();
            // So that an iframe under the pointer does not take it away.
            if (event.isTrusted)
                container.setPointerCapture(event.pointerId);
        }
        getSelection()?.removeAllRanges();
        travel = along / scale;
        trail.push({ time: event.timeStamp, travel });
        holdAt(carousel, resisted(carousel, placeNow()));
    }
    function itemsToMove(time) {
        const recent = trail.find((point) => time - point.time <= FLICK_MS);
        const speed = (recent && (travel - recent.travel) / (time - recent.time)) || 0;
        const isFlick = Math.abs(speed) > FLICK_SPEED;
        const direction = Math.sign(travel);
        const isFar = Math.abs(travel) > Math.min(THRESHOLD, pitchAt(carousel.layout.track, carousel.slot) / 4);
        const passed = (placeNow() - carousel.slot) * direction;
        // A flick back takes the drag back, and a move caught early just carries on to where it was going.
        if (!(isFlick ? speed * direction > 0 && passed >= -carousel.stride / 2 : isFar && passed > 0))
            return 0;
        return direction * Math.max(carousel.stride, Math.round(passed));
    }
    function finish(event) {
        gesture.abort();
        if (dragged === carousel)
            dragged = undefined;
        if (grip === undefined)
            return;
        carousel.stepBy(event.type === 'pointerup' ? itemsToMove(event.timeStamp) : 0, 'release');
    }
    if (carousel.isMoving)
        grip = take();
    const { signal } = gesture;
    for (const type of ['pointermove', 'pointerup', 'pointercancel']) {
        listen(document, type, (event) => event.pointerId === press.pointerId && (type === 'pointermove' ? move : finish)(event), signal, true);
    }
    listen(container, 'dragstart', swallow, signal);
    listen(window, 'blur', finish, signal);
    listen(carousel.signal, 'abort', finish, signal);
}
const drag = (carousel) => {
    const { container, overlay, signal } = carousel;
    let wasDrag = false;
    listen(container, 'pointerdown', (event) => {
        wasDrag = false;
        const origin = originOf(event);
        const isTaken = origin.closest(`${FIELD},audio,[data-freighter-cell=aside]`) || overlay.layer.contains(origin);
        if (event.button || !event.isPrimary || isTaken || !isOperable(carousel) || !carousel.options.draggable)
            return;
        follow(carousel, event, () => (wasDrag = true));
    }, signal);
    // A click from the keyboard or from script has no `detail`, and is never the end of a drag.
    listen(container, 'click', (event) => wasDrag && event.detail && swallow(event), signal, true);
};

/** When what has the focus is hidden, removed or moves out of view, the focus goes to an item in view. */
const keepFocus = (carousel) => {
    const { container, overlay, stage, signal } = carousel;
    const mark = markerOf(carousel);
    let focused;
    const noteFocus = (event) => {
        focused = originOf(event);
    };
    listenInside(carousel, 'focusin', noteFocus);
    listen(overlay.layer, 'focusin', noteFocus, signal);
    listenInside(carousel, 'focusout', (event) => {
        const left = originOf(event);
        // Chromium also sends this just before it removes an element, so look again afterwards.
        queueMicrotask(() => {
            if (focused === left && isUsable(left) && !left.matches(':focus'))
                focused = undefined;
        });
    });
    carousel.on('refresh', () => {
        const active = rootOf(container).activeElement;
        // No event tells of focus that goes into a frame.
        if (active?.localName === 'iframe' && container.contains(active))
            focused = isUsable(active) ? undefined : active;
        if (!focused)
            return mark();
        if (isUsable(focused) && focused.matches(':focus'))
            return;
        const lost = focused;
        const isElsewhere = active && active !== document.body && active !== overlay.sibling && !container.contains(active);
        if (isElsewhere || (!document.hasFocus() && isUsable(lost)))
            return;
        const heir = isUsable(lost) ? lost : (stage.shown[0] ?? container);
        // -1 on a shadow host would take its contents out of the tab order.
        if (heir !== lost)
            mark([[heir, { tabindex: heir.tabIndex < 0 && (heir.shadowRoot ? '0' : '-1') }]]);
        heir.focus({ preventScroll: true });
    });
};

const hash = (carousel) => {
    const { container } = carousel;
    /** Whether the address is still to be answered: its item may not have arrived yet. */
    let isPending = true;
    let written = '';
    /** The item that is, or holds, what the address names. */
    function namedIndex() {
        const root = rootOf(container);
        const fragment = location.hash.slice(1);
        const target = root.getElementById?.(fragment) ??
            root.getElementById?.(new URLSearchParams(`id=${fragment}`).get('id'));
        return container.contains(target ?? null)
            ? carousel.items.findIndex((item) => item.contains(target))
            : -1;
    }
    function answer(cause) {
        const index = namedIndex();
        isPending = index < 0;
        if (isPending)
            return;
        carousel.goTo(index, cause);
        // The browser cannot scroll to an item that was not displayed.
        container.scrollIntoView({ block: 'nearest' });
    }
    whileUsed(carousel, (options) => options.hash, (signal) => {
        const answerLink = () => answer('automatic');
        listen(window, 'hashchange', answerLink, signal);
        // A link to the fragment that is already in the address sends no `hashchange`.
        listen(document, 'click', (event) => originOf(event).closest?.('a')?.href === location.href && answerLink(), signal);
    });
    carousel.on('update', () => {
        if (carousel.options.hash && isPending && carousel.isReady && !carousel.hasMoved)
            answer('jump');
    });
    carousel.on('move', (cause) => {
        if (!carousel.options.hash || cause === 'automatic' || cause === 'jump')
            return;
        // Someone else's fragment stays. Ours may name an item that has since gone.
        if (location.hash && location.hash !== written && namedIndex() < 0)
            return;
        const address = new URL(location.href);
        address.hash = carousel.items[carousel.position]?.id ?? '';
        written = address.hash;
        try {
            history.replaceState(history.state, '', address);
        }
        catch {
            // Safari limits how often this may be called, and a sandboxed frame may not call it at all.
        }
    });
};

const itemClick = (carousel) => {
    const { container, signal } = carousel;
    listen(container, 'click', (event) => {
        const item = itemOf(carousel, event);
        if (item)
            emit(container, 'itemclick', {
                item,
                index: carousel.items.indexOf(item),
                target: event.target,
            });
    }, signal);
    // An item that opens a dialog or selects a picture works from the keyboard too.
    listen(container, 'keydown', (event) => {
        const item = itemOf(carousel, event);
        if (item !== originOf(event) || !isActivationKey(event) || item.matches('a[href],button,input'))
            return;
        if (!carousel.options.lightbox && !carousel.options.thumbnailsFor)
            return;
        event.preventDefault();
        item.click();
    }, signal);
};

const WIDGET_ROLE = /^(tab|radio.*|option|menu.*|spinbutton|grid.*|tree.*|(combo|list|search|text)box|toolbar)$/;
const usesArrows = (element) => element.matches(`${FIELD},video,audio`) || WIDGET_ROLE.test(element.role ?? '') || scrollsSideways(element);
const keys = (carousel) => {
    listenInside(carousel, 'keydown', (event) => {
        const { key, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
        if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || !isOperable(carousel))
            return;
        if (pathInside(event).some(usesArrows))
            return;
        const arrow = carousel.layout.axis.arrowKeys.indexOf(key);
        if (arrow >= 0)
            carousel.step(arrow || -1, 'visitor');
        else if (key === 'Home' || key === 'End')
            carousel.goTo(key === 'End' ? Infinity : 0, 'visitor');
        else
            return;
        event.preventDefault();
    });
};

const HAS_OWN_JOB = 'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';
/** Galleries link each picture to its full-size file. */
const isPictureLink = (link) => Boolean(link?.matches('a:not([download])')) &&
    /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(link.pathname);
function largePicture(item) {
    const [small] = allFrom(item, 'img');
    if (!small)
        return undefined;
    const link = small.closest('a');
    const large = new Image();
    large.alt = small.alt;
    if (!isPictureLink(link))
        large.srcset = small.srcset;
    large.src = isPictureLink(link) ? link.href : small.currentSrc || small.src;
    return large;
}
function detailOf({ container }, item) {
    const template = item.querySelector(DETAIL) ??
        container.querySelector(`:scope>${DETAIL}`);
    return template ? fillTemplate(container, template, recordsByItem.get(item)) : largePicture(item);
}
function open(carousel, item, detail, signal) {
    const { container, options: { labels }, } = carousel;
    const root = rootOf(container);
    const dialog = document.createElement('dialog');
    const [host, shadow] = createHost();
    const button = addPart(shadow, 'button', 'button close');
    const opener = item.matches(':focus-within') ? root.activeElement : item;
    const showing = new AbortController();
    const close = () => showing.abort();
    claim(dialog, 'dialog');
    if (isInLoadedContent(item))
        loadedContent.add(dialog);
    dialog.toggleAttribute('data-freighter-picture', isElement(detail));
    dialog.append(host, detail);
    dialog.ariaLabel =
        dialog.querySelector('h1,h2,h3,h4')?.textContent || dialog.querySelector('img')?.alt || labels.carousel;
    dialog.dir = getComputedStyle(container).direction;
    button.ariaLabel = labels.close;
    // In the page itself, where the page's CSS reaches the detail.
    (root.body ?? root).append(dialog);
    setProperties(host, missingProperties(dialog, container));
    button.onclick = dialog.onclose = close;
    // A press on the backdrop, and not one that began inside and slid out, as when selecting text.
    let isOnBackdrop = false;
    dialog.onpointerdown = ({ target, clientX, clientY }) => {
        const { left, right, top, bottom } = dialog.getBoundingClientRect();
        isOnBackdrop =
            target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
    };
    listen(dialog, 'click', () => isOnBackdrop && close());
    listen(signal, 'abort', close, showing.signal);
    onAbort(showing.signal, () => {
        dialog.close();
        dialog.remove();
        (isUsable(opener) ? opener : carousel.stage.shown[0])?.focus({ preventScroll: true });
        hold(carousel, 'dialog', false);
    });
    hold(carousel, 'dialog', true);
    dialog.showModal();
    // Firefox does not look into a shadow root for the first control.
    button.focus();
}
const lightbox = (carousel) => whileUsed(carousel, (options) => options.lightbox, (signal) => {
    listen(carousel.container, 'click', (event) => {
        const item = itemOf(carousel, event);
        const path = pathInside(event);
        const hasOwnJob = path
            .slice(0, path.indexOf(item) + 1)
            .some((element) => element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) &&
            !isPictureLink(element));
        if (!item || hasOwnJob || event.defaultPrevented || event.ctrlKey || event.metaKey)
            return;
        const detail = detailOf(carousel, item);
        if (!detail)
            return;
        event.preventDefault();
        open(carousel, item, detail, signal);
    }, signal);
});

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;
/** Drifts in long linear animations, which the compositor runs. */
const marquee = (carousel) => {
    let timer;
    let isMarquee = false;
    carousel.on('refresh', () => {
        const { options, motion, stage, layout, items } = carousel;
        clearTimeout(timer);
        if (carousel.isMoving || !(options.marquee || isMarquee))
            return;
        isMarquee = options.marquee > 0;
        if (!isMarquee)
            return carousel.slide(0, 'jump');
        const from = stage.place();
        if (isPlaying(carousel) && items.length) {
            const to = placeAfter(layout.track, from, directionOf(carousel) * options.marquee * STRETCH_SECONDS);
            carousel.slot = Math.floor(from);
            carousel.hasMoved = true;
            carousel.show({ from, to, timing: { duration: STRETCH_SECONDS * 1000 }, isFree: true });
            timer = setTimeout(() => {
                carousel.slot = Math.floor(stage.place());
                carousel.report();
            }, RENEWAL_MS);
        }
        else if (motion.isFree) {
            carousel.slot = Math.floor(from);
            carousel.show({ from, to: from });
        }
    });
    onAbort(carousel.signal, () => clearTimeout(timer));
};

/** Silences what leaves the view. */
const pauseMedia = (carousel) => {
    let wasShown = [];
    carousel.on('refresh', () => {
        const { shown } = carousel.stage;
        const left = wasShown.filter((item) => !shown.includes(item));
        for (const media of left.flatMap((item) => allFrom(item, 'video,audio')))
            if (!media.muted)
                media.pause();
        wasShown = shown;
    });
};
/** Browsers do not fetch a lazy image while it is clipped, however near it is. So the next page's are made eager. */
const loadAhead = (carousel) => {
    const { container, signal } = carousel;
    const allImages = container.getElementsByTagName('img');
    const madeEager = new Set();
    let isOnScreen;
    function hasten() {
        // In a long list, looking for any image at all would cost more than the rest.
        if (carousel.items.length <= SHORT_LIST && !allImages[0])
            return;
        const { items, position, detail: { visible }, } = carousel;
        const pageStarts = items.length
            ? [1, -1].map((direction) => position + carousel.distanceFor(direction * carousel.stride))
            : [];
        const images = pageStarts
            .flatMap((start) => range(start, start + Math.min(visible + 1, items.length)))
            .filter((slot) => carousel.layout.course.isRing || slot < items.length)
            .flatMap((slot) => allFrom(items[modulo(slot, items.length)], 'img[loading=lazy]'));
        if (images.length && isOnScreen === undefined) {
            // Far down the page, lazy is still right.
            isOnScreen = false;
            watchOnScreen(container, signal, (isNow) => (isOnScreen = isNow) && hasten());
        }
        for (const image of isOnScreen ? images : []) {
            madeEager.add(image);
            image.loading = 'eager';
        }
    }
    function restore(image) {
        madeEager.delete(image);
        image.loading = 'lazy';
    }
    carousel.on('refresh', hasten);
    carousel.on('update', () => madeEager.forEach((image) => container.contains(image) || restore(image)));
    onAbort(signal, () => madeEager.forEach(restore));
};

/** The stored format, which docs/visitors.md describes. Later releases must go on reading it. */
const VERSION = 1;
/** Names an element by its id, or else by the way down to it from an element that has one. */
function pathOf(element) {
    const root = rootOf(element);
    const { id, parentElement, localName } = element;
    const above = root.host ? `${pathOf(root.host)}/` : '';
    if (id && root.getElementById?.(id) === element)
        return `${above}#${id}`;
    const alike = [...(element.parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName && !sibling.hasAttribute(MADE));
    return `${parentElement ? `${pathOf(parentElement)}>` : above}${localName}:${alike.indexOf(element) + 1}`;
}
const persist = (carousel) => {
    let key;
    carousel.on('refresh', () => {
        if (!carousel.options.persist || !carousel.container.isConnected)
            return;
        try {
            if (!key) {
                key = `freighter:${location.pathname}${location.search} ${pathOf(carousel.container)}`;
                const { version, index } = JSON.parse(sessionStorage.getItem(key) ?? '{}');
                if (version === VERSION && Number.isInteger(index) && index >= 0)
                    carousel.startAt(index);
            }
            if (carousel.hasMoved)
                sessionStorage.setItem(key, JSON.stringify({ version: VERSION, index: carousel.position }));
        }
        catch {
            // Blocked, full or corrupt storage only means that the position is not remembered.
        }
    });
};

/** The updates that wait for the next frame, and whether each needs a full one. */
const resized = new Map();
/** Changing a size at once would make the browser report a resize loop. One callback for all costs one layout. */
function updateNextFrame(updater, isFull) {
    if (!resized.size)
        requestAnimationFrame(() => {
            resized.forEach((needsAll, waiting) => waiting.invalidate(!needsAll));
            resized.clear();
        });
    resized.set(updater, resized.get(updater) || isFull);
}
/** Follows the container's size, and that of items which keep their own widths. */
const resize = (carousel) => {
    const { container, frame, stage, updater, signal } = carousel;
    let watchedItems = [];
    const observer = new ResizeObserver((entries) => {
        for (const { target, contentRect: { width }, } of entries) {
            // An item with a new width gives no cause to ask again which items the page hides. One with none does.
            if (target !== container)
                updateNextFrame(updater, !width);
            else if (carousel.options?.vertical ||
                Math.abs(width - (frame.isRendered ? frame.box.width : 0)) > 0.02)
                updateNextFrame(updater, true);
        }
    });
    observer.observe(container);
    // A media query can hide an item, or the container, without changing the container's width.
    listen(window, 'resize', () => updateNextFrame(updater, true), signal);
    carousel.on('refresh', () => {
        const wanted = hasOwnWidths(carousel.options) ? stage.displayed : [];
        for (const item of watchedItems)
            if (!wanted.includes(item))
                observer.unobserve(item);
        for (const item of wanted)
            if (!watchedItems.includes(item))
                observer.observe(item, { box: 'border-box' });
        watchedItems = wanted;
    });
    onAbort(signal, () => observer.disconnect());
};

/** Looked up each time, since either carousel may come first or be replaced. */
function namedBy({ container, options }) {
    return options?.thumbnailsFor ? carousels.get(lookUp(container, options.thumbnailsFor)) : undefined;
}
const thumbnails = (carousel) => {
    const { container } = carousel;
    const mark = markerOf(carousel);
    let followed;
    let hasFoundMain = false;
    function mainCarousel() {
        const main = namedBy(carousel);
        const problem = !main
            ? !hasFoundMain && carousel.isReady && 'names no carousel'
            : // Of two that name each other, the first stays the main one.
                namedBy(main) === carousel && main.id >= carousel.id && 'names a carousel that names this one';
        if (problem)
            warn(container, `data-thumbnails-for="${carousel.options.thumbnailsFor}" ${problem}. Using it as an ordinary carousel.`);
        hasFoundMain ||= Boolean(main);
        return !problem && main?.isReady ? main : undefined;
    }
    function follow() {
        if (!carousel.options.thumbnailsFor)
            return;
        const index = mainCarousel()?.position ?? -1;
        const current = carousel.items[index];
        mark(current && [[current, { 'aria-current': 'true' }]]);
        if (current === followed)
            return;
        const cause = followed ? 'automatic' : 'jump';
        followed = current;
        if (!current || carousel.stage.shown.includes(current))
            return;
        // Move no further than it takes to show it.
        const { position, detail: { visible, total }, } = carousel;
        const [onward, back] = [index - visible + 1 - position, index - position];
        if (carousel.layout.course.method !== 'wrap-simple')
            carousel.goTo(position + (back < 0 ? back : onward), cause);
        else
            carousel.slide(modulo(onward, total) <= modulo(-back, total) ? modulo(onward, total) : -modulo(-back, total), cause);
    }
    whileUsed(carousel, (options) => options.thumbnailsFor, (signal) => {
        for (const name of ['init', 'change', 'destroy'])
            rootOf(container).addEventListener(`freighter:${name}`, follow, { signal });
        listen(container, 'click', (event) => {
            const item = itemOf(carousel, event);
            const main = mainCarousel();
            if (!item || !main)
                return;
            event.preventDefault();
            main.goTo(carousel.items.indexOf(item), 'visitor');
        }, signal);
        onAbort(signal, () => mark());
    });
    carousel.on('update', follow);
};

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
const GESTURE_GAP = 200;
const LEAST_TRAVEL = 15;
/** One step for each sideways gesture. An upward or downward one is always the page's. */
const wheel = (carousel) => {
    let lastTime = -Infinity;
    let travel = 0;
    listenInside(carousel, 'wheel', (event) => {
        const { deltaX, deltaY, timeStamp } = event;
        if (Math.abs(deltaX) <= Math.abs(deltaY) ||
            event.ctrlKey ||
            event.defaultPrevented ||
            !isOperable(carousel))
            return;
        if (pathInside(event).some(scrollsSideways))
            return;
        event.preventDefault();
        const isTurn = deltaX * travel < 0 && Math.abs(deltaX) >= LEAST_TRAVEL;
        if (isTurn || timeStamp - lastTime > GESTURE_GAP)
            travel = 0;
        lastTime = timeStamp;
        if (Math.abs(travel) >= LEAST_TRAVEL)
            return;
        travel += event.deltaMode ? deltaX * LEAST_TRAVEL : deltaX;
        if (Math.abs(travel) >= LEAST_TRAVEL)
            carousel.step(Math.sign(travel) * (carousel.frame.box.isRtl ? -1 : 1), 'visitor');
    });
};

/** Those that choose a position come first. Then the controls, in tab order, and last what rescues the focus. */
const FEATURES = [
    persist,
    hash,
    marquee,
    playback,
    arrows,
    dots,
    announce,
    buttonStyles,
    authorControls,
    autoplay,
    drag,
    wheel,
    keys,
    itemClick,
    thumbnails,
    lightbox,
    load,
    loadAhead,
    pauseMedia,
    resize,
    keepFocus,
];
/** Starts a carousel with every feature. It is laid out with the next flush. */
function launch(container) {
    const carousel = new Carousel(container);
    carousels.set(container, carousel);
    onAbort(carousel.signal, () => carousels.delete(container));
    for (const feature of FEATURES)
        feature(carousel);
    return carousel;
}

const RULE_ATTRIBUTE = 'data-freighter-for';
const RULE = `:is(script,template)[${RULE_ATTRIBUTE}]`;
function readRules(root) {
    const rules = new Map();
    for (const rule of all(root, RULE)) {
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
const rulesFor = (rules, element) => [...rules].filter(([, chosen]) => element.matches(chosen)).map(([rule]) => rule);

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
    const carousel = launch(container);
    if (container.isConnected)
        arrived.add(carousel);
    container[RUNNING] = true;
    onAbort(carousel.signal, () => {
        delete container[RUNNING];
        dismissed.add(container);
    });
    return carousel;
}
function stopCarousel(carousel) {
    carousel.destroy();
    dismissed.delete(carousel.container);
}
/** Starts, stops or updates one element's carousel, as the page now asks. `rules` is absent where nothing is to start. */
function review(element, rules, isPoll) {
    const selecting = rules ? rulesFor(rules, element) : [];
    const isWanted = Boolean(rules) && isAskedFor(element, selecting);
    let carousel = carousels.get(element);
    if (!isWanted)
        dismissed.delete(element);
    else if (!(RUNNING in element) && !dismissed.has(element))
        carousel = startCarousel(element);
    if (!carousel)
        return;
    if (!isWanted && asked.has(carousel))
        return stopCarousel(carousel);
    if (isWanted)
        asked.add(carousel);
    arrived.add(carousel);
    // A poll knows of no change, except that the parser may have added a rule, or items to a half-parsed container.
    const isSame = isPoll && selecting.length === carousel.rules.length;
    carousel.rules = selecting;
    if (isSame)
        carousel.updater.poll();
    else
        carousel.updater.invalidate();
}
function stopThoseThatLeft() {
    for (const carousel of carousels.values()) {
        const { container } = carousel;
        if (container.isConnected || !arrived.has(carousel))
            continue;
        stopCarousel(carousel);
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

/** With more changed elements than this, one search of the root is quicker than one of each. */
const MANY = 50;
/** The elements that match `selector`, among `elements` and anywhere in `subtrees`. */
function findChanged(root, selector, elements, subtrees) {
    if (elements.size + subtrees.size > MANY) {
        const isInSubtree = (node) => node !== null && (subtrees.has(node) || isInSubtree(node.parentNode));
        return all(root, selector).filter((element) => elements.has(element) || isInSubtree(element));
    }
    return [...elements, ...subtrees].flatMap((element) => [
        ...(element.matches(selector) ? [element] : []),
        ...(subtrees.has(element) ? all(element, selector) : []),
    ]);
}

const WATCHED_ATTRIBUTES = [
    MAIN_ATTRIBUTE,
    RULE_ATTRIBUTE,
    TARGET,
    'class',
    'id',
    ...CONTROL_ATTRIBUTES,
    ...OPTION_ATTRIBUTES,
];
const watchers = new WeakMap();
const isStylesheet = (node) => /^(link|style)$/.test(node.localName);
function updateAll() {
    for (const carousel of carousels.values())
        carousel.updater.invalidate();
}
function createWatcher(root) {
    const observer = new MutationObserver(handle);
    let rules;
    let relevant = '';
    let seesNodes = false;
    function visit(element, isPoll) {
        const copy = element.closest(COPY);
        if (copy && isLive(copy))
            return;
        scrub(element);
        if (!root.contains(element))
            return;
        if (element.matches(CONTROL) && !controls.has(element))
            controls.set(element, undefined);
        review(element, rules, isPoll);
    }
    function scanAll(isPoll) {
        rules &&= readRules(root);
        const asking = [ASKING, RULE, CONTROL, `[${ROW}]`, ...(rules?.values() ?? [])].join();
        relevant = `${asking},${TRACES}`;
        for (const element of all(root, TRACES))
            if (!isLive(element))
                visit(element, isPoll);
        for (const element of all(root, asking))
            visit(element, isPoll);
        stopThoseThatLeft();
        rebindControls();
    }
    function handle(records) {
        if (!records.length)
            return;
        const elements = new Set();
        const subtrees = new Set();
        let mayRebind = false;
        for (const record of records) {
            const { target, attributeName } = record;
            if (attributeName) {
                if (attributeName === MAIN_ATTRIBUTE)
                    dismissed.delete(target);
                // A rule's selector may depend on an ancestor's class.
                (rules?.size ? subtrees : elements).add(target);
                mayRebind ||= attributeName === TARGET || controls.has(target);
            }
            else {
                for (const added of record.addedNodes)
                    if (isElement(added))
                        subtrees.add(added);
                // The controls beside a list must stay beside it.
                if (carousels.get(record.previousSibling)?.overlay.sibling)
                    elements.add(record.previousSibling);
                for (const removed of record.removedNodes) {
                    mayRebind = true;
                    if (isStylesheet(removed))
                        updateAll();
                }
            }
        }
        for (const container of takeReturned())
            watchers.get(rootOf(container))?.scanAll();
        const found = findChanged(root, relevant, elements, subtrees);
        if (rules &&
            (found.some((element) => element.matches(RULE)) ||
                [...rules.keys()].some((rule) => !rule.isConnected || !rule.matches(RULE))))
            return scanAll();
        for (const element of found)
            visit(element);
        if (mayRebind)
            stopThoseThatLeft();
        if (mayRebind || found.length)
            rebindControls();
    }
    /** The parser would report every node it adds. Until it is done, one look before each paint costs far less. */
    function observe() {
        seesNodes = isParsed();
        observer.observe(root, { subtree: true, childList: seesNodes, attributeFilter: WATCHED_ATTRIBUTES });
    }
    function catchUp() {
        handle(observer.takeRecords());
        if (seesNodes)
            return flush();
        observe();
        scanAll(true);
        flush();
        if (seesNodes)
            for (const carousel of carousels.values())
                carousel.report();
    }
    function pollWhileParsing() {
        if (seesNodes)
            return;
        requestAnimationFrame(() => {
            // Asked for first, it runs before any update, which would lay out the containers that have not started.
            pollWhileParsing();
            catchUp();
        });
    }
    observe();
    scanAll(true);
    pollWhileParsing();
    if (!seesNodes)
        listen(document, 'DOMContentLoaded', catchUp);
    listenForControls(root);
    // A late stylesheet or a `:checked` selector can hide items with no change to the page's nodes.
    listen(root, 'load', (event) => isStylesheet(event.target) && updateAll(), undefined, true);
    listen(root, 'change', updateAll);
    return {
        catchUp,
        scanAll,
        setStarting(isStarting) {
            rules = isStarting ? new Map() : undefined;
            scanAll();
        },
    };
}
function watcherOf(root) {
    if (!watchers.has(root))
        watchers.set(root, createWatcher(root));
    return watchers.get(root);
}

const instances = new WeakMap();
const elementOf = (target) => typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;
/** The running carousel, with everything that has happened to the page in this task taken in. */
function currentCarousel(element) {
    carousels.get(element)?.updater.catchUp();
    watchers.get(rootOf(element))?.catchUp();
    flush();
    return carousels.get(element);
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
            carousel.settings.readPage([]);
        }
        if (Object.keys(given).length)
            carousel.configure(given);
        flush();
        return instance;
    }
    /** The carousel in that element, even if it was added to the page a moment ago. */
    static get(idOrElement) {
        const container = elementOf(idOrElement);
        const carousel = container && currentCarousel(container);
        return carousel ? (instances.get(carousel) ?? new Freighter(container)) : undefined;
    }
    /** Starts the carousels that a document or shadow root asks for, now and later. */
    static start(root = document) {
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
        insertItems(carousel.container, carousel.contents, added, checkedInteger('index', index));
        this.#current();
    }
    /** Removes `count` items from `index`, both read as `splice` reads them. */
    removeCarouselItems(index, count = 1) {
        for (const item of [...this.#current().items].splice(checkedInteger('index', index), checkedInteger('count', count)))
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
        if (!(url instanceof URL || (typeof url === 'string' && url.trim())))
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

export { Freighter, Freighter as default };
