import { spanOf } from "../syntax/span.js";
import { variantName } from "../types/names.js";
import { originName } from "../types/origin.js";
import { functionsIn, isSignatureFixed } from "../types/signatures.js";
import { isHidden } from "../types/visibility.js";
import { listOf, type FileContext, type Finding } from "./finding.js";
import { isInSignature, type Narrowing } from "./narrowing.js";
import { narrowParameter } from "./wide-parameters.js";
import { narrowReturn } from "./wide-returns.js";

export interface PreferVariantTypeOptions {
  readonly returns?: boolean;
}

export type PreferVariantTypeId = "parameter" | "returned";

export type NarrowingFinding = Finding<PreferVariantTypeId> & Narrowing;

export function checkPreferVariantType(
  file: FileContext,
  options: PreferVariantTypeOptions,
): NarrowingFinding[] {
  const { project, source } = file;
  return functionsIn(source).flatMap((owner) => {
    const narrowings = [
      ...owner.parameters.flatMap((parameter) => narrowParameter(file, owner, parameter) ?? []),
      ...((options.returns && narrowReturn(file, owner)) || []),
    ];
    return narrowings.length > 0 && !isSignatureFixed(project, owner)
      ? narrowings.map((narrowing) => findingOf(file, narrowing))
      : [];
  });
}

function findingOf({ project, source }: FileContext, narrowing: Narrowing): NarrowingFinding {
  const { owner, annotation, union, kept, parameter } = narrowing;
  const names = kept
    .filter((variant) => !isHidden(project, variant, source))
    .map((variant) => variantName(project, union, variant, false));
  const data = {
    union: originName(union.origin) ?? "this union",
    variants: listOf(names.length < kept.length ? [...names, "those that have no public name"] : names),
  };
  const span = spanOf(isInSignature(narrowing) ? annotation : (owner.type ?? owner));
  return { ...narrowing, span, messageId: parameter ? "parameter" : "returned", data };
}
