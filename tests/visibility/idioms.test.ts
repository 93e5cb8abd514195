import { describe } from "vitest";
import { markedCases } from "./marked.js";

const SHOP = `
  export interface Row { id: string }
  export interface Cart extends Row { step: "cart"; items: string[] }
  /** @private */
  export interface Paid extends Row {
    step: "paid"; items: string[]; note?: string; lines: { count: number }[]; meta: Record<string, string>; owner: Row;
  }
  export interface Gift extends Paid { to: string }
  export type Order = Cart | Paid;
  export enum Role { Guest = "guest", /** @private */ Root = "root", /** @opaque */ Odd = "odd" }
  export enum Right { Read = 1, /** @private */ Sudo = 2 }
  export type Mode = "eco" | "sport" | /** @private */ "service";
  export const SIZES = ["s", "m", /** @private */ "xxl"] as const;
  export type Size = (typeof SIZES)[number];
  /** @private */ export type UserId = string & { readonly brand: "user" };
  export abstract class Animal { name = "" }
  /** @private */ export class Dog extends Animal { tricks: string[] = []; #chip = 1; private age = 1; bark() {} }
  export class Cat extends Animal { lives = 9 }
  export declare const paid: Paid, gift: Gift, order: Order, orders: Order[], role: Role, right: Right, mode: Mode, size: Size;
  export declare function ship(order: Paid): void;
  export declare function grant(role: Role): void;
  export declare function drive(mode: Mode): void;
  export declare function wear(size: Size): void;
  export declare function load(id: UserId): void;`;

const HEADER = `
  import { paid, gift, order, orders, role, right, mode, size, ship, grant, drive, wear, load } from "./shop";
  import { Role, Right, SIZES, Animal, Dog, Cat } from "./shop";
  import type { Row, Paid, Gift, Order, Mode, Size, UserId } from "./shop";
  declare const data: unknown, text: string, labels: Record<Role, string>, names: Record<UserId, string>;`;

const inShop = (table) => markedCases(HEADER, { files: { "shop.ts": SHOP } }, table);

