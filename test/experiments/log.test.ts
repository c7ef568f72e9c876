import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { experiment, load, loadExperiment } from "../../src";
import { build, root, runProgram } from "../support/package";
import { scratchFolder } from "../support/scratch-folder";
import { loggedRuns, nameOf, until } from "./support";

const path = scratchFolder();
const grid = load("grid-64");
const base = {
  problems: { tøwn: grid.center({ p: 3 }), b: grid.center({ p: 4 }) },
  methods: ["search"],
  seeds: 2,
  iterations: 20,
};

/** The results, and the names of the runs that this call made. */
async function run(settings, options = {}) {
  const made = [];
  const results = await experiment({ ...base, ...settings }).run({
    onProgress: ({ run }) => made.push(nameOf(run)),
    ...options,
  });
  return { results, made };
}

it("resumes from a log that is cut anywhere", async () => {
  const log = path("cut.jsonl");
  const { results: whole } = await run({ log });
  const bytes = readFileSync(log);
  const breaks = [...bytes.keys()].filter((place) => bytes[place] === 10);
  const insideLetter = bytes.lastIndexOf("ø") + 1;
  for (const cut of [
    0,
    5,
    40,
    insideLetter,
    ...breaks.flatMap((place) => [place - 1, place, place + 1, place + 30]),
  ]) {
    writeFileSync(log, bytes.subarray(0, cut));
    const kept = breaks.slice(1).filter((place) => place <= cut).length;
    const { results, made } = await run({ log });
    expect(made, `cut at ${cut}`).toHaveLength(4 - kept);
    expect(results.runs.map(nameOf)).toEqual(whole.runs.map(nameOf));
    expect(loggedRuns(log).map(nameOf).sort()).toEqual(whole.runs.map(nameOf).sort());
    expect(loadExperiment(log).runs).toEqual(results.runs);
  }
});

it("resumes after a kill, keeping the lines it had", async () => {
  build();
  const log = path("killed.jsonl");
  const script = `const { experiment, load } = require(${JSON.stringify(join(root, "dist", "bundle", "index.js"))});
    const problems = [load("uniform-1000").center({ p: 40 })];
    experiment({ problems, methods: ["search"], seeds: 12, timeLimit: 0.1, log: process.argv[1] }).run({ threads: 1 });`;
  const first = runProgram(process.execPath, ["-e", script, log]);
  await until(() => existsSync(log) && readFileSync(log, "utf8").split("\n").length > 3);
  first.child.kill("SIGKILL");
  await first;
  const before = readFileSync(log, "utf8").replace(/[^\n]*$/, "");
  expect(loadExperiment(log).complete).toBe(false);
  expect(await runProgram(process.execPath, ["-e", script, log])).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(log, "utf8").startsWith(before)).toBe(true);
  expect(loggedRuns(log).map(({ seed }) => seed)).toEqual([...Array(12).keys()]);
});

it("refuses the log of another experiment, and leaves it as it is", async () => {
  const log = path("other.jsonl");
  await run({ log });
  const text = readFileSync(log, "utf8");
  const withB = (b) => ({ problems: { ...base.problems, b } });
  for (const [change, message] of [
    [withB(grid.center({ p: 5 })), 'another problem named "b"'],
    [withB(grid.center({ p: 4 }).forbid([grid.siteIds[0]])), 'another problem named "b"'],
    [withB(grid.head(60).center({ p: 4 })), 'another problem named "b"'],
    [{ problems: { b: base.problems.b } }, 'the problem "tøwn"'],
    [{ methods: ["auto"] }, 'the method "search"'],
    [{ methods: { search: "auto" } }, 'other settings of the method "search"'],
    [{ seeds: [0] }, "seed 1"],
    [{ timeLimit: 5 }, "timeLimit 60, not 5"],
    [{ iterations: Infinity }, "iterations 20, not Infinity"],
  ]) {
    await expect(run({ ...change, log })).rejects.toThrow(message);
  }
  expect(readFileSync(log, "utf8")).toBe(text);
});

