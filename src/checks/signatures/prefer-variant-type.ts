import { listOf } from "../../base/prose.js";
import { spanOf } from "../../syntax/span.js";
import { variantName } from "../../unions/names.js";
import { originName } from "../../unions/origin/of-types.js";
import { isUnnameable } from "../../visibility/access.js";
import type { FileContext, Finding } from "../finding.js";
import { functionsIn, isSignatureFixed } from "./fixed-signatures.js";
import { narrowParameter } from "./wide-parameters.js";
import { narrowReturn } from "./wide-returns.js";
import { isInSignature, type WideType } from "./wide-types.js";

export interface PreferVariantTypeOptions {
  readonly returns?: boolean;
}

export type PreferVariantTypeId = "parameter" | "returned";

export type WideTypeFinding = Finding<PreferVariantTypeId> &
  WideType & { readonly isWrittenInSignature: boolean };

export function checkPreferVariantType(
  file: FileContext,
  options: PreferVariantTypeOptions,
): WideTypeFinding[] {
  const { project, source } = file;
  return functionsIn(source).flatMap((owner) => {
    const wideTypes = [
      ...owner.parameters.flatMap((parameter) => narrowParameter(file, owner, parameter) ?? []),
      ...((options.returns && narrowReturn(file, owner)) || []),
    ];
    return wideTypes.length > 0 && !isSignatureFixed(project, owner)
      ? wideTypes.map((wideType) => findingOf(file, wideType))
      : [];
  });
}

function findingOf({ project, source }: FileContext, wideType: WideType): WideTypeFinding {
  const { owner, annotation, union, kept, parameter } = wideType;
  const names = kept
    .filter((variant) => !isUnnameable(project, variant, source))
    .map((variant) => variantName(project, union, variant, false));
  const data = {
    union: originName(union.origin) ?? "this union",
    variants: listOf(names.length < kept.length ? [...names, "those that have no public name"] : names),
  };
  const isWrittenInSignature = isInSignature(wideType);
  const span = spanOf(isWrittenInSignature ? annotation : (owner.type ?? owner));
  return { ...wideType, isWrittenInSignature, span, messageId: parameter ? "parameter" : "returned", data };
}
