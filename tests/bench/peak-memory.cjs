// Preloaded into each contender, to hand its peak memory to the benchmark.
process.on("exit", () => process.stderr.write(`\npeak-kilobytes ${process.resourceUsage().maxRSS}\n`));
