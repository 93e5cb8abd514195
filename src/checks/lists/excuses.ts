// The reasons why a list may lack a new variant without a report.
import ts from "../../compiler/typescript.js";
import type { List } from "../../lists/list.js";
import { isPartOf, matchesAround } from "../../lists/overlaps.js";
import { conditionsBeside } from "../../lists/read/branches.js";
import { readTests } from "../../lists/read/conditions.js";
import type { Nameable, Roster } from "../../lists/roster.js";
import { commentsIn, trailingComments, type Comment } from "../../syntax/comments.js";
import { isWithin } from "../../syntax/references.js";
import { wordsFor } from "../../unions/names.js";
import { bindingTag, isUnnameable } from "../../visibility/access.js";
import { isRestMeant, reportedLeftovers } from "../arms/leftovers.js";
import { watchedQuestions } from "../arms/watched-questions.js";
import type { FileContext } from "../finding.js";

/** Whether the settings leave a variant out, or a tag keeps this file from listing it. */
export function isOutOfReach(file: FileContext, list: List, roster: Roster, { variant }: Nameable): boolean {
  const { project, source, settings } = file;
  const words = wordsFor(project, roster.union, variant);
  if (settings.ignoreVariants.some((pattern) => words.some((word) => pattern.test(word)))) return true;
  const buildsIt = list.syntax === "value" && !list.subject && list.tie()?.kind === "union";
  return isUnnameable(project, variant, source) || (buildsIt && !!bindingTag(project, variant, source));
}

/** Whether another test in the same block gives the variant a branch of its own. */
export function isHandledBeside(
  { project }: FileContext,
  list: List,
  roster: Roster,
  variant: Nameable,
): boolean {
  const { subject } = list;
  if (!subject) return false;
  const own = roster.namedBy(list);
  return conditionsBeside(list.node)
    .flatMap((condition) => readTests(project, condition))
    .some((other) => {
      if (!other.subject || !(isWithin(other.subject, subject) || isWithin(subject, other.subject)))
        return false;
      const named = roster.namedBy(other);
      // One that also names this list's variants is the same mistake, mended there and not here.
      return named.has(variant) && ![...named].some((each) => own.has(each));
    });
}

/** Whether the list is in the arms of a match that the match rules report, or whose rest is meant. */
export function isLeftToMatch(file: FileContext, list: List): boolean {
  const questions = watchedQuestions(file).filter((question) => isPartOf(list, question));
  return [...matchesAround(file.project, list), ...questions].some((analysis) => {
    const { outcome } = analysis;
    if (isRestMeant(file, analysis)) return true;
    return !!outcome && !!reportedLeftovers(file, analysis, outcome, "new");
  });
}

/** Whether a `// catch-all` comment stands above the list, or above the statement that holds it. */
export function hasCatchAll({ settings }: FileContext, list: List): boolean {
  const isCatchAll = ({ text }: Comment): boolean => settings.catchAllComment.test(text);
  if (ts.isSwitchStatement(list.node)) {
    const comments = commentsOnRest(list.node);
    if (comments.some((comment) => isCatchAll(comment) || /^no default\b/i.test(comment.text))) return true;
  }
  const [first] = list.entries;
  return (
    holdersOf(first?.node ?? list.node, list.node)
      .flatMap(commentsBefore)
      .some(isCatchAll) || trailingComments(list.span.node, list.span.end).some(isCatchAll)
  );
}

/** `node` and all around it, up to the statement or class member that holds `list`. */
function holdersOf(node: ts.Node, list: ts.Node): ts.Node[] {
  const holders = [node];
  const statement = ts.findAncestor(list, (outer) => isInStatementList(outer) || ts.isClassElement(outer));
  while (node !== statement && !ts.isSourceFile(node.parent)) holders.push((node = node.parent));
  // A function of one statement is as good as that statement.
  const body = node.parent;
  const isAlone = ts.isBlock(body) && body.statements.length === 1 && ts.isFunctionLike(body.parent);
  return isAlone ? [...holders, ...holdersOf(body.parent, body.parent)] : holders;
}

function isInStatementList({ parent }: ts.Node): boolean {
  const isClause = ts.isCaseClause(parent) || ts.isDefaultClause(parent);
  return isClause || ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isModuleBlock(parent);
}

/** A comment that ends the line of the statement before is that statement's. */
function commentsBefore(node: ts.Node): Comment[] {
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxExpression(node)) {
    const above = jsxCommentsAbove(node);
    if (above) return above;
  }
  const followsStatement = node.pos > 0 && isInStatementList(node);
  const previous = followsStatement ? trailingComments(node, node.pos) : [];
  const ownLineStart = previous.at(-1)?.end ?? node.pos;
  const isInline = !/[\r\n]/.test(node.getSourceFile().text.slice(ownLineStart, node.getStart()));
  const sharesStart = node.parent.pos === node.pos && !ts.isSourceFile(node.parent);
  return sharesStart
    ? []
    : commentsIn({ node, start: isInline ? node.pos : ownLineStart, end: node.getStart() });
}

/** Among JSX children, a comment is written in braces. Returns undefined for a node that is not such a child. */
function jsxCommentsAbove(node: ts.Node): Comment[] | undefined {
  if (!ts.isJsxElement(node.parent) && !ts.isJsxFragment(node.parent)) return undefined;
  const above = node.parent.children.findLast((child) => child.end <= node.pos && !ts.isJsxText(child));
  const isComment = above && ts.isJsxExpression(above) && !above.expression;
  return isComment ? commentsIn({ node: above, start: above.getStart(), end: above.end }) : [];
}

/** The comments on a switch's `default`, or at its end. */
function commentsOnRest({ caseBlock }: ts.SwitchStatement): Comment[] {
  const fallback = caseBlock.clauses.find(ts.isDefaultClause);
  const atEnd = commentsIn({ node: caseBlock, start: caseBlock.clauses.end, end: caseBlock.end });
  if (!fallback) return atEnd;
  const bodyStart = fallback.statements[0]?.getStart() ?? fallback.end;
  const onLabel = commentsIn({ node: fallback, start: fallback.pos, end: bodyStart });
  return [...onLabel, ...trailingComments(fallback), ...atEnd];
}
