import type { Actor } from '../audit';
import type { Transaction } from '../database/database';
import { newId } from '../database/id';
import type { Task } from '../generated/prisma/client';

/** Each has a brief and its work in apps/worker/src/tasks. */
export type TaskKind = 'calibration' | 'machine-comparison';

export interface TaskRef {
  tenantId: string;
  taskId: string;
}

interface NewTask {
  kind: TaskKind;
  request: object;
  /** The task is deleted with this job. */
  jobId?: string;
}

/** Once it is committed, `JobQueue.advance` spares it the wait for the reconciler. */
export function addTask(tx: Transaction, actor: Actor, task: NewTask): Promise<Task> {
  const { tenantId, name: requestedBy } = actor;
  const request = JSON.stringify(task.request);
  return tx.task.create({ data: { ...task, id: newId(), tenantId, requestedBy, request } });
}
