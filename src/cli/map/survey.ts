// Finds a project's unions, and the matches and lists over those that have the name asked for.
import path from "node:path";
import { groupBy } from "../../base/collections.js";
import { namedPackageOf, withSlashes } from "../../compiler/packages.js";
import { projectOf, type Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { Settings } from "../../config/settings.js";
import { listsIn, listsOver, unionOfList } from "../../lists/index.js";
import { declaredBy, homesIn, mayNameUnion, writesUnion, type Declared } from "../../lock/declared.js";
import { entryOf, type Entry } from "../../lock/entries.js";
import { testedColumns, type Column } from "../../matches/columns.js";
import { matchesIn } from "../../matches/index.js";
import type { Span } from "../../syntax/span.js";
import type { Union, Variant } from "../../unions/variants.js";
import { pathOf, type OpenProject } from "../project-files.js";
import type { ProjectConfig } from "../tsconfigs.js";
import { marksOf } from "./marks.js";
import type { Location, Mark, Place, UnionMap } from "./union-map.js";

/** A union as one project sees it. */
export interface Sighting extends UnionMap {
  /** The name of the package that declares it. */
  readonly owner: string | undefined;
  readonly isBuilt: boolean;
}

function locate(config: ProjectConfig, { node, start }: Pick<Span, "node" | "start">): Location {
  const source = node.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  const file = withSlashes(path.relative(process.cwd(), pathOf(config, source.fileName)));
  return { file, line: line + 1, column: character + 1 };
}

function withMarks(
  place: Omit<Place, Mark>,
  { variants }: Entry,
  markOf: (word: string) => Mark | undefined,
): Place {
  const having = (mark: Mark): string[] => [...variants].filter((word) => markOf(word) === mark);
  return {
    ...place,
    named: having("named"),
    hidden: having("hidden"),
    missing: having("missing"),
    doubtful: having("doubtful"),
  };
}

/** The unions that a file declares, matches or lists. */
function unionsIn(project: Project, source: ts.SourceFile): Declared[] {
  const used = [
    ...matchesIn(project, source).flatMap(({ placements }) =>
      [...testedColumns(placements)].map(({ union }) => union),
    ),
    ...listsIn(project, source).flatMap((list) => unionOfList(list) ?? []),
  ];
  const declared = homesIn(source).filter((node) => mayNameUnion(node) || writesUnion(node));
  return [
    ...declared.flatMap((node) => declaredBy(project, node)),
    ...used.flatMap(({ origin }) => {
      const entry = entryOf(project, origin);
      return entry ? { entry, origin } : [];
    }),
  ];
}

const objectsAmong = (variants: readonly Variant[]): number =>
  variants.filter(({ kind }) => kind === "object").length;

/** A match that only reads on through a union, as through `next` in `node.next.side`, has one object stand for all. */
const isPassedThrough = (column: Column): boolean =>
  column.hasTestedFields && objectsAmong(column.variants) === 1 && objectsAmong(column.union.variants) > 1;

function placesIn(
  config: ProjectConfig,
  project: Project,
  source: ts.SourceFile,
  { entry, origin }: Declared,
): Place[] {
  const isThatUnion = (union: Union): boolean => {
    const other = entryOf(project, union.origin);
    return other?.declaration === entry.declaration && other.name === entry.name;
  };
  const matches = matchesIn(project, source).flatMap((analysis) => {
    const columns = [...testedColumns(analysis.placements)].filter(
      (column) => isThatUnion(column.union) && !isPassedThrough(column),
    );
    if (columns.length === 0) return [];
    const marks = marksOf(analysis, columns);
    const place = {
      ...locate(config, analysis.match.span),
      kind: "match",
      form: analysis.traits.noun,
    } as const;
    return withMarks(place, entry, (word) => marks.get(word));
  });
  const lists = listsOver(project, source, origin, isThatUnion).map(({ list, words }) =>
    withMarks({ ...locate(config, list.span), kind: "list", form: list.noun }, entry, (word) =>
      words.includes(word) ? "named" : "missing",
    ),
  );
  return [...matches, ...lists];
}

/** Only a union whose name passes `isWanted` gets its places. */
export async function survey(
  { config, program, files }: OpenProject,
  settingsOf: (file: string) => Promise<Settings>,
  isWanted: (name: string) => boolean,
): Promise<Sighting[]> {
  const visited: { project: Project; source: ts.SourceFile }[] = [];
  const unions: (Declared & { project: Project })[] = [];
  for (const { path: file, source, isOwner } of files) {
    if (!isOwner) continue;
    const project = projectOf(program, await settingsOf(file));
    visited.push({ project, source });
    unions.push(...unionsIn(project, source).map((union) => ({ ...union, project })));
  }
  const distinct = [...groupBy(unions, ({ entry }) => entry.declaration).values()].flatMap((same) => [
    ...new Map(same.toReversed().map((union) => [union.entry.name, union])).values(),
  ]);
  return distinct.map((union): Sighting => {
    const { declaration, name, variants } = union.entry;
    const home = declaration.getSourceFile();
    return {
      union: name,
      ...locate(config, { node: declaration, start: declaration.getStart() }),
      variants: [...variants],
      places: isWanted(name)
        ? visited.flatMap(({ project, source }) => placesIn(config, project, source, union))
        : [],
      owner: namedPackageOf(union.project, home)?.name,
      isBuilt: home.isDeclarationFile,
    };
  });
}
