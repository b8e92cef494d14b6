import type { Finding } from '@proveout/contracts';
import type { Tool } from '@proveout/moves';
import type { Sighting } from '../checks/check';
import type { LateSighting } from '../cutting/gauges/holder-gauges';
import type { Album, Moment } from '../frames/album';
import type { Clock } from '../timing/timekeeper';
import type { FindingLog } from './finding-log';
import { round } from './wording';

const DOUBT = 'An earlier cut that could not be simulated may have removed this material.';

/** Where the run stands. */
export interface Present {
  /** Brings the stock and the clock up to the last move. */
  catchUp(): void;
  tool(): Tool | undefined;
  moment(): Moment;
}

/** Enters sightings in the log, and gives each new finding its time and its frame. */
export class FindingRecorder {
  private hasSkippedMotion = false;

  constructor(
    private readonly log: FindingLog,
    private readonly clock: Clock,
    private readonly present: Present,
    private readonly album?: Album,
  ) {}

  get stockIsCertain(): boolean {
    return !this.hasSkippedMotion;
  }

  record(sighting: Sighting): void {
    const { log, album, present } = this;
    const fault = this.weighed(sighting);
    // A new finding gets its time and its frame from the moves before it.
    if (log.isNew(fault)) present.catchUp();
    if (fault.skipsMotion) this.hasSkippedMotion = true;
    const finding = log.add(fault, present.tool());
    if (!finding) return;
    this.clock.whenReached((elapsedS) => (finding.timeS = round(elapsedS, 3)));
    if (album && (fault.contact || finding.severity === 'error')) {
      finding.frame = album.ofFinding(finding, fault, present.moment());
    }
  }

  /** For what is known only when the run is over. */
  recordLate({ sighting, conditions, timeS }: LateSighting): void {
    const finding = this.log.add(sighting, conditions.tool);
    if (!finding) return;
    this.clock.whenReached(() => (finding.timeS = round(timeS(), 3)));
    finding.frame = this.album?.ofFinding(finding, sighting, { conditions });
  }

  retract(isRetracted: (finding: Finding) => boolean): void {
    const { findings } = this.log;
    for (const finding of findings.filter(isRetracted)) {
      findings.splice(findings.indexOf(finding), 1);
      if (finding.frame) this.album?.withdraw(finding.frame, findings);
    }
  }

  private weighed(sighting: Sighting): Sighting {
    if (this.stockIsCertain || !sighting.restsOnStock) return sighting;
    return { ...sighting, severity: 'warning', message: `${sighting.message} ${DOUBT}` };
  }
}
