import type { Command } from 'commander';

export function addSchema(program: Command): void {
  program
    .command('schema')
    .description('print the GraphQL schema, for code generators and contract tests')
    .action(async () => {
      const { storefrontTypeDefs } = await import('../storefront/schema.js');
      process.stdout.write(storefrontTypeDefs());
    });
}
