import { bySeverity, type Finding } from '@proveout/contracts';
import { type ReactNode, useMemo } from 'react';
import { MarkIcon } from '../../outcome/badge';
import { SEVERITIES } from '../../outcome/outcomes';
import { type Player, usePlayhead } from '../../replay';
import type { Review } from '../review';
import { formatClock, inWords, placeOf, toolLabel } from '../wording';
import { toolBands } from './tool-bands';
import styles from './transport.module.css';

/** Marks any closer would hide one another, so each stretch shows its gravest finding. */
const MARK_PLACES = 60;

interface Props {
  review: Review;
  player: Player;
}

function markedFindings(findings: readonly Finding[], totalS: number): Finding[] {
  const gravestLast = bySeverity(findings.filter(({ severity }) => severity !== 'info')).reverse();
  const placeOnLine = ({ timeS }: Finding): number => Math.round((MARK_PLACES * timeS) / totalS);
  return [...new Map(gravestLast.map((finding) => [placeOnLine(finding), finding])).values()];
}

export function Timeline({ review, player }: Props): ReactNode {
  const { recording } = player;
  const { findings } = review.report;
  const bands = useMemo(() => toolBands(recording), [recording]);
  const percent = (timeS: number): string =>
    `${Math.min(100, (100 * timeS) / recording.totalS || 0)}%`;
  return (
    <div className={styles.timeline}>
      <div className={styles.bands} aria-hidden>
        {bands.map(({ mount, fromS, toS }) => {
          const { group, tool } = recording.mounts[mount];
          const style = {
            left: percent(fromS),
            width: percent(toS - fromS),
            color: recording.colours[group],
          };
          return (
            <div key={fromS} style={style}>
              {group > 0 && <span>{toolLabel(tool)}</span>}
            </div>
          );
        })}
      </div>
      <Scrubber review={review} player={player} />
      {markedFindings(findings, recording.totalS).map((finding) => {
        const index = findings.indexOf(finding);
        const label = `${inWords(finding.code)} at ${placeOf(finding)}`;
        return (
          <button
            key={index}
            type="button"
            tabIndex={-1}
            className={styles.mark}
            data-tone={SEVERITIES[finding.severity].tone}
            style={{ left: percent(finding.timeS) }}
            title={label}
            aria-label={label}
            onClick={() => review.select({ kind: 'finding', index })}
          >
            <MarkIcon mark={SEVERITIES[finding.severity]} size={14} />
          </button>
        );
      })}
    </div>
  );
}

function Scrubber({ review, player }: Props): ReactNode {
  const timeS = usePlayhead(player, ({ pose }) => pose.timeS) ?? 0;
  return (
    <input
      type="range"
      aria-label="Time in the run"
      aria-valuetext={formatClock(timeS)}
      max={player.recording.totalS}
      step="any"
      value={timeS}
      onChange={({ target }) => {
        player.seek(target.valueAsNumber);
        review.select({ kind: 'run' });
      }}
    />
  );
}
