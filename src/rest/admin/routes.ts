import { z } from 'zod';
import { quote } from '../../catalog/problem.js';
import { decodeSegment, parseParameters, wholeNumber } from '../parameters.js';
import { notFound, wrongMethod } from '../rest-error.js';
import { categoryOperations } from './categories.js';
import { categoryCountryOperations } from './category-countries.js';
import { customDataConfigOperations, customDataOperations } from './custom-data.js';
import { type Address, ADMIN_BASE, type Operation } from './operation.js';
import { propertyKeyOperations } from './property-keys.js';
import { shopOperations } from './shops.js';

export const OPERATIONS: readonly Operation[] = [
  ...categoryOperations,
  ...categoryCountryOperations,
  ...customDataOperations,
  ...propertyKeyOperations,
  ...customDataConfigOperations,
  ...shopOperations,
];

export const OPENAPI_PATH = `${ADMIN_BASE}/openapi.json`;

export const addressShape = z
  .object({
    shopKey: z.string(),
    countryCode: z.string(),
    shopCategoryId: wholeNumber(),
    productSetId: wholeNumber(),
    shopCategoryPropertyKey: z.string(),
    key: z.string(),
    entity: z.string().describe('Always `shopCategory`.'),
  })
  .partial();

const EMPTY_ADDRESS: Address = {
  shopKey: '',
  countryCode: '',
  shopCategoryId: 0,
  productSetId: 0,
  shopCategoryPropertyKey: '',
  key: '',
  entity: '',
};

// A trailing slash matches nothing: with an empty key, a DELETE would take all custom data.
const ROUTES = OPERATIONS.map((operation) => ({
  operation,
  pattern: new RegExp(`^${ADMIN_BASE}${operation.path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
}));

export function findOperation(method: string, path: string) {
  const routes = ROUTES.filter(({ pattern }) => pattern.test(path));
  if (routes.length === 0) notFound(`There is no route ${quote(path)}. See ${OPENAPI_PATH}.`);
  const { operation, pattern } =
    routes.find((route) => route.operation.method === (method === 'HEAD' ? 'GET' : method)) ??
    wrongMethod(
      method,
      routes.map((route) => route.operation.method),
    );
  const segments = Object.entries(pattern.exec(path)?.groups ?? {});
  const texts = Object.fromEntries(segments.map(([name, text]) => [name, decodeSegment(text)]));
  const address: Address = { ...EMPTY_ADDRESS, ...parseParameters(addressShape, texts) };
  return { operation, address };
}
