import { checkNoPlaceholderArm } from "../src/checks/arms/no-placeholder-arm.js";
import { createRule } from "./bridge/create-rule.js";
import { reportFindings } from "./bridge/report.js";

const messages = {
  placeholder: "This arm is a placeholder. Decide what it should do, then delete the comment.",
};

export default createRule<[], keyof typeof messages>({
  name: "no-placeholder-arm",
  meta: {
    type: "problem",
    docs: { description: "Disallow the placeholder comments that a fix leaves", requiresTypeChecking: true },
    schema: [],
    messages,
  },
  create: (context) => reportFindings(context, checkNoPlaceholderArm),
});
