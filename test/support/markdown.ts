import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command.js';

const FENCE = /^```(.*)\n([^]*?)^```$/gm;

/** The README and every page of docs/, as paths from the project's root. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A page's fenced blocks, and its prose. A block's `kind` is all that follows its backticks. */
export function readPage(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const blocks = [...text.matchAll(FENCE)].map(({ 1: kind, 2: code, index }) => ({
    kind,
    code,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
  }));
  return { blocks, prose: text.replace(FENCE, '') };
}
