import { isDeepStrictEqual } from 'node:util';
import { checkCategory } from '../../catalog/check-category.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { inSlices, mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { countriesOfTree, NOT_CONFIGURED } from '../../catalog/edition.js';
import { ROOT, type Catalog, type Category, type Shop } from '../../catalog/model.js';
import { quote, type CategoryProblem } from '../../catalog/problem.js';
import { indexProductSets, productSetsOf, referenceChain } from '../../catalog/product-sets.js';
import { checkTree } from '../../catalog/settings.js';
import { childrenOf, cycleAbove, findShop, inSameTree, subtrees } from '../../catalog/tree.js';
import { checkResult } from '../check-result.js';
import type { WorkingCopy } from '../working-copy.js';
import { holdBack, describeCategory, existenceOf, type Conflict } from './conflict.js';
import { differencesOf, isCreation, subjectIn, type Difference, type Patch } from './patch.js';

// Each check looks at a working copy with the patch written into it, and names the differences to
// hold back. Two catalogs were valid on their own, so whatever breaks here comes of mixing them.

/** The shops must be whole, and must still have what the categories use. */
export function* checkSettings(working: WorkingCopy, patch: Patch): Sliced<Conflict[]> {
  const { before, settings } = working;
  const ofShop = (key: string) =>
    (patch.get(ROOT) ?? NONE).filter(({ field }) => field[0] === 'shops' && field[1] === key);
  const keys = new Set([...before.shops, ...settings.shops].map(({ key }) => key));
  const conflicts = yield* mapInSlices(keys, (key) => {
    const differences = ofShop(key);
    const fault = differences.length > 0 && faultOfShop(working, key);
    if (!fault) return [];
    const { id = ROOT, reason } = fault;
    return holdBack(
      working,
      differences,
      `The shop ${quote(key)} cannot be changed so: ${reason}.`,
      {
        obstacle: { id, field: id === ROOT ? ['shops'] : [] },
      },
    );
  });
  return conflicts.flat();
}

function faultOfShop(
  working: WorkingCopy,
  key: string,
): { id?: number; reason: string } | undefined {
  const { before, settings } = working;
  const shop = findShop(settings.shops, key);
  const allCountries = settings.shops.flatMap(({ countries }) => countries);
  if (settings.shops.some((other) => other !== shop && other.id === shop?.id))
    return { reason: `its id ${shop?.id} has been taken since` };
  for (const country of shop?.countries ?? NONE) {
    const { id, countryCode, defaultLanguageCode, supportedLanguageCodes } = country;
    if (!supportedLanguageCodes.includes(defaultLanguageCode))
      return {
        reason: `${countryCode} would not support its default language ${defaultLanguageCode}`,
      };
    if (allCountries.some((other) => other !== country && other.id === id))
      return { reason: `the id ${id} of ${countryCode} has been taken since` };
  }
  if (shop && shop.countries === findShop(before.shops, key)?.countries) return undefined;
  for (const category of working.categories.values()) {
    const lacking = category.shopKey === key && lackedBy(shop, category);
    if (lacking)
      return {
        id: category.id,
        reason: `${describeCategory(before, category.id)} uses ${lacking}`,
      };
  }
  return undefined;
}

/** What a category needs of its shop, and does not find there. */
function lackedBy(shop: Shop | undefined, category: Category): string | undefined {
  if (!shop) return `the shop ${quote(category.shopKey)}`;
  if (checkTree(shop, category.categoryTreeId)) return `the tree ${category.categoryTreeId}`;
  const codes = countriesOfTree(shop, category.categoryTreeId).map((each) => each.countryCode);
  const [code] =
    Object.entries(category.countries).find(
      ([each, config]) => !codes.includes(each) && !isDeepStrictEqual(config, NOT_CONFIGURED),
    ) ?? NONE;
  return code && `the country ${code}`;
}

