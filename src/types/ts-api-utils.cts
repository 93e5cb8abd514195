// Its ESM build imports TypeScript, which costs what syntax/typescript.cts is there to save.
import tsApiUtils = require("ts-api-utils");
export = tsApiUtils;
