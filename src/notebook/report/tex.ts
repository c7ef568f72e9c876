import { readFileSync } from "node:fs";
import { renderToString } from "katex";
import type { TokenizerAndRendererExtension } from "marked";

/** As in Jupyter, except that a dollar sign before a digit ends no formula: "$5 or $6" is about money. */
const DISPLAYED = /^(?:\$\$(.+?)\$\$|\\\\\[(.+?)\\\\\]|(\\begin\{([a-z]+\*?)\}.+?\\end\{\4\}))/s;
const INLINE = /^(?:\$((?:\\.|[^\\$])+)\$(?!\d)|\\\\\((.+?)\\\\\))/s;

/** A formula with a mistake shows as its source, in red. */
function formulaHtml(tex: string, displayMode: boolean): string {
  return renderToString(tex, { displayMode, throwOnError: false, strict: false });
}

function formulas(level: "block" | "inline"): TokenizerAndRendererExtension {
  return {
    name: `${level}-formula`,
    level,
    start: (text) =>
      (level === "inline" ? /\$|\\\\[[(]|\\begin\{/ : /\n(?:\$\$|\\begin\{)/).exec(text)?.index,
    tokenizer(text) {
      const displayed = DISPLAYED.exec(text);
      const [raw, ...parts] = displayed ?? (level === "inline" ? INLINE.exec(text) : null) ?? [];
      return raw
        ? { type: `${level}-formula`, raw, html: formulaHtml(parts.find(Boolean) ?? "", Boolean(displayed)) }
        : undefined;
    },
    renderer: ({ html }) => html,
  };
}

/** For marked. As a block, a formula may have lines that would begin a list or a heading. */
export const TEX_EXTENSIONS = [formulas("block"), formulas("inline")];

/** KaTeX's style with its fonts inside, about 370 kB, for a page that has formulas. */
export function texStyle(html: string): string {
  if (!html.includes('class="katex')) return "";
  const read = (file: string, encoding: BufferEncoding): string =>
    readFileSync(require.resolve(`katex/dist/${file}`), encoding);
  return read("katex.min.css", "utf8").replace(
    /src:url\((fonts\/[\w-]+\.woff2)\)[^;}]*/g,
    (_sources, font: string) => `src:url(data:font/woff2;base64,${read(font, "base64")})`,
  );
}
