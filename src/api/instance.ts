import { checkChoice, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import type { Figure } from "../figures/figure";
import { instanceFigure } from "../figures/instance-figure";
import { checkMapOptions, type MapOptions } from "../figures/map/map-options";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { instanceTable } from "../frames/instance-table";
import { instanceSummary } from "../frames/summaries";
import { fingerprint } from "../instance/fingerprint";
import { findId, idAt, sitePositions } from "../instance/ids";
import type { Id } from "../instance/instance-data";
import { along } from "../instance/network/along";
import { largestComponent } from "../instance/network/largest-component";
import { reversed } from "../instance/network/reversed";
import { head, type MetricName, withMetric, withWeights } from "../instance/transform";
import { Distances } from "../space/distances";
import { InstanceProblems } from "./instance-problems";

/** Clients, candidate sites and the distances between them. It is immutable: every method returns something new. */
export class Instance extends InstanceProblems {
  get name(): string {
    return this.data.name;
  }

  get clientCount(): number {
    return this.data.clients.count;
  }

  get siteCount(): number {
    return this.data.sites.count;
  }

  /** The file's own p, which is the default for `p`. */
  get p(): number | undefined {
    return this.data.p;
  }

  /** In the order of a result's `assignment`. */
  get clientIds(): Id[] {
    return range(this.clientCount).map((client) => idAt(this.data.clients, client));
  }

  get siteIds(): Id[] {
    return range(this.siteCount).map((site) => idAt(this.data.sites, site));
  }

  /** A hash of the ids and of all that affects an objective. Saved results hold it. */
  get fingerprint(): string {
    return fingerprint(this.data);
  }

  /** What is doubtful in the data, such as a point far from all others. Its results repeat them. */
  get warnings(): string[] {
    return [...(this.data.warnings ?? [])];
  }

  /** The same points under another metric. "euclidean" is unrounded, on the raw coordinates. */
  metric(name: MetricName): Instance {
    return new Instance(withMetric(this.data, name));
  }

  /** Multiplies each client's distances by its demand. */
  weighted(): Instance {
    return new Instance(withWeights(this.data));
  }

  /** The first points, with the distances of the whole instance. */
  head(count: number): Instance {
    return new Instance(head(this.data, count));
  }

  /** The same clients and sites, each moved to its nearest vertex of a road network, with shortest paths as distances. */
  along(network: Instance): Instance {
    if (!(network instanceof Instance)) {
      throw new InputError(`.along() takes a network from load() or fromGraph(), not ${quote(network)}.`);
    }
    return new Instance(along(this.data, network.data));
  }

  /** Of a graph: the largest part in which every vertex reaches every other. */
  largestComponent(): Instance {
    return new Instance(largestComponent(this.data));
  }

  /** Distances from the site to the client, as an ambulance drives. By default they run from the client to the site. */
  reversed(): Instance {
    return new Instance(reversed(this.data));
  }

  /** The distance that objectives use: times the client's demand on a weighted instance. */
  distance(client: Id, site: Id): number {
    const from = findId(this.data.clients, client);
    if (from < 0) throw new InputError(`Unknown client id ${quote(client)} in distance().`);
    const [to] = sitePositions(this.data.sites, [site], "distance()");
    return new Distances(this.data.geometry).between(from, to);
  }

  /** A row per client, or per candidate site where those are separate. */
  table(which: "clients" | "sites" = "clients"): DataFrame {
    return toFrame(instanceTable(this.data, checkChoice("table", which, ["clients", "sites"] as const)));
  }

  /** A map for latitudes and longitudes, a plane or a layout otherwise. */
  plot(options: MapOptions = {}): Figure {
    return instanceFigure(this.data, checkMapOptions("plot()", options));
  }

  protected summarise(): Summary {
    return instanceSummary(this.data);
  }
}
