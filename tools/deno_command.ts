import { fileURLToPath } from "node:url";

/** The root folder of the project, with a trailing separator. */
export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));

/** The configuration of this toolchain route. */
export const CONFIG: string = Deno.env.get("SCHREIER_DENO_CONFIG") ?? `${ROOT}deno.json`;

/** A child `deno COMMAND …` that resolves imports as this process does, on either toolchain route. */
export function denoCommand(
  [command, ...args]: readonly string[],
  options: Deno.CommandOptions = {},
): Deno.Command {
  return new Deno.Command(Deno.execPath(), {
    ...options,
    args: [command, "--config", CONFIG, ...args],
  });
}
