import { DateTime } from 'luxon';
import { MOST_STATISTICS_DAYS, Refusal, type StatisticsQuery } from '@proveout/contracts';

const DEFAULT_DAYS = 7;

export interface Period {
  /** Dates in the tenant's zone. */
  days: string[];
  /** When each day starts, and after them when the last one ends. */
  bounds: Date[];
}

export function periodOf({ from, to, days }: StatisticsQuery, zone: string, now: Date): Period {
  if (from && days) throw new Refusal('Give `from` or `days`, not both.');
  // Days are counted in UTC, where each has 24 hours.
  const date = (text: string): DateTime => DateTime.fromISO(text, { zone: 'utc' });
  const textOf = (day: DateTime): string => day.toFormat('yyyy-MM-dd');
  const last = date(to ?? textOf(DateTime.fromJSDate(now, { zone })));
  const first = from ? date(from) : last.minus({ days: (days ?? DEFAULT_DAYS) - 1 });
  const count = last.diff(first, 'days').days + 1;
  if (count < 1) throw new Refusal('The period ends before it starts: `to` is before `from`.');
  if (count > MOST_STATISTICS_DAYS) {
    throw new Refusal(`A period may have ${MOST_STATISTICS_DAYS} days, and this one has ${count}.`);
  }
  if (first.year < 2000 || last.year > 2999) {
    throw new Refusal('The period must lie between the years 2000 and 2999.');
  }
  const dates = Array.from({ length: count + 1 }, (_, n) => textOf(first.plus({ days: n })));
  return {
    days: dates.slice(0, -1),
    bounds: dates.map((day) => DateTime.fromISO(day, { zone }).toJSDate()),
  };
}

interface Nights {
  timeZone: string;
  nightStart: string;
  nightEnd: string;
}

/** When the latest night window that is over began. */
export function lastNightFrom({ timeZone, nightStart, nightEnd }: Nights, now: Date): Date {
  const latest = (timeOfDay: string, before: DateTime): DateTime => {
    const [hour, minute] = timeOfDay.split(':').map(Number);
    const sameDay = before.set({ hour, minute, second: 0, millisecond: 0 });
    return sameDay < before ? sameDay : sameDay.minus({ days: 1 });
  };
  const end = latest(nightEnd, DateTime.fromJSDate(now, { zone: timeZone }));
  return latest(nightStart, end).toJSDate();
}
