import type { Origin } from '@proveout/moves';

/** Meshing and the last frame follow the last block. */
const SHARE_OF_THE_RUN = 0.9;

/** Reports how far the main program has come, in whole percent, and never goes back in a loop. */
export class Progress {
  private nextLine = 0;

  constructor(
    private readonly lineCount: number,
    private readonly onProgress?: (share: number) => void,
  ) {}

  reach({ line, caller }: Origin): void {
    if (caller) return this.reach(caller);
    if (line < this.nextLine) return;
    this.nextLine = line + this.lineCount / 100;
    this.onProgress?.((SHARE_OF_THE_RUN * line) / this.lineCount);
  }

  finish(): void {
    this.onProgress?.(1);
  }
}

/** For a job that is run twice: what each run should report its progress to. */
export function inHalves(onProgress?: (share: number) => void): ((share: number) => void)[] {
  const first = (share: number): void => onProgress?.(share < 1 ? share / 2 : 1);
  const second = (share: number): void => onProgress?.((SHARE_OF_THE_RUN + share) / 2);
  return [first, second];
}
