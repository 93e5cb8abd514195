// Follows an expression back to the declaration of its union, through variables, properties and calls:
//
//   interface Order { drink: Brew; size: "s" | "l"; parcel: { kind: "box" } | { kind: "tube" } }
//   const { drink } = order;    drink               home Brew, though the checker may have narrowed it to "tea"
//   order.size                                      home Order.size, the property that writes the union
//   order.parcel.kind                               home Order.parcel, path ["kind"]
//
// Where the trail ends, the alias that the checker kept for the type has to do.
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf, castTypeOf } from "../../syntax/annotations.js";
import { accessedName, isAccess, isWrapper, outcomesOf, propertyName } from "../../syntax/expressions.js";
import { returnedExpressions, type FunctionWithBody } from "../../syntax/statements.js";
import { unseal } from "../sealed.js";
import { partsOf, typeAt } from "../types/alternatives.js";
import { calleeOf } from "../types/callees.js";
import { symbolAt } from "../types/symbols.js";
import { isNullish } from "../types/units.js";
import { membersFor, withHome, type Origin } from "./members.js";
import { fieldOrigin } from "./of-fields.js";
import { originOfType, originOfTypeNode, originOfWritten } from "./of-types.js";
import {
  annotationOn,
  expectedSyntax,
  initializerOf,
  MAX_DECLARATIONS_FOLLOWED,
  unlessGeneric,
  writtenOn,
  writtenType,
} from "./written-types.js";

/** The origin of an expression, a binding pattern or a type node. */
export const originAt = memoizePair((project: Project, node: ts.Node): Origin => trace(project, node, 0));

function trace(project: Project, node: ts.Node, depth: number): Origin {
  if (ts.isTypeNode(node) && !ts.isExpression(node)) return originOfTypeNode(project, node);
  const traced = depth < MAX_DECLARATIONS_FOLLOWED ? traceSyntax(project, node, depth + 1) : undefined;
  const type = typeAt(project, node);
  return traced && describes(project, traced, type) ? traced : originOfType(project, type);
}

/** A mapped or conditional type can keep a declaration and change its type. */
function describes(project: Project, { members }: Origin, type: ts.Type): boolean {
  const parts = unseal(project, partsOf(project, type)).filter((part) => !isNullish(part));
  return parts.length === 0 || parts.some((part) => membersFor(members, part).length > 0);
}

function traceSyntax(project: Project, node: ts.Node, depth: number): Origin | undefined {
  const cast = castTypeOf(node);
  if (cast) return originOfTypeNode(project, cast);
  if (isWrapper(node)) return traceSyntax(project, node.expression, depth);
  if (ts.isObjectBindingPattern(node))
    return traceDeclaration(project, node.parent, typeAt(project, node), depth);
  if (ts.isConditionalExpression(node) || ts.isBinaryExpression(node)) {
    const origins = outcomesOf(node).flatMap((outcome) =>
      outcome === node ? [] : trace(project, outcome, depth),
    );
    const parts = partsOf(project, typeAt(project, node)).filter((part) => !isNullish(part));
    return origins.find(({ members }) => parts.every((part) => membersFor(members, part).length > 0));
  }

  const symbol = ts.isIdentifier(node) || isAccess(node) ? symbolAt(project, node) : undefined;
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  const own = (): Origin | undefined =>
    symbol &&
    declaration &&
    traceDeclaration(project, declaration, project.checker.getTypeOfSymbol(symbol), depth);
  const name = isAccess(node) ? accessedName(node) : undefined;
  if (isAccess(node) && name !== undefined && symbol) {
    return chooseField(project, own, symbol, trace(project, node.expression, depth), name);
  }
  if (declaration) return own();

  const written = unlessGeneric(project, writtenType(project, node, depth));
  if (written) return originOfWritten(project, written);
  const callee = calleeOf(project, ts.isAwaitExpression(node) ? node.expression : node);
  return callee && !annotationOf(callee)
    ? traceReturns(project, callee, typeAt(project, node), depth)
    : undefined;
}

/** A discriminant belongs to the union that it tells apart; any other property has a type of its own. */
function chooseField(
  project: Project,
  traceOwn: () => Origin | undefined,
  property: ts.Symbol,
  owner: Origin,
  name: string,
): Origin | undefined {
  const field = fieldOrigin(project, owner, name);
  if (field && property.declarations?.length !== 1) return field;
  const own = traceOwn();
  const isOwnUnion = own && own.named.length > 0 && own.members.length > 1;
  // A sealed class declares its discriminant once, with all values, and each subtype narrows it.
  return isOwnUnion && field?.members.length !== own.members.length ? own : (field ?? own);
}

function traceDeclaration(project: Project, declaration: ts.Node, type: ts.Type, depth: number): Origin {
  if (
    ts.isBindingElement(declaration) &&
    ts.isObjectBindingPattern(declaration.parent) &&
    !declaration.dotDotDotToken
  ) {
    const name = propertyName(declaration.propertyName ?? declaration.name);
    const owner = project.checker.getNonNullableType(typeAt(project, declaration.parent));
    const property =
      name === undefined ? undefined : project.checker.getApparentType(owner).getProperty(name);
    const declared = property?.declarations?.[0];
    if (name !== undefined && property && declared && depth < MAX_DECLARATIONS_FOLLOWED) {
      const own = (): Origin =>
        traceDeclaration(project, declared, project.checker.getTypeOfSymbol(property), depth + 1);
      return chooseField(project, own, property, trace(project, declaration.parent, depth), name) ?? own();
    }
  }
  const written = writtenOn(project, declaration, depth);
  const telling = unlessGeneric(project, written);
  if (telling) return originOfWritten(project, telling);
  const initializer = written ? undefined : initializerOf(declaration);
  const inferred = initializer && trace(project, initializer, depth);
  if (inferred?.home && describes(project, inferred, type)) return inferred;
  // A generic declaration has other members at each use, so it is no home for them.
  return withHome(originOfType(project, type), written ? undefined : declaration);
}

function traceReturns(
  project: Project,
  callee: ts.SignatureDeclaration,
  type: ts.Type,
  depth: number,
): Origin {
  const [only, second] = (callee as Partial<FunctionWithBody>).body
    ? returnedExpressions(callee as FunctionWithBody)
    : [];
  const returned = only && !second ? trace(project, only, depth) : undefined;
  return returned?.home ? returned : withHome(originOfType(project, type), callee);
}

/** The origin of the type that an expression's position asks for. */
export function expectedOrigin(project: Project, expression: ts.Expression, expected: ts.Type): Origin {
  const written = unlessGeneric(project, expectedSyntax(project, expression));
  const origin = written && originOfWritten(project, written);
  return origin && describes(project, origin, expected) ? origin : originOfType(project, expected);
}

/** The origin of a variable, a parameter or a property. */
export function originOfVariable(project: Project, declaration: ts.Node): Origin {
  const { name } = declaration as { name?: ts.Node };
  const symbol = name && ts.isMemberName(name) ? project.checker.getSymbolAtLocation(name) : undefined;
  const type = symbol ? project.checker.getTypeOfSymbol(symbol) : typeAt(project, declaration);
  return traceDeclaration(project, declaration, type, 0);
}

/** The origin of what a function returns. */
export function originOfResult(project: Project, declaration: ts.SignatureDeclaration): Origin {
  const written = annotationOn(declaration);
  if (written) return originOfWritten(project, written);
  const { checker } = project;
  const type = checker.getSignatureFromDeclaration(declaration)?.getReturnType() ?? checker.getAnyType();
  return traceReturns(project, declaration, checker.getAwaitedType(type) ?? type, 0);
}
