import { decidingFinding } from './deciding-finding';

const unsupported = { code: 'unsupported', severity: 'error' };
const possibleCrash = { code: 'rapid-into-stock', severity: 'warning' };
const crash = { code: 'rapid-into-stock', severity: 'error' };

test.each([
  ['fail', [unsupported, possibleCrash, crash], crash],
  ['incomplete', [possibleCrash, unsupported], unsupported],
  ['warn', [possibleCrash], possibleCrash],
  ['pass', [{ code: 'unsupported', severity: 'info' }], undefined],
])('the reason given for %s is the finding that caused it', (verdict, findings, expected) => {
  expect(decidingFinding({ verdict, findings })).toBe(expected);
});
