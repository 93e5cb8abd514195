// Reads a test near a match as the values that it may take. What can't be read may take any value that it is shown.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { allOf, anyOf, not, type Pattern, type Verdict } from "../../coverage/pattern.js";
import { localConstantValue } from "../../syntax/bindings.js";
import {
  equalityOf,
  isAccess,
  isOperation,
  methodCall,
  skipParentheses,
  unwrap,
  withWrappers,
} from "../../syntax/expressions.js";
import { isLogical, negatedOperand, operandsOf } from "../../syntax/logic.js";
import { referenceOf } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import { isAssignable, typeAt } from "../../unions/types/alternatives.js";
import { calleeOf } from "../../unions/types/callees.js";
import type { Judge } from "../../unions/variants.js";
import type { Column } from "../columns.js";
import { testsOf, type Condition, type Test } from "../condition.js";
import { asksPresence, asksType, judgeOf } from "../criteria/criterion.js";
import { readCondition } from "../read/conditions.js";
import { namedTest } from "../read/mentions.js";
import { clauseCondition } from "../read/switches.js";
import type { Sighting, SubjectFinder } from "./subject-finder.js";
import { valueTestOf } from "./value-tests.js";

type Values = Pattern<Column>;

export class NearbyReader {
  constructor(
    private readonly project: Project,
    private readonly finder: SubjectFinder,
    /** What a test that is handed the subject, and that can't be read, says of it. */
    private readonly unread: Verdict,
  ) {}

  /** The values for which `test` comes out as `outcome`. */
  valuesWhere(test: ts.Expression | ts.CaseClause, outcome: boolean): Values {
    if (ts.isCaseClause(test)) return this.#clause(test);
    const node = skipParentheses(test);
    const operand = negatedOperand(node);
    if (operand) return this.valuesWhere(operand, !outcome);
    if (!this.finder.mayMention(node)) return "sometimes";
    if (ts.isBinaryExpression(node) && isLogical(node)) {
      const operands = operandsOf(node);
      if (isOperation(node, ts.SyntaxKind.BarBarToken) === outcome)
        return anyOf(operands.map((part) => this.valuesWhere(part, outcome)));
      // In `kind === "box" && isHeavy(parcel)`, the call is a further condition.
      const isNamed = outcome && operands.some((part) => this.#namesVariants(part));
      const reader = isNamed ? new NearbyReader(this.project, this.finder, "sometimes") : this;
      return allOf(operands.map((part) => reader.valuesWhere(part, outcome)));
    }
    const named = this.#booleanHeldBy(node);
    if (named) return this.valuesWhere(named, outcome);
    const values = this.#leaf(node);
    return outcome ? values : not(values);
  }

  /** The values that `test` singles out, whichever way it asks and whatever else it asks. */
  valuesNamedIn(test: ts.Expression | ts.CaseClause): Values {
    if (ts.isCaseClause(test)) return this.#clause(test);
    const node = skipParentheses(test);
    if (!this.finder.mayMention(node)) return "never";
    const inner = negatedOperand(node) ?? this.#booleanHeldBy(node);
    if (inner) return this.valuesNamedIn(inner);
    if (ts.isBinaryExpression(node) && isLogical(node)) {
      // The last operand of `test && act(x)` is what is done, unless it is a test itself.
      const quiet = new NearbyReader(this.project, this.finder, "sometimes");
      const isValue = !ts.isIfStatement(node.parent) && !ts.isConditionalExpression(node.parent);
      return anyOf(
        operandsOf(node).map((part) => (isValue && part === node.right ? quiet : this).valuesNamedIn(part)),
      );
    }
    if (ts.isSatisfiesExpression(node)) return this.#satisfying(node);
    const tests = this.#ownTests(readCondition(this.project, node));
    if (tests.length === 0) return this.#leaf(node);
    return anyOf(
      tests.map((own) => (own.criterion.kind === "truthy" ? not(this.#test(own)) : this.#test(own))),
    );
  }

  #sightingAt(node: ts.Expression): Sighting | undefined {
    const reference = referenceOf(node);
    return reference && this.finder.find(reference);
  }

  #ownTests(condition: Condition): Test[] {
    return testsOf(condition).filter(({ subject }) => this.finder.find(subject));
  }

  #namesVariants(node: ts.Expression): boolean {
    if (!this.finder.mayMention(node)) return false;
    const condition = readCondition(this.project, node);
    const isPositive = typeof condition !== "string" && condition.kind !== "not";
    return isPositive && this.#ownTests(condition).some(({ criterion }) => !asksPresence(criterion));
  }

  #booleanHeldBy(node: ts.Expression): ts.Expression | undefined {
    const named = namedTest(node);
    const isValue =
      named &&
      ts.isCallExpression(unwrap(named)) &&
      !(typeAt(this.project, named).flags & ts.TypeFlags.BooleanLike);
    return isValue ? undefined : named;
  }

