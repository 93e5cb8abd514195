import { checkNoSealedSubtype } from "../src/checks/privacy/no-sealed-subtype.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  subtype: "{{name}} is @sealed, so its subtypes belong in {{module}}. {{remedy}}.",
  literal:
    "{{name}} is @sealed, so this object would be an unknown subtype. Use one that {{module}} declares.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-sealed-subtype",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a new subtype of a sealed class or interface outside its module",
      requiresTypeChecking: true,
    },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoSealedSubtype),
});
