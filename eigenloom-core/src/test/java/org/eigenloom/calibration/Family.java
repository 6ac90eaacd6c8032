package org.eigenloom.calibration;

import java.util.function.Function;

/** Kinds of random problems with known eigenvalues. */
enum Family {
  OSCILLATOR_1D(1, draw -> ClosedForms.oscillator(draw, 1, 30, 1)),
  OSCILLATOR_2D(2, draw -> ClosedForms.oscillator(draw, 2, 12, 3)),
  OSCILLATOR_3D(3, draw -> ClosedForms.oscillator(draw, 3, 5, 1.6)),
  BOX_1D(1, draw -> ClosedForms.box(draw, 1, 60)),
  BOX_2D(2, draw -> ClosedForms.box(draw, 2, 20)),
  BOX_3D(3, draw -> ClosedForms.box(draw, 3, 6)),
  MORSE(1, ClosedForms::morse),
  POSCHL_TELLER(1, ClosedForms::poschlTeller),
  STEP_WELL(1, ClosedForms::stepWell),
  RADIAL_ION(1, ClosedForms::radialIon),
  ION_2D(2, draw -> ClosedForms.ion(draw, 2, 9)),
  ION_3D(3, draw -> ClosedForms.ion(draw, 3, 5)),
  TWO_WELLS_1D(1, draw -> ClosedForms.twoWells(draw, 1)),
  TWO_WELLS_2D(3, draw -> ClosedForms.twoWells(draw, 2)),
  RESPELLED(1, draw -> SturmLiouville.textbook(draw).known(draw)),
  COORDINATES(
      1, draw -> Transformations.coordinates(SturmLiouville.textbook(draw), draw).known(draw)),
  WEIGHT(1, draw -> Transformations.weight(SturmLiouville.textbook(draw), draw).known(draw)),
  WALL_NEAR_A_POLE(1, draw -> Transformations.wallNearPole(draw).known(draw)),
  FAR_PEAK(1, draw -> Transformations.farPeak(draw).known(draw)),
  NUMBERED(1, Transformations::numbered),
  STRAIGHT_CHANNEL(2, Channels::straight),
  OBLIQUE_CHANNEL(3, Channels::oblique),
  TWO_DIELECTRICS(2, Channels::twoDielectrics),
  CURVED_VALLEY(3, Channels::curvedValley),
  GAUGE(2, MagneticProblems::dot),
  FREE_WALL_IN_A_FIELD(2, MagneticProblems::freeDisk),
  FLUX_LINE(2, MagneticProblems::fluxLine),
  POLYGON(2, PlaneProblems::polygon),
  MANY_MODES(2, SymmetricShapes::manyModes),
  PARALLELOGRAM(2, SymmetricShapes::parallelogram),
  PINWHEEL(2, SymmetricShapes::pinwheel),
  TINY_HOLE(2, PlaneProblems::tinyHole),
  SINGULAR_EDGES(2, PlaneProblems::singularEdges),
  SEVERAL_CENTRES(3, PlaneProblems::severalCentres),
  SHEARED_2_TO_3D(2, draw -> new ManyAxes(draw, 2, 3).sheared()),
  CURVED_2_TO_3D(2, draw -> new ManyAxes(draw, 2, 3).curved()),
  WEIGHTED_2_TO_3D(2, draw -> new ManyAxes(draw, 2, 3).mixedEnds()),
  DOUBLE_WELL_2_TO_3D(2, draw -> new ManyAxes(draw, 2, 3).rotatedWell(false)),
  SHEARED_4_TO_10D(2, draw -> new ManyAxes(draw, 4, 10).sheared()),
  CURVED_4_TO_10D(2, draw -> new ManyAxes(draw, 4, 10).curved()),
  MIXED_ENDS_4_TO_10D(2, draw -> new ManyAxes(draw, 4, 10).mixedEnds()),
  DOUBLE_WELL_4_TO_10D(2, draw -> new ManyAxes(draw, 4, 10).rotatedWell(false)),
  SOFT_MODE_4_TO_10D(3, draw -> new ManyAxes(draw, 4, 10).softMode()),
  TRAPPED_4_TO_10D(2, draw -> new ManyAxes(draw, 4, 10).rotatedWell(true));

  /** 1 for problems that take hundredths of a second, 2 for tenths and 3 for more. */
  final int cost;

  private final Function<Draw, Known> maker;

  Family(int cost, Function<Draw, Known> maker) {
    this.cost = cost;
    this.maker = maker;
  }

  Known draw(long seed) {
    return maker.apply(new Draw(seed << Integer.SIZE ^ name().hashCode()));
  }
}
