import { checkNoWildcardArm, type NoWildcardArmOptions } from "../src/checks/arms/no-wildcard-arm.js";
import { remediesForHidden } from "../src/fixes/arms/match-remedies.js";
import { createRule } from "./bridge/create-rule.js";
import { REPORT_OPTION } from "./bridge/options.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  hides:
    "This wildcard hides {{variants}} of {{union}}. Handle {{them}} explicitly, or mark the wildcard with `{{escape}}`.",
  hidesNew:
    "This wildcard hides {{variants}} of {{union}}, which the lock lacks. Handle {{them}} explicitly, or accept {{them}} with `eslint-plugin-variants lock`.",
  tooComplex:
    "This match over {{union}} is too complex to check in {{budget}} steps. Split it into smaller matches.",
  addArms: "Add arms that keep what happens today, with placeholders",
  listArms: "List the hidden variants",
  useGuard: "List the hidden variants, and throw on anything else",
  addThrowingArms: "Add arms that throw",
  markCatchAll: "Mark the wildcard as a catch-all",
};

export default createRule<[NoWildcardArmOptions], keyof typeof messages>({
  name: "no-wildcard-arm",
  meta: {
    type: "problem",
    docs: { description: "Disallow a wildcard that hides known variants", requiresTypeChecking: true },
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
