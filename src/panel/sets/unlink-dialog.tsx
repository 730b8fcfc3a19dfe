import { useState } from 'react';
import { Radio } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { useFormWrite } from '../write/use-form-write.js';

const WAYS = [
  [true, 'Keep its conditions', 'They are copied, so the products stay as they are.'],
  [false, 'Drop its conditions', 'Only own conditions remain. With none, it matches nothing.'],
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
  const wording = { title: 'Stop following?', action: 'Unlink' };
  return (
    <Dialog
      {...wording}
      isBusy={form.isBusy}
      error={form.errorBesides()}
      onSubmit={() =>
        form.submit({
          ...wording,
          notice: 'Unlinked.',
          categoryId,
          changes: [
            { productSetUnlink: { productSetId: targetId, productSetIds: ids, copyConditions } },
          ],
        })
      }
      onClose={onClose}
    >
      {WAYS.map(([copies, label, meaning]) => (
        <Radio
          key={label}
          group="way"
          checked={copies === copyConditions}
          onChoose={() => setCopyConditions(copies)}
        >
          {label}
          <small>{meaning}</small>
        </Radio>
      ))}
    </Dialog>
  );
}
