import { recall, remember } from "./storage.js";

const defaults = { layout: "single", fit: "page", share: 75, textSize: 100 };

export const layouts = { single: "One page", double: "Two pages", strip: "Strip", guided: "Guided" };
export const fits = { page: "Page", width: "Width", height: "Height", original: "Original" };
export const textSizes = { min: 70, max: 220, step: 10 };

/** The direction belongs to a book, and the rest to this browser. */
export const loadSettings = (book) => ({
    ...defaults,
    ...recall("settings", {}),
    rightToLeft: recall(`rightToLeft:${book.id}`, book.rightToLeft),
});

export function saveSetting(book, name, value) {
    if (name === "rightToLeft") {
        remember(`rightToLeft:${book.id}`, value);
    } else {
        remember("settings", { ...recall("settings", {}), [name]: value });
    }
}
