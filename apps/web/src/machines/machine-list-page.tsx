import type { MachineReply } from '@proveout/contracts';
import {
  BUILT_IN_MACHINE_NAMES,
  type BuiltInMachineName,
  type Machine,
  resolveMachine,
} from '@proveout/machine';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Factory, Lock, Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { machinesQuery } from '../api/shop';
import { Actions } from '../design/actions';
import { Button, ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { Notice } from '../design/notice';
import { PageHeader } from '../design/page-header';
import { Alert, Empty, Loaded } from '../design/states';
import { type Column, Table } from '../design/table';
import type { Units } from '../format/units';
import { useUnits } from '../format/use-units';
import { useCan, WHY_NOT } from '../session/use-can';
import { ArchivedMachines } from './archived-machines';
import { profileOf, titleOf } from './draft';
import { saveMachine } from './machines-api';
import styles from './machines.module.css';
import { isIllustrative } from './starting-points';
import { pickProfile } from './transfer';
import { BUILT_IN_TITLES, CONTROL_NAMES, describeChain } from './wording';

function describeTravel({ axes }: Machine, units: Units): string {
  const spans = [axes.X, axes.Y, axes.Z].map(({ min, max }) =>
    min === undefined || max === undefined ? '∞' : units.lengthText(max - min),
  );
  return spans.every((span) => span === '∞')
    ? 'No limits'
    : `${spans.join(' × ')} ${units.lengthUnit}`;
}

export function MachineListPage(): ReactNode {
  const machines = useQuery(machinesQuery);
  const mayEdit = useCan('libraries');
  const navigate = useNavigate();
  const importing = useMutation({
    async mutationFn() {
      const draft = await pickProfile();
      if (draft) await navigate((await saveMachine(draft)).id);
    },
  });
  const actions = mayEdit && (
    <Actions>
      <Button icon={Upload} onClick={() => importing.mutate()}>
        Import
      </Button>
      <ButtonLink to="new" variant="primary" icon={Plus}>
        New machine
      </ButtonLink>
    </Actions>
  );
  return (
    <>
      <PageHeader
        title="Machines"
        detail="The travel, speeds and bodies that jobs are proved against."
        actions={actions}
      />
      {!mayEdit && <Notice icon={Lock}>{WHY_NOT.libraries}</Notice>}
      {importing.error && <Alert>{importing.error.message}</Alert>}
      <Card flush>
        <Loaded query={machines} subject="the machines">
          {(replies) =>
            replies.length > 0 ? (
              <MachineTable replies={replies} />
            ) : (
              <Empty icon={Factory} title="No machines yet" action={null}>
                Until yours is described, jobs run on a generic machine with no travel limits. Start
                from the built-in that is most like it.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      <h2 className={styles.heading}>{mayEdit ? 'Start from a built-in' : 'Built-in machines'}</h2>
      <ul className={styles.builtIns}>
        {BUILT_IN_MACHINE_NAMES.map((name) => (
          <BuiltIn key={name} name={name} />
        ))}
      </ul>
      <ArchivedMachines />
    </>
  );
}

function MachineTable({ replies }: { replies: MachineReply[] }): ReactNode {
  const units = useUnits();
  const rows = replies
    .map((reply) => ({
      ...resolveMachine(profileOf(reply)),
      ...{ id: reply.id, version: reply.version, name: titleOf(reply) },
    }))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const columns: Column<(typeof rows)[number]>[] = [
    {
      heading: 'Machine',
      cell: ({ id, name }) => (
        <Link to={id} className={styles.cover}>
          {name}
        </Link>
      ),
    },
    { heading: 'Control', cell: ({ control }) => CONTROL_NAMES[control] },
    { heading: 'Axes', cell: ({ chain }) => describeChain(chain), secondary: true },
    { heading: 'Travel', cell: (machine) => describeTravel(machine, units), secondary: true },
    { heading: 'Bodies', cell: ({ bodies }) => bodies.length, numeric: true, secondary: true },
    { heading: 'Version', cell: ({ version }) => version, numeric: true },
  ];
  return <Table label="Machines" columns={columns} rows={rows} keyOf={({ id }) => id} />;
}

function BuiltIn({ name }: { name: BuiltInMachineName }): ReactNode {
  const machine = resolveMachine(name);
  const travel = describeTravel(machine, useUnits());
  return (
    <li>
      <Link to={`new?from=${name}`} className={styles.cover}>
        {BUILT_IN_TITLES[name]}
      </Link>
      <p>Axes: {describeChain(machine.chain)}</p>
      <p>{isIllustrative(name) ? `Invented sizes: ${travel}` : 'No limits and no bodies'}</p>
    </li>
  );
}
