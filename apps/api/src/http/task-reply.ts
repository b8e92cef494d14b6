import type { Task } from '@proveout/contracts';
import type { TaskRow } from '@proveout/platform';

export function taskReply(task: TaskRow): Task {
  const { id, status, progress, failureReason, requestedBy } = task;
  return {
    id,
    status,
    progress,
    failureReason,
    requestedBy,
    createdAt: task.createdAt.toISOString(),
    finishedAt: task.finishedAt?.toISOString() ?? null,
  };
}
