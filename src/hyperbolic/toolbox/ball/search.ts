/**
 * The search for the support of the smallest enclosing ball, by a dual active-set method in the manner of Goldfarb and
 * Idnani. The basis always has weights λ > 0 with Gλ = 1, so C = Σλᵢ Xⁱ is the centre of its own smallest ball, and
 * cosh²(radius) = 1 / Σλ. Each round takes in the farthest site outside that ball, which makes the ball larger.
 *
 * The search works in fixed point and only proposes: `certify` decides.
 */
import { dot } from '../../../../kernel/integer.js';
import { Basis } from './basis.js';
import type { FixedSites } from './fixed-sites.js';

/** A basis whose ball seems to hold every site, or undefined if the precision has run out. */
export function searchSupport(fixed: FixedSites): Basis | undefined {
  // A site that is outside by v lowers Σλ by about v², which must still show.
  const negligible = fixed.one >> (fixed.bits / 3n);
  const basis = new Basis(fixed);
  basis.add(0, [], fixed.one);
  for (let previous = 2n * fixed.one; ; ) {
    const weights = basis.weights();
    const idle = weights.findIndex((weight) => weight <= negligible);
    if (idle >= 0) {
      if (!basis.drop(idle)) return undefined;
      continue;
    }
    const total = weights.reduce((a, b) => a + b);
    if (total >= previous) return undefined;
    previous = total;

    const center = fixed.combine(basis.indices, weights);
    let farthest = -1;
    let most = fixed.one + negligible;
    for (const index of fixed.shortlist(center, basis.indices)) {
      const product = fixed.product(center, fixed.vector(index));
      if (product > most) [farthest, most] = [index, product];
    }
    if (farthest < 0) return basis;
    if (!takeIn(fixed, basis, farthest, negligible)) return undefined;
  }
}

/**
 * Raises the weight θ of a site Y while the members stay on one sphere: λ = G⁻¹1 − θa, where a holds the coefficients
 * of Y. Then ⟨C, Y⟩ = Σa − θσ, with σ ≥ 0 the squared sinh of Y's distance from the members' flat. Y joins when that
 * falls to 1; a member whose weight falls to 0 first leaves. If Y lies in the flat, σ = 0 and one always does.
 */
function takeIn(fixed: FixedSites, basis: Basis, index: number, negligible: bigint): boolean {
  const products = basis.products(index);
  for (;;) {
    const weights = basis.weights();
    const coefficients = basis.coefficients(products);
    const sigma = (dot(coefficients, products) >> fixed.bits) - fixed.one;
    const excess = coefficients.reduce((a, b) => a + b) - fixed.one;
    let leaving = -1;
    // The least θ so far, as a fraction.
    let [above, below] = [excess, sigma];
    coefficients.forEach((coefficient, i) => {
      if (coefficient <= negligible || weights[i] * below >= above * coefficient) return;
      [leaving, above, below] = [i, weights[i], coefficient];
    });
    if (leaving < 0) {
      if (sigma > 0n) basis.add(index, coefficients, -sigma);
      return sigma > 0n;
    }
    if (!basis.drop(leaving)) return false;
    products.splice(leaving, 1);
  }
}
