import { LIMITS } from '@proveout/contracts';
import type { Parameter } from '@proveout/klartext';
import type { LaterControl } from '../control-models';
import { ControlError, onlyOnMachine, UnknownState } from '../fault';
import type { Reading } from './assigned';
import { SET, Slots, UNDEFINED, UNKNOWN, UNSET } from './slots';

export const q = (index: number): Parameter => ({ kind: 'parameter', bank: 'Q', index });

export const nameOfParameter = ({ bank, index }: Parameter): string => `${bank}${index}`;

/** The parameter so many places further on in the same bank. */
export const after = (first: Parameter, places: number): Parameter => ({
  ...first,
  index: first.index + places,
});

const BANKS = {
  Q: { first: 0, size: 2000 },
  QL: { first: 2000, size: 500 },
  QR: { first: 2500, size: 500 },
  QS: { first: 3000, size: 2000 },
};
const SLOT_COUNT = BANKS.QS.first + BANKS.QS.size;
const LAST_Q_OF_TNC_426 = 399;

const isControls = (slot: number): boolean => slot >= 100 && slot < 200;
const isProbed = (slot: number): boolean => slot >= 115 && slot < 200;

function slotOf(parameter: Parameter): number {
  const { bank, index } = parameter;
  const { first, size } = bank === 'Q' ? BANKS.Q : BANKS[bank];
  if (index < size) return first + index;
  const message = `There is no ${nameOfParameter(parameter)}. The last is ${bank}${size - 1}.`;
  throw new ControlError('syntax', message);
}

export interface StoreOutlet {
  assume(text: string): void;
  needs(since: LaterControl, construct: string): void;
}

/** The present value of a Q parameter that follows the control's state; else undefined. */
type Assigned = (index: number) => Reading | undefined;

/** The QL parameters that a program had set when it called another. */
interface Locals {
  readonly held: [slot: number, state: number, value: number][];
  readonly marks: number;
}

/** Q, QL, QR and QS. Numbers have no unit: a block reads them in that of its program. */
export class ParameterStore {
  private readonly slots = new Slots(SLOT_COUNT);
  private texts: string[] = [];
  private markedTexts: string[] = [];
  /** What the control had assigned when the program wrote over it. Its next value wins again. */
  private overwritten = new Map<number, Reading | undefined>();
  private hasReadOutside = false;
  private marks = 0;

  constructor(
    private readonly outlet: StoreOutlet,
    private assigned: Assigned,
  ) {}

  /** Whether nothing that a program can compute with has changed since `mark`. */
  get isAsMarked(): boolean {
    if (!this.slots.isAsMarked || this.hasReadOutside) return false;
    return this.texts.every((text, index) => text === this.markedTexts[index]);
  }

  get(parameter: Parameter): number {
    const slot = slotOf(parameter);
    if (parameter.bank === 'QS') throw notANumber(parameter, 'TONUMB');
    if (isControls(slot)) return this.getControls(parameter);
    if (this.slots.states[slot] !== SET) this.readUnset(parameter, '0');
    return this.slots.values[slot];
  }

  set(parameter: Parameter, value: number): void {
    const slot = slotOf(parameter);
    if (parameter.bank === 'QS') throw notANumber(parameter, 'TOCHAR');
    if (this.slots.states[slot] !== SET) this.checkControlHas(parameter);
    if (isProbed(slot)) this.readOutside();
    else if (isControls(slot)) this.overwritten.set(slot, this.assigned(slot));
    this.slots.put(slot, SET, value);
  }

  getText(parameter: Parameter): string {
    if (this.slots.states[slotOf(parameter)] === SET) return this.texts[parameter.index];
    this.readUnset(parameter, 'empty');
    return '';
  }

  setText(parameter: Parameter, text: string): void {
    if (text.length > LIMITS.textCharacters) {
      const message = `The text has more than ${LIMITS.textCharacters} characters. Split it.`;
      throw new ControlError('limit-exceeded', message);
    }
    const slot = slotOf(parameter);
    if (this.slots.states[slot] !== SET) this.checkControlHas(parameter);
    this.slots.put(slot, SET);
    this.texts[parameter.index] = text;
  }

