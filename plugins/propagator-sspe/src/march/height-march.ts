/* The split step on the height grids: half a screen, a step through uniform air, and the other half of the screen. */
import { clamp, type Source, type Stop } from 'anaprop/plugin';
import { fade } from '../band.ts';
import { clear } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { makeGrid, type Grid } from '../plan/grids.ts';
import type { Plan, PlannedStage } from '../plan/plan.ts';
import { stairOfM, startOfM, stepOfM, type SteppedSegment } from '../plan/stages.ts';
import { STRIP_OVERLAP_POINTS, stripOf, type Strip } from '../plan/strip.ts';
import { columnOf, type GridColumn } from './column.ts';
import { Diffraction } from './diffraction.ts';
import { Facets, type Facet } from './facets.ts';
import { addMode, Ghosts } from './ghosts.ts';
import { launch } from './launch.ts';
import type { Mixture } from './mixture.ts';
import { alignGrid, type Placement } from './placement.ts';
import { regrid } from './regrid.ts';
import { StageScreen } from './screen.ts';
import type { Stencil } from './stencil.ts';
import { advanceWave, modeOf, waveOf } from './surface-mode.ts';

/** Thinning out a strip's fields costs about as much as two of its stairs. */
const FEWEST_STAIRS_TO_THIN = 8;
/** The share of the field that a strip takes at each point of its overlap with the rest. */
const STRIP_SHARES = Float64Array.from({ length: STRIP_OVERLAP_POINTS }, (_, point) =>
  fade(point / STRIP_OVERLAP_POINTS),
);

/**
 * The stair after the current one. Each stair ends by aligning the grid with the next one's facet, so it must be known.
 */
export interface NextStair {
  readonly lengthM: number;
  readonly grid: Grid;
}

export class HeightMarch {
  placement: Placement;
  /** The ground under the next stair. */
  #facet: Facet;
  readonly #facets: Facets;
  readonly #frequencyHz: number;
  #screen!: StageScreen;
  #diffraction!: Diffraction;
  /** The last strip's tables, which are reused by the next strip of the same size in the same stage. */
  #stripDiffraction: { readonly points: number; readonly diffraction: Diffraction } | undefined;

