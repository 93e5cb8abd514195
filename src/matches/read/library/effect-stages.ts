// Reads one stage of an Effect matcher, such as `Match.tag("Done", …)`, as arms.
import ts from "../../../compiler/typescript.js";
import { literalOf, propertyValue } from "../../../syntax/expressions.js";
import { fieldOf, type Reference } from "../../../syntax/references.js";
import { unitAt } from "../../../unions/types/alternatives.js";
import { both, either, makeTest, type Condition } from "../../condition.js";
import type { Arm } from "../../match.js";
import { keyCondition } from "../keys.js";
import { propertiesOf, readPatterns, type Dialect } from "./patterns.js";
import { opposite } from "./shapes.js";
import { isReference, type Target } from "./targets.js";

/** `name` is the export of `Match` that the stage is made by. */
export function readStage(dialect: Dialect, name: string, node: ts.Expression, target: Target): Arm[] {
  if (["withReturnType", "exhaustive", "orElseAbsurd"].includes(name)) return [];
  if (!ts.isCallExpression(node)) return [{ node, condition: "unknown" }];
  const patterns = node.arguments.slice(0, -1);
  const arm = (condition: Condition): Arm[] => [{ node: patterns[0] ?? node, condition }];
  // `Match.when(...pair)` hides which argument is the handler.
  if (node.arguments.slice(-1).some(ts.isSpreadElement)) return arm("unknown");
  if (name === "when" || name === "whenOr") return arm(either(readPatterns(dialect, patterns, target)));
  if (name === "whenAnd") return arm(both(readPatterns(dialect, patterns, target)));
  if (name === "not") return arm(opposite(dialect.project, either(readPatterns(dialect, patterns, target))));

  // `tag(…)` is `discriminator("_tag")(…)`, `literals(…)` is `tags(…)` of the subject itself, and so on.
  const [, family, form] = /^(tag|discriminator|literal)(|s|sExhaustive|StartsWith)$/.exec(name) ?? [];
  const key = isReference(target) ? keyFor(dialect, family, node, target) : undefined;
  const [first] = node.arguments;
  if (!key || !first) return arm("unknown");
  if (form === "") return arm(either(readPatterns(dialect, patterns, key)));
  if (form !== "StartsWith") return readHandlers(dialect, first, key);
  const prefix = unitAt(dialect.project, first)?.value;
  return arm(typeof prefix === "string" ? makeTest(key, { kind: "prefix", prefix }, node) : "unknown");
}

/** What a stage's labels are compared with. */
function keyFor(
  { project }: Dialect,
  family: string | undefined,
  stage: ts.CallExpression,
  subject: Reference,
): Reference | undefined {
  if (family === "literal") return subject;
  if (family === "tag") return fieldOf(subject, "_tag");
  const [field] = family && ts.isCallExpression(stage.expression) ? stage.expression.arguments : [];
  const name = field && unitAt(project, field)?.value;
  return typeof name === "string" ? fieldOf(subject, name) : undefined;
}

/** An object with a handler for each value of `key`. */
export function readHandlers(dialect: Dialect, handlers: ts.Expression, key: Reference): Arm[] {
  const properties = propertiesOf(dialect, handlers);
  if (!properties) return [{ node: handlers, condition: "unknown" }];
  const isHandled = (property: ts.ObjectLiteralElementLike): boolean => {
    const handler = propertyValue(property);
    return !handler || !literalOf(handler);
  };
  const conditionOf = (property: ts.ObjectLiteralElementLike): Condition =>
    keyCondition(dialect.project, key, property);
  const handled = properties.filter(isHandled);
  // Keys from a constant may serve other matches too, or be overridden, so none of them is an arm to remove.
  return properties.every(({ parent }) => parent === handlers)
    ? handled.map((property) => ({ node: property.name ?? property, condition: conditionOf(property) }))
    : [{ node: handlers, condition: either(handled.map(conditionOf)) }];
}
