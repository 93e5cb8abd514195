import ts from "../syntax/typescript.cjs";
import type { Analysis } from "../matches/analysis.js";
import { sidesOf } from "../matches/boolean-tests.js";
import type { Column, Placement } from "../matches/columns.js";
import { checksOf, type Check } from "../matches/condition.js";
import { flatMap } from "../syntax/lists.js";
import { quote } from "../syntax/literal-text.js";
import { memoizePair } from "../syntax/memo.js";
import { nearMiss } from "../syntax/near-miss.js";
import { keyOf } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { stringsOf } from "../types/filters.js";
import { isHidden } from "../types/visibility.js";
import type { UnknownVariantFinding } from "./no-unknown-variant.js";
import { columnName } from "./wording.js";

const knownStrings = memoizePair((column: Column, source: ts.SourceFile): string[] =>
  column.variants.some(({ kind }) => kind === "primitive")
    ? stringsOf(
        column.variants
          .filter((variant) => !isHidden(column.project, variant, source))
          .map(({ type }) => type),
      )
    : [],
);

function labelOf({ node }: Check): ts.Node {
  return ts.isBinaryExpression(node) ? sidesOf(node).label : node;
}

/** On an open subject the compiler accepts any label, a misspelt one too. */
export function checkLabels({ match, placements }: Analysis): UnknownVariantFinding[] {
  const isOpen = ({ column }: Placement): boolean => column.variants.some(({ kind }) => kind === "primitive");
  if (![...placements.values()].some(isOpen)) return [];
  const checks = flatMap(match.arms, ({ condition }) => checksOf(condition));
  const values = new Set(checks.map(({ test }) => (test.kind === "value" ? test.value : undefined)));
  return flatMap(checks, (check) => {
    const { column, path } = placements.get(keyOf(check.subject)) ?? {};
    const value = check.test.kind === "value" ? check.test.value : undefined;
    if (!column || path?.length !== 0 || typeof value !== "string") return [];
    const known = knownStrings(column, check.node.getSourceFile());
    const meant = known.includes(value) ? undefined : nearMiss(value, known);
    // "utf16" beside "utf32" is a sibling, not a slip.
    if (meant === undefined || meant.replace(/\d/g, "") === value.replace(/\d/g, "")) return [];
    const node = labelOf(check);
    return {
      span: spanOf(node),
      messageId: "nearMiss",
      data: { name: quote(value), union: columnName(column), nearest: quote(meant) },
      ...(ts.isStringLiteralLike(node) && !values.has(meant) && { correction: { node, value: meant } }),
    };
  });
}
