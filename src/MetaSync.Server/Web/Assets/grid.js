import { bookCard, seriesCard } from "./cards.js";
import { button, el } from "./dom.js";
import { library } from "./library.js";
import { countOf } from "./numbers.js";
import { lastShelf } from "./routes.js";

/** The covers that fit a search, fetched a batch at a time as their end comes near. */
export class CoverGrid {
    #heading = el("h2");
    #count = el("p", { role: "status" });
    #error = el("p", { class: "error", role: "alert" });
    #list = el("ul", { class: "grid" });
    #empty = el("p", { class: "empty" });
    #more = button("Show more", () => this.#load(), "more");
    #search;
    #signal;

    constructor(signal) {
        const head = el("div", { class: "section-head" }, this.#heading, this.#count);
        const observer = new IntersectionObserver((seen) => seen.at(-1).isIntersecting && this.#load(), {
            rootMargin: "600px",
        });
        this.#signal = signal;
        this.#more.hidden = true;
        this.element = el("section", {}, head, this.#error, this.#list, this.#empty, this.#more);
        observer.observe(this.#more);
        signal.addEventListener("abort", () => observer.disconnect());
    }

    async show({ q, series, listsSeries }, batches = 1) {
        const search = { q, series, listsSeries, page: 1, hasMore: true };
        this.#search = search;
        this.#heading.textContent = listsSeries ? "Series" : "Books";
        for (let batch = 0; batch < batches && search === this.#search; batch++) {
            await this.#load();
        }
    }

    async #load() {
        const search = this.#search;
        if (search.isLoading || !search.hasMore) {
            return;
        }
        search.isLoading = true;
        const answer = await (search.listsSeries ? library.series : library.books)(search).catch((error) => error);
        search.isLoading = false;
        if (search !== this.#search || this.#signal.aborted) {
            return;
        }
        this.#error.textContent = answer instanceof Error ? answer.message : "";
        if (!(answer instanceof Error)) {
            this.#add(search, answer);
        }
    }

    #add(search, { items, total, hasMore }) {
        const cards = items.map((item) => el("li", {}, (search.listsSeries ? seriesCard : bookCard)(item)));
        const nothing = search.q ? "Nothing fits this search." : "There is nothing here yet.";
        this.#list[search.page === 1 ? "replaceChildren" : "append"](...cards);
        const nouns = search.listsSeries ? ["series", "series"] : ["book"];
        this.#count.textContent = total === null ? "" : countOf(total, ...nouns);
        this.#empty.textContent = total === 0 ? nothing : "";
        this.#more.hidden = !hasMore;
        if (search.series && items[0]?.series) {
            this.#heading.textContent = items[0].series;
        }
        lastShelf.batches = search.page;
        Object.assign(search, { hasMore, page: search.page + 1 });
    }
}
