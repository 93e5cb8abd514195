import { listOf } from "../../base/prose.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import {
  isConstCast,
  literalOf,
  outcomesOf,
  propertyName,
  propertyValue,
  skipParentheses,
  unwrap,
} from "../../syntax/expressions.js";
import { writtenValueText } from "../../syntax/literal-text.js";
import { keywordSpan, spanOf } from "../../syntax/span.js";
import { returnedExpressions, type FunctionWithBody } from "../../syntax/statements.js";
import { hasModifier, nodesOfKind } from "../../syntax/tree.js";
import { isDiscriminantLike } from "../../unions/discriminant.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { typeAt } from "../../unions/types/alternatives.js";
import { nameNodeOf } from "../../unions/types/function-uses.js";
import { enumMemberOf } from "../../unions/types/units.js";
import type { FileContext, Finding } from "../finding.js";
import { functionsIn, isSignatureFixed, mayReturnUndefined } from "./fixed-signatures.js";

export interface UnnamedUnionFinding extends Finding<"unnamed"> {
  readonly owner: FunctionWithBody;
  readonly statement: ts.Statement;
  readonly discriminant: string;
  readonly sites: readonly { readonly node: ts.ObjectLiteralExpression; readonly value: ts.Expression }[];
  /** `null` or `undefined`, where the function also returns those. */
  readonly extras: readonly string[];
}

function exportedStatement(owner: FunctionWithBody): ts.Statement | undefined {
  const declaration = ts.isFunctionDeclaration(owner) ? owner : owner.parent;
  if (ts.isExportAssignment(declaration)) return declaration;
  if (!ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration)) return undefined;
  const statement = ts.findAncestor(declaration, ts.isStatement);
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return statement;
  const name = propertyName(declaration.name);
  const source = owner.getSourceFile();
  const isListed = nodesOfKind<ts.ExportSpecifier | ts.ExportAssignment>(
    source,
    ts.SyntaxKind.ExportSpecifier,
    ts.SyntaxKind.ExportAssignment,
  ).some(
    (node) =>
      (ts.isExportAssignment(node) ? node.expression : (node.propertyName ?? node.name)).getText() === name,
  );
  return isListed && statement?.parent === source ? statement : undefined;
}

/** The value written for a property, if it could be a discriminant: a word or a boolean or, under a name such as `kind`, a number or an enum member. */
function discriminantValue(
  project: Project,
  node: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | undefined {
  const property = node.properties.findLast((candidate) => propertyName(candidate.name) === name);
  const written = property && propertyValue(property);
  if (!written) return undefined;
  const value = isConstCast(written) ? unwrap(written) : written;
  if (ts.isStringLiteralLike(value))
    return /^[\p{L}_][\p{L}\p{N}_:./-]*$/u.test(value.text) ? value : undefined;
  if (value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword) return value;
  if (!isDiscriminantLike(name)) return undefined;
  const isMember =
    ts.isPropertyAccessExpression(value) &&
    enumMemberOf(typeAt(project, value))?.parent.name.text === value.expression.getText();
  return isMember || ts.isNumericLiteral(value) ? value : undefined;
}

/** Objects of one shape are a tagged union only if the property has a name such as `kind`. */
function findWrittenDiscriminant(
  project: Project,
  literals: readonly ts.ObjectLiteralExpression[],
): Pick<UnnamedUnionFinding, "discriminant" | "sites"> | undefined {
  const keysOf = (node: ts.ObjectLiteralExpression): string[] =>
    node.properties.map(({ name }) => propertyName(name) ?? "...");
  const [first, second] = literals;
  const candidates = (first && second ? keysOf(first) : []).flatMap((discriminant) => {
    const sites = literals.flatMap((node) => {
      const value = discriminantValue(project, node, discriminant);
      return value ? { node, value } : [];
    });
    const differs = new Set(sites.map(({ value }) => writtenValueText(value))).size > 1;
    return differs && sites.length === literals.length ? { discriminant, sites } : [];
  });
  const shapesDiffer = new Set(literals.map((node) => keysOf(node).sort().join())).size > 1;
  return (
    candidates.find(({ discriminant }) => isDiscriminantLike(discriminant)) ??
    (shapesDiffer ? candidates[0] : undefined)
  );
}

export function checkPreferNamedUnion({ project, source, settings }: FileContext): UnnamedUnionFinding[] {
  // `onlyTypes` lists names, and these unions have none.
  if (!isChecked(project, settings, [])) return [];
  return functionsIn(source).flatMap((owner) => {
    const statement = annotationOf(owner) ? undefined : exportedStatement(owner);
    if (!statement) return [];
    const results = returnedExpressions(owner)
      .flatMap((expression) => (expression ? outcomesOf(expression) : []))
      .map((node) => (isConstCast(node) ? unwrap(node) : skipParentheses(node)));
    const others = results.filter((node) => !ts.isObjectLiteralExpression(node)).map(literalOf);
    if (!others.every((other) => other && (other.value === null || other.value === undefined))) return [];
    const union = findWrittenDiscriminant(project, results.filter(ts.isObjectLiteralExpression));
    if (!union || isSignatureFixed(project, owner)) return [];

    const name = nameNodeOf(owner);
    const variants = listOf([...new Set(union.sites.map(({ value }) => writtenValueText(value)))]);
    return {
      span: name ? spanOf(name) : keywordSpan(statement, "export"),
      messageId: "unnamed",
      data: { name: propertyName(name) ?? "This function", discriminant: union.discriminant, variants },
      owner,
      statement,
      ...union,
      extras: [
        ...(others.some((other) => other?.value === null) ? ["null"] : []),
        ...(mayReturnUndefined(project, owner) ? ["undefined"] : []),
      ],
    };
  });
}
