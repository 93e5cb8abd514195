// Reads a type predicate that lists the values of a union as a match over that union.
//
//   const isRide = (text: string): text is Ride => text === "bus" || text === "tram";
//   →  a match over Ride that takes "bus" and "tram", and so misses "ferry"
import { flatMap, groupBy } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { literalOf, methodCall, unwrap } from "../../syntax/expressions.js";
import { expressionOf, fieldOf, keyOf, rootedAt, type Reference } from "../../syntax/references.js";
import { soleReturn } from "../../syntax/sole-result.js";
import { spanOf, type Span } from "../../syntax/span.js";
import { nodesMentioning } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { unitsAt } from "../../unions/discriminant.js";
import { isAssignable, isGeneric, isObject, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { isNullish, isNullishUnit, unitOf } from "../../unions/types/units.js";
import { unionAt, type Variant } from "../../unions/variants.js";
import { mapTests, testsOf, type Condition, type Test } from "../condition.js";
import { asksPresence, testedUnit } from "../criteria/criterion.js";
import type { Arm, Match } from "../match.js";
import type { Traits } from "../traits.js";
import { readCondition } from "./conditions.js";
import { doubting } from "./doubt.js";
import { readSwitch } from "./switches.js";

const VALIDATOR: Traits = {
  noun: "type guard",
  isDeclared: true,
  armsExclude: false,
  canHaveWildcard: false,
  watchedAs: "match",
  restAdvice: (comment) => `put \`${comment}\` above the function`,
  promisesAll: true,
  subjectIsUnwritten: true,
};

/** A predicate that compares with one value singles that value out, and lists nothing. */
const FEWEST_LISTED = 2;

/** Two comparisons, or a list. Most type guards have neither, and need no types. */
const MAY_LIST = /[=!]=[^=][^]*[=!]=|includes/;

interface Predicate {
  readonly owner: ts.FunctionLikeDeclaration;
  readonly parameter: ts.ParameterDeclaration;
  /** The type after `is`. */
  readonly promised: ts.TypeNode;
}

export function readValidators(project: Project, source: ts.SourceFile): Match[] {
  return flatMap(nodesMentioning(source, /\sis\s/g, ts.isTypePredicateNode), (node) => {
    const predicate = predicateAt(node);
    return (predicate && readValidator(project, predicate)) ?? [];
  });
}

function predicateAt(node: ts.TypePredicateNode): Predicate | undefined {
  const owner = node.parent as ts.FunctionLikeDeclaration;
  if (!node.type || node.assertsModifier || !ts.isFunctionLike(owner) || !owner.body) return undefined;
  const parameter = owner.parameters.find(({ name }) => name.getText() === node.parameterName.getText());
  return parameter && { owner, parameter, promised: node.type };
}

function readValidator(project: Project, predicate: Predicate): Match | undefined {
  const { owner, parameter, promised } = predicate;
  const body = owner.body && readBody(project, owner.body);
  const listed = body && listedSubject(project, body.arms, parameter.name.getText());
  if (!listed || isWrittenBetween(owner, listed, owner.pos, owner.end)) return undefined;
  // A switch or a chain on a union is a match of its own, and one mistake gets one report.
  if (body.arms.length > 1 && hasKnownValues(project, listed)) return undefined;
  if (!promisesWholeUnion(project, predicate, listed.path)) return undefined;

  const subject = rootedAt(promised);
  const key = listed.path.reduce(fieldOf, subject);
  // A variant is missing only if the list is sure to refuse it, so whatever else is asked may accept any.
  const onUnion = ({ condition, ...arm }: Arm): Arm => {
    const replace = (test: Test): Condition =>
      keyOf(test.subject) === keyOf(listed) ? { ...test, subject: key } : "unknown";
    return { ...arm, condition: doubting(project, mapTests(condition, replace)) };
  };
  return {
    span: spanOf(promised),
    ...body,
    restSpans: [leadOf(owner), ...(body.restSpans ?? [])],
    subjects: [subject],
    arms: [...body.arms, ...refusals(project, owner, listed)].map(onUnion),
  };
}

/** The values that a predicate names in order to refuse them, as in `if (text === "ferry") return false`. */
function refusals(project: Project, { body }: ts.FunctionLikeDeclaration, listed: Reference): Arm[] {
  const statements =
    body && ts.isBlock(body) ? body.statements.filter(isPrelude).filter(ts.isIfStatement) : [];
  return flatMap(statements, ({ expression }) => testsOf(readCondition(project, expression)))
    .filter(({ subject, criterion }) => keyOf(subject) === keyOf(listed) && testedUnit(project, criterion))
    .map((test) => ({ node: test.node, condition: test }));
}

type Body = Pick<Match, "arms" | "syntax" | "traits" | "restSpans">;

function returns(value: boolean, node: ts.Node): boolean {
  const result = soleReturn(node);
  return !!result && literalOf(result)?.value === value;
}

/** A statement that can't accept a value: `if (typeof text !== "string") return false`, or a declaration. */
const isPrelude = (node: ts.Statement): boolean =>
  ts.isVariableStatement(node) ||
  (ts.isIfStatement(node) && !node.elseStatement && returns(false, node.thenStatement));

/** What a statement accepts, where it is the last `return` or an `if (…) return true`. */
function acceptedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isReturnStatement(node)) return node.expression;
  if (!ts.isIfStatement(node)) return ts.isExpression(node) ? node : undefined;
  const { thenStatement, elseStatement } = node;
  return returns(true, thenStatement) && (!elseStatement || returns(false, elseStatement))
    ? node.expression
    : undefined;
}

