import type ts from "../compiler/typescript.js";
import type { Reference } from "../syntax/references.js";
import type { Span } from "../syntax/span.js";
import type { Union } from "../unions/variants.js";
import type { Condition } from "./condition.js";
import type { Guard } from "./never-checks.js";
import type { Traits } from "./traits.js";

export interface Arm {
  /** The label, test or pattern. */
  readonly node: ts.Node;
  readonly condition: Condition;
  /** Other code ran since the arm before, and may have narrowed the subject. */
  readonly followsWork?: boolean;
  /** Labels that share one body have the same group. */
  readonly group?: ts.Node;
}

/** The arm that takes the rest. It turns out to be a guard if its body asserts that nothing is left. */
export interface Wildcard {
  /** What a message calls it, at the start of a sentence: "This `default`". */
  readonly name: string;
  readonly span: Span;
  readonly body: readonly ts.Node[];
  /** Where a comment counts as being on it. */
  readonly commentSpans: readonly Span[];
  /** The best place for such a comment. */
  readonly commentSite: { readonly node: ts.Node; readonly position: number };
}

/** One test of a chain, and the branch that it leads to. */
export type Step = ts.IfStatement | ts.ConditionalExpression;

/** What a fix has to know of the way that a match is written. A form with no editor says `none`. */
export type Syntax =
  | { readonly kind: "none" }
  | {
      readonly kind: "switch";
      readonly node: ts.SwitchStatement;
      readonly labels: Labels;
    }
  | { readonly kind: "steps"; readonly last: Step; readonly endsNegated: boolean }
  | { readonly kind: "ts-pattern"; readonly end: ts.CallExpression }
  | { readonly kind: "effect"; readonly end: ts.Expression }
  | {
      readonly kind: "table";
      readonly node: Table | undefined;
      readonly entries: "values" | "pairs" | "keys" | "records";
    };

export type Table = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** What the labels of a switch are: values of its subject, the tests of a `switch (true)`, or joined keys. */
export type Labels = "values" | "tests" | Joined;

/** The fixed text around the subjects of a joined key. */
export interface Joined {
  readonly separators: readonly string[];
}

/**
 * - `answers`: one branch for each variant
 * - `ternary`: the last step is one
 * - `one-test`: a single real test, beside a check for `null` or behind other work
 * - `adjustments`: at most two branches, which don't exit, and no `else`
 * - `preconditions`: early exits, and then the function's work
 */
export type Shape = "answers" | "ternary" | "one-test" | "adjustments" | "preconditions";

/** A branching over variants, in whatever form. Readers make these, and the rules see nothing else. */
export interface Match {
  readonly traits: Traits;
  readonly span: Span;
  /** The main subject comes first. */
  readonly subjects: readonly Reference[];
  /** The subject's variants, where no syntax has them as its type. */
  readonly union?: Union;
  readonly arms: readonly Arm[];
  readonly wildcard?: Wildcard | undefined;
  /** The statements that follow a match with no wildcard. */
  readonly after?: readonly ts.Node[];
  /** A guard that belongs to the form, such as `.exhaustive()`. */
  readonly guard?: Guard | undefined;
  /** Where a comment may say that the rest is meant, in a match with no wildcard. */
  readonly restSpans?: readonly Span[];
  /** How a run of tests is written. */
  readonly shape?: () => Shape;
  /** Code around the arms in which any test of the subject handles the variants that it names. */
  readonly surroundings?: readonly ts.Node[];
  readonly syntax: Syntax;
}
