import { checkNoOverlookedVariant } from "../src/checks/lists/no-overlooked-variant.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  overlooked: "This list of {{union}} lacks {{variants}}.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-overlooked-variant",
  meta: {
    type: "problem",
    docs: { description: "Disallow a list that a new variant is missing from", requiresTypeChecking: true },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoOverlookedVariant),
});
