import type { z } from 'zod';
import type { Sliced } from '../catalog/collections/sliced.js';
import type { WorkingCopy } from './working-copy.js';

/** One kind of edit. `CHANGES` in change.ts lists them all. */
export interface ChangeDefinition<Shape, Input> {
  /** What a client may send. */
  readonly shape: Shape;
  /** Its one field, where that is a long list whose items can be validated in pieces. */
  readonly batch?: string;
  /**
   * Edits the working copy, or refuses. Returns the id of the category that it is about, if any.
   * A change with a long list returns its work instead.
   */
  readonly apply: (working: WorkingCopy, change: Input) => number | undefined | Sliced<void>;
  /** Its line in the history, given that category's quoted name before and after the write. */
  readonly describe: (change: Input, name: string, newName: string) => string;
}

/** Gives `apply` and `describe` the type of what `shape` accepts. */
export function defineChange<Shape extends z.ZodObject, Input = z.output<Shape>>(
  definition: ChangeDefinition<Shape, Input>,
) {
  return definition;
}

/** Only an import chooses ids. No shape has this field, so no request can send it. */
export type WithChosenId<Shape> = z.output<Shape> & { readonly id?: number };

/** What a change sends, for `describe`: as `product sets, pinned product ids`. */
export function sentFields(change: object): string {
  const isSent = ([field, value]: [string, unknown]) =>
    value !== undefined && !['type', 'id', 'countryCode'].includes(field);
  const toWords = ([field]: [string, unknown]) =>
    field.replace(/^is/, '').replace(/\B[A-Z]/g, ' $&');
  return Object.entries(change).filter(isSent).map(toWords).join(', ').toLowerCase();
}
