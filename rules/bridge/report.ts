import type { TSESLint } from "@typescript-eslint/utils";
import { fileContext, type FileContext, type Finding } from "../../src/checks/finding.js";
import { findingsOf } from "../../src/checks/since.js";
import { baselineIn } from "../../src/lock/baseline.js";
import type { Edit, Remedies, Suggestion } from "../../src/fixes/edit.js";
import type { RangeOf } from "./ranges.js";
import { typedFile } from "./typed-file.js";

type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>;

interface OpenFile {
  readonly file: FileContext;
  readonly rangeOf: RangeOf;
}

/** One lint of one file. Its rules share the file, and so one look for the lock and for changes on the disk. */
interface Pass {
  readonly filename: string;
  readonly text: string;
  readonly rules: Set<string>;
  readonly opened: OpenFile | undefined;
}

/** ESLint makes a `sourceCode` for each pass. oxlint has one for all, so a rule that comes again starts the next. */
const passes = new WeakMap<object, Pass>();

function open<Id extends string>(context: Context<Id>): OpenFile | undefined {
  const { filename, settings } = context;
  const typed = typedFile(context);
  if (!typed) return undefined;
  const file = fileContext(
    typed.program,
    typed.source,
    filename,
    settings.variants,
    baselineIn(settings, filename),
  );
  return { file, rangeOf: typed.rangeOf };
}

function openOnce<Id extends string>(context: Context<Id>): OpenFile | undefined {
  const { id, filename, sourceCode } = context;
  const { text } = sourceCode;
  const last = passes.get(sourceCode);
  const isSamePass = last?.filename === filename && last.text === text && !last.rules.has(id);
  const pass = isSamePass ? last : { filename, text, rules: new Set<string>(), opened: open(context) };
  pass.rules.add(id);
  passes.set(sourceCode, pass);
  return pass.opened;
}

/**
 * The whole of a rule: runs its check once on the file, and reports what that finds.
 * It listens for no node, which spares oxlint building and walking a tree that the rules don't read.
 */
export function reportFindings<Id extends string, F extends Finding>(
  context: Context<Id>,
  check: (file: FileContext) => readonly (F & Finding<NoInfer<Id>>)[],
  remediesFor?: (file: FileContext, finding: F) => Remedies<NoInfer<Id>>,
): TSESLint.RuleListener {
  const opened = openOnce(context);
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
  return {};
}
