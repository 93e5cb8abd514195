import ts from "../syntax/typescript.cjs";
import type { FileContext } from "../checks/finding.js";
import type { UnnamedUnionFinding } from "../checks/prefer-named-union.js";
import { propertyName } from "../syntax/expressions.js";
import { keyText, literalText } from "../syntax/literal-text.js";
import { hasModifier, isJavaScript, nodesOfKind } from "../syntax/tree.js";
import { Scope } from "../types/scope.js";
import { nameNodeOf, usesOf } from "../types/signatures.js";
import { fieldsOf, type Field } from "../types/type-text.js";
import { insertAt, type Edit, type Remedies } from "./edit.js";
import { indentOf, styleAt } from "./style.js";

export function remediesForUnnamed(file: FileContext, finding: UnnamedUnionFinding): Remedies<"nameUnion"> {
  const base = (propertyName(nameNodeOf(finding.owner)) ?? "").replace(/(?:^|_+)(.)/gu, (_, letter: string) =>
    letter.toUpperCase(),
  );
  const scope = new Scope(file.project, finding.owner.body);
  let alias = `${base}Result`;
  for (let suffix = 2; scope.has(alias); suffix++) alias = `${base}Result${suffix}`;
  return {
    suggestions: [{ messageId: "nameUnion", data: { alias }, edits: editsFor(file, finding, alias) }],
  };
}

function editsFor(
  { project, source }: FileContext,
  { owner, statement, tag, sites, extras }: UnnamedUnionFinding,
  alias: string,
): Edit[] | undefined {
  if (isJavaScript(source)) return undefined;
  const { eol, indent, quote, semicolon } = styleAt(owner);
  const parameters = (owner.typeParameters ?? []).map(({ name }) => name.text);
  const shapes = sites.map(({ node, value }) =>
    fieldsOf(project, node, statement, parameters, quote)?.map((field) =>
      field.name === tag ? { ...field, type: literalText(value, quote) } : field,
    ),
  );
  if (!shapes.every((fields) => fields !== undefined)) return undefined;

  // An inferred union gives each member the others' keys as `?: undefined`, and callers here may rely on that.
  const isUsed = usesOf(project, owner).length > 0;
  const isRead = (name: string): boolean =>
    nodesOfKind<ts.PropertyAccessExpression | ts.BindingElement>(
      source,
      ts.SyntaxKind.PropertyAccessExpression,
      ts.SyntaxKind.BindingElement,
    ).some((node) => propertyName((ts.isBindingElement(node) && node.propertyName) || node.name) === name);
  const padding = isUsed ? [...new Set(shapes.flat().map(({ name }) => name))].filter(isRead) : [];
  const textOf = (fields: readonly Field[]): string => {
    const padded = padding
      .filter((name) => !fields.some((field) => field.name === name))
      .map((name) => ({ name, isOptional: true, type: "undefined" }));
    return `{ ${[...fields, ...padded].map(({ name, isOptional, type }) => `${keyText(name, quote)}${isOptional ? "?" : ""}: ${type}`).join("; ")} }`;
  };
  const members = [...new Set(shapes.map(textOf))];
  const isNeeded = (name: string): boolean =>
    members.some((member) => member.split(/[^\p{ID_Continue}$]+/u).includes(name));
  const needed = (owner.typeParameters ?? []).filter(({ name }) => isNeeded(name.text));
  const list = (texts: readonly string[]): string => (texts.length > 0 ? `<${texts.join(", ")}>` : "");
  const isConstrained = needed.some(({ constraint }) => constraint);
  const declared = isConstrained ? [...(owner.typeParameters ?? [])] : needed;
  const heads = declared.map(({ name, constraint }) =>
    constraint ? `${name.text} extends ${constraint.getText()}` : name.text,
  );

  const margin = indentOf(statement);
  const body = members.map((member) => `${eol}${margin}${indent}| ${member}`).join("");
  const declaration = `export type ${alias}${list(heads)} =${body}${semicolon}${eol}${eol}${margin}`;
  const result = [alias + list(declared.map(({ name }) => name.text)), ...extras].join(" | ");
  const annotation = `: ${hasModifier(owner, ts.ModifierFlags.Async) ? `Promise<${result}>` : result}`;
  const close = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  return [
    insertAt(statement, startWithComments(statement), declaration),
    ...(close
      ? [insertAt(owner, close.end, annotation)]
      : [
          insertAt(owner, owner.parameters[0]?.getStart() ?? owner.pos, "("),
          insertAt(owner, owner.parameters.end, `)${annotation}`),
        ]),
  ];
}

/** The comments directly above a statement belong to it. */
function startWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).reverse()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || text.startsWith("///", pos)) break;
    start = pos;
  }
  return start;
}
