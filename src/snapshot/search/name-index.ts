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
});

export function searchNameIn(edition: Edition, text: string): SearchName {
  const language = languageOf(edition.locale);
  const key = `${language} ${text}`;
  const name = searchNames.get(key) ?? toSearchName(text, language);
  searchNames.set(key, name);
  return name;
}

function entryOf(category: Category, edition: Edition): Entry {
  return { id: category.id, name: searchNameIn(edition, shownName(category, edition).text) };
}

/** The names of one version of a tree by their words, whatever the categories' status. */
class WordIndex {
  readonly categories: Catalog['categories'];
  readonly #entries = new Map<string, Entry[]>();
  readonly #words: readonly string[];

  constructor(tree: Tree) {
    this.categories = tree.catalog.categories;
    for (const category of this.categories.values()) {
      if (!tree.holds(category)) continue;
      const entry = entryOf(category, tree.edition);
      for (const word of wordsOf(entry.name.all)) appendTo(this.#entries, word, entry);
    }
    this.#words = [...this.#entries.keys()].sort();
  }

  get size(): number {
    return this.#words.length;
  }

  /** A list of entries for each word that passes. */
  where(test: (word: string) => boolean): (readonly Entry[])[] {
    return this.#lists(this.#words.filter(test));
  }

  beginningWith(start: string): (readonly Entry[])[] {
    if (isUnspaced(start)) return this.where((word) => word.includes(start));
    return this.#lists(this.#words.slice(this.#place(start), this.#place(`${start}\uffff`)));
  }

  #lists(words: readonly string[]) {
    return words.map((word) => this.#entries.get(word) ?? []);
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
    const count = (lists: readonly (readonly Entry[])[]) =>
      lists.reduce((sum, list) => sum + list.length, 0);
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

  #candidates(lists: readonly (readonly Entry[])[]): Entry[] {
    const entries = new Set(this.#renamed.values());
    for (const list of lists) {
      for (const entry of list) if (!this.#renamed.has(entry.id)) entries.add(entry);
    }
    return [...entries];
  }
}
