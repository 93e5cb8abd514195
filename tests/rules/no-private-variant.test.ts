import { describe } from "vitest";
import { cases, dedent } from "../harness/cases.js";

const RULE = "no-private-variant";
const reporting =
  (text) =>
  (code, count = 1) => ({ code, reports: Array(count).fill(`${RULE}: ${text}`) });
const built = reporting("may build it");
const changed = reporting("may change it");
const named = reporting("may match or name it");

/** Cases whose code comes after `header`, beside a file `lib.ts`. */
function using(library, header, table, shared = {}) {
  const entries = Object.entries(table).map(([name, entry]) => {
    const own = typeof entry === "string" ? { code: entry } : entry;
    return [name, { ...own, code: `${header}\n${dedent(own.code)}` }];
  });
  cases(Object.fromEntries(entries), { ...shared, files: { "lib.ts": library, ...shared.files } });
}

const EMAIL = `
  export interface Raw { state: "raw"; address: string }
  /** @private */
  export interface Verified { state: "verified"; address: string; note?: string; proof: { at: number }; uses: number[] }
  export type Email = Raw | Verified;
  export declare function verify(raw: Raw): Verified;
  export declare function send(email: Email): void;
  export declare function trust(email: Verified): void;
  export declare const good: Verified;
  export declare const some: Email;
  export declare const raw: Raw;
`;
const IMPORTS = `import { verify, send, trust, good, some, raw, type Email, type Raw, type Verified } from "./lib";`;
const FIELDS = `address: "a", proof: { at: 1 }, uses: []`;
const FAKE = `{ state: "verified", ${FIELDS} }`;
const CONST_FAKE = `{ state: "verified" as const, ${FIELDS} }`;
const MEMBERS = `state = "verified" as const; address = "a"; proof = { at: 1 }; uses = [];`;
const TWIN = `{ state: "verified"; address: string; proof: { at: number }; uses: number[] }`;

describe("an object literal", () => {
  using(EMAIL, IMPORTS, {
    "as an argument, with the module and the factory in the message": {
      code: `send(${FAKE});`,
      reports: `${RULE}: Verified ("verified") is @private, so only ./lib.ts may build it. Call verify() instead.`,
    },
    "as a rest argument": built(`declare function all(...list: Email[]): void; all(raw, ${FAKE});`),
    "as a constructor's argument": built(`class Box { constructor(public e: Email) {} } new Box(${FAKE});`),
    "for an overload": built(
      `declare function f(n: number): void; declare function f(e: Email): void; f(${FAKE});`,
    ),
    "for a constrained type parameter": built(`declare function f<T extends Email>(e: T): T; f(${FAKE});`),
    "in a list for a constrained type parameter": built(
      `declare function f<T extends Email>(e: T[]): T; f([${FAKE}]);`,
    ),
    "in a field for a constrained type parameter": built(
      `declare function f<T extends { e: Email }>(e: T): T; f({ e: ${FAKE} });`,
    ),
    returned: built(`function f(): Email { return ${FAKE}; }`),
    "returned by a getter": built(`class A { get e(): Email { return ${FAKE}; } }`),
    yielded: built(`function* f(): Generator<Email> { yield ${FAKE}; }`),
    "in a resolved promise": built(`const p: Promise<Email> = Promise.resolve(${FAKE});`),
    "given to resolve": built(`new Promise<Email>((resolve) => resolve(${FAKE}));`),
    "in a class field": built(`class A { e: Email = ${FAKE}; }`),
    "in a tuple, a record and a map": built(
      `const a: [number, Email] = [1, ${FAKE}]; const b: Record<string, Email> = { x: ${FAKE} }; new Map<string, Email>([["x", ${FAKE}]]);`,
      3,
    ),
    "pushed onto a list": built(`const list = [good]; list.push(${FAKE});`),
    assigned: built(`let e = some; e = ${FAKE};`),
    "as a parameter's default": built(`function f(e: Email = ${FAKE}) {}`),
    "as a destructuring default": built(`function f({ e = ${FAKE} }: { e?: Email }) {}`),
    "in a branch": built(`send(flag ? raw : ${FAKE});`),
    "after ??": built(`declare const e: Email | undefined; send(e ?? ${FAKE});`),
    "as a callback's result": built(`declare function f(make: () => Email): void; f(() => (${FAKE}));`),
    "as the result of map": built(`const list: Email[] = [1].map(() => (${FAKE}));`),
    frozen: built(`const e: Email = Object.freeze(${FAKE});`),
    "with shorthand properties": built(`const state = "verified"; send({ state, ${FIELDS} });`),
    "with a computed key": built(`const key = "state"; send({ [key]: "verified", ${FIELDS} });`),
    "with as const": built(
      `send({ state: "verified", address: "a", proof: { at: 1 }, uses: [] as number[] } as const);`,
    ),
    "under as": built(`const e = ${FAKE} as Email;`),
    "under satisfies": built(`const e = ${FAKE} satisfies Email;`),
    "under satisfies, and then passed on": built(`const e = ${FAKE} satisfies Email; send(e);`),
    "typed, and then passed on": built(`const e: Email = ${FAKE}; send(e); trust(e);`),
    "for Readonly": built(`const e: Readonly<Verified> = ${FAKE};`),
    "for Readonly of the union": built(`const e: Readonly<Email> = ${FAKE};`),
    "for an intersection": built(`const e: Verified & { x?: 1 } = ${FAKE};`),
    "for Extract": built(`const e: Extract<Email, { state: "verified" }> = ${FAKE};`),
    "for typeof a genuine value": built(`const e: typeof good = ${FAKE};`),
    "whose tag may be either": built(`send({ state: flag ? "raw" : "verified", ${FIELDS} });`),
    "in a JSX attribute": {
      ...built(`declare function View(p: { e: Email }): null; <View e={${FAKE}} />;`),
      filename: "main.tsx",
    },
    "as JSX attributes": {
      ...built(
        `declare function View(p: Email): null; <View state="verified" address="a" proof={{ at: 1 }} uses={[]} />;`,
      ),
      filename: "main.tsx",
    },
    "is free where JSX spreads a genuine one": {
      code: `declare function View(p: Email): null; <View {...good} />;`,
      filename: "main.tsx",
    },
    "of a public variant is free": `send({ state: "raw", address: "a" });`,
    "of an unrelated type is free": `interface Twin ${TWIN} const t: Twin = ${FAKE}; log(t);`,
    "that stays untyped is free": `const e = ${CONST_FAKE}; log(e); log(${FAKE});`,
    "for Partial, Pick or Omit is free": `const a: Partial<Verified> = ${FAKE}; const b: Omit<Verified, "note"> = ${FAKE};`,
    "that is a destructuring target is free": `let state, address, proof, uses; ({ state, address, proof, uses } = good);`,
  });
});

