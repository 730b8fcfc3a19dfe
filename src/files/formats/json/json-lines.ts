import { formatPath, type FieldPath } from '../../../catalog/problem.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import type { Note, Reading, ReadOptions, TextReader } from '../reading.js';
import { RecordGrids } from '../records/record-grids.js';
import { parseJsonText, type TextPiece } from './json-text.js';

const LINE_END = /\r\n?|\n/;
const LINES_JUDGED = 100;

/** The objects that stand one a line at the start of a text. */
export function firstRecords(start: string): Record<string, unknown>[] {
  const records = [];
  for (const line of start.trimStart().split(/[\r\n]\s*/, LINES_JUDGED)) {
    try {
      const value: unknown = line.startsWith('{') && JSON.parse(line);
      if (!isRecord(value)) break;
      records.push(value);
    } catch {
      break;
    }
  }
  return records;
}

export function startsAsRecordLines(start: string): boolean {
  return /^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(start) && firstRecords(start).length > 0;
}

/** Categories or products of any system, one a line. */
export function recordLinesReader(_: string, options: ReadOptions): TextReader {
  const grids = new RecordGrids(placeInLine, options);
  const errors: Note[] = [];
  const add = (piece: TextPiece) => {
    const json = parseJsonText(piece, errors);
    if (isRecord(json?.value)) grids.addStreamed(json.value, piece.line);
    else if (json) errors.push({ place: `line ${piece.line}`, message: 'Expected an object.' });
  };
  return new LinesReader(add, () => {
    const reading = grids.read();
    return { ...reading, errors: [...errors, ...reading.errors] };
  });
}

export function placeInLine(path: FieldPath, line: number | undefined): string {
  return [`line ${line ?? 1}`, formatPath(path)].filter(Boolean).join(', ');
}

/** Hands on each line that is not blank. */
export class LinesReader implements TextReader {
  #unfinished = '';
  #endsInReturn = false;
  #line = 1;

  constructor(
    private readonly onLine: (piece: TextPiece) => unknown,
    private readonly onEnd: () => Reading,
  ) {}

  write(text: string): void {
    const isSplitLineEnd = this.#endsInReturn && text.startsWith('\n');
    if (text) this.#endsInReturn = text.endsWith('\r');
    const [first = '', ...others] = text.slice(isSplitLineEnd ? 1 : 0).split(LINE_END);
    this.#unfinished += first;
    for (const next of others) {
      this.#endLine();
      this.#unfinished = next;
    }
  }

  end(): Reading {
    this.#endLine();
    return this.onEnd();
  }

  #endLine(): void {
    const text = this.#unfinished;
    if (text.trim()) this.onLine({ text, line: this.#line, column: 1 });
    this.#line++;
  }
}
