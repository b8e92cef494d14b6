import { isBuiltInMachineName } from '@proveout/machine';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { Loaded } from '../design/states';
import { MachineEditor } from './machine-editor';
import { readLatest, readVersion } from './machines-api';
import { isIllustrative, startFrom } from './starting-points';

export function MachinePage(): ReactNode {
  const { id = '' } = useParams();
  const version = Number(useSearchParams()[0].get('version')) || undefined;
  // Read once for each visit: a refresh must not pull the form from under the user's hands.
  const machine = useQuery({
    queryKey: ['machine-opened', id, version],
    async queryFn() {
      const latest = await readLatest(id);
      if (!version || version === latest.version) return { stored: latest, isEarlier: false };
      return { stored: await readVersion(id, version), isEarlier: true };
    },
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Loaded query={machine} subject="the machine">
      {(opened) => <MachineEditor key={`${id} ${version}`} start={opened.stored} {...opened} />}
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
