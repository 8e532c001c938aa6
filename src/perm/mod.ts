export { Perm } from "./perm.ts";
