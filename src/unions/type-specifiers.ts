import path from "node:path";
import { typedPackageName } from "../compiler/installed-packages.js";
import { namedPackageOf, realPath } from "../compiler/packages.js";
import { tsConfigsAbove } from "../compiler/programs.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { NamePattern, Settings, TypeSpecifier } from "../config/settings.js";
import type { Origin } from "./origin/members.js";
import { declaredName, isInLibrary } from "./types/symbols.js";
import { enumMemberOf } from "./types/units.js";

function fits(pattern: NamePattern | undefined, name: string | undefined): boolean {
  if (name === undefined || pattern === undefined) return false;
  // Unlike `test`, `search` keeps no state under the flag `g`.
  return typeof pattern === "string" ? pattern === name : name.search(pattern) >= 0;
}

/**
 * A path starts from the current folder or from a tsconfig's. The program's own folder is not enough: it is one or
 * the other, as the host has it. A path that climbs out of some other project is known by what follows its `../`.
 */
function leadsTo(project: Project, written: string, file: string): boolean {
  const below = /^(?:\.\.\/)+(.*)/.exec(path.posix.normalize(written))?.[1];
  if (below !== undefined && file.endsWith(`/${below}`)) return true;
  const bases = [process.cwd(), ...tsConfigsAbove(path.dirname(file)).map((config) => path.dirname(config))];
  return [...bases, project.program.getCurrentDirectory()].some(
    (base) => realPath(project, path.resolve(base, written)) === file,
  );
}

// typescript-eslint's own matcher takes a type and tests each member of a union, which never finds the alias.
function specifies(project: Project, specifier: TypeSpecifier, declaration: ts.Node): boolean {
  if (!specifier.names.some((pattern) => fits(pattern, declaredName(declaration)))) return false;
  const source = declaration.getSourceFile();
  const file = realPath(project, source.fileName);
  switch (specifier.from) {
    case undefined:
      return true;
    case "lib":
      return isInLibrary(project, declaration);
    case "file": {
      if (specifier.path === undefined)
        return !isInLibrary(project, declaration) && !file.includes("/node_modules/");
      return leadsTo(project, specifier.path, file);
    }
    case "package": {
      const ambient = ts.findAncestor(
        declaration,
        (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
      );
      const name = namedPackageOf(project, source)?.name;
      const names = [name, name && typedPackageName(name), ambient && declaredName(ambient)];
      return names.some((candidate) => fits(specifier.package, candidate));
    }
  }
}

/** The declarations by which a specifier may name a union: its aliases, and the enum of its tags. */
export function namingDeclarations({ named, members }: Origin): readonly ts.Node[] {
  const enums = members.slice(0, 1).flatMap(({ type }) => enumMemberOf(type)?.parent ?? []);
  return [...named, ...enums];
}

/** Whether `ignoreTypes` and `onlyTypes` let the rules look at something declared by one of these. */
export function isChecked(project: Project, settings: Settings, declarations: readonly ts.Node[]): boolean {
  const isNamedBy = (specifiers: readonly TypeSpecifier[]): boolean =>
    specifiers.some((specifier) =>
      declarations.some((declaration) => specifies(project, specifier, declaration)),
    );
  return !isNamedBy(settings.ignoreTypes) && (!settings.onlyTypes || isNamedBy(settings.onlyTypes));
}
