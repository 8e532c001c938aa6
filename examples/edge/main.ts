// An edge function: POST generators, and get the order, the orbits, membership and a canonical form.
//
//   deno serve --host 127.0.0.1 examples/edge/main.ts
//   curl 127.0.0.1:8000 -d '{"generators": "(1,2,3), (3,4)", "elements": ["(1,2)"]}'

import { respond } from "./handler.ts";
import { LIMITS } from "./limits.ts";
import { warmUp } from "./warm_up.ts";

warmUp();

// Name your platform's allowance here.
export default { fetch: (request: Request) => respond(request, LIMITS["50 ms"]) };
