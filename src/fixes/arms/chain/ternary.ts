import type ts from "../../../compiler/typescript.js";
import { previousStep } from "../../../matches/read/chain/steps.js";
import { spanOf } from "../../../syntax/span.js";
import { insertAt } from "../../edit.js";
import { errorDirectivesOn } from "../../safety/directives.js";
import { mentionsIn } from "../../safety/mentions.js";
import { survives } from "../../safety/narrowing.js";
import { fitsLine } from "../../writing/line-width.js";
import { joined, linesOf } from "../../writing/lines.js";
import { indentOf, startsLine } from "../../writing/style.js";
import type { MatchEditor } from "../editor.js";
import type { Plan } from "../plan.js";
import { anyOf, stackedAnyOf, widenedTest } from "./tests.js";

/** Edits nested ternaries. An expression can't carry a line comment safely, so these are only suggested. */
export function ternaryEditor(plan: Plan, last: ts.ConditionalExpression, isNegated: boolean): MatchEditor {
  const { project, match, style, arms } = plan;
  const rest = last.whenFalse;
  return {
    listedArms() {
      // The subject as the whole branch is safe: the two branches together give what the one did.
      const mentions = mentionsIn(project, match, [rest]);
      const isSafe = mentions.every((it) => (it.node === rest && !it.readsField) || survives(plan, it));
      if (isNegated || !isSafe || errorDirectivesOn(rest).length > 0) return undefined;
      if (!startsLine(last.colonToken))
        return [insertAt(rest, rest.getStart(), `${anyOf(arms)} ? ${rest.getText()} : `)];

      const outer = indentOf(last.colonToken);
      const margin = isFlat(last) ? outer : outer + style.indent;
      const source = rest.getSourceFile();
      const test = fitsLine(source, `${outer}: ${anyOf(arms)}`)
        ? anyOf(arms)
        : joined(stackedAnyOf(arms, source, margin, style.indent), margin + style.indent, style.eol);
      const branch = joined(linesOf(spanOf(rest)), margin, style.eol);
      const newLine = style.eol + margin;
      return [{ ...spanOf(rest), text: `${test}${newLine}? ${branch}${newLine}: ${branch}` }];
    },
    labelsBeside: (arm) => widenedTest(plan, arm),
  };
}

/** Whether each `:` of the chain stands under the one before, and not a step further in. */
function isFlat(last: ts.ConditionalExpression): boolean {
  const previous = previousStep(last) as Partial<ts.ConditionalExpression> | undefined;
  return !!previous?.colonToken && indentOf(previous.colonToken) === indentOf(last.colonToken);
}
