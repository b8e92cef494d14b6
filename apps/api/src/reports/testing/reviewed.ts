import type { Finding } from '@proveout/contracts';
import type { ReviewedReport } from '../reviewed-report';

/** A failed job with one finding, and this text in every place that a user can write to. */
export function reviewedWith(text: string, finding: Partial<Finding> = {}, verdict = 'fail') {
  const at = '2030-01-31T06:00:00.000Z';
  const place = { file: text, line: 9, block: 8, count: 1, position: [-5, 0, -2.5] };
  return {
    job: { id: 'job', main: text, labels: { part: text }, createdAt: at, stale: [] },
    report: {
      verdict,
      engine: '1.0.0',
      inputs: [{ name: text, sha256: 'ab'.repeat(32) }],
      machine: { name: text },
      setup: {},
      findings: [
        { code: 'rapid-into-stock', severity: 'error', message: text, text, ...place, ...finding },
      ],
      assumptions: [text],
      checks: [{ name: 'holder', ran: false, reason: text }],
      time: { totalS: 3725 },
      tools: [{ number: 1, name: text, radius: 4, minStickOutMm: 12.5, timeS: 60 }],
      frames: [],
    },
    acceptances: new Map([[0, { finding: 0, reason: text, acceptedBy: text, acceptedAt: at }]]),
  } as unknown as ReviewedReport;
}