describe("a cast", () => {
  using(EMAIL, IMPORTS, {
    "from unknown": built(`declare const u: unknown; u as Verified;`),
    "in angle brackets": built(`declare const u: unknown; <Verified>u;`),
    "through unknown": built(`raw as unknown as Verified;`),
    "of an empty object": built(`const e = {} as Verified;`),
    "of a full literal": built(`const e = ${FAKE} as Verified;`),
    "of a literal through unknown": built(`const e = ${FAKE} as unknown as Verified;`),
    "from unknown to the whole union": built(`JSON.parse("") as Email;`),
    "to a list": built(`JSON.parse("") as Verified[];`),
    "to a record": built(`JSON.parse("") as Record<string, Verified>;`),
    "to an inline wrapper": built(`JSON.parse("") as { e: Verified };`),
    "of a value that may be the variant is free": `some as Verified;`,
    "of a look-alike": built(`const e = ${CONST_FAKE}; e as Verified;`),
    "of a genuine value is free": `good as Email; good as Verified; some as Email; some as Raw; [good] as Email[];`,
    "that only drops undefined is free": `declare const e: Email | undefined; e as Email; declare const v: Verified | null; v as Verified;`,
    "of a public variant is free": `raw as Email; const e = { state: "raw", address: "a" } as Email;`,
    "of nothing is free": `const a = [] as Verified[]; const b = null as Verified | null; const c = {} as Record<string, Verified>; const d = {} as { e?: Verified };`,
    "of an incomplete public variant is free": `const e = { state: "raw" } as Email;`,
  });
});

describe("a copy", () => {
  using(EMAIL, IMPORTS, {
    "by spread": built(`trust({ ...good });`),
    "of the union by spread": built(`send({ ...some, address: "b" });`),
    "of a public variant with a new tag": built(
      `send({ ...raw, state: "verified", proof: { at: 1 }, uses: [] });`,
    ),
    "by spread that is passed on later": built(`const copy = { ...good, address: "b" }; trust(copy);`),
    "by plain spread that is passed on later": built(
      `const copy = { ...good }; copy.address = "b"; trust(copy);`,
    ),
    "by Object.assign": built(`trust(Object.assign({}, good, { address: "b" }));`),
    "by Object.assign that is passed on later": built(
      `const e = Object.assign({}, good, { address: "b" }); trust(e);`,
    ),
    "put together by Object.assign": built(
      `trust(Object.assign({ state: "verified" as const }, { ${FIELDS} }));`,
    ),
    "in a generic function": built(
      `function f<T extends Verified>(e: T): T { return { ...e, address: "b" }; }`,
    ),
    "with its own tag over untyped data": built(`send({ ...JSON.parse(""), state: "verified" });`),
    "with a further field": built(`const copy = { ...good, extra: 1 }; trust(copy);`),
    "by a rest pattern": built(`const { note, ...rest } = good; trust(rest);`),
    "into a public variant is free": `send({ ...good, state: "raw" }); send({ ...raw, address: "b" });`,
    "for display is free": `log({ ...good, extra: 1 }); const row: { address: string } = { ...good };`,
    "by Object.assign, which keeps the type": built(`log(Object.assign({}, good, { extra: 1 }));`),
    "of a wrapper is free": `const box = { e: good, n: 1 }; const next: { e: Verified; n: number } = { ...box, n: 2 };`,
    "of a list is free": `const list = [good]; const next: Email[] = [...list, raw];`,
  });
});

