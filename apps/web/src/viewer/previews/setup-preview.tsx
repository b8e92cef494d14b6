import type { Setup } from '@proveout/contracts';
import { boundsOfMesh, type Mesh, placeMesh, poseOfPlacement } from '@proveout/geometry';
import type { Blank } from '@proveout/moves';
import { type ReactNode, useMemo } from 'react';
import { meshOfShape } from '../geometry/shapes';
import { Notice } from '../notice';
import type { MeshFiles, Scene } from '../scene';
import { View } from '../view';

interface Props {
  /** It may be half filled in: a shape that is not valid is left out. */
  setup: Pick<Setup, 'stock' | 'fixtures' | 'design'>;
  meshes?: MeshFiles;
  /** The program's own, shown while the setup gives no stock. */
  blank?: Blank;
  className?: string;
}

function ghostOf({ design, stock }: Props['setup'], meshes?: MeshFiles): Mesh | undefined {
  const mesh = design && meshOfShape(design, meshes);
  if (!mesh || !design.movesWithStock || !stock?.placement) return mesh;
  const unplacedStock = meshOfShape({ stl: stock.stl }, meshes);
  return unplacedStock && placeMesh(mesh, poseOfPlacement(unplacedStock, stock.placement));
}

function sceneOf({ setup, meshes, blank }: Props): Scene {
  const stock = setup.stock && meshOfShape(setup.stock, meshes);
  return {
    blank: stock
      ? { kind: 'mesh', mesh: stock, bounds: boundsOfMesh(stock), isOriented: true }
      : blank,
    ghost: ghostOf(setup, meshes),
    fixtures: (setup.fixtures ?? []).flatMap((fixture) => {
      const mesh = meshOfShape(fixture, meshes);
      return mesh ? [{ name: fixture.name, mesh }] : [];
    }),
    datum: [0, 0, 0],
  };
}

export function SetupPreview(props: Props): ReactNode {
  const { stock, fixtures, design } = props.setup;
  const shapes = JSON.stringify([stock, fixtures, design]);
  const scene = useMemo(() => sceneOf(props), [shapes, props.meshes, props.blank]);
  if (!scene.blank && !scene.ghost && !scene.fixtures?.length) {
    return <Notice>The 3D preview appears once there is a shape to show.</Notice>;
  }
  return <View scene={scene} label="The setup in 3D" controls="preview" />;
}
