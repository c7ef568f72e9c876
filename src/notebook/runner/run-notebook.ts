import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError } from "../../common/errors";
import { withProgressLine } from "../../common/progress-line";
import { checkWritable, isSameFile, writeAtomically } from "../../common/write-atomically";
import { KERNEL_NAME } from "../figure-runtime";
import { type Cell, type CellError, joined, type Notebook, readNotebook } from "../ipynb";
import { KERNEL_DESCRIPTION } from "../jupyter/install";
import { reportPage } from "../report/page";
import { interruption } from "../session/cell-errors";
import { HeadlessKernel } from "./headless-kernel";
import { addPictures } from "./pictures";

const INSIST_MS = 1000;

export interface Failure extends CellError {
  /** Counted from 1, over cells of all kinds. */
  readonly cell: number;
}

export interface NotebookRun {
  readonly notebookPath: string;
  readonly reportPath: string;
  readonly failure?: Failure;
  readonly warning?: string;
}

async function executeCells(path: string, cells: Cell[], signal: AbortSignal): Promise<Failure | undefined> {
  const kernel = new HeadlessKernel(dirname(resolve(path)));
  let insisting: NodeJS.Timeout | undefined;
  const interrupt = (): void => {
    kernel.interrupt();
    // Node loses a signal that arrives just as a cell's synchronous part ends.
    insisting = setInterval(() => kernel.interrupt(), INSIST_MS);
  };
  signal.addEventListener("abort", interrupt);
  let done = 0;
  let count = 0;
  const executeAll = async (): Promise<Failure | undefined> => {
    for (; done < cells.length; done++) {
      const cell = cells[done];
      if (cell.cell_type !== "code" || joined(cell.source).trim() === "") continue;
      const { outputs, error } = await kernel.execute(joined(cell.source));
      Object.assign(cell, { outputs, execution_count: ++count });
      if (signal.aborted) return { ...interruption(), cell: done + 1 };
      if (error && !cell.metadata?.tags?.includes("raises-exception")) return { ...error, cell: done + 1 };
    }
    return undefined;
  };
  const report = (): [string, number] => [
    `${path}, cell ${done + 1} of ${cells.length}`,
    done / cells.length,
  ];
  return withProgressLine(false, report, executeAll).finally(() => {
    clearInterval(insisting);
    signal.removeEventListener("abort", interrupt);
    kernel.close();
  });
}

function cleared(notebook: Notebook): Notebook {
  const clear = (cell: Cell): Cell =>
    cell.cell_type === "code" ? { ...cell, outputs: [], execution_count: null } : cell;
  const metadata = { ...notebook.metadata, kernelspec: { name: KERNEL_NAME, ...KERNEL_DESCRIPTION } };
  return { ...notebook, metadata, cells: notebook.cells.map(clear) };
}

/** Executes a notebook in its own folder up to the first failed cell, and writes a copy and a report. */
export async function runNotebook(
  path: string,
  outFolder: string,
  signal: AbortSignal,
): Promise<NotebookRun> {
  const notebook = cleared(readNotebook(path));
  const name = basename(path, extname(path));
  const notebookPath = resolve(outFolder, `${name}.ipynb`);
  const reportPath = join(dirname(notebookPath), `${name}.html`);
  if (isSameFile(notebookPath, path)) {
    throw new InputError(`The executed copy would overwrite ${path}. Give --out another folder.`);
  }
  for (const output of [notebookPath, reportPath]) checkWritable(output);
  const failure = await executeCells(path, notebook.cells, signal);
  const warning = signal.aborted
    ? undefined
    : await addPictures(notebook.cells).then(
        () => undefined,
        (error: Error) =>
          `The figures of ${path} have no pictures for readers without scripts. ${error.message}`,
      );
  writeAtomically(notebookPath, `${JSON.stringify(notebook, null, 1)}\n`);
  writeAtomically(reportPath, reportPage(notebook, path));
  return { notebookPath, reportPath, failure, warning };
}
