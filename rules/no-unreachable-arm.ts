import {
  checkNoUnreachableArm,
  type NoUnreachableArmOptions,
} from "../src/checks/arms/no-unreachable-arm.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  shadowed:
    "This branch never runs: earlier ones take every value of {{union}} that it matches. Move it up, or remove it.",
  narrowedAway:
    "This branch never runs: the code before it has ruled out every value of {{union}} that it matches. Remove it.",
  needlessWildcard:
    "{{wildcard}} never runs: the other branches take every value of {{union}}. Remove it, make it a `never` check, or {{escape}}.",
};

export default createRule<[NoUnreachableArmOptions], keyof typeof messages>({
  name: "no-unreachable-arm",
  meta: {
    type: "problem",
    docs: { description: "Disallow a branch that no value can reach", requiresTypeChecking: true },
    schema: [
      {
        type: "object",
        properties: {
          wildcards: {
            type: "boolean",
            description: "Also report a `default` or `else` that has nothing left to take.",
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
