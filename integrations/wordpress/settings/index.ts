// The settings page: opens the finder, and has the browser judge the selectors, as it will for visitors.

const byId = (id: string): HTMLElement | null => document.getElementById(`freighter-${id}`);

function isValid(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector);
    return true;
  } catch {
    return false;
  }
}

/** `www.example.com` is good CSS, for a `www` element with two classes. */
function namesUnknownElement(selector: string): boolean {
  const tags =
    selector.replace(/\\.|\[.*?\]|\(.*?\)/g, '').match(/(?<=^|[\s>+~,])[a-z][a-z\d]*(?![\w-])/gi) ?? [];
  return tags.some(
    (tag) => !/^(svg|math)$/i.test(tag) && document.createElement(tag) instanceof HTMLUnknownElement,
  );
}

function problemWith(selector: string): string | undefined {
  if (!isValid(selector))
    /* translators: %s: a line that was typed as a selector. */
    return wp.i18n.__('“%s” is not used, because browsers cannot read it. Check its spelling.', 'freighter');
  if (namesUnknownElement(selector))
    /* translators: %s: a line that was typed as a selector. */
    return wp.i18n.__(
      '“%s” will match nothing. It must name a grid, like .products. The finder can do that for you.',
      'freighter',
    );
  return undefined;
}

function warning(text: string): HTMLElement {
  const notice = Object.assign(document.createElement('div'), { className: 'notice notice-warning' });
  notice.append(Object.assign(document.createElement('p'), { textContent: text }));
  return notice;
}

function judgeSelectors(): void {
  const place = byId('in-use');
  for (const selector of place?.dataset.selectors?.split('\n').filter(Boolean) ?? []) {
    const problem = problemWith(selector);
    if (problem) place?.append(warning(wp.i18n.sprintf(problem, selector)));
  }
}

/** The page of this site that someone means, by its whole address, with or without `https://`, or by its path. */
function pageMeant(typed: string, home: URL): URL | undefined {
  try {
    const page = new URL(typed.startsWith(home.host) ? `//${typed}` : typed, home);
    return page.host === home.host ? page : undefined;
  } catch {
    return undefined;
  }
}

function openFinder(box: HTMLInputElement): void {
  const page = pageMeant(box.value.trim(), new URL(box.defaultValue));
  if (page) {
    page.searchParams.set(box.dataset.parameter ?? '', '1');
    return void open(page);
  }
  box.setCustomValidity(wp.i18n.__('Give the address of a page of this site.', 'freighter'));
  box.reportValidity();
}

function offerFinder(box: HTMLInputElement): void {
  byId('open-finder')?.addEventListener('click', () => openFinder(box));
  // The box is no setting, so a mistake in it must not stop the form from being saved.
  for (const type of ['input', 'blur']) box.addEventListener(type, () => box.setCustomValidity(''));
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    openFinder(box);
  });
}

judgeSelectors();
offerFinder(byId('finder') as HTMLInputElement);
