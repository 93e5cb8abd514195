import { checkPreferNamedUnion } from "../src/checks/signatures/prefer-named-union.js";
import { remediesForUnnamed } from "../src/fixes/signatures/named-union.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  unnamed:
    "{{name}} returns an unnamed union whose `{{discriminant}}` is {{variants}}. Declare it as the return type, so that matches on it can be checked.",
  nameUnion: "Declare the union as {{alias}}",
};

export default createRule<[], keyof typeof messages>({
  name: "prefer-named-union",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a name for the tagged union that an exported function returns",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkPreferNamedUnion, remediesForUnnamed),
});
