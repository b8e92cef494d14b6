import type { Fixture, LibraryFile, Page, ToolTable, VersionPage } from '@proveout/contracts';
import { type UseQueryOptions } from '@tanstack/react-query';
import { queryClient } from './query-client';
import { request, requestJson } from './request';
import { type Form, sendForm } from './send-form';

export type Stored<Document> = Document & { id: string; version: number; files: LibraryFile[] };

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

  /** Stores the next version of `id`, or with no id something new. */
  async save(
    id: string | undefined,
    document?: Document,
    files: Form['files'] = new Map(),
  ): Promise<Stored<Document>> {
    const [method, path] = id
      ? (['PUT', this.pathOf(id)] as const)
      : (['POST', this.route] as const);
    // A form's field is too small for a large table.
    const saved = await (files.size > 0
      ? sendForm<Stored<Document>>(method, path, { files, options: document })
      : requestJson<Stored<Document>>(path, {
          method,
          headers: { 'Content-Type': 'application/json' },
          body: JSON.stringify(document),
        }));
    await queryClient.invalidateQueries({ queryKey: [this.route] });
    return saved;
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
