import { fileURLToPath } from "node:url";

/** The root folder of the project, with a trailing separator. */
export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));

/** A child `deno COMMAND …` that resolves imports as this process does, on either toolchain route. */
export function denoCommand(
  [command, ...args]: readonly string[],
  options: Deno.CommandOptions = {},
): Deno.Command {
  const config = Deno.env.get("SCHREIER_DENO_CONFIG") ?? `${ROOT}deno.json`;
  return new Deno.Command(Deno.execPath(), {
    ...options,
    args: [command, "--config", config, ...args],
  });
}
