import { checkNoAmbiguousVariant } from "../src/checks/signatures/no-ambiguous-variant.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  sameTag:
    "In {{union}}, {{sources}} each have their own {{noun}} {{value}}, so one `case` takes both. Rename one, or share one declaration.",
  overlap:
    "{{parameter}} may itself be {{member}}, so this test cannot tell the two apart. Constrain {{parameter}}, or wrap each side in a tagged object.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-ambiguous-variant",
  meta: {
    type: "problem",
    docs: { description: "Disallow variants that a match cannot tell apart", requiresTypeChecking: true },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoAmbiguousVariant),
});