/** The conditions, or the switch, that alone decide which values are accepted. */
function readBody(project: Project, body: ts.ConciseBody): Body | undefined {
  const nodes: readonly ts.Node[] = ts.isBlock(body)
    ? body.statements.filter((node) => !isPrelude(node))
    : [body];
  const [first, ...after] = nodes;
  if (!first) return undefined;
  if (ts.isSwitchStatement(first)) return readSwitchBody(project, first, after);
  const conditions = nodes.filter((node) => !returns(false, node)).map(acceptedBy);
  const mayList = MAY_LIST.test(body.getText());
  if (!mayList || !conditions.every((node) => node !== undefined)) return undefined;
  return {
    traits: VALIDATOR,
    arms: conditions.map((node) => ({ node, condition: readCondition(project, node) })),
    restSpans: [{ node: first, start: first.pos, end: first.getStart() }],
    syntax: { kind: "none" },
  };
}

function readSwitchBody(
  project: Project,
  node: ts.SwitchStatement,
  after: readonly ts.Node[],
): Body | undefined {
  const match = readSwitch(project, node);
  const rest = [...(match?.wildcard?.body ?? []), ...after].find(
    (statement) => !ts.isBreakStatement(statement),
  );
  if (!match || !rest || !returns(false, rest)) return undefined;
  const { restAdvice } = match.traits;
  return { ...match, traits: { ...VALIDATOR, ...(restAdvice && { restAdvice }) } };
}

/** The parameter, or the field of it, that the arms compare with several values which are written in place. */
function listedSubject(project: Project, arms: readonly Arm[], parameter: string): Reference | undefined {
  const isListed = ({ subject, criterion, node }: Test): boolean => {
    const list = methodCall(node)?.receiver;
    const isInPlace = !list || ts.isArrayLiteralExpression(unwrap(list));
    return (
      subject.root === parameter && isInPlace && !asksPresence(criterion) && !!testedUnit(project, criterion)
    );
  };
  const tests = flatMap(arms, ({ condition }) => testsOf(condition)).filter(isListed);
  const groups = [...groupBy(tests, ({ subject }) => keyOf(subject)).values()];
  return groups.find(({ length }) => length >= FEWEST_LISTED)?.[0]?.subject;
}

function hasKnownValues(project: Project, subject: Reference): boolean {
  const node = expressionOf(subject);
  return !!node && !!unionAt(project, node)?.variants.some(({ unit }) => unit && !isNullishUnit(unit));
}

/** Whether the predicate goes from a wider type to a closed union, rather than picking a part of its parameter's. */
function promisesWholeUnion(
  project: Project,
  { parameter, promised }: Predicate,
  path: readonly string[],
): boolean {
  const type = typeAt(project, promised);
  const variants = isGeneric(type) ? [] : (unionAt(project, promised)?.variants ?? []);
  const isListable = (variant: Variant): boolean => !!unitsAt(project, variant.type, path);
  // `null` has no field to list, and is asked about by other tests.
  const listable = variants.filter(({ unit }) => path.length === 0 || !isNullishUnit(unit));
  if (listable.length < FEWEST_LISTED || !listable.every(isListable)) return false;
  const accepted = partsOf(project, typeAt(project, parameter.name)).filter((part) => !isNullish(part));
  // The checker lets `any` pass for every type, and `number` for a numeric enum.
  const isOpen = (part: ts.Type): boolean => !unitOf(part) && !isObject(part);
  if (accepted.some(isOpen)) return true;
  const isNamed = ts.isTypeReferenceNode(promised) && !promised.typeArguments;
  return (isNamed || accepted.length === 1) && accepted.some((part) => !isAssignable(project, part, type));
}

/** The comments above the statement or member that holds a function. */
function leadOf(owner: ts.Node): Span {
  const node =
    ts.findAncestor(
      owner,
      (outer) => ts.isStatement(outer) || ts.isClassElement(outer) || ts.isObjectLiteralElementLike(outer),
    ) ?? owner;
  return { node, start: node.pos, end: node.getStart() };
}
