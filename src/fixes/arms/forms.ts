// For each form of match: how its arms are written, and what edits it.
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Joined, Labels } from "../../matches/match.js";
import { textOf } from "../../matches/read/joined-keys.js";
import { quote } from "../../syntax/literal-text.js";
import { keyOf } from "../../syntax/references.js";
import { Speller } from "../writing/spelling.js";
import { IfEditor } from "./chain/editor.js";
import { ternaryEditor } from "./chain/ternary.js";
import { conditionWriter } from "./conditions.js";
import type { MatchEditor } from "./editor.js";
import { effectEditor, patternWriter, tsPatternEditor } from "./library-edits.js";
import { planArms, withAllSubjects, type ArmWriter, type Plan } from "./plan.js";
import { SwitchEditor } from "./switch/editor.js";
import { entryWriter, tableEditor } from "./table-edits.js";

interface Form {
  /** Where the new arms will be read, which decides the names in scope. */
  readonly site: ts.Node;
  readonly write: ArmWriter;
  /** An arm has no way to say "any" of a subject. */
  readonly namesEverySubject?: boolean;
  readonly edit: (plan: Plan) => MatchEditor;
}

export interface Editing {
  readonly plan: Plan;
  readonly editor: MatchEditor;
  /** The arms make the file load a module that it didn't. */
  readonly loadsModule: boolean;
}

export function startEditing(
  project: Project,
  { analysis, gaps }: Pick<MatchFinding, "analysis" | "gaps">,
  options?: { mayLoad: boolean },
): Editing | undefined {
  const form = formOf(analysis);
  if (!form) return undefined;
  const speller = new Speller(project, form.site, options);
  const spelledOut = form.namesEverySubject ? withAllSubjects(analysis, gaps) : gaps;
  const plan = planArms(project, { analysis, gaps: spelledOut }, speller, form.write);
  return { plan, editor: form.edit(plan), loadsModule: speller.loadsModule };
}

function formOf(analysis: Analysis): Form | undefined {
  const { syntax } = analysis.match;
  switch (syntax.kind) {
    case "none":
      return undefined;
    case "switch": {
      const { node, labels } = syntax;
      const edit = (plan: Plan): MatchEditor => new SwitchEditor(plan, node);
      const write = switchWriter(analysis, labels, node.caseBlock);
      return { site: node.caseBlock, write, namesEverySubject: typeof labels === "object", edit };
    }
    case "steps": {
      const { last, endsNegated } = syntax;
      const edit = (plan: Plan): MatchEditor =>
        ts.isIfStatement(last)
          ? new IfEditor(plan, last, endsNegated)
          : ternaryEditor(plan, last, endsNegated);
      return { site: last, write: conditionWriter(analysis, last), edit };
    }
    case "ts-pattern": {
      const edit = (plan: Plan): MatchEditor => tsPatternEditor(plan, syntax.end);
      return { site: syntax.end, write: patternWriter(analysis), namesEverySubject: true, edit };
    }
    case "effect": {
      const edit = (plan: Plan): MatchEditor => effectEditor(plan, syntax.end);
      return { site: syntax.end, write: patternWriter(analysis), namesEverySubject: true, edit };
    }
    case "table": {
      const { node, entries } = syntax;
      return (
        node && { site: node, write: entryWriter(node, entries), edit: (plan) => tableEditor(plan, node) }
      );
    }
  }
}

function switchWriter(analysis: Analysis, labels: Labels, site: ts.Node): ArmWriter {
  if (labels === "values") return labelWriter;
  return labels === "tests" ? conditionWriter(analysis, site) : joinedKeyWriter(analysis, labels);
}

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
