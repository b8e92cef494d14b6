import { lookUpFile } from '@proveout/klartext';
import { engineJobOf } from '@proveout/platform';
import type { Claim } from '../jobs/job-ledger';
import type { Order } from './protocol';

export const orderFor = (claim: Claim, folder: string): Order => ({
  folder,
  ...engineJobOf(claim, lookUpFile),
});

/** The key of each object that must lie in the order's folder, by its SHA-256. */
export const objectsOf = ({ files }: Pick<Order, 'files'>): Map<string, string> =>
  new Map(files.map(({ sha256, objectKey }) => [sha256, objectKey]));
