/** The files of a job, by their paths inside it. */
export type Upload = ReadonlyMap<string, Blob>;

export interface PickedFile {
  path: string;
  content: Blob;
}

/** More than a browser's tab can be trusted to hold. */
const MOST_UNPACKED_MB = 1024;
/** Folders included. As many as the service takes by default. */
const MOST_ZIP_ENTRIES = 20_000;

const ROLES = { program: /\.[hip]$/i, tools: /\.(t|csv)$/i, setup: /\.json$/i, mesh: /\.stl$/i };

export const pathsWithRole = (upload: Upload, role: keyof typeof ROLES): string[] =>
  [...upload.keys()].filter((path) => ROLES[role].test(path));

const isLitter = (part: string): boolean => /^(\.|__MACOSX$|Thumbs\.db$)/.test(part);

/** A file picked again replaces the earlier one. A lone folder is the job itself, so its name goes. */
export function withFiles(upload: Upload, picked: readonly PickedFile[]): Upload {
  const visible = picked
    .map(({ path, content }) => ({ parts: path.replace(/^\.?\//, '').split(/[\\/]/), content }))
    .filter(({ parts }) => !parts.some(isLitter));
  const loneFolder = visible.every(
    ({ parts }) => parts.length > 1 && parts[0] === visible[0].parts[0],
  );
  const skipped = loneFolder && upload.size === 0 ? 1 : 0;
  const added = visible.map(
    ({ parts, content }) => [parts.slice(skipped).join('/'), content] as const,
  );
  // The control, and so the service, ignores letter case.
  const byName = new Map([...upload, ...added].map((entry) => [entry[0].toUpperCase(), entry]));
  return new Map([...byName.values()].sort(([a], [b]) => a.localeCompare(b)));
}

export const withoutFile = (upload: Upload, path: string): Upload =>
  new Map([...upload].filter(([other]) => other !== path));

/** The forms need to see into a zip, so it gives way to the files in it. */
export async function unpacked(picked: readonly PickedFile[]): Promise<PickedFile[]> {
  const lists = picked.map(async (file) => (/\.zip$/i.test(file.path) ? unzip(file) : [file]));
  return (await Promise.all(lists)).flat();
}

async function unzip({ path, content }: PickedFile): Promise<PickedFile[]> {
  const { unzipSync } = await import('fflate');
  let totalMb = 0;
  let entryCount = 0;
  try {
    const entries = unzipSync(new Uint8Array(await content.arrayBuffer()), {
      filter({ name, originalSize }) {
        if (++entryCount > MOST_ZIP_ENTRIES)
          throw new Error(`it lists more than ${MOST_ZIP_ENTRIES} entries`);
        totalMb += originalSize / 2 ** 20;
        if (totalMb > MOST_UNPACKED_MB)
          throw new Error(`it holds more than ${MOST_UNPACKED_MB} MB`);
        return !/[\\/]$/.test(name);
      },
    });
    return Object.entries(entries).map(([name, bytes]) => ({
      path: name,
      content: new Blob([bytes as Uint8Array<ArrayBuffer>]),
    }));
  } catch (cause) {
    throw new Error(`${path} cannot be unpacked: ${(cause as Error).message}.`, { cause });
  }
}

/** The setup that the forms take. A batch's programs find those beside them by themselves. */
export function likelySetupFile(upload: Upload, mains: readonly string[]): string | undefined {
  const all = pathsWithRole(upload, 'setup');
  const loose = all.filter((path) => !/(^|[./])setup\.json$/i.test(path));
  if (mains.length > 1) return onlyOf(loose);
  const [main = ''] = mains;
  const stems = [`${main}.`, main.replace(/[^.]*$/, ''), main.replace(/[^/]*$/, '')];
  const beside = stems.flatMap((stem) =>
    all.filter((path) => path.toUpperCase() === `${stem}setup.json`.toUpperCase()),
  );
  return beside.at(0) ?? onlyOf(loose);
}

/** A lone table, in or above the folder of every program. */
export function likelyToolFile(upload: Upload, mains: readonly string[]): string | undefined {
  const table = onlyOf([...upload.keys()].filter((path) => /\.t$/i.test(path)));
  const folder = table?.replace(/[^/]*$/, '') ?? '';
  return mains.every((main) => main.startsWith(folder)) ? table : undefined;
}

const onlyOf = (paths: string[]): string | undefined => (paths.length === 1 ? paths[0] : undefined);
