import type { ReadOptions } from '../../reading.js';
import { CATEGORY_TABLE, categoryHeader } from '../categories/category-columns.js';
import { isNull } from '../cells/cell-text.js';
import { isDate } from '../cells/dates.js';
import {
  areFlags,
  areStatuses,
  flagOf,
  looksLikeAvailability,
  saysSoldOut,
  statusOf,
  stockOf,
  visibilityOf,
} from '../cells/flags.js';
import { isImage, isLink } from '../cells/links.js';
import { isPath } from '../cells/name-paths.js';
import { isNumber } from '../cells/numbers.js';
import { hasCurrencySign, isPrice } from '../cells/prices.js';
import {
  CATEGORY_HEADERS,
  PRODUCT_HEADERS,
  PRODUCT_SERIES,
  type ProductField,
} from '../columns/column-names.js';
import {
  areDistinct,
  Header,
  isGuess,
  isMapped,
  isMeant,
  most,
  type Column,
  type Suits,
} from '../columns/header.js';
import {
  GROUPING_NAMES,
  LIKELY_ATTRIBUTE_NAMES,
  LIKELY_PRODUCT_NAMES,
  PRICE_WORDS,
  PRODUCT_FILLERS,
} from '../columns/likely-names.js';
import { namesIn, Vocabulary, wordsOf } from '../columns/vocabulary.js';
import type { Grid } from '../grids/grid.js';
import type { Doubt, TableKind } from '../table.js';
import { readProductTable } from './product-table.js';

type Columns = Header<ProductField>;

const vocabulary = new Vocabulary<ProductField>({
  headers: PRODUCT_HEADERS,
  series: PRODUCT_SERIES,
  likely: LIKELY_PRODUCT_NAMES,
  fillers: PRODUCT_FILLERS,
});

const PRICE_FIELDS: ProductField[] = ['price', 'priceInCents', 'priceList', 'salePrice'];
const STOCK_FIELDS: ProductField[] = ['inStock', 'isSoldOut', 'quantity'];
const CATEGORY_FIELDS: ProductField[] = ['categories', 'category', 'categoryIds', 'level'];
/** Fields of which every column is read. */
const REPEATABLE: ProductField[] = ['isAvailable', 'isUnavailable', 'features'];
const PRICE_NAMES = namesIn(PRICE_WORDS);
const ABOUT_PRICE = new RegExp(
  `price|preis|prijs|precio|(?:^| )(?:cost|${PRICE_NAMES.join('|')})(?: |$)`,
);
const OTHER_PRICES =
  /cost|ship|deliver|fee|purchas|buy|wholesale|supplier|vendor|dealer|trade|total|einkauf|achat|compra|custo|zakup|закуп|\b(?:min|max|avg|tax|show|alis|beli)/;
const ONLY_OF_PRODUCTS = /\b(?:sku|ean|gtin|upc|isbn|asin|barcode|barkod|mpn)\b/;
const ONE_CATEGORY = /^(?:[ck]ategor(?:y|i[ae]?)|категор[иі]я)(?: name)?$/;
const GROUPINGS = new Set(namesIn(GROUPING_NAMES));
/** What shop systems write under "Type". */
const KIND_OF_RECORD =
  /^(?:simple|variable|variation|variant|configurable|grouped|bundle|virtual|downloadable|physical|digital|standard|primary|consu|consumable|service|goods|(?:storable )?product|.)$/i;

const ofGiven = (test: (text: string) => boolean, share?: number) => (texts: string[]) =>
  most(
    texts.filter((text) => !isNull(text)),
    test,
    share,
  );

const arePricesIfAny = (texts: string[]) =>
  most(
    texts.filter((text) => /\d/.test(text)),
    isPrice,
    1,
  );