  /** @param sources One for each of the engine's fields, all of one frequency. */
  constructor(
    private readonly engine: Engine,
    private readonly plan: Plan,
    sources: readonly Source[],
    readonly mixture: Mixture,
  ) {
    const { grid, segments } = plan.stages[0]!;
    this.#frequencyHz = sources[0]!.frequencyHz;
    this.#facets = new Facets(plan.scene, this.#frequencyHz);
    this.#facet = this.#facets.between(0, stairOfM(segments[0]!), grid);
    this.placement = alignGrid(grid, grid.grounded ? this.#facet.heightM : grid.bottomM);
    launch(engine, plan.scene, this.#facets, sources, this.placement, this.#facet.slope);
  }

  /** Carries the fields into a stage's grid. */
  enterStage(stage: PlannedStage): void {
    const { engine } = this;
    if (stage.grid !== this.placement.grid)
      this.placement = regrid(
        engine,
        this.mixture.marched,
        this.placement,
        stage.grid,
        this.#stencilAt(startOfM(stage), this.placement.grid),
      );
    this.#screen = new StageScreen(engine, this.plan, stage, this.#frequencyHz);
    const { wavenumberPerM, index } = this.#screen;
    this.#diffraction = new Diffraction(engine, engine.workspace, stage.grid, wavenumberPerM, index);
    this.#stripDiffraction = undefined;
  }

  /** A field at the range that the march has reached. Without a stop's heights, it is the whole column. */
  column(
    field: ComplexArray,
    rangeM: number,
    { bottomM, topM }: Omit<Stop, 'rangeM'> = { bottomM: -Infinity, topM: Infinity },
  ): GridColumn {
    const stencil = this.#stencilAt(rangeM, this.placement.grid);
    return columnOf(field, this.placement, { rangeM, bottomM, topM }, stencil);
  }

  /** Marches the fields to the end of a segment. */
  marchSegment(segment: SteppedSegment, afterSegment: NextStair): void {
    const { engine } = this;
    const { screen } = engine.workspace;
    const fields = this.mixture.marched;
    const { grid } = this.placement;
    const stepM = stepOfM(segment);
    const withinSegment = { lengthM: stairOfM(segment), grid };
    const strip = segment.stairs > 1 ? stripOf(grid, segment) : undefined;
    this.#screen.prepare(segment.startM, stepM);

    for (const field of fields) engine.multiply(field, screen, grid.points);
    for (let step = 1; step <= segment.steps; step++) {
      const last = step === segment.steps;
      const endM = last ? segment.endM : segment.startM + step * stepM;
      const next = last ? afterSegment : withinSegment;
      if (grid.grounded) {
        const edgeM = strip
          ? this.#stepWithStrip(strip, segment, endM, next)
          : this.#takeStair(fields, this.#diffraction, endM, stepM, next);
        for (const field of fields) cutAtEdge(field, this.placement, edgeM);
      } else {
        this.#diffraction.prepare(stepM);
        for (const field of fields) this.#diffraction.step(field);
      }
      this.#screen.advance();
      // One step's second half screen and the next step's first are the same, and are applied together.
      for (const field of fields) {
        if (last) engine.multiply(field, screen, grid.points);
        else engine.multiplyTwice(field, screen, grid.points);
      }
    }
  }

  #stencilAt(rangeM: number, grid: Grid): Stencil | undefined {
    return grid.grounded ? this.#facets.stencil(rangeM, this.#facet, grid) : undefined;
  }

  /**
   * Marches along one facet, and slides the grid onto the next. It returns the height of the edge between them: this
   * facet's end, or a crest that would otherwise be stepped over.
   */
  #takeStair(
    fields: readonly ComplexArray[],
    diffraction: Diffraction,
    endM: number,
    lengthM: number,
    next: NextStair,
  ): number {
    const { grid, ground, originM } = this.placement;
    const { heightM, slope } = this.#facet;
    const guard = grid.points - grid.ghostPoints;
    const stencil = this.#stencilAt(endM - lengthM / 2, grid)!;
    this.#facet = this.#facets.between(endM, endM + next.lengthM, next.grid);
    this.placement = alignGrid(grid, this.#facet.heightM);

    const facetEndM = heightM + slope * lengthM;
    const facetEnd = (facetEndM - this.placement.originM) / grid.spacingM;
    const first = Math.round(facetEnd);
    const ghosts = new Ghosts(stencil, ground, grid.ghostPoints - 1, guard);
    const wave = ghosts.mode && advanceWave(waveOf(ghosts.mode, grid), diffraction, lengthM, slope);
    const advancedMode = wave && modeOf(wave, grid, (first - facetEnd) * grid.spacingM);

    diffraction.prepare(lengthM, this.placement.originM - originM);
    for (const field of fields) {
      const amplitude = ghosts.fill(field);
      diffraction.step(field);
      clear(field, guard, grid.points);
      if (advancedMode) addMode(field, first, guard, advancedMode, amplitude);
    }
    return Math.max(facetEndM, this.#facets.crestM(endM - lengthM / 2, endM + next.lengthM / 2));
  }

  /** One step of a segment that has several stairs to a step (plan/strip.ts). It returns the last edge's height. */
  #stepWithStrip(strip: Strip, segment: SteppedSegment, endM: number, afterStep: NextStair): number {
    const { engine } = this;
    const arrays = engine.workspace.strip;
    const fields = this.mixture.marched;
    const parts = arrays.fields.slice(0, fields.length);
    const { grid, originM, ground } = this.placement;
    const [stepM, lengthM] = [stepOfM(segment), stairOfM(segment)];
    const { lowestM, highestM } = this.#facets.extremes(endM - stepM, endM);
    const pointAt = (heightM: number) => Math.floor((heightM - originM) / grid.spacingM);
    const first = pointAt(lowestM - strip.riserM) - strip.ghostPoints;
    const shared = pointAt(highestM + strip.riserM + strip.climbM);
    fields.forEach((field, index) => cutOut(field, grid.points, parts[index]!, strip.points, first, shared));

    const { points, ghostPoints } = strip;
    // The strip is lit through so few angles that two or three of its fields can make the rest.
    const onStrip = this.mixture.ofParts(parts);
    if (segment.stairs >= FEWEST_STAIRS_TO_THIN)
      onStrip.thinOut(points, (points * grid.spacingM) / endM / this.plan.scene.pattern.beamwidthRad);
    const strips = onStrip.marched;
    const stripGrid = makeGrid(grid, grid.bottomM + first * grid.spacingM, points, { ghostPoints });
    if (this.#stripDiffraction?.points !== points) {
      const { wavenumberPerM, index } = this.#diffraction;
      this.#stripDiffraction = {
        points,
        diffraction: new Diffraction(engine, arrays, stripGrid, wavenumberPerM, index),
      };
    }
    const { diffraction } = this.#stripDiffraction;
    this.placement = { grid: stripGrid, ground: ground - first, originM: originM + first * grid.spacingM };
    const withinStep = { lengthM, grid };
    for (let left = segment.stairs - 1; left > 0; left--) {
      const edgeM = this.#takeStair(strips, diffraction, endM - left * lengthM, lengthM, withinStep);
      for (const field of strips) cutAtEdge(field, this.placement, edgeM);
    }
    const edgeM = this.#takeStair(strips, diffraction, endM, lengthM, afterStep);

    const newOriginM = this.placement.originM - first * grid.spacingM;
    this.placement = { grid, ground: this.placement.ground + first, originM: newOriginM };
    this.#diffraction.prepare(stepM, newOriginM - originM);
    for (const [index, field] of fields.entries()) {
      this.#diffraction.step(field);
      clear(field, grid.points - grid.ghostPoints, grid.points);
      addBack(field, grid.points - grid.ghostPoints, onStrip.field(index, points), points, first);
    }
    return edgeM;
  }
}

