import { segmentsOfBlock } from './path-place';

// Block 5 is a line, a dwell and an arc of four chords; the last step is line 5 of another file.
const recording = {
  steps: { count: 5, lines: [4, 5, 5, 5, 5], files: [0, 0, 0, 0, 1] },
  path: { steps: [0, 0, 1, 3, 3, 3, 3, 4] },
};

test('a block has the segments of all its steps', () => {
  expect(segmentsOfBlock(recording, 2)).toEqual({ from: 1, to: 6 });
});
