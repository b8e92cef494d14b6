import type { Fit } from '@proveout/contracts';
import { calibrate } from '@proveout/verify';
import { engineInput } from '../../simulation/engine-input';
import type { FitInput } from './brief';

export function fitMachine(
  { profile, jobs }: FitInput,
  folder: string,
  onProgress: (share: number) => void,
): Promise<Fit> {
  return calibrate({
    profile,
    jobs: jobs.map(({ job, ...rest }) => ({ ...rest, request: engineInput({ ...job, folder }) })),
    onProgress,
  });
}
