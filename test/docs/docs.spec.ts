import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RELEASE } from '@proveout/contracts';

const root = resolve(__dirname, '../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

it("the generated parts of the docs agree with the engine's tables", () => {
  const run = spawnSync(process.execPath, ['scripts/write-docs.mjs', '--check'], { cwd: root });
  expect([run.stderr.toString(), run.status]).toEqual(['', 0]);
});

it('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

it('every link between pages leads somewhere', () => {
  const broken = ['README.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

it("reports carry the package's version", () => {
  expect(RELEASE).toBe(JSON.parse(read('package.json')).version);
});
