// Generated from schema/storefront.graphql by "npm run generate".
import type { JsonObject } from '../../catalog/model.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { CategoryInWindow, StorefrontContext } from '../context.js';
import type { FilteredFacet, FacetScope } from '../product-loaders.js';
import type { ProductAttribute as CatalogAttribute } from '../../catalog/model.js';
import type { ShownProduct, ShownPage, ShownOffer, ShownVariant } from '../shown-product.js';
import type { Edition } from '../../catalog/edition.js';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = {
  [_ in K]?: never;
};
export type Incremental<T> =
  T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: T[P] };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string };
  String: { input: string; output: string };
  Boolean: { input: boolean; output: boolean };
  Int: { input: number; output: number };
  Float: { input: number; output: number };
  JSONObject: { input: JsonObject; output: JsonObject };
  CountryCode: { input: string; output: string };
  SafeInt: { input: number; output: number };
};

export type Query = {
  readonly roots: ReadonlyArray<Category>;
  readonly byId?: Maybe<Category>;
  readonly byPath?: Maybe<Category>;
  readonly byIds: ReadonlyArray<Maybe<Category>>;
  readonly byReferenceKey?: Maybe<Category>;
  readonly search: ReadonlyArray<Category>;
  readonly categories: CategoryPage;
  readonly shop: Shop;
  readonly shops: ReadonlyArray<Shop>;
  readonly productCounts: ReadonlyArray<CategoryProductCount>;
  readonly product?: Maybe<Product>;
  readonly productByReferenceKey?: Maybe<Product>;
};

