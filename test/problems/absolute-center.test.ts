import { describe, expect, it } from "vitest";
import { fromGraph, fromPoints, load } from "../../src";
import { itWithData } from "../support/public-data";

const edges = [
  ["a", "b", 2],
  ["b", "c", 10],
];
const path = fromGraph(edges, { demand: { a: 1, b: 1, c: 3 } });

describe("absoluteCenter", () => {
  it("reports a center as an edge and an offset", async () => {
    const result = await path.absoluteCenter({ p: 1 }).solve({ threads: 1 });
    expect(result).toMatchObject({ objective: 6, status: "optimal", centers: [] });
    expect(result.edgePoints).toEqual([{ from: "b", to: "c", offset: 4 }]);
  });

  it("moves towards the heavy client on a weighted graph", async () => {
    const result = await path.weighted().absoluteCenter({ p: 1 }).solve({ threads: 1 });
    expect([result.objective, result.edgePoints[0].offset]).toEqual([9, 7]);
  });

  it("closes the edges of a forbidden vertex", async () => {
    const result = await path.absoluteCenter({ p: 1 }).forbid(["c"]).solve({ threads: 1 });
    expect(result).toMatchObject({ objective: 10, centers: ["b"] });
  });

  it("evaluates a point from either end of its edge, and refuses one off the graph", () => {
    const at = (point) => path.absoluteCenter({ p: 1 }).evaluate([], { edgePoints: [point] });
    expect([at({ from: "b", to: "c", offset: 1 }), at({ from: "c", to: "b", offset: 9 })]).toEqual([9, 9]);
    expect(() => at({ from: "a", to: "c", offset: 1 })).toThrow(/edge/);
    expect(() => at({ from: "a", to: "b", offset: 3 })).toThrow(/offset/);
  });

  it("needs an undirected graph", () => {
    const points = fromPoints([{ id: "mill", x: 0, y: 0 }]);
    expect(() => points.absoluteCenter({ p: 1 })).toThrow(/not an undirected graph: site "mill"/);
    expect(() => fromGraph(edges, { directed: true }).absoluteCenter({ p: 1 })).toThrow(/undirected/);
  });

  itWithData("lies between half the vertex radius and all of it", async () => {
    const { objective, status } = await load("pmed5").absoluteCenter().solve({ threads: 1 });
    expect(status).toBe("optimal");
    expect(objective).toBeGreaterThanOrEqual(48 / 2);
    expect(objective).toBeLessThan(48);
  });
});
