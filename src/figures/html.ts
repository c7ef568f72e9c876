import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import type { FigureData } from "./plotly";
import { escapeText, titleOf } from "./text";

export const PLOTLY_CONFIG = {
  responsive: true,
  displaylogo: false,
  showSendToCloud: false,
  scrollZoom: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d"],
};

/**
 * JavaScript, safe inside a script element, that installs Plotly in a page and draws the figures that were
 * waiting for it. A second run does nothing.
 */
export function plotlyRuntimeScript(): string {
  const plotly = readFileSync(require.resolve("plotly.js-dist-min"), "utf8");
  // The local `module` and `define` keep Plotly away from a page's RequireJS.
  return `(function () {
if (window.pcenterPlotly) return;
var module = { exports: {} }, define;
${plotly.replace(/<(?=\/script|!--)/gi, "\\x3C")}
;window.pcenterPlotly = module.exports;
(window.pcenterWaiting || []).splice(0).forEach(function (draw) { draw(); });
})();`;
}

const HOW_TO_SEE =
  "A script draws this figure. To see it, trust the notebook or run this cell again; in a saved page, allow scripts.";

/**
 * A figure for a page that also runs `plotlyRuntimeScript`, before or after it. Until then, and without scripts, it shows
 * a fallback. A front end may show it twice, attach it late, or run its script elsewhere, as Notebook 6 does.
 */
export function figureFragment({ data, layout }: FigureData): string {
  const key = randomUUID();
  const json = JSON.stringify({ data, layout, config: PLOTLY_CONFIG }).replaceAll("<", "\\u003c");
  const fallback = `<p class="pcenter-fallback"><b>${escapeText(titleOf(layout))}</b><br>${HOW_TO_SEE}</p>`;
  return `<div class="pcenter-figure" data-figure="${key}" style="max-width:${Number(layout.width) || 960}px">${fallback}</div>
<script>(function () {
var tries = 0, width = 0, element, before = document.currentScript && document.currentScript.previousElementSibling;
function isFree(node) { return node && node.dataset.figure === "${key}" && !node.pcenterTaken; }
function fit() {
  if (!element.offsetWidth || element.offsetWidth === width) return;
  var isFirst = width === 0;
  width = element.offsetWidth;
  if (!isFirst) return element.dataset.drawn && window.pcenterPlotly.Plots.resize(element).catch(function () {});
  var fallback = element.innerHTML;
  element.innerHTML = "";
  element.style.height = "${Number(layout.height) || 450}px";
  window.pcenterPlotly.newPlot(element, JSON.parse(${JSON.stringify(json)})).then(
    function () { element.dataset.drawn = "true"; },
    function (error) { element.innerHTML = fallback; throw error; });
}
function draw() {
  element = [before].concat(Array.from(document.querySelectorAll(".pcenter-figure"))).find(isFree);
  if (!element) return tries++ < 100 && setTimeout(draw, 100);
  element.pcenterTaken = true;
  fit();
  new ResizeObserver(function () { requestAnimationFrame(fit); }).observe(element);
}
if (window.pcenterPlotly) draw();
else (window.pcenterWaiting = window.pcenterWaiting || []).push(draw);
})();</script>`;
}

/** The HTML of a figure with this PNG, in base 64, as its fallback. */
export function withPicture(html: string, png: string): string {
  return html.replace(
    /(?<=<p class="pcenter-fallback">)<b>([^<]*)<\/b>.*?(?=<\/p>)/s,
    (_text, title: string) => {
      const alt = title.replaceAll('"', "&quot;");
      return `<img alt="${alt}" style="max-width:100%" src="data:image/png;base64,${png}">`;
    },
  );
}

/** A whole page that needs no network. */
export function figurePage(figure: FigureData): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(titleOf(figure.layout))}</title>
<link rel="icon" href="data:,">
<script>${plotlyRuntimeScript()}</script>
</head>
<body>
${figureFragment(figure)}
</body>
</html>
`;
}
