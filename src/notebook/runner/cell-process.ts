// The child process in which the runner executes cells.
import type { CellError } from "../ipynb";
import type { Emission } from "../session/cell-screen";
import { Session } from "../session/session";

export type Request = { code: string; count: number } | "reset";
export type Answer = { emission: Emission } | { done: true; error?: CellError };

const answer = (message: Answer): void => void process.send?.(message, () => {});
const starting = Session.start();

async function handle(request: Request): Promise<CellError | undefined> {
  const session = await starting;
  if (request === "reset") return void (await session.reset());
  return session.execute(request.code, request.count, (emission) => answer({ emission }));
}

process.on("message", async (request: Request | "interrupt") => {
  if (request === "interrupt") (await starting).interrupt();
  else answer({ done: true, error: await handle(request) });
});
process.on("disconnect", () => process.exit());
