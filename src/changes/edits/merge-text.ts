import { defaultLocaleOf, editionsOfTree } from '../../catalog/edition.js';
import { languageOf } from '../../catalog/text/locale.js';
import type { Locale, LocalizedText, Shop } from '../../catalog/model.js';

export type TextPatch = string | Readonly<Record<Locale, string | null>> | null | undefined;

/**
 * Merges by locale, and null removes one. A locale that no country supports stands for the
 * supported ones of its language, unless the text already has it.
 */
export function mergeText(
  text: LocalizedText,
  patch: TextPatch,
  shop: Shop,
  categoryTreeId: number,
): LocalizedText {
  if (patch === undefined || patch === null) return text;
  const sent =
    typeof patch === 'string' ? { [defaultLocaleOf(shop, categoryTreeId)]: patch } : patch;
  const supported = editionsOfTree(shop, categoryTreeId).map(({ locale }) => locale);
  const merged = new Map(Object.entries(text));
  for (const [locale, value] of Object.entries(sent)) {
    const related = supported.filter(
      (each) => languageOf(each) === languageOf(locale) && !(each in sent),
    );
    const isItself = supported.includes(locale) || locale in text || related.length === 0;
    for (const target of isItself ? [locale] : related) {
      if (value === null) merged.delete(target);
      else merged.set(target, value);
    }
  }
  return Object.fromEntries(merged);
}
