import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';

const ENTRY = 'apps/library/src/index.ts';
const OUTPUT = 'dist/types';

/** @param {string} source */
const moduleOf = (source) =>
  posix.join(OUTPUT, relative('.', source).replaceAll(sep, '/')).replace(/\.ts$/, '');

/**
 * Declares only the files that the library's types lead to, which takes seconds where all would
 * take a minute. Their imports become relative, since a consumer knows no `@proveout/` alias.
 */
async function declareLibrary() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
    ...{ noEmit: false, noCheck: true, incremental: false },
    ...{ declaration: true, emitDeclarationOnly: true, stripInternal: true },
  };
  const program = ts.createProgram([resolve(ENTRY)], options);
  const sources = new Set([resolve(ENTRY)]);

  /** @type {(specifier: string, source: string) => string} */
  function follow(specifier, source) {
    const { resolvedModule } = ts.resolveModuleName(specifier, source, options, ts.sys);
    if (!resolvedModule) throw new Error(`${source} imports ${specifier}, which is not found.`);
    const imported = resolve(resolvedModule.resolvedFileName);
    sources.add(imported);
    const path = posix.relative(posix.dirname(moduleOf(source)), moduleOf(imported));
    return `${path.startsWith('.') ? '' : './'}${path}.js`;
  }

  for (const source of sources) {
    const target = `${moduleOf(source)}.d.ts`;
    const { emitSkipped } = program.emit(program.getSourceFile(source), (_, text) => {
      const ownImport = /(?<=(?:from |import[ (])['"])(?:\.|@proveout\/)[^'"]*/g;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        text.replace(ownImport, (specifier) => follow(specifier, source)),
      );
    });
    if (emitSkipped) throw new Error(`${source} cannot be declared. Run npm run typecheck.`);
  }
}

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'types',
  doing: "Declaring the library's types",
  inputs: ['apps/library', 'libs/contracts', 'package-lock.json', 'scripts/steps/45-types.mjs'],
  output: `${moduleOf(ENTRY)}.d.ts`,
  async run() {
    rmSync(OUTPUT, { recursive: true, force: true });
    await declareLibrary();
  },
};
