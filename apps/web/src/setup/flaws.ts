import type { z } from 'zod';

type Path = readonly PropertyKey[];

/** The schemas speak of fields by their keys, and the forms by their labels. */
const WORDING: readonly (readonly [RegExp, string])[] = [
  [/^min must be below max/, 'must be above the lowest corner'],
  [/^from and to/, 'the two ends'],
  [/^must not exceed radius/, 'is too large for the diameter'],
  [/fluteLength/, 'flute length'],
  [/stickOut/, 'the stick-out'],
  [/cornerRadius/, 'corner radius'],
  [/^Too small: expected string.*/, 'must be given'],
];

/** What a schema finds wrong with a form's value, looked up by the path of a field. */
export class Flaws {
  constructor(private readonly issues: readonly { path: Path; message: string }[] = []) {}

  static of(schema: z.ZodType, value: unknown): Flaws {
    return new Flaws(schema.safeParse(asSent(value)).error?.issues);
  }

  get count(): number {
    return this.issues.length;
  }

  /** Those of one part of the value. */
  in(...path: Path): Flaws {
    const inside = this.issues.filter((issue) => path.every((key, at) => issue.path[at] === key));
    return new Flaws(inside.map((issue) => ({ ...issue, path: issue.path.slice(path.length) })));
  }

  /** The first flaw of a field, or of anything in it, as a sentence. */
  at(...path: Path): string | undefined {
    const message = this.in(...path).issues.at(0)?.message;
    if (message === undefined) return undefined;
    const text = WORDING.reduce((words, [from, to]) => words.replace(from, to), message);
    return `${text[0].toUpperCase()}${text.slice(1)}.`;
  }

  /** The flaw of the value as a whole. */
  get own(): string | undefined {
    return new Flaws(this.issues.filter(({ path }) => path.length === 0)).at();
  }

  and(path: Path, message: string | false | undefined): Flaws {
    return message ? new Flaws([...this.issues, { path, message }]) : this;
  }
}

/** Without the keys that a form has emptied, which would hide those of a value below it. */
export const asSent = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;
