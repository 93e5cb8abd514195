import ts from "../../compiler/typescript.js";
import { allClausesExit, escapingBreaks, exits } from "../../syntax/statements.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { errorDirectivesOn } from "../safety/directives.js";
import { codeAfter, survivesNarrowing, testsWhatIsSet } from "../safety/narrowing.js";
import { forbidsUnreachableCode } from "./bodies.js";
import type { Plan } from "./plan.js";

/** Whether all that the new variants reach today still compiles once they throw in `statement`, the match. */
export function mayThrowInstead(plan: Plan, statement: ts.Statement): boolean {
  // A type guard answers; it doesn't throw.
  if (plan.analysis.traits.subjectIsUnwritten) return false;
  const rest = plan.match.wildcard?.body ?? [];
  if (!survivesNarrowing(plan, rest)) return false;
  if (exits(rest) && escapingBreaks(rest).length === 0) return true;

  const after = codeAfter(statement);
  const endsEveryPath =
    !plan.match.wildcard && (!ts.isSwitchStatement(statement) || allClausesExit(statement));
  if (endsEveryPath && after.length > 0 && forbidsUnreachableCode(plan)) return false;
  // An expected error may be about the path that goes: a missing `return`, or a variable that isn't set.
  const returnType = enclosingFunction(statement)?.type;
  if ([...(returnType ? [returnType] : []), ...after].some((node) => errorDirectivesOn(node).length > 0))
    return false;
  return survivesNarrowing(plan, after) && !testsWhatIsSet(plan.project, statement, after);
}
