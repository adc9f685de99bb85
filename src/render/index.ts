export type { DrawingContext } from './context.js';
export type { DrawOptions, SvgOptions, View } from './options.js';
export { draw, toSvg } from './picture.js';
