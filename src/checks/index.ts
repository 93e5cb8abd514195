import { checkExhaustiveMatch } from "./exhaustive-match.js";
import type { FileContext, Finding } from "./finding.js";
import { checkNoAmbiguousVariant } from "./no-ambiguous-variant.js";
import { checkNoPlaceholderArm } from "./no-placeholder-arm.js";
import { checkNoPrivateVariant } from "./no-private-variant.js";
import { checkNoSealedSubtype } from "./no-sealed-subtype.js";
import { checkNoUnknownVariant } from "./no-unknown-variant.js";
import { checkNoUnreachableArm } from "./no-unreachable-arm.js";
import { checkNoWildcardArm } from "./no-wildcard-arm.js";
import { checkPreferNamedUnion } from "./prefer-named-union.js";
import { checkPreferVariantType } from "./prefer-variant-type.js";
import { checkValidTags } from "./valid-tags.js";

/** Each rule's check, for the command line, which runs them with no ESTree. */
export const CHECKS = {
  "exhaustive-match": checkExhaustiveMatch,
  "no-ambiguous-variant": checkNoAmbiguousVariant,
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
