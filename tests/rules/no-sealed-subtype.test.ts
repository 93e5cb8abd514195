import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const files = {
  "lib.ts": `
    /** @sealed */ export abstract class Expr<T = number> { abstract run(): T }
    export abstract class Binary extends Expr { left = 0 }
    export class Sum extends Binary { run() { return 1; } }
    export class Num extends Expr { value = 0; run() { return 0; } }
    /** @sealed */ export interface Pet { name: string }
    export interface Cat extends Pet { lives: number }
    export interface Dog extends Pet { tricks: string[] }
    export declare const cat: Cat;
    export declare function feed(pet: Pet): void;`,
};
const IMPORTS = `import { Expr, Binary, Sum, Num, cat, feed, type Pet, type Cat } from "./lib";\n`;
const free = (code) => IMPORTS + code;
const subtype = (code, name) => ({
  code: free(code),
  reports: `no-sealed-subtype: ${name} is @sealed, so its subtypes belong in ./lib.ts`,
});
const literal = (code, name) => ({
  code: free(code),
  reports: `no-sealed-subtype: ${name} is @sealed, so this object`,
});

describe("outside the module", () => {
  cases(
    {
      "a subclass": subtype(`class Neg extends Expr<string> { run() { return ""; } }`, "Expr"),
      "a subclass, once however it is used": subtype(
        `class Neg extends Expr { run() { return 1; } } class Sub extends Neg {} const e: Expr = new Sub();`,
        "Expr",
      ),
      "a class expression": subtype(`new (class extends Expr { run() { return 1; } })();`, "Expr"),
      "a subclass of a constant that holds the class": subtype(
        `const Base = Expr; class Neg extends Base { run() { return 1; } }`,
        "Expr",
      ),
      "a subclass of an abstract subtype": subtype(
        `class Product extends Binary { run() { return 1; } }`,
        "Expr",
      ),
      "a subclass of a mixin": subtype(
        `declare function mix<T>(base: T): T & (abstract new (...a: any[]) => { x: 1 }); abstract class Neg extends mix(Expr) {}`,
        "Expr",
      ),
      "a class that implements the class": subtype(
        `class Neg implements Expr { run() { return 1; } }`,
        "Expr",
      ),
      "a class that implements the interface": subtype(`class Fish implements Pet { name = "" }`, "Pet"),
      "a class that implements an intersection": subtype(
        `type Wet = Pet & { fins: 2 }; class Fish implements Wet { name = ""; fins = 2 as const }`,
        "Pet",
      ),
      "an interface": subtype(`interface Fish extends Pet { fins: number }`, "Pet"),
      "an object literal of the interface": literal(`feed({ name: "" });`, "Pet"),
      "an object literal of the class": literal(`const list: Expr[] = [{ run: () => 1 }];`, "Expr"),
      "an object literal of a subclass": literal(`const n: Num = { value: 1, run: () => 1 };`, "Expr"),
      "an object literal of an optional type": literal(
        `const p: Readonly<Pet> | undefined = { name: "" };`,
        "Pet",
      ),
      "an object literal of an intersection": literal(
        `const p: Pet & { fins: 2 } = { name: "", fins: 2 };`,
        "Pet",
      ),
      "an object literal under a cast": literal(`const p = { name: "" } as Pet;`, "Pet"),
      "an empty object literal under a cast": literal(`const p = {} as Pet;`, "Pet"),
      "an object literal under satisfies": literal(`const p = { name: "" } satisfies Pet;`, "Pet"),
      "a variant may be built": free(
        `const e: Expr = new Sum(); const c: Cat = { name: "", lives: 9 }; feed(c); feed(cat);`,
      ),
      "a variant may be extended, since its arm takes the subclass": free(`class Zero extends Num {}`),
      "an unrelated type of the same shape is free": free(
        `const user: { name: string } = { name: "" }; class User { name = "" }`,
      ),
      "a literal that fits another member of a union is free": free(
        `const p: Pet | { name: string; id: 1 } = { name: "", id: 1 };`,
      ),
      "a changed copy of an interface variant is free": free(`feed({ ...cat, name: "" });`),
      "a constraint is no subtype": free(`function walk<T extends Pet>(pet: T): T { return pet; }`),
    },
    { files },
  );
});

describe("the module", () => {
  const code = `import { Job } from "./jobs/job"; class Mine extends Job {}`;
  const job = (tags) => ({ "jobs/job.ts": `/** ${tags} */ export class Job { id = 0 }` });
  cases({
    "may add subtypes": `/** @sealed */ interface Job { id: number } class Mine implements Job { id = 1 }`,
    "may be the package": { code, files: job("@sealed package") },
    "may be a directory": {
      code,
      files: job("@sealed directory"),
      reports: "no-sealed-subtype: the directory ./jobs",
    },
    "lets others instantiate a concrete sealed class": {
      code: `import { Job } from "./jobs/job"; new Job();`,
      files: job("@sealed"),
    },
    "gives one report for a class that is also private": {
      code,
      files: job("@sealed @private"),
      reports: "no-private-variant: Job",
    },
    "gives this report where only the seal binds": {
      code,
      files: job("@sealed @private package"),
      reports: "no-sealed-subtype: Job",
    },
  });
});
