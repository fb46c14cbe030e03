// Writes elements out as tidy HTML. Unlike outerHTML it keeps bare attributes bare, and breaks long tags.
const LINE_LENGTH = 72;
const VOID_TAGS = ['img', 'br', 'input'];
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text) => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
const indent = (lines) => lines.map((line) => `  ${line}`);

function unindented(text) {
  const lines = text.split('\n').filter((line) => line.trim());
  const depth = Math.min(...lines.map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(depth));
}

const attributeText = ({ name, value }) => (value || name === 'alt' ? `${name}="${escape(value)}"` : name);

function openingLines({ localName, attributes }) {
  const written = [...attributes].map(attributeText);
  const line = `<${[localName, ...written].join(' ')}>`;
  if (line.length <= LINE_LENGTH || written.length < 2 || localName === 'img') return [line];
  return `<${localName} ${written.join('\n  ')}>`.split('\n');
}

function linesOf(node) {
  if (node.nodeType === Node.TEXT_NODE)
    return node.data.trim() ? [escape(node.data.trim().replace(/\n\s*/g, ' '))] : [];
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  if (node.localName === 'style') return ['<style>', ...indent(unindented(node.textContent)), '</style>'];

  const opening = openingLines(node);
  if (VOID_TAGS.includes(node.localName)) return opening;
  const parent = node.content ?? node;
  const inside = [...parent.childNodes].flatMap(linesOf);
  const closing = `</${node.localName}>`;
  return parent.children.length
    ? [...opening, ...indent(inside), closing]
    : (opening.join('\n') + inside.join('') + closing).split('\n');
}

/** @type {(nodes: Iterable<Node>) => string} */
export const printHtml = (nodes) => [...nodes].flatMap(linesOf).join('\n');
