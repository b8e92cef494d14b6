import { join } from 'node:path';
import type { Colors } from 'picocolors/types';
import type {
  Finding,
  Removal,
  Report,
  ReportedTool,
  Severity,
  Verdict,
} from '@proveout/contracts';
import { labelLines } from '../columns';
import { duration } from '../duration';
import { printable } from '../printable';
import { describeAir, describeRemoval } from './removal-summary';
import { describeSections, describeSlowBlocks } from './time-summary';

type Hue = 'red' | 'yellow' | 'green' | 'cyan' | 'magenta';

const SEVERITY_HUES: Record<Severity, Hue> = { error: 'red', warning: 'yellow', info: 'cyan' };

const VERDICTS: Record<Verdict, { hue: Hue; meaning: string }> = {
  pass: { hue: 'green', meaning: 'no fault found' },
  warn: { hue: 'yellow', meaning: 'read the warnings before running it' },
  incomplete: { hue: 'magenta', meaning: 'not everything could be simulated' },
  fail: { hue: 'red', meaning: 'do not run this program' },
};

/** The findings as a compiler prints them, then the figures, and the verdict last. */
export function summarize(
  report: Report,
  outFolder: string,
  colours: Colors,
  removal?: Removal,
): string {
  const { hue, meaning } = VERDICTS[report.verdict];
  const verdict = colours.bold(colours[hue](report.verdict.toUpperCase()));
  return [
    ...report.findings.flatMap((finding) => [...describeFinding(finding, outFolder, colours), '']),
    ...describeRun(report, outFolder, colours, removal),
    '',
    `${verdict} ${printable(report.inputs[0].name)}: ${meaning}`,
    '',
  ].join('\n');
}

function describeFinding(finding: Finding, outFolder: string, colours: Colors): string[] {
  const { file, line, span, severity, code, count, frame } = finding;
  const paint = colours[SEVERITY_HUES[severity]];
  const place = printable([file, line, ...(span ? [span.column] : [])].join(':'));
  const gutter = ' '.repeat(String(line).length + 2);
  const notes = [
    ...finding.callStack.map(
      (call) => `called from ${call.file}:${call.line}, block ${call.block}`,
    ),
    ...(count > 1 ? [`${count} times in all`] : []),
    ...(frame ? [`picture: ${join(outFolder, frame)}`] : []),
  ];
  const underline = span && ' '.repeat(span.column - 1) + '^'.repeat(Math.max(span.length, 1));
  return [
    `${colours.bold(`${place}:`)} ${paint(`${severity}[${code}]:`)} ${printable(finding.message)}`,
    `${colours.dim(`  ${line} |`)} ${printable(finding.text)}`,
    ...(underline && span.column <= finding.text.length + 1
      ? [`${colours.dim(`${gutter} |`)} ${paint(underline.slice(0, finding.text.length + 1))}`]
      : []),
    ...notes.map((note) => colours.dim(`${gutter} = ${printable(note)}`)),
  ];
}

function describeRun(
  report: Report,
  outFolder: string,
  colours: Colors,
  removal?: Removal,
): string[] {
  const { time, stock, design } = report;
  const split = `feed ${duration(time.feedS)}, rapid ${duration(time.rapidS)}`;
  const rows = {
    Machine: [report.machine.name],
    Time: [`${duration(time.totalS)} (${split}, tool changes ${duration(time.toolChangeS)})`],
    Sections: describeSections(time.sections),
    Slow: describeSlowBlocks(time.slowBlocks),
    Stock: stock
      ? [
          `${volume(stock.removedMm3)} of ${volume(stock.initialMm3)} removed, ${stock.resolutionMm} mm grid`,
        ]
      : [],
    Removal: removal ? describeRemoval(removal) : [],
    'In air': removal ? describeAir(removal) : [],
    Design: design
      ? [
          `gouge ${design.maxGougeMm} mm, excess ${design.maxExcessMm} mm, ${design.toleranceMm} mm allowed`,
        ]
      : [],
    Tools: report.tools.map(describeTool),
    Assumed: report.assumptions,
    Skipped: report.checks
      .filter(({ ran }) => !ran)
      .map(({ name, reason }) => `${name}: ${reason}`),
    Results: [outFolder],
  };
  return labelLines(rows, colours);
}

function describeTool({ number, name, shape, radius, timeS, removedMm3 }: ReportedTool): string {
  const title = [number === undefined ? '' : `T${number}`, name ?? ''].join(' ').trim();
  const size = radius === undefined ? 'size unknown' : `${shape}, radius ${radius} mm`;
  return `${title}: ${size}, ${duration(timeS)}, ${volume(removedMm3)}`;
}

function volume(volumeMm3: number): string {
  return volumeMm3 < 1000 ? `${volumeMm3.toFixed(0)} mm³` : `${(volumeMm3 / 1000).toFixed(1)} cm³`;
}
