import { Trash2 } from 'lucide-react';
import type { CategoryForm } from '../category/use-category-form.js';
import { ProductFinder, ProductList } from '../listing/product-parts.js';
import { ErrorText } from '../ui/error-text.js';
import { IconButton } from '../ui/icon-button.js';
import { TextField } from '../ui/text-field.js';
import { type Attribute, CriteriaEditor } from './criteria-editor.js';
import { Reference, Referrers } from './references.js';
import { KIND_NAMES, ownKind, type EditedSet, unreadableIds, wordsOf } from './edited-set.js';
import { useReferenceChain } from './use-reference-chain.js';

interface Props {
  form: CategoryForm;
  set: EditedSet;
  /** Among the category's sets, from 1. */
  position: number;
  attributes: readonly Attribute[];
  error?: string;
  idsError?: string;
  onChange: (set: EditedSet) => void;
  onRemove: () => void;
}

export function SetCard(props: Props) {
  const { form, set, position, attributes, error, idsError, onChange, onRemove } = props;
  const chain = useReferenceChain(set.referencedProductSetId);
  const kind = set.kind ?? (chain && (chain.map(ownKind).find(Boolean) ?? 'criteria'));
  const title = kind ? KIND_NAMES[kind] : 'Reference';
  const name = `${title} ${position}`;
  const edit = (part: Partial<EditedSet>) => onChange({ ...set, kind, ...part });

  return (
    <div className="set stack" role="group" aria-label={name}>
      <div className="row">
        <h4 className="spacer">{title}</h4>
        <IconButton icon={Trash2} label={`Remove ${name.toLowerCase()}`} onClick={onRemove} />
      </div>
      <Reference form={form} set={set} chain={chain ?? []} />
      {kind === 'criteria' && <CriteriaEditor set={set} attributes={attributes} onChange={edit} />}
      {kind && kind !== 'criteria' && (
        <ListEditor kind={kind} text={set.ids} error={idsError} onChange={(ids) => edit({ ids })} />
      )}
      <ErrorText>{error}</ErrorText>
      <Referrers form={form} set={set} />
    </div>
  );
}

interface ListProps {
  kind: 'include' | 'exclude';
  /** The ids, as typed or pasted. */
  text: string;
  error?: string;
  onChange: (text: string) => void;
}

function ListEditor({ kind, text, error, onChange }: ListProps) {
  const ids = [
    ...new Set(
      wordsOf(text)
        .filter((word) => !unreadableIds(word))
        .map(Number),
    ),
  ];
  return (
    <>
      <ProductList
        ids={ids}
        onRemove={(id) =>
          onChange(
            wordsOf(text)
              .filter((word) => word !== String(id))
              .join(', '),
          )
        }
      />
      <ProductFinder
        label={`Find a product to ${kind}`}
        action="Add"
        chosenIds={ids}
        onChoose={(id) => onChange([...wordsOf(text), id].join(', '))}
      />
      <details open={error ? true : undefined}>
        <summary>Paste ids to {kind}</summary>
        <TextField
          label={`Product ids to ${kind}`}
          hidesLabel
          className="code"
          rows={2}
          value={text}
          onChange={onChange}
          error={error}
          note="Separate them by commas, spaces or lines."
        />
      </details>
    </>
  );
}
