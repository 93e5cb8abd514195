import { checkNoWildcardArm, type NoWildcardArmOptions } from "../src/checks/arms/no-wildcard-arm.js";
import { remediesForHidden } from "../src/fixes/arms/match-remedies.js";
import { createRule } from "./bridge/create-rule.js";
import { REPORT_OPTION } from "./bridge/options.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  hides: "{{wildcard}} hides {{variants}}{{ofUnion}}. Handle {{them}} explicitly, or {{escape}}.",
  hidesNew:
    "{{wildcard}} hides {{variants}}{{ofUnion}}, {{novelty}}. Handle {{them}} explicitly, or {{acceptance}}.",
  tooComplex:
    "This match over {{union}} is too complex to check in {{budget}} steps. Split it into smaller matches.",
  addArms: "Add a branch for each, with a TODO comment and today's behaviour",
  listArms: "List the hidden variants",
  useGuard: "List the hidden variants, and throw on anything else",
  addThrowingArms: "Add a branch that throws for each",
  addLike: "Handle {{variant}} like {{model}}",
  markCatchAll: "Add a comment that says the rest is meant",
};

export default createRule<[NoWildcardArmOptions], keyof typeof messages>({
  name: "no-wildcard-arm",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `default`, `else` or other fallback that hides known variants",
      requiresTypeChecking: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          report: REPORT_OPTION,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ report: "likely" }],
    messages,
  },
  create: (context, [options]) =>
    reportFindings(context, (file) => checkNoWildcardArm(file, options), remediesForHidden),
});
