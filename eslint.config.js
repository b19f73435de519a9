import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const featureInternals = { regex: '^@/features/[^/]+/', message: 'Use another feature through its index.ts.' };
const anyFeature = { regex: '^@/features', message: 'ui/ and lib/ know no feature.' };
const app = { regex: '^@/app', message: 'app/ composes the rest; nothing depends on it.' };
const climbing = (levels) => ({
  regex: `^(\\.\\./){${levels}}`,
  message: 'Import from outside this folder with "@/".',
});
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  globalIgnores([
    '**/target',
    'client/dist',
    'data',
    'server',
    'shared-contracts',
    'e2e/{test-results,playwright-report}',
  ]),
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['client/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  forbid(['client/src/app/**/*.{ts,tsx}'], featureInternals, climbing(2)),
  forbid(['client/src/features/*/*.{ts,tsx}'], featureInternals, app, climbing(1)),
  forbid(['client/src/features/*/*/**/*.{ts,tsx}'], featureInternals, app, climbing(2)),
  forbid(['client/src/{ui,lib,i18n}/**/*.{ts,tsx}'], anyFeature, app, climbing(2)),
  {
    files: ['client/public/*.js'],
    languageOptions: { globals: { document: 'readonly', localStorage: 'readonly' } },
  },
);
