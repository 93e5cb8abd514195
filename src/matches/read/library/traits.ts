import type { Traits } from "../../traits.js";

/** `fallback` is what the library calls its arm for the rest. */
export function libraryTraits(fallback: string): Traits {
  return {
    noun: "match",
    isDeclared: true,
    armsExclude: true,
    canHaveWildcard: true,
    watchedAs: "match",
    wildcardIsHandler: true,
    subjectsAreEqual: true,
    armsArePatterns: true,
    restAdvice: (comment) => `end the match with \`${fallback}\` marked \`${comment}\``,
  };
}
