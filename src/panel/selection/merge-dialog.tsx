import { useState } from 'react';
import { go, useAddress } from '../shell/address.js';
import { CategoryPicker } from '../tree/category-picker.js';
import { type Entry, nameOfAll, ROOT, useOutline } from '../tree/outline.js';
import { Dialog } from '../ui/dialog.js';
import { quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';

/** The category that stays may be one of the selected, or any other. */
export function MergeDialog({ entries, onClose }: { entries: Entry[]; onClose: () => void }) {
  const outline = useOutline();
  const openId = Number(useAddress((address) => address.category));
  const [targetId, setTargetId] = useState<number>();
  const target = outline.find(targetId ?? ROOT);
  const sources = entries.filter(({ id }) => id !== targetId);
  const ids = new Set(entries.map(({ id }) => id));
  const siblings = outline.childrenOf(entries[0]?.parentId ?? ROOT);
  const form = useFormWrite(outline.revision, () => {
    if (ids.has(openId)) go({ category: String(targetId) }, 'replace');
    onClose();
  });

  function merge() {
    if (!target) return;
    const what = `${nameOfAll(sources)} into ${quoted(target.name)}`;
    form.submit({
      title: `Merge ${what}?`,
      action: 'Merge',
      notice: `Merged ${what}.`,
      isDestructive: true,
      changes: sources.map(({ id }) => ({ categoryMerge: { id, targetId: target.id } })),
    });
  }

  return (
    <Dialog
      title={`Merge ${nameOfAll(entries)} into…`}
      action="Merge"
      isBusy={form.isBusy}
      isIncomplete={!target}
      error={form.errorBesides()}
      onSubmit={merge}
      onClose={onClose}
    >
      <p className="muted">
        Choose the category that stays. It keeps its own texts, and takes over the subcategories,
        the products and the old links.
      </p>
      <CategoryPicker
        value={targetId}
        onChange={setTargetId}
        likelyIds={[...ids, ...siblings.map(({ id }) => id)]}
        isOffered={(id) =>
          id !== ROOT &&
          entries.some((entry) => entry.id !== id) &&
          !outline.rootline(id).some((each) => each.id !== id && ids.has(each.id))
        }
      />
    </Dialog>
  );
}
