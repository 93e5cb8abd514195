// Questions that TypeScript 7.0's checker doesn't take, answered from those that it does.
import type Classic from "typescript";
import { memoize } from "../../base/memo.js";
import type * as Door from "../api/checker.js";
import { ast } from "./modules.js";
import type { NativeNode } from "./node.js";

type Node = NativeNode & { readonly name?: Node; readonly body?: Node };

/** How many promises may lie one inside the other. */
const MOST_NESTED_PROMISES = 8;

/** A function with a body, beside others of its name that have none. */
export function isImplementationOfOverload(declaration: Classic.Node): boolean {
  const node = declaration as unknown as Node;
  const { Constructor, FunctionDeclaration, MethodDeclaration } = ast.SyntaxKind;
  if (!node.body || ![Constructor, FunctionDeclaration, MethodDeclaration].includes(node.kind)) return false;
  const isOverload = (other: Node): boolean =>
    other.kind === node.kind && !other.body && other.name?.getText() === node.name?.getText();
  return !!node.parent?.forEachChild(isOverload);
}

const namesIn = memoize((root: NativeNode) => {
  const { Identifier, PropertyAccessExpression } = ast.SyntaxKind;
  const names = new Set<string>();
  const visit = (node: Node): void => {
    const parent: Node | undefined = node.parent;
    if (node.kind !== Identifier) node.forEachChild(visit);
    else if (parent?.kind !== PropertyAccessExpression || parent.name !== node) names.add(node.text ?? "");
  };
  visit(root);
  return [...names];
});

/** Finds every local and import, and those globals that the file mentions. */
export function symbolsInScope(
  checker: Door.TypeChecker,
  site: Classic.Node,
  meaning: Classic.SymbolFlags,
): Door.Symbol[] {
  const { root } = (site as unknown as NativeNode).tree;
  return namesIn(root).flatMap((name) => checker.resolveName(name, site, meaning, false) ?? []);
}

const partsOf = (type: Door.Type): Door.Type[] => (type.isUnion() ? type.types : [type]);

/** What a promise's `then` hands to its callback. */
function promisedType(checker: Door.TypeChecker, type: Door.Type): Door.Type | undefined {
  const typeOf = (symbol: Door.Symbol | undefined): Door.Type | undefined =>
    symbol && checker.getTypeOfSymbol(symbol);
  const firstParameterOf = (callable: Door.Type | undefined): Door.Type | undefined =>
    typeOf(callable && checker.getNonNullableType(callable).getCallSignatures()[0]?.parameters[0]);
  return firstParameterOf(firstParameterOf(typeOf(type.getProperty("then"))));
}

/** Returns undefined where the answer would be a union that doesn't exist yet: 7.0 can't make one. */
export function awaitedType(checker: Door.TypeChecker, type: Door.Type, depth = 0): Door.Type | undefined {
  if (depth > MOST_NESTED_PROMISES) return undefined;
  const results = partsOf(type).map((part) => {
    const promised = promisedType(checker, part);
    return promised ? (awaitedType(checker, promised, depth + 1) ?? part) : part;
  });
  const wanted = new Set(results.flatMap(partsOf));
  const isWanted = (candidate: Door.Type): boolean =>
    partsOf(candidate).length === wanted.size && partsOf(candidate).every((part) => wanted.has(part));
  return [type, ...results].find(isWanted);
}
