import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { leadingTest } from "../../matches/condition.js";
import { readCondition } from "../../matches/read/conditions.js";
import { expressionOf } from "../../syntax/references.js";

/** The `ride` of `ride === "tram"` or `isTram(ride)`. */
export function testedValue(project: Project, test: ts.Node): ts.Expression | undefined {
  const subject = ts.isExpression(test) ? leadingTest(readCondition(project, test))?.subject : undefined;
  return subject && expressionOf(subject);
}
