// Reads the patterns that Effect's `Match` exports, and the `$is` of a tagged enum.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { propertyName } from "../../../syntax/expressions.js";
import { fieldOf } from "../../../syntax/references.js";
import { typeAt } from "../../../unions/types/alternatives.js";
import { moduleOf } from "../../../unions/types/symbols.js";
import { both, either, negate, type Condition } from "../../condition.js";
import { exportedSymbol, isDeclaredIn, type Library } from "./exported-names.js";
import { readPatterns, type Dialect } from "./patterns.js";
import { IS_OBJECT, opposite } from "./shapes.js";
import { isReference, primitiveTest, testOf, type Target } from "./targets.js";

const MATCH: Library = { packageName: "effect", file: /\/Match\.(?:d\.)?ts$/ };
const DATA: Library = { packageName: "effect", file: /\/Data\.(?:d\.)?ts$/ };

/** The name under which `Match` exports what `node` refers to. */
export const matchExportAt = (project: Project, node: ts.Expression): string | undefined =>
  exportedSymbol(project, MATCH, node)?.name;

/** `$is` or `$match`, where `node` is that member of a tagged enum. Known by type, since they are often destructured. */
export function taggedEnumMemberAt(project: Project, node: ts.Expression): string | undefined {
  const declaration = typeAt(project, node).getCallSignatures()[0]?.declaration;
  if (!declaration || !isDeclaredIn(project, DATA, declaration)) return undefined;
  return propertyName(ts.findAncestor(declaration, ts.isPropertySignature)?.name);
}

/** `start` is the export of `Match` that the match begins with. */
export function effectDialect(project: Project, start: ts.Expression): Dialect {
  const source = exportedSymbol(project, MATCH, start)?.declarations?.[0]?.getSourceFile();
  const module = source && moduleOf(project, source);
  // Effect 4, which renamed `either` to `result`, is the first to look at an array's length.
  const isVersion4 = !!module && !!project.checker.tryGetMemberInModuleExports("result", module);
  return {
    project,
    readOwn,
    callsFunctions: true,
    tupleLength: isVersion4 ? "at-least" : "any",
    mayBeAbsent: () => false,
    depth: 0,
  };
}

function readOwn(dialect: Dialect, node: ts.Expression, target: Target): Condition | undefined {
  return ts.isCallExpression(node)
    ? readCall(dialect, node, target)
    : readConstant(dialect.project, node, target);
}

function readConstant(project: Project, node: ts.Expression, target: Target): Condition | undefined {
  const name = matchExportAt(project, node);
  switch (name) {
    case "any":
      return "always";
    case "nonEmptyString":
      return both([
        testOf(target, { kind: "typeof", result: "string" }, node),
        opposite(project, testOf(target, { kind: "value", value: "" }, node)),
      ]);
    case "defined":
      return opposite(project, testOf(target, { kind: "nullish" }, node));
    case "null":
    case "_null":
      return testOf(target, { kind: "value", value: null }, node);
    case "undefined":
    case "_undefined":
      return testOf(target, { kind: "value", value: undefined }, node);
    case "record":
      return both([testOf(target, IS_OBJECT, node), negate(testOf(target, { kind: "array" }, node))]);
    default:
      return primitiveTest(target, name, node);
  }
}

function readCall(dialect: Dialect, node: ts.CallExpression, target: Target): Condition | undefined {
  const { project } = dialect;
  const [first] = node.arguments;
  switch (matchExportAt(project, node.expression) ?? taggedEnumMemberAt(project, node.expression)) {
    case "is":
      return either(readPatterns(dialect, node.arguments, target));
    case "$is":
      return isReference(target)
        ? either(readPatterns(dialect, node.arguments, fieldOf(target, "_tag")))
        : "unknown";
    case "instanceOf":
    case "instanceOfUnsafe":
      return first ? testOf(target, { kind: "instanceof", constructor: first }, node) : "unknown";
    default:
      return undefined;
  }
}
