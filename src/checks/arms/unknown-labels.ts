import { flatMap, groupBy } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import { nearMiss } from "../../base/near-miss.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column, Placement } from "../../matches/columns.js";
import { testsOf, type Test } from "../../matches/condition.js";
import { sidesOf } from "../../matches/read/conditions.js";
import { columnName } from "../../matches/wording.js";
import { quote } from "../../syntax/literal-text.js";
import { keyOf } from "../../syntax/references.js";
import { spanOf } from "../../syntax/span.js";
import type { Value } from "../../unions/types/units.js";
import { isUnnameable } from "../../visibility/access.js";
import type { UnknownVariantFinding } from "./no-unknown-variant.js";
import { stringsOf } from "./unknown-filters.js";

const knownStrings = memoizePair((column: Column, source: ts.SourceFile): string[] =>
  column.variants.some(({ kind }) => kind === "primitive")
    ? stringsOf(
        column.variants
          .filter((variant) => !isUnnameable(column.project, variant, source))
          .map(({ type }) => type),
      )
    : [],
);

function labelOf({ node }: Test): ts.Node {
  return ts.isBinaryExpression(node) ? sidesOf(node).label : node;
}

const valueOf = ({ criterion }: Test): Value => (criterion.kind === "value" ? criterion.value : undefined);

const withoutDigits = (word: string): string => word.replace(/\d/g, "");

/** On an open subject the compiler accepts any label, a misspelt one too. */
export function checkLabels({ match, placements }: Analysis): UnknownVariantFinding[] {
  const isOpen = ({ column }: Placement): boolean => column.variants.some(({ kind }) => kind === "primitive");
  if (![...placements.values()].some(isOpen)) return [];
  const labels = flatMap(match.arms, (arm) =>
    testsOf(arm.condition).map((test) => ({ test, body: arm.group ?? arm.node })),
  );
  const labelsByValue = groupBy(labels, ({ test }) => valueOf(test));
  return flatMap(labels, ({ test, body }) => {
    const { column, path } = placements.get(keyOf(test.subject)) ?? {};
    const value = valueOf(test);
    if (!column || path?.length !== 0 || typeof value !== "string") return [];
    const known = knownStrings(column, test.node.getSourceFile());
    const meant = known.includes(value) ? undefined : nearMiss(value, known);
    // "utf16" beside "utf32" is a sibling, not a slip.
    if (meant === undefined || withoutDigits(meant) === withoutDigits(value)) return [];
    // Whoever also wrote the known label, for the same body or in other letter case, means a second spelling.
    const rivals = labelsByValue.get(meant) ?? [];
    if (rivals.some((rival) => rival.body === body || meant.toLowerCase() === value.toLowerCase())) return [];
    const node = labelOf(test);
    return {
      span: spanOf(node),
      messageId: "nearMiss",
      data: { name: quote(value), union: columnName(column), nearest: quote(meant) },
      ...(ts.isStringLiteralLike(node) && rivals.length === 0 && { correction: { node, value: meant } }),
    };
  });
}
