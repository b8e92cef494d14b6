import type { MachineBody } from '@proveout/contracts';
import { Box, Cylinder, Plus, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../../design/actions';
import { Card } from '../../design/card';
import { Disclosure } from '../../design/disclosure';
import { Menu } from '../../design/menu';
import { pickFiles } from '../../design/pick-files';
import { Alert } from '../../design/states';
import { toast } from '../../design/toast';
import { chainOf } from '../axes';
import { freeName } from '../draft';
import { flawWithin } from '../flaws';
import { readMesh } from '../transfer';
import { NEW_SHAPES, replaceBody, SHAPE_NAMES, shapeOf } from './bodies';
import { BodyFields } from './body-fields';
import styles from './form.module.css';
import type { ProfileForm } from './profile-form';

export function BodyList(form: ProfileForm): ReactNode {
  const { profile, base, flaws, change, setDraft } = form;
  const bodies = profile.bodies ?? base.bodies;
  const { table, tool } = chainOf(profile, base);
  const [added, setAdded] = useState<number>();
  // Rows are told apart by their place, so they start afresh when one is taken out.
  const [removals, setRemovals] = useState(0);

  function add(name: string, body: Omit<MachineBody, 'name'>): void {
    setAdded(bodies.length);
    change({
      bodies: [
        ...bodies,
        {
          name: freeName(
            name,
            bodies.map((each) => each.name),
          ),
          ...body,
        },
      ],
    });
  }

  function remove(index: number): void {
    setAdded(undefined);
    setRemovals(removals + 1);
    change({ bodies: replaceBody(bodies, index, undefined) });
  }

  /** Never takes the name of a mesh that another body uses. */
  async function pickMesh(use: (stl: string) => void, forBody?: MachineBody): Promise<void> {
    const file = (await pickFiles('.stl')).at(0);
    if (!file) return;
    try {
      const bytes = await readMesh(file);
      const stl = freeName(
        file.name,
        bodies.filter((body) => body !== forBody).map((body) => body.stl),
      );
      setDraft((draft) => ({ ...draft, meshes: new Map(draft.meshes).set(stl, bytes) }));
      use(stl);
    } catch (error) {
      toast((error as Error).message, 'danger');
    }
  }

  const additions = [
    {
      label: 'A box',
      icon: Box,
      onSelect: () => add('table', { on: table.at(-1)?.axis ?? 'bed', ...NEW_SHAPES.box }),
    },
    {
      label: 'A cylinder',
      icon: Cylinder,
      onSelect: () =>
        add('spindle nose', { on: tool.at(-1)?.axis ?? 'bed', ...NEW_SHAPES.cylinder }),
    },
    {
      label: 'An STL mesh…',
      icon: Upload,
      onSelect: () => void pickMesh((stl) => add(stl.replace(/\.stl$/i, ''), { on: 'bed', stl })),
    },
  ];
  return (
    <>
      <p className="muted">
        Give each body where it stands with all axes at 0, when the spindle nose is at the machine
        datum.
      </p>
      {flaws.has('bodies') && <Alert>{flaws.get('bodies')}</Alert>}
      <Card flush>
        {bodies.length === 0 && (
          <p className={styles.none}>
            No bodies, so collisions with the machine are not checked. The spindle nose, the head
            and the table find most crashes.
          </p>
        )}
        {bodies.map((body, index) => {
          const isFlawed = Boolean(flawWithin(flaws, `bodies.${index}`));
          return (
            <Disclosure
              key={`${removals} ${index}`}
              startsOpen={index === added || isFlawed}
              summary={<strong>{body.name}</strong>}
              aside={
                isFlawed ? (
                  <span data-tone="danger" className={styles.flawed}>
                    Has an error
                  </span>
                ) : (
                  `${SHAPE_NAMES[shapeOf(body)]} on ${body.on}`
                )
              }
            >
              <BodyFields
                {...form}
                bodies={bodies}
                index={index}
                pickMesh={(use) => void pickMesh(use, body)}
                onRemove={() => remove(index)}
              />
            </Disclosure>
          );
        })}
      </Card>
      <Actions>
        <Menu label="Add a body" icon={Plus} showLabel items={additions} />
      </Actions>
    </>
  );
}
