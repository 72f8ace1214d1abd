// Mappings name Lua functions in text, as in `v:lua.require'jump.keys'.press(…)`, where types cannot see.
import type { Outputs } from '../outputs';

/** A line for each such name that no compiled file exports. */
export function brokenKeyStrings(outputs: Outputs): string[] {
  return [...outputs].flatMap(([path, lua]) =>
    [...lua.matchAll(/require'([\w.-]+)'\.(\w*)/g)].flatMap(([call, module = '', name = '']) => {
      const target = outputs.get(`lua/${module.replaceAll('.', '/')}.lua`);
      return name !== '' && target?.includes(`function ____exports.${name}(`)
        ? []
        : [`${path}: ${call} does not exist`];
    }),
  );
}
