#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { HeapFull } from '../catalog/collections/heap.js';
import { CatalogError } from '../files/catalog-error.js';
import { StoreError } from '../store/drivers/database.js';
import { errorCode } from '../store/error-code.js';
import { addCheck } from './check.js';
import { CommandError, EXIT } from './command-error.js';
import { addExport } from './export.js';
import { addImport } from './import.js';
import { addSchema } from './schema.js';
import { addServe } from './serve.js';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { version, description } = JSON.parse(manifest) as { version: string; description: string };

const program = new Command('rootline').description(description).version(version).exitOverride();
for (const add of [addServe, addCheck, addImport, addExport, addSchema]) add(program);

// A reader that stops early, as `head` does, is no error.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  const isExpected =
    error instanceof CatalogError || error instanceof StoreError || error instanceof HeapFull;
  if (!isExpected && !(error instanceof CommandError)) throw error;
  console.error(error.message);
  return error instanceof CommandError ? error.exitCode : EXIT.badData;
}
