// Runs every section, or those named: npm run bench -- load counts
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const folder = join(import.meta.dirname, 'sections');
const known = readdirSync(folder).map((file) => file.replace(/\.js$/, ''));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}". Known: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n## ${name}`);
  // A process each, so that no section inherits another's heap.
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(folder, `${name}.js`)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
