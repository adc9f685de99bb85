import type { CorpusInput, Family } from '../../corpus/index.js';
import type { IsolatedModule } from './isolated-module.js';
import { isFailure, type Judgement, judge, OUTCOMES } from './judge.js';
import { type Supports, unclaimed } from './supports.js';

/** One family's line. Its judgement is that of its first input with the worst outcome. */
export interface FamilyScore extends Judgement {
  family: string;
  scale: Family['scale'];
  /** The name of that input. */
  input: string;
  /** How many inputs were right, of how many that were run and supported. */
  right: number;
  scored: number;
  /** The file that holds the failing input, shrunk. */
  saved?: string;
}

/** Runs one family's inputs, up to the first that hangs. Returns the line and the input that decided it, if any. */
export async function scoreFamily(
  module: IsolatedModule,
  supports: Supports,
  inputs: Iterable<CorpusInput>,
): Promise<[FamilyScore, CorpusInput] | undefined> {
  let worst: [Judgement, CorpusInput] | undefined;
  let [right, scored] = [0, 0];
  for (const input of inputs) {
    const key = unclaimed(supports, input);
    const judgement: Judgement = key
      ? { outcome: 'not supported', detail: `left out by supports.${key}` }
      : await judge(module, input);
    if (judgement.outcome === 'right') right++;
    if (judgement.outcome !== 'not supported') scored++;
    if (!worst || OUTCOMES.indexOf(judgement.outcome) < OUTCOMES.indexOf(worst[0].outcome)) worst = [judgement, input];
    if (judgement.outcome === 'hung') break;
  }
  if (!worst) return undefined;
  const [judgement, input] = worst;
  return [{ family: input.family, scale: input.scale, ...judgement, input: input.name, right, scored }, input];
}

/** Ordinary and extreme scales apart, each with its own totals. */
export function* asTable(scores: readonly FamilyScore[]): Generator<string> {
  const width = Math.max(...scores.map(({ family }) => family.length));
  for (const scale of ['ordinary', 'extreme']) {
    const lines = scores.filter((score) => score.scale === scale);
    if (lines.length === 0) continue;
    const totals = OUTCOMES.map(
      (outcome) => [lines.filter((line) => line.outcome === outcome).length, outcome] as const,
    );
    const summary = totals.filter(([count]) => count > 0).map((total) => total.join(' '));
    yield `Families at ${scale} scales: ${summary.join(', ')}\n`;
    for (const line of lines) {
      const tally = line.scored > 0 ? `${line.right}/${line.scored}` : '';
      const note = isFailure(line) ? `${line.detail} (${line.input.slice(line.family.length + 1)})` : line.detail;
      const cells = [line.family.padEnd(width), line.outcome.padEnd(13), tally.padStart(5), note, line.saved];
      yield `  ${cells.filter((cell) => cell !== undefined).join('  ')}\n`;
    }
  }
}
