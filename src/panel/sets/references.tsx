import { useState } from 'react';
import type { CategoryForm } from '../category/use-category-form.js';
import { useEdition } from '../shell/edition.js';
import { CategoryLink } from '../tree/category-link.js';
import { counted } from '../ui/wording.js';
import { describeSet, type EditedSet } from './edited-set.js';
import { UnlinkDialog } from './unlink-dialog.js';
import type { ReferencedSet } from './use-reference-chain.js';

interface Props {
  form: CategoryForm;
  set: EditedSet;
}

/** What a set takes over from the one that it refers to. */
export function Reference({ form, set, chain }: Props & { chain: readonly ReferencedSet[] }) {
  const { country } = useEdition();
  const [target] = chain;
  if (!target) return null;
  return (
    <div className="reference row">
      <p className="spacer">
        Follows <CategoryLink id={target.category.id} />
        <small>
          {chain
            .map((each) => describeSet(each, country))
            .filter(Boolean)
            .join('; ') || 'No conditions'}
        </small>
      </p>
      {set.productSetId && (
        <UnlinkButton
          form={form}
          targetId={target.productSetId}
          ids={[set.productSetId]}
          text="Unlink"
        />
      )}
    </div>
  );
}

/** The sets that an edit of this one reaches. */
export function Referrers({ form, set: { productSetId } }: Props) {
  const referrers = form.category.productSets.find(
    (each) => each.productSetId === productSetId,
  )?.referencedBy;
  if (!productSetId || !referrers?.length) return null;
  return (
    <details className="small">
      <summary>{counted(referrers.length, 'category follows', 'categories follow')} this</summary>
      <ul>
        {referrers.map((each) => (
          <li key={each.productSetId}>
            <CategoryLink id={each.category.id} />
          </li>
        ))}
      </ul>
      <UnlinkButton
        form={form}
        targetId={productSetId}
        ids={referrers.map((each) => each.productSetId)}
        text="Unlink all"
      />
    </details>
  );
}

function UnlinkButton({
  form,
  text,
  ...sets
}: {
  form: CategoryForm;
  targetId: number;
  ids: number[];
  text: string;
}) {
  const [isOpen, setOpen] = useState(false);
  // Unlinking works on what is saved, and saving the edits afterwards would take it back.
  const isEdited = 'productSets' in form.edits;
  return (
    <>
      <button
        disabled={isEdited}
        title={isEdited ? 'Save or discard your changes first' : undefined}
        onClick={() => setOpen(true)}
      >
        {text}
      </button>
      {isOpen && (
        <UnlinkDialog
          {...sets}
          categoryId={form.category.id}
          revision={form.revision}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
