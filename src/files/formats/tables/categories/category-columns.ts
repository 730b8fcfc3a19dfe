import { isValidSlug } from '../../../../catalog/text/slug.js';
import type { ReadOptions } from '../../reading.js';
import {
  areFlags,
  areStatuses,
  flagOf,
  looksLikeAvailability,
  statusOf,
  visibilityOf,
} from '../cells/flags.js';
import { isPath } from '../cells/name-paths.js';
import { isNumber } from '../cells/numbers.js';
import { hasCurrencySign } from '../cells/prices.js';
import { isImage } from '../cells/links.js';
import { CATEGORY_HEADERS, CATEGORY_SERIES, type CategoryField } from '../columns/column-names.js';
import {
  areDistinct,
  Header,
  isGuess,
  isMapped,
  most,
  type Column,
  type Suits,
} from '../columns/header.js';
import { CATEGORY_FILLERS, LIKELY_CATEGORY_NAMES } from '../columns/likely-names.js';
import { RANK, Vocabulary, wordsOf } from '../columns/vocabulary.js';
import { isList, type Grid } from '../grids/grid.js';
import type { Doubt, TableKind } from '../table.js';
import { NO_PARENT } from './category-parents.js';
import { readCategoryTable } from './category-table.js';
import { findTree, refersTo } from './tree-columns.js';

type Columns = Header<CategoryField>;

const vocabulary = new Vocabulary<CategoryField>({
  headers: CATEGORY_HEADERS,
  series: CATEGORY_SERIES,
  likely: LIKELY_CATEGORY_NAMES,
  fillers: CATEGORY_FILLERS,
});

const TREE_FIELDS: CategoryField[] = [
  'parent',
  'parentKey',
  'idPath',
  'path',
  'parentPath',
  'level',
  'children',
  'depth',
  'outlineCode',
];

const isText = (text: string) => /\p{L}/u.test(text);
const isFileOrSite = (text: string) => /^(?:https?:)?\/\/|\.\w{3,4}$/.test(text);

const SUITS: Suits<CategoryField> = {
  name: (texts) => texts.some(isText),
  path: (texts) => !texts.some(isFileOrSite),
  idPath: (texts) => most(texts, (text) => !/\s\p{L}/u.test(text)),
  // A column of that name can also count them, or say whether there are any.
  children: (texts) => !texts.some((text) => /^(?:0|true|false|yes|no)$/i.test(text)),
  slug: (texts) => texts.every(isValidSlug),
  image: (texts) => most(texts, isImage, 0.5),
  position: (texts) => texts.every(isNumber),
  isActive: areStatuses(statusOf),
  isVisible: areStatuses(visibilityOf),
  isInactive: areFlags(flagOf),
  isHidden: areFlags(flagOf),
  country: (texts) => texts.every((text) => /^[a-z]{2}$/i.test(text)),
};

const DOUBTS: Doubt<CategoryField>[] = [
  {
    what: "each row's parent",
    field: 'parent',
    settledBy: [...TREE_FIELDS, 'category'],
    looksSo: (words, texts) =>
      /parent|ancestor|belongs|\b(?:above|under|upper|super)\b|^(?:category|cat) id$/.test(words) &&
      !texts.every((text) => NO_PARENT.test(text) || /^true$/i.test(text)),
  },
  {
    what: "each row's children",
    field: 'children',
    settledBy: TREE_FIELDS,
    looksSo: (words, texts) =>
      /child|\bsubs?\b|sub(?:cat|menu|group)/.test(words) &&
      !/count|\b(?:has|is|num|title)\b/.test(words) &&
      !texts.every((text) => NO_PARENT.test(text)),
  },
  {
    what: 'the path or the name of the category above',
    field: 'parentPath',
    settledBy: [...TREE_FIELDS, 'category'],
    looksSo: (words, texts) =>
      most(texts, isPath, 0.5) ||
      (/^(?:\w+ )?(?:group|family|section|department|division|main|root)(?: name)?$/.test(words) &&
        most(texts, isText) &&
        !areDistinct(texts)),
  },
  {
    what: "each row's level in an outline",
    field: 'depth',
    settledBy: [...TREE_FIELDS, 'category'],
    looksSo: (words, texts) =>
      /^(?:\w+ )?(?:level|depth|lvl|ebene)$/.test(words) &&
      texts.every(isNumber) &&
      new Set(texts).size > 1,
  },
  {
    what: 'which categories are active',
    field: 'active',
    settledBy: ['isActive', 'isInactive', 'isVisible', 'isHidden'],
    looksSo: looksLikeAvailability,
  },
];

export const CATEGORY_TABLE: TableKind<CategoryField> = {
  name: 'categories',
  vocabulary,
  understand(grid, options) {
    const header = categoryHeader(grid, options);
    const hasIds = header.has('id', 'referenceKey', 'code');
    const knownCount = header.columns.filter(({ field }) => field).length;
    if (!header.has('name', 'path', 'category', 'level') && !(hasIds && knownCount > 1))
      return undefined;
    return header;
  },
  read: readCategoryTable,
  doubts: DOUBTS,
};

/** What the columns mean if the rows are categories. */
export function categoryHeader(grid: Grid, options: ReadOptions): Columns {
  const header = new Header(grid, vocabulary, options, ({ categories }) => categories);
  header.keepSuitable(SUITS, ['name', 'id', 'parent']);
  findLevels(header);
  if (!header.has('name', 'path', 'category', 'level')) {
    const name = header.first('subcategory');
    if (name) header.assign(name, 'name');
  }
  if (grid.size === 0) return header;
  if (header.all(...TREE_FIELDS).some(isMapped)) {
    for (const column of header.all(...TREE_FIELDS)) if (isGuess(column)) header.clear(column);
  } else if (grid.nestedIn.size === 0) findTree(header);
  settleIds(header);
  doubtPrices(header);
  doubtLowerLevel(header);
  return header;
}

