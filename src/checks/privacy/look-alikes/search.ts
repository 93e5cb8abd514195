// A look-alike is built under another type, and becomes a restricted variant where it is passed on.
// Asking the checker about every argument would cost a full type check, so names are followed first.
// In the linted file they lead forward, from each seed to where it is handed over. In other files they lead
// back from what was imported, so that a keystroke in an editor doesn't pay for all else in those files.
import { flatMap } from "../../../base/collections.js";
import { memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { identifiersNamed, nodesOfKind } from "../../../syntax/tree.js";
import { built, type Outsider, type Violation } from "../outsider.js";
import { isReadInPlace } from "../destinations/readings.js";
import { forgedInPassing } from "../forgery/forgery.js";
import { importUse, type ImportUse } from "./import-uses.js";
import { SEED_KINDS, seedTestFor } from "./seeds.js";
import { flowsFrom } from "./trails.js";
import { importedNames, isDeclaring, topLevelNames, typeSourcesOf } from "./type-sources.js";

/** How many imports a look-alike is followed through. A bound, unlike a cycle check, doesn't depend on file order. */
const MAX_HOPS = 2;

/** By the number of imports that may still be followed. */
const verdictsOf = memoizePair<Project, number, Map<ts.Node, boolean>>(() => new Map());

/** Whether the type of an imported declaration may come from a seed. */
function isSuspect(project: Project, declaration: ts.Node, hops: number): boolean {
  const verdicts = verdictsOf(project, hops);
  const known = verdicts.get(declaration);
  if (known !== undefined) return known;
  const source = declaration.getSourceFile();
  if (source === declaration || source.fileName.includes("/node_modules/")) return false;

  const isSeed = seedTestFor(project, source);
  const reached = new Set([declaration]);
  const leadsToSeed = (mention: ts.Identifier): boolean =>
    (topLevelNames(source).get(mention.text) ?? []).some((name) => {
      if (ts.findAncestor(name, ts.isImportDeclaration))
        return hops > 0 && bringsSuspect(project, importUse(project, name, mention), hops);
      if (verdicts.get(name.parent) === undefined) reached.add(name.parent);
      return verdicts.get(name.parent);
    });
  for (const node of reached) {
    const { nodes, mentions } = typeSourcesOf(node);
    if (!nodes.some(isSeed) && !mentions.some(leadsToSeed)) continue;
    verdicts.set(node, true).set(declaration, true);
    return true;
  }
  // Only a finished search clears what it met, since declarations may refer to each other.
  for (const node of reached) verdicts.set(node, false);
  return false;
}

function bringsSuspect(project: Project, { declarations }: ImportUse, hops: number): boolean {
  return declarations.some((declaration) => isSuspect(project, declaration, hops - 1));
}

export function builtAsLookAlike({ project, source, view }: Outsider): Violation[] {
  const seeds = nodesOfKind(source, ...SEED_KINDS).filter(seedTestFor(project, source));
  const imported = flatMap(flatMap(source.statements, importedNames), (local) =>
    identifiersNamed(source, local.text)
      .filter((mention) => !isDeclaring(mention))
      .map((mention) => importUse(project, local, mention)),
  ).filter((use) => bringsSuspect(project, use, MAX_HOPS));
  return [...flowsFrom(project, source, [...seeds, ...imported.map(({ node }) => node)])]
    .filter((node) => !isReadInPlace(node))
    .flatMap((node) => built(project, node, forgedInPassing(view, node)));
}
