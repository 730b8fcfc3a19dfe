import { discardUnsaved, useUnsaved } from '../category/unsaved.js';
import { go, toCategory } from '../shell/address.js';
import { quoted } from '../ui/wording.js';
import { noticeRefusals } from '../write/outcome.js';
import { write } from '../write/write.js';
import type { Entry, Outline } from './outline.js';

/** Deletes after a review, and selects a neighbour. */
export async function deleteCategory(outline: Outline, entry: Entry): Promise<void> {
  const { id, name, parentId } = entry;
  const parent = outline.find(parentId);
  const outcome = await write({
    title: `Delete ${quoted(name)} in every country?`,
    action: 'Delete',
    notice: `Deleted ${quoted(name)}.`,
    isDestructive: true,
    categoryId: id,
    expectedRevision: outline.revision,
    changes: [{ categoryDelete: { id } }],
    option: parent && {
      label: `Lead the deleted paths to ${quoted(parent.name)}, so that old links keep working`,
      changes: [{ categoryDelete: { id, redirectToId: parentId } }],
    },
  });
  if (!noticeRefusals(outcome).isDone) return;

  for (const editedId of useUnsaved.getState().keys()) {
    if (outline.isWithin(editedId, id)) discardUnsaved(editedId);
  }
  const siblings = outline.childrenOf(parentId);
  const index = siblings.indexOf(entry);
  go(toCategory((siblings[index + 1] ?? siblings[index - 1] ?? parent)?.id), 'replace');
}
