// A label beside another hands that arm's body one more variant. This proves that it still compiles, or gives up.
//
//   case "tram": … with a new label "trolley"
//
//   ride.line            safe if both variants have a `line` of one type
//   board(ride)          safe if `board` takes the new variant too
//   ride.gauge           unsafe if only a tram has one
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Match } from "../../matches/match.js";
import { equalityOf } from "../../syntax/expressions.js";
import { isAssignable, partsAt, typeAt } from "../../unions/types/alternatives.js";
import type { Variant } from "../../unions/variants.js";
import { errorDirectivesOn } from "./directives.js";
import { mentionsIn, type Mention } from "./mentions.js";
import { useOf } from "./uses.js";

export interface Widening {
  readonly project: Project;
  readonly match: Match;
  readonly variant: Variant;
  /** The variant that reaches the code today. */
  readonly model: Variant;
}

export function survivesWidening(widening: Widening, nodes: readonly ts.Node[]): boolean {
  const { project, match } = widening;
  const mentions = mentionsIn(project, match, nodes);
  const expectsErrors = mentions.length > 0 && nodes.some((node) => errorDirectivesOn(node).length > 0);
  return !expectsErrors && mentions.every((mention) => survives(widening, mention));
}

function survives({ project, variant, model }: Widening, mention: Mention): boolean {
  const { node } = mention;
  const [gained, known = []] = [variant, model].map((one) => typesFor(project, mention, one));
  if (!gained) return false;
  const fits = (target: ts.Type | undefined): boolean =>
    !!target && gained.every((type) => isAssignable(project, type, target));
  if (gained.every((type) => known.includes(type)) || fits(typeAt(project, node))) return true;
  if (equalityOf(node.parent)) return true;
  const use = useOf(project, node);
  return use?.kind === "checked" ? fits(project.checker.getContextualType(node)) : use !== undefined;
}

/** What a mention holds when the subject is `variant`. Returns undefined if that variant lacks the field. */
function typesFor(project: Project, { owner, path }: Mention, variant: Variant): ts.Type[] | undefined {
  const types = (variant.operands ?? [variant]).map(({ type }) => type);
  const holders = owner.parts.filter((part) =>
    [part, ...partsAt(project, part, owner.pathToSubject)].some((type) => types.includes(type)),
  );
  const fields = holders.map((holder) => partsAt(project, holder, path));
  return fields.length > 0 && fields.every(({ length }) => length > 0) ? fields.flat() : undefined;
}
