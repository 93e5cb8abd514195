// Joins the tests of new arms with `||`, bracketed and wrapped as Prettier would.
//
//   (light === "red" && side === "left") ||
//   light === "off"
import ts from "../../../compiler/typescript.js";
import type { Arm } from "../../../matches/match.js";
import { isOperation } from "../../../syntax/expressions.js";
import { spanOf } from "../../../syntax/span.js";
import { insertAt, type Edit } from "../../edit.js";
import { fitsLine } from "../../writing/line-width.js";
import { commentsWithin, indented, type Lines } from "../../writing/lines.js";
import { indentOf, isOneLine, lineAround, startsLine } from "../../writing/style.js";
import type { ArmCode, Plan } from "../plan.js";

/** The parts of one alternative, which `&&` joins. */
type Alternative = readonly string[];

function bracketed(options: readonly string[]): string {
  return options.length > 1 ? `(${options.join(" || ")})` : options.join("");
}

function alternativesOf(arms: readonly ArmCode[]): Alternative[] {
  return arms.flatMap(({ code, terms = [[code]] }) => {
    const [only, second] = terms;
    return only && !second ? only.map((option) => [option]) : [terms.map(bracketed)];
  });
}

const followedBy = (lines: Lines, operator: string): string[] =>
  lines.map((line, index) => (index < lines.length - 1 ? `${line} ${operator}` : line));

/** On one line. With `isOperand`, it will follow another test and a `||`. */
export function anyOf(arms: readonly ArmCode[], isOperand = false): string {
  const alternatives = alternativesOf(arms);
  const needsBrackets = (parts: Alternative): boolean =>
    parts.length > 1 && (isOperand || alternatives.length > 1);
  return alternatives
    .map((parts) => (needsBrackets(parts) ? `(${parts.join(" && ")})` : parts.join(" && ")))
    .join(" || ");
}

/** With an operand on each line, for lines that stand at `margin`. */
export function stackedAnyOf(
  arms: readonly ArmCode[],
  source: ts.SourceFile,
  margin: string,
  indent: string,
): Lines {
  const alternatives = alternativesOf(arms);
  const [only, second] = alternatives;
  if (only && !second) return followedBy(only, "&&");
  return alternatives.flatMap((parts, index) => {
    const operator = index < alternatives.length - 1 ? " ||" : "";
    if (parts.length === 1) return parts.join("") + operator;
    const line = `(${parts.join(" && ")})${operator}`;
    if (fitsLine(source, margin + line)) return line;
    const [first = "", ...rest] = followedBy(
      [...parts.slice(0, -1), `${parts.at(-1) ?? ""})${operator}`],
      "&&",
    );
    return [`(${first}`, ...indented(rest, indent)];
  });
}

/** Makes an arm's test take the new variants too. */
export function widenedTest({ arms, style }: Plan, { node }: Arm): Edit[] {
  const source = node.getSourceFile();
  const addition = anyOf(arms, true);
  const isConjunction = isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken);
  const [open, close] = isConjunction ? ["(", ")"] : ["", ""];
  const around = (before: string, after: string): Edit[] => [
    insertAt(node, node.getStart(), before + open),
    insertAt(node, node.end, close + after),
  ];
  const margin = indentOf(node);
  if (startsLine(node)) return around("", ` ||${style.eol}${margin}${addition}`);

  const { start, end } = lineAround(source, node.getStart());
  const fits = fitsLine(source, `${source.text.slice(start, end)}${open}${close} || ${addition}`);
  const isPlain =
    ts.isIfStatement(node.parent) && isOneLine(node) && commentsWithin(spanOf(node)).length === 0;
  if (fits || !isPlain) return around("", ` || ${addition}`);
  const newLine = style.eol + margin + style.indent;
  const lines = [...operandsOf(node).map((operand) => open + operand.getText() + close), addition];
  return [{ ...spanOf(node), text: newLine + lines.join(` ||${newLine}`) + style.eol + margin }];
}

function operandsOf(node: ts.Node): ts.Node[] {
  const isDisjunction = ts.isBinaryExpression(node) && isOperation(node, ts.SyntaxKind.BarBarToken);
  return isDisjunction ? [...operandsOf(node.left), node.right] : [node];
}
