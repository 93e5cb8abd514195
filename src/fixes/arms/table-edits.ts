import ts from "../../compiler/typescript.js";
import type { Table } from "../../matches/match.js";
import { keyText } from "../../syntax/literal-text.js";
import { enumMemberOf } from "../../unions/types/units.js";
import { insertAt } from "../edit.js";
import { blankValue } from "../writing/blank-value.js";
import { endOfLineAfter, indentOf, startsLine } from "../writing/style.js";
import type { MatchEditor } from "./editor.js";
import type { ArmWriter, Plan } from "./plan.js";

export function entryWriter(table: Table, entries: "values" | "pairs" | "keys" | "records"): ArmWriter {
  const value = blankValue(table.getSourceFile());
  if (entries === "records") return () => undefined;
  return (speller, [choice]) => {
    if (!choice) return undefined;
    const { column, variant } = choice;
    const text = variant.unit?.value;
    if (
      entries === "keys" &&
      typeof text === "string" &&
      text !== "__proto__" &&
      !enumMemberOf(variant.type)
    ) {
      return `${keyText(text, speller.style.quote)}: ${value}`;
    }
    const code = speller.value(variant.type, column.testsAt());
    return code && { values: code, pairs: `[${code}, ${value}]`, keys: `[${code}]: ${value}` }[entries];
  };
}

export function tableEditor({ arms, style }: Plan, table: Table): MatchEditor {
  return {
    entries() {
      const list = ts.isArrayLiteralExpression(table) ? table.elements : table.properties;
      const last = list.at(-1);
      const codes = arms.map(({ code }) => code);
      if (!last) return [insertAt(table, table.getStart() + 1, codes.join(", "))];
      if (!startsLine(last)) return [insertAt(last, last.end, `, ${codes.join(", ")}`)];
      const lines = codes.map((code) => style.eol + indentOf(last) + code).join(",");
      if (list.hasTrailingComma)
        return [insertAt(last, Math.max(list.end, endOfLineAfter(last)), `${lines},`)];
      const end = endOfLineAfter(last);
      return [
        {
          node: last,
          start: last.end,
          end,
          text: `,${table.getSourceFile().text.slice(last.end, end)}${lines}`,
        },
      ];
    },
  };
}
