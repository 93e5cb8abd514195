import { memoize, remember } from "../base/memo.js";
import type { Scope } from "../config/scopes.js";
import { parseSettings, type Settings } from "../config/settings.js";
import type ts from "./typescript.js";

/** A program as the rules see it. Whatever is learnt from the checker is cached under this object. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The module of a tag that names no scope. */
  readonly defaultScope: Scope;
  /** The installed packages whose `@private` and `@sealed` the user has said are meant for this plugin. */
  readonly trustedPackages: readonly string[];
}

const projectsOf = memoize<ts.Program, Map<string, Project>>(() => new Map());

export function projectOf(program: ts.Program, settings: Settings = parseSettings(undefined)): Project {
  const { module: defaultScope, trustedPackages } = settings;
  return remember(projectsOf(program), [defaultScope, ...trustedPackages].join(" "), () => ({
    program,
    checker: program.getTypeChecker(),
    defaultScope,
    trustedPackages,
  }));
}
