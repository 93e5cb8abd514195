import {
  checkPreferVariantType,
  type PreferVariantTypeOptions,
} from "../src/checks/signatures/prefer-variant-type.js";
import { remediesForWideType } from "../src/fixes/signatures/narrow-type.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  parameter:
    "This function throws on every variant of {{union}} but {{variants}}. Narrow the type, so that the compiler checks its callers.",
  returned:
    "Of {{union}}, this function returns only {{variants}}. Narrow the type, so that callers handle only what can occur.",
  narrow: "Change the type to {{type}}",
};

export default createRule<[PreferVariantTypeOptions], keyof typeof messages>({
  name: "prefer-variant-type",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a signature to name only the variants that the function accepts or returns",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          returns: {
            type: "boolean",
            description: "Also report a return type that is wider than what is returned.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ returns: false }],
    messages,
  },
  create: (context, [options]) =>
    reportFindings(context, (file) => checkPreferVariantType(file, options), remediesForWideType),
});
