import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const [MISSES, HIDES] = ["exhaustive-match: ", "no-wildcard-arm: "];
const INPUTS = `export const inputs = ["clubs", "hearts", "spades", "stars"];`;
const run = (body, rest = "") => `${INPUTS}\nexport function run(s: Suit) {\n${body}\n}\n${rest}`;

describe("layout", () =>
  cases(
    {
      "the last arm gets its break, after its comment": {
        code: `
          switch (suit) {
            case "clubs":
              log(); // black
          }`,
        output: `
          switch (suit) {
            case "clubs":
              log(); // black
              break;
            case "hearts": // TODO(variants): handle "hearts"
              break;
            case "spades": // TODO(variants): handle "spades"
              break;
          }`,
      },
      "braces, single quotes, four spaces and no semicolons": {
        code: `
          switch (suit) {
              case 'clubs':
              case 'hearts': {
                  log()
              }
          }`,
        output: `
          switch (suit) {
              case 'clubs':
              case 'hearts': {
                  log()
                  break
              }
              case 'spades': {
                  // TODO(variants): handle "spades"
                  break
              }
          }`,
      },
      "labels that aren't indented, tabs and CRLF": {
        code: `switch (flag) {\r\ncase true:\r\n\tlog();\r\n\tbreak;\r\n}`,
        output: `switch (flag) {\r\ncase true:\r\n\tlog();\r\n\tbreak;\r\ncase false: // TODO(variants): handle false\r\n\tbreak;\r\n}`,
      },
      "one line": {
        code: `switch (flag) { case true: log(); }`,
        output: `switch (flag) { case true: log(); break;\n  case false: break; // TODO(variants): handle false\n}`,
      },
      "a comment at the end stays with its arm": {
        code: `switch (flag) {\n  case true:\n    // nothing\n}`,
        writes: "// nothing\n    break;\n  case false:",
      },
    },
    { reports: MISSES },
  ));

describe("behaviour", () =>
  cases({
    "an arm that may fall off the end": {
      code: run(`switch (s) { case "clubs": if (flag) return 1; }\nreturn 2;`),
      reports: MISSES,
      suggests: "Not implemented: hearts",
    },
    "an empty last arm": {
      code: run(`switch (s) { case "clubs": log(1); break; case "hearts": }`),
      reports: MISSES,
    },
    "a try that returns": {
      code: run(`switch (s) { case "clubs": try { return 1; } finally { log(); }\n}\nreturn 2;`),
      reports: MISSES,
      writes: `log(); }\n  case "hearts"`,
    },
    "hidden variants share the wildcard's body": {
      code: run(`switch (s) {\n  case "clubs":\n    return 1;\n  default:\n    return s.length;\n}`),
      reports: HIDES,
      writes: `  case "spades": // TODO(variants): handle "spades"\n  default:`,
    },
    "a wildcard that is fallen into": {
      code: run(`switch (s) {\n  case "clubs":\n    log(1);\n  // falls through\n  default:\n    log(2);\n}`),
      compilerOptions: { noFallthroughCasesInSwitch: false },
      reports: HIDES,
    },
    "a later label that may take a hidden variant": {
      code: run(`switch (s) { default: return 1; case best: return 2; }`, `let best = "hearts" as Suit;`),
      preset: "strict",
      reports: HIDES,
      unfixed: true,
    },
    "a guard throws its own error": {
      broken: true,
      code: run(`switch (s) { case "clubs": return 1; default: return unreachable(s); }`),
      reports: MISSES,
      writes: "return unreachable(s as never);",
    },
    "a guard that logs and carries on": {
      broken: true,
      code: run(`switch (s) { case "clubs": break; default: s satisfies never; log(s); }\nreturn 1;`),
      reports: MISSES,
    },
    "a guard with a variable": {
      broken: true,
      code: run(
        `switch (s) { case "clubs": return 1; default: { const rest: never = s; throw new Error(rest); } }`,
      ),
      reports: MISSES,
      writes: `case "hearts": {\n    // TODO`,
    },
    "a guard that reads the subject": {
      code: run(
        `switch (s) { case "clubs": return 1; default: log(s.length); return unreachable(s as never); }`,
      ),
      reports: MISSES,
      writes: `"spades"\n  default:`,
    },
    "a guard after the switch": {
      broken: true,
      code: run(`switch (s) { case "clubs": return 1; }\nlog(s);\nreturn unreachable(s);`),
      reports: MISSES,
      writes: "log(s);\n    return unreachable(s as never);",
    },
    "an assertion after the switch that doesn't throw": {
      broken: true,
      code: run(`switch (s) { case "clubs": return 1; }\ns satisfies never;\nlog(s);`),
      reports: MISSES,
    },
    "a guard in JavaScript": {
      broken: true,
      filename: "main.js",
      code: `switch (suit) { case "clubs": break; default: throw unreachable(suit); }`,
      reports: MISSES,
      writes: "unreachable(/** @type {never} */ (suit))",
    },
    "no break where it would be unreachable": {
      compilerOptions: { allowUnreachableCode: false },
      code: run(`switch (s) { case "clubs": fail(); }`, `function fail(): never { throw 1; }`),
      reports: MISSES,
    },
    "no throwing arms before code that needs the variants": {
      code: run(`switch (s) { case "clubs": return 1; }\nreturn s.length;`),
      reports: MISSES,
      unsuggested: true,
    },
    "text stays text": {
      code: `export const inputs = []; export function run(v: "a" | "it's" | "\\r*/\\u2029" | "</script>" | "$&" | "名前") { switch (v) { case 'a': } }`,
      reports: MISSES,
      writes: [
        `case 'it\\'s':`,
        `case '\\r*/\\u2029':`,
        `case '\\u003c/script>':`,
        `case '$&':`,
        `case '名前':`,
      ],
    },
  }));

describe("suggestions for a wildcard", () =>
  cases({
    "list, guard, throw or mark": {
      code: `switch (shape.kind) {\n  case "dot":\n    break;\n  default:\n    log();\n}`,
      reports: HIDES,
      suggests: [
        `  case "disc":\n  default:`,
        "shape satisfies never",
        "Not implemented: line",
        "  // catch-all\n  default:",
      ],
    },
    "a plain throw where the checker wouldn't see never": {
      code: `export function f<S extends Shape>(s: S | undefined) { switch (s?.kind) { case "dot": break; default: log(); } }`,
      reports: HIDES,
      suggests: 'throw new Error("Unexpected variant")',
    },
  }));
