// Locks a fixture, lets it grow, and runs no-overlooked-variant on it, all in memory.
// What stands between « and » is absent when the lock is written.
import { expect, it } from "vitest";
import rule from "../../rules/no-overlooked-variant.js";
import { fileContext } from "../../src/checks/finding.js";
import { checkNoOverlookedVariant } from "../../src/checks/lists/no-overlooked-variant.js";
import { remediesForOverlooked } from "../../src/fixes/lists/remedies.js";
import { Collection } from "../../src/lock/collect.js";
import { FORMAT_VERSION } from "../../src/lock/format.js";
import { dedent, refuseUnknownKeys } from "../harness/cases.js";
import { compilerErrors, FIXTURE_ROOT, mainPathOf, programOf } from "../harness/program.js";
import { expectNoNewErrors } from "../harness/promises.js";

function withTexts(fixture, change) {
  const files = Object.entries(fixture.files ?? {}).map(([name, text]) => [name, change(text)]);
  return { ...fixture, code: change(fixture.code), files: Object.fromEntries(files) };
}

export function open(fixture) {
  const [program, path] = [programOf(fixture, fixture.code), mainPathOf(fixture)];
  return fileContext(program, program.getSourceFile(path), path, fixture.settings);
}

export function lockOf(fixture) {
  const { project, source, settings } = open(fixture);
  const others = Object.keys(fixture.files ?? {}).map((name) =>
    project.program.getSourceFile(`${FIXTURE_ROOT}/${name}`),
  );
  const collection = new Collection(FIXTURE_ROOT);
  for (const each of [source, ...others]) collection.addFile(project, each, settings);
  return { directory: FIXTURE_ROOT, version: FORMAT_VERSION, unions: collection.toLock() };
}

const applied = (code, edits) =>
  edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);

/** Each report's line and message, and the code after each of its suggestions. */
function reportsOn(fixture, lock) {
  const file = { ...open(fixture), lock: () => lock };
  return checkNoOverlookedVariant(file).map((finding) => {
    const [added, marked] = remediesForOverlooked(file, finding).suggestions.map(
      ({ edits }) => edits && applied(fixture.code, edits),
    );
    const message = rule.meta.messages[finding.messageId].replace(
      /{{(\w+)}}/g,
      (_, key) => finding.data[key],
    );
    return { line: fixture.code.slice(0, finding.span.start).split("\n").length, message, added, marked };
  });
}

/** Also checks that each suggestion compiles, and ends the report that it was made for. */
export function grow(marked) {
  const lock = lockOf(withTexts(marked, (text) => text.replace(/«[^]*?»/g, "")));
  const fixture = withTexts(marked, (text) => text.replace(/[«»]/g, ""));
  const reports = reportsOn(fixture, lock);
  expect(compilerErrors(fixture, fixture.code)).toEqual([]);
  for (const { message, added, marked: excused } of reports) {
    if (added) expectNoNewErrors(fixture, added, []);
    for (const code of [added, excused].filter(Boolean)) {
      const left = reportsOn({ ...fixture, code }, lock).filter((report) => report.message === message);
      expect(left.length, code).toBeLessThan(reports.filter((report) => report.message === message).length);
    }
  }
  return reports;
}

/**
 * As `cases`, with `before` put in front of each fixture's code. `reports` holds a part of each message, and
 * `suggests` and `unsuggested` are about the suggestion that adds the variant.
 */
export function growthCases(table, { before = "" } = {}) {
  for (const [name, entry] of Object.entries(table)) {
    it(name, () => {
      const own = typeof entry === "string" ? { code: entry } : entry;
      refuseUnknownKeys(own);
      const reports = grow({ ...own, code: `${dedent(before)}${dedent(own.code)}\nexport {};\n` });
      const parts = [own.reports ?? []].flat();
      expect(reports.map(({ message }) => message)).toEqual(
        parts.map((part) => expect.stringContaining(part)),
      );
      const suggested = reports.flatMap(({ added }) => added ?? []);
      if (own.unsuggested) expect(suggested).toEqual([]);
      for (const part of [own.suggests ?? []].flat()) expect(suggested.join("\n---\n")).toContain(part);
    });
  }
}
