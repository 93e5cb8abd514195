// Picks the union that `map` was asked for, among all that were seen.
import path from "node:path";
import { groupBy } from "../../base/collections.js";
import { nearest } from "../../base/near-miss.js";
import { listOf, MOST_LISTED } from "../../base/prose.js";
import { UsageError } from "../../base/usage-error.js";
import { withSlashes } from "../../compiler/packages.js";
import type { Sighting } from "./survey.js";
import type { Place, UnionMap } from "./union-map.js";

/** `Order`, `src/order.ts#Order`, or as in the lock, `app:src/order.ts#Order`. */
export interface Query {
  readonly file: string | undefined;
  readonly name: string;
}

export function parseQuery(text: string): Query {
  // A path may hold a `#`, and so may the name of a private field: `Cart.#state`.
  const [, file, name = text] = /^(.*[^.])#(.+)$/.exec(text) ?? [];
  return { file, name };
}

/** `Status` also finds `Api.Status`. */
export const goesBy = (name: string, query: Query): boolean =>
  name === query.name || name.endsWith(`.${query.name}`);

const keyOf = ({ file, union }: UnionMap): string => `${file}#${union}`;

/** The unions in the file that a path leads to, or else in those whose path ends that way. */
function inFileCalled(unions: readonly Sighting[], written: string): Sighting[] {
  const pathFor = ({ owner }: Sighting): string => withSlashes(written).replace(`${owner ?? ""}:`, "");
  const exact = unions.filter((union) => path.resolve(pathFor(union)) === path.resolve(union.file));
  return exact.length > 0
    ? exact
    : unions.filter((union) => withSlashes(path.resolve(union.file)).endsWith(`/${pathFor(union)}`));
}

const byLocation = (a: Place, b: Place): number =>
  Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;

/** Joins what several projects saw of a union. One that a package has built is the one in its sources. */
function merged(sightings: readonly Sighting[]): Sighting[] {
  const sources = groupBy(
    sightings.filter(({ isBuilt }) => !isBuilt),
    ({ owner, union }) => `${owner ?? ""}#${union}`,
  );
  const sourceOf = (sighting: Sighting): Sighting => {
    const namesakes = sighting.isBuilt
      ? (sources.get(`${sighting.owner ?? ""}#${sighting.union}`) ?? [])
      : [];
    const shared = ({ variants }: Sighting): number =>
      variants.filter((word) => sighting.variants.includes(word)).length;
    return (
      namesakes.filter((other) => shared(other) > 0).sort((a, b) => shared(b) - shared(a))[0] ?? sighting
    );
  };
  return [...groupBy(sightings, (sighting) => keyOf(sourceOf(sighting))).values()].flatMap((same) => {
    const places = new Map(
      same.flatMap((sighting) => sighting.places).map((place) => [JSON.stringify(place), place]),
    );
    const variants = [...new Set(same.flatMap((sighting) => sighting.variants))];
    return same
      .slice(0, 1)
      .map((first) => ({ ...sourceOf(first), variants, places: [...places.values()].sort(byLocation) }));
  });
}

/** Misspellings of `name` first, then the names that contain it. */
function nearNames(name: string, all: readonly string[]): string[] {
  const isMisspelt = (other: string): boolean =>
    nearest(name, [other, other.replace(/.*\./, "")], ({ length }) => Math.max(1, Math.floor(length / 3))) !==
    undefined;
  const shortestFirst = [...new Set(all)].sort().sort((a, b) => a.length - b.length);
  const containing = shortestFirst.filter((other) => other.toLowerCase().includes(name.toLowerCase()));
  return [...new Set([...shortestFirst.filter(isMisspelt), ...containing])].slice(0, MOST_LISTED);
}

const asChoices = (unions: readonly Sighting[]): string =>
  unions
    .map((union) => `\n  ${keyOf(union)}`)
    .sort()
    .join("");

export function chooseUnion(sightings: readonly Sighting[], query: Query): UnionMap {
  const { file, name } = query;
  const namesakes = merged(sightings.filter(({ union }) => goesBy(union, query)));
  if (namesakes.length === 0) {
    const near = nearNames(
      name,
      sightings.map(({ union }) => union),
    );
    const advice =
      near.length > 0
        ? `Near names: ${listOf(near)}.`
        : "Check the name, or name its tsconfig with --project.";
    throw new UsageError(`no union is called ${name}. ${advice}`);
  }
  const inFile = file === undefined ? namesakes : inFileCalled(namesakes, file);
  const exact = inFile.filter(({ union }) => union === name);
  const [chosen, ...others] = exact.length > 0 ? exact : inFile;
  if (!chosen)
    throw new UsageError(`${file ?? ""} has no union called ${name}. Choose one of:${asChoices(namesakes)}`);
  if (others.length > 0)
    throw new UsageError(
      `several unions are called ${name}. Choose one of:${asChoices([chosen, ...others])}`,
    );
  const { union, line, column, variants, places } = chosen;
  return { union, file: chosen.file, line, column, variants, places };
}
