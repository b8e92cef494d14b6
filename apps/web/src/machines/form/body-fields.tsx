import type { MachineBody } from '@proveout/contracts';
import { Trash2, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { Checkbox, CheckboxGroup } from '../../design/checkbox';
import { FieldRow, SelectField, TextField } from '../../design/field';
import { LengthField, VectorField } from '../../design/length-field';
import { Notice } from '../../design/notice';
import { Alert } from '../../design/states';
import { formatSize } from '../../format/quantities';
import { chainOf, jointsOf } from '../axes';
import { patch, unlessEmpty } from '../draft';
import { flawWithin } from '../flaws';
import { replaceBody } from './bodies';
import { COORDINATE, type ProfileForm } from './profile-form';

const CYLINDER_AXES = (['x', 'y', 'z'] as const).map((value) => ({
  value,
  label: value.toUpperCase(),
}));

interface Props extends ProfileForm {
  bodies: MachineBody[];
  index: number;
  pickMesh: (use: (stl: string) => void) => void;
  onRemove: () => void;
}

export function BodyFields(props: Props): ReactNode {
  const { bodies, index, profile, base, meshes, flaws, change, pickMesh, onRemove } = props;
  const body = bodies[index];
  const { box, cylinder, stl, mayTouch = [] } = body;
  const edit = (changes: Partial<MachineBody>): void =>
    change({ bodies: replaceBody(bodies, index, patch(body, changes)) });
  const flawOf = (field: string): string | undefined =>
    flawWithin(flaws, `bodies.${index}.${field}`);
  const carriers = new Set([
    'bed' as const,
    ...jointsOf(chainOf(profile, base)).map(({ axis }) => axis),
    body.on,
  ]);
  const others = bodies.map(({ name }) => name).toSpliced(index, 1);
  const mesh = stl === undefined ? undefined : meshes.get(stl);
  const touch = (name: string, may: boolean): void =>
    edit({
      mayTouch: unlessEmpty(may ? [...mayTouch, name] : mayTouch.filter((other) => other !== name)),
    });
  return (
    <>
      {flaws.has(`bodies.${index}`) && <Alert>{flaws.get(`bodies.${index}`)}</Alert>}
      <FieldRow>
        <BodyName name={body.name} others={others} onChange={(name) => edit({ name })} />
        <SelectField
          label="Carried by"
          options={[...carriers].map((value) => ({
            value,
            label: value === 'bed' ? 'The bed' : `The ${value} axis`,
          }))}
          value={body.on}
          onChange={(on) => edit({ on })}
        />
      </FieldRow>
      {box && (
        <>
          <VectorField
            label="Lower corner"
            {...COORDINATE}
            value={box.min}
            onChange={(min) => edit({ box: { ...box, min } })}
          />
          <VectorField
            label="Upper corner"
            {...COORDINATE}
            value={box.max}
            error={flawOf('box') && 'Must be above the lower corner in every axis.'}
            onChange={(max) => edit({ box: { ...box, max } })}
          />
        </>
      )}
      {cylinder && (
        <FieldRow>
          <SelectField
            label="Along"
            options={CYLINDER_AXES}
            value={cylinder.axis}
            onChange={(axis) => edit({ cylinder: { ...cylinder, axis } })}
          />
          <LengthField
            label="Radius"
            positive
            max={COORDINATE.max}
            value={cylinder.radius}
            onChange={(radius) => edit({ cylinder: { ...cylinder, radius } })}
          />
          <LengthField
            label="From"
            {...COORDINATE}
            value={cylinder.from}
            onChange={(from) => edit({ cylinder: { ...cylinder, from } })}
          />
          <LengthField
            label="To"
            {...COORDINATE}
            value={cylinder.to}
            error={flawOf('cylinder')}
            onChange={(to) => edit({ cylinder: { ...cylinder, to } })}
          />
        </FieldRow>
      )}
      {stl !== undefined && (
        <Notice tone={mesh ? 'neutral' : 'caution'}>
          {mesh
            ? `${stl}, ${formatSize(mesh.length)}, read in millimetres.`
            : `${stl} is not stored here, so every job must bring it along.`}
        </Notice>
      )}
      <VectorField
        label="Offset"
        optional
        {...COORDINATE}
        value={body.offset}
        onChange={(offset) => edit({ offset })}
      />
      {others.length + mayTouch.length > 0 && (
        <CheckboxGroup label="Overlaps by design with" inline>
          {[...new Set([...others, ...mayTouch])].map((name) => (
            <Checkbox
              key={name}
              label={name}
              checked={mayTouch.includes(name)}
              onChange={(may) => touch(name, may)}
            />
          ))}
        </CheckboxGroup>
      )}
      <Actions>
        {stl !== undefined && (
          <Button icon={Upload} onClick={() => pickMesh((picked) => edit({ stl: picked }))}>
            Choose a file
          </Button>
        )}
        <Button icon={Trash2} onClick={onRemove}>
          Remove this body
        </Button>
      </Actions>
    </>
  );
}

interface NameProps {
  name: string;
  others: string[];
  onChange: (name: string) => void;
}

/** Bodies name each other, so a name that passes through another's while it is typed is held back. */
function BodyName({ name, others, onChange }: NameProps): ReactNode {
  const [text, setText] = useState(name);
  const flawOf = (typed: string): string | undefined => {
    if (typed === '') return 'Give it a name.';
    return others.includes(typed) ? 'Another body has this name.' : undefined;
  };
  return (
    <TextField
      label="Name"
      maxLength={200}
      ref={(input) => input?.setCustomValidity(flawOf(text) ?? '')}
      value={text}
      error={flawOf(text)}
      onChange={(typed) => {
        setText(typed);
        if (!flawOf(typed)) onChange(typed);
      }}
    />
  );
}
