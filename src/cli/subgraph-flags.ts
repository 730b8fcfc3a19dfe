import { Option } from 'commander';
import type { ProductKey } from '../storefront/subgraph-type-defs.js';

export interface SubgraphFlags {
  readonly subgraph?: boolean;
  readonly productKey: ProductKey;
}

export function subgraphFlags(): Option[] {
  return [
    new Option('--subgraph', 'the storefront as a Federation 2 subgraph'),
    new Option('--product-key <type>', "with --subgraph, the type of id in the shop's own Product")
      .choices(['ID', 'Int'])
      .default('ID'),
  ];
}
