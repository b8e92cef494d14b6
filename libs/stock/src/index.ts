export * from './cutting';
export * from './meshing';
export * from './nearest-end';
export * from './rays';
