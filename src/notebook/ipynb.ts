import { readFileSync } from "node:fs";
import { InputError } from "../common/errors";

/** Notebook files may hold a text as its lines. */
export type Text = string | string[];

export type MimeData = Record<string, unknown>;

export interface CellError {
  ename: string;
  evalue: string;
  traceback: string[];
}

export type Output =
  | { output_type: "stream"; name: "stdout" | "stderr"; text: string }
  | { output_type: "display_data"; data: MimeData; metadata: object }
  | { output_type: "execute_result"; data: MimeData; metadata: object; execution_count: number }
  | ({ output_type: "error" } & CellError);

export interface Cell {
  cell_type: string;
  source: Text;
  metadata?: { tags?: string[] };
  attachments?: Record<string, Record<string, Text>>;
  outputs?: Output[];
  execution_count?: number | null;
}

export interface Notebook {
  cells: Cell[];
  metadata?: object;
  nbformat: 4;
}

export function joined(text: Text): string {
  return typeof text === "string" ? text : text.join("");
}

function isCell(cell: Partial<Cell> | null): boolean {
  const lines = [cell?.source].flat();
  return typeof cell?.cell_type === "string" && lines.every((line) => typeof line === "string");
}

function readJson(path: string): Partial<Notebook> | null {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(`Cannot read the notebook ${path}: ${(error as Error).message}`, { cause: error });
  }
}

export function readNotebook(path: string): Notebook {
  const notebook = readJson(path);
  if (notebook?.nbformat !== 4 || !Array.isArray(notebook.cells)) {
    throw new InputError(`${path} is not a Jupyter notebook of format 4.`);
  }
  const broken = notebook.cells.findIndex((cell) => !isCell(cell));
  if (broken >= 0) throw new InputError(`${path}, cell ${broken + 1}: it lacks a cell_type or a source.`);
  return notebook as Notebook;
}
