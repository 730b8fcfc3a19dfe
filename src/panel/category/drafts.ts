import { create } from 'zustand';
import { type Field, type Fields, fieldsWhere, isSame, touchedIn } from './fields.js';

/** Why a save was refused. `place` is a field, or a part of one such as `productSets/2`. */
export interface Fault {
  readonly place?: string;
  readonly message: string;
}

export interface Draft {
  readonly edits: Fields;
  /** What each edited field held when it was first touched. */
  readonly base: Fields;
  /** The revision at which editing began, or at which the user was told of a later change. */
  readonly revision: number;
  readonly faults: readonly Fault[];
  readonly isStale?: boolean;
}

/** Unsaved edits by category id. They outlast moving about the panel, and signing in again. */
export const useDrafts = create<ReadonlyMap<number, Draft>>(() => new Map());

addEventListener('beforeunload', (event) => {
  if (useDrafts.getState().size > 0) event.preventDefault();
});

export function changeDraft(
  id: number,
  change: (draft: Draft) => Partial<Draft>,
  fresh?: Draft,
): void {
  const drafts = new Map(useDrafts.getState());
  const draft = drafts.get(id) ?? fresh;
  if (!draft) return;
  const next = { ...draft, ...change(draft) };
  if (touchedIn(next.edits).length > 0) drafts.set(id, next);
  else drafts.delete(id);
  useDrafts.setState(drafts, true);
}

export function discardDraft(id: number): void {
  changeDraft(id, () => ({ edits: {} }));
}

export function editDraft(
  id: number,
  saved: Fields,
  revision: number,
  field: Field,
  value: Fields[Field],
): void {
  changeDraft(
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
export function settleDraft(id: number, sent: Fields): void {
  changeDraft(id, ({ edits, base }) => ({
    edits: fieldsWhere(edits, (field) => !(field in sent && isSame(edits[field], sent[field]))),
    base: { ...base, ...sent },
    faults: [],
    isStale: false,
  }));
}
