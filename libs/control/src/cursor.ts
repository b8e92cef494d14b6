import { LIMITS } from '@proveout/contracts';
import type { Block, Program } from '@proveout/klartext';
import type { Origin } from '@proveout/moves';

/** One level of the call stack. */
export interface Frame {
  readonly kind: 'program' | 'subprogram';
  readonly program: Program;
  /** The block that made the call; the main program has none. */
  readonly caller?: Origin;
  /** The index of the LBL block at which CALL LBL entered. */
  readonly start?: number;
  /** The index of the block that runs next. */
  next: number;
  /** For each repeat that is under way, by the index of the block after it. */
  repeatsLeft?: Map<number, number>;
}

/** Why the cursor would not hand out a block. */
export interface Halt {
  readonly reason: 'stop-at' | 'budget';
  readonly origin: Origin;
}

export interface CursorRules {
  readonly skipSlashed: boolean;
  /** The number of a block of the main program. */
  readonly stopAtBlock?: number;
}

/** Which block runs next, and by which calls the run got there. */
export class Cursor {
  /** Only a block that has run before counts, so the length of a program is no limit. */
  repeatedBlocks = 0;
  halt: Halt | undefined;

  private callers: Frame[] = [];
  private current: Frame;
  private ended = false;
  /** For each program that was entered, a flag for each block that was handed out. */
  private readonly reached = new Map<Program, Uint8Array>();
  private reachedHere: Uint8Array;

  constructor(
    private readonly main: Program,
    private readonly rules: CursorRules,
  ) {
    this.current = { kind: 'program', program: main, next: 0 };
    this.reachedHere = this.flagsOf(main);
  }

  get frame(): Frame {
    return this.current;
  }

  /** 0 in the main program. */
  get depth(): number {
    return this.callers.length;
  }

  /** From the main program inwards. */
  get frames(): readonly Frame[] {
    return [...this.callers, this.current];
  }

  get hasEnded(): boolean {
    return this.ended;
  }

  /** Whether the block is in a program that another has called. */
  get isInCalledProgram(): boolean {
    return this.current.program !== this.main;
  }

  get programs(): Iterable<Program> {
    return this.reached.keys();
  }

  /** Undefined once the run has ended, or has returned to less than `depth`. */
  next(depth = 0): Block | undefined {
    while (!this.ended && this.depth >= depth) {
      const { program, next } = this.current;
      if (next >= program.blockCount) {
        this.leave();
        continue;
      }
      this.current.next++;
      const block = program.block(next);
      if (block.number === this.rules.stopAtBlock && program === this.main) {
        this.haltAt(block, 'stop-at');
      } else if (this.reachedHere[next] && ++this.repeatedBlocks > LIMITS.repeatedBlocks) {
        this.haltAt(block, 'budget');
      } else if (!this.isSkipped(block)) {
        this.reachedHere[next] = 1;
        return block;
      }
    }
    return undefined;
  }

  /** The blocks that follow in the text, without comments, and without running them. */
  *ahead(): Generator<Block> {
    const { program, next } = this.current;
    for (let index = next; index < program.blockCount; index++) {
      const block = program.block(index);
      if (block.kind !== 'comment' && block.kind !== 'structure' && !this.isSkipped(block)) {
        yield block;
      }
    }
  }

  jumpTo(index: number): void {
    this.current.next = index;
  }

  enter(frame: Frame): void {
    this.callers.push(this.current);
    this.switchTo(frame);
  }

  /** Returns to the caller. Leaving the main program ends the run. */
  leave(): void {
    const caller = this.callers.pop();
    if (caller) this.switchTo(caller);
    else this.end();
  }

  end(): void {
    this.ended = true;
  }

  /** Stands where another cursor stands, and goes on from there by itself. */
  copyFrom(other: Cursor): void {
    const frames = other.frames.map((frame) => ({
      ...frame,
      repeatsLeft: new Map(frame.repeatsLeft),
    }));
    this.callers = frames.slice(0, -1);
    this.switchTo(frames[frames.length - 1]);
    this.repeatedBlocks = other.repeatedBlocks;
  }

  *neverReached(program: Program): Generator<Block> {
    const flags = this.flagsOf(program);
    for (let index = flags.indexOf(0); index >= 0; index = flags.indexOf(0, index + 1)) {
      yield program.block(index);
    }
  }

  private haltAt({ line, number }: Block, reason: Halt['reason']): void {
    const { program, caller } = this.current;
    this.halt = { reason, origin: { file: program.fileName, line, block: number, caller } };
    this.end();
  }

  private isSkipped(block: Block): boolean {
    return this.rules.skipSlashed && block.skippable;
  }

  private switchTo(frame: Frame): void {
    this.current = frame;
    this.reachedHere = this.flagsOf(frame.program);
  }

  private flagsOf(program: Program): Uint8Array {
    const flags = this.reached.get(program) ?? new Uint8Array(program.blockCount);
    this.reached.set(program, flags);
    return flags;
  }
}
