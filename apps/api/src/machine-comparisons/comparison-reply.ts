import {
  ENGINE_VERSION,
  type JobOptions,
  type MachineChoice,
  type MachineComparison,
  type MachineComparisonReply,
  byMerit,
} from '@proveout/contracts';
import type { JobRow, TaskRow } from '@proveout/platform';
import { taskReply } from '../http/task-reply';

export function comparisonReply(
  task: TaskRow,
  job: JobRow,
  latestVersions: ReadonlyMap<string, number>,
): MachineComparisonReply {
  const machines = JSON.parse(task.request) as MachineChoice[];
  const result = task.result === null ? null : (JSON.parse(task.result) as MachineComparison);
  const { setup } = JSON.parse(job.options) as JobOptions;
  const rows = result?.rows.map((row, index) => {
    const { machine, version, datum } = machines[index];
    return {
      machine,
      version: version ?? null,
      outdated: version !== latestVersions.get(machine) || result.engine !== ENGINE_VERSION,
      ...row,
      rerun: { options: { machine, machineVersion: version, setup: { ...setup, datum } } },
    };
  });
  return {
    ...taskReply(task),
    jobId: job.id,
    machines,
    engine: result?.engine ?? null,
    rows: rows ? byMerit(rows) : null,
  };
}
