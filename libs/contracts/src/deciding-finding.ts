import { FINDING_CODES } from './findings';
import type { Finding, Report, Severity } from './report';

const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

/** The gravest first, and otherwise in the report's order. */
export const bySeverity = (findings: readonly Finding[]): Finding[] =>
  [...findings].sort((a, b) => RANK[a.severity] - RANK[b.severity]);

/** The first finding that would have earned this verdict on its own. */
export function decidingFinding({ verdict, findings }: Report): Finding | undefined {
  if (verdict === 'pass') return undefined;
  const ranked = bySeverity(findings);
  // A report outlives the list of codes that it was written with.
  const codes: Partial<typeof FINDING_CODES> = FINDING_CODES;
  return ranked.find(({ code }) => codes[code]?.outcome === verdict) ?? ranked[0];
}
