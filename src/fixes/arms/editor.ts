import type { Edit } from "../edit.js";

/** The ways to change one form of match. Each gives nothing where no right edit exists. */
export interface MatchEditor {
  /** Arms with a placeholder that do what happens to their variants today. */
  keepingArms?(): Edit[] | undefined;
  throwingArms?(): Edit[] | undefined;
  /** As `keepingArms`, with no placeholder. */
  listedArms?(): Edit[] | undefined;
  /** Gives the wildcard's body to the hidden variants, and puts a guard in its place. */
  guardForWildcard?(): Edit[] | undefined;
  /** A wildcard that throws, in place of any guard. */
  wildcard?(): Edit[] | undefined;
  /** A table's missing entries. */
  entries?(): Edit[] | undefined;
}