describe("a look-alike", () => {
  using(EMAIL, IMPORTS, {
    "in a constant": built(`const e = ${CONST_FAKE}; send(e);`),
    "through two constants": built(`const e = ${CONST_FAKE}; const f = e; send(f);`),
    "in a typed constant": built(`const e = ${CONST_FAKE}; const f: Email = e; send(f);`),
    returned: built(`function f(): Email { const e = ${CONST_FAKE}; return e; }`),
    "from a function": built(`function make() { return ${CONST_FAKE}; } send(make());`),
    "from an async function": built(`const make = async () => (${CONST_FAKE}); send(await make());`),
    "from a method": built(`class A { make() { return ${CONST_FAKE}; } } send(new A().make());`),
    "from a function that is passed as a callback": built(
      `const make = () => (${CONST_FAKE}); const f: () => Email = make;`,
    ),
    "in a property": built(`const box = { e: ${CONST_FAKE} }; send(box.e);`),
    destructured: built(`const { e } = { e: ${CONST_FAKE} }; send(e);`),
    "in a wrapper": built(`const box = { e: ${CONST_FAKE} }; const typed: { e: Email } = box;`),
    "as a shorthand property": built(`const e = ${CONST_FAKE}; const typed: { e: Email } = { e };`),
    "in a list": built(`const list = [${CONST_FAKE}]; const typed: Email[] = list;`),
    "in a list that is spread": built(`const list = [${CONST_FAKE}]; const typed: Email[] = [...list];`),
    "in spread arguments": built(
      `declare function all(...e: Email[]): void; const list = [${CONST_FAKE}]; all(...list);`,
    ),
    "in a loop": built(`for (const e of [${CONST_FAKE}]) send(e);`),
    "in a callback's parameter": built(`[${CONST_FAKE}].forEach((e) => send(e));`),
    "handed to a function by forEach": built(`[${CONST_FAKE}].forEach(send);`),
    "assigned to an untyped variable": built(`let e; e = ${CONST_FAKE}; send(e);`),
    "of a twin interface": built(`interface Twin ${TWIN} function f(t: Twin) { send(t); }`),
    "of a class": built(`class Twin { ${MEMBERS} } send(new Twin());`),
    "of a mapped type": built(`function f(e: Omit<Verified, "note">) { trust(e); }`),
    "through a generic function": built(
      `declare function id<T>(x: T): T; const e = id(${CONST_FAKE}); send(e);`,
    ),
    "from another file": {
      ...built(`import { fake } from "./fake"; send(fake);`),
      files: { "fake.ts": `export const fake = ${CONST_FAKE};` },
    },
    "from another file, by way of a third": {
      ...built(`import { again } from "./again"; send(again);`),
      files: {
        "fake.ts": `export const fake = ${CONST_FAKE};`,
        "again.ts": `import { fake } from "./fake"; export const again = fake;`,
      },
    },
    ...Object.fromEntries(
      Object.entries({
        "a function's result": `function make() { const e = ${CONST_FAKE}; return e; } export const fake = make();`,
        "a destructured name": `const box = { inner: ${CONST_FAKE} }; export const { inner: fake } = box;`,
        "a name that is exported under another": `const e = ${CONST_FAKE}; export { e as fake };`,
        "a type that two declarations share": `
          const e = ${CONST_FAKE};
          interface A { b?: B } interface B { a?: A; e: typeof e }
          declare const a: A; export const fake = a.b!.e;`,
        "a type parameter's bound": `
          const e = ${CONST_FAKE};
          declare function pick<T extends typeof e>(): T; export const fake = pick();`,
      }).map(([name, text]) => [
        `through a namespace import and a barrel, as ${name}`,
        {
          ...built(`import * as all from "./barrel"; send(all.fake);`),
          files: { "fake.ts": text, "barrel.ts": `export * from "./fake";` },
        },
      ]),
    ),
    "as another file's default export": {
      ...built(`import fake from "./fake"; send(fake);`),
      files: { "fake.ts": `export default ${CONST_FAKE};` },
    },
    "is not mistaken for a genuine value of the same name": `{ const e = ${CONST_FAKE}; log(e); } { const e = good; send(e); }`,
    "is not seen in a genuine value that is wrapped and passed on": `const box = { e: good, list: [good, raw] }; const typed: { e: Email; list: Email[] } = box;`,
    "is not seen in a value that a predicate narrowed": `declare function isGood(e: Email): e is Email & { state: "verified" }; if (isGood(some)) trust(some);`,
    "is not seen in an extracted type": `function f(e: Extract<Email, { state: "verified" }>) { trust(e); }`,
    "is not seen in a filtered list": `[some].filter((e) => e.state === "verified").forEach(trust);`,
    "is not seen in any": `send(JSON.parse(""));`,
  });
  using(
    `/** @private */ export interface Key { kind: "key" } export declare function use(key: Key): void; export const make = () => ({ kind: "key" as const });`,
    `import { use, make } from "./lib";`,
    { "that the module itself built is genuine": `const key = make(); use(key);` },
  );
});

