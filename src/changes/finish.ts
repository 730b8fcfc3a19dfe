import { isDeepStrictEqual } from 'node:util';
import { deepFreeze } from '../catalog/collections/freeze.js';
import type { IdMap, IdMapEditor } from '../catalog/collections/id-map.js';
import { inSlices, type Sliced } from '../catalog/collections/sliced.js';
import type { Catalog, Settings } from '../catalog/model.js';
import { bySetting } from '../catalog/settings.js';
import type { WorkingCopy } from './working-copy.js';

export interface Outcome {
  /** The very catalog that the write started from, when it changed nothing. */
  readonly catalog: Catalog;
  /** The categories created, changed, moved, reordered or deleted. */
  readonly changedIds: readonly number[];
}

/** Freezes the working copy. What equals its earlier self becomes that object again, so identity means change. */
export function* finish(working: WorkingCopy): Sliced<Outcome> {
  const { before } = working;
  const categories = yield* keepUnchanged(working.categories, before.categories);
  for (const id of [...working.childIds.done().idsChangedSince(before.childIds)]) {
    if (working.childIds.get(id)?.length === 0) working.childIds.delete(id);
  }
  const childIds = yield* keepUnchanged(working.childIds, before.childIds);
  const products = working.products.done();
  const shops = working.settings.shops.map((shop, index) => same(before.shops[index], shop));
  const next: Settings = { ...working.settings, shops };
  const settings = bySetting((name) => same<Settings[typeof name]>(before[name], next[name]));

  const changedIds = new Set(categories.idsChangedSince(before.categories));
  const { tick } = working;
  const counters = same(before.counters, {
    ...working.counters,
    tick: changedIds.size > 0 ? tick + 1 : tick,
  });
  for (const id of working.repositioned) {
    const parentId = categories.get(id)?.parentId;
    if (parentId !== undefined && childIds.get(parentId) !== before.childIds.get(parentId))
      changedIds.add(id);
  }
  const catalog: Catalog = { ...settings, counters, categories, childIds, products };
  const isChanged = (Object.keys(catalog) as (keyof Catalog)[]).some(
    (part) => catalog[part] !== before[part],
  );
  return { catalog: isChanged ? Object.freeze(catalog) : before, changedIds: [...changedIds] };
}

function same<T>(earlier: T | undefined, next: T): T {
  return earlier !== undefined && isDeepStrictEqual(earlier, next) ? earlier : deepFreeze(next);
}

/** The editor's content, with the earlier object for each value that equals it. */
export function* keepUnchanged<T>(editor: IdMapEditor<T>, earlier: IdMap<T>): Sliced<IdMap<T>> {
  const result = earlier.edit();
  yield* inSlices(editor.done().idsChangedSince(earlier), (id) => {
    const value = editor.get(id);
    if (value === undefined) result.delete(id);
    else if (!isDeepStrictEqual(value, earlier.get(id))) result.set(id, deepFreeze(value));
  });
  return result.done();
}
