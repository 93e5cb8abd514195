import { checkExhaustiveMatch, type ExhaustiveMatchOptions } from "../src/checks/arms/exhaustive-match.js";
import { remediesForMissing } from "../src/fixes/arms/match-remedies.js";
import { createRule } from "./bridge/create-rule.js";
import { REPORT_OPTION } from "./bridge/options.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  missing: "This {{form}} over {{union}} misses {{variants}}. Handle {{them}} explicitly.",
  missingNew:
    "This {{form}} over {{union}} misses {{variants}}, which the lock lacks. Handle {{them}} explicitly, or accept {{them}} with `eslint-plugin-variants lock`.",
  missingAndWildcard:
    "This {{form}} over {{union}} misses {{variants}}. Handle {{them}} explicitly. It also needs its own wildcard: {{reason}}.",
  needsWildcard:
    "This {{form}} over {{union}} needs its own wildcard: {{reason}}. Add one that asserts nothing.",
  tooComplex:
    "This match over {{union}} is too complex to check in {{budget}} steps. Split it into smaller matches.",
  addArms: "Add arms that keep what happens today, with placeholders",
  addThrowingArms: "Add arms that throw",
  addEntries: "Add the missing entries",
  addWildcard: "Add a wildcard that throws",
};

export default createRule<[ExhaustiveMatchOptions], keyof typeof messages>({
  name: "exhaustive-match",
  meta: {
    type: "problem",
    docs: { description: "Require a match to have an arm for every variant", requiresTypeChecking: true },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          report: REPORT_OPTION,
          requireFallback: {
            type: "boolean",
            description: "Require a wildcard in a switch on any open subject, such as `string`.",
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
