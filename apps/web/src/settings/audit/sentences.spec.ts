import { describeEntry } from './sentences';

it.each([
  ['machine.revised', { version: 2 }, 'saved version 2 of the machine “Mill”'],
  ['key.revoked', { name: '{subject} $&' }, 'revoked the API key “{subject} $&”'],
  [
    'tenant.changed',
    { retentionDays: null },
    'changed the shop’s settings (days of retention: none)',
  ],
  [
    'user.changed',
    { email: 'a@b.example', from: { name: 'A', role: 'viewer' }, to: { name: 'A', role: 'admin' } },
    'changed a@b.example: role from viewer to admin',
  ],
  ['pallet.turned', { degrees: 90 }, 'recorded pallet.turned (degrees: 90)'],
])('tells of %s in a sentence', (action, details, sentence) => {
  expect(describeEntry({ action, details }, 'Mill')).toBe(sentence);
});
