import type { CategoryQuery, TextsFragment } from '../api/generated/operations.js';
import { type EditedSet, toEditedSet } from '../sets/edited-set.js';
import { formatCustomData } from './custom-data.js';

export type Category = NonNullable<CategoryQuery['category']>;

export const TEXTS = ['name', 'slug', 'description', 'seoTitle', 'seoDescription'] as const;
export type Text = (typeof TEXTS)[number];
export const TIMES = ['liveFrom', 'liveUntil'] as const;
export const FLAGS = ['isActive', 'isVisible', 'isExcludedFromSearch'] as const;

/**
 * All that can be edited of a category, flat, so that a save sends only what was touched and
 * leaves the rest to others. After a `/` comes a locale or a country code. Absent means not set.
 */
export interface Fields {
  [text: `${Text | 'countryName' | 'customData'}/${string}`]: string | undefined;
  [flag: `${(typeof FLAGS)[number] | 'withDescendants'}/${string}`]: boolean | undefined;
  [countryAndKey: `property/${string}/${string}`]: string | undefined;
  [time: `${(typeof TIMES)[number]}/${string}`]: string | undefined;
  liveFrom?: string;
  liveUntil?: string;
  customData?: string;
  image?: { url: string; alt: Record<string, string> };
  supportedFilterGroups?: string[];
  pinnedProductIds?: number[];
  productSets?: EditedSet[];
}

export type Field = keyof Fields;

export function textsOf(category: TextsFragment): Fields {
  const fields: Fields = {};
  for (const text of TEXTS) {
    for (const [locale, value] of Object.entries(category[text]))
      fields[`${text}/${locale}`] = value;
  }
  return fields;
}

export function fieldsOf(category: Category): Fields {
  const fields: Fields = {
    ...textsOf(category),
    image: { url: category.image?.url ?? '', alt: category.image?.alt ?? {} },
    liveFrom: category.liveFrom ?? undefined,
    liveUntil: category.liveUntil ?? undefined,
    customData: formatCustomData(category.customData),
    supportedFilterGroups: category.supportedFilterGroups,
    pinnedProductIds: category.pinnedProductIds,
    productSets: category.productSets.map(toEditedSet),
  };
  for (const country of category.countries) {
    const code = country.countryCode;
    for (const flag of FLAGS) fields[`${flag}/${code}`] = country[flag];
    for (const time of TIMES) fields[`${time}/${code}`] = country[time] ?? undefined;
    fields[`countryName/${code}`] = country.name ?? undefined;
    fields[`customData/${code}`] = formatCustomData(country.customData);
    for (const { key, value, inheritedFrom } of country.properties) {
      if (!inheritedFrom) fields[`property/${code}/${key}`] = value;
    }
  }
  return fields;
}

export function inheritedProperty({ countries }: Category, countryCode: string, name: string) {
  return countries
    .find((country) => country.countryCode === countryCode)
    ?.properties.find(({ key, inheritedFrom }) => key === name && inheritedFrom);
}

export function touchedIn(fields: Fields): Field[] {
  return Object.keys(fields) as Field[];
}

export function fieldsWhere(fields: Fields, holds: (field: Field) => boolean): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([field]) => holds(field as Field)));
}

export function isSame(a: Fields[Field], b: Fields[Field]): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
