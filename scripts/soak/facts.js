/** What a result says of each fact that the corpus can state, in the same form. */
const OBSERVE = {
  duplicateCount: (result) => result.duplicates.length,
  faceCounts: (result, counts) => Object.fromEntries(Object.keys(counts).map((k) => [k, result.faces(+k).length])),
  someEdges: (result, edges) => {
    const found = new Set(result.faces(1).map(String));
    return edges.filter((edge) => found.has(String(edge)));
  },
  affineDimension: (result) => result.affineDimension,
  hiddenCount: (result) => result.hidden.length,
  simplexCount: (result) => result.simplices.length / (result.affineDimension + 1),
  isTree: (result) => result.degeneracies().isTree,
  wheelSizes: (result) => result.degeneracies().wheels.map((sites) => sites.length),
  horosphereSizes: (result) => result.degeneracies().horospheres.map((sites) => sites.length),
};

/** Equal to `facts` if the result bears them out. */
export function observedFacts(result, facts) {
  return Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, OBSERVE[name](result, value)]));
}

/** 1 for every complex that has a site. */
export function alternatingSum(result) {
  let sum = 0;
  for (let k = 0; k <= result.dimension; k++) sum += (k % 2 === 0 ? 1 : -1) * result.faces(k).length;
  return sum;
}
