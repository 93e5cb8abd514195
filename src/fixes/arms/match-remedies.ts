// Picks the editor for a match's form, and offers what it can do.
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { FileContext } from "../../checks/finding.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Joined } from "../../matches/match.js";
import { textOf } from "../../matches/read/joined-keys.js";
import { quote } from "../../syntax/literal-text.js";
import { keyOf } from "../../syntax/references.js";
import { insertAt, type Edit, type Remedies } from "../edit.js";
import { indentOf, startsLine } from "../writing/style.js";
import { IfEditor, ternaryEditor } from "./chain-edits.js";
import { conditionWriter } from "./conditions.js";
import type { MatchEditor } from "./editor.js";
import { effectEditor, patternWriter, tsPatternEditor } from "./library-edits.js";
import { planArms, withAllSubjects, type ArmWriter, type Plan } from "./plan.js";
import { SwitchEditor } from "./switch-edits.js";
import { entryWriter, tableEditor } from "./table-edits.js";

const labelWriter: ArmWriter = (speller, [choice]) => {
  if (!choice) return undefined;
  const { column, variant } = choice;
  // `void` can't be compared with anything.
  return variant.type.flags & ts.TypeFlags.Void && !variant.operands
    ? undefined
    : speller.value(variant.type, column.testsAt(), variant.unit);
};

function joinedKeyWriter({ match, placements }: Analysis, { separators }: Joined): ArmWriter {
  return (speller, combination) => {
    const texts = match.subjects.map((subject) => {
      const column = placements.get(keyOf(subject))?.column;
      return textOf(combination.find((choice) => choice.column === column)?.variant.unit);
    });
    if (texts.includes(undefined)) return undefined;
    return quote(
      separators.map((separator, index) => separator + (texts[index] ?? "")).join(""),
      speller.style.quote,
    );
  };
}

function editorFor(project: Project, finding: MatchFinding): { plan: Plan; editor: MatchEditor } | undefined {
  const { analysis } = finding;
  const { syntax } = analysis.match;
  const spelledOut = { analysis, gaps: withAllSubjects(analysis, finding.gaps) };
  const pair = (plan: Plan, create: (plan: Plan) => MatchEditor): { plan: Plan; editor: MatchEditor } => ({
    plan,
    editor: create(plan),
  });
  switch (syntax.kind) {
    case "switch": {
      const { node, labels } = syntax;
      const create = (plan: Plan): MatchEditor => new SwitchEditor(plan, node);
      // A label is read in the scope of the switch's own block.
      if (typeof labels === "object")
        return pair(planArms(project, spelledOut, node.caseBlock, joinedKeyWriter(analysis, labels)), create);
      return pair(
        planArms(
          project,
          finding,
          node.caseBlock,
          labels === "tests" ? conditionWriter(analysis) : labelWriter,
        ),
        create,
      );
    }
    case "steps": {
      const { last, endsNegated } = syntax;
      return pair(planArms(project, finding, last, conditionWriter(analysis)), (plan) =>
        ts.isIfStatement(last)
          ? new IfEditor(plan, last, endsNegated)
          : ternaryEditor(plan, last, endsNegated),
      );
    }
    case "ts-pattern":
      return pair(planArms(project, spelledOut, syntax.end, patternWriter(analysis)), (plan) =>
        tsPatternEditor(plan, syntax.end),
      );
    case "effect":
      return pair(planArms(project, spelledOut, syntax.end, patternWriter(analysis)), (plan) =>
        effectEditor(plan, syntax.end),
      );
    case "table": {
      const { node, entries } = syntax;
      return (
        node &&
        pair(planArms(project, finding, node, entryWriter(node, entries)), (plan) => tableEditor(plan, node))
      );
    }
    // catch-all: a form with no editor
    default:
      return undefined;
  }
}

export type MissingRemedyId = "addArms" | "addThrowingArms" | "addEntries" | "addWildcard";

export function remediesForMissing(
  { project }: FileContext,
  finding: MatchFinding,
): Remedies<MissingRemedyId> {
  const { plan, editor } = editorFor(project, finding) ?? {};
  if (!plan || !editor) return { suggestions: [] };
  const needsWildcard = ["needsWildcard", "missingAndWildcard"].includes(finding.messageId);
  return {
    fix: { messageId: "addArms", edits: plan.finish(editor.keepingArms?.()) },
    suggestions: [
      { messageId: "addThrowingArms", edits: plan.finish(editor.throwingArms?.()) },
      { messageId: "addEntries", edits: plan.finish(editor.entries?.()) },
      { messageId: "addWildcard", edits: needsWildcard ? editor.wildcard?.() : undefined },
    ],
  };
}

export type HiddenRemedyId = "addArms" | "listArms" | "addThrowingArms" | "useGuard" | "markCatchAll";

export function remediesForHidden(
  { project, settings }: FileContext,
  finding: MatchFinding,
): Remedies<HiddenRemedyId> {
  const { plan, editor } = editorFor(project, finding) ?? {};
  if (!plan || !editor) return { suggestions: [] };
  // A guard would also take what is ignored, locked or can't be named.
  const mayGuard = plan.isTotal && finding.analysis.outcome?.unnamed.length === 0;
  return {
    fix: { messageId: "addArms", edits: plan.finish(editor.keepingArms?.()) },
    suggestions: [
      { messageId: "listArms", edits: plan.finish(editor.listedArms?.()) },
      { messageId: "useGuard", edits: mayGuard ? plan.finish(editor.guardForWildcard?.()) : undefined },
      { messageId: "addThrowingArms", edits: plan.finish(editor.throwingArms?.()) },
      {
        messageId: "markCatchAll",
        edits: settings.catchAllComment.test("catch-all") ? markCatchAll(plan) : undefined,
      },
    ],
  };
}

function markCatchAll({ analysis, style }: Plan): Edit[] | undefined {
  const { node, position } = analysis.match.wildcard?.commentSite ?? {};
  if (!node || position === undefined) return undefined;
  const text = startsLine(node, position)
    ? `// catch-all${style.eol}${indentOf(node, position)}`
    : "/* catch-all */ ";
  return [insertAt(node, position, text)];
}
