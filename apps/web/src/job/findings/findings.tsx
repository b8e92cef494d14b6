import { bySeverity, type Severity } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { MarkIcon } from '../../outcome/badge';
import { SEVERITIES } from '../../outcome/outcomes';
import { acceptancesQuery } from '../job-requests';
import type { Review } from '../review';
import { useShortcuts } from '../shortcuts';
import { FindingItem } from './finding-item';
import styles from './findings.module.css';

const ARROW_STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function Findings({ review }: { review: Review }): ReactNode {
  const { job, report, finding: selected, select } = review;
  const list = useRef<HTMLOListElement>(null);
  const [only, setOnly] = useState<Severity>();
  const { data: acceptances } = useQuery(acceptancesQuery(job.id));
  const indexes = new Map(report.findings.map((finding, index) => [finding, index]));
  const shown = bySeverity(report.findings).filter(
    (finding) => !only || finding.severity === only || finding === selected,
  );
  // The list keeps its place while a line or a moment is looked at.
  const [last, setLast] = useState(selected);
  if (selected && selected !== last) setLast(selected);
  const at = last ? shown.indexOf(last) : -1;

  function step(by: number, from = at): number {
    const to = Math.max(0, Math.min(from + by, shown.length - 1));
    const index = indexes.get(shown[to]);
    if (index !== undefined) select({ kind: 'finding', index });
    return to;
  }
  useShortcuts({ nextFinding: () => step(1), previousFinding: () => step(-1) });

  function moveByArrow(event: KeyboardEvent): void {
    const heads = [...(list.current?.querySelectorAll<HTMLElement>('[aria-expanded]') ?? [])];
    const from = heads.findIndex((head) => head === event.target);
    const by = ARROW_STEPS[event.key];
    if (!by || from < 0) return;
    event.preventDefault();
    heads[step(by, from)].focus({ preventScroll: true });
  }

  const accepted = acceptances?.data.length ?? 0;
  return (
    <>
      <header className={styles.head}>
        <h2>Findings</h2>
        {(Object.keys(SEVERITIES) as Severity[]).map((severity) => {
          const mark = SEVERITIES[severity];
          const { length } = report.findings.filter((finding) => finding.severity === severity);
          return (
            length > 0 && (
              <button
                key={severity}
                type="button"
                data-tone={mark.tone}
                title={`Show only ${mark.label.toLowerCase()}s`}
                aria-label={`${mark.label}s: ${length}`}
                aria-pressed={only === severity}
                onClick={() => setOnly(only === severity ? undefined : severity)}
              >
                <MarkIcon mark={mark} size={14} />
                {length}
              </button>
            )
          );
        })}
      </header>
      {acceptances && accepted > 0 && (
        <p className={styles.tally} role="status">
          {accepted} of {accepted + acceptances.open.length} accepted
          {acceptances.signedOff && ': signed off'}
        </p>
      )}
      {shown.length === 0 ? (
        <p className={styles.none} data-tone="good">
          <CircleCheck size={28} strokeWidth={1.5} />
          No errors, warnings or notes.
        </p>
      ) : (
        <ol ref={list} className={styles.list} onKeyDown={moveByArrow}>
          {shown.map((finding, place) => {
            const index = indexes.get(finding) ?? 0;
            return (
              <FindingItem
                key={index}
                review={review}
                index={index}
                isOpen={place === at}
                isTabStop={place === Math.max(at, 0)}
                acceptance={acceptances?.data.find((each) => each.finding === index)}
              />
            );
          })}
        </ol>
      )}
    </>
  );
}
