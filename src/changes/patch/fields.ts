import { isDeepStrictEqual } from 'node:util';
import { byText } from '../../catalog/category-texts.js';
import { EMPTY } from '../../catalog/collections/freeze.js';
import { NOT_CONFIGURED } from '../../catalog/edition.js';
import type { Category, CountryConfig, FormerPath, Settings } from '../../catalog/model.js';

/** The way to one value in a category or in the settings, as `['countries', 'DE', 'isActive']`. */
export type Field = readonly string[];

/**
 * How an object or a list splits into fields. Edits to different fields never conflict. A member
 * with no layout is one field, so a new field of the model needs no entry here.
 */
export interface Layout {
  /** For a list: the name of an item. */
  readonly keyOf?: (item: never) => string;
  readonly isOrdered?: boolean;
  /** For an object: where this member differs it is another thing, and so one field. */
  readonly identity?: string;
  /** The layout of all members, or of some by name. */
  readonly each?: Layout;
  readonly members?: Readonly<Record<string, Layout>>;
  /** What a value that is not there stands for. */
  readonly missing?: unknown;
}

type LayoutsOf<T> = { [Name in keyof T]?: Layout };

const listBy = (name: string, each?: Layout): Layout => ({
  keyOf: (item: Record<string, unknown>) => String(item[name]),
  isOrdered: true,
  each,
});
const BY_MEMBER: Layout = {};
/** The first locale is the last fallback. */
const BY_LOCALE: Layout = { isOrdered: true };

export const formerPathKey = ({ path, countryCode, locale }: Omit<FormerPath, 'until'>) =>
  [path, countryCode, locale].filter(Boolean).join(' ');

export const CATEGORY_LAYOUT: Layout = {
  members: {
    ...byText(() => BY_LOCALE),
    image: { identity: 'url', members: { alt: { ...BY_LOCALE, missing: EMPTY } } },
    customData: BY_MEMBER,
    productSets: listBy('productSetId', BY_MEMBER),
    formerPaths: { keyOf: formerPathKey, isOrdered: true },
    countries: {
      each: {
        members: {
          properties: listBy('key'),
          customData: BY_MEMBER,
        } satisfies LayoutsOf<CountryConfig>,
        missing: NOT_CONFIGURED,
      },
    },
  } satisfies LayoutsOf<Category>,
};

const LABELLED = { members: { label: BY_LOCALE } };

export const SETTINGS_LAYOUT: Layout = {
  members: {
    shops: listBy('key', { members: { countries: listBy('countryCode', BY_MEMBER) } }),
    propertyKeys: listBy('key'),
    customDataConfigs: BY_MEMBER,
    attributes: listBy('name', {
      members: { label: BY_LOCALE, values: listBy('value', LABELLED) },
    }),
  } satisfies LayoutsOf<Settings>,
};

/** Undefined stands for no value. Null is one, in custom data. */
export interface FieldDifference {
  readonly field: Field;
  readonly before?: unknown;
  readonly after?: unknown;
  /** `before` and `after` are not the value, but the keys of its members in their order. */
  readonly isOrder?: true;
}

function layoutOf({ each, members = {} }: Layout, key: string): Layout | undefined {
  return each ?? (Object.hasOwn(members, key) ? members[key] : undefined);
}

/** A map, since users choose keys, and one may be `__proto__`. */
function membersOf(value: unknown, { keyOf }: Layout): Map<string, unknown> {
  return new Map(
    keyOf ? (value as never[]).map((item) => [keyOf(item), item]) : Object.entries(value as object),
  );
}

const orMissing = (value: unknown, layout?: Layout) =>
  value === undefined ? layout?.missing : value;

export function* diffFields(
  earlier: unknown,
  later: unknown,
  layout: Layout | undefined,
  field: Field = [],
): Generator<FieldDifference> {
  const [before, after] = [orMissing(earlier, layout), orMissing(later, layout)];
  if (before === after) return;
  if (!layout || before === undefined || after === undefined) {
    if (!isDeepStrictEqual(before, after)) yield { field, before, after };
    return;
  }
  const [old, now] = [membersOf(before, layout), membersOf(after, layout)];
  if (layout.identity && old.get(layout.identity) !== now.get(layout.identity)) {
    yield { field, before, after };
    return;
  }
  const keys = [...new Set([...old.keys(), ...now.keys()])];
  for (const key of keys) {
    if (old.get(key) === now.get(key)) continue;
    yield* diffFields(old.get(key), now.get(key), layoutOf(layout, key), [...field, key]);
  }
  // Writing a new member puts it last, so only another order needs saying.
  const written = keys.filter((key) => now.has(key));
  if (layout.isOrdered && !isDeepStrictEqual(written, [...now.keys()]))
    yield { field, before: [...old.keys()], after: [...now.keys()], isOrder: true };
}

export function readField(whole: unknown, layout: Layout | undefined, field: Field): unknown {
  const value = orMissing(whole, layout);
  const [key, ...rest] = field;
  if (key === undefined) return value;
  if (value === undefined || !layout) return undefined;
  return readField(memberOf(value, layout, key), layoutOf(layout, key), rest);
}

function memberOf(value: unknown, layout: Layout, key: string): unknown {
  if (layout.keyOf) return membersOf(value, layout).get(key);
  const record = value as Record<string, unknown>;
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy in which `edit` has changed the members of the object or list at `field`, which exists. */
export function editMembers(
  whole: unknown,
  layout: Layout,
  [key, ...rest]: Field,
  edit: (members: Map<string, unknown>) => void,
): unknown {
  const members = membersOf(orMissing(whole, layout), layout);
  if (key === undefined) edit(members);
  else members.set(key, editMembers(members.get(key), layoutOf(layout, key) ?? {}, rest, edit));
  return layout.keyOf ? [...members.values()] : Object.fromEntries(members);
}

export function startsWith(field: Field, start: Field): boolean {
  return start.every((key, index) => field[index] === key);
}
