import { isDeepStrictEqual } from 'node:util';
import { deepFreeze, NONE } from '../../catalog/collections/freeze.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { ROOT, type Catalog } from '../../catalog/model.js';
import { SETTING_NAMES } from '../../catalog/settings.js';
import { keepUnchanged } from '../finish.js';
import { reanchorFormerPlaces, settlePaths } from '../places.js';
import { WorkingCopy, type ApplyOptions } from '../working-copy.js';
import { applyPatch } from './apply-patch.js';
import type { Conflict } from './conflict.js';
import { startsWith } from './fields.js';
import {
  derivedOf,
  diffCatalogs,
  differencesOf,
  diffSubject,
  fromOutline,
  idsBetween,
  toOutline,
  toPatch,
  type Difference,
  type Patch,
} from './patch.js';

/** A draft's patch on top of the live catalog. */
export interface Overlay {
  readonly live: Catalog;
  readonly patch: Patch;
  /** What publishing would give, less what the conflicts hold back. */
  readonly catalog: Catalog;
  readonly conflicts: readonly Conflict[];
  /** `catalog` differs from `live` in more than the patch says, so an edit must compare them anew. */
  readonly hasSpread: boolean;
}

export function* overlay(live: Catalog, patch: Patch, options: ApplyOptions): Sliced<Overlay> {
  const { catalog, conflicts, hasSpread } = yield* applyPatch(live, patch, options);
  return { live, patch, catalog, conflicts, hasSpread };
}

/** The same overlay on a later catalog, if only its products and counters differ. */
export function carryOver(earlier: Overlay, live: Catalog): Overlay | undefined {
  if (earlier.live === live) return earlier;
  const parts = ['categories', 'childIds', ...SETTING_NAMES] as const;
  if (parts.some((part) => earlier.live[part] !== live[part])) return undefined;
  return {
    ...earlier,
    live,
    catalog: Object.freeze({ ...earlier.catalog, products: live.products }),
  };
}

/**
 * Grows the patch by an edit of the overlay's catalog. An edit of a field that is in conflict
 * settles it. `unsettled` adds differences that the edit could not make, as new conflicts.
 */
export function* amend(
  current: Overlay,
  edited: Catalog,
  options: ApplyOptions,
  unsettled: readonly Difference[] = NONE,
): Sliced<Overlay> {
  const next = yield* grow(current, edited, options, unsettled);
  if (next === current) return current;
  // As after a live write, a category that is a new object is one that has changed.
  const categories = yield* keepUnchanged(
    next.catalog.categories.edit(),
    current.catalog.categories,
  );
  return { ...next, catalog: Object.freeze({ ...next.catalog, categories }) };
}

function* grow(
  current: Overlay,
  edited: Catalog,
  options: ApplyOptions,
  unsettled: readonly Difference[],
): Sliced<Overlay> {
  const { live, conflicts } = current;
  const edits = yield* diffCatalogs(current.catalog, edited);
  if (edits.size === 0 && unsettled.length === 0) return current;
  const isReplaced = ({ id, field }: Difference) =>
    edits
      .get(id)
      ?.some(
        (edit) =>
          !edit.isOrder &&
          (startsWith(field, edit.field) || (field.length > 0 && startsWith(edit.field, field))),
      );
  const heldBack = conflicts.flatMap((each) => each.heldBack).filter((each) => !isReplaced(each));
  if (conflicts.length + unsettled.length > 0)
    return yield* overlay(live, yield* rebased(live, edited, [...heldBack, ...unsettled]), options);

  const touched = idsBetween(current.catalog, edited);
  const patch = new Map(current.hasSpread ? yield* diffCatalogs(live, edited) : current.patch);
  yield* inSlices(touched, (id) => {
    const differences = diffSubject(live, edited, id);
    if (differences.length > 0) patch.set(id, differences);
    else patch.delete(id);
  });
  const isLocal = hasSameCountries(live, edited) && hasSameCountries(live, current.catalog);
  const catalog = isLocal ? yield* resettle(live, edited, touched, patch, options) : undefined;
  if (catalog) return { live, patch, catalog, conflicts, hasSpread: false };
  return yield* overlay(live, patch, options);
}

/** Settles some conflicts, in favour of the patch or of the live catalog. */
export function* settle(
  { live, catalog, conflicts }: Overlay,
  settled: ReadonlySet<Conflict>,
  keepsPatch: boolean,
  options: ApplyOptions,
): Sliced<Overlay> {
  const differences = conflicts.flatMap((conflict) => {
    if (!settled.has(conflict)) return conflict.heldBack;
    return keepsPatch ? (conflict.override?.() ?? conflict.heldBack) : NONE;
  });
  return yield* overlay(live, yield* rebased(live, catalog, differences), options);
}

/** The ids whose differences are not the same in two patches. */
export function idsAmended(before: Patch, after: Patch): number[] {
  const isAmended = (id: number) =>
    before.get(id) !== after.get(id) && !isDeepStrictEqual(before.get(id), after.get(id));
  return [...new Set([...before.keys(), ...after.keys()])].filter(isAmended);
}

function* rebased(live: Catalog, wanted: Catalog, more: readonly Difference[]): Sliced<Patch> {
  return toPatch([...differencesOf(yield* diffCatalogs(live, wanted)), ...more]);
}

function hasSameCountries(a: Catalog, b: Catalog): boolean {
  return b.shops.every(({ countries }, index) => countries === a.shops[index]?.countries);
}

/**
 * What applying the whole patch would give, at the cost of one edit. The edit settled its slugs and
 * former places against the overlay, so a path that only the draft had would become a former one.
 * This settles them again, against the live catalog. Undefined where a slug is taken there.
 */
function* resettle(
  live: Catalog,
  edited: Catalog,
  touched: number[],
  patch: Patch,
  options: ApplyOptions,
): Sliced<Catalog | undefined> {
  const working = new WorkingCopy(live, options, edited);
  const { tick } = working;
  // Twins get their suffixes in sibling order, so the patch's other siblings take part.
  const lists = new Set(touched.flatMap((id) => [id, edited.categories.get(id)?.parentId ?? ROOT]));
  const siblings = [...lists]
    .flatMap((id) => edited.childIds.get(id) ?? NONE)
    .filter((id) => patch.has(id));
  yield* inSlices(new Set([...touched, ...siblings]), (id) => {
    const category = edited.categories.get(id);
    if (!category) return;
    const derived = derivedOf(live.categories.get(id), tick);
    const formerPlaces = patch.get(id)?.[0]?.formerPlaces ?? derived.formerPlaces;
    working.put(fromOutline(toOutline(category, tick), { ...derived, formerPlaces }, tick));
  });
  if ((yield* settlePaths(working)).length > 0) return undefined;
  yield* reanchorFormerPlaces(working, false);
  const categories = working.categories.done();
  yield* inSlices(categories.idsChangedSince(edited.categories), (id) =>
    deepFreeze(categories.get(id)),
  );
  return Object.freeze({ ...edited, categories, counters: { ...edited.counters, tick: tick + 1 } });
}
