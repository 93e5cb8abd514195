// Reads the patterns that ts-pattern's `P` builds, and the methods that are chained onto them.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { literalOf, methodCall } from "../../../syntax/expressions.js";
import { partsOf, primitiveOf, typeAt, unitAt } from "../../../unions/types/alternatives.js";
import { both, either, type Condition } from "../../condition.js";
import { readPredicate } from "./callbacks.js";
import { exportedSymbol, type Library } from "./exported-names.js";
import { readPattern, readPatterns, type Dialect } from "./patterns.js";
import { IS_OBJECT, opposite } from "./shapes.js";
import { primitiveTest, testOf, type Target } from "./targets.js";

export const TS_PATTERN: Library = { packageName: "ts-pattern", file: /ts$/ };

const symbolOf = (project: Project, node: ts.Expression): ts.Symbol | undefined =>
  exportedSymbol(project, TS_PATTERN, ts.isCallExpression(node) ? node.expression : node);

/** Whether an argument is a pattern by its syntax or its name, which saves asking for its type. */
export const isPlainlyPattern = (project: Project, node: ts.Expression): boolean =>
  !!literalOf(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  isBuiltByP(project, node);

/** `isMatching(…)` is ts-pattern's too, and gives a function. */
const isBuiltByP = (project: Project, node: ts.Expression): boolean =>
  ![undefined, "isMatching"].includes(symbolOf(project, node)?.name);

export function tsPatternDialect(project: Project): Dialect {
  // Only `optional` lets the key be absent, and only as the outermost pattern. One that we can't read may be it.
  const mayBeAbsent = (node: ts.Expression, condition: Condition): boolean => {
    const name = ts.isCallExpression(node) ? symbolOf(project, node)?.name : undefined;
    return name === undefined ? condition === "unknown" : name === "optional";
  };
  return { project, readOwn, callsFunctions: false, tupleLength: "exact", mayBeAbsent, depth: 0 };
}

function readOwn(dialect: Dialect, node: ts.Expression, target: Target): Condition | undefined {
  const symbol = symbolOf(dialect.project, node);
  if (!symbol) return undefined;
  if (!ts.isCallExpression(node)) return readConstant(dialect.project, symbol.name, node, target);
  // `P.string.optional()` takes its receiver where `P.optional(P.string)` takes an argument.
  const isChained = !(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable));
  const receiver = isChained ? methodCall(node)?.receiver : undefined;
  if (isChained && !receiver) return "unknown";
  return readCall(
    dialect,
    symbol.name,
    node,
    receiver ? [readPattern(dialect, receiver, target)] : [],
    target,
  );
}

function readConstant(project: Project, name: string, node: ts.Expression, target: Target): Condition {
  switch (name) {
    case "_":
    case "any":
    case "unknown":
      return "always";
    case "nullish":
      return testOf(target, { kind: "nullish" }, node);
    case "nonNullable":
      return opposite(project, testOf(target, { kind: "nullish" }, node));
    default:
      return primitiveTest(target, name, node) ?? "unknown";
  }
}

/** `receiver` holds the pattern that the call is chained onto, if there is one. */
function readCall(
  dialect: Dialect,
  name: string,
  node: ts.CallExpression,
  receiver: readonly Condition[],
  target: Target,
): Condition {
  const { project } = dialect;
  const [first] = node.arguments;
  const operands = (patterns: readonly ts.Expression[] = node.arguments): Condition[] => [
    ...receiver,
    ...readPatterns(dialect, patterns, target),
  ];
  switch (name) {
    case "union":
    case "or":
      return either(operands());
    case "intersection":
    case "and":
    case "shape":
      return both(operands());
    case "not":
      return opposite(project, either(operands()));
    case "optional":
      return either([testOf(target, { kind: "value", value: undefined }, node), ...operands()]);
    case "select":
      return both(operands(node.arguments.slice(first && isString(project, first) ? 1 : 0)));
    case "when":
      return first ? readPredicate(project, first, target) : "unknown";
    case "instanceOf":
      return first ? testOf(target, { kind: "instanceof", constructor: first }, node) : "unknown";
    case "array":
      return both([testOf(target, { kind: "array" }, node), first ? "unknown" : "always"]);
    case "set":
    case "map":
    case "record":
      return both([testOf(target, IS_OBJECT, node), "unknown"]);
    case "startsWith": {
      const prefix = first && unitAt(project, first)?.value;
      const test = typeof prefix === "string" ? testOf(target, { kind: "prefix", prefix }, node) : "unknown";
      return both([...receiver, test]);
    }
    default:
      return both([...receiver, "unknown"]);
  }
}

function isString(project: Project, node: ts.Expression): boolean {
  if (isPlainlyPattern(project, node)) return ts.isStringLiteralLike(node);
  return partsOf(project, typeAt(project, node)).every((part) => primitiveOf(part) === "string");
}
