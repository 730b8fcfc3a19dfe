import { useState } from 'react';
import { Dialog } from '../ui/dialog.js';
import { quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';
import { CategoryPicker } from './category-picker.js';
import { moveTo } from './moves.js';
import { type Entry, useOutline } from './outline.js';

export function MoveDialog({ entry, onClose }: { entry: Entry; onClose: () => void }) {
  const outline = useOutline();
  const [parentId, setParentId] = useState<number>();
  const form = useFormWrite(outline.revision, onClose);
  return (
    <Dialog
      title={`Move ${quoted(entry.name)} to…`}
      action="Move"
      isBusy={form.isBusy}
      isIncomplete={parentId === undefined}
      error={form.errorBesides()}
      onSubmit={() => {
        if (parentId !== undefined) form.submit(moveTo(outline, entry, { parentId }));
      }}
      onClose={onClose}
    >
      <CategoryPicker
        value={parentId}
        onChange={setParentId}
        isOffered={(id) => id !== entry.parentId && !outline.isWithin(id, entry.id)}
      />
    </Dialog>
  );
}
