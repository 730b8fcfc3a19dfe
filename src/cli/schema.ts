import type { Command } from 'commander';

export function addSchema(program: Command): void {
  program
    .command('schema')
    .description('print the GraphQL schema, for code generators and contract tests')
    .option('--admin', 'print the schema of /admin/graphql')
    .action(async ({ admin }: { admin?: boolean }) => {
      const text = admin
        ? (await import('../admin/schema.js')).adminTypeDefs()
        : (await import('../storefront/schema.js')).storefrontTypeDefs();
      process.stdout.write(text);
    });
}
