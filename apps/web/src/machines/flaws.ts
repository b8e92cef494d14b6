import { type MachineProfile, machineProfileSchema, Refusal } from '@proveout/contracts';
import { type Machine, resolveMachine } from '@proveout/machine';

/** Sentences by the path of their field, as in `axes.X` or `bodies.2.box`. */
export type Flaws = ReadonlyMap<string, string>;

const FIELD = `(?:${Object.keys(machineProfileSchema.shape).join('|')})[\\w.]*`;
/** A refusal lists its causes as `field: cause; field: cause`. */
const CAUSES = new RegExp(`[:;] (${FIELD}): (.*?)(?=; ${FIELD}: |$)`, 'gs');

const sentence = (cause: string): string =>
  cause.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');

function causesOf({ message }: Refusal, { bodies = [] }: MachineProfile): [string, string][] {
  const causes = [...message.matchAll(CAUSES)].map(([, field, cause]): [string, string] => {
    const body = bodies.findLastIndex(({ name }) =>
      cause.startsWith(`"${name}"`, cause.indexOf('"')),
    );
    return [field === 'bodies' && body >= 0 ? `bodies.${body}` : field, sentence(cause)];
  });
  return causes.length > 0 ? causes : [['extends', message]];
}

/** Judges a profile by the service's own rules. There is a machine only if there is no flaw. */
export function checkProfile(profile: MachineProfile): { machine?: Machine; flaws: Flaws } {
  const { error } = machineProfileSchema.safeParse(profile, {
    error: (issue) =>
      issue.code === 'too_small' && issue.origin === 'string' ? 'This may not be empty' : undefined,
  });
  if (error)
    return {
      flaws: new Map(error.issues.map(({ path, message }) => [path.join('.'), sentence(message)])),
    };
  try {
    return { machine: resolveMachine(profile), flaws: new Map() };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return { flaws: new Map(causesOf(refusal, profile)) };
  }
}

/** The first flaw of a field or of anything inside it. */
export const flawWithin = (flaws: Flaws, field: string): string | undefined =>
  [...flaws].find(([path]) => `${path}.`.startsWith(`${field}.`))?.[1];
