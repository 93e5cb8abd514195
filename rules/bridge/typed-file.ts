// Finds the program and tree of the file being linted: the parser's if it has them, or else our own.
import path from "node:path";
import type { TSESLint } from "@typescript-eslint/utils";
import { UsageError } from "../../src/base/usage-error.js";
import { isComponent, scriptOf } from "../../src/compiler/components.js";
import { REAL_FILES, withSlashes } from "../../src/compiler/disk.js";
import { hostedProgram } from "../../src/compiler/hosted/workspace.js";
import { isReadable } from "../../src/compiler/programs.js";
import type ts from "../../src/compiler/typescript.js";
import { rangeMapper, SAME_RANGE, scriptRanges, type RangeOf } from "./ranges.js";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface TypedFile {
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
  readonly rangeOf: RangeOf;
}

const IS_SCRIPT = /\.[cm]?[jt]sx?$/;

function fromParser({ sourceCode, filename }: Context): TypedFile | undefined {
  const { program: given, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = sourceCode.parserServices ?? {};
  if (!given || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return undefined;
  const program = given as unknown as ts.Program;
  const parsed = esTreeNodeToTSNodeMap.has(sourceCode.ast)
    ? esTreeNodeToTSNodeMap.get(sourceCode.ast)
    : undefined;
  const source = parsed ?? program.getSourceFile(filename);
  if (!isReadable(program, source)) return undefined;
  if (!source)
    throw new UsageError(`${filename} is not part of its TypeScript program. Add it to your tsconfig.json.`);
  const isOwnScript = isComponent(filename) && !isComponent(source.fileName);
  const rangeOf = isOwnScript
    ? scriptRanges(sourceCode.text, source, 0)
    : rangeMapper(sourceCode, tsNodeToESTreeNodeMap, source);
  return { program, source, rangeOf };
}

function load(file: string, text: string): Omit<TypedFile, "rangeOf"> | undefined {
  const program = hostedProgram(file, text);
  const source = program?.getSourceFile(file);
  return program && source && { program, source };
}

/** ESLint's text is the whole component. oxlint's is one of its scripts, which is put back in its place. */
function wholeComponent(file: string, text: string): { whole: string; offset: number } {
  if (/<\/script\s*>|^\s*</.test(text)) return { whole: text, offset: 0 };
  const saved = REAL_FILES.readFile(file) ?? "";
  if (saved.includes(text)) return { whole: saved, offset: saved.indexOf(text) };
  const tag = `<script lang="${path.extname(scriptOf(file, saved)?.fileName ?? "new.ts").slice(1)}">`;
  return { whole: `${tag}${text}</script>`, offset: tag.length };
}

function loadComponent(file: string, text: string): TypedFile | undefined {
  const { whole, offset } = wholeComponent(file, text);
  const script = scriptOf(file, whole);
  const loaded = script && load(script.fileName, script.text);
  return loaded && { ...loaded, rangeOf: scriptRanges(text, loaded.source, offset) };
}

/** Returns undefined for a file that the rules have nothing to say about. */
export function typedFile(context: Context): TypedFile | undefined {
  const parsed = fromParser(context);
  if (parsed) return parsed;
  const { filename, physicalFilename, cwd, sourceCode } = context;
  // A processor has cut this text out of another file, as it does with a code block in Markdown.
  if (filename !== physicalFilename) return undefined;
  const file = withSlashes(path.resolve(cwd, filename));
  if (isComponent(file)) return loadComponent(file, sourceCode.text);
  // A preset with no `files` also reaches JSON, CSS and Markdown, where ESLint has a language for them.
  const loaded = IS_SCRIPT.test(file) ? load(file, sourceCode.text) : undefined;
  return loaded && { ...loaded, rangeOf: SAME_RANGE };
}
