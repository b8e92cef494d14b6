import type { Finding } from '@proveout/contracts';
import { verify, type VerifyRequest } from '..';

export const BLANK = 'BLK FORM 0.1 Z X+0 Y+0 Z-20\nBLK FORM 0.2 X+60 Y+40 Z+0';

export function numbered(body: string, name = 'JOB') {
  const blocks = `BEGIN PGM ${name} MM\n${body}\nEND PGM ${name} MM`.split('\n');
  return blocks
    .map((block) => block.trim())
    .filter(Boolean)
    .map((block, number) => `${number} ${block}\n`)
    .join('');
}

/** A 60 x 40 x 20 blank and a running tool of radius 4. The body starts at block 6. */
export function milling(body: string) {
  return numbered(`${BLANK}\nTOOL DEF 1 L+0 R+4\nTOOL CALL 1 Z S2000\nL Z+30 R0 FMAX M3\n${body}`);
}

export function requestOf(program: string, more: Partial<VerifyRequest> = {}, otherFiles = {}) {
  const texts: Record<string, string> = { 'JOB.H': program, ...otherFiles };
  return {
    main: 'JOB.H',
    files: {
      names: () => Object.keys(texts),
      read: (name) => new TextEncoder().encode(texts[name]),
    },
    resolutionMm: 0.5,
    frames: false,
    ...more,
  } satisfies VerifyRequest;
}

export const verifyText = (...args: Parameters<typeof requestOf>) => verify(requestOf(...args));

export async function reportOf(...args: Parameters<typeof verifyText>) {
  return (await verifyText(...args)).report;
}

/** A warning or an error. Many tests feed through the air on purpose, so that is none. */
export const isFault = ({ severity, code }: Finding) =>
  severity !== 'info' && code !== 'blank-untouched';

/** Each fault as `severity code@block`. */
export async function faultsOf(...args: Parameters<typeof verifyText>) {
  const { findings } = await reportOf(...args);
  return findings
    .filter(isFault)
    .map(({ severity, code, block }) => `${severity} ${code}@${block}`);
}
