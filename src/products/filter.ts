import { present } from '../catalog/collections/freeze.js';
import type { AttributeCondition } from '../catalog/model.js';
import type { Offers } from './offers.js';
import type { ProductIndex } from './product-index.js';
import { type RowSet, totalSteps } from './row-set.js';

/** What shoppers filter by. A product set's criteria are a part of it. */
export interface Filter {
  readonly minPrice?: number;
  readonly maxPrice?: number;
  readonly isSale?: boolean;
  readonly isNew?: boolean;
  readonly attributes?: readonly AttributeCondition[];
}

/** Null and an empty list are no condition. `false` asks for the products that are not so. */
export type FilterInput = Nullable<Filter>;
type Nullable<T> = T extends object
  ? { [Key in keyof T]: Nullable<T[Key]> | (undefined extends T[Key] ? null : never) }
  : T;

/** The part of a filter that one facet sets, and that its own counts ignore. */
export type FilterGroup = 'price' | 'sale' | 'new' | `attribute:${string}`;

/** What conditions are decided on: the products of one country on one day. */
export interface FilterContext {
  readonly index: ProductIndex;
  readonly offers: Offers;
  readonly newRows: RowSet;
}

export interface Condition {
  readonly group: FilterGroup;
  narrow(rows: RowSet, context: FilterContext): RowSet;
  /** What it reads besides attributes. A set is evaluated again when that is another object. */
  input?(context: FilterContext): object;
  /** What it costs beyond the one scan that every filter pays, in the unit of `RowSet.steps`. */
  steps?(context: FilterContext): number;
}

const priceBetween = (min = -Infinity, max = Infinity): Condition => ({
  group: 'price',
  narrow: (rows, { offers }) => offers.pricedFrom(min, max).and(rows),
  input: ({ offers }) => offers,
});

const flag = (group: FilterGroup, isSet: boolean, input: (context: FilterContext) => RowSet) => ({
  group,
  narrow: (rows: RowSet, context: FilterContext) =>
    isSet ? input(context).and(rows) : rows.without(input(context)),
  input,
});

const attribute = (condition: AttributeCondition): Condition => ({
  group: `attribute:${condition.name}`,
  narrow: (rows, { index }) => index.facts.attributes.narrow(rows, condition),
  steps({ index: { facts } }) {
    const { name, include = [], exclude = [] } = condition;
    const sets = facts.attributes.rowsWith(name, [...include, ...exclude]);
    return totalSteps(sets) + 4 * facts.all.steps;
  },
});

/** The conditions of each field. Shoppers' filters and product sets are both decided by them. */
const FILTERS: {
  [Field in keyof Required<Filter>]: (value: Required<Filter>[Field], all: Filter) => Condition[];
} = {
  // One pass over the prices serves both bounds.
  minPrice: (min, { maxPrice }) => [priceBetween(min, maxPrice)],
  maxPrice: (max, { minPrice }) => (minPrice === undefined ? [priceBetween(undefined, max)] : []),
  isSale: (isSale) => [flag('sale', isSale, ({ offers }) => offers.reduced)],
  isNew: (isNew) => [flag('new', isNew, ({ newRows }) => newRows)],
  attributes: (conditions) => conditions.map(attribute),
};
const FIELDS = Object.keys(FILTERS) as (keyof Filter)[];

export function conditionsOf(filter: Filter): Condition[] {
  return FIELDS.flatMap(<Field extends keyof Filter>(field: Field) => {
    const value = filter[field] as Required<Filter>[Field] | undefined;
    return value === undefined ? [] : FILTERS[field](value, filter);
  });
}

/** Filters that differ only in order or in empty parts become equal. Cursors depend on its JSON. */
export function toFilter(input: FilterInput | null | undefined): Filter {
  const sorted = (values: readonly string[] | null | undefined) =>
    values?.length ? [...new Set(values)].sort() : undefined;
  const attributes = (input?.attributes ?? [])
    .map(({ name, include, exclude }) =>
      present({ name, include: sorted(include), exclude: sorted(exclude) }),
    )
    .filter(({ include, exclude }) => include ?? exclude)
    .sort((a, b) => compareText(a.name, b.name));
  return present({
    ...Object.fromEntries(FIELDS.map((field) => [field, input?.[field]])),
    attributes,
  });
}

/** By code unit, which every replica agrees on whatever its locale data. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : +(a > b);
}
