import { checkValidTags } from "../src/checks/privacy/valid-tags.js";
import { remediesForTag } from "../src/fixes/privacy/tag-corrections.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  misspelt: "@{{word}} is not a tag, so it has no effect. Did you mean @{{name}}?",
  misplaced: "@{{name}} has no effect here. It goes directly before {{places}}.",
  notJsDoc: "@{{name}} has an effect only in a JSDoc comment. Write /** @{{name}} */.",
  unknownScope:
    '"{{word}}" is not a scope. Write file, directory or package, or start the description with a capital letter.',
  contradictory: "{{second}} contradicts {{first}}. Keep one of them.",
  noModel: "@like needs the variant that this one resembles, as in /** @like tram */.",
  unknownModel: '"{{word}}" is not another variant of this union, so @like has no effect. {{remedy}}',
  correct: "Write {{text}}",
};

export default createRule<[], keyof typeof messages>({
  name: "valid-tags",
  meta: {
    type: "problem",
    docs: {
      description: "Require visibility tags to be spelt, placed and scoped so that they take effect",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkValidTags, remediesForTag),
});
