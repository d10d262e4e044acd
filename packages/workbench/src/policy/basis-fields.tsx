import { BASIS_FIELDS } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { type ChoiceSetting, chosen } from '../address.ts';
import { FlagField } from '../form/choice-fields.tsx';
import { labelOf, othersOf } from '../form/declared.ts';
import { DeclaredField, DeclaredFields } from '../form/declared-field.tsx';
import type { Labeled } from '../form/field.tsx';
import { Fold } from '../form/fold.tsx';
import { words } from '../words/language.ts';
import { BASIS, type BasisSettings, basisAt } from './basis.ts';
import { InterestModelFields } from './interest-model-fields.tsx';
import { MortalityFields } from './mortality-fields.tsx';

export function BasisFields({ basis: { plain, mortality, model } = BASIS }: { basis?: BasisSettings }): JSX.Element {
  const { basis, interest } = words();
  const others = othersOf(plain, [plain.interest]);
  return (
    <>
      <div class="fields">
        <MortalityFields setting={mortality} label={labelOf(BASIS_FIELDS.mortality)} />
        <InterestModelFields setting={model} label={labelOf(BASIS_FIELDS.interestModel)} none={interest.flat} />
        <DeclaredField setting={plain.interest} wide />
      </div>
      <Fold title={basis.more} settings={others}>
        <DeclaredFields settings={others} />
      </Fold>
    </>
  );
}

/** A switch, and while it is on the basis that has its name. One that is required has no switch. */
export function OwnBasisFields({ setting, ...labeled }: Labeled & { setting: ChoiceSetting }): JSX.Element {
  return (
    <>
      {setting.values.length > 1 ? <FlagField setting={setting} {...labeled} /> : <p class="wide">{labeled.label}</p>}
      {chosen(setting) === 'true' && (
        <div class="wide group">
          <BasisFields basis={basisAt(setting.name)} />
        </div>
      )}
    </>
  );
}
