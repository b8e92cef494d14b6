import { readFileSync, statSync } from 'node:fs';
import type { z } from 'zod';
import { checkFileSize, LIMITS, parseJsonOrRefuse, Refusal } from '@proveout/contracts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and turns its failure into a refusal that says what was tried. */
export function withFileRefusal<Result>(attempt: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`Cannot ${attempt}: ${FILE_FAULTS[code] ?? message}.`);
  }
}

export function readInputFile(path: string, mostBytes = LIMITS.fileBytes): Uint8Array {
  const { size } = withFileRefusal(`read ${path}`, () => statSync(path));
  checkFileSize(path, size, mostBytes);
  return withFileRefusal(`read ${path}`, () => readFileSync(path));
}

export function readJsonFile<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  subject: string,
): z.output<Schema> {
  return parseJsonOrRefuse(schema, readInputFile(path, LIMITS.jsonBytes), `${subject} ${path}`);
}
