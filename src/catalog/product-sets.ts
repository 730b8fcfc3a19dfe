import { present } from './collections/freeze.js';
import type { IdLookup, IdMap } from './collections/id-map.js';
import { describeLimit, type Limits } from './limits.js';
import type { Category, PriceRule, ProductSet, ProductSetConditions } from './model.js';
import type { CategoryProblem, Problem } from './problem.js';
import { entryFor } from './products/variants.js';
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
  if (set.isNew ?? set.attributes ?? set.prices) kinds.push('criteria');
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
    prices: narrowestPrices(sets.flatMap(({ prices }) => (prices ? [prices] : []))),
  });
}

/** One list of price rules that demands, in each country, what all of these do. */
function narrowestPrices(lists: readonly (readonly PriceRule[])[]): readonly PriceRule[] {
  if (lists.length <= 1) return lists.flat();
  const countryCodes = new Set(lists.flat().map(({ countryCode }) => countryCode));
  const narrowed = [...countryCodes].flatMap((countryCode) => {
    const rules = lists.flatMap((list) => entryFor(list, countryCode) ?? []);
    if (rules.length < lists.length) return [];
    const bound = (end: 'min' | 'max', pick: (a: number, b: number) => number) => {
      const given = rules.flatMap((rule) => rule[end] ?? []);
      return given.length > 0 ? given.reduce((a, b) => pick(a, b)) : undefined;
    };
    return { countryCode, min: bound('min', Math.max), max: bound('max', Math.min) };
  });
  // An empty list would be no condition, where no price is to match.
  return narrowed.length > 0 ? narrowed : [{ min: 1, max: 0 }];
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
    prices: distinct(
      input.prices?.map(({ countryCode, min, max }) => present({ countryCode, min, max })),
    ),
  });
}

function distinct<T>(list: readonly T[] | null | undefined): T[] | undefined {
  return list?.length ? [...new Set(list)] : undefined;
}

const KIND_NAMES: Record<ProductSetKind, string> = {
  include: 'included ids',
  exclude: 'excluded ids',
  criteria: 'criteria',
};

type ResolvedKind = ProductSetKind | 'none' | 'cycle';

/** Checks the sets of `categories` against all the sets in `index`. */
export function* checkProductSets(
  categories: Iterable<Category>,
  index: ProductSetIndex,
  limits: Limits,
): Generator<CategoryProblem> {
  const kindOf = referenceResolver<ResolvedKind>(
    index,
    { noTarget: 'none', cycle: 'cycle' },
    (set, target) => (target === 'cycle' ? target : (ownKinds(set)[0] ?? target)),
  );
  for (const { id, productSets } of categories) {
    for (const [position, set] of productSets.entries()) {
      for (const problem of [...checkOwn(set, limits), ...checkReference(set, index, kindOf)]) {
        yield { ...problem, categoryId: id, path: ['productSets', position, ...problem.path] };
      }
    }
  }
}

function* checkOwn(set: ProductSet, limits: Limits): Generator<Problem> {
  const kinds = ownKinds(set).map((kind) => KIND_NAMES[kind]);
  if (kinds.length > 1) {
    const message = `Product set ${set.productSetId} mixes ${kinds.join(' and ')}. Give each kind a set of its own.`;
    yield { code: 'INVALID', path: [], message };
  }
  for (const list of ['includeProductIds', 'excludeProductIds'] as const) {
    const length = set[list]?.length ?? 0;
    if (length <= limits.productSetIds) continue;
    const message = `Product set ${set.productSetId} lists ${length} ids: ${describeLimit(limits, 'productSetIds')}.`;
    yield { code: 'LIMIT_EXCEEDED', path: [list], message };
  }
}

function* checkReference(
  set: ProductSet,
  index: ProductSetIndex,
  kindOf: (set: ProductSet) => ResolvedKind,
): Generator<Problem> {
  if (set.referencedProductSetId === undefined) return;
  const path = ['referencedProductSetId'];
  const subject = `Product set ${set.productSetId} refers to set ${set.referencedProductSetId}`;
  const target = index.get(set.referencedProductSetId)?.set;
  if (!target) {
    yield { code: 'NOT_FOUND', path, message: `${subject}, which does not exist.` };
    return;
  }
  const [own] = ownKinds(set);
  const targetKind = kindOf(target);
  if (targetKind === 'cycle') {
    yield { code: 'CYCLE', path, message: `${subject}, from where the references form a cycle.` };
  } else if (own && targetKind !== 'none' && own !== targetKind) {
    const message = `${subject}, which has ${KIND_NAMES[targetKind]} where it has ${KIND_NAMES[own]}.`;
    yield { code: 'INVALID', path, message };
  }
}

/** Of two sets with one id, the later is reported. */
export function* checkSetIds(categories: Iterable<Category>): Generator<CategoryProblem> {
  const owners = new Map<number, number>();
  for (const { id, productSets } of categories) {
    for (const [position, { productSetId }] of productSets.entries()) {
      const owner = owners.get(productSetId);
      owners.set(productSetId, id);
      if (owner === undefined) continue;
      const message = `The product set id ${productSetId} is used more than once: category ${owner} has it already.`;
      const path = ['productSets', position, 'productSetId'];
      yield { categoryId: id, code: 'ALREADY_EXISTS', path, message };
    }
  }
}
