// Importing CommonJS from ESM makes Node lex the whole file for export names, and TypeScript is 9 MB.
// Going through `require` skips that.
import ts = require("typescript");
export = ts;
