import { byText } from '../../../../catalog/category-texts.js';

// The headers of each field, best first. Case, accents, spaces and punctuation do not count. A cell
// that does not suit such a column is an error, so a name that can mean something else belongs in
// likely-names.ts.

const NAME = ['name', 'label', 'title', 'bezeichnung', 'titel', 'nom'];
const KEY = ['referenceKey', 'key', 'reference'];

export const CATEGORY_HEADERS = {
  ...byText((field) => [field]),
  id: ['id', 'category id', 'entity_id', 'term_id', 'kategorie id'],
  referenceKey: [...KEY, 'category key'],
  /** Akeneo and commercetools. It serves as the id, or as the key beside an id. */
  code: ['code', 'externalId', 'category code'],
  parent: [
    ...['parent', 'parent id', 'parent category', 'parent category id', 'parent name'],
    ...['oberkategorie', 'übergeordnete kategorie', 'elternkategorie'],
  ],
  parentKey: ['parent key', 'parent code', 'parent reference key', 'parent externalId'],
  path: ['path', 'category path', 'full path', 'breadcrumb', 'pfad', 'kategoriepfad'],
  parentPath: ['parent path'],
  /** The ids from the root down, as in `1/2/42`. */
  idPath: [],
  /** A code that continues its parent's, as `1.2` does `1`. */
  outlineCode: [],
  /** A list of the children's ids or names. */
  children: [],
  /** The level of each row of an outline. */
  depth: [],
  url: [],
  /** A name beside a parent, the top level beside a subcategory, else a path. */
  category: ['category', 'main category', 'kategorie', 'hauptkategorie'],
  subcategory: ['subcategory', 'unterkategorie'],
  subsubcategory: ['sub-subcategory', 'unter-unterkategorie'],
  name: [...NAME, 'category name', 'kategoriename'],
  slug: ['slug', 'url_key', 'handle'],
  description: ['description', 'beschreibung'],
  seoTitle: ['seo title', 'meta title'],
  seoDescription: ['seo description', 'meta description'],
  image: ['image', 'image url', 'bild'],
  imageAlt: ['image alt', 'image alt text'],
  imageWidth: ['image width'],
  imageHeight: ['image height'],
  filters: ['filters', 'supported filter groups'],
  position: ['position', 'orderHint', 'sort order', 'order', 'sort', 'reihenfolge', 'sortierung'],
  isActive: ['is_active', 'active', 'enabled', 'aktiv'],
  isVisible: ['is_visible', 'visible', 'include_in_menu', 'sichtbar'],
  isInactive: [],
  isHidden: ['is_hidden', 'hidden'],
  isExcludedFromSearch: ['is_excluded_from_search', 'excluded_from_search'],
  country: ['country', 'country code'],
  nameInCountry: ['name_in_country'],
  liveFrom: ['live_from'],
  liveUntil: ['live_until'],
  liveFromInCountry: ['live_from_in_country'],
  liveUntilInCountry: ['live_until_in_country'],
} as const;

export const PRODUCT_HEADERS = {
  id: ['id', 'product id', 'entity_id'],
  sku: ['sku', ...KEY, 'code', 'article number', 'artikelnummer'],
  name: [...NAME, 'product name', 'product', 'produktname', 'artikelname'],
  parent: ['parent', 'parent sku', 'parent id', 'übergeordnetes produkt'],
  /** What the rows of one product's variants have in common. */
  group: [],
  variantId: [],
  slug: [],
  url: [],
  image: [],
  imageAlt: [],
  variantImage: [],
  /** Ids or keys, for which no category is created. */
  categoryIds: [],
  categories: ['categories', 'category paths', 'kategorien'],
  category: ['category', 'category path', 'kategorie'],
  price: ['price', 'regular price', 'preis', 'regulärer preis'],
  priceInCents: [],
  /** commercetools' `EUR 1250;DE-EUR 1100`. */
  priceList: [],
  discountAmount: [],
  discountPercent: [],
  /** Says whether the discount is an amount or a percentage, where one column holds both. */
  discountMode: [],
  /** What a variant costs more than its product. */
  surcharge: [],
  /** Where it says no, the sale price is not in force. */
  isOnSale: [],
  salePeriod: [],
  salePrice: ['sale price', 'special_price', 'angebotspreis'],
  oldPrice: ['old price', 'compare at price', 'streichpreis'],
  saleFrom: ['sale from', 'special_price_from_date', 'date sale price starts'],
  saleUntil: ['sale until', 'special_price_to_date', 'date sale price ends'],
  currency: ['currency', 'currency code', 'währung'],
  inStock: ['in stock', 'is_in_stock', 'vorrätig'],
  isSoldOut: [],
  quantity: [],
  /** Where one of these three says so, a quantity of 0 is still for sale. */
  stockTracker: [],
  isStockTracked: [],
  allowsBackorder: [],
  isUnavailable: [],
  isAvailable: [
    ...['is_available', 'available', 'published', 'product_online', 'active', 'enabled'],
    ...['veröffentlicht', 'aktiv'],
  ],
  visibility: ['visibility', 'visibility in catalog', 'visible', 'sichtbarkeit im katalog'],
  isNew: ['is_new', 'new', 'neu'],
  firstLiveAt: ['first_live_at', 'release date', 'new_from_date', 'created_at'],
  storeView: ['store_view_code'],
  variations: ['configurable_variations'],
  attributePairs: ['additional_attributes'],
  /** As `brand:Acme|color:red`. */
  features: [],
} as const;

/** Fields with a column for each of many keys; the first group is the key. */
export const CATEGORY_SERIES = {
  level: /^(?:(?:category[ _-]*)?(?:level|lvl|tier)|l|category|cat|ebene|kategorie)[ _-]*(\d+)$/i,
  property: /^propert(?:y|ies)[.:](.+)$/is,
} as const;

export const PRODUCT_SERIES = {
  level: CATEGORY_SERIES.level,
  optionName:
    /^(?:variant |product)?op(?:tion|ción)[ _]*(?=\d+[ _]*(?:name|nombre)$|name[ _]*\d+$)\D*(\d+)/i,
  optionValue:
    /^(?:variant |product)?op(?:tion|ción)[ _]*(?=\d+[ _]*(?:value|valor)$|(?:value|description)[ _]*\d+$)\D*(\d+)/i,
  attributeName:
    /^(?=(?:attribute?|variation)\s*\d+\s*name$|(?:nom|nazwa|имя|назва)\D*(?:att?r[iy]but|атрибут)\D*\d+$)\D*(\d+)/i,
  attributeValues:
    /^(?=(?:attribute?|variation)\s*\d+\s*(?:value|wert)(?:\(?[se]\)?)?$|(?:val[eo]u?r|warto|значен)\D*(?:att?r[iy]but|атрибут)\D*\d+$)\D*(\d+)/i,
  attribute: /^(?:attributes?[.:]|(?=(?:colou?r|size|brand|material|gender)$))(.+)$/is,
} as const;

export type CategoryField = keyof typeof CATEGORY_HEADERS | keyof typeof CATEGORY_SERIES;
export type ProductField = keyof typeof PRODUCT_HEADERS | keyof typeof PRODUCT_SERIES;
