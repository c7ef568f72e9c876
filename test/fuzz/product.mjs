import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";

/** A built pcenter, by its public API. The one way in is a thread's role, which can leave out the search. */
export class Product {
  proofAlone = false;

  constructor(folder) {
    this.api = createRequire(import.meta.url)(resolve(folder));
    const post = Worker.prototype.postMessage;
    const product = this;
    Worker.prototype.postMessage = function (job, ...rest) {
      if (product.proofAlone && job?.input?.role === "both") {
        job.input.role = "prove";
        product.proofAlone = false;
      }
      return post.call(this, job, ...rest);
    };
  }

  /** The value of an expression over the API and some further names. */
  evaluate(expression, names = {}) {
    const { fromPoints, fromMatrix, fromGraph } = this.api;
    const scope = { fromPoints, fromMatrix, fromGraph, ...names };
    return new Function(...Object.keys(scope), `return ${expression}`)(...Object.values(scope));
  }

  async ask({ call, proofAlone = false }, names) {
    this.proofAlone = proofAlone;
    try {
      return await this.evaluate(call, names);
    } finally {
      this.proofAlone = false;
    }
  }
}
