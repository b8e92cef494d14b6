import { StockFollower } from './stock-follower';

const at = (step: number) => ({ step, share: 1 });

/** A follower whose requests stay open until the test ends them. */
function follow() {
  const asked: string[] = [];
  const told: object[] = [];
  let open;
  const follower = new StockFollower(
    {
      stockAt: (moment, grain) =>
        new Promise((resolve, reject) => {
          asked.push(`${grain} ${moment.step}`);
          open = { resolve, reject, stock: { moment, isFine: grain === 'fine' } };
        }),
      interrupt: async () => open.resolve(undefined),
      blockAt: async () => void asked.push('block'),
    },
    (state) => told.push(state),
  );
  const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
  const finish = () => (open.resolve(open.stock), pass());
  const fail = (message: string) => (open.reject(new Error(message)), pass());
  return { follower, asked, told, pass, finish, fail };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('while playing, a cut is left to finish and the moments in between are skipped', async () => {
  const { follower, asked, told, pass, finish } = follow();
  for (const step of [1, 2, 3]) {
    follower.chase(at(step));
    await pass(16);
  }
  await finish();
  expect(asked).toEqual(['coarse 1', 'coarse 3']);
  expect(told).toMatchObject([{ stock: { moment: at(1) }, isCutting: true }]);
});

test('scrubbing drops the older cut, and a rest refines the stock', async () => {
  const { follower, asked, told, pass, finish } = follow();
  follower.scrub(at(1));
  await pass(1000);
  follower.scrub(at(2));
  await pass();
  await finish();
  await pass(1000);
  await finish();
  expect(asked).toEqual(['coarse 1', 'coarse 2', 'fine 2']);
  expect(told).toMatchObject([{ isCutting: true }, { stock: { moment: at(2) }, isCutting: false }]);
});

test('a face is looked up only after the fine cut', async () => {
  const { follower, asked, pass, finish } = follow();
  const answer = follower.blockAt([0, 0, 0], at(4));
  await pass();
  expect(asked).toEqual(['fine 4']);
  await finish();
  await answer;
  expect(asked).toEqual(['fine 4', 'block']);
});

test('a failed cut is told, and the next is tried', async () => {
  const { follower, told, pass, finish, fail } = follow();
  follower.chase(at(1));
  await pass();
  await fail('Out of memory.');
  follower.chase(at(2));
  await pass();
  await finish();
  expect(told).toMatchObject([{ stockFault: 'Out of memory.' }, { stockFault: undefined }]);
});