const SUITS: Suits<ProductField> = {
  name: (texts) => most(texts, (text) => /\p{L}/u.test(text), 0.5),
  slug: (texts) => most(texts, (text) => !/[\s/]/.test(text)),
  url: ofGiven(isLink),
  image: ofGiven(isImage, 0.5),
  variantImage: ofGiven(isImage, 0.5),
  // Google's numbers name no category of the shop's.
  category: (texts) => most(texts, (text) => /\p{L}/u.test(text) && !isLink(text)),
  price: ofGiven(isPrice),
  priceInCents: ofGiven(isNumber),
  salePrice: arePricesIfAny,
  oldPrice: arePricesIfAny,
  currency: (texts) => texts.every((text) => /^(?:[a-z]{3}|.?\p{Sc})$/iu.test(text)),
  inStock: areFlags(stockOf),
  isSoldOut: areFlags(flagOf),
  quantity: ofGiven(isNumber, 1),
  isStockTracked: areFlags(flagOf),
  isAvailable: areStatuses(
    (text) => statusOf(text) ?? (isNumber(text) && text !== '-1' ? undefined : stockOf(text)),
  ),
  isUnavailable: areFlags(flagOf),
  visibility: areFlags(visibilityOf),
  isOnSale: areFlags(flagOf),
  isNew: areFlags(flagOf),
  firstLiveAt: ofGiven((text) => isDate(text) && /^\d{4}/.test(text), 1),
};

const DOUBTS: Doubt<ProductField>[] = [
  {
    what: 'the prices',
    field: 'price',
    settledBy: PRICE_FIELDS,
    looksSo: (words, texts) =>
      most(texts, hasCurrencySign, 0.5) ||
      ((ABOUT_PRICE.test(words) || /^(?:amount|rate)$/.test(words)) &&
        !/\b(?:id|list id|shipping|show)\b/.test(words) &&
        texts.some((text) => /[1-9]/.test(text))),
  },
  {
    what: 'which products are for sale',
    field: 'inStock',
    settledBy: [...STOCK_FIELDS, 'isAvailable', 'isUnavailable', 'visibility'],
    looksSo: looksLikeAvailability,
  },
  {
    what: 'which products are sold out',
    field: 'inStock',
    settledBy: STOCK_FIELDS,
    looksSo: (_, texts) => [...new Set(texts)].some(saysSoldOut),
  },
  {
    what: "the products' categories",
    field: 'categories',
    settledBy: CATEGORY_FIELDS,
    looksSo: (words, texts) =>
      most(texts, isPath, 0.5) ||
      (/[ck]ategor|категор/.test(words) &&
        !/\b(?:tax|shipping|age|google|fb|url|link|image|uom)\b/.test(words)),
  },
  {
    what: 'the product of which a row is a variant',
    field: 'parent',
    settledBy: ['parent', 'group', 'variations'],
    looksSo: (words, texts) =>
      /^(?:\w+ )?parent(?: \w+)?$/.test(words) &&
      !/categor|\bis\b/.test(words) &&
      !areFlags(flagOf)(texts),
  },
];

export const PRODUCT_TABLE: TableKind<ProductField> = {
  name: 'products',
  vocabulary,
  understand(grid, options) {
    const header = new Header(grid, vocabulary, options, ({ products }) => products);
    if (!header.has('id', 'sku', 'name', 'group') || grid.holds === 'categories') return undefined;
    findStock(header);
    header.keepSuitable(SUITS, ['name', 'id', 'sku', 'price', 'category', 'categories']);
    const sku = header.unknown().find((column) => wordsOf(column.header).at(-1) === 'sku');
    if (sku && !header.has('sku') && most(header.sample(sku), (text) => !/[;:|]/.test(text)))
      header.assign(sku, 'sku');
    findPrice(header);
    findAttributes(header);
    if (!holdsProducts(header, grid, options)) return undefined;
    findCategories(header);
    findVariants(header);
    settleIds(header);
    for (const column of header.all(...REPEATABLE)) {
      const isUsual = column.rank >= 0 && !isGuess(column);
      if (column.field && !isUsual && !header.all(column.field).some(isMapped)) {
        header.assign(column, column.field, column.header, column.rank);
      }
    }
    return header;
  },
  read: readProductTable,
  doubts: DOUBTS,
};

