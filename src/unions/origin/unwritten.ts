import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { unseal } from "../sealed.js";
import { partsOf } from "../types/alternatives.js";
import { enumMemberOf, unitOf } from "../types/units.js";
import { plainOrigin, type Origin } from "./members.js";

/** A member's place in its file, or else its value. */
function sortKeyOf(part: ts.Type): string {
  const declaration = enumMemberOf(part) ?? (part.aliasSymbol ?? part.getSymbol())?.declarations?.[0];
  if (declaration) return `${declaration.getSourceFile().fileName} ${declaration.pos}`;
  const value = unitOf(part)?.value;
  return typeof value === "object" ? "" : String(value);
}

/** The shorter first, so that 9 comes before 10. */
function compareNaturally(a: string, b: string): number {
  return a.length - b.length || Number(a > b) - Number(a < b);
}

/** The members of a type that no syntax lists, ordered so that the order of files doesn't matter. */
export function unwritten(project: Project, type: ts.Type): Origin {
  const parts = unseal(project, partsOf(project, type));
  const keyed = parts.map((part) => ({ part, key: parts.length > 1 ? sortKeyOf(part) : "" }));
  return plainOrigin(
    keyed.sort((a, b) => compareNaturally(a.key, b.key)).map(({ part }) => ({ type: part, tags: [] })),
  );
}
