import { LRUCache } from 'lru-cache';
import { appendTo } from '../../catalog/collections/group-by.js';
import { type Edition, shownName } from '../../catalog/edition.js';
import type { Catalog, Category } from '../../catalog/model.js';
import { languageOf } from '../../catalog/text/locale.js';
import { isUnspaced, type SearchName, toSearchName } from '../../catalog/text/name-match.js';
import { wordsOf } from '../../catalog/text/spellings.js';
import type { Tree } from '../tree.js';

export interface Entry {
  readonly id: number;
  readonly name: SearchName;
}

/** Editions of one language share their names, and folding them is the slow part of an index. */
const searchNames = new LRUCache<string, SearchName>({
  maxSize: 4_000_000,
  sizeCalculation: (_name, key) => key.length + 16,
  memoMethod(key) {
    const space = key.indexOf(' ');
    return toSearchName(key.slice(space + 1), key.slice(0, space));
  },
});

export function searchNameIn(edition: Edition, text: string): SearchName {
  return searchNames.memo(`${languageOf(edition.locale)} ${text}`);
}

function entryOf(category: Category, edition: Edition): Entry {
  return { id: category.id, name: searchNameIn(edition, shownName(category, edition).text) };
}

/** For each of some words, the positions of the entries that have it. */
type Postings = readonly (readonly number[])[];

/** The names of one version of a tree by their words, whatever the categories' status. */
class WordIndex {
  readonly categories: Catalog['categories'];
  readonly #entries: readonly Entry[];
  readonly #positions = new Map<string, number[]>();
  readonly #words: readonly string[];

  constructor(tree: Tree) {
    this.categories = tree.catalog.categories;
    this.#entries = [...this.categories.values()]
      .filter((category) => tree.holds(category))
      .sort((a, b) => a.id - b.id)
      .map((category) => entryOf(category, tree.edition));
    this.#entries.forEach(({ name }, position) => {
      for (const word of wordsOf(name.all)) appendTo(this.#positions, word, position);
    });
    this.#words = [...this.#positions.keys()].sort();
  }

  get size(): number {
    return this.#words.length;
  }

  /** Each once, and in the order in which they lie in memory, which makes ranking them quicker. */
  entriesAt(postings: Postings): Entry[] {
    const isListed = new Uint8Array(this.#entries.length);
    for (const list of postings) for (const position of list) isListed[position] = 1;
    const entries: Entry[] = [];
    for (let at = isListed.indexOf(1); at >= 0; at = isListed.indexOf(1, at + 1)) {
      entries.push(this.#entries[at] as Entry);
    }
    return entries;
  }

  where(test: (word: string) => boolean): Postings {
    return this.#lists(this.#words.filter(test));
  }

  beginningWith(start: string): Postings {
    if (isUnspaced(start)) return this.where((word) => word.includes(start));
    return this.#lists(this.#words.slice(this.#place(start), this.#place(`${start}\uffff`)));
  }

  #lists(words: readonly string[]) {
    return words.map((word) => this.#positions.get(word) ?? []);
  }

  /** How many words sort before this one. */
  #place(word: string): number {
    let [low, high] = [0, this.#words.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#words[middle] ?? '') < word) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Any one word of a term finds all its matches. Of this many long ones, the rarest is taken. */
const WORDS_TO_COMPARE = 3;
const FEW_CHANGES = 1000;

const latestWords = new WeakMap<Edition, WordIndex>();
const indexes = new WeakMap<Tree, NameIndex>();

/**
 * Narrows a search to the names that may match; a matcher then decides. Indexing all names again
 * would make the first search after each write slow. So a tree takes over the words of an earlier
 * version, and the few names that differ from that are candidates for every term.
 */
export class NameIndex {
  readonly #words: WordIndex;
  /** The categories that have another name now, or are new. */
  readonly #renamed = new Map<number, Entry>();

  static of(tree: Tree): NameIndex {
    const index = indexes.get(tree) ?? new NameIndex(tree);
    indexes.set(tree, index);
    return index;
  }

  private constructor(tree: Tree) {
    const { edition, catalog } = tree;
    const earlier = latestWords.get(edition);
    const changed = earlier ? [...catalog.categories.idsChangedSince(earlier.categories)] : [];
    if (!earlier || changed.length > Math.max(FEW_CHANGES, catalog.categories.size / 10)) {
      this.#words = new WordIndex(tree);
      latestWords.set(edition, this.#words);
      return;
    }
    this.#words = earlier;
    const nameOf = (category?: Category) =>
      category && tree.holds(category) ? shownName(category, edition).text : undefined;
    for (const id of changed) {
      const category = catalog.categories.get(id);
      if (category && nameOf(category) !== nameOf(earlier.categories.get(id))) {
        this.#renamed.set(id, entryOf(category, edition));
      }
    }
  }

  get wordCount(): number {
    return this.#words.size;
  }

  /** At least the names in which, for one of the spellings, each word begins a word. */
  withBeginnings(spellings: readonly string[]): Entry[] {
    const count = (lists: Postings) => lists.reduce((sum, list) => sum + list.length, 0);
    return this.#candidates(
      spellings.flatMap((spelling) => {
        const longest = wordsOf(spelling).sort((a, b) => b.length - a.length);
        const found = longest
          .slice(0, WORDS_TO_COMPARE)
          .map((word) => this.#words.beginningWith(word));
        return found.sort((a, b) => count(a) - count(b))[0] ?? [];
      }),
    );
  }

  /** At least the names with a word that passes. */
  withWord(test: (word: string) => boolean): Entry[] {
    return this.#candidates(this.#words.where(test));
  }

  #candidates(lists: Postings): Entry[] {
    const unchanged = this.#words.entriesAt(lists).filter(({ id }) => !this.#renamed.has(id));
    return unchanged.concat([...this.#renamed.values()]);
  }
}
