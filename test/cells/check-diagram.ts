import { strict as assert } from 'node:assert';
import { hyperbolicVoronoi } from '../../src/index.js';
import { FIVE_MODELS, reference, ulpsApart } from './reference.js';

function assertRow(actual, expected, what) {
  const isClose = actual.length === expected.length && actual.every((x, i) => ulpsApart(x, expected[i]) <= 1);
  assert.ok(isClose, `${what}: ${actual} should be ${expected}`);
}

/** Holds vertices and cells to the reference, and returns how much there was to check. */
export function checkDiagram(input, { models = FIVE_MODELS, mostVertices = Infinity } = {}) {
  const diagram = hyperbolicVoronoi(input.points, { model: input.model, curvature: input.curvature });
  const truth = reference(input);
  const faces = diagram.faces(diagram.dimension);
  const duplicates = new Set(diagram.duplicates.map(([index]) => index));
  const centers = faces.slice(0, mostVertices).map((face) => truth.vertex(face));
  centers.forEach((center, i) => {
    assert.deepEqual(
      truth.nearest(center).filter((site) => !duplicates.has(site)),
      faces[i],
    );
  });

  const seen = { vertices: centers.length, areas: 0, idealCorners: 0 };
  for (const model of models) {
    const vertices = diagram.vertices(model);
    assert.deepEqual(
      vertices.map(({ sites }) => sites),
      faces,
    );
    centers.forEach((center, i) => {
      assertRow(vertices[i].point, truth.rowOf(center, model), `${model} vertex ${faces[i]}`);
    });
    for (const [site] of diagram.faces(0).slice(0, mostVertices)) {
      const cell = diagram.cell(site, model);
      assert.deepEqual(
        cell.vertices,
        vertices.filter(({ sites }) => sites.includes(site)),
      );
      const walls = diagram.neighbors(site).map((neighbor) => ({
        neighbor,
        vertices: cell.vertices.flatMap(({ sites }, at) => (sites.includes(neighbor) ? [at] : [])),
      }));
      assert.deepEqual(cell.walls, walls);
      if (diagram.dimension === 2) checkPlaneCell(cell, site, model, truth, seen);
      else assert.deepEqual(Object.keys(cell), ['bounded', 'walls', 'vertices']);
    }
  }
  return seen;
}

function checkPlaneCell({ boundary, walls, vertices, bounded, area }, site, model, truth, seen) {
  const wallPieces = boundary.filter(({ kind }) => kind === 'wall');
  const order = wallPieces.map(({ neighbor }) => neighbor);
  assert.deepEqual(
    order.toSorted((a, b) => a - b),
    walls.map(({ neighbor }) => neighbor),
  );
  assert.equal(boundary.filter(({ to }) => !to.ideal).length, vertices.length);
  assert.equal(
    bounded,
    boundary.every(({ to }) => !to.ideal),
  );
  boundary.forEach((piece, i) => {
    const next = boundary[(i + 1) % boundary.length];
    assert.deepEqual(piece.to, next.from);
    if (piece.kind === 'infinity') assert.ok(piece.from.ideal && piece.to.ideal);
    else if (!piece.to.ideal) {
      const vertex = vertices.find(({ sites }) => sites.includes(piece.neighbor) && sites.includes(next.neighbor));
      assert.deepEqual(piece.to.point, vertex.point);
    }
  });
  for (const { neighbor, from, to } of wallPieces) {
    for (const [corner, side] of [
      [from, -1n],
      [to, 1n],
    ].filter(([{ ideal }]) => ideal)) {
      assertRow(corner.point, truth.idealEnd(site, neighbor, side, model), `${model} end of ${site}, ${neighbor}`);
      seen.idealCorners++;
    }
  }
  if (wallPieces.length < boundary.length) assert.equal(area, Infinity);
  else {
    const expected = truth.area(site, order);
    assert.ok(ulpsApart(area, expected) <= 8, `the area of ${site} is ${area}, and should be ${expected}`);
    seen.areas++;
  }
}
