export { describeLevel, titleOf } from '../../../analysis/experiments/grouping.ts';
