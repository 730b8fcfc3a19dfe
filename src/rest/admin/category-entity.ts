import { byText } from '../../catalog/category-texts.js';
import { unlessEmpty } from '../../catalog/document/to-document.js';
import { configIn, editionsOfTree, type Edition } from '../../catalog/edition.js';
import { SHARED_TREE, type Category } from '../../catalog/model.js';
import { inSameTree, pathIn } from '../../catalog/tree.js';
import type * as entity from './entities.js';
import { shopAt, type Place } from './operation.js';

export const ALL_PARTS = [
  'countries',
  'countries.properties',
  'countries.customData',
  'customData',
] as const;

/** The position shows only when asked for: an entity that is sent back would move its category. */
export const PART_NAMES = [...ALL_PARTS, 'leftSiblingId'] as const;

type Parts = readonly (typeof PART_NAMES)[number][];

const hasCountries = (parts: Parts) => parts.some((part) => part.startsWith('countries'));

const STEPS = { category: 20, country: 10, sibling: 1 / 500 };

/** What `categoryEntity` costs a request's budget. */
export function stepsToShow(place: Place, { parentId }: Category, parts: Parts): number {
  const countries = hasCountries(parts) ? shopAt(place).countries : [];
  const siblings = parts.includes('leftSiblingId') ? place.catalog.childIds.get(parentId) : [];
  return (
    STEPS.category + countries.length * STEPS.country + (siblings?.length ?? 0) * STEPS.sibling
  );
}

/** The fields that SCAYLE lacks show only where they are in use. */
export function categoryEntity(place: Place, category: Category, parts: Parts) {
  return {
    id: category.id,
    parentId: category.parentId,
    leftSiblingId: parts.includes('leftSiblingId') ? leftSiblingId(place, category) : undefined,
    categoryTreeId: category.categoryTreeId === SHARED_TREE ? undefined : category.categoryTreeId,
    referenceKey: category.referenceKey,
    ...byText((field) => unlessEmpty(category[field])),
    image: category.image,
    liveFrom: category.liveFrom,
    liveUntil: category.liveUntil,
    productSets: category.productSets,
    supportedFilterGroups: category.supportedFilterGroups,
    pinnedProductIds: unlessEmpty(category.pinnedProductIds),
    customData: parts.includes('customData') ? category.customData : undefined,
    countries: hasCountries(parts) ? countryEntities(place, category, parts) : undefined,
  } satisfies Record<keyof typeof entity.category.shape, unknown>;
}

/** 0 for the first. The roots of all trees share one list. */
function leftSiblingId({ catalog }: Place, category: Category): number {
  const ids = catalog.childIds.get(category.parentId) ?? [];
  for (let index = ids.indexOf(category.id) - 1; index >= 0; index--) {
    const sibling = catalog.categories.get(ids[index] ?? 0);
    if (sibling && inSameTree(sibling, category)) return sibling.id;
  }
  return 0;
}

export function countryEntities(place: Place, category: Category, parts: Parts) {
  const entityIn = (edition: Edition) => {
    const { countryCode, id } = edition.country;
    const { properties, customData, ...config } = configIn(category, countryCode);
    return {
      countryCode,
      shopCountryId: id,
      path: pathIn(place.catalog, category, edition),
      ...config,
      properties: parts.includes('countries.properties') ? properties : undefined,
      customData: parts.includes('countries.customData') ? customData : undefined,
    };
  };
  return editionsOfTree(shopAt(place), category.categoryTreeId)
    .filter(({ locale, country }) => locale === country.defaultLanguageCode)
    .map(entityIn);
}
