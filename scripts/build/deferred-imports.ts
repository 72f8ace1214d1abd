// `import defer * as name from './file'` loads the file on first use: each use of `name` becomes a `require`.
import ts from 'typescript';
import tstl from 'typescript-to-lua';

function deferredPath(declaration: ts.Node | undefined): string | undefined {
  const clause = declaration && ts.isNamespaceImport(declaration) ? declaration.parent : undefined;
  if (clause?.phaseModifier !== ts.SyntaxKind.DeferKeyword) return undefined;
  return (clause.parent.moduleSpecifier as ts.StringLiteral).text;
}

export const deferredImports: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.ImportDeclaration]: (node, context) =>
      deferredPath(node.importClause?.namedBindings) === undefined ? context.superTransformStatements(node) : [],
    [ts.SyntaxKind.Identifier]: (node, context) => {
      const path = deferredPath(context.checker.getSymbolAtLocation(node)?.declarations?.[0]);
      if (path === undefined) return context.superTransformExpression(node);
      return tstl.createCallExpression(tstl.createIdentifier('require'), [tstl.createStringLiteral(path)], node);
    },
  },
};
