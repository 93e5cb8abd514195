import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { variantsAt, type Variant } from "../unions/variants.js";
import { evaluate, type Condition } from "./condition.js";
import { judgeOf } from "./criteria/criterion.js";

export interface Trial {
  readonly project: Project;
  readonly parameter: ts.Identifier;
  readonly discriminant: readonly string[] | undefined;
  readonly variant: Variant;
}

/** Whether a test on the parameter holds for the variant; `undefined` where that depends on more. */
export function holds(
  { project, parameter, discriminant, variant }: Trial,
  condition: Condition,
): boolean | undefined {
  return evaluate(condition, ({ subject, criterion }) => {
    if (subject.root !== parameter.text) return undefined;
    const all = variantsAt(project, variant, subject.path).map(judgeOf(project, criterion));
    if (all.every((verdict) => verdict === "always")) return true;
    // With no discriminant, a value may well pass a predicate that was written for another of the union's members.
    if (criterion.kind === "predicate" && !discriminant && variant.kind === "object") return undefined;
    return all.every((verdict) => verdict === "never") ? false : undefined;
  });
}
