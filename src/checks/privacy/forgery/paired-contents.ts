// Lines up the insides of two object types.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { propertyValue } from "../../../syntax/expressions.js";
import { isTuple, propertyType, typeArgumentsOf } from "../../../unions/types/alternatives.js";
import { isInLibrary } from "../../../unions/types/symbols.js";
import { declaredAt, declaredBy, type Declared } from "./viewpoint.js";

export interface Pairing {
  readonly given: Declared;
  readonly expected: Declared;
}

/** What is handed over when a value of the type `actual` is used as a `wanted`. */
export function pairedContents(project: Project, actual: ts.Type, wanted: ts.Type): Pairing[] {
  const declaration = wanted.getSymbol()?.declarations?.[0];
  const isContainer =
    !declaration || isInLibrary(project, declaration) || actual.getSymbol() === wanted.getSymbol();
  if (isContainer && typeArgumentsOf(project, wanted).length > 0)
    return pairedArguments(project, actual, wanted);
  const [call] = actual.getCallSignatures();
  const [wantedCall] = wanted.getCallSignatures();
  return call && wantedCall
    ? pairedSignatures(project, call, wantedCall)
    : pairedProperties(project, actual, wanted);
}

function declaredOn(project: Project, symbol: ts.Symbol): Declared {
  const type = project.checker.getTypeOfSymbol(symbol);
  const declaration = symbol.declarations?.[0];
  const value =
    declaration && ts.isObjectLiteralElementLike(declaration) ? propertyValue(declaration) : undefined;
  return value
    ? { type, origin: () => declaredAt(project, value).origin() }
    : declaredBy(project, type, declaration);
}

function pairedArguments(project: Project, actual: ts.Type, wanted: ts.Type): Pairing[] {
  const targets = typeArgumentsOf(project, wanted);
  const isTupleAsList = isTuple(project, actual) && !isTuple(project, wanted);
  return typeArgumentsOf(project, actual).flatMap((type, index) => {
    const target = targets[isTupleAsList ? 0 : index];
    return target ? { given: declaredBy(project, type), expected: declaredBy(project, target) } : [];
  });
}

/** A result goes out to the caller, and arguments come in from it. */
function pairedSignatures(project: Project, actual: ts.Signature, wanted: ts.Signature): Pairing[] {
  const resultOf = (signature: ts.Signature): Declared =>
    declaredBy(project, signature.getReturnType(), signature.declaration);
  const inputs = actual.parameters.flatMap((parameter, index) => {
    const argument = wanted.parameters[index];
    return argument ? { given: declaredOn(project, argument), expected: declaredOn(project, parameter) } : [];
  });
  return [{ given: resultOf(actual), expected: resultOf(wanted) }, ...inputs];
}

function pairedProperties(project: Project, actual: ts.Type, wanted: ts.Type): Pairing[] {
  return actual.getProperties().flatMap((property) => {
    const type = propertyType(project, wanted, property.name) ?? wanted.getStringIndexType();
    const declaration = wanted.getProperty(property.name)?.declarations?.[0];
    return type
      ? { given: declaredOn(project, property), expected: declaredBy(project, type, declaration) }
      : [];
  });
}
