import type ts from "../../syntax/typescript.cjs";
import type { Shape } from "../../syntax/shapes.js";
import type { Tag } from "../../syntax/tags.js";
import type { ForgeryFinder } from "../../types/forgery.js";
import type { Project } from "../../types/project.js";
import type { Restriction } from "../../types/restrictions.js";

/** A file, and the restricted variants whose modules it lies outside of. */
export interface Outsider {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly restrictions: readonly Restriction[];
  readonly shapes: readonly Shape[];
  readonly finder: ForgeryFinder;
}

export interface Violation {
  readonly node: ts.Node;
  readonly act: "built" | "changed" | "named";
  readonly tag: Tag;
  readonly variant: ts.Type;
  /** The type of the value that is taken for the variant. */
  readonly impostor?: ts.Type;
}
