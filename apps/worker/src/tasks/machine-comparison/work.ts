import type { MachineComparison } from '@proveout/contracts';
import { compareMachines } from '@proveout/verify';
import { engineInput } from '../../simulation/engine-input';
import type { ComparisonInput } from './brief';

export function compareOnMachines(
  { job, candidates }: ComparisonInput,
  folder: string,
  onProgress: (share: number) => void,
): Promise<MachineComparison> {
  return compareMachines(
    { ...engineInput({ ...job, folder }), onProgress },
    candidates.map(({ files, ...candidate }) => ({
      ...candidate,
      files: engineInput({ ...job, files, folder }).files,
    })),
  );
}
