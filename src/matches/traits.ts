/** What the checks need to know of a form of match. Each reader states its own, so no check asks which form it has. */
export interface Traits {
  /** What a message calls it: "This switch over Size misses…". */
  readonly noun: string;
  /**
   * A keyword, a library call or a tag says that this is a match. Where none does, as with a run of `if`s,
   * its shape must show that it was meant as one.
   */
  readonly isDeclared: boolean;
  /** A value takes the first arm that fits and no other, so an arm can be left with nothing. */
  readonly armsExclude: boolean;
  readonly canHaveWildcard: boolean;
  /**
   * How the lock watches it: as a `match`, for each new variant; as a `single-test`, which is reported for nothing
   * else; or as a `list`, which must have named most of the old variants.
   */
  readonly watchedAs: "match" | "single-test" | "list";
  /** How a match with no wildcard says that the rest is meant, given the catch-all comment. Follows "or". */
  readonly restAdvice?: (comment: string) => string;
  /** Its author is taken to mean every variant, unless there is a wildcard and it can have one. */
  readonly promisesAll?: boolean;
  /** The option `requireFallback` applies to it. */
  readonly takesFallback?: boolean;
  /** The wildcard's body is a function that is handed the subject. */
  readonly wildcardIsHandler?: boolean;
  /** The subjects are the parts of a value built for the match, so the first may be of any type. */
  readonly subjectsAreEqual?: boolean;
  /** No expression stands for the subject, so a message can only name its type. */
  readonly subjectIsUnwritten?: boolean;
  /** Each arm is a value of the subject's type, which for a private variant only its module may build. */
  readonly armsBuildVariants?: boolean;
  /** An arm's objects and values are only compared with, so writing one builds nothing. */
  readonly armsArePatterns?: boolean;
}
