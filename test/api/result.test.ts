import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { fromPoints } from "../../src";
import { digitsApart, shortText } from "../../src/frames/cell-text";
import { scratchFolder } from "../support/scratch-folder";
import { column, EXAMPLES, ONE_THREAD, records, road, towns } from "./examples";

const path = scratchFolder();
const line = fromPoints([0, 1, 3, 10].map((x, at) => ({ x, y: 0, demand: at + 1, capacity: 7 })));
const given = (problem, start) => problem.solve({ start, timeLimit: 0 });

describe("tables", () => {
  it("measure a backup from the client, or from its center where the trip goes on", async () => {
    const star = await given(line.allNeighbor({ p: 2, r: 2 }), [2, 3]).assignments();
    expect(records(star)[3]).toEqual({
      client: 4,
      demand: 4,
      center: 3,
      distance: 7,
      backup: 2,
      backupDistance: 9,
      cost: 9,
    });
    const chain = await given(line.nextCenter({ p: 2 }), [2, 3]).assignments();
    expect(records(chain)[0]).toMatchObject({
      center: 2,
      distance: 1,
      backup: 3,
      backupDistance: 2,
      cost: 3,
    });
  });

  it("keep distance and weighted cost apart", async () => {
    const table = await given(line.weighted().center({ p: 1 }), [3]).assignments();
    expect([column(table, "distance"), column(table, "cost")]).toEqual([
      [3, 2, 0, 7],
      [3, 4, 0, 28],
    ]);
  });

  it("show loads, existing and hardened centers", async () => {
    const loads = await given(line.capacitated({ p: 2 }).open([4]), {
      centers: [1, 4],
      assignment: [1, 1, 4, 4],
    }).facilities();
    expect(records(loads)).toEqual([
      { center: 1, x: 0, y: 0, existing: false, clients: 2, load: 3, capacity: 7, radius: 1 },
      { center: 4, x: 10, y: 0, existing: true, clients: 2, load: 7, capacity: 7, radius: 7 },
    ]);
    const problem = line.hardening({ budget: 3, failures: 1, hardeningCost: 1 });
    expect(column(await given(problem, { centers: [2, 4], hardened: [4] }).facilities(), "hardened")).toEqual(
      [false, true],
    );
  });

  it("give a center inside an edge as the edge and an offset", async () => {
    const start = { centers: ["d"], edgePoints: [{ from: "b", to: "c", offset: 1 }] };
    const result = await given(road.absoluteCenter({ p: 2 }), start);
    expect(records(result.facilities())[1]).toEqual({
      center: "b–c at 1",
      from: "b",
      to: "c",
      offset: 1,
      clients: 3,
      radius: 5,
    });
    expect(column(result.assignments(), "distance")).toEqual([5, 1, 5, 0, 3]);
  });

  it("keep ids and names as typed", async () => {
    const rows = records(await given(towns.center({ p: 1 }), ["007"]).assignments());
    expect(rows[1]).toMatchObject({
      client: "__proto__",
      clientName: "</script><b>",
      center: "007",
      centerName: "=SUM(A1)",
    });
  });
});

describe("worstCase", () => {
  it("names the failures, the client and the assignments afterwards", async () => {
    const worst = await given(line.allNeighbor({ p: 2, r: 2 }), [2, 4]).worstCase();
    expect({ ...worst }).toEqual({ failed: [2], client: 1, radius: 10, undisrupted: 2 });
    expect(records(worst.assignments())[0]).toEqual({
      client: 1,
      demand: 1,
      center: 4,
      distance: 10,
      centerBefore: 2,
      distanceBefore: 1,
    });
    expect(inspect(worst)).toContain("1: from 1 to 10");
  });

  it("is refused where nothing fails", async () => {
    await expect(given(line.center({ p: 1 }), [1]).worstCase()).rejects.toThrow(
      "allNeighbor, alphaNeighbor or hardening",
    );
  });
});

describe("a robust result", () => {
  it("gives its worst scenario and its price", async () => {
    const result = await EXAMPLES.robust().solve(ONE_THREAD);
    const scenario = result.worstScenario();
    expect(scenario.radius - scenario.hindsightRadius).toBe(result.objective);
    expect(result.centers).toContain(scenario.center);
    const { robust, nominal, price, proved, plot } = await result.againstNominal();
    const classic = towns.weighted().center({ p: 3 });
    expect(nominal.radius).toBe((await classic.solve(ONE_THREAD)).objective);
    expect(robust).toEqual({
      centers: result.centers,
      radius: classic.evaluate(result),
      regret: result.objective,
    });
    expect([price, proved]).toEqual([robust.radius / nominal.radius - 1, true]);
    const figure = plot();
    const apart = (value, name) => shortText(value, digitsApart(robust[name], nominal[name]));
    expect(JSON.stringify(figure)).not.toMatch(/existing|optimal/);
    expect(figure.layout.annotations.map(({ text }) => text.replaceAll("<br>", " "))).toEqual(
      [robust, nominal].map(({ radius, regret }) =>
        expect.stringContaining(
          `radius ${apart(radius, "radius")} demand × km, regret ${apart(regret, "regret")} `,
        ),
      ),
    );
    expect(nominal.regret).toBe(EXAMPLES.robust().evaluate(nominal.centers));
  });
});

describe("GeoJSON", () => {
  it("holds centers, clients and legs, longitude first", async () => {
    const file = await given(towns.nextCenter({ p: 2 }), ["007", "d"]).save(path("plan.geojson"));
    const { type, features } = JSON.parse(readFileSync(file, "utf8"));
    const of = (role) => features.filter(({ properties }) => properties.role === role);
    expect(type).toBe("FeatureCollection");
    expect(["center", "client", "assignment", "backup"].map((role) => of(role).length)).toEqual([2, 7, 5, 7]);
    expect(of("center")[0]).toMatchObject({
      geometry: { coordinates: [11.6, 48.1] },
      properties: { center: "007", name: "=SUM(A1)" },
    });
    expect(of("backup")[0].geometry.coordinates).toEqual([
      [11.6, 48.1],
      [10, 53.6],
    ]);
  });

  it("cuts a leg at the antimeridian", async () => {
    const pacific = fromPoints([
      { lat: 0, lon: 170 },
      { lat: 10, lon: -170 },
    ]);
    const { features } = await given(pacific.center({ p: 1 }), [1]).toGeoJSON();
    expect(features.at(-1).geometry.coordinates.flat(2)).toEqual([-170, 10, -180, 5, 180, 5, 170, 0]);
  });

  it("refuses points that are not on the Earth", async () => {
    await expect(given(line.center({ p: 1 }), [1]).toGeoJSON()).rejects.toThrow("latitude and longitude");
  });
});
