// Flattens `value.pipe(f, g)` and `pipe(value, f, g)`, however they are nested, to a value and its stages.
//
//   pipe(x, f).pipe(g, h)   →   x, [f, g, h]
import ts from "../../../compiler/typescript.js";
import { methodCall, unwrap } from "../../../syntax/expressions.js";
import { nodesMentioning } from "../../../syntax/tree.js";

export interface Pipeline {
  readonly value: ts.Expression;
  readonly stages: readonly ts.Expression[];
}

function isPipe(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  return (ts.isIdentifier(node.expression) ? node.expression.text : methodCall(node)?.name) === "pipe";
}

/** `a.pipe(x, f)` pipes `a`, or pipes `x` if `a` is a namespace. `isNamespace` tells. */
export function pipelinesIn(
  source: ts.SourceFile,
  isNamespace: (node: ts.Expression) => boolean,
): Pipeline[] {
  const nested = new Set<ts.Node>();
  const flatten = (call: ts.CallExpression): ts.Expression[] => {
    const receiver = methodCall(call)?.receiver;
    const operands = receiver && !isNamespace(receiver) ? [receiver, ...call.arguments] : [...call.arguments];
    const inner = operands[0] && unwrap(operands[0]);
    if (!inner || !isPipe(inner)) return operands;
    nested.add(inner);
    return [...flatten(inner), ...operands.slice(1)];
  };
  return nodesMentioning(source, /pipe\b/g, isPipe).flatMap((call) => {
    const [value, ...stages] = nested.has(call) ? [] : flatten(call);
    return value ? { value, stages } : [];
  });
}
