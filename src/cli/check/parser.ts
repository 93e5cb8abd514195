// The parser that `check` gives ESLint. The rules read TypeScript's own tree, so ESLint needs no more of a file
// than its directive comments, and converting the rest would take as long as finding the reports did.
import type { Linter } from "eslint";
import type { LiveProgram } from "../../compiler/programs.js";
import type ts from "../../compiler/typescript.js";
import { commentsMatching } from "../../syntax/comments.js";
import type { Target } from "./targets.js";

function outlineOf(source: ts.SourceFile): object {
  const locate = (position: number): { line: number; column: number } => {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { line: line + 1, column: character };
  };
  const place = (start: number, end: number): object => ({
    range: [start, end],
    loc: { start: locate(start), end: locate(end) },
  });
  const comments = commentsMatching(source, /eslint/g).map(({ start, end }) => {
    const isLine = source.text.startsWith("//", start);
    return {
      type: isLine ? "Line" : "Block",
      value: source.text.slice(start + 2, isLine ? end : end - 2),
      ...place(start, end),
    };
  });
  return { type: "Program", sourceType: "module", body: [], tokens: [], comments, ...place(0, source.end) };
}

export function parserOn(live: LiveProgram, targets: readonly Target[]): Linter.Parser {
  const parsers = new Map(targets.map((target) => [target.path, target.config.languageOptions?.parser]));
  return {
    meta: { name: "variants/shared-program" },
    parseForESLint(text: string, options: { filePath: string }) {
      const program = live.withText(options.filePath, text);
      const source = program.getSourceFile(options.filePath);
      if (source && program.getSyntacticDiagnostics(source).length === 0) {
        const ast = outlineOf(source);
        const services = {
          program,
          esTreeNodeToTSNodeMap: new WeakMap([[ast, source]]),
          tsNodeToESTreeNodeMap: new WeakMap(),
        };
        return { ast, services };
      }
      // The user's own parser words a syntax error.
      const parser = parsers.get(options.filePath);
      if (!parser || !("parseForESLint" in parser))
        throw new Error(`${options.filePath} has no TypeScript parser.`);
      return parser.parseForESLint(text, {
        ...options,
        programs: [program],
        project: null,
        projectService: false,
      });
    },
  };
}
