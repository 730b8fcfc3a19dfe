import {
  type Edition,
  editionKey,
  editionsOf,
  editionsOfTree,
  shownName,
  sluggedName,
  slugIn,
  wantedSlug,
} from './edition.js';
import { EMPTY } from './collections/freeze.js';
import type { Catalog, Category, EditionKey, Locale, Shop } from './model.js';
import { type CategoryProblem, quote } from './problem.js';
import { matchLanguage } from './text/locale.js';
import { deriveFirstReleaseSlug, deriveSlug, foldSlug, visiblePart } from './text/slug.js';
import { siblingsAt } from './tree.js';

/** The slug that a category already holds among these siblings, and must keep. */
export type HeldSlug = (category: Category, edition: Edition) => string | undefined;

/** A category before a write, with its shop as it was then. */
interface Earlier {
  readonly category: Category;
  readonly shop: Shop;
}

/** Derives a slug for each name, except where `earlier` had the same name. */
export function withDerivedSlugs(category: Category, shop: Shop, before?: Earlier): Category {
  const earlier = before?.category;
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
  const lacking = editionsOf(shop).filter(({ locale }) => !(locale in category.name));
  for (const edition of lacking) {
    const { source } = shownName(category, edition);
    if (source === shownName(category, edition, matchLanguage).source) continue;
    if (before && keepsOtherScript(category, edition, before)) continue;
    derivedSlugs[edition.key] = derivedSlugs[source] ?? String(category.id);
  }
  return { ...category, derivedSlugs };
}

/** Whether the slug is of a name in another script than the one shown, and neither has changed. */
function keepsOtherScript(category: Category, edition: Edition, earlier: Earlier): boolean {
  const then = editionsOf(earlier.shop).find(({ key }) => key === edition.key);
  if (!then) return false;
  const locales = new Set([shownName, sluggedName].map((of) => of(earlier.category, then).locale));
  const isUnchanged = (locale: Locale) =>
    category.name[locale] === earlier.category.name[locale] &&
    category.slug[locale] === earlier.category.slug[locale];
  return locales.size > 1 && [...locales].every(isUnchanged);
}

/** Gives siblings distinct slugs in every edition. Returns the categories whose suffixes changed. */
export function settleSlugs(siblings: readonly Category[], shop: Shop, heldSlug: HeldSlug) {
  const problems = new Map<number, CategoryProblem>();
  const suffixed = new Map<Category, Record<EditionKey, string>>();

  for (const edition of editionsOfTree(shop, siblings[0]?.categoryTreeId ?? 0)) {
    const wishes = siblings.map((category) => ({
      category,
      held: heldSlug(category, edition),
      ...wantedSlug(category, edition),
    }));
    const { owners, suffixes, refused } = assignSlugs(wishes, firstReleaseSlugs(siblings, edition));
    for (const [category, slug] of suffixes) {
      suffixed.set(category, { ...suffixed.get(category), [edition.key]: slug });
    }
    for (const { category, slug, givenIn = '' } of refused) {
      problems.set(category.id, {
        categoryId: category.id,
        code: 'SLUG_TAKEN',
        path: ['slug', givenIn],
        message: `The slug ${quote(slug)} of category ${category.id} is taken by its sibling ${owners.get(foldSlug(slug))?.id} in ${edition.key}.`,
      });
    }
  }

  const changed = siblings.flatMap((category) => {
    const suffixedSlugs = suffixed.get(category) ?? EMPTY;
    return sameTexts(suffixedSlugs, category.suffixedSlugs) ? [] : [{ ...category, suffixedSlugs }];
  });
  return { changed, problems: [...problems.values()] };
}

interface Wish {
  readonly category: Category;
  readonly slug: string;
  /** The locale of a slug that was given by hand. */
  readonly givenIn: Locale | undefined;
  readonly held: string | undefined;
}

/** By folded slug. */
type SlugOwners = ReadonlyMap<string, Category>;

/**
 * Held slugs come first, then given ones, then derived ones in sibling order. No derived slug takes
 * one that is `reserved` for a sibling.
 */
