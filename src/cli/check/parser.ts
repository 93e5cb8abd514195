// The parser that `check` gives ESLint. The rules read TypeScript's own tree, so ESLint needs no more of a file
// than its directive comments, and converting the rest would take as long as finding the reports did.
import type { Linter } from "eslint";
import { scriptOf } from "../../compiler/components.js";
import { firstSyntaxError } from "../../compiler/program-files.js";
import type ts from "../../compiler/typescript.js";
import { commentsMatching } from "../../syntax/comments.js";
import { TYPESCRIPT_PARSER } from "../eslint/file-config.js";
import type { OpenProject } from "../project-files.js";

function outlineOf(source: ts.SourceFile, length: number): object {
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
  return { type: "Program", sourceType: "module", body: [], tokens: [], comments, ...place(0, length) };
}

/** In the form by which ESLint places a parsing error. */
function parsingError(
  source: ts.SourceFile,
  { position, message }: { position: number; message: string },
): Error {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return Object.assign(new SyntaxError(message), { lineNumber: line + 1, column: character + 1 });
}

function programWith({ config, live }: OpenProject, file: string, text: string) {
  const script = config.scripts?.get(file);
  const name = script?.fileName ?? file;
  // ESLint hands over a shebang as a line comment. Taking that for an edit would cost a new program.
  const hasShebang = live.program.getSourceFile(name)?.text.startsWith("#!");
  const code = hasShebang ? text.replace(/^\/\//, "#!") : text;
  const program = live.withText(name, script ? (scriptOf(file, code)?.text ?? "") : code);
  // A new tree's nodes get their parents when the checker is made.
  program.getTypeChecker();
  const source = program.getSourceFile(name);
  if (!source) throw new Error(`${file} is not part of ${config.path}.`);
  return { program, source };
}

export function parserOn(
  project: OpenProject,
  usersParserFor: (file: string) => Linter.Parser | undefined,
): Linter.Parser {
  return {
    meta: { name: "variants/shared-program" },
    parseForESLint(text: string, options: { filePath: string }) {
      const { program, source } = programWith(project, options.filePath, text);
      const error = firstSyntaxError(program, source);
      if (error) {
        const parser = usersParserFor(options.filePath);
        if (parser?.meta?.name !== TYPESCRIPT_PARSER || !("parseForESLint" in parser))
          throw parsingError(source, error);
        // It words the error as ESLint would, and lets some pass.
        parser.parseForESLint(text, { ...options, programs: null, project: null, projectService: false });
      }
      const ast = outlineOf(source, text.length);
      const services = {
        program,
        esTreeNodeToTSNodeMap: new WeakMap([[ast, source]]),
        tsNodeToESTreeNodeMap: new WeakMap(),
      };
      return { ast, services };
    },
  };
}