/** Goes by what only products have. A category can have a count, a colour or a "product group" too. */
function holdsProducts(header: Columns, grid: Grid, options: ReadOptions): boolean {
  if (grid.holds === 'products' || header.platform?.products) return true;
  if (!header.has('id', 'sku', 'name')) return false;
  // Variants are known as such before they are nested, so these rows are children.
  if (grid.nestedIn.size > 0) return false;
  const own = header.columns.filter((column) => {
    const [mappedAs] =
      [...(options.map ?? [])].find((pair) => isMeant(column.header, ...pair)) ?? [];
    if (column.field && mappedAs && Object.hasOwn(CATEGORY_HEADERS, column.field)) return false;
    const asCategory = CATEGORY_TABLE.vocabulary.ofHeader(mappedAs ?? column.header);
    return !asCategory?.field || isGuess(asCategory);
  });
  const has = (fields: ProductField[], test: (column: Column) => boolean = () => true) =>
    own.some((column) => column.field && fields.includes(column.field) && test(column));
  const wordsIn = (column: Column) => wordsOf(column.header).join(' ');
  const isPriced = (column: Column) =>
    ABOUT_PRICE.test(wordsIn(column)) &&
    !/\b(?:min|max|avg|range|filter)/.test(wordsIn(column)) &&
    header.sample(column).some(isPrice);

  const knownCount = header.columns.filter(({ field }) => field).length;
  const isUsual = (column: Column) => !isGuess(column);
  if (knownCount > 1 && has(['id', 'sku', 'name', 'inStock', 'categories'], isUsual)) return true;
  if (has([...PRICE_FIELDS, 'optionValue']) || header.unknown().some(isPriced)) return true;
  const categories = categoryHeader(grid, options);
  if (categories.has('parent', 'parentKey', 'idPath', 'children')) return false;
  const namesProducts = (column: Column) =>
    /\b(?:item|arti[ck]|produ)/.test(wordsIn(column)) &&
    !/categor|group|type/.test(wordsIn(column));
  if (has(['name', 'sku'], namesProducts) && knownCount > 1) return true;
  // In any language, a header for the name that no category table has speaks of products.
  const isOwnWord = (column: Column) =>
    isGuess(column) && !CATEGORY_TABLE.vocabulary.ofHeader(column.header);
  if (has(['name'], isOwnWord) && knownCount > 1) return true;
  if (
    has(
      [...STOCK_FIELDS],
      (column) => !/^(?:quantity|qty)$/.test(wordsIn(column)) || header.has('sku'),
    )
  )
    return true;
  if (has(['attribute'], ({ key }) => key?.toLowerCase() === 'brand') && header.has('name'))
    return true;
  if (own.some((column) => ONLY_OF_PRODUCTS.test(wordsIn(column)))) return true;
  // A name beside one category.
  const name = header.first('name');
  return (
    !categories.has('level') &&
    name !== undefined &&
    name.key === undefined &&
    header.all('category').some((column) => ONE_CATEGORY.test(wordsIn(column)) || isMapped(column))
  );
}

/** Under "Stock" some write "sold out" or "Unlimited", and under "Available" a count. */
function findStock(header: Columns): void {
  const count = header.all('inStock').find((column) => {
    const texts = header.sample(column);
    return isGuess(column) && most(texts, isNumber, 1) && !areFlags(stockOf)(texts);
  });
  if (count) {
    header.assign(count, 'quantity', undefined, count.rank);
    // Beside a count under "In stock", "Available for sale" says what is published.
    for (const flag of header.all('inStock').filter(isGuess))
      header.assign(flag, 'isAvailable', undefined, flag.rank);
  }
  for (const column of header.all('isAvailable')) {
    const texts = header.sample(column);
    const isCount = texts.every(isNumber) && texts.some((text) => Number(text) > 1);
    if (isCount && !isMapped(column) && /^available$/i.test(column.header))
      header.assign(column, 'quantity');
  }
  for (const column of header.has('inStock') ? [] : header.all('quantity').filter(isGuess)) {
    const texts = header.sample(column);
    if (!SUITS.quantity?.(texts) && areFlags(stockOf)(texts))
      header.assign(column, 'inStock', undefined, column.rank);
  }
}