describe("a change", () => {
  using(EMAIL, IMPORTS, {
    "by assignment": changed(`good.address = "b";`),
    "by a compound assignment": changed(`good.address += "b"; good.note ??= "c";`, 2),
    "by a string key": changed(`good["address"] = "b";`),
    "by a computed key": changed(`declare const key: "address" | "note"; good[key] = "b";`),
    "by delete": changed(`delete good.note;`),
    "by destructuring": changed(`[good.address] = ["b"]; ({ a: good.address } = { a: "b" });`, 2),
    "of a nested field": changed(`good.proof.at++;`),
    "of a list's element": changed(`good.uses[0] = 1;`),
    "of a list by its method": changed(`good.uses.push(1);`),
    "through the union": changed(`some.address = "b";`),
    "after narrowing": changed(`if (some.state === "verified") some.address = "b";`),
    "behind a cast": changed(`(good as any).address = "b"; (good as { address: string }).address = "c";`, 2),
    "through a type parameter": changed(`function f<T extends Verified>(e: T) { e.address = "b"; }`),
    "by Object.assign": changed(`Object.assign(good, { address: "b" });`),
    "by Reflect.set": changed(`Reflect.set(good, "address", "b");`),
    "of a public variant is free": `raw.address = "b"; if (some.state === "raw") some.address = "b";`,
    "of what holds the variant is free": `const box = { address: good }; box.address = good; const list = [good]; list[0] = good; list.push(good);`,
    "of a field's copy is free": `let { address } = good; address = "b"; [...good.uses].sort();`,
  });
});

describe("a subtype", () => {
  using(EMAIL, IMPORTS, {
    "by implements": built(`class Mine implements Verified { ${MEMBERS} }`),
    "by implements, and then used": built(`class Mine implements Verified { ${MEMBERS} } send(new Mine());`),
    "by an interface": built(`interface Mine extends Verified { x: 1 }`),
    "by an interface, and then built": built(
      `interface Mine extends Verified { x: 1 } const m: Mine = { state: "verified", x: 1, ${FIELDS} }; send(m);`,
    ),
  });
});

describe("a class", () => {
  using(
    `/** @private */
     export class Token<T = string> { value?: T; static count = 0; static issue(): Token { return new Token(); } renew(): this { return this; } }
     export class Guest { name = "" }
     export class Child extends Token { age = 1 }`,
    `import { Token, Token as Renamed, Guest, Child } from "./lib";`,
    {
      "by new, with a static factory in the message": {
        code: `new Token();`,
        reports: `${RULE}: Call Token.issue() instead`,
      },
      "by new with type arguments": built(`new Token<number>();`),
      "under another name": built(`new Renamed(); const Local = Token; new Local();`, 2),
      "by extends": built(
        `class Mine extends Token { constructor() { super(); this.value = "a"; } } new Mine();`,
      ),
      "by a class expression": built(`const Mine = class extends Token {};`),
      "by Reflect.construct": built(`Reflect.construct(Token, []);`),
      "by an object literal": built(`const t: Token = { renew() { return this; } };`),
      "is changed by a write": changed(`Token.issue().value = "a";`),
      "may be tested, called and passed on": `const t = Token.issue().renew(); log(t instanceof Token); new Guest(); Token.count = 1;`,
      "by new of a subclass that its module declares": built(`new Child();`),
    },
  );
});

