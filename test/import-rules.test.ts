import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import config from '../eslint.config.js';
import { ROOT } from './support/command.js';

// Only the import rules: the others would first compile the whole project.
const importRules = config.filter(({ rules }) => rules?.['no-restricted-imports']);
const faultsIn = (file, code) =>
  new Linter({ cwd: ROOT }).verify(
    code,
    [{ files: ['**/*.ts'] }, ...importRules],
    join(ROOT, 'src', file),
  );

test.each([
  ['catalog/a.ts', "import '../snapshot/tree.js';"],
  ['snapshot/a.ts', "export * from '../server/reply.js';"],
  ['storefront/deep/a.ts', "import '../../store/source.js';"],
  ['files/a.ts', "await import('../cli/main.js');"],
  ['store/a.ts', "import '../files/read-files.js';"],
  ['server/a.ts', "import '../index.js';"],
])('the linter refuses, in %s, %s', (file, code) => {
  expect(faultsIn(file, code)).toMatchObject([
    { severity: 2, message: expect.stringContaining('may import only') },
  ]);
});

test.each([
  ['snapshot/a.ts', "import '../catalog/model.js';"],
  ['catalog/document/a.ts', "import '../products/product-map.js';"],
])('the linter allows, in %s, %s', (file, code) => {
  expect(faultsIn(file, code)).toEqual([]);
});

test('no imports run in a circle', () => {
  const importsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g), ([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  const circles = [];
  const finished = new Set();
  function visit(file, line) {
    if (line.includes(file)) circles.push(line.slice(line.indexOf(file)).join(' > '));
    if (line.includes(file) || finished.has(file)) return;
    for (const imported of importsOf(file)) visit(imported, [...line, file]);
    finished.add(file);
  }
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' });
  for (const source of sources.filter((name) => /^(?!panel).*(?<!\.test)\.ts$/.test(name))) {
    visit(join(ROOT, 'src', source), []);
  }
  expect(finished.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});
