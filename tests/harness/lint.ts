// A fixture is { code, files?, filename?, compilerOptions?, preset?, rules?, settings?, config? }.
import { Linter } from "eslint";
import plugin from "../../rules/index.js";
import { FIXTURE_ROOT, mainPathOf, parserFor } from "./program.js";

function configOf(fixture) {
  const rules = Object.fromEntries(
    Object.entries(fixture.rules ?? {}).map(([name, options]) => [
      `variants/${name}`,
      ["error", ...[options].flat()],
    ]),
  );
  return [
    plugin.configs[fixture.preset ?? "recommended"],
    ...(fixture.config ?? []),
    {
      files: ["**/*.{ts,tsx,mts,cts,js}"],
      languageOptions: { parser: parserFor(fixture) },
      settings: { variants: fixture.settings },
      rules,
    },
  ];
}

export function lint(fixture, code = fixture.code) {
  return new Linter({ cwd: FIXTURE_ROOT }).verify(code, configOf(fixture), mainPathOf(fixture));
}

/** What `--fix` gives: `{ output, messages }`. */
export function fix(fixture, code = fixture.code) {
  return new Linter({ cwd: FIXTURE_ROOT }).verifyAndFix(code, configOf(fixture), mainPathOf(fixture));
}

export function applyEdit(code, { range, text }) {
  const [bom] = /^\uFEFF?/.exec(code);
  const body = code.slice(bom.length);
  return bom + body.slice(0, range[0]) + text + body.slice(range[1]);
}

export const ruleOf = (message) => message.ruleId?.replace("variants/", "") ?? `fatal: ${message.message}`;
