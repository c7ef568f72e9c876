import type { DecimalMark } from "./table";

/** A number as someone wrote it. */
export interface WrittenNumber {
  value: number;
  /** The decimal mark that the spelling shows, if any. */
  mark?: DecimalMark;
  /** As in 1,234: the mark may group thousands instead. `value` takes it as decimal. */
  doubtful?: boolean;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const SPELLINGS = [
  {
    mark: ".",
    groups: /[, ']/g,
    pattern: /^(\d*|[1-9]\d{0,2}(([, '])\d{3})(\3\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  },
  {
    mark: ",",
    groups: /[. ']/g,
    pattern: /^(\d*|[1-9]\d{0,2}(([. '])\d{3})(\3\d{3})*)(,\d+)?(e[+-]?\d+)?$/i,
  },
] as const;

/** Up to 15 digits and one mark, which is nearly every cell. One division of exact numbers rounds correctly. */
function readShort(text: string): WrittenNumber | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length - start > 15) return undefined;
  let digits = 0;
  let markAt = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if ((code === 44 || code === 46) && markAt < 0 && at < text.length - 1) markAt = at;
    else return undefined;
  }
  const signed = start === 1 ? 0 - digits : digits;
  if (markAt < 0) return { value: signed, mark: undefined, doubtful: false };
  const decimals = text.length - 1 - markAt;
  return {
    value: signed / POWERS_OF_TEN[decimals],
    mark: text.charCodeAt(markAt) === 44 ? "," : ".",
    doubtful: decimals === 3 && markAt > start && markAt - start <= 3 && text.charCodeAt(start) !== 48,
  };
}

function readUnsigned(text: string): WrittenNumber | undefined {
  if (/^(inf|infinity|∞)$/i.test(text)) return { value: Infinity };
  for (const { mark, groups, pattern } of SPELLINGS) {
    if (!pattern.test(text)) continue;
    const value = Number(text.replace(groups, "").replace(",", "."));
    return Number.isFinite(value) ? { value, mark: /[.,]/.test(text) ? mark : undefined } : undefined;
  }
  return undefined;
}

/** Reads signs, exponents, either decimal mark, grouped thousands, a currency sign and "inf". */
export function readNumber(text: string): WrittenNumber | undefined {
  const short = readShort(text);
  if (short) return short;
  if (/^-?\d{1,99}\.\d{4,}$/.test(text)) return { value: Number(text) + 0, mark: "." };
  if (text.length > 400) return undefined;
  if (/^[\d.,]+$/.test(text)) return readUnsigned(text);
  const plain = text
    .replace(/\s/g, " ")
    .replaceAll("’", "'")
    .replace(/^([+−–-]?)\p{Sc} ?| ?\p{Sc}$/u, "$1");
  const unsigned = plain.replace(/^[+−–-]/, "");
  if (unsigned === "" || unsigned.startsWith("-")) return undefined;
  const number = readShort(unsigned) ?? readUnsigned(unsigned);
  return number && /^[−–-]/.test(plain) ? { ...number, value: 0 - number.value } : number;
}

export function isNumeric(cell: unknown): boolean {
  return typeof cell === "number" || (typeof cell === "string" && readNumber(cell) !== undefined);
}

const DEGREES =
  /^([NSEW]?) ?([-−]?)([\d.,]+)(?: ?[°º˚d]? ?|[:-])(?:(?<=[°º˚d :-])([\d.,]+)(?: ?['′’m]? ?|[:-])(?:(?<=['′’m :-])([\d.,]+) ?(?:["″”]|''|′′|(?<=m ?[\d.,]+)s)?)?)? ?([NSEWnsew]?)$/;

/** Reads 40.7°, 74.01 W, 40°42'46"N, 40 42 46 N and 40:42:46. `hemispheres` is "NS" or "EW". */
export function readDegrees(text: string, hemispheres: string): WrittenNumber | undefined {
  const match = text.length < 60 ? DEGREES.exec(text) : null;
  if (!match) return undefined;
  const [, before, minus, degreeText, minuteText = "0", secondText = "0", after] = match;
  const side = before + after.toUpperCase();
  const [degrees, minutes, seconds] = [degreeText, minuteText, secondText].map((part) =>
    Number(part.replace(",", ".")),
  );
  if (side.length + minus.length > 1 || !hemispheres.includes(side)) return undefined;
  if (!(degrees >= 0 && minutes < 60 && seconds < 60)) return undefined;
  if (match[4] && !(Number.isInteger(degrees) && (!match[5] || Number.isInteger(minutes)))) return undefined;
  const size = degrees + minutes / 60 + seconds / 3600;
  return { value: minus || side === hemispheres[1] ? 0 - size : size };
}

/** The minutes of 01:05:30, or of pandas' "0 days 01:05:30". Two parts could be hours or minutes, and are not read. */
export function readClock(text: string): number | undefined {
  const match = /^(?:(\d{1,4}) days?,? )?(\d{1,4}):([0-5]\d):([0-5]\d(?:\.\d{1,9})?)$/.exec(text);
  if (!match) return undefined;
  const [days, hours, minutes, seconds] = match.slice(1).map((part = "0") => Number(part));
  return (((days * 24 + hours) * 60 + minutes) * 60 + seconds) / 60;
}
