import { boundsOfBlank, type Blank } from '@proveout/moves';
import { Crew, StockLimitError } from '@proveout/stock';
import { pickResolutionMm } from '../cutting/resolution';
import { Workpiece } from '../cutting/workpiece';
import type { Fault } from '../report/finding-log';
import type { VerifyRequest } from '../request';

/** The stock to cut, or the reason why there is none. */
export interface Material {
  readonly workpiece?: Workpiece;
  readonly fault?: Omit<Fault, 'origin'>;
}

export type MaterialSource = (
  blank: Blank | undefined,
  smallestToolRadiusMm: number | undefined,
) => Promise<Material>;

const MISSING_BLANK: Material['fault'] = {
  code: 'stock-unknown',
  message:
    'Nothing gives the blank, so no cut and no collision was checked. ' +
    'Add BLK FORM to the program, or stock to the setup.',
};

export const resolutionFor = (
  request: VerifyRequest,
  blank: Blank,
  smallestToolRadiusMm?: number,
): number => request.resolutionMm ?? pickResolutionMm(boundsOfBlank(blank), smallestToolRadiusMm);

/** Runs a job with stock. If that grows too large, the path and the time are still worth having. */
export async function withMaterial<Result>(
  request: VerifyRequest,
  judge: (source: MaterialSource) => Promise<Result>,
): Promise<Result> {
  try {
    return await Crew.during(request.threads, (crew) =>
      judge(async (blank, smallestToolRadiusMm) => {
        if (!blank) return { fault: MISSING_BLANK };
        const resolutionMm = resolutionFor(request, blank, smallestToolRadiusMm);
        return { workpiece: await Workpiece.create(blank, resolutionMm, crew) };
      }),
    );
  } catch (error) {
    if (!(error instanceof StockLimitError)) throw error;
    return judge(async () => ({ fault: { code: 'limit-exceeded', message: error.message } }));
  }
}