describe("a generic variant", () => {
  using(
    `export type Parsed<T> = { ok: false } | /** @private */ { ok: true; value: T };
     /** @private */ export interface Some<T> { tag: "some"; value: T }
     export type Option<T> = Some<T> | { tag: "none" };
     /** @private */ export type NonEmpty<T> = [T, ...T[]];
     export declare function some<T>(value: T): Option<T>;
     export declare function get<T>(option: Option<T>): T;`,
    `import { some, get, type Parsed, type Option, type NonEmpty } from "./lib";`,
    {
      "written inline": built(`const p: Parsed<number> = { ok: true, value: 1 };`),
      "with an inferred argument": built(`get({ tag: "some", value: 1 });`),
      "in a generic function": built(`const wrap = <T,>(value: T): Option<T> => ({ tag: "some", value });`),
      "inside another": built(
        `const o: Option<Option<1>> = { tag: "some", value: { tag: "some", value: 1 } };`,
        2,
      ),
      "as a look-alike": built(`const o = { tag: "some" as const, value: 1 }; get(o);`),
      "that is a tuple": built(`const list: NonEmpty<number> = [1];`),
      "leaves other tuples free": `const list: [number, ...number[]] = [1];`,
      "leaves the public side free": `const p: Parsed<number> = { ok: false }; get(some(1)); get({ tag: "none" });`,
    },
  );
});

describe("an enum member", () => {
  using(
    `export enum Level { Low, /** @private */ Root, High }
     /** @private */ export enum Code { A = "a", B = "b" }
     export const Mode = { Read: "read", /** @private */ Write: "write" } as const;
     export type Mode = (typeof Mode)[keyof typeof Mode];
     export declare const level: Level;
     export declare const mode: Mode;`,
    `import { Level, Code, Mode, level, mode } from "./lib";`,
    {
      "as a value": { code: `export const l = Level.Root;`, reports: `${RULE}: Level.Root is @private` },
      "by a string key": built(`export const l = Level["Root"];`),
      destructured: built(`const { Root } = Level;`),
      "in a constant that is passed on": built(`const root = Level.Root; const l: Level = root;`),
      "by its number": built(`const l: Level = 1;`),
      "by a cast of its number": built(`const l = 1 as Level;`),
      "by a cast of any number": built(`declare const n: number; n as Level.Root;`),
      "of a private enum": built(`export const a = Code.A; log("b" as Code);`, 2),
      "of a constant object": built(`const m: Mode = Mode.Write;`),
      "of a constant object, by its value": built(`const m: Mode = "write";`),
      "stored in a set": built(`declare const all: Set<Level>; all.add(Level.Root);`),
      "may be compared": `log(level === Level.Root); log(level >= Level.Root); log(mode !== Mode.Write); log(mode === "write");`,
      "may be a label": `switch (level) { case Level.Low: case Level.Root: case Level.High: }`,
      "may be a key": `const names: Record<Level, string> = { [Level.Low]: "", [Level.Root]: "", [Level.High]: "" }; log(names[Level.Root]);`,
      "may be looked for": `log([Level.Root, Level.High].includes(level));`,
      "may be looked for in a named list": `const STRONG = [Level.Root, Level.High]; log(STRONG.includes(level));`,
      "may be looked for in a named set": `const STRONG = new Set<Level>([Level.Root]); log(STRONG.has(level));`,
      "may be a type": `type Root = Level.Root; type Write = typeof Mode.Write;`,
      "may be passed on after narrowing": `if (level === Level.Root) { const l: Level = level; }`,
      "leaves the others free": `const l: Level = Level.Low; const m: Mode = "read"; const n: number = 1; log("write"); 0 as Level;`,
    },
  );
});

