import { commentsMatching } from "../../syntax/comments.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import type { FileContext, Finding } from "../finding.js";

export function checkNoPlaceholderArm({ source }: FileContext): Finding<"placeholder">[] {
  return commentsMatching(source, /TODO\(variants\)/g)
    .filter(({ text }) => text.startsWith(PLACEHOLDER))
    .map(({ node, start, end }) => ({ span: { node, start, end }, messageId: "placeholder" }));
}
