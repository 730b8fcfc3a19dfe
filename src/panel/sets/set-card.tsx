import { Trash2 } from 'lucide-react';
import type { CategoryForm } from '../category/use-category-form.js';
import { ErrorText } from '../ui/error-text.js';
import { IconButton } from '../ui/icon-button.js';
import { TextField } from '../ui/text-field.js';
import { counted } from '../ui/wording.js';
import { type Attribute, CriteriaEditor } from './criteria-editor.js';
import { Reference, Referrers } from './references.js';
import { type Kind, ownKind, type EditedSet, wordsOf } from './edited-set.js';
import { useReferenceChain } from './use-reference-chain.js';

export const KIND_NAMES: Record<Kind, string> = {
  criteria: 'Rule',
  include: 'List',
  exclude: 'Exclusion',
};

interface Props {
  form: CategoryForm;
  set: EditedSet;
  attributes: readonly Attribute[];
  error?: string;
  idsError?: string;
  onChange: (set: EditedSet) => void;
  onRemove: () => void;
}

export function SetCard({ form, set, attributes, error, idsError, onChange, onRemove }: Props) {
  const { productSetId } = set;
  const chain = useReferenceChain(set.referencedProductSetId);
  const kind = set.kind ?? (chain && (chain.map(ownKind).find(Boolean) ?? 'criteria'));
  const title = kind ? KIND_NAMES[kind] : 'Reference';
  const name = productSetId ? `Set ${productSetId}` : 'New set';
  const edit = (part: Partial<EditedSet>) => onChange({ ...set, kind, ...part });

  return (
    <div className="set stack" role="group" aria-label={name}>
      <div className="row">
        <h4>{title}</h4>
        <span className="muted small spacer">{name}</span>
        <IconButton icon={Trash2} label={`Remove ${name.toLowerCase()}`} onClick={onRemove} />
      </div>
      <Reference form={form} set={set} chain={chain ?? []} />
      {kind === 'criteria' && <CriteriaEditor set={set} attributes={attributes} onChange={edit} />}
      {kind && kind !== 'criteria' && (
        <TextField
          label={kind === 'include' ? 'Product ids to include' : 'Product ids to exclude'}
          className="code"
          rows={2}
          value={set.ids}
          onChange={(ids) => edit({ ids })}
          error={idsError}
          note={`${counted(wordsOf(set.ids).length, 'id')}. Separate them by commas, spaces or lines.`}
        />
      )}
      <ErrorText>{error}</ErrorText>
      <Referrers form={form} set={set} />
    </div>
  );
}
