import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { accessedName, isAccess } from "../../syntax/expressions.js";
import { findAll } from "../../syntax/tree.js";
import { partsAt, partsOf, typeAt } from "../../unions/types/alternatives.js";

export function isGetter(property: ts.Symbol | undefined): boolean {
  return !!property?.declarations?.some(ts.isGetAccessorDeclaration);
}

/** Whether reading `path` from a value of `type` runs a getter. */
export function hasGetterAt(project: Project, type: ts.Type, path: readonly string[]): boolean {
  return path.some((name, depth) =>
    partsAt(project, type, path.slice(0, depth)).some((owner) =>
      isGetter(owner.getProperties().find((property) => property.name === name)),
    ),
  );
}

/** Whether evaluating a reference, such as `queue.next.kind`, runs a getter. */
export function runsGetter(project: Project, reference: ts.Node): boolean {
  return findAll([reference], isAccess).some((access) => {
    const name = accessedName(access);
    return partsOf(project, typeAt(project, access.expression)).some((owner) =>
      name === undefined ? owner.getProperties().some(isGetter) : hasGetterAt(project, owner, [name]),
    );
  });
}