describe("reading is not building", () => {
  inShop({
    "a cast that is read, compared or used as a key": `
      declare const byId: Map<UserId, Order>, repository: { get(id: UserId): void };
      log((data as Order).id);
      log((data as Order | undefined)?.step === "paid");
      { const { id } = data as Order; log(id); }
      { const found = data as Order; log(found.step === "paid" && found.note); }
      log(labels[text as Role]);
      log(byId.get(text as UserId));
      log(SIZES.includes(text as Size));
      log(\`\${data as UserId}\`);
      log((data as Order[]).map((one) => one.id));
      log((data as { order: Order }).order.id);
      for (const one of data as Order[]) log(one.id);
      (data as Dog).bark();
      declare global { namespace JSX { interface IntrinsicElements { li: unknown } } }
      <li key={text as Role}>{text as Role}</li>;
      parseInt(text as Role);
      repository.get(text as UserId); // ✖
      { const found = data as Paid; log(found.id); ship(found); } // ✖
      ship((data as { order: Paid }).order); // ✖
      (data as Paid[]).forEach(ship); // ✖
      (data as Paid[]).forEach((one) => ship(one)); // ✖
      for (const one of data as Paid[]) ship(one); // ✖
      { const [one] = data as Paid[]; ship(one); } // ✖
      const listed = data as Paid; export { listed }; // ✖`,
    "a downcast": `
      declare const animal: Animal, row: Row;
      export const dog = animal as Dog;
      export const one = row as Paid;
      export const cat = new Cat() as Animal as Dog; // ✖`,
    "an empty container": `
      export const a = new Map() as Map<string, Paid>;
      export const b = Object.create(null) as Record<string, Paid>;
      export const c = { all: new Set(), one: null, count: 0 } as { all: Set<Paid>; one: Paid | null; count: number };
      export const id = { id: "a" } as { id: UserId }; // ✖
      export const d = Array(3).fill(null) as Paid[];
      export const e = new Map([["a", data]]) as Map<string, Paid>; // ✖
      export const f = Array(3).fill(data) as Paid[]; // ✖`,
    "the keys of a record of the variant": `
      export const a = Object.keys(names).sort() as UserId[];
      export const b = Object.entries(names) as [UserId, string][];
      Object.keys(names).forEach((key) => load(key as UserId));
      for (const key in names) load(key as UserId);
      for (const [key] of Object.entries(labels)) grant(key as Role);
      for (const [, value] of Object.entries(names)) load(value as UserId); // ✖
      export const c = Object.keys(labels) as UserId[]; // ✖`,
    "a member in an assertion, a log line or a key": `
      declare function check<T>(actual: T): { toBe(expected: T): void };
      declare function same<T>(a: T, b: T): boolean;
      declare function store<T>(cell: { value: T }, value: T): void;
      check(role).toBe(Role.Root);
      same(role, Role.Root); same(mode, "service");
      log(Role.Root); log({ role: Role.Root }); log("is " + Role.Root);
      export const ranks = new Map<Role, number>([[Role.Root, 1]]).set(Role.Root, 2);
      export const word: string = Role.Root;
      { const top = Role.Root; log(role === top); }
      { const { Root } = Role; log(role === Root); }
      log([Role.Root].some((one) => one === role));
      log(right & (Right.Sudo | Right.Read));
      log(Role.Odd); // ✖ may match or name it
      store({ value: role }, Role.Root); // ✖
      export const holder = { role: Role.Root }; // ✖
      export const later = Promise.resolve(Role.Root); // ✖
      export const byName = new Map([["a", Role.Root]]); // ✖
      export const both: Right = right | Right.Sudo; // ✖
      [Role.Root].forEach(grant); // ✖
      grant(flag ? Role.Root : role); // ✖
      { let chosen; chosen = Role.Root; grant(chosen); } // ✖`,
    "a real value in JSX": `
      declare function Line(props: Paid & { wide?: boolean }): null;
      <Line {...paid} wide />;
      <Line {...{ note: "" }} {...paid} />;
      (({ wide, ...rest }: Paid & { wide?: boolean }) => <Line {...rest} wide={!wide} />);
      <Line {...paid} note="" />; // ✖
      <Line {...paid} {...{ note: "" }} />; // ✖
      { const copy = { ...paid, note: "" }; <Line {...copy} />; } // ✖`,
    "a mapped type": `
      type Flat<T> = { [K in keyof T]: T[K] } & {};
      ((one: Flat<Paid>) => ship(one));
      ((errors: { [K in keyof Paid]: string }) => (errors.note = "Too long"));
      ((patch: Partial<Paid>) => (patch.note = ""));
      ((one: Paid & { open: boolean }) => (one.open = true));
      ((one: Flat<Paid>) => (one.note = "")); // ✖ Paid ("paid") is @private
      ((dog: Flat<Dog>) => dog.tricks.pop()); // ✖ may change it
      export const copy: Flat<Paid> = { ...paid }; // ✖`,
  });

  markedCases(
    `import type { Reply } from "./reply"; declare const reply: Reply<number[]>;`,
    {
      files: {
        "reply.ts": `/** @private */ export type Reply<T> = { value: T; past: T[]; box: { inner: T; uses: number } };`,
      },
    },
    {
      "the caller's own payload": `
        reply.value.sort(); reply.value[0] = 1; reply.past[0].push(1); reply.box.inner.pop();
        { const { value } = reply; value.length = 0; }
        reply.value = []; // ✖ may change it
        reply.past.push([]); // ✖ may change it
        reply.box.uses++; // ✖ may change it`,
    },
  );
});

