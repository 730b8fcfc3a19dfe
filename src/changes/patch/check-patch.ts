import { isDeepStrictEqual } from 'node:util';
import { checkCategory } from '../../catalog/check-category.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { countriesOfTree, NOT_CONFIGURED } from '../../catalog/edition.js';
import { ROOT, type Catalog, type Category, type Shop } from '../../catalog/model.js';
import { quote, type CategoryProblem } from '../../catalog/problem.js';
import { indexProductSets, productSetsOf, referenceChain } from '../../catalog/product-sets.js';
import { checkTree } from '../../catalog/settings.js';
import { childrenOf, cycleAbove, findShop, inSameTree, subtrees } from '../../catalog/tree.js';
import { checkResult } from '../check-result.js';
import type { WorkingCopy } from '../working-copy.js';
import { conflictOver, describeCategory, existenceOf, type Conflict } from './conflict.js';
import { CATEGORY_LAYOUT, diffFields } from './fields.js';
import {
  differencesOf,
  fromOutline,
  derivedOf,
  isCreation,
  isDeletion,
  subjectIn,
  toOutline,
  type Difference,
  type Outline,
  type Patch,
} from './patch.js';

// Each check looks at a working copy with the patch written into it, and names the differences to
// hold back. Two catalogs were valid on their own, so whatever breaks here comes of mixing them.

type Extras = Parameters<typeof conflictOver>[3];

/** One conflict over these differences, or none if there are none. */
function holdBack(
  working: WorkingCopy,
  [first, ...rest]: Difference[],
  message: string,
  more?: Extras,
) {
  return first ? [conflictOver(working.before, [first, ...rest], message, more)] : [];
}

/** Deleting conflicts with what others have put into it, changed in it or come to refer to. */
export function checkDeletions(working: WorkingCopy, patch: Patch): Conflict[] {
  const { before } = working;
  const deletions = new Map(
    differencesOf(patch)
      .filter(isDeletion)
      .map((each) => [each.id, each]),
  );
  const topOf = (deletion: Difference): Difference => {
    const above = deletions.get((deletion.before as Outline).parentId);
    return above ? topOf(above) : deletion;
  };
  const referrers = referrersOfLostSets(working, patch);
  const name = (id: number) => describeCategory(before, id);

  function obstacleTo({ id, before: seen }: Difference) {
    const category = before.categories.get(id);
    if (!category) return [];
    const known = toOutline(fromOutline(seen as Outline, derivedOf(category, 0), 0));
    if ([...diffFields(known, toOutline(category), CATEGORY_LAYOUT)].some((each) => !each.isOrder))
      return { id, field: [], reason: `${name(id)} has been changed since` };
    const stays = (child: Category) => working.categories.get(child.id)?.parentId === id;
    const child = childrenOf(before, id).find(stays);
    if (child)
      return {
        id: child.id,
        field: ['parentId'],
        reason: `${name(child.id)} has been put into it since`,
      };
    return referrers.get(id) ?? [];
  }

  const conflicts = [...groupBy(deletions.values(), topOf)].flatMap(([top, group]) => {
    const [obstacle] = group.flatMap(obstacleTo);
    if (!obstacle) return [];
    const message = `${describeCategory(before, top.id, top)} cannot be deleted: ${obstacle.reason}.`;
    return holdBack(working, [top, ...group.filter((each) => each !== top)], message, {
      override: () => deleteAnyway(working, group),
      obstacle,
    });
  });
  for (const [ownerId, obstacle] of referrers) {
    if (deletions.has(ownerId)) continue;
    const removesSet = ({ field, after }: Difference) =>
      field[0] === 'productSets' && field.length === 2 && !after;
    const removals = (patch.get(ownerId) ?? NONE).filter(removesSet);
    const lostIds = new Set(removals.map(({ field }) => Number(field[1])));
    const message = `A product set of ${name(ownerId)} cannot be deleted: ${obstacle.reason}.`;
    conflicts.push(
      ...holdBack(working, removals, message, {
        override: () => [...removals, ...endReferences(working, lostIds)],
        obstacle,
      }),
    );
  }
  return conflicts;
}

