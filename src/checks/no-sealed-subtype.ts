import ts from "../syntax/typescript.cjs";
import { mayHaveShape } from "../syntax/shapes.js";
import { spanOf } from "../syntax/span.js";
import type { Tag } from "../syntax/tags.js";
import { nodesOfKind } from "../syntax/tree.js";
import { expectedTypes } from "../types/forgery.js";
import {
  isClassInstance,
  parentsOf,
  sealedFamilyOf,
  sealedVariantsOf,
  subtypesIn,
} from "../types/hierarchy.js";
import { describeModule, isInModule } from "../types/modules.js";
import { isAssignable, isObject, partsOf, typeAt } from "../types/parts.js";
import { restrictionsOn, tagsOfProgram } from "../types/restrictions.js";
import { shapeOf } from "../types/shapes.js";
import { isChecked } from "../types/specifiers.js";
import { declaredName } from "../types/symbols.js";
import type { FileContext, Finding } from "./finding.js";

export type NoSealedSubtypeId = "subtype" | "literal";

export function checkNoSealedSubtype({
  project,
  source,
  settings,
}: FileContext): Finding<NoSealedSubtypeId>[] {
  const seals = tagsOfProgram(project.program).filter(
    (tag) =>
      tag.name === "sealed" &&
      !isInModule(project, tag, source) &&
      isChecked(project, { ...settings, onlyTypes: undefined }, [tag.target]),
  );
  if (seals.length === 0) return [];

  /** The seal that a new kind of `type` would break. A match on a variant also takes what inherits from it. */
  const brokenSeal = (type: ts.Type, inherits: boolean): Tag | undefined =>
    seals.find((seal) => {
      const symbol = type.getSymbol();
      // no-private-variant reports that.
      if (!symbol || !sealedFamilyOf(project, seal).has(symbol) || restrictionsOn(project, type).length > 0)
        return false;
      const isVariant = sealedVariantsOf(project, seal).some((variant) => variant.getSymbol() === symbol);
      return (
        !isVariant ||
        !!symbol.declarations?.some((node) => node === seal.target) ||
        (!inherits && isClassInstance(type))
      );
    });
  const finding = (
    node: ts.Node,
    messageId: NoSealedSubtypeId,
    seal: Tag | undefined,
  ): Finding<NoSealedSubtypeId>[] =>
    seal
      ? [
          {
            span: spanOf(node),
            messageId,
            data: {
              name: declaredName(seal.target) ?? "This class",
              module: describeModule(project, seal, source),
            },
          },
        ]
      : [];

  const subtypes = subtypesIn(source).flatMap((declaration) =>
    parentsOf(project, declaration).flatMap(({ node, type }) => {
      const inherits =
        ts.isClassLike(declaration) &&
        (node.parent as ts.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword;
      return finding(node, "subtype", brokenSeal(type, inherits));
    }),
  );
  const shapes = seals.map((seal) => shapeOf(project, typeAt(project, seal.target)));
  const literals = nodesOfKind<ts.ObjectLiteralExpression>(source, ts.SyntaxKind.ObjectLiteralExpression)
    .filter((node) => shapes.some((shape) => mayHaveShape(node, shape)))
    .flatMap((node) => {
      const candidates = expectedTypes(project, node)
        .flatMap((type) => partsOf(project, type))
        .filter(isObject);
      const fitting =
        candidates.length > 1
          ? candidates.filter((type) => isAssignable(project, typeAt(project, node), type))
          : candidates;
      const broken = fitting.map((type) => brokenSeal(type, false));
      return finding(node, "literal", broken.find(Boolean));
    });
  return [...subtypes, ...literals];
}
