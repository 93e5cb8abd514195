import { checkExhaustiveMatch } from "./arms/exhaustive-match.js";
import { checkNoPlaceholderArm } from "./arms/no-placeholder-arm.js";
import { checkNoUnknownVariant } from "./arms/no-unknown-variant.js";
import { checkNoUnreachableArm } from "./arms/no-unreachable-arm.js";
import { checkNoWildcardArm } from "./arms/no-wildcard-arm.js";
import type { FileContext, Finding } from "./finding.js";
import { checkNoOverlookedVariant } from "./lists/no-overlooked-variant.js";
import { checkNoPrivateVariant } from "./privacy/no-private-variant.js";
import { checkNoSealedSubtype } from "./privacy/no-sealed-subtype.js";
import { checkValidTags } from "./privacy/valid-tags.js";
import { checkNoAmbiguousVariant } from "./signatures/no-ambiguous-variant.js";
import { checkPreferNamedUnion } from "./signatures/prefer-named-union.js";
import { checkPreferVariantType } from "./signatures/prefer-variant-type.js";

/** Each rule's check, for the command line, which runs them with no ESTree. */
export const CHECKS = {
  "exhaustive-match": checkExhaustiveMatch,
  "no-ambiguous-variant": checkNoAmbiguousVariant,
  "no-overlooked-variant": checkNoOverlookedVariant,
  "no-placeholder-arm": checkNoPlaceholderArm,
  "no-private-variant": checkNoPrivateVariant,
  "no-sealed-subtype": checkNoSealedSubtype,
  "no-unknown-variant": checkNoUnknownVariant,
  "no-unreachable-arm": checkNoUnreachableArm,
  "no-wildcard-arm": checkNoWildcardArm,
  "prefer-named-union": checkPreferNamedUnion,
  "prefer-variant-type": checkPreferVariantType,
  "valid-tags": checkValidTags,
} satisfies Record<string, (file: FileContext, options: object) => readonly Finding[]>;

export type RuleName = keyof typeof CHECKS;
