import { items } from './markup.ts';

export const NO_TREE = "Only Chromium's driver gives the accessibility tree";

/** A dark picture that fills its place. */
export const picture = (alt, attributes = '') =>
  `<img ${attributes} alt="${alt}" style="display:block;width:100%;height:150px;object-fit:cover"
    src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='900' height='300'%3E%3Cpath d='M0 0h900v300H0z' fill='%23123'/%3E%3C/svg%3E">`;

export const links = (count, tag = 'div') => items(count, tag, (n) => `<a href="#to-${n}">link ${n}</a>`);

export const between = (markup) => `<button>before</button>${markup}<button>after</button>`;

/** The name of what has the focus, looking into shadow roots. */
export const focused = (site) =>
  site.edit(`
    let element = document.activeElement;
    while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    if (element === document.body) return 'body';
    return element.dataset.n ? 'item ' + element.dataset.n : element.ariaLabel ?? element.textContent;`);

/** What Tab stops at between the buttons "before" and "after", or Shift+Tab on the way back. */
export async function tabStops(site, page, key = 'Tab') {
  const [start, end] = key === 'Tab' ? ['before', 'after'] : ['after', 'before'];
  const stops = [];
  await site.button(start).focus();
  while (stops.at(-1) !== end && stops.length < 20) {
    await page.keyboard.press(key);
    stops.push(await focused(site));
  }
  return stops.slice(0, -1);
}

/** What a screen reader is given, in reading order. Each node has its properties, and the nodes `above` it. */
export async function treeOf(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function walk(node, above) {
    const properties = (node.properties ?? []).map(({ name, value }) => [name, value.value]);
    const own = node.ignored
      ? []
      : [{ ...Object.fromEntries(properties), role: node.role.value, name: node.name?.value ?? '', above }];
    const children = (node.childIds ?? []).flatMap((id) => byId.get(id) ?? []);
    return [...own, ...children.flatMap((child) => walk(child, [...above, ...own]))];
  }
  return walk(nodes[0], []);
}
