import { extname } from "node:path";
import { InvalidArgumentError } from "commander";
import { findId } from "../../instance/ids";
import type { Places } from "../../instance/instance-data";

export const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function number(text: string): number {
  if (/^inf(inity)?$/i.test(text)) return Infinity;
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a number, such as 5 or 2.5.");
}

/** Items between commas. Double quotes protect a comma. */
function list(text: string): string[] {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) => unquoted(item.trim()));
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Each text is one site's id, such as "Austin, TX", or else a list of ids. */
export function siteIds(sites: Places, texts: readonly string[] = []): string[] {
  return texts.flatMap((text) => (findId(sites, text) >= 0 ? [text] : list(text)));
}

function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

export function nameList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...list(text)];
}

export function numberList(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...list(text).map(number)];
}

/** A position counted from 1, or else a name. Double quotes make "2024" a name. */
export function nameOrNumber(text: string): string | number {
  return /^\d+$/.test(text) ? Number(text) : unquoted(text);
}

export function jsonObject(text: string): object {
  try {
    if (text.trimStart().startsWith("{")) return JSON.parse(text);
  } catch (error) {
    throw new InvalidArgumentError(`It is not valid JSON: ${(error as Error).message}.`);
  }
  throw new InvalidArgumentError('It must be a JSON object, such as {"name": 1}.');
}

export function pathOrObject(text: string): string | object {
  return text.startsWith("{") ? jsonObject(text) : text;
}

/** `role=column` pairs. `role=` alone ignores the column that would be found by its name. */
export function columns(text: string, earlier: object = {}): object {
  if (text.startsWith("{")) return { ...earlier, ...jsonObject(text) };
  const pairs = list(text).map((pair) => {
    const [, role, column] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    if (!role) throw new InvalidArgumentError("It must be role=column pairs, such as lat=Y,demand=4.");
    return [role, column === "" ? null : nameOrNumber(column)];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** Refuses an unknown file type before the solve rather than after it. */
export function fileEndingIn(extensions: readonly string[]): (path: string, earlier?: string[]) => string[] {
  return (path, earlier = []) => {
    if (extensions.includes(extname(path).toLowerCase())) return [...earlier, path];
    throw new InvalidArgumentError(`It must end in one of ${extensions.join(", ")}.`);
  };
}
