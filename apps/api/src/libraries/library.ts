import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Inject, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import {
  type LibraryFile,
  type LibraryQuery,
  type Page,
  Refusal,
  type VersionPage,
  type VersionQuery,
} from '@proveout/contracts';
import {
  type Actor,
  CONFIG,
  type Config,
  Database,
  ObjectStore,
  type Transaction,
  audit,
  libraryKey,
  lockLibraryFiles,
  newId,
  withScratchFolder,
} from '@proveout/platform';
import { toPage } from '../http/paging';
import { notFound } from '../http/parameters';
import { Quotas } from '../intake/quotas';
import { type Upload, receiveForm } from '../uploads/upload';
import type { Composed, LibraryKind, Version, VersionDraft, VersionFile } from './library-kind';
import { baseVersionOf, refuseIfOvertaken } from './precondition';

export type LibraryReply = { id: string; version: number; files?: LibraryFile[] };

type FreshFile = Required<VersionFile>;

/** The latest unless a version is given. */
export interface VersionRef {
  tenantId: string;
  id: string;
  version?: number;
}

export async function readVersion(
  tx: Transaction,
  { shelf, thing }: LibraryKind,
  { tenantId, id, version }: VersionRef,
): Promise<Version> {
  const [found] = await shelf.versions(tx, tenantId, id, { version, take: 1 });
  if (found) return found;
  throw notFound(version === undefined ? thing : `version ${version} of ${thing}`, id);
}

/** A tenant's machines, tool tables and fixtures. A version is never changed once written. */
@Injectable()
export class Library {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    private readonly quotas: Quotas,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  /** Writes the next version of `id`, or with no id the first of something new. */
  async write(
    kind: LibraryKind,
    actor: Actor,
    request: Request,
    id?: string,
  ): Promise<LibraryReply> {
    const { tenantId } = actor;
    const previous = id === undefined ? undefined : await this.version(kind, { tenantId, id });
    const base = previous && baseVersionOf(request);
    if (previous) refuseIfOvertaken(kind.thing, previous.version, base);
    const readStored = async ({ sha256 }: LibraryFile): Promise<Uint8Array> =>
      buffer(await this.objects.get(libraryKey(tenantId, sha256)));
    const revise = async ({ files, options }: Upload<unknown>): Promise<LibraryReply> => {
      const fields = options === undefined ? undefined : editableFields(kind, options);
      const composed = await kind.compose({ fields, uploads: files, previous, readStored });
      const fresh = composed.files.filter(
        (file): file is FreshFile => file.localFile !== undefined,
      );
      await this.store(tenantId, fresh);
      return this.database.withTenant(tenantId, async (tx) => {
        await this.keepFromSweep(tx, tenantId, fresh);
        const draft = await addVersion(tx, kind, actor, composed, previous);
        // Asked again under the row's lock: of two saves that arrive together, one must lose.
        refuseIfOvertaken(kind.thing, draft.version - 1, base);
        return toReply(kind, { ...draft, archivedAt: previous?.archivedAt });
      });
    };
    if (!request.is('multipart/form-data'))
      return revise({ files: [], options: request.body ?? null });
    return withScratchFolder(this.config, async (folder) =>
      revise(await receiveForm(request, folder, this.config)),
    );
  }

  setArchived(
    kind: LibraryKind,
    actor: Actor,
    id: string,
    archived: boolean,
  ): Promise<LibraryReply> {
    const { tenantId } = actor;
    return this.database.withTenant(tenantId, async (tx) => {
      const latest = await readVersion(tx, kind, { tenantId, id });
      if (Boolean(latest.archivedAt) === archived) return toReply(kind, latest);
      const archivedAt = archived ? new Date() : null;
      await kind.shelf.setArchivedAt(tx, tenantId, id, archivedAt);
      await audit(tx, actor, actionOn(kind, archived ? 'archived' : 'restored'), id);
      return toReply(kind, { ...latest, archivedAt });
    });
  }

  async get(kind: LibraryKind, ref: VersionRef): Promise<LibraryReply> {
    return toReply(kind, await this.version(kind, ref));
  }

  async list(
    kind: LibraryKind,
    tenantId: string,
    query: LibraryQuery,
  ): Promise<Page<LibraryReply>> {
    const latest = await this.database.withTenant(tenantId, (tx) =>
      kind.shelf.latestOfEach(tx, tenantId, query),
    );
    const replies = latest.map((version) => toReply(kind, version));
    return toPage(replies, query.limit);
  }

