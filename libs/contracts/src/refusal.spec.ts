import { parseOrRefuse } from './refusal';
import { setupSchema } from './setup';

it('says that a field is missing, and what is wrong with one that is there', () => {
  const stock = { cylinder: { axis: 'z', from: 'low', to: 0 } };
  const read = () => parseOrRefuse(setupSchema, { stock }, 'The setup');
  expect(read).toThrow('stock.cylinder.radius: is missing');
  expect(read).toThrow(/stock\.cylinder\.from: .*expected number/);
});
