// `$keys<Type>()` becomes the list of the type's fields, so that plugin/ knows the jump modes without loading them.
import ts from 'typescript';
import tstl from 'typescript-to-lua';

export const typeKeys: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.CallExpression]: (node, context) => {
      const [type] = node.typeArguments ?? [];
      if (!type || !ts.isIdentifier(node.expression) || node.expression.text !== '$keys')
        return context.superTransformExpression(node);
      const fields = context.checker.getTypeFromTypeNode(type).getProperties();
      const names = fields.map(({ name }) => name).toSorted();
      return tstl.createTableExpression(
        names.map((name) => tstl.createTableFieldExpression(tstl.createStringLiteral(name))),
      );
    },
  },
};
