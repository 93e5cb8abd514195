// Only types come from @typescript-eslint/utils: its peer range would keep the plugin from installing beside TypeScript 7.
import type { ESLintUtils, TSESLint } from "@typescript-eslint/utils";
import { PACKAGE_NAME, VERSION } from "../../src/config/package.js";

export interface RuleDocs {
  requiresTypeChecking: true;
}

export function createRule<Options extends readonly object[], Id extends string>({
  name,
  meta,
  create,
}: Readonly<ESLintUtils.RuleWithMetaAndName<Options, Id, RuleDocs>>): TSESLint.RuleModule<
  Id,
  Options,
  RuleDocs
> {
  // The pages ship in the package, so the link shows the manual of the very version that reported.
  const url = `https://unpkg.com/${PACKAGE_NAME}@${VERSION}/docs/rules/${name}.md`;
  return {
    name,
    meta: { ...meta, docs: { ...meta.docs, url } },
    create(context) {
      const options = (meta.defaultOptions ?? []).map((defaults, index) => ({
        ...defaults,
        ...context.options[index],
      }));
      return create(context, options as unknown as Options);
    },
  };
}
