export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** What is left of a mathjs tree once only the allowed nodes are kept. It gives both the value and the print. */
export type Expr =
  | { type: 'number'; value: number }
  | { type: 'string'; value: string }
  /** `droppable` is written `opt(x)`: an argument of min or max that is left out where it does not apply. */
  | { type: 'symbol'; name: string; droppable?: true }
  | { type: 'has'; name: string }
  | { type: 'negate' | 'not'; operand: Expr }
  | { type: 'arithmetic'; op: Arithmetic; left: Expr; right: Expr }
  | { type: 'compare'; op: Comparison; left: Expr; right: Expr }
  | { type: 'and' | 'or'; left: Expr; right: Expr }
  | { type: 'call'; name: string; args: Expr[] };

export function childrenOf(expr: Expr): Expr[] {
  if ('operand' in expr) return [expr.operand];
  if ('left' in expr) return [expr.left, expr.right];
  return expr.type === 'call' ? expr.args : [];
}

export const nodesOf = (expr: Expr): Expr[] => [expr, ...childrenOf(expr).flatMap(nodesOf)];

export const namesIn = (expr: Expr): string[] => [
  ...new Set(nodesOf(expr).flatMap((node) => (node.type === 'symbol' || node.type === 'has' ? [node.name] : []))),
];
