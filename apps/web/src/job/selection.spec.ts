import { parametersOf, selectionFrom } from './selection';

const report = {
  verdict: 'fail',
  inputs: [{ name: 'A.H' }, { name: 'sub/B&C.H' }],
  findings: [
    { code: 'near-miss', severity: 'warning' },
    { code: 'rapid-into-stock', severity: 'error' },
  ],
  time: { totalS: 60 },
};

test.each([
  { kind: 'finding', index: 0 },
  { kind: 'line', file: 'sub/B&C.H', line: 7 },
  { kind: 'run', timeS: 12.5 },
])('a link keeps a selected $kind', (selection) => {
  expect(selectionFrom(new URLSearchParams(parametersOf(selection)), report)).toEqual(selection);
});

test.each(['', 'finding=2', 'finding=length', 'line=0', 'line=1.5', 'file=X.H&line=1', 't=-1'])(
  'the address "%s" opens on the reason for a fail, and on the whole part otherwise',
  (address) => {
    const query = new URLSearchParams(address);
    expect(selectionFrom(query, report)).toEqual({ kind: 'finding', index: 1 });
    expect(selectionFrom(query, { ...report, verdict: 'warn' })).toEqual({ kind: 'none' });
  },
);
