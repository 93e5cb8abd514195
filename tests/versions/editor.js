// Edits a file through ESLint's language server.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { applyEdits, withServer } from "./language-server.js";

export const SERVER_PACKAGE = "vscode-langservers-extracted@4.10.0";

const SOURCE = `type Door = "open" | "shut";
export function knock(door: Door) {
  switch (door) {
    case "open":
      return;
  }
}
export function paint(door: Door) {
  switch (door) {
    case "shut":
      return "red";
    default:
      return "blue";
  }
}
`;

const SETTINGS = {
  validate: "on",
  run: "onType",
  nodePath: null,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  codeActionOnSave: { mode: "all" },
  codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
};

async function edit(connection, file, lock) {
  const uri = pathToFileURL(file).href;
  let [text, version] = [SOURCE, 1];
  const diagnose = async () =>
    (await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri } })).items;
  const reportedRules = async () => (await diagnose()).map(({ code }) => code.replace("variants/", ""));
  const change = (next) => {
    text = next;
    const params = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] };
    return connection.sendNotification("textDocument/didChange", params);
  };

  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version, text },
  });
  assert.deepEqual(await reportedRules(), ["exhaustive-match", "no-wildcard-arm"]);
  const [report] = await diagnose();
  assert.match(report.message, /misses "shut"/);
  assert.equal(report.range.start.line, 2);

  const actionsFor = (context) =>
    connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri },
      range: report.range,
      context,
    });
  const actions = await actionsFor({ diagnostics: [report] });
  assert.ok(actions.some(({ title }) => title.includes("Add a branch that throws")));
  const apply = ({ documentChanges }) => change(applyEdits(text, documentChanges[0].edits));
  connection.onRequest("workspace/applyEdit", async (request) => {
    await apply(request.edit);
    return { applied: true };
  });
  const quickFix = actions.find(({ command }) => command.command === "eslint.applySingleFix");
  await connection.sendRequest("workspace/executeCommand", quickFix.command);
  assert.match(text, /^ {4}case "shut": \/\/ TODO\(variants\)/m);
  assert.deepEqual(await reportedRules(), ["no-placeholder-arm", "no-wildcard-arm"]);

  const [fixAll] = await actionsFor({ diagnostics: [], only: ["source.fixAll.eslint"] });
  await apply(fixAll.edit);
  assert.deepEqual(await reportedRules(), ["no-placeholder-arm", "no-placeholder-arm"]);

  // A lone ternary is reported only under a lock, so this shows that a new lock needs no restart.
  await change(
    'type Door = "open" | "shut" | "ajar";\nexport const f = (d: Door) => (d === "open" ? 1 : 2);\n',
  );
  assert.deepEqual(await reportedRules(), []);
  lock();
  assert.match((await diagnose())[0].message, /hides "ajar"/);
}

/** Opens a file of the project at `root`, sees its reports, and applies a quick fix and fix-all. */
export async function useEditor(root, lock) {
  const file = path.join(root, "src/door.ts");
  fs.writeFileSync(file, SOURCE);
  const settings = { ...SETTINGS, workspaceFolder: { uri: pathToFileURL(root).href, name: "app" } };
  try {
    await withServer(root, ["vscode-eslint-language-server", "--stdio"], { settings }, (connection) =>
      edit(connection, file, lock),
    );
  } finally {
    fs.rmSync(file);
  }
}
