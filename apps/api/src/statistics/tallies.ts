import type { Standing, Statistics, Tally } from '@proveout/contracts';
import type { Transaction } from '@proveout/platform';
import type { Period } from './period';

/** The programs of one day, machine and standing. */
export interface Cell {
  day: string;
  machineId: string | null;
  machine: string | null;
  standing: Standing;
  programs: number;
  machiningTimeS: number;
}

export interface Counts {
  cells: Cell[];
  faults: Statistics['faults'];
}

/** One statement, so that all the figures are of one moment. */
export async function countPrograms(tx: Transaction, { days, bounds }: Period): Promise<Counts> {
  const instants = bounds.map((bound) => bound.toISOString());
  // Hash joins take linear time however wrong the planner's guesses are; a nested loop can take
  // minutes. Compiling the plan would take longer than running it.
  await tx.$executeRaw`
    SELECT set_config('enable_nestloop', 'off', true), set_config('work_mem', '32MB', true),
      set_config('jit', 'off', true)`;
  const [counts] = await tx.$queryRaw<[Counts]>`
    WITH programs AS MATERIALIZED (
      SELECT width_bucket(created_at, ${instants}::timestamptz[]) AS place,
        machine_id, machine_name, standing, machining_time_s, fault_codes
      FROM newest_jobs
      WHERE created_at >= ${instants[0]}::timestamptz AND created_at < ${instants.at(-1)}::timestamptz
    ), cells AS (
      SELECT (${days}::text[])[place] AS day, machine_id AS "machineId", machine_name AS machine, standing,
        count(*) AS programs, round(coalesce(sum(machining_time_s), 0)::numeric, 3) AS "machiningTimeS"
      FROM programs GROUP BY place, machine_id, machine_name, standing
    ), faults AS (
      SELECT code, count(*) AS programs
      FROM (SELECT unnest(fault_codes) AS code FROM programs) AS codes GROUP BY code
    )
    SELECT
      (SELECT coalesce(json_agg(cells ORDER BY day, machine, standing), '[]') FROM cells) AS cells,
      (SELECT coalesce(json_agg(faults ORDER BY programs DESC, code), '[]') FROM faults) AS faults`;
  return counts;
}

export function tallyOf(cells: readonly Cell[]): Tally {
  const programs = { cleared: 0, review: 0, stale: 0, blocked: 0, pending: 0 };
  const machiningTimeS = { ...programs };
  for (const { standing, ...cell } of cells) {
    programs[standing] += cell.programs;
    machiningTimeS[standing] = Number((machiningTimeS[standing] + cell.machiningTimeS).toFixed(3));
  }
  return { programs, machiningTimeS };
}

export function byDay(cells: readonly Cell[], days: readonly string[]): Statistics['days'] {
  const groups = groupBy(cells, ({ day }) => day);
  return days.map((day) => ({ day, ...tallyOf(groups.get(day) ?? []) }));
}

/** A machine that was renamed counts once, under the name of its latest day. */
export function byMachine(cells: readonly Cell[]): Statistics['machines'] {
  const totalS = (tally: Tally): number =>
    Object.values(tally.machiningTimeS).reduce((a, b) => a + b);
  return [...groupBy(cells, ({ machineId, machine }) => machineId ?? machine).values()]
    .map((own) => ({ id: own[0].machineId, name: own[own.length - 1].machine, ...tallyOf(own) }))
    .sort((a, b) => totalS(b) - totalS(a));
}

function groupBy<Key>(cells: readonly Cell[], keyOf: (cell: Cell) => Key): Map<Key, Cell[]> {
  const groups = new Map<Key, Cell[]>();
  for (const cell of cells) {
    const group = groups.get(keyOf(cell)) ?? [];
    group.push(cell);
    groups.set(keyOf(cell), group);
  }
  return groups;
}
