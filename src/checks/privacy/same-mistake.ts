// Several routes may find the same construction. The first that does gets the report.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isAccess } from "../../syntax/expressions.js";
import { contains } from "../../syntax/tree.js";
import { variableAt } from "../../unions/types/symbols.js";
import { unitOf } from "../../unions/types/units.js";
import type { Violation } from "./outsider.js";

const syntaxOfImpostor = ({ impostor }: Violation): ts.Node | undefined =>
  impostor?.getSymbol()?.declarations?.[0];

/** A look-alike is built once, however often it is passed on. Each call of a function that makes one builds another. */
function isSameValue(project: Project, earlier: Violation, later: Violation): boolean {
  const lookAlike = syntaxOfImpostor(later);
  if (lookAlike === earlier.node) return true;
  const areNames = [earlier, later].every(({ node }) => ts.isIdentifier(node) || isAccess(node));
  if (
    areNames &&
    lookAlike &&
    ts.isObjectLiteralExpression(lookAlike) &&
    lookAlike === syntaxOfImpostor(earlier)
  )
    return true;
  const variable = earlier.variant === later.variant ? variableAt(project, later.node) : undefined;
  if (!variable) return false;
  const isSetThere =
    ts.isVariableDeclaration(variable) &&
    variable.getSourceFile() === earlier.node.getSourceFile() &&
    contains(variable, earlier.node);
  return isSetThere || variable === variableAt(project, earlier.node);
}

/** A private enum member that is written as the discriminant of a private object. */
function isDiscriminantOf(object: Violation, { node, variant }: Violation): boolean {
  return !!unitOf(variant) && ts.isPropertyAssignment(node.parent) && node.parent.parent === object.node;
}

function isSameMistake(project: Project, earlier: Violation, later: Violation): boolean {
  const [first, second] = [earlier.node, later.node];
  if (isSameValue(project, earlier, later)) return true;
  if (ts.isHeritageClause(first.parent) && ts.isHeritageClause(second.parent))
    return first.parent.parent === second.parent.parent;
  // `const x: Opaque = { … }` names the type only in order to build it.
  if (ts.isTypeReferenceNode(second) || ts.isImportTypeNode(second))
    return contains(second.parent, first) || contains(first, second);
  // A variant may well hold another that is built in place.
  if (ts.isObjectLiteralExpression(first) && ts.isObjectLiteralExpression(second)) return first === second;
  return contains(second, first) || isDiscriminantOf(earlier, later);
}

export function oneForEachMistake(project: Project, violations: readonly Violation[]): Violation[] {
  const kept: Violation[] = [];
  for (const violation of violations) {
    if (!kept.some((earlier) => isSameMistake(project, earlier, violation))) kept.push(violation);
  }
  return kept;
}
