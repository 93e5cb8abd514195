import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { findAll } from "../../syntax/tree.js";
import { typeAt } from "../../unions/types/alternatives.js";
import { followAlias } from "../../unions/types/symbols.js";

const { SymbolFlags } = ts;

/** Code for a type, if every name in it can be seen from `site` or is one of `parameters`. */
function typeText(
  { checker }: Project,
  type: ts.Type,
  site: ts.Node,
  parameters: readonly string[],
  quote: string,
): string | undefined {
  const { NoTruncation, UseSingleQuotesForStringLiteralType, None } = ts.NodeBuilderFlags;
  const node = checker.typeToTypeNode(
    type,
    site,
    NoTruncation | (quote === "'" ? UseSingleQuotesForStringLiteralType : None),
  );
  if (!node) return undefined;
  const bound = new Set([
    ...parameters,
    ...findAll([node], ts.isTypeParameterDeclaration).map(({ name }) => name.text),
  ]);
  const isVisible = (name: ts.EntityName, meaning: ts.SymbolFlags): boolean =>
    ts.isIdentifier(name)
      ? bound.has(name.text) || !!checker.resolveName(name.text, site, meaning, false)
      : isVisible(name.left, meaning | SymbolFlags.Namespace);
  const isWritable = (part: ts.Node): boolean => {
    if (ts.isTypeReferenceNode(part)) return isVisible(part.typeName, SymbolFlags.Type);
    if (ts.isTypeQueryNode(part)) return isVisible(part.exprName, SymbolFlags.Value);
    if (ts.isImportTypeNode(part))
      return !findAll([part.argument], ts.isStringLiteral).some(({ text }) =>
        /^\/|^\w:|node_modules/.test(text),
      );
    return !ts.isThisTypeNode(part) && !ts.isComputedPropertyName(part);
  };
  if (findAll([node], (part): part is ts.Node => !isWritable(part)).length > 0) return undefined;
  return ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, node, site.getSourceFile())
    .replace(/\s*\r?\n\s*/g, " ");
}

export interface Field {
  readonly name: string;
  readonly isOptional: boolean;
  readonly type: string;
}

/** The fields of an object literal as code that is valid at `site`. Returns undefined where one can't be written there. */
export function fieldsOf(
  project: Project,
  literal: ts.ObjectLiteralExpression,
  site: ts.Node,
  parameters: readonly string[],
  quote: string,
): Field[] | undefined {
  const { checker } = project;
  const type = checker.getWidenedType(typeAt(project, literal));
  if (!(type.flags & ts.TypeFlags.Object) || checker.getIndexInfosOfType(type).length > 0) return undefined;
  const fields = type.getProperties().map((property) => ({
    name: property.name,
    isOptional: (property.flags & SymbolFlags.Optional) !== 0,
    type: property.name.startsWith("__@")
      ? undefined
      : typeText(project, checker.getTypeOfSymbol(property), site, parameters, quote),
  }));
  return fields.every((field): field is Field => field.type !== undefined) ? fields : undefined;
}

/** The symbol that names a type which takes no arguments. */
export function namingSymbol(type: ts.Type): ts.Symbol | undefined {
  if (type.aliasSymbol) return type.aliasTypeArguments ? undefined : type.aliasSymbol;
  return type.isClassOrInterface() && !type.typeParameters ? type.symbol : undefined;
}

/** The name by which `site` sees a type. */
export function typeNameInScope(project: Project, symbol: ts.Symbol, site: ts.Node): string | undefined {
  const visible = project.checker.getSymbolsInScope(site, SymbolFlags.Type | SymbolFlags.Alias);
  return visible.find(
    (candidate) => followAlias(project, candidate) === symbol && candidate.name !== "default",
  )?.name;
}

export function exportsType(project: Project, module: ts.Symbol | undefined, symbol: ts.Symbol): boolean {
  const exported = module && project.checker.tryGetMemberInModuleExports(symbol.name, module);
  return !!exported && followAlias(project, exported) === symbol;
}
