// Drives a language server over stdio, as an editor does.
import { spawn } from "node:child_process";
import path from "node:path";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";

export function applyEdits(text, edits) {
  const offsetOf = ({ line, character }) =>
    text.split("\n", line).reduce((sum, { length }) => sum + length + 1, character);
  return edits
    .map(({ range, newText }) => [offsetOf(range.start), offsetOf(range.end), newText])
    .sort(([a], [b]) => b - a)
    .reduce((result, [start, end, newText]) => result.slice(0, start) + newText + result.slice(end), text);
}

/** Starts one of the project's commands, and ends it when `use` is done. `settings` is the editor's configuration. */
export async function withServer(root, [command, ...args], { initialize, settings }, use) {
  const server = spawn(path.join(root, "node_modules/.bin", command), args, {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
    timeout: 300_000,
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  // Rejects what is pending, which would else wait for ever on a server that died.
  connection.onClose(() => connection.dispose());
  connection.onRequest((method) => (method === "workspace/configuration" ? [settings] : null));
  connection.listen();
  try {
    await connection.sendRequest("initialize", { processId: process.pid, capabilities: {}, ...initialize });
    await connection.sendNotification("initialized", {});
    await use(connection);
  } finally {
    connection.dispose();
    server.kill();
  }
}
