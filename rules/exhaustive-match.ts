import { checkExhaustiveMatch, type ExhaustiveMatchOptions } from "../src/checks/arms/exhaustive-match.js";
import { remediesForMissing } from "../src/fixes/arms/match-remedies.js";
import { createRule } from "./bridge/create-rule.js";
import { REPORT_OPTION } from "./bridge/options.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  missing: "This {{form}} over {{union}} misses {{variants}}. Handle {{them}} explicitly, or {{escape}}.",
  missingNew:
    "This {{form}} over {{union}} misses {{variants}}, {{novelty}}. Handle {{them}} explicitly, or {{acceptance}}.",
  missingAndWildcard:
    "This {{form}} over {{union}} misses {{variants}}. Handle {{them}} explicitly. It also needs a fallback for unknown values: {{reason}}.",
  needsWildcard:
    "This {{form}} over {{union}} needs a fallback for unknown values: {{reason}}. Add one, such as a `default` or `else`, with no `never` check in it.",
  tooComplex:
    "This match over {{union}} is too complex to check in {{budget}} steps. Split it into smaller matches.",
  addArms: "Add a branch for each, with a TODO comment and today's behaviour",
  addThrowingArms: "Add a branch that throws for each",
  addLike: "Handle {{variant}} like {{model}}",
  addEntries: "Add the missing entries",
  addWildcard: "Add a fallback that throws",
};

export default createRule<[ExhaustiveMatchOptions], keyof typeof messages>({
  name: "exhaustive-match",
  meta: {
    type: "problem",
    docs: {
      description: "Require a switch, `if` chain or other match to handle every variant",
      requiresTypeChecking: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          report: REPORT_OPTION,
          requireFallback: {
            type: "boolean",
            description: "Require a `default` in a switch on a type with unlisted values, such as `string`.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ report: "likely", requireFallback: false }],
    messages,
  },
  create: (context, [options]) =>
    reportFindings(context, (file) => checkExhaustiveMatch(file, options), remediesForMissing),
});
