import { editionsOf } from '../catalog/edition.js';
import { matchLocale } from '../catalog/text/locale.js';
import type { Catalog, Category } from '../catalog/model.js';
import {
  affectedCountries,
  lostReferences,
  pathChanges,
  statusChanges,
} from '../changes/effect.js';
import type { Change } from '../changes/change.js';
import { readLocale } from './arguments.js';
import type { CountryTransition } from './context.js';
import { differencePage } from './differences.js';
import type {
  CountryEffectResolvers,
  EffectResolvers,
  WritePayloadResolvers,
} from './generated/resolvers.js';
import { newTwins, timedOut } from './side-effects.js';
import { categorySource, countrySource, productSetSource } from './sources.js';
import { productCountChanges } from './product-resolvers.js';

export const writePayloadResolvers: WritePayloadResolvers = {
  warnings: ({ warnings }) => warnings ?? [],
  revision: ({ written }) => written?.revision,
  category: ({ written }) => written && categorySource(written.after, written.categoryIds[0]),
  categories: ({ written }) =>
    written?.categoryIds.map((id) => categorySource(written.after, id)) ?? [],
  effect: ({ written }) => written,
  unknownReferenceKeys: ({ written, changes = [] }) =>
    written ? unknownKeys(written.before.products, changes) : [],
  discarded: ({ written }) => written?.discarded ?? [],
};

/** Follows the products through the changes, since one may add what the next updates. */
function unknownKeys(before: Catalog['products'], changes: readonly Change[]): string[] {
  const products = before.edit();
  const unknown = new Set<string>();
  const lastFeed = changes.findLastIndex(({ type }) => type === 'offersUpdate');
  for (const change of changes.slice(0, lastFeed + 1)) {
    if (change.type === 'productsUpsert')
      for (const each of change.products) products.set(each.id, each);
    if (change.type === 'productsDelete') for (const id of change.ids) products.delete(id);
    if (change.type !== 'offersUpdate') continue;
    for (const { referenceKey } of change.offers) {
      const [product] = products.withReferenceKey(referenceKey);
      if (!product) unknown.add(referenceKey);
    }
  }
  return [...unknown];
}

export const effectResolvers: EffectResolvers = {
  countries: ({ before, after }) =>
    affectedCountries({ before, after }).map((where) => ({ before, after, ...where })),
  differences: differencePage,
  lostReferences: (transition) =>
    lostReferences(transition).flatMap(({ productSetId, referencedProductSetId }) => {
      const productSet = productSetSource(transition.after, productSetId);
      return productSet ? { productSet, referencedProductSetId } : [];
    }),
};

function inCountry(
  categories: readonly Category[],
  catalog: Catalog,
  { country }: CountryTransition,
) {
  return categories.flatMap(
    (category) => countrySource({ catalog, category }, country.countryCode) ?? [],
  );
}

const statusOf = (effect: CountryTransition) => statusChanges(effect, effect.shop, effect.country);

export const countryEffectResolvers: CountryEffectResolvers = {
  shopKey: ({ shop }) => shop.key,
  countryCode: ({ country }) => country.countryCode,
  created: (effect) => inCountry(statusOf(effect).created, effect.after, effect),
  deleted: (effect) => inCountry(statusOf(effect).deleted, effect.before, effect),
  activated: (effect) => inCountry(statusOf(effect).activated, effect.after, effect),
  deactivated: (effect) => inCountry(statusOf(effect).deactivated, effect.after, effect),
  timedOut: (effect, _, { store }) =>
    inCountry(timedOut(effect, (store?.settings ?? Date).now()), effect.after, effect),
  newTwins: (effect) => inCountry(newTwins(effect), effect.after, effect),
  productCounts: (effect, _, { day }) => productCountChanges(effect, day),

  pathChanges(effect, { locale }) {
    const { shop, country } = effect;
    // One selection covers every country, so one that lacks the locale has no changes in it.
    const wanted = locale && matchLocale(readLocale(locale), country.supportedLanguageCodes);
    return editionsOf(shop)
      .filter((edition) => edition.country === country && (!locale || edition.locale === wanted))
      .flatMap((edition) => pathChanges(effect, edition))
      .map(({ category, ...paths }) => ({ id: category.id, ...paths }));
  },
};
