// The functions that a library is handed: those that decide an arm, and the one that takes the rest.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { isAccess, unwrap } from "../../../syntax/expressions.js";
import { fieldOf } from "../../../syntax/references.js";
import type { Span } from "../../../syntax/span.js";
import { soleResult } from "../../../syntax/sole-result.js";
import { findAll } from "../../../syntax/tree.js";
import { partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { unitOf } from "../../../unions/types/units.js";
import { leavesOf, mapTests, type Condition } from "../../condition.js";
import type { Wildcard } from "../../match.js";
import { commentSpansOf } from "../chain/steps.js";
import { readCondition } from "../conditions.js";
import { doubting } from "../doubt.js";
import { isReference, testOf, type Target } from "./targets.js";

type InlineFunction = ts.ArrowFunction | ts.FunctionExpression;

export const isInlineFunction = (node: ts.Node): node is InlineFunction =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

/** A function that alone decides whether an arm takes a value. What we can't read of it may take any variant. */
export function readPredicate(project: Project, expression: ts.Expression, target: Target): Condition {
  const node = unwrap(expression);
  if (!isInlineFunction(node) || hasTypePredicate(node))
    return testOf(target, { kind: "predicate", node, isCalled: false }, node);
  if (node.parameters.length === 0) return "sometimes";
  return doubting(project, readTests(project, node, target) ?? "unknown");
}

/** A function beside a pattern. Unless it can tell variants apart, it is a further condition and covers none. */
export function readPredicateBeside(project: Project, expression: ts.Expression, target: Target): Condition {
  const node = unwrap(expression);
  if (!isInlineFunction(node) || hasTypePredicate(node) || mayTellVariantsApart(project, node))
    return readPredicate(project, node, target);
  return readTests(project, node, target) ?? "sometimes";
}

const hasTypePredicate = ({ type }: InlineFunction): boolean => !!type && ts.isTypePredicateNode(type);

/** A function's result as tests of `target`. Returns undefined if it does more than test its parameter. */
function readTests(project: Project, node: InlineFunction, target: Target): Condition | undefined {
  const result = soleResult(node);
  if (!result || !isReference(target)) return undefined;
  const written = readCondition(project, result);
  const paths = parameterPaths(node);
  if (!leavesOf(written).every((leaf) => typeof leaf !== "string" && paths.has(leaf.subject.root)))
    return undefined;
  return mapTests(written, (test) => ({
    ...test,
    subject: [...(paths.get(test.subject.root) ?? []), ...test.subject.path].reduce(fieldOf, target),
  }));
}

const isLabel = (type: ts.Type): boolean => ["string", "number"].includes(typeof unitOf(type)?.value);

/** Whether a function uses its whole argument, or reads from it a value that is one of several literals. */
function mayTellVariantsApart(project: Project, node: InlineFunction): boolean {
  const paths = parameterPaths(node);
  const isChoice = (value: ts.Node): boolean =>
    partsOf(project, typeAt(project, value)).filter((part) => isLabel(part)).length > 1;
  return findAll([node.body], ts.isIdentifier).some((use) => {
    const { parent, text } = use;
    if (!paths.has(text) || (ts.isPropertyAccessExpression(parent) && parent.name === use)) return false;
    const reads: ts.Node[] = [use];
    for (
      let read: ts.Node = use;
      isAccess(read.parent) && read.parent.expression === read;
      read = read.parent
    )
      reads.push(read.parent);
    return (reads.length === 1 && paths.get(text)?.length === 0) || reads.some(isChoice);
  });
}

/** The names that a function's first parameter brings in, each with its path from the argument. */
function parameterPaths({ parameters: [parameter] }: InlineFunction): Map<string, readonly string[]> {
  if (!parameter || parameter.dotDotDotToken || parameter.initializer) return new Map();
  const { name } = parameter;
  if (ts.isIdentifier(name)) return new Map([[name.text, []]]);
  const plain = ts.isObjectBindingPattern(name)
    ? name.elements.filter((field) => !field.dotDotDotToken && !field.initializer && !field.propertyName)
    : [];
  return new Map(plain.map((field) => [field.name.getText(), [field.name.getText()]]));
}

/** A call whose last argument handles the rest. `lead` is the gap before it. */
export function handlerWildcard(call: ts.CallExpression, name: string, span: Span, lead: Span): Wildcard {
  const handler = call.arguments.at(-1);
  const body = handler && isInlineFunction(handler) ? handler.body : undefined;
  const commentSpans = [
    lead,
    ...call.arguments.map((argument) => ({ node: call, start: argument.pos, end: argument.getStart() })),
    ...(body ? commentSpansOf(body.pos, body) : []),
    ...trailingComments(call),
  ];
  return {
    name,
    span,
    body: handler ? [handler] : [],
    commentSpans,
    commentSite: { node: call, position: lead.end },
  };
}
