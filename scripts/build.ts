// Compiles src/ to lua/ and plugin/.
import { join, relative } from 'node:path';
import ts from 'typescript';
import tstl from 'typescript-to-lua';
import { commitOutputs, type Outputs } from './outputs';
import { fail, root } from './project';

const HEADER = '-- Generated from src/ by `npm run build`. Do not edit.\n';
const ONLY_TYPES = /^(local ____exports = \{\}\s*return ____exports)?\s*$/;

function destination(emitted: string): string {
  const path = relative(root, emitted).replaceAll('\\', '/');
  // At the top level, the runtime library would collide with that of any other TSTL plugin.
  if (path === 'lua/lualib_bundle.lua') return 'lua/reflex/lualib.lua';
  return path.replace(/^lua\/plugin\//, 'plugin/');
}

const outputs: Outputs = new Map();
const { diagnostics } = tstl.transpileProject(join(root, 'tstl.json'), undefined, (path, lua) => {
  if (ONLY_TYPES.test(lua)) return;
  outputs.set(destination(path), HEADER + lua.replaceAll('require("lualib_bundle")', 'require("reflex.lualib")'));
});

if (diagnostics.length > 0) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  fail(ts.formatDiagnostics(diagnostics, host));
}
commitOutputs(outputs, ['lua', 'plugin'], 'npm run build');
