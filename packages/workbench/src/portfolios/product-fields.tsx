// What differs for some of a file's products.
import { BENEFIT_TIMING, FREQUENCY, POLICY_FIELDS, SURVIVAL_BENEFIT_FIELDS } from '@cadangan/core/fields';
import { Fragment, type JSX } from 'preact';
import { chosen, indexesOf, store, stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { choiceNames, labelOf } from '../form/declared.ts';
import { AddButton, RemoveButton } from '../form/list-buttons.tsx';
import { NumberField } from '../form/number-field.tsx';
import { OptionFields } from '../methods/option-fields.tsx';
import { OwnBasisFields } from '../policy/basis-fields.tsx';
import { words } from '../words/language.ts';
import { methodIn, PRODUCT_COUNT, productAt } from './assumptions.ts';

export type Products = readonly { readonly name: string; readonly plans: readonly string[] }[];

function ProductForm({ index, products }: { index: number; products: Products }): JSX.Element {
  const { valuation, policy, form, methods: methodWords } = words();
  const { methods } = useCatalog();
  const product = productAt(index, methods);
  const name = stored(product.name);
  const names = [...new Set([name, ...products.map((one) => one.name)])];
  const method = methodIn(product.method, methods);
  const same = { '': valuation.asAbove };
  const isAnnuity =
    chosen(product.annuityFrequency) !== '' ||
    products.some((one) => one.name === name && one.plans.includes('LIFE_ANNUITY'));
  return (
    <details class="fold group product">
      <summary>
        {name || valuation.product} {method && <span class="badge">{method.name}</span>}
      </summary>
      <div class="columns">
        <div class="fields">
          <SelectField
            setting={{ ...product.name, values: names }}
            label={valuation.product}
            names={Object.fromEntries(names.map((one) => [one, one]))}
            wide
          />
          <SelectField
            setting={product.benefitTiming}
            label={labelOf(POLICY_FIELDS.benefitTiming)}
            names={{ ...same, ...choiceNames(BENEFIT_TIMING) }}
            wide
          />
          {isAnnuity && (
            <SelectField
              setting={product.annuityFrequency}
              label={labelOf(POLICY_FIELDS.annuityFrequency)}
              names={{ '': form.unset, ...choiceNames(FREQUENCY) }}
              wide
            />
          )}
          <NumberField setting={product.deathBenefits} label={valuation.deathShares} help={form.listHelp} wide />
          {indexesOf(product.payments).map((item) => (
            <Fragment key={item}>
              <NumberField
                setting={product.paymentAt(item).share}
                label={`${labelOf(SURVIVAL_BENEFIT_FIELDS.amount)} ${item + 1}`}
              />
              <NumberField
                setting={product.paymentAt(item).duration}
                label={labelOf(SURVIVAL_BENEFIT_FIELDS.duration)}
              />
              <RemoveButton count={product.payments} index={item} label={policy.removeSurvival(item + 1)} />
            </Fragment>
          ))}
          <AddButton count={product.payments} label={policy.addSurvival} />
        </div>
        <div class="fields">
          <OwnBasisFields setting={product.basis} label={valuation.ownBasis} />
        </div>
      </div>
      <div class="options">
        <SelectField
          setting={product.method}
          label={methodWords.method}
          names={{ ...same, ...Object.fromEntries(methods.map(({ id, name }) => [id, name])) }}
        />
        {method && <OptionFields key={method.id} method={method} owner={product.method.name} />}
      </div>
      <RemoveButton count={PRODUCT_COUNT} index={index} label={form.remove(name || valuation.product)} />
    </details>
  );
}

export function ProductFields({ products }: { products: Products }): JSX.Element {
  const { methods } = useCatalog();
  const indexes = indexesOf(PRODUCT_COUNT);
  function start(index: number): void {
    const taken = indexes.map((other) => stored(productAt(other, methods).name));
    store(productAt(index, methods).name, products.find(({ name }) => !taken.includes(name))?.name ?? '');
    setTimeout(() =>
      document.querySelectorAll<HTMLDetailsElement>('.products > details')[index]?.setAttribute('open', ''),
    );
  }
  return (
    <div class="products">
      {indexes.map((index) => (
        <ProductForm key={index} index={index} products={products} />
      ))}
      <AddButton count={PRODUCT_COUNT} label={words().valuation.addProduct} onAdd={start} />
    </div>
  );
}
