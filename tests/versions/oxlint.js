// Uses the plugin in oxlint, in a new project from create-vite's react-ts template.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { applyEdits, withServer } from "./language-server.js";
import {
  addPlugin,
  assertFixed,
  copySources,
  expectedReports,
  growUnion,
  install,
  run,
  runBin,
  versionsOf,
} from "./steps.js";

const DOOR = 'export type Door = "open" | "shut";\n';

const SIGN = `import type { Door } from "./door.ts";
export function Sign({ door }: { door: Door }) {
  switch (door) {
    case "open":
      return <b>Come in</b>;
    default:
      return null;
  }
}
`;

async function edit(connection, at) {
  const textDocument = { uri: pathToFileURL(at("src/Sign.tsx")).href };
  let version = 1;
  const diagnose = async () =>
    (await connection.sendRequest("textDocument/diagnostic", { textDocument })).items;
  const messages = async () => (await diagnose()).map(({ message }) => message).join("\n");
  const change = (text) =>
    connection.sendNotification("textDocument/didChange", {
      textDocument: { ...textDocument, version: ++version },
      contentChanges: [{ text }],
    });

  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { ...textDocument, languageId: "typescriptreact", version, text: SIGN },
  });
  assert.match(await messages(), /hides "shut" of Door/);

  const unsaved = SIGN.replace('"open"', '"shut"');
  await change(unsaved);
  assert.match(await messages(), /hides "open" of Door/);

  fs.writeFileSync(at("src/door.ts"), DOOR.replace('"open"', '"ajar"'));
  await change(unsaved);
  const [report] = await diagnose();
  assert.match(report.message, /hides "ajar" of Door/);

  const context = { diagnostics: [report] };
  const [quickFix] = await connection.sendRequest("textDocument/codeAction", {
    textDocument,
    range: report.range,
    context,
  });
  const fixed = applyEdits(unsaved, quickFix.edit.changes[textDocument.uri]);
  assert.match(fixed, /case "ajar": \/\/ TODO\(variants\)/);
  await change(fixed);
  assert.deepEqual(
    (await diagnose()).map(({ code }) => code),
    ["variants(no-placeholder-arm)"],
  );
}

export async function inOxlint(root, plugin) {
  const create = [
    "--yes",
    "create-vite@latest",
    path.basename(root),
    "--template",
    "react-ts",
    "--no-interactive",
  ];
  run(path.dirname(root), 0, "npx", ...create);
  install(root);
  addPlugin(root, plugin);
  const at = (name) => path.join(root, name);
  const config = JSON.parse(fs.readFileSync(at(".oxlintrc.json"), "utf8"));
  config.extends = ["./node_modules/eslint-plugin-variants/oxlint/strict.json"];
  fs.writeFileSync(at(".oxlintrc.json"), JSON.stringify(config));
  runBin(root, 0, "oxlint");

  fs.writeFileSync(at("src/door.ts"), DOOR);
  fs.writeFileSync(at("src/Sign.tsx"), SIGN);
  const uri = pathToFileURL(root).href;
  const capabilities = {
    textDocument: { diagnostic: {} },
    workspace: { diagnostics: { refreshSupport: true } },
  };
  const initialize = { capabilities, workspaceFolders: [{ uri, name: "app" }] };
  await withServer(root, ["oxlint", "--lsp"], { initialize, settings: {} }, (connection) =>
    edit(connection, at),
  );
  fs.rmSync(at("src/Sign.tsx"));

  copySources(root);
  const { diagnostics } = JSON.parse(runBin(root, 1, "oxlint", "-f", "json"));
  const reports = diagnostics
    .filter(({ code }) => code.startsWith("variants"))
    .map(
      ({ filename, labels, code }) =>
        `${path.basename(filename)}:${labels[0].span.line} ${code.replace(/\((.*)\)/, "/$1")}`,
    );
  assert.deepEqual(reports.sort(), expectedReports().sort());
  // oxlint fixes in one pass, and a fix that adds an import overlaps those before it.
  runBin(root, 1, "oxlint", "--fix");
  runBin(root, 1, "oxlint", "--fix");
  assertFixed(root);
  growUnion(root);
  return versionsOf(root, "oxlint", "typescript");
}
