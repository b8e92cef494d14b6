import { LIMITS, Refusal } from '@proveout/contracts';
import type { Unit } from '../blocks';
import { unitNamed, type Field, type Heading } from './headings';
import type { SheetRow } from './sheet';

const MM_PER_UNIT: Record<Unit, number> = { mm: 1, inch: 25.4 };

const BLANK = /^(|[-–—]+|n\/?a)$/i;
const DECIMAL = /^[Øø⌀]?\s*([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d\d?)?)\s*([^\d]*)$/i;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)\s*([^\d]*)$/;

/** What the rows of a list have in common. */
export interface ListLayout {
  readonly fileName: string;
  readonly headings: readonly Heading[];
  /** Of a size that names none; absent where that would be a guess. */
  readonly unit?: Unit;
}

/** A row of a tool list, read by the fields that its headings name. */
export class ListedTool {
  constructor(
    private readonly layout: ListLayout,
    private readonly row: SheetRow,
  ) {}

  text(field: Field): string | undefined {
    const text = this.row.cells[this.columnOf(field)] ?? '';
    return BLANK.test(text) ? undefined : text;
  }

  /** `7`, `T07` or, with an index, `7.1`. */
  toolNumber(field: Field): number | undefined {
    const text = this.numberText(field);
    if (text === undefined) return undefined;
    const digits = /^[T#]?\s*(\d+(?:[.,]\d+)?)$/i.exec(text)?.[1];
    if (!digits) throw this.refusal(field, 'is not a tool number');
    return Number(digits.replace(',', '.'));
  }

  /** An angle or a count. */
  amount(field: Field): number | undefined {
    const { value, suffix = '' } = this.measure(field) ?? {};
    if (/^(|°|deg|grad)$/i.test(suffix)) return value;
    throw this.refusal(field, 'is not a number');
  }

  lengthMm(field: Field): number | undefined {
    const measure = this.measure(field);
    if (!measure) return undefined;
    const ofRow = this.text('unit');
    const written = measure.suffix || (ofRow ?? this.layout.headings[this.columnOf(field)].unit);
    const unit = written ? unitNamed(written) : this.layout.unit;
    if (written && !unit) throw this.refusal(field, `is in "${written}". Give it in mm or inch`);
    if (!unit || (measure.isFraction && unit === 'mm')) {
      throw this.refusal(field, 'may be mm or inches. Put the unit in the heading, as in "(inch)"');
    }
    return measure.value * MM_PER_UNIT[unit];
  }

  refusal(field: Field, complaint: string): Refusal {
    const { fileName, headings } = this.layout;
    const at = this.columnOf(field);
    const place = `${fileName}, line ${this.row.line}, column ${at + 1} (${headings[at].text})`;
    return new Refusal(`${place}: "${this.row.cells[at] ?? ''}" ${complaint}.`);
  }

  /** No size of a tool reaches a thousand, so a point and a comma are both decimal. */
  private measure(field: Field): { value: number; suffix: string; isFraction?: true } | undefined {
    const text = this.numberText(field)?.replace(/^[−–]/, '-');
    if (text === undefined) return undefined;
    const decimal = DECIMAL.exec(text);
    if (decimal) return { value: Number(decimal[1].replace(',', '.')), suffix: decimal[2] };
    const fraction = FRACTION.exec(text);
    if (!fraction) throw this.refusal(field, 'is not a number');
    const [, whole = '0', above, below, suffix] = fraction;
    return { value: Number(whole) + Number(above) / Number(below), suffix, isFraction: true };
  }

  private numberText(field: Field): string | undefined {
    const text = this.text(field);
    if (!text || text.replace(/\D/g, '').length <= LIMITS.numberDigits) return text;
    throw this.refusal(field, `has more than ${LIMITS.numberDigits} digits`);
  }

  private columnOf(wanted: Field): number {
    return this.layout.headings.findIndex(({ field }) => field === wanted);
  }
}
