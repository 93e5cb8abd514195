import type ts from "../../syntax/typescript.cjs";
import type { Shape } from "../../syntax/shapes.js";
import type { Forgery } from "../../types/forgery.js";
import type { Project } from "../../types/project.js";
import type { Restriction } from "../../types/restrictions.js";
import type { Viewpoint } from "../../types/viewpoint.js";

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

export function built(node: ts.Node, forgery: Forgery | undefined): Violation[] {
  return forgery ? [{ node, act: "built", ...forgery }] : [];
}
