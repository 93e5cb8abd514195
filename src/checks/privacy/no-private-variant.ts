import { installedPackageOf } from "../../compiler/installed-packages.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { spanOf } from "../../syntax/span.js";
import { isRestriction, type Tag } from "../../syntax/tags.js";
import { contains } from "../../syntax/tree.js";
import { findDiscriminant } from "../../unions/discriminant.js";
import { fullName, ownName } from "../../unions/names.js";
import { bindsIn, tagsInForce } from "../../unions/tags-in-force.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { declaredName, variableAt } from "../../unions/types/symbols.js";
import { unitOf } from "../../unions/types/units.js";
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

  const kept: Violation[] = [];
  for (const violation of ROUTES.flatMap((route) => route(outsider))) {
    if (!kept.some((earlier) => isSameMistake(project, earlier, violation))) kept.push(violation);
  }
  return kept.map((violation) => findingOf(file, violation));
}

function isSameVariable(project: Project, earlier: Violation, later: Violation): boolean {
  const variable = variableAt(project, later.node);
  if (!variable || earlier.variant !== later.variant) return false;
  const isInitializer =
    variable.getSourceFile() === earlier.node.getSourceFile() &&
    ts.isVariableDeclaration(variable) &&
    contains(variable, earlier.node);
  return isInitializer || variable === variableAt(project, earlier.node);
}

function isSameMistake(project: Project, earlier: Violation, later: Violation): boolean {
  const lookAlike = later.impostor?.getSymbol()?.declarations?.[0];
  if (lookAlike === earlier.node) return true;
  // A look-alike is built once, however often it is passed on.
  if (
    lookAlike &&
    ts.isObjectLiteralExpression(lookAlike) &&
    lookAlike === earlier.impostor?.getSymbol()?.declarations?.[0]
  )
    return true;
  if (isSameVariable(project, earlier, later)) return true;
  if (ts.isHeritageClause(earlier.node.parent) && ts.isHeritageClause(later.node.parent))
    return earlier.node.parent.parent === later.node.parent.parent;
  // `const x: Opaque = { … }` names the type only in order to build it.
  if (ts.isTypeReferenceNode(later.node) || ts.isImportTypeNode(later.node))
    return contains(later.node.parent, earlier.node) || contains(earlier.node, later.node);
  // A variant may well hold another that is built in place.
  if (ts.isObjectLiteralExpression(earlier.node) && ts.isObjectLiteralExpression(later.node))
    return earlier.node === later.node;
  return contains(later.node, earlier.node) || isDiscriminantOf(earlier, later);
}

/** A private enum member that is written as the discriminant of a private object. */
function isDiscriminantOf(object: Violation, value: Violation): boolean {
  return (
    !!unitOf(value.variant) &&
    ts.isPropertyAssignment(value.node.parent) &&
    value.node.parent.parent === object.node
  );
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
