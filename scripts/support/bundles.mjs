import { readdirSync } from "node:fs";

/** Runs the default export of every scripts/build-*.mjs. Tests need these bundles even when they import from src/. */
export default async function buildBundles() {
  const scripts = new URL("..", import.meta.url);
  const steps = readdirSync(scripts).filter((file) => /^build-.*\.mjs$/.test(file));
  for (const file of steps.sort()) await (await import(new URL(file, scripts).href)).default();
}
