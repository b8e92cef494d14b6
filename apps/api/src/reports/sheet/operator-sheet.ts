import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type Report, type Severity, type Verdict, describeStaleCause } from '@proveout/contracts';
import type { ReviewedReport } from '../reviewed-report';
import { CODE, type Cell, Pages, QUIET, STRONG, TEXT } from './pages';

const MOST_FINDINGS = 100;
const MOST_FAULT_PICTURES = 4;
const MOST_REGIONS = 10;

const VERDICTS: Record<Verdict, { meaning: string; colour: string }> = {
  pass: { meaning: 'The whole program was simulated, and no fault was found.', colour: '#15803d' },
  warn: { meaning: 'Read the warnings before you start the program.', colour: '#b45309' },
  incomplete: { meaning: 'Not proved: part of the program was not simulated.', colour: '#6d28d9' },
  fail: { meaning: 'The control would stop, or something would break.', colour: '#b91c1c' },
};

const SEVERITIES: Record<Severity, { rank: number; colour: string }> = {
  error: { rank: 0, colour: VERDICTS.fail.colour },
  warning: { rank: 1, colour: VERDICTS.warn.colour },
  info: { rank: 2, colour: QUIET.colour },
};

/** The sheet that goes to the machine with the program. */
export async function operatorSheet(
  reviewed: ReviewedReport,
  readFrame: (name: string) => Promise<Buffer>,
): Promise<Buffer> {
  const { job, report } = reviewed;
  const pages = new Pages(`${job.main}: ${report.verdict}`);
  for (const section of [verdict, facts, files, tools, design, findings, limits]) {
    await section(pages, reviewed);
  }
  const frames = chosenFrames(report);
  if (frames.length > 0) pages.heading('Pictures', 345);
  for (const { name, caption } of frames) pages.picture(await readFrame(name), caption);
  return pages.finish(`${report.verdict.toUpperCase()} · job ${job.id} · ${job.main}`);
}

function verdict(pages: Pages, { job: { signedOff, stale }, report }: ReviewedReport): void {
  if (stale.length > 0) {
    const { colour } = VERDICTS.warn;
    const causes = stale.map(describeStaleCause).join(' ');
    const advice = `${causes} The verdict below may no longer hold: run the job again.`;
    pages.banner(
      [
        ['STALE', { face: 'bold', sizePt: 26, colour }],
        [advice, TEXT],
      ],
      colour,
    );
  }
  const { meaning, colour } = VERDICTS[report.verdict];
  const signOff = signedOff
    ? `Signed off by ${signedOff.by}, ${moment(signedOff.at)}: every error and warning is accepted.`
    : 'Not signed off.';
  const skipped = report.checks.filter(({ ran }) => !ran).map(({ name }) => name);
  const cell: Cell = [
    [report.verdict.toUpperCase(), { face: 'bold', sizePt: 26, colour }],
    [meaning, { ...TEXT, sizePt: 11 }],
    ...(report.verdict === 'pass' ? [] : [[signOff, STRONG] as const]),
    ...(skipped.length > 0 ? [[`Not checked: ${skipped.join(', ')}.`, TEXT] as const] : []),
  ];
  pages.banner(cell, colour);
}

function facts(pages: Pages, { job, report }: ReviewedReport): void {
  const { machine, setup, time, engine, inputs } = report;
  const version = job.machine?.version ? `, version ${job.machine.version}` : '';
  const fixtures = setup.fixtures?.map(({ name, stl }) => name ?? stl ?? 'box');
  const leftBy = setup.stock?.leftBy;
  const rows = [
    ['Program', job.main, { ...STRONG, sizePt: 12 }],
    ['SHA-256', inputs[0].sha256, CODE],
    ['Machine', machine.name + version, TEXT],
    ['Machining time', clockTime(time.totalS), TEXT],
    ['Datum', setup.datum && coordinates(setup.datum), TEXT],
    ['Stock', leftBy && `As left by ${leftBy.program} (${leftBy.verdict})`, TEXT],
    ['Fixtures', fixtures?.join(', '), TEXT],
    ['Reference', job.externalId, TEXT],
    ...Object.entries(job.labels).map(([name, value]) => [name, value, TEXT] as const),
    ['Simulated', `${moment(job.finishedAt ?? job.createdAt)}, by Proveout ${engine}`, TEXT],
  ] as const;
  for (const [name, value, style] of rows) {
    if (value) pages.row([0.2, 0.8], [[[name, QUIET]], [[value, style]]]);
  }
}

function files(pages: Pages, { report }: ReviewedReport): void {
  if (report.inputs.length > 1) pages.heading('Other files that were read, with their SHA-256');
  for (const { name, sha256 } of report.inputs.slice(1)) {
    pages.row([0.37, 0.63], [[[name, TEXT]], [[sha256, CODE]]]);
  }
}

