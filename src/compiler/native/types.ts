// Types, symbols and signatures of TypeScript 7, with the properties of TypeScript 6's. Each question to the server is
// a round trip, so each is asked when first needed, and once.
/* eslint-disable @typescript-eslint/no-unsafe-enum-assignment, @typescript-eslint/no-unsafe-enum-comparison -- TypeScript 7's enums stand in for 6's. */
import type Classic from "typescript";
import type * as Sync from "typescript-7/sync";
import { remember } from "../../base/memo.js";
import type * as Door from "../api/checker.js";
import { sync } from "./modules.js";
import { nodeFor } from "./tree.js";

/** Keeps one wrapper for each object of one program's checker, so that `===` works as on TypeScript 6. */
export class Wrappers {
  readonly project: Sync.Project;
  readonly #types = new Map<Sync.Type, NativeType>();
  readonly #symbols = new Map<Sync.Symbol, NativeSymbol>();
  readonly #signatures = new Map<Sync.Signature, NativeSignature>();

  constructor(project: Sync.Project) {
    this.project = project;
  }

  readonly #newType = (remote: Sync.Type): NativeType => new NativeType(this, remote);
  readonly #newSymbol = (remote: Sync.Symbol): NativeSymbol => new NativeSymbol(this, remote);

  readonly type = (remote: Sync.Type): NativeType => remember(this.#types, remote, this.#newType);
  readonly symbol = (remote: Sync.Symbol): NativeSymbol => remember(this.#symbols, remote, this.#newSymbol);
  readonly signature = (remote: Sync.Signature): NativeSignature =>
    remember(this.#signatures, remote, () => new NativeSignature(this, remote));

  /** TypeScript 6 has undefined where 7 has an empty list. */
  typesIfAny(remotes: readonly Sync.Type[]): NativeType[] | undefined {
    return remotes.length > 0 ? remotes.map(this.type) : undefined;
  }

  declaration(handle: Sync.NodeHandle | undefined): Classic.Declaration | undefined {
    const remote = handle?.resolve(this.project);
    return remote && (nodeFor(remote) as unknown as Classic.Declaration);
  }
}

export class NativeSymbol implements Door.Symbol {
  readonly remote: Sync.Symbol;
  readonly name: string;
  readonly escapedName: Classic.__String;
  readonly flags: number;
  readonly #wrappers: Wrappers;
  #declarations: Classic.Declaration[] | undefined;
  #exports: Map<Classic.__String, NativeSymbol> | undefined;

  constructor(wrappers: Wrappers, remote: Sync.Symbol) {
    this.#wrappers = wrappers;
    this.remote = remote;
    this.escapedName = remote.escapedName as Classic.__String;
    // 7.0 leaves a private name's prefix on.
    this.name = remote.name.replace(/^__#\d+@/, "");
    this.flags = remote.flags;
  }

  get declarations(): Classic.Declaration[] | undefined {
    this.#declarations ??= this.remote.declarations.flatMap(
      (handle) => this.#wrappers.declaration(handle) ?? [],
    );
    return this.#declarations.length > 0 ? this.#declarations : undefined;
  }

  get valueDeclaration(): Classic.Declaration | undefined {
    return this.#wrappers.declaration(this.remote.valueDeclaration);
  }

  get exports(): ReadonlyMap<Classic.__String, NativeSymbol> {
    return (this.#exports ??= new Map(
      [...this.remote.getExports().values()].map(this.#wrappers.symbol).map((one) => [one.escapedName, one]),
    ));
  }
}

/** One class of TypeScript 7's client stands behind all its interfaces for types. */
type RemoteType = Sync.UnionType &
  Sync.InterfaceType &
  Sync.TupleType & { value?: unknown; intrinsicName?: string };

export class NativeType implements Door.Type {
  readonly remote: Sync.Type;
  readonly flags: number;
  readonly objectFlags: number;
  readonly value: unknown;
  readonly intrinsicName: string | undefined;
  readonly #wrappers: Wrappers;
  #types: NativeType[] | undefined;
  #properties: NativeSymbol[] | undefined;
  #propertiesByName: Map<string, NativeSymbol | undefined> | undefined;
  #callSignatures: NativeSignature[] | undefined;
  #constructSignatures: NativeSignature[] | undefined;
  #indexInfos: Door.IndexInfo[] | undefined;

  constructor(wrappers: Wrappers, remote: Sync.Type) {
    this.#wrappers = wrappers;
    this.remote = remote;
    this.flags = remote.flags;
    const { objectFlags = 0, value, intrinsicName } = remote as Partial<RemoteType>;
    this.objectFlags = objectFlags;
    this.value =
      typeof value === "bigint"
        ? { negative: value < 0n, base10Value: String(value).replace("-", "") }
        : value;
    this.intrinsicName = this.flags & sync.TypeFlags.BooleanLiteral ? String(value === true) : intrinsicName;
  }

  get #any(): RemoteType {
    return this.remote as RemoteType;
  }

  get symbol(): NativeSymbol {
    return this.getSymbol() as NativeSymbol;
  }

  get aliasSymbol(): NativeSymbol | undefined {
    const symbol = this.remote.getAliasSymbol();
    return symbol && this.#wrappers.symbol(symbol);
  }

  get aliasTypeArguments(): NativeType[] | undefined {
    return this.#wrappers.typesIfAny(this.remote.getAliasTypeArguments());
  }

  get types(): NativeType[] | undefined {
    if (this.#types || !(this.flags & sync.TypeFlags.UnionOrIntersection)) return this.#types;
    const parts = this.#any.getTypes();
    // TypeScript 7 sorts a union's members by name. 6 has them as it first met them, which is mostly as they are written.
    const ordered = this.flags & sync.TypeFlags.Union ? parts.toSorted((a, b) => a.id - b.id) : parts;
    return (this.#types = ordered.map(this.#wrappers.type));
  }

  get texts(): readonly string[] | undefined {
    return (this.remote as Partial<Sync.TemplateLiteralType>).texts;
  }

  get target(): NativeType | undefined {
    return this.objectFlags & sync.ObjectFlags.Reference
      ? this.#wrappers.type(this.#any.getTarget())
      : undefined;
  }

  get typeParameters(): NativeType[] | undefined {
    return this.#wrappers.typesIfAny(this.#any.getTypeParameters());
  }

  get combinedFlags(): number {
    return (
      (this.remote as Partial<RemoteType>).elementFlags?.reduce((all: number, flags) => all | flags, 0) ?? 0
    );
  }

  get indexInfos(): Door.IndexInfo[] {
    const { type, project } = this.#wrappers;
    return (this.#indexInfos ??= project.checker
      .getIndexInfosOfType(this.remote)
      .map(({ keyType, valueType }) => ({ keyType: type(keyType), type: type(valueType) })));
  }

  getSymbol(): NativeSymbol | undefined {
    const symbol = this.remote.getSymbol();
    return symbol && this.#wrappers.symbol(symbol);
  }

  getProperties(): NativeSymbol[] {
    const { symbol, project } = this.#wrappers;
    return (this.#properties ??= project.checker.getPropertiesOfType(this.remote).map(symbol));
  }

  getProperty(name: string): NativeSymbol | undefined {
    return remember((this.#propertiesByName ??= new Map<string, NativeSymbol | undefined>()), name, () => {
      const listed = this.#properties?.find((property) => property.escapedName === name);
      const remote = listed?.remote ?? this.#wrappers.project.checker.getPropertyOfType(this.remote, name);
      return remote && this.#wrappers.symbol(remote);
    });
  }

  getCallSignatures(): NativeSignature[] {
    return (this.#callSignatures ??= this.#signatures(sync.SignatureKind.Call));
  }

  getConstructSignatures(): NativeSignature[] {
    return (this.#constructSignatures ??= this.#signatures(sync.SignatureKind.Construct));
  }

  getStringIndexType(): Door.Type | undefined {
    return this.indexInfos.find(({ keyType }) => keyType.flags & sync.TypeFlags.String)?.type;
  }

  getNumberIndexType(): Door.Type | undefined {
    return this.indexInfos.find(({ keyType }) => keyType.flags & sync.TypeFlags.Number)?.type;
  }

  isUnion(): this is Door.UnionOrIntersectionType {
    return (this.flags & sync.TypeFlags.Union) !== 0;
  }

  isIntersection(): this is Door.UnionOrIntersectionType {
    return (this.flags & sync.TypeFlags.Intersection) !== 0;
  }

  isUnionOrIntersection(): this is Door.UnionOrIntersectionType {
    return (this.flags & sync.TypeFlags.UnionOrIntersection) !== 0;
  }

  isStringLiteral(): this is Door.LiteralType<string> {
    return (this.flags & sync.TypeFlags.StringLiteral) !== 0;
  }

  isNumberLiteral(): this is Door.LiteralType<number> {
    return (this.flags & sync.TypeFlags.NumberLiteral) !== 0;
  }

  isClassOrInterface(): this is Door.InterfaceType {
    return this.remote.isClassOrInterface();
  }

  #signatures(kind: Sync.SignatureKind): NativeSignature[] {
    return this.#wrappers.project.checker
      .getSignaturesOfType(this.remote, kind)
      .map(this.#wrappers.signature);
  }
}

export class NativeSignature implements Door.Signature {
  readonly remote: Sync.Signature;
  readonly #wrappers: Wrappers;
  #parameters: NativeSymbol[] | undefined;
  #returnType: NativeType | undefined;

  constructor(wrappers: Wrappers, remote: Sync.Signature) {
    this.#wrappers = wrappers;
    this.remote = remote;
  }

  get declaration(): Classic.SignatureDeclaration | undefined {
    return this.#wrappers.declaration(this.remote.declaration) as Classic.SignatureDeclaration | undefined;
  }

  get parameters(): NativeSymbol[] {
    return (this.#parameters ??= this.remote.getParameters().map(this.#wrappers.symbol));
  }

  get typeParameters(): NativeType[] | undefined {
    return this.#wrappers.typesIfAny(this.remote.getTypeParameters());
  }

  getReturnType(): NativeType {
    const { type, project } = this.#wrappers;
    return (this.#returnType ??= type(project.checker.getReturnTypeOfSignature(this.remote)));
  }
}
