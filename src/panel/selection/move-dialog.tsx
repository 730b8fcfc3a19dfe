import { useState } from 'react';
import { CategoryPicker } from '../tree/category-picker.js';
import { type Entry, nameOfAll, useOutline } from '../tree/outline.js';
import { Dialog } from '../ui/dialog.js';
import { useFormWrite } from '../write/use-form-write.js';
import { moveTo } from './moves.js';

export function MoveDialog({ entries, onClose }: { entries: Entry[]; onClose: () => void }) {
  const outline = useOutline();
  const [parentId, setParentId] = useState<number>();
  const form = useFormWrite(outline.revision, onClose);
  const moving = new Set(entries.map(({ id }) => id));
  return (
    <Dialog
      title={`Move ${nameOfAll(entries)} to…`}
      action="Move"
      isBusy={form.isBusy}
      isIncomplete={parentId === undefined}
      error={form.errorBesides()}
      onSubmit={() => {
        if (parentId !== undefined) form.submit(moveTo(outline, entries, { parentId }));
      }}
      onClose={onClose}
    >
      <CategoryPicker
        value={parentId}
        onChange={setParentId}
        isOffered={(id) =>
          entries.some((entry) => entry.parentId !== id) &&
          !outline.rootline(id).some((each) => moving.has(each.id))
        }
      />
    </Dialog>
  );
}
