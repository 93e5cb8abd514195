// A mapped type keeps the declarations of the fields that it maps. So it shows whose fields they are:
//   WritableDraft<Hired>, DeepReadonly<Hired>, z.infer<typeof hired>   are the variant, seen another way
//   Partial<Hired>, Omit<Hired, "bay">, { [K in keyof Hired]: string }   are not
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { hasModifier } from "../syntax/tree.js";
import { isGeneric, partsOf, primitiveOf } from "../unions/types/alternatives.js";
import { isNullish, unitOf } from "../unions/types/units.js";

export function isMapped(type: ts.Type): boolean {
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
}

/** The `rest` of `{ wide, ...rest }` keeps its fields' declarations too, and is whole if it lacks only another's. */
export function mayBeView(type: ts.Type): boolean {
  return isMapped(type) || !!type.getSymbol()?.declarations?.some(ts.isBindingElement);
}

/** A mapped type leaves a class's private members out. */
function isPublic({ name, valueDeclaration: node }: ts.Symbol): boolean {
  return (
    !name.startsWith("#") && !(node && hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier))
  );
}

const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;

/** The values and primitives that a field can hold. All objects count as one kind, since a view maps them too. */
function kindsIn(project: Project, type: ts.Type): Set<unknown> {
  const present = partsOf(project, type).filter((part) => !isNullish(part));
  return new Set(present.map((part) => unitOf(part)?.value ?? primitiveOf(part) ?? Object));
}

function holdsTheSame(project: Project, field: ts.Symbol, original: ts.Symbol): boolean {
  const declared = project.checker.getTypeOfSymbol(original);
  if (isGeneric(declared) || declared.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  const allowed = kindsIn(project, declared);
  return [...kindsIn(project, project.checker.getTypeOfSymbol(field))].every((kind) => allowed.has(kind));
}

/** Declaration emit writes a schema out anew inside each schema that holds it, so there only the file can tell. */
function isSameField(field: ts.Symbol, original: ts.Symbol, variant: ts.Type): boolean {
  const [written, source] = [field.declarations?.[0], original.declarations?.[0]];
  if (written === source) return true;
  const file = source?.getSourceFile();
  return !!file?.isDeclarationFile && isMapped(variant) && written?.getSourceFile() === file;
}

/** Whether `type` has every field of `variant`, taken from it, and no looser than it is there. */
export function hasFieldsOf(project: Project, type: ts.Type, variant: ts.Type): boolean {
  const fields = new Map(type.getProperties().map((field) => [field.escapedName, field]));
  const pairs = variant
    .getProperties()
    .filter(isPublic)
    .map((original) => ({ original, field: fields.get(original.escapedName) }));
  return (
    pairs.every(
      ({ field, original }) =>
        field && isSameField(field, original, variant) && (isOptional(original) || !isOptional(field)),
    ) && pairs.every(({ field, original }) => field && holdsTheSame(project, field, original))
  );
}
