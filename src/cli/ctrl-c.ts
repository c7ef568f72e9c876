import { EXIT } from "./exit-codes";

/** npm and npx pass on the Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 500;

/** Fires on Ctrl-C, so that the command can finish with what it has. A second press ends the process. */
export function ctrlC(): AbortSignal {
  const controller = new AbortController();
  let firstPress = Infinity;
  process.on("SIGINT", () => {
    if (performance.now() - firstPress > ECHO_MS) process.exit(EXIT.interrupted);
    firstPress = Math.min(firstPress, performance.now());
    controller.abort();
  });
  return controller.signal;
}
