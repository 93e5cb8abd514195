// Whether the code after a test still compiles when the test lets one more variant through.
import ts from "../../../compiler/typescript.js";
import { nameAt, valueTypesOf } from "../../../lists/names.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { isAccess, methodCall } from "../../../syntax/expressions.js";
import { isWithin, referenceOf, type Reference } from "../../../syntax/references.js";
import { contains, enclosingFunction, findAll } from "../../../syntax/tree.js";
import { discriminantOf } from "../../../unions/discriminant.js";
import { wordFor } from "../../../unions/names.js";
import { isAssignable, isObject, partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { memberTypeOf, type Addition } from "../addition.js";
import { mentionsOf, useAllows, wideningLike } from "./uses.js";

export function testAllows(addition: Addition): boolean {
  const { list, pattern } = addition;
  const { subject } = list;
  if (!subject) return list.syntax === "case";
  const owner = enclosingFunction(pattern.node);
  return (
    narrowedUsesAllow(addition, pattern.node, subject) &&
    (!owner || predicateAllows(addition, owner, subject))
  );
}

/** The uses after a test that see the old variant, and would then see the new one too. */
function narrowedUsesAllow(addition: Addition, test: ts.Node, subject: Reference): boolean {
  const { project, roster, variant, pattern } = addition;
  const { members, path } = roster.union.origin;
  const discriminant = discriminantOf(project, members) ?? path;
  const isUse = (node: ts.Node): node is ts.Expression => {
    const mayRefer = isAccess(node) || ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
    if (!mayRefer || node.pos <= test.pos) return false;
    const isName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const reference = isName ? undefined : referenceOf(node as ts.Expression);
    return (
      !!reference &&
      isWithin(subject, reference) &&
      subject.path.length - reference.path.length <= discriminant.length
    );
  };
  const scope = enclosingFunction(test) ?? test.getSourceFile();
  return findAll([scope], isUse).every((use) => {
    if (ts.isExpression(test) && contains(test, use)) return true;
    const values = partsOf(project, typeAt(project, use)).flatMap((part) =>
      valueTypesOf(project, part, discriminant),
    );
    const words = values.map((value) => wordFor(project, value));
    const [seesOld, seesNew] = [words.includes(pattern.variant.word), words.includes(variant.word)];
    // Code that loses the new variant may be left with `never`, or with a comparison that can't hold.
    if (seesNew) return seesOld || (words.length > 1 && !isComparedWithNew(addition, use));
    return !seesOld || useAllows(wideningLike(addition, use), use);
  });
}

function isComparedWithNew({ project, roster, variant }: Addition, { parent }: ts.Expression): boolean {
  const cases = ts.isSwitchStatement(parent) ? parent.caseBlock.clauses.filter(ts.isCaseClause) : [];
  const sides = ts.isBinaryExpression(parent) ? [parent.left, parent.right] : [];
  return [...cases.map(({ expression }) => expression), ...sides].some((label) => {
    const name = nameAt(project, label);
    return !!name && roster.find(name) === variant;
  });
}

/** A function that returns the test may be a type predicate, written or inferred, and narrow for its callers. */
function predicateAllows(addition: Addition, owner: ts.SignatureDeclaration, subject: Reference): boolean {
  const { project } = addition;
  const signature = project.checker.getSignatureFromDeclaration(owner);
  const predicate = signature && project.checker.getTypePredicateOfSignature(signature);
  const index = owner.parameters.findIndex(({ name }) => name.getText() === subject.root);
  if (!predicate?.type || predicate.parameterIndex !== index) return true;
  const isWhole = partsOf(project, predicate.type).some(isObject);
  const widening = { project, type: isWhole ? memberTypeOf(addition.variant) : addition.variant.type };
  // A written predicate would compile, and then be wrong about what it lets through.
  if (annotationOf(owner)) return isAssignable(project, widening.type, predicate.type);

  const passedTo = (call: ts.Node): boolean => {
    const method = methodCall(call)?.name ?? "";
    if (!ts.isCallExpression(call) || !/^(?:filter|find|findLast)$/.test(method)) return true;
    return useAllows({ ...widening, isCollection: method === "filter" }, call);
  };
  const name = ts.isVariableDeclaration(owner.parent) ? owner.parent.name : owner.name;
  if (!name || !ts.isIdentifier(name)) return passedTo(owner.parent);
  return mentionsOf(project, name).every((mention) => {
    const call = mention.parent;
    if (!ts.isCallExpression(call) || call.expression !== mention) return passedTo(call);
    const argument = call.arguments[index];
    const tested = argument && referenceOf(argument);
    return !tested || narrowedUsesAllow(addition, call, tested);
  });
}
