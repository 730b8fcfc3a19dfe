import { type Edition, slugIn } from './edition.js';
import { matchLanguage, matchLocale } from './text/locale.js';
import { type Catalog, type Category, type FormerPath, ROOT } from './model.js';
import { firstReleaseSlugOf } from './settle-slugs.js';

/** A stretch of ticks: `from` is in it, and `until` is not. */
export interface Period {
  readonly from: number;
  readonly until: number;
}

export const ALWAYS: Period = { from: 0, until: Infinity };

export function overlap(a: Period, b: Period): Period | undefined {
  const period = { from: Math.max(a.from, b.from), until: Math.min(a.until, b.until) };
  return period.from < period.until ? period : undefined;
}

export function appliesTo({ countryCode, locale }: FormerPath, edition: Edition): boolean {
  const { country } = edition;
  if (countryCode && countryCode !== country.countryCode) return false;
  if (!locale) return true;
  const matches = [matchLocale, matchLanguage];
  return matches.some((match) => match(locale, country.supportedLanguageCodes) === edition.locale);
}

/** Every path that has led to the category, latest first. Live ones last until Infinity. */
export function pathsOverTime(catalog: Catalog, category: Category, edition: Edition) {
  const latest = new Map<string, number>();
  const byHand = category.formerPaths.filter((former) => appliesTo(former, edition));
  const walked = [
    (each: Category) => slugIn(each, edition),
    (each: Category) => firstReleaseSlugOf(catalog, each, edition) ?? slugIn(each, edition),
  ].flatMap((slugOf) => [...pathsDuring({ catalog, edition, slugOf }, category, ALWAYS)]);
  for (const { path, until } of [...walked, ...byHand]) {
    latest.set(path, Math.max(until, latest.get(path) ?? 0));
  }
  return [...latest].map(([path, until]) => ({ path, until })).sort((a, b) => b.until - a.until);
}

interface Walk {
  readonly catalog: Catalog;
  readonly edition: Edition;
  /** The slug of a present place. */
  readonly slugOf: (category: Category) => string;
}

function* pathsDuring(
  walk: Walk,
  category: Category,
  during: Period,
  below: readonly Category[] = [],
): Generator<{ path: string; until: number }> {
  // A file can claim that two categories were each other's parent at one time.
  if (below.includes(category)) return;
  const { catalog, edition, slugOf } = walk;
  const live = { parentId: category.parentId, from: category.placedAt, until: Infinity };
  const places = [
    { ...live, slug: slugOf(category) },
    ...category.formerPlaces.map((place) => ({ ...place, slug: place.slugs[edition.key] })),
  ];
  for (const place of places) {
    const period = overlap(place, during);
    if (!period || place.slug === undefined) continue;
    if (place.parentId === ROOT) yield { path: `/${place.slug}`, until: period.until };
    const parent = catalog.categories.get(place.parentId);
    if (!parent) continue;
    for (const above of pathsDuring(walk, parent, period, [...below, category])) {
      yield { path: `${above.path}/${place.slug}`, until: above.until };
    }
  }
}
