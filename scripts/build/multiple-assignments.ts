// `[a, b] = [x, y]` becomes Lua's `a, b = x, y`. Left alone, the compiler would make a table each time.
import ts from 'typescript';
import tstl from 'typescript-to-lua';

function sidesOf({ expression }: ts.ExpressionStatement): [ts.Expression[], ts.Expression[]] | undefined {
  if (!ts.isBinaryExpression(expression) || expression.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
  const { left, right } = expression;
  if (!ts.isArrayLiteralExpression(left) || !ts.isArrayLiteralExpression(right)) return;
  const isPlace = (each: ts.Node) =>
    ts.isIdentifier(each) || ts.isPropertyAccessExpression(each) || ts.isElementAccessExpression(each);
  const isPlain = left.elements.every(isPlace) && !right.elements.some(ts.isSpreadElement);
  return isPlain && left.elements.length === right.elements.length
    ? [[...left.elements], [...right.elements]]
    : undefined;
}

export const multipleAssignments: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.ExpressionStatement]: (node, context) => {
      const sides = sidesOf(node);
      if (sides === undefined) return context.superTransformStatements(node);
      context.pushPrecedingStatements();
      const places = sides[0].map((each) => context.transformExpression(each));
      const values = sides[1].map((each) => context.transformExpression(each));
      // Such statements would run ahead of the values before theirs.
      const needsStatements = context.popPrecedingStatements().length > 0;
      if (needsStatements || !places.every(tstl.isAssignmentLeftHandSideExpression))
        return context.superTransformStatements(node);
      return tstl.createAssignmentStatement(places, values, node);
    },
  },
};
