// What the bundlers do with `define`. As one of Jest's `globals` it would void the transform cache.
globalThis.ENGINE_DIGEST = process.env.PROVEOUT_ENGINE_DIGEST;
