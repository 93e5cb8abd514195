import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { Shape } from "../../syntax/object-outlines.js";
import type { Restriction } from "../../visibility/restrictions.js";
import type { Forgery } from "./forgery/forgery.js";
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

export function built(node: ts.Node, forgery: Forgery | undefined): Violation[] {
  return forgery ? [{ node, act: "built", ...forgery }] : [];
}
