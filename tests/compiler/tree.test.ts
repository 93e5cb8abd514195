// The engine's tree must be TypeScript 6's, node for node.
import fs from "node:fs";
import classic from "typescript";
import { expect, it } from "vitest";
import { PREDICATES } from "../../src/compiler/api/tree.js";
import ts from "../../src/compiler/typescript.js";
import { mainPathOf, programOf } from "../harness/program.js";

const TYPESCRIPT = `#!/usr/bin/env node
import type Def, * as none from "a";
import type { A } from "a";
import { type B, c as d } from "a";
import type * as space from "a";
import e = require("a");
export type { A };
export { type B, d };
export type * as all from "a";
export * from "a";
/** Ünï 💡 */
export default abstract class K<in out T = 1> extends a.b.C<T> implements x.y.Z<T>, W {
  static #p?: 1; declare readonly q!: 2; accessor r = () => 3; [key: string]: unknown; ;
  static { for (const [, , z = 1, ...more] of y) continue; }
  constructor(); constructor(private override s?: 1,) { super(); new.target; }
  @deco protected async *m?<U extends T>(this: K, { a, b: [c] }: U): asserts this is U { yield* await u; }
  get g() { return \`a\${1}b\${2n}\`; } set g(v) {}
}
interface I extends p.Q<1>, R { a?: 1; m?(): void; new (): I; (): void; __dunder: 1; \\u0061b: 2 }
declare const enum E { A = -1, "b c" = ~2 }
declare namespace N.M { let v: typeof import("a").b, w: import("a").T<1>; }
type T<V> = { -readonly [K in keyof V as \`\${K & string}\`]+?: V[K] } | (V extends (infer X)[] ? [a?: X, ...r: 1[]] : never);
type F = (new () => unique symbol) & ((x: this) => x is -1) & readonly string[];
l: for (let i = 0; ; i++) { do break l; while (!i); for (const k in o) while (k) ; }
try { throw <T>a!; } catch ({ message }) {} finally { debugger; }
switch (a?.b?.[c]?.(d)!.e) { case /r/g: default: { delete a.b, void 0, typeof a, --i; } }
if (a) b; /* gap */ else if (c) d; else { a.b = function () {}; f = class {}; }
const o = { a, b: () => 1, [c]: [1, , 2,], ...d, m() {}, 1: "\\ud800\\n", } as const satisfies O, t = tag<1>\`x\`, g = f<1>;
`;

const JSX = `const v = <A.B<1> a b="c" d={1} {...e}> // text {f && <>{/* c */}{...g}</>}
  <i /></A.B>;`;

const JAVASCRIPT = `/** @import { A } from "a" */
/** @typedef {"a" | "b"} Letter */
/** @callback Visit
 * @param {Letter} letter */
/** @type {Letter} */
export const first = /** @type {Letter} */ (pick()), second = /** @satisfies {Letter} */ ("a");
/**
 * @template T
 * @this {Window}
 * @param {T} value
 * @param {number} [count]
 * @returns {T}
 */
export function same(value, count) {
  /** @typedef {1} One */
  return value;
}
/** @this {Window} */
function bare() { /** @type {Letter} */ return value; }
/** @implements {Base} */
class Box { /** @private @readonly */ size = 1; constructor() { /** @type {Letter} */ this.letter = "a"; } }
/** @satisfies {Letter} */
const third = { /** @type {Letter} */ fourth: "a" };
`;

const ownCode = (file) => fs.readFileSync(new URL(`../../src/${file}`, import.meta.url), "utf8");

/** The name of a kind, and not that of a marker such as FirstStatement. */
const kindNames = ({ SyntaxKind }) =>
  new Map(
    Object.entries(classic.SyntaxKind)
      .filter(([name]) => /^(?!First|Last|JSDocComment$|Assert(?:Clause|Entry))\D/.test(name))
      .filter(([name]) => name in SyntaxKind)
      .map(([name]) => [SyntaxKind[name], name]),
  );

const flagNames = (flags, all, names) => names.filter((name) => flags & all[name]);
const placeOf = (node) => node && `${node.pos}-${node.end}`;