describe("a literal", () => {
  using(
    `export type Stage = "new" | /** @private */ "signed" | /** @private */ -1;
     export interface Deal { stage: Stage }
     export declare function move(stage: Stage): void;
     export declare const stage: Stage;`,
    `import { move, stage, type Stage, type Deal } from "./lib";`,
    {
      "as an argument": built("move('signed'); move(`signed`); move(-1);", 3),
      "in a field": built(`const d: Deal = { stage: "signed" };`),
      "assigned to a field": built(`declare const d: Deal; d.stage = "signed";`),
      "in a list": built(`const all: Stage[] = ["new", "signed"]; all.push("signed");`, 2),
      returned: built(
        `const f = async (): Promise<Stage> => "signed"; const g: () => Stage = () => "signed";`,
        2,
      ),
      "as a default": built(`function f(s: Stage = "signed", { stage = "signed" }: Partial<Deal>) {}`, 2),
      "for an optional parameter": built(`declare function f(s?: Stage): void; f("signed");`),
      "for a wider union": built(`const s: Stage | "lost" = "signed";`),
      "for a subset": built(`const s: Exclude<Stage, "new"> = "signed";`),
      "for an indexed type": built(`const s: Deal["stage"] = "signed";`),
      "for a constrained type parameter": built(
        `declare function f<S extends Stage>(s: S): void; f("signed");`,
      ),
      "under as and satisfies": built(`"signed" as Stage; "signed" satisfies Stage;`, 2),
      "by a cast of any string": built(`declare const text: string; text as Stage;`),
      "by way of a constant": built(`const s = "signed"; move(s);`),
      "by way of a constant object": built(`const d = { stage: "signed" } as const; const e: Deal = d;`),
      "in a JSX attribute": {
        ...built(`declare function View(p: Deal): null; <View stage="signed" />;`),
        filename: "main.tsx",
      },
      "may be matched": `switch (stage) { case "signed": move(stage); break; case "new": case -1: }`,
      "may be passed on after narrowing": `if (stage === "signed") { const s = stage; move(s); }`,
      "may be a key": `const names: Record<Stage, 1> = { new: 1, "signed": 1, [-1]: 1 }; log(names["signed"]);`,
      "may be in a table": `/** @exhaustive */ const order = new Map<Stage, number>([["new", 1], ["signed", 2], [-1, 3]]);`,
      "may be a library's pattern": `import { match } from "ts-pattern"; match(stage).with("signed", () => 1).with("new", -1, () => 2).exhaustive();`,
      "in a generic container": built(
        `declare function state<T>(first: T): void; state<Stage>("signed"); new Set<Stage>(["signed"]);`,
        2,
      ),
      "in a branch, or as a fallback": built(
        `declare const s: Stage | undefined; move(flag ? "new" : "signed"); move(s ?? "signed");`,
        2,
      ),
      "in a record": built(
        `const r: Record<string, Stage> = { a: "signed" }; const p: Partial<Deal> = { stage: "signed" };`,
        2,
      ),
      "in a class field, or assigned to a variable": built(
        `class A { s: Stage = "signed" } let t: Stage = "new"; t = "signed";`,
        2,
      ),
      "in a copy": built(`declare const d: Deal; const e: Deal = { ...d, stage: "signed" };`),
      "may be passed on under an extracted type": `function f(s: Extract<Stage, "signed">) { move(s); }`,
      "may be passed on after a predicate": `const isSigned = (s: Stage): s is "signed" => s === "signed"; if (isSigned(stage)) move(stage);`,
      "may be passed on beside a test for it": `const next = stage === "signed" ? stage : "new"; move(next);`,
      "may be passed on from a type that mentions it": `function f(d: { stage: Exclude<Stage, "signed"> }, e: { stage: Stage; label: "signed" }) { move(d.stage); move(e.stage); }`,
      "may be passed on beside the same word": `const row = { label: "signed", stage }; move(row.stage); const d: Deal = row;`,
      "may be compared by way of a constant": `const SIGNED = "signed"; if (stage === SIGNED) move(stage);`,
      "is free in another union": `type Mine = "new" | "signed" | -1; const m: Mine = "signed"; const one: "signed" = "signed"; log("signed");`,
      "is free in an inline union of the same values": `declare function f(s: "new" | "signed" | -1): void; f("signed");`,
    },
  );
});

describe("a branded primitive", () => {
  using(
    `declare const brand: unique symbol;
     type Brand<T, N> = T & { readonly [brand]: N };
     /** @private */ export type UserId = Brand<string, "user">;
     export type PostId = Brand<string, "post">;
     /** @private */ export type Age = number & { readonly __age: true };
     export declare function parseId(text: string): UserId | undefined;
     export declare const id: UserId;`,
    `import { id, type UserId, type PostId, type Age } from "./lib";`,
    {
      "by a cast": { code: `"a" as UserId;`, reports: `${RULE}: Call parseId() instead` },
      "by a cast of a sum": built(`declare const age: Age; (age + 1) as Age;`),
      "by a cast from another brand": built(`declare const post: PostId; post as string as UserId;`),
      "by a cast of a list": built(`["a"] as UserId[];`),
      "leaves other brands free": `"a" as PostId; id as string; id as UserId; const text: string = id;`,
    },
  );
});

describe("a variant with no discriminant", () => {
  using(
    `/** @private */ export interface Sorted { items: number[] }
     export type Reply = { text: string } | /** @private */ { text: string; signature: string };
     /** @private */ export interface Options { deep?: boolean }`,
    `import type { Sorted, Reply, Options } from "./lib";`,
    {
      "on its own": built(`const s: Sorted = { items: [] };`),
      "told by a field": built(`const r: Reply = { text: "", signature: "" };`),
      "with only optional fields": built(`const o: Options = {};`),
      "leaves its smaller sibling free": `const r: Reply = { text: "" };`,
    },
  );
});

