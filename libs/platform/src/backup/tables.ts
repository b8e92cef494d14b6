import { type Client, escapeIdentifier } from 'pg';

/** Each value in Postgres's own text form, which it reads back exactly, whatever the type. */
export type Row = Record<string, string | null>;

export interface Table {
  name: string;
  /** Without those that Postgres works out itself. */
  columns: string[];
  parents: string[];
}

const ROWS_AT_ONCE = 100;
/** A report may have megabytes. */
const CHARACTERS_AT_ONCE = 8e6;

const AS_TEXT = { getTypeParser: () => String };

/** Read from the catalogue, so that a new table is backed up unasked. Parents come first. */
export async function listTables(client: Client): Promise<Table[]> {
  const { rows: tables } = await client.query<Table>(`
    SELECT relname AS name,
      ARRAY(SELECT attname::text FROM pg_attribute
        WHERE attrelid = own.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
        ORDER BY attnum) AS columns,
      ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
        WHERE conrelid = own.oid AND confrelid <> own.oid) AS parents
    FROM pg_class own
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
    ORDER BY relname`);
  const ordered = new Map<string, Table>();
  while (ordered.size < tables.length) {
    const next = tables.find(
      ({ name, parents }) => !ordered.has(name) && parents.every((parent) => ordered.has(parent)),
    );
    if (!next) throw new Error('The tables refer to each other in a circle.');
    ordered.set(next.name, next);
  }
  return [...ordered.values()];
}

/** Needs an open transaction. The first column is the id, and ids grow with time. */
export async function* readRows(client: Client, { name, columns }: Table): AsyncIterable<Row> {
  const list = columns.map(escapeIdentifier).join(', ');
  await client.query(
    `DECLARE dump CURSOR FOR SELECT ${list} FROM ${escapeIdentifier(name)} ORDER BY 1`,
  );
  for (;;) {
    const { rows } = await client.query<Row>({
      text: `FETCH ${ROWS_AT_ONCE} FROM dump`,
      types: AS_TEXT,
    });
    if (rows.length === 0) break;
    yield* rows;
  }
  await client.query('CLOSE dump');
}

export async function insertRows(
  client: Client,
  table: string,
  lines: AsyncIterable<string>,
): Promise<void> {
  let rows: Row[] = [];
  let characters = 0;
  for await (const line of lines) {
    rows.push(JSON.parse(line) as Row);
    characters += line.length;
    if (rows.length < ROWS_AT_ONCE && characters < CHARACTERS_AT_ONCE) continue;
    await insert(client, table, rows);
    [rows, characters] = [[], 0];
  }
  if (rows.length > 0) await insert(client, table, rows);
}

async function insert(client: Client, table: string, rows: Row[]): Promise<void> {
  const columns = Object.keys(rows[0]);
  const values: (string | null)[] = [];
  const tuples = rows.map(
    (row) => `(${columns.map((name) => `$${values.push(row[name])}`).join()})`,
  );
  await client.query(
    `INSERT INTO ${escapeIdentifier(table)} (${columns.map(escapeIdentifier).join()}) VALUES ${tuples.join()}`,
    values,
  );
}
