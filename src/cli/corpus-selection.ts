import { type Command, InvalidArgumentError } from 'commander';

/** The flags with which `corpus` and `score` choose their inputs. */
export interface Selection {
  families?: string[];
  dimensions?: number[];
  sizes?: number[];
  seeds?: number[];
}

/** @param defaults as the help should state them */
export function addSelection(command: Command, defaults: Record<'dimensions' | 'sizes' | 'seeds', string>): Command {
  return command
    .option('--families <list>', 'names from `beltrami corpus --list` (default: all)', names)
    .option('--dimensions <list>', `dimensions (default: ${defaults.dimensions})`, wholeNumbers)
    .option('--sizes <list>', `about how many points (default: ${defaults.sizes})`, wholeNumbers)
    .option('--seeds <list>', `random seeds (default: ${defaults.seeds})`, wholeNumbers);
}

export function names(text: string): string[] {
  return [...new Set(text.split(',').map((name) => name.trim()))];
}

function wholeNumbers(text: string): number[] {
  const entries = names(text);
  if (entries.every((entry) => /^\d+$/.test(entry))) return entries.map(Number);
  throw new InvalidArgumentError('Expected whole numbers with commas between, such as 2,3.');
}
