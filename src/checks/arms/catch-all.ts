/** The text of a comment that `pattern` accepts, for a message to offer. Returns undefined if none is found. */
export function catchAllText(pattern: RegExp): string | undefined {
  return ["catch-all", plainReading(pattern.source)].find((text) => text !== "" && pattern.test(text));
}

/** One way to read a simple pattern aloud: `^(?:rest|others)\s+ok\b.*` gives `rest ok`. */
function plainReading(source: string): string {
  return source
    .replace(/\((?:\?:)?([^()|]*)[^()]*\)/g, "$1")
    .replace(/\|.*/, "")
    .replace(/\[(\\?.)[^\]]*\]/g, "$1")
    .replace(/\\s[*+?]?/g, " ")
    .replace(/\\b|\.\*|\\(.)|[$*+?^]/g, "$1")
    .trim();
}
