import { flatMap } from "../base/collections.js";
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Tag } from "../syntax/tags.js";
import { nodesOfKind } from "../syntax/tree.js";
import type { Origin } from "../unions/origin/members.js";
import { originOfTypeNode } from "../unions/origin/of-types.js";
import { filesOfModule } from "../unions/tag-scopes.js";
import { isNullish } from "../unions/types/units.js";

/** The unions that a tag's module declares. */
export const unionsBeside = memoizePair((project: Project, tag: Tag): Origin[] =>
  flatMap(filesOfModule(project, tag, /\btype\s/), (file) =>
    nodesOfKind<ts.TypeAliasDeclaration>(file, ts.SyntaxKind.TypeAliasDeclaration),
  )
    .map(({ type }) => originOfTypeNode(project, type))
    .filter(({ members }) => members.filter(({ type }) => !isNullish(type)).length > 1),
);
