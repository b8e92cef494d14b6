import type { Job } from '@proveout/contracts';
import { readTimes } from '../calibrate/read-times';
import { examplePath, readExampleJson, type DemoClient } from './client';

/** Gives a machine simulated run times, and a fit that waits to be accepted. */
export async function showCalibration(client: DemoClient): Promise<void> {
  const machine = await client.send(
    'POST',
    'machines',
    readExampleJson('calibration/machine.json'),
  );
  const options = { machine: machine.id, frames: false, removal: false, resolution: 0.5 };
  const jobs = new Map<string, Job>();
  for (const { program, time } of readTimes(examplePath('calibration/times.csv'))) {
    const job = jobs.get(program) ?? (await client.prove([`calibration/${program}`], options));
    jobs.set(program, job);
    await client.send('POST', `jobs/${job.id}/actual-times`, { actualS: time, note: 'Simulated' });
  }
  await client.send('POST', `machines/${machine.id}/calibrations`, {});
}
