// From arguments to an exit status.

import { harmless } from "../formats/text/fault.ts";
import type { Commands } from "./command.ts";
import { ClosedPipe, CommandError, messageOf, quoted, suggestion } from "./errors.ts";
import { Flags } from "./flags.ts";
import { helpOf, overview } from "./help.ts";
import { Output } from "./output.ts";
import type { System } from "./system.ts";

/** A test keeps it equal to that of deno.json. */
const VERSION = "0.2.0";

/** Runs the command that the arguments name. Every failure is one line on standard error. */
export function run(args: readonly string[], system: System, commands: Commands): number {
  const output = new Output(system);
  let status = 0;
  try {
    status = dispatch(args, commands, output, system) ?? 0;
    output.flush();
  } catch (error) {
    if (error instanceof ClosedPipe) return status;
    output.eraseProgress();
    system.writeError(`schreier: ${harmless(messageOf(error), 1000)}\n`);
    return error instanceof CommandError ? error.status : 2;
  }
  return status;
}

function dispatch(
  args: readonly string[],
  commands: Commands,
  output: Output,
  system: System,
): 1 | void {
  const before = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const isCommand = (arg: string) => Object.hasOwn(commands, arg);
  const wantsHelp = args[0] === "help" || before.includes("--help") || before.includes("-h");
  if (before.includes("--version") || before.includes("-V")) {
    return output.line(`schreier ${VERSION}`);
  }
  // Options may come before the command.
  const position = args[0] === "help" || args[0]?.startsWith("-") ? before.findIndex(isCommand) : 0;
  const name = args[position];
  if (name === undefined && wantsHelp) return output.line(overview(commands));
  if (name === undefined || !isCommand(name)) {
    const names = Object.keys(commands);
    const advice = suggestion(args[0]?.replace(/^--/, "") ?? "", ["help", "version"], "--");
    const problem = args.length === 0
      ? "no command is given"
      : name === undefined
      ? `no command is given after ${quoted(args[0])}`
      : `there is no command ${quoted(name)}`;
    throw new CommandError(
      problem +
        (suggestion(name ?? "", names) || advice || `; the commands are ${names.join(", ")}`),
    );
  }
  const command = commands[name];
  if (wantsHelp) return output.line(helpOf(name, command));
  const table = Object.assign({}, ...Object.values(command.flags));
  const flags = new Flags(name, args.filter((_, i) => i !== position), table);
  return command.run({ flags, output, system });
}
