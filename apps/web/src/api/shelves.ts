import type { Fixture, LibraryFile, Page, ToolTable, VersionPage } from '@proveout/contracts';
import { type UseQueryOptions } from '@tanstack/react-query';
import { queryClient } from './query-client';
import { basedOn, isOvertaken, request, requestJson } from './request';
import { type Form, sendForm } from './send-form';

export type Stored<Document> = Document & { id: string; version: number; files: LibraryFile[] };

const OVERTAKEN =
  'Someone saved a newer version while you were editing, so nothing was saved. Look at theirs, then save again.';

/** The routes of one library. */
export class Shelf<Document extends { name: string }> {
  constructor(private readonly route: string) {}

  list(): UseQueryOptions<Stored<Document>[]> {
    return { queryKey: [this.route], queryFn: () => allPages(this.route) };
  }

  /** The latest version, unless one is given. */
  one(id: string, version?: number): UseQueryOptions<Stored<Document>> {
    return { queryKey: [this.route, id, version], queryFn: () => this.read(id, version) };
  }

  versions(id: string): UseQueryOptions<VersionPage['data']> {
    return {
      queryKey: [this.route, id, 'versions'],
      queryFn: () => allPages(`${this.pathOf(id)}/versions`),
    };
  }

  read(id: string, version?: number): Promise<Stored<Document>> {
    return requestJson(this.pathOf(id, version));
  }

  file({ id, version }: Stored<Document>, { sha256 }: LibraryFile): Promise<Blob> {
    return queryClient.fetchQuery({
      queryKey: ['library-file', sha256],
      queryFn: async () => (await request(`${this.pathOf(id, version)}/files/${sha256}`)).blob(),
      staleTime: Infinity,
    });
  }

  async files(stored: Stored<Document>): Promise<Map<string, Blob>> {
    const read = stored.files.map(
      async (file) => [file.path, await this.file(stored, file)] as const,
    );
    return new Map(await Promise.all(read));
  }

  /** Stores the next version of `base`, or something new. A base with a version must be the latest. */
  async save(
    base: { id: string; version?: number } | undefined,
    document?: Document,
    files: Form['files'] = new Map(),
  ): Promise<Stored<Document>> {
    const headers = basedOn(base?.version);
    const [method, path] = base
      ? (['PUT', this.pathOf(base.id)] as const)
      : (['POST', this.route] as const);
    // A form's field is too small for a large table.
    const saving =
      files.size > 0
        ? sendForm<Stored<Document>>(method, path, { files, options: document, headers })
        : requestJson<Stored<Document>>(path, {
            method,
            headers: { ...headers, 'Content-Type': 'application/json' },
            body: JSON.stringify(document),
          });
    try {
      return await saving;
    } catch (cause) {
      if (!isOvertaken(cause)) throw cause;
      throw new Error(OVERTAKEN, { cause });
    } finally {
      await queryClient.invalidateQueries({ queryKey: [this.route] });
    }
  }

  private pathOf(id: string, version?: number): string {
    return `${this.route}/${encodeURIComponent(id)}${version ? `/versions/${version}` : ''}`;
  }
}

export const TOOL_TABLES = new Shelf<ToolTable>('/v1/tool-tables');
export const FIXTURES = new Shelf<Fixture>('/v1/fixtures');

async function allPages<Item>(route: string): Promise<Item[]> {
  const items: Item[] = [];
  for (let path: string | null = route; path;) {
    const page: Page<Item> = await requestJson(path);
    items.push(...page.data);
    path = page.nextCursor && `${route}?cursor=${encodeURIComponent(page.nextCursor)}`;
  }
  return items;
}
