import {
  ANY_TOOL,
  checkFileSize,
  decodeText,
  EVERY_RUN,
  LimitRefusal,
  LIMITS,
  Refusal,
  toolKeys,
  type Report,
} from '@proveout/contracts';
import type { ControlHost } from '@proveout/control';
import { boundsOfMesh, readStl, type Mesh } from '@proveout/geometry';
import {
  fileBeside,
  lookUpFile,
  readProgram,
  readTable,
  readToolList,
  type Program,
  type Table,
} from '@proveout/klartext';
import { meshBlank, type MeshBlank, type Origin } from '@proveout/moves';
import type { JobFiles } from '../request';

const PROGRAM_EXTENSIONS = ['.H', '.I'];
const TEXT_EXTENSIONS = ['.A'];
const MESH_EXTENSIONS = ['.STL'];
const TABLE_EXTENSIONS = ['.D', '.PNT', '.TAB'];

/** A run that asks about more tools than this counts as asking about all. */
const MOST_TOOL_KEYS = 500;

type NamedFile = Pick<Program, 'fileName'>;

/** Reads each of a job's files at most once, and remembers which were used. */
export class JobInputs {
  private readonly used = new Map<string, Uint8Array>();
  private readonly programs = new Map<string, Program>();
  private readonly tables = new Map<string, Table>();
  private readonly texts = new Map<string, string[]>();
  private readonly meshes = new Map<string, Mesh>();
  private readonly blanks = new Map<string, MeshBlank>();
  private readonly lookUps = new Map<string, string | undefined>();
  private readonly askedTools = new Set([EVERY_RUN]);
  private toolListName?: string;
  private readonly refused = new Set<string>();

  constructor(private readonly files: JobFiles) {}

  program(name: string): Program {
    return remember(this.programs, name, () => this.read(name, readProgram));
  }

  table(name: string): Table {
    return remember(this.tables, name, () => this.read(name, readTable));
  }

  /** TOOL.T, or a list as CSV. */
  toolList(name: string, { unit }: Program): Table {
    this.toolListName = name;
    return remember(this.tables, name, () =>
      this.read(name, (_, bytes) => readToolList(name, bytes, unit)),
    );
  }

  openProgram(path: string, from: NamedFile): Program | undefined {
    const name = this.lookUp(path, from, PROGRAM_EXTENSIONS);
    return name === undefined
      ? undefined
      : this.unlessRefused(`program ${name}`, () => this.program(name));
  }

  openTable(path: string, from: Program): Table | undefined {
    const name = this.lookUp(path, from, TABLE_EXTENSIONS);
    return name === undefined
      ? undefined
      : this.unlessRefused(`table ${name}`, () => this.table(name));
  }

  openText(path: string, from: Program): string[] | undefined {
    const name = this.lookUp(path, from, TEXT_EXTENSIONS);
    if (name === undefined) return undefined;
    return remember(this.texts, name, () => this.read(name, readFormatFile));
  }

  /** An STL file that the setup or the machine profile names. */
  mesh(path: string, main: string): Mesh {
    const names = this.files.names();
    const name = names.includes(path) ? path : lookUpFile(names, path, main);
    if (name === undefined) throw new Refusal(`The mesh ${path} is not among the job's files.`);
    return remember(this.meshes, name, () => this.read(name, readMesh));
  }

  /** A mesh that must enclose a solid. */
  meshBlank(path: string, main: string, role = 'a blank'): MeshBlank {
    return remember(this.blanks, path, () => {
      const blank = meshBlank(this.mesh(path, main));
      if ('fault' in blank)
        throw new Refusal(`The mesh ${path} cannot be ${role}: ${blank.fault}.`);
      return blank;
    });
  }

  openBlank(path: string, from: Program): MeshBlank | { fault: string } | undefined {
    const name = this.lookUp(path, from, MESH_EXTENSIONS);
    try {
      return name === undefined ? undefined : this.meshBlank(name, from.fileName);
    } catch (error) {
      if (error instanceof Refusal) return { fault: error.message };
      throw error;
    }
  }

  /** The program that a line of a pallet table names. */
  programListedIn({ fileName }: Table, path: string): Program | undefined {
    return this.openProgram(path, { fileName });
  }

  tableBeside(tableName: string, main: string): Table | undefined {
    const name = fileBeside(this.files.names(), tableName, main);
    return name === undefined
      ? undefined
      : this.unlessRefused(`table ${name}`, () => this.table(name));
  }

  /** What the control may ask of the files. */
  host(): ControlHost {
    return {
      openProgram: (path, from) => this.openProgram(path, from),
      openTable: (path, from) => this.openTable(path, from),
      openBlank: (path, from) => this.openBlank(path, from),
      openText: (path, from) => this.openText(path, from),
      noteTool: (tool) => toolKeys(tool).forEach((key) => this.askedTools.add(key)),
    };
  }

  toolsAsked(): string[] {
    // A program may also open the tool table like any other file.
    const isOpened = this.toolListName && [...this.lookUps.values()].includes(this.toolListName);
    const keys = [...this.askedTools];
    return isOpened || keys.length > MOST_TOOL_KEYS ? [EVERY_RUN, ANY_TOOL] : keys;
  }

  textAt({ file, line }: Origin): string {
    const row = this.tables.get(file)?.rows.find((each) => each.line === line);
    return this.programs.get(file)?.lineText(line) ?? Object.values(row?.cells ?? {}).join(' ');
  }

  async fingerprints(): Promise<Report['inputs']> {
    return Promise.all(
      [...this.used].map(async ([name, bytes]) => ({
        name,
        sha256: this.files.sha256?.(bytes) ?? (await sha256Of(bytes)),
      })),
    );
  }

  private lookUp(path: string, from: NamedFile, extensions: string[]): string | undefined {
    return remember(this.lookUps, [path, from.fileName, ...extensions].join('\n'), () =>
      lookUpFile(this.files.names(), path, from.fileName, extensions),
    );
  }

  /** A file that turns out to hold something else is as good as missing. */
  private unlessRefused<Content>(key: string, read: () => Content): Content | undefined {
    if (this.refused.has(key)) return undefined;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof LimitRefusal) throw error;
      this.refused.add(key);
      return undefined;
    }
  }

  private read<Content>(
    name: string,
    parse: (name: string, bytes: Uint8Array) => Content,
  ): Content {
    const bytes = this.files.read(name);
    checkFileSize(name, bytes.length, LIMITS.fileBytes);
    const content = parse(name, bytes);
    this.used.set(name, bytes);
    return content;
  }
}

function readMesh(name: string, bytes: Uint8Array): Mesh {
  const reading = readStl(bytes);
  if ('fault' in reading) throw new Refusal(`Cannot read the mesh ${name}: ${reading.fault}.`);
  const { min, max } = boundsOfMesh(reading.mesh);
  if ([...min, ...max].some((coordinate) => Math.abs(coordinate) > LIMITS.coordinateMm)) {
    throw new Refusal(`The mesh ${name} reaches beyond ±${LIMITS.coordinateMm}. Is it in mm?`);
  }
  return reading.mesh;
}

function readFormatFile(name: string, bytes: Uint8Array): string[] {
  checkFileSize(`The format file ${name}`, bytes.length, LIMITS.formatFileBytes);
  return decodeText(bytes).split(/\r\n?|\n/);
}

function remember<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** Only for a report: a page served over plain HTTP, which may replay a job, has no `subtle`. */
async function sha256Of(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
