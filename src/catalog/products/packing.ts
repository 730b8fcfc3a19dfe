import { LRUCache } from 'lru-cache';
import type { Terms } from '../collections/terms.js';
import type { ProductAttribute } from '../model.js';

// A product is held as one string: whole numbers at 7 bits a character, texts as they are, and
// attribute values by their number. Strings are compact, compare and copy natively, and hold
// nothing for the garbage collector to follow. A change here needs a new `ProductMap.FORMAT`.

export const DAY_MS = 86_400_000;

/** `String.fromCharCode` takes its characters on the call stack. */
const CHARACTERS_AT_ONCE = 8192;

export class Writer {
  readonly #codes: number[] = [];

  constructor(readonly terms: Terms) {}

  number(value: number): this {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.#codes.push(128 + (rest % 128));
    this.#codes.push(rest | 0);
    return this;
  }

  text(text: string): void {
    this.number(text.length);
    for (let at = 0; at < text.length; at++) this.#codes.push(text.charCodeAt(at));
  }

  done(): string {
    let text = '';
    for (let at = 0; at < this.#codes.length; at += CHARACTERS_AT_ONCE) {
      text += String.fromCharCode(...this.#codes.slice(at, at + CHARACTERS_AT_ONCE));
    }
    return text;
  }
}

export class Reader {
  at = 0;

  constructor(
    readonly packed: string,
    readonly terms: Terms,
  ) {}

  number(): number {
    let code = this.packed.charCodeAt(this.at++);
    let value = code & 127;
    for (let scale = 128; code >= 128; scale *= 128) {
      code = this.packed.charCodeAt(this.at++);
      value += (code & 127) * scale;
    }
    return value;
  }

  /** Moves past a text, and returns where it starts. */
  skipText(): number {
    const length = this.number();
    this.at += length;
    return this.at - length;
  }

  text(): string {
    const start = this.skipText();
    return this.packed.slice(start, this.at);
  }
}

export interface Codec<Value> {
  write(value: Value, writer: Writer): void;
  read(reader: Reader): Value;
  /** Reads only what the product index needs, in the form that `ProductFacts` gives. */
  scan(reader: Reader): unknown;
}

function plain<Value>(write: Codec<Value>['write'], read: Codec<Value>['read']): Codec<Value> {
  return { write, read, scan: read };
}

export const number = plain<number>(
  (value, writer) => writer.number(value),
  (reader) => reader.number(),
);

export const flag = plain<boolean>(
  (value, writer) => writer.number(+value),
  (reader) => reader.number() === 1,
);

export const text = plain<string>(
  (value, writer) => {
    writer.text(value);
  },
  (reader) => reader.text(),
);

/** Any JSON that is only shown, and that the index passes over. */
export const shown = <Value>(): Codec<Value> => ({
  write(value, writer) {
    const isText = typeof value === 'string';
    writer.number(+isText).text(isText ? value : JSON.stringify(value));
  },
  read: (reader) => (reader.number() === 1 ? reader.text() : JSON.parse(reader.text())) as Value,
  scan(reader) {
    reader.number();
    reader.skipText();
  },
});

/** Makes every day from the year 0 on a positive number. */
const DAYS_BEFORE_1970 = 720_000;
const readDay = (reader: Reader) => reader.number() - DAYS_BEFORE_1970;

/** Printing a date takes as long as decoding all the rest of a product. */
const dates = new LRUCache<number, string>({
  max: 10_000,
  memoMethod: (day) => new Date(day * DAY_MS).toISOString().split('T', 1).join(),
});

export const day: Codec<string> = {
  write: (date, writer) => writer.number(Date.parse(date) / DAY_MS + DAYS_BEFORE_1970),
  read: (reader) => dates.memo(readDay(reader)),
  scan: readDay,
};

export function list<Item>(item: Codec<Item>): Codec<readonly Item[]> {
  return {
    write(items, writer) {
      writer.number(items.length);
      for (let at = 0; at < items.length; at++) item.write(items[at] as Item, writer);
    },
    read(reader) {
      const items: Item[] = [];
      for (let left = reader.number(); left > 0; left--) items.push(item.read(reader));
      return items;
    },
    scan(reader) {
      const items: unknown[] = [];
      for (let left = reader.number(); left > 0; left--) items.push(item.scan(reader));
      return items;
    },
  };
}

function readTerms(reader: Reader): number[] {
  const terms: number[] = [];
  for (let left = reader.number(); left > 0; left--) terms.push(reader.number());
  return terms;
}

export const attributes: Codec<readonly ProductAttribute[]> = {
  write(given, writer) {
    writer.number(given.reduce((sum, { values }) => sum + (values.length || 1), 0));
    for (const { name, values } of given) {
      // An empty list is written as one undefined value.
      for (let at = 0; at === 0 || at < values.length; at++) {
        writer.number(writer.terms.add(name, values[at]));
      }
    }
  },
  read(reader) {
    const found: { name: string; values: string[] }[] = [];
    for (const term of readTerms(reader)) {
      const name = reader.terms.names[term] ?? '';
      const value = reader.terms.values[term];
      if (found.at(-1)?.name !== name) found.push({ name, values: [] });
      if (value !== undefined) found.at(-1)?.values.push(value);
    }
    return found;
  },
  scan: readTerms,
};

export type Codecs<Value> = { [Name in keyof Required<Value>]: Codec<NonNullable<Value[Name]>> };

/** One bit for each field says whether it is there; those that are follow in order. */
export function record<Value extends object>(fields: Codecs<Value>): Codec<Value> {
  const names = Object.keys(fields) as (keyof Value)[];
  const codecs = Object.values<Codec<unknown>>(fields);
  const readBy = (method: 'read' | 'scan') => {
    const readers = codecs.map((codec) => codec[method].bind(codec));
    return (reader: Reader) => {
      const found: Partial<Record<keyof Value, unknown>> = {};
      for (let bits = reader.number(), at = 0; bits > 0; bits >>= 1, at++) {
        const value = bits & 1 ? readers[at]?.(reader) : undefined;
        if (value !== undefined) found[names[at] as keyof Value] = value;
      }
      return found as Value;
    };
  };
  return {
    write(given, writer) {
      const values = names.map((name) => given[name]);
      writer.number(
        values.reduce((bits, value, at) => (value == null ? bits : bits | (1 << at)), 0),
      );
      values.forEach((value, at) => {
        if (value != null) codecs[at]?.write(value, writer);
      });
    },
    read: readBy('read'),
    scan: readBy('scan'),
  };
}
