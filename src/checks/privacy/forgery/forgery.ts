// Decides whether a value becomes a restricted variant by standing where one is expected.
//   type Claim = { state: "draft" } | /** @private */ { state: "approved" };    pay(claim: Claim)
//   pay({ state: "approved" })
// The place expects `Claim`, whose parts are split into the restricted ("approved") and the free ("draft").
// The literal fits a restricted part and no free one, so it is a forgery of that part.
//   const batch = { claims: [{ state: "approved" as const }] };    payAll(batch)
// Here neither type is restricted, so their insides are paired: `claims` with `claims`, then element with element.
import { lazy, remember } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { literalOf } from "../../../syntax/expressions.js";
import { expectedOrigin } from "../../../unions/origin/of-values.js";
import {
  isAssignable,
  isObject,
  isUnconstrained,
  partsOf,
  typeAt,
} from "../../../unions/types/alternatives.js";
import { absorbingType, expectedTypes } from "./expected-types.js";
import { orBehindGeneric } from "./type-arguments.js";
import { pairedContents, type Pairing } from "./paired-contents.js";
import { declaredAt, type Declared, type Viewpoint } from "./viewpoint.js";
import { takenByShape, takenByType, takenByValue, type Forgery } from "./taken-for.js";

/** How far a look-alike is followed into properties, type arguments and signatures. */
const MAX_PAIRING_DEPTH = 3;

function firstAmongExpected(
  project: Project,
  expression: ts.Expression,
  judge: (target: Declared) => Forgery | undefined,
): Forgery | undefined {
  const judgeAs = (type: ts.Type | undefined): Forgery | undefined => {
    if (!type || partsOf(project, type).every((part) => isUnconstrained(project, part))) return undefined;
    const origin = lazy(() =>
      orBehindGeneric(project, expectedOrigin(project, expression, type), {
        node: expression,
        type,
        mayBeNarrowed: false,
      }),
    );
    return judge({ type, origin });
  };
  for (const type of expectedTypes(project, expression)) {
    const found = judgeAs(type);
    if (found) return found;
  }
  const absorbed = judgeAs(absorbingType(project, expression));
  return absorbed && { ...absorbed, isUnclaimed: true };
}

/** For a literal of any kind: it is built where it stands, whatever its type claims. */
export function forgedInPlace(view: Viewpoint, node: ts.Expression): Forgery | undefined {
  const { project } = view;
  return firstAmongExpected(project, node, (target) => {
    const parts = view.split(target);
    if (parts.restricted.length === 0) return undefined;
    // The checker gives no type for JSX attributes, for the string in one, or for a literal that spreads `any`.
    if (ts.isJsxAttributes(node)) return takenByShape(project, node, parts);
    const literal = literalOf(node);
    if (literal) return takenByValue(literal.value, parts);
    const type = typeAt(project, node);
    if (type.flags & ts.TypeFlags.Any && ts.isObjectLiteralExpression(node))
      return takenByShape(project, node, parts);
    return partsOf(project, type)
      .map((impostor) => takenByType(project, impostor, parts))
      .find(Boolean);
  });
}

/** For a value that was built elsewhere, or that holds one which was. */
export function forgedInPassing(view: Viewpoint, node: ts.Expression): Forgery | undefined {
  const { project } = view;
  return firstAmongExpected(project, node, (target) => passedOff(view, declaredAt(project, node), target));
}

function passedOffItself(view: Viewpoint, { given, expected }: Pairing): Forgery | undefined {
  const { project } = view;
  const parts = view.split(expected);
  for (const value of parts.restricted.length > 0 ? partsOf(project, given.type) : []) {
    if (isUnconstrained(project, value) || view.isRestricted(given, value)) continue;
    const found = takenByType(project, value, parts);
    if (found && !view.isFromModule(value, found.tag) && !view.hasLostItsTag(given, found)) return found;
  }
  return undefined;
}

/** Goes level by level, and opens each pair of object types once, however often recursive types repeat it. */
function passedOff(view: Viewpoint, source: Declared, target: Declared): Forgery | undefined {
  const { project } = view;
  const opened = new Map<ts.Type, Set<ts.Type>>();
  const open = (actual: ts.Type, wanted: ts.Type): Pairing[] => {
    const partners = remember(opened, actual, () => new Set<ts.Type>());
    if (partners.has(wanted)) return [];
    partners.add(wanted);
    return pairedContents(project, actual, wanted);
  };
  const insidesOf = ({ given, expected }: Pairing): Pairing[] => {
    const wanted = partsOf(project, expected.type).filter(isObject);
    const isOther = (part: ts.Type): boolean =>
      isObject(part) && !wanted.includes(part) && !isUnconstrained(project, part);
    return partsOf(project, given.type)
      .filter(isOther)
      .flatMap((actual) =>
        wanted
          .filter((part) => wanted.length === 1 || isAssignable(project, actual, part))
          .flatMap((part) => open(actual, part)),
      );
  };
  let level: Pairing[] = [{ given: source, expected: target }];
  for (let depth = 0; ; depth++) {
    level = level.filter(({ given, expected }) => given.type !== expected.type || !isObject(given.type));
    for (const pairing of level) {
      const found = passedOffItself(view, pairing);
      if (found) return found;
    }
    if (depth === MAX_PAIRING_DEPTH) return undefined;
    level = level.flatMap(insidesOf);
  }
}
