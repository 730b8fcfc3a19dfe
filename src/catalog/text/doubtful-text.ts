import { describeLimit, type Limits } from '../limits.js';
import { quote, type FieldPath } from '../problem.js';

type Warn = (path: FieldPath, message: string) => void;

const MOST_WARNINGS = 20;
const LONE_SURROGATE = /\p{Cs}/u;

/**
 * Warns of texts that cause trouble later. They cannot be refused, since stores and backups of the
 * first release hold such texts.
 */
export function warnOfDoubtfulTexts(data: object, limits: Limits, warn: Warn): void {
  const path: (string | number)[] = [];
  let warnings = 0;
  const report = (message: string) => {
    warnings++;
    if (warnings <= MOST_WARNINGS) warn([...path], message);
  };
  const checkText = (text: string) => {
    if (LONE_SURROGATE.test(text)) {
      report(
        `${quote(text)} holds half of a character, as when an emoji is cut. A CSV export cannot keep it.`,
      );
    }
    const isProductName = path[0] === 'products' && path[2] === 'name';
    if (isProductName && isLongerThan(text, limits.nameLength)) {
      report(
        `${quote(text)} is a very long name: ${describeLimit(limits, 'nameLength')}. It is kept.`,
      );
    }
  };
  const visit = (value: unknown): void => {
    if (typeof value === 'string') checkText(value);
    if (typeof value !== 'object' || value === null) return;
    const members = value as Record<string | number, unknown>;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      if (typeof key === 'string') checkText(key);
      visit(members[key]);
      path.pop();
    }
  };
  visit(data);
  if (warnings > MOST_WARNINGS) warn([], `… and ${warnings - MOST_WARNINGS} more such texts.`);
}

/** In characters, of which an emoji is one. */
export function isLongerThan(text: string, length: number): boolean {
  return text.length > length && Array.from(text.slice(0, 2 * length + 1)).length > length;
}
