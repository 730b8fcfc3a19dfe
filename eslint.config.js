import eslint from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const CORE = ['catalog', 'products', 'snapshot', 'changes'];
const ROUTES = ['storefront', 'admin', 'rest', 'webhooks'];

/** Which folders of src/ each may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  catalog: [],
  products: ['catalog'],
  snapshot: ['catalog', 'products'],
  changes: ['catalog'],
  store: CORE,
  files: [...CORE, 'store'],
  storefront: ['catalog', 'products', 'snapshot'],
  admin: [...CORE, 'store', 'files'],
  rest: [...CORE, 'store'],
  webhooks: ['catalog', 'store'],
  server: [...CORE, 'store', 'files', ...ROUTES],
  library: [...CORE, 'store', 'files', ...ROUTES, 'server'],
  cli: [...CORE, 'store', 'files', ...ROUTES, 'server', 'library'],
  panel: [],
};

const importRules = Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) => {
  const banned = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  // From a subfolder, one step up stays inside: catalog/ has a products/ of its own.
  return Object.entries({ '*': 1, '*/**/*': 2 }).map(([pattern, steps]) => {
    const regex = `^(\\.\\.\\x2f){${steps},}(${[...banned, 'index'].join('|')})[.\\x2f]`;
    return {
      files: [`src/${folder}/${pattern}.{ts,tsx}`],
      ignores: ['**/*.test.ts'],
      rules: {
        'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
        'no-restricted-syntax': [
          'error',
          { selector: `ImportExpression[source.value=/${regex}/]`, message },
        ],
      },
    };
  });
});

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/node_modules/'] },
  eslint.configs.recommended,
  typescript.configs.recommended,
  // Node's and Jest's globals; a misspelt name fails when the file runs.
  { rules: { 'no-undef': 'off', eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.{ts,tsx}', 'examples/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowNullish: true },
      ],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/panel/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  importRules,
);
