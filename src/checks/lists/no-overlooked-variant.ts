// Reports the lists that a new variant is missing from. With "scooter" new in `Ride`:
//
//   ["bike", "car", "van", "bus"]     reported: it names enough old variants
//   ["barge", "ferry"]                left alone, unless "scooter" is `@like` one of the two
import { listOf, noveltyOf } from "../../base/prose.js";
import ts from "../../compiler/typescript.js";
import { namesEnough, spellsEnough } from "../../lists/extent.js";
import { candidatesIn } from "../../lists/index.js";
import { namesIn, repeatsVariant, type List } from "../../lists/list.js";
import { withoutOverlaps } from "../../lists/overlaps.js";
import type { Nameable, Roster } from "../../lists/roster.js";
import { constantNamesBeside } from "../../unions/constant-names.js";
import { typeName } from "../../unions/names.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { enumMemberOf } from "../../unions/types/units.js";
import { catchAllText } from "../arms/catch-all.js";
import type { FileContext, Finding } from "../finding.js";
import { hasCatchAll, isHandledBeside, isLeftToMatch, isOutOfReach } from "./excuses.js";
import { growthsOf, untracedWords, type Growth, type NewVariant } from "./growths.js";
import { ownersOf, type Owner } from "./owners.js";

export interface OverlookedFinding extends Finding<"overlooked" | "unlike"> {
  readonly list: List;
  /** All of the union's variants. */
  readonly roster: Roster;
  readonly missing: readonly NewVariant[];
  /** The text of a comment that would excuse the list. Undefined where `catchAllComment` has no plain reading. */
  readonly excuse: string | undefined;
}

export function checkNoOverlookedVariant(file: FileContext): OverlookedFinding[] {
  const { project, source, settings } = file;
  const lock = file.lock();
  if (!lock) return [];
  const untraced = untracedWords(project, lock, source);
  if (growthsOf(project, lock).length + untraced.size === 0) return [];
  const hasModels = growthsOf(project, lock).some(({ added }) => added.some(({ model }) => model));
  const findings = candidatesIn(project, source, hasModels).flatMap((list) => {
    if (!hasModels && namesIn(list).length < 2) return [];
    for (const owner of ownersOf(project, lock, list, untraced)) {
      if (!isChecked(project, settings, namingDeclarations(owner.growth.union.origin))) continue;
      const missing = missingFrom(file, list, owner);
      if (missing.length > 0) return findingOf(file, list, owner.growth, missing);
    }
    return [];
  });
  return withoutOverlaps(findings).filter(
    ({ list }) => !hasCatchAll(file, list) && !isLeftToMatch(file, list),
  );
}

function missingFrom(file: FileContext, list: List, owner: Owner): NewVariant[] {
  const { roster, added } = owner.growth;
  const [named, spelt] = [roster.namedBy(list), speltIn(list, roster)];
  const isData = repeatsVariant(list);
  const isDue = ({ model }: NewVariant): boolean => {
    if (!model) return !isData && isExtensive(list, owner);
    // A condition is code, so under `@like` it counts even where it repeats a variant.
    return spelt.has(model) && (!isData || list.syntax === "test");
  };
  return added
    .filter((each) => !named.has(each.variant) && owner.possible.has(each.variant.word) && isDue(each))
    .filter(
      ({ variant }) =>
        !isOutOfReach(file, list, roster, variant) && !isHandledBeside(file, list, roster, variant),
    );
}

/** The variants that a list names itself, and not through a spread, a predicate or another union. */
const speltIn = ({ entries }: List, roster: Roster): Set<Nameable> =>
  roster.namedBy({ entries: entries.filter(({ label }) => label) });

function isExtensive(list: List, { growth: { roster, union }, possible }: Owner): boolean {
  const countOld = (variants: Iterable<Nameable>): number =>
    [...variants].filter(({ word }) => union.locked.has(word) && possible.has(word)).length;
  const old = countOld(roster.all);
  const spelt = countOld(speltIn(list, roster));
  if (spellsEnough(spelt, old)) return true;
  // An inner list that is long enough gets the report, and mending it mends this one.
  const hasLongInnerList = list.entries.some((entry) =>
    spellsEnough(countOld(roster.namedBy({ entries: [entry] })), old),
  );
  return spelt > 0 && !hasLongInnerList && namesEnough(countOld(roster.namedBy(list)), old);
}

function findingOf(
  file: FileContext,
  list: List,
  growth: Growth,
  missing: readonly NewVariant[],
): OverlookedFinding {
  const { roster, union } = growth;
  const labels = list.entries.flatMap(({ label }) => (label && ts.isExpression(label) ? label : []));
  const constants = constantNamesBeside(file.project, list.syntax === "key" ? [] : labels);
  // A bare number says little, where the list writes `Gear.Top` for it.
  const nameOf = ({ type }: Nameable): string =>
    (type.isNumberLiteral() && !enumMemberOf(type) && constants(type.value)) || typeName(file.project, type);
  const spell = (variants: readonly Nameable[]): string => listOf([...new Set(variants)].map(nameOf));
  const models = missing.flatMap(({ model }) => model ?? []);
  const isPlural = missing.length > 1;
  const them = isPlural ? "them" : "it";
  const revision = file.since?.revision;
  const excuse = catchAllText(file.settings.catchAllComment);
  const data = {
    noun: list.noun,
    union: union.name,
    count: String(roster.namedBy(list).size),
    variants: spell(missing.map(({ variant }) => variant)),
    models: spell(models),
    are: isPlural ? "are" : "is",
    them,
    novelty: noveltyOf(missing.length, revision),
    escape:
      revision === undefined
        ? `accept ${them} with \`eslint-plugin-variants lock\``
        : `say that the rest is meant with \`// ${excuse ?? "<a match of catchAllComment>"}\` above the ${list.noun}`,
  };
  const messageId = models.length === missing.length ? "unlike" : "overlooked";
  return { span: list.span, messageId, data, list, roster, missing, excuse };
}
