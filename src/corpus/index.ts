export { corpus, families, generate } from './generate.js';
export type { CorpusInput, Facts, Family } from './types.js';
