import ts from "../syntax/typescript.cjs";
import { methodCall } from "../syntax/expressions.js";
import { isTypeReference, isAssignable, isUnconstrained, partsOf, typeAt } from "./parts.js";
import type { Project } from "./project.js";
import { writtenSignatures } from "./callees.js";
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

/** The expression that a call asks about, if the callee is a type predicate. Infers no type arguments. */
export function predicateSubject(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  // With no annotation, the checker may infer a predicate.
  const mayBePredicate = ({ type }: ts.SignatureDeclaration): boolean =>
    !type || ts.isTypePredicateNode(type);
  if (writtenSignatures(project, call.expression)?.some(mayBePredicate) === false) return undefined;
  const signatures = typeAt(project, call.expression).getCallSignatures();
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
