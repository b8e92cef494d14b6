import type { Kernel, KernelParts } from './kernel';

/** How a host lends threads to a job. The thread that runs the job must be one that may block. */
export interface Threads {
  /** The most threads to use, the job's own included. */
  readonly count: number;
  /**
   * Starts a thread that calls `program`, the source of a JavaScript function, with a structured
   * clone of `data`. It must start without the caller's event loop. Returns what ends it.
   */
  start(program: string, data: unknown): () => Promise<unknown>;
}

export interface CrewTimes {
  /** Helpers start once a stock has taken this long to cut. Each costs some 30 ms. */
  readonly hireAfterMs: number;
  /** A helper that holds a tile with no sign of life for this long is taken for dead. */
  readonly patienceMs: number;
}

const TIMES: CrewTimes = { hireAfterMs: 100, patienceMs: 30_000 };

/** A batch seldom has tiles for more. */
const MOST_HELPERS = 31;

/** It is text so that a helper needs none of the engine's modules, and starts at once. */
const HELPER_PROGRAM = `({ module, memory }) => {
  let isOutOfMemory = false;
  const outOfMemory = () => {
    isOutOfMemory = true;
    throw new RangeError('The stock has used up its memory.');
  };
  const host = { outOfMemory, helperLost() {} };
  const kernel = new WebAssembly.Instance(module, { env: { memory }, host }).exports;
  try {
    for (;;) kernel.help();
  } finally {
    kernel.giveUp(isOutOfMemory);
  }
}`;

/** The helper threads of one job. They serve one stock at a time. */
export class Crew {
  private readonly times: CrewTimes;
  private served?: Kernel;
  private stops: (() => Promise<unknown>)[] = [];
  private readonly leaving: Promise<unknown>[] = [];
  private aloneMs = 0;

  /** Runs a job with a crew, if there are threads to spare. No helper outlives it. */
  static async during<Result>(
    threads: Threads | undefined,
    job: (crew?: Crew) => Promise<Result>,
    times: Partial<CrewTimes> = {},
  ): Promise<Result> {
    if (!threads || threads.count < 2) return job();
    const crew = new Crew(threads, times);
    try {
      return await job(crew);
    } finally {
      crew.dismiss();
      await Promise.all(crew.leaving);
    }
  }

  private constructor(
    private readonly threads: Threads,
    times: Partial<CrewTimes>,
  ) {
    this.times = { ...TIMES, ...times };
  }

  /** Has a kernel cut a batch, and brings in the helpers once that proves slow. */
  cutBatch(kernel: Kernel, parts: KernelParts, count: number): void {
    if (kernel !== this.served && this.aloneMs >= this.times.hireAfterMs) this.hire(kernel, parts);
    const startMs = performance.now();
    kernel.cutBatch(count);
    if (kernel !== this.served) this.aloneMs += performance.now() - startMs;
  }

  private hire(kernel: Kernel, parts: KernelParts): void {
    this.served?.finishCutting();
    this.dismiss();
    this.served = kernel;
    this.aloneMs = 0;
    kernel.expectHelpers(this.times.patienceMs);
    while (this.stops.length < Math.min(this.threads.count - 1, MOST_HELPERS)) {
      this.stops.push(this.threads.start(HELPER_PROGRAM, parts));
    }
  }

  private dismiss(): void {
    this.served?.expectHelpers(0);
    this.leaving.push(...this.stops.map((stop) => stop()));
    this.stops = [];
  }
}
