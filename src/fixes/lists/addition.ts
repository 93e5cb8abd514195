import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { List } from "../../lists/list.js";
import type { Nameable, Roster } from "../../lists/roster.js";
import type { Edit } from "../edit.js";
import type { Speller } from "../writing/spelling.js";

/** One new entry, which is written after the pattern of an old one. */
export interface Addition {
  readonly project: Project;
  readonly speller: Speller;
  readonly list: List;
  readonly roster: Roster;
  readonly variant: Nameable;
  /** The entry that is copied, the part of it that names a variant, and that variant. */
  readonly pattern: { readonly node: ts.Node; readonly label: ts.Node; readonly variant: Nameable };
  /** The pattern is the variant's `@like` model, so the rest of its entry is right for the new one too. */
  readonly isAlike: boolean;
}

export interface Code {
  readonly text: string;
  /** The imports that it needs, beyond the speller's. */
  readonly edits?: readonly Edit[];
}

/** The union's member that holds a variant: the whole object, where the variant is its discriminant. */
export const memberTypeOf = ({ variant }: Nameable): ts.Type =>
  variant.members[0]?.owner?.type ?? variant.type;

/** A member of an interface or object type. */
export const isTypeMember = ({ parent }: ts.Node): boolean =>
  ts.isTypeLiteralNode(parent) || ts.isInterfaceDeclaration(parent);
