import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The engine: plain TypeScript that runs in the worker, the command line and the browser. */
const ENGINE_IMPORTS = {
  'libs/contracts': [],
  'libs/geometry': [],
  'libs/moves': ['geometry', 'contracts'],
  'libs/klartext': ['contracts'],
  'libs/control': ['klartext', 'moves', 'geometry', 'contracts'],
  'libs/machine': ['moves', 'geometry', 'contracts'],
  'libs/timing': ['machine', 'moves', 'geometry'],
  'libs/stock': ['moves', 'geometry'],
  'libs/render': ['stock', 'geometry'],
  'libs/compare': ['contracts', 'geometry'],
  'libs/verify': [
    ...['contracts', 'geometry', 'moves', 'klartext', 'control'],
    ...['machine', 'timing', 'stock', 'render'],
  ],
};

const HOST_IMPORTS = {
  'libs/platform': ['contracts'],
  'apps/api': ['platform', 'compare', 'contracts', 'geometry', 'klartext', 'machine'],
  'apps/worker': ['platform', 'compare', 'contracts', 'klartext', 'machine', 'verify'],
  'apps/cli': ['platform', 'compare', 'geometry', 'contracts', 'klartext', 'machine', 'verify'],
  'apps/library': ['contracts', 'verify'],
  'apps/web': [
    'compare',
    'contracts',
    'geometry',
    'moves',
    'klartext',
    'machine',
    'render',
    'verify',
  ],
};

const NO_HOST = {
  regex: `^(node:|@nestjs/|(${builtinModules.join('|')})$)`,
  message: 'The engine also runs in the browser: no Node modules and no Nest.',
};

const TESTS = ['**/*.spec.ts', '**/testing/**', 'test/**'];

function importRule(folder, allowed, more = []) {
  const patterns = [
    {
      regex: `^@proveout/(?!(${allowed.join('|')})$)`,
      message: `${folder} may import only: ${allowed.join(', ') || 'no other library'}.`,
    },
    {
      regex: `^(\\.\\./)+(libs/)?(${Object.keys(ENGINE_IMPORTS).join('|').replaceAll('libs/', '')}|platform)/src`,
      message: 'Import another library by its @proveout/ name.',
    },
    ...more,
  ];
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', 'coverage/', '.proveout/', 'out/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{apps,libs}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  Object.entries(ENGINE_IMPORTS).map(([folder, allowed]) => importRule(folder, allowed, [NO_HOST])),
  Object.entries(HOST_IMPORTS).map(([folder, allowed]) => importRule(folder, allowed)),
);
