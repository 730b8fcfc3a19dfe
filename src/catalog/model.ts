import type { TextField } from './category-texts.js';
import type { IdMap } from './collections/id-map.js';
import type { Terms } from './collections/terms.js';

// Stores keep these records as JSON. A change to one needs an upgrade in store/tables/records.ts.

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

/** In canonical form: `de_DE`, `de`, `zh_Hant_TW`. */
export type Locale = string;

/** The first entry is the last fallback, so key order matters. */
export type LocalizedText = Readonly<Record<Locale, string>>;

/** `DE/de_DE`: a country and one of its locales. See `Edition`. */
export type EditionKey = string;

export interface Catalog extends Settings {
  readonly counters: Counters;
  readonly categories: IdMap<Category>;
  /** Ordered and never empty. `ROOT` lists the roots of every shop and tree. */
  readonly childIds: IdMap<readonly number[]>;
  readonly products: Products;
}

export type CatalogWithoutProducts = Omit<Catalog, 'products'>;

/** The `parentId` of a root. */
export const ROOT = 0;
export const SHARED_TREE = 1;
/** Ids travel as GraphQL `Int`. */
export const MAX_ID = 2 ** 31 - 1;

export interface Settings {
  readonly shops: readonly Shop[];
  readonly propertyKeys: readonly PropertyKey[];
  readonly customDataConfigs: { readonly shopCategory?: CustomDataConfig };
  readonly attributes: readonly Attribute[];
}

/** The next free number of each kind. None ever goes down. */
export interface Counters {
  readonly category: number;
  readonly productSet: number;
  readonly shop: number;
  readonly shopCountry: number;
  readonly propertyKey: number;
  /** The catalog's own clock, which orders the places that categories have had. */
  readonly tick: number;
}

export interface Shop {
  readonly id: number;
  readonly key: string;
  readonly name: string;
  readonly newProductDays: number;
  readonly priceGroupKey?: string;
  readonly countries: readonly ShopCountry[];
}

export interface ShopCountry {
  readonly id: number;
  readonly countryCode: string;
  readonly defaultLanguageCode: Locale;
  /** Includes the default language. */
  readonly supportedLanguageCodes: readonly Locale[];
  readonly categoryTreeId: number;
  readonly currencyCode?: string;
  /** Set by hand. Read it through `currencyDigitsOf`. */
  readonly currencyDigits?: number;
  readonly url?: string;
  readonly smartSortingKey?: string;
}

export interface PropertyKey {
  readonly id: number;
  readonly key: string;
  readonly isInheritable: boolean;
}

export interface Property {
  readonly key: string;
  readonly value: string;
}

/** How shoppers see an attribute of products. Filters and sets use only its name and values. */
export interface Attribute {
  readonly name: string;
  readonly label: LocalizedText;
  /** In the order in which they are shown, ahead of those that are not declared. */
  readonly values: readonly AttributeValue[];
}

export interface AttributeValue {
  readonly value: string;
  readonly label: LocalizedText;
  /** As `#1b2a4a`. */
  readonly color?: string;
}

export interface CustomDataConfig {
  readonly properties: readonly CustomDataField[];
}

export interface CustomDataField {
  readonly name: string;
  readonly type: 'string' | 'number' | 'integer' | 'boolean' | 'json';
  readonly defaultValue?: Json;
  /** Kept for SCAYLE's clients; it has no effect. */
  readonly inherit?: boolean;
  readonly rules?: { readonly required?: boolean };
}

/** Instants in UTC. The first is included, and the second is not. */
export interface LiveTimes {
  readonly liveFrom?: string;
  readonly liveUntil?: string;
}

/** What editors write for all countries. Its `slug` holds only the slugs given by hand. */
export interface CategoryContent extends LiveTimes, Readonly<Record<TextField, LocalizedText>> {
  readonly referenceKey?: string;
  readonly image?: Image;
  readonly customData: JsonObject;
  readonly supportedFilterGroups: readonly string[];
  readonly pinnedProductIds: readonly number[];
  readonly productSets: readonly ProductSet[];
}

export interface Category extends CategoryContent {
  readonly id: number;
  readonly shopKey: string;
  readonly categoryTreeId: number;
  readonly parentId: number;
  /** By `ShownName.source`. Kept, so that a later slug rule moves no stored URL. */
  readonly derivedSlugs: Readonly<Record<string, string>>;
  /** Where a sibling had the derived slug first. */
  readonly suffixedSlugs: Readonly<Record<EditionKey, string>>;
  /** The tick at which it got its present parent and slugs. */
  readonly placedAt: number;
  readonly formerPlaces: readonly FormerPlace[];
  readonly formerPaths: readonly FormerPath[];
  /** By country code. Read it through `configIn`: a country with no entry is not configured. */
  readonly countries: Readonly<Record<string, CountryConfig>>;
}

export interface Image {
  readonly url: string;
  /** Only a product's can be a plain string, which is shown in every locale. */
  readonly alt?: string | LocalizedText;
  readonly width?: number;
  readonly height?: number;
}

