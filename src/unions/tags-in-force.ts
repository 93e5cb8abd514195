// JSDoc and TSDoc have a `@private` and a `@sealed` of their own, and many published packages use them.
// So these two count in an installed package only where something shows that they are meant for this plugin.
import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import { copiesOf, installedPackageOf, type InstalledPackage } from "../compiler/installed-packages.js";
import { realPath } from "../compiler/packages.js";
import { sourcesMatching } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { PACKAGE_NAME } from "../config/package.js";
import { MAY_HOLD_TAG, tagsIn, tagsOn, type Tag } from "../syntax/tags.js";
import { isInModule } from "./tag-scopes.js";

/** The copies of the installed package that has to show that it means a tag. Returns none if the tag is plainly ours. */
function packagesInDoubt(project: Project, { name, scope, target }: Tag): InstalledPackage[] {
  const isShared = !scope && (name === "private" || name === "sealed");
  const installed = isShared ? installedPackageOf(project, target.getSourceFile()) : undefined;
  return installed ? copiesOf(project, installed) : [];
}

function meansItsTags({ trustedPackages }: Project, { dependencies, names }: InstalledPackage): boolean {
  return dependencies.includes(PACKAGE_NAME) || names.some((name) => trustedPackages.includes(name));
}

function isInForce(project: Project, tag: Tag): boolean {
  const copies = packagesInDoubt(project, tag);
  return copies.length === 0 || copies.some((copy) => meansItsTags(project, copy));
}

export function tagsInForceOn(project: Project, node: ts.Node): readonly Tag[] {
  return tagsOn(node).filter((tag) => isInForce(project, tag));
}

/** Every tag that takes effect in the program. Costs no checker call. */
export const tagsInForce = memoize((project: Project): readonly Tag[] =>
  flatMap(sourcesMatching(project.program, MAY_HOLD_TAG), (source) =>
    // A merged copy of a package shows the nodes of the first copy again.
    tagsIn(source).filter((tag) => tag.target.getSourceFile() === source && isInForce(project, tag)),
  ),
);

/** Whether `source` has to obey a tag that is in force: it lies outside the module, and its own copy means the tag. */
export function bindsIn(project: Project, tag: Tag, source: ts.SourceFile): boolean {
  const imported = packagesInDoubt(project, tag).find(({ servedDirectory }) =>
    realPath(project, source.fileName).startsWith(servedDirectory),
  );
  return !isInModule(project, tag, source) && (!imported || meansItsTags(project, imported));
}