  isDefined(parameter: Parameter): boolean {
    const slot = slotOf(parameter);
    const state = this.slots.states[slot];
    if (state === UNKNOWN) throw new UnknownState();
    if (state !== UNSET) return state === SET;
    if (this.assigned(slot) !== undefined) return true;
    this.readUnset(parameter, 'undefined');
    return false;
  }

  undefine(parameter: Parameter): void {
    this.slots.put(slotOf(parameter), UNDEFINED);
  }

  /** A block that was not run may have set it. */
  forget(parameter: Parameter): void {
    const { first, size } = BANKS[parameter.bank];
    if (parameter.index < size) this.slots.put(first + parameter.index, UNKNOWN);
  }

  forgetAll(): void {
    this.slots.states.forEach((state, slot) => state === UNKNOWN || this.slots.put(slot, UNKNOWN));
  }

  /** For a copy that no longer follows the control's state. */
  forgetAssigned(): void {
    this.assigned = LOST;
  }

  /** Gives a called program QL parameters of its own, and returns those of its caller. */
  openLocals(): Locals {
    const { states, values } = this.slots;
    const held: Locals['held'] = [];
    for (let slot = BANKS.QL.first; slot < BANKS.QL.first + BANKS.QL.size; slot++) {
      if (states[slot] === UNSET) continue;
      held.push([slot, states[slot], values[slot]]);
      this.slots.put(slot, UNSET);
    }
    return { held, marks: this.marks };
  }

  restoreLocals({ held, marks }: Locals): void {
    this.openLocals();
    for (const [slot, state, value] of held) this.slots.put(slot, state, value);
    // A mark made during the call did not see the caller's, which may differ at the next call.
    if (this.marks !== marks && held.length > 0) this.readOutside();
  }

  mark(): void {
    this.slots.mark();
    this.marks++;
    this.markedTexts = this.texts.slice();
    this.hasReadOutside = false;
  }

  /** The program has taken a value from a state that is not kept here, and may differ next time. */
  readOutside(): void {
    this.hasReadOutside = true;
  }

  copyFrom(other: ParameterStore): void {
    this.slots.copyFrom(other.slots);
    this.texts = other.texts.slice();
    this.overwritten = new Map(other.overwritten);
    this.assigned = other.assigned;
  }

  private getControls(parameter: Parameter): number {
    const { index } = parameter;
    const reading = this.assigned(index);
    const isWritten = this.slots.states[index] === SET && this.overwritten.get(index) === reading;
    if (isWritten) return this.slots.values[index];
    if (typeof reading === 'number') return reading;
    if (reading === 'lost') throw new UnknownState();
    this.readUnset(parameter, '0');
    return 0;
  }

  private readUnset(parameter: Parameter, takenAs: string): void {
    const slot = slotOf(parameter);
    const state = this.slots.states[slot];
    if (state === UNKNOWN) throw new UnknownState();
    const name = nameOfParameter(parameter);
    if (state === UNDEFINED) {
      throw new ControlError('arithmetic', `${name} is undefined. Give it a value first.`);
    }
    this.checkControlHas(parameter);
    if (isControls(slot)) throw onlyOnMachine(`what the control has put into ${name}`);
    if (parameter.bank === 'QR') throw onlyOnMachine(`what earlier programs have left in ${name}`);
    this.outlet.assume(`${name} is read before the program sets it, and is taken as ${takenAs}.`);
  }

  private checkControlHas({ bank, index }: Parameter): void {
    if (bank !== 'Q') this.outlet.needs('itnc530', `${bank} parameters`);
    else if (index > LAST_Q_OF_TNC_426) {
      this.outlet.needs('itnc530', `parameters above Q${LAST_Q_OF_TNC_426}`);
    }
  }
}

const LOST: Assigned = (index) => (isControls(index) ? 'lost' : undefined);

function notANumber(parameter: Parameter, converter: string): ControlError {
  const message = `${nameOfParameter(parameter)} holds text, not a number. Convert with ${converter}.`;
  return new ControlError('syntax', message);
}
