import { checkNoPlaceholderArm } from "../src/checks/arms/no-placeholder-arm.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  placeholder: "This arm is a placeholder. Decide what it should do, then delete the comment.",
  onlyNeverCheck:
    "This arm is still a placeholder: it only hands its variant to a `never` check, through a cast. Write what it should do, or throw an error of its own.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-placeholder-arm",
  meta: {
    type: "problem",
    docs: { description: "Disallow the placeholders that a fix leaves", requiresTypeChecking: true },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoPlaceholderArm),
});
