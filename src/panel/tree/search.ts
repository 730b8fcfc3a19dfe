import type { Entry, Outline } from './outline.js';

const foldedNames = new WeakMap<Outline, readonly string[]>();

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
}

/**
 * The categories whose name holds every word of the term, whatever the case and accents, or whose
 * id it is. Whole names come first, then beginnings. Hidden and inactive ones are found too.
 */
export function search(outline: Outline, term: string): Entry[] {
  const names = foldedNames.get(outline) ?? outline.entries.map(({ name }) => fold(name));
  foldedNames.set(outline, names);
  const wanted = fold(term.trim());
  const words = wanted.split(/\s+/);
  const [whole, beginning, within]: [Entry[], Entry[], Entry[]] = [[], [], []];
  outline.entries.forEach((entry, index) => {
    const name = names[index] ?? '';
    if (name === wanted || String(entry.id) === wanted) whole.push(entry);
    else if (name.startsWith(wanted)) beginning.push(entry);
    else if (words.every((word) => name.includes(word))) within.push(entry);
  });
  return [...whole, ...beginning, ...within];
}
