import type { Graph } from "../space/geometry";
import { shortestPaths } from "../space/shortest-paths";
import { matrixInstance, type PlaceList, sharedCopy } from "./assemble";
import type { InstanceData } from "./instance-data";
import { checkMatrixSize } from "./limits";

/** Edges between vertex positions, each pair once. Loops are left out, since no path uses one. */
export class EdgeSet {
  private readonly lengths = new Map<number, number>();

  constructor(
    source: string,
    private readonly vertexCount: number,
    private readonly directed = false,
  ) {
    checkMatrixSize(source, vertexCount, vertexCount);
  }

  private key(from: number, to: number): number {
    return this.directed || from < to ? from * this.vertexCount + to : to * this.vertexCount + from;
  }

  get(from: number, to: number): number | undefined {
    return this.lengths.get(this.key(from, to));
  }

  set(from: number, to: number, length: number): void {
    if (from !== to) this.lengths.set(this.key(from, to), length);
  }

  /** Of parallel edges, paths use the shortest. An infinite edge is no edge. */
  addParallel(from: number, to: number, length: number): void {
    if (length < (this.get(from, to) ?? Infinity)) this.set(from, to, length);
  }

  toInstance(name: string, vertices: PlaceList): InstanceData {
    const { vertexCount } = this;
    const keys = Int32Array.from(this.lengths.keys()).sort();
    const graph: Graph = {
      vertexCount,
      from: keys.map((key) => Math.floor(key / vertexCount)),
      to: keys.map((key) => key % vertexCount),
      length: sharedCopy(Array.from(keys, (key) => this.lengths.get(key) as number)),
    };
    const instance = matrixInstance(
      name,
      shortestPaths(graph, this.directed),
      vertices,
      vertices,
      "shortest-path",
    );
    return this.directed ? instance : { ...instance, geometry: { ...instance.geometry, graph } };
  }
}
