import { type Acceptance, FINDING_CODES, type Finding } from '@proveout/contracts';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Units } from '../../format/units';
import { useUnits } from '../../format/use-units';
import { Badge, MarkIcon } from '../../outcome/badge';
import { ACCEPTED, SEVERITIES } from '../../outcome/outcomes';
import { isAgainstDesign } from '../design/colour-map';
import { Jump } from '../jump';
import type { Review } from '../review';
import { formatClock, inWords, placeOf, toolLabel } from '../wording';
import styles from './findings.module.css';
import { SignOff } from './sign-off';

interface Props {
  review: Review;
  /** Its place in the report. */
  index: number;
  isOpen: boolean;
  isTabStop: boolean;
  acceptance?: Acceptance;
}

/** Scrolls the list alone: `scrollIntoView` would move the page as well. */
function bringIntoSight({ parentElement: list, offsetTop, offsetHeight }: HTMLElement): void {
  if (!list) return;
  const leastTop = offsetTop + offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, leastTop));
}

export function FindingItem({ review, index, isOpen, isTabStop, acceptance }: Props): ReactNode {
  const finding = review.report.findings[index];
  const mark = SEVERITIES[finding.severity];
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen && item.current) bringIntoSight(item.current);
  }, [isOpen]);
  return (
    <li
      ref={item}
      className={styles.finding}
      data-tone={mark.tone}
      data-selected={finding === review.finding}
    >
      <button
        type="button"
        className={styles.summary}
        aria-expanded={isOpen}
        tabIndex={isTabStop ? 0 : -1}
        onClick={() => review.select({ kind: 'finding', index })}
      >
        <MarkIcon mark={mark} size={16} />
        <span className={styles.title}>
          {inWords(finding.code)} {acceptance && <Badge mark={ACCEPTED} />}
        </span>
        <span className={styles.place}>
          {mark.label} · {placeOf(finding)}
          {finding.count > 1 && ` · ${finding.count} times`}
        </span>
        <span className={styles.message}>{finding.message}</span>
      </button>
      {isOpen && (
        <div className={styles.particulars}>
          {finding.text && <QuotedBlock finding={finding} />}
          <Particulars review={review} finding={finding} />
          {finding.severity !== 'info' && (
            <SignOff jobId={review.job.id} {...{ index, finding, acceptance }} />
          )}
        </div>
      )}
    </li>
  );
}

function QuotedBlock({ finding: { text, span } }: { finding: Finding }): ReactNode {
  if (!span) return <pre>{text}</pre>;
  const start = span.column - 1;
  const end = start + span.length;
  return (
    <pre>
      {text.slice(0, start)}
      <mark>{text.slice(start, end)}</mark>
      {text.slice(end)}
    </pre>
  );
}

function factsOf(finding: Finding, units: Units): Record<string, ReactNode> {
  const { tool, toolName, position, contact, depthMm, timeS, palletLines } = finding;
  const tip = contact?.tip ?? position;
  // A report outlives the list of codes that it was written with.
  const codes: Partial<typeof FINDING_CODES> = FINDING_CODES;
  return {
    Cause: codes[finding.code]?.cause,
    Cure: codes[finding.code]?.cure,
    Tool: (tool ?? toolName) !== undefined && toolLabel({ number: tool, name: toolName }),
    [isAgainstDesign(finding) ? 'Place' : 'Tip']: tip && units.formatPosition(tip),
    [finding.code === 'near-miss' ? 'Nearest' : 'Contact']:
      contact && units.formatPosition(contact.point),
    Depth: depthMm !== undefined && units.formatLength(depthMm),
    Time: timeS > 0 && `The move starts at ${formatClock(timeS)}`,
    Pallet: palletLines && `NR ${palletLines.join(', ')}`,
  };
}

function Particulars({ review, finding }: { review: Review; finding: Finding }): ReactNode {
  const calls = finding.callStack.map((call, depth) => (
    <div key={depth}>
      <Jump review={review} to={{ kind: 'line', file: call.file, line: call.line }}>
        {placeOf(call)}
      </Jump>
    </div>
  ));
  const facts = { ...factsOf(finding, useUnits()), 'Called at': calls.length > 0 && calls };
  return (
    <dl>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
