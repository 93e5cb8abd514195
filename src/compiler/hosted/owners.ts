// Finds the tsconfig that a file belongs to, as an editor does.
import path from "node:path";
import { memoize, remember } from "../../base/memo.js";
import { UsageError } from "../../base/usage-error.js";
import { Disk } from "../disk.js";
import { readTsConfig, tsConfigsAbove, type TsConfig } from "../programs.js";

const rootsOf = memoize(
  ({ parsed }: TsConfig) => new Set(parsed.fileNames.map((file) => path.resolve(file))),
);

export class Owners {
  readonly #disk: Disk;
  readonly #configs = new Map<string, TsConfig | UsageError>();
  readonly #above = new Map<string, string[]>();

  constructor(disk = new Disk()) {
    this.#disk = disk;
  }

  /**
   * The nearest tsconfig that includes the file, or refers to one that does.
   * A broken tsconfig on the way is an error only if no other has the file.
   */
  ownerOf(file: string): TsConfig | undefined {
    const configs = this.#candidatesFor(file);
    const resolved = path.resolve(file);
    let fault: UsageError | undefined;
    for (const config of configs) {
      if (config instanceof UsageError) fault ??= config;
      else if (rootsOf(config).has(resolved)) return config;
    }
    if (fault) throw fault;
    return undefined;
  }

  /** The tsconfig whose options suit a file that none includes: the nearest that includes anything. */
  nearestTo(file: string): TsConfig | undefined {
    const configs = [...this.#candidatesFor(file)].flatMap((config) =>
      config instanceof UsageError ? [] : config,
    );
    return configs.find(({ parsed }) => parsed.fileNames.length > 0) ?? configs[0];
  }

  *#candidatesFor(file: string): Generator<TsConfig | UsageError> {
    for (const start of remember(this.#above, path.dirname(file), (at) => tsConfigsAbove(at, this.#disk))) {
      const files = new Set([start]);
      for (const next of files) {
        const config = remember(this.#configs, next, () => this.#read(next));
        yield config;
        if (!(config instanceof UsageError)) for (const reference of config.references) files.add(reference);
      }
    }
  }

  #read(file: string): TsConfig | UsageError {
    try {
      return readTsConfig(file, this.#disk);
    } catch (error) {
      if (error instanceof UsageError) return error;
      throw error;
    }
  }
}
