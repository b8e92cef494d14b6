/** Throws in the host, which ends the call. */
export declare function outOfMemory(): void;
