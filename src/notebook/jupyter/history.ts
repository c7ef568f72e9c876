export interface HistoryRequest {
  hist_access_type?: "range" | "tail" | "search";
  output?: boolean;
  session?: number;
  start?: number;
  stop?: number;
  n?: number;
  /** With * and ? as wildcards. */
  pattern?: string;
  unique?: boolean;
}

const THIS_SESSION = 1;

function matcher(pattern = "*"): RegExp {
  const escaped = pattern.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, "su");
}

/** The entries of a history_reply. Only this session's inputs are kept, and the first has the number 1. */
export function historyOf(inputs: readonly string[], request: HistoryRequest): unknown[] {
  const { hist_access_type: kind, session, start, stop, n, pattern, unique, output } = request;
  const wanted = matcher(pattern ?? undefined);
  const isAsked = (code: string, line: number): boolean => {
    if (kind === "search") return wanted.test(code) && !(unique && inputs.includes(code, line));
    if (kind !== "range") return true;
    return (!session || session === THIS_SESSION) && line >= (start ?? 1) && line < (stop || Infinity);
  };
  const entries = inputs.flatMap((code, index) =>
    isAsked(code, index + 1) ? [[THIS_SESSION, index + 1, output ? [code, null] : code]] : [],
  );
  return kind === "range" ? entries : entries.slice(Math.max(0, entries.length - (n ?? Infinity)));
}
