// Annotations for the Lua language server.
import type { Field, Shape, Table } from './model';

/** Brackets whatever would swallow the text after it. */
function nested(shape: Shape): string {
  return shape.kind === 'union' || shape.kind === 'function' ? `(${print(shape)})` : print(shape);
}

function parameter({ name, shape, optional, rest }: Field): string {
  if (rest && shape.kind === 'list') return `...: ${nested(shape.element)}`;
  return `${name}${optional ? '?' : ''}: ${shape.kind === 'function' ? nested(shape) : print(shape)}`;
}

function print(shape: Shape): string {
  switch (shape.kind) {
    case 'primitive':
      return shape.name === 'unknown' ? 'any' : shape.name;
    case 'literal':
      return shape.text;
    case 'union':
      return shape.members.map(nested).join('|');
    case 'list':
      return `${nested(shape.element)}[]`;
    case 'tuple':
      return `[${shape.elements.map(print).join(', ')}]`;
    case 'function': {
      const result = print(shape.result);
      return `fun(${shape.parameters.map(parameter).join(', ')})${result === 'nil' ? '' : `: ${result}`}`;
    }
    case 'table':
      return shape.name;
  }
}

function declare({ name, bases, fields, entries }: Table): string {
  const heading = `---@class ${name}${bases.length === 0 ? '' : `: ${bases.join(', ')}`}`;
  const lines = fields.map(
    (field) =>
      `---@field ${field.name}${field.optional ? '?' : ''} ${print(field.shape)}${field.doc && ` # ${field.doc}`}`,
  );
  if (!entries) return [heading, ...lines].join('\n');
  if (lines.length === 0) return `---@alias ${name} table<${print(entries.key)}, ${print(entries.value)}>`;
  return [heading, ...lines, `---@field [${print(entries.key)}] ${print(entries.value)}`].join('\n');
}

export function luaAnnotations(tables: Table[]): string {
  return `---@meta\n\n${tables.map(declare).join('\n\n')}\n`;
}