it("lets an experiment grow, and a misspelt method be mended", async () => {
  const log = path("new-folder/grown.jsonl");
  await run({ log, methods: ["search", "autu"] });
  const { results, made } = await run({ log, methods: ["search", "auto"], seeds: 3 });
  expect(made).toHaveLength(8);
  expect(results.complete).toBe(true);
  expect(loadExperiment(log).runs).toEqual(results.runs);
});

it("refuses files that are foreign, damaged or newer", async () => {
  const log = path("damaged.jsonl");
  await run({ log });
  const text = readFileSync(log, "utf8");
  for (const [content, message] of [
    ["my notes", "is not an experiment's log"],
    [text.replace('"seed":', '"seed"'), "Line 2 of"],
    [text.replace('"version":1', '"version":2'), "format version 2"],
    [text.replace('"timeLimit":60', '"timeLimit":61'), "does not match its checksum"],
  ]) {
    writeFileSync(log, content);
    await expect(run({ log })).rejects.toThrow(message);
    expect(readFileSync(log, "utf8")).toBe(content);
  }
  await expect(run({ log: join(log, "inside") })).rejects.toThrow("Cannot write the log");
  expect(() => loadExperiment(path("absent"))).toThrow("Cannot read the log");
});

it.each([[[0, 1, 2]], [[1, 2, 3]]])("splits into the shards %j, whose logs merge", async (indices) => {
  const logs = indices.map((index) => path(`shard-${indices[0]}-${index}.jsonl`));
  const made = [];
  for (const [place, index] of indices.entries()) {
    const shard = await run({ log: logs[place] }, { shard: [index, 3] });
    expect(shard.results.complete).toBe(false);
    made.push(...shard.made);
  }
  const merged = loadExperiment(logs);
  expect(merged.complete).toBe(true);
  expect(made.sort()).toEqual(merged.runs.map(nameOf).sort());

  writeFileSync(path("joined.jsonl"), Buffer.concat([...logs, logs[0]].map((log) => readFileSync(log))));
  expect(loadExperiment(path("joined.jsonl")).runs).toEqual(merged.runs);

  const log = path(`all-${indices[0]}.jsonl`);
  const rest = await run({ log }, { merge: logs.slice(1) });
  expect(rest.made.sort()).toEqual(loggedRuns(logs[0]).map(nameOf).sort());
  expect(loggedRuns(log)).toHaveLength(4);
  await expect(run({ timeLimit: 1 }, { merge: logs })).rejects.toThrow("belongs to another experiment");
});

it("reads a log of version 1", () => {
  const { runs, complete } = loadExperiment(join(__dirname, "version-1.jsonl"));
  expect(complete).toBe(true);
  expect(runs.map(({ status, objective }) => [status, objective])).toEqual([
    ["optimal", 2],
    ["failed", Infinity],
  ]);
});

it("reads and resumes a log that an editor saved with a byte-order mark", async () => {
  const log = path("marked.jsonl");
  const { results } = await run({ log });
  const text = `\uFEFF${readFileSync(log, "utf8").replaceAll("\n", "\r\n")}`;
  writeFileSync(log, `${text}${text}{"problem`);
  expect(loadExperiment(log).runs).toEqual(results.runs);
  expect((await run({ log })).made).toEqual([]);
  expect(readFileSync(log, "utf8")).toBe(text + text);
});

it("tries a failed run again on resuming, and keeps its later result", async () => {
  const log = path("failed.jsonl");
  const { results: whole } = await run({ log });
  const [header, first, ...others] = readFileSync(log, "utf8").split("\n");
  const failure = { ...JSON.parse(first), status: "failed", stoppedBy: "error", error: "Out of memory" };
  writeFileSync(log, [header, JSON.stringify(failure), ...others].join("\n"));
  expect(loadExperiment(log).runs.map(({ error }) => error)).toContain("Out of memory");
  const { results, made } = await run({ log });
  expect(made).toEqual([nameOf(failure)]);
  expect(results.runs.map(({ centers, status }) => [centers, status])).toEqual(
    whole.runs.map(({ centers, status }) => [centers, status]),
  );
  expect(loadExperiment(log).runs).toEqual(results.runs);
  expect((await run({ log })).made).toEqual([]);
});
