// The tables on the way to a reserve: life functions by duration, commutation columns, and who is alive.
import type { JSX } from 'preact';
import { choiceSetting, chosen } from '../address.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { type Query, useQuery } from '../api/use-query.ts';
import { Segments } from '../form/choice-fields.tsx';
import { COMMUTATION, commutationGrid } from '../grid/commutation.ts';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Results } from '../layout/blocks.tsx';
import { language, words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';
import { chooseSchedule } from './schedule-choice.tsx';

const FUNCTIONS = graphql(`
  query LifeFunctions($input: PolicyInput!, $hasFactors: Boolean!) {
    policy(input: $input) {
      schedule { rows { duration inForce pvBenefits premiumAnnuity } }
      fackler: schedule(method: { fackler: {} }) @include(if: $hasFactors) { ... on FacklerSchedule { factors { u k } } }
    }
  }
`);

const STATES = graphql(`
  query States($input: PolicyInput!, $method: MethodInput!) {
    policy(input: $input) { schedule(method: $method) { rows { duration reserve states { alive probability reserve } } } }
  }
`);

const FACTOR = 8;

type Shown = Pick<Query<unknown, unknown>, 'issues' | 'freshness'> & { grid?: Grid };

/** Whether a reserve depends on who is alive. */
export const hasStates = ({ lives, status, survivorAnnuity }: Input<'PolicyInput'>): boolean =>
  lives.length > 1 && (status === 'LAST_SURVIVOR' || !!survivorAnnuity);

function useFunctions(input: Input<'PolicyInput'> | null, decimals: number): Shown {
  const { more, schedule, calculate } = words();
  const query = useQuery(FUNCTIONS, input && { input, hasFactors: !input.basis.extrapolate });
  const { schedule: level, fackler } = query.data?.policy ?? {};
  const factors = fackler && 'factors' in fackler ? fackler.factors : [];
  const columns = [
    { title: schedule.year, decimals: 0 },
    { title: more.survival, decimals: FACTOR },
    { title: calculate.netSinglePremium, decimals },
    ...[calculate.premiumAnnuity, 'u (Fackler)', 'k (Fackler)'].map((title) => ({ title, decimals: FACTOR })),
  ];
  const rows = level?.rows?.map((row, t) => [
    t,
    row.inForce,
    row.pvBenefits,
    row.premiumAnnuity,
    factors[t]?.u ?? null,
    factors[t]?.k ?? null,
  ]);
  return { ...query, grid: rows && { columns, rows } };
}

function useCommutation(input: Input<'PolicyInput'> | null): Shown {
  const query = useQuery(COMMUTATION, input && { lives: input.lives, basis: input.basis }, (data) => data.commutation);
  return { ...query, grid: query.data?.commutation ? commutationGrid(query.data.commutation) : undefined };
}

function useStates(input: Input<'PolicyInput'> | null, method: Input<'MethodInput'>, decimals: number): Shown {
  const { more, schedule, chart } = words();
  const query = useQuery(STATES, input && { input, method });
  const rows = query.data?.policy?.schedule?.rows ?? [];
  const nameOf = (alive: readonly boolean[]): string =>
    more.alive(alive.flatMap((is, life) => (is ? life + 1 : [])).join(' + '));
  const names = [...new Set(rows.flatMap(({ states }) => states.map(({ alive }) => nameOf(alive))))];
  const grid: Grid = {
    columns: [
      { title: schedule.year, decimals: 0 },
      { title: input?.status === 'LAST_SURVIVOR' ? more.mean : chart.reserve, decimals },
      ...names.flatMap((name) => [
        { title: name, decimals },
        { title: more.chance, decimals: FACTOR },
      ]),
    ],
    rows: rows.map(({ duration, reserve, states }) => [
      duration,
      reserve,
      ...names.flatMap((name) => {
        const state = states.find(({ alive }) => nameOf(alive) === name);
        return [state?.reserve ?? null, state?.probability ?? null];
      }),
    ]),
  };
  return { ...query, grid };
}

export function MoreTables({
  calculation: { variables, schedules, decimals },
}: {
  calculation: Calculation;
}): JSX.Element {
  const { more, methods, files } = words();
  const { input } = variables;
  const setting = choiceSetting('more', [
    ...(hasStates(input) ? (['states'] as const) : []),
    'functions',
    'commutation',
  ]);
  const kind = chosen(setting);
  const [{ input: method }, methodField] = chooseSchedule('states.method', methods.method, schedules);
  const inputFor = (one: typeof kind): typeof input | null => (one === kind ? input : null);
  const { grid, issues, freshness } = {
    functions: useFunctions(inputFor('functions'), decimals),
    commutation: useCommutation(inputFor('commutation')),
    states: useStates(inputFor('states'), method, decimals),
  }[kind];
  const isShown = grid && freshness !== 'invalid';
  const tools = (
    <>
      <div class="toolbar">
        <Segments setting={setting} label={more.title} names={more.kinds} />
        {kind === 'states' && methodField}
      </div>
      {isShown && <ExportButtons grid={grid} fileName={files[kind]} />}
    </>
  );
  return (
    <Card title={more.title} tools={tools}>
      {issues.length > 0 && <p class="empty">{issues[0].message[language.value]}</p>}
      <Results freshness={freshness}>{isShown && <GridView grid={grid} label={more.kinds[kind]} />}</Results>
      <p class="help">{more.help[kind]}</p>
    </Card>
  );
}
