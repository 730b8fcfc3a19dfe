import { CATEGORY_FIELDS } from '../../../../catalog/category-fields.js';
import { byText } from '../../../../catalog/category-texts.js';
import { present } from '../../../../catalog/collections/freeze.js';
import type { CategoryRow } from '../../../../catalog/document/rows.js';
import { liveTimeShape } from '../../../../catalog/live-times.js';
import type { Locale } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import { countryCode as countryCodeShape } from '../../../../catalog/shapes/values.js';
import type { TextPatch } from '../../../../catalog/text/merge-text.js';
import { isValidSlug } from '../../../../catalog/text/slug.js';
import { IGNORE, type ReadOptions } from '../../reading.js';
import { readFlag, statusOf, visibilityOf } from '../cells/flags.js';
import { numberReader } from '../cells/numbers.js';
import { checkTexts, idReader, readText, tableLocale } from '../cells/plain-cells.js';
import type { CategoryField } from '../columns/column-names.js';
import { isGuess, isMapped, isRemark, type Column } from '../columns/header.js';
import type { Table, TableContent, TableRow } from '../table.js';
import { pageReader } from './category-page.js';
import { readParents, type Identity } from './category-parents.js';
import { parentsByPath, readRowPaths, type RowPaths } from './category-paths.js';

export function readCategoryTable(table: Table<CategoryField>, options: ReadOptions): TableContent {
  const { parent, names, rowPaths } = treeColumns(table);
  const textColumns = byText((field) => (field === 'name' ? names : table.columns(field)));
  const locale = languageOfNames(table, names, rowPaths, options.locale);
  const { columns: idColumns, readIds } = idsOf(table);

  const readSlug = slugReader(table, textColumns.slug, locale);

  const own = table.rows.map((row, index): Identity => {
    const last = rowPaths?.endsIn === 'category' ? rowPaths.paths[index]?.at(-1) : undefined;
    const name = readText(table, row, names, { locale, plain: last });
    return { row, ...readIds(row), name, slug: readSlug(row), step: nameIn(name, locale) };
  });
  const { identities, parents } = rowPaths
    ? { identities: own, parents: parentsByPath(rowPaths, own) }
    : readParents(table, parent, own, options.limits.treeLevels);

  const readSettings = settingsReader(table);
  const readPage = pageReader(table, locale);
  const entries = identities.map<{ row: TableRow; category: CategoryRow }>(
    ({ row, id, referenceKey, name, slug, isListed }, index) => {
      const place = parents[index] !== undefined && { parent: parents[index] };
      if (isListed) return { row, category: { name, ...place } };
      if ((id ?? referenceKey ?? name) === undefined && (!rowPaths || rowPaths.paths[index])) {
        const column = names[0] ?? rowPaths?.column ?? idColumns.id[0];
        table.refuse(row, column, 'The row needs a name or an id.');
      }
      const texts = byText((field) => {
        checkTexts(table, row, textColumns[field], CATEGORY_FIELDS[field].shape);
        return readText(table, row, textColumns[field], { locale });
      });
      const category: CategoryRow = {
        ...present({ id, referenceKey, ...texts, name, slug }),
        ...place,
        ...readSettings(row),
        ...readPage(row),
      };
      return { row, category };
    },
  );
  sortByPosition(table, entries, options);

  const place = parent ?? rowPaths?.column;
  if (parents.every((each) => each === undefined)) remarkOnFlatTree(table, names[0], options);
  const categories = entries.map(({ category }) => category);
  const isGuessed = idColumns.id.some((column) => column && isGuess(column));
  const codes = new Set(categories.flatMap(({ countries }) => countries?.[0]?.countryCode ?? []));
  const countries = codes.size > 0 ? [...codes].map((countryCode) => ({ countryCode })) : undefined;
  return {
    data: present({ categories, locale, countries, areIdsNew: isGuessed || undefined }),
    sources: entries.map(({ row }) => row),
    columns: {
      ...idColumns,
      ...textColumns,
      parent: [place],
      parentId: [place],
      name: names.length > 0 || parent ? names : [place],
    },
  };
}

