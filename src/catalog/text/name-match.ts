import { andIn } from './slug.js';
import { foldedSpellings, plainSpellings, wordsOf } from './spellings.js';

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

/** A name, ready to be compared with many terms. */
export interface SearchName {
  readonly text: string;
  readonly plain: readonly string[];
  /** Every spelling, each between two spaces: one `includes` then tries them all. */
  readonly all: string;
}

export function toSearchName(text: string, language: string): SearchName {
  const plain = plainSpellings(text);
  const all = new Set([...plain, ...foldedSpellings(text, language, 'name')]);
  return { text, plain, all: [' ', ...all, ' '].join('') };
}

/** Every spelling of a term that has a word. `Bags and Belts` is also spelled as `Bags & Belts`. */
export function termSpellings(term: string, language: string): string[] {
  const spellings = [...plainSpellings(term), ...foldedSpellings(term, language, 'term')];
  const [and = ''] = plainSpellings(andIn(language));
  const withoutAnd = spellings.map((each) => ` ${each.slice(1, -1).replaceAll(and, ' ')} `);
  return [...new Set([...spellings, ...withoutAnd])].filter((each) => each.trim());
}

/** In a script without spaces, a word of the term may stand anywhere in the name. */
export function isUnspaced(word: string): boolean {
  return UNSPACED.test(word);
}

/** Lower is better; undefined is no match. */
export type Rank = number | undefined;

const WHOLE_NAME = 0;
const WHOLE_WORDS = 1;
const BEGINNINGS = 2;
const RANKS_PER_SPELLING = 3;
const AS_TYPED = -1;

/**
 * Ranks a name against a term, all of whose words must begin words of it. First comes the very
 * name typed, then what differs in case and accents alone, then what is spelled in another way.
 */
export function nameMatcher(term: string, language: string): (name: SearchName) => Rank {
  const typed = asTyped(term);
  const plain = plainSpellings(term)
    .filter((spelling) => spelling.trim())
    .map((spelling) => spellingMatcher(spelling, (name) => name === spelling));
  const folded = termSpellings(term, language).map((spelling) => {
    const whole = ` ${spelling} `;
    return spellingMatcher(spelling, (all) => all.includes(whole));
  });
  return ({ text, plain: spellings, all }) => {
    let best = Infinity;
    for (const match of plain) for (const name of spellings) best = Math.min(best, match(name));
    if (best === WHOLE_NAME && asTyped(text) === typed) return AS_TYPED;
    if (best < Infinity) return best;
    for (const match of folded) best = Math.min(best, RANKS_PER_SPELLING + match(all));
    return best < Infinity ? best : undefined;
  };
}

function asTyped(text: string): string {
  return text.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');
}

function spellingMatcher(spelling: string, isWholeName: (name: string) => boolean) {
  const words = wordsOf(spelling);
  const starts = words.map((word) => (isUnspaced(word) ? word : ` ${word}`));
  const wholes = words.map((word) => ` ${word} `);
  return (name: string): number => {
    if (!starts.every((start) => name.includes(start))) return Infinity;
    if (isWholeName(name)) return WHOLE_NAME;
    return wholes.every((whole) => name.includes(whole)) ? WHOLE_WORDS : BEGINNINGS;
  };
}
