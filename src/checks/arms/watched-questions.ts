// Picks the single two-way tests that may have to hear of a new variant. They are many, and typing a subject is costly.
//
// A lock lists every union that is tested, so it shows whether any has grown. An earlier program lists only its
// named unions, so there each test must give its own reason. With "neap" new in Tide:
//
//   tide === "ebb", isEbb(tide)    names a value of a listed union that grew
//   side === "port"                names a word of a statement that changed, such as a table of sides
//   (mode: Tide | "auto") => …     the subject's written type has grown
//   typeof tide === "string"       names no value, so nothing rules it out
import { memoizePair, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { LockFile } from "../../lock/file.js";
import { grownUnions, lostUnions } from "../../lock/growth.js";
import { grownUnionOf, mayHaveGrown } from "../../lock/recognition.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Test } from "../../matches/condition.js";
import { wordsAskedBy, wordsHeldBy } from "../../matches/criteria/asked-words.js";
import { questionsIn } from "../../matches/index.js";
import { annotationOf } from "../../syntax/annotations.js";
import { bindingOf } from "../../syntax/bindings.js";
import { expressionOf, type Reference } from "../../syntax/references.js";
import { declaredUnionAt } from "../../unions/variants.js";
import type { FileContext } from "../finding.js";

const wordsOfGrowth = memoizePair((project: Project, lock: LockFile): ReadonlySet<string> => {
  const [grown, lost] = [grownUnions(project, lock), lostUnions(project, lock)];
  const members = grown.flatMap(({ origin }) => origin.members);
  return new Set([
    ...[...grown, ...lost].flatMap(({ locked }) => [...locked]),
    ...members.flatMap(({ type }) => wordsHeldBy(project, type)),
  ]);
});

/** Whether the subject's type is written down, and so is cheap to read, and has a new variant. */
function isDeclaredAsGrown(project: Project, lock: LockFile, subject: Reference): boolean {
  const node = expressionOf(subject);
  const binding = node && bindingOf(subject.root, node);
  const isWritten = subject.root === "this" || (!!binding && !!annotationOf(binding));
  return !!node && isWritten && !!grownUnionOf(project, lock, declaredUnionAt(project, node));
}

function mayMeetNewVariant(project: Project, lock: LockFile, { criterion, subject }: Test): boolean {
  const { rewritten } = lock;
  if (rewritten === undefined) return true;
  const isOfChange = (word: string): boolean =>
    wordsOfGrowth(project, lock).has(word) || rewritten.includes(word);
  return (
    (wordsAskedBy(project, criterion)?.some(isOfChange) ?? true) || isDeclaredAsGrown(project, lock, subject)
  );
}

const watched = memoizePair<Project, LockFile, Map<ts.SourceFile, readonly Analysis[]>>(() => new Map());

export function watchedQuestions({ project, source, lock: findLock }: FileContext): readonly Analysis[] {
  const lock = findLock();
  if (!lock || !mayHaveGrown(project, lock, source)) return [];
  return remember(watched(project, lock), source, () =>
    questionsIn(project, source, (test) => mayMeetNewVariant(project, lock, test)),
  );
}
