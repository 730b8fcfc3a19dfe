import type { Locale, LocalizedText } from '../model.js';

const LOCALE = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?$/i;

/** The canonical form of `de-de`, `de_DE` and the like; undefined when it is no locale. */
export function parseLocale(text: string): Locale | undefined {
  const [, language, script, region] = LOCALE.exec(text) ?? [];
  if (!language) return undefined;
  let locale = language.toLowerCase();
  if (script) locale += `_${script.charAt(0).toUpperCase()}${script.slice(1).toLowerCase()}`;
  if (region) locale += `_${region.toUpperCase()}`;
  return locale;
}

export function languageOf(locale: Locale): string {
  const end = locale.indexOf('_');
  return end < 0 ? locale : locale.slice(0, end);
}

/**
 * The script of a locale that names none, for the languages that have several. Slugs depend on it,
 * so it is not left to `Intl`, whose data changes with Node.
 */
const USUAL_SCRIPTS = new Map(
  Object.entries({
    ...{ zh: 'Hans', zh_TW: 'Hant', zh_HK: 'Hant', zh_MO: 'Hant', yue: 'Hant', yue_CN: 'Hans' },
    ...{ sr: 'Cyrl', sr_ME: 'Latn', bs: 'Latn', kk: 'Cyrl', kk_CN: 'Arab', ms: 'Latn' },
    ...{ az: 'Latn', az_IR: 'Arab', az_RU: 'Cyrl', uz: 'Latn', uz_AF: 'Arab' },
    ...{ mn: 'Cyrl', mn_CN: 'Mong', pa: 'Guru', pa_PK: 'Arab', sd: 'Arab', sd_IN: 'Deva' },
  }),
);

/** Undefined for the only script that a language is commonly written in. */
export function scriptOf(locale: Locale): string | undefined {
  return (
    /_([A-Z][a-z]{3})/.exec(locale)?.[1] ??
    USUAL_SCRIPTS.get(locale) ??
    USUAL_SCRIPTS.get(languageOf(locale))
  );
}

/** The exact locale, else the first of the same language and script, else of the same language. */
export function matchLocale(wanted: Locale, offered: readonly Locale[]): Locale | undefined {
  if (offered.includes(wanted)) return wanted;
  const language = languageOf(wanted);
  const related = offered.filter((locale) => languageOf(locale) === language);
  if (related.length < 2) return related[0];
  const script = scriptOf(wanted);
  return related.find((locale) => scriptOf(locale) === script) ?? related[0];
}

/** As the first release matched, whatever the script. URLs that it gave must still be found. */
export function matchLanguage(wanted: Locale, offered: readonly Locale[]): Locale | undefined {
  if (offered.includes(wanted)) return wanted;
  const language = languageOf(wanted);
  return offered.find((locale) => languageOf(locale) === language);
}

/** Which translation to show: the first preference that it can meet, else its first. */
export function pickLocale(
  text: LocalizedText,
  preferred: readonly Locale[],
  matchOne = matchLocale,
): Locale | undefined {
  const offered = Object.keys(text);
  if (offered.length > 1) {
    for (const wanted of preferred) {
      const match = matchOne(wanted, offered);
      if (match) return match;
    }
  }
  return offered[0];
}

export function pickText(text: string | LocalizedText, preferred: readonly Locale[]): string {
  if (typeof text === 'string') return text;
  const locale = pickLocale(text, preferred);
  return locale === undefined ? '' : (text[locale] ?? '');
}

/** The locale's region where that is a country, else the likely one of its language. */
export function countryOfLocale(locale: Locale): string | undefined {
  return (
    countryMeantBy(/_([A-Z]{2})$/.exec(locale)?.[1] ?? '') ??
    countryMeantBy(new Intl.Locale(languageOf(locale)).maximize().region ?? '')
  );
}

/** ISO 3166-1 alpha-2, and XK for Kosovo. A test keeps it equal to the `CountryCode` scalar's. */
const COUNTRY_CODES = new Set(
  `
  AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ
  BR BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM
  DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS
  GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN
  KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ
  MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM
  PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV
  SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI
  VN VU WF WS XK YE YT ZA ZM ZW
  `.match(/\w+/g),
);

export function isCountryCode(text: string): boolean {
  return COUNTRY_CODES.has(text);
}

/** The country that two capitals stand for: themselves, or `GB` for `UK`. */
export function countryMeantBy(letters: string): string | undefined {
  const code = letters === 'UK' ? 'GB' : letters;
  return isCountryCode(code) ? code : undefined;
}
