import { installedPackageOf } from "../../compiler/installed-packages.js";
import ts from "../../compiler/typescript.js";
import { spanOf } from "../../syntax/span.js";
import { isRestriction, type Tag } from "../../syntax/tags.js";
import { findDiscriminant } from "../../unions/discriminant.js";
import { fullName, ownName } from "../../unions/names.js";
import { bindsIn, tagsInForce } from "../../unions/tags-in-force.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { declaredName } from "../../unions/types/symbols.js";
import { mayReach } from "../../visibility/reach.js";
import { allRestrictions, restrictionsOn } from "../../visibility/restrictions.js";
import type { FileContext, Finding } from "../finding.js";
import type { Outsider, Violation } from "./outsider.js";
import { factoryFor } from "./advice/factories.js";
import { Viewpoint } from "./forgery/viewpoint.js";
import { builtAsLookAlike } from "./look-alikes/search.js";
import { describeModule } from "./advice/module-names.js";
import { builtByCast, builtByLiteral, builtByNew, builtBySubtype } from "./routes/building.js";
import { changedByCall, changedByWrite } from "./routes/changes.js";
import { namedByTest } from "./routes/opaque-tests.js";
import { namedAsType } from "./routes/opaque-types.js";
import { builtByMember, builtByValue } from "./routes/values.js";
import { oneForEachMistake } from "./same-mistake.js";
import { shapesOf } from "./shape-tests.js";

export type NoPrivateVariantId = "built" | "builtWithFactory" | "changed" | "named";

const ROUTES: readonly ((outsider: Outsider) => Violation[])[] = [
  builtByLiteral,
  builtByValue,
  builtByMember,
  builtByNew,
  builtBySubtype,
  builtByCast,
  changedByWrite,
  changedByCall,
  builtAsLookAlike,
  namedByTest,
  namedAsType,
];

/** `ignoreTypes` may name the variant or its union. `onlyTypes` leaves no tag unprotected. */
function isProtected({ project, settings }: FileContext, { target }: Tag): boolean {
  const union = ts.findAncestor(
    target,
    (node) => ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node),
  );
  return isChecked(project, { ...settings, onlyTypes: undefined }, [target, union ?? target]);
}

export function checkNoPrivateVariant(file: FileContext): Finding<NoPrivateVariantId>[] {
  const { project, source } = file;
  const binding = new Set(
    tagsInForce(project).filter(
      (tag) =>
        isRestriction(tag) &&
        bindsIn(project, tag, source) &&
        isProtected(file, tag) &&
        mayReach(project, source, tag),
    ),
  );
  if (binding.size === 0) return [];
  const restrictions = allRestrictions(project).filter(({ tag }) => binding.has(tag));
  const shapes = shapesOf(project, restrictions);
  const outsider = { project, source, restrictions, shapes, view: new Viewpoint(project, restrictions) };

  const violations = ROUTES.flatMap((route) => route(outsider));
  return oneForEachMistake(project, violations).map((violation) => findingOf(file, violation));
}

function findingOf(
  { project, source }: FileContext,
  { node, act, tag, variant: met }: Violation,
): Finding<NoPrivateVariantId> {
  // A draft or a subtype goes by the name of the variant that has the tag.
  const variant = restrictionsOn(project, met).find((restriction) => restriction.tag === tag)?.type ?? met;
  const isInstalled = !!installedPackageOf(project, tag.target.getSourceFile());
  const name = fullName(project, variant, findDiscriminant(project, [variant]));
  const holder = declaredName(tag.target);
  const isUnnamed = holder !== undefined && ownName(project, variant) === undefined && !name.includes(holder);
  const factory = act === "built" ? factoryFor(project, tag, variant) : undefined;
  return {
    span: spanOf(node),
    messageId: factory === undefined ? act : "builtWithFactory",
    data: {
      variant: isUnnamed ? `${holder} (${name})` : name,
      tag: tag.name,
      module: describeModule(project, tag, source),
      factory: factory ?? "",
      remedy: isInstalled ? "Get a new value from that package" : "Move the change there",
    },
  };
}