/** Zeroes the field under the ground, or under a knife edge that stands above the ground. */
function cutAtEdge(field: ComplexArray, { grid, ground, originM }: Placement, edgeM: number): void {
  const edge = (edgeM - originM) / grid.spacingM;
  const cut = clamp(Math.round(edge), ground, grid.points - 1);
  clear(field, 0, cut);
  // A point stands for half a spacing to each side of it, or only above it if it is on the ground.
  const kept = clamp((cut + 0.5 - edge) * (cut === ground ? 2 : 1), 0, 1);
  field.re[cut]! *= kept;
  field.im[cut]! *= kept;
}

/** Moves the field from point `first` upward into a strip. Over point `shared`, the strip's share fades to nothing. */
function cutOut(
  field: ComplexArray,
  points: number,
  strip: ComplexArray,
  stripPoints: number,
  first: number,
  shared: number,
): void {
  const { re, im } = field;
  const { re: stripRe, im: stripIm } = strip;
  const end = Math.min(shared + STRIP_OVERLAP_POINTS, points);
  clear(strip, 0, stripPoints);
  for (let point = Math.max(first, 0); point < end; point++) {
    const taken = point <= shared ? 1 : STRIP_SHARES[point - shared]!;
    stripRe[point - first] = taken * re[point]!;
    stripIm[point - first] = taken * im[point]!;
    re[point]! *= 1 - taken;
    im[point]! *= 1 - taken;
  }
}

function addBack({ re, im }: ComplexArray, end: number, strip: ComplexArray, stripPoints: number, first: number): void {
  const { re: stripRe, im: stripIm } = strip;
  const last = Math.min(first + stripPoints, end) - 1;
  for (let point = Math.max(first, 0); point <= last; point++) {
    re[point]! += stripRe[point - first]!;
    im[point]! += stripIm[point - first]!;
  }
}
