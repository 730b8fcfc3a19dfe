import { createGateway, loadCatalog } from '../../src/index.js';

export const GB = { id: 1, countryCode: 'GB', defaultLanguageCode: 'en_GB' };
export const DE = {
  id: 2,
  countryCode: 'DE',
  defaultLanguageCode: 'de_DE',
  supportedLanguageCodes: ['de_DE', 'en_GB'],
};

/** Catalog data for one shop, `ms`. */
export function catalogOf(categories, { countries = [GB, DE], ...rest } = {}) {
  return { formatVersion: 1, shops: [{ key: 'ms', countries, categories }], ...rest };
}

/** A gateway in process on a file or on catalog data. Its `data` fails the test on any error. */
export async function gatewayOn(source, options = {}) {
  const gateway = await createGateway(await loadCatalog(source, options), options);
  return {
    ...gateway,
    async data(query, queryOptions) {
      const { data, errors } = await gateway.query(query, queryOptions);
      expect(errors).toBeUndefined();
      return data;
    },
  };
}
