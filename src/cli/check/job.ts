// Checks the files of one project. The checks run straight on TypeScript's trees first, and only the few files
// that may have a report go through ESLint.
import { dirname } from "node:path";
import type { ESLint, Linter } from "eslint";
import { fileContext, type Finding } from "../../checks/finding.js";
import { CHECKS } from "../../checks/index.js";
import { findingsOf } from "../../checks/since.js";
import { hasSyntaxErrors } from "../../compiler/program-files.js";
import type ts from "../../compiler/typescript.js";
import { BASELINE_SETTING } from "../../lock/baseline.js";
import { enabledRules, hasDirective, type FileConfig } from "../eslint/file-config.js";
import type { Progress } from "../progress.js";
import { importedFiles, visitProjects, type OpenProject, type ProjectFile } from "../project-files.js";
import { pastOfAnyFile, pastOfProject, type Past } from "../since/past.js";
import { mayListGrownUnion } from "../since/reach.js";
import { readProject, scriptsBelow, type ProjectConfig } from "../tsconfigs.js";
import { lintOwnRules } from "./own-reports.js";
import { parserOn } from "./parser.js";
import type { Job } from "./plan/plan.js";
import { withMessages } from "./results.js";
import type { Session } from "./session.js";

function mayHaveReport(
  program: ts.Program,
  { path, source }: ProjectFile,
  config: FileConfig,
  past: Past | undefined,
): boolean {
  const file = fileContext(program, source, path, config.settings?.variants, past?.baselineOf(path));
  const isReached = past?.reach?.has(source) ?? true;
  if (!isReached && !mayListGrownUnion(file)) return false;
  const rules = enabledRules(config).filter(({ name }) => isReached || name === "no-overlooked-variant");
  return (
    hasDirective(config, source.text) ||
    hasSyntaxErrors(program, source) ||
    rules.some(
      ({ name, options }) => findingsOf<Finding>(file, (view) => CHECKS[name](view, options)).length > 0,
    )
  );
}

const settingsFor = (past: Past | undefined): Linter.Config => ({
  settings: past ? { [BASELINE_SETTING]: past.baselineOf } : {},
});

async function checkProject(session: Session, project: OpenProject): Promise<ESLint.LintResult[]> {
  const { history } = session.setup;
  const past = history && pastOfProject(history, project);
  const clean: ESLint.LintResult[] = [];
  const suspects = new Map<string, FileConfig>();
  try {
    for (const file of project.files) {
      const config = (await session.eslint.calculateConfigForFile(file.path)) as FileConfig | undefined;
      if (!config) continue;
      if (mayHaveReport(project.program, file, config, past)) suspects.set(file.path, config);
      else clean.push(withMessages({ filePath: file.path }, []));
    }
    const parser = parserOn(project, (file) => suspects.get(file)?.languageOptions?.parser);
    const override = { ...settingsFor(past), languageOptions: { parser } };
    return [...clean, ...(await lintOwnRules(session, [...suspects.keys()], override))];
  } finally {
    past?.dispose();
  }
}

async function checkInFull(session: Session, files: readonly string[]): Promise<ESLint.LintResult[]> {
  const { history } = session.setup;
  const past = history && pastOfAnyFile(history);
  try {
    return await lintOwnRules(session, files, settingsFor(past));
  } finally {
    past?.dispose();
  }
}

/** Gives a result for each file that the job's project holds, and for no other. */
export async function runJob(
  session: Session,
  { project, files }: Job,
  progress: Progress,
): Promise<ESLint.LintResult[]> {
  if (!project) {
    progress.stage(`Linting ${files.length} more files with ESLint's own parsers`);
    return checkInFull(session, files);
  }
  const { preset } = session.setup;
  const scripts = project.readsComponents ? scriptsBelow([dirname(project.path)]) : session.setup.scripts;
  const listed = preset?.listed;
  const select = (config: ProjectConfig, program: ts.Program): readonly string[] =>
    listed
      ? [...new Set([...files, ...importedFiles(config, program).filter((file) => !listed.has(file))])]
      : files;
  const results: ESLint.LintResult[][] = [];
  for (const open of visitProjects([{ ...readProject(project.path, scripts), ...project }], progress, select))
    results.push(await checkProject(session, open));
  return results.flat();
}
