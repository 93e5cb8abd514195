import {
  checkNoUnreachableArm,
  type NoUnreachableArmOptions,
} from "../src/checks/arms/no-unreachable-arm.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  shadowed: "Earlier arms take every value of {{union}} that this one matches. Move it up, or remove it.",
  narrowedAway:
    "The code before this match has ruled out every value of {{union}} that this arm matches. Remove it.",
  needlessWildcard: "The other arms take every value of {{union}}. Remove this wildcard, or make it a guard.",
};

export default createRule<[NoUnreachableArmOptions], keyof typeof messages>({
  name: "no-unreachable-arm",
  meta: {
    type: "problem",
    docs: { description: "Disallow an arm that no value can reach", requiresTypeChecking: true },
    schema: [
      {
        type: "object",
        properties: {
          wildcards: {
            type: "boolean",
            description: "Also report a wildcard that has nothing left to take.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ wildcards: false }],
    messages,
  },
  create: (context, [options]) => reportFindings(context, (file) => checkNoUnreachableArm(file, options)),
});
