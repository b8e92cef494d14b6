import { lastNightFrom, periodOf } from './period';

const iso = (times) => times.map((time) => time.toISOString());

test('the day on which the clocks go forward has 23 hours', () => {
  const { days, bounds } = periodOf(
    { from: '2030-03-31', to: '2030-03-31' },
    'Europe/Berlin',
    new Date(),
  );
  expect(days).toEqual(['2030-03-31']);
  expect(iso(bounds)).toEqual(['2030-03-30T23:00:00.000Z', '2030-03-31T22:00:00.000Z']);
});

test("today is the tenant's today", () => {
  const { days } = periodOf({ days: 2 }, 'Asia/Tokyo', new Date('2030-01-31T16:00Z'));
  expect(days).toEqual(['2030-01-31', '2030-02-01']);
});

test.each([
  ['2030-01-10T07:00Z', '2030-01-09T17:00:00.000Z'],
  ['2030-01-10T20:00Z', '2030-01-09T17:00:00.000Z'],
  ['2030-01-10T03:00Z', '2030-01-08T17:00:00.000Z'],
])('at %s, last night began at %s', (now, start) => {
  const nights = { timeZone: 'Europe/Berlin', nightStart: '18:00', nightEnd: '06:00' };
  expect(lastNightFrom(nights, new Date(now)).toISOString()).toBe(start);
});
