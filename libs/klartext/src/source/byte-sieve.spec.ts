import fc from 'fast-check';
import { ByteSieve } from './byte-sieve';

it('finds what a search byte by byte finds', () => {
  const byte = fc.nat(255);
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 40 }),
      byte,
      byte,
      fc.nat(5),
      (file, mask, bits, skip) => {
        const bytes = file.subarray(skip);
        const sieve = new ByteSieve(bytes, mask, bits & mask);
        for (let from = 0; from <= bytes.length; from++) {
          const first = bytes.findIndex(
            (each, at) => at >= from && (each & mask) === (bits & mask),
          );
          expect(sieve.next(from)).toBe(first < 0 ? bytes.length : first);
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
