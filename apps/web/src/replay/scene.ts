import type { Recording } from '@proveout/verify';
import type { Rgb, Scene } from '../viewer/scene';
import type { Playhead } from './types';

const palettes = new WeakMap<Recording, Rgb[]>();

/** What the 3D view shows at the playhead. Whatever has not changed keeps its identity. */
export function sceneOf(recording: Recording, { pose, stock, shown }: Playhead): Scene {
  const { blank, path, fixtures, machine, machineMeshes, datum } = recording;
  const { mount, tip, direction, angles } = pose;
  const [X, Y, Z] = pose.axesMm;
  const isNearMiss = shown?.finding.code === 'near-miss';
  return {
    part: stock && { mesh: stock, groups: stock.groups, colours: paletteOf(recording) },
    blank,
    path: { points: path.points, kinds: path.kinds, run: pose.segmentsRun },
    tool: mount.assembly && { assembly: mount.assembly, tip, direction },
    fixtures,
    machine:
      mount.bodies.length > 0
        ? {
            profile: machine,
            meshes: machineMeshes,
            positions: { X, Y, Z, ...angles },
            datum,
            bodies: mount.bodies,
          }
        : undefined,
    contact: shown?.point && { point: shown.point, toolPart: shown.part, isNearMiss },
  };
}

function paletteOf(recording: Recording): Rgb[] {
  const palette = palettes.get(recording) ?? recording.colours.map(rgbOf);
  palettes.set(recording, palette);
  return palette;
}

function rgbOf(hex: string): Rgb {
  const levels = parseInt(hex.slice(1), 16);
  return [levels >> 16, (levels >> 8) & 255, levels & 255];
}
