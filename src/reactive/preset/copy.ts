// Presets are copied on arrival, so that neither side sees the other's later changes.
import { throwError } from '../../reflex/core/message/notify';

const MAX_DEPTH = 32;
/** Tables that share tables can unfold to billions of values. */
const MAX_VALUES = 200000;

/** A deep copy. A table that holds itself, or is absurdly deep or large, is refused. */
export function copyPreset<Value>(name: string, preset: Value): Value {
  const ancestors = new LuaSet<object>();
  const path: string[] = [];
  let count = 0;

  const fail = (reason: string): never => {
    const where = table.concat(path, '.', 1, Math.min(path.length, 8));
    return throwError('reactive', `preset "${name}" ${reason}, at \`${where}\``);
  };

  const copy = (value: unknown): unknown => {
    if (++count > MAX_VALUES) fail(`has more than ${MAX_VALUES} values`);
    if (type(value) !== 'table' || vim.is_callable(value)) return value;
    const source = value as LuaTable<AnyNotNil, unknown>;
    if (ancestors.has(source)) fail('is cyclic: it contains itself');
    if (path.length >= MAX_DEPTH) fail(`is nested more than ${MAX_DEPTH} tables deep`);
    ancestors.add(source);
    const result = new LuaTable<AnyNotNil, unknown>();
    for (const [key, field] of pairs(source)) {
      path.push(type(key) === 'table' ? '{...}' : tostring(key));
      result.set(key, copy(field));
      path.pop();
    }
    ancestors.delete(source);
    return result;
  };

  return copy(preset) as Value;
}
