import { useState } from 'react';
import { Dialog } from '../ui/dialog.js';
import { useFormWrite } from '../write/use-form-write.js';

const WAYS = [
  [true, 'Keep its conditions', 'They are copied, so the products stay as they are.'],
  [false, 'Drop its conditions', 'Only own conditions remain. A set with none matches nothing.'],
] as const;

interface Props {
  targetId: number;
  ids: number[];
  categoryId: number;
  revision: number;
  onClose: () => void;
}

export function UnlinkDialog({ targetId, ids, categoryId, revision, onClose }: Props) {
  const [copyConditions, setCopyConditions] = useState(true);
  const form = useFormWrite(revision, onClose);
  const wording = { title: `Unlink from set ${targetId}?`, action: 'Unlink' };
  return (
    <Dialog
      {...wording}
      isBusy={form.isBusy}
      error={form.errorBesides()}
      onSubmit={() =>
        form.submit({
          ...wording,
          notice: `Unlinked from set ${targetId}.`,
          categoryId,
          changes: [
            { productSetUnlink: { productSetId: targetId, productSetIds: ids, copyConditions } },
          ],
        })
      }
      onClose={onClose}
    >
      {WAYS.map(([copies, label, meaning]) => (
        <label key={label} className="choice">
          <input
            type="radio"
            name="way"
            checked={copies === copyConditions}
            onChange={() => setCopyConditions(copies)}
          />
          <span>
            {label}
            <small>{meaning}</small>
          </span>
        </label>
      ))}
    </Dialog>
  );
}
