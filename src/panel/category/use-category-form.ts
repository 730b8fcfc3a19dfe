import { useMemo } from 'react';
import { BRING_BACK, bringBackOption, switchedOn, wentOffWith } from '../selection/were-on.js';
import { useSession } from '../session/session.js';
import { useOutline } from '../tree/outline.js';
import { quoted } from '../ui/wording.js';
import { failed, refusalText } from '../write/outcome.js';
import { write } from '../write/write.js';
import { changeUnsaved, editField, type Fault, settleUnsaved, useUnsaved } from './unsaved.js';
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

/** A category as it is saved at `revision`, with its unsaved edits laid over it. */
export function useCategoryForm(category: Category, revision: number) {
  const { id } = category;
  const outline = useOutline();
  const { draft } = useSession();
  const unsaved = useUnsaved((byId) => byId.get(id));
  const saved = useMemo(() => fieldsOf(category), [category]);
  const edits = unsaved?.edits ?? NO_EDITS;
  const faults = unsaved?.faults ?? [];
  const values: Fields = { ...saved, ...edits };
  /** Whether someone else has changed a field since it was first touched here. */
  const isContested = (field: Field) =>
    field in edits && !isSame(unsaved?.base[field], saved[field]);

  /** Returns the faults that prevented saving, if any. */
  async function save(name: string): Promise<readonly Fault[]> {
    const unsendable = faultsOf(edits);
    changeUnsaved(id, () => ({ faults: unsendable }));
    if (unsendable.length > 0) return unsendable;

    // Someone else may have made the same edit, and a property cannot be removed twice.
    const changes = toChanges(
      category,
      fieldsWhere(edits, (field) => !isSame(edits[field], saved[field])),
    );
    const switchingOn = changes.flatMap(({ categoryCountryUpdate: update }) =>
      update?.isActive && !update.withDescendants ? { id, countryCode: update.countryCode } : [],
    );
    const outcome = await wentOffWith(switchingOn, outline, draft).then(
      (wereOn) =>
        write({
          title: `Save the changes to ${quoted(name)}?`,
          action: 'Save',
          notice: 'Saved.',
          categoryId: id,
          expectedRevision: touchedIn(edits).some(isContested)
            ? (unsaved?.revision ?? revision)
            : revision,
          options: bringBackOption(wereOn),
          changes: (ticked) => [...changes, ...switchedOn(ticked.has(BRING_BACK) ? wereOn : [])],
        }),
      failed,
    );
    const found = outcome.refusals.map(toFault);
    const { staleAt } = outcome;
    if (outcome.isDone) settleUnsaved(id, edits);
    else
      changeUnsaved(id, () => ({
        faults: found,
        ...(staleAt !== undefined && { revision: staleAt, isStale: true }),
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
    isStale: unsaved?.isStale ?? false,
    isContested,
    save,
    set: <Name extends Field>(field: Name, value: Fields[Name]) =>
      editField(id, saved, revision, field, value),
    errorAt: (place: string) => messagesAt(faults, place),
  };
}

export function messagesAt(faults: readonly Fault[], place: string): string | undefined {
  return refusalText(faults.filter((fault) => fault.place === place));
}
