// `cadangan/methods`: the rules of the built-in methods, for `scheduleOf`. They too run in a browser.
export { canadian } from '@cadangan/method-canadian/rule';
export { commissioners } from '@cadangan/method-commissioners/rule';
export { fackler } from '@cadangan/method-fackler/rule';
export { fullPreliminaryTerm } from '@cadangan/method-full-preliminary-term/rule';
export { type GrossPremiumOptions, grossPremium } from '@cadangan/method-gross-premium/rule';
export { illinois } from '@cadangan/method-illinois/rule';
export { netLevel } from '@cadangan/method-net-level/rule';
export { newJersey } from '@cadangan/method-new-jersey/rule';
export { premiumSufficiency } from '@cadangan/method-premium-sufficiency/rule';
export { retrospective } from '@cadangan/method-retrospective/rule';
export { zillmer } from '@cadangan/method-zillmer/rule';
