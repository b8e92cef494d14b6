import { Refusal } from '@proveout/contracts';
import { groupsOf, takeTurns, type PalletLine } from '@proveout/control';
import { listChecks } from '../checks/coverage';
import { withMaterial } from '../inputs/material';
import { Progress } from '../progress';
import { composeReport } from '../report/compose';
import { FindingLog } from '../report/finding-log';
import { Printouts } from '../report/printouts';
import { stockFiles } from '../report/stock-files';
import { ToolLedger } from '../report/tool-ledger';
import type { Verification, VerifyRequest } from '../request';
import { Timekeeper } from '../timing/timekeeper';
import { PalletClock } from './clock';
import { joinMeshes, layOut } from './layout';
import { LineRun, type LineOutcome, type Shop } from './line-run';
import { framesOf, mergeFindings, picturesOf, reportLine } from './outcomes';
import { bareRig, preparePallet, type PreparedPallet } from './prepare-pallet';
import { PalletStocks } from './stocks';

const ASSUMPTIONS = [
  'Each line of the pallet table starts with fresh Q parameters and modes. Tool life carries over.',
  'Pallet changes, and the way from one workpiece to the next, are not timed.',
];

const NEIGHBOURS = {
  name: 'neighbours',
  ran: false,
  reason: 'Each workpiece of a pallet is checked alone, not against those beside it.',
};

/** Proves every line of a pallet table, in the order in which the control would run them. */
export async function verifyPallet(request: VerifyRequest): Promise<Verification> {
  if (request.setup?.design) {
    throw new Refusal('A design model is for one program, not for a pallet table.');
  }
  const pallet = preparePallet(request);
  const progress = new Progress(pallet.lines.at(-1)?.line ?? 1, request.onProgress);
  const verification = await withMaterial(request, async (source) => {
    const shop: Shop = {
      request,
      clock: new PalletClock(new Timekeeper(bareRig(request, pallet))),
      ledger: new ToolLedger(),
      printouts: new Printouts(),
      assumptions: new Set(ASSUMPTIONS),
      toolWear: new Map(),
    };
    const floor = { request, pallet, shop, stocks: new PalletStocks(source) };
    return conclude(floor, await runLines(floor, progress));
  });
  progress.finish();
  return verification;
}

interface Floor {
  readonly request: VerifyRequest;
  readonly pallet: PreparedPallet;
  readonly shop: Shop;
  readonly stocks: PalletStocks;
}

async function runLines(floor: Floor, progress: Progress): Promise<LineOutcome[]> {
  const { request, pallet, shop, stocks } = floor;
  const outcomes: LineOutcome[] = [];
  const drawn = new Set<string>();
  const groups = groupsOf(pallet.lines);
  for (const [at, group] of groups.entries()) {
    const runs: LineRun[] = [];
    for (const line of group) {
      const job = pallet.jobs.get(line);
      if (!job) {
        outcomes.push(missingProgram(line, floor));
        continue;
      }
      const drawsFrames = request.frames !== false && !drawn.has(job.firstBlock.file);
      drawn.add(job.firstBlock.file);
      runs.push(new LineRun(line, job, await stocks.partFor(line, job, group), shop, drawsFrames));
    }
    for (const { index, events } of takeTurns(runs.map(({ program }) => program))) {
      runs[index].takeTurn(events);
    }
    outcomes.push(...runs.map((run) => run.finish()));
    stocks.unclamp(groups.slice(at + 1).flat());
    progress.reach({ file: request.main, line: group[0].line, block: group[0].number });
  }
  return outcomes;
}

function missingProgram(line: PalletLine, { request, pallet }: Floor): LineOutcome {
  const log = new FindingLog((origin) => pallet.inputs.textAt(origin));
  log.add({
    code: 'file-missing',
    message: `${line.program} is not among the job's files, or is no program. Add it to the job.`,
    origin: { file: request.main, line: line.line, block: line.number },
  });
  return { line, findings: log.findings, timeS: 0 };
}

async function conclude(floor: Floor, outcomes: readonly LineOutcome[]): Promise<Verification> {
  const { request, pallet, shop } = floor;
  const { inputs, machine, lines } = pallet;
  const parts = floor.stocks.finished.toSorted((a, b) => a.lines[0].line - b.lines[0].line);
  const offsets = layOut(parts);
  const checks = listChecks({
    setup: request.setup ?? {},
    machine,
    hasStock: parts.length > 0,
    tools: shop.ledger.tools(),
    isPallet: true,
  });
  const report = await composeReport(request, {
    inputs,
    machine,
    findings: mergeFindings(outcomes),
    assumptions: [...shop.assumptions],
    checks: [...checks, NEIGHBOURS],
    times: shop.clock.timekeeper.finish(),
    stocks: parts,
    ledger: shop.ledger,
    frames: outcomes.flatMap(framesOf),
    pallet: lines.map((line) => {
      const outcome = outcomes.find((each) => each.line === line);
      return reportLine(
        line,
        outcome,
        offsets[parts.findIndex((part) => part.lines.includes(line))],
      );
    }),
  });
  const meshes = parts.map(({ mesh }) => mesh);
  const stock =
    parts.length > 0 ? await stockFiles(request, joinMeshes(meshes, offsets), shop.ledger) : [];
  return {
    report,
    toolsAsked: inputs.toolsAsked(),
    artifacts: [...stock, ...outcomes.flatMap(picturesOf), ...shop.printouts.artifacts()],
  };
}