export interface CountryConfig extends LiveTimes {
  readonly isActive: boolean;
  readonly isVisible: boolean;
  readonly isExcludedFromSearch: boolean;
  /** In the country's default language. */
  readonly name?: string;
  readonly properties: readonly Property[];
  readonly customData: JsonObject;
  readonly seo?: JsonObject;
  readonly smartSortingKey?: string;
  readonly customSortingKey?: string;
}

/**
 * Where a category stood from tick `from` up to, but not at, tick `until`. One entry serves its
 * whole subtree. A slug has several segments when the categories between have been deleted.
 */
export interface FormerPlace {
  readonly parentId: number;
  readonly slugs: Readonly<Record<EditionKey, string>>;
  readonly from: number;
  readonly until: number;
}

/** One whole path that leads to a category, in every edition or in those named. */
export interface FormerPath {
  readonly path: string;
  readonly countryCode?: string;
  readonly locale?: Locale;
  /** The tick at which it was added. */
  readonly until: number;
}

/** Empty lists and `isNew: false` are left out, so a field that is present is a condition. */
export interface ProductSetConditions {
  readonly includeProductIds?: readonly number[];
  readonly excludeProductIds?: readonly number[];
  readonly isNew?: true;
  readonly attributes?: readonly AttributeCondition[];
  /** A country that has no entry, where there is no default one, matches nothing. */
  readonly prices?: readonly PriceRule[];
}

/** Inclusive, and in minor units. Without `countryCode` it is the default. */
export interface PriceRule {
  readonly countryCode?: string;
  readonly min?: number;
  readonly max?: number;
}

export interface ProductSet extends ProductSetConditions {
  readonly productSetId: number;
  readonly referencedProductSetId?: number;
}

export interface AttributeCondition {
  readonly name: string;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

export interface Product {
  readonly id: number;
  readonly referenceKey?: string;
  /** A plain string is shown in every locale. */
  readonly name: string | LocalizedText;
  readonly slug?: string | LocalizedText;
  readonly url?: string | LocalizedText;
  readonly image?: Image;
  readonly attributes?: readonly ProductAttribute[];
  readonly master?: {
    readonly referenceKey?: string;
    readonly attributes?: readonly ProductAttribute[];
  };
  readonly prices?: readonly Price[];
  readonly isNew?: true;
  readonly isAvailable?: false;
  /** The UTC day, as `2026-03-01`. */
  readonly firstLiveAt?: string;
  readonly variants?: readonly Variant[];
}

/** What it leaves out, it takes from its product: see `products/variants.ts`. */
export interface Variant {
  /** Unique within its product. */
  readonly referenceKey: string;
  readonly image?: Image;
  readonly attributes?: readonly ProductAttribute[];
  readonly prices?: readonly Price[];
  readonly isAvailable?: false;
}

export interface ProductAttribute {
  readonly name: string;
  readonly values: readonly string[];
}

/** In minor units. Without `countryCode` it is the default. */
export interface Price {
  readonly countryCode?: string;
  readonly price: number;
  readonly oldPrice?: number;
}

/**
 * An immutable map of products. It holds them packed and decodes on each `get`, so never compare
 * two by identity. The order of iteration is stable, but not that of the ids.
 */
export interface Products {
  readonly size: number;
  /** Maps that were edited from one another have the same terms, and only they compare quickly. */
  readonly terms: Terms;
  has(id: number): boolean;
  get(id: number): Product | undefined;
  values(): Iterable<Product>;
  factsOf(id: number): ProductFacts | undefined;
  facts(): Iterable<ProductFacts>;
  /** The products that have the key, or have a variant with it, by rising id. */
  withReferenceKey(key: string): Iterable<Product>;
  /**
   * In small batches, at least the products in whose names or keys the pattern is found. It must
   * not depend on quotes, backslashes or control characters, which may be escaped there.
   */
  mentioning(pattern: RegExp): Iterable<Product[]>;
  /** The ids added, removed or changed since `earlier`. */
  idsChangedSince(earlier: Products): Iterable<number>;
  edit(): ProductEditor;
  /** From these, `ProductMap.fromPieces` makes the map again without reading a product. */
  toPieces(): Iterable<Uint8Array>;
}

/** Collects writes to `Products`, which it leaves as they are. */
export interface ProductEditor extends Pick<Products, 'get' | 'withReferenceKey'> {
  set(id: number, product: Product): void;
  delete(id: number): void;
  /** The same object as before when nothing has changed. */
  done(): Products;
}

interface VariantFacts extends Pick<Variant, 'prices' | 'isAvailable'> {
  /** As numbers of `Products.terms`. */
  readonly attributes?: readonly number[];
}

/** What sets, filters and orders go by. It is several times quicker to decode than a product. */
export interface ProductFacts extends VariantFacts, Pick<Product, 'id' | 'isNew'> {
  readonly master?: Pick<VariantFacts, 'attributes'>;
  /** Whole UTC days since 1970. */
  readonly firstLiveAt?: number;
  readonly variants?: readonly VariantFacts[];
}
