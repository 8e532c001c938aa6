import type { Commands } from "./command.ts";
import { action } from "./commands/action.ts";
import { automorphisms } from "./commands/automorphisms.ts";
import { canonical } from "./commands/canonical.ts";
import { classes } from "./commands/classes.ts";
import { colorings } from "./commands/colorings.ts";
import { contains } from "./commands/contains.ts";
import { convert } from "./commands/convert.ts";
import { dot } from "./commands/dot.ts";
import { equivalent } from "./commands/equivalent.ts";
import { factor } from "./commands/factor.ts";
import { info } from "./commands/info.ts";
import { orbits } from "./commands/orbits.ts";
import { order } from "./commands/order.ts";
import { permutations } from "./commands/permutations.ts";
import { random } from "./commands/random.ts";
import { save } from "./commands/save.ts";
import { semigroup } from "./commands/semigroup.ts";
import { stabilizer } from "./commands/stabilizer.ts";

/** In the order of the help. */
export const COMMANDS: Commands = {
  order,
  contains,
  info,
  orbits,
  stabilizer,
  action,
  equivalent,
  canonical,
  automorphisms,
  classes,
  colorings,
  random,
  factor,
  dot,
  convert,
  save,
  semigroup,
  permutations,
};
