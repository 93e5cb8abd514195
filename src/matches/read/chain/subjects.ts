// Decides which of a chain's tests are about its subjects, and which are further conditions.
import { flatMap, groupBy } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import { expressionOf, isWithin, keyOf, referenceOf, type Reference } from "../../../syntax/references.js";
import { originAt } from "../../../unions/origin/of-values.js";
import { declaredUnionAt } from "../../../unions/variants.js";
import { evaluate, isPartial, mapTests, testsOf, type Condition, type Test } from "../../condition.js";
import { asksPresence, asksType } from "../../criteria/criterion.js";
import type { Arm } from "../../match.js";

export const isSubstantive = ({ criterion }: Test): boolean => !asksPresence(criterion);

/** Whether `discriminant` is a property that tells the variants of `owner` apart. */
function isDiscriminantOf(project: Project, discriminant: Reference, owner: Reference): boolean {
  const node = expressionOf(discriminant);
  const depth = discriminant.path.length - owner.path.length;
  if (!node || depth <= 0 || !isWithin(discriminant, owner)) return false;
  const { path, members } = originAt(project, node);
  return path.length >= depth && members.length > 1;
}

/** `x` and `x.kind` are one subject where `kind` is the discriminant of `x`. */
export function isSameSubject(project: Project, a: Reference, b: Reference): boolean {
  return (
    a.root === b.root &&
    (keyOf(a) === keyOf(b) || isDiscriminantOf(project, a, b) || isDiscriminantOf(project, b, a))
  );
}

/** Whether an arm would take a variant that nobody has thought of yet, as `x !== "a"` does. */
export function takesTheRest(condition: Condition, isOnSubject: (test: Test) => boolean): boolean {
  return (
    evaluate(condition, (part) => (isOnSubject(part) ? part.criterion.kind === "truthy" : undefined)) === true
  );
}

/** The subject that most arms test, if at least `least` do. */
export function mainSubject(project: Project, arms: readonly Arm[], least: number): Reference | undefined {
  const tests = flatMap(arms, (arm) => testsOf(arm.condition).map((test) => ({ arm, test })));
  const groups = [...groupBy(tests, ({ test }) => keyOf(test.subject)).values()];
  let best: { subject: Reference; count: number } | undefined;
  for (const group of groups) {
    const subject = group.find(({ test }) => isSubstantive(test))?.test.subject;
    if (!subject) continue;
    const related = groups.filter(([first]) => first && isSameSubject(project, subject, first.test.subject));
    const count = new Set(related.flat().map(({ arm }) => arm)).size;
    if (count >= least && count > (best?.count ?? 0)) best = { subject, count };
  }
  return best?.subject;
}

/** Keeps the tests of the main subject, and of any other closed union, which makes the chain a product. */
export function withSubjects(
  project: Project,
  arms: readonly Arm[],
  main: Reference,
): { arms: Arm[]; subjects: Reference[] } {
  const tests = groupBy(
    flatMap(arms, (arm) => testsOf(arm.condition)),
    ({ subject }) => keyOf(subject),
  );
  const subjects = new Map([[keyOf(main), main]]);
  for (const [key, group] of tests) {
    const subject = group[0]?.subject;
    if (!subject || subjects.has(key)) continue;
    const isPrerequisite = isWithin(main, subject) && !group.some(isSubstantive);
    if (isPrerequisite || isSameSubject(project, main, subject) || isClosedUnion(project, subject, group)) {
      subjects.set(key, subject);
    }
  }
  const kept = (): Arm[] =>
    arms.map((arm) => ({
      ...arm,
      condition: mapTests(arm.condition, (test) => (subjects.has(keyOf(test.subject)) ? test : "sometimes")),
    }));
  // A subject that is tested only in arms which cover nothing would split the leftovers to no purpose.
  const covering = flatMap(kept(), ({ condition }) => (isPartial(condition) ? [] : testsOf(condition)));
  const useful = new Set(covering.map(({ subject }) => keyOf(subject)));
  for (const [key, subject] of subjects) {
    if (!useful.has(key) && !isWithin(main, subject) && !isSameSubject(project, main, subject))
      subjects.delete(key);
  }
  return { arms: kept(), subjects: [...subjects.values()] };
}

function isClosedUnion(project: Project, subject: Reference, tests: readonly Test[]): boolean {
  const node = expressionOf(subject);
  // A flag that is asked about once is a further condition. Asked twice, the two arms may add up.
  if (!node || !referenceOf(node) || (tests.length < 2 && !tests.some(isSubstantive))) return false;
  // As declared: behind the arm's other tests it may have been narrowed to the very value that is asked for.
  const { variants } = declaredUnionAt(project, node);
  if (variants.length < 2 && variants[0]?.kind !== "unit") return false;
  return (
    tests.some(({ criterion }) => asksType(criterion)) ||
    variants.every(({ kind }) => kind === "unit") ||
    !tests.some(isSubstantive)
  );
}
