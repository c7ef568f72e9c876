import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterEach, beforeAll, expect, it } from "vitest";
import { experiment, load } from "../../src";
import { connect } from "../../src/experiments/queue/connect";
import { PROBLEM_LOST, problemKey } from "../../src/experiments/queue/job";
import { deep } from "../support/depth";
import { build, isPosix, root, runCommand, runProgram } from "../support/package";
import { itNeeding } from "../support/public-data";
import { scratchFolder } from "../support/scratch-folder";
import { loggedRuns, nameOf, until } from "./support";

const hasRedis = isPosix && spawnSync("redis-server", ["--version"]).status === 0;
const itWithRedis = itNeeding(hasRedis, "needs redis-server and signals");
const itDeeply = itNeeding(deep && hasRedis, "needs PCENTER_DEEP, redis-server and signals");
const path = scratchFolder();
const small = { problems: [load("grid-64").center({ p: 3 })], methods: ["search"], iterations: 20 };
// A search alone proves nothing here, so each run lasts its whole time.
const slow = {
  problems: { slow: load("uniform-1000").center({ p: 40 }) },
  methods: ["search"],
  timeLimit: 0.5,
};
let programs = [];

beforeAll(build);
afterEach(async () => {
  for (const { child } of programs) child.kill("SIGKILL");
  await Promise.all(programs);
  programs = [];
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function started(program, greeting) {
  programs.push(program);
  await until(() => program.output.stdout.includes(greeting) || program.child.exitCode !== null);
  expect(program.output.stdout, program.output.stderr).toContain(greeting);
  return { child: program.child, output: program.output, ended: program };
}

async function startRedis(given?) {
  const port = given ?? (await freePort());
  const flags = ["--port", String(port), "--bind", "127.0.0.1", "--save", "", "--dir", path()];
  const server = await started(runProgram("redis-server", flags), "Ready to accept");
  return { ...server, port, queue: `redis://127.0.0.1:${port}` };
}

const startWorker = (queue) =>
  started(
    runCommand(["worker", "--queue", queue, "--runs", "1", "--takeover", "3"], { cwd: path() }),
    "Waiting",
  );
const count = ({ output }, word) => output.stdout.split(word).length - 1;

itDeeply("gets every run exactly once when one of two workers is killed mid-run", async () => {
  const { queue } = await startRedis();
  const [victim, survivor] = await Promise.all([startWorker(queue), startWorker(queue)]);
  const log = path("killed.jsonl");
  const running = experiment({ ...slow, seeds: 6, log }).run({ queue });
  await until(() => count(victim, "Started") === 2);
  victim.child.kill("SIGKILL");
  const { runs } = await running;

  expect([count(victim, "Finished"), count(survivor, "Finished")]).toEqual([1, 5]);
  expect(runs.map(({ seed }) => seed)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(runs.filter(({ status }) => status === "failed")).toEqual([]);
  expect(loggedRuns(log).map(nameOf).sort()).toEqual(runs.map(nameOf));
});

itWithRedis(
  "gives the plans of a local run, and survives interrupts, bad jobs and a new server",
  async () => {
    const server = await startRedis();
    const { queue } = server;
    const redis = await connect(queue);
    try {
      const stop = new AbortController();
      const waiting = experiment({ ...small, seeds: 3 }).run({ queue, signal: stop.signal });
      await until(async () => (await redis.queue.getWaitingCount()) === 3);
      stop.abort();
      expect((await waiting).runs).toEqual([]);
      expect(await redis.queue.getWaitingCount()).toBe(0);

      const settings = { ...small, methods: ["search", "nonesuch"], seeds: 2 };
      const remote = experiment(settings).run({ queue });
      await until(async () => (await redis.queue.getWaitingCount()) === 4);
      server.child.kill("SIGKILL");
      await server.ended;
      await startRedis(server.port);
      // The new server then loses the problem alone, as one that is short of memory does.
      await until(async () => (await redis.queue.getWaitingCount()) === 4);
      const [job] = await redis.queue.getWaiting();
      expect(await redis.client.del(problemKey(job.data))).toBe(1);
      await redis.queue.add("run", { hello: "world" });
      const worker = await startWorker(queue);
      const essence = ({ runs }) =>
        runs.map(({ objective, centers, error }) => ({ objective, centers, error }));
      expect(essence(await remote)).toEqual(essence(await experiment(settings).run()));
      expect(worker.output.stdout).toContain(PROBLEM_LOST);
      expect(worker.output.stdout).toContain("This job is not a pcenter run.");

      // A run that ends while nobody listens is collected on resuming, and not done again.
      const resumable = experiment({ ...slow, log: path("resumed.jsonl") });
      const leave = new AbortController();
      const first = resumable.run({ queue, signal: leave.signal });
      await until(() => count(worker, "Started") === 5);
      leave.abort();
      await first;
      await until(() => count(worker, "Finished") === 5);
      expect((await resumable.run({ queue })).complete).toBe(true);
      expect(count(worker, "Started")).toBe(5);

      const giveUp = new AbortController();
      const long = experiment({ ...slow, timeLimit: 60 }).run({ queue, signal: giveUp.signal });
      await until(() => count(worker, "Started") === 6);
      worker.child.kill("SIGTERM");
      expect((await worker.ended).code).toBe(0);
      expect(await redis.queue.getWaitingCount()).toBe(1);
      giveUp.abort();
      expect((await long).runs).toEqual([]);
    } finally {
      redis.close();
    }
  },
);

it("says at once that no server listens, and keeps the password to itself", async () => {
  const place = `127.0.0.1:${await freePort()}`;
  const queue = `redis://user:secret@${place}`;
  const { message } = await experiment(small)
    .run({ queue })
    .catch((error) => error);
  const { code, stderr } = await runCommand(["worker", "--queue", queue]);
  expect(code).toBe(1);
  for (const text of [message, stderr]) {
    expect(text).toContain(`Cannot use the Redis server at ${place}`);
    expect(text).not.toContain("secret");
  }
  await expect(experiment(small).run({ queue: `http://${place}` })).rejects.toThrow(
    "queue must be an address",
  );
});

it("says what to install where BullMQ is absent", async () => {
  const bundle = path("bare/dist/bundle/index.js");
  cpSync(join(root, "dist", "bundle", "index.js"), bundle);
  cpSync(join(root, "instances"), path("bare/instances"), { recursive: true });
  const script = `const { experiment, load } = require(process.argv[1]);
    experiment({ problems: [load("grid-64").center({ p: 3 })], methods: ["auto"] })
      .run({ queue: process.argv[2] }).catch((error) => console.log(error.message));`;
  const queue = `redis://127.0.0.1:${await freePort()}`;
  const env = { ...process.env, NODE_PATH: "" };
  const { stdout, stderr } = await runProgram(process.execPath, ["-e", script, bundle, queue], { env });
  expect(stdout, stderr).toContain("npm install bullmq");
});
