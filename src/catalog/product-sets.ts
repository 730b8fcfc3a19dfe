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

/** The set, then each set that it refers to in turn. It stops before a repeat. */
export function referenceChain(set: ProductSet, index: ProductSetIndex): ProductSet[] {
  const chain = new Set<ProductSet>();
  let link: ProductSet | undefined = set;
  for (; link && !chain.has(link); link = index.get(link.referencedProductSetId ?? 0)?.set) {
    chain.add(link);
  }
  return [...chain];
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
