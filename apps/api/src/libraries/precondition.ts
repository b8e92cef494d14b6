import { PreconditionFailedException } from '@nestjs/common';
import type { Request } from 'express';
import { Refusal } from '@proveout/contracts';

/** The version that a save says it is based on, if it says. */
export function baseVersionOf(request: Request): number | undefined {
  const header = request.get('If-Match')?.trim();
  if (header === undefined || header === '*') return undefined;
  const digits = /^("?)([1-9]\d{0,8})\1$/.exec(header)?.[2];
  if (!digits) throw new Refusal('If-Match must be the version that you edited, such as "3".');
  return Number(digits);
}

export function refuseIfOvertaken(thing: string, latest: number, base?: number): void {
  if (base === undefined || base === latest) return;
  throw new PreconditionFailedException(
    `Nothing was saved: you edited version ${base} of this ${thing}, and it is now at version ${latest}.`,
  );
}
