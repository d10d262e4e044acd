// The queries that GraphiQL opens with: one for each kind of policy in the papers, on built-in tables.

const fiveMethods = `# A couple's endowment, under five methods.
# Press the run button, or Ctrl-Enter.
# Ctrl-Space lists what can go at the cursor.
query FiveMethods {
  policy(
    input: {
      plan: ENDOWMENT
      sumInsured: 100000000
      term: 25
      lives: [{ age: 35, sex: MALE }, { age: 32, sex: FEMALE }]
      basis: { mortality: { table: "tmi-2019" }, interest: 0.05 }
    }
  ) {
    netPremium
    schedules(
      methods: [
        { fackler: {} }
        { zillmer: { allowance: { rate: 0.025 } } }
        { newJersey: {} }
        { illinois: {} }
        { canadian: {} }
      ]
    ) {
      method { name }
      firstYearPremium
      renewalPremium
      reserves
    }
  }
}
`;

const fackler = `# Fackler's recursion for a joint endowment, on a Makeham law.
query Fackler {
  policy(
    input: {
      plan: ENDOWMENT
      sumInsured: 100000000
      term: 20
      lives: [{ age: 28 }, { age: 25 }]
      basis: {
        mortality: { makehamSgc: { s: 0.998121766, g: 0.939783143, c: 1.040467549 } }
        interest: 0.05
      }
    }
  ) {
    netSinglePremium
    premiumAnnuity
    netPremium
    schedule(method: { fackler: {} }) {
      reserves
      ... on FacklerSchedule { factors { duration u k } }
    }
  }
}
`;

const zillmer = `# Zillmer for a joint endowment with 18 of its 20 years paid.
# The allowance is a rate here: 2.5% of the sum. As an amount it would be Rp 0.025.
query Zillmer {
  policy(
    input: {
      plan: ENDOWMENT
      sumInsured: 100000000
      term: 20
      premiumTerm: 18
      lives: [{ age: 45, sex: MALE }, { age: 40, sex: FEMALE }]
      basis: { mortality: { table: "tmi-2019" }, interest: 0.025 }
    }
  ) {
    netPremium
    schedule(method: { zillmer: { allowance: { rate: 0.025 }, period: 10 } }) {
      rows { duration valuationPremium reserve }
      notes { code message }
    }
  }
}
`;

const newJersey = `# New Jersey for a 30-year joint endowment of 1, with an annuity for the survivor.
query NewJersey {
  policy(
    input: {
      plan: ENDOWMENT
      sumInsured: 1
      term: 30
      survivorAnnuity: 0.1
      lives: [{ age: 45, sex: MALE }, { age: 40, sex: FEMALE }]
      basis: { mortality: { table: "tmi-2019" }, interest: 0.065 }
    }
  ) {
    netPremium
    schedule(method: { newJersey: {} }) {
      firstYearPremium
      renewalPremium
      reserves
      workings(duration: 2) { label(language: ID) symbol formula substitution value }
    }
  }
}
`;

const jointTerm = `# Illinois and Canadian for a joint term policy. It is cheap, so both fall back
# to full preliminary term, and their notes say why.
query JointTerm {
  policy(
    input: {
      plan: TERM
      sumInsured: 100000000
      term: 22
      lives: [{ age: 31, sex: MALE }, { age: 29, sex: FEMALE }]
      basis: { mortality: { table: "tmi-2019" }, interest: 0.05 }
    }
  ) {
    netPremium
    schedules(methods: [{ illinois: {} }, { canadian: {} }]) {
      method { name }
      notes { code message }
      reserves
    }
  }
}
`;

const monthly = `# Monthly premiums by Woolhouse, and monthly reserves: linear between years, never below 0.
query Monthly {
  policy(
    input: {
      plan: ENDOWMENT
      sumInsured: 50000000
      term: 30
      premiumFrequency: MONTHLY
      benefitTiming: END_OF_MONTH
      lives: [{ age: 27, sex: MALE }]
      basis: {
        mortality: { table: "tmi-2019" }
        interest: 0.0575
        annuityApproximation: WOOLHOUSE
      }
    }
  ) {
    netInstallment
    schedules(
      methods: [{ illinois: { floorAtZero: true } }, { canadian: { floorAtZero: true } }]
    ) {
      method { name }
      rows(step: MONTH, interim: LINEAR) { duration reserve }
    }
  }
}
`;

export const GRAPHIQL_TABS: readonly string[] = [fiveMethods, fackler, zillmer, newJersey, jointTerm, monthly];
