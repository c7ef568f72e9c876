import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { outlinesJson } from "./outlines";
import type { FigureData } from "./plotly";
import { escapeText, titleOf } from "./text";

/** Plotly asks for one file per scope. The world's outlines serve them all. */
const MAP_SCOPES = "world africa antarctica asia europe north-america oceania south-america usa".split(" ");

export const PLOTLY_CONFIG = {
  responsive: true,
  displaylogo: false,
  showSendToCloud: false,
  scrollZoom: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d"],
};

/**
 * JavaScript, safe inside a script element, that installs Plotly and the map outlines in a page and
 * draws the figures that were waiting for them. A second run does nothing.
 */
export function plotlyRuntimeScript(): string {
  const plotly = readFileSync(require.resolve("plotly.js-dist-min"), "utf8");
  // The local `module` and `define` keep Plotly away from a page's RequireJS.
  return `(function () {
if (window.pcenterPlotly) return;
var module = { exports: {} }, define;
${plotly.replace(/<(?=\/script|!--)/gi, "\\x3C")}
;window.PlotlyGeoAssets = window.PlotlyGeoAssets || { topojson: {} };
var outlines = ${outlinesJson()};
${JSON.stringify(MAP_SCOPES)}.forEach(function (scope) {
  window.PlotlyGeoAssets.topojson[scope + "_110m"] = outlines.world_110m;
  window.PlotlyGeoAssets.topojson[scope + "_50m"] = outlines.world_50m;
});
window.pcenterPlotly = module.exports;
(window.pcenterWaiting || []).splice(0).forEach(function (draw) { draw(); });
})();`;
}

/** A figure for a page that also runs `plotlyRuntimeScript`, before or after it. Its element may be attached late. */
export function figureFragment({ data, layout }: FigureData): string {
  const id = `pcenter-${randomUUID()}`;
  const json = JSON.stringify({ data, layout, config: PLOTLY_CONFIG }).replaceAll("<", "\\u003c");
  const width = Number(layout.width) || 960;
  const height = Number(layout.height) || 450;
  return `<div id="${id}" class="pcenter-figure" style="max-width:${width}px;height:${height}px"></div>
<script>(function () {
var tries = 0;
function draw() {
  var element = document.getElementById("${id}");
  if (!element) return tries++ < 100 && setTimeout(draw, 100);
  window.pcenterPlotly.newPlot(element, JSON.parse(${JSON.stringify(json)})).then(function () {
    element.dataset.drawn = "true";
  });
}
if (window.pcenterPlotly) draw();
else (window.pcenterWaiting = window.pcenterWaiting || []).push(draw);
})();</script>`;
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
