// Decides whether a value becomes a restricted variant by being taken for one.
import ts from "../syntax/typescript.cjs";
import { withWrappers } from "../syntax/expressions.js";
import type { Tag } from "../syntax/tags.js";
import { ancestryOf, parentsOf } from "./hierarchy.js";
import { membersFor } from "./members.js";
import { isInModule } from "./modules.js";
import { annotationOf, originOfType, originOfTypeNode, type Origin } from "./origin.js";
import {
  isAssignable,
  isGeneric,
  isNullish,
  isObject,
  isUnconstrained,
  partsOf,
  propertyType,
  typeArgumentsOf,
  typeAt,
  unitOf,
} from "./parts.js";
import type { Project } from "./project.js";
import { expectedOrigin, originAt } from "./provenance.js";
import { restrictionsOn, type Restriction } from "./restrictions.js";
import { isInLibrary } from "./symbols.js";

/** How far a look-alike is followed into properties, type arguments and return types. */
const MAX_DEPTH = 3;

export interface Forgery {
  readonly tag: Tag;
  readonly variant: ts.Type;
  /** The type of the value that is taken for it. */
  readonly impostor: ts.Type;
}

/** A type, and how it was declared: a literal's tag is known only from that. */
interface Side {
  readonly type: ts.Type;
  readonly origin: () => Origin;
}

export class ForgeryFinder {
  readonly #project: Project;
  readonly #binding: ReadonlySet<Tag>;
  readonly #needsOrigins: boolean;

  /** `restrictions` are those whose module the file lies outside of. */
  constructor(project: Project, restrictions: readonly Restriction[]) {
    this.#project = project;
    this.#binding = new Set(restrictions.map(({ tag }) => tag));
    this.#needsOrigins = restrictions.some(({ isNominal }) => !isNominal);
  }

  /** The tag that a value has by being of this type. */
  tagOn(type: ts.Type): Tag | undefined {
    return restrictionsOn(this.#project, type).find(({ tag }) => this.#binding.has(tag))?.tag;
  }

  /** What an expression is taken for where it stands. With `isFresh` it is built there, whatever its type claims. */
  inPosition(expression: ts.Expression, isFresh: boolean): Forgery | undefined {
    const project = this.#project;
    for (const type of expectedTypes(project, expression)) {
      if (isUnconstrained(project, type)) continue;
      const target = { type, origin: () => expectedOrigin(project, expression, type) };
      const source = () => ({
        type: typeAt(project, expression),
        origin: () => originAt(project, expression),
      });
      const found = isFresh ? this.#direct(source, target, true) : this.#deep(source(), target, 0);
      if (found) return found;
    }
    return undefined;
  }

  /** A cast forges a variant unless the value already may be it, or is sure to be another. */
  byCast(operand: ts.Expression, node: ts.TypeNode): Forgery | undefined {
    const project = this.#project;
    const target = { type: typeAt(project, node), origin: () => originOfTypeNode(project, node) };
    return this.#cast(
      () => ({ type: typeAt(project, operand), origin: () => originAt(project, operand) }),
      target,
      0,
    );
  }

