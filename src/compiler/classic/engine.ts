// The engine for TypeScript 5 and 6, whose API is the door's own.
import type Classic from "typescript";
import type { Program } from "../api/checker.js";
import type { Engine } from "../api/engine.js";
import { ENUMS, FUNCTIONS, PREDICATES, type TreeApi } from "../api/tree.js";
import { readConfig } from "./config.js";
import { ClassicLoader } from "./loader.js";

const unwrap = (program: Program): Classic.Program => program as unknown as Classic.Program;

function typedefsIn(ts: typeof Classic, source: Classic.SourceFile): Classic.JSDocTypedefTag[] {
  const typedefs: Classic.JSDocTypedefTag[] = [];
  const visit = (node: Classic.Node & { jsDoc?: readonly Classic.JSDoc[] }): void => {
    for (const { tags } of node.jsDoc ?? []) typedefs.push(...(tags?.filter(ts.isJSDocTypedefTag) ?? []));
    ts.forEachChild(node, visit);
  };
  if (source.flags & ts.NodeFlags.JavaScriptFile && source.text.includes("@typedef")) visit(source);
  return typedefs;
}

export function classicEngine(loaded: unknown): Engine {
  const ts = loaded as typeof Classic;
  // Each export of TypeScript is a getter, and a copy spares that call at every use.
  const exports = [...ENUMS, ...FUNCTIONS, ...PREDICATES].map((name) => [name, ts[name]]);
  return {
    tree: { ...Object.fromEntries(exports), getJSDocTypedefs: (source) => typedefsIn(ts, source) } as TreeApi,
    readConfig: (file, disk) => readConfig(ts, file, disk),
    createLoader: ({ ignoreReferences }) => new ClassicLoader(ts, ignoreReferences),
    understands(program, source) {
      // typescript-eslint's native back end hands out a look-alike, whose missing methods are getters that throw.
      const isReal = typeof Object.getOwnPropertyDescriptor(program, "emit")?.value === "function";
      // A parser may have loaded another version of TypeScript, which numbers its kinds differently.
      return isReal && (!source || ts.isSourceFile(source));
    },
    filesOf: (program) =>
      unwrap(program)
        .getSourceFiles()
        .filter((source) => !program.isSourceFileDefaultLibrary(source)),
    isInstalled(program, fileName) {
      const source = program.getSourceFile(fileName);
      return !!source && program.isSourceFileFromExternalLibrary(source);
    },
    referencedOutputs: (program) =>
      (unwrap(program).getResolvedProjectReferences() ?? []).flatMap((reference) => {
        const config = reference?.commandLine;
        const outputsOf = (input: string): readonly string[] =>
          config ? ts.getOutputFileNames(config, input, !ts.sys.useCaseSensitiveFileNames) : [];
        return (config?.fileNames ?? []).flatMap((input) =>
          outputsOf(input).map((output) => [output, input] as const),
        );
      }),
  };
}
