#!/usr/bin/env node
// The installed command. `main` of ./main.ts cannot wait for a module, and so loads every command.
// This loads only `order` for that, which scripts call most and which needs no search.

import process from "node:process";
import { run } from "./run.ts";
import { processSystem } from "./system.ts";

const args = process.argv.slice(2);
const commands = args[0] === "order"
  ? { order: (await import("./commands/order.ts")).order }
  : (await import("./all_commands.ts")).COMMANDS;
process.exitCode = run(args, processSystem, commands);
