import { currentHost, type ProgressLine } from "./host";

/** The host's progress line. */
export function startProgressLine(): ProgressLine {
  return currentHost().startProgress?.() ?? { update: () => {}, finish: () => {} };
}
