import type { Readable } from 'node:stream';

export interface JobRef {
  tenantId: string;
  jobId: string;
}

/** The keys below one folder. The slash keeps `a/` from taking in `ab/`, or the whole store. */
export type KeyPrefix = `${string}/`;

export interface StoredObject {
  key: string;
  storedAt: Date;
}

/** The most that S3 lists in one reply. */
export const OBJECTS_PER_PAGE = 1000;

export abstract class ObjectStore {
  /** Stores a local file, whole or not at all. */
  abstract put(key: string, path: string): Promise<void>;
  abstract get(key: string): Promise<Readable>;
  abstract has(key: string): Promise<boolean>;
  abstract remove(key: string): Promise<void>;
  /** Pages in no promised order. Objects that were listed may be removed on the way. */
  abstract list(prefix: KeyPrefix, pageSize?: number): AsyncIterable<StoredObject[]>;
  /** Safe to repeat, so whoever is interrupted starts again. */
  abstract removeAll(prefix: KeyPrefix): Promise<void>;
  /** Fails unless the store can be reached. */
  abstract check(): Promise<void>;
  abstract close(): void;
}

export const tenantPrefix = (tenantId: string): KeyPrefix => `${tenantId}/`;

export const jobPrefix = ({ tenantId, jobId }: JobRef): KeyPrefix => `${tenantId}/jobs/${jobId}/`;

/** By content: no user's file name reaches the store, and a second run overwrites like with like. */
export function artifactKey(job: JobRef, sha256: string): string {
  return jobPrefix(job) + sha256;
}
