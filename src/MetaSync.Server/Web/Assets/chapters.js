import { pageProblem } from "./problem.js";
import { get } from "./request.js";

/** The pages of a book of text, of which the next is held ready. */
export class Chapters {
    #addresses;
    #ahead = {};

    constructor(book) {
        this.#addresses = book.pageUrls;
    }

    /** Gives `{ element, isBroken }` once its pictures have their sizes, so that a place in it can be found. */
    async load(page) {
        try {
            const early = this.#ahead.page === page && (await this.#ahead.answer);
            const element = parse((early || (await get(this.#addresses[page - 1]))).html);
            await Promise.allSettled([...element.querySelectorAll("img")].map((picture) => picture.decode()));
            return { element, isBroken: false };
        } catch (error) {
            return { element: pageProblem(page, error.message), isBroken: true };
        }
    }

    loadAhead(page) {
        if (page < this.#addresses.length) {
            this.#ahead = { page: page + 1, answer: get(this.#addresses[page]).catch(() => undefined) };
        }
    }
}

/** The only markup that the reader takes in. It comes sanitised, and the content policy would run none of it. */
function parse(html) {
    const element = document.createElement("div");
    element.append(...new DOMParser().parseFromString(html, "text/html").body.childNodes);
    for (const link of element.querySelectorAll("a[href]:not([href^='#'])")) {
        Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
    }
    return element;
}
