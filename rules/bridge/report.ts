import type { TSESLint } from "@typescript-eslint/utils";
import { memoize, remember } from "../../src/base/memo.js";
import { UsageError } from "../../src/base/usage-error.js";
import { fileContext, type FileContext, type Finding } from "../../src/checks/finding.js";
import { findingsOf } from "../../src/checks/since.js";
import { baselineIn } from "../../src/lock/baseline.js";
import type { Edit, Remedies, Suggestion } from "../../src/fixes/edit.js";
import { rangeMapper, type RangeOf } from "./ranges.js";

type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>;

interface OpenFile {
  readonly file: FileContext;
  readonly rangeOf: RangeOf;
}

/** The rules of one run share a file, and so one look for the lock. */
const openFiles = memoize<object, WeakMap<object, OpenFile | undefined>>(() => new WeakMap());

function open<Id extends string>(context: Context<Id>): OpenFile | undefined {
  const { sourceCode, filename, settings } = context;
  // A preset with no `files` also reaches JSON, CSS and Markdown, where ESLint has a language for them.
  if ((sourceCode.ast.type as string) !== "Program") return undefined;
  const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) {
    // A component with no script is never handed to TypeScript.
    if (sourceCode.ast.body.length === 0) return undefined;
    throw new UsageError(
      `the rules need type information, and ${filename} has none. In your ESLint config, set languageOptions to ` +
        "{ parser: tseslint.parser, parserOptions: { projectService: true } }, " +
        'or limit this plugin to typed files with files: ["**/*.ts"].',
    );
  }
  const source = esTreeNodeToTSNodeMap.has(sourceCode.ast)
    ? esTreeNodeToTSNodeMap.get(sourceCode.ast)
    : program.getSourceFile(filename);
  if (!source)
    throw new UsageError(`${filename} is not part of its TypeScript program. Add it to your tsconfig.json.`);
  return {
    file: fileContext(program, source, filename, settings.variants, baselineIn(settings, filename)),
    rangeOf: rangeMapper(sourceCode, tsNodeToESTreeNodeMap, source),
  };
}

/** The whole of a rule's listener: runs its check once on the file, and reports what that finds. */
export function reportFindings<Id extends string, F extends Finding>(
  context: Context<Id>,
  check: (file: FileContext) => readonly (F & Finding<NoInfer<Id>>)[],
  remediesFor?: (file: FileContext, finding: F) => Remedies<NoInfer<Id>>,
): TSESLint.RuleListener {
  const opened = remember(openFiles(context.sourceCode), context.settings, () => open(context));
  if (!opened) return {};
  const { file, rangeOf } = opened;
  const fixesOf = (edits: readonly Edit[] | undefined): TSESLint.RuleFix[] | undefined => {
    const fixes = edits?.map((edit) => ({ range: rangeOf(edit), text: edit.text }));
    return fixes?.every((fix): fix is { range: [number, number]; text: string } => !!fix.range)
      ? fixes
      : undefined;
  };
  const suggest = ({ messageId, data, edits }: Suggestion<Id>): TSESLint.SuggestionReportDescriptor<Id>[] => {
    const fixes = fixesOf(edits);
    return fixes ? [{ messageId, data, fix: () => fixes }] : [];
  };
  return {
    Program() {
      for (const finding of findingsOf(file, check)) {
        const range = rangeOf(finding.span);
        if (!range) continue;
        const { fix, suggestions = [] } = remediesFor?.(file, finding) ?? {};
        const { autofix } = file.settings;
        context.report({
          loc: {
            start: context.sourceCode.getLocFromIndex(range[0]),
            end: context.sourceCode.getLocFromIndex(range[1]),
          },
          messageId: finding.messageId,
          data: finding.data,
          fix: () => (autofix ? fixesOf(fix?.edits) : undefined) ?? null,
          suggest: [...(fix && !autofix ? [fix] : []), ...suggestions].flatMap(suggest),
        });
      }
    },
  };
}
