import { describe } from "vitest";
import { libraryCases } from "./shared-program.js";

const misses = (text) => `exhaustive-match: misses ${text}. `;
const hides = (text) => `no-wildcard-arm: hides ${text} of`;

describe("ts-pattern", () =>
  libraryCases(`import { match, P } from "ts-pattern";`, {
    otherwise: {
      code: `match(suit).with("clubs", "hearts", log).otherwise(() => 0);`,
      reports: hides('"spades"'),
      unfixed: true,
      suggests: '.with("spades", () => {',
    },
    "P._": {
      code: `match(shape).with({ kind: "dot" }, log).with(P._, () => 0).exhaustive();`,
      reports: hides('"line" and "disc"'),
      suggests: '.with({ kind: "disc" }',
    },
    run: {
      code: `match(suit).returnType<void>().with("clubs", log).run();`,
      reports: misses('"hearts" and "spades"'),
    },
    "exhaustive, and complete": `match(shape).with({ kind: P.union("dot", "line") }, log).with({ radius: P.number }, log).exhaustive();`,
    "exhaustive, and not": {
      broken: true,
      code: `match(suit).with("clubs", "hearts", log).exhaustive();`,
      reports: misses('"spades"'),
    },
    "a fallback that hides nothing": `match(suit).with("clubs", log).with(P.not("clubs"), log).otherwise(log);`,
    "a guard as the fallback": {
      code: `match(suit).with("clubs", "hearts", log).otherwise((s) => unreachable(s as never));`,
      reports: misses('"spades"'),
    },
    "a tuple": {
      code: `match([flag, suit]).with([true, P._], log).with([false, P.union("clubs", "hearts")], log).run();`,
      reports: misses('flag = false, suit = "spades"'),
      suggests: '.with([false, "spades"]',
    },
    "an all-wild tuple": {
      code: `match([flag, suit] as const).with([P._, "clubs"], log).with([P._, P._], log).run();`,
      reports: 'no-wildcard-arm: hides suit = "hearts" | "spades".',
    },
    "an object built for the match": {
      code: `match({ s: suit }).with({ s: "clubs" }, log).with({ s: "hearts" }, log).run();`,
      reports: misses('"spades"'),
    },
    "a nested pattern": {
      code: `declare const r: { ok: true; shape: Shape } | { ok: false }; match(r).with({ ok: false }, log).with({ shape: { kind: P.select(P.union("dot", "line")) } }, log).run();`,
      reports: misses('r.ok = true, r.shape.kind = "disc"'),
      suggests: '{ ok: true, shape: { kind: "disc" } }',
    },
    "a selection takes all of its field": `match(shape).with({ kind: "line", length: P.select() }, log).with({ kind: "disc", radius: P.select("r") }, log).with({ kind: "dot" }, log).run();`,
    "a key that only one variant has": {
      code: `match(shape).with({ length: P._ }, log).with({ kind: "dot" }, log).run();`,
      reports: misses('"disc"'),
    },
    "by type": {
      code: `declare const v: string | Date | number[] | null | 1; match(v).with(P.string, P.nullish, log).with(P.instanceOf(Date), log).with(P.array(), log).run();`,
      reports: misses("1"),
    },
    "a guard function covers nothing": {
      code: `match(suit).with("clubs", () => flag, log).with("hearts", "spades", log).run();`,
      reports: misses('"clubs"'),
    },
    "a predicate that we can't read": `match(suit).with("clubs", log).with(P.when((s) => s.length > 5), log).otherwise(log);`,
    "a refined string": `match(suit).with("clubs", log).with(P.string.minLength(6), log).run();`,
    "an unreadable field excuses only its variant": {
      code: `match(shape).with({ kind: "line", length: P.number.gt(0) }, log).with({ kind: "dot" }, log).run();`,
      reports: misses('"disc"'),
    },
    "a pattern in a constant": {
      code: `const red = P.union("hearts"); match(suit).with(red, log).with("clubs", log).run();`,
      reports: misses('"spades"'),
    },
    "list patterns": `declare const v: number[]; match(v).with([], log).with([P._], log).with([P._, ...P.array()], log).run();`,
    "a catch-all comment": `match(suit)\n.with("clubs", log)\n// catch-all\n.otherwise(log);`,
    "an arm that comes too late": {
      code: `match([flag, suit]).with([true, P._], log).with([true, "clubs"], log).with([false, P._], log).run();`,
      reports: "no-unreachable-arm: earlier ones",
    },
    "a field that must be there to be nullish": {
      code: `declare const v: { k: "a"; at: null } | { k: "b" }; match(v).with({ at: P.nullish }, log).run();`,
      reports: misses('"b"'),
    },
    "an optional pattern, which lets the key be absent": `declare const v: { k: "a"; at: 1 } | { k: "b" }; match(v).with({ at: P.number.optional() }, log).run();`,
    "an object pattern, which takes no function": `declare const v: { name: string } | (() => 1); match(v).with({ name: P.string }, log).with(P.instanceOf(Function), log).run();`,
    "a pattern and its opposite": `declare const v: string | number; match(v).with(1, log).with(P.string, log).with(P.not(1), log).run();`,
    "a chained constant from another file": {
      files: {
        "suits.ts": `import { P } from "ts-pattern"; const HEARTS = "hearts"; export const red = P.union(HEARTS);`,
      },
      code: `import { red } from "./suits"; match(suit).with(red.or("clubs").select(), log).run();`,
      reports: misses('"spades"'),
      suggests: '.with("spades"',
    },
    "patterns in a constant object, and under an annotation": {
      code: `const is = { dot: { kind: "dot" } } as const, line: { kind: "line" } = { kind: "line" }; match(shape).with(is.dot, log).with(line, log).run();`,
      reports: misses('"disc"'),
    },
    "a spread of patterns": {
      code: `const BLACK = ["clubs", "spades"] as const; match(suit).with(...BLACK, log).otherwise(() => 0);`,
      reports: hides('"hearts"'),
    },
    "a spread of a declared tuple": {
      code: `declare const BLACK: readonly ["clubs", "spades"]; match(suit).with(P.union(...BLACK), log).run();`,
      reports: misses('"hearts"'),
    },
    "a spread and a computed key in an object": {
      code: `const KEY = "kind", line = { kind: "line" } as const; match(shape).with({ ...line }, log).with({ [KEY]: "dot" }, log).run();`,
      reports: misses('"disc"'),
    },
    "constants that refer to each other": {
      broken: true,
      code: `const b = P.union(c), c = P.union(b); match(shape).with(b, log).run();`,
    },
    "a callback that tests its parameter": {
      code: `match(shape).when(({ kind }) => kind === "dot", log).with(P._, (s) => s.kind === "line", log).run();`,
      reports: misses('"disc"'),
    },
    "a callback that tells literals apart in a way that we can't read": `match(suit).with(P.string, (s) => s.endsWith("es"), log).when((s) => s.length === 5, log).run(); match(shape).with({}, ({ kind }) => kind.length > 2, log).run();`,
    "a callback that reads an open field covers nothing": {
      code: `match(shape).with({ kind: "line" }, (s) => s.length > 0, log).with({ kind: "dot" }, { kind: "disc" }, log).run();`,
      reports: misses('"line"'),
    },
    "a prefix": {
      code: `match(suit).with(P.string.startsWith("c"), "hearts", log).run();`,
      reports: misses('"spades"'),
    },
    "a collection pattern, which excuses only objects": {
      code: `declare const v: Set<1> | "none"; match(v).with(P.set(), log).run();`,
      reports: misses('"none"'),
    },
    "under another name": {
      files: { "lib.ts": `export * as tp from "ts-pattern";` },
      code: `import { tp } from "./lib"; tp.match(suit).with("clubs", "hearts", log).run();`,
      reports: misses('"spades"'),
    },
  }));

