import type { Pattern } from "../coverage/pattern.js";
import type { Column, Placement } from "./columns.js";
import type { Arm, Match } from "./match.js";
import type { Guard } from "./never-checks.js";
import type { Traits } from "./traits.js";

/** A match with its subjects typed and its arms turned into patterns. */
export interface Reading {
  readonly match: Match;
  readonly traits: Traits;
  /** One for each independent subject; the main one comes first. */
  readonly columns: readonly [Column, ...Column[]];
  readonly placements: ReadonlyMap<string, Placement>;
  readonly patterns: ReadonlyMap<Arm, Pattern<Column>>;
  readonly guard: () => Guard | undefined;
}
