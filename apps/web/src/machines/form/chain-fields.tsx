import type { ChainJoint, KinematicChain } from '@proveout/contracts';
import { ArrowDown, ArrowLeftRight, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { type Vector, VectorField } from '../../design/length-field';
import { Menu, type MenuItem } from '../../design/menu';
import { Alert } from '../../design/states';
import { chainOf, isRotary } from '../axes';
import { patch } from '../draft';
import { flawWithin } from '../flaws';
import { SIDE_NAMES } from '../wording';
import styles from './form.module.css';
import { COORDINATE, type ProfileForm } from './profile-form';

type Side = keyof KinematicChain;

const OTHER_SIDE: Readonly<Record<Side, Side>> = { table: 'tool', tool: 'table' };

const PIVOT_HINTS: Readonly<Record<Side, string>> = {
  table: 'A point on the axis. Left empty, it is the workpiece datum.',
  tool: 'A point on the axis, from the spindle nose.',
};

const OWN_DIRECTIONS: Readonly<Record<ChainJoint['axis'], Vector>> = {
  X: [1, 0, 0],
  Y: [0, 1, 0],
  Z: [0, 0, 1],
  A: [1, 0, 0],
  B: [0, 1, 0],
  C: [0, 0, 1],
};

export function ChainFields(form: ProfileForm): ReactNode {
  const flaw = form.flaws.get('chain');
  return (
    <>
      <p className="muted">
        List the axes from the bed outwards, measured with all of them at 0. Signs follow ISO 841:
        reverse a direction where your machine differs, and jog the preview to check.
      </p>
      {flaw && <Alert>{flaw}</Alert>}
      <ChainSide side="table" {...form} />
      <ChainSide side="tool" {...form} />
    </>
  );
}

function ChainSide({
  side,
  profile,
  base,
  flaws,
  change,
}: ProfileForm & { side: Side }): ReactNode {
  const chain = chainOf(profile, base);
  const joints = chain[side];
  const other = OTHER_SIDE[side];
  const setJoints = (next: ChainJoint[], across = chain[other]): void =>
    change({ chain: { ...chain, [side]: next, [other]: across } });

  function movesOf(joint: ChainJoint, index: number): MenuItem[] {
    const rest = joints.toSpliced(index, 1);
    const moveTo = (place: number) => (): void => setJoints(rest.toSpliced(place, 0, joint));
    return [
      ...(index > 0
        ? [{ label: 'Nearer the bed', icon: ArrowUp, onSelect: moveTo(index - 1) }]
        : []),
      ...(index < rest.length
        ? [{ label: 'Further from the bed', icon: ArrowDown, onSelect: moveTo(index + 1) }]
        : []),
      {
        label: `Let it carry the ${SIDE_NAMES[other].toLowerCase()}`,
        icon: ArrowLeftRight,
        onSelect: () => setJoints(rest, [...chain[other], joint]),
      },
    ];
  }

  return (
    <Card
      title={`Axes that carry the ${SIDE_NAMES[side].toLowerCase()}`}
      note={['Bed', ...joints.map(({ axis }) => axis), SIDE_NAMES[side]].join(' › ')}
      flush
    >
      {joints.length === 0 && <p className={styles.none}>None: it stands still on the bed.</p>}
      {joints.map((joint, index) => {
        const edit = (changes: Partial<ChainJoint>): void =>
          setJoints(joints.with(index, patch(joint, changes)));
        const flawOf = (field: string): string | undefined =>
          flawWithin(flaws, `chain.${side}.${index}.${field}`);
        return (
          <div
            key={joint.axis}
            className={styles.joint}
            role="group"
            aria-label={`${joint.axis} axis`}
          >
            <div className={styles.margin}>
              <span className={styles.letter}>{joint.axis}</span>
            </div>
            <div className="stack">
              <VectorField
                label={isRotary(joint.axis) ? 'Turns about' : 'Slides along'}
                unitless
                optional
                value={joint.direction}
                placeholder={OWN_DIRECTIONS[joint.axis]}
                error={flawOf('direction')}
                onChange={(direction) => edit({ direction })}
              />
              {(isRotary(joint.axis) || joint.pivot) && (
                <VectorField
                  label="Pivot"
                  optional
                  {...COORDINATE}
                  hint={PIVOT_HINTS[side]}
                  value={joint.pivot}
                  error={flawOf('pivot')}
                  onChange={(pivot) => edit({ pivot })}
                />
              )}
            </div>
            <div className={styles.margin}>
              <Menu label={`Move ${joint.axis} in the chain`} items={movesOf(joint, index)} />
            </div>
          </div>
        );
      })}
    </Card>
  );
}
