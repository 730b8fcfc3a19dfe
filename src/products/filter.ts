import { present } from '../catalog/collections/freeze.js';
import type { AttributeCondition } from '../catalog/model.js';

type Maybe<T> = T | null | undefined;

/** Null and an empty list are no condition. `false` asks for the products that are not so. */
export interface FilterInput {
  readonly minPrice?: Maybe<number>;
  readonly maxPrice?: Maybe<number>;
  readonly isSale?: Maybe<boolean>;
  readonly isNew?: Maybe<boolean>;
  readonly attributes?: Maybe<
    readonly {
      readonly name: string;
      readonly include?: Maybe<readonly string[]>;
      readonly exclude?: Maybe<readonly string[]>;
    }[]
  >;
}

export interface Filter {
  readonly minPrice?: number;
  readonly maxPrice?: number;
  readonly isSale?: boolean;
  readonly isNew?: boolean;
  readonly attributes: readonly AttributeCondition[];
}

/** Filters that differ only in order or in empty parts become equal, as JSON too. */
export function toFilter(input: Maybe<FilterInput>): Filter {
  const { minPrice, maxPrice, isSale, isNew } = input ?? {};
  const sorted = (values: Maybe<readonly string[]>) =>
    values?.length ? [...new Set(values)].sort() : undefined;
  const attributes = (input?.attributes ?? [])
    .map(({ name, include, exclude }) =>
      present({ name, include: sorted(include), exclude: sorted(exclude) }),
    )
    .filter(({ include, exclude }) => include ?? exclude)
    .sort((a, b) => compareText(a.name, b.name));
  return present({ minPrice, maxPrice, isSale, isNew, attributes });
}

/** By code unit, which every replica agrees on whatever its locale data. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : +(a > b);
}
