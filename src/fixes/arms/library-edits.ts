import { groupBy } from "../../base/collections.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Combination } from "../../matches/gaps.js";
import { isReference, targetOf, type Target } from "../../matches/read/library/targets.js";
import { discriminantPathOf, tellingChoices } from "../../matches/wording.js";
import { methodCall, unwrap } from "../../syntax/expressions.js";
import { keyText } from "../../syntax/literal-text.js";
import { keyOf } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import { partsAt } from "../../unions/types/alternatives.js";
import { insertAt, replace } from "../edit.js";
import { survives } from "../safety/narrowing.js";
import { fitsLine } from "../writing/line-width.js";
import { indented, joined } from "../writing/lines.js";
import type { Speller } from "../writing/spelling.js";
import { indentOf, startsLine } from "../writing/style.js";
import { notImplemented, unexpected, type Body } from "./bodies.js";
import type { MatchEditor } from "./editor.js";
import { groupsOf, type ArmWriter, type NewArm, type Plan } from "./plan.js";

interface Leaf {
  readonly path: readonly string[];
  readonly code: string | undefined;
}

/** Nests values under their paths: `{ item: { kind: "box" } }`. */
function objectPattern(leaves: readonly Leaf[], quote: string): string | undefined {
  const whole = leaves.find(({ path }) => path.length === 0);
  if (whole || leaves.length === 0) return whole?.code;
  const fields = [...groupBy(leaves, ({ path }) => path[0] ?? "")].map(([name, group]) => {
    const inner = objectPattern(
      group.map((leaf) => ({ ...leaf, path: leaf.path.slice(1) })),
      quote,
    );
    return inner === undefined || /^\d+$/.test(name) ? undefined : `${keyText(name, quote)}: ${inner}`;
  });
  return fields.includes(undefined) ? undefined : `{ ${fields.join(", ")} }`;
}

function leavesOf(speller: Speller, choices: Combination): Leaf[] {
  return tellingChoices(choices).map(({ column, variant }) => {
    const discriminant = variant.kind === "object" ? (discriminantPathOf(column) ?? []) : [];
    const [type, second] = partsAt(column.project, variant.type, discriminant);
    return {
      path: [...column.path, ...discriminant],
      code: type && !second ? speller.value(type, column.testsAt(discriminant)) : undefined,
    };
  });
}

/** Writes a pattern in the syntax that ts-pattern and Effect share. */
export function patternWriter({ placements, match }: Analysis): ArmWriter {
  const { node } = match.span;
  return (speller, combination) => {
    const write = (target: Target | undefined, isTuple: boolean): string | undefined => {
      if (!target || isReference(target)) {
        const subject = target && placements.get(keyOf(target))?.column.subject;
        const choices = combination.filter(({ column }) => !target || column.subject === subject);
        return objectPattern(leavesOf(speller, choices), speller.style.quote);
      }
      const fields = [...target].map(([name, inner]) => {
        const code = isReference(inner) ? write(inner, false) : undefined;
        return code === undefined || isTuple ? code : `${keyText(name, speller.style.quote)}: ${code}`;
      });
      if (fields.includes(undefined)) return undefined;
      return isTuple ? `[${fields.join(", ")}]` : `{ ${fields.join(", ")} }`;
    };
    return ts.isExpression(node)
      ? write(targetOf(node), ts.isArrayLiteralExpression(unwrap(node)))
      : write(undefined, false);
  };
}

/** `head(patterns…, () => { body })`, for the line on which `site` starts. */
function armCall({ style }: Plan, site: ts.Node, head: string, arms: readonly NewArm[], body: Body): string {
  const { eol, indent } = style;
  const margin = indentOf(site);
  const patterns = arms.map(({ code }) => `${code},`);
  const opening = `${head}(${[...patterns, "() => {"].join(" ")}`;
  const statements = (outer: string): string[] => indented(body.lines(outer + indent), indent);
  if (fitsLine(site.getSourceFile(), margin + opening))
    return joined([opening, ...statements(margin), "})"], margin, eol);
  const stacked = [...patterns, "() => {", ...statements(margin + indent), "},"];
  return joined([`${head}(`, ...indented(stacked, indent), ")"], margin, eol);
}

/** A new arm narrows what the wildcard's handler is given, which its body may not survive. */
function restSurvives(plan: Plan): boolean {
  const [written] = plan.match.wildcard?.body ?? [];
  if (!written || !ts.isFunctionLike(written)) return true;
  const [parameter, second] = written.parameters;
  if (!parameter || (parameter.type && !second)) return true;
  const { name } = parameter;
  if (second || !ts.isIdentifier(name)) return false;
  return findAll([written], ts.isIdentifier)
    .filter((node) => node !== name && node.text === name.text)
    .every((node) => node === plan.analysis.guard()?.argument || survives(plan, { node, readsField: false }));
}

/** Effect declares `pipe` for this many functions. */
const MOST_PIPED = 20;

export function tsPatternEditor(plan: Plan, end: ts.CallExpression): MatchEditor {
  const { name } = end.expression as ts.PropertyAccessExpression;
  const dot = name.pos - 1;
  return {
    throwingArms() {
      const gap = startsLine(name, dot) ? plan.style.eol + indentOf(name) : "";
      const calls = groupsOf(plan).map(
        (arms) => armCall(plan, name, ".with", arms, notImplemented(plan, arms)) + gap,
      );
      return restSurvives(plan) ? [insertAt(end, dot, calls.join(""))] : undefined;
    },
    wildcard() {
      const text = armCall(plan, name, "otherwise", [], unexpected(plan));
      return end.arguments.length > 0
        ? undefined
        : [{ node: end, start: name.getStart(), end: end.end, text }];
    },
  };
}

export function effectEditor(plan: Plan, end: ts.Expression): MatchEditor {
  const namespace =
    methodCall(end)?.receiver ?? (ts.isPropertyAccessExpression(end) ? end.expression : undefined);
  const pipe = end.parent;
  // With named imports, `when` may not be in scope. `tagsExhaustive` has to name every variant itself.
  if (!namespace || (ts.isCallExpression(end) && !plan.match.wildcard)) return {};
  if (!ts.isCallExpression(pipe) || pipe.expression === end) return {};
  const call = (name: string, arms: readonly NewArm[], body: Body): string =>
    armCall(plan, end, `${namespace.getText()}.${name}`, arms, body);
  return {
    throwingArms() {
      const gap = startsLine(end) ? plan.style.eol + indentOf(end) : " ";
      const calls = groupsOf(plan).map(
        (arms) => `${call(arms.length > 1 ? "whenOr" : "when", arms, notImplemented(plan, arms))},${gap}`,
      );
      const fits = pipe.arguments.length + calls.length <= MOST_PIPED;
      return fits && restSurvives(plan) ? [insertAt(end, end.getStart(), calls.join(""))] : undefined;
    },
    wildcard: () => [replace(end, call("orElse", [], unexpected(plan)))],
  };
}