export type QueryRootsArgs = {
  depth?: InputMaybe<Scalars['Int']['input']>;
  absoluteDepth?: InputMaybe<Scalars['Int']['input']>;
  parents?: InputMaybe<Parents>;
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryByIdArgs = {
  id: Scalars['Int']['input'];
  depth?: InputMaybe<Scalars['Int']['input']>;
  absoluteDepth?: InputMaybe<Scalars['Int']['input']>;
  parents?: InputMaybe<Parents>;
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryByPathArgs = {
  path: ReadonlyArray<Scalars['String']['input']>;
  depth?: InputMaybe<Scalars['Int']['input']>;
  absoluteDepth?: InputMaybe<Scalars['Int']['input']>;
  parents?: InputMaybe<Parents>;
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryByIdsArgs = {
  ids: ReadonlyArray<Scalars['Int']['input']>;
  depth?: InputMaybe<Scalars['Int']['input']>;
  absoluteDepth?: InputMaybe<Scalars['Int']['input']>;
  parents?: InputMaybe<Parents>;
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryByReferenceKeyArgs = {
  key: Scalars['String']['input'];
  depth?: InputMaybe<Scalars['Int']['input']>;
  absoluteDepth?: InputMaybe<Scalars['Int']['input']>;
  parents?: InputMaybe<Parents>;
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QuerySearchArgs = {
  term: Scalars['String']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  loose?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryCategoriesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type QueryProductCountsArgs = {
  where?: InputMaybe<ProductFilter>;
  includeDescendants?: InputMaybe<Scalars['Boolean']['input']>;
};

export type QueryProductArgs = {
  id: Scalars['Int']['input'];
};

export type QueryProductByReferenceKeyArgs = {
  key: Scalars['String']['input'];
};

export type Parents = 'ALL' | 'DIRECT' | 'NONE';

export type Category = {
  readonly id: Scalars['Int']['output'];
  readonly referenceKey?: Maybe<Scalars['String']['output']>;
  readonly parentId: Scalars['Int']['output'];
  readonly name: Scalars['String']['output'];
  readonly slug: Scalars['String']['output'];
  readonly path: Scalars['String']['output'];
  readonly description: Scalars['String']['output'];
  readonly seoTitle?: Maybe<Scalars['String']['output']>;
  readonly seoDescription?: Maybe<Scalars['String']['output']>;
  readonly image?: Maybe<Image>;
  readonly depth: Scalars['Int']['output'];
  readonly rootlineIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly childrenIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly isHidden: Scalars['Boolean']['output'];
  readonly isExcludedFromSearch: Scalars['Boolean']['output'];
  readonly supportedFilter: ReadonlyArray<Scalars['String']['output']>;
  readonly properties: ReadonlyArray<CategoryProperty>;
  readonly property?: Maybe<Scalars['String']['output']>;
  readonly shopLevelCustomData: Scalars['JSONObject']['output'];
  readonly countryLevelCustomData: Scalars['JSONObject']['output'];
  readonly parent?: Maybe<Category>;
  readonly ancestors: ReadonlyArray<Category>;
  readonly children: ReadonlyArray<Category>;
  readonly descendants: ReadonlyArray<Category>;
  readonly alternates: ReadonlyArray<CategoryAlternate>;
  readonly productCount: Scalars['Int']['output'];
  readonly products: ProductPage;
  readonly filters: CategoryFilters;
};

export type CategoryPropertiesArgs = {
  names?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type CategoryPropertyArgs = {
  name: Scalars['String']['input'];
};

export type CategoryChildrenArgs = {
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CategoryDescendantsArgs = {
  hideEmpty?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CategoryProductCountArgs = {
  where?: InputMaybe<ProductFilter>;
  includeDescendants?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CategoryProductsArgs = {
  where?: InputMaybe<ProductFilter>;
  includeDescendants?: InputMaybe<Scalars['Boolean']['input']>;
  sort?: InputMaybe<ProductSort>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
};

export type CategoryFiltersArgs = {
  where?: InputMaybe<ProductFilter>;
  includeDescendants?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CategoryPage = {
  readonly nodes: ReadonlyArray<Category>;
  readonly totalCount: Scalars['Int']['output'];
  readonly pageInfo: PageInfo;
};

export type Image = {
  readonly url: Scalars['String']['output'];
  readonly alt: Scalars['String']['output'];
  readonly width?: Maybe<Scalars['Int']['output']>;
  readonly height?: Maybe<Scalars['Int']['output']>;
};

export type CategoryProperty = {
  readonly name: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
  readonly isInherited: Scalars['Boolean']['output'];
};

export type CategoryAlternate = {
  readonly shopId: Scalars['Int']['output'];
  readonly countryCode: Scalars['CountryCode']['output'];
  readonly locale: Scalars['String']['output'];
  readonly path: Scalars['String']['output'];
};

export type Shop = {
  readonly shopId: Scalars['Int']['output'];
  readonly shopKey: Scalars['String']['output'];
  readonly countryCode: Scalars['CountryCode']['output'];
  readonly locale: Scalars['String']['output'];
  readonly locales: ReadonlyArray<Scalars['String']['output']>;
  readonly currencyCode?: Maybe<Scalars['String']['output']>;
  readonly currencyDigits: Scalars['Int']['output'];
  readonly version: Scalars['String']['output'];
  readonly revision: Scalars['SafeInt']['output'];
};

export type ProductFilter = {
  readonly minPrice?: InputMaybe<Scalars['SafeInt']['input']>;
  readonly maxPrice?: InputMaybe<Scalars['SafeInt']['input']>;
  readonly isSale?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isNew?: InputMaybe<Scalars['Boolean']['input']>;
  readonly attributes?: InputMaybe<ReadonlyArray<AttributeFilter>>;
};

export type AttributeFilter = {
  readonly name: Scalars['String']['input'];
  readonly include?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly exclude?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ProductSort = 'CURATED' | 'ID' | 'PRICE_ASC' | 'PRICE_DESC' | 'NEWEST';

export type CategoryProductCount = {
  readonly id: Scalars['Int']['output'];
  readonly productCount: Scalars['Int']['output'];
};

export type ProductPage = {
  readonly nodes: ReadonlyArray<Product>;
  readonly tiles: ReadonlyArray<ProductTile>;
  readonly totalCount: Scalars['Int']['output'];
  readonly pageInfo: PageInfo;
};

export type ProductTile = {
  readonly product: Product;
  readonly variant?: Maybe<ProductVariant>;
  readonly price?: Maybe<Scalars['SafeInt']['output']>;
  readonly oldPrice?: Maybe<Scalars['SafeInt']['output']>;
  readonly image?: Maybe<Image>;
};

export type PageInfo = {
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};

export type Product = {
  readonly id: Scalars['Int']['output'];
  readonly referenceKey?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly slug?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly image?: Maybe<Image>;
  readonly price?: Maybe<Scalars['SafeInt']['output']>;
  readonly oldPrice?: Maybe<Scalars['SafeInt']['output']>;
  readonly isSale: Scalars['Boolean']['output'];
  readonly priceRange?: Maybe<PriceRange>;
  readonly variants: ReadonlyArray<ProductVariant>;
  readonly isNew: Scalars['Boolean']['output'];
  readonly attributes: ReadonlyArray<ProductAttribute>;
  readonly categories: ReadonlyArray<Category>;
};

export type ProductAttributesArgs = {
  names?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ProductCategoriesArgs = {
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ProductVariant = {
  readonly referenceKey: Scalars['String']['output'];
  readonly price?: Maybe<Scalars['SafeInt']['output']>;
  readonly oldPrice?: Maybe<Scalars['SafeInt']['output']>;
  readonly image?: Maybe<Image>;
  readonly attributes: ReadonlyArray<ProductAttribute>;
};

export type ProductVariantAttributesArgs = {
  names?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ProductAttribute = {
  readonly name: Scalars['String']['output'];
  readonly values: ReadonlyArray<Scalars['String']['output']>;
  readonly label: Scalars['String']['output'];
  readonly valueLabels: ReadonlyArray<Scalars['String']['output']>;
};

export type CategoryFilters = {
  readonly attributes: ReadonlyArray<AttributeFacet>;
  readonly price?: Maybe<PriceRange>;
  readonly saleCount: Scalars['Int']['output'];
  readonly newCount: Scalars['Int']['output'];
};

export type AttributeFacet = {
  readonly name: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly values: ReadonlyArray<AttributeFacetValue>;
};

export type AttributeFacetValuesArgs = {
  sort?: InputMaybe<FacetSort>;
  includeSelected?: InputMaybe<Scalars['Boolean']['input']>;
};

export type FacetSort = 'COUNT' | 'DISPLAY';

export type AttributeFacetValue = {
  readonly value: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly color?: Maybe<Scalars['String']['output']>;
  readonly isSelected: Scalars['Boolean']['output'];
  readonly productCount: Scalars['Int']['output'];
};

export type PriceRange = {
  readonly min: Scalars['SafeInt']['output'];
  readonly max: Scalars['SafeInt']['output'];
};

export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<
  TResult,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> =
  | ResolverFn<TResult, TParent, TContext, TArgs>
  | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<
  TResult,
  TKey extends string,
  TParent,
  TContext,
  TArgs,
> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<unknown, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, unknown, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<
  TResult,
  TKey extends string,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> =
  | ((...args: unknown[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<
  TTypes,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo,
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<
  T = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<
  TResult = Record<PropertyKey, never>,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => TResult | Promise<TResult>;

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  JSONObject: ResolverTypeWrapper<Scalars['JSONObject']['output']>;
  CountryCode: ResolverTypeWrapper<Scalars['CountryCode']['output']>;
  SafeInt: ResolverTypeWrapper<Scalars['SafeInt']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Parents: Parents;
  Category: ResolverTypeWrapper<CategoryInWindow>;
  CategoryPage: ResolverTypeWrapper<
    Omit<CategoryPage, 'nodes'> & { nodes: ReadonlyArray<ResolversTypes['Category']> }
  >;
  Image: ResolverTypeWrapper<Image>;
  CategoryProperty: ResolverTypeWrapper<CategoryProperty>;
  CategoryAlternate: ResolverTypeWrapper<CategoryAlternate>;
  Shop: ResolverTypeWrapper<Edition>;
  ProductFilter: ProductFilter;
  AttributeFilter: AttributeFilter;
  ProductSort: ProductSort;
  CategoryProductCount: ResolverTypeWrapper<CategoryProductCount>;
  ProductPage: ResolverTypeWrapper<ShownPage>;
  ProductTile: ResolverTypeWrapper<ShownOffer>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Product: ResolverTypeWrapper<ShownProduct>;
  ProductVariant: ResolverTypeWrapper<ShownVariant>;
  ProductAttribute: ResolverTypeWrapper<CatalogAttribute>;
  CategoryFilters: ResolverTypeWrapper<FacetScope>;
  AttributeFacet: ResolverTypeWrapper<FilteredFacet>;
  FacetSort: FacetSort;
  AttributeFacetValue: ResolverTypeWrapper<AttributeFacetValue>;
  PriceRange: ResolverTypeWrapper<PriceRange>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  JSONObject: Scalars['JSONObject']['output'];
  CountryCode: Scalars['CountryCode']['output'];
  SafeInt: Scalars['SafeInt']['output'];
  Query: Record<PropertyKey, never>;
  Int: Scalars['Int']['output'];
  Boolean: Scalars['Boolean']['output'];
  String: Scalars['String']['output'];
  Category: CategoryInWindow;
  CategoryPage: Omit<CategoryPage, 'nodes'> & {
    nodes: ReadonlyArray<ResolversParentTypes['Category']>;
  };
  Image: Image;
  CategoryProperty: CategoryProperty;
  CategoryAlternate: CategoryAlternate;
  Shop: Edition;
  ProductFilter: ProductFilter;
  AttributeFilter: AttributeFilter;
  CategoryProductCount: CategoryProductCount;
  ProductPage: ShownPage;
  ProductTile: ShownOffer;
  PageInfo: PageInfo;
  Product: ShownProduct;
  ProductVariant: ShownVariant;
  ProductAttribute: CatalogAttribute;
  CategoryFilters: FacetScope;
  AttributeFacet: FilteredFacet;
  AttributeFacetValue: AttributeFacetValue;
  PriceRange: PriceRange;
};

export interface JsonObjectScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['JSONObject'],
  unknown
> {
  name: 'JSONObject';
}

export interface CountryCodeScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['CountryCode'],
  unknown
> {
  name: 'CountryCode';
}

export interface SafeIntScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['SafeInt'],
  unknown
> {
  name: 'SafeInt';
}

export type QueryResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query'],
> = {
  roots?: Resolver<
    ReadonlyArray<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QueryRootsArgs, 'parents' | 'includeHidden' | 'hideEmpty'>
  >;
  byId?: Resolver<
    Maybe<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QueryByIdArgs, 'id' | 'parents' | 'includeHidden' | 'hideEmpty'>
  >;
  byPath?: Resolver<
    Maybe<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QueryByPathArgs, 'path' | 'parents' | 'includeHidden' | 'hideEmpty'>
  >;
  byIds?: Resolver<
    ReadonlyArray<Maybe<ResolversTypes['Category']>>,
    ParentType,
    ContextType,
    RequireFields<QueryByIdsArgs, 'ids' | 'parents' | 'hideEmpty'>
  >;
  byReferenceKey?: Resolver<
    Maybe<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QueryByReferenceKeyArgs, 'key' | 'parents' | 'includeHidden' | 'hideEmpty'>
  >;
  search?: Resolver<
    ReadonlyArray<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QuerySearchArgs, 'term' | 'first' | 'loose'>
  >;
  categories?: Resolver<
    ResolversTypes['CategoryPage'],
    ParentType,
    ContextType,
    RequireFields<QueryCategoriesArgs, 'first'>
  >;
  shop?: Resolver<ResolversTypes['Shop'], ParentType, ContextType>;
  shops?: Resolver<ReadonlyArray<ResolversTypes['Shop']>, ParentType, ContextType>;
  productCounts?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryProductCount']>,
    ParentType,
    ContextType,
    RequireFields<QueryProductCountsArgs, 'includeDescendants'>
  >;
  product?: Resolver<
    Maybe<ResolversTypes['Product']>,
    ParentType,
    ContextType,
    RequireFields<QueryProductArgs, 'id'>
  >;
  productByReferenceKey?: Resolver<
    Maybe<ResolversTypes['Product']>,
    ParentType,
    ContextType,
    RequireFields<QueryProductByReferenceKeyArgs, 'key'>
  >;
};

export type CategoryResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  referenceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parentId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seoTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  depth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rootlineIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  childrenIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  isHidden?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isExcludedFromSearch?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  supportedFilter?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  properties?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryProperty']>,
    ParentType,
    ContextType,
    Partial<CategoryPropertiesArgs>
  >;
  property?: Resolver<
    Maybe<ResolversTypes['String']>,
    ParentType,
    ContextType,
    RequireFields<CategoryPropertyArgs, 'name'>
  >;
  shopLevelCustomData?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  countryLevelCustomData?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  ancestors?: Resolver<ReadonlyArray<ResolversTypes['Category']>, ParentType, ContextType>;
  children?: Resolver<
    ReadonlyArray<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    Partial<CategoryChildrenArgs>
  >;
  descendants?: Resolver<
    ReadonlyArray<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    Partial<CategoryDescendantsArgs>
  >;
  alternates?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryAlternate']>,
    ParentType,
    ContextType
  >;
  productCount?: Resolver<
    ResolversTypes['Int'],
    ParentType,
    ContextType,
    RequireFields<CategoryProductCountArgs, 'includeDescendants'>
  >;
  products?: Resolver<
    ResolversTypes['ProductPage'],
    ParentType,
    ContextType,
    RequireFields<CategoryProductsArgs, 'includeDescendants' | 'sort' | 'first'>
  >;
  filters?: Resolver<
    ResolversTypes['CategoryFilters'],
    ParentType,
    ContextType,
    RequireFields<CategoryFiltersArgs, 'includeDescendants'>
  >;
};

export type CategoryPageResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['CategoryPage'] = ResolversParentTypes['CategoryPage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Category']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ImageResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['Image'] = ResolversParentTypes['Image'],
> = {
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  alt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type CategoryPropertyResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['CategoryProperty'] =
    ResolversParentTypes['CategoryProperty'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isInherited?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CategoryAlternateResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['CategoryAlternate'] =
    ResolversParentTypes['CategoryAlternate'],
> = {
  shopId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  countryCode?: Resolver<ResolversTypes['CountryCode'], ParentType, ContextType>;
  locale?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ShopResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['Shop'] = ResolversParentTypes['Shop'],
> = {
  shopId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  shopKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  countryCode?: Resolver<ResolversTypes['CountryCode'], ParentType, ContextType>;
  locale?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  locales?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  currencyCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  currencyDigits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
};

export type CategoryProductCountResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['CategoryProductCount'] =
    ResolversParentTypes['CategoryProductCount'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProductPageResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['ProductPage'] = ResolversParentTypes['ProductPage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Product']>, ParentType, ContextType>;
  tiles?: Resolver<ReadonlyArray<ResolversTypes['ProductTile']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ProductTileResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['ProductTile'] = ResolversParentTypes['ProductTile'],
> = {
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['ProductVariant']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
};

export type PageInfoResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo'],
> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ProductResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  referenceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  slug?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  isSale?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  priceRange?: Resolver<Maybe<ResolversTypes['PriceRange']>, ParentType, ContextType>;
  variants?: Resolver<ReadonlyArray<ResolversTypes['ProductVariant']>, ParentType, ContextType>;
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  attributes?: Resolver<
    ReadonlyArray<ResolversTypes['ProductAttribute']>,
    ParentType,
    ContextType,
    Partial<ProductAttributesArgs>
  >;
  categories?: Resolver<
    ReadonlyArray<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<ProductCategoriesArgs, 'includeHidden'>
  >;
};

export type ProductVariantResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['ProductVariant'] =
    ResolversParentTypes['ProductVariant'],
> = {
  referenceKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  attributes?: Resolver<
    ReadonlyArray<ResolversTypes['ProductAttribute']>,
    ParentType,
    ContextType,
    Partial<ProductVariantAttributesArgs>
  >;
};

export type ProductAttributeResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['ProductAttribute'] =
    ResolversParentTypes['ProductAttribute'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  valueLabels?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CategoryFiltersResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['CategoryFilters'] =
    ResolversParentTypes['CategoryFilters'],
> = {
  attributes?: Resolver<ReadonlyArray<ResolversTypes['AttributeFacet']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['PriceRange']>, ParentType, ContextType>;
  saleCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  newCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AttributeFacetResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['AttributeFacet'] =
    ResolversParentTypes['AttributeFacet'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<
    ReadonlyArray<ResolversTypes['AttributeFacetValue']>,
    ParentType,
    ContextType,
    RequireFields<AttributeFacetValuesArgs, 'sort' | 'includeSelected'>
  >;
};

export type AttributeFacetValueResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['AttributeFacetValue'] =
    ResolversParentTypes['AttributeFacetValue'],
> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  color?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isSelected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PriceRangeResolvers<
  ContextType = StorefrontContext,
  ParentType extends ResolversParentTypes['PriceRange'] = ResolversParentTypes['PriceRange'],
> = {
  min?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
};

export type Resolvers<ContextType = StorefrontContext> = {
  JSONObject?: GraphQLScalarType;
  CountryCode?: GraphQLScalarType;
  SafeInt?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  CategoryPage?: CategoryPageResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  CategoryProperty?: CategoryPropertyResolvers<ContextType>;
  CategoryAlternate?: CategoryAlternateResolvers<ContextType>;
  Shop?: ShopResolvers<ContextType>;
  CategoryProductCount?: CategoryProductCountResolvers<ContextType>;
  ProductPage?: ProductPageResolvers<ContextType>;
  ProductTile?: ProductTileResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductVariant?: ProductVariantResolvers<ContextType>;
  ProductAttribute?: ProductAttributeResolvers<ContextType>;
  CategoryFilters?: CategoryFiltersResolvers<ContextType>;
  AttributeFacet?: AttributeFacetResolvers<ContextType>;
  AttributeFacetValue?: AttributeFacetValueResolvers<ContextType>;
  PriceRange?: PriceRangeResolvers<ContextType>;
};
