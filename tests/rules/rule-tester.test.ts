// Pins what ESLint is handed: message ids, locations and whole outputs. RuleTester also validates each rule's shape.
import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import exhaustiveMatch from "../../rules/exhaustive-match.js";
import noPlaceholderArm from "../../rules/no-placeholder-arm.js";
import noWildcardArm from "../../rules/no-wildcard-arm.js";
import { mainPathOf, parserFor } from "../harness/program.js";
import { expectNoNewErrors } from "../harness/promises.js";

Object.assign(RuleTester, { afterAll, describe, it });

function run(name, rule, { valid, invalid }) {
  const filename = mainPathOf({});
  const compiles =
    ({ code, output, errors }) =>
    () => {
      const suggested = errors.flatMap(({ suggestions = [] }) =>
        suggestions.map((suggestion) => suggestion.output),
      );
      for (const changed of [output ?? code, ...suggested]) expectNoNewErrors({ code }, changed);
    };
  new RuleTester({ languageOptions: { parser: parserFor({}) } }).run(name, rule, {
    valid: valid.map((test) => ({ ...test, filename })),
    invalid: invalid.map((test) => ({ ...test, filename, after: compiles(test) })),
  });
}

const switchOf = (...lines) => ["switch (flag) {", "  case true:", "    break;", ...lines, "}"].join("\n");
const THROWING = ["  case false:", '    throw new Error("Not implemented: false");'];

run("exhaustive-match", exhaustiveMatch, {
  valid: [{ name: "a wildcard is the other rule's business", code: switchOf("  default:") }],
  invalid: [
    {
      name: "reports at the subject",
      code: switchOf(),
      output: switchOf("  case false: // TODO(variants): handle false", "    break;"),
      errors: [
        {
          messageId: "missing",
          line: 1,
          column: 9,
          endColumn: 13,
          suggestions: [{ messageId: "addThrowingArms", output: switchOf(...THROWING) }],
        },
      ],
    },
  ],
});

run("no-wildcard-arm", noWildcardArm, {
  valid: [{ name: "no wildcard is the other rule's business", code: switchOf() }],
  invalid: [
    {
      name: "reports at the keyword",
      code: switchOf("  default:", "    log();"),
      options: [{ report: "all" }],
      output: switchOf("  case false: // TODO(variants): handle false", "  default:", "    log();"),
      errors: [
        {
          messageId: "hides",
          line: 4,
          column: 3,
          endColumn: 10,
          suggestions: [
            { messageId: "listArms", output: switchOf("  case false:", "  default:", "    log();") },
            {
              messageId: "useGuard",
              output: switchOf(
                "  case false:",
                "    log();",
                "    break;",
                "  default:",
                "    throw new Error(`Unexpected variant: ${JSON.stringify(flag satisfies never)}`);",
              ),
            },
            { messageId: "addThrowingArms", output: switchOf(...THROWING, "  default:", "    log();") },
            { messageId: "markCatchAll", output: switchOf("  // catch-all", "  default:", "    log();") },
          ],
        },
      ],
    },
  ],
});

run("no-placeholder-arm", noPlaceholderArm, {
  valid: [
    { name: "another TODO", code: "// TODO(me): later" },
    {
      name: "a string, a template and a pattern",
      code: 'log("// TODO(variants)"); log(`${1} // TODO(variants)`); log(/a TODO(variants)/);',
    },
    { name: "prose about placeholders", code: "// A fix leaves TODO(variants) behind." },
  ],
  invalid: [
    {
      name: "on a label",
      code: switchOf("  case false: // TODO(variants): x"),
      errors: [{ messageId: "placeholder", line: 4, column: 15, endColumn: 35 }],
    },
    {
      name: "moved by a formatter",
      code: "if (flag) {\n  // TODO(variants): x\n}",
      errors: [{ messageId: "placeholder", line: 2 }],
    },
    {
      name: "in a block comment and at the end",
      code: "log(/* TODO(variants) */ 1);\n// TODO(variants)",
      errors: [{ messageId: "placeholder" }, { messageId: "placeholder" }],
    },
  ],
});
