import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";

export function isJson(path: string, text: Buffer): boolean {
  if (/\.(geo|nd)?jsonl?(\.gz)?$/i.test(path)) return true;
  return /^\s*(\{\s*["}]|\[\s*[{[\]])/.test(text.toString("latin1", 0, 1000));
}

function syntaxError(path: string, text: string, firstLine: number, cause: Error): InputError {
  const stated = /at position (\d+)/.exec(cause.message)?.[1];
  // V8 gives a position for some faults, and for the others quotes the ten characters on either side.
  const excerpt = /^Unexpected token .+?, (\.\.\.)?"(.*)"(\.\.\.)? is not valid/s.exec(cause.message);
  let position = stated === undefined ? text.length : Number(stated);
  if (excerpt) position = Math.max(0, text.indexOf(excerpt[2])) + (excerpt[1] ? 10 : 0);
  let line = firstLine;
  let lineStart = 0;
  for (let at = 0; at < position; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n"))
      [line, lineStart] = [line + 1, at + 1];
  }
  const fault =
    position >= text.trimEnd().length
      ? "the JSON is truncated"
      : `invalid JSON (${cause.message.replace(/\s+/g, " ")})`;
  return new InputError(`${path}, line ${line}, column ${position - lineStart + 1}: ${fault}.`, { cause });
}

function parse(path: string, text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    // Python writes Infinity, which JSON lacks. This number has the same length, and overflows to it.
    const strict = text.includes("Infinity")
      ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|Infinity/g, (token) =>
          token === "Infinity" ? "1e999999" : token,
        )
      : text;
    if (strict !== text) return parse(path, strict, firstLine);
    throw syntaxError(path, text, firstLine, cause as Error);
  }
}

/** One JSON value, or JSON Lines as an array. */
export function parseJson(path: string, bytes: Buffer): unknown {
  checkLimit(path, bytes.length, LIMITS.jsonBytes, "bytes of JSON");
  const text = bytes.toString("utf8");
  const isLines =
    /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text.slice(0, 20_000)) || /\.(jsonl|ndjson)(\.gz)?$/i.test(path);
  if (!isLines) return parse(path, text);
  return text.split(/\r\n?|\n/).flatMap((line, index) => (line.trim() ? [parse(path, line, index + 1)] : []));
}
