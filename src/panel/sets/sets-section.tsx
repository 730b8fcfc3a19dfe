import { Plus } from 'lucide-react';
import { useState } from 'react';
import { type CategoryForm, messagesAt } from '../category/use-category-form.js';
import type { Listing } from '../listing/use-listing.js';
import { Section } from '../ui/section.js';
import { counted } from '../ui/wording.js';
import type { Attribute } from './criteria-editor.js';
import { ReferenceDialog } from './reference-dialog.js';
import { SetCard } from './set-card.js';
import { KIND_NAMES, newSet, type EditedSet } from './edited-set.js';

interface Props {
  form: CategoryForm;
  attributes: readonly Attribute[];
  listing: Listing;
}

export function SetsSection({ form, attributes, listing }: Props) {
  const faults = [...listing.faults, ...form.faults];
  const [isPicking, setPicking] = useState(false);
  const sets = form.values.productSets ?? [];
  const setSets = (next: EditedSet[]) => form.set('productSets', next);
  return (
    <Section
      title="Rules and lists"
      hint="The category has the products of its rules and lists, less those that it excludes."
    >
      {listing.found && (
        <span className="mark live tally" aria-hidden>
          {counted(listing.found.productCount, 'product')}
        </span>
      )}
      {sets.map((set, index) => (
        <SetCard
          key={set.key}
          form={form}
          set={set}
          position={index + 1}
          attributes={attributes}
          error={messagesAt(faults, `productSets/${index}`)}
          idsError={messagesAt(faults, `productSets/${index}/ids`)}
          onChange={(next) => setSets(sets.with(index, next))}
          onRemove={() => setSets(sets.toSpliced(index, 1))}
        />
      ))}
      {sets.length === 0 && <p className="muted">It has no products yet. Add a rule or a list:</p>}
      <div className="row wrap">
        {(['criteria', 'include', 'exclude'] as const).map((kind) => (
          <button
            key={kind}
            aria-label={`Add ${KIND_NAMES[kind].toLowerCase()}`}
            onClick={() => setSets([...sets, newSet({ kind })])}
          >
            <Plus /> {KIND_NAMES[kind]}
          </button>
        ))}
        <button onClick={() => setPicking(true)}>
          <Plus /> Follow a category
        </button>
      </div>
      {isPicking && (
        <ReferenceDialog
          categoryId={form.category.id}
          onPick={(referencedProductSetId) =>
            setSets([...sets, newSet({ referencedProductSetId })])
          }
          onClose={() => setPicking(false)}
        />
      )}
    </Section>
  );
}
