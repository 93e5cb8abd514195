import path from "node:path";
import { sourcePath } from "../compiler/built-files.js";
import { isBelow, packagesOf } from "../compiler/packages.js";
import { fileNamesOf, textOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Scope } from "../config/scopes.js";
import type { Tag } from "../syntax/tags.js";

export const scopeOfTag = (project: Project, tag: Tag): Scope => tag.scope ?? project.defaultScope;

export function isInModule(project: Project, tag: Tag, file: Pick<ts.SourceFile, "fileName">): boolean {
  const owner = tag.target.getSourceFile();
  if (owner.fileName === file.fileName) return true;
  switch (scopeOfTag(project, tag)) {
    case "file":
      return false;
    case "directory":
      return isBelow(path.posix.dirname(sourcePath(project, owner)), sourcePath(project, file));
    case "package":
      return packagesOf(project, owner)[0]?.directory === packagesOf(project, file)[0]?.directory;
  }
}

/** The files of a tag's module whose text has a match of `pattern`, in the order of their names. */
export function filesOfModule(project: Project, tag: Tag, pattern: RegExp): ts.SourceFile[] {
  const { program } = project;
  if (scopeOfTag(project, tag) === "file") return [tag.target.getSourceFile()];
  return fileNamesOf(program)
    .filter(
      (fileName) => isInModule(project, tag, { fileName }) && pattern.test(textOf(program, fileName) ?? ""),
    )
    .toSorted()
    .flatMap((fileName) => program.getSourceFile(fileName) ?? []);
}