  async history(kind: LibraryKind, ref: VersionRef, query: VersionQuery): Promise<VersionPage> {
    const range = { version: query.cursor ? { lt: query.cursor } : undefined, take: query.limit };
    const versions = await this.database.withTenant(ref.tenantId, async (tx) => {
      await readVersion(tx, kind, ref);
      return kind.shelf.versions(tx, ref.tenantId, ref.id, range);
    });
    const oldest = versions.at(-1)?.version ?? 1;
    return {
      data: versions.map(({ version, document, createdAt }) => ({
        version,
        name: (JSON.parse(document) as Composed['document']).name ?? null,
        createdAt: createdAt.toISOString(),
      })),
      nextCursor: oldest > 1 ? String(oldest) : null,
    };
  }

  async file(kind: LibraryKind, ref: VersionRef, sha256: string): Promise<[LibraryFile, Readable]> {
    const file = (await this.version(kind, ref)).files.find((each) => each.sha256 === sha256);
    if (!file) throw notFound('file', `${sha256} in that version of ${kind.thing} ${ref.id}`);
    return [file, await this.objects.get(libraryKey(ref.tenantId, sha256))];
  }

  private version(kind: LibraryKind, ref: VersionRef): Promise<Version> {
    return this.database.withTenant(ref.tenantId, (tx) => readVersion(tx, kind, ref));
  }

  private async store(tenantId: string, fresh: FreshFile[]): Promise<void> {
    if (fresh.length === 0) return;
    const bytes = fresh.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
    await this.database.withTenant(tenantId, (tx) =>
      this.quotas.check(tx, tenantId, { jobs: 0, bytes }),
    );
    for (const { sha256, localFile } of fresh) {
      await this.objects.put(libraryKey(tenantId, sha256), localFile);
    }
  }

  /** The same content may have lain in the store as an orphan, and have just been swept away. */
  private async keepFromSweep(
    tx: Transaction,
    tenantId: string,
    fresh: FreshFile[],
  ): Promise<void> {
    if (fresh.length > 0) await lockLibraryFiles(tx, tenantId);
    for (const { sha256, localFile } of fresh) {
      const key = libraryKey(tenantId, sha256);
      if (!(await this.objects.has(key))) await this.objects.put(key, localFile);
    }
  }
}

const actionOn = ({ thing }: LibraryKind, done: string): string =>
  `${thing.replace(' ', '-')}.${done}`;

async function addVersion(
  tx: Transaction,
  kind: LibraryKind,
  actor: Actor,
  { document, files, changedTools }: Composed,
  previous?: Version,
): Promise<VersionDraft> {
  const { tenantId } = actor;
  const id = previous?.id;
  const version = id ? await kind.shelf.advance(tx, tenantId, id) : 1;
  const draft = {
    id: id ?? newId(),
    version,
    // Another revision may have come between, and with that one nothing was compared.
    changedTools: previous?.version === version - 1 ? changedTools : undefined,
    name: document.name,
    document: JSON.stringify(document),
    files: files.map(({ path, sha256, sizeBytes }) => ({ path, sha256, sizeBytes })),
  };
  if (!id) await kind.shelf.add(tx, tenantId, draft.id);
  await kind.shelf.write(tx, tenantId, draft);
  await audit(tx, actor, actionOn(kind, id ? 'revised' : 'created'), draft.id, {
    version: draft.version,
  });
  return draft;
}

/** A reply may be edited and sent back as it is. */
function editableFields({ thing }: LibraryKind, body: unknown): Record<string, unknown> {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Refusal(`Send the ${thing} as a JSON object, typed application/json, or as a form.`);
  }
  const { id, version, archivedAt, files, ...fields } = body as Record<string, unknown>;
  return fields;
}

function toReply(kind: LibraryKind, stored: VersionDraft): LibraryReply {
  const { id, version, archivedAt, document, files } = stored;
  const reply = {
    id,
    version,
    archivedAt: archivedAt?.toISOString(),
    ...(JSON.parse(document) as object),
  };
  return files.length === 0 && kind.omitsEmptyFiles ? reply : { ...reply, files };
}
