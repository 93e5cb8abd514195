import type { Project } from "../../compiler/project.js";
import { isTypeReference } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import { isAccess, methodCall, unwrap } from "../../syntax/expressions.js";
import { unitsAt } from "../../unions/discriminant.js";
import { isAssignable, isUnconstrained, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { calleeType, signatureOf, writtenSignatures } from "../../unions/types/callees.js";
import { ancestryOf, isClassInstance } from "../../unions/types/classes.js";
import type { Value } from "../../unions/types/units.js";
import type { Judge } from "../../unions/variants.js";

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
  const body = (signature as Partial<ts.FunctionLikeDeclaration>).body;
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

/** The predicates that a call may resolve to, as they are declared: no type argument is inferred. */
export function declaredPredicates(project: Project, call: ts.CallExpression): ts.TypePredicate[] {
  if (writtenSignatures(project, call.expression)?.some(mayBePredicate) === false) return [];
  return calleeType(project, call.expression)
    .getCallSignatures()
    .filter(({ parameters }) => parameters.length >= call.arguments.length)
    .flatMap((signature) => predicateOf(project, signature) ?? []);
}

/** The expression that a call asks about, if the callee is a type predicate. */
export function predicateSubject(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const [predicate] = declaredPredicates(project, call);
  if (!predicate) return undefined;
  return predicate.kind === ts.TypePredicateKind.This
    ? methodCall(call)?.receiver
    : call.arguments[predicate.parameterIndex ?? 0];
}

/** A call of a type predicate, or the predicate itself where a library calls it. */
export interface PredicateUse {
  readonly node: ts.Expression;
  readonly isCalled: boolean;
}

/** The types that a predicate says yes to. Returns undefined where that can't be told. */
export function predicateTargets(project: Project, { node, isCalled }: PredicateUse): ts.Type[] | undefined {
  const signature =
    isCalled && ts.isCallExpression(node)
      ? signatureOf(project, node)
      : typeAt(project, node).getCallSignatures()[0];
  const target = predicateOf(project, signature)?.type;
  if (!target || (!isCalled && signature?.typeParameters)) return undefined;
  const targets = partsOf(project, target);
  return targets.some((part) => isUnconstrained(project, part)) ? undefined : targets;
}

/** The discriminants of all that a predicate says yes to, if each has single values at `path`. */
export function predicateDiscriminants(
  project: Project,
  use: PredicateUse,
  path: readonly string[],
): Value[] | undefined {
  const discriminants = predicateTargets(project, use)?.map((type) => unitsAt(project, type, path));
  return discriminants?.every((units) => units !== undefined)
    ? discriminants.flat().map(({ value }) => value)
    : undefined;
}

function isUnrelatedClass(project: Project, type: ts.Type, target: ts.Type): boolean {
  const symbol = target.getSymbol();
  return (
    !!symbol && isClassInstance(type) && isClassInstance(target) && !ancestryOf(project, type).has(symbol)
  );
}

export function predicateJudge(project: Project, use: PredicateUse): Judge {
  const targets = predicateTargets(project, use);
  if (!targets) return () => "unknown";
  return ({ type }) => {
    const fitting = targets.filter((part) => isAssignable(project, type, part));
    if (fitting.some((part) => !isUnrelatedClass(project, type, part))) return "always";
    // Two classes of one shape are two variants. A wider one may pass, if the predicate goes by shape.
    if (fitting.length > 0)
      return fitting.every((part) => isAssignable(project, part, type)) ? "never" : "unknown";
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