function assignSlugs(wishes: readonly Wish[], reserved?: SlugOwners) {
  const owners = new Map<string, Category>();
  const suffixes = new Map<Category, string>();
  const waiting = new Set(wishes);
  const offer = (wish: Wish, slug: string, others?: SlugOwners) => {
    const { category } = wish;
    const folded = foldSlug(slug);
    if (owners.has(folded) || (others?.get(folded) ?? category) !== category) return;
    owners.set(folded, category);
    waiting.delete(wish);
    if (slug !== wish.slug) suffixes.set(category, slug);
  };
  for (const wish of waiting) if (wish.held !== undefined) offer(wish, wish.held);
  for (const wish of waiting) if (wish.givenIn !== undefined) offer(wish, wish.slug);
  const derived = [...waiting].filter(({ givenIn }) => givenIn === undefined);
  for (const wish of derived) offer(wish, wish.slug, reserved);
  for (const wish of derived) {
    const suffix = `-${wish.category.id}`;
    for (let slug = wish.slug + suffix; waiting.has(wish); slug += suffix) {
      offer(wish, slug, reserved);
    }
  }
  return { owners, suffixes, refused: [...waiting] };
}

/**
 * The slugs that the first release gave these siblings, or undefined where its rules give the same
 * as today's. A file stores no slugs, so only this keeps the URLs that a shop had from it.
 */
export function firstReleaseSlugs(
  siblings: readonly Category[],
  edition: Edition,
): SlugOwners | undefined {
  if (!siblings.some((category) => hadOtherSlug(category, edition))) return undefined;
  const wishes = siblings.map((category) => {
    const wanted = firstReleaseWish(category, edition);
    const written = category.suffixedSlugs[edition.key];
    const held = written !== undefined && grants(wanted, category, written) ? written : undefined;
    return { category, held, ...wanted };
  });
  return assignSlugs(wishes).owners;
}

/** By catalog, then by list of siblings, so that asking for each sibling in turn is not quadratic. */
const firstReleaseSlugsById = new WeakMap<Catalog, Map<string, ReadonlyMap<number, string>>>();

/** The slug that the first release gave one category, where that is not its slug today. */
export function firstReleaseSlugOf(catalog: Catalog, category: Category, edition: Edition) {
  if (!hadOtherSlug(category, edition)) return undefined;
  if (firstReleaseWish(category, edition).slug === wantedSlug(category, edition).slug) {
    return undefined;
  }
  const lists = firstReleaseSlugsById.get(catalog) ?? new Map<string, Map<number, string>>();
  const key = `${category.shopKey} ${edition.key} ${category.parentId}`;
  let slugs = lists.get(key);
  if (!slugs) {
    const owners = firstReleaseSlugs(siblingsAt(catalog, category), edition) ?? [];
    slugs = new Map(Array.from(owners, ([slug, { id }]) => [id, slug]));
    firstReleaseSlugsById.set(catalog, lists.set(key, slugs));
  }
  return slugs.get(category.id);
}

/** Whether an edit ends such a slug. Today's may stay, as when `1️⃣ Deals` becomes `1 Deals`. */
export function endsFirstReleaseSlug(earlier: Category, now: Category, edition: Edition): boolean {
  return (
    hadOtherSlug(earlier, edition) &&
    firstReleaseWish(earlier, edition).slug !== firstReleaseWish(now, edition).slug
  );
}

function hadOtherSlug(category: Category, edition: Edition): boolean {
  const { text, source } = shownName(category, edition, matchLanguage);
  return (
    text !== visiblePart(text) || (source !== edition.key && edition.key in category.derivedSlugs)
  );
}

function firstReleaseWish(category: Category, edition: Edition) {
  const { text, locale } = shownName(category, edition, matchLanguage);
  const given = category.slug[locale];
  return {
    slug: given ?? (deriveFirstReleaseSlug(text, locale) || String(category.id)),
    givenIn: given === undefined ? undefined : locale,
  };
}

/** Whether `slug` is what the category wants, or wanted in the release that may have written it. */
export function canHold(category: Category, edition: Edition, slug: string): boolean {
  const wanted = wantedSlug(category, edition);
  if (grants(wanted, category, slug)) return true;
  if (wanted.givenIn !== undefined || !hadOtherSlug(category, edition)) return false;
  return grants(firstReleaseWish(category, edition), category, slug);
}

/** A derived slug may have the category's id added any number of times. */
function grants(wanted: Pick<Wish, 'slug' | 'givenIn'>, { id }: Category, slug: string): boolean {
  if (wanted.givenIn !== undefined) return slug === wanted.slug;
  const suffixes = slug.slice(wanted.slug.length);
  return slug.startsWith(wanted.slug) && suffixes.replaceAll(`-${id}`, '') === '';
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
