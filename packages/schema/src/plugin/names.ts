// Who keeps a GraphQL name that both we and a plugin use. A plugin may be older than a name of ours, and queries were
// written against it, so ours gives way. Only the first release's names, which no plugin can predate, never do.
import { type GraphQLInterfaceType, GraphQLSchema } from 'graphql';

const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

// Never add to these two lists: a plugin that has the name would stop loading.
const RESERVED_TYPES = setOf(`
  Access AllowanceInput AnnuityApproximation BasisInput BenefitTiming Boolean ColumnChoice CommutationRow Date
  DateOrder DateTime DeMoivreInput DecimalSeparator ExportFormat File FileSource FittedLaw Float FractionalAge
  Frequency GompertzInput ID Int Interim JSON Language LawFit LawFitRow LawParameters LifeInput MakehamInput
  MakehamSgcInput Method MethodInput MethodOption MortalityInput MortalityTable Mutation Note PageInfo Plan
  PlanTotal Policy PolicyInput PolicyResult PolicyResultConnection PolicyResultEdge PolicyState Portfolio
  PortfolioConnection PortfolioEdge Query Rate RatesInput Reconciliation ReconciliationRow RejectedRow
  RejectedRowConnection RejectedRowEdge Schedule ScheduleRow Sex StateReserve StateTotal Status Step StoredLife
  StoredPolicy StoredPolicyConnection StoredPolicyEdge String Subscription SurvivalBenefitInput Valuation
  ValuationBasis ValuationConnection ValuationEdge ValuationMethod ValuationState WeibullInput Working
`);
const RESERVED_FIELDS = setOf(`
  method firstYearPremium renewalPremium modificationPeriod reserves rows at workings reconcile notes
`);

/** Sets a plugin's type apart from ours of the same name, while the schema is built. */
const WAITING = '_OfPlugin';

/** The names of one schema, while it is built. */
export class Names {
  /** A sentence for each name that a plugin has taken. */
  readonly displaced: string[] = [];
  private readonly ours: GraphQLSchema | undefined;
  private readonly takenTypes = new Map<string, string>();
  private readonly takenFields = new Map<string, string>();

  /** `ours` is the schema without outside plugins. */
  constructor(ours?: GraphQLSchema) {
    this.ours = ours;
  }

  /** The name under which the package `source` is to declare its type `name`. */
  claimType(source: string, name: string): string {
    if (!this.ours?.getType(name) || RESERVED_TYPES.has(name)) return name;
    this.takenTypes.set(name, source);
    return name + WAITING;
  }

  /** The package `source` declares this field on its type of schedule. */
  claimField(source: string, name: string): void {
    if (RESERVED_FIELDS.has(name))
      throw new Error(`${name} is a field of every schedule, and cannot be declared again.`);
    this.takenFields.set(name, source);
  }

  /** The schema with each claim met. It changes the types of `built`, which is then of no more use. */
  settle(built: GraphQLSchema): GraphQLSchema {
    // An interface can promise only what all its types give. The other types keep the field.
    const shared = (built.getType('Schedule') as GraphQLInterfaceType).getFields();
    for (const [name, source] of this.takenFields) {
      if (!Object.hasOwn(shared, name)) continue;
      delete shared[name];
      this.displaced.push(
        `The plugin ${source} has its own field ${name}, so Schedule lacks it. For another method, ask for it in a fragment on that method’s type.`,
      );
    }
    if (this.takenTypes.size === 0) return built;
    const types = built.getTypeMap();
    for (const [name, source] of this.takenTypes) {
      if (!types[name + WAITING]) continue;
      types[name].name = `Cadangan${name}`;
      types[name + WAITING].name = name;
      this.displaced.push(
        `The plugin ${source} has its own type ${name}, so the built-in one is named Cadangan${name}.`,
      );
    }
    return new GraphQLSchema({ ...built.toConfig(), assumeValid: false });
  }
}
