import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import threads from "node:worker_threads";
import { loadBundle, missingFrom, THRESHOLDS } from "./thresholds.cjs";

/**
 * A built pcenter, by its public API. There are two other ways in: a thread's role, which can leave out the search,
 * and the thresholds between small and large problems. A process can hold one product.
 */
export class Product {
  proofAlone = false;
  /** Whether a thread was ended since the last warm-up. */
  cold = true;
  switches = new Int32Array(new SharedArrayBuffer(4 * THRESHOLDS.length));

  constructor(folder) {
    const product = this;
    threads.Worker = class extends threads.Worker {
      constructor(file, options) {
        const workerData = { file, switches: product.switches };
        super(fileURLToPath(new URL("thresholds.cjs", import.meta.url)), { ...options, workerData });
      }

      terminate() {
        product.cold = true;
        return super.terminate();
      }

      postMessage(job, ...rest) {
        if (product.proofAlone && job.input?.role === "both")
          Object.assign(job.input, { role: "prove", threadCount: 2 });
        return super.postMessage(job, ...rest);
      }
    };
    const bundles = ["index.js", "worker.js"].map((file) => resolve(folder, "dist", "bundle", file));
    this.api = loadBundle(bundles[0], this.switches);
    this.missingThresholds = missingFrom(bundles);
  }

  /** Lowers each threshold at this chance, and gives those. */
  lowerThresholds(dice, chance) {
    for (const index of this.switches.keys())
      this.switches[index] = Number(dice.chance(THRESHOLDS[index][2] ? chance / 3 : chance));
    return THRESHOLDS.filter((_, index) => this.switches[index]).map(([file, , endless = []]) => ({
      name: file.split("/").pop(),
      endless,
    }));
  }

  /** The value of an expression over the API and some further names. */
  evaluate(expression, names = {}) {
    const { fromPoints, fromMatrix, fromGraph } = this.api;
    const scope = { fromPoints, fromMatrix, fromGraph, ...names };
    return new Function(...Object.keys(scope), `return ${expression}`)(...Object.values(scope));
  }

  /** Starts two threads and HiGHS, which would otherwise eat up a short time limit. */
  async warmUp() {
    this.cold = false;
    const solve = () =>
      this.evaluate('fromMatrix([[1]]).center({ p: 1 }).solve({ method: "mip-classic", quiet: true })');
    await Promise.all([solve(), solve()]);
  }

  async ask({ call, proofAlone = false }, names) {
    if (this.cold) await this.warmUp();
    this.proofAlone = proofAlone;
    try {
      return await this.evaluate(call, names);
    } finally {
      this.proofAlone = false;
    }
  }
}
