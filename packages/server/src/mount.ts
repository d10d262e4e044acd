import { type Limits, limitsWith } from '@cadangan/engine/limits';
import { EMPTY_TOKEN } from './access/grants.ts';
import { hostNameOf, originOf } from './access/sites.ts';
import { type App, createApp } from './app.ts';
import { createLog } from './log.ts';

export type { App, Limits };

/** Each option is the flag or variable of `cadangan serve` that is named beside it. */
export interface MountOptions {
  /** `--tables` */
  readonly tables?: readonly string[];
  /** `--plugin`. They are named, not passed, because every worker thread loads its own copy. */
  readonly plugins?: readonly string[];
  /** `--data-dir` */
  readonly dataDir?: string;
  /** `DATABASE_URL`, which is not read here: it may well name your own database. */
  readonly databaseUrl?: string;
  /** `CADANGAN_TOKEN`, which is its default. With no token, stored data is open to this machine alone. */
  readonly token?: string;
  /** `--cors-origin` */
  readonly corsOrigins?: readonly string[];
  /** `--allow-host` */
  readonly allowedHosts?: readonly string[];
  /** `--limit` */
  readonly limits?: Partial<Limits>;
}

/** Starts cadangan without a port of its own. Give its `handle` the requests that are meant for it. */
export async function mount(options: MountOptions = {}): Promise<App> {
  const token = options.token ?? process.env.CADANGAN_TOKEN;
  if (token === '') console.warn(EMPTY_TOKEN);
  return createApp({
    tables: options.tables ?? [],
    plugins: options.plugins ?? [],
    dataDir: options.dataDir ?? 'cadangan-data',
    databaseUrl: options.databaseUrl,
    token,
    corsOrigins: options.corsOrigins?.map(originOf) ?? [],
    allowedHosts: options.allowedHosts?.map(hostNameOf) ?? [],
    isExposed: false,
    limits: limitsWith(options.limits ?? {}),
    log: createLog(),
  });
}
