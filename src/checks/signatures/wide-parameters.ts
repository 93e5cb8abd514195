import ts from "../../compiler/typescript.js";
import { mentionsOf } from "../../matches/read/mentions.js";
import { propertyName, skipParentheses } from "../../syntax/expressions.js";
import { referenceOf } from "../../syntax/references.js";
import type { FunctionWithBody } from "../../syntax/statements.js";
import { contains, identifiersNamed } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { nameNodeOf } from "../../unions/types/function-uses.js";
import { isUnnameable } from "../../visibility/access.js";
import type { FileContext } from "../finding.js";
import { alwaysThrows } from "./rejected-variants.js";
import { isProperSubset, writtenUnion, type WideType } from "./wide-types.js";

/** The name says that throwing is what the function is for. */
const THROWS_BY_DESIGN =
  /^_*(?:assert|ensure|expect|require|unwrap|unsafe|validate|check|must)(?![a-z])|OrThrow|OrFail|OrDie|Unsafe$/;

/** The condition that a function's outermost statement, or its body, branches on or may assert. */
function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression;
  if (ts.isExpressionStatement(node)) {
    return ts.isCallExpression(node.expression) ? node.expression.arguments[0] : undefined;
  }
  const result = ts.isReturnStatement(node) ? node.expression : node;
  const value = result && ts.isExpression(result) ? skipParentheses(result) : undefined;
  return value && ts.isConditionalExpression(value) ? value.condition : undefined;
}

function isTested(name: ts.Identifier, body: ts.ConciseBody): boolean {
  const nodes: readonly ts.Node[] = ts.isBlock(body) ? body.statements : [body];
  return nodes
    .map(conditionOf)
    .some((condition) => condition && mentionsOf(condition).some(({ root }) => root === name.text));
}

/** Whether the name may come to stand for another value in the body. */
function isRebound(name: ts.Identifier, body: ts.Node): boolean {
  const source = name.getSourceFile();
  const reference = referenceOf(name);
  const isRedeclared = identifiersNamed(source, name.text).some(
    ({ parent }) =>
      contains(body, parent) &&
      (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) &&
      parent.name.getText() === name.text,
  );
  return isRedeclared || !reference || isWrittenBetween(body, reference, body.pos, body.end);
}

export function narrowParameter(
  file: FileContext,
  owner: FunctionWithBody,
  parameter: ts.ParameterDeclaration,
): WideType | undefined {
  const { project, source } = file;
  const { name, type: annotation } = parameter;
  const { body } = owner;
  if (!annotation || !ts.isIdentifier(name) || !isTested(name, body)) return undefined;
  if (THROWS_BY_DESIGN.test(propertyName(nameNodeOf(owner)) ?? "")) return undefined;
  const union = writtenUnion(file, annotation);
  if (!union || isRebound(name, body)) return undefined;
  const discriminant = discriminantOf(project, union.origin.members);
  const kept = union.variants.filter(
    (variant) => !alwaysThrows({ project, parameter: name, discriminant, variant }, body),
  );
  // Throwing on what can't be named is the wildcard that the union's tags ask for.
  const isNameable = union.variants.every(
    (variant) => kept.includes(variant) || !isUnnameable(project, variant, source),
  );
  return isProperSubset(union, kept) && isNameable
    ? { owner, annotation, union, kept, parameter }
    : undefined;
}
