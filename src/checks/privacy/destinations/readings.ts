// The places where the tree alone shows that a value is looked at, and goes no further.
import { memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { testsOf } from "../../../matches/condition.js";
import { matchesIn } from "../../../matches/index.js";
import { isAccess, isOperation, methodCall, unwrap, withWrappers } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/tree.js";
import { isAssignment } from "../../../syntax/writes.js";

const { SyntaxKind } = ts;

/** The methods that search a collection, and the matchers of test libraries. */
const COMPARING_METHODS =
  /^(?:includes|indexOf|lastIndexOf|has|hasOwn|is|eql?|equals?|\w+Equals?(?:To)?|to(?:Be|Contain|Have|Match)\w*)$/;

/** The methods that change an Array, a Set or a Map. */
export const MUTATORS =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;

/** What is passed to these, or to a method of theirs, is compared or printed. */
const OBSERVERS = ["expect", "expectTypeOf", "assert", "console"];

const READING_PARENTS = new Set([
  SyntaxKind.CaseClause,
  SyntaxKind.ComputedPropertyName,
  SyntaxKind.DoStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.LiteralType,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.QualifiedName,
  SyntaxKind.SwitchStatement,
  SyntaxKind.TemplateSpan,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.TypeQuery,
  SyntaxKind.WhileStatement,
]);

/** Whether an operand may become the value of the whole operation. With `|`, it is one of the result's flags. */
export function isPassedOnBy(operation: ts.BinaryExpression, operand: ts.Node): boolean {
  return (
    isOperation(operation, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken, SyntaxKind.BarToken) ||
    (operation.right === operand &&
      isOperation(operation, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.CommaToken))
  );
}

function rootOf(callee: ts.Expression): ts.Expression {
  let node = unwrap(callee);
  while (isAccess(node) || ts.isCallExpression(node)) node = unwrap(node.expression);
  return node;
}

function readsArguments(call: ts.CallExpression): boolean {
  const root = rootOf(call.expression);
  return (
    COMPARING_METHODS.test(methodCall(call)?.name ?? "") ||
    (ts.isIdentifier(root) && OBSERVERS.includes(root.text))
  );
}

/** The `key` of `new Map([[key, value]])`. */
function isKeyOfEntry(node: ts.Expression, entry: ts.ArrayLiteralExpression): boolean {
  const list = withWrappers(entry).parent;
  if (entry.elements[0] !== node || !ts.isArrayLiteralExpression(list)) return false;
  const maker = withWrappers(list).parent;
  const isMade = ts.isNewExpression(maker) || ts.isCallExpression(maker);
  return isMade && /(?:Map|fromEntries)$/.test(maker.expression.getText());
}

/** A `key`, or a child or attribute of an element such as `<p>`. A component may do anything with its props. */
function isRendered({ parent }: ts.JsxExpression): boolean {
  if (ts.isJsxAttribute(parent) && parent.name.getText() === "key") return true;
  const element = ts.isJsxAttribute(parent) ? parent.parent.parent : parent;
  const opening = ts.isJsxElement(element) ? element.openingElement : element;
  const isNamed = ts.isJsxOpeningElement(opening) || ts.isJsxSelfClosingElement(opening);
  return !isNamed || /^[a-z][\w-]*$/.test(opening.tagName.getText());
}

/** Whether a value is compared, tested, printed or used as a key, right where it stands. */
export function isReadInPlace(expression: ts.Expression): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const isStored = isAssignment(parent) && parent.right === node;
    return isStored ? isOperation(parent, SyntaxKind.AmpersandEqualsToken) : !isPassedOnBy(parent, node);
  }
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
  if (ts.isJsxExpression(parent)) return isRendered(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isCallExpression(parent)) return parent.expression !== node && readsArguments(parent);
  if (ts.isArrayLiteralExpression(parent)) return isKeyOfEntry(node, parent);
  return READING_PARENTS.has(parent.kind);
}

/** The patterns of a library's match, and the keys of an `@exhaustive` Map. */
const patternsIn = memoizePair((project: Project, source: ts.SourceFile): ts.Node[] =>
  matchesIn(project, source)
    .filter(({ traits }) => traits.armsArePatterns)
    .flatMap(({ match }) => match.arms.flatMap(({ condition }) => testsOf(condition)))
    .map(({ node }) => node),
);

export function isInPattern(project: Project, node: ts.Node): boolean {
  return patternsIn(project, node.getSourceFile()).some((pattern) => contains(pattern, node));
}
