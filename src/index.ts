// The library API. What is exported here is kept in every later release.
export { createGateway } from './library/gateway.js';
export type { Gateway, GatewayOptions, QueryOptions, QueryResult } from './library/gateway.js';
export { loadCatalog } from './library/load-catalog.js';
export type { Catalog, LoadOptions } from './library/load-catalog.js';
export { CatalogError } from './files/catalog-error.js';
export type { Finding } from './files/catalog-error.js';
