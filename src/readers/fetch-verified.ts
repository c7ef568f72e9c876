import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type * as Undici from "undici";
import { PCenterError } from "../common/errors";
import type { CatalogueFile } from "./catalogue";
import { fetchByProxy } from "./proxy";

/** A catalogue file could not be fetched. The message says where to put it by hand. */
export class DownloadError extends PCenterError {
  override name = "DownloadError";
}

/** An answer that asking again will not change. */
class Refusal extends Error {}

type Expected = Pick<CatalogueFile, "bytes" | "sha256">;

const PAUSES_MS = [250, 1000];
const SILENCE_MS = 15_000;

async function readBody(
  response: Response | Undici.Response,
  expected: Expected,
  onData: () => void,
): Promise<Buffer> {
  const { ok, status, body } = response;
  if (!ok) {
    const mayPass = status >= 500 || status === 408 || status === 429;
    throw new (mayPass ? Error : Refusal)(`the server answered ${status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    onData();
    size += chunk.length;
    if (size > expected.bytes)
      throw new Error(`the file is longer than ${expected.bytes} bytes and fails its checksum`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  if (sha256 !== expected.sha256)
    throw new Error(`its SHA-256 checksum is ${sha256}, not ${expected.sha256}`);
  return bytes;
}

async function fetchOnce(
  url: string,
  expected: Expected,
  signal: AbortSignal | undefined,
  silenceMs: number,
) {
  const request = new AbortController();
  const interrupt = () => request.abort(new Refusal("interrupted"));
  const watchdog = setTimeout(() => request.abort(new Error("the server stopped answering")), silenceMs);
  signal?.addEventListener("abort", interrupt);
  if (signal?.aborted) interrupt();
  try {
    return await fetchByProxy(url, request.signal, (response) =>
      readBody(response, expected, () => watchdog.refresh()),
    );
  } finally {
    clearTimeout(watchdog);
    signal?.removeEventListener("abort", interrupt);
    request.abort();
  }
}

/** The bytes at an address, in up to three attempts, and only if they have the expected checksum. */
export async function fetchVerified(
  url: string,
  expected: Expected,
  signal?: AbortSignal,
  silenceMs = SILENCE_MS,
): Promise<Buffer> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await fetchOnce(url, expected, signal, silenceMs);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (attempt === PAUSES_MS.length) {
        // fetch says only "fetch failed", and keeps the reason in the cause.
        const { message, cause } = error as Error & { cause?: Error };
        throw new Error(`${cause?.message || message} (tried ${attempt + 1} times)`, { cause: error });
      }
      await sleep(PAUSES_MS[attempt]);
    }
  }
}
