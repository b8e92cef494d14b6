import type { Finding, Job, Report } from '@proveout/contracts';
import { useEffect, useEffectEvent, useState } from 'react';
import { useSearchParams } from 'react-router';
import { type Player, type Replay, usePlayhead, useReplay } from '../replay';
import { parametersOf, type Selection, SELECTION_PARAMETERS, selectionFrom } from './selection';

/** Browsers limit how often an address may change, and a held key would reach the limit. */
const ADDRESS_DELAY_MS = 150;

export const BENCH_ID = 'bench';

/** A judged job as it is being looked at: what every pane and every detail tab is given. */
export interface Review {
  readonly job: Job;
  readonly report: Report;
  readonly replay: Replay;
  readonly player?: Player;
  readonly selection: Selection;
  /** The selected one, if the selection is a finding. */
  readonly finding?: Finding;
  readonly select: (selection: Selection) => void;
  /** Selects from further down the page, and brings the panes into sight. */
  readonly reveal: (selection: Selection) => void;
}

export function useReview(job: Job, report: Report): Review {
  const [query, setQuery] = useSearchParams();
  const [opening] = useState(() => selectionFrom(query, report));
  const [selection, select] = useState(opening);
  const replay = useReplay(job);
  const player = replay.status === 'ready' ? replay.player : undefined;
  const finding = selection.kind === 'finding' ? report.findings[selection.index] : undefined;

  useEffect(() => {
    if (selection.kind !== 'run') player?.pause();
    if (finding) player?.seekFinding(finding);
    if (selection.kind === 'line') player?.seekLine(selection.file, selection.line);
    if (selection.kind === 'run' && selection.timeS !== undefined) player?.seek(selection.timeS);
  }, [player, selection, finding]);

  const writeAddress = useEffectEvent(() => {
    const next = new URLSearchParams(query);
    for (const name of SELECTION_PARAMETERS) next.delete(name);
    const parameters = parametersOf(selection, player?.now().pose.timeS);
    for (const [name, value] of Object.entries(parameters)) next.set(name, value);
    setQuery(next, { replace: true, preventScrollReset: true });
  });
  const isPlaying = usePlayhead(player, (playhead) => playhead.isPlaying) ?? false;
  useEffect(() => {
    if (selection === opening || isPlaying) return undefined;
    const timer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [selection, opening, isPlaying]);

  function reveal(next: Selection): void {
    select(next);
    document.getElementById(BENCH_ID)?.scrollIntoView({ block: 'nearest' });
  }
  return { job, report, replay, player, selection, finding, select, reveal };
}
