import type { Project } from "../../compiler/project.js";
import type { Judge } from "../../unions/variants.js";
import { either, makeTest, negate, type Condition } from "../condition.js";
import { judgeOf } from "../criteria/criterion.js";

/** The same condition, except that a variant which it takes only in part is in doubt, and so never reported. */
export function doubting(project: Project, condition: Condition): Condition {
  if (typeof condition === "string") return condition === "sometimes" ? "unknown" : condition;
  switch (condition.kind) {
    case "test": {
      const judge = judgeOf(project, condition.criterion);
      const doubt: Judge = (variant) => (judge(variant) === "sometimes" ? "unknown" : "never");
      return either([
        condition,
        makeTest(condition.subject, { kind: "judged", judge: doubt }, condition.node),
      ]);
    }
    case "not":
      return negate(doubting(project, condition.part));
    case "and":
    case "or":
      return { kind: condition.kind, parts: condition.parts.map((part) => doubting(project, part)) };
  }
}
