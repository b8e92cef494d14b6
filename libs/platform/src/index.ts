export { addApiKey } from './api-keys';
export { type Actor, audit } from './audit';
export { backUp } from './backup/back-up';
export type { Stores } from './backup/layout';
export { restore } from './backup/restore';
export { CONFIG, type Config, type ServiceConfig, configSchema, readConfig } from './config';
export { Database, type Transaction } from './database/database';
export { newId } from './database/id';
export { migrate } from './database/migrate';
export { storableText } from './database/text';
export {
  DataFolderTaken,
  runningPostgresUrl,
  startEmbeddedPostgres,
} from './embedded-postgres/server';
export type {
  Artifact as ArtifactRow,
  Job as JobRow,
  Prisma,
  Task as TaskRow,
} from './generated/prisma/client';
export { installedPath } from './installation';
export {
  type EngineFile,
  type EngineJob,
  type EquippedJob,
  WITH_EQUIPMENT,
  engineJobOf,
} from './libraries/engine-job';
export { type PinnedVersions, equip, libraryKey } from './libraries/equip';
export { type VersionedJob, WITH_VERSIONS, staleCausesOf } from './libraries/staleness';
export { exitIfStoppingHangs, runStandalone, stopRequested } from './lifecycle';
export { type Running, listen } from './listen';
export { LOG, type Log, createLog, nestLogger, withLogContext } from './log';
export { serveMetrics } from './metrics';
export { libraryFileHashes, lockLibraryFiles } from './objects/library-files';
export {
  type JobRef,
  ObjectStore,
  type StoredObject,
  artifactKey,
  jobPrefix,
  tenantPrefix,
} from './objects/object-store';
export { openObjectStore } from './objects/open-store';
export { queueDeliveries, setWebhookEnabled } from './outbox/deliveries';
export { publish, publishJobEnd } from './outbox/events';
export { type Letter, postMail } from './outbox/mail';
export { isPublicAddress, objectionToTarget } from './outbox/target';
export { PlatformModule } from './platform.module';
export { JOB_QUEUE, JobQueue, MAX_ATTEMPTS, type QueuedWork } from './queue/job-queue';
export { requireFirstConnection } from './queue/first-connection';
export { nextStartOf, scheduleOvernightJobs } from './queue/night-window';
export { type TaskKind, type TaskRef, addTask } from './queue/tasks';
export { Readiness } from './readiness';
export { withScratchFolder } from './scratch';
export { hashOfSecret, newSecret } from './secret';
export { type Credentials, type Login, Tenants, operatorFor } from './tenants';
export {
  type Account,
  TOKEN_LIFE_S,
  accountOfEmail,
  accountOfReset,
  actorOf,
  addUser,
  issueToken,
} from './users/accounts';
export { tokenLink } from './users/links';
export { hashPassword, passwordMatches } from './users/password';
