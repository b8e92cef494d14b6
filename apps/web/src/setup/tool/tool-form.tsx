import { type SetupTool, TOOL_SHAPES, setupToolSchema } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '../../design/field';
import { LengthField } from '../../design/length-field';
import { NumberField, type NumberLook, type NumberValue } from '../../design/number-field';
import { Flaws } from '../flaws';
import { unlessEmpty } from '../list-edits';
import shared from '../setup.module.css';
import type { Editing } from '../solid-fields';
import { DiameterField } from './diameter-field';
import { HolderForm, ProfileForm } from './outline-forms';
import { SHAPES, radiusOfTool, shapeOfTool, toolOver, withShape } from './shapes';
import { ToolPicture } from './tool-picture';
import styles from './tool.module.css';

type NumericField = {
  [Key in keyof SetupTool]-?: NonNullable<SetupTool[Key]> extends number ? Key : never;
}[keyof SetupTool];

const SHAPE_OPTIONS = TOOL_SHAPES.map((value) => ({ value, label: SHAPES[value].label }));

const HANDS = [
  { value: '', label: 'Not given' },
  { value: 'right', label: 'Right (M3)' },
  { value: 'left', label: 'Left (M4)' },
] as const;

const PROGRAMMED_POINTS = [
  { value: 'tip', label: 'The tip' },
  { value: 'centre', label: 'The ball’s centre' },
] as const;

/** The schema's flaws, and what would leave the tool or its holder unchecked. */
export function flawsOfToolForm(own: SetupTool, known?: SetupTool): Flaws {
  const tool = toolOver(own, known);
  const lacksCorner = own.shape === 'bull' && tool.cornerRadius === undefined;
  return Flaws.of(setupToolSchema, own)
    .and(['radius'], radiusOfTool(tool) === undefined && 'give the diameter')
    .and(['cornerRadius'], lacksCorner && 'give the radius of the corner')
    .and(
      ['stickOut'],
      own.holder && tool.stickOut === undefined && 'is needed to place the holder',
    );
}

interface Props extends Editing<SetupTool> {
  /** From the control's table or the library. It holds where a field is left empty. */
  known?: SetupTool;
  /** False where a TOOL CALL has fixed the number and the name. */
  namesIt?: boolean;
}

export function ToolForm({ value, known, flaws, namesIt, onChange }: Props): ReactNode {
  const tool = toolOver(value, known);
  const shape = shapeOfTool(tool);
  const change = (fields: SetupTool): void => onChange({ ...value, ...fields });
  const shows = (field: keyof SetupTool): boolean =>
    SHAPES[shape].fields.some((own) => own === field) || value[field] !== undefined;
  const number = (field: NumericField, label: string): NumberValue & NumberLook => ({
    label,
    optional: true,
    value: value[field],
    placeholder: tool[field],
    error: flaws.at(field),
    onChange: (given: number | undefined) => change({ [field]: given }),
  });

  return (
    <div className={styles.editor}>
      <div className="stack">
        <div className={styles.fields}>
          {namesIt && (
            <>
              <NumberField
                {...number('number', 'Number')}
                min={0}
                error={flaws.at('number') ?? flaws.own}
              />
              <TextField
                label="Name"
                value={value.name ?? ''}
                placeholder={tool.name}
                onChange={(name) => change({ name: name || undefined })}
              />
            </>
          )}
          <SelectField
            label="Shape"
            options={SHAPE_OPTIONS}
            value={shape}
            error={flaws.at('shape')}
            onChange={(chosen) => onChange(withShape(value, chosen, radiusOfTool(tool)))}
          />
          {(shape !== 'profile' || shows('radius')) && (
            <DiameterField
              {...number('radius', shape === 'taper' ? 'Diameter at the tip' : 'Diameter')}
              positive
            />
          )}
          {shows('cornerRadius') && (
            <LengthField {...number('cornerRadius', 'Corner radius')} min={0} />
          )}
          {shows('pitch') && <LengthField {...number('pitch', 'Pitch')} />}
          {shows('tipAngle') && (
            <NumberField {...number('tipAngle', 'Included angle')} unit="°" positive max={180} />
          )}
          {shows('tipRadius') && (
            <DiameterField {...number('tipRadius', 'Flat at the tip Ø')} min={0} />
          )}
          <LengthField {...number('fluteLength', 'Flute length')} positive />
          <DiameterField {...number('shankRadius', 'Shank Ø')} positive />
          <LengthField {...number('stickOut', 'Stick-out')} positive />
          <SelectField
            label="Hand"
            options={HANDS}
            value={tool.hand ?? ''}
            onChange={(hand) => change({ hand: hand || undefined })}
          />
          {shows('programmedPoint') && (
            <SelectField
              label="Programmed point"
              options={PROGRAMMED_POINTS}
              value={tool.programmedPoint ?? 'tip'}
              error={flaws.at('programmedPoint')}
              onChange={(programmedPoint) => change({ programmedPoint })}
            />
          )}
        </div>
        <p className={shared.hint}>
          {known && 'A grey value holds while its field is empty. '}The diameter is enough to cut. A
          flute length has the shank checked too, and a stick-out the holder.
        </p>
        {tool.profile && (
          <fieldset className={styles.part}>
            <legend>Outline</legend>
            <ProfileForm
              value={tool.profile}
              flaws={flaws.in('profile')}
              onChange={(profile) => change({ profile })}
            />
          </fieldset>
        )}
        <fieldset className={styles.part}>
          <legend>Holder</legend>
          <HolderForm
            value={tool.holder ?? []}
            flaws={flaws.in('holder')}
            // Only an empty list takes away a holder that is known from elsewhere.
            onChange={(steps) => change({ holder: known?.holder ? steps : unlessEmpty(steps) })}
          />
        </fieldset>
      </div>
      <ToolPicture tool={tool} />
    </div>
  );
}
