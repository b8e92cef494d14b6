import type { Delivery, Webhook } from '@proveout/contracts';
import { CircleCheck, CirclePause, CircleX, Clock } from 'lucide-react';
import type { Mark } from '../../outcome/outcomes';

export const EVENT_NAMES: Readonly<Record<Delivery['eventType'], string>> = {
  'job.done': 'A job has its verdict',
  'job.failed': 'A job could not be run',
  'job.cancelled': 'A job was cancelled',
  'job.signed-off': 'A job was signed off',
  'job.sign-off-withdrawn': 'A sign-off was withdrawn',
  'batch.finished': 'A batch has finished',
  'webhook.test': 'A test',
};

export const DELIVERY_MARKS: Readonly<Record<Delivery['status'], Mark>> = {
  delivered: { label: 'Delivered', icon: CircleCheck, tone: 'good' },
  pending: { label: 'Pending', icon: Clock, tone: 'caution' },
  failed: { label: 'Failed', icon: CircleX, tone: 'danger' },
};

export const markOf = ({ enabled }: Webhook): Mark =>
  enabled
    ? { label: 'On', icon: CircleCheck, tone: 'good' }
    : { label: 'Off', icon: CirclePause, tone: 'neutral' };
