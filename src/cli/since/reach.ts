// Finds the files that a change can reach. One that imports no changed file, however indirectly, has the text and
// the types that it had, and so no new finding but for a list of plain words. Skipping those pays for the second
// program. Whatever gets round imports, such as a global declaration, makes every file reachable.
import fs from "node:fs";
import path from "node:path";
import { remember } from "../../base/memo.js";
import { isRecord } from "../../base/usage-error.js";
import type { FileContext } from "../../checks/finding.js";
import { growthsOf } from "../../checks/lists/growths.js";
import { isComponent } from "../../compiler/components.js";
import { parseJsonWithComments } from "../../compiler/json.js";
import { fileNamesOf } from "../../compiler/program-files.js";
import ts from "../../compiler/typescript.js";
import { lostUnions } from "../../lock/growth.js";
import { unitOf } from "../../unions/types/units.js";
import type { History } from "./history.js";

/** A list that has no type belongs to a union only if it has this many of its words. */
const LEAST_WORDS = 3;

const AUGMENTATION = /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b/;
const MODULE_SYNTAX = /^\s*(?:import|export)\b/m;

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return ts.isCallExpression(node) && node.expression.getText() === "import" ? node.arguments[0] : undefined;
}

function filesBehind(program: ts.Program, name: ts.Node): ts.SourceFile[] {
  const declarations = program.getTypeChecker().getSymbolAtLocation(name)?.declarations ?? [];
  return declarations.map((declaration) => declaration.getSourceFile());
}

function importsOf(program: ts.Program, source: ts.SourceFile): ts.SourceFile[] {
  const hasInnerImports = /\b(?:import|require)\s*\(/.test(source.text);
  const imported: ts.SourceFile[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) imported.push(...filesBehind(program, specifier));
    if (hasInnerImports) ts.forEachChild(node, visit);
  };
  source.statements.forEach(visit);
  return imported;
}

/** The files to which a file adds declarations. Undefined if it declares globals. */
function augmentedBy(program: ts.Program, source: ts.SourceFile): ts.SourceFile[] | undefined {
  if (!ts.isExternalModule(source) || /\bdeclare\s+global\b|\bexport\s+as\s+namespace\b/.test(source.text))
    return undefined;
  return source.statements
    .filter(ts.isModuleDeclaration)
    .flatMap(({ name }) => (ts.isStringLiteral(name) ? filesBehind(program, name) : []));
}

/** The fields of a tsconfig or a package.json that decide what an import means. */
const RESOLVING_FIELDS = [
  ...["compilerOptions", "extends", "references", "files", "include", "exclude"],
  ...["name", "type", "main", "module", "types", "typings", "typesVersions", "exports", "imports"],
];

function resolvingFieldsOf(text: string | undefined): string {
  const data = parseJsonWithComments(text?.replace(/^\uFEFF/, "") ?? "");
  return JSON.stringify(RESOLVING_FIELDS.map((field) => (isRecord(data) ? data[field] : undefined)));
}

/** Whether an import of a deleted `tide.ts` may now find `tide.d.ts` or `tide/index.ts`. */
function hasSuccessor(file: string, program: ts.Program): boolean {
  const stem = file.replace(/(?:[\\/]index)?(?:\.d)?\.\w+$/, "");
  return fileNamesOf(program)
    .map((name) => path.resolve(name))
    .some((name) => name.startsWith(`${stem}.`) || name.startsWith(path.join(stem, "index.")));
}

/** Whether a changed file may have reached others in a way that today's imports don't show. */
function hadOtherReach(program: ts.Program, file: string, oldText: string | undefined): boolean {
  const exists = fs.existsSync(file);
  if (file.endsWith(".json"))
    return (
      resolvingFieldsOf(oldText) !== resolvingFieldsOf(exists ? fs.readFileSync(file, "utf8") : undefined)
    );
  if (oldText === undefined) return false;
  const wasModule = isComponent(file) || MODULE_SYNTAX.test(oldText);
  return !wasModule || AUGMENTATION.test(oldText) || (!exists && hasSuccessor(file, program));
}

/** `changed` are today's versions of the changed files. Returns undefined where any file may be reached. */
export function reachOf(
  { texts }: History,
  program: ts.Program,
  changed: readonly ts.SourceFile[],
): ReadonlySet<ts.SourceFile> | undefined {
  if ([...texts].some(([file, oldText]) => hadOtherReach(program, file, oldText))) return undefined;
  if (changed.length === 0) return new Set();
  const sources = new Set(
    fileNamesOf(program)
      .filter((name) => !path.resolve(name).split(path.sep).includes("node_modules"))
      .flatMap((name) => program.getSourceFile(name) ?? []),
  );
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const source of sources)
    for (const imported of importsOf(program, source)) remember(importers, imported, () => []).push(source);

  // JavaScript may import in comments, and a sealed type gains subtypes from files that it doesn't import.
  const mayChangeUnseen = ({ fileName, text }: ts.SourceFile): boolean =>
    /\.[cm]?jsx?$/.test(fileName) || /@sealed/i.test(text);
  const reached = new Set([...changed, ...[...sources].filter(mayChangeUnseen)]);
  for (const source of reached) {
    const augmented = sources.has(source) ? augmentedBy(program, source) : undefined;
    if (!augmented) return undefined;
    for (const other of [...augmented, ...(importers.get(source) ?? [])]) reached.add(other);
  }
  return reached;
}

/** Whether a file's text has enough words of a union that grew to hold a list of them. */
export function mayListGrownUnion({ project, source, lock: findLock }: FileContext): boolean {
  const lock = findLock();
  if (!lock) return false;
  const grown = growthsOf(project, lock).map(({ union }) =>
    union.variants.flatMap(({ word, type }) =>
      [word, unitOf(type)?.value].filter((name) => typeof name === "string"),
    ),
  );
  const text = source.text.toLowerCase();
  return [...grown, ...lostUnions(project, lock).map(({ locked }) => [...locked])].some(
    (words) => [...new Set(words)].filter((word) => text.includes(word.toLowerCase())).length >= LEAST_WORDS,
  );
}