  #clause(clause: ts.CaseClause): Values {
    const isOfTests = skipParentheses(clause.parent.parent.expression).kind === ts.SyntaxKind.TrueKeyword;
    return isOfTests
      ? this.valuesWhere(clause.expression, true)
      : this.#lower(clauseCondition(this.project, clause));
  }

  #satisfying({ expression, type }: ts.SatisfiesExpression): Values {
    const judge: Judge = (variant) =>
      isAssignable(this.project, variant.type, typeAt(this.project, type)) ? "always" : "never";
    return this.#sightingAt(expression)?.where(judge) ?? "never";
  }

  #leaf(node: ts.Expression): Values {
    const computed = valueTestOf(this.project, node, (operand) => !!this.#sightingAt(operand));
    if (computed) {
      const judge: Judge = ({ unit }) => (unit ? verdictOf(computed.accepts(unit.value)) : "sometimes");
      return this.#sightingAt(computed.subject)?.where(judge) ?? "sometimes";
    }
    const condition = readCondition(this.project, node);
    if (this.#ownTests(condition).length > 0) return this.#lower(condition);
    return this.#isHandedTheSubject(node) ? this.unread : "sometimes";
  }

  #lower(condition: Condition): Values {
    if (typeof condition === "string") return condition;
    switch (condition.kind) {
      case "test":
        return this.#test(condition);
      case "not":
        return not(this.#lower(condition.part));
      case "and":
        return allOf(condition.parts.map((part) => this.#lower(part)));
      case "or":
        return anyOf(condition.parts.map((part) => this.#lower(part)));
    }
  }

  #test({ subject, criterion }: Test): Values {
    const judge = judgeOf(this.project, criterion);
    // The compiler narrows by a test of a type, so what it has left is not in doubt.
    const certain: Judge = (variant) => (judge(variant) === "unknown" ? "sometimes" : judge(variant));
    return this.finder.find(subject)?.where(asksType(criterion) ? certain : judge, criterion) ?? "sometimes";
  }

  #isHandedTheSubject(test: ts.Expression): boolean {
    // `const handler = HANDLERS[kind]; if (handler) …`
    const lookups = findAll([test], ts.isIdentifier).flatMap((name) => {
      const value = localConstantValue(name);
      return value && isLookup(unwrap(value)) ? [value] : [];
    });
    const isReference = (node: ts.Node): node is ts.Expression => ts.isIdentifier(node) || isAccess(node);
    return findAll([test, ...lookups], isReference).some((node) => {
      const use = withWrappers(node);
      const sighting = isWholeValue(use) ? this.#sightingAt(node) : undefined;
      if (!sighting) return false;
      const { discriminant } = sighting;
      return discriminant === undefined
        ? !isComparedWithVariable(use)
        : mayReadField(this.project, use, discriminant);
    });
  }
}

const verdictOf = (holds: boolean): Verdict => (holds ? "always" : "never");

const isLookup = (node: ts.Expression): boolean =>
  ts.isElementAccessExpression(node) || methodCall(node)?.name === "get";

/** False for a property's name, and for the `box` of `box.weight`. True for that of `box.isHeavy()`. */
function isWholeValue(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node;
  if (!ts.isPropertyAccessExpression(parent))
    return !ts.isElementAccessExpression(parent) || parent.expression !== node;
  return (
    parent.expression === node && ts.isCallExpression(parent.parent) && parent.parent.expression === parent
  );
}

/** A variable may be any variant, so a comparison with one handles none. */
function isComparedWithVariable(node: ts.Expression): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || !equalityOf(parent)) return false;
  return !!referenceOf(parent.left === node ? parent.right : parent.left);
}

/** Whether `owner` goes to a call that may look at its field `name`. One whose body shows that it doesn't, doesn't. */
function mayReadField(project: Project, owner: ts.Expression, name: string): boolean {
  const call = ts.isPropertyAccessExpression(owner.parent) ? owner.parent.parent : owner.parent;
  if (!ts.isCallExpression(call)) return false;
  const callee = calleeOf(project, call);
  const body = (callee as Partial<ts.FunctionLikeDeclaration> | undefined)?.body;
  if (!callee || !body) return true;
  const parameter = callee.parameters[call.arguments.indexOf(owner)]?.name;
  if (parameter && !ts.isIdentifier(parameter)) return parameter.getText().includes(name);
  const isOwner = (node: ts.Node): node is ts.Expression =>
    parameter
      ? ts.isIdentifier(node) && node.text === parameter.text
      : node.kind === ts.SyntaxKind.ThisKeyword;
  return findAll([body], isOwner).some(
    ({ parent }) => !ts.isPropertyAccessExpression(parent) || parent.name.text === name,
  );
}
