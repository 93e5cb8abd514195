// Shows the reports on a copy of this project, and what --fix changes.
import { inCopy } from "./copy.js";

const color = process.stdout.isTTY ? "--color" : "--no-color";

inCopy(({ git, check }) => {
  console.log(`The reports on docs/example/src, where "returned" is new:\n${check(color)}`);
  git("add", ".");
  const left = check(color, "--fix");
  console.log(`What --fix changes, on a copy:\n\n${git("diff", "--no-ext-diff", "--no-prefix", color)}`);
  console.log(`What is left for you to decide:\n${left}`);
});
