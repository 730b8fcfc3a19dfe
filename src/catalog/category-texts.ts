/**
 * A category's texts by locale. The model, files, changes, tables and resolvers all walk this
 * table. `rule` says which texts are valid: any, one that is not blank, or a slug.
 * A text with a `seoKey` is for search engines, and SCAYLE's `seo` of a country has it by that key.
 */
export const CATEGORY_TEXTS = {
  name: { rule: 'name' },
  slug: { rule: 'slug' },
  description: { rule: 'text' },
  seoTitle: { rule: 'text', seoKey: 'metaTitle' },
  seoDescription: { rule: 'text', seoKey: 'metaDescription' },
} as const;

export type TextField = keyof typeof CATEGORY_TEXTS;

export const TEXT_FIELDS = Object.keys(CATEGORY_TEXTS) as readonly TextField[];

export function byText<T>(valueOf: (field: TextField) => T): Record<TextField, T> {
  const entries = TEXT_FIELDS.map((field) => [field, valueOf(field)]);
  return Object.fromEntries(entries) as Record<TextField, T>;
}
