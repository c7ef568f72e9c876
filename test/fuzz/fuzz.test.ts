import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { depth } from "../support/depth";
import { root } from "../support/package";

it("finds no disagreement in a seeded slice, with every threshold in place", () => {
  const slice = ["--comparisons", depth(400, 900), "--medium-every", depth(60, 100)].map(String);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, "test/fuzz/run.mjs"), ...slice],
    { encoding: "utf8" },
  );
  expect(stdout + stderr, stdout + stderr).toMatch(/^\s*\d{3,} comparisons .* 0 disagreements/);
  expect(status).toBe(0);
}, 600_000);