/** One line for each node. `model` is the same node in TypeScript 6, and says which properties there are. */
function describeTree(api, root, model) {
  const names = kindNames(api);
  const lines = [];
  const childrenOf = (by, node) => {
    const children = [];
    by.forEachChild(node, (child) => void children.push(child));
    return children;
  };
  const visit = (node, like = node) => {
    const likeChildren = childrenOf(classic, like);
    const holdsChild = (value) => [value].flat().some((item) => likeChildren.includes(item));
    const properties = Object.keys(like).filter((key) => holdsChild(like[key]) && !/Indicator$/.test(key));
    const predicates = PREDICATES.filter((name) => name !== "isExternalModule" || !node.parent);
    const isDeclaration = classic.isDeclaration(like) && !classic.isBinaryExpression(like);
    lines.push({
      node: `${names.get(node.kind)} ${placeOf(node)} at ${node.getStart()} in ${placeOf(node.parent)}`,
      children: properties.map((key) => [
        key,
        placeOf(node[key]),
        node[key]?.length,
        node[key]?.hasTrailingComma,
      ]),
      absent: ["type", "typeParameters", "modifiers", "heritageClauses", "questionToken"].filter(
        (key) => !node[key],
      ),
      text: node.parent && node.text,
      marks: [names.get(node.operator ?? node.token), !!node.isTypeOnly, !!node.isTypeOf],
      is: predicates.filter((name) => api[name](node)),
      name: isDeclaration && placeOf(api.getNameOfDeclaration(node)),
      modifiers: flagNames(api.getCombinedModifierFlags(node), api.ModifierFlags, [
        "Abstract",
        "Ambient",
        "Async",
        "Export",
        "Static",
      ]),
      flags: flagNames(api.getCombinedNodeFlags(node), api.NodeFlags, ["Const", "Let", "JavaScriptFile"]),
    });
    childrenOf(api, node).forEach((child, index) => visit(child, likeChildren[index]));
  };
  visit(root, model);
  return lines;
}

function sourceOf(filename, code) {
  const program = programOf({ filename }, code);
  // Binding sets the parents on TypeScript 6.
  program.getTypeChecker();
  return program.getSourceFile(mainPathOf({ filename }));
}

it.each([
  ["every form of TypeScript", "main.ts", TYPESCRIPT],
  ["JSX", "main.tsx", JSX],
  ["JavaScript with types in comments", "main.js", JAVASCRIPT],
  ["Windows line ends", "main.ts", TYPESCRIPT.replaceAll("\n", "\r\n")],
  ["a file of this project", "main.ts", ownCode("compiler/disk.ts")],
])("reads %s as TypeScript 6 does", (_, filename, code) => {
  const model = classic.createSourceFile(filename, code, classic.ScriptTarget.Latest, true);
  const [actual, expected] = [
    describeTree(ts, sourceOf(filename, code), model),
    describeTree(classic, model, model),
  ];
  expect(actual.map(({ node }) => node)).toEqual(expected.map(({ node }) => node));
  expect(actual).toEqual(expected);
});

it("finds the tokens between a node's children", () => {
  const [statement] = sourceOf("main.ts", "if (flag) log(); /* else */ else log();").statements;
  expect(statement.getChildren().map((child) => child.getText())).toEqual([
    "if",
    "(",
    "flag",
    ")",
    "log();",
    "else",
    "log();",
  ]);
});

it("finds the types that JavaScript writes in comments", () => {
  const source = sourceOf("main.js", JAVASCRIPT);
  const [variables, same] = source.statements;
  expect(ts.getJSDocTypedefs(source).map((tag) => ts.getNameOfDeclaration(tag).text)).toEqual(
    expect.arrayContaining(["Letter", "One"]),
  );
  const [first, second] = variables.declarationList.declarations;
  expect(ts.getJSDocType(first).getText()).toBe("Letter");
  expect(ts.getJSDocTypeTag(first.initializer).typeExpression.type.getText()).toBe("Letter");
  expect(ts.getJSDocTypeTag(second.initializer)?.parent.parent).not.toBe(second.initializer);
  expect(ts.getJSDocType(same.parameters[1]).getText()).toBe("number");
  expect(ts.getJSDocReturnType(same).typeName.text).toBe("T");
});
