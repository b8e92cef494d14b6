import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@proveout/contracts';
import type { VerifyRequest } from '@proveout/verify';
import type { Order } from './protocol';

export function engineInput({ folder, files, ...rest }: Order): VerifyRequest {
  const hashes = new Map(files.map(({ name, sha256 }) => [name, sha256]));
  const names = [...hashes.keys()];
  return {
    ...rest,
    files: {
      names: () => names,
      read(name) {
        const sha256 = hashes.get(name);
        if (!sha256) throw new Refusal(`${name} is not in the upload.`);
        return readFileSync(join(folder, sha256));
      },
    },
  };
}
