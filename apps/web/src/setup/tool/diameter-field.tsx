import type { ReactNode } from 'react';
import { LengthField } from '../../design/length-field';
import type { NumberLook, NumberValue } from '../../design/number-field';

/** A setup holds radii, but catalogues and callipers give diameters. */
export function DiameterField(props: NumberValue & NumberLook): ReactNode {
  const { value, placeholder } = props;
  function change(diameterMm: number | undefined): void {
    if (diameterMm !== undefined) props.onChange(diameterMm / 2);
    else if (props.optional) props.onChange(undefined);
  }
  return (
    <LengthField
      {...props}
      value={value && 2 * value}
      placeholder={typeof placeholder === 'number' ? 2 * placeholder : placeholder}
      onChange={change}
    />
  );
}
