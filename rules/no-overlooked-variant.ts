import { checkNoOverlookedVariant } from "../src/checks/lists/no-overlooked-variant.js";
import { remediesForOverlooked } from "../src/fixes/lists/remedies.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  overlooked:
    "This {{noun}} names {{count}} variants of {{union}} but not {{variants}}, {{novelty}}. Add {{them}}, or {{escape}}.",
  unlike:
    "This {{noun}} names {{models}} of {{union}} but not {{variants}}, which {{are}} new and marked @like {{models}}. Add {{them}}, or {{escape}}.",
  addVariants: "Add {{variants}}",
  treatAlike: "Treat {{variants}} like {{models}}",
  markCatchAll: "Add a comment that says the rest is meant",
};

export default createRule<[], keyof typeof messages>({
  name: "no-overlooked-variant",
  meta: {
    type: "problem",
    docs: { description: "Disallow a list that a new variant is missing from", requiresTypeChecking: true },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoOverlookedVariant, remediesForOverlooked),
});
