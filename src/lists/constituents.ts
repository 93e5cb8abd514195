// The lists that a union is made of. They are its parts and not copies of it, so each lacks the variants of the others:
//
//   type Land = "bike" | "car" | "van" | "bus";      a part of Ride
//   type Ride = Land | "ferry";
//   type Paid = "car" | "van" | "bus" | "ferry";     a list of Ride
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { propertyName } from "../syntax/expressions.js";
import { walk } from "../syntax/tree.js";
import { discriminantOf } from "../unions/discriminant.js";
import type { Origin } from "../unions/origin/members.js";
import { declarationsAt, isInLibrary } from "../unions/types/symbols.js";
import type { List } from "./list.js";

/** The names whose declaration may hold some of the variants. */
function isSource(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTypeReferenceNode(parent)) return parent.typeName === node;
  if (ts.isTypeQueryNode(parent)) return parent.exprName === node;
  const isElement =
    ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent) || ts.isArrayLiteralExpression(parent);
  const isArgument = ts.isCallExpression(parent) && parent.expression !== node;
  return ts.isIdentifier(node) && (isElement || isArgument);
}

const constituentsOf = memoizePair((project: Project, { home, path }: Origin): ReadonlySet<ts.Node> => {
  const nodes = new Set<ts.Node>();
  if (!home) return nodes;
  const fields = [...path, ...(discriminantOf(project, home.members) ?? [])];
  const declarations = new Set([home.declaration]);
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      const isOtherField = ts.isPropertySignature(node) && !fields.includes(propertyName(node.name) ?? "");
      if (node !== declaration && (isOtherField || ts.isFunctionLike(node) || ts.isBlock(node))) return false;
      nodes.add(node);
      const sources = node !== declaration && isSource(node) ? declarationsAt(project, node) : [];
      for (const source of sources) {
        const isModule = ts.isSourceFile(source) || ts.isModuleDeclaration(source);
        if (!isModule && !isInLibrary(project, source) && !isInstalled(project, source))
          declarations.add(source);
      }
      return true;
    });
  }
  return nodes;
});

const isInstalled = ({ program }: Project, node: ts.Node): boolean =>
  program.isSourceFileFromExternalLibrary(node.getSourceFile()) && node.getSourceFile().isDeclarationFile;

/** Whether a list is the declaration of a union, or one that this is built from. */
export const isConstituent = (project: Project, list: List, origin: Origin): boolean =>
  constituentsOf(project, origin).has(list.node);