describe("the ordinary routes", () => {
  inShop({
    "a changed copy beside a real one": `
      { const next = flag ? { ...paid, note: "" } : paid; ship(next); } // ✖
      { const copy = { ...paid, note: "" }; const next = flag ? copy : paid; ship(next); } // ✖
      { const list = [paid, { ...paid, note: "" }]; list.forEach(ship); } // ✖
      export const edited = orders.map((one) => (one.id === text ? { ...one, items: [] } : one)); // ✖
      export function pick() { if (flag) return paid; return { ...paid, note: "" }; } // ✖
      { const next = flag ? mode : "service"; drive(next); } // ✖
      export const emptied = orders.map((one) => (one.step === "cart" ? { ...one, items: [] } : one));
      log(flag ? { ...paid, extra: 1 } : paid);
      log(flag ? mode : "service");`,
    "a subtype that the module declares": `
      ship(gift);
      export const mine: Gift = { ...paid, to: "me" }; // ✖ Paid ("paid") is @private
      gift.to = "me";
      gift.note = ""; // ✖ may change it`,
    "a field under another name": `
      { const { items } = paid; items.push(""); } // ✖ may change it
      { const meta = paid.meta; meta.by = ""; } // ✖ may change it
      for (const line of paid.lines) line.count = 0; // ✖ may change it
      paid.lines.forEach((line) => line.count++); // ✖ may change it
      { const items = [...paid.items]; items.push(""); }
      paid.owner.id = "";`,
    "a literal that is merged into an object": `
      declare const car: { mode: Mode };
      Object.assign(car, { mode: "eco" });
      Object.assign(car, { mode: "service" }); // ✖`,
    "a hook and its setter": `
      import { useRef, useState, type Dispatch, type SetStateAction } from "react";
      { const [, set] = useState<Mode>("eco"); set("service"); } // ✖
      { const [, set] = useState<Mode | null>(null); set(() => "service"); } // ✖
      { const [, set] = useState(size); set("xxl"); } // ✖
      { const [first] = useState<Size>("xxl"); wear(first); } // ✖
      { const ref = useRef<Size>("s"); ref.current = "xxl"; } // ✖
      { const [, set] = useState(paid); set((last) => ({ ...last, note: "" })); } // ✖
      ((props: { set: Dispatch<SetStateAction<Mode>> }) => props.set("service")); // ✖
      { const [now, set] = useState<Mode>("eco"); set("sport"); set(mode); drive(now); }
      declare function setters<A, B>(): [(a: A) => void, (b: B) => void];
      { const [, set] = setters<Mode, "service">(); set("service"); }
      { type Twin = "eco" | "sport" | "service"; const [, set] = useState<Twin>("service"); set("service"); }
      { const [, set] = useState<"eco" | "sport" | "service">("service"); set("service"); }`,
    "a draft of immer or Redux Toolkit": `
      import { createSlice, type PayloadAction } from "@reduxjs/toolkit";
      import { produce } from "immer";
      produce(paid, (draft) => { draft.note = ""; }); // ✖ Paid ("paid") is @private
      produce({ order }, (draft) => { if (draft.order.step === "paid") draft.order.lines[0].count++; }); // ✖ may change it
      produce({ order }, (draft) => { draft.order = { ...paid, note: "" }; }); // ✖ may build it
      produce({ order }, (draft) => { draft.order = paid; if (draft.order.step === "paid") ship(draft.order); });
      const slice = createSlice({
        name: "shop",
        initialState: { all: [] as Paid[], mode, size } as { all: Paid[]; mode: Mode; size: Size },
        reducers: {
          add(state, action: PayloadAction<Paid>) { state.all.push(action.payload); },
          pick(state, action: PayloadAction<Mode>) { state.mode = action.payload; },
          clear(state) { state.all[0].items.pop(); }, // ✖ may change it
          grow(state) { state.size = "xxl"; }, // ✖ may build it
        },
      });
      slice.actions.pick("service"); // ✖`,
    "one construction gets one report": `
      { const copy = { ...paid, note: "" }; ship(copy); ship(copy); } // ✖
      { const word = "service"; drive(word); drive(word); } // ✖
      { const top = Role.Root; grant(top); grant(top); } // ✖
      const make = () => ({ ...paid, note: "" });
      ship(make()); // ✖
      ship(make()); // ✖
      export const twice = { ...paid, note: "" } as Paid as Order; // ✖
      export class Hound extends Dog implements Dog {} // ✖`,
    "a real literal whose union is lost in generic types": `
      interface Car<M> { mode: M; label: "service" }
      declare const car: Car<"eco"> | Car<"sport"> | Car<typeof mode>, part: Omit<{ mode: Mode; label: "service" }, "label">;
      drive(car.mode);
      drive(new Set([car].map((one) => one.mode)).values().next().value ?? "eco");
      export const whole: { mode: Mode } = { ...part };
      { const any = flag ? "eco" : text ? "sport" : "service"; drive(any); } // ✖`,
    "an element of a constant list": `
      wear("s"); wear(SIZES[0]); SIZES.forEach(wear);
      for (const s of SIZES) wear(s);
      { const s = "xxl"; wear(s); } // ✖
      wear(SIZES[2]); // ✖
      { const [, , biggest] = SIZES; wear(biggest); } // ✖
      export const inline: (typeof SIZES)[number] = "xxl"; // ✖`,
  });

  markedCases(
    `import { show, Post, live, type Live, type Level, type Pet } from "./schemas";
     declare const data: unknown, post: Post;`,
    {
      files: {
        "schemas.ts": `
          import * as v from "valibot";
          import { z } from "zod";
          const draft = z.object({ stage: z.literal("draft"), text: z.string() });
          export const live = z.object({ stage: z.literal("live"), text: z.string() });
          export const Post = z.discriminatedUnion("stage", [draft, live]);
          /** @private */ export type Live = z.infer<typeof live>;
          export type Post = z.infer<typeof Post>;
          export declare function show(post: Post): void;
          export const publish = (text: string): Live => live.parse({ stage: "live", text });
          const LEVELS = ["low", /** @private */ "top"] as const;
          const Level = z.enum(LEVELS);
          export type Level = z.infer<typeof Level>;
          const Pet = v.variant("is", [v.object({ is: v.literal("cat") }), v.object({ is: v.literal("dog") })]);
          /** @private */ export type Pet = v.InferOutput<typeof Pet>;`,
      },
    },
    {
      "a union that is inferred from a schema": `
        show({ stage: "draft", text: "" }); show(Post.parse(data));
        if (post.stage === "draft") post.text = "";
        export const patch: Partial<Live> = { stage: "live", text: "" };
        export const low: Level = "low";
        show({ stage: "live", text: "" }); // ✖ Call publish() instead
        show(data as Post); // ✖
        post.text = ""; // ✖ may change it
        export const top: Level = "top"; // ✖
        export const pet: Pet = { is: "dog" }; // ✖`,
    },
  );
});

