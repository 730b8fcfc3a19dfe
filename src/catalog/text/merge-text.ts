import { EMPTY } from '../collections/freeze.js';
import type { Locale, LocalizedText } from '../model.js';
import { languageOf, scriptOf } from './locale.js';

/** A plain string is in the default language. Null removes one locale's text. */
export type TextPatch = string | Readonly<Record<Locale, string | null>>;

export interface TextLocales {
  /** The language of a plain text. */
  readonly locale: Locale;
  /** A text in a locale that is not among these goes to those of its language that are. */
  readonly servedLocales: readonly Locale[];
}

export function mergeText(
  text: LocalizedText,
  patch: TextPatch | null | undefined,
  locales: TextLocales,
): LocalizedText {
  if (patch == null) return text;
  const { servedLocales } = locales;
  const sent = typeof patch === 'string' ? { [locales.locale]: patch } : patch;
  const merged = new Map(Object.entries(text));
  for (const [locale, translation] of Object.entries(sent)) {
    const related = servedBy(locale, Object.keys(sent), servedLocales);
    const isItself = servedLocales.includes(locale) || locale in text || related.length === 0;
    for (const target of isItself ? [locale] : related) {
      if (translation === null) merged.delete(target);
      else merged.set(target, translation);
    }
  }
  return merged.size > 0 ? Object.fromEntries(merged) : EMPTY;
}

/** The served locales that take a text sent in `locale`. One in their own script comes first. */
function servedBy(locale: Locale, sent: readonly Locale[], served: readonly Locale[]): Locale[] {
  const isRelated = (each: Locale) => languageOf(each) === languageOf(locale);
  const related = served.filter((each) => isRelated(each) && !sent.includes(each));
  const inScript = related.filter((each) => scriptOf(each) === scriptOf(locale));
  if (inScript.length > 0) return inScript;
  const sentScripts = sent.filter(isRelated).map(scriptOf);
  return related.filter((each) => !sentScripts.includes(scriptOf(each)));
}

/** The patch that leads from one text to another. */
export function diffText(from: LocalizedText, to: LocalizedText): TextPatch {
  return { ...Object.fromEntries(Object.keys(from).map((locale) => [locale, null])), ...to };
}
