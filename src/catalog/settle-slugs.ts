import { type Edition, editionKey, editionsOfTree, slugIn, wantedSlug } from './edition.js';
import { EMPTY } from './collections/freeze.js';
import type { Category, EditionKey, Shop } from './model.js';
import { type CategoryProblem, quote } from './problem.js';
import { deriveSlug, foldSlug } from './text/slug.js';

/** The slug that a category already holds among these siblings, and must keep. */
export type HeldSlug = (category: Category, edition: Edition) => string | undefined;

/** Derives a slug for each name, except where `earlier` had the same name. */
export function withDerivedSlugs(category: Category, shop: Shop, earlier?: Category): Category {
  const derivedSlugs: Record<string, string> = {};
  const derive = (source: string, locale: string, name: string, earlierName?: string) => {
    const kept = name === earlierName ? earlier?.derivedSlugs[source] : undefined;
    derivedSlugs[source] = kept ?? (deriveSlug(name, locale) || String(category.id));
  };
  for (const [locale, name] of Object.entries(category.name)) {
    derive(locale, locale, name, earlier?.name[locale]);
  }
  for (const { countryCode, defaultLanguageCode: locale } of shop.countries) {
    const name = category.countries[countryCode]?.name;
    if (name === undefined) continue;
    derive(editionKey(countryCode, locale), locale, name, earlier?.countries[countryCode]?.name);
  }
  return { ...category, derivedSlugs };
}

/**
 * Gives siblings distinct slugs in every edition. Held slugs come first, then given ones, then
 * derived ones in sibling order. Returns the categories whose suffixes changed.
 */
export function settleSlugs(siblings: readonly Category[], shop: Shop, heldSlug: HeldSlug) {
  const problems = new Map<number, CategoryProblem>();
  const suffixed = new Map<Category, Record<EditionKey, string>>();

  for (const edition of editionsOfTree(shop, siblings[0]?.categoryTreeId ?? 0)) {
    const owners = new Map<string, Category>();
    const claim = (category: Category, slug: string, wanted: string): boolean => {
      const folded = foldSlug(slug);
      if (owners.has(folded)) return false;
      owners.set(folded, category);
      if (slug !== wanted)
        suffixed.set(category, { ...suffixed.get(category), [edition.key]: slug });
      return true;
    };
    const newcomers = siblings
      .map((category) => ({ category, ...wantedSlug(category, edition) }))
      .filter(({ category, slug }) => {
        const held = heldSlug(category, edition);
        return held === undefined || !claim(category, held, slug);
      });

    for (const { category, slug, givenIn } of newcomers) {
      if (givenIn === undefined || claim(category, slug, slug)) continue;
      problems.set(category.id, {
        categoryId: category.id,
        code: 'SLUG_TAKEN',
        path: ['slug', givenIn],
        message: `The slug ${quote(slug)} of category ${category.id} is taken by its sibling ${owners.get(foldSlug(slug))?.id} in ${edition.key}.`,
      });
    }
    const twins = newcomers.filter(({ category, slug, givenIn }) => {
      return givenIn === undefined && !claim(category, slug, slug);
    });
    for (const { category, slug } of twins) {
      let free = slug;
      do free += `-${category.id}`;
      while (!claim(category, free, slug));
    }
  }

  const changed = siblings.flatMap((category) => {
    const suffixedSlugs = suffixed.get(category) ?? EMPTY;
    return sameTexts(suffixedSlugs, category.suffixedSlugs) ? [] : [{ ...category, suffixedSlugs }];
  });
  return { changed, problems: [...problems.values()] };
}

/** Whether `slug` is what the category wants, with its id added any number of times. */
export function canHold(category: Category, edition: Edition, slug: string): boolean {
  const wanted = wantedSlug(category, edition);
  if (wanted.givenIn !== undefined) return slug === wanted.slug;
  const suffixes = slug.slice(wanted.slug.length);
  return slug.startsWith(wanted.slug) && suffixes.replaceAll(`-${category.id}`, '') === '';
}

export function slugsByEdition(category: Category, shop: Shop): Record<EditionKey, string> {
  const editions = editionsOfTree(shop, category.categoryTreeId);
  return Object.fromEntries(editions.map((edition) => [edition.key, slugIn(category, edition)]));
}

function sameTexts(a: Readonly<Record<string, string>>, b: typeof a): boolean {
  if (a === b) return true;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}
