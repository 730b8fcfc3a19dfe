import { type Command, Option } from 'commander';
import { type SubgraphFlags, subgraphFlags } from './options.js';

interface SchemaFlags extends SubgraphFlags {
  readonly admin?: boolean;
}

export function addSchema(program: Command): void {
  const command = program
    .command('schema')
    .description('print the GraphQL schema, for code generators and contract tests')
    .addOption(new Option('--admin', 'the schema of /admin/graphql').conflicts('subgraph'));
  for (const option of subgraphFlags()) command.addOption(option);
  command.action(async (flags: SchemaFlags) => void process.stdout.write(await schemaText(flags)));
}

async function schemaText({ admin, subgraph, productKey }: SchemaFlags): Promise<string> {
  if (admin) return (await import('../admin/schema.js')).adminTypeDefs();
  if (!subgraph) return (await import('../storefront/schema.js')).storefrontTypeDefs();
  const [{ print }, { subgraphTypeDefs }] = await Promise.all([
    import('graphql'),
    import('../storefront/subgraph-type-defs.js'),
  ]);
  return `${print(subgraphTypeDefs(productKey))}\n`;
}
