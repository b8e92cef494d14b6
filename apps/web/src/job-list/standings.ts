import type { Standing } from '@proveout/contracts';
import { CircleCheck, Clock, History, OctagonX, PenLine } from 'lucide-react';
import type { Mark } from '../outcome/outcomes';

export const STANDINGS: Record<Standing, Mark & { meaning: string }> = {
  cleared: {
    label: 'Cleared to run',
    icon: CircleCheck,
    tone: 'good',
    meaning: 'passed or signed off',
  },
  review: {
    label: 'Needs sign-off',
    icon: PenLine,
    tone: 'caution',
    meaning: 'warned, not yet accepted',
  },
  stale: { label: 'Stale', icon: History, tone: 'unknown', meaning: 'proved on old versions' },
  blocked: { label: 'Blocked', icon: OctagonX, tone: 'danger', meaning: 'failed or not proved' },
  pending: { label: 'Being checked', icon: Clock, tone: 'neutral', meaning: 'queued or running' },
};
