// The function of ./saved.ts under Deno, for the file group.bin beside it.

import { membershipIn } from "./saved.ts";

export default membershipIn(Deno.readFileSync(new URL("group.bin", import.meta.url)));
