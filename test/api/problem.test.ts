import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import {
  DataFrame,
  Figure,
  fromMatrix,
  fromPoints,
  InputError,
  randomCapacitated,
  randomRobust,
  randomSecondPreferred,
} from "../../src";
import { column, EXAMPLES, ONE_THREAD, records, road, towns } from "./examples";

const line = fromPoints([0, 1, 3, 10].map((x) => ({ x, y: 0, demand: 1, capacity: 2 })));

describe("an instance", () => {
  it("comes back from its own table", () => {
    expect(towns.table().columns).toEqual(["id", "name", "lat", "lon", "demand", "capacity", "cost"]);
    expect(fromPoints(towns.table()).fingerprint).toBe(towns.fingerprint);
    expect(towns.clientIds.slice(0, 2)).toEqual(["007", "__proto__"]);
  });

  it("has separate sites from a DataFrame", () => {
    const instance = fromPoints(line.table(), { sites: new DataFrame([{ id: "s", x: 0, y: 4 }]) });
    expect([instance.clientCount, instance.siteCount, instance.siteIds]).toEqual([4, 1, ["s"]]);
    expect(records(instance.table("sites"))).toEqual([{ id: "s", x: 0, y: 4 }]);
    expect(instance.distance(3, "s")).toBe(5);
    expect(instance.metric("manhattan").distance(3, "s")).toBe(7);
    expect(() => instance.distance("s", "s")).toThrow('Unknown client id "s"');
  });

  it("is not changed by its methods", () => {
    expect(inspect(towns.weighted().head(3))).toMatch(/3 clients.*\n.*great-circle-km, weighted by demand/);
    expect(inspect(towns)).toMatch(/7 clients.*\n.*great-circle-km\n/);
  });
});