/** A parent column wins over paths, unless only they give the names. */
function treeColumns(table: Table<CategoryField>) {
  const named = table.columns('name');
  const isNamedByPaths =
    named.length === 0 && !table.has('category') && (table.has('path') || table.has('level'));
  const parent = isNamedByPaths
    ? undefined
    : (table.column('parent') ?? table.column('parentKey') ?? table.column('idPath'));
  const isLinked =
    parent ?? (table.grid.nestedIn.size > 0 || table.has('children', 'depth', 'outlineCode'));
  if (!isLinked) return { names: named, rowPaths: readRowPaths(table, named) };
  return { parent, names: named.length > 0 ? named : table.columns('category') };
}

function idsOf(table: Table<CategoryField>) {
  const code = table.column('code');
  const id = table.column('id') ?? code;
  const key = table.column('referenceKey') ?? (id === code ? undefined : code);
  if (code && code !== id && code !== key) {
    table.note(`Column ${JSON.stringify(code.header)} serves only to find parents.`);
  }
  const readId = idReader(table, id);
  const readKey = idReader(table, key);
  const readCode = idReader(table, code);
  return {
    columns: { id: [id], referenceKey: [key] },
    readIds: (row: TableRow) => ({
      id: readId(row),
      referenceKey: readKey(row),
      code: readCode(row),
    }),
  };
}

/** With no column of slugs, the last step of a category's URL is its slug. */
function slugReader(table: Table<CategoryField>, slugs: readonly Column[], locale?: Locale) {
  const url = slugs.length > 0 ? undefined : table.column('url');
  return (row: TableRow): TextPatch | undefined => {
    const last = table.text(row, url)?.split('/').findLast(Boolean);
    return last && isValidSlug(last) ? last : readText(table, row, slugs, { locale });
  };
}

/** Paths are in the language of the name column whose names they are made of. */
function languageOfNames(
  table: Table,
  names: readonly Column[],
  rowPaths: RowPaths | undefined,
  given: Locale | undefined,
): Locale | undefined {
  const plain = names.find(({ key }) => key === undefined);
  if (plain || !rowPaths || given) return tableLocale(table, names, plain, given);
  const steps = new Set(rowPaths.paths.map((path) => path?.at(-1)).filter(Boolean));
  const hits = (column: Column) =>
    table.rows.filter((row) => steps.has(table.text(row, column))).length;
  const [best] = names.toSorted((a, b) => hits(b) - hits(a));
  if (best && (rowPaths.endsIn === 'parent' || hits(best) >= steps.size)) return best.key;
  return tableLocale(table, names, rowPaths.column, given);
}

function nameIn(name: TextPatch | undefined, locale: Locale | undefined): string | undefined {
  if (typeof name !== 'object') return name;
  return name[locale ?? ''] ?? Object.values(name).find(Boolean) ?? undefined;
}

/** Rows with no position follow those with one. */
function sortByPosition(
  table: Table<CategoryField>,
  entries: { row: TableRow }[],
  options: ReadOptions,
) {
  const column = table.column('position');
  if (!column) return;
  const readNumber = numberReader(table, [column], options);
  const positions = new Map(
    entries.map(({ row }) => [row, Number(readNumber(row, column) ?? Number.MAX_VALUE)]),
  );
  entries.sort((a, b) => (positions.get(a.row) ?? 0) - (positions.get(b.row) ?? 0));
}

