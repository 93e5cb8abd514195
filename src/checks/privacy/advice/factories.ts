// Finds the function to call in place of building a variant. It has to make the variant from other things:
//   hire(locker: Free): Hired               is named
//   renew(locker: Hired): Hired             needs one already
//   outermost(load: Load): Load             may only hand back what it was given, unless its body shows otherwise
import { flatMap } from "../../../base/collections.js";
import { lazy, memoizePair, remember } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { isCast, isConstCast, literalOf, outcomesOf, unwrap } from "../../../syntax/expressions.js";
import { mayHaveShape } from "../../../syntax/object-outlines.js";
import { returnedExpressions, type FunctionWithBody } from "../../../syntax/statements.js";
import type { Tag } from "../../../syntax/tags.js";
import { hasModifier } from "../../../syntax/tree.js";
import { isObject, partsOf, typeArgumentsOf, typeAt } from "../../../unions/types/alternatives.js";
import { staticSymbolAt } from "../../../unions/types/static-names.js";
import {
  declarationsAt,
  declaredName,
  followAlias,
  isInLibrary,
  moduleOf,
  variableAt,
} from "../../../unions/types/symbols.js";
import { isNullish } from "../../../unions/types/units.js";
import { typeNamedBy } from "../../../visibility/parents.js";
import { shapeOf } from "../../../visibility/shapes.js";
import { isVariant, mayHold } from "../holding.js";
import { takesValue } from "../literals.js";

/** Through how many calls and constants a function's result is followed back to where it is built. */
const MAX_RESULT_DEPTH = 4;

/** How deep in a parameter an accessor may find the variant: in a list's element, or in a field's. */
const MAX_INPUT_DEPTH = 2;

/** Far cheaper than the checker's awaited type, which looks for a `then` on each member. */
const promisedType = (project: Project, type: ts.Type): ts.Type =>
  (type.getSymbol()?.name === "Promise" ? typeArgumentsOf(project, type)[0] : undefined) ?? type;

interface Export {
  readonly name: string;
  readonly symbol: ts.Symbol;
}

const isFunctionWithBody = (node: ts.Node | undefined): node is FunctionWithBody =>
  !!node && ts.isFunctionLike(node) && !!(node as Partial<FunctionWithBody>).body;

