import { el } from "./dom.js";
import { pageProblem } from "./problem.js";
import { get } from "./request.js";

const pagesAhead = 4;
const pagesKept = 10;

export const usualSize = { width: 800, height: 1200 };

/** A picture's element, rid of the size and cut that another view has given it. */
export function bare({ element }) {
    element.removeAttribute("style");
    return element;
}

/** A book's pictures, of which those near the reader's place are held ready. */
export class Pictures {
    #addresses;
    #held = new Map();
    #wide = new Set();

    constructor(book) {
        this.#addresses = book.pageUrls;
    }

    /** False until the page has been loaded. */
    isWide = (page) => this.#wide.has(page);

    /** Gives `{ element, width, height, isBroken }`. The element of a broken page says what is wrong. */
    load(page) {
        if (!this.#held.has(page)) {
            this.#held.set(page, this.#fetch(page));
        }
        return this.#held.get(page);
    }

    loadRange(first, last) {
        const [from, to] = [Math.max(first, 1), Math.min(last, this.#addresses.length)];
        return Promise.all(Array.from({ length: to - from + 1 }, (_, index) => this.load(from + index)));
    }

    loadAhead(page) {
        const far = [...this.#held.keys()].filter((held) => Math.abs(held - page) > pagesKept);
        far.forEach((held) => this.#held.delete(held));
        this.loadRange(page + 1, page + pagesAhead);
    }

    async #fetch(page) {
        const src = this.#addresses[page - 1];
        const element = el("img", { src, alt: `Page ${page}`, draggable: "false" });
        await new Promise((settle) => (element.onload = element.onerror = settle));
        const { naturalWidth: width, naturalHeight: height } = element;
        if (width === 0) {
            const detail = await get(src).then(() => "This browser cannot read its picture.", (error) => error.message);
            this.#held.delete(page);
            return { ...usualSize, element: pageProblem(page, detail), isBroken: true };
        }
        if (width > height) {
            this.#wide.add(page);
        }
        return { element, width, height, isBroken: false };
    }
}
