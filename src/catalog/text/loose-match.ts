import { isUnspaced, type Rank, type SearchName, termSpellings } from './name-match.js';
import { wordsOf } from './spellings.js';

/** Each word of a loose term costs a pass over the index, and nobody types more in earnest. */
const MOST_LOOSE_WORDS = 8;
const MOST_WORDS_WITH_MISTAKE = 4;
/** Shorter runs of letters stand in too many words by chance. */
const SHORTEST_PART = 3;
const SHORTEST_MISTYPED_WORD = 4;
const SHORTEST_MISTYPED_BEGINNING = 5;

// How well a word of the term fits a name, the best first.
const WELL = 0;
/** Across a hyphen or a space; or, for a mistyped word, only the beginning of one. */
const NEARLY = 1;
const ENDS_COMPOUND = 2;
const INSIDE_COMPOUND = 3;
const FITS = 4;

interface TermWord {
  readonly text: string;
  /** Takes the `all` of one or more names. Infinity when it does not fit. */
  fit(names: string): number;
  /** True for at least one word of every name that it fits. */
  mayFit(nameWord: string): boolean;
}

export interface LooseMatcher {
  /** The most that one call of `mayMatch` and of `rank` makes. */
  readonly comparisons: { readonly perWord: number; readonly perName: number };
  /** True for at least one word of every name that has a rank. */
  readonly mayMatch: (nameWord: string) => boolean;
  /** `above` gives the `all` of the names on the category's path. */
  readonly rank: (name: SearchName, above: () => string) => Rank;
}

/** Also finds words with or without their hyphen, then parts of compounds, then words of the path. */
export function looseMatcher(term: string, language: string): LooseMatcher {
  return matcherOf(readingsOf(term, language, MOST_LOOSE_WORDS));
}

/** As `looseMatcher`, with one typing mistake in one of the words. */
export function mistakeMatcher(term: string, language: string): LooseMatcher {
  return matcherOf(
    readingsOf(term, language, MOST_WORDS_WITH_MISTAKE).flatMap((words) =>
      words.flatMap(({ text }, index) =>
        // A number that is one digit off is another size or model.
        lengthOf(text) < SHORTEST_MISTYPED_WORD || /\d/.test(text)
          ? []
          : [words.with(index, mistypedWord(text))],
      ),
    ),
  );
}

/** The lists of words that the term may stand for. They share the words that they have in common. */
function readingsOf(term: string, language: string, mostWords: number): TermWord[][] {
  const withoutHyphens = term.replace(/\p{Pd}/gu, '');
  const spellings = new Set([term, withoutHyphens].flatMap((one) => termSpellings(one, language)));
  const readings = [...spellings].map(wordsOf).filter((words) => words.length <= mostWords);
  const byText = new Map(readings.flat().map((text) => [text, looseWord(text)]));
  return readings.map((words) => words.flatMap((text) => byText.get(text) ?? []));
}

function matcherOf(readings: readonly (readonly TermWord[])[]): LooseMatcher {
  const words = [...new Set(readings.flat())];
  return {
    comparisons: { perWord: words.length, perName: readings.flat().length },
    mayMatch: (nameWord) => words.some((word) => word.mayFit(nameWord)),
    rank(name, above) {
      let best = Infinity;
      for (const reading of readings) best = Math.min(best, rankOf(reading, name, above));
      return best < Infinity ? best : undefined;
    },
  };
}

/** A match is as good as its worst word. At least one word must be in the name itself. */
function rankOf(words: readonly TermWord[], name: SearchName, above: () => string): number {
  let worst = WELL;
  let inName = 0;
  for (const word of words) {
    const fit = word.fit(name.all);
    if (fit < FITS) {
      worst = Math.max(worst, fit);
      inName++;
    } else if (words.length === 1 || word.fit(above()) > NEARLY) {
      // No part of a compound counts on the path, or `men shirts` would find the women's.
      return Infinity;
    }
  }
  if (inName === words.length) return worst;
  if (inName === 0) return Infinity;
  // For `men shirts`, Shirts comes before Polo Shirts.
  const isWholeName = worst === WELL && wordsOf(name.plain[0] ?? '').length <= inName;
  return isWholeName ? FITS : FITS + 1 + worst;
}

/** Decomposed, so that a Korean syllable counts as its letters. */
function lengthOf(word: string): number {
  return word.normalize('NFD').length;
}

function looseWord(word: string): TermWord {
  const start = isUnspaced(word) ? word : ` ${word}`;
  const end = `${word} `;
  const canBePart = isUnspaced(word) || lengthOf(word) >= SHORTEST_PART;
  return {
    text: word,
    fit(names) {
      if (names.includes(start)) return WELL;
      if (standsAcrossWords(word, names)) return NEARLY;
      if (!canBePart || !names.includes(word)) return Infinity;
      return names.includes(end) ? ENDS_COMPOUND : INSIDE_COMPOUND;
    },
    mayFit: (nameWord) =>
      word.startsWith(nameWord) ||
      (canBePart ? nameWord.includes(word) : nameWord.startsWith(word)),
  };
}

/**
 * Whether the word begins at a word of the names, if single spaces are passed over. Its last letter
 * may not be the mere beginning of another word, or `bags` would find Bag Straps.
 */
function standsAcrossWords(word: string, names: string): boolean {
  const start = ` ${word.charAt(0)}`;
  for (let from = names.indexOf(start); from >= 0; from = names.indexOf(start, from + 1)) {
    let [matched, at] = [1, from + start.length];
    for (; matched < word.length; matched++, at++) {
      if (names[at] === ' ') at++;
      if (names[at] !== word[matched]) break;
    }
    if (matched === word.length && (names[at - 2] !== ' ' || names[at] === ' ')) return true;
  }
  return false;
}

function mistypedWord(word: string): TermWord {
  const canBeBeginning = lengthOf(word) >= SHORTEST_MISTYPED_BEGINNING;
  const fitOf = (nameWord: string) => {
    const lengths = lengthsWithOneMistake(word, nameWord);
    if (lengths.includes(nameWord.length)) return WELL;
    return canBeBeginning && lengths.length > 0 ? NEARLY : Infinity;
  };
  return {
    text: word,
    fit: (names) => names.split(' ').reduce((best, each) => Math.min(best, fitOf(each)), Infinity),
    mayFit: (nameWord) => fitOf(nameWord) < FITS,
  };
}

/**
 * The lengths of the beginnings of `meant` that are `typed` but for one letter that is missing,
 * extra, wrong, or swapped with the next. The mistake can only be where the two first differ.
 */
function lengthsWithOneMistake(typed: string, meant: string): number[] {
  const { length } = typed;
  if (meant.length < length - 1) return [];
  let at = 0;
  while (at < length && typed[at] === meant[at]) at++;
  const agree = (inTyped: number, inMeant: number) =>
    meant.startsWith(typed.slice(at + inTyped), at + inMeant);
  const isSwapped = typed[at] === meant[at + 1] && typed[at + 1] === meant[at] && agree(2, 2);
  const lengths: number[] = [];
  if (agree(0, 1)) lengths.push(length + 1);
  if (agree(1, 0)) lengths.push(length - 1);
  if (agree(1, 1) || isSwapped) lengths.push(length);
  return lengths;
}
