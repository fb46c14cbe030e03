// Which block the toolbar's buttons are for. A click seldom selects the one that has the settings.
import { usePreviewed } from './preview.js';
import { blocks, isCarousel } from './stored.js';

/** Blocks that hold anything at all, so that what lies deep in one has little to do with it. */
const LAYOUTS = ['core/group', 'core/columns'];

/** In a pattern, WordPress lets only the outermost block and the content be selected. */
export const isInPattern = (editor: wp.BlockEditorSelectors, clientId: string): boolean =>
  (editor.getBlockEditingMode?.(clientId) ?? 'default') !== 'default';

function targetFor(editor: wp.BlockEditorSelectors, clientId: string): string | undefined {
  const nameOf = (id: string): string => editor.getBlockName(id) ?? '';
  const hasSettings = (id: string): boolean => blocks.includes(nameOf(id));
  const isList = (id: string): boolean => hasSettings(id) && !LAYOUTS.includes(nameOf(id));
  const isOn = (id: string): boolean => isCarousel(editor.getBlockAttributes(id)?.freighter);

  if (hasSettings(clientId)) {
    if (isOn(clientId) || isList(clientId)) return clientId;
    const inside = editor
      .getClientIdsOfDescendants([clientId])
      .filter((id) => hasSettings(id) && isInPattern(editor, id));
    return inside.find(isOn) ?? inside.find(isList) ?? clientId;
  }
  const ancestors = editor.getBlockParents(clientId, true);
  // What is in a synced pattern is not this post's to change.
  if (ancestors.some((id) => nameOf(id) === 'core/block')) return undefined;
  const isNear = (id: string): boolean => id === ancestors[0] || isInPattern(editor, clientId);
  return ancestors.find(
    (id) => isList(id) || (isNear(id) && (isOn(id) || nameOf(clientId) === 'core/column')),
  );
}

/** A preview that is running comes first, so that it can be ended from anywhere in it. */
export function useTarget(clientId: string): string | undefined {
  const target = wp.data.useSelect((select) => targetFor(select('core/block-editor'), clientId), [clientId]);
  const ancestors = wp.data.select('core/block-editor').getBlockParents(clientId, true);
  return usePreviewed(clientId, ...ancestors) ?? target;
}
