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
import { indented, joined } from "../writing/lines.js";
import type { Speller } from "../writing/spelling.js";
import { indentOf, startsLine } from "../writing/style.js";
import { notImplemented, unexpected, type Body } from "./bodies.js";
import type { MatchEditor } from "./editor.js";
import type { ArmWriter, Plan } from "./plan.js";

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

/** A handler for a call on the line where `site` starts. */
function handler({ style }: Plan, site: ts.Node, body: Body): string {
  const margin = indentOf(site);
  return joined(
    ["() => {", ...indented(body.lines(margin + style.indent), style.indent), "}"],
    margin,
    style.eol,
  );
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
  const { style, arms } = plan;
  const { name } = end.expression as ts.PropertyAccessExpression;
  const dot = name.pos - 1;
  return {
    throwingArms() {
      const gap = startsLine(name, dot) ? style.eol + indentOf(name) : "";
      const calls = arms.map(
        (arm) => `.with(${arm.code}, ${handler(plan, name, notImplemented(plan, [arm]))})${gap}`,
      );
      return restSurvives(plan) ? [insertAt(end, dot, calls.join(""))] : undefined;
    },
    wildcard() {
      const text = `otherwise(${handler(plan, name, unexpected(plan))})`;
      return end.arguments.length > 0
        ? undefined
        : [{ node: end, start: name.getStart(), end: end.end, text }];
    },
  };
}

export function effectEditor(plan: Plan, end: ts.Expression): MatchEditor {
  const { style, arms } = plan;
  const namespace =
    methodCall(end)?.receiver ?? (ts.isPropertyAccessExpression(end) ? end.expression : undefined);
  // With named imports, `when` may not be in scope. `tagsExhaustive` has to name every tag itself.
  if (!namespace || (ts.isCallExpression(end) && !plan.analysis.match.wildcard)) return {};
  return {
    throwingArms() {
      const gap = startsLine(end) ? style.eol + indentOf(end) : " ";
      const calls = arms.map(
        (arm) =>
          `${namespace.getText()}.when(${arm.code}, ${handler(plan, end, notImplemented(plan, [arm]))}),${gap}`,
      );
      const isPiped = ts.isCallExpression(end.parent) && end.parent.expression !== end;
      const fits = isPiped && end.parent.arguments.length + calls.length <= MOST_PIPED;
      return fits && restSurvives(plan) ? [insertAt(end, end.getStart(), calls.join(""))] : undefined;
    },
    wildcard: () => [replace(end, `${namespace.getText()}.orElse(${handler(plan, end, unexpected(plan))})`)],
  };
}
