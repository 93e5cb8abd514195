import { createRequire } from "node:module";

export const PACKAGE_NAME = "eslint-plugin-variants";

// By the package's own name, which resolves alike from the sources and from dist/.
export const { version: VERSION } = createRequire(import.meta.url)(`${PACKAGE_NAME}/package.json`) as {
  version: string;
};
