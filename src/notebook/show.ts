import { currentHost, type MimeBundle } from "../common/host";
import { bundleOf } from "./bundle";
import { FigureRuntime } from "./figure-runtime";

interface StockKernel {
  require(name: "tslab"): { display: { html(html: string): void } };
}

const stockRuntime = new FigureRuntime();

function showWithoutHost(bundle: MimeBundle): void {
  const kernel = (globalThis as { __tslab__?: StockKernel }).__tslab__;
  const html = kernel && stockRuntime.addTo(bundle)["text/html"];
  if (html) kernel.require("tslab").display.html(html);
  else console.log(bundle["text/plain"]);
}

/**
 * Displays instances, results, figures and DataFrames in the middle of a cell, also in the stock tslab
 * kernel. A script prints their text. Await a promise before you show it.
 */
export function show(...values: unknown[]): void {
  const display = currentHost().display ?? showWithoutHost;
  for (const value of values) display(bundleOf(value));
}
