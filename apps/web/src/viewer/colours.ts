import type { Rgb } from './scene';

export const EDGE_ON_A_FACE: Rgb = [24, 32, 46];

// Each of these shows on the part, and against the light backdrop and the dark one.
export const EDGE_IN_THE_AIR: Rgb = [122, 135, 155];
export const FEED_COLOUR: Rgb = [36, 96, 232];
export const RAPID_COLOUR: Rgb = [232, 128, 16];
export const HIGHLIGHT_COLOUR: Rgb = [200, 40, 220];

export const cssColour = (colour: Rgb): string => `rgb(${colour.join(' ')})`;
