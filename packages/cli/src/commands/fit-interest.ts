import { fitInterestModel, SHORT_RATE_MODELS, type ShortRateModel } from '@cadangan/core';
import { Command, Option } from 'commander';
import { choiceFlag, listOf, parseNumber, parseRate } from '../flags/flags.ts';
import { printNotes } from '../terminal/notes.ts';

interface FitFlags {
  readonly model: ShortRateModel;
  readonly rates: number[];
  readonly perYear?: number;
}

function fit({ model, rates, perYear }: FitFlags): void {
  const { initial, mean, speed, volatility, notes } = fitInterestModel({ model, rates, perYear });
  const parameters = Object.entries({ initial, mean, speed, volatility });
  console.log(parameters.map(([name, value]) => `--interest-model ${model.toLowerCase()}.${name}=${value}`).join(' '));
  printNotes(notes);
}

const EXAMPLES = `
Prints the flags that give the fitted model to reserve or value.

Examples:
  Vasicek, from a year-end rate for each of eight years:
    cadangan fit-interest --model vasicek --per-year 1 --rates 7.5%,4.75%,4.25%,6%,5%,3.75%,3.5%,5.5%`;

export const fitInterestCommand = new Command('fit-interest')
  .description('fit Vasicek or CIR to a series of interest rates')
  .addOption(choiceFlag('--model <model>', 'the model', SHORT_RATE_MODELS).makeOptionMandatory())
  .addOption(
    new Option('--rates <rates>', 'the series, oldest first, with commas between')
      .argParser(listOf(parseRate))
      .makeOptionMandatory(),
  )
  .option('--per-year <count>', 'how many of the rates a year has (default: 12)', parseNumber)
  .addHelpText('after', EXAMPLES)
  .action(fit);