function remarkOnFlatTree(table: Table, name: Column | undefined, { fileName = '' }: ReadOptions) {
  const key = table.header.first('id', 'code', 'slug', 'name');
  const isNamedAfterProducts =
    /produ[cikt]|prodott|arti[ck]|goods|urunler|tovar|товар/i.test(fileName) &&
    !/cat|kat|group|type|class|line|famil|menu/i.test(fileName);
  if (isNamedAfterProducts && name && key && name.key === undefined && !isMapped(name)) {
    const asProducts = `${table.mapFlag('sku', key)}${key === name ? ` ${table.mapFlag('name', name)}` : ''}`;
    const message = `Only the file's name says that these may be products. Give ${asProducts} if they are, or ${table.mapFlag('name', name)} if they are categories.`;
    table.refuse(undefined, name, message);
  }
  // A table with no names, or one that was exported for translators, is about known categories.
  const isAboutKnown = !name || table.grid.headers.some(isRemark);
  if (isAboutKnown || table.columnsLeftOut().length === 0) return;
  const message =
    'No column gives a parent, a path or levels, so every new category is a root. --map parent=COLUMN or --map path=COLUMN names one.';
  table.warnings.push({ message });
}

/** Reads what can differ by country: flags, properties, and the country's own name. */
function settingsReader(table: Table<CategoryField>) {
  const active = table.column('isActive');
  const inactive = active ? undefined : table.column('isInactive');
  const visible = table.column('isVisible');
  const hidden = visible ? undefined : table.column('isHidden');
  const excluded = table.column('isExcludedFromSearch');
  const propertyColumns = table.columns('property');
  const country = table.column('country');
  const ownName = country && table.column('nameInCountry');
  const readTimes = liveTimesReader(table, 'liveFrom', 'liveUntil');
  const readOwnTimes = liveTimesReader(table, 'liveFromInCountry', 'liveUntilInCountry');

  return (row: TableRow): CategoryRow => {
    const isInactive = readFlag(table, row, inactive);
    const isHidden = readFlag(table, row, hidden);
    const properties = propertyColumns.flatMap((column) => {
      const value = table.text(row, column);
      return value === undefined ? [] : { key: column.key ?? '', value };
    });
    const settings = present({
      isActive: isInactive === undefined ? readFlag(table, row, active, statusOf) : !isInactive,
      isVisible: isHidden === undefined ? readFlag(table, row, visible, visibilityOf) : !isHidden,
      isExcludedFromSearch: readFlag(table, row, excluded),
      properties: properties.length > 0 ? properties : undefined,
    });
    const countryCode = table.text(row, country)?.toUpperCase();
    const name = table.text(row, ownName);
    const ownTimes = readOwnTimes(row);
    if (countryCode === undefined) {
      if (name) table.refuse(row, country, 'A name for one country needs that country.');
      if (Object.values(ownTimes).some(Boolean)) {
        table.refuse(row, country, 'A time for one country needs that country.');
      }
      return { ...settings, ...readTimes(row) };
    }
    if (!countryCodeShape.safeParse(countryCode).success) {
      const message = `Expected a country code such as "DE", but found ${quote(countryCode)}.`;
      table.refuse(row, country, message);
      return settings;
    }
    const config = { countryCode, ...settings, ...ownTimes, ...(name?.trim() && { name }) };
    return { countries: [config], ...readTimes(row) };
  };
}

function liveTimesReader(table: Table<CategoryField>, from: CategoryField, until: CategoryField) {
  const columns = { liveFrom: table.column(from), liveUntil: table.column(until) };
  return (row: TableRow) => {
    const times: { liveFrom?: string | null; liveUntil?: string | null } = {};
    for (const field of ['liveFrom', 'liveUntil'] as const) {
      const text = table.text(row, columns[field]);
      const time = text === '' ? null : liveTimeShape.safeParse(text).data;
      const column = columns[field];
      if (column && text && !time) {
        const message = `Expected a time with an offset, such as "2027-03-01T06:00:00+01:00", but found ${quote(text)}. ${table.mapFlag(IGNORE, column)} leaves the column out.`;
        table.refuse(row, column, message);
      }
      if (time !== undefined) times[field] = time;
    }
    return times;
  };
}
