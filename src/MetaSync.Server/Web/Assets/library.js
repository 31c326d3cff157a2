import { isStatic } from "./mode.js";

/** Both modules give the same shapes. Only a served library can rate a book or keep frames. */
export const library = await import(isStatic ? "./published.js" : "./served.js");
