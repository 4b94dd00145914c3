export {
  drawArrowhead,
  drawCentreLine,
  drawDot,
  drawFlowArrow,
  drawForceArrow,
  drawLeader,
  drawSectionTag,
  TAG_RADIUS,
} from './annotations.js';
export { Canvas } from './canvas.js';
export {
  drawAngleDimension,
  drawBoreDimension,
  drawDimension,
  drawHeightDimension,
  drawLengthDimension,
} from './dimensions.js';
export { drawDialGauge, drawUTube, GAUGE_BORE } from './gauges.js';
export {
  DOWN,
  directionAt,
  directionBetween,
  movePoint,
  type Point,
  pairNeighbours,
  pointBetween,
  RIGHT,
  UP,
} from './geometry.js';
export type { Fill } from './inks.js';
export { type Caption, setLettering } from './lettering.js';
export {
  drawJet,
  drawLiquidColumn,
  drawPipe,
  drawTube,
  type Station,
} from './pipes.js';
export {
  dropSign,
  joinSentences,
  phraseMeasure,
  stateMeasure,
} from './prose.js';
export { makeArc, makeCircle, makeRectangle, offsetRoute, type Route } from './route.js';
export { chooseTickStep, clamp, clampProportion, compressToPixels } from './scale.js';
export { describeRise } from './signed-height.js';
export {
  drawFreeSurfaceSymbol,
  drawGround,
  drawPipeEnd,
  drawTank,
} from './vessels.js';
