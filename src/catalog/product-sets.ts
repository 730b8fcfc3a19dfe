import { present } from './collections/freeze.js';
import type { IdLookup, IdMap } from './collections/id-map.js';
import type { Category, ProductSet, ProductSetConditions } from './model.js';
import type { ProductSetInput } from './shapes/parts.js';

export type ProductSetKind = 'include' | 'exclude' | 'criteria';

export interface OwnedProductSet {
  readonly set: ProductSet;
  readonly categoryId: number;
}
export type ProductSetIndex = ReadonlyMap<number, OwnedProductSet>;

export function indexProductSets(categories: IdLookup<Category>): Map<number, OwnedProductSet> {
  const index = new Map<number, OwnedProductSet>();
  for (const { id, productSets } of categories.values()) {
    for (const set of productSets) index.set(set.productSetId, { set, categoryId: id });
  }
  return index;
}

const indexes = new WeakMap<IdMap<Category>, ProductSetIndex>();

/** The index of a finished catalog, built on first use. */
export function productSetsOf(categories: IdMap<Category>): ProductSetIndex {
  let index = indexes.get(categories);
  if (!index) indexes.set(categories, (index = indexProductSets(categories)));
  return index;
}

/** The kinds of a set's own conditions. A valid set has one at most. */
export function ownKinds(set: ProductSetConditions): ProductSetKind[] {
  const kinds: ProductSetKind[] = [];
  if (set.includeProductIds) kinds.push('include');
  if (set.excludeProductIds) kinds.push('exclude');
  if (set.isNew ?? set.attributes) kinds.push('criteria');
  return kinds;
}

/** The set, then each set that it refers to in turn, up to a repeat or to one that `isKnown`. */
export function referenceChain(
  set: ProductSet,
  index: Pick<ProductSetIndex, 'get'>,
  isKnown: (link: ProductSet) => boolean = () => false,
): ProductSet[] {
  const chain = new Set<ProductSet>();
  let link: ProductSet | undefined = set;
  while (link && !chain.has(link) && !isKnown(link)) {
    chain.add(link);
    link = targetOf(link, index);
  }
  return [...chain];
}

function targetOf({ referencedProductSetId: id }: ProductSet, index: Pick<ProductSetIndex, 'get'>) {
  return id === undefined ? undefined : index.get(id)?.set;
}

/**
 * Gives each set a value made from itself and the value of the set that it refers to. Values are
 * kept, so a chain costs its length once; and it loops, since a chain may outgrow the call stack.
 */
export function referenceResolver<Value extends object | string>(
  index: Pick<ProductSetIndex, 'get'>,
  ends: { readonly noTarget: Value; readonly cycle: Value },
  combine: (set: ProductSet, target: Value) => Value,
): (set: ProductSet) => Value {
  const values = new WeakMap<ProductSet, Value>();
  return (set) => {
    const chain = referenceChain(set, index, (link) => values.has(link));
    const last = chain.at(-1);
    const next = last ? targetOf(last, index) : set;
    let value = next ? (values.get(next) ?? ends.cycle) : ends.noTarget;
    for (const link of chain.reverse()) {
      value = combine(link, value);
      values.set(link, value);
    }
    return value;
  };
}

/** What sets of one kind demand together: ids add up, and criteria narrow. */
export function combineConditions(sets: readonly ProductSetConditions[]): ProductSetConditions {
  return normalizeConditions({
    includeProductIds: sets.flatMap((set) => set.includeProductIds ?? []),
    excludeProductIds: sets.flatMap((set) => set.excludeProductIds ?? []),
    isNew: sets.some((set) => set.isNew),
    attributes: sets.flatMap((set) => set.attributes ?? []),
  });
}

export function toProductSet(input: ProductSetInput, productSetId: number): ProductSet {
  const { referencedProductSetId } = input;
  return present({ productSetId, referencedProductSetId, ...normalizeConditions(input) });
}

function normalizeConditions(input: ProductSetInput): ProductSetConditions {
  const attributes = input.attributes
    ?.map(({ name, include, exclude }) =>
      present({ name, include: distinct(include), exclude: distinct(exclude) }),
    )
    .filter(({ include, exclude }) => include ?? exclude);
  return present({
    includeProductIds: distinct(input.includeProductIds),
    excludeProductIds: distinct(input.excludeProductIds),
    isNew: input.isNew ? (true as const) : undefined,
    attributes: distinct(attributes),
  });
}

function distinct<T>(list: readonly T[] | null | undefined): T[] | undefined {
  return list?.length ? [...new Set(list)] : undefined;
}
