import path from "node:path";
import { sourcePath } from "../../../compiler/built-files.js";
import { namedPackageOf, relativePath } from "../../../compiler/packages.js";
import type { Project } from "../../../compiler/project.js";
import type ts from "../../../compiler/typescript.js";
import type { Tag } from "../../../syntax/tags.js";
import { scopeOfTag } from "../../../unions/tag-scopes.js";

/** Names a tag's module for a reader of `source`, with no absolute path. */
export function describeModule(project: Project, tag: Tag, source: ts.SourceFile): string {
  const owner = tag.target.getSourceFile();
  const home = namedPackageOf(project, owner);
  const isForeign = home?.directory !== namedPackageOf(project, source)?.directory;
  const shown = (target: string): string =>
    isForeign && home?.name !== undefined
      ? path.posix.join(home.name, path.posix.relative(home.directory, target))
      : relativePath(project, source, target);
  switch (scopeOfTag(project, tag)) {
    case "file":
      return shown(sourcePath(project, owner));
    case "directory":
      return `the directory ${shown(path.posix.dirname(sourcePath(project, owner)))}`;
    case "package":
      return home?.name === undefined ? "its package" : `the package ${home.name}`;
  }
}
