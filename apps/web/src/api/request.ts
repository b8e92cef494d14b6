import type { Problem } from '@proveout/contracts';
import { currentSession, type Identity, signOut } from '../session/session';

const UNREACHABLE = 'Proveout does not answer. Check your connection and that the service runs.';
const SESSION_ENDED = 'Your session has ended. Sign in again.';
const KEY_REFUSED = 'That API key was not accepted. Check that you copied all of it.';

/** A refusal from the service, with a message fit to show. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

interface Request extends Omit<RequestInit, 'headers'> {
  headers?: Record<string, string>;
  /** In place of the session's; null for none. */
  identity?: Identity | null;
  /** In place of `fetch`. */
  send?: (path: string, init: RequestInit) => Promise<Response>;
}

export async function request(path: string, init: Request = {}): Promise<Response> {
  const { identity = currentSession().identity, send = fetch, headers, ...rest } = init;
  const apiKey = identity?.apiKey;
  const response = await send(path, {
    ...rest,
    // A header cannot carry every character that a paste can.
    headers: {
      ...headers,
      ...(apiKey !== undefined && { Authorization: `Bearer ${encodeURI(apiKey)}` }),
    },
  }).catch((cause: unknown) => {
    throw new Error(UNREACHABLE, { cause });
  });
  if (response.ok) return response;
  if (response.status !== 401 || !identity)
    throw new ApiError(await causeOf(response), response.status);
  const reason = apiKey === undefined ? SESSION_ENDED : KEY_REFUSED;
  if (identity === currentSession().identity) signOut(reason);
  throw new ApiError(reason, response.status);
}

export async function requestJson<Reply>(path: string, init?: Request): Promise<Reply> {
  return (await (await request(path, init)).json()) as Reply;
}

/** Has the service refuse a save if the version that was edited is no longer the latest. */
export const basedOn = (version?: number): Record<string, string> =>
  version === undefined ? {} : { 'If-Match': `"${version}"` };

export const isOvertaken = (error: unknown): boolean =>
  error instanceof ApiError && error.status === 412;

async function causeOf(response: Response): Promise<string> {
  // A proxy in front of the service may answer with a page of its own.
  const problem = (await response.json().catch(() => null)) as Partial<Problem> | null;
  return problem?.detail ?? `The service answered with status ${response.status}.`;
}
