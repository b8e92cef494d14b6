import { DateTime, Duration } from 'luxon';
import type { BatchOutcome, ProgramOutcome } from '@proveout/contracts';
import type { Letter } from '@proveout/platform';

/** A name with a line break in it could pose as a header, or as a line of the summary. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

/** Plain text that puts first what needs a programmer in the morning. */
export function summaryLetter(batch: BatchOutcome, publicUrl?: string): Omit<Letter, 'recipient'> {
  const { name, externalId, timeZone, cleared, review, blocked, skipped } = batch;
  const local = (time: string): string =>
    DateTime.fromISO(time, { zone: timeZone }).toFormat('ccc d LLL yyyy, HH:mm', { locale: 'en' });
  const linked = (program: ProgramOutcome): string[] => [
    ...describe(program),
    ...(publicUrl ? [`    ${publicUrl.replace(/\/$/, '')}/jobs/${program.jobId}`] : []),
  ];
  const lines = [
    `Batch:     ${name}${externalId === null ? '' : ` (${externalId})`}`,
    `Submitted: ${local(batch.createdAt)} (${timeZone})`,
    `Finished:  ${local(batch.finishedAt)}`,
    `Cleared:   ${(batch.clearedMachiningTimeS / 3600).toFixed(2)} machine hours`,
    ...section('Blocked', blocked, linked),
    ...section('Need a sign-off', review, linked),
    ...section('Cleared', cleared, describe),
    ...section('Files not verified', skipped, ({ path, reason }) => [`  ${path}: ${reason}`]),
  ];
  const toSignOff = review.length > 0 ? `${review.length} to sign off, ` : '';
  return {
    subject: oneLine(`${cleared.length} cleared, ${toSignOff}${blocked.length} blocked: ${name}`),
    text: `${lines.map(oneLine).join('\n')}\n`,
  };
}

function section<Item>(title: string, items: Item[], linesOf: (item: Item) => string[]): string[] {
  return items.length > 0 ? ['', `${title} (${items.length})`, ...items.flatMap(linesOf)] : [];
}

function describe(program: ProgramOutcome): string[] {
  const { main, status, verdict, signedOffBy, machiningTimeS, reasons } = program;
  const facts = [
    verdict ?? (status === 'failed' ? 'could not be judged' : status),
    signedOffBy !== null && `signed off by ${signedOffBy}`,
    machiningTimeS !== null &&
      Duration.fromObject({ seconds: Math.round(machiningTimeS) }).toFormat('h:mm:ss'),
  ];
  return [
    `  ${main}: ${facts.filter(Boolean).join(', ')}`,
    ...reasons.map((reason) => `    ${reason}`),
  ];
}
