import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const TAB = `type Tab = "home" | "cart" | "help" | "admin";`;
const fn = (body) => `${TAB} export function f(tab: Tab, next: Tab) { ${body} }`;
const each = (write, separator = " ") =>
  ["home", "cart", "help"].map((name) => write(`tab === "${name}"`)).join(separator);
const IFS = each((test) => `if (${test}) log();`);
const CHILDREN = each((test) => `{${test} && <p />}`);
const ADMIN = 'exhaustive-match: misses "admin". ';
const missing = (code) => ({ code, reports: ADMIN, unfixed: true });

describe("siblings", () =>
  cases({
    "plain ifs": missing(fn(IFS)),
    "statements with &&": missing(fn(each((test) => `${test} && log();`))),
    arguments: missing(fn(`Array.of(${each((test) => `${test} && "on"`, ", ")});`)),
    elements: missing(fn(`log([${each((test) => `${test} && 1`, ", ")}]);`)),
    "spread elements": missing(fn(`log([${each((test) => `...(${test} ? [1] : [])`, ", ")}]);`)),
    "among tests of another subject": missing(fn(`if (next === "admin") log(); ${IFS} if (flag) log();`)),
    "all named, one twice": fn(`${IFS} if (tab === "admin") log(); if (tab === "home") log();`),
    "two are too few": {
      code: fn(`if (tab === "home") log(); if (tab === "cart" || tab === "help") log();`),
      preset: "strict",
    },
    "an assignment parts them": {
      code: fn(
        `if (tab === "home") log(); if (tab === "cart") log(); tab = next; if (tab === "help") log();`,
      ),
      preset: "strict",
    },
    "a negated one takes the rest": fn(`${IFS} if (tab !== "home" && tab !== "cart") log();`),
    "under half": `declare const n: 1|2|3|4|5|6|7; if (n === 1) log(); if (n === 2) log(); if (n === 3) log();`,
    "a comment above the first": fn(`\n// catch-all\n${IFS}`),
  }));

describe("siblings in JSX", () =>
  cases(
    {
      children: missing(fn(`return <div><h1 />${CHILDREN}</div>;`)),
      "ternaries that end in null": missing(
        fn(`return <div>${each((test) => `{${test} ? <p /> : null}`)}</div>;`),
      ),
      "a further condition still names its variant": missing(
        fn(`return <div>${each((test) => `{${test} && flag && <p />}`)}</div>;`),
      ),
      "a test for a value names none": missing(fn(`return <div>{tab && <hr />}${CHILDREN}</div>;`)),
      "a variant that lies deeper in the page": fn(
        `return <main><div>${CHILDREN}</div><nav>{tab === "admin" && <p />}</nav></main>;`,
      ),
      "a variant that returned early": fn(`if (tab === "admin") return null; return <div>${CHILDREN}</div>;`),
      "a comment above the first": fn(
        `return <div>{/* catch-all: admins see nothing */}\n${CHILDREN}</div>;`,
      ),
    },
    {
      filename: "main.tsx",
      files: {
        "jsx.d.ts": `declare namespace JSX { interface IntrinsicElements { [name: string]: {} } interface Element {} }`,
      },
    },
  ));
