import type { Layout } from "./plotly";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "%": "&#37;",
  $: "&#36;",
};

/** Keeps users' text from being read as markup, as a Plotly template (`%{x}`) or as TeX (`$x$`). */
export function escapeText(text: string | number): string {
  return String(text).replace(/[&<>$]|%(?=\{)/g, (character) => ENTITIES[character]);
}

/** A figure's title as plain text. */
export function titleOf(layout: Layout): string {
  const markup = String((layout.title as { text?: unknown } | undefined)?.text ?? "Untitled");
  const characters = new Map(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]));
  return markup
    .replaceAll("<br>", " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#?\w+;/g, (entity) => characters.get(entity) ?? entity);
}

/** Breaks text at spaces into lines of about this many characters. */
export function wrap(text: string, characters: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < characters) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
