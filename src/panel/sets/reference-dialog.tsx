import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { SetsOfCategoryDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { CategoryPicker } from '../tree/category-picker.js';
import { ROOT } from '../tree/outline.js';
import { Dialog } from '../ui/dialog.js';
import { describeSet } from './edited-set.js';

interface Props {
  categoryId: number;
  onPick: (productSetId: number) => void;
  onClose: () => void;
}

export function ReferenceDialog({ categoryId, onPick, onClose }: Props) {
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
      title="Follow another category’s set"
      action="Add reference"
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
        <p className="muted">That category has no product set. Choose another.</p>
      )}
      {sets?.map((set) => (
        <label key={set.productSetId} className="choice">
          <input
            type="radio"
            name="set"
            checked={set === chosen}
            onChange={() => setPickedId(set.productSetId)}
          />
          <span>
            Set {set.productSetId}
            <small>
              {[
                set.referencedProductSetId && `follows set ${set.referencedProductSetId}`,
                describeSet(set),
              ]
                .filter(Boolean)
                .join('; ')}
            </small>
          </span>
        </label>
      ))}
    </Dialog>
  );
}
