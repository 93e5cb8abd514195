const STRING = /"(?:[^"\\]|\\.)*"/.source;
const COMMENT = new RegExp(`(${STRING})|//.*|/\\*[^]*?\\*/`, "g");
const TRAILING_COMMA = new RegExp(`(${STRING})|,(?=\\s*[}\\]])`, "g");

/** Reads JSON as TypeScript does, with comments and trailing commas. Returns undefined if it is broken. */
export function parseJsonWithComments(text: string): unknown {
  const plain = text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");
  try {
    return plain.trim() === "" ? {} : JSON.parse(plain);
  } catch {
    return undefined;
  }
}
