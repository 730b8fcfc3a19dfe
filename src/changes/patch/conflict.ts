import { hash } from 'node:crypto';
import { ROOT, type Catalog } from '../../catalog/model.js';
import { formatPath, quote } from '../../catalog/problem.js';
import { isRecord } from '../../catalog/shapes/values.js';
import { defaultNameIn } from '../apply-changes.js';
import type { WorkingCopy } from '../working-copy.js';
import type { Field } from './fields.js';
import { valueIn, type Difference, type Outline } from './patch.js';

/** A part of a patch that a catalog does not allow. */
export interface Conflict {
  /** The same for as long as both sides stay as they are. */
  readonly id: string;
  readonly message: string;
  /** The first is the one that the message is about. */
  readonly heldBack: readonly [Difference, ...Difference[]];
  readonly liveValue: unknown;
  /** The differences that would have their way in place of `heldBack`, where some can. */
  readonly override?: () => readonly Difference[];
  /** What stands in the way. The latest version that changed it caused the conflict. */
  readonly obstacle: Place | ((catalog: Catalog) => unknown);
}

export interface Place {
  readonly id: number;
  readonly field: Field;
}

/** A field that changes only when the category comes or goes. */
export const existenceOf = (id: number): Place => ({ id, field: ['id'] });

/** Unless another is given, the obstacle is the field of the first difference. */
export function conflictOver(
  catalog: Catalog,
  heldBack: Conflict['heldBack'],
  message: string,
  more: Partial<Pick<Conflict, 'override' | 'obstacle'>> = {},
): Conflict {
  const [{ id, field, after }] = heldBack;
  const liveValue = valueIn(catalog, id, field);
  return {
    id: hash(
      'sha256',
      JSON.stringify([id, field, after, liveValue, message], withSortedKeys),
    ).slice(0, 16),
    message,
    heldBack,
    liveValue,
    obstacle: { id, field },
    ...more,
  };
}

/** One conflict over these differences, or none if there are none. */
export function holdBack(
  { before }: WorkingCopy,
  [first, ...rest]: Difference[],
  message: string,
  more?: Parameters<typeof conflictOver>[3],
): Conflict[] {
  return first ? [conflictOver(before, [first, ...rest], message, more)] : [];
}

/** Two processes can hold one record with its keys in different orders. */
function withSortedKeys(_: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** As `"Shoes" (4)`. A category that is not in the catalog may be in one of the differences. */
export function describeCategory(catalog: Catalog, id: number, ...others: readonly Difference[]) {
  const whole = others.find((each) => each.id === id && each.field.length === 0);
  const [ownName] = Object.values(
    ((whole?.after ?? whole?.before) as Outline | undefined)?.name ?? {},
  );
  const name = defaultNameIn(catalog, id) ?? ownName;
  return name ? `${quote(name)} (${id})` : `category ${id}`;
}

/** As `name.de_DE of "Shoes" (4)`. */
export function describeField(catalog: Catalog, id: number, field: Field): string {
  return id === ROOT
    ? formatPath(field)
    : `${formatPath(field)} of ${describeCategory(catalog, id)}`;
}

export function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') return quote(value);
  // `quote` escapes what a terminal would obey, and its own quotes are not wanted here.
  return quote(JSON.stringify(value)).slice(1, -1).replaceAll('\\"', '"');
}
