// The build copies this file to dist/, pointing at the bundled types.
export { default as DanfoFrame } from "danfojs-node/dist/danfojs-base/core/frame";
export { default as DanfoSeries } from "danfojs-node/dist/danfojs-base/core/series";
export { BaseDataOptionType as DanfoOptions } from "danfojs-node/dist/danfojs-base/shared/types";
