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
  drawArrowhead,
  drawCentreLine,
  drawFlowArrow,
  drawForceArrow,
  drawLeader,
  drawPointMark,
  drawSectionTag,
  TAG_RADIUS,
} from './marks.js';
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
export { arc, circle, offsetRoute, type Route, rectangle } from './route.js';
export { clamp, clampProportion, compressToPixels } from './scale.js';
export { describeRise } from './signed-height.js';
export {
  drawFreeSurfaceMark,
  drawGround,
  drawPipeEnd,
  drawTank,
} from './vessels.js';
