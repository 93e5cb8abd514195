import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { membersFor } from "../../unions/origin/members.js";
import { isGeneric, isObject, partsOf, typeArgumentsOf } from "../../unions/types/alternatives.js";
import { isInLibrary } from "../../unions/types/symbols.js";
import { restrictionsOn } from "../../visibility/restrictions.js";

/** How many containers, fields and results deep a variant is looked for. */
const MAX_CONTENT_DEPTH = 3;

/** Whether `type` is `variant`, an instance of it, a view of it, or a subtype that its module declares. */
export function isVariant(project: Project, type: ts.Type, variant: ts.Type): boolean {
  if (membersFor([{ type: variant, tags: [] }], type).length > 0 && !isForeignAnonymous(type, variant))
    return true;
  const own = restrictionsOn(project, variant);
  return restrictionsOn(project, type).some((restriction) => own.includes(restriction));
}

/** All that one generic type makes, such as every schema's output, has the same symbol. */
function isForeignAnonymous(type: ts.Type, variant: ts.Type): boolean {
  return type !== variant && type.getSymbol()?.declarations?.some(ts.isMappedTypeNode) === true;
}

function contentsOf(project: Project, type: ts.Type): readonly ts.Type[] {
  if (!isObject(type)) return [];
  const { checker } = project;
  const written = [...typeArgumentsOf(project, type), ...(type.aliasTypeArguments ?? [])];
  const declaration = type.getSymbol()?.declarations?.[0];
  const isBuiltIn = !declaration
    ? written.length > 0
    : isInLibrary(project, declaration) && !type.aliasSymbol;
  if (isBuiltIn) return written;
  return [
    ...written,
    ...type.getProperties().map((field) => checker.getTypeOfSymbol(field)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...type.getCallSignatures().map((signature) => signature.getReturnType()),
  ];
}

/** Whether a value of `type` may be `variant`, or have it inside. Each type is looked at once. */
export function mayHold(
  project: Project,
  type: ts.Type,
  variant: ts.Type,
  maxDepth = MAX_CONTENT_DEPTH,
): boolean {
  const seen = new Set<ts.Type>();
  let level = [type];
  for (let depth = 0; ; depth++) {
    const parts = [...new Set(flatMap(level, (whole) => partsOf(project, whole)))].filter(
      (part) => !seen.has(part),
    );
    if (parts.some((part) => isVariant(project, part, variant))) return true;
    if (depth === maxDepth) return false;
    for (const part of parts) seen.add(part);
    level = flatMap(parts, (part) => (isGeneric(part) ? [] : contentsOf(project, part)));
  }
}
