// The unions that a declaration holds, for those who start from a name and not from a use.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isObject, partsAt, propertyType, typeAt } from "../types/alternatives.js";
import { withHome, type Origin } from "./members.js";
import { originOfAlias, originOfType, originOfWritten } from "./of-types.js";
import { originOfResult, originOfVariable } from "./of-values.js";
import {
  annotationOn,
  elementOf,
  initializerOf,
  resultOf,
  unlessGeneric,
  type Written,
} from "./written-types.js";

function ownOrigin(project: Project, declaration: ts.Node): Origin {
  if (ts.isTypeAliasDeclaration(declaration) || ts.isJSDocTypedefTag(declaration))
    return originOfAlias(project, declaration);
  if (ts.isFunctionLike(declaration)) return originOfResult(project, declaration);
  const isType =
    ts.isTypeParameterDeclaration(declaration) ||
    ts.isEnumDeclaration(declaration) ||
    ts.isInterfaceDeclaration(declaration) ||
    ts.isClassDeclaration(declaration);
  return isType
    ? originOfType(project, typeAt(project, declaration))
    : originOfVariable(project, declaration);
}

/** What lies inside `Promise<…>` or `(…)[]`, from the outside in. It stops at an alias, which is a home itself. */
function contentsOf(project: Project, outer: Written | undefined): Written[] {
  const inner = resultOf(project, outer) ?? elementOf(project, outer);
  const isInside = inner && outer && ts.findAncestor(inner.node.parent, (node) => node === outer.node);
  return isInside ? [inner, ...contentsOf(project, inner)] : [];
}

/** Where zod, valibot and their kin say what a schema takes and gives, by the Standard Schema interface. */
const SCHEMA_TYPES = ["~standard", "types"];

/** In `z.object({ plan: z.enum([…]) })`, `plan` declares a schema, and is also the home of what that schema gives. */
function schemaOutputOf(project: Project, declaration: ts.Node): Origin[] {
  if (!ts.isPropertyAssignment(declaration) && !ts.isShorthandPropertyAssignment(declaration)) return [];
  const value = initializerOf(declaration);
  const [types] = value ? partsAt(project, typeAt(project, value), SCHEMA_TYPES).filter(isObject) : [];
  const output = types && propertyType(project, types, "output");
  return output ? [withHome(originOfType(project, output), declaration)] : [];
}

/** The origin of a type, a variable, a property or a function's result, and those of the elements written in it. */
export function originsDeclaredBy(project: Project, declaration: ts.Node): Origin[] {
  const contents = contentsOf(project, annotationOn(declaration)).filter((inner) =>
    unlessGeneric(project, inner),
  );
  return [
    ownOrigin(project, declaration),
    ...schemaOutputOf(project, declaration),
    ...contents.map((inner) => originOfWritten(project, inner)),
  ];
}