  #side(type: ts.Type, declaration?: ts.Node): Side {
    const project = this.#project;
    const origin = (): Origin => {
      const written = declaration && annotationOf(declaration);
      return written && !isGeneric(typeAt(project, written))
        ? originOfTypeNode(project, written)
        : originOfType(project, type);
    };
    return { type, origin };
  }

  #tagIn(side: Side, part: ts.Type): Tag | undefined {
    const nominal = this.tagOn(part);
    if (nominal || !this.#needsOrigins) return nominal;
    const tags = membersFor(side.origin().members, part).map((member) =>
      member.tags.find((tag) => this.#binding.has(tag)),
    );
    return tags.every(Boolean) ? tags[0] : undefined;
  }

  #split(target: Side): { restricted: { tag: Tag; variant: ts.Type }[]; free: ts.Type[] } {
    const parts = partsOf(this.#project, target.type).map((variant) => ({
      variant,
      tag: this.#tagIn(target, variant),
    }));
    return {
      restricted: parts.flatMap(({ variant, tag }) => (tag ? { tag, variant } : [])),
      free: parts.flatMap(({ variant, tag }) => (tag ? [] : variant)),
    };
  }

  /** The module made it, or it was declared a subtype, which is reported there. */
  #isGenuine(source: Side, part: ts.Type, tag: Tag): boolean {
    const project = this.#project;
    if (this.#tagIn(source, part)) return true;
    const declaration = isObject(part) ? part.getSymbol()?.declarations?.[0] : undefined;
    if (!declaration) return false;
    if (isInModule(project, tag, declaration.getSourceFile())) return true;
    return [...ancestryOf(project, part)]
      .flatMap((symbol) => symbol.declarations ?? [])
      .some(
        (node) =>
          (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) &&
          parentsOf(project, node).some(({ type }) => this.tagOn(type)),
      );
  }

  #direct(sourceOf: () => Side, target: Side, isFresh: boolean): Forgery | undefined {
    const project = this.#project;
    const { restricted, free } = this.#split(target);
    if (restricted.length === 0) return undefined;
    const source = sourceOf();
    for (const impostor of partsOf(project, source.type).filter(
      (part) => !isUnconstrained(project, part) || isFresh,
    )) {
      const unit = unitOf(impostor);
      const fits = (variant: ts.Type): boolean =>
        unit && unitOf(variant)
          ? unitOf(variant)?.value === unit.value
          : isAssignable(project, impostor, variant);
      for (const { tag, variant } of restricted.filter((candidate) => fits(candidate.variant))) {
        // With no tag to tell, a free variant is meant if it accounts for all that the value has of this one.
        const shared = isObject(variant)
          ? variant.getProperties().filter(({ name }) => impostor.getProperty(name))
          : [];
        const isFree = free.some(
          (other) =>
            fits(other) && (!unit || unitOf(other)) && shared.every(({ name }) => other.getProperty(name)),
        );
        if (!isFree && (isFresh || !this.#isGenuine(source, impostor, tag)))
          return { tag, variant, impostor };
      }
    }
    return undefined;
  }

  #deep(source: Side, target: Side, depth: number): Forgery | undefined {
    if (source.type === target.type && depth > 0 && isObject(source.type)) return undefined;
    const direct = this.#direct(() => source, target, false);
    if (direct || depth >= MAX_DEPTH) return direct;
    const project = this.#project;
    const wanted = partsOf(project, target.type).filter(isObject);
    for (const actual of partsOf(project, source.type).filter(
      (part) => isObject(part) && !wanted.includes(part),
    )) {
      for (const expected of wanted.length > 1
        ? wanted.filter((part) => isAssignable(project, actual, part))
        : wanted) {
        for (const [inner, innerTarget] of this.#contents(actual, expected)) {
          const found = this.#deep(inner, innerTarget, depth + 1);
          if (found) return found;
        }
      }
    }
    return undefined;
  }

  /** Pairs what `actual` holds or returns with what `expected` says of it. */
  #contents(actual: ts.Type, expected: ts.Type): [Side, Side][] {
    const project = this.#project;
    const declaration = expected.getSymbol()?.declarations?.[0];
    const wanted = typeArgumentsOf(project, expected);
    if (
      wanted.length > 0 &&
      (!declaration || isInLibrary(project, declaration) || actual.getSymbol() === expected.getSymbol())
    ) {
      const isList = wanted.length === 1 && project.checker.isTupleType(actual);
      return typeArgumentsOf(project, actual).flatMap((type, index): [Side, Side][] => {
        const target = wanted[isList ? 0 : index];
        return target ? [[this.#side(type), this.#side(target)]] : [];
      });
    }
    const [call, expectedCall] = [actual.getCallSignatures()[0], expected.getCallSignatures()[0]];
    if (call && expectedCall) {
      return [
        [
          this.#side(call.getReturnType(), call.declaration),
          this.#side(expectedCall.getReturnType(), expectedCall.declaration),
        ],
      ];
    }
    return actual.getProperties().flatMap((property): [Side, Side][] => {
      const target = propertyType(project, expected, property.name) ?? expected.getStringIndexType();
      if (!target) return [];
      const own = this.#side(project.checker.getTypeOfSymbol(property), property.valueDeclaration);
      return [[own, this.#side(target, expected.getProperty(property.name)?.valueDeclaration)]];
    });
  }

  #cast(sourceOf: () => Side, target: Side, depth: number): Forgery | undefined {
    const project = this.#project;
    const { restricted, free } = this.#split(target);
    if (restricted.length === 0) {
      const [content] = depth < MAX_DEPTH && free.length === 1 && free[0] ? heldBy(project, free[0]) : [];
      const innerSource = (): Side => {
        const { type } = sourceOf();
        return this.#side(typeArgumentsOf(project, type)[0] ?? type);
      };
      return content && this.#cast(innerSource, this.#side(content), depth + 1);
    }
    const source = sourceOf();
    const parts = partsOf(project, source.type);
    if (restricted.some(({ tag }) => parts.some((part) => this.#isGenuine(source, part, tag))))
      return undefined;
    const isSure = (part: ts.Type): boolean =>
      !isUnconstrained(project, part) && free.some((other) => isAssignable(project, part, other));
    const impostor = parts.find((part) => !isSure(part) && !isNullish(part));
    const meant =
      impostor &&
      (restricted.find(({ variant }) => isAssignable(project, variant, impostor)) ?? restricted[0]);
    return meant && { ...meant, impostor };
  }
}

/** The element of an array or set, or the result of a promise. */
function heldBy(project: Project, type: ts.Type): readonly ts.Type[] {
  const isContainer = ["Array", "ReadonlyArray", "Set", "ReadonlySet", "Promise"].includes(
    type.getSymbol()?.name ?? "",
  );
  return isContainer ? typeArgumentsOf(project, type) : [];
}

/** The types that a position asks for. A generic parameter is inferred from its argument, so its constraint counts too. */
export function expectedTypes(project: Project, expression: ts.Expression): ts.Type[] {
  const { checker } = project;
  const contextual = checker.getContextualType(expression);
  const argument = withWrappers(expression);
  const call = argument.parent;
  const index =
    ts.isCallExpression(call) || ts.isNewExpression(call) ? (call.arguments?.indexOf(argument) ?? -1) : -1;
  const parameter =
    index < 0
      ? undefined
      : checker.getResolvedSignature(call as ts.CallExpression)?.declaration?.parameters[index];
  const declared =
    parameter && ts.isParameter(parameter) && parameter.type ? typeAt(project, parameter.type) : undefined;
  const types = [
    contextual,
    declared && isGeneric(declared) ? checker.getBaseConstraintOfType(declared) : undefined,
  ];
  return types.filter((type) => type !== undefined);
}
