import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const MODULES = ['reactive', 'jump2d', 'jump', 'extra'];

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

/** Forbids `import` and the lazy `require` of the named modules. */
function mustNotImport(files, modules, ignores = []) {
  const path = String.raw`/^(\.+\u002F)*(${modules.join('|')})(\u002F|$)/`;
  const upward = String.raw`/^\.\u002F/`;
  const message = 'The modules import only reflex/, and meet through User events.';
  // Inside a folder, `./jump` is a neighbour and not the module.
  const neighbours = (field) => (files.endsWith('/**') ? `:not([${field}=${upward}])` : '');
  const selectors = [
    `ImportDeclaration[source.value=${path}]${neighbours('source.value')}`,
    `CallExpression[callee.name="require"][arguments.0.value=${path}]${neighbours('arguments.0.value')}`,
  ];
  const forbidden = selectors.map((selector) => ({ selector, message }));
  return {
    files: [files],
    ignores,
    rules: { 'no-restricted-syntax': ['error', ...hiddenSelf, versionTest, ...forbidden] },
  };
}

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
      // `require` is how a file is loaded on first use.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'no-restricted-syntax': ['error', ...hiddenSelf],
    },
  },
  MODULES.flatMap((module) => {
    const others = MODULES.filter((other) => other !== module);
    return [mustNotImport(`src/${module}.ts`, others), mustNotImport(`src/${module}/**`, others)];
  }),
  mustNotImport('src/reflex/**', MODULES, ['src/reflex/health.ts', 'src/reflex/health/**']),
);
