// The part of TypeScript's checker and program that both engines offer, spelt as TypeScript 6 spells it.
import type Classic from "typescript";

export interface Symbol {
  readonly name: string;
  readonly escapedName: Classic.__String;
  readonly flags: Classic.SymbolFlags;
  readonly declarations?: readonly Classic.Declaration[];
  readonly valueDeclaration?: Classic.Declaration;
  readonly exports?: ReadonlyMap<Classic.__String, Symbol>;
}

export interface Type {
  readonly flags: Classic.TypeFlags;
  /** Undefined for most types, though TypeScript declares otherwise. `getSymbol` is the honest spelling. */
  readonly symbol: Symbol;
  readonly aliasSymbol?: Symbol;
  readonly aliasTypeArguments?: readonly Type[];
  getSymbol(): Symbol | undefined;
  getProperties(): Symbol[];
  getProperty(name: string): Symbol | undefined;
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
  getStringIndexType(): Type | undefined;
  getNumberIndexType(): Type | undefined;
  isUnion(): this is UnionOrIntersectionType;
  isIntersection(): this is UnionOrIntersectionType;
  isUnionOrIntersection(): this is UnionOrIntersectionType;
  isStringLiteral(): this is LiteralType<string>;
  isNumberLiteral(): this is LiteralType<number>;
  isClassOrInterface(): this is InterfaceType;
}

export interface UnionOrIntersectionType extends Type {
  /** In the order in which the checker first met them, which may differ between runs and engines. */
  readonly types: Type[];
}

export interface LiteralType<Value> extends Type {
  readonly value: Value;
}

export interface TemplateLiteralType extends Type {
  readonly texts: readonly string[];
}

export interface ObjectType extends Type {
  readonly objectFlags: Classic.ObjectFlags;
}

export interface InterfaceType extends ObjectType {
  readonly typeParameters: readonly Type[] | undefined;
}

export interface TypeReference extends ObjectType {
  readonly target: InterfaceType;
}

export interface TupleTypeReference extends TypeReference {
  readonly target: InterfaceType & { readonly combinedFlags: Classic.ElementFlags };
}

export interface Signature {
  readonly declaration?: Classic.SignatureDeclaration | Classic.JSDocSignature;
  readonly parameters: readonly Symbol[];
  readonly typeParameters?: readonly Type[];
  getReturnType(): Type;
}

type Kind = typeof Classic.TypePredicateKind;

export type TypePredicate =
  | { readonly kind: Kind["This"]; readonly parameterIndex: undefined; readonly type: Type }
  | { readonly kind: Kind["Identifier"]; readonly parameterIndex: number; readonly type: Type }
  | { readonly kind: Kind["AssertsThis"]; readonly parameterIndex: undefined; readonly type?: Type }
  | { readonly kind: Kind["AssertsIdentifier"]; readonly parameterIndex: number; readonly type?: Type };

export interface IndexInfo {
  readonly keyType: Type;
  readonly type: Type;
}

export interface TypeChecker {
  getTypeAtLocation(node: Classic.Node): Type;
  getTypeFromTypeNode(node: Classic.TypeNode): Type;
  getContextualType(node: Classic.Expression): Type | undefined;
  getSymbolAtLocation(node: Classic.Node): Symbol | undefined;
  getShorthandAssignmentValueSymbol(node: Classic.Node): Symbol | undefined;
  getResolvedSignature(node: Classic.CallLikeExpression): Signature | undefined;
  getSignatureFromDeclaration(node: Classic.SignatureDeclaration): Signature | undefined;
  isImplementationOfOverload(node: Classic.SignatureDeclaration): boolean | undefined;
  /** On TypeScript 7.0, only those whose name stands somewhere in the file. */
  getSymbolsInScope(node: Classic.Node, meaning: Classic.SymbolFlags): Symbol[];
  resolveName(
    name: string,
    node: Classic.Node,
    meaning: Classic.SymbolFlags,
    excludeGlobals: boolean,
  ): Symbol | undefined;

  getTypeOfSymbol(symbol: Symbol): Type;
  getDeclaredTypeOfSymbol(symbol: Symbol): Type;
  getAliasedSymbol(symbol: Symbol): Symbol;
  getImmediateAliasedSymbol(symbol: Symbol): Symbol | undefined;
  getExportSymbolOfSymbol(symbol: Symbol): Symbol;
  getExportsOfModule(module: Symbol): Symbol[];
  tryGetMemberInModuleExports(name: string, module: Symbol): Symbol | undefined;

  getApparentType(type: Type): Type;
  getAwaitedType(type: Type): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getBaseTypes(type: InterfaceType): Type[];
  getIndexInfosOfType(type: Type): readonly IndexInfo[];
  getNonNullableType(type: Type): Type;
  getPropertyOfType(type: Type, name: string): Symbol | undefined;
  getTypeArguments(type: TypeReference): readonly Type[];
  getWidenedType(type: Type): Type;
  isArrayLikeType(type: Type): boolean;
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type): string;
  typeToTypeNode(
    type: Type,
    site: Classic.Node,
    flags: Classic.NodeBuilderFlags,
  ): Classic.TypeNode | undefined;
  getTypePredicateOfSignature(signature: Signature): TypePredicate | undefined;

  getAnyType(): Type;
  getNeverType(): Type;
  getUndefinedType(): Type;
  /** Missing on TypeScript 5.0. */
  getStringLiteralType(value: string): Type;
}

export interface SyntaxFault {
  readonly start: number;
  readonly messageText: string | { readonly messageText: string };
}

/** To go through a program's files, see program-files.ts: on TypeScript 7 each tree has to be fetched. */
export interface Program {
  getCompilerOptions(): Classic.CompilerOptions;
  getCurrentDirectory(): string;
  getSourceFile(fileName: string): Classic.SourceFile | undefined;

  getSyntacticDiagnostics(source: Classic.SourceFile): readonly SyntaxFault[];
  getTypeChecker(): TypeChecker;
  isSourceFileDefaultLibrary(source: Classic.SourceFile): boolean;
  isSourceFileFromExternalLibrary(source: Classic.SourceFile): boolean;
}
