import type { Job, JobStatus, Severity, Verdict } from '@proveout/contracts';
import {
  Ban,
  CircleCheck,
  CircleHelp,
  Clock,
  Info,
  LoaderCircle,
  type LucideIcon,
  OctagonX,
  ServerCrash,
  Signature,
  TriangleAlert,
} from 'lucide-react';

/** A word and a shape of its own for each state, so that colour is never the only sign. */
export interface Mark {
  label: string;
  icon: LucideIcon;
  tone: 'good' | 'caution' | 'unknown' | 'danger' | 'busy' | 'neutral';
}

export type Outcome = Verdict | Exclude<JobStatus, 'done'>;

export const OUTCOMES: Record<Outcome, Mark & { meaning: string }> = {
  pass: { label: 'Pass', icon: CircleCheck, tone: 'good', meaning: 'no fault found' },
  warn: {
    label: 'Warning',
    icon: TriangleAlert,
    tone: 'caution',
    meaning: 'read the warnings before you run it',
  },
  incomplete: {
    label: 'Incomplete',
    icon: CircleHelp,
    tone: 'unknown',
    meaning: 'part of this program is not proved',
  },
  fail: { label: 'Fail', icon: OctagonX, tone: 'danger', meaning: 'do not run this program' },
  queued: { label: 'Queued', icon: Clock, tone: 'neutral', meaning: 'waiting for its turn' },
  running: {
    label: 'Running',
    icon: LoaderCircle,
    tone: 'busy',
    meaning: 'simulating the program',
  },
  failed: {
    label: 'Not judged',
    icon: ServerCrash,
    tone: 'unknown',
    meaning: 'Proveout could not check this program',
  },
  cancelled: {
    label: 'Cancelled',
    icon: Ban,
    tone: 'neutral',
    meaning: 'this program was not checked',
  },
};

export const SEVERITIES: Record<Severity, Mark> = {
  error: { label: 'Error', icon: OctagonX, tone: 'danger' },
  warning: { label: 'Warning', icon: TriangleAlert, tone: 'caution' },
  info: { label: 'Note', icon: Info, tone: 'neutral' },
};

export const ACCEPTED: Mark = { label: 'Accepted', icon: Signature, tone: 'busy' };

export const outcomeOf = ({ status, verdict }: Job): Outcome =>
  status === 'done' ? (verdict ?? 'failed') : status;
