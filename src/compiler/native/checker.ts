// The door's checker on TypeScript 7. No answer is asked for twice.
import type Classic from "typescript";
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import { lazy, remember } from "../../base/memo.js";
import type * as Door from "../api/checker.js";
import { awaitedType, isImplementationOfOverload, symbolsInScope } from "./stand-ins.js";
import { asOwn, sync, type Lacking } from "./modules.js";
import type { NativeNode } from "./node.js";
import { treeOf } from "./tree.js";
import { NativeSignature, NativeSymbol, NativeType, Wrappers } from "./types.js";

type Checker = Lacking<Sync.Checker, "getAwaitedType" | "getStringLiteralType" | "getSymbolsInScope">;

const remoteNode = (node: Classic.Node): never => (node as unknown as NativeNode).remote as never;
const remoteType = (type: Door.Type): never => asOwn(NativeType, type).remote as never;
const remoteFlags = (flags: Classic.SymbolFlags): never => flags as never;
const remoteSymbol = (symbol: Door.Symbol): Sync.Symbol => asOwn(NativeSymbol, symbol).remote;

function cached<Key, Value>(ask: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => remember(answers, key, ask);
}

function cachedPair<First, Second, Value>(ask: (first: First, second: Second) => Value) {
  const answers = cached((first: First) => cached((second: Second) => ask(first, second)));
  return (first: First, second: Second): Value => answers(first)(second);
}

/** The server does the printing, so a type's node remembers which one made it. */
const printers = new WeakMap<object, () => string>();

export function printedText(node: NativeNode): string {
  const print = printers.get(node);
  if (!print) throw new Error("Only what typeToTypeNode returns can be printed.");
  return print();
}