function findPrice(header: Columns): void {
  const isFilled = (column: Column) => header.sample(column).some((text) => /[1-9]/.test(text));
  // Beside a column with prices, one of zeros is not in use.
  for (const column of header.all('price').some(isFilled) ? header.all('price') : []) {
    if (!isFilled(column) && !isMapped(column)) header.clear(column);
  }
  const [best, second] = header.all('price');
  const isRegular = second && second.key === best?.key && /regular/i.test(second.header);
  if (isRegular && !header.has('oldPrice')) header.assign(second, 'oldPrice');
  if (header.has('price', 'priceInCents', 'priceList')) return;
  const likely = header.unknown().filter((column) => {
    const [words, texts] = [wordsOf(column.header), header.sample(column)];
    if (OTHER_PRICES.test(words.join(' '))) return false;
    return most(texts, PRICE_NAMES.includes(words.at(-1) ?? '') ? isPrice : hasCurrencySign);
  });
  const [only] = likely.length === 1 && !header.has('salePrice') ? likely : [];
  // A list price is the old one only beside another.
  const hasOther = header
    .unknown()
    .some((column) => ABOUT_PRICE.test(wordsOf(column.header).join(' ').replace('cost', '')));
  const price = only ?? (hasOther ? undefined : header.all('oldPrice').find(isGuess));
  if (price) header.assign(price, 'price');
}

function findAttributes(header: Columns): void {
  const known = new Set(header.all('attribute').map(({ key }) => key?.toLowerCase()));
  const lists = Object.entries({ ...LIKELY_ATTRIBUTE_NAMES, ...header.platform?.attributes });
  for (const column of header.unknown()) {
    const words = wordsOf(column.header)
      .join('')
      .replace(/^(?:product|item|variant)/, '');
    const [name] = lists.find(([, names]) => namesIn(names).includes(words)) ?? [];
    const areIds = name === 'brand' && header.sample(column).every(isNumber);
    if (name === undefined || known.has(name) || areIds || column.header.includes('metafields'))
      continue;
    known.add(name);
    header.assign(column, 'attribute', name);
  }
}

function findCategories(header: Columns): void {
  const given = header.all(...CATEGORY_FIELDS);
  if (given.some(isMapped)) {
    for (const column of given) if (!isMapped(column)) header.clear(column);
    return;
  }
  if (given.some(({ rank }) => rank < 0)) return;
  const above = header
    .unknown()
    .filter(({ header }) => /^parent.?category(?:.?name)?$/i.test(header));
  const levels = [...above.slice(0, 1), ...header.levels()];
  const samples = levels.map((column) => new Set(header.sample(column)));
  const [first = new Set<string>(), second = first] = samples;
  const hasPaths = samples.some((texts) => [...texts].some(isPath));
  if (levels.length > 1) {
    // "Category 1" and "Category 2" can also be two categories that a product is in.
    const areAlike =
      hasPaths || (second.size > 1 && most([...second], (text) => first.has(text), 0.5));
    for (const column of given) if (!levels.includes(column)) header.clear(column);
    levels.forEach((column, level) => {
      header.assign(
        column,
        areAlike ? 'category' : 'level',
        areAlike ? column.header : String(level + 1),
      );
    });
    return;
  }
  if (header.has('categories', 'category')) return;
  const paths = header.unknown().find((column) => most(header.sample(column), isPath, 0.5));
  const category = paths ?? levels[0] ?? header.first('level') ?? findGrouping(header);
  if (category) header.assign(category, 'category');
}

