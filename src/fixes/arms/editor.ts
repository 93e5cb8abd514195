import type { Arm } from "../../matches/match.js";
import type { Edit } from "../edit.js";

/** The ways to change one form of match. Each returns undefined where no right edit exists. */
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
  /** Makes an arm take the new variants too. */
  labelsBeside?(arm: Arm): Edit[] | undefined;
  /** A table's missing entries. */
  entries?(): Edit[] | undefined;
}
