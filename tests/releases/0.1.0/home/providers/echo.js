/* global getSettings */
globalThis.search = (words) => ({ links: [{ url: "/1", title: `${getSettings().shelf}: ${words}` }] });