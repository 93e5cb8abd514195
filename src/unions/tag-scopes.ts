import path from "node:path";
import { isBelow, packagesOf, writtenPath } from "../compiler/packages.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Scope } from "../config/scopes.js";
import type { Tag } from "../syntax/tags.js";

export const scopeOfTag = (project: Project, tag: Tag): Scope => tag.scope ?? project.defaultScope;

export function isInModule(project: Project, tag: Tag, source: ts.SourceFile): boolean {
  const owner = tag.target.getSourceFile();
  if (owner === source) return true;
  switch (scopeOfTag(project, tag)) {
    case "file":
      return false;
    case "directory":
      return isBelow(path.posix.dirname(writtenPath(project, owner)), writtenPath(project, source));
    case "package":
      return packagesOf(project, owner)[0]?.directory === packagesOf(project, source)[0]?.directory;
  }
}
