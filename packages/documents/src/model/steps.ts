// Turns the lines of a working into cells. This is how any method's formulas reach a workbook.
import {
  type Formula,
  formulaOf,
  type Identity,
  identityOf,
  inputOf,
  isOperation,
  isWorking,
  leavesOf,
  type Quantity,
  type QuantityName,
  type Text,
} from '@cadangan/core';
import type { Basis } from './basis.ts';
import { Cell, type Line } from './cell.ts';
import { isMoney } from './money.ts';

const LIFE_FUNCTIONS: readonly QuantityName[] = [
  'endowment',
  'annuity',
  'insurance',
  'yearEndInsurance',
  'varyingInsurance',
  'endowmentInsurance',
];

export const isLifeFunction = (identity: Identity | undefined): identity is Identity =>
  identity !== undefined && LIFE_FUNCTIONS.includes(identity.name);

const GIVEN: Text = { en: 'Given by the method', id: 'Diberikan oleh metode' };

/** The lines of a policy, or of one method on it. Each follows those that it uses. */
export class Steps {
  readonly lines: Line[] = [];
  /** The method's options that its lines use. */
  readonly options: Line[] = [];
  private readonly basis: Basis;
  private readonly ofPolicy: Steps;
  private readonly owner: string;
  private readonly cells = new Map<string, Cell>();

  /** A method's steps have its name, and those of the policy, which all methods share. */
  constructor(basis: Basis, method?: { name: string; ofPolicy: Steps }) {
    this.basis = basis;
    this.ofPolicy = method?.ofPolicy ?? this;
    this.owner = method ? `${method.name}: ` : '';
  }

  /** From now on, this cell stands for the quantity. */
  place(quantity: Quantity, cell: Cell): Cell {
    this.cells.set(this.keyOf(quantity), cell);
    return cell;
  }

  /** Gives a table's cell its formula. If that needs a number from nowhere, the cell stays pasted. */
  fill(cell: Cell, formula: Formula | null): Cell {
    return cell.follow(formula === null ? null : this.overCells(formula, false), this.basis.policy.sumInsured);
  }

  /** The formula of a quantity that has a cell in a table. */
  definitionOf(quantity: Quantity): Formula | null {
    const formula = formulaOf(quantity);
    const identity = identityOf(quantity);
    const isWrittenOut = formula === null || leavesOf(formula).some(({ symbol }) => symbol === '');
    if (!isWrittenOut) return formula;
    return identity ? (this.basis.entry(identity, quantity.value) ?? this.basis.summed(identity)) : null;
  }

  /** What stands for the quantity, which gets a line if it has no place. Only `mayPaste` gives a bare number one. */
  resolve(quantity: Quantity, mayPaste = true): Formula | null {
    if (quantity instanceof Cell) return quantity;
    const identity = identityOf(quantity);
    const key = this.keyOf(quantity);
    const known =
      (identity && this.basis.entry(identity, quantity.value)) ?? this.cells.get(key) ?? this.ofPolicy.cells.get(key);
    if (known !== undefined) return known;
    if (identity && identity.name !== 'premium' && this !== this.ofPolicy)
      return this.ofPolicy.resolve(quantity, mayPaste);

    const { symbol, value } = quantity;
    const input = inputOf(quantity);
    if (input) {
      const label = { en: this.owner + input.label.en, id: this.owner + input.label.id };
      const format = input.isMoney ? 'money' : 'percent';
      const cell = this.basis.inputs.add(label, symbol, format, value);
      this.options.push({ label: input.label, symbol, format, cell });
      return this.place(quantity, cell);
    }
    const definition = this.definitionOf(quantity);
    // A life function at a later duration is written into the formula that uses it, as is a term that has no line.
    const hasLine = isWorking(quantity) && !(isLifeFunction(identity) && identity.at[0] > 0);
    if (!hasLine && definition !== null) return this.overCells(definition, mayPaste);
    if (!hasLine && !mayPaste) return null;

    const cell = new Cell(value).follow(
      definition === null ? null : this.overCells(definition, true),
      this.basis.policy.sumInsured,
    );
    const label = isWorking(quantity) ? quantity.label : GIVEN;
    this.lines.push({ label, symbol, format: isMoney(quantity) ? 'money' : 'factor', cell });
    return this.place(quantity, cell);
  }

  /** As in a printed working, a symbol and a value name one quantity. */
  private keyOf(quantity: Quantity): string {
    const identity = identityOf(quantity);
    const status = isLifeFunction(identity) ? this.basis.keyOf(identity.policy) : '';
    return `${status} ${quantity.symbol} = ${quantity.value.toPrecision(11)}`;
  }

  private overCells(formula: Formula, mayPaste: boolean): Formula | null {
    if (typeof formula === 'number' || 'items' in formula) return formula;
    if (!isOperation(formula)) return this.resolve(formula, mayPaste);
    const operands = formula.operands.map((operand) => this.overCells(operand, mayPaste));
    return operands.every((operand) => operand !== null) ? { operator: formula.operator, operands } : null;
  }
}
