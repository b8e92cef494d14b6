import type { Finding, Job } from '@proveout/contracts';
import type { UseQueryOptions } from '@tanstack/react-query';
import type { Scene } from '../../viewer';
import { storedPartQuery } from '../bench/stored-part';

/** The finished part, coloured by its distance from the design model. */
export const colourMapQuery = (job: Job): UseQueryOptions<Scene['part']> =>
  storedPartQuery(job, ['deviation.glb']);

export const isAgainstDesign = (finding: Finding | undefined): boolean =>
  finding?.code === 'gouge' || finding?.code === 'excess';
