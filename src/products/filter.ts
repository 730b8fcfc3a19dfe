import { present } from '../catalog/collections/freeze.js';
import type { AttributeCondition, PriceRule } from '../catalog/model.js';
import { entryFor } from '../catalog/products/variants.js';
import type { Offers } from './offers.js';
import type { ProductIndex } from './product-index.js';
import { RowSet, totalSteps } from './row-set.js';

/** What shoppers filter by, and what a product set's criteria demand. Each variant is judged. */
export interface Filter {
  readonly minPrice?: number;
  readonly maxPrice?: number;
  readonly isSale?: boolean;
  readonly isNew?: boolean;
  readonly attributes?: readonly AttributeCondition[];
  /** Only a set has them. */
  readonly prices?: readonly PriceRule[];
}

/** Null and an empty list are no condition. `false` asks for the products that are not so. */
export type FilterInput = Nullable<Filter>;
type Nullable<T> = T extends object
  ? { [Key in keyof T]: Nullable<T[Key]> | (undefined extends T[Key] ? null : never) }
  : T;

/** The part of a filter that one facet sets, and that its own counts ignore. */
export type FilterGroup = 'price' | 'sale' | 'new' | `attribute:${string}`;

/** What conditions are decided on: the variants of one country on one day. */
export interface FilterContext {
  readonly countryCode: string;
  readonly index: Pick<ProductIndex, 'table' | 'attributes' | 'live' | 'products'>;
  readonly offers: Offers;
  readonly newRows: RowSet;
}

export interface Condition {
  readonly group: FilterGroup;
  /** Conditions of one group with the same key are equal. */
  readonly key: unknown;
  /** Left out, `rows` is every row of the table. */
  narrow(rows: RowSet | undefined, context: FilterContext): RowSet;
  /** What it reads besides attributes. A set is evaluated again when that is another object. */
  input?(context: FilterContext): object;
  /** True when no row from `firstRow` on can meet it, so that a set need not look at them. */
  rulesOutFrom?(firstRow: number, context: FilterContext): boolean;
  /** What it costs beyond the one scan that every filter pays, in the unit of `RowSet.steps`. */
  steps?(context: FilterContext): number;
}

type Range = Pick<PriceRule, 'min' | 'max'>;

/** Nothing meets it where `rangeIn` gives no range. */
const price = (key: unknown, rangeIn: (countryCode: string) => Range | undefined): Condition => ({
  group: 'price',
  key,
  narrow(rows, { index, offers, countryCode }) {
    const range = rangeIn(countryCode);
    if (!range) return RowSet.EMPTY;
    return offers.between(rows ?? index.live, range.min ?? -Infinity, range.max ?? Infinity);
  },
  input: ({ offers }) => offers,
});

const priceBetween = (min?: number, max?: number) => price([min, max], () => ({ min, max }));

const flag = (
  group: FilterGroup,
  isSet: boolean,
  input: (context: FilterContext) => RowSet,
): Condition => ({
  group,
  key: isSet,
  narrow(rows, context) {
    const flagged = input(context);
    return isSet
      ? flagged.and(rows ?? flagged)
      : (rows ?? context.index.table.all()).without(flagged);
  },
  input,
});

const attribute = (condition: AttributeCondition): Condition => ({
  group: `attribute:${condition.name}`,
  key: condition,
  narrow: (rows, { index }) => index.attributes.narrow(rows, condition),
  rulesOutFrom: (firstRow, { index }) =>
    condition.include !== undefined &&
    !index.attributes.hasRowFrom(firstRow, condition.name, condition.include),
  steps({ index }) {
    const { name, include = [], exclude = [] } = condition;
    const sets = index.attributes.rowsWith(name, [...include, ...exclude]);
    return totalSteps(sets) + 4 * index.live.steps;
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
  prices: (rules) => [price(rules, (countryCode) => entryFor(rules, countryCode))],
};
const FIELDS = Object.keys(FILTERS) as (keyof Filter)[];

function conditionsFor<Field extends keyof Filter>(
  field: Field,
  value: Required<Filter>[Field],
  all: Filter,
) {
  return FILTERS[field](value, all);
}

export function conditionsOf(filter: Filter): Condition[] {
  const conditions: Condition[] = [];
  for (const field of FIELDS) {
    const value = filter[field];
    if (value === undefined) continue;
    for (const condition of conditionsFor(field, value, filter)) conditions.push(condition);
  }
  return conditions;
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
