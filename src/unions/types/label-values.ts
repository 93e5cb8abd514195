// The value of a label. Its type may be wider than that: `SIZE.S` is a `string` after `const SIZE = { S: "small" }`,
// and `Lamp.Front | Lamp.Rear` is a `number`.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import {
  accessedName,
  isAccess,
  isStaticCall,
  literalOf,
  propertyName,
  propertyValue,
  unwrap,
} from "../../syntax/expressions.js";
import { referenceOf } from "../../syntax/references.js";
import { hasModifier } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { partsOf, unitAt } from "./alternatives.js";
import { MAX_CONSTANT_DEPTH } from "./constants.js";
import { staticSymbolAt } from "./static-names.js";
import { isConstant, symbolAt } from "./symbols.js";
import { unitOf, type Unit } from "./units.js";

const { SyntaxKind } = ts;

const FLAG_OPERATORS = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [SyntaxKind.BarToken, (a, b) => a | b],
  [SyntaxKind.AmpersandToken, (a, b) => a & b],
  [SyntaxKind.CaretToken, (a, b) => a ^ b],
  [SyntaxKind.LessThanLessThanToken, (a, b) => a << b],
  [SyntaxKind.PlusToken, (a, b) => a + b],
]);

/** The one value that an expression has here, by its type or else by its initializer. */
export function constantUnitAt(project: Project, expression: ts.Expression): Unit | undefined {
  return unitAt(project, expression) ?? computedUnit(project, expression, 0);
}

/** As `constantUnitAt`, but not counting what narrowing has ruled out. */
export function declaredUnitAt(project: Project, expression: ts.Expression, depth = 0): Unit | undefined {
  const node = unwrap(expression);
  const literal = literalOf(node);
  if (literal) return literal;
  const symbol = referenceOf(node) && (staticSymbolAt(project, node) ?? symbolAt(project, node));
  const [only, second] = symbol ? partsOf(project, project.checker.getTypeOfSymbol(symbol)) : [];
  return (only && !second ? unitOf(only) : undefined) ?? computedUnit(project, node, depth);
}

function computedUnit(project: Project, expression: ts.Expression, depth: number): Unit | undefined {
  const node = unwrap(expression);
  if (depth >= MAX_CONSTANT_DEPTH) return undefined;
  if (!ts.isBinaryExpression(node)) {
    const value = initializerAt(project, node, depth);
    return value && declaredUnitAt(project, value, depth + 1);
  }
  const operate = FLAG_OPERATORS.get(node.operatorToken.kind);
  if (!operate) return undefined;
  const [a, b] = [node.left, node.right].map((side) => declaredUnitAt(project, side, depth + 1)?.value);
  return typeof a === "number" && typeof b === "number" ? { value: operate(a, b) } : undefined;
}

/** What a `const`, a `static readonly` field or a property of a constant object was set to, whatever type it is given. */
export function initializerAt(
  project: Project,
  expression: ts.Expression,
  depth = 0,
): ts.Expression | undefined {
  const node = unwrap(expression);
  const reference = referenceOf(node);
  if (!reference || depth >= MAX_CONSTANT_DEPTH) return undefined;
  const name = isAccess(node) ? accessedName(node) : undefined;
  const owner = isAccess(node) ? objectAt(project, node.expression, depth + 1) : undefined;
  if (owner && name !== undefined) {
    const source = node.getSourceFile();
    const last = owner.properties.findLast(
      (own) => ts.isSpreadAssignment(own) || propertyName(own.name) === name,
    );
    return last && !isWrittenBetween(source, reference, 0, source.end) ? propertyValue(last) : undefined;
  }
  const declaration = symbolAt(project, node)?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isVariableDeclaration(declaration))
    return isConstant(declaration) ? declaration.initializer : undefined;
  // A constructor may give an instance's `readonly` field another value.
  const isFixedField =
    ts.isPropertyDeclaration(declaration) &&
    hasModifier(declaration, ts.ModifierFlags.Readonly) &&
    hasModifier(declaration, ts.ModifierFlags.Static);
  return isFixedField ? declaration.initializer : undefined;
}

function objectAt(
  project: Project,
  expression: ts.Expression,
  depth: number,
): ts.ObjectLiteralExpression | undefined {
  const node = unwrap(expression);
  if (ts.isObjectLiteralExpression(node)) return node;
  const isFrozen = ts.isCallExpression(node) && isStaticCall(node, "Object", "freeze");
  const value = isFrozen ? node.arguments[0] : initializerAt(project, node, depth);
  return value && objectAt(project, value, depth + 1);
}
