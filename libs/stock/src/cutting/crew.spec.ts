import { createHash } from 'node:crypto';
import { nodeThreads } from '../../../../apps/worker/src/simulation/node-threads';
import { Crew } from './crew';
import { Stock } from './stock';
import { StockLimitError } from './stock-limit-error';
import { box, cutter, through } from './testing/jobs';

const BLOCK = box([0, 0, -12], [40, 30, 0]);
const BALL = cutter({ shape: 'ball', radius: 3 });
const BULL = cutter({ shape: 'bull', radius: 2, cornerRadius: 0.5 }, [0, 0.6, 0.8]);
const AT_ONCE = { hireAfterMs: 0 };

function hills(depthMm) {
  const points = Array.from({ length: 800 }, (_, index) => {
    const row = Math.floor(index / 40);
    const x = row % 2 ? 39 - (index % 40) : index % 40;
    return [x, row * 1.5, Math.sin(x / 3) * Math.cos(row / 2) - depthMm];
  });
  return through(...points);
}

function fingerprint(stock) {
  const hash = createHash('sha256').update(`${stock.removedMm3()}`);
  for (const array of stock.rays().families.flatMap(Object.values)) hash.update(array);
  return hash.digest('hex');
}

/** Threads that are running by the time that `start` returns. */
function watchedThreads(count) {
  const begun = new Int32Array(new SharedArrayBuffer(4));
  const threads = {
    count,
    running: 0,
    start(program, data) {
      const announced = `(data) => { Atomics.add(data.begun, 0, 1); (${program})(data); }`;
      const before = Atomics.load(begun, 0);
      const stop = nodeThreads(count).start(announced, { ...data, begun });
      while (Atomics.load(begun, 0) === before) Atomics.wait(begun, 0, before, 10);
      threads.running++;
      return () => stop().then(() => threads.running--);
    },
  };
  return { threads, started: () => Atomics.load(begun, 0) };
}

async function carve(crew) {
  const stocks = [];
  for (const tool of [BALL, BULL]) {
    const stock = await Stock.create(BLOCK, 0.25, { crew });
    for (const depthMm of [2, 3]) stock.cut(tool, hills(depthMm));
    stocks.push(stock);
  }
  stocks[0].cut(BULL, hills(4));
  return [stocks[0].firstContact(BALL, hills(5)), ...stocks.map(fingerprint)];
}

test('any number of threads leaves the same rays, and none outlives the job', async () => {
  const alone = await carve(undefined);
  for (const count of [2, 4]) {
    const { threads, started } = watchedThreads(count);
    expect(await Crew.during(threads, carve, AT_ONCE)).toEqual(alone);
    expect([started(), threads.running]).toEqual([3 * (count - 1), 0]);
  }
});

test('a small job starts no thread', async () => {
  const { threads, started } = watchedThreads(4);
  await Crew.during(threads, async (crew) => {
    const stock = await Stock.create(BLOCK, 0.25, { crew });
    stock.cut(BALL, through([0, 0, -2], [40, 30, -2]));
  });
  expect(started()).toBe(0);
});

test('a helper that never starts leaves its share to the others', async () => {
  const absent = { count: 2, start: () => async () => undefined };
  expect(await Crew.during(absent, carve, AT_ONCE)).toEqual(await carve(undefined));
});

test('memory that runs out is the same error with helpers', async () => {
  const { threads } = watchedThreads(2);
  const job = async (crew) => {
    const stock = await Stock.create(BLOCK, 0.25, { crew, limitBytes: 9e6 });
    stock.cut(BALL, hills(6));
    return stock.removedMm3();
  };
  await expect(Crew.during(threads, job, AT_ONCE)).rejects.toThrow(StockLimitError);
  expect(threads.running).toBe(0);
});

test('a helper that dies with a tile in hand gives an error', async () => {
  const rounds = new Int32Array(new SharedArrayBuffer(4));
  const counting = (program) => `(data) => {
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (...args) {
      const kernel = new Instance(...args).exports;
      return { exports: { ...kernel, help: () => (Atomics.add(data.rounds, 0, 1), kernel.help()) } };
    };
    (${program})(data);
  }`;
  let kill;
  const start = (program, data) =>
    (kill = nodeThreads(2).start(counting(program), { ...data, rounds }));
  const job = async (crew) => {
    const stock = await Stock.create(BLOCK, 0.05, { crew });
    // Hundreds of tiles, which the helper has to itself until the stock is next asked.
    stock.cut(BULL, hills(6));
    while (Atomics.load(rounds, 0) < 20) await new Promise((resolve) => setTimeout(resolve, 1));
    await kill();
    return stock.removedMm3();
  };
  const times = { ...AT_ONCE, patienceMs: 200 };
  await expect(Crew.during({ count: 2, start }, job, times)).rejects.toThrow('has died');
});
