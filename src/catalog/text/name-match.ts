import { APOSTROPHES, plainLatin, spellOutUmlauts } from './slug.js';

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;
const SOFT_HYPHEN = '\u00ad';
/** Accents in the scripts where people leave them out when they type. */
const OPTIONAL_MARKS = /(?<=[\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+/gu;

/** A text's spellings for search, each with a space before and after every word. */
export function searchForms(text: string): readonly string[] {
  // Before NFKC, which makes a space of `´`.
  const joined = text.replace(APOSTROPHES, '').replaceAll(SOFT_HYPHEN, '');
  const lower = joined.normalize('NFKC').toLowerCase();
  const spellings = new Set([lower, spellOutUmlauts(lower)]);
  return [...spellings].map((spelling) => {
    const bare = plainLatin(spelling).normalize('NFD').replace(OPTIONAL_MARKS, '').normalize('NFC');
    const words = bare.replaceAll('ς', 'σ').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
    return ` ${words?.join(' ') ?? ''} `;
  });
}

/** Lower is better: the whole name, whole words, word beginnings. */
export type MatchRank = 0 | 1 | 2;

/** Ranks a name, given as its `searchForms`, against a term all of whose words must be in it. */
export function nameMatcher(term: string): (forms: readonly string[]) => MatchRank | undefined {
  const wanted = searchForms(term)
    .filter((form) => form.trim())
    .map((form) => {
      const words = [...new Set(form.trim().split(' '))];
      const starts = words.map((word) => (UNSPACED.test(word) ? word : ` ${word}`));
      return { form, starts, wholes: words.map((word) => ` ${word} `) };
    });
  return (forms) => {
    let best: MatchRank | undefined;
    for (const name of forms) {
      for (const { form, starts, wholes } of wanted) {
        if (!starts.every((start) => name.includes(start))) continue;
        if (name === form) return 0;
        best = best === 1 || wholes.every((whole) => name.includes(whole)) ? 1 : 2;
      }
    }
    return best;
  };
}
