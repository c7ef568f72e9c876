import { basename, dirname, extname } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { escapeText } from "../../figures/text";
import { type Cell, joined, type MimeData, type Notebook, type Output } from "../ipynb";
import { codeBlock, markdownHtml } from "./markdown";
import { REPORT_STYLE } from "./style";
import { texStyle } from "./tex";

function textBlock(text: string, kind: string): string {
  return `<pre class="${kind}">${escapeText(stripVTControlCharacters(text).trimEnd())}</pre>`;
}

function dataHtml(data: MimeData, folder: string): string {
  const markup = data["text/html"] ?? data["image/svg+xml"];
  if (markup) return String(markup);
  const image = ["image/png", "image/jpeg", "image/gif"].find((type) => data[type]);
  if (image) return `<img alt="" src="data:${image};base64,${data[image]}">`;
  const prose = data["text/markdown"] ?? data["text/latex"];
  if (prose) return markdownHtml(String(prose), folder);
  return textBlock(String(data["text/plain"] ?? ""), "stdout");
}

function outputHtml(output: Output, folder: string): string {
  if (output.output_type === "stream") return textBlock(output.text, output.name);
  if (output.output_type === "error") return textBlock(output.traceback.join("\n"), "error");
  return dataHtml(output.data, folder);
}

function cellHtml(cell: Cell, folder: string): string {
  const source = joined(cell.source);
  if (source.trim() === "") return "";
  if (cell.cell_type === "markdown") return markdownHtml(source, folder, cell.attachments);
  if (cell.cell_type !== "code") return textBlock(source, "stdout");
  const outputs = (cell.outputs ?? []).map(
    (output) => `<div class="output">${outputHtml(output, folder)}</div>`,
  );
  const note = cell.execution_count ? "" : '<p class="note">Not run.</p>';
  return `<section>\n${codeBlock(source.trimEnd())}${outputs.join("\n")}${note}</section>`;
}

function titleOf({ cells }: Notebook, path: string): string {
  const prose = cells.filter((cell) => cell.cell_type === "markdown").map((cell) => joined(cell.source));
  return /^# +(.+)/m.exec(prose.join("\n"))?.[1] ?? basename(path, extname(path));
}

/** An executed notebook as an article that needs no other file. Its first figure carries Plotly. */
export function reportPage(notebook: Notebook, path: string): string {
  const body = notebook.cells.map((cell) => cellHtml(cell, dirname(path))).join("\n");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(titleOf(notebook, path))}</title>
<link rel="icon" href="data:,">
<style>${texStyle(body)}${REPORT_STYLE}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`;
}
