import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromMatrix, Instance, loadFront, loadResult, PCenterError } from "../../src";
import { randomInstance } from "../support/random-instances";
import { scratchFolder } from "../support/scratch-folder";
import { EXAMPLES, ONE_THREAD, towns } from "./examples";

const path = scratchFolder();
const given = (problem, start) => problem.solve({ start, timeLimit: 0 });
const FIXTURES = join(__dirname, "version-1");

describe("saved results", () => {
  it("read back the same for any ids and distances", async () => {
    const id = fc.oneof(
      fc.constantFrom("__proto__", "Infinity", "$number", "007", "</script>"),
      fc.string({ unit: "binary", minLength: 1 }),
    );
    const ids = fc.uniqueArray(
      id.filter((text) => text.trim() !== ""),
      { minLength: 3, maxLength: 3 },
    );
    const distance = fc.oneof(fc.double({ min: 0, max: 1e12, noNaN: true }), fc.constant(Infinity));
    const row = fc.array(distance, { minLength: 3, maxLength: 3 });
    const check = async (siteIds, matrix) => {
      const result = await given(fromMatrix(matrix, { siteIds }).center({ p: 2 }), siteIds.slice(1));
      const loaded = loadResult(JSON.parse(JSON.stringify(result)));
      expect({ ...loaded }).toEqual({ ...result });
      expect(loaded.assignments().values).toEqual(result.assignments().values);
    };
    await fc.assert(fc.asyncProperty(ids, fc.array(row, { minLength: 1, maxLength: 4 }), check), {
      seed: 6,
      numRuns: 50,
    });
  });

  it("hold the fingerprint and all settings, with no Infinity lost", async () => {
    const result = await EXAMPLES.noHardening().solve({ ...ONE_THREAD, seed: 7, timeLimit: Infinity });
    expect(JSON.parse(readFileSync(result.save(path("a.json")), "utf8"))).toMatchObject({
      format: "pcenter-result",
      version: 1,
      instance: { name: "towns", fingerprint: towns.fingerprint, metric: "great-circle-km" },
      problem: { variant: "hardening", budget: 4, hardeningCost: "Infinity" },
      settings: { method: "auto", seed: 7, threads: 1, timeLimit: "Infinity" },
      objective: result.objective,
      centers: result.centers,
    });
    expect(loadResult(path("a.json"), towns).settings).toEqual(result.settings);
    expect(() => loadResult(path("a.json"), towns.weighted())).toThrow("fingerprint differs");
  });

  it("leave out a huge matrix, and ask for it on loading", async () => {
    const data = randomInstance(0, "rectangular", 3);
    const [clientCount, siteCount] = [2501, 4000];
    const space = { ...data.geometry.space, values: new Float64Array(clientCount * siteCount) };
    const geometry = { clientCount, siteCount, clientsAreSites: false, weighted: false, space };
    const huge = new Instance({
      ...data,
      clients: { count: clientCount },
      sites: { count: siteCount },
      geometry,
    });
    const json = (await given(huge.center({ p: 1 }), [9])).toJSON();
    expect(JSON.stringify(json).length).toBeLessThan(3000);
    expect(() => loadResult(json)).toThrow("Give that instance");
    expect(loadResult(json, huge).centers).toEqual([9]);
  });
});

describe("saved fronts", () => {
  it.each([
    ["hardening", undefined],
    ["center", "p"],
    ["nextCenter", towns.center({ p: 3 })],
  ])("read back the same for %s", async (name, against) => {
    const front = await EXAMPLES[name]().pareto({ ...ONE_THREAD, against });
    const loaded = loadFront(front.save(path("front.json")));
    expect({ ...loaded }).toEqual({ ...front });
    expect(loaded.table().values).toEqual(front.table().values);
    expect(loaded.plot()).toEqual(front.plot());
    expect(loaded.points[0].result.plot()).toEqual(front.points[0].result.plot());
  });
});

describe("files of version 1", () => {
  it.each(readdirSync(FIXTURES))("%s still loads", (file) => {
    const { format, objective, centers, points } = JSON.parse(readFileSync(join(FIXTURES, file), "utf8"));
    if (format === "pcenter-front") {
      const front = loadFront(join(FIXTURES, file));
      expect(front.points.map(({ result }) => result.centers)).toEqual(points.map((point) => point.centers));
      expect(front.plot().data.length).toBeGreaterThan(0);
      return;
    }
    const result = loadResult(join(FIXTURES, file));
    expect([result.objective, result.centers]).toEqual([objective, centers]);
    expect(EXAMPLES[file.replace(".json", "")]().evaluate(result)).toBeCloseTo(objective, 6);
    expect(result.assignments().shape[0]).toBeGreaterThan(0);
    expect(result.plot().data.length).toBeGreaterThan(0);
  });

  it.each([
    ["capacitated.json", loadResult],
    ["front.json", loadFront],
  ])("%s, when mutated or cut, gives the same content or an error of ours", (file, read) => {
    const bytes = readFileSync(join(FIXTURES, file));
    const original = read(join(FIXTURES, file)).toJSON();
    const check = (at, removed, inserted) => {
      writeFileSync(
        path("mutant.json"),
        Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)]),
      );
      let loaded: unknown;
      try {
        loaded = read(path("mutant.json"));
      } catch (error) {
        expect(error).toBeInstanceOf(PCenterError);
        expect(error.message).toContain("mutant.json");
        return;
      }
      expect(loaded.toJSON()).toEqual(original);
    };
    const removed = fc.constantFrom(0, 1, 1, 5, 1e6);
    const inserted = fc.constantFrom("", "1", "-", '"', "{", "null", "\0", "A");
    fc.assert(fc.property(fc.nat(bytes.length), removed, inserted, check), { seed: 6, numRuns: 200 });
  });

  it("survive a tool that sorts keys, and say what else is wrong", () => {
    const json = JSON.parse(readFileSync(join(FIXTURES, "center.json"), "utf8"), (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(loadResult(json).objective).toBe(json.objective);
    expect(() => loadResult({ ...json, version: 3 })).toThrow("format version 3");
    expect(() => loadResult({ ...json, data: {} })).toThrow("checksum");
    expect(() => loadFront(json)).toThrow("Use loadResult()");
    expect(() => loadResult(null)).toThrow("is not a saved result");
    expect(() => loadResult(path("absent.json"))).toThrow("Cannot read");
  });
});
