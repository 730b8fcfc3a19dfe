import { distance } from 'fastest-levenshtein';

export type ProblemCode =
  | 'INVALID'
  | 'NOT_FOUND'
  | 'ALREADY_EXISTS'
  | 'IN_USE'
  | 'CYCLE'
  | 'SLUG_TAKEN'
  | 'STALE_REVISION'
  | 'CONFLICT'
  | 'FORBIDDEN'
  | 'LIMIT_EXCEEDED';

export type FieldPath = readonly (string | number)[];

/** One reason why data or a change is refused. */
export interface Problem {
  readonly code: ProblemCode;
  readonly path: FieldPath;
  readonly message: string;
}

/** A problem whose path starts at a category. */
export interface CategoryProblem extends Problem {
  readonly categoryId: number;
}

export function under(prefix: FieldPath, problem: Problem): Problem {
  return { code: problem.code, path: [...prefix, ...problem.path], message: problem.message };
}

const MOST_PROBLEMS = 100;

/** One bad config can break every category, and a client has no use for 100,000 errors. */
export function firstProblems(problems: readonly Problem[]): readonly Problem[] {
  const next = problems[MOST_PROBLEMS];
  if (!next) return problems;
  const message = `… and ${problems.length - MOST_PROBLEMS} more.`;
  return [...problems.slice(0, MOST_PROBLEMS), { code: next.code, path: [], message }];
}

/** As `shops[0].categories[3].name`. */
export function formatPath(path: FieldPath): string {
  return path
    .map((step, index) => {
      if (typeof step === 'number') return `[${step}]`;
      if (!/^[A-Za-z_]\w*$/.test(step)) return `[${quote(step)}]`;
      return index === 0 ? step : `.${step}`;
    })
    .join('');
}

const LONGEST_QUOTE = 80;

/** Users' text for a message: short, and with no character that a terminal would obey. */
export function quote(text: string): string {
  // The cut may fall inside an emoji, whose first half would show as an escape.
  const start = text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, '');
  const short = text.length > LONGEST_QUOTE ? `${start}…` : text;
  return JSON.stringify(short).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A sentence to append to a message, or nothing when no known word is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const wanted = word.toLowerCase();
  let nearest: string | undefined;
  let least = Math.floor(word.length * 0.4) + 1;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits <= least && edits < candidate.length) [nearest, least] = [candidate, edits - 1];
  }
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}
