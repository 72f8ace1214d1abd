import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { PURE } from './.dependency-cruiser.mjs';

// TSTL passes these a hidden first argument, which a Lua user's function does not expect.
const hiddenSelf = [
  {
    selector: 'TSPropertySignature TSFunctionType:not([params.0.name="this"])',
    message: 'Name the function type, or give it `this: void`.',
  },
  {
    selector: 'TSMethodSignature:not([params.0.name="this"]), Property[method=true]',
    message: 'Use a property that holds a function.',
  },
];

const versionTest = {
  selector: String.raw`CallExpression[callee.property.name="has"][arguments.0.value=/^nvim-/]`,
  message: 'Only reflex/compat.ts asks which Neovim this is.',
};

const looseState = {
  selector: ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind="let"]',
  message: 'Keep what changes in one object with one owner.',
};

export default defineConfig(
  { ignores: ['.cache', 'reflex.d.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.ts', 'scripts/**/*.mjs'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**', 'types/**'],
    rules: {
      // `0` and `""` are true in Lua.
      '@typescript-eslint/strict-boolean-expressions': [
        'error',
        { allowString: false, allowNumber: false, allowNullableBoolean: true },
      ],
      // Modes, sources and backends are loaded by name.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // After an index, `!` lets a wrong one fail where a fallback would hide it.
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-syntax': ['error', ...hiddenSelf, versionTest],
    },
  },
  {
    files: ['src/**'],
    rules: { 'no-restricted-syntax': ['error', ...hiddenSelf, versionTest, looseState] },
  },
  { files: PURE, rules: { 'no-restricted-globals': ['error', 'vim', '_G'] } },
);
