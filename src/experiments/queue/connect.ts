import { setTimeout as sleep } from "node:timers/promises";
import type * as BullMQ from "bullmq";
import { InputError, PCenterError } from "../../common/errors";

export const QUEUE_NAME = "pcenter";
const CONNECT_MS = 10_000;
const RECONNECT_MS = 1000;
const FAREWELL_MS = 2000;

/** No message quotes an address, as it may hold a password. */
export function checkAddress(address: unknown): URL {
  const url = typeof address === "string" && URL.canParse(address) ? new URL(address) : undefined;
  if (url?.hostname && ["redis:", "rediss:"].includes(url.protocol)) return url;
  throw new InputError(
    'queue must be an address such as "redis://host:6379" or "rediss://user:password@host:6380".',
  );
}

export function loadBullMQ(): typeof BullMQ {
  try {
    return require("bullmq");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new PCenterError(
      "A queue needs the optional package bullmq. Install it with: npm install bullmq@5",
      { cause: error },
    );
  }
}

/** Undefined if the signal comes first. Commands wait for a lost server, and an interrupt must not wait with them. */
export function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Waits a moment for tidying up, which a lost server would hold up for ever. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  await Promise.race([work.catch(() => {}), sleep(FAREWELL_MS, undefined, { ref: false })]);
}

export interface Connection {
  readonly queue: BullMQ.Queue;
  readonly client: BullMQ.RedisClient;
  readonly options: BullMQ.ConnectionOptions;
  close(): void;
}

/** Fails at once if the server is not there. A connection that is lost later is tried again without end. */
export async function connect(address: string): Promise<Connection> {
  const { host } = checkAddress(address);
  let reached = false;
  const retryStrategy = (): number | null => (reached ? RECONNECT_MS : null);
  const options = { url: address, retryStrategy, maxRetriesPerRequest: null, disconnectTimeout: 100 };
  const queue = new (loadBullMQ().Queue)(QUEUE_NAME, { connection: options });
  let firstError: Error | undefined;
  queue.on("error", (error) => {
    firstError ??= error;
  });
  try {
    const client = await unlessAborted(queue.client, AbortSignal.timeout(CONNECT_MS));
    if (!client) throw new Error("it does not answer");
    reached = true;
    return { queue, client, options, close: () => client.disconnect() };
  } catch (error) {
    await briefly(queue.close());
    const { message, code } = (firstError ?? error) as NodeJS.ErrnoException;
    throw new PCenterError(`Cannot use the Redis server at ${host}: ${message || code}`);
  }
}
