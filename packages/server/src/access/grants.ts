// Who may use stored data.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Services, Store } from '@cadangan/schema';
import { GraphQLError } from 'graphql';
import { isLocalName, isLoopback } from './sites.ts';

export interface AccessSettings {
  /** If there is one, stored data needs it. */
  readonly token?: string;
  /** Whether the server listens beyond loopback. */
  readonly isExposed: boolean;
}

/** A variable that a script failed to fill in looks just like this. */
export const EMPTY_TOKEN =
  'WARNING: CADANGAN_TOKEN is set but empty, so NO TOKEN is asked for, just as if it were not set. Give it a value, or unset it.';

/** What one request may do with stored data, and why. */
export type Grant = 'LOCAL' | 'TOKEN' | keyof typeof DENIALS;

const DENIALS = {
  UNAUTHENTICATED: {
    status: 401,
    message: 'Stored data needs this server’s token. Send the header "Authorization: Bearer TOKEN".',
  },
  FORBIDDEN: {
    status: 403,
    message:
      'Stored data is closed, because this server can be reached from other machines and has no token. Start it with CADANGAN_TOKEN set.',
  },
};

export interface Denial {
  readonly status: number;
  readonly message: string;
}

export function denialOf(grant: Grant): Denial | undefined {
  return grant === 'LOCAL' || grant === 'TOKEN' ? undefined : DENIALS[grant];
}

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

export function grantFor({ token, isExposed }: AccessSettings): (request: IncomingMessage) => Grant {
  if (!token) {
    return ({ socket, headers }) =>
      !isExposed && isLoopback(socket.remoteAddress) && isLocalName(headers.host) ? 'LOCAL' : 'FORBIDDEN';
  }
  const expected = digestOf(token);
  return ({ headers }) => {
    const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
    return given && timingSafeEqual(digestOf(given), expected) ? 'TOKEN' : 'UNAUTHENTICATED';
  };
}

/** The store, or the error that stands in for it. */
export function servicesFor(grant: Grant, store: Store): Pick<Services, 'store' | 'tokenRequired'> {
  const denial = denialOf(grant);
  return {
    store: denial ? () => new GraphQLError(denial.message, { extensions: { code: grant } }) : store,
    tokenRequired: grant === 'TOKEN' || grant === 'UNAUTHENTICATED',
  };
}
