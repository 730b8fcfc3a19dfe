import { present } from '../../../../catalog/collections/freeze.js';
import { noteGrowth } from '../../../../catalog/collections/heap.js';
import { currencyDigitsOf } from '../../../../catalog/currency.js';
import type { Image, Locale, ProductAttribute } from '../../../../catalog/model.js';
import {
  compactProduct,
  MOST_VARIANTS,
  type ProductRow,
  type VariantRow,
} from '../../../../catalog/product-shape.js';
import { localizedName } from '../../../../catalog/shapes/values.js';
import type { ReadOptions } from '../../reading.js';
import { dayReader } from '../cells/dates.js';
import { readFlag } from '../cells/flags.js';
import { firstLink, isImage, isLink } from '../cells/links.js';
import { checkTexts, idReader, readText, tableLocale } from '../cells/plain-cells.js';
import type { ProductField } from '../columns/column-names.js';
import type { Column } from '../columns/header.js';
import { counted } from '../grids/grid.js';
import { byCell, type Table, type TableContent, type TableRow } from '../table.js';
import { AttributeReader, uniteAttributes } from './product-attributes.js';
import { categoriesReader } from './product-categories.js';
import { allOf, availabilityReader, dayColumns, pricesReader } from './product-offers.js';
import { skipOtherRows } from './product-rows.js';
import { groupRows, type VariantSource } from './product-variants.js';

type ProductTable = Table<ProductField>;

export function readProductTable(table: ProductTable, options: ReadOptions): TableContent {
  const byHeading = skipOtherRows(table, options);
  const cells = cellReaders(table, options);
  const { rows } = table;
  const { leads, others, areRuns } = groupRows(table, rows, { ...cells, name: cells.nameText });
  const builder = new ProductBuilder(table, cells, rows, areRuns);
  const sources: TableRow[] = [];
  const products: ProductRow[] = [];
  for (const lead of leads) {
    const product = builder.build(lead, others.get(lead) ?? []);
    if (!product) continue;
    noteGrowth();
    sources.push(lead);
    const categoryPaths = byHeading.get(lead);
    products.push(categoryPaths ? { ...product, categoryPaths } : product);
  }
  builder.remark();

  const { locale, categories, prices, columns } = cells;
  // Prices in yen would be a hundred times too low in a country that has no currency.
  const isTelling = currencyDigitsOf({ currencyCode: prices.currency }) !== 2 || table.platform;
  const currency = isTelling ? prices.currency : undefined;
  const areCategoryIds = categories.areIds || undefined;
  return {
    data: present({ products, locale, currency, areCategoryIds, foldsVariants: true }),
    sources,
    columns,
  };
}

/** A reader for each thing that a row can say. */
function cellReaders(table: ProductTable, options: ReadOptions) {
  const [id, sku, group] = [table.column('id'), table.column('sku'), table.column('group')];
  const [names, slugs] = [table.columns('name'), table.columns('slug')];
  const plain = names.find(({ key }) => key === undefined);
  const locale = tableLocale(table, names, plain, options.locale);
  const categories = categoriesReader(table);
  const [isNew, liveAt] = [table.column('isNew'), table.column('firstLiveAt')];
  const urls = table.columns('url');
  const readDay = dayReader(table, dayColumns(table), options.dateOrder);
  const firstText = (columns: Column[]) => (row: TableRow) =>
    columns.map((column) => table.text(row, column)).find(Boolean);
  return {
    locale,
    columns: { id: [id], referenceKey: [sku], name: names, categoryPaths: [categories.column] },
    id: idReader(table, id),
    sku: idReader(table, sku),
    group: idReader(table, group),
    variantId: idReader(table, table.column('variantId')),
    /** The group is the product's id, its slug, or a key of its own. */
    groupIs: group && [id, ...slugs].find((column) => column?.index === group.index)?.field,
    nameText: firstText(names),
    slugText: firstText(slugs),
    name(row: TableRow) {
      checkTexts(table, row, names, localizedName);
      return textIn(table, row, names, locale);
    },
    slug: (row: TableRow) => textIn(table, row, slugs, locale),
    url(row: TableRow) {
      const links = urls.filter((column) => isLink(table.text(row, column) ?? ''));
      return textIn(table, row, links, locale);
    },
    image: imageReader(table, table.column('image'), table.columns('imageAlt'), locale),
    variantImage: imageReader(table, table.column('variantImage')),
    isNew: byCell(table, isNew, (row) => readFlag(table, row, isNew)),
    firstLiveAt: byCell(table, liveAt, (row) => readDay(row, liveAt)),
    categories,
    attributes: new AttributeReader(table),
    prices: pricesReader(table, options),
    availability: availabilityReader(table, options),
  };
}

