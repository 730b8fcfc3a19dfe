import { useMemo } from 'react';
import { quoted } from '../ui/wording.js';
import { refusalText } from '../write/outcome.js';
import { write } from '../write/write.js';
import { changeDraft, editDraft, type Fault, settleDraft, useDrafts } from './drafts.js';
import {
  type Category,
  type Field,
  type Fields,
  fieldsOf,
  fieldsWhere,
  isSame,
  touchedIn,
} from './fields.js';
import { faultsOf, toChanges, toFault } from './to-changes.js';

export type CategoryForm = ReturnType<typeof useCategoryForm>;

const NO_EDITS: Fields = {};

/** A category as it is saved at `revision`, with its draft laid over it. */
export function useCategoryForm(category: Category, revision: number) {
  const { id } = category;
  const draft = useDrafts((drafts) => drafts.get(id));
  const saved = useMemo(() => fieldsOf(category), [category]);
  const edits = draft?.edits ?? NO_EDITS;
  const faults = draft?.faults ?? [];
  const values: Fields = { ...saved, ...edits };
  /** Whether someone else has changed a field since it was first touched here. */
  const isContested = (field: Field) => field in edits && !isSame(draft?.base[field], saved[field]);

  /** Gives the faults that stood in the way. */
  async function save(name: string): Promise<readonly Fault[]> {
    const unsendable = faultsOf(edits);
    changeDraft(id, () => ({ faults: unsendable }));
    if (unsendable.length > 0) return unsendable;

    const outcome = await write({
      title: `Save the changes to ${quoted(name)}?`,
      action: 'Save',
      notice: 'Saved.',
      categoryId: id,
      expectedRevision: touchedIn(edits).some(isContested) ? draft?.revision : revision,
      // Someone else may have made the same edit, and a property cannot be removed twice.
      changes: toChanges(
        category,
        fieldsWhere(edits, (field) => !isSame(edits[field], saved[field])),
      ),
    });
    const found = outcome.refusals.map(toFault);
    const { staleAt } = outcome;
    if (outcome.isDone) settleDraft(id, edits);
    else
      changeDraft(id, () => ({
        faults: found,
        ...(staleAt && { revision: staleAt, isStale: true }),
      }));
    return found;
  }

  return {
    category,
    revision,
    saved,
    edits,
    values,
    faults,
    isStale: draft?.isStale ?? false,
    isContested,
    save,
    set: <Name extends Field>(field: Name, value: Fields[Name]) =>
      editDraft(id, saved, revision, field, value),
    errorAt: (place: string) => messagesAt(faults, place),
  };
}

export function messagesAt(faults: readonly Fault[], place: string): string | undefined {
  return refusalText(faults.filter((fault) => fault.place === place));
}
