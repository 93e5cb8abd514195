import type { FileContext } from "../../checks/finding.js";
import type { UnnamedUnionFinding } from "../../checks/signatures/prefer-named-union.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { equalityOf, literalOf, propertyName } from "../../syntax/expressions.js";
import { keyText, writtenValueText } from "../../syntax/literal-text.js";
import { hasModifier, identifiersNamed, isJavaScript } from "../../syntax/tree.js";
import { isReadOnlyCall, nameNodeOf, usesOf } from "../../unions/types/function-uses.js";
import { insertAt, type Edit, type Remedies } from "../edit.js";
import { Scope } from "../writing/scope.js";
import { indentOf, startWithComments, styleAt } from "../writing/style.js";
import { fieldsOf, type Field } from "./type-text.js";

export function remediesForUnnamed(file: FileContext, finding: UnnamedUnionFinding): Remedies<"nameUnion"> {
  const base = (propertyName(nameNodeOf(finding.owner)) ?? "").replace(/(?:^|_+)(.)/gu, (_, letter: string) =>
    letter.toUpperCase(),
  );
  const alias = new Scope(file.project, finding.owner.body).freeName(`${base}Result`);
  return {
    suggestions: [{ messageId: "nameUnion", data: { alias }, edits: editsFor(file, finding, alias) }],
  };
}

function editsFor(
  { project, source }: FileContext,
  finding: UnnamedUnionFinding,
  alias: string,
): Edit[] | undefined {
  const { owner, statement, extras } = finding;
  const { eol, indent, quote, semicolon } = styleAt(owner);
  const members =
    isJavaScript(source) || breaksCallers(project, finding) ? undefined : membersOf(project, finding, quote);
  if (!members) return undefined;

  const parameters = parametersFor(owner.typeParameters ?? [], members);
  const list = (texts: readonly string[]): string => (texts.length > 0 ? `<${texts.join(", ")}>` : "");
  const heads = parameters.map(({ name, constraint }) =>
    constraint ? `${name.text} extends ${constraint.getText()}` : name.text,
  );
  const margin = indentOf(statement);
  const body = members.map((member) => `${eol}${margin}${indent}| ${member}`).join("");
  const declaration = `export type ${alias}${list(heads)} =${body}${semicolon}${eol}${eol}${margin}`;
  const result = [alias + list(parameters.map(({ name }) => name.text)), ...extras].join(" | ");
  return [
    insertAt(statement, startWithComments(statement), declaration),
    ...annotate(owner, hasModifier(owner, ts.ModifierFlags.Async) ? `Promise<${result}>` : result),
  ];
}

/** A caller in this file may rely on the tag's being any string. */
function breaksCallers(project: Project, { owner, discriminant, sites }: UnnamedUnionFinding): boolean {
  const uses = usesOf(project, owner);
  const known = new Set(sites.map(({ value }) => writtenValueText(value)));
  const isComparedWithStranger = (mention: ts.Identifier): boolean => {
    const { parent } = ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
    const labels = ts.isSwitchStatement(parent)
      ? parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression)
      : [];
    if (ts.isBinaryExpression(parent) && equalityOf(parent)) labels.push(parent.left, parent.right);
    return labels.some((label) => literalOf(label) && !known.has(writtenValueText(label)));
  };
  return (
    uses.length > 0 &&
    (!uses.every((use) => isReadOnlyCall(project, use)) ||
      identifiersNamed(owner.getSourceFile(), discriminant).some(isComparedWithStranger))
  );
}

/** The union's members as code, unless a field's type can't be written beside the function. */
function membersOf(
  project: Project,
  { owner, statement, discriminant, sites }: UnnamedUnionFinding,
  quote: string,
): string[] | undefined {
  const parameters = (owner.typeParameters ?? []).map(({ name }) => name.text);
  const shapes = sites.map(({ node, value }) =>
    fieldsOf(project, node, statement.parent, parameters, quote)?.map((field) =>
      field.name === discriminant ? { ...field, type: writtenValueText(value, quote) } : field,
    ),
  );
  if (!shapes.every((fields) => fields !== undefined)) return undefined;

  // An inferred union gives each member the others' keys as `?: undefined`, and callers here may rely on that.
  const isRead = (name: string): boolean =>
    identifiersNamed(owner.getSourceFile(), name).some(
      ({ parent }) => ts.isPropertyAccessExpression(parent) || ts.isBindingElement(parent),
    );
  const keys = new Set(shapes.flat().map(({ name }) => name));
  const padding = usesOf(project, owner).length > 0 ? [...keys].filter(isRead) : [];
  const textOf = (fields: readonly Field[]): string => {
    const own = fields.map(
      ({ name, isOptional, type }) => `${keyText(name, quote)}${isOptional ? "?" : ""}: ${type}`,
    );
    const absent = padding
      .filter((key) => !fields.some(({ name }) => name === key))
      .map((key) => `${key}?: undefined`);
    return `{ ${[...own, ...absent].join("; ")} }`;
  };
  return [...new Set(shapes.map(textOf))];
}

/** The type parameters that the members mention. A constraint may mention any other. */
function parametersFor(
  all: readonly ts.TypeParameterDeclaration[],
  members: readonly string[],
): readonly ts.TypeParameterDeclaration[] {
  const words = new Set(members.flatMap((member) => member.split(/[^\p{ID_Continue}$]+/u)));
  const needed = all.filter(({ name }) => words.has(name.text));
  return needed.some(({ constraint }) => constraint) ? all : needed;
}

function annotate(owner: ts.FunctionLikeDeclaration, type: string): Edit[] {
  const close = owner.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (close) return [insertAt(owner, close.end, `: ${type}`)];
  return [
    insertAt(owner, owner.parameters[0]?.getStart() ?? owner.pos, "("),
    insertAt(owner, owner.parameters.end, `): ${type}`),
  ];
}