interface ListTrie {
  list?: readonly object[];
  next?: Map<object, ListTrie>;
}

const MOST_SHARED_LISTS = 100_000;

class ProductBuilder {
  /** Some platforms let variants share a SKU, which then identifies none of them. */
  readonly #sharedSkus = new Set<string>();
  readonly #timesNamed = new Map<string, number>();
  readonly #lists: ListTrie = {};
  #listCount = 0;
  #variantCount = 0;

  constructor(
    private readonly table: ProductTable,
    private readonly cells: ReturnType<typeof cellReaders>,
    rows: readonly TableRow[],
    private readonly areRuns: boolean,
  ) {
    const seen = new Set<string>();
    for (const sku of areRuns ? rows.map(cells.sku) : []) {
      if (sku !== undefined) (seen.has(sku) ? this.#sharedSkus : seen).add(sku);
    }
  }

  build(lead: TableRow, others: readonly VariantSource[]): ProductRow | undefined {
    const { cells } = this;
    const { sources, isOwnRow } = this.#variantsOf(lead, others);
    const identity = this.#identify(lead, sources.length > 0);
    if (!identity) return undefined;
    if (sources.length > MOST_VARIANTS) {
      this.table.refuse(
        lead,
        undefined,
        `A product can have ${counted(MOST_VARIANTS, 'variant')} at most.`,
      );
      return undefined;
    }
    const own = cells.availability.read(lead);
    const attributes = isOwnRow ? cells.attributes.of(lead) : this.#sharedAttributes(lead, sources);
    const image = cells.image(lead) ?? cells.variantImage(lead);
    const key = identity.referenceKey ?? identity.id ?? '';
    const variants = new Map<string, VariantRow>();
    for (const source of sources) {
      const variant = this.#variant(source, lead, key, isOwnRow ? [] : attributes, image);
      const isTaken = variants.has(variant.referenceKey);
      const referenceKey = variant.referenceKey + (isTaken ? `/${variants.size + 1}` : '');
      variants.set(referenceKey, { ...variant, referenceKey });
    }
    this.#variantCount += variants.size;

    const rows = [lead, ...sources.flatMap(({ row }) => row ?? [])];
    const isInStock =
      variants.size > 0 && (own.isCounted === true || !isOwnRow) ? undefined : own.isInStock;
    // Where every row says whether it is published, each speaks for its variant alone.
    const isPublished = isOwnRow
      ? own.isPublished
      : anyOf(rows.map((row) => cells.availability.read(row).isPublished));
    const isAvailable = allOf([isPublished, own.isListed, isInStock]);
    const product = compactProduct({
      name: cells.name(lead),
      slug: cells.slug(lead),
      url: cells.url(lead),
      image,
      attributes: uniteAttributes(
        variants.size > 0 ? attributes : [...attributes, ...cells.attributes.optionsOf(lead)],
      ),
      prices: isOwnRow ? cells.prices.read(lead) : undefined,
      isAvailable:
        isAvailable ?? ([...variants.values()].some((each) => each.isAvailable) || undefined),
      isNew: cells.isNew(lead),
      firstLiveAt: cells.firstLiveAt(lead),
      variants: variants.size > 0 ? [...variants.values()] : undefined,
    });
    const categoryPaths = rows.map(cells.categories.read).find(Boolean);
    const lists = {
      attributes: this.#share(product.attributes),
      prices: this.#share(product.prices),
    };
    return present({ ...identity, ...product, ...lists, categoryPaths });
  }

  /** Equal lists of shared parts become one, so that a feed does not hold a million of them. */
  #share<Item extends object>(list: readonly Item[] | undefined): readonly Item[] | undefined {
    if (!list) return list;
    let node = this.#lists;
    for (const item of list) {
      if (this.#listCount > MOST_SHARED_LISTS && !node.next?.has(item)) return list;
      node.next ??= new Map();
      const next = node.next.get(item) ?? {};
      node.next.set(item, next);
      node = next;
    }
    if (!node.list) this.#listCount++;
    node.list ??= list;
    return node.list as readonly Item[];
  }

  remark(): void {
    const { table, cells } = this;
    cells.attributes.noteCaseTwins();
    cells.availability.remark();
    if (this.#variantCount > 0) table.note(`Read ${counted(this.#variantCount, 'variant')}.`);
    if (this.#timesNamed.size === 0) return;
    table.note(
      'Products with no id or SKU are known by their names, so a rename makes a new one; --map sku=COLUMN names a key.',
    );
  }

  /** `isOwnRow` says that the first row is the product's, and not its first variant's. */
  #variantsOf(lead: TableRow, others: readonly VariantSource[]) {
    const { cells } = this;
    if (!this.areRuns) return { sources: others, isOwnRow: true };
    if (this.table.platform?.hasProductRows) return { sources: others, isOwnRow: true };
    const hasOptions = (row: TableRow) => cells.attributes.optionsOf(row, lead).length > 0;
    // A row can also be there for one more image.
    const further = others.filter(
      ({ row = lead }) =>
        hasOptions(row) ||
        (cells.sku(row) ?? cells.id(row) ?? cells.prices.read(row)) !== undefined,
    );
    const group =
      (cells.groupIs ?? this.table.platform?.continuesRows) ? undefined : cells.group(lead);
    const isNamedVariant = group !== undefined && group !== (cells.sku(lead) ?? cells.id(lead));
    if (further.length === 0 && !hasOptions(lead) && !isNamedVariant)
      return { sources: [], isOwnRow: true };
    const isOwnRow =
      !hasOptions(lead) && further.length > 0 && further.every(({ row = lead }) => hasOptions(row));
    return { sources: isOwnRow ? further : [{ row: lead }, ...further], isOwnRow };
  }

  #identify(
    row: TableRow,
    hasVariants: boolean,
  ): { id?: string; referenceKey?: string } | undefined {
    const { cells, table } = this;
    const [id, sku] = [cells.id(row), this.#sku(row)];
    if (this.areRuns && hasVariants) {
      if (cells.groupIs === 'id') return { id };
      const referenceKey = cells.group(row) ?? cells.slugText(row) ?? sku;
      if (referenceKey !== undefined) return { referenceKey };
    }
    if ((id ?? sku) !== undefined) return present({ id, referenceKey: sku });
    const referenceKey = cells.group(row) ?? cells.slugText(row);
    if (referenceKey !== undefined) return { referenceKey };

    const name = cells.nameText(row);
    const hasKeys = table.has('id', 'sku');
    if (
      !hasKeys &&
      !table.has('price', 'salePrice', 'priceInCents', 'quantity', 'inStock') &&
      !table.grid.holds &&
      !/produ|item|arti/i.test(table.header.first('name')?.header ?? '')
    ) {
      const [named, category] = [table.header.first('name'), cells.categories.column];
      const asProducts = named
        ? table.mapFlag('sku', named) + ' ' + table.mapFlag('name', named)
        : '--map sku=COLUMN';
      const asCategories = category
        ? ` If the rows are categories, give ${table.mapFlag('parentPath', category)}.`
        : '';
      table.refuse(
        undefined,
        undefined,
        `A product table needs a column "id" or "sku", such as ${asProducts}.${asCategories}`,
      );
    } else if (name === undefined || (hasKeys && !hasVariants && !cells.prices.read(row))) {
      table.refuse(row, table.header.first('id', 'sku', 'name'), 'A product needs an id or a SKU.');
    } else {
      const times = (this.#timesNamed.get(name) ?? 0) + 1;
      this.#timesNamed.set(name, times);
      return { referenceKey: times > 1 ? `${name} (${times})` : name };
    }
    return undefined;
  }

  #sku(row: TableRow): string | undefined {
    const sku = this.cells.sku(row);
    return sku !== undefined && this.#sharedSkus.has(sku) ? undefined : sku;
  }

  /** Those of the first row that every other repeats, or, having no name, leaves to it. */
  #sharedAttributes(
    lead: TableRow,
    sources: readonly VariantSource[],
  ): readonly ProductAttribute[] {
    const { attributes, nameText } = this.cells;
    const rows = sources.map(({ row = lead }) => ({
      own: attributes.of(row),
      isFull: nameText(row) !== undefined,
    }));
    return (uniteAttributes(attributes.of(lead)) ?? []).filter(({ name, values }) =>
      rows.every(({ own, isFull }) => {
        const given = own.filter((each) => each.name === name).flatMap((each) => each.values);
        return given.length > 0 ? [...new Set(given)].join('\0') === values.join('\0') : !isFull;
      }),
    );
  }

  #variant(
    { row, sku, attributes: listed = [] }: VariantSource,
    lead: TableRow,
    productKey: string,
    shared: readonly ProductAttribute[],
    productImage: Image | undefined,
  ): VariantRow {
    const { cells } = this;
    const own =
      row === undefined
        ? []
        : cells.attributes.of(row).filter(({ name }) => !shared.some((each) => each.name === name));
    const options =
      row === undefined ? listed : [...listed, ...cells.attributes.optionsOf(row, lead)];
    const attributes = uniteAttributes([...own, ...options]);
    const values = (options.length > 0 ? options : own).flatMap((each) => each.values);
    const byValues = [productKey, ...values].join('/');
    if (row === undefined) return present({ referenceKey: sku ?? byValues, attributes });

    const id = cells.groupIs === 'id' ? undefined : cells.id(row);
    const { isPublished, isInStock } = cells.availability.read(row);
    // Shopify lists a product's further images down its rows, whichever variant stands there.
    const image = this.table.platform?.products?.variantImage
      ? cells.variantImage(row)
      : cells.image(row);
    return present({
      referenceKey: this.#sku(row) ?? cells.variantId(row) ?? id ?? byValues,
      image: image?.url === productImage?.url ? undefined : image,
      attributes,
      prices: cells.prices.read(row, lead),
      isAvailable: allOf([isPublished, isInStock]),
    });
  }
}

function anyOf(flags: readonly (boolean | undefined)[]): boolean | undefined {
  return flags.includes(true) ? true : flags.find((flag) => flag !== undefined);
}

function textIn(table: Table, row: TableRow, columns: readonly Column[], locale?: Locale) {
  const text = readText(table, row, columns, { locale });
  if (typeof text !== 'object') return text;
  const texts = present(text);
  return Object.keys(texts).length > 0 ? texts : undefined;
}

/** A cell that is no link is passed over, since a picture is not worth a refusal. */
function imageReader(
  table: Table,
  column: Column | undefined,
  alts: readonly Column[] = [],
  locale?: Locale,
) {
  return (row: TableRow): Image | undefined => {
    const text = table.list(row, column)?.[0] ?? table.grid.text(row, column?.index ?? -1);
    if (!text || !isImage(text)) return undefined;
    const [url, alt] = [firstLink(text), textIn(table, row, alts, locale)];
    return alt ? { url, alt } : { url };
  };
}
