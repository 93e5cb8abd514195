import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import { PACKAGE_NAME, VERSION } from "../../src/config/package.js";

export interface RuleDocs {
  requiresTypeChecking: true;
}

/** The pages ship in the package, so the link shows the manual of the very version that reported. */
export const createRule = RuleCreator<RuleDocs>(
  (name) => `https://unpkg.com/${PACKAGE_NAME}@${VERSION}/docs/rules/${name}.md`,
);
