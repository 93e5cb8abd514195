// Finds the constant that code would write for a value, from the constants that it writes for the others.
//
//   const SEGMENT_PATH = 0, SEGMENT_PARAM = 1, SEGMENT_REST = 2, RETRIES = 2;
//   labels: SEGMENT_PATH, SEGMENT_PARAM   →   2 is SEGMENT_REST
//   labels: Cycle.Soak, Cycle.Wash        →   3 is Cycle.Dry
import { groupBy } from "../base/collections.js";
import { lazy } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { accessedName, isAccess, literalOf, unwrap } from "../syntax/expressions.js";
import { accessText } from "../syntax/literal-text.js";
import { referenceOf } from "../syntax/references.js";
import { identifiersNamed } from "../syntax/tree.js";
import type { ConstantNames } from "./names.js";
import { typeAt } from "./types/alternatives.js";
import { isConstant, variableAt } from "./types/symbols.js";
import { unitOf, type Value } from "./types/units.js";

interface Candidate {
  readonly value: Value;
  readonly text: string;
  /** How sure it is that this constant is of the labels' family. Zero: nothing says so. */
  readonly kinship: number;
}

export function constantNamesBeside(project: Project, labels: readonly ts.Expression[]): ConstantNames {
  const byValue = lazy(() => {
    const named = labels.map(unwrap).filter((label) => referenceOf(label));
    const families = groupBy(named, (label) =>
      isAccess(label) ? label.expression.getText() : variableAt(project, label)?.getSourceFile(),
    );
    const candidates = [...families.values()]
      .flatMap(([label]) => (label ? candidatesBeside(project, label) : []))
      .filter(({ value, kinship }) => kinship > 0 && ["string", "number", "bigint"].includes(typeof value));
    return groupBy(
      candidates.sort((a, b) => b.kinship - a.kinship),
      ({ value }) => value,
    );
  });
  return (value) => byValue().get(value)?.[0]?.text;
}

function candidatesBeside(project: Project, label: ts.Expression): Candidate[] {
  if (isAccess(label)) return propertiesOf(project, label.expression, accessedName(label) ?? "");
  const declaration = variableAt(project, label);
  return declaration && ts.isVariableDeclaration(declaration) ? declaredBeside(project, declaration) : [];
}

/** A constant's value by its initializer, however wide its type, or else by its type. */
function valueOf(declaration: ts.Node | undefined, typeOf: () => ts.Type): Value {
  const holdsValue =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration));
  const literal = holdsValue && declaration.initializer ? literalOf(declaration.initializer) : undefined;
  return (literal ?? unitOf(typeOf()))?.value;
}

function propertiesOf(project: Project, owner: ts.Expression, labelName: string): Candidate[] {
  return typeAt(project, owner)
    .getProperties()
    .filter(({ flags }) => !(flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method)))
    .map((property) => ({
      value: valueOf(property.valueDeclaration, () => project.checker.getTypeOfSymbol(property)),
      text: owner.getText() + accessText(property.name),
      kinship: 1 + sharedWords(labelName, property.name),
    }));
}

/** A type that says `typeof NAME` counts for more than any likeness of names. */
const TYPEOF_KINSHIP = 100;

function declaredBeside(project: Project, label: ts.VariableDeclaration): Candidate[] {
  const home = label.parent.parent;
  const statements: readonly ts.Statement[] = (home.parent as Partial<ts.Block>).statements ?? [];
  const paragraph = paragraphAround(home, statements);
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter((declaration) => isConstant(declaration) && ts.isIdentifier(declaration.name))
    .flatMap((declaration) => {
      const text = declaration.name.getText();
      const isInType = identifiersNamed(label.getSourceFile(), text).some(({ parent }) =>
        ts.isTypeQueryNode(parent),
      );
      const kinship =
        Number(isInType) * TYPEOF_KINSHIP +
        2 * sharedWords(label.name.getText(), text) +
        Number(paragraph.has(declaration.parent.parent));
      if (kinship === 0) return [];
      return { value: valueOf(declaration, () => typeAt(project, declaration.name)), text, kinship };
    });
}

/** The variable statements that no blank line or other statement parts from `statement`. */
function paragraphAround(statement: ts.Node, statements: readonly ts.Statement[]): Set<ts.Node> {
  let paragraph = new Set<ts.Node>();
  for (const next of statements) {
    const gap = next.getSourceFile().text.slice(next.pos, next.getStart());
    if (!ts.isVariableStatement(next) || /\n\s*\n/.test(gap)) {
      if (paragraph.has(statement)) break;
      paragraph = new Set();
    }
    paragraph.add(next);
  }
  return paragraph;
}

/** How many words two names start with alike: 2 for `OP_PULL_FROM` and `OP_PULL_AFTER`. */
function sharedWords(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((name) => name.split(/_|(?<=\p{Ll})(?=\p{Lu})/u));
  const differing = left.findIndex((word, index) => word !== right[index]);
  return differing < 0 ? left.length : differing;
}
