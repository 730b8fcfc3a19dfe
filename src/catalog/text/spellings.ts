import { sify } from 'chinese-conv';
import { APOSTROPHES, INVISIBLE, plainLatin, spellOutUmlauts } from './slug.js';

// A spelling is a text in lower case, without accents or punctuation, and with a space before and
// after every word. A text has several where people type it in several ways.

/** Accents in the scripts where people leave them out when they type. */
const OPTIONAL_MARKS = /(?<=[\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+/gu;
const SOFT_HYPHEN = '\u00ad';
/** Typed as a space or as nothing: Persian's half-space, Thai's word break, Japanese's dot. */
const OPTIONAL_BREAKS = /[\u200b\u200c・]/g;

type Fold = (text: string) => string;

function replacing(pattern: RegExp, by: string): Fold {
  return (text) => text.replace(pattern, by);
}

/** Takes entries such as `ø:oe`, divided by spaces. Each letter before the colon becomes the rest. */
function letters(table: string): Fold {
  const replacements = new Map(
    table.split(' ').flatMap((entry) => {
      const [from = '', to = ''] = entry.split(':');
      return Array.from(from, (letter) => [letter, to] as const);
    }),
  );
  const pattern = new RegExp([...replacements.keys()].join('|'), 'gu');
  return (text) => text.replace(pattern, (letter) => replacements.get(letter) ?? letter);
}

/** Unicode keeps the digits of each script in a run of ten, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const KATAKANA_TO_HIRAGANA = 'あ'.charCodeAt(0) - 'ア'.charCodeAt(0);

/** What a script's readers take for one letter. Applied in order, to decomposed text. */
const SCRIPT_FOLDS: Readonly<Record<string, readonly Fold[]>> = {
  digits: [(text) => text.replace(/(?![0-9])\p{Nd}/gu, asciiDigit)],
  latin: [letters('ʻʹʾʿ′: ɓ:b ɗɖ:d ƙ:k ƴ:y ɛǝ:e ɔ:o'), replacing(/(?<=l)·(?=l)/g, '')],
  cyrillic: [letters('ґ:г')],
  armenian: [replacing(/եւ/g, 'եվ')],
  hebrew: [
    letters('ך:כ ם:מ ן:נ ף:פ ץ:צ װ:וו ױ:וי ײ:יי ׳״:'),
    replacing(/(?<=\p{sc=Hebrew})["”](?=\p{sc=Hebrew})/gu, ''),
  ],
  // Arabic, Persian and Urdu keyboards give different code points for letters that look alike.
  arabic: [letters('ـ: ٱ:ا ىیے:ي ک:ك ةۃہھە:ه')],
  indic: [
    // The dot under a borrowed sound, in Devanagari, Bengali, Gurmukhi, Gujarati, Odia and Kannada.
    replacing(/\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0cbc/g, ''),
    // A nasal before a consonant is written as half a letter or as a sign: हिन्दी, हिंदी.
    replacing(/[ङञणनम]\u094d(?=[क-भ])|\u0901/g, '\u0902'),
    letters('\u0949:\u093e ऑ:आ \u0a70:\u0a02 ৎ:ত্ ൺ:ണ് ൻ:ന് ർ:ര് ൽ:ല് ൾ:ള് ൿ:ക്'),
  ],
  // These look the same on the screen, whichever keys made them.
  thai: [replacing(/เเ/g, 'แ'), replacing(/\u0e4d([\u0e48-\u0e4b])/g, '$1\u0e4d')],
  japanese: [
    // A long loan word may end with or without the long vowel: コンピューター, コンピュータ.
    replacing(/(?<=(?:[ァ-ヶー]\p{M}?){3})ー(?![ァ-ヶー])/gu, ''),
    replacing(/(?<=(?:[ぁ-ゖー]\p{M}?){3})ー(?![ぁ-ゖァ-ヶー])/gu, ''),
    (text) =>
      text.replace(/[ァ-ヶ]/g, (kana) =>
        String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA),
      ),
    // The sound v is also written as b: ヴァイオリン, バイオリン.
    (text) =>
      text.replace(
        /う\u3099([ぁぃぇぉ]?)/g,
        (_, vowel: string) => `${toHRow(vowel || 'ぅ')}\u3099`,
      ),
    letters('ぁ:あ ぃ:い ぅ:う ぇ:え ぉ:お ゖ:け'),
  ],
};
const toHRow = letters('ぁ:は ぃ:ひ ぅ:ふ ぇ:へ ぉ:ほ');
const ALL_SCRIPT_FOLDS = Object.values(SCRIPT_FOLDS).flat();

const serbianInLatin = letters(
  'а:a б:b в:v г:g д:d ђ:đ е:e жз:z и:i ј:j к:k л:l љ:lj м:m н:n њ:nj о:o п:p р:r сш:s т:t ' +
    'ћцч:c у:u ф:f х:h џ:dz',
);

/** The languages that are written in two scripts. Russian and Japanese must not be folded so. */
const LANGUAGE_FOLDS = new Map<string, Fold>([
  ['sr', serbianInLatin],
  ['bs', serbianInLatin],
  ['cnr', serbianInLatin],
  ['zh', sify],
  ['yue', sify],
]);

/** How these letters are typed on a keyboard that lacks them. */
const spelledOut = letters('ä:ae öø:oe ü:ue å:aa đ:dj');
const shortened = letters('æə:a');

/** Ignores case and accents, and nothing else. */
export function plainSpellings(text: string): string[] {
  if (isAscii(text)) return [toSpelling(text.replace(APOSTROPHES, '').toLowerCase())];
  const lower = lowerCase(text);
  return [...new Set([lower, spellOutUmlauts(lower)])].map(toSpelling);
}

/**
 * The spellings that the language's users treat as the same text. Only a name is also shortened:
 * people type `a` for `æ`, but one who types `træ` does not mean a trampoline.
 */
export function foldedSpellings(text: string, language: string, kind: 'name' | 'term'): string[] {
  if (isAscii(text)) return [];
  const lower = lowerCase(text);
  const inOneScript = LANGUAGE_FOLDS.get(language)?.(lower) ?? lower;
  const joined = inOneScript.replace(OPTIONAL_BREAKS, '');
  const variants = new Set([joined, spelledOut(inOneScript.replace(OPTIONAL_BREAKS, ' '))]);
  if (kind === 'name') variants.add(shortened(joined));
  return [...variants].map((variant) => {
    const decomposed = variant.replace(INVISIBLE, '').normalize('NFD');
    return toSpelling(ALL_SCRIPT_FOLDS.reduce((folded, fold) => fold(folded), decomposed));
  });
}

export function wordsOf(spelling: string): string[] {
  return [...new Set(spelling.split(' '))].filter(Boolean);
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function lowerCase(text: string): string {
  // Before NFKC, which makes a space of `´`.
  const joined = text.replace(APOSTROPHES, '').replaceAll(SOFT_HYPHEN, '');
  return joined.normalize('NFKC').toLowerCase();
}

function toSpelling(lower: string): string {
  const words = isAscii(lower)
    ? lower.match(/[a-z0-9]+/g)
    : withoutAccents(lower).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return ['', ...(words ?? ['']), ''].join(' ');
}

function withoutAccents(lower: string): string {
  const bare = plainLatin(lower).normalize('NFD').replace(OPTIONAL_MARKS, '');
  return bare.normalize('NFC').replaceAll('ς', 'σ');
}
