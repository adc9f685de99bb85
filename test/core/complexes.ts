export function allFaces(result) {
  return Array.from({ length: result.dimension + 1 }, (_, k) => result.faces(k));
}

export function eulerCharacteristic(result) {
  return allFaces(result).reduce((sum, faces, k) => sum + (-1) ** k * faces.length, 0);
}

export function neighborsFromEdges(edges, site) {
  return edges.flatMap(([a, b]) => (a === site ? [b] : b === site ? [a] : [])).sort((a, b) => a - b);
}

export function chunks(flat, size) {
  return Array.from({ length: size === 0 ? 0 : flat.length / size }, (_, i) => [
    ...flat.slice(i * size, (i + 1) * size),
  ]);
}

/** Faces as a sorted list of keys, after renaming their sites. */
export function canonical(faces, rename = (site) => site) {
  return faces.map((face) => String(face.map(rename).sort((a, b) => a - b))).sort();
}

export function shuffled(items, random) {
  const copy = [...items];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}
