/** A cutting tool is this much larger, so that rounding leaves no ray between passes that meet. */
export const OVERSIZE_MM: f32 = 0.0001;

/** The solvers stop this close to the swept solid's surface. */
export const SOLVED_MM: f32 = 0.00025;

/** An end moves by at least this or not at all, so a repeated pass leaves the first one's mark. */
export const LEAST_CUT_MM: f32 = 0.0005;

/** How far a corner may lie from the chord that replaces a run of sweeps. */
export const MERGE_MM: f64 = 0.0015;

/** Material that a cut leaves thinner than this along a ray goes with it. */
export const SLIVER_MM: f32 = 0.005;

/** A turn of fewer radians than this moves no point of a tool that matters. */
export const LEAST_TURN: f64 = 1e-8;

/** A length that is only the rounding of doubles. */
export const NEGLIGIBLE_MM: f64 = 1e-9;
