import { Lexer, Source, TokenKind } from 'graphql';
import type { Limits } from '../catalog/limits.js';
import { type Refusal, refusal } from '../snapshot/budget.js';

const OPENING = new Set([TokenKind.BRACE_L, TokenKind.BRACKET_L]);
const CLOSING = new Set([TokenKind.BRACE_R, TokenKind.BRACKET_R]);

/** Runs before the parser, which recurses as deep as the brackets go. Throws a syntax error. */
export function checkText(query: string, limits: Limits): Refusal | undefined {
  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let nesting = 0;
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    if (++tokens > limits.tokens) return refusal(limits, 'tokens', 'The document is too long');
    if (CLOSING.has(token.kind)) nesting--;
    if (OPENING.has(token.kind) && ++nesting > limits.nesting) {
      return refusal(limits, 'nesting', 'The document is nested too deeply');
    }
  }
  return undefined;
}
