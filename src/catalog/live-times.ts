import { IdMap } from './collections/id-map.js';
import { configIn } from './edition.js';
import type { Period } from './former-paths.js';
import type { Catalog, Category, LiveTimes } from './model.js';
import type { Problem } from './problem.js';
import * as value from './shapes/values.js';

/** In UTC, so that one instant has one spelling. */
export const liveTimeShape = value.checkedBy({ type: 'string' }, (input, refuse) => {
  const { data, error } = value.instant.safeParse(input);
  if (data === undefined) return refuse(error.issues[0]?.message ?? error.message);
  const utc = new Date(data).toISOString();
  return /^\d{4}-/.test(utc) ? utc : refuse('The year is out of range.');
});

/** When a category is on one country's storefront, in milliseconds. A country's own times win. */
export function livePeriod(category: Category, countryCode: string): Period {
  const own = configIn(category, countryCode);
  const { liveFrom = category.liveFrom, liveUntil = category.liveUntil } = own;
  return periodOf({ liveFrom, liveUntil });
}

function periodOf({ liveFrom, liveUntil }: LiveTimes): Period {
  return {
    from: liveFrom === undefined ? -Infinity : Date.parse(liveFrom),
    until: liveUntil === undefined ? Infinity : Date.parse(liveUntil),
  };
}

export function isLiveAt(category: Category, countryCode: string, time: number): boolean {
  const { from, until } = livePeriod(category, countryCode);
  return from <= time && time < until;
}

export function* checkLiveTimes(category: Category): Generator<Problem> {
  const isNever = ({ from, until }: Period) => until <= from;
  const problem = (where: string): Problem => ({
    code: 'INVALID',
    path: ['liveUntil'],
    message: `The category would never be live${where}: liveUntil must be later than liveFrom.`,
  });
  if (isNever(periodOf(category))) {
    yield problem('');
    return;
  }
  for (const code in category.countries) {
    if (isNever(livePeriod(category, code))) yield problem(` in ${code}`);
  }
}

function momentsIn(category: Category | undefined): number[] {
  const moments: number[] = [];
  for (const code in category?.countries) {
    const { from, until } = livePeriod(category, code);
    if (from > -Infinity) moments.push(from);
    if (until < Infinity) moments.push(until);
  }
  return moments;
}

interface Timetable {
  readonly byCategory: ReadonlyMap<number, readonly number[]>;
  readonly moments: readonly number[];
}

const timetables = new WeakMap<IdMap<Category>, Timetable>();
/** The next version starts from this one's timetable, so that an edit does not walk the whole tree. */
let latest = new IdMap<Category>();

/** The instants at which some category's time starts or ends in some country, rising. */
export function liveMoments(catalog: Catalog): readonly number[] {
  return timetableOf(catalog).moments;
}

/** The categories of a shop whose time starts or ends after one instant, up to and at another. */
export function momentsBetween(catalog: Catalog, shopKey: string, after: number, last: number) {
  return [...timetableOf(catalog).byCategory].flatMap(([id, moments]) => {
    if (catalog.categories.get(id)?.shopKey !== shopKey) return [];
    const passed = new Set(moments.filter((moment) => moment > after && moment <= last));
    return Array.from(passed, (moment) => ({ id, moment }));
  });
}

function timetableOf({ categories }: Catalog): Timetable {
  let timetable = timetables.get(categories);
  if (!timetable) {
    const byCategory = new Map(timetables.get(latest)?.byCategory);
    for (const id of categories.idsChangedSince(latest)) {
      const moments = momentsIn(categories.get(id));
      if (moments.length > 0) byCategory.set(id, moments);
      else byCategory.delete(id);
    }
    const moments = [...new Set([...byCategory.values()].flat())].sort((a, b) => a - b);
    timetable = { byCategory, moments };
    timetables.set(categories, timetable);
    latest = categories;
  }
  return timetable;
}
