import type { Client } from './client';

/** The profile believes in 5 s. */
export const TRUE_TOOL_CHANGE_S = 12;

const STROKES_MM = [400, 50, 300, 20, 150];

/** After each of its tool changes, one stroke at 10 mm/s. */
function strokes(count: number, lengthMm: number) {
  const blocks = Array.from({ length: count }, (_, at) => [
    `TOOL DEF ${at + 1} L+0 R+1`,
    `TOOL CALL ${at + 1} Z`,
    ...(at === 0 ? ['L X+0 Y+0 R0 FMAX'] : []),
    `L IX+${lengthMm} F600`,
  ]);
  const blank = ['BLK FORM 0.1 Z X-5 Y-5 Z-5', 'BLK FORM 0.2 X+5 Y+5 Z+0'];
  const lines = ['BEGIN PGM P MM', ...blank, ...blocks.flat(), 'END PGM P MM'];
  return lines.map((line, number) => `${number} ${line}\n`).join('');
}

/** A machine with five proved jobs, each with the time that it would really take. */
export async function machineWithJobs(shop: Client, name: string) {
  const { id } = await (await shop.send('POST', '/v1/machines', { name })).json();
  const options = { machine: id, resolution: 1, frames: false };
  const jobs = await Promise.all(
    STROKES_MM.map(async (lengthMm, at) => {
      const job = await shop.verify({ [`P${at + 1}.H`]: strokes(at + 1, lengthMm) }, options);
      return { ...job, actualS: (at + 1) * (TRUE_TOOL_CHANGE_S + lengthMm / 10) };
    }),
  );
  return { id, path: `/v1/machines/${id}`, jobs };
}
