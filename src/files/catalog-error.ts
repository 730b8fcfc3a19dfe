/** One thing that is wrong in a file, or worth knowing about it. */
export interface Finding {
  readonly file: string;
  /** A line, a cell or a JSON path; absent when it concerns the whole file. */
  readonly place?: string;
  readonly message: string;
}

const MOST_SHOWN = 50;

export function formatFinding({ file, place, message }: Finding): string {
  return `${file}${place ? `, ${place}` : ''}: ${message}`;
}

/** The first 50, then a count. */
export function formatFindings(findings: readonly Finding[]): string[] {
  const lines = findings.slice(0, MOST_SHOWN).map(formatFinding);
  if (findings.length > MOST_SHOWN) lines.push(`… and ${findings.length - MOST_SHOWN} more.`);
  return lines;
}

/** Input that cannot be served. The message lists the first 50 findings, one a line. */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';

  constructor(readonly findings: readonly Finding[]) {
    super(formatFindings(findings).join('\n'));
  }
}
