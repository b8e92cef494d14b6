import { ConflictException, Inject, Injectable } from '@nestjs/common';
import type { Calibration, Page, PageQuery } from '@proveout/contracts';
import {
  type Actor,
  Database,
  JobQueue,
  LOG,
  type Log,
  type Transaction,
  addTask,
  audit,
} from '@proveout/platform';
import { newestFirst, toPage } from '../http/paging';
import { isId, notFound } from '../http/parameters';
import { readVersion } from '../libraries/library';
import type { Version } from '../libraries/library-kind';
import { MACHINES } from '../machines/machines';
import { WITH_TASK, calibrationReply } from './calibration-reply';

export interface CalibrationKey {
  tenantId: string;
  machineId: string;
  id: string;
}

/** Fits of a machine's profile to actual times. A worker does the fitting. */
@Injectable()
export class Calibrations {
  constructor(
    private readonly database: Database,
    private readonly queue: JobQueue,
    @Inject(LOG) private readonly log: Log,
  ) {}

  async start(caller: Actor, machineId: string): Promise<Calibration> {
    const { tenantId } = caller;
    const calibration = await this.database.withTenant(tenantId, async (tx) => {
      const { version: machineVersion } = await holdMachine(tx, tenantId, machineId);
      const subject = { tenantId, machineId, machineVersion };
      // A fit reads the times when it starts, so one that still waits serves this request too.
      const waiting = await tx.calibration.findFirst({
        where: { ...subject, task: { status: 'queued' } },
      });
      if (waiting) return read(tx, waiting);
      const { id } = await addTask(tx, caller, { kind: 'calibration', request: {} });
      await tx.calibration.createMany({ data: { ...subject, id } });
      await audit(tx, caller, 'calibration.started', machineId, { calibrationId: id });
      return read(tx, { ...subject, id });
    });
    this.queue
      .advance([tenantId])
      .catch((err: unknown) => this.log.warn({ err }, 'A fit was left to the reconciler'));
    return calibration;
  }

  get(key: CalibrationKey): Promise<Calibration> {
    return this.database.withTenant(key.tenantId, (tx) => read(tx, key));
  }

  list(tenantId: string, machineId: string, query: PageQuery): Promise<Page<Calibration>> {
    return this.database.withTenant(tenantId, async (tx) => {
      await readVersion(tx, MACHINES, { tenantId, id: machineId });
      const rows = await tx.calibration.findMany({
        ...newestFirst({ tenantId, machineId }, query),
        include: WITH_TASK,
      });
      return toPage(await Promise.all(rows.map((row) => calibrationReply(tx, row))), query.limit);
    });
  }

  accept(caller: Actor, machineId: string, id: string): Promise<Calibration> {
    const { tenantId } = caller;
    const key = { tenantId, machineId, id };
    return this.database.withTenant(tenantId, async (tx) => {
      const { files } = await holdMachine(tx, tenantId, machineId);
      const { fit, obstacle } = await read(tx, key);
      if (obstacle !== null) throw new ConflictException(obstacle);
      const { shelf } = MACHINES;
      const version = await shelf.advance(tx, tenantId, machineId);
      const document = JSON.stringify(fit?.profile);
      await shelf.write(tx, tenantId, { id: machineId, version, document, files });
      await tx.calibration.updateMany({ where: key, data: { acceptedVersion: version } });
      await audit(tx, caller, 'machine.calibrated', machineId, { version, calibrationId: id });
      return read(tx, key);
    });
  }
}

/** The latest version, which stays the latest until the transaction ends. */
async function holdMachine(tx: Transaction, tenantId: string, id: string): Promise<Version> {
  await tx.$executeRaw`SELECT FROM machines WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return readVersion(tx, MACHINES, { tenantId, id });
}

async function read(
  tx: Transaction,
  { tenantId, machineId, id }: CalibrationKey,
): Promise<Calibration> {
  const where = { tenantId, machineId, id };
  const row = isId(id) && (await tx.calibration.findFirst({ where, include: WITH_TASK }));
  if (!row) throw notFound('calibration', `${id} of machine ${machineId}`);
  return calibrationReply(tx, row);
}