/** A flat table whose names are only a guess may be one of products, in a language that is not known. */
function doubtPrices(header: Columns): void {
  if (header.has(...TREE_FIELDS) || header.grid.nestedIn.size > 0) return;
  if (!header.all('name', 'category').every(isGuess)) return;
  const isAmount = (text: string) => hasCurrencySign(text) || /^[1-9]\d*[.,]\d\d$/.test(text);
  const column = header.unknown().find((each) => most(header.sample(each), isAmount, 0.5));
  if (column) header.doubts.push({ column, what: 'the prices of products', field: 'price' });
}

/** Where most rows of levels differ only in the next column's short texts, that may be a level too. */
function doubtLowerLevel(header: Columns): void {
  const { grid } = header;
  const levels = header.all('level');
  if (levels.length === 0 || levels.some(isMapped) || header.has('name')) return;
  const next = Math.max(...levels.map(({ index }) => index)) + 1;
  const column = header.unknown().find(({ index }) => index === next);
  const isName = (text: string) => isText(text) && text.length < 60 && !isFileOrSite(text);
  if (!column || !most(header.sample(column), isName)) return;
  // An empty cell can stand for the one above, so only full rows tell.
  const paths = grid.origins
    .map((_, row) => levels.map(({ index }) => grid.text(row, index)))
    .filter((steps) => steps.every(Boolean));
  if (new Set(paths.map((steps) => steps.join('>'))).size * 2 > paths.length || paths.length === 0)
    return;
  header.doubts.push({ column, what: 'a further level', field: `level${levels.length + 1}` });
}

function findLevels(header: Columns): void {
  const named = header.all('category', 'subcategory', 'subsubcategory');
  const numbered = header.all('level');
  const isLinked = header.has('parent', 'parentKey') && header.has('name', 'category');
  if (numbered.some(isMapped)) fillLevels(header);
  if (numbered.some(isMapped) || isLinked || header.grid.nestedIn.size > 0) return;
  let levels = named.some(isMapped) && header.has('subcategory') ? [] : header.levels();
  if (
    levels.length < 2 &&
    numbered.length === 0 &&
    header.has('subcategory') &&
    !header.has('parent')
  ) {
    const fields = ['category', 'subcategory', 'subsubcategory'] as const;
    levels = fields.flatMap((field) => header.first(field) ?? []);
    // The level above a subcategory may go by any word, as "broad category" does.
    const top = header.unknown().find((column) => isGrouping(header, column));
    if (top && !header.has('category')) levels.unshift(top);
  } else if (levels.length < 2 || numbered.length > 1) return;
  // In records, the one name of a row can be a list of its children's.
  if (levels.some(({ index }) => isList(header.grid.cell(0, index)))) return;
  levels.forEach((column, level) => header.assign(column, 'level', String(level + 1), 0));
}

/** `--map level3=…` leaves the two levels above to the columns that are named so. */
function fillLevels(header: Columns): void {
  const lowest = Math.min(...header.all('level').map(({ key }) => Number(key)));
  const named = header.levels();
  if (named.length !== lowest - 1) return;
  named.forEach((column, level) => header.assign(column, 'level', String(level + 1), 0));
}

function isGrouping(header: Columns, column: Column): boolean {
  const texts = header.sample(column);
  return /[ck]at[eé]gor/i.test(column.header) && most(texts, isText) && !areDistinct(texts);
}

/** Ids that cannot be the rows' own, or that nothing needs, are left out. */
function settleIds(header: Columns): void {
  const { grid } = header;
  const parent = header.first('parent', 'parentKey', 'idPath', 'children');
  const isNamedAsUsual = header.all('name', 'path', 'category').some((each) => !isGuess(each));
  for (const id of header.all('id', 'code', 'referenceKey')) {
    if (isMapped(id)) continue;
    // Each level of a tree may count from 1, and a row of levels may carry the id of its top one.
    const isOfLevels = grid.nestedIn.size > 0 || header.has('level');
    if ((isOfLevels || isGuess(id)) && repeatsWithOtherNames(header, id, 0)) header.clear(id);
    else if (isGuess(id) && id.rank < RANK.values && grid.source === 'sheet' && isNamedAsUsual) {
      // "No" can be the row's number, which would rename categories when a row is added.
      const isNeeded =
        wordsOf(id.header).some((word) => /^(?:id|code|key)$/.test(word)) ||
        (parent && (parent.field !== 'parent' || refersTo(grid, parent, id)));
      if (!isNeeded) header.clear(id);
    }
  }
  const id = header.first('id') ?? header.first('code') ?? header.first('referenceKey');
  if (id && !isMapped(id) && repeatsWithOtherNames(header, id)) {
    const what = 'the ids, though many rows with different names share one';
    header.doubts.push({ column: id, what, field: 'id' });
  }
}

function repeatsWithOtherNames(header: Columns, id: Column, share = 0.2): boolean {
  const { grid } = header;
  const names = header.has('level')
    ? header.all('level')
    : header.all('name', 'category', 'path').slice(0, 1);
  const nameById = new Map<string, string>();
  let clashes = 0;
  for (const row of grid.origins.keys()) {
    const key = grid.text(row, id.index);
    const name = names.map(({ index }) => grid.text(row, index).toLowerCase()).join('>');
    if (!key || !name) continue;
    if ((nameById.get(key) ?? name) !== name) clashes++;
    else nameById.set(key, name);
  }
  return clashes > grid.size * share && (share === 0 || clashes > 2);
}
