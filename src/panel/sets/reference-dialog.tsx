import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { SetsOfCategoryDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { useEdition } from '../shell/edition.js';
import { CategoryPicker } from '../tree/category-picker.js';
import { ROOT } from '../tree/outline.js';
import { Radio } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { describeSet, KIND_NAMES, ownKind } from './edited-set.js';

interface Props {
  categoryId: number;
  onPick: (productSetId: number) => void;
  onClose: () => void;
}

export function ReferenceDialog({ categoryId, onPick, onClose }: Props) {
  const { country } = useEdition();
  const [ownerId, setOwnerId] = useState<number>();
  const [pickedId, setPickedId] = useState<number>();
  const { data, error } = useQuery({
    ...read(SetsOfCategoryDocument, { id: ownerId ?? ROOT }),
    enabled: ownerId !== undefined,
  });
  const sets = data?.category?.productSets;
  const chosen = sets?.find(({ productSetId }) => productSetId === pickedId) ?? sets?.[0];

  return (
    <Dialog
      title="Follow another category’s products"
      action="Follow"
      isIncomplete={!chosen}
      error={error?.message}
      onSubmit={() => {
        if (chosen) onPick(chosen.productSetId);
        onClose();
      }}
      onClose={onClose}
    >
      <CategoryPicker
        value={ownerId}
        onChange={setOwnerId}
        isOffered={(id) => id !== ROOT && id !== categoryId}
      />
      {sets?.length === 0 && (
        <p className="muted">That category has no rule or list. Choose another.</p>
      )}
      {sets?.map((set) => (
        <Radio
          key={set.productSetId}
          group="set"
          checked={set === chosen}
          onChoose={() => setPickedId(set.productSetId)}
        >
          {KIND_NAMES[ownKind(set) ?? 'criteria']}
          <small>
            {[set.referencedProductSetId && 'follows another category', describeSet(set, country)]
              .filter(Boolean)
              .join('; ')}
          </small>
        </Radio>
      ))}
    </Dialog>
  );
}