export function nativeChecker(project: Sync.Project, print: (node: Ast.Node) => string): Door.TypeChecker {
  const remote: Checker = project.checker;
  const wrappers = new Wrappers(project);
  const { type, symbol } = wrappers;
  const maybeType = (found: Sync.Type | undefined): NativeType | undefined => found && type(found);
  const maybeSymbol = (found: Sync.Symbol | undefined): NativeSymbol | undefined => found && symbol(found);
  const maybeSignature = (found: Sync.Signature | undefined): NativeSignature | undefined =>
    found && wrappers.signature(found);
  const anyType = lazy(() => type(remote.getAnyType()));
  /** 7.0 answers nothing where TypeScript 6 gives the error type. */
  const typeOrAny = (found: Sync.Type | undefined): NativeType => maybeType(found) ?? anyType();
  const isObject = ({ flags }: Door.Type): boolean => (flags & sync.TypeFlags.Object) !== 0;

  /** 7.0 can't make a literal type. This one has the right value, and is `string` to the server. */
  const literalStandIn = (value: string): NativeType =>
    Object.assign(new NativeType(wrappers, remote.getStringType()), {
      flags: sync.TypeFlags.StringLiteral,
      value,
    });

  const checker: Door.TypeChecker = {
    getTypeAtLocation: cached((node) => typeOrAny(remote.getTypeAtLocation(remoteNode(node) as Ast.Node))),
    getTypeFromTypeNode: cached((node) => typeOrAny(remote.getTypeFromTypeNode(remoteNode(node)))),
    getContextualType: cached((node) => maybeType(remote.getContextualType(remoteNode(node)))),
    getSymbolAtLocation: cached((node) =>
      maybeSymbol(remote.getSymbolAtLocation(remoteNode(node) as Ast.Node)),
    ),
    getShorthandAssignmentValueSymbol: cached((node) =>
      maybeSymbol(remote.getShorthandAssignmentValueSymbol(remoteNode(node))),
    ),
    getResolvedSignature: cached((node) => maybeSignature(remote.getResolvedSignature(remoteNode(node)))),
    getSignatureFromDeclaration: cached((node) =>
      maybeSignature(remote.getSignatureFromDeclaration(remoteNode(node))),
    ),
    isImplementationOfOverload: (node) => isImplementationOfOverload(node),
    getSymbolsInScope: cachedPair(
      (node, meaning) =>
        remote.getSymbolsInScope?.(remoteNode(node), remoteFlags(meaning)).map(symbol) ??
        symbolsInScope(checker, node, meaning),
    ),
    resolveName: (name, node, meaning, excludeGlobals) =>
      maybeSymbol(remote.resolveName(name, remoteFlags(meaning), remoteNode(node), excludeGlobals)),

    getTypeOfSymbol: cached((one) => typeOrAny(remote.getTypeOfSymbol(remoteSymbol(one)))),
    getDeclaredTypeOfSymbol: cached((one) => type(remote.getDeclaredTypeOfSymbol(remoteSymbol(one)))),
    getAliasedSymbol: cached((one) => symbol(remote.getAliasedSymbol(remoteSymbol(one)))),
    getImmediateAliasedSymbol: cached((one) =>
      maybeSymbol(remote.getImmediateAliasedSymbol(remoteSymbol(one))),
    ),
    getExportSymbolOfSymbol: (one) => symbol(remoteSymbol(one).getExportSymbol()),
    getExportsOfModule: cached((module) => remote.getExportsOfModule(remoteSymbol(module)).map(symbol)),
    tryGetMemberInModuleExports: cachedPair((name, module) =>
      maybeSymbol(remote.getMemberInModuleExports(remoteSymbol(module), name)),
    ),

    getApparentType: cached((one) => type(remote.getApparentType(remoteType(one)))),
    getAwaitedType: cached((one) =>
      remote.getAwaitedType ? maybeType(remote.getAwaitedType(remoteType(one))) : awaitedType(checker, one),
    ),
    getBaseConstraintOfType: cached((one) => maybeType(remote.getBaseConstraintOfType(remoteType(one)))),
    getBaseTypes: cached((one) =>
      one.isClassOrInterface() ? remote.getBaseTypes(remoteType(one)).map(type) : [],
    ),
    getIndexInfosOfType: (one) => asOwn(NativeType, one).indexInfos,
    getNonNullableType: cached((one) =>
      isObject(one) ? one : type(remote.getNonNullableType(remoteType(one))),
    ),
    getPropertyOfType: (owner, name) => owner.getProperty(name),
    getTypeArguments: cached((one) =>
      one.objectFlags & sync.ObjectFlags.Reference ? remote.getTypeArguments(remoteType(one)).map(type) : [],
    ),
    getWidenedType: cached((one) => type(remote.getWidenedType(remoteType(one)))),
    isArrayLikeType: cached((one) => remote.isArrayLikeType(remoteType(one))),
    isArrayType: cached((one) => isObject(one) && remote.isArrayType(remoteType(one))),
    isTupleType: cached((one) => isObject(one) && remote.isTupleType(remoteType(one))),
    isTypeAssignableTo: cachedPair(
      (source, target) =>
        source === target || remote.isTypeAssignableTo(remoteType(source), remoteType(target)),
    ),
    typeToString: (one) => remote.typeToString(remoteType(one)),
    typeToTypeNode(one, site, flags) {
      const made = remote.typeToTypeNode(remoteType(one), remoteNode(site), flags);
      if (!made) return undefined;
      const { root } = treeOf(made);
      printers.set(root, () => print(made));
      return root as unknown as Classic.TypeNode;
    },
    getTypePredicateOfSignature: cached((signature) => {
      const found = remote.getTypePredicateOfSignature(asOwn(NativeSignature, signature).remote);
      return found && ({ ...found, type: maybeType(found.type) } as unknown as Door.TypePredicate);
    }),

    getAnyType: anyType,
    getNeverType: lazy(() => type(remote.getNeverType())),
    getUndefinedType: lazy(() => type(remote.getUndefinedType())),
    getStringLiteralType: cached(
      (value) => maybeType(remote.getStringLiteralType?.(value)) ?? literalStandIn(value),
    ),
  };
  return checker;
}
