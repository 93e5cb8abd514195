import type { ESLint, Linter } from "eslint";
import type { RuleName } from "../src/checks/index.js";
import { PACKAGE_NAME, VERSION } from "../src/config/package.js";
import exhaustiveMatch from "./exhaustive-match.js";
import noAmbiguousVariant from "./no-ambiguous-variant.js";
import noOverlookedVariant from "./no-overlooked-variant.js";
import noPlaceholderArm from "./no-placeholder-arm.js";
import noPrivateVariant from "./no-private-variant.js";
import noSealedSubtype from "./no-sealed-subtype.js";
import noUnknownVariant from "./no-unknown-variant.js";
import noUnreachableArm from "./no-unreachable-arm.js";
import noWildcardArm from "./no-wildcard-arm.js";
import preferNamedUnion from "./prefer-named-union.js";
import preferVariantType from "./prefer-variant-type.js";
import validTags from "./valid-tags.js";

const NAMESPACE = "variants";

const rules = {
  "exhaustive-match": exhaustiveMatch,
  "no-ambiguous-variant": noAmbiguousVariant,
  "no-overlooked-variant": noOverlookedVariant,
  "no-placeholder-arm": noPlaceholderArm,
  "no-private-variant": noPrivateVariant,
  "no-sealed-subtype": noSealedSubtype,
  "no-unknown-variant": noUnknownVariant,
  "no-unreachable-arm": noUnreachableArm,
  "no-wildcard-arm": noWildcardArm,
  "prefer-named-union": preferNamedUnion,
  "prefer-variant-type": preferVariantType,
  "valid-tags": validTags,
} satisfies Record<RuleName, unknown>;

type Preset = Partial<Record<RuleName, Linter.RuleEntry>>;

const recommended: Preset = {
  "exhaustive-match": "error",
  "no-overlooked-variant": "error",
  "no-placeholder-arm": "error",
  "no-private-variant": "error",
  "no-sealed-subtype": "error",
  "no-unknown-variant": "error",
  "no-unreachable-arm": "error",
  "no-wildcard-arm": "error",
  "valid-tags": "error",
};

const reporting = (report: string): Preset => ({
  ...recommended,
  "exhaustive-match": ["error", { report }],
  "no-wildcard-arm": ["error", { report }],
});

const strict: Preset = {
  ...reporting("all"),
  "no-ambiguous-variant": "error",
  "prefer-named-union": "error",
  "prefer-variant-type": "error",
};

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  configs: Record<"recommended" | "strict" | "incremental", Linter.Config>;
}

const plugin = {
  meta: { name: PACKAGE_NAME, version: VERSION, namespace: NAMESPACE },
  // typescript-eslint's rule type and ESLint's own describe the same objects, and aren't assignable.
  rules: rules as unknown as ESLint.Plugin["rules"],
} as Plugin;

function configOf(name: string, preset: Preset): Linter.Config {
  const entries = Object.entries(preset).map(([rule, entry]) => [`${NAMESPACE}/${rule}`, entry] as const);
  return {
    name: `${NAMESPACE}/${name}`,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(entries),
  };
}

plugin.configs = {
  recommended: configOf("recommended", recommended),
  strict: configOf("strict", strict),
  incremental: configOf("incremental", reporting("new")),
};

export default plugin;

/**
 * Makes `require("eslint-plugin-variants")` give the plugin itself. Kept out of the declarations, since
 * TypeScript before 5.6 can't parse a quoted export name.
 * @internal
 */
export { plugin as "module.exports" };
