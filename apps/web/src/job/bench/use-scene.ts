import { useMemo } from 'react';
import { type Playhead, type Recording, usePlayhead } from '../../replay';
import type { Rgb, Scene, SceneMachine } from '../../viewer';
import type { Review } from '../review';
import { contactOf } from './contact';
import { segmentsOfBlock } from './path-place';

const rgbOf = (hex: string): Rgb => {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
};

function machineOf(
  { machine, machineMeshes, datum }: Recording,
  { pose }: Playhead,
): SceneMachine | undefined {
  if (pose.mount.bodies.length === 0) return undefined;
  const [X, Y, Z] = pose.axesMm;
  return {
    profile: machine,
    meshes: machineMeshes,
    datum,
    positions: { X, Y, Z, ...pose.angles },
    bodies: pose.mount.bodies,
  };
}

/** What the view shows at the playhead. The caller renders again on each frame of a replay. */
export function useScene(
  { report, player, selection, finding }: Review,
  stored: Scene['part'],
): Scene {
  const playhead = usePlayhead(player, (now) => now);
  const recording = player?.recording;
  const stock = playhead?.stock;
  const colours = useMemo(() => recording?.colours.map(rgbOf), [recording]);
  const cut = useMemo(
    () => stock && { mesh: stock, groups: stock.groups, colours },
    [stock, colours],
  );
  const contact = finding && contactOf(finding, report);
  if (!recording || !playhead) return { part: stored, contact };

  const { pose, moment } = playhead;
  const { assembly } = pose.mount;
  const isAtEnd = moment.step >= recording.steps.count - 1 && pose.timeS >= recording.totalS;
  const { step } = selection.kind === 'face' ? selection.cut.moment : moment;
  return {
    part: (isAtEnd ? stored : cut) ?? cut ?? stored,
    blank: recording.blank,
    path: {
      points: recording.path.points,
      kinds: recording.path.kinds,
      run: pose.segmentsRun,
      highlight: selection.kind === 'none' ? undefined : segmentsOfBlock(recording, step),
    },
    tool: assembly && { assembly, tip: pose.tip, direction: pose.direction },
    fixtures: recording.fixtures,
    machine: machineOf(recording, playhead),
    contact,
  };
}
