import { installedPackageOf } from "../../compiler/installed-packages.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isCast } from "../../syntax/expressions.js";
import { mayHaveShape } from "../../syntax/object-outlines.js";
import { spanOf } from "../../syntax/span.js";
import type { Tag } from "../../syntax/tags.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { sealedFamilyOf, sealedVariantsOf } from "../../unions/sealed.js";
import { isInModule } from "../../unions/tag-scopes.js";
import { bindsIn, tagsInForce } from "../../unions/tags-in-force.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { isAssignable, isObject, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { ingredientsOf, isClassInstance } from "../../unions/types/classes.js";
import { declaredName } from "../../unions/types/symbols.js";
import { mayReach } from "../../visibility/reach.js";
import { restrictionsOn } from "../../visibility/restrictions.js";
import { shapeOf } from "../../visibility/shapes.js";
import type { FileContext, Finding } from "../finding.js";
import { isReadInPlace } from "./destinations/readings.js";
import { expectedTypes } from "./forgery/expected-types.js";
import { parentsIn } from "./heritage.js";
import { describeModule } from "./advice/module-names.js";

export type NoSealedSubtypeId = "subtype" | "literal";

interface Breach {
  readonly node: ts.Node;
  readonly messageId: NoSealedSubtypeId;
}

export function checkNoSealedSubtype(file: FileContext): Finding<NoSealedSubtypeId>[] {
  const { project, source, settings } = file;
  const seals = tagsInForce(project).filter(
    (tag) =>
      tag.name === "sealed" &&
      bindsIn(project, tag, source) &&
      mayReach(project, source, tag) &&
      isChecked(project, { ...settings, onlyTypes: undefined }, [tag.target]),
  );
  const findings = new Map<ts.Node, Finding<NoSealedSubtypeId>>();
  for (const seal of seals) {
    for (const { node, messageId } of [...subtypesOf(file, seal), ...literalsOf(file, seal)]) {
      const data = {
        name: declaredName(seal.target) ?? "This class",
        module: describeModule(project, seal, source),
        remedy: installedPackageOf(project, seal.target.getSourceFile())
          ? "Wrap an existing one"
          : "Move this one there, or wrap an existing one",
      };
      if (!findings.has(node)) findings.set(node, { span: spanOf(node), messageId, data });
    }
  }
  return [...findings.values()];
}

/** The members of the sealed family that a value of `type` is. */
function relativesIn(project: Project, seal: Tag, type: ts.Type): ts.Type[] {
  const symbol = type.getSymbol();
  if (symbol && sealedFamilyOf(project, seal).has(symbol)) return [type];
  return ingredientsOf(type).flatMap((part) => relativesIn(project, seal, part));
}

/** Whether a new kind of `type` would escape every arm of a match. An arm also takes what inherits from its class. */
function breaksSeal({ project, source }: FileContext, seal: Tag, type: ts.Type, inherits: boolean): boolean {
  const isCovered = (relative: ts.Type): boolean =>
    sealedVariantsOf(project, seal).some((variant) => variant.getSymbol() === relative.getSymbol()) &&
    !relative.symbol.declarations?.some((node) => node === seal.target) &&
    (inherits || !isClassInstance(relative));
  const relatives = relativesIn(project, seal, type);
  if (relatives.length === 0 || relatives.some(isCovered)) return false;
  // no-private-variant reports the rest.
  return restrictionsOn(project, type).every(({ tag }) => isInModule(project, tag, source));
}

function subtypesOf(file: FileContext, seal: Tag): Breach[] {
  const isRelative = (type: ts.Type): boolean => relativesIn(file.project, seal, type).length > 0;
  return parentsIn(file.project, file.source, isRelative).flatMap(({ clause, node, type }) => {
    const inherits = ts.isClassLike(clause.parent) && clause.token === ts.SyntaxKind.ExtendsKeyword;
    return breaksSeal(file, seal, type, inherits) ? { node, messageId: "subtype" } : [];
  });
}

function literalsOf(file: FileContext, seal: Tag): Breach[] {
  const { project, source } = file;
  const shape = shapeOf(project, typeAt(project, seal.target));
  const isBreach = (node: ts.ObjectLiteralExpression): boolean => {
    const fits = (type: ts.Type): boolean => isAssignable(project, typeAt(project, node), type);
    const expected = expectedTypes(project, node)
      .flatMap((type) => partsOf(project, type))
      .filter(isObject);
    const sealed = expected.filter((type) => breaksSeal(file, seal, type, false));
    if (!sealed.some((type) => expected.length === 1 || fits(type))) return false;
    // A changed copy of a variant that is an interface is still that variant.
    const isCopy = node.properties.some(ts.isSpreadAssignment);
    return (
      !isCopy ||
      !sealedVariantsOf(project, seal).some((type) => !breaksSeal(file, seal, type, false) && fits(type))
    );
  };
  return nodesOfKind<ts.ObjectLiteralExpression>(source, ts.SyntaxKind.ObjectLiteralExpression)
    .filter((node) => (isCast(node.parent) ? !ts.isToken(node.parent.type) : mayHaveShape(node, shape)))
    .filter((node) => !isReadInPlace(node) && isBreach(node))
    .map((node) => ({ node, messageId: "literal" }));
}
