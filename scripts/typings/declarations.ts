// Declarations for configs and plugins written in TypeScript and compiled by TSTL.
import { MODULES } from '../project';
import type { Field, Shape, Table } from './model';

const PRIMITIVE_NAMES: Record<string, string | undefined> = { nil: 'undefined', table: 'object' };

/** `jump2d.Config.view` is `Reflex.jump2d.ConfigView`. */
function split(dotted: string): [module: string, name: string] {
  const [module = '', ...path] = dotted.split('.');
  return [module, path.join('_').replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase())];
}

function nested(shape: Shape): string {
  return shape.kind === 'union' || shape.kind === 'function' ? `(${print(shape)})` : print(shape);
}

function member({ name, shape, optional, rest }: Field): string {
  return rest ? `...${name}: ${print(shape)}` : `${name}${optional ? '?' : ''}: ${print(shape)}`;
}

function print(shape: Shape): string {
  switch (shape.kind) {
    case 'primitive':
      return PRIMITIVE_NAMES[shape.name] ?? shape.name;
    case 'literal':
      return shape.text;
    case 'union':
      return shape.members.map(nested).join(' | ');
    case 'list':
      return `${nested(shape.element)}[]`;
    case 'tuple':
      return `[${shape.elements.map(print).join(', ')}]`;
    case 'function': {
      const result = print(shape.result);
      return `(${['this: void', ...shape.parameters.map(member)].join(', ')}) => ${result === 'undefined' ? 'void' : result}`;
    }
    case 'table':
      return `Reflex.${split(shape.name).join('.')}`;
  }
}

function declare({ name, bases, fields, entries }: Table): string[] {
  const [, own] = split(name);
  const lines = fields.flatMap((field) => [...(field.doc ? [`/** ${field.doc} */`] : []), `${member(field)};`]);
  if (entries) {
    const [key, value] = [print(entries.key), print(entries.value)];
    // Keys such as `{ 'v', 'V' }` fit no TypeScript object.
    if (entries.key.kind !== 'primitive') return [`type ${own} = Record<string, ${value}> | LuaMap<${key}, ${value}>;`];
    lines.push(`[key: ${key}]: ${fields.length > 0 ? 'unknown' : value};`);
  }
  const heritage =
    bases.length === 0 ? '' : ` extends ${bases.map((base) => print({ kind: 'table', name: base })).join(', ')}`;
  return [`interface ${own}${heritage} {`, ...lines.map((line) => `  ${line}`), '}'];
}

export function typescriptDeclarations(tables: Table[]): string {
  const modules = MODULES.map((module) => {
    const body = tables.filter(({ name }) => split(name)[0] === module).flatMap(declare);
    return [
      `declare namespace Reflex.${module} {`,
      ...body.map((line) => `  ${line}`),
      '}\n',
      '/** @noResolution */',
      `declare module '${module}' {`,
      `  const api: Reflex.${module}.Api;`,
      '  export = api;',
      '}\n',
    ].join('\n');
  });
  return ['/// <reference types="@typescript-to-lua/language-extensions" />\n', ...modules].join('\n');
}