describe("a variant that is only a tag", () => {
  using(
    `export type Door = { _tag: "Shut" } | /** @private */ { _tag: "Open" };
     export declare const door: Door;
     export declare function pass(door: Door): void;`,
    `import { door, pass, type Door } from "./lib";`,
    {
      "may not be built": built(`pass({ _tag: "Open" });`),
      "may not be built from another's tag": built(`pass({ _tag: door._tag });`),
      "may be a pattern of ts-pattern": `import { match, isMatching } from "ts-pattern"; match(door).with({ _tag: "Open" }, (d) => pass(d)).with({ _tag: "Shut" }, () => {}).exhaustive(); isMatching({ _tag: "Open" }, door);`,
      "may be a pattern of Effect": `import * as Match from "effect/Match"; Match.value(door).pipe(Match.when({ _tag: "Open" }, (d) => pass(d)), Match.tag("Shut", () => {}), Match.exhaustive);`,
      "may not be built in a library's arm": built(
        `import { match } from "ts-pattern"; match(door).returnType<Door>().with({ _tag: "Shut" }, () => ({ _tag: "Open" })).with({ _tag: "Open" }, (d) => d).exhaustive();`,
      ),
      "may be a filter": `function f(d: Extract<Door, { _tag: "Open" }>, e: Door & { _tag: "Open" }) { pass(d); pass(e); }`,
      "may be wrapped": `const box = { door, _tag: "Open" as const }; const list: Door[] = [box.door]; Promise.resolve(door).then(pass);`,
    },
  );
});

describe("an opaque variant", () => {
  using(
    `/** @opaque */ export interface Unknown { kind: "unknown"; wire: string }
     export type Event = { kind: "open" } | { kind: "close" } | Unknown;
     export enum Color { Red, Blue, /** @opaque */ Other }
     export type Tone = "low" | "high" | /** @opaque */ "odd";
     /** @opaque */ export class Alien { planet = "" }
     export declare const event: Event, color: Color, tone: Tone, being: Alien | Date;`,
    `import { event, color, tone, being, Color, Alien, type Event, type Tone } from "./lib";`,
    {
      "may not be built": built(`const e: Event = { kind: "unknown", wire: "" };`),
      "may not be a label": named(
        `switch (event.kind) { case "open": case "close": case "unknown": break; default: }`,
      ),
      "may not be compared": named(`log(event.kind === "unknown"); log("unknown" != event.kind);`, 2),
      "may not be compared by way of destructuring": named(
        `const { kind } = event; log(kind === "unknown");`,
      ),
      "may not be compared by way of a constant": named(`const ODD = "odd"; log(tone === ODD);`),
      "may not be in a chain": named(
        `if (event.kind === "open") log(); else if (event.kind === "close") log(); else if (event.kind === "unknown") log(); else log();`,
      ),
      "may not be looked for": named(`log(["open", "unknown"].includes(event.kind));`),
      "may not be found by its field": named(`log("wire" in event);`),
      "may not be found by its class": named(`log(being instanceof Alien);`),
      "may not be found by its class in an unknown value": named(
        `declare const u: unknown; log(u instanceof Alien);`,
      ),
      "may not be a library's pattern": named(
        `import { match } from "ts-pattern"; match(event).with({ kind: "open" }, { kind: "close" }, () => 1).with({ kind: "unknown" }, () => 2).otherwise(() => 3);`,
      ),
      "may not be a compared enum member": named(`log(color === Color.Other);`),
      "may not be an enum label": named(
        `switch (color) { case Color.Red: case Color.Blue: case Color.Other: break; default: }`,
      ),
      "may not be a compared literal": named(`log(tone === "odd");`),
      "may not be a type": named(
        `import type { Unknown } from "./lib"; declare function f(u: Unknown): void;`,
      ),
      "may not be a type under another name": named(
        `import type { Unknown as U } from "./lib"; declare function f(u: U): void;`,
      ),
      "may not be an import type": named(`declare function f(u: import("./lib").Unknown): void;`),
      "may not be an enum member's type": named(`type T = Color.Other;`),
      "may not be extracted or excluded": named(
        `type A = Extract<Event, { kind: "unknown" }>; type B = Exclude<Tone, "odd">;`,
        2,
      ),
      "is one mistake when it is annotated and built": built(
        `import type { Unknown } from "./lib"; const u: Unknown = { kind: "unknown", wire: "" };`,
      ),
      "may be left to a wildcard, and passed on": `switch (event.kind) { case "open": case "close": break; default: { const e: Event = event; } }`,
      "leaves the others free": `log(event.kind !== "open"); type A = Exclude<Event, { kind: "open" }>; log(color === Color.Red);`,
      "leaves the same word free elsewhere": `declare const s: string, o: { kind: "unknown" | "x" }; log(s === "unknown" || o.kind === "unknown");`,
    },
  );
  using(
    `/** @opaque */ export type Handle = { at: "disk"; path: string } | { at: "net"; url: string };
     export declare const handle: Handle;`,
    `import { handle, type Handle } from "./lib";`,
    {
      "of a wholly opaque union may not be matched": named(`log(handle.at === "disk");`),
      "leaves the name of its union free": `function keep(h: Handle): Handle[] { return [h, handle]; }`,
    },
  );
});

