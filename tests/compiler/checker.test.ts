// Where TypeScript 7's checker differs from TypeScript 6's, each engine must give the same answer.
import { beforeAll, expect, it } from "vitest";
import { isTrueLiteralType } from "../../src/compiler/type-kinds.js";
import ts from "../../src/compiler/typescript.js";
import { findAll } from "../../src/syntax/tree.js";
import { mainPathOf, programOf } from "../harness/program.js";

const CODE = `
import { far as near } from "./other";
type Maybe<T> = T | null;
type Plain = "a" | "b";
type Written = "zig" | "mag" | "agg";
class Box<T> { #secret = 1; __dunder = 2; static [Symbol.hasInstance]() { return true; } held?: T }
declare const maybe: Maybe<1>, plain: Plain, box: Box<1>, big: -12n, yes: true, no: false, empty: "", zero: 0;
declare const pair: [1, 2?], table: Record<string, 1>, later: Promise<Promise<Plain>>, soon: Plain | Promise<Plain>;
declare const record: { a: "x"; b: Plain[] }, missing: Unknown;
function twice(a: 1): 1;
function twice(a: unknown) { return a; }
function once(a: unknown): a is Plain { const inner = near; return !inner; }
`;

let checker, source;
beforeAll(() => {
  const program = programOf({ files: { "other.ts": "export const far = 1;" } }, CODE);
  checker = program.getTypeChecker();
  source = program.getSourceFile(mainPathOf({}));
});

const nodeNamed = (name) => findAll([source], ts.isIdentifier).find(({ text }) => text === name);
const typeOf = (name) => checker.getTypeAtLocation(nodeNamed(name));
const functions = () => source.statements.filter(ts.isFunctionDeclaration);

it("gives one object for one type, symbol or declaration", () => {
  expect(typeOf("plain")).toBe(typeOf("Plain"));
  expect(typeOf("plain").aliasSymbol).toBe(checker.getSymbolAtLocation(nodeNamed("Plain")));
  expect(typeOf("plain").aliasSymbol.declarations[0]).toBe(nodeNamed("Plain").parent);
});

it("lists a union's members as they were first met", () => {
  expect(typeOf("Written").types.map(({ value }) => value)).toEqual(["zig", "mag", "agg"]);
});

it("has no list where there is nothing to list", () => {
  expect(typeOf("plain").aliasTypeArguments).toBeUndefined();
  expect(typeOf("maybe").aliasTypeArguments).toHaveLength(1);
  expect(typeOf("box").target.typeParameters).toHaveLength(1);
  expect(checker.getSignatureFromDeclaration(functions()[0]).typeParameters).toBeUndefined();
});

it("gives the values of literals", () => {
  expect(typeOf("big").value).toEqual({ negative: true, base10Value: "12" });
  expect([typeOf("empty").value, typeOf("zero").value]).toEqual(["", 0]);
  expect([typeOf("yes"), typeOf("no")].map(isTrueLiteralType)).toEqual([true, false]);
  const made = checker.getStringLiteralType("new");
  expect([made.isStringLiteral(), made.value]).toEqual([true, "new"]);
});

it("names properties as the code does", () => {
  const box = typeOf("box");
  expect(
    box
      .getProperties()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["#secret", "__dunder", "held"]);
  expect(box.getProperty("__dunder").name).toBe("__dunder");
  const statics = checker.getTypeOfSymbol(box.symbol).getProperties();
  expect(statics.some(({ escapedName }) => escapedName.startsWith("__@hasInstance"))).toBe(true);
});

it("reads tuples and index signatures", () => {
  expect(checker.isTupleType(typeOf("pair"))).toBe(true);
  expect(typeOf("pair").target.combinedFlags).toBe(ts.ElementFlags.Required | ts.ElementFlags.Optional);
  expect(typeOf("table").getStringIndexType().value).toBe(1);
  expect(checker.getIndexInfosOfType(typeOf("table")).map(({ type }) => type.value)).toEqual([1]);
});

it("awaits promises", () => {
  for (const name of ["later", "soon", "plain"])
    expect(checker.getAwaitedType(typeOf(name))).toBe(typeOf("plain"));
});

it("takes an unresolved type for any", () => {
  expect(typeOf("missing").flags & ts.TypeFlags.Any).not.toBe(0);
});

it("knows the implementation of an overload, and a type predicate", () => {
  expect(functions().map((node) => !!checker.isImplementationOfOverload(node))).toEqual([false, true, false]);
  const predicate = checker.getTypePredicateOfSignature(checker.getSignatureFromDeclaration(functions()[2]));
  expect([predicate.kind, predicate.parameterIndex]).toEqual([ts.TypePredicateKind.Identifier, 0]);
  expect(predicate.type).toBe(typeOf("plain"));
});

it("lists the names in scope", () => {
  const namesAt = (node) =>
    checker.getSymbolsInScope(node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias).map(({ name }) => name);
  expect(namesAt(nodeNamed("inner"))).toEqual(expect.arrayContaining(["inner", "near", "Box", "Promise"]));
  expect(namesAt(nodeNamed("plain"))).not.toContain("inner");
  expect(namesAt(nodeNamed("plain"))).not.toContain("far");
});

it("spells a type out", () => {
  const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.UseSingleQuotesForStringLiteralType;
  const node = checker.typeToTypeNode(typeOf("record"), source, flags);
  expect(findAll([node], ts.isTypeReferenceNode).map(({ typeName }) => typeName.text)).toEqual(["Plain"]);
  const text = ts.createPrinter({ removeComments: true }).printNode(ts.EmitHint.Unspecified, node, source);
  expect(text.replace(/\s+/g, " ")).toBe("{ a: 'x'; b: Plain[]; }");
});
