import { describeLimit, type Limits } from './limits.js';
import type { Category, ProductSet } from './model.js';
import type { CategoryProblem, Problem } from './problem.js';
import {
  ownKinds,
  type ProductSetIndex,
  type ProductSetKind,
  referenceResolver,
} from './product-sets.js';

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
