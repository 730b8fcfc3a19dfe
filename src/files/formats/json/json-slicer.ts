import { BACKSLASH, QUOTE, type TextPiece } from './json-text.js';

const [TAB, LINE_FEED, RETURN, SPACE, COMMA] = [0x09, 0x0a, 0x0d, 0x20, 0x2c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const PRODUCTS_KEY = /[{,]\s*"products"\s*:\s*$/;
const LONGEST_LOOK_BACK = 200;

/**
 * Cuts the entries of the top-level `products` list out of JSON as it arrives, because the whole can
 * be longer than a string. It checks nothing: the JSON is valid if each piece and the rest are.
 *
 * With `JSON.parse` on each piece, it takes a third of the CPU time of @streamparser/json 0.0.26
 * (50,000 products, Node 20), and it knows each product's line, which that library does not give.
 */
export class JsonSlicer {
  /** The text so far less the products, with their line ends kept so that lines still count. */
  #rest = '';
  #recent = '';
  #product?: { text: string; line: number; column: number };
  #list?: { readonly line: number; hasComma: boolean };
  #depth = 0;
  #isInString = false;
  #previous = 0;
  #line = 1;
  /** Relative to the text at hand, so negative for a line that began in an earlier one. */
  #lineStart = 0;

  constructor(private readonly onProduct: (piece: TextPiece) => void) {}

  write(text: string): void {
    let from = 0;
    const keepUpTo = (index: number) => {
      if (this.#product) this.#product.text += text.slice(from, index);
      else if (!this.#list) this.#rest += text.slice(from, index);
      from = index;
    };
    const textBefore = (index: number) =>
      (this.#recent + text.slice(Math.max(0, index - LONGEST_LOOK_BACK), index)).slice(
        -LONGEST_LOOK_BACK,
      );

    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const previous = this.#previous;
      this.#previous = code;
      if (this.#isInString) {
        if (previous === BACKSLASH) this.#previous = 0;
        else if (code === QUOTE) this.#isInString = false;
        continue;
      }
      if (code === LINE_FEED || code === RETURN) {
        if (code === RETURN || previous !== RETURN) this.#line++;
        this.#lineStart = index + 1;
        continue;
      }
      if (code === SPACE || code === TAB) continue;

      if (this.#list && this.#depth === 2) {
        const endsList = code === CLOSE_LIST || code === CLOSE_OBJECT;
        keepUpTo(index);
        if (!endsList || this.#list.hasComma) {
          this.#product ??= { text: '', line: this.#line, column: index - this.#lineStart + 1 };
        }
        if (endsList || code === COMMA) this.#endProduct(text.charAt(index));
        if (code === COMMA) this.#list.hasComma = true;
        if (endsList) {
          this.#rest += '\n'.repeat(this.#line - this.#list.line);
          this.#list = undefined;
        }
      } else if (code === OPEN_LIST && this.#depth === 1 && PRODUCTS_KEY.test(textBefore(index))) {
        keepUpTo(index + 1);
        this.#list = { line: this.#line, hasComma: false };
      }
      if (code === QUOTE) this.#isInString = true;
      else if (code === OPEN_LIST || code === OPEN_OBJECT) this.#depth++;
      else if (code === CLOSE_LIST || code === CLOSE_OBJECT) this.#depth--;
    }
    keepUpTo(text.length);
    this.#recent = textBefore(text.length);
    this.#lineStart -= text.length;
  }

  /** All but the products. */
  end(): TextPiece {
    this.#endProduct('');
    const lineEnds = '\n'.repeat(this.#line - (this.#list?.line ?? this.#line));
    return { text: this.#rest + lineEnds, line: 1, column: 1 };
  }

  /** For a missing product, as in `[1,,2]`, the piece is the character found there, which is no JSON. */
  #endProduct(found: string): void {
    if (this.#product) this.onProduct({ ...this.#product, text: this.#product.text || found });
    this.#product = undefined;
  }
}