function valueOf({ valueDeclaration: node }: ts.Symbol): ts.Expression | undefined {
  const value =
    node &&
    (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
      ? node.initializer
      : undefined;
  return value && unwrap(value);
}

const bodyOf = (symbol: ts.Symbol): FunctionWithBody | undefined =>
  [...(symbol.declarations ?? []), valueOf(symbol)].find(isFunctionWithBody);

/** What a file exports, also as static methods or in an exported object or namespace. */
const exportsOf = memoizePair((project: Project, source: ts.SourceFile): Export[] => {
  const { checker } = project;
  const module = moduleOf(project, source);
  const isOwn = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    node?.getSourceFile() === source && !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
  const all = flatMap(module ? checker.getExportsOfModule(module) : [], (exported): Export[] => {
    const symbol = followAlias(project, exported);
    const value = valueOf(symbol);
    if (!(symbol.flags & ts.SymbolFlags.Value) || (value && ts.isNewExpression(value))) return [];
    const isFunction = !!bodyOf(symbol) && !(symbol.flags & ts.SymbolFlags.Module);
    const members = isFunction ? [] : checker.getTypeOfSymbol(symbol).getProperties().filter(isOwn);
    const name =
      exported.name === "default"
        ? (declaredName(symbol.valueDeclaration ?? source) ?? "default")
        : exported.name;
    return [
      { name, symbol },
      ...members.map((member) => ({ name: `${name}.${member.name}`, symbol: member })),
    ];
  });
  return all.sort((a, b) => (a.symbol.valueDeclaration?.pos ?? 0) - (b.symbol.valueDeclaration?.pos ?? 0));
});

interface Search {
  readonly project: Project;
  readonly variant: ts.Type;
  /** The most depth that was left when each function was entered, so that none is read twice for nothing. */
  readonly entered: Map<ts.Node, number>;
}

/** Returns how many calls and constants away `owner` builds the variant, or Infinity. */
function distanceIn(search: Search, owner: FunctionWithBody, depth: number): number {
  if ((search.entered.get(owner) ?? Infinity) <= depth) return Infinity;
  search.entered.set(owner, depth);
  return Math.min(...returnedExpressions(owner).map((result) => distanceAt(search, result, depth)));
}

function distanceAt(search: Search, expression: ts.Expression | undefined, depth: number): number {
  if (!expression || depth > MAX_RESULT_DEPTH) return Infinity;
  return Math.min(...outcomesOf(expression).map((outcome) => distanceOfOutcome(search, outcome, depth)));
}

function distanceOfOutcome(search: Search, outcome: ts.Expression, depth: number): number {
  const { project, variant } = search;
  const node = unwrap(outcome);
  if (isConstruction(search, outcome)) return depth;
  if (ts.isAwaitExpression(node)) return distanceAt(search, node.expression, depth);
  if (ts.isCallExpression(node)) {
    const callee = staticSymbolAt(project, node.expression);
    const body = callee && bodyOf(callee);
    if (body) return distanceIn(search, body, depth + 1);
    // `Object.freeze({ … })` hands back its argument, and `schema.parse(input)` makes a value of its own.
    const ofArguments = Math.min(
      ...node.arguments.map((argument) => distanceAt(search, argument, depth + 1)),
    );
    return isMadeByLibrary(search, node) ? depth + 1 : ofArguments;
  }
  const variable = variableAt(project, node);
  if (variable && ts.isVariableDeclaration(variable))
    return distanceAt(search, variable.initializer, depth + 1);
  // A predicate has vouched for a parameter of another type.
  const isVouchedFor =
    variable &&
    ts.isParameter(variable) &&
    !mayHold(project, typeAt(project, variable), variant, MAX_INPUT_DEPTH) &&
    mayBeVariant(search, typeAt(project, node));
  return isVouchedFor ? depth : Infinity;
}

const mayBeVariant = ({ project, variant }: Search, type: ts.Type): boolean =>
  partsOf(project, promisedType(project, type)).some((part) => isVariant(project, part, variant));

function isConstruction(search: Search, outcome: ts.Expression): boolean {
  const { project, variant } = search;
  const node = unwrap(outcome);
  const literal = literalOf(node);
  if (literal && takesValue(variant, literal.value)) return true;
  if (ts.isObjectLiteralExpression(node))
    return isObject(variant) && mayHaveShape(node, shapeOf(project, variant));
  if (ts.isNewExpression(node))
    return mayBeVariant(search, typeNamedBy(project, node.expression) ?? typeAt(project, node));
  if (isCast(outcome) && !isConstCast(outcome))
    return (
      mayBeVariant(search, typeAt(project, outcome.type)) && !mayBeVariant(search, typeAt(project, node))
    );
  if (ts.isTemplateExpression(node) || ts.isArrayLiteralExpression(node) || ts.isFunctionLike(node))
    return true;
  // `Role.Admin`, but not `user.role`.
  const isMember = ts.isPropertyAccessExpression(node) && !isObject(variant);
  const [only, second] = isMember ? partsOf(project, typeAt(project, node)) : [];
  return !!only && !second && isVariant(project, only, variant);
}

function isMadeByLibrary(search: Search, call: ts.CallExpression): boolean {
  const { project, variant } = search;
  const declaration = declarationsAt(project, call.expression)[0];
  const isInstalled =
    !declaration ||
    (declaration.getSourceFile().isDeclarationFile && !isInLibrary(project, declaration)) ||
    ts.isVariableDeclaration(declaration) ||
    ts.isBindingElement(declaration);
  return (
    isInstalled &&
    mayBeVariant(search, typeAt(project, call)) &&
    !call.arguments.some((argument) => mayHold(project, typeAt(project, argument), variant, MAX_INPUT_DEPTH))
  );
}

/** How well an export serves as the variant's factory: the fewer other results and the fewer steps, the better. */
function rank(project: Project, { name, symbol }: Export, variant: ts.Type) {
  const { checker } = project;
  const search = { project, variant, entered: new Map<ts.Node, number>() };
  const body = bodyOf(symbol);
  // Without an annotation the result has to be inferred, so the body is read first.
  const distance = lazy(() => (body ? distanceIn(search, body, 0) : 0));
  if (body && !body.type && distance() === Infinity) return [];
  const isOnlyVariant = (type: ts.Type): boolean =>
    partsOf(project, type).every((part) => isVariant(project, part, variant));
  return flatMap(checker.getTypeOfSymbol(symbol).getCallSignatures(), (signature) => {
    const result = promisedType(project, signature.getReturnType());
    if (!mayBeVariant(search, result)) return [];
    const breadth = partsOf(project, result).filter((part) => !isNullish(part)).length;
    // One that takes the whole union and may return any of it transforms values, whatever it builds on the way.
    const suppliesOne = (type: ts.Type): boolean =>
      body && breadth === 1 ? isOnlyVariant(type) : mayHold(project, type, variant, MAX_INPUT_DEPTH);
    const needsOne = signature.parameters.some((parameter) =>
      suppliesOne(checker.getTypeOfSymbol(parameter)),
    );
    return needsOne || distance() === Infinity ? [] : { name, breadth, distance: distance() };
  });
}

function findFactory(project: Project, source: ts.SourceFile, variant: ts.Type): string | undefined {
  const ranked = flatMap(exportsOf(project, source), (exported) => rank(project, exported, variant));
  return ranked.sort((a, b) => a.breadth - b.breadth || a.distance - b.distance)[0]?.name;
}

const factoriesOf = memoizePair<Project, Tag, Map<ts.Type, string | undefined>>(() => new Map());

/** The exported function that is most likely the module's way to get `variant`. */
export function factoryFor(project: Project, tag: Tag, variant: ts.Type): string | undefined {
  return remember(factoriesOf(project, tag), variant, () =>
    findFactory(project, tag.target.getSourceFile(), variant),
  );
}