/** Each written category needs its shop, and a parent that leads to a root. */
export function* checkPlaces(working: WorkingCopy, patch: Patch): Sliced<Conflict[]> {
  const { before } = working;
  const placing = (id: number) => {
    const own = patch.get(id) ?? NONE;
    return own.some(isCreation) ? [...own] : own.filter(({ field }) => field[0] === 'parentId');
  };
  const name = (id: number) => describeCategory(before, id, ...(patch.get(id) ?? NONE));
  const written = working.written();
  const created = groupBy(
    written.filter(({ id }) => !before.categories.get(id)),
    (each) => each.parentId,
  );
  // What the patch creates under a category that it cannot create is part of the same conflict.
  const withNewBelow = (id: number): Difference[] => [
    ...placing(id),
    ...(before.categories.get(id) ? NONE : (created.get(id) ?? NONE)).flatMap((child) =>
      withNewBelow(child.id),
    ),
  ];

  const homeless = yield* mapInSlices(written, (category) => {
    const { id, parentId } = category;
    const parent = working.categories.get(parentId);
    if (parentId !== ROOT && !(parent && inSameTree(parent, category))) {
      const message = `${name(id)} cannot go under category ${parentId}, which is no longer there.`;
      return holdBack(working, withNewBelow(id), message, { obstacle: existenceOf(parentId) });
    }
    const shop = findShop(working.settings.shops, category.shopKey);
    const lacking = lackedBy(shop, category);
    if (!lacking) return [];
    const own = patch.get(id) ?? NONE;
    const served = shop?.countries.map((each) => each.countryCode) ?? [];
    const stray = own.filter(
      ({ field }) => field[0] === 'countries' && !served.includes(field[1] ?? ''),
    );
    const message = `${name(id)} uses ${lacking}, which is no longer there.`;
    return holdBack(working, own.some(isCreation) ? [...own] : stray, message, {
      obstacle: { id: ROOT, field: ['shops'] },
    });
  });
  if (homeless.some((conflicts) => conflicts.length > 0)) return homeless.flat();

  const parentIdOf = (id: number) => working.category(id).parentId;
  for (const { id, parentId } of written) {
    const cycle =
      parentId === before.categories.get(id)?.parentId ? [] : cycleAbove(id, parentIdOf);
    if (!cycle.includes(id)) continue;
    const message = `${name(id)} cannot go under ${name(parentId)}, which has been put below it since.`;
    const obstacle = (each: Catalog) =>
      cycle.map((member) => each.categories.get(member)?.parentId);
    return holdBack(working, placing(id), message, { obstacle });
  }
  return [];
}

/** The rules of any edit. `found` has the problems of settling the slugs. */
export function* checkRules(
  working: WorkingCopy,
  patch: Patch,
  found: CategoryProblem[],
): Sliced<Conflict[]> {
  const { before, settings, options } = working;
  const problems = [...found, ...(yield* checkResult(working))];
  if (settings.propertyKeys !== before.propertyKeys) {
    yield* inSlices(working.categories.values(), (category) => {
      const own = checkCategory(category, settings, options.limits);
      problems.push(...own.filter(({ path }) => path[0] === 'properties'));
    });
  }
  const blamed = new Set<Difference>();
  return problems.flatMap((problem) => {
    const { categoryId: id } = problem;
    const culprits = culpritsOf(problem, working, patch);
    // One bad setting can break every category, and is one conflict.
    if (culprits.some((each) => blamed.has(each))) return [];
    for (const each of culprits) blamed.add(each);
    const message = `${describeCategory(before, id, ...culprits)}: ${problem.message}`;
    return holdBack(working, culprits, message, { obstacle: obstacleOf(problem, working) });
  });
}

/** The differences that broke a rule: the first of some ever wider guesses that has any. */
function culpritsOf(
  { categoryId, code, path }: CategoryProblem,
  working: WorkingCopy,
  patch: Patch,
) {
  const [field, position] = path;
  const about = (id: number, ...names: unknown[]) => {
    const own = patch.get(id) ?? NONE;
    if (own.some(isCreation)) return [...own];
    return own.filter((each) => !each.isOrder && each.field.some((key) => names.includes(key)));
  };
  const ofReferences = () => {
    const set =
      field === 'productSets' && working.category(categoryId).productSets[Number(position)];
    const index = indexProductSets(set ? working.categories : new Map<number, Category>());
    const chain = set ? referenceChain(set, index).map((link) => link.productSetId) : [];
    const isOwner = ({ productSets }: Category) =>
      productSets.some((each) => chain.includes(each.productSetId));
    return working
      .written()
      .filter(isOwner)
      .flatMap(({ id }) => about(id, 'productSets'));
  };
  const setting = { customData: 'customDataConfigs', properties: 'propertyKeys', slug: 'shops' }[
    String(field)
  ];
  const guesses = [
    () => about(categoryId, field, ...(code === 'SLUG_TAKEN' ? ['parentId'] : [])),
    () => about(categoryId, ...(code === 'SLUG_TAKEN' || field === 'name' ? ['name'] : [])),
    ofReferences,
    () => about(ROOT, setting),
    () => [...(patch.get(categoryId) ?? NONE)],
    () => differencesOf(patch),
  ];
  for (const guess of guesses) {
    const culprits = guess();
    if (culprits.length > 0) return culprits;
  }
  return [];
}

function obstacleOf({ categoryId, code, path: [field] }: CategoryProblem, working: WorkingCopy) {
  const { parentId, referenceKey, productSets } = working.category(categoryId);
  return (catalog: Catalog): unknown => {
    const own = catalog.categories.get(categoryId);
    if (code === 'SLUG_TAKEN')
      return childrenOf(catalog, parentId).map(({ name, slug }) => [name, slug]);
    if (field === 'parentId') return own && subtrees(catalog, [own]).map((each) => each.parentId);
    if (field === 'referenceKey')
      return [...catalog.categories.values()].filter((each) => each.referenceKey === referenceKey)
        .length;
    if (field === 'productSets') {
      const index = productSetsOf(catalog.categories);
      return productSets.map((set) => [index.get(set.productSetId), referenceChain(set, index)]);
    }
    return [subjectIn(catalog, categoryId), catalog.propertyKeys, catalog.customDataConfigs];
  };
}
