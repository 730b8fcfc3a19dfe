// Generated from examples/storefront/src/*.graphql by "npm run generate".
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = {
  [_ in K]?: never;
};
export type Incremental<T> =
  T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string };
  String: { input: string; output: string };
  Boolean: { input: boolean; output: boolean };
  Int: { input: number; output: number };
  Float: { input: number; output: number };
  JSONObject: { input: Record<string, unknown>; output: Record<string, unknown> };
  CountryCode: { input: string; output: string };
  SafeInt: { input: number; output: number };
};

export type Parents = 'ALL' | 'DIRECT' | 'NONE';

export type ProductFilter = {
  minPrice?: InputMaybe<Scalars['SafeInt']['input']>;
  maxPrice?: InputMaybe<Scalars['SafeInt']['input']>;
  isSale?: InputMaybe<Scalars['Boolean']['input']>;
  isNew?: InputMaybe<Scalars['Boolean']['input']>;
  attributes?: InputMaybe<Array<AttributeFilter>>;
};

export type AttributeFilter = {
  name: Scalars['String']['input'];
  include?: InputMaybe<Array<Scalars['String']['input']>>;
  exclude?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type ProductSort = 'CURATED' | 'ID' | 'PRICE_ASC' | 'PRICE_DESC' | 'NEWEST';

export type FacetSort = 'COUNT' | 'DISPLAY';

export type ShopsQueryVariables = Exact<{ [key: string]: never }>;

export type ShopsQuery = {
  shops: Array<{
    shopId: number;
    countryCode: string;
    locales: Array<string>;
    currencyCode?: string | null;
    currencyDigits: number;
  }>;
};

export type PictureFragment = { url: string; alt: string };

export type CardFragment = {
  name: string;
  path: string;
  image?: { url: string; alt: string } | null;
};

export type MenuQueryVariables = Exact<{ [key: string]: never }>;

export type MenuQuery = {
  roots: Array<{
    description: string;
    name: string;
    path: string;
    children: Array<{
      name: string;
      path: string;
      children: Array<{ name: string; path: string }>;
      image?: { url: string; alt: string } | null;
    }>;
    image?: { url: string; alt: string } | null;
  }>;
};

export type ListedTileFragment = {
  price?: number | null;
  oldPrice?: number | null;
  image?: { url: string; alt: string } | null;
  variant?: { referenceKey: string; attributes: Array<{ valueLabels: Array<string> }> } | null;
  product: {
    name: string;
    slug?: string | null;
    referenceKey?: string | null;
    isNew: boolean;
    priceRange?: { max: number } | null;
    attributes: Array<{ valueLabels: Array<string> }>;
  };
};

export type FacetsFragment = {
  saleCount: number;
  attributes: Array<{
    name: string;
    label: string;
    values: Array<{
      value: string;
      label: string;
      color?: string | null;
      isSelected: boolean;
      productCount: number;
    }>;
  }>;
};

export type CategoryPageQueryVariables = Exact<{
  path: Array<Scalars['String']['input']> | Scalars['String']['input'];
  where?: InputMaybe<ProductFilter>;
  sort?: InputMaybe<ProductSort>;
  first?: InputMaybe<Scalars['Int']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  caption?: InputMaybe<Array<Scalars['String']['input']> | Scalars['String']['input']>;
}>;

export type CategoryPageQuery = {
  byPath?: {
    name: string;
    path: string;
    description: string;
    seoTitle?: string | null;
    seoDescription?: string | null;
    ancestors: Array<{ name: string; path: string; isHidden: boolean }>;
    alternates: Array<{ countryCode: string; locale: string; path: string }>;
    children: Array<{ name: string; path: string; image?: { url: string; alt: string } | null }>;
    products: {
      totalCount: number;
      tiles: Array<{
        price?: number | null;
        oldPrice?: number | null;
        image?: { url: string; alt: string } | null;
        variant?: {
          referenceKey: string;
          attributes: Array<{ valueLabels: Array<string> }>;
        } | null;
        product: {
          name: string;
          slug?: string | null;
          referenceKey?: string | null;
          isNew: boolean;
          priceRange?: { max: number } | null;
          attributes: Array<{ valueLabels: Array<string> }>;
        };
      }>;
    };
    filters: {
      saleCount: number;
      attributes: Array<{
        name: string;
        label: string;
        values: Array<{
          value: string;
          label: string;
          color?: string | null;
          isSelected: boolean;
          productCount: number;
        }>;
      }>;
    };
  } | null;
};

export type ProductPageQueryVariables = Exact<{
  key: Scalars['String']['input'];
}>;

export type ProductPageQuery = {
  productByReferenceKey?: {
    name: string;
    slug?: string | null;
    referenceKey?: string | null;
    price?: number | null;
    oldPrice?: number | null;
    image?: { url: string; alt: string } | null;
    attributes: Array<{ label: string; valueLabels: Array<string> }>;
    variants: Array<{
      referenceKey: string;
      price?: number | null;
      oldPrice?: number | null;
      image?: { url: string; alt: string } | null;
      attributes: Array<{ valueLabels: Array<string> }>;
    }>;
  } | null;
};

export type SearchQueryVariables = Exact<{
  term: Scalars['String']['input'];
}>;

export type SearchQuery = {
  search: Array<{
    name: string;
    path: string;
    ancestors: Array<{ name: string }>;
    image?: { url: string; alt: string } | null;
  }>;
};

export type SitemapQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;

export type SitemapQuery = {
  categories: {
    nodes: Array<{ path: string }>;
    pageInfo: { hasNextPage: boolean; endCursor?: string | null };
  };
};

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, unknown> | undefined;

  constructor(value: string, __meta__?: Record<string, unknown> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const PictureFragmentDoc = new TypedDocumentString(
  `
    fragment Picture on Image {
  url
  alt
}
    `,
  { fragmentName: 'Picture' },
) as unknown as TypedDocumentString<PictureFragment, unknown>;
export const CardFragmentDoc = new TypedDocumentString(
  `
    fragment Card on Category {
  name
  path
  image {
    ...Picture
  }
}
    fragment Picture on Image {
  url
  alt
}`,
  { fragmentName: 'Card' },
) as unknown as TypedDocumentString<CardFragment, unknown>;
export const ListedTileFragmentDoc = new TypedDocumentString(
  `
    fragment ListedTile on ProductTile {
  price
  oldPrice
  image {
    ...Picture
  }
  variant {
    referenceKey
    attributes(names: $caption) {
      valueLabels
    }
  }
  product {
    name
    slug
    referenceKey
    isNew
    priceRange {
      max
    }
    attributes(names: $caption) {
      valueLabels
    }
  }
}
    fragment Picture on Image {
  url
  alt
}`,
  { fragmentName: 'ListedTile' },
) as unknown as TypedDocumentString<ListedTileFragment, unknown>;
export const FacetsFragmentDoc = new TypedDocumentString(
  `
    fragment Facets on CategoryFilters {
  saleCount
  attributes {
    name
    label
    values(sort: DISPLAY, includeSelected: true) {
      value
      label
      color
      isSelected
      productCount
    }
  }
}
    `,
  { fragmentName: 'Facets' },
) as unknown as TypedDocumentString<FacetsFragment, unknown>;
export const ShopsDocument = new TypedDocumentString(`
    query Shops {
  shops {
    shopId
    countryCode
    locales
    currencyCode
    currencyDigits
  }
}
    `) as unknown as TypedDocumentString<ShopsQuery, ShopsQueryVariables>;
export const MenuDocument = new TypedDocumentString(`
    query Menu {
  roots(hideEmpty: true) {
    ...Card
    description
    children {
      ...Card
      children {
        name
        path
      }
    }
  }
}
    fragment Picture on Image {
  url
  alt
}
fragment Card on Category {
  name
  path
  image {
    ...Picture
  }
}`) as unknown as TypedDocumentString<MenuQuery, MenuQueryVariables>;
export const CategoryPageDocument = new TypedDocumentString(`
    query CategoryPage($path: [String!]!, $where: ProductFilter, $sort: ProductSort, $first: Int, $offset: Int, $caption: [String!]) {
  byPath(path: $path) {
    name
    path
    description
    seoTitle
    seoDescription
    ancestors {
      name
      path
      isHidden
    }
    alternates {
      countryCode
      locale
      path
    }
    children(hideEmpty: true) {
      ...Card
    }
    products(
      where: $where
      sort: $sort
      first: $first
      offset: $offset
      includeDescendants: true
    ) {
      totalCount
      tiles {
        ...ListedTile
      }
    }
    filters(where: $where, includeDescendants: true) {
      ...Facets
    }
  }
}
    fragment Picture on Image {
  url
  alt
}
fragment Card on Category {
  name
  path
  image {
    ...Picture
  }
}
fragment ListedTile on ProductTile {
  price
  oldPrice
  image {
    ...Picture
  }
  variant {
    referenceKey
    attributes(names: $caption) {
      valueLabels
    }
  }
  product {
    name
    slug
    referenceKey
    isNew
    priceRange {
      max
    }
    attributes(names: $caption) {
      valueLabels
    }
  }
}
fragment Facets on CategoryFilters {
  saleCount
  attributes {
    name
    label
    values(sort: DISPLAY, includeSelected: true) {
      value
      label
      color
      isSelected
      productCount
    }
  }
}`) as unknown as TypedDocumentString<CategoryPageQuery, CategoryPageQueryVariables>;
export const ProductPageDocument = new TypedDocumentString(`
    query ProductPage($key: String!) {
  productByReferenceKey(key: $key) {
    name
    slug
    referenceKey
    price
    oldPrice
    image {
      ...Picture
    }
    attributes(names: ["brand", "material"]) {
      label
      valueLabels
    }
    variants {
      referenceKey
      price
      oldPrice
      image {
        ...Picture
      }
      attributes(names: ["color", "size"]) {
        valueLabels
      }
    }
  }
}
    fragment Picture on Image {
  url
  alt
}`) as unknown as TypedDocumentString<ProductPageQuery, ProductPageQueryVariables>;
export const SearchDocument = new TypedDocumentString(`
    query Search($term: String!) {
  search(term: $term, loose: true, first: 24) {
    ...Card
    ancestors {
      name
    }
  }
}
    fragment Picture on Image {
  url
  alt
}
fragment Card on Category {
  name
  path
  image {
    ...Picture
  }
}`) as unknown as TypedDocumentString<SearchQuery, SearchQueryVariables>;
export const SitemapDocument = new TypedDocumentString(`
    query Sitemap($after: String) {
  categories(after: $after) {
    nodes {
      path
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<SitemapQuery, SitemapQueryVariables>;
