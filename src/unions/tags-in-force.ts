// JSDoc and TSDoc have a `@private` and a `@sealed` of their own, and many published packages use them.
// So these two count in an installed package only where something shows that they are meant for this plugin.
import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import { installedPackageOf } from "../compiler/installed-packages.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { PACKAGE_NAME } from "../config/package.js";
import { tagsIn, tagsOn, type Tag } from "../syntax/tags.js";

function isInForce(project: Project, { name, scope, target }: Tag): boolean {
  if (scope || (name !== "private" && name !== "sealed")) return true;
  const installed = installedPackageOf(project, target.getSourceFile());
  return (
    !installed ||
    installed.dependencies.includes(PACKAGE_NAME) ||
    installed.names.some((known) => project.trustedPackages.includes(known))
  );
}

export function tagsInForceOn(project: Project, node: ts.Node): readonly Tag[] {
  return tagsOn(node).filter((tag) => isInForce(project, tag));
}

/** Every tag that takes effect in the program. Costs no checker call. */
export const tagsInForce = memoize((project: Project): readonly Tag[] =>
  flatMap(project.program.getSourceFiles(), tagsIn).filter(
    (tag) =>
      !project.program.isSourceFileDefaultLibrary(tag.target.getSourceFile()) && isInForce(project, tag),
  ),
);
