import { asFraction } from '../../../kernel/fractions.js';
import { bitLength, floorSqrt } from '../../../kernel/integer.js';
import { MAX_DIGITS } from '../../../kernel/limits.js';
import { roundToDouble } from '../../../kernel/rounding.js';
import type { Site } from '../../../predicates/hyperbolic/site.js';
import { triangulate } from '../../api/triangulation.js';
import { anchoredSite, shifted } from '../scene/anchor.js';
import type { Motion } from '../scene/motion.js';
import type { Scene } from '../scene/scene.js';
import { kleinFigure } from './disks.js';
import { addPolygon, boxAround, MOST_BALLS } from './euclidean.js';
import type { Ball, Circle, Figure, Stage } from './figure.js';

/** Where the unit disk lies: small enough to show what the clipping takes away. */
export function powerDiskOn({ width, height, zoom }: Stage): Circle {
  return { x: width / 2, y: height / 2, radius: 0.27 * zoom * Math.min(width, height) };
}

/**
 * The Klein picture, carried on beyond the rim. A bounded cell is already its whole power cell, so only the unbounded
 * ones are computed, from their own balls and those of their neighbours.
 */
export function powerFigure(scene: Scene, motion: Motion, stage: Stage): Figure {
  const { diagram } = scene;
  const rim = powerDiskOn(stage);
  const klein = kleinFigure(scene, motion, stage, rim);
  const unbounded = new Set(scene.sites.filter((site) => !diagram.isBounded(site)));
  const showsBalls = scene.sites.length <= MOST_BALLS;
  const chosen = showsBalls
    ? scene.sites
    : [...new Set([...unbounded].flatMap((site) => [site, ...diagram.neighbors(site)]))];
  const anchor = shifted(scene.anchor, motion);
  const sites = chosen.map((site) => anchoredSite(anchor, diagram.space, diagram.site(site)));
  // Two sites are never much closer than their numbers are long, so at this precision all balls differ.
  const longest = sites.reduce((most, { time }) => Math.max(most, bitLength(time)), 0);
  const unit = 1n << BigInt(64 + Math.min(longest, MAX_DIGITS));
  const balls = sites.map((site) => ballOf(site, unit));
  const triangulation = triangulate(
    balls.map(({ center }) => center.map((value) => asFraction({ n: value, d: unit }))),
    { dimension: 2, weights: balls.map(({ weight }) => asFraction({ n: weight, d: unit * unit })) },
  );

  const numberOf = new Map(chosen.map((site, number) => [site, number]));
  const box = boxAround(stage, rim);
  const outlines = scene.scratch[1].cleared();
  for (let site = 0; site < outlines.siteCount; outlines.close(site++)) {
    if (unbounded.has(site)) addPolygon(outlines, triangulation.cellPolygon(numberOf.get(site) as number, box), rim);
    else outlines.copy(klein.outlines, site);
  }
  const circles = (showsBalls ? balls : []).map(({ center, weight }, number): Ball => {
    const [x, y] = center.map((value) => rim.radius * roundToDouble({ n: value, d: unit }));
    const radius = rim.radius * Math.sqrt(Math.abs(roundToDouble({ n: weight, d: unit * unit })));
    return { site: chosen[number], x: rim.x + x, y: rim.y - y, radius, imaginary: weight < 0n };
  });
  const isOuter = (pair: readonly number[]): boolean => pair.every((site) => unbounded.has(site));
  const outer = triangulation
    .faces(1)
    .map((pair) => pair.map((number) => chosen[number]))
    .filter(isOuter);
  const edges = Uint32Array.from(
    diagram
      .faces(1)
      .filter((pair) => !isOuter(pair))
      .concat(outer)
      .flat(),
  );
  return { ...klein, outlines, unclipped: { edges }, balls: circles };
}

/** The hyperboloid point X has the ball with centre X / 2 and weight |centre|² − X₀; here over `unit` and its square. */
function ballOf({ time, spatial, radicand }: Site, unit: bigint): { center: bigint[]; weight: bigint } {
  const fine = unit * time;
  const h = floorSqrt(radicand * fine * fine);
  const center = spatial.map((value) => (value * fine * unit) / (2n * h));
  return { center, weight: center[0] ** 2n + center[1] ** 2n - ((time * fine * unit) / h) * unit };
}