/**
 * With no field for categories, a "type" that sorts the products into a few groups is that. Not in
 * a sheet: a shop's nightly table with such a column must not begin to add roots to its menu.
 */
function findGrouping(header: Columns): Column<ProductField> | undefined {
  const [name, ...otherNames] = header.all('name');
  if (!name || header.has('categoryIds') || header.grid.source === 'sheet') return undefined;
  return [...header.unknown(), ...otherNames].find((column) => {
    if (!GROUPINGS.has(wordsOf(column.header).join('')) || isMapped(column)) return false;
    const texts = header.sample(column);
    const groups = [...new Set(texts)];
    const isName = (text: string) => /\p{L}/u.test(text) && !KIND_OF_RECORD.test(text);
    const productCount = new Set(header.sample(name)).size;
    return groups.length > 1 && groups.length < productCount * 0.7 && groups.every(isName);
  });
}

/** Rows that share an id or a slug, and differ in their SKU or attributes, are one product's variants. */
function findVariants(header: Columns): void {
  const { grid } = header;
  const rows = grid.origins.slice(0, 2000).map((_, row) => row);
  const parent = header.first('parent');
  if (parent && !isMapped(parent)) {
    const keys = header.all('id', 'sku');
    const known = new Set(
      keys.flatMap(({ index }) => grid.origins.map((_, row) => grid.text(row, index))),
    );
    const texts = header.sample(parent).filter((text) => text !== '0');
    // The products have no rows of their own.
    const isGroup =
      !areDistinct(texts) && !texts.some((text) => known.has(text.replace(/^id:/, '')));
    if (isGroup && /sku|id|code|key/i.test(parent.header)) header.assign(parent, 'group');
  }
  if (header.has('group', 'parent', 'variations') || header.platform?.continuesRows) return;
  if (grid.nestedIn.size > 0) return;
  const sku = header.first('sku');
  const marks = sku ? [sku] : header.all('attribute', 'optionValue');
  for (const key of header.all('id', 'slug')) {
    const filled = rows.filter((row) => grid.text(row, key.index));
    const distinctBy = (columns: Column[]) =>
      new Set(filled.map((row) => columns.map(({ index }) => grid.text(row, index)).join('\0')))
        .size;
    const hasOwnIds = key.field === 'slug' && header.has('id');
    if (hasOwnIds || distinctBy([key]) === distinctBy([key, ...marks])) continue;
    header.columns.push({ ...key, field: 'group', key: undefined });
    return;
  }
}

/**
 * A guess must tell the rows apart. Nor may it change what identifies the products of a table that
 * has been imported without it.
 */
function settleIds(header: Columns): void {
  const group = header.first('group');
  const usual = header.all('id', 'sku').filter((column) => !isGuess(column));
  for (const column of header.all('id', 'sku').filter(isGuess)) {
    if (column.index === group?.index) continue;
    const isKeyBesideId =
      column.field === 'sku' &&
      usual.every((each) => header.sample(each).every((text) => /^[1-9]\d{0,8}$/.test(text)));
    const changesIdentity = usual.length > 0 && header.grid.source === 'sheet' && !isKeyBesideId;
    const texts = header.sample(column);
    // A product can stand twice, as under two categories.
    const isShared = new Set(texts).size < texts.length / 2 && !goesWithName(header, column);
    if (changesIdentity || isShared) header.clear(column);
  }
}

/** Whether the rows that share a value nearly all share their name too. */
function goesWithName(header: Columns, column: Column): boolean {
  const { grid } = header;
  const name = header.first('name');
  if (!name) return false;
  const pairs = grid.origins
    .slice(0, 2000)
    .map((_, row) => [grid.text(row, column.index), grid.text(row, name.index)]);
  const valueCount = new Set(pairs.map(([value]) => value)).size;
  return new Set(pairs.map((pair) => pair.join('\0'))).size <= valueCount * 1.1;
}
