import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { withWrappers } from "../../syntax/expressions.js";
import { escapingBreaks, exits, type FunctionWithBody } from "../../syntax/statements.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { signatureOf } from "../../unions/types/callees.js";
import { isReadOnlyCall, usesOf } from "../../unions/types/function-uses.js";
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
  const mayBreakOut =
    ts.isSwitchStatement(statement) && escapingBreaks(statement.caseBlock.clauses).length > 0;
  const mayEndEveryPath = !plan.match.wildcard && !mayBreakOut;
  if (mayEndEveryPath && after.length > 0 && forbidsUnreachableCode(plan)) return false;
  if (mayEndEveryPath && lendsItsResult(plan.project, enclosingFunction(statement))) return false;
  // An expected error may be about the path that goes: a missing `return`, or a variable that isn't set.
  const returnType = enclosingFunction(statement)?.type;
  if ([...(returnType ? [returnType] : []), ...after].some((node) => errorDirectivesOn(node).length > 0))
    return false;
  return survivesNarrowing(plan, after) && !testsWhatIsSet(plan.project, statement, after);
}

/** An inferred return type may lose its `undefined`, and a variable that took its type from a call may need that. */
function lendsItsResult(project: Project, owner: ts.SignatureDeclaration | undefined): boolean {
  if (!owner || owner.type) return false;
  const uses = [...usesOf(project, owner as FunctionWithBody), ...callersInPlace(project, owner)];
  return !uses.every((use) => isReadOnlyCall(project, use));
}

/** What hands on the result of a function that has no name: itself if it is called at once, or a generic callee. */
function callersInPlace(project: Project, owner: ts.SignatureDeclaration): ts.Node[] {
  if (!ts.isExpression(owner)) return [];
  const use = withWrappers(owner);
  const call = use.parent;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return [];
  const handsOn = call.expression === use || !!signatureOf(project, call)?.declaration?.typeParameters;
  return handsOn ? [call.expression] : [];
}
