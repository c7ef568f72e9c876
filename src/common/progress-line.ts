import { currentHost, type ProgressLine } from "./host";

/** How often a running job redraws its line. */
const PROGRESS_LINE_MS = 200;

/** A job that ends sooner shows no line. */
const QUIET_MS = 500;
const REDRAW_MS = 150;
const BAR_WIDTH = 20;

/** Where a progress line appears. */
export interface LineScreen {
  draw(text: string, fraction: number): void;
  erase(): void;
}

/** Lets nested and concurrent jobs share one line, which belongs to the oldest job that has reported. */
export function shareLine(screen: LineScreen): () => ProgressLine {
  const jobs: { reported: boolean }[] = [];
  let nextDraw = 0;
  let visible = false;
  return () => {
    const job = { reported: false };
    if (jobs.push(job) === 1) nextDraw = performance.now() + QUIET_MS;
    return {
      update(text, fraction) {
        job.reported = true;
        if (performance.now() < nextDraw || jobs.find(({ reported }) => reported) !== job) return;
        nextDraw = performance.now() + REDRAW_MS;
        visible = true;
        screen.draw(text, Math.min(1, Math.max(0, fraction || 0)));
      },
      finish() {
        if (jobs.includes(job)) jobs.splice(jobs.indexOf(job), 1);
        if (jobs.length > 0 || !visible) return;
        visible = false;
        screen.erase();
      },
    };
  };
}

/** Such as "█████░░░░░ objective 127". */
export function withBar(text: string, fraction: number): string {
  return `${"█".repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ${text}`;
}

function rewriteTerminalLine(line: string): void {
  if (!process.stderr.isTTY) return;
  // A line that wraps could not be overwritten.
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

const startTerminalLine = shareLine({
  draw: (text, fraction) => rewriteTerminalLine(withBar(text, fraction)),
  erase: () => rewriteTerminalLine(""),
});

/** The host's progress line, or a bar on stderr if that is a terminal. */
export function startProgressLine(): ProgressLine {
  return currentHost().startProgress?.() ?? startTerminalLine();
}

/** Keeps a line up to date with `report`, its text and the share that is done, until the work ends. */
export async function withProgressLine<Result>(
  hidden: unknown,
  report: () => [text: string, fraction: number],
  work: () => Promise<Result>,
): Promise<Result> {
  const line = hidden ? undefined : startProgressLine();
  const ticker = line && setInterval(() => line.update(...report()), PROGRESS_LINE_MS);
  try {
    return await work();
  } finally {
    clearInterval(ticker);
    line?.finish();
  }
}
