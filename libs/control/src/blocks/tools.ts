import type { BlockOf, Operand, ToolReference } from '@proveout/klartext';
import { programmedHeightMm } from '@proveout/moves';
import { arriveWithNewTool, leaveForToolChange } from '../builder/tool-change';
import { shown, unsupported } from '../fault';
import { changeCoordinateSystem } from '../frame/coordinate-system';
import { PLANE_NORMAL_TO } from '../motion/plane';
import { handOver } from '../pallets/order';
import { isText } from '../parameters/strings';
import type { Run } from '../run';
import type { Steps } from '../steps';
import { automaticFeedMmPerMin, automaticRpm, rpmAtCuttingSpeed } from '../tools/cutting-data';
import { indexedNumber, labelOfTool, type ToolIdentity } from '../tools/identity';
import { mount, toolForCall } from '../tools/replacement';
import { toolAxisNamed } from './coordinates';
import { feedOfWord } from './feed';
import type { SomeHandlers } from './handler';
import { endCompensationFor, speedRpm } from './motion-words';

function identityOf({ id, index }: ToolReference, run: Run): ToolIdentity {
  if (isText(id)) return { name: run.text(id), index };
  return { number: indexedNumber(run.number(id), index) };
}

const optionalMm = (word: Operand | undefined, run: Run): number | undefined =>
  word === undefined ? undefined : run.lengthMm(word);

function runDefinition({ tool, length, radius }: BlockOf<'tool-def'>, run: Run): void {
  // With neither it only brings the tool to the changer.
  if ((length ?? radius) === undefined) {
    run.tools.prepared = identityOf(tool, run);
    return;
  }
  const sizes = { lengthMm: optionalMm(length, run), radiusMm: optionalMm(radius, run) };
  const identity = identityOf(tool, run);
  run.budget.spendTool(identity);
  run.tools.define({ ...identity, ...sizes });
}

function* runCall(block: BlockOf<'tool-call'>, run: Run): Steps {
  const { path, tools } = run;
  const axis = block.toolAxis ? toolAxisNamed(block.toolAxis) : path.modes.plane.axis;
  const called = block.tool && identityOf(block.tool, run);
  if (called) {
    run.budget.spendRepeat();
    run.budget.spendTool(called);
  }
  const writtenRpm =
    block.speedRpm === undefined || block.speedRpm === 'AUTO'
      ? undefined
      : speedRpm(run.number(block.speedRpm));
  // A call that names a tool starts from no allowances; one that does not keeps them.
  const allowanceMm = (word: Operand | undefined, presentMm: number): number =>
    optionalMm(word, run) ?? (called ? 0 : presentMm);
  const presentDeltaMm =
    path.modes.lengthAllowanceMm + programmedHeightMm(tools.mounted?.tool.geometry);
  const lengthDeltaMm = allowanceMm(block.deltas.DL, presentDeltaMm);
  const radiusAllowanceMm = allowanceMm(block.deltas.DR, tools.radiusAllowanceMm);
  const cornerAllowanceMm = allowanceMm(block.deltas.DR2, tools.cornerAllowanceMm);

  // Moves that look-ahead holds back still count for the life of the last tool.
  if (called && path.side === 'centre') path.endContour();
  if (called && tools.mounted && run.job.pallet?.isToolOriented) yield* handOver(run);
  const kept = tools.mounted && { ...tools.mounted, tool: { ...tools.mounted.tool, axis } };
  const data = called ? toolForCall(called, axis, run) : kept;
  const radiusMm = (data?.radiusMm ?? 0) + radiusAllowanceMm;
  const lengthAllowanceMm = lengthDeltaMm - programmedHeightMm(data?.tool.geometry);
  const isChange = JSON.stringify(data?.tool) !== JSON.stringify(tools.mounted?.tool);
  if (isChange || radiusMm !== path.modes.radiusMm) endCompensationFor('TOOL CALL', run);
  const liftMm = isChange ? leaveForToolChange(run) : undefined;
  const isNewPlane = axis !== path.modes.plane.axis;
  path.setModes({ plane: PLANE_NORMAL_TO[axis], radiusMm, lengthAllowanceMm });
  // Rotation and MP7410 act in the working plane, whichever that is.
  if (isNewPlane) changeCoordinateSystem({}, run);
  Object.assign(tools, { radiusAllowanceMm, cornerAllowanceMm });
  if (called) run.doubts.delete('tool');
  [tools.blockAfterCall] = run.cursor.ahead();
  if (data && isChange) {
    run.spindle.turn('stopped');
    mount(data, liftMm, run);
    arriveWithNewTool(run);
  }
  run.spindle.turn(run.spindle.direction, writtenRpm ?? workedOutRpm(block, run));
  checkSpeedOfTool(run);
  takeCallFeed(block, run);
}

function workedOutRpm(block: BlockOf<'tool-call'>, run: Run): number | undefined {
  const { cuttingSpeed } = block;
  if (block.speedRpm === 'AUTO') return unlessLacking(() => automaticRpm(run), run);
  if (cuttingSpeed === undefined) return undefined;
  run.needs('itnc530', 'VC in TOOL CALL');
  return unlessLacking(() => {
    if (run.unit === 'inch') throw unsupported('VC in an inch program');
    return speedRpm(rpmAtCuttingSpeed(run.number(cuttingSpeed), run));
  }, run);
}

function takeCallFeed({ feed: word }: BlockOf<'tool-call'>, run: Run): void {
  if (!word) return;
  const feed =
    word.kind === 'auto'
      ? unlessLacking(() => automaticFeedMmPerMin(run), run)
      : feedOfWord(word, run);
  if (feed === 'rapid') return;
  if (feed !== undefined) run.doubts.delete('feed');
  run.path.feedMmPerMin = run.tools.feedMmPerMin = feed;
}

/** Without cutting data the tool and its path are still known. */
function unlessLacking(workOut: () => number, run: Run): number | undefined {
  try {
    return workOut();
  } catch (error) {
    run.abandon(error, ['feed']);
    return undefined;
  }
}

function checkSpeedOfTool(run: Run): void {
  const listed = run.tools.mounted?.listed;
  const { rpm = 0 } = run.spindle;
  const maxRpm = listed?.entered('NMAX');
  if (!listed || maxRpm === undefined || rpm <= maxRpm) return;
  const cause = labelOfTool(listed);
  const message = `S${shown(rpm)} is above NMAX of ${cause}, which is ${shown(maxRpm)}. Lower the speed.`;
  run.report({ code: 'spindle-limit', message, cause });
}

export const TOOL_BLOCKS = {
  'tool-def': {
    sets: ['tool'],
    run: runDefinition,
    constructs: [
      {
        name: 'TOOL DEF',
        summary: 'Gives L and R, ahead of the tool table. With neither it only preselects.',
        path: 'exact',
      },
    ],
  },
  'tool-call': {
    sets: ['tool', 'feed', 'position'],
    run: runCall,
    constructs: [
      {
        name: 'TOOL CALL',
        summary: 'By number, index or name. A locked or worn tool gives way to its replacement.',
        path: 'exact',
      },
      {
        name: 'TOOL CALL S AUTO F AUTO',
        summary: "Speed and feed from Vc1 and F1 of the tool's cutting-data table.",
        path: 'exact',
      },
      {
        name: 'TOOL CALL VC',
        summary: 'Speed from a cutting speed in m/min.',
        path: 'exact',
        since: 'itnc530',
      },
    ],
  },
} satisfies SomeHandlers;