/** By the owner of a set that the patch removes: a reference that still leads to that set. */
function referrersOfLostSets(working: WorkingCopy, patch: Patch) {
  const owners = new Map<number, number>();
  const setsIn = ({ categories }: Catalog | WorkingCopy, id: number) =>
    categories.get(id)?.productSets ?? NONE;
  for (const id of patch.keys())
    for (const { productSetId } of setsIn(working.before, id)) owners.set(productSetId, id);
  for (const id of patch.keys())
    for (const { productSetId } of setsIn(working, id)) owners.delete(productSetId);
  const found = new Map<number, { id: number; field: string[]; reason: string }>();
  if (owners.size === 0) return found;
  for (const [setId, { set, categoryId: id }] of indexProductSets(working.categories)) {
    const ownerId = owners.get(set.referencedProductSetId ?? 0);
    if (ownerId === undefined) continue;
    const reason = `${describeCategory(working.before, id)} has come to refer to the product set ${set.referencedProductSetId} since`;
    found.set(ownerId, { id, field: referenceField(setId), reason });
  }
  return found;
}

const referenceField = (setId: number) => ['productSets', String(setId), 'referencedProductSetId'];

/** Deletes the categories as they are now, with all that stays under them. */
function deleteAnyway(working: WorkingCopy, deletions: readonly Difference[]): Difference[] {
  const { before } = working;
  const doomed = new Set(deletions.flatMap(({ id }) => before.categories.get(id) ?? []));
  // The set grows while it is walked, down to the leaves.
  for (const { id } of doomed) {
    for (const child of childrenOf(before, id))
      if (working.categories.get(child.id)?.parentId === id) doomed.add(child);
  }
  const setIds = [...doomed].flatMap((each) => each.productSets.map((set) => set.productSetId));
  const doomedIds = new Set([...doomed].map(({ id }) => id));
  return [
    ...[...doomed].map((each) => ({ id: each.id, field: [], before: toOutline(each) })),
    ...endReferences(working, new Set(setIds)).filter(({ id }) => !doomedIds.has(id)),
  ];
}

/** Ends the references that lead to these sets, directly or not, as deleting them live would. */
function endReferences(working: WorkingCopy, lostIds: ReadonlySet<number>): Difference[] {
  const index = indexProductSets(working.categories);
  const isLost = (link: { referencedProductSetId?: number }) =>
    lostIds.has(link.referencedProductSetId ?? 0);
  return [...index]
    .filter(([, { set }]) => referenceChain(set, index).some(isLost))
    .map(([setId, { set, categoryId: id }]) => ({
      id,
      field: referenceField(setId),
      before: set.referencedProductSetId,
    }));
}

/** The shops must be whole, and must still have what the categories use. */
export function checkSettings(working: WorkingCopy, patch: Patch): Conflict[] {
  const { before, settings } = working;
  const ofShop = (key: string) =>
    (patch.get(ROOT) ?? NONE).filter(({ field }) => field[0] === 'shops' && field[1] === key);
  const keys = new Set([...before.shops, ...settings.shops].map(({ key }) => key));
  return [...keys].flatMap((key) => {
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
export function checkPlaces(working: WorkingCopy, patch: Patch): Conflict[] {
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

  const homeless = written.flatMap((category) => {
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
  if (homeless.length > 0) return homeless;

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
export function checkRules(
  working: WorkingCopy,
  patch: Patch,
  found: CategoryProblem[],
): Conflict[] {
  const { before, settings, options } = working;
  const problems = [...found, ...checkResult(working)];
  if (settings.propertyKeys !== before.propertyKeys) {
    for (const category of working.categories.values()) {
      const own = checkCategory(category, settings, options.limits);
      problems.push(...own.filter(({ path }) => path[0] === 'properties'));
    }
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
