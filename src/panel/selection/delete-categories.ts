import { discardUnsaved, useUnsaved } from '../category/unsaved.js';
import { go, useAddress } from '../shell/address.js';
import { type Entry, nameOfAll, type Outline, ROOT } from '../tree/outline.js';
import { quoted } from '../ui/wording.js';
import { noticeRefusals } from '../write/outcome.js';
import { write } from '../write/write.js';

/** Deletes after a review. If the open category is among them, it opens a neighbour. */
export async function deleteCategories(outline: Outline, entries: readonly Entry[]): Promise<void> {
  const tops = outline.topsOf(entries);
  const parents = new Set(tops.flatMap(({ parentId }) => outline.find(parentId) ?? []));
  const [parent] = parents;
  const above = parent && parents.size === 1 ? quoted(parent.name) : 'the category above each';
  const label = `Lead the deleted paths to ${above}, so that old links keep working`;
  const outcome = await write({
    title: `Delete ${nameOfAll(entries)} in every country?`,
    action: 'Delete',
    notice: `Deleted ${nameOfAll(entries)}.`,
    isDestructive: true,
    categoryId: tops.length === 1 ? tops[0]?.id : undefined,
    expectedRevision: outline.revision,
    options: parent ? [{ id: 'redirect', label }] : [],
    changes: (ticked) =>
      tops.map(({ id, parentId }) => ({
        categoryDelete: {
          id,
          redirectToId: ticked.has('redirect') && parentId !== ROOT ? parentId : undefined,
        },
      })),
  });
  if (!noticeRefusals(outcome).isDone) return;

  const deleted = new Set(tops);
  const topOver = (id: number) => outline.rootline(id).find((each) => deleted.has(each));
  for (const id of useUnsaved.getState().keys()) if (topOver(id)) discardUnsaved(id);
  const open = topOver(Number(useAddress.getState().category));
  if (!open) return;
  const siblings = outline
    .childrenOf(open.parentId)
    .filter((each) => each === open || !deleted.has(each));
  const index = siblings.indexOf(open);
  const next = siblings[index + 1] ?? siblings[index - 1] ?? outline.find(open.parentId);
  go({ category: next && String(next.id) }, 'replace');
}
