/** The build fills it in: see scripts/engine-digest.js. */
declare const ENGINE_DIGEST: string | undefined;

/** The version in package.json. */
export const RELEASE = '0.1.0';

/** It stands in every report, and changes with the engine's source or one of its packages. */
export const ENGINE_VERSION = `${RELEASE}+${typeof ENGINE_DIGEST === 'string' ? ENGINE_DIGEST : 'unstamped'}`;
