// Compiles src/ to lua/ and plugin/, and writes the public types for Lua and for TypeScript.
import { basename, join, relative } from 'node:path';
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { compositionTable } from './build/composition';
import { deferredImports } from './build/deferred-imports';
import { brokenKeyStrings } from './build/key-strings';
import { multipleAssignments } from './build/multiple-assignments';
import { kanaTable, pinyinTable } from './build/sounds';
import { typeKeys } from './build/type-keys';
import { commitOutputs, type Outputs } from './outputs';
import { fail, MODULES, root } from './project';
import { typescriptDeclarations } from './typings/declarations';
import { luaAnnotations } from './typings/luacats';
import { publicTables } from './typings/model';

const notice = (source: string) => `Generated from ${source} by \`npm run build\`. Do not edit.\n`;
const ONLY_TYPES = /^(local ____exports = \{\}\s*return ____exports)?\s*$/;
const IMPORT_OF_ONE_NAME = /^local (____\w+) = (require\("[^"]+"\))\nlocal (\w+) = \1\.(\w+)\n(?![^]*\1\b)/gm;

/**
 * LuaJIT is not to compile these files. Their loops run once a key, and compiling them doubles the time of the first
 * few dozen keys. The LuaJIT that Debian ships with Neovim 0.7 can also crash in a compiled `pairs` loop. What scans
 * whole buffers is left to it.
 */
const INTERPRETED =
  /^lua\/(reactive\/|jump2d\/|jump\/(?!search)|reflex\/(health|setup)\/|reflex\/core\/(color\/|config\/|input\/|message\/|keys|errors))/;
const INTERPRET = 'if jit then jit.off(true, true) end\n';

const outputs: Outputs = new Map();

function collect(emitted: string, compiled: string): void {
  if (ONLY_TYPES.test(compiled.replace(/^--.*\n/gm, ''))) return;
  // At the top level, the runtime library would collide with that of any other TSTL plugin.
  const path = relative(root, emitted)
    .replaceAll('\\', '/')
    .replace('lua/lualib_bundle.lua', 'lua/reflex/lualib.lua')
    .replace(/^lua\/plugin/, 'plugin');
  let lua = compiled.replaceAll('require("lualib_bundle")', 'require("reflex.lualib")');
  lua = lua.replace(IMPORT_OF_ONE_NAME, 'local $3 = $2.$4\n');
  if (MODULES.some((module) => path === `lua/${module}.lua`)) {
    lua = `${lua.trimEnd()} --[[@as ${basename(path, '.lua')}.Api]]\n`;
  }
  const source = path.endsWith('/lualib.lua') ? 'TypeScriptToLua' : path.replace(/^(lua\/)?(.*)\.lua$/, 'src/$2.ts');
  outputs.set(path, `-- ${notice(source)}${INTERPRETED.test(path) ? INTERPRET : ''}${lua}`);
}

const config = tstl.parseConfigFileWithSystem(join(root, 'tstl.json'));
const program = ts.createProgram(config.fileNames, config.options);
const diagnostics = [
  ...config.errors,
  ...ts.getPreEmitDiagnostics(program),
  ...new tstl.Transpiler().emit({
    program,
    plugins: [deferredImports, multipleAssignments, typeKeys],
    writeFile: collect,
  }).diagnostics,
];
if (diagnostics.length > 0) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  fail(ts.formatDiagnostics(diagnostics, host));
}

const broken = brokenKeyStrings(outputs);
if (broken.length > 0) fail(broken.join('\n'));

outputs.set('lua/reflex/core/sounds/pinyin-table.lua', `-- ${notice('scripts/build/sounds.ts')}${pinyinTable()}`);
outputs.set('lua/reflex/core/sounds/kana-table.lua', `-- ${notice('scripts/build/sounds.ts')}${kanaTable()}`);
outputs.set(
  'lua/extra/picker/match/composition-table.lua',
  `-- ${notice('scripts/build/composition.ts')}${compositionTable()}`,
);

const tables = publicTables(program);
outputs.set('lua/reflex/annotations.lua', `-- ${notice('src/')}${luaAnnotations(tables)}`);
outputs.set('reflex.d.ts', `// ${notice('src/')}\n${typescriptDeclarations(tables)}`);
commitOutputs(outputs, ['lua', 'plugin'], 'npm run build');
