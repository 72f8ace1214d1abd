// The types that users meet, read from the four public modules and freed of TypeScript's own notions.
import ts from 'typescript';
import { fail, MODULES, root } from '../project';

export type Shape =
  | { kind: 'primitive'; name: 'string' | 'number' | 'boolean' | 'nil' | 'unknown' | 'table' }
  | { kind: 'literal'; text: string }
  | { kind: 'union'; members: Shape[] }
  | { kind: 'list'; element: Shape }
  | { kind: 'tuple'; elements: Shape[] }
  | { kind: 'function'; parameters: Field[]; result: Shape }
  | { kind: 'table'; name: string };

export interface Field {
  name: string;
  shape: Shape;
  optional: boolean;
  rest?: boolean;
  doc: string;
}

export interface Table {
  /** Dotted, beginning with the module. */
  name: string;
  /** The tables whose fields it has too. */
  bases: string[];
  fields: Field[];
  /** For a table used as a map. */
  entries?: { key: Shape; value: Shape };
}

const PRIMITIVES = [
  [ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral, 'string'],
  [ts.TypeFlags.Number, 'number'],
  [ts.TypeFlags.Boolean, 'boolean'],
  [ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Null | ts.TypeFlags.Never, 'nil'],
  [ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter, 'unknown'],
  [ts.TypeFlags.NonPrimitive, 'table'],
] as const;

const STRING: Shape = { kind: 'primitive', name: 'string' };

class Reader {
  readonly tables = new Map<ts.Type, Table>();

  /** A type is named for the first module that it is met in. */
  module = '';

  constructor(private readonly checker: ts.TypeChecker) {}

  /** `path` names the type if it has no name of its own. */
  shape(type: ts.Type, path: string): Shape {
    const { checker } = this;
    const primitive = PRIMITIVES.find(([flags]) => (type.flags & flags) !== 0);
    if (primitive) return { kind: 'primitive', name: primitive[1] };
    if (type.flags & ts.TypeFlags.Literal) return { kind: 'literal', text: checker.typeToString(type) };
    if (type.isUnion()) return this.union(type.types, path);

    const elements = () => checker.getTypeArguments(type as ts.TypeReference).map((each) => this.shape(each, path));
    if (checker.isTupleType(type)) return { kind: 'tuple', elements: elements() };
    if (checker.isArrayType(type)) return { kind: 'list', element: elements()[0] ?? STRING };

    const [signature] = type.getCallSignatures();
    if (!signature) return { kind: 'table', name: this.table(type, path).name };
    const parameters = signature.parameters.map((parameter) => this.field(parameter, path));
    return { kind: 'function', parameters, result: this.shape(signature.getReturnType(), `${path}.result`) };
  }

  private union(types: ts.Type[], path: string): Shape {
    // TypeScript keeps `boolean` in a union as its two literals.
    const booleans = types.filter((type) => type.flags & ts.TypeFlags.BooleanLiteral);
    const merged = booleans.length === 2;
    const members = types.filter((type) => !merged || !booleans.includes(type)).map((type) => this.shape(type, path));
    if (merged) members.unshift({ kind: 'primitive', name: 'boolean' });
    return members.length === 1 && members[0] ? members[0] : { kind: 'union', members };
  }

  private field(symbol: ts.Symbol, owner: string): Field {
    const { checker } = this;
    const declaration = symbol.valueDeclaration;
    const parameter = declaration && ts.isParameter(declaration) ? declaration : undefined;
    const type = checker.getTypeOfSymbol(symbol);
    const present = type.isUnion() ? type.types.filter((each) => !(each.flags & ts.TypeFlags.Undefined)) : [type];
    const path = `${owner}.${symbol.name}`;
    return {
      name: symbol.name,
      shape: this.union(present, path),
      optional:
        (type.isUnion() && present.length < type.types.length) ||
        (symbol.flags & ts.SymbolFlags.Optional) !== 0 ||
        (parameter !== undefined && checker.isOptionalParameter(parameter)),
      rest: parameter?.dotDotDotToken !== undefined,
      doc: ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' '),
    };
  }

  private name(type: ts.Type, path: string): string {
    const own = type.isClassOrInterface()
      ? type.symbol.name
      : type.aliasTypeArguments
        ? undefined
        : type.aliasSymbol?.name;
    const wanted = own === undefined ? path : `${this.module}.${own}`;
    const taken = new Set([...this.tables.values()].map(({ name }) => name));
    let name = wanted;
    for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
    return name;
  }

  table(type: ts.Type, path: string, name = this.name(type, path)): Table {
    const known = this.tables.get(type);
    if (known) return known;
    const table: Table = { name, bases: [], fields: [] };
    this.tables.set(type, table);

    const luaMap = (type.getSymbol()?.name ?? '').match(/^(Readonly)?Lua(Map|Table)$/) !== null;
    const [index] = this.checker.getIndexInfosOfType(type);
    const [key, value] = luaMap
      ? this.checker.getTypeArguments(type as ts.TypeReference)
      : [index?.keyType, index?.type];
    if (key && value)
      table.entries = { key: this.shape(key, `${name}.key`), value: this.shape(value, `${name}.value`) };
    if (luaMap) return table;
    const bases = (type.getBaseTypes() ?? []).filter((base) => base.isClassOrInterface());
    table.bases = bases.map((base) => this.table(base, path).name);
    const inherited = new Set(bases.flatMap((base) => base.getProperties()));
    const own = type.getProperties().filter((property) => !inherited.has(property));
    table.fields = own.map((property) => this.field(property, name));
    return table;
  }
}

/** Every table reachable from a public module. The module's own is `<module>.Api`. */
export function publicTables(program: ts.Program): Table[] {
  const checker = program.getTypeChecker();
  const reader = new Reader(checker);
  for (const module of MODULES) {
    const exported = program.getSourceFile(`${root}/src/${module}.ts`)?.statements.find(ts.isExportAssignment);
    if (!exported) return fail(`src/${module}.ts should end with \`export = api\`.`);
    reader.module = module;
    reader.table(checker.getTypeAtLocation(exported.expression), module, `${module}.Api`);
  }
  return [...reader.tables.values()];
}
