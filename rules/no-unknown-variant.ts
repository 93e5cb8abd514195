import { checkNoUnknownVariant } from "../src/checks/arms/no-unknown-variant.js";
import { remediesForUnknown } from "../src/fixes/arms/unknown-variants.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  unknown: "{{union}} has no variant {{name}}, so this filters nothing. Correct or remove it.",
  unknownNear: "{{union}} has no variant {{name}}, so this filters nothing. Did you mean {{nearest}}?",
  nearMiss: "{{name}} is not among the known variants of {{union}}. Did you mean {{nearest}}?",
  correct: "Write {{text}}",
};

export default createRule<[], keyof typeof messages>({
  name: "no-unknown-variant",
  meta: {
    type: "problem",
    docs: { description: "Disallow naming a variant that the union lacks", requiresTypeChecking: true },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoUnknownVariant, remediesForUnknown),
});