const JOBS = `import * as Data from "effect/Data"; const Jobs = Data.taggedEnum<Job>();`;
const OPEN = { "open.ts": `/** @nonExhaustive */ export type Open = { _tag: "A" } | { _tag: "B" };` };
const onOpen = (code) => ({
  files: OPEN,
  code: `import { pipe } from "effect/Function"; import type { Open } from "./open"; declare const v: Open; const all = { A: log, B: log }; ${code}`,
  reports: "exhaustive-match: needs a fallback",
});

describe("Effect", () =>
  libraryCases(
    `import * as Match from "effect/Match"; type Job = { _tag: "Queued" } | { _tag: "Running"; pid: number } | { _tag: "Done" }; declare const job: Job;`,
    {
      orElse: {
        code: `Match.value(job).pipe(Match.tag("Queued", "Done", log), Match.orElse(() => 0));`,
        reports: hides('"Running"'),
        suggests: 'Match.when({ _tag: "Running" }',
      },
      "a matcher of a type": {
        code: `Match.type<Job>().pipe(Match.tags({ Queued: log, Done() {} }), Match.orElse(log));`,
        reports: 'no-wildcard-arm: hides "Running" of Job',
      },
      "the pipe function": {
        code: `import { pipe } from "effect/Function"; pipe(Match.value(suit), Match.whenOr("clubs", "hearts", log), Match.orElseAbsurd);`,
        reports: misses('"spades"'),
      },
      "named imports": {
        code: `import { value as on, when, orElse as rest } from "effect/Match"; on(suit).pipe(when("clubs", log)).pipe(rest(log));`,
        reports: hides('"hearts" and "spades"'),
      },
      "exhaustive, and complete": `Match.value(job).pipe(Match.when({ pid: Match.number }, log), Match.tag("Queued", "Done", log), Match.exhaustive);`,
      "exhaustive, and not": {
        broken: true,
        code: `Match.value(suit).pipe(Match.when(Match.is("clubs", "hearts"), log), Match.exhaustive);`,
        reports: misses('"spades"'),
      },
      "another discriminant": {
        code: `Match.value(shape).pipe(Match.discriminatorStartsWith("kind")("d", log), Match.orElse(log));`,
        reports: hides('"line"'),
      },
      "a predicate that we can't read": `Match.value(suit).pipe(Match.when((s) => s.length > 5, log), Match.orElse(log));`,
      "an option says that it is partial": `Match.value(suit).pipe(Match.when("clubs", log), Match.option);`,
      "a catch-all comment": `Match.value(suit).pipe(\nMatch.when("clubs", log),\n// catch-all\nMatch.orElse(log));`,
      not: `Match.value(suit).pipe(Match.not("clubs", log), Match.when("clubs", log), Match.orElse(log));`,
      "Match.value as a stage": {
        code: `import * as F from "effect/Function"; F.pipe(suit, Match.value, Match.whenOr("clubs", "hearts", log), Match.orElse(log));`,
        reports: hides('"spades"'),
      },
      "Match.value after a function written in place": {
        code: `import { pipe } from "effect/Function"; pipe(shape, (s) => s.kind, Match.value, Match.whenOr("dot", "line", log), Match.orElse(log));`,
        reports: hides('"disc"'),
      },
      "Match.value after a named function": {
        code: `import { pipe } from "effect/Function"; declare function deal(n: number): Suit; pipe(1, deal, Match.value, Match.whenOr("clubs", "hearts", log), Match.orElse(log));`,
        reports: 'no-wildcard-arm: hides "spades" of Suit',
        suggests: 'Match.when("spades"',
      },
      "a stage in a constant": {
        code: `const idle = Match.tag<Job, "Queued" | "Done", void, typeof log>("Queued", "Done", log); Match.value(job).pipe(idle, Match.orElse(log));`,
        reports: hides('"Running"'),
      },
      "$is as a pattern": {
        code: `${JOBS} const { $is } = Jobs; Match.value(job).pipe(Match.when($is("Queued"), log), Match.when(Jobs.$is("Done"), log), Match.orElse(log));`,
        reports: hides('"Running"'),
      },
      "$is in a chain": {
        code: `${JOBS} if (Jobs.$is("Queued")(job)) log(); else if (Jobs.$is("Done")(job)) log();`,
        reports: misses('"Running"'),
        rules: { "exhaustive-match": { report: "all" } },
      },
      "valueTags that misses one": {
        broken: true,
        code: `Match.valueTags(job, { Queued: log, Done: log });`,
        reports: misses('"Running"'),
      },
      "valueTags that is complete": `Match.valueTags(job, { Queued: log, Running: log, Done: log });`,
      "valueTags as a stage": onOpen("pipe(v, Match.valueTags({ ...all }));"),
      typeTags: onOpen("Match.typeTags<Open>()(all);"),
      $match: onOpen(`import * as Data from "effect/Data"; Data.taggedEnum<Open>().$match(all)(v);`),
      "a look-alike": `declare const M: { value(v: unknown): { pipe(...s: unknown[]): void }; orElse(f: unknown): 0 }; M.value(suit).pipe(M.orElse(log));`,
    },
  ));

describe("Effect 4", () =>
  libraryCases(`import * as Match from "effect-4/Match";`, {
    literals: {
      code: `Match.value(suit).pipe(Match.literals({ clubs: log, hearts: log, spades: undefined }), Match.orElse(log));`,
      reports: hides('"spades"'),
    },
    literalsExhaustive: {
      broken: true,
      code: `Match.value(suit).pipe(Match.literalsExhaustive({ clubs: log, hearts: log }));`,
      reports: misses('"spades"'),
    },
    "a function with a selector": {
      code: `Match.fn((_: number, s: Shape) => s.kind).pipe(Match.whenOr("dot", "line", () => 1), Match.orElse(() => 0));`,
      reports: hides('"disc"'),
    },
    "a result says that it is partial": `Match.value(suit).pipe(Match.when("clubs", log), Match.result);`,
  }));
