import { inspect } from "node:util";
import { afterEach, describe, expect, it } from "vitest";
import { compare, fromPoints, Instance, load } from "../../src";
import { Batch } from "../../src/analysis/batch";
import { setHost } from "../../src/common/host";
import { range } from "../../src/common/numbers";
import { randomInstance, subsets } from "../support/random-instances";
import { column, EXAMPLES, records, road, towns } from "./examples";

const TWO_THREADS = { threads: 2 };
afterEach(() => setHost(undefined));

function variantsOn(instance) {
  return {
    center: instance.center({ p: 3 }),
    all: instance.allNeighbor({ p: 3, r: 2 }),
    alpha: instance.alphaNeighbor({ p: 3, alpha: 2 }),
    second: instance.secondCenter({ p: 3 }),
    next: instance.nextCenter({ p: 3 }),
  };
}

describe("the cross-table", () => {
  it.each([
    [1, "grid"],
    [3, "weighted"],
    [4, "asymmetric"],
  ])("equals brute force (seed %i, %s)", async (seed, flavour) => {
    const instance = new Instance(randomInstance(seed, flavour));
    const problems = variantsOn(instance);
    const plans = [...subsets(instance.siteIds, 3)];
    const least = (name, among) => Math.min(...among.map((plan) => problems[name].evaluate(plan)));
    const [found, best] = [
      await compare(problems, TWO_THREADS),
      await compare(problems, { ties: "best", threads: 2 }),
    ];
    for (const row of Object.keys(problems)) {
      const optima = plans.filter((plan) => problems[row].evaluate(plan) === least(row, plans));
      for (const name of Object.keys(problems)) {
        const optimum = least(name, plans);
        const cellOf = (value) => ({
          value,
          loss: value === optimum ? 0 : (value - optimum) / optimum,
          proved: true,
        });
        expect(found.cell(row, name)).toEqual(cellOf(problems[name].evaluate(found.results[row])));
        expect(best.cell(row, name)).toEqual(cellOf(least(name, optima)));
      }
    }
  });

  it("has a place for every variant", async () => {
    const names = Object.keys(EXAMPLES).filter((name) => !["weighted", "absoluteCenter"].includes(name));
    const comparison = await compare(
      Object.fromEntries(names.map((name) => [name, EXAMPLES[name]()])),
      TWO_THREADS,
    );
    for (const row of names) {
      for (const name of names) {
        const { value, loss, note } = comparison.cell(row, name);
        expect(value).toBeGreaterThanOrEqual(0);
        expect(loss === undefined ? note : "No loss").toMatch(/^No loss/);
        if (name === "capacitated") continue;
        const { centers } = comparison.results[row];
        if (!/hardening|twins|secondPreferred|oneStage/i.test(name))
          expect(value).toBe(EXAMPLES[name]().evaluate(centers));
      }
    }
    const { centers } = comparison.results.nextCenter;
    const assigned = await EXAMPLES.capacitated().open(centers).solve({ threads: 1 });
    expect(comparison.cell("nextCenter", "capacitated").value).toBe(assigned.objective);
    expect(comparison.plot().data[0].type).toBe("heatmap");
    expect(comparison.plotPlans().data.length).toBeGreaterThan(names.length);
  });

  it("marks what cannot be scored, and gives no loss between plans of different sizes", async () => {
    const problems = {
      absolute: road.absoluteCenter({ p: 2 }),
      two: road.center({ p: 2 }),
      three: road.center({ p: 3 }),
    };
    const comparison = await compare(problems, TWO_THREADS);
    const [absolute, two, three] = records(comparison.crossTable());
    expect(absolute).toMatchObject({
      plan: "absolute",
      absolute: 5,
      two: Number.NaN,
      "two loss %": Number.NaN,
    });
    expect(absolute.notes).toMatch(/^two, three: .*inside edges/);
    expect(two).toMatchObject({ absolute: 6, "absolute loss %": 20, "two loss %": 0 });
    expect(three).toMatchObject({ two: 4, "two loss %": Number.NaN });
    expect(three.notes).toContain("it has 3 centers, but p = 2");
    expect(inspect(comparison.crossTable({ show: "value" }))).toMatch(/absolute +5 +n\/a +n\/a/);
    expect(comparison.crossTable({ show: "loss" }).columns[1]).toBe("absolute loss %");
  });

  it("marks the cells whose best tie is not proved", async () => {
    const problems = { robust: EXAMPLES.robust(), all: towns.allNeighbor({ p: 3, r: 3 }) };
    const comparison = await compare(problems, { ties: "best", threads: 2 });
    expect(comparison.cell("robust", "all")).toMatchObject({
      value: problems.all.evaluate(comparison.results.robust),
      proved: false,
      note: expect.stringContaining("Another optimal plan may lose less"),
    });
  });
});