function tools(pages: Pages, { report }: ReviewedReport): void {
  if (report.tools.length === 0) return;
  const shares = [0.08, 0.32, 0.14, 0.14, 0.2, 0.12];
  const row = (texts: string[], style = TEXT): void =>
    pages.row(
      shares,
      texts.map((text) => [[text, style]]),
    );
  pages.heading('Tools, in order of first use');
  row(['T', 'Name', 'Shape', 'Diameter', 'Least stick-out', 'Time'], QUIET);
  for (const { number, name, shape, radius, minStickOutMm, timeS } of report.tools) {
    const diameter = radius === undefined ? 'unknown' : `${Number((2 * radius).toFixed(4))} mm`;
    const stickOut = minStickOutMm === undefined ? '–' : `${minStickOutMm} mm`;
    row([`${number ?? '–'}`, name ?? '', shape ?? '', diameter, stickOut, clockTime(timeS)]);
  }
  pages.row([1], [[['The least stick-out has no margin in it.', QUIET]]]);
}

function design(pages: Pages, { report }: ReviewedReport): void {
  if (!report.design) return;
  const { maxGougeMm, maxExcessMm, toleranceMm, regions } = report.design;
  pages.heading('Against the design');
  const figures = `Greatest gouge ${maxGougeMm} mm, greatest excess ${maxExcessMm} mm, tolerance ${toleranceMm} mm.`;
  pages.row([1], [[[figures, STRONG]]]);
  for (const { kind, depthMm, position, cutBy } of regions.slice(0, MOST_REGIONS)) {
    const source = cutBy ? `${cutBy.file}, block ${cutBy.block}` : 'a face of the blank';
    const texts = [kind, `${depthMm} mm`, coordinates(position), source];
    pages.row(
      [0.2, 0.14, 0.33, 0.33],
      texts.map((text) => [[text, TEXT]]),
    );
  }
  const more = regions.length - MOST_REGIONS;
  if (more > 0) pages.row([1], [[[`${more} more regions are in the JSON report.`, QUIET]]]);
}

async function findings(pages: Pages, { report, acceptances }: ReviewedReport): Promise<void> {
  const worstFirst = [...report.findings.entries()].sort(
    ([, a], [, b]) => SEVERITIES[a.severity].rank - SEVERITIES[b.severity].rank,
  );
  pages.heading('Findings');
  if (worstFirst.length === 0) pages.row([1], [[['None.', TEXT]]]);
  for (const [index, finding] of worstFirst.slice(0, MOST_FINDINGS)) {
    const { severity, code, file, block, count, message, text } = finding;
    const accepted = acceptances.get(index);
    const note =
      accepted &&
      `Accepted by ${accepted.acceptedBy}, ${moment(accepted.acceptedAt)}: ${accepted.reason}`;
    const what: Cell = [
      [severity.toUpperCase(), { ...STRONG, colour: SEVERITIES[severity].colour }],
      [code, QUIET],
    ];
    const where = `${file}, block ${block}${count > 1 ? `, ${count} times` : ''}`;
    const details: Cell = [
      [where, STRONG],
      [text, CODE],
      [message, TEXT],
      ...(note ? [[note, STRONG] as const] : []),
    ];
    pages.row([0.2, 0.8], [what, details]);
    await letOthersRun();
  }
  const more = worstFirst.length - MOST_FINDINGS;
  if (more > 0) pages.row([1], [[[`${more} more are in the JSON and CSV reports.`, STRONG]]]);
}

function limits(pages: Pages, { report: { checks, assumptions } }: ReviewedReport): void {
  const skipped = checks.filter(({ ran }) => !ran);
  if (skipped.length > 0) pages.heading('Skipped checks');
  for (const { name, reason = '' } of skipped) {
    pages.row([0.2, 0.8], [[[name, STRONG]], [[reason, TEXT]]]);
  }
  if (assumptions.length > 0) pages.heading('Assumptions');
  for (const assumption of assumptions) pages.row([1], [[[assumption, TEXT]]]);
}

/** The first faults, then the finished part. */
function chosenFrames({ frames, findings }: Report): Report['frames'] {
  const ofFaults = new Set(findings.map(({ frame }) => frame));
  return [
    ...frames.filter(({ name }) => ofFaults.has(name)).slice(0, MOST_FAULT_PICTURES),
    ...frames.filter(({ name }) => /-(three-planes|3d)\.png$/.test(name)).slice(-2),
  ];
}

const coordinates = (point: readonly number[]): string =>
  point.map((mm, axis) => `${'XYZ'[axis]}${mm}`).join('  ');

const moment = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;

/** Hours, minutes and seconds, as the control shows a run time. */
function clockTime(seconds: number): string {
  const whole = Math.round(seconds);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