describe("evaluate", () => {
  it("scores any plan, whatever p, open and forbid say", () => {
    const problem = line.center({ p: 2 }).open([1]).forbid([4]);
    expect([[3], [2, 4], ["1", 2, 3, 4]].map((ids) => problem.evaluate(ids))).toEqual([7, 2, 0]);
    expect(line.nextCenter({ p: 2 }).evaluate([1])).toBe(Infinity);
  });

  it("takes a plan's other parts", () => {
    const hardening = line.hardening({ budget: 3, failures: 1, hardeningCost: 1 });
    expect([hardening.evaluate([3, 4]), hardening.evaluate([3, 4], { hardened: [3] })]).toEqual([10, 7]);
    const capacitated = line.capacitated({ p: 2 });
    expect(capacitated.evaluate([1, 4], [1, 1, 4, 4])).toBe(7);
    expect(capacitated.evaluate({ centers: [1, 4], assignment: [1, 1, 1, 4] })).toBe(Infinity);
    const edgePoints = [{ from: "c", to: "b", offset: 5 }];
    expect(road.absoluteCenter({ p: 2 }).evaluate(["d"], { edgePoints })).toBe(5);
  });

  const [center, absolute] = [line.center({ p: 2 }), road.absoluteCenter({ p: 1 })];
  it.each([
    [() => center.evaluate([1, 9]), "Unknown site id 9 in evaluate()"],
    [() => center.evaluate([1, "1"]), "Site 1 appears twice"],
    [() => center.evaluate([]), "at least one center"],
    [() => center.evaluate(1), "array of site ids"],
    [() => center.evaluate([1], { hardened: [1] }), "has no hardened"],
    [() => center.evaluate([1], { hard: [1] }), 'Unknown option "hard"'],
    [() => line.capacitated({ p: 2 }).evaluate([1, 4]), "each of the 4 clients, but it is missing"],
    [() => line.capacitated({ p: 2 }).evaluate([1, 4], [1, 1, 4, 3]), "Site 3 in the assignment"],
    [() => EXAMPLES.hardening().evaluate(["c"], { hardened: ["e"] }), "is not one of the centers"],
    [() => absolute.evaluate([], [{ from: "a", to: "c", offset: 1 }]), 'No edge joins "a" and "c"'],
    [() => absolute.evaluate([], [{ from: "a", to: "b", offset: 5 }]), "beyond the edge of length 4"],
    [() => line.secondCenter({ p: 2, alpha: 3 }), 'Unknown option "alpha"'],
  ])("refuses bad plan %#", (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});

describe("solve", () => {
  it("offers tables and figures on its promise", async () => {
    const solving = line.center({ p: 2 }).solve(ONE_THREAD);
    expect(column(await solving.assignments(), "distance")).toEqual([1, 0, 2, 0]);
    expect(await solving.plot()).toBeInstanceOf(Figure);
    expect((await solving).centers).toEqual([2, 4]);
  });

  // The test runner fails on any unhandled rejection.
  it("rejects only the promise that is awaited", async () => {
    await expect(line.center({ p: 2 }).solve({ seeds: 1 }).plot()).rejects.toThrow('Unknown option "seeds"');
    await expect(line.center({ p: 2 }).solve({ start: [1] })).rejects.toThrow("it has 1 centers, but p = 2");
    await expect(line.center({ p: 2 }).solve(null)).rejects.toThrow(InputError);
  });

  it("starts from ids, and from another variant's result", async () => {
    const given = await line.center({ p: 2 }).solve({ start: [4, 1], timeLimit: 0 });
    expect(given).toMatchObject({ centers: [1, 4], objective: 3, status: "feasible", stoppedBy: "time" });
    expect(inspect(given)).toContain("feasible, stopped at the time limit");
    const assigned = await line
      .capacitated({ p: 2 })
      .solve({ start: { centers: [1, 4], assignment: [1, 1, 4, 4] }, timeLimit: 0 });
    expect((await line.center({ p: 2 }).solve({ start: assigned, timeLimit: 0 })).objective).toBe(3);
  });

  it("gives empty tables and a reason where there is no plan", async () => {
    const result = await fromMatrix([[1], [Infinity]], { clientIds: ["near", "far"] })
      .center({ p: 1 })
      .solve();
    expect(result).toMatchObject({ status: "infeasible", objective: Infinity, centers: [] });
    expect(inspect(result)).toContain('"far"');
    expect([result.assignments().shape[0], result.facilities().shape[0]]).toEqual([0, 0]);
    expect(() => result.toGeoJSON()).toThrow(/needs a plan.*"far"/);
  });

  it("marks the witness on request, and refuses a bad option", async () => {
    const result = await towns.center({ p: 2 }).solve(ONE_THREAD);
    const marks = (options?) => result.plot(options).data.filter(({ name }) => name.startsWith("witness"));
    expect(marks()).toEqual([]);
    expect(marks({ witness: true })[0].hovertext).toHaveLength(result.witness.length);
    expect(() => marks({ witness: "yes" })).toThrow(/witness must be true or false, not "yes"/);
    expect(() => marks({ witnes: true })).toThrow(/Unknown option "witnes" in plot/);
  });

  it("gives a witness that alone forces the bound", async () => {
    const result = await towns.center({ p: 2 }).solve(ONE_THREAD);
    const rows = (result.witness ?? towns.clientIds).map((client) =>
      towns.siteIds.map((site) => towns.distance(client, site)),
    );
    expect((await fromMatrix(rows).center({ p: 2 }).solve(ONE_THREAD)).objective).toBe(result.objective);
  });
});

describe("the random families", () => {
  it("pose their problems, the same for the same seed", () => {
    const families = {
      capacitated: randomCapacitated,
      robust: randomRobust,
      secondPreferred: randomSecondPreferred,
    };
    for (const [variant, generate] of Object.entries(families)) {
      const [one, same, other] = [1, 1, 2].map((seed) => generate({ n: 12, p: 3, seed }));
      expect(one.instance[variant](one.parameters)).toMatchObject({ variant, p: 3 });
      expect(same.instance.fingerprint).toBe(one.instance.fingerprint);
      expect(other.instance.fingerprint).not.toBe(one.instance.fingerprint);
    }
  });
});
