// Takes one arm out of a complete match, for the runs that count what happens next.
import ts from "typescript";

/** The text to remove so that the arm is gone, as a careless edit would leave it. */
function rangeOf({ node }) {
  const arm = ts.findAncestor(node.parent, (outer) => !ts.isParenthesizedExpression(outer));
  if (ts.isCaseClause(arm)) {
    const isShared = arm.parent.clauses[arm.parent.clauses.indexOf(arm) - 1]?.statements.length === 0;
    return [arm.getStart(), isShared ? arm.statements.pos : arm.end];
  }
  if (ts.isConditionalExpression(arm)) return [arm.getStart(), arm.whenFalse.getStart()];
  if (!ts.isIfStatement(arm)) return undefined;
  if (arm.elseStatement) return [arm.getStart(), arm.elseStatement.getStart()];
  return [arm.parent.elseStatement === arm ? arm.parent.thenStatement.end : arm.getStart(), arm.end];
}

/**
 * For each arm that is the only one for some known variant: the `range` that holds it, and the `start` and `end` of
 * its match. Completeness is our engine's word for it; the oracle tests hold that word against the compiler's.
 */
export function mutantsOf({ match, traits, outcome, patterns }) {
  const isChain = !traits.isDeclared;
  if (!outcome || outcome.gaps.length > 0 || (isChain && outcome.hasLeftover) || match.arms.length < 2)
    return [];
  const takesVariant = (arm) => {
    const { named = [], column } = patterns.get(arm);
    const isKnown = (index) => column.variants[index].kind === "unit" || isChain;
    const takes = ([index, inner]) => inner !== "never" && inner !== "sometimes" && isKnown(index);
    return outcome.reached.has(arm) && [...named].some(takes);
  };
  const { pos: start, end } = match.syntax.node ?? {
    pos: match.span.start,
    end: Math.max(match.wildcard?.span.end ?? 0, (match.syntax.last ?? match.arms.at(-1).node.parent).end),
  };
  return match.arms
    .filter(takesVariant)
    .map((arm) => ({ range: rangeOf(arm), start, end }))
    .filter(({ range }) => range);
}

/** Stretches of files that don't overlap are changed in one go. */
export function roundsOf(changes) {
  const rounds = [];
  for (const change of changes) {
    const isApart = (other) =>
      other.file !== change.file || other.end < change.start || change.end < other.start;
    const round = rounds.find((taken) => taken.every(isApart));
    if (round) round.push(change);
    else rounds.push([change]);
  }
  return rounds;
}