describe("compare", () => {
  it("keeps awkward names, and counts shared centers", async () => {
    const problems = Object.fromEntries([
      ["__proto__", towns.center({ p: 2 }).open(["c", "d"])],
      ["plan", fromPoints(towns.table()).center({ p: 2 }).open(["c", "e"])],
    ]);
    const comparison = await compare(problems, TWO_THREADS);
    expect(Object.keys(comparison.results)).toEqual(["__proto__", "plan"]);
    expect(comparison.overlap().toCSV()).toBe("plan,__proto__,plan_\n__proto__,2,1\nplan,1,2\n");
    expect(column(comparison.table(), "status")).toEqual(["optimal", "optimal"]);
    expect(inspect(comparison)).toContain("great-circle-km");
  });

  it("shows one progress line, and keeps its plans on an interrupt", async () => {
    const interrupt = new AbortController();
    const lines = [];
    const startProgress = () => {
      const line = {
        finished: false,
        update: () => interrupt.abort(),
        finish: () => Object.assign(line, { finished: true }),
      };
      lines.push(line);
      return line;
    };
    setHost({ interruptSignal: () => interrupt.signal, startProgress });
    const cities = load("us-capitals");
    const problems = Object.fromEntries([4, 5, 6].map((p) => [p, cities.center({ p })]));
    const comparison = await compare(problems, { method: "search", threads: 2 });
    expect(column(comparison.table(), "stoppedBy")).toEqual(["interrupt", "interrupt", "interrupt"]);
    expect(comparison.results[6].status).toBe("unknown");
    expect(comparison.cell("6", "4").note).toContain("no plan");
    expect(lines.map(({ finished }) => finished)).toEqual([true]);
  });

  it.each([
    [1, 3],
    [3, 2],
    [4, 9],
  ])("uses %i threads for %i jobs, and no more", async (threads, count) => {
    let [busy, most] = [0, 0];
    const run = async (share) => {
      busy += share.threads;
      most = Math.max(most, busy);
      await new Promise(setImmediate);
      busy -= share.threads;
    };
    const batch = new Batch({ threads });
    await batch.during(() =>
      batch.all(
        "run",
        range(count).map(() => ({ label: "", run })),
      ),
    );
    expect(most).toBe(threads);
  });

  const center = towns.center({ p: 2 });
  it.each([
    [
      { a: center, b: road.center({ p: 2 }) },
      {},
      /"a" and "b" are on different instances \(towns and graph\)/,
    ],
    [{ a: center, b: towns.metric("great-circle-miles").center({ p: 2 }) }, {}, /metrics great/],
    [{ a: center, b: towns }, {}, /"b" in compare\(\) must be a problem/],
    [[center], {}, /by name/],
    [{}, {}, /by name/],
    [{ a: center }, { ties: "worst" }, /Unknown ties "worst"/],
    [{ a: center }, { method: "magic" }, /a: Unknown method "magic"/],
    [{ a: center }, { threads: 0 }, /threads must be/],
  ])("refuses bad input %#", async (problems, options, message) => {
    await expect(compare(problems, options).table()).rejects.toThrow(message);
  });
});
