import { checkNoPrivateVariant } from "../src/checks/privacy/no-private-variant.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  built: "{{variant}} is @{{tag}}, so only {{module}} may build it. Get the value from there.",
  builtWithFactory: "{{variant}} is @{{tag}}, so only {{module}} may build it. Call {{factory}}() instead.",
  changed: "{{variant}} is @{{tag}}, so only {{module}} may change it. {{remedy}}.",
  named:
    "{{variant}} is @opaque, so only {{module}} may match or name it. Leave it to a `default` or `else`.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-private-variant",
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow building or changing a private variant, or naming an opaque one, outside its module",
      requiresTypeChecking: true,
    },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoPrivateVariant),
});
