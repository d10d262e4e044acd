import { leavesOf, type Quantity } from '@cadangan/core';
import { Cell } from '../model/cell.ts';
import type { Language } from '../request.ts';
import { type Address, referenceTo, Sheet } from './sheet.ts';

const LONGEST_SHEET_NAME = 31;

/** Sheets, and where each cell stands in them. */
export class Book {
  readonly language: Language;
  readonly sheets: Sheet[] = [];
  /** Defined names, and the ranges that they stand for. */
  readonly names = new Map<string, string>();
  private readonly addresses = new Map<Quantity, Address>();
  private readonly stale = new Map<Cell, boolean>();

  constructor(language: Language) {
    this.language = language;
  }

  /** The name is made one that a spreadsheet allows, and that no other sheet has. */
  addSheet(wanted: string, decimals: number): Sheet {
    const base =
      wanted
        .replace(/[[\]/\\:*?'\p{C}]/gu, ' ')
        .slice(0, LONGEST_SHEET_NAME - 4)
        .trim() || '-';
    const isTaken = (name: string) => this.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    let name = base;
    for (let copy = 2; isTaken(name); copy++) name = `${base} ${copy}`;
    const sheet = new Sheet(name, this.language, decimals, this.addresses);
    this.sheets.push(sheet);
    return sheet;
  }

  addName(wanted: string, first: Cell, last: Cell = first): void {
    const base = wanted.replace(/\W/g, '_');
    let name = base;
    for (let copy = 2; this.names.has(name); copy++) name = `${base}_${copy}`;
    this.names.set(name, referenceTo(this.addressOf(first), this.addressOf(last)));
  }

  addressOf(cell: Quantity): Address {
    const address = this.addresses.get(cell);
    if (!address) throw new Error(`A formula refers to a cell, holding ${cell.value}, that is on no sheet.`);
    return address;
  }

  /** Whether it is a pasted value, or follows from one. */
  isStale(cell: Cell): boolean {
    // A projection can be a chain of thousands of cells, which is too deep to recurse through.
    for (const waiting = [cell]; waiting.length > 0; ) {
      const next = waiting[waiting.length - 1];
      const used = leavesOf(next.formula ?? 0).filter((leaf) => leaf instanceof Cell);
      const unvisited = this.stale.has(next) ? [] : used.filter((leaf) => !this.stale.has(leaf));
      this.stale.set(next, next.kind === 'pasted' || used.some((leaf) => this.stale.get(leaf)));
      if (unvisited.length > 0) waiting.push(...unvisited);
      else waiting.pop();
    }
    return this.stale.get(cell) === true;
  }
}
