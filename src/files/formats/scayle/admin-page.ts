import { z } from 'zod';
import { CATEGORY_FIELDS } from '../../../catalog/category-fields.js';
import { byText } from '../../../catalog/category-texts.js';
import { present } from '../../../catalog/collections/freeze.js';
import { parseShape } from '../../../catalog/shapes/parse-shape.js';
import type { CategoryRow, FileRows } from '../../../catalog/document/rows.js';
import { productSetShape } from '../../../catalog/shapes/parts.js';
import * as value from '../../../catalog/shapes/values.js';
import type { JsonText } from '../json/json-text.js';
import type { Note, Reading } from '../reading.js';
import { customData, fieldsLeftOut, propertyValue, toProperties } from './values.js';

const countryShape = z.object({
  countryCode: value.countryCode,
  shopCountryId: value.id.nullish(),
  isActive: value.flag,
  isVisible: value.flag,
  isExcludedFromSearch: value.flag,
  name: value.name.nullish(),
  properties: z.array(z.object({ key: value.key, value: propertyValue })).nullish(),
  customData: customData.nullish(),
  seo: customData.nullish(),
  smartSortingKey: z.string().nullish(),
  customSortingKey: z.string().nullish(),
});

const entityShape = z.object({
  id: value.id,
  parentId: value.idOrZero.nullish(),
  referenceKey: value.key.nullish(),
  ...byText((field) => CATEGORY_FIELDS[field].shape.nullish()),
  name: CATEGORY_FIELDS.name.shape,
  productSets: z.array(productSetShape).nullish(),
  supportedFilterGroups: z.array(value.key).nullish(),
  customData: customData.nullish(),
  countries: value.distinctBy('countryCode', countryShape).nullish(),
});
type Entity = z.output<typeof entityShape>;

export function isScayleAdmin({ value: page }: JsonText): boolean {
  return value.isRecord(page) && Array.isArray(page.entities) && !('shops' in page);
}

/** One page of the Admin API's list of shop categories. */
export function readScayleAdmin(json: JsonText): Reading {
  const raws = (json.value as { entities: unknown[] }).entities;
  const errors: Note[] = [];
  const found = raws.flatMap((raw, index) => {
    const parsed = parseShape(entityShape, raw);
    if (parsed.ok) return { entity: parsed.value, index };
    for (const { path, message } of parsed.problems) {
      errors.push({ place: json.placeOf(['entities', index, ...path]), message });
    }
    // A broken entity keeps its place, so that its children are not reported too.
    const id = value.isRecord(raw) ? value.id.safeParse(raw.id).data : undefined;
    const entity: Entity = { id: id ?? 0, name: '?' };
    return id ? { entity, index } : [];
  });
  const configs = found.flatMap(({ entity }) => entity.countries ?? []);
  const countryIds = new Map(configs.map((each) => [each.countryCode, each.shopCountryId]));
  const countries = [...countryIds].map(([countryCode, id]) => present({ countryCode, id }));
  return {
    data: {
      categories: found.map(({ entity }) => toRow(entity)),
      countries,
    },
    isPage: true,
    errors,
    warnings: [],
    notes: fieldsLeftOut(raws, Object.keys(entityShape.shape)),
    placeOf: ([, position, ...fields]) => {
      const index = found[Number(position)]?.index;
      const path = fields.map((field) => (field === 'parent' ? 'parentId' : field));
      return index === undefined ? undefined : json.placeOf(['entities', index, ...path]);
    },
  };
}

function toRow({ parentId, countries, ...entity }: Entity): CategoryRow {
  const configs = countries?.map((config) => {
    const properties = config.properties?.map(({ key, value }) => [key, value] as const);
    return present({ ...config, properties: properties && toProperties(properties) });
  });
  return {
    ...present({ ...entity, countries: configs }),
    parent: parentId ? { id: parentId } : null,
  };
}

/** The whole list. A category is not shown in a country that others have and it leaves out. */
export function joinPages(pages: readonly FileRows[]): FileRows {
  const countries = pages.flatMap((page) => page.countries ?? []);
  const codes = [...new Set(countries.map(({ countryCode }) => countryCode))];
  const inAll = (own: NonNullable<CategoryRow['countries']>) =>
    codes.map(
      (code) =>
        own.find(({ countryCode }) => countryCode === code) ?? {
          countryCode: code,
          isActive: false,
        },
    );
  const categories = pages
    .flatMap((page) => page.categories ?? [])
    .map((row) => (row.countries ? { ...row, countries: inAll(row.countries) } : row));
  return { ...pages[0], categories, countries };
}
