import type { Json, JsonObject } from '../../catalog/model.js';

/** How to make one JSON value of another, exactly: the order of an object's keys counts. */
export type Delta =
  | { readonly value: Json }
  /** The members that differ, and all keys in their order if those do. */
  | { readonly members: Readonly<Record<string, Delta>>; readonly keys?: readonly string[] }
  | { readonly items: readonly Items[] };

/** The source's items from one index up to another, or the one at an index with a change. */
type Items = [start: number, end: number] | [index: number, change: Delta];

const isList = (value?: Json): value is readonly Json[] => Array.isArray(value);
const isObject = (value?: Json): value is JsonObject =>
  typeof value === 'object' && value !== null && !isList(value);
const keysOf = (object: JsonObject) =>
  Object.keys(object).filter((key) => object[key] !== undefined);

/** A key such as `constructor` or `__proto__` is data like any other. */
function own<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Undefined when the two are equal. */
export function deltaBetween(source: Json | undefined, target: Json): Delta | undefined {
  if (source === target) return undefined;
  if (isList(source) && isList(target)) return listDelta(source, target);
  if (isObject(source) && isObject(target)) return objectDelta(source, target);
  return { value: target };
}

function objectDelta(source: JsonObject, target: JsonObject): Delta | undefined {
  const [sourceKeys, keys] = [keysOf(source), keysOf(target)];
  const changed: [string, Delta][] = [];
  for (const key of keys) {
    const delta = deltaBetween(own(source, key), target[key] ?? null);
    if (delta) changed.push([key, delta]);
  }
  const hasSameKeys =
    keys.length === sourceKeys.length && keys.every((key, index) => key === sourceKeys[index]);
  if (hasSameKeys && changed.length === 0) return undefined;
  const members = Object.fromEntries(changed);
  return hasSameKeys ? { members } : { members, keys };
}

/**
 * Each item is expected right after the source of the one before it. One that is not there is
 * sought in the whole list, so a move among thousands of siblings takes three runs.
 */
function listDelta(source: readonly Json[], target: readonly Json[]): Delta | undefined {
  const items: Items[] = [];
  let indexByJson: Map<string, number> | undefined;
  let next = 0;
  let isSame = source.length === target.length;
  for (const item of target) {
    const change = deltaBetween(source[next], item);
    let index: number | undefined = next;
    if (change) {
      isSame = false;
      indexByJson ??= new Map(source.map((each, at) => [JSON.stringify(each), at]));
      index = indexByJson.get(JSON.stringify(item));
      if (index === undefined) items.push([next, change]);
    }
    next = (index ?? next) + 1;
    if (index === undefined) continue;
    const last = items.at(-1);
    if (last?.[1] === index) last[1] = next;
    else items.push([index, next]);
  }
  return isSame ? undefined : { items };
}

/** The result shares with `source` what did not change. */
export function applyDelta(source: Json | undefined, delta: Delta | undefined): Json {
  if (!delta) return source ?? null;
  if ('value' in delta) return delta.value;
  if ('items' in delta) {
    const list = isList(source) ? source : [];
    return delta.items.flatMap(([index, end]) =>
      typeof end === 'number' ? list.slice(index, end) : [applyDelta(list[index], end)],
    );
  }
  const object = isObject(source) ? source : {};
  const keys = delta.keys ?? keysOf(object);
  return Object.fromEntries(
    keys.map((key) => [key, applyDelta(own(object, key), own(delta.members, key))]),
  );
}
