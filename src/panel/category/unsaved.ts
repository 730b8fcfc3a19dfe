import { create } from 'zustand';
import { useAddress } from '../shell/address.js';
import { showNotice } from '../write/notice.js';
import { type Field, type Fields, fieldsWhere, isSame, touchedIn } from './fields.js';

/** Why a save was refused. `place` is a field, or a part of one such as `productSets/2`. */
export interface Fault {
  readonly place?: string;
  readonly message: string;
}

export interface Unsaved {
  readonly edits: Fields;
  /** What each edited field held when it was first touched. */
  readonly base: Fields;
  /** The revision at which editing began, or at which the user was told of a later change. */
  readonly revision?: number;
  readonly faults: readonly Fault[];
  readonly isStale?: boolean;
}

/** Unsaved edits by category id. They outlast moving about the panel, and signing in again. */
export const useUnsaved = create<ReadonlyMap<number, Unsaved>>(() => new Map());

addEventListener('beforeunload', (event) => {
  if (useUnsaved.getState().size > 0) event.preventDefault();
});

// Edits come along into a draft or out of it, where revisions are counted differently.
useAddress.subscribe(({ draft }, before) => {
  if (draft === before.draft) return;
  for (const id of useUnsaved.getState().keys()) {
    changeUnsaved(id, () => ({ revision: undefined, faults: [], isStale: false }));
  }
});

export function changeUnsaved(
  id: number,
  change: (unsaved: Unsaved) => Partial<Unsaved>,
  fresh?: Unsaved,
): void {
  const byId = new Map(useUnsaved.getState());
  const unsaved = byId.get(id) ?? fresh;
  if (!unsaved) return;
  const next = { ...unsaved, ...change(unsaved) };
  if (touchedIn(next.edits).length > 0) byId.set(id, next);
  else byId.delete(id);
  useUnsaved.setState(byId, true);
}

export function discardUnsaved(id: number): void {
  changeUnsaved(id, () => ({ edits: {} }));
}

export function editField(
  id: number,
  saved: Fields,
  revision: number,
  field: Field,
  value: Fields[Field],
): void {
  // "Saved." would now be wrong.
  showNotice(null);
  changeUnsaved(
    id,
    ({ edits, base, faults }) => ({
      edits: isSame(value, saved[field])
        ? fieldsWhere(edits, (other) => other !== field)
        : { ...edits, [field]: value },
      base: field in edits ? base : { ...base, [field]: saved[field] },
      faults: faults.filter(({ place }) => place !== field && !place?.startsWith(`${field}/`)),
    }),
    { edits: {}, base: {}, revision, faults: [] },
  );
}

/** Takes out what has been saved. What was typed while that was under way stays. */
export function settleUnsaved(id: number, sent: Fields): void {
  changeUnsaved(id, ({ edits, base }) => ({
    edits: fieldsWhere(edits, (field) => !(field in sent && isSame(edits[field], sent[field]))),
    base: { ...base, ...sent },
    faults: [],
    isStale: false,
  }));
}
