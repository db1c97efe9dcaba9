import type { KnownFailure } from '../judging/known-failures.js';
import type { RunChoices } from '../judging/run-cases.js';
import type { Provenance } from '../revision.js';

/** A baseline, whose picture is the RGBA PNG file at `address`. */
export interface SiteBaseline extends Provenance {
  readonly case: string;
  readonly backend: string;
  readonly address: string;
}

/** What the command tells the page that it writes, as JSON. */
export interface SitePlan extends Pick<RunChoices, 'backends' | 'shard' | 'inexact'> {
  /** Differs between any two sites. */
  readonly id: string;
  /** The address of the script that sets `harness` in a frame. */
  readonly script: string;
  readonly filter?: Pick<RegExp, 'source' | 'flags'>;
  readonly onRequest: readonly string[];
  readonly known: readonly KnownFailure[];
  readonly baselines?: readonly SiteBaseline[];
  /** In seconds, for one case on one backend. */
  readonly timeout: number;
}
