import { z } from 'zod';
import { present } from './collections/freeze.js';
import { DEFAULT_CONFIG } from './edition.js';
import { liveTimeShape } from './live-times.js';
import type { CountryConfig, Property } from './model.js';
import { propertiesShape } from './shapes/parts.js';
import * as value from './shapes/values.js';

/** What a file or a new category can give once, for all its countries. */
export const SHARED_CONFIG_SHAPES = {
  isActive: value.flag,
  isVisible: value.flag,
  isExcludedFromSearch: value.flag,
  properties: propertiesShape.nullish(),
};

export const countryConfigShape = z.strictObject({
  ...SHARED_CONFIG_SHAPES,
  name: value.name.nullish(),
  customData: value.jsonObject.nullish(),
  seo: value.jsonObject.nullish(),
  smartSortingKey: z.string().nullish(),
  customSortingKey: z.string().nullish(),
  liveFrom: liveTimeShape.nullish(),
  liveUntil: liveTimeShape.nullish(),
} satisfies Record<keyof CountryConfig, z.ZodType>);

/** Null clears a field that a config may lack, and leaves any other as it is. */
export interface ConfigPatch extends Omit<z.output<typeof countryConfigShape>, 'properties'> {
  /** They merge key by key. Null, which only a table can give, deletes the own value. */
  readonly properties?: readonly { readonly key: string; readonly value: string | null }[] | null;
}

export type SharedConfigPatch = Pick<ConfigPatch, keyof typeof SHARED_CONFIG_SHAPES>;

export const CONFIG_FIELDS = countryConfigShape.keyof().options;
export const SHARED_CONFIG_FIELDS = z.object(SHARED_CONFIG_SHAPES).keyof().options;

/** `base` itself when the patch gives none of `fields`, so that countries share one object. */
export function mergeConfig(
  base: CountryConfig,
  patch: ConfigPatch,
  fields: readonly (keyof CountryConfig)[] = CONFIG_FIELDS,
): CountryConfig {
  const given = fields.filter((field) =>
    field in DEFAULT_CONFIG ? patch[field] != null : patch[field] !== undefined,
  );
  if (given.length === 0) return base;
  const changed = Object.fromEntries(given.map((field) => [field, patch[field]]));
  const properties = mergeProperties(base.properties, changed.properties ? patch.properties : null);
  return present({ ...base, ...changed, properties });
}

/** A known key keeps its position, and a new one goes last. */
function mergeProperties(base: readonly Property[], patch: ConfigPatch['properties']) {
  if (!patch) return base;
  const byKey = new Map([...base, ...patch].map(({ key, value }) => [key, value]));
  return [...byKey].flatMap(([key, value]) => (value === null ? [] : { key, value }));
}

/** No active category stands under an inactive one. A root has no parent's config. */
export function configUnder(parent: CountryConfig | undefined, own: CountryConfig): CountryConfig {
  return parent && !parent.isActive && own.isActive ? { ...own, isActive: false } : own;
}
