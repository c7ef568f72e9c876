import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { load } from "../../src/index";

// Invented files in the shapes that real tools write. A case holds if `ask` gives `want`, or if an error or a
// warning matches `says`.
const folder = join(__dirname, "field");
const cases = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
const inFolder = (reference) =>
  typeof reference === "string"
    ? join(folder, reference)
    : reference && { ...reference, path: inFolder(reference.path) };

it.each(cases)(
  "reads or explains $file",
  async ({ file, options = {}, ask, want, tolerance = 1e-6, says }) => {
    const cause = (text) =>
      text
        .replaceAll(folder, "")
        .replaceAll(file, "")
        .replace(/it starts \[.*?\]/, "");
    const pattern = new RegExp(says ?? "$nothing", "i");
    let instance = null;
    try {
      instance = load(inFolder(file), {
        ...options,
        sites: inFolder(options.sites),
        distances: inFolder(options.distances),
      });
    } catch (error) {
      expect([error.name, cause(error.message)]).toEqual(["InputError", expect.stringMatching(pattern)]);
      return;
    }
    if (instance.warnings.some((warning) => pattern.test(cause(warning)))) return;
    expect(ask, "neither an error nor a warning").toBeDefined();
    const radius = async (p, of = instance) => (await of.center({ p }).solve({ threads: 1 })).objective;
    const got = await new Function("it", "radius", `return ${ask}`)(instance, radius);
    expect(Math.abs(got - want)).toBeLessThanOrEqual(tolerance * Math.abs(want));
  },
);
