import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Inject, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import {
  type LibraryFile,
  type Page,
  type PageQuery,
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
  newId,
  withScratchFolder,
} from '@proveout/platform';
import { toPage } from '../http/paging';
import { notFound } from '../http/parameters';
import { Quotas } from '../intake/quotas';
import { type Upload, receiveForm } from '../uploads/upload';
import type { Composed, LibraryKind, Version, VersionDraft } from './library-kind';
import { baseVersionOf, refuseIfOvertaken } from './precondition';

export type LibraryReply = { id: string; version: number; files?: LibraryFile[] };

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
    const compose = async ({ files, options }: Upload<unknown>): Promise<Composed> => {
      const fields = options === undefined ? undefined : editableFields(kind, options);
      const composed = await kind.compose({ fields, uploads: files, previous, readStored });
      await this.store(tenantId, composed);
      return composed;
    };
    const { document, files, changedTools } = await (request.is('multipart/form-data')
      ? withScratchFolder(this.config, async (folder) =>
          compose(await receiveForm(request, folder, this.config)),
        )
      : compose({ files: [], options: request.body ?? null }));

    return this.database.withTenant(tenantId, async (tx) => {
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
      // Asked again under the row's lock: of two saves that arrive together, one must lose.
      refuseIfOvertaken(kind.thing, draft.version - 1, base);
      if (!id) await kind.shelf.add(tx, tenantId, draft.id);
      await kind.shelf.write(tx, tenantId, draft);
      const action = `${kind.thing.replace(' ', '-')}.${id ? 'revised' : 'created'}`;
      await audit(tx, actor, action, draft.id, { version: draft.version });
      return toReply(kind, draft);
    });
  }

  async get(kind: LibraryKind, ref: VersionRef): Promise<LibraryReply> {
    return toReply(kind, await this.version(kind, ref));
  }

  async list(kind: LibraryKind, tenantId: string, query: PageQuery): Promise<Page<LibraryReply>> {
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

  private async store(tenantId: string, { files }: Composed): Promise<void> {
    const fresh = files.flatMap(({ localFile, ...file }) =>
      localFile ? { localFile, ...file } : [],
    );
    if (fresh.length === 0) return;
    const bytes = fresh.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
    await this.database.withTenant(tenantId, (tx) =>
      this.quotas.check(tx, tenantId, { jobs: 0, bytes }),
    );
    for (const { sha256, localFile } of fresh) {
      await this.objects.put(libraryKey(tenantId, sha256), localFile);
    }
  }
}

/** A reply may be edited and sent back as it is. */
function editableFields({ thing }: LibraryKind, body: unknown): Record<string, unknown> {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Refusal(`Send the ${thing} as a JSON object, typed application/json, or as a form.`);
  }
  const { id, version, files, ...fields } = body as Record<string, unknown>;
  return fields;
}

function toReply(kind: LibraryKind, { id, version, document, files }: VersionDraft): LibraryReply {
  const reply = { id, version, ...(JSON.parse(document) as object) };
  return files.length === 0 && kind.omitsEmptyFiles ? reply : { ...reply, files };
}
