import { PLAN } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { shareableLink } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphiqlLink } from '../api/graphiql.ts';
import { HAS_SERVER } from '../edition.ts';
import { choiceNames } from '../form/declared.ts';
import { ActionButton } from '../layout/action-button.tsx';
import { Figures, Heading } from '../layout/blocks.tsx';
import { fixed, significant } from '../numbers/format.ts';
import { policyFacts } from '../policy/facts.ts';
import { copyText } from '../save.ts';
import { words } from '../words/language.ts';
import { CALCULATION, type Calculation } from './calculation.ts';

export function Summary({ calculation: { policy, variables, decimals } }: { calculation: Calculation }): JSX.Element {
  const { calculate, app } = words();
  const { schema, tables } = useCatalog();
  const { plan, term, sumInsured } = variables.input;
  const figures: [string, string][] = [
    [calculate.netPremium, fixed(policy.netPremium, decimals)],
    [calculate.netSinglePremium, fixed(policy.netSinglePremium, decimals)],
    [calculate.premiumAnnuity, fixed(policy.premiumAnnuity, 6)],
  ];
  if (policy.netInstallment !== null && variables.input.premiumFrequency !== 'ANNUAL') {
    figures.splice(1, 0, [calculate.netInstallment, fixed(policy.netInstallment, decimals)]);
  }
  return (
    <>
      <Heading
        title={calculate.headline(choiceNames(PLAN)[plan], significant(sumInsured, 15), term)}
        facts={policyFacts(variables.input, tables)}
      >
        <ActionButton action={() => copyText(shareableLink())} done={app.copied}>
          {calculate.copyLink}
        </ActionButton>
        {HAS_SERVER && (
          <a class="button" href={graphiqlLink(schema, CALCULATION, variables)} target="_blank" rel="noopener">
            {calculate.openInGraphiql}
          </a>
        )}
      </Heading>
      <Figures figures={figures} />
    </>
  );
}
