// Keeps a list's settings when its design is replaced. WordPress does that by putting new blocks in its place.
import { storing } from './stored.js';

const REPLACEABLE = ['core/query', 'woocommerce/product-collection'];

interface Remembered {
  clientId: string;
  name: string;
  stored: unknown;
  parent: string;
  siblings: string[];
}

function rememberSelected(editor: wp.BlockEditorSelectors): Remembered | undefined {
  const selected = editor.getSelectedBlockClientId();
  const clientId = [selected, ...(selected ? editor.getBlockParents(selected, true) : [])].find(
    (id) => id && REPLACEABLE.includes(editor.getBlockName(id) ?? ''),
  );
  const stored = clientId && editor.getBlockAttributes(clientId)?.freighter;
  if (!clientId || !stored) return undefined;
  const parent = editor.getBlockRootClientId(clientId);
  const name = editor.getBlockName(clientId) ?? '';
  return { clientId, name, stored, parent, siblings: editor.getBlockOrder(parent) };
}

/** The new block of the same kind. A design may have it inside other blocks. */
function successorOf(editor: wp.BlockEditorSelectors, gone: Remembered): string | undefined {
  const siblings = editor.getBlockOrder(gone.parent);
  // When the others have gone too, as on opening a revision or another page, it was not replaced.
  if (!gone.siblings.every((id) => id === gone.clientId || siblings.includes(id))) return undefined;
  const arrived = siblings.filter((id) => !gone.siblings.includes(id));
  const candidates = [...arrived, ...editor.getClientIdsOfDescendants(arrived)];
  // WordPress selects what it puts in place.
  if (!candidates.includes(editor.getSelectedBlockClientId() ?? '')) return undefined;
  return candidates.find((id) => editor.getBlockName(id) === gone.name);
}

export function keepSettingsOnReplacing(): void {
  let remembered: Remembered | undefined;
  wp.data.subscribe(() => {
    const editor = wp.data.select('core/block-editor');
    const before = remembered;
    remembered = rememberSelected(editor);
    if (!before || editor.getBlockName(before.clientId)) return;
    const successor = successorOf(editor, before);
    const attributes = successor && editor.getBlockAttributes(successor);
    if (!successor || !attributes || attributes.freighter) return;
    // Later, or the editor would hear of this change alone, and not count the post as changed.
    queueMicrotask(() => {
      const actions = wp.data.dispatch('core/block-editor');
      // So that one Undo takes back the design and the settings together.
      actions.__unstableMarkNextChangeAsNotPersistent();
      actions.updateBlockAttributes(successor, storing(before.stored, attributes));
    });
  }, 'core/block-editor');
}
