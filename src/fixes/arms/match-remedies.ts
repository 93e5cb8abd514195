// The fix and the suggestions for a report of exhaustive-match or no-wildcard-arm.
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { FileContext } from "../../checks/finding.js";
import { combinationName } from "../../matches/wording.js";
import { insertAt, type Edit, type Remedies, type Suggestion } from "../edit.js";
import { partsDirective } from "../safety/directives.js";
import { indentOf, startsLine, styleAt } from "../writing/style.js";
import { startEditing, type Editing } from "./forms.js";
import { mayJoin, resemblancesIn } from "./like.js";

export type MissingRemedyId = "addArms" | "addLike" | "addThrowingArms" | "addEntries" | "addWildcard";

export function remediesForMissing(file: FileContext, finding: MatchFinding): Remedies<MissingRemedyId> {
  const editing = startEditing(file.project, finding);
  if (!editing) return { suggestions: [] };
  const { plan, editor } = editing;
  const { fix, suggestions } = keepingRemedies(file, finding, editing);
  const needsWildcard = ["needsWildcard", "missingAndWildcard"].includes(finding.messageId);
  const wildcard = needsWildcard ? editor.wildcard?.() : undefined;
  return {
    fix,
    suggestions: [
      ...likeSuggestions(file, finding),
      ...suggestions,
      { messageId: "addThrowingArms", edits: plan.finish(editor.throwingArms?.()) },
      { messageId: "addEntries", edits: plan.finish(editor.entries?.()) },
      { messageId: "addWildcard", edits: wildcard?.some(partsDirective) ? undefined : wildcard },
    ],
  };
}

export type HiddenRemedyId =
  "addArms" | "addLike" | "listArms" | "addThrowingArms" | "useGuard" | "markCatchAll";

export function remediesForHidden(file: FileContext, finding: MatchFinding): Remedies<HiddenRemedyId> {
  const mark = { messageId: "markCatchAll", edits: markCatchAll(file, finding) } as const;
  const editing = startEditing(file.project, finding);
  if (!editing) return { suggestions: [mark] };
  const { plan, editor } = editing;
  const { fix, suggestions } = keepingRemedies(file, finding, editing);
  // A guard would also take what is ignored, locked or can't be named.
  const { outcome, traits } = finding.analysis;
  const mayGuard = plan.isTotal && outcome?.unnamed.length === 0 && !traits.subjectIsUnwritten;
  return {
    fix,
    suggestions: [
      ...likeSuggestions(file, finding),
      ...suggestions,
      { messageId: "listArms", edits: plan.finish(editor.listedArms?.()) },
      { messageId: "useGuard", edits: mayGuard ? plan.finish(editor.guardForWildcard?.()) : undefined },
      { messageId: "addThrowingArms", edits: plan.finish(editor.throwingArms?.()) },
      mark,
    ],
  };
}

/** Arms with placeholders: the fix, unless they would load a module or run a getter, which makes them a suggestion. */
function keepingRemedies(
  { project, settings }: FileContext,
  finding: MatchFinding,
  editing: Editing,
): Remedies<"addArms"> {
  const armsOf = ({ plan, editor }: Editing): Suggestion<"addArms"> => ({
    messageId: "addArms",
    edits: plan.finish(editor.keepingArms?.()),
  });
  const best = armsOf(editing);
  if (editing.plan.arms.some(({ runsGetter }) => runsGetter)) return { suggestions: [best] };
  if (!editing.loadsModule) return { fix: best, suggestions: [] };
  const plainer = settings.autofix ? startEditing(project, finding, { mayLoad: false }) : undefined;
  return { fix: plainer && armsOf(plainer), suggestions: [best] };
}

function likeSuggestions(file: FileContext, finding: MatchFinding): Suggestion<"addLike">[] {
  const { analysis } = finding;
  return resemblancesIn(file, finding).flatMap((resemblance) => {
    const { column, variant, model, arm } = resemblance;
    const gaps = [{ parts: [{ column, variants: [variant] }], doubtful: false }];
    const { plan, editor } = startEditing(file.project, { analysis, gaps }) ?? {};
    if (!plan || !editor?.labelsBeside || !mayJoin(plan, resemblance)) return [];
    const data = {
      variant: combinationName(analysis, [{ column, variant }]),
      model: combinationName(analysis, [{ column, variant: model }]),
    };
    return { messageId: "addLike", data, edits: plan.finish(editor.labelsBeside(arm)) };
  });
}

function markCatchAll({ settings }: FileContext, { analysis }: MatchFinding): Edit[] | undefined {
  const { node, position } = analysis.match.wildcard?.commentSite ?? {};
  if (!node || position === undefined || !settings.catchAllComment.test("catch-all")) return undefined;
  const ownLine = insertAt(node, position, `// catch-all${styleAt(node).eol}${indentOf(node, position)}`);
  const takesOwnLine = startsLine(node, position) && !partsDirective(ownLine);
  return [takesOwnLine ? ownLine : insertAt(node, position, "/* catch-all */ ")];
}
