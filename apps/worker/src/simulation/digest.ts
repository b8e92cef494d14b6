import { type Report, decidingFinding } from '@proveout/contracts';
import type { Digest } from './protocol';

export function digestOf(report: Report, toolsAsked: string[]): Digest {
  const deciding = decidingFinding(report);
  const faults = report.findings.filter(({ severity }) => severity !== 'info');
  return {
    verdict: report.verdict,
    engine: report.engine,
    toolsAsked,
    machiningTimeS: report.time.totalS,
    reason: deciding
      ? {
          code: deciding.code,
          message: deciding.message,
          file: deciding.file,
          block: deciding.block,
        }
      : null,
    faultCodes: [...new Set(faults.map(({ code }) => code))].sort(),
  };
}
