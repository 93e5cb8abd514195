#!/usr/bin/env node
import { runCommand } from "./commands.js";

process.exitCode = await runCommand(process.argv.slice(2));
