import { assembleTool } from '@proveout/moves';
import { FaceOrigins } from './face-origins';
import { Workpiece } from './workpiece';

const at = (line, caller?, file = 'PART.H') => ({ file, line, block: line - 1, caller });

test('a mark gives back its block, its calls and its tool', () => {
  const origins = new FaceOrigins();
  const sites = [1, 63, 64, 65, 9_999_999].flatMap((line) =>
    [at(line), at(line, at(7)), at(line, at(8)), at(line, at(7), 'SUB.H')].flatMap((origin) =>
      [1, 2].map((toolMark) => ({ origin, toolMark })),
    ),
  );
  const marks = Uint32Array.from(sites, ({ origin, toolMark }) => origins.markOf(origin, toolMark));
  expect([...marks].map((mark) => origins.originOf(mark))).toEqual(sites);
  origins.reduceToTools(marks);
  expect([...marks]).toEqual(sites.map(({ toolMark }) => toolMark));
});

test('a block that runs again keeps its mark', () => {
  const origins = new FaceOrigins();
  const round = () => [at(5), at(200, at(6))].map((origin) => origins.markOf(origin, 1));
  expect(round()).toEqual(round());
});

test('a face names the block that cut it, and a face of the blank none', async () => {
  const workpiece = await Workpiece.create({ kind: 'box', min: [0, 0, -9], max: [30, 20, 0] }, 0.5);
  const tool = { assembly: assembleTool({ shape: 'flat', radius: 2 }), axis: [0, 0, 1], mark: 3 };
  const slot = (line, y) => ({
    kind: 'line',
    origin: at(line),
    from: [-5, y, -3],
    to: [35, y, -3],
  });
  expect([...workpiece.cut([slot(10, 5), slot(11, 15)], tool, [])]).toEqual([]);

  expect(workpiece.originAt([12, 5, -3])).toEqual({ origin: at(10), toolMark: 3 });
  expect(workpiece.originAt([12, 17, -1.5])).toEqual({ origin: at(11), toolMark: 3 });
  expect(workpiece.originAt([12, 10, 0])).toBeUndefined();
  expect(new Set(workpiece.mesh().marks)).toEqual(new Set([0, 3]));
});
