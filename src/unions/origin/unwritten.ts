import { memoize } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { unseal } from "../sealed.js";
import { partsOf } from "../types/alternatives.js";
import { enumMemberOf, unitOf } from "../types/units.js";
import { plainOrigin, type Origin } from "./members.js";

/** A member's place in its file, or else its value. */
const sortKeyOf = memoize((part: ts.Type): string => {
  const declaration = enumMemberOf(part) ?? (part.aliasSymbol ?? part.getSymbol())?.declarations?.[0];
  if (declaration) return `${declaration.getSourceFile().fileName} ${declaration.pos}`;
  const value = unitOf(part)?.value;
  return typeof value === "object" ? "" : String(value);
});

/** An order that depends on neither the checker nor the order of files. The shorter key first: 9 before 10. */
export function compareUnwritten(first: ts.Type, second: ts.Type): number {
  const [a, b] = [sortKeyOf(first), sortKeyOf(second)];
  return a.length - b.length || Number(a > b) - Number(a < b);
}

/** The members of a type that no syntax lists. */
export function unwritten(project: Project, type: ts.Type): Origin {
  const parts = unseal(project, partsOf(project, type)).sort(compareUnwritten);
  return plainOrigin(parts.map((part) => ({ type: part, tags: [] })));
}
