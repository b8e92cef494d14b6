import { isBuiltInMachineName } from '@proveout/machine';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { Loaded } from '../design/states';
import { MachineEditor } from './machine-editor';
import { readLatest } from './machines-api';
import { isIllustrative, startFrom } from './starting-points';

export function MachinePage(): ReactNode {
  const { id = '' } = useParams();
  // Read once for each visit: a refresh must not pull the form from under the user's hands.
  const machine = useQuery({
    queryKey: ['machine-opened', id],
    queryFn: () => readLatest(id),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Loaded query={machine} subject="the machine">
      {(stored) => <MachineEditor key={id} start={stored} stored={stored} />}
    </Loaded>
  );
}

export function NewMachinePage(): ReactNode {
  const from = useSearchParams()[0].get('from') ?? '';
  const profile = startFrom(isBuiltInMachineName(from) ? from : 'generic-3axis');
  return (
    <MachineEditor
      key={from}
      start={{ profile, meshes: new Map() }}
      isInvented={isIllustrative(from)}
    />
  );
}
