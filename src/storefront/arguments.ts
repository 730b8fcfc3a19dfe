import { GraphQLError } from 'graphql';
import type { WindowOptions } from '../snapshot/window.js';
import type { StorefrontContext } from './context.js';
import type { QueryRootsArgs } from './generated.js';

export function badUserInput(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

function atLeast(least: number, name: string, value: number): number {
  if (value < least) throw badUserInput(`"${name}" must be at least ${least}, but is ${value}.`);
  return value;
}

export function windowOptions(args: QueryRootsArgs): WindowOptions {
  return {
    depth: Math.min(
      atLeast(1, 'depth', args.depth ?? Infinity),
      atLeast(1, 'absoluteDepth', args.absoluteDepth ?? Infinity),
    ),
    parents: args.parents ?? 'ALL',
    includeHidden: args.includeHidden ?? false,
  };
}

/** How many to return: none when `first` passes its limit, which refuses the request. */
export function pageSize(first: number, { view }: StorefrontContext): number {
  return view.budget.allows('pageSize', atLeast(0, 'first', first), `"first" is ${first}`)
    ? first
    : 0;
}
