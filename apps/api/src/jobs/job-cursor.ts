import { type JobQuery, Refusal } from '@proveout/contracts';
import { isId } from '../http/parameters';

type Sort = JobQuery['sort'];

/** A job's place in a sorted list. It holds the key too, as the job may change or go. */
export interface Place {
  id: string;
  key: string;
}

const isByAge = (sort: Sort): boolean => sort.endsWith('createdAt');
const isByNumber = (sort: Sort): boolean => /(verdict|machiningTimeS)$/.test(sort);

export function writeCursor(sort: Sort, { id, key }: Place): string {
  return isByAge(sort) ? id : [id, sort, Buffer.from(key).toString('base64url')].join('.');
}

export function readCursor(sort: Sort, cursor: string): Place {
  const [id, , encoded = ''] = cursor.split('.');
  const key = isByAge(sort) ? id : Buffer.from(encoded, 'base64url').toString();
  const fits = isByNumber(sort)
    ? /^-?\d{1,40}(\.\d{1,40})?(e[-+]\d\d?)?$/.test(key)
    : !key.includes('\0');
  if (isId(id) && fits && writeCursor(sort, { id, key }) === cursor) return { id, key };
  throw new Refusal('The cursor is not one that this list gave out with this `sort`.');
}
