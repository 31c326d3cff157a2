// A published site has this file with true in it.
export const isStatic = false;
