import { type Command, Option } from 'commander';
import { MAX_ID } from '../catalog/model.js';
import { type ImportResult, importToFile, importToStore } from '../files/import-files.js';
import { badUsage } from './command-error.js';
import { report } from './import-report.js';
import {
  addOptionsWithVariables,
  type ReadFlags,
  readFlags,
  toReadOptions,
  wholeNumber,
} from './options.js';
import { printRemarks, Progress, summarize } from './output.js';

interface ImportFlags extends ReadFlags {
  readonly out?: string;
  readonly store?: string;
  readonly draft?: number;
  readonly replace?: boolean;
  readonly dryRun?: boolean;
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('merge files into a catalog file or a store')
    .argument('<files...>', 'FILE@de_DE gives the language of one file')
    .option('--out <file>', 'the catalog file to create or merge into');
  addOptionsWithVariables(command, [
    new Option('--store <location>', 'the SQLite file or postgres:// address to merge into'),
  ]);
  command
    .option('--draft <id>', 'the draft of that store to merge into', wholeNumber(1, MAX_ID))
    .option('--replace', 'delete the categories or products that the files do not have')
    .option('--dry-run', 'list what would change, and change nothing');
  for (const option of readFlags()) command.addOption(option);
  command.action(async (files: string[], flags: ImportFlags) => {
    const { out, store, draft, replace, dryRun = false } = flags;
    if (out && draft) badUsage('A file has no drafts. Give --draft with --store.');
    const progress = new Progress();
    const options = {
      ...toReadOptions(flags),
      replace,
      dryRun,
      draftId: draft,
      onProgress: progress.reading,
      onStep: progress.show,
    };
    let result: ImportResult;
    if (out && command.getOptionValueSource('store') !== 'cli') {
      result = await progress.during(importToFile(files, out, options));
    } else if (store && out === undefined) {
      result = await progress.during(importToStore(files, store, options));
    } else {
      badUsage('Give either --out FILE or --store STORE.');
    }
    printRemarks(result);
    for (const line of report(result, dryRun)) console.log(line);
    console.log(conclusion(result, flags));
  });
}

function conclusion(
  { before, after, revision }: ImportResult,
  { out, draft, dryRun }: ImportFlags,
): string {
  if (before === after) return dryRun ? 'Nothing would change.' : 'Nothing changed.';
  if (dryRun) return 'This was a dry run, so nothing changed.';
  if (draft) return `Draft ${draft} is at its revision ${revision}: ${summarize(after)}.`;
  return `${revision === undefined ? `Wrote ${out}` : `Stored revision ${revision}`}: ${summarize(after)}.`;
}
