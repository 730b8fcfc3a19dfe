import { isDeepStrictEqual } from 'node:util';
import type { IdMap, IdMapEditor } from '../catalog/collections/id-map.js';
import { inSlices, type Sliced } from '../catalog/collections/sliced.js';
import { DEFAULT_LIMITS } from '../catalog/limits.js';
import type { Catalog } from '../catalog/model.js';
import { settingsOf } from '../catalog/settings.js';
import { finish, type Outcome } from './finish.js';
import { bypassDeleted, hasMoved, type LostPlaces, mergePlaces, placesUntilNow } from './places.js';
import { WorkingCopy } from './working-copy.js';

/** Notes the categories that one version deleted. Call it for each version undone. */
export function noteDeleted(lost: LostPlaces, before: Catalog, after: Catalog): void {
  for (const id of after.categories.idsChangedSince(before.categories)) {
    const category = before.categories.get(id);
    if (!category || after.categories.get(id)) continue;
    lost.set(id, mergePlaces(lost.get(id) ?? [], placesUntilNow(before, category)));
  }
}

/**
 * The next catalog, equal to `target` but for what must not go back: the id counters, and the
 * places that categories have had since, which stay former places.
 */
export function* restore(current: Catalog, target: Catalog, lost: LostPlaces): Sliced<Outcome> {
  const working = new WorkingCopy(current, { limits: DEFAULT_LIMITS });
  const { shops } = target;
  working.settings = settingsOf(target);
  yield* inSlices(target.products.idsChangedSince(current.products), (id) => {
    const product = target.products.get(id);
    if (product) working.products.set(id, product);
    else working.products.delete(id);
  });
  yield* copyDifferences(working.childIds, current.childIds, target.childIds);
  yield* copyDifferences(working.categories, current.categories, target.categories);

  const placesOf = (id: number) => {
    const category = current.categories.get(id);
    return mergePlaces(category ? placesUntilNow(current, category) : [], lost.get(id) ?? []);
  };
  const mayDifferAnywhere = !isDeepStrictEqual(shops, current.shops);
  yield* inSlices(target.categories.values(), (category) => {
    const { id } = category;
    const now = current.categories.get(id);
    const isUntouched = now === category && !mayDifferAnywhere;
    const hasStayed = now && (isUntouched || !hasMoved(current, now, shops, category));
    const placedAt = hasStayed ? now.placedAt : working.tick;
    const since = hasStayed ? mergePlaces(now.formerPlaces, lost.get(id) ?? []) : placesOf(id);
    let formerPlaces = bypassDeleted(since, working, placesOf);
    if (!isUntouched) {
      // Later versions may have forgotten some: those of a locale that they dropped, for one.
      const atTarget = placesUntilNow(target, category);
      const last = atTarget.at(-1);
      const live = last && { ...last, from: placedAt, until: Infinity };
      formerPlaces = mergePlaces(formerPlaces, atTarget, live);
    }
    if (formerPlaces !== category.formerPlaces || placedAt !== category.placedAt) {
      working.categories.set(id, { ...category, formerPlaces, placedAt });
    }
  });
  for (const parentId of target.childIds.idsChangedSince(current.childIds)) {
    for (const id of outOfOrder(current.childIds.get(parentId), target.childIds.get(parentId))) {
      working.repositioned.add(id);
    }
  }
  return yield* finish(working);
}

function copyDifferences<T>(editor: IdMapEditor<T>, current: IdMap<T>, target: IdMap<T>) {
  return inSlices(target.idsChangedSince(current), (id) => {
    const value = target.get(id);
    if (value === undefined) editor.delete(id);
    else if (!isDeepStrictEqual(value, current.get(id))) editor.set(id, value);
  });
}

/** Of the ids in both lists, those whose rank differs. */
function outOfOrder(a: readonly number[] = [], b: readonly number[] = []): number[] {
  const [inA, inB] = [new Set(a), new Set(b)];
  const shared = a.filter((id) => inB.has(id));
  return b.filter((id) => inA.has(id)).filter((id, rank) => shared[rank] !== id);
}
