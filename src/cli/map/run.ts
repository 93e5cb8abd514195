import { settingsFinder } from "../eslint/file-settings.js";
import type { Progress } from "../progress.js";
import { visitProjects } from "../project-files.js";
import { findProjects } from "../tsconfigs.js";
import { chooseUnion, goesBy, parseQuery } from "./choose.js";
import { drawGrid, type Screen } from "./grid.js";
import { survey, type Sighting } from "./survey.js";

export interface MapOptions {
  readonly union: string;
  readonly projects: readonly string[];
  readonly format: "grid" | "json";
  readonly color: boolean | undefined;
}

/** For a pipe or a file, where COLUMNS doesn't say otherwise. */
const DEFAULT_WIDTH = 100;

function screenFor(color: boolean | undefined): Screen {
  const { stdout, env } = process;
  const isForced = env.FORCE_COLOR !== undefined && !["0", "false"].includes(env.FORCE_COLOR);
  return {
    width: (stdout.isTTY && stdout.columns) || Number(env.COLUMNS) || DEFAULT_WIDTH,
    hasColor: color ?? (stdout.isTTY ? stdout.hasColors() : isForced),
  };
}

/** Returns the exit code. */
export async function runMap(
  { union, projects, format, color }: MapOptions,
  progress: Progress,
): Promise<number> {
  const query = parseQuery(union);
  const settingsOf = settingsFinder();
  const sightings: Sighting[][] = [];
  for (const project of visitProjects(findProjects(projects), progress))
    sightings.push(await survey(project, settingsOf, (name) => goesBy(name, query)));
  progress.clear();
  const map = chooseUnion(sightings.flat(), query);
  console.log(format === "json" ? JSON.stringify(map, undefined, 2) : drawGrid(map, screenFor(color)));
  return 0;
}
