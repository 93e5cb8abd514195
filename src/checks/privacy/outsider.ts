import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { Shape } from "../../syntax/object-outlines.js";
import type { Restriction } from "../../visibility/restrictions.js";
import { destinationOf } from "./destinations/destination.js";
import type { Forgery } from "./forgery/taken-for.js";
import type { Viewpoint } from "./forgery/viewpoint.js";

/** A file, and the restricted variants whose modules it lies outside of. */
export interface Outsider {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly restrictions: readonly Restriction[];
  readonly shapes: readonly Shape[];
  readonly view: Viewpoint;
}

export interface Violation extends Forgery {
  readonly node: ts.Node;
  readonly act: "built" | "changed" | "named";
}

/**
 * A value that is taken for a variant is a forgery unless it is only read. If nothing in the code calls it the
 * variant, it also has to go on as one.
 */
export function built(project: Project, node: ts.Expression, forgery: Forgery | undefined): Violation[] {
  if (!forgery) return [];
  const destination = destinationOf(project, node, forgery.variant);
  const isBuilt = forgery.isUnclaimed ? destination === "kept" : destination !== "read";
  return isBuilt ? [{ node, act: "built", ...forgery }] : [];
}
