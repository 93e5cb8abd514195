import type ts from "../syntax/typescript.cjs";
import { memoize, remember } from "../syntax/memo.js";
import type { Scope } from "../syntax/tags.js";

/** A program as the rules see it. Whatever is learnt from the checker is cached under this object. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The module of a tag that names no scope. */
  readonly defaultScope: Scope;
}

const projectsOf = memoize<ts.Program, Map<Scope, Project>>(() => new Map());

export function projectOf(program: ts.Program, defaultScope: Scope): Project {
  return remember(projectsOf(program), defaultScope, () => ({
    program,
    checker: program.getTypeChecker(),
    defaultScope,
  }));
}
