import { isNode, LineCounter, parseDocument } from 'yaml';
import type { FieldPath } from '../../../catalog/problem.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import { placeInLine } from '../json/json-lines.js';
import { unreadable, type Reading, type ReadOptions } from '../reading.js';
import { RecordGrids } from './record-grids.js';

/** The parser takes some hundred times the text's size. */
const LONGEST_TEXT = 8_000_000;
const MOST_ALIASES = 100;

export function readYaml(text: string, options: ReadOptions): Reading {
  const refused = (message: string, place = 'line 1') => unreadable({ place, message });
  if (text.length > LONGEST_TEXT) {
    return refused(`YAML can have ${LONGEST_TEXT} characters at most. Give this as JSON or CSV.`);
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    lineCounter,
    // Every value stays the text that was typed, so 007 is not 7.
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    const cause = error.code.toLowerCase().replaceAll('_', ' ');
    return refused(`The file is not valid YAML: ${cause}.`, `line ${line}, column ${col}`);
  }
  let value: unknown;
  try {
    // By way of JSON, which throws for an alias that holds itself.
    value = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES }) ?? null));
  } catch {
    return refused('An alias in this YAML has no anchor, holds itself, or repeats too much.');
  }
  if (isRecord(value) && 'shops' in value) {
    return refused('This seems to be a catalog file, which must be JSON.');
  }
  const locate = (path: FieldPath) => {
    let node: unknown;
    for (let length = path.length; length >= 0 && !isNode(node); length--) {
      node = document.getIn(path.slice(0, length), true);
    }
    return placeInLine(path, lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line);
  };
  return new RecordGrids(locate, options).read(value);
}
