import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import {
  LIMITS,
  Refusal,
  type SetupTool,
  type ToolTable,
  mergeTools,
  parseOrRefuse,
  toolTablePageSchema,
  toolTableReplySchema,
  toolTableSchema,
} from '@proveout/contracts';
import { readSetupTools, readTable, readToolList } from '@proveout/klartext';
import type { UploadedFile } from '../uploads/spool';
import { type ToolStock, changedTools } from './changed-tools';
import { itemShelf } from './item-shelf';
import { type LibraryKind, type Revision, type VersionFile, fieldsOf } from './library-kind';

const MOST_IMPORT_MB = LIMITS.toolListBytes / 2 ** 20;
const SUBJECT = 'The tool table';

export const TOOL_TABLES: LibraryKind = {
  thing: 'tool table',
  title: 'ToolTable',
  route: 'v1/tool-tables',
  schemas: {
    body: { ToolTableDocument: toolTableSchema },
    reply: toolTableReplySchema,
    page: toolTablePageSchema,
  },
  shelf: itemShelf('tool_table'),

  async compose(revision) {
    const { csv, upload } = await sortUploads(revision);
    const fields = { name: (upload ?? csv)?.path, ...fieldsOf(revision) };
    const given = parseOrRefuse(toolTableSchema, fields, SUBJECT);
    // A CSV replaces the tools of the version before; those that are sent with it win over it.
    const tools = csv ? mergeTools(revision.fields ? given.tools : [], csv.tools) : given.tools;
    refuseDoubles(tools);
    const table = upload ? await controlTable(upload) : keptTable(given.table, revision);
    const document = parseOrRefuse(
      toolTableSchema,
      { ...given, table: table?.path, tools },
      SUBJECT,
    );
    const files = table ? [table] : [];
    return { document, files, changedTools: await changesOf(revision, document, table) };
  },
};

async function changesOf(
  { previous, readStored }: Revision,
  document: ToolTable,
  table?: VersionFile,
): Promise<string[] | undefined> {
  if (!previous) return undefined;
  async function stockOf({ tools }: ToolTable, file?: VersionFile): Promise<ToolStock> {
    if (!file) return { tools };
    const bytes = await (file.localFile ? readFile(file.localFile) : readStored(file));
    return { tools, table: readToolList(file.path, bytes) };
  }
  try {
    const before = await stockOf(JSON.parse(previous.document) as ToolTable, previous.files.at(0));
    return changedTools(before, await stockOf(document, table));
  } catch (error) {
    // An old file that this reader refuses must not stand in the way of its replacement.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

interface ToolSheet {
  path: string;
  tools: SetupTool[];
}

const isCsv = ({ path }: UploadedFile): boolean => /\.csv$/i.test(path);

/** `csv` fills the tools, and `upload` becomes the table. */
async function sortUploads({
  uploads,
  fields,
}: Revision): Promise<{ csv?: ToolSheet; upload?: UploadedFile }> {
  const lists: ToolSheet[] = [];
  for (const file of uploads.filter(isCsv)) {
    const tools = file.path !== fields?.table && readSetupTools(file.path, await bytesOf(file));
    if (tools) lists.push({ path: file.path, tools });
  }
  const tables = uploads.filter((file) => !lists.some(({ path }) => path === file.path));
  return { csv: atMostOne(lists), upload: atMostOne(tables) };
}

function atMostOne<File extends { path: string }>(files: File[]): File | undefined {
  if (files.length <= 1) return files.at(0);
  throw new Refusal(
    `A tool table takes one TOOL.T or tool list, and one .csv of a setup's fields, not both ${files[0].path} and ${files[1].path}.`,
  );
}

function bytesOf({ path, localFile, sizeBytes }: UploadedFile): Promise<Uint8Array> {
  if (sizeBytes <= MOST_IMPORT_MB * 2 ** 20) return readFile(localFile);
  throw new Refusal(`${path} is larger than the ${MOST_IMPORT_MB} MB that a tool table may take.`);
}

/** Kept as it is: lengths, wear, locks and replacement tools are the control's data, not a setup's. */
async function controlTable(upload: UploadedFile): Promise<VersionFile> {
  const read = isCsv(upload) ? readToolList : readTable;
  const { columns } = read(upload.path, await bytesOf(upload));
  if (columns[0] !== 'T' || !columns.includes('R')) {
    throw new Refusal(`${upload.path} is no tool table: it needs the columns T and R.`);
  }
  return { ...upload, path: posix.basename(upload.path) };
}

function keptTable(name: string | undefined, { previous }: Revision): VersionFile | undefined {
  const file = previous?.files.find(({ path }) => path === name);
  if (file || name === undefined) return file;
  throw new Refusal(`The tool table names ${name}. Send that with it, in a form's \`files\`.`);
}

function refuseDoubles(tools: readonly SetupTool[]): void {
  const seen = new Set<string>();
  for (const { number, name } of tools) {
    const label = number === undefined ? `"${name?.toUpperCase()}"` : String(number);
    if (seen.has(label)) throw new Refusal(`The tool table has tool ${label} twice.`);
    seen.add(label);
  }
}
