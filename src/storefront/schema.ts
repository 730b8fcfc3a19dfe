import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { GraphQLCountryCode, GraphQLJSONObject, GraphQLSafeInt } from 'graphql-scalars';
import { attributeFacetResolvers, productAttributeResolvers } from './attribute-resolvers.js';
import {
  categoryFiltersResolvers,
  categoryProductResolvers,
  productPageResolvers,
} from './category-product-resolvers.js';
import { categoryResolvers } from './category-resolvers.js';
import { notingReads } from './field-reads.js';
import type { Resolvers } from './generated/resolvers.js';
import {
  productQueryResolvers,
  productResolvers,
  productTileResolvers,
  productVariantResolvers,
} from './product-resolvers.js';
import { queryResolvers, shopResolvers } from './query-resolvers.js';

export function storefrontTypeDefs(): string {
  return readFileSync(new URL('../../schema/storefront.graphql', import.meta.url), 'utf8');
}

export const storefrontResolvers: Resolvers = notingReads({
  JSONObject: GraphQLJSONObject,
  CountryCode: GraphQLCountryCode,
  SafeInt: GraphQLSafeInt,
  Query: { ...queryResolvers, ...productQueryResolvers },
  Category: { ...categoryResolvers, ...categoryProductResolvers },
  CategoryFilters: categoryFiltersResolvers,
  AttributeFacet: attributeFacetResolvers,
  ProductAttribute: productAttributeResolvers,
  ProductPage: productPageResolvers,
  Product: productResolvers,
  ProductVariant: productVariantResolvers,
  ProductTile: productTileResolvers,
  Shop: shopResolvers,
});

export function createStorefrontSchema(): GraphQLSchema {
  return makeExecutableSchema({ typeDefs: storefrontTypeDefs(), resolvers: storefrontResolvers });
}
