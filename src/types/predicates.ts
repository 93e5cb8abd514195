import ts from "../syntax/typescript.cjs";
import { isAccess, methodCall, unwrap } from "../syntax/expressions.js";
import { isTypeReference, isAssignable, isUnconstrained, partsOf, typeAt } from "./parts.js";
import type { Project } from "./project.js";
import { calleeType, writtenSignatures } from "./callees.js";
import type { Judge } from "./variants.js";

function predicateOf(
  { checker }: Project,
  signature: ts.Signature | undefined,
): ts.TypePredicate | undefined {
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const isQuestion =
    predicate?.kind === ts.TypePredicateKind.Identifier || predicate?.kind === ts.TypePredicateKind.This;
  return isQuestion ? predicate : undefined;
}

function mayBePredicate(signature: ts.SignatureDeclaration): boolean {
  if (signature.type) return ts.isTypePredicateNode(signature.type);
  // The checker infers a predicate by typing the whole body.
  const body = "body" in signature ? signature.body : undefined;
  const result = body && !ts.isBlock(body) ? unwrap(body) : undefined;
  if (!result || !ts.isCallExpression(result) || ts.isOptionalChain(result)) return true;
  // A call narrows only its receiver, or an argument that is read straight from a variable.
  const parameters = signature.parameters.map(({ name }) => name.getText());
  return [methodCall(result)?.receiver, ...result.arguments].some((operand) => {
    let root = operand && unwrap(operand);
    while (root && isAccess(root)) root = unwrap(root.expression);
    return !!root && ts.isIdentifier(root) && parameters.includes(root.text);
  });
}

/** The expression that a call asks about, if the callee is a type predicate. Infers no type arguments. */
export function predicateSubject(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  if (writtenSignatures(project, call.expression)?.some(mayBePredicate) === false) return undefined;
  const signatures = calleeType(project, call.expression).getCallSignatures();
  const fitting = signatures.filter(({ parameters }) => parameters.length >= call.arguments.length);
  const predicate = fitting.map((signature) => predicateOf(project, signature)).find(Boolean);
  if (!predicate) return undefined;
  return predicate.kind === ts.TypePredicateKind.This
    ? methodCall(call)?.receiver
    : call.arguments[predicate.parameterIndex ?? 0];
}

export function predicateJudge(project: Project, node: ts.Expression, isCalled: boolean): Judge {
  const signature =
    isCalled && ts.isCallExpression(node)
      ? project.checker.getResolvedSignature(node)
      : typeAt(project, node).getCallSignatures()[0];
  const target = predicateOf(project, signature)?.type;
  const targets = target ? partsOf(project, target) : [];
  const isUninferred = !isCalled && !!signature?.typeParameters;
  if (!target || isUninferred || targets.some((part) => isUnconstrained(project, part)))
    return () => "unknown";
  return ({ type }) => {
    if (targets.some((part) => isAssignable(project, type, part))) return "always";
    // Two instances of one generic type may differ only in how far inference got.
    if (
      targets.some(
        (part) =>
          part.getSymbol() && isTypeReference(part) && isTypeReference(type) && part.target === type.target,
      )
    )
      return "unknown";
    return targets.some((part) => isAssignable(project, part, type)) ? "sometimes" : "never";
  };
}
