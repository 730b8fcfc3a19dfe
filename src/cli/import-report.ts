import { isDeepStrictEqual } from 'node:util';
import { editionsOfTree } from '../catalog/edition.js';
import type { Catalog, Category, Settings, ShopCountry } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { allCategories, findShop, pathIn } from '../catalog/tree.js';
import type { Transition } from '../changes/effect.js';
import { count } from './output.js';

type Verb = 'create' | 'change' | 'move' | 'delete';
type Lines = Record<Verb, (() => string)[]>;

/** What follows from the other fields. */
const DERIVED = ['parentId', 'derivedSlugs', 'suffixedSlugs', 'placedAt', 'formerPlaces'];
const PAST = { create: 'created', change: 'changed', move: 'moved', delete: 'deleted' };

/** What an import does: the totals, after a line for each category and product if `inDetail`. */
export function* report(transition: Transition, inDetail: boolean): Generator<string> {
  const kinds = {
    Categories: categoryLines(transition),
    Products: productLines(transition),
  };
  const { before, after } = transition;
  for (const name of Object.keys(SETTING_LINES) as (keyof Settings)[]) {
    if (!isDeepStrictEqual(before[name], after[name])) yield* SETTING_LINES[name](before, after);
  }
  for (const lines of inDetail ? Object.values(kinds) : []) {
    for (const [verb, each] of Object.entries(lines)) {
      for (const line of each) yield `${verb.padEnd(6)} ${line()}`;
    }
  }
  for (const [kind, lines] of Object.entries(kinds)) {
    const totals = (Object.keys(PAST) as Verb[])
      .filter((verb) => lines[verb].length > 0)
      .map((verb) => count(lines[verb].length, PAST[verb], PAST[verb]));
    if (totals.length > 0) yield `${kind}: ${totals.join(', ')}.`;
  }
}

function categoryLines({ before, after }: Transition): Lines {
  const reordered = new Set(reorderedIds({ before, after }));
  const lines: Lines = { create: [], change: [], move: [], delete: [] };
  for (const now of allCategories(after)) {
    const old = before.categories.get(now.id);
    if (!old) {
      lines.create.push(() => `category ${now.id} ${pathOf(after, now)}`);
      continue;
    }
    if (old === now && !reordered.has(now.id)) continue;
    const subject = () => {
      const paths = new Set([pathOf(before, old), pathOf(after, now)]);
      return `category ${now.id} ${[...paths].join(' → ')}`;
    };
    const fields = changedFields(old, now).filter((field) => !DERIVED.includes(field));
    if (fields.length > 0) lines.change.push(() => `${subject()}: ${detail(fields, old, now)}`);
    if (old.parentId !== now.parentId) lines.move.push(subject);
    else if (reordered.has(now.id)) lines.move.push(() => `${subject()} among its siblings`);
  }
  for (const old of allCategories(before)) {
    if (!after.categories.get(old.id))
      lines.delete.push(() => `category ${old.id} ${pathOf(before, old)}`);
  }
  return lines;
}

/** Siblings whose order changed. A shift caused by an added or removed sibling does not count. */
function* reorderedIds({ before, after }: Transition): Generator<number> {
  for (const parentId of after.childIds.idsChangedSince(before.childIds)) {
    const staying = (one: Catalog, other: Catalog) =>
      (one.childIds.get(parentId) ?? []).filter(
        (id) => other.categories.get(id)?.parentId === parentId,
      );
    const earlier = staying(before, after);
    yield* staying(after, before).filter((id, index) => id !== earlier[index]);
  }
}

/** As `name, isActive in DE`. */
function detail(fields: readonly string[], old: Category, now: Category): string {
  const inCountries = Object.entries(now.countries).flatMap(([code, config]) =>
    changedFields(old.countries[code] ?? {}, config).map((field) => `${field} in ${code}`),
  );
  return [...fields.filter((field) => field !== 'countries'), ...inCountries].join(', ');
}

function productLines({ before, after }: Transition): Lines {
  const lines: Lines = { create: [], change: [], move: [], delete: [] };
  for (const id of [...after.products.idsChangedSince(before.products)].sort((a, b) => a - b)) {
    const [old, now] = [before.products.get(id), after.products.get(id)];
    lines[old ? (now ? 'change' : 'delete') : 'create'].push(() => {
      const key = (now ?? old)?.referenceKey;
      const fields = old && now ? `: ${changedFields(old, now).join(', ')}` : '';
      return `product ${id}${key ? ` ${quote(key)}` : ''}${fields}`;
    });
  }
  return lines;
}

/** What to say of a setting that differs. An import deletes none. */
const SETTING_LINES: Record<keyof Settings, (before: Settings, after: Settings) => string[]> = {
  shops: (before, after) =>
    newOrChanged(before.shops, after.shops).map((shop) => {
      const verb = findShop(before.shops, shop.key) ? 'Changed' : 'New';
      return `${verb} shop ${quote(shop.key)}: ${shop.countries.map(describeCountry).join(', ')}.`;
    }),
  propertyKeys(before, after) {
    const keys = newOrChanged(before.propertyKeys, after.propertyKeys).map(({ key }) => key);
    return listing('Property keys declared', keys);
  },
  customDataConfigs: () => ['New custom data config.'],
  attributes(before, after) {
    const names = newOrChanged(before.attributes, after.attributes).map(({ name }) => name);
    return listing('Attributes labelled', names);
  },
};

function newOrChanged<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  return after.filter((item) => !before.some((old) => isDeepStrictEqual(old, item)));
}

function listing(heading: string, names: readonly string[]): string[] {
  return names.length > 0 ? [`${heading}: ${names.map(quote).join(', ')}.`] : [];
}

function describeCountry({ countryCode, supportedLanguageCodes, currencyCode }: ShopCountry) {
  return `${countryCode} (${[...supportedLanguageCodes, currencyCode ?? []].flat().join(', ')})`;
}

function changedFields(old: object, now: object): string[] {
  return Object.keys({ ...now, ...old }).filter(
    (field) => !isDeepStrictEqual(Reflect.get(old, field), Reflect.get(now, field)),
  );
}

function pathOf(catalog: Catalog, category: Category): string {
  const shop = findShop(catalog.shops, category.shopKey);
  const [edition] = shop ? editionsOfTree(shop, category.categoryTreeId) : [];
  return edition ? pathIn(catalog, category, edition) : '';
}
