import { toRadians, type Vec2 } from '@proveout/geometry';
import { isIncremental, type Coordinate, type Operand } from '@proveout/klartext';
import { MAIN_AXES } from '../blocks/coordinates';
import { ControlError, unsupported } from '../fault';
import type { Run } from '../run';
import type { Dimension, FreeElement, Place, Reference } from './chain';
import type { FkBlock } from './extent';

/** What a block's words may lean on. */
export interface Surroundings {
  readonly previous: Reference;
  readonly contourStart: Reference;
  pole(): Vec2;
  /** The element of the block with a number; `needs` is what it must offer besides its end. */
  elementOf(number: number, needs?: 'direction' | 'line'): Reference;
}

export const unsolved = (block: { number: number }, problem: string): ControlError =>
  new ControlError('fk-unsolved', `FK block ${block.number} ${problem}`);

/** Works out the words of an FK block, in mm and radians and in the axes of the working plane. */
export function readElement(block: FkBlock, around: Surroundings, run: Run): FreeElement {
  return new ElementReader(block, around, run).read();
}

class ElementReader {
  /** The words that have not been used yet, with an I in front of those that are increments. */
  private readonly words: Map<string, Operand>;
  private readonly axes: readonly string[];

  constructor(
    private readonly block: FkBlock,
    private readonly around: Surroundings,
    private readonly run: Run,
  ) {
    const { incremental, ...coordinates } = block.target;
    const written = Object.entries(coordinates).map(([name, value]): [string, Operand] => [
      incremental && isIncremental(block.target, name as Coordinate) ? `I${name}` : name,
      value,
    ]);
    const all = [...written, ...Object.entries(block.known)];
    this.words = new Map(all.filter(([, value]) => value !== undefined));
    const { u, v } = run.path.modes.plane;
    this.axes = [MAIN_AXES[u], MAIN_AXES[v]];
  }

  read(): FreeElement {
    const { block } = this;
    const element: FreeElement = {
      kind: block.kind === 'fk-arc' ? 'arc' : 'line',
      isTangent: block.tangent,
      end: this.place(''),
      closesAt: block.closed === 'end' ? this.around.contourStart : undefined,
      heading: this.dimension('AN'),
      lengthMm: this.size('LEN'),
      auxiliaries: ['P1', 'P2', 'P3', 'PD'].flatMap((name) => this.auxiliary(name)),
      parallel: this.parallel(),
      centre: this.place('CC'),
      radiusMm: this.size('R'),
      sense: block.direction,
      endAngleRad: this.angleRad('CCA'),
    };
    if (element.radiusMm === 0) throw unsolved(block, 'has a radius of 0.');
    const [unused] = this.words.keys();
    if (unused === undefined) return element;
    if (/^I?[ABC]$|[UVW]$/.test(unused)) throw unsupported(`the word ${unused} in an FK block`);
    if (/[XYZ]$/.test(unused) && !this.axes.includes(unused.slice(-1))) {
      throw unsolved(block, `has ${unused}, but FK works in the plane ${this.axes.join('')} only.`);
    }
    throw unsolved(block, `has ${unused}, which does not go with its other words.`);
  }

  private place(prefix: '' | 'CC'): Place {
    const [u, v, radius, angle] = [...this.axes, 'PR', 'PA'].map((name) =>
      this.dimension(prefix + name),
    );
    return { u, v, polar: (radius ?? angle) && { pole: this.around.pole(), radius, angle } };
  }

  /** A word such as X, or IX, which counts from the block that RX names or else the last. */
  private dimension(name: string): Dimension | undefined {
    const valueOf = (word: string): number | undefined =>
      /(AN|PA)$/.test(name) ? this.angleRad(word) : this.lengthMm(word);
    const absolute = valueOf(name);
    if (absolute !== undefined) return { value: absolute };
    const value = valueOf(`I${name}`);
    if (value === undefined) return undefined;
    const from = this.reference(`R${name}`, name === 'AN' ? 'direction' : undefined);
    return { value, from: from ?? this.around.previous };
  }

  private auxiliary(name: string): FreeElement['auxiliaries'] {
    const [u, v] = this.axes.map((axis) => this.lengthMm(name + axis));
    if (u === undefined && v === undefined) return [];
    const distanceMm = name === 'PD' ? this.size('D') : 0;
    if (u === undefined || v === undefined || distanceMm === undefined) {
      const needed = [...this.axes.map((axis) => name + axis), ...(name === 'PD' ? ['D'] : [])];
      throw unsolved(this.block, `needs all of ${needed.join(', ')} for its auxiliary point.`);
    }
    return [{ point: [u, v], distanceMm }];
  }

  private parallel(): FreeElement['parallel'] {
    const to = this.reference('PAR', 'line');
    return to === undefined ? undefined : { to, distanceMm: this.size('DP') };
  }

  private reference(word: string, needs?: 'direction' | 'line'): Reference | undefined {
    const operand = this.take(word);
    if (operand === undefined) return undefined;
    return this.around.elementOf(this.run.number(operand), needs);
  }

  private size(word: string): number | undefined {
    const lengthMm = this.lengthMm(word);
    return lengthMm === undefined ? undefined : Math.abs(lengthMm);
  }

  private lengthMm(word: string): number | undefined {
    const operand = this.take(word);
    return operand === undefined ? undefined : this.run.lengthMm(operand);
  }

  private angleRad(word: string): number | undefined {
    const operand = this.take(word);
    return operand === undefined ? undefined : toRadians(this.run.angleDeg(operand));
  }

  private take(word: string): Operand | undefined {
    const operand = this.words.get(word);
    this.words.delete(word);
    return operand;
  }
}
