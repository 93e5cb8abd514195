import ts from "../syntax/typescript.cjs";
import {
  isConstCast,
  literalOf,
  outcomesOf,
  propertyName,
  propertyValue,
  skipParentheses,
  unwrap,
  type Primitive,
} from "../syntax/expressions.js";
import { literalText } from "../syntax/literal-text.js";
import { keywordSpan, spanOf } from "../syntax/span.js";
import { allClausesExit, exits, returnedExpressions, type FunctionWithBody } from "../syntax/statements.js";
import { hasModifier, nodesOfKind } from "../syntax/tree.js";
import { annotationOf } from "../types/origin.js";
import { functionsIn, isSignatureFixed, nameNodeOf } from "../types/signatures.js";
import { listOf, type FileContext, type Finding } from "./finding.js";

export interface UnnamedUnionFinding extends Finding<"unnamed"> {
  readonly owner: FunctionWithBody;
  readonly statement: ts.Statement;
  readonly tag: string;
  readonly sites: readonly { readonly node: ts.ObjectLiteralExpression; readonly value: Primitive }[];
  /** `null` or `undefined`, where the function also returns those. */
  readonly extras: readonly string[];
}

/** Objects of one shape are a tagged union only if the property is called like a tag. */
const TAG_NAMES = /^[_$]*(?:tag|kind|type|status|state|variant|case|ok|success|outcome|result)$/i;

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

function tagValue(node: ts.ObjectLiteralExpression, name: string): Primitive {
  const property = node.properties.findLast((candidate) => propertyName(candidate.name) === name);
  const written = property && propertyValue(property);
  const value =
    written && (isConstCast(written) || written === unwrap(written)) ? literalOf(written)?.value : undefined;
  return typeof value === "boolean" ||
    (typeof value === "string" && /^[\p{L}_][\p{L}\p{N}_:./-]*$/u.test(value))
    ? value
    : undefined;
}

function findTag(literals: readonly ts.ObjectLiteralExpression[]): string | undefined {
  const keysOf = (node: ts.ObjectLiteralExpression): string[] =>
    node.properties.map(({ name }) => propertyName(name) ?? "...");
  const shapesDiffer = new Set(literals.map((node) => keysOf(node).sort().join())).size > 1;
  const candidates = (literals[0] ? keysOf(literals[0]) : []).filter((name) => {
    const values = literals.map((node) => tagValue(node, name));
    return !values.includes(undefined) && new Set(values).size > 1;
  });
  return candidates.find((name) => TAG_NAMES.test(name)) ?? (shapesDiffer ? candidates[0] : undefined);
}

function mayFallOff({ body }: FunctionWithBody): boolean {
  if (!ts.isBlock(body) || exits(body.statements)) return false;
  const last = body.statements.at(-1);
  return !last || !ts.isSwitchStatement(last) || !allClausesExit(last);
}

export function checkPreferNamedUnion({ project, source }: FileContext): UnnamedUnionFinding[] {
  return functionsIn(source).flatMap((owner) => {
    const statement = annotationOf(owner) ? undefined : exportedStatement(owner);
    if (!statement) return [];
    const outcomes = returnedExpressions(owner).flatMap((expression) =>
      expression ? outcomesOf(expression) : [undefined],
    );
    const values = outcomes.map((node) => node && (isConstCast(node) ? unwrap(node) : skipParentheses(node)));
    const literals = values.filter((node) => !!node && ts.isObjectLiteralExpression(node));
    const others = values
      .filter((node) => !node || !ts.isObjectLiteralExpression(node))
      .map((node) => (node ? literalOf(node) : { value: undefined }));
    const tag = findTag(literals);
    const isNullish = others.every((other) => other && (other.value === null || other.value === undefined));
    if (tag === undefined || !isNullish || isSignatureFixed(project, owner)) return [];

    const sites = literals.map((node) => ({ node, value: tagValue(node, tag) }));
    const name = nameNodeOf(owner);
    const variants = listOf([...new Set(sites.map(({ value }) => literalText(value)))]);
    return {
      span: name ? spanOf(name) : keywordSpan(statement, "export"),
      messageId: "unnamed",
      data: { name: propertyName(name) ?? "This function", tag, variants },
      owner,
      statement,
      tag,
      sites,
      extras: [
        ...new Set([
          ...others.map((other) => literalText(other?.value)),
          ...(mayFallOff(owner) ? ["undefined"] : []),
        ]),
      ],
    };
  });
}
