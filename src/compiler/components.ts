// The code of a Vue or Svelte component, as a file that TypeScript can read. All else becomes spaces, so that
// every offset, line and column is the component's own:
//
//   <script lang="ts">let a = 1;</script>     App.vue
//   ··················let a = 1;·········     App.vue.ts
import fs from "node:fs";

export const isComponent = (file: string): boolean => /\.(?:vue|svelte)$/.test(file);

export interface ComponentScript {
  /** Where TypeScript looks for `import "./App.vue"`, unless a real file has that name. */
  readonly fileName: string;
  readonly text: string;
}

/** An HTML comment, or a script's opening tag, attributes and code. `generic="T extends A<B>"` holds a `>`. */
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)<\/script\s*>/g;

/** Blocks whose scripts are the page's, and not the component's. */
const MARKUP = /^<(template|svelte:head)\b[^]*?^<\/\1>/gm;

const blank = (text: string): string => text.replace(/[^\r\n\u2028\u2029]/g, " ");

function extensionFor(attributes: string): string | undefined {
  if (/\btype\s*=\s*["']?[^"'\s]*json/.test(attributes)) return undefined;
  const language = /\blang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? "js";
  return language === "typescript" ? "ts" : ["ts", "tsx", "js", "jsx"].find((known) => known === language);
}

/** Returns undefined for a component with no script in TypeScript or JavaScript. */
export function scriptOf(file: string, component: string): ComponentScript | undefined {
  const markup = [...component.matchAll(MARKUP)];
  const extensions: string[] = [];
  let text = "";
  for (const { 1: tag, 2: attributes = "", 3: code = "", index } of component.matchAll(COMMENT_OR_SCRIPT)) {
    const isInMarkup = markup.some((block) => block.index < index && index < block.index + block[0].length);
    const extension = extensionFor(attributes);
    if (tag === undefined || extension === undefined || isInMarkup) continue;
    extensions.push(extension);
    text += blank(component.slice(text.length, index + tag.length)) + code;
  }
  const extension = ["tsx", "ts", "jsx", "js"].find((candidate) => extensions.includes(candidate));
  if (extension === undefined) return undefined;
  const beside = `${file}.${extension}`;
  return {
    fileName: fs.existsSync(beside) ? `${file}.script.${extension}` : beside,
    // With no import or export, its names would be global, and clash with those of other components.
    text: `${text}${blank(component.slice(text.length))}\nexport {};`,
  };
}
