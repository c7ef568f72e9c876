import { existsSync, readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { Marked } from "marked";
import { escapeText } from "../../figures/text";
import { type Cell, joined } from "../ipynb";
import { TEX_EXTENSIONS } from "./tex";

highlighter.registerLanguage("typescript", typescript);

const IMAGE_TYPES = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".svg", "image/svg+xml"],
]);

export function codeBlock(code: string, language = "typescript"): string {
  const isScript = ["ts", "typescript", "js", "javascript", "json"].includes(language);
  const html = isScript ? highlighter.highlight(code, { language: "typescript" }).value : escapeText(code);
  return `<pre class="code"><code>${html}</code></pre>\n`;
}

/** The image itself in place of its address, if it is an attachment or a file. */
function embedded(address: string, folder: string, attachments: Cell["attachments"] = {}): string {
  const name = address.replaceAll("%20", " ");
  const [attached] = Object.entries(attachments[name.replace(/^attachment:/, "")] ?? {});
  if (attached) return `data:${attached[0]};base64,${joined(attached[1]).replace(/\s/g, "")}`;
  const path = resolve(folder, name);
  const type = IMAGE_TYPES.get(extname(path).toLowerCase());
  return type && existsSync(path) ? `data:${type};base64,${readFileSync(path, "base64")}` : address;
}

export function markdownHtml(text: string, folder: string, attachments?: Cell["attachments"]): string {
  const marked = new Marked({
    extensions: TEX_EXTENSIONS,
    renderer: { code: ({ text, lang }) => codeBlock(text, lang ?? "") },
    walkTokens(token) {
      if (token.type === "image") token.href = embedded(token.href, folder, attachments);
    },
  });
  return marked.parse(text, { async: false });
}