describe("where a tag stands", () => {
  const forge = `import type { U } from "./lib"; const u: U = { k: "b" };`;
  const placed = (library) => ({ ...built(forge), files: { "lib.ts": library } });
  cases({
    "before the bar": placed(`export type U = { k: "a" }\n/** @private */\n| { k: "b" };`),
    "before the leading bar": placed(`export type U =\n/** @private */\n| { k: "b" }\n| { k: "a" };`),
    "before the first member": placed(`export type U = /** @private */ { k: "b" } | { k: "a" };`),
    "before a member in parentheses": placed(
      `export type U = { k: "a" } | /** @private */ ({ k: "b" } & { n?: 1 });`,
    ),
    "on a reference to an interface": placed(
      `interface B { k: "b" } export type U = { k: "a" } | /** @private */ B;`,
    ),
    "on an alias": placed(`/** @private */ type B = { k: "b" }; export type U = { k: "a" } | B;`),
    "after a description, in capitals": placed(
      `/**\n * Checked.\n * @PRIVATE\n * @see x\n */\nexport type U = { k: "b" };`,
    ),
    "on one member only": {
      code: forge,
      files: { "lib.ts": `export type U = /** @private */ { k: "a" } | { k: "b" };` },
    },
    "on a field is ordinary JSDoc": {
      code: forge,
      files: { "lib.ts": `export interface U { /** @private */ k: "b" }` },
    },
    "in prose is no tag": {
      code: forge,
      files: { "lib.ts": "/** Not `@private`, ask me@private.org */ export interface U { k: 'b' }" },
    },
    "in the same file binds nobody": `/** @opaque */ interface U { k: "b" } const u: U = { k: "b" }; u.k = "b"; log(u.k === "b");`,
  });
});

describe("the module", () => {
  const key = (scope = "") => `/** @private ${scope} */ export interface Key { kind: "key" }`;
  const forge = (from) => `import type { Key } from "${from}"; const key: Key = { kind: "key" };`;
  cases({
    "takes in a subdirectory": {
      code: forge("../key"),
      filename: "auth/deep/main.ts",
      files: { "auth/key.ts": key("directory") },
    },
    "leaves out a directory with the same prefix": {
      code: forge("../auth/key"),
      filename: "auth-ui/main.ts",
      files: { "auth/key.ts": key("directory") },
      reports: `${RULE}: only the directory ../auth may`,
    },
    "takes in the package": { code: forge("./auth/key"), files: { "auth/key.ts": key("package") } },
    "is widened by the setting": {
      code: forge("./key"),
      files: { "key.ts": key() },
      settings: { module: "directory" },
    },
    "is set by the tag before the setting": {
      ...built(forge("./key")),
      files: { "key.ts": key("file") },
      settings: { module: "package" },
    },
    "is not moved by a re-export": {
      ...built(forge("./index")),
      files: { "auth/key.ts": key("directory"), "index.ts": `export type { Key } from "./auth/key";` },
    },
    "is found through a path alias": {
      ...built(forge("@auth/key")),
      files: { "auth/key.ts": key() },
      compilerOptions: { paths: { "@auth/*": ["./auth/*"] } },
    },
    "is found through a namespace import": {
      ...built(`import type * as auth from "./key"; const key: auth.Key = { kind: "key" };`),
      files: { "key.ts": key() },
    },
    "binds a file that never imports it": {
      ...built(`const key: Key = { kind: "key" };`),
      files: { "key.d.ts": key().replace("export", "") },
    },
    "binds JavaScript": {
      ...built(`/** @type {import("./key").Key} */\nexport const key = { kind: "key" };`),
      filename: "main.js",
      files: { "key.ts": key() },
    },
    "binds a cast in JavaScript": {
      ...built(`export const key = /** @type {import("./key").Key} */ (JSON.parse(""));`),
      filename: "main.js",
      files: { "key.ts": key() },
    },
    "binds nobody for an ignored type": {
      code: forge("./key"),
      files: { "key.ts": key() },
      settings: { ignoreTypes: ["Key"] },
    },
  });
});
