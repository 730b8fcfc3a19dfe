import { GraphQLError } from 'graphql';
import { NONE } from '../catalog/collections/freeze.js';
import { ENTRY_WEIGHT, ID_WEIGHT } from '../snapshot/budget.js';
import type { ShopView } from '../snapshot/shop-view.js';
import { TreeProducts } from '../snapshot/tree-products.js';
import type { WindowOptions } from '../snapshot/window.js';
import type { StorefrontContext } from './context.js';
import type { QueryRootsArgs } from './generated/resolvers.js';

export function badUserInput(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

export function atLeast(least: number, name: string, value: number): number {
  if (value < least) throw badUserInput(`"${name}" must be at least ${least}, but is ${value}.`);
  return value;
}

export function windowOptions(args: QueryRootsArgs, view: ShopView): WindowOptions {
  return {
    depth: Math.min(
      atLeast(1, 'depth', args.depth ?? Infinity),
      atLeast(1, 'absoluteDepth', args.absoluteDepth ?? Infinity),
    ),
    parents: args.parents ?? 'ALL',
    includeHidden: args.includeHidden ?? false,
    keeps: keptBy(args.hideEmpty, view),
  };
}

export function keptBy(
  hideEmpty: boolean | null | undefined,
  view: ShopView,
): WindowOptions['keeps'] {
  if (!hideEmpty) return undefined;
  return (node) => {
    if (!view.budget.spendSteps(1 / 2)) return false;
    view.reads?.category('isStocked', node);
    return TreeProducts.of(view).stockOf(node).isStocked;
  };
}

/** How many to return: none when `first` passes its limit, which refuses the request. */
export function pageSize(first: number, { view }: StorefrontContext): number {
  return view.budget.allows('pageSize', atLeast(0, 'first', first), `"first" is ${first}`)
    ? first
    : 0;
}

/** The entries that a `names` argument asks for, paid for; all of them when it is left out. */
export function pickByName<Entry>(
  entries: readonly Entry[],
  nameOf: (entry: Entry) => string,
  names: readonly string[] | null | undefined,
  { view: { budget } }: StorefrontContext,
): readonly Entry[] {
  if (!budget.spendObjects((names?.length ?? 0) * ID_WEIGHT)) return NONE;
  if (names && !budget.spendSteps((entries.length * (names.length + 1)) / 32)) return NONE;
  const asked = entries.filter((entry) => names?.includes(nameOf(entry)) ?? true);
  return budget.take(asked, ENTRY_WEIGHT);
}
