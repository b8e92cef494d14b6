// These throw in the host, and so never return.
export declare function outOfMemory(): void;
export declare function helperLost(): void;
