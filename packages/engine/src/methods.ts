import canadian from '@cadangan/method-canadian';
import commissioners from '@cadangan/method-commissioners';
import fackler from '@cadangan/method-fackler';
import fullPreliminaryTerm from '@cadangan/method-full-preliminary-term';
import grossPremium from '@cadangan/method-gross-premium';
import illinois from '@cadangan/method-illinois';
import netLevel from '@cadangan/method-net-level';
import newJersey from '@cadangan/method-new-jersey';
import premiumSufficiency from '@cadangan/method-premium-sufficiency';
import retrospective from '@cadangan/method-retrospective';
import zillmer from '@cadangan/method-zillmer';
import type { Plugin } from '@cadangan/schema';

/** A new one goes last: this is the order of the columns that `cadangan reserve` prints. */
export const builtInMethods: readonly Plugin[] = [
  { package: '@cadangan/method-net-level', method: netLevel },
  { package: '@cadangan/method-fackler', method: fackler },
  { package: '@cadangan/method-zillmer', method: zillmer },
  { package: '@cadangan/method-new-jersey', method: newJersey },
  { package: '@cadangan/method-illinois', method: illinois },
  { package: '@cadangan/method-canadian', method: canadian },
  { package: '@cadangan/method-full-preliminary-term', method: fullPreliminaryTerm },
  { package: '@cadangan/method-commissioners', method: commissioners },
  { package: '@cadangan/method-premium-sufficiency', method: premiumSufficiency },
  { package: '@cadangan/method-retrospective', method: retrospective },
  { package: '@cadangan/method-gross-premium', method: grossPremium },
];

/** Serves where a query names no method. */
export const DEFAULT_METHOD: string = netLevel.id;
