import sax from 'sax';
import { placeInLine } from '../json/json-lines.js';
import { unreadable, UnreadableFile } from '../reading.js';
import type { Reading, ReadOptions, TextReader } from '../reading.js';
import { hasRole, LINE, TEXT } from './keys.js';
import { RecordGrids } from './record-grids.js';

/** The elements that a feed repeats. Each is read and dropped as soon as it ends. */
const FEED_ITEM = /^(?:item|entry|product|offer|shopitem|article|row|record|товар|предложение)$/i;
const DEEPEST_ELEMENT = 500;

interface Element {
  readonly tag: string;
  readonly fields: Record<string, unknown> & { readonly [LINE]: number };
  readonly isFeedItem: boolean;
  /** It is, or lies in, an item or a category, which need all that they hold. */
  readonly isKept: boolean;
  text: string;
}

/** Reads XML as it arrives. The parser follows no DTD, so it loads and expands no entity of one. */
export class XmlReader implements TextReader {
  readonly #parser = sax.parser(true);
  readonly #grids: RecordGrids;
  readonly #open: Element[] = [];
  #root?: Element;

  constructor(options: ReadOptions) {
    this.#grids = new RecordGrids(
      (path, line) => placeInLine(path.filter((step) => typeof step === 'string').slice(-1), line),
      options,
    );
    const parser = this.#parser;
    parser.onopentag = (tag) => this.#start(tag as sax.Tag);
    parser.onclosetag = () => this.#finish();
    parser.ontext = parser.oncdata = (text) => {
      const element = this.#open.at(-1);
      if (element && (element.text || text.trim())) element.text += text;
    };
    parser.onerror = ({ message }) => {
      throw this.#invalid(message.split('\n', 1)[0]?.toLowerCase().replace(/\.$/, '') ?? '');
    };
  }

  write(text: string): void {
    this.#parser.write(text);
  }

  end(): Reading {
    this.#parser.close();
    const root = this.#root;
    const reading = this.#grids.read(root && { [root.tag]: [root.fields], [LINE]: 1 });
    const isNews =
      /^(?:rss|feed|rdf)$/i.test(root?.tag ?? '') &&
      reading.tables?.[0]?.kind === 'categories' &&
      reading.tables.length === 1 &&
      !reading.tables[0].columns.some(({ field }) => field === 'parent');
    const message = 'This seems to be a news feed: its items have no price.';
    return isNews ? unreadable({ place: 'line 1', message }) : reading;
  }

  #start({ name, attributes }: sax.Tag): void {
    if (this.#open.length > DEEPEST_ELEMENT) throw this.#invalid('it is nested too deeply');
    const above = this.#open.at(-1);
    const tag = localName(name);
    const fields = Object.assign(Object.create(null) as object, { [LINE]: this.#parser.line + 1 });
    const isFeedItem = !!above && !above.isKept && FEED_ITEM.test(tag);
    const isKept = !!above && (above.isKept || isFeedItem || hasRole(tag, 'categories'));
    const element = { tag, fields, isFeedItem, isKept, text: '' };
    for (const [key, value] of Object.entries(attributes)) {
      if (!/^(?:xmlns|xsi)\b/.test(key)) addField(element, localName(key), detached(value));
    }
    this.#open.push(element);
  }

  #finish(): void {
    const element = this.#open.pop();
    if (!element) return;
    const { tag, fields } = element;
    const text = detached(element.text.trim());
    const hasFields = Object.keys(fields).length > 0;
    if (text && (hasFields || element.isFeedItem)) fields[TEXT] = text;
    const above = this.#open.at(-1);
    if (!above) this.#root = element;
    else if (element.isFeedItem) this.#grids.addStreamed(fields, fields[LINE], tag);
    else addField(above, tag, hasFields ? fields : text);
  }

  #invalid(cause: string): UnreadableFile {
    const { line, column } = this.#parser;
    return new UnreadableFile(
      `The file is not valid XML: ${cause}.`,
      `line ${line + 1}, column ${column}`,
    );
  }
}

/** An element with fields is always in a list, since XML does not say whether it can repeat. */
function addField({ fields }: Element, key: string, value: unknown): void {
  const earlier = fields[key];
  if (Array.isArray(earlier)) earlier.push(value);
  else if (earlier !== undefined) fields[key] = [earlier, value];
  else fields[key] = typeof value === 'string' ? value : [value];
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** V8 keeps a piece of a string as a view of the whole, so one cell would hold on to a chunk of the file. */
function detached(text: string): string {
  return text.length > 12 ? Buffer.from(text).toString() : text;
}
