// The functions that a library is handed: those that decide an arm, and the one that takes the rest.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { unwrap } from "../../../syntax/expressions.js";
import { fieldOf } from "../../../syntax/references.js";
import type { Span } from "../../../syntax/span.js";
import { soleResult } from "../../../syntax/sole-result.js";
import { leavesOf, mapTests, type Condition } from "../../condition.js";
import type { Wildcard } from "../../match.js";
import { commentSpansOf } from "../chain/steps.js";
import { readCondition } from "../conditions.js";
import { isReference, testOf, type Target } from "./targets.js";

type InlineFunction = ts.ArrowFunction | ts.FunctionExpression;

export const isInlineFunction = (node: ts.Node): node is InlineFunction =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

/**
 * A function that decides whether an arm takes a value. `unread` is the verdict where it is written in place and
 * does more than test its parameter: beside a pattern that is a further condition, and alone it may take anything.
 */
export function readPredicate(
  project: Project,
  expression: ts.Expression,
  target: Target,
  unread: "sometimes" | "unknown" = "unknown",
): Condition {
  const node = unwrap(expression);
  if (!isInlineFunction(node) || (node.type && ts.isTypePredicateNode(node.type)))
    return testOf(target, { kind: "predicate", node, isCalled: false }, node);
  if (node.parameters.length === 0) return "sometimes";
  const result = soleResult(node);
  const written = result ? readCondition(project, result) : unread;
  const leaves = leavesOf(written);
  const paths = parameterPaths(node);
  const isAllTests = leaves.every((leaf) => typeof leaf !== "string" && paths.has(leaf.subject.root));
  if (!isAllTests || !isReference(target)) return leaves.includes("unknown") ? "unknown" : unread;
  return mapTests(written, (test) => ({
    ...test,
    subject: [...(paths.get(test.subject.root) ?? []), ...test.subject.path].reduce(fieldOf, target),
  }));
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
