export { BarList, StackedBar } from './bars';
export { ColumnChart } from './column-chart';
export { Legend } from './legend';
export { type Series, totalOf } from './series';
