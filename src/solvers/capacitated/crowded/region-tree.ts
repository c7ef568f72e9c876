import { range } from "../../../common/numbers";
import type { SpecWithP } from "../../../problems/variant";
import type { Steps } from "../../../runtime/method";
import { type DemandCut, type DemandCuts, type SiteRow, type Subject, surplusOf } from "./demand-cuts";
import { type Priced, priceSites } from "./site-lp";
import { splitsOf } from "./split-regions";

/** Rounds of new cuts and columns: at the root, at a node, and to try a split. */
const ROUNDS = { root: 300, node: 12, trial: 1 };
/** In centers: by how much a cut must be broken to join, and may be met to stay. */
const SURPLUS = { joins: 0.005, stays: 0.2 };
const COLUMNS = { new: 40, kept: 150, most: 400 };
const LEAST_GAIN = 1e-4;

interface TreeNode {
  /** The sites that may still open, and those that the LP gets. */
  readonly sites: readonly number[];
  readonly columns: readonly number[];
  readonly splits: readonly SiteRow[];
  readonly cuts: readonly DemandCut[];
}

interface Solved extends TreeNode, Pick<Priced, "bound" | "opening"> {
  /** The cuts with a price, dearest first. */
  readonly dear: readonly DemandCut[];
}

/** Decides by branch, cut and price whether p centers serve divisible clients within one radius. */
export class RegionTree {
  /** What the root's cuts were about, to start another radius from. */
  subjects: readonly Subject[];
  private readonly forced: ReadonlySet<number>;
  private failed = false;

  constructor(
    private readonly cuts: DemandCuts,
    private readonly spec: SpecWithP,
    subjects: readonly Subject[],
  ) {
    this.forced = new Set(spec.open);
    this.subjects = subjects;
  }

  /** Gives the centers of a plan, proof that there is none, or neither. */
  *decide(sites: readonly number[], abandon: () => boolean): Steps<readonly number[] | "none" | "unknown"> {
    const cuts = this.subjects.map((subject) => this.cuts.cutFor(subject));
    const root = yield* this.solve({ sites, columns: this.spec.open, splits: [], cuts }, ROUNDS.root);
    const stack = root ? [root] : [];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (abandon() || this.failed) return "unknown";
      const splits = splitsOf(node.dear, node.opening, this.cuts.reach.length);
      let children: TreeNode[];
      if (splits.length > 0) children = yield* this.bestSplit(node, splits);
      else {
        const centers = node.opening.sites.filter((_, at) => node.opening.shares[at] > 0.5);
        const broken = this.cuts.brokenBy(
          { sites: centers, shares: new Float64Array(centers.length).fill(1) },
          0,
        );
        if (broken.length === 0 && centers.length <= this.spec.p) return centers;
        // A cut may be broken by less than the LP notices, but these centers alone will not do.
        const coefficients = new Float64Array(this.cuts.reach.length).fill(1);
        for (const site of centers) coefficients[site] = 0;
        const splits = broken.length > 0 ? [...node.splits, { coefficients, demand: 1 }] : node.splits;
        children = [{ ...node, splits, cuts: [...node.cuts, ...broken] }];
      }
      const solved: Solved[] = [];
      for (const child of children) {
        const tight = yield* this.solve(child, ROUNDS.node);
        if (tight) solved.push(tight);
      }
      stack.push(...solved.sort((a, b) => b.bound - a.bound));
    }
    return this.failed ? "unknown" : "none";
  }

  /** The sides that are left of the split that raises both bounds most. */
  private *bestSplit(node: Solved, splits: readonly SiteRow[][]): Steps<Solved[]> {
    let best = { score: -1, children: [] as Solved[] };
    for (const sides of splits) {
      const children: Solved[] = [];
      let score = 1;
      for (const side of sides) {
        const child = yield* this.solve({ ...node, splits: [...node.splits, side] }, ROUNDS.trial);
        score *= Math.max(LEAST_GAIN, (child?.bound ?? this.spec.p + 0.1) - node.bound);
        if (child) children.push(child);
      }
      if (children.length === 0) return children;
      if (score > best.score) best = { score, children };
    }
    return best.children;
  }

  /** Undefined if the node needs more than p centers. */
  private *solve(node: TreeNode, rounds: number): Steps<Solved | undefined> {
    const { forced, spec } = this;
    let { sites, columns, cuts } = node;
    for (let round = 0; ; round++) {
      const priced = priceSites([...cuts, ...node.splits], { sites, forced, columns });
      this.failed ||= !priced;
      if (!priced) return undefined;
      const { bound, opening, prices, reducedCosts } = priced;
      const before = this.cuts.effort;
      const dear = range(cuts.length)
        .filter((at) => prices[at] > 0)
        .sort((a, b) => prices[b] - prices[a])
        .map((at) => cuts[at]);
      if (rounds === ROUNDS.root)
        this.subjects = [...new Set([this.subjects[0], ...dear.map((cut) => cut.subject)])];
      if (bound > spec.p) return undefined;
      sites = sites.filter((site) => forced.has(site) || bound + reducedCosts[site] <= spec.p);
      const cheapest = sites
        .filter((site) => reducedCosts[site] < 0.1)
        .sort((a, b) => reducedCosts[a] - reducedCosts[b]);
      const [present, allowed] = [new Set(columns), new Set(sites)];
      const wanted = cheapest.filter((site) => reducedCosts[site] < -LEAST_GAIN && !present.has(site));
      const mayCut =
        round < rounds &&
        rounds > ROUNDS.trial &&
        bound > opening.shares.reduce((sum, share) => sum + share, -1);
      const broken = mayCut ? this.cuts.brokenBy(opening, SURPLUS.joins) : [];
      yield priced.effort + this.cuts.effort - before + sites.length / 10;
      const last = round >= rounds || wanted.length + broken.length === 0;
      if (last || columns.length > COLUMNS.most) {
        const kept = [...columns].sort((a, b) => reducedCosts[a] - reducedCosts[b]).slice(0, COLUMNS.kept);
        columns = [...spec.open, ...opening.sites, ...kept];
        cuts = cuts.filter((cut, at) => at === 0 || surplusOf(cut, opening) < SURPLUS.stays);
      }
      // The cheapest sites stand side by side, so some are taken from all along the list.
      const stride = Math.ceil(wanted.length / COLUMNS.new);
      const joining = wanted.filter((_, rank) => rank < COLUMNS.new / 4 || rank % stride === 0);
      columns = [...new Set([...columns, ...joining])].filter((site) => allowed.has(site));
      if (last) return { sites, columns, splits: node.splits, cuts, bound, opening, dear };
      cuts = [...cuts, ...broken];
    }
  }
}
