// The function of ./saved.ts on Cloudflare Workers, which import a .bin file as an ArrayBuffer.

import bytes from "./group.bin";
import { membershipIn } from "./saved.ts";

export default membershipIn(bytes);
