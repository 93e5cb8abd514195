// A literal is private only as a member of its tagged union, and a generic function hides which union is meant:
//   const [mode, setMode] = useState<Mode>("eco");    setMode("service")
// `setMode` is declared to take `S | ((last: S) => S)`, and the checker flattens `S` into that union.
// So the type argument is looked for: in the types of the call, and in the declarations that the callee comes from.
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { isAccess, unwrap, withWrappers } from "../../../syntax/expressions.js";
import { findAll } from "../../../syntax/tree.js";
import { isAssignment } from "../../../syntax/writes.js";
import { membersFor, type Origin } from "../../../unions/origin/members.js";
import { originOfType, originOfTypeNode } from "../../../unions/origin/of-types.js";
import { originAt } from "../../../unions/origin/of-values.js";
import { isObject, partsOf, typeArgumentsOf, typeAt } from "../../../unions/types/alternatives.js";
import { declarationsAt } from "../../../unions/types/symbols.js";
import { isNullish } from "../../../unions/types/units.js";

/** How many expressions are followed back from the value to find the type argument. */
const MAX_SOURCES = 12;

/** What gives `node` its type, or its place the type that is expected there. */
function firstSourcesOf(node: ts.Node): ts.Node[] {
  if (!ts.isExpression(node)) return [];
  const place = ts.findAncestor(
    withWrappers(node).parent,
    (outer) =>
      ts.isCallExpression(outer) || ts.isNewExpression(outer) || isAssignment(outer) || ts.isStatement(outer),
  );
  if (!place || ts.isStatement(place)) return [node];
  return [node, isAssignment(place) ? place.left : place];
}

/** One step back: from a call to its callee and arguments, and from a name to its declaration. */
function sourcesOf(project: Project, source: ts.Node): readonly ts.Node[] {
  if (!ts.isExpression(source)) return [];
  const node = unwrap(source);
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return (
      node.typeArguments ?? [
        node.expression,
        ...(node.arguments ?? []).filter((value) => ts.isIdentifier(value) || isAccess(value)),
      ]
    );
  if (!ts.isIdentifier(node) && !isAccess(node)) return [];
  const written = flatMap(declarationsAt(project, node), (declaration) => {
    const holder = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    const isVariable = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
    if (ts.isFunctionLike(holder)) return [];
    return annotationOf(holder) ?? (isVariable ? holder.initializer : undefined) ?? [];
  });
  return isAccess(node) ? [...written, node.expression] : written;
}

/** The type arguments that a type shows, and the results of the functions among its parts. */
function argumentsIn(project: Project, type: ts.Type): ts.Type[] {
  const direct = (outer: ts.Type): ts.Type[] => [
    ...(outer.aliasTypeArguments ?? []),
    ...typeArgumentsOf(project, outer),
  ];
  const results = flatMap(partsOf(project, type).filter(isObject), (part) =>
    part.getCallSignatures().map((signature) => signature.getReturnType()),
  );
  return [...direct(type), ...flatMap(direct(type), direct), ...results];
}

function* candidatesFor(project: Project, node: ts.Node, type: ts.Type): Generator<Origin> {
  for (const argument of argumentsIn(project, type)) yield originOfType(project, argument);
  const sources = new Set(firstSourcesOf(node));
  for (const source of sources) {
    if (ts.isExpression(source)) {
      if (source !== node) yield originAt(project, source);
      for (const argument of argumentsIn(project, typeAt(project, source)))
        yield originOfType(project, argument);
    } else {
      for (const written of findAll([source], ts.isTypeNode)) yield originOfTypeNode(project, written);
    }
    for (const next of sourcesOf(project, source)) if (sources.size < MAX_SOURCES) sources.add(next);
  }
}

/** A type, and the expression that has it or stands where it is expected. */
interface Use {
  readonly node: ts.Node;
  readonly type: ts.Type;
  /** A value's own type may have lost members to narrowing. An expected type has them all. */
  readonly mayBeNarrowed: boolean;
}

const isDeclared = ({ named, members }: Origin): boolean =>
  named.length > 0 || members.some(({ tags }) => tags.length > 0);
const isValue = (type: ts.Type): boolean => !isObject(type) && !isNullish(type);

/** `origin`, unless no declaration stands behind it and a type argument on the way lists the values of the type. */
export function orBehindGeneric(
  project: Project,
  origin: Origin,
  { node, type, mayBeNarrowed }: Use,
): Origin {
  const values = partsOf(project, type).filter(isValue);
  if (isDeclared(origin) || values.length === 0 || isWrittenOut(origin)) return origin;
  const fits = ({ members }: Origin): boolean => {
    const found = values.map((value) => membersFor(members, value));
    const used = new Set(found.flat());
    return (
      found.every(({ length }) => length > 0) &&
      (mayBeNarrowed || members.every((member) => !isValue(member.type) || used.has(member)))
    );
  };
  for (const candidate of candidatesFor(project, node, type))
    if (isDeclared(candidate) && fits(candidate)) return candidate;
  return origin;
}

/** Whether the values stand in an annotation, as in `(mode: "eco" | "service") => void`. That union is its own. */
function isWrittenOut({ home }: Origin): boolean {
  const annotation = home && annotationOf(home.declaration);
  return (
    !!annotation &&
    findAll([annotation], ts.isLiteralTypeNode).some(
      ({ literal }) => literal.kind !== ts.SyntaxKind.NullKeyword,
    )
  );
}
