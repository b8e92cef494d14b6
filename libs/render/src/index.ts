export { renderPlan } from './drafting/plan-view';
export { renderThreePlanes } from './drafting/three-planes';
export { renderFrame } from './frame';
export * from './palette';
export type { Outline, Scene, SceneContact, SceneTool } from './scene';
export type { StockScene, ToolPart, ToolPose, ToolShape } from './scene';
export { Normals } from './shading/normals';
