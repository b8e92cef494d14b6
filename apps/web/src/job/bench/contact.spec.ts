import { contactOf } from './contact';

const contact = { point: [1, 2, 3], bodies: ['head', 'table'] };

test('both bodies of a machine collision are red, and those of a near miss amber', () => {
  const shown = (code) => contactOf({ code, contact }, {});
  expect(shown('machine-collision')).toMatchObject({ ...contact, isNearMiss: false });
  expect(shown('near-miss')).toMatchObject({ ...contact, isNearMiss: true });
});

test('a contact on a pallet is marked on its own workpiece', () => {
  const pallet = [0, 100].map((x, number) => ({ number, stockOffset: [x, 0, 0] }));
  const finding = { code: 'rapid-into-stock', contact, palletLines: [1] };
  expect(contactOf(finding, { pallet }).point).toEqual([101, 2, 3]);
});
