const MODULES = 'reactive|jump2d|jump|extra';

/** The parts that the project is built around, and all that they may load. ESLint keeps `vim` out of these files. */
export const PURE = [
  'src/reactive/preset/registry.ts',
  'src/reactive/snapshot/builder.ts',
  'src/jump2d/spotters/default.ts',
  'src/jump2d/labels/filter.ts',
  'src/jump/state.ts',
  'src/reactive/snapshot/claims.ts',
  'src/reactive/preset/merge.ts',
  'src/reflex/core/text/pattern.ts',
  'src/reflex/core/text/utf8.ts',
];

const error = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    error('no-circles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    { ...error('no-circles-between-folders', {}, { circular: true }), scope: 'folder' },
    // That rule takes a folder's subfolders for part of it.
    error(
      'top-files-know-no-subfolder',
      { path: `^src/(${MODULES}|reflex/core)/[^/]+$` },
      { path: '^src/$1/[^/]+/', pathNot: '^src/extra/types/' },
    ),
    // These two load their files by name, which no tool can follow.
    error(
      'no-circles-through-modes',
      { path: '^src/jump2d/modes/' },
      { path: '^src/jump2d/builtins', reachable: true },
    ),
    error(
      'no-circles-through-sources',
      { path: '^src/extra/sources/' },
      { path: '^src/extra/backends/open', reachable: true },
    ),
    error(
      'modules-meet-through-events',
      { path: `^src/(${MODULES})(/|\\.ts)` },
      { path: `^src/(${MODULES})(/|\\.ts)`, pathNot: '^src/$1(/|\\.ts)' },
    ),
    error('shared-code-knows-no-module', { path: '^src/reflex/core/' }, { pathNot: '^src/reflex/core/' }),
    error('modules-know-only-the-core', { path: `^src/(${MODULES})(/|\\.ts)` }, { path: '^src/reflex/(?!core/)' }),
    error('public-files-are-only-for-users', { pathNot: '^src/reflex\\.ts' }, { path: `^src/(${MODULES})\\.ts` }),
    error('pure-files-load-only-pure-files', { path: PURE }, { pathNot: PURE, dependencyTypesNot: ['type-only'] }),
  ],
  options: { tsConfig: { fileName: 'tsconfig.json' }, tsPreCompilationDeps: true },
};