describe("where a tag stands", () => {
  markedCases(
    `import * as Data from "effect/Data"; import { Job } from "./jobs";`,
    {
      files: {
        "jobs.ts": `
          import * as Data from "effect/Data";
          export type Job = Data.TaggedEnum<{ Idle: {}; /** @private */ Done: { n: number }; /** @private */ Dead: {} }>;
          export const Job = Data.taggedEnum<Job>();`,
      },
    },
    {
      "a key of Data.TaggedEnum": `
        export const free: Job[] = [Job.Idle(), { _tag: "Idle" }];
        export const mine: Data.TaggedEnum<{ Dead: {}; Live: {} }> = { _tag: "Dead" };
        export const a: Job = { _tag: "Done", n: 1 }; // ✖
        export const b: Job = { _tag: "Dead" }; // ✖
        export const c = Job.Done({ n: 1 }); // ✖
        export const d = Data.taggedEnum<Job>().Dead(); // ✖`,
    },
  );

  markedCases(
    `import type * as lib from "./lib"; declare const n: number;`,
    {
      files: {
        "lib.ts": `
          export interface Faults { io: { code: "io" }; /** @private */ auth: { code: "auth" } }
          export type Fault = Faults[keyof Faults];
          interface Bodies { ping: { n: number }; /** @private */ pong: { n: number } }
          export type Message = { [K in keyof Bodies]: { type: K } & Bodies[K] }[keyof Bodies];
          export const PLANS = { free: 1, /** @private */ staff: 2 } as const;
          export type Plan = keyof typeof PLANS;
          /** @private */ export type Sku = \`sku-\${number}\`;
          export type Path = \`/p/\${string}\` | /** @private */ \`/admin/\${string}\`;
          /** @private */ export type Check = (text: string) => boolean;
          /** @private */ export type Sorted = number[];
          /** @private */ export interface Token { renew(): void }
          export declare class Jwt implements Token { renew(): void }
          /** @opaque */ export interface Handle { slot: number }
          /** @opaque */ export class Socket { port = 1 }
          /** @sealed */ export abstract class Figure { sides = 0 }
          /** @opaque */ export class Blot extends Figure { ink = 1 }
          export interface Signal { type: string }
          /** @private */ export type Click = Signal & { type: "click" };
          /** @private */ export type Checked = Signal & { checked: true };`,
      },
    },
    {
      "a key of another table": `
        export const free = [{ code: "io" } satisfies lib.Fault, { type: "ping", n } satisfies lib.Message];
        export const read = (all: lib.Faults) => all.auth;
        export const a: lib.Fault = { code: "auth" }; // ✖
        export const b: lib.Message = { type: "pong", n }; // ✖
        export const c: lib.Plan = "staff"; // ✖`,
      "a template literal type": `
        export const free: lib.Path = "/p/1", twin: \`sku-\${number}\` = "sku-1";
        export const move = (row: { sku: lib.Sku; label: "sku-0" }): { sku: lib.Sku; old: lib.Sku } => ({ ...row, old: row.sku });
        export const a: lib.Sku = "sku-1"; // ✖ Sku
        export const b: lib.Sku = \`sku-\${n}\`; // ✖
        export const c: lib.Path = "/admin/1"; // ✖`,
      "a function type, a list and an interface with a class": `
        import { Jwt } from "./lib";
        export const a: lib.Check = () => true; // ✖
        export const b: lib.Sorted = [2, 1]; // ✖
        export const c = new Jwt(); // ✖ Token is @private
        export const free: [(text: string) => boolean, number[]] = [() => true, [2, 1]];`,
      "an opaque type in no union may be named, and not built": `
        export const keep = (handle: lib.Handle, socket: lib.Socket): lib.Handle[] => [handle];
        export const a: lib.Handle = { slot: 1 }; // ✖ may build it
        export const b = (blot: lib.Blot) => blot; // ✖ may match or name it`,
      "an intersection may be cast down to, unless it is a brand": `
        export const a = (signal: lib.Signal) => signal as lib.Click;
        export const b = (signal: lib.Signal) => signal as lib.Checked; // ✖`,
    },
  );
});
