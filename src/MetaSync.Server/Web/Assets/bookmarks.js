import { library } from "./library.js";
import { notify } from "./notice.js";

/** A book's bookmarks. They change here only once the library has taken the change. */
export class Bookmarks {
    #book;
    #onChange;

    constructor(book, onChange) {
        this.#book = book;
        this.#onChange = onChange;
        this.all = book.bookmarks.toSorted(byPage);
    }

    on(pages) {
        return this.all.filter((mark) => pages.includes(mark.page));
    }

    toggle(pages) {
        const [mark] = this.on(pages);
        (mark ? this.remove(mark.page) : this.set(pages[0], "")).catch((error) => notify(error.message));
    }

    async set(page, note) {
        await library.setBookmark(this.#book, page, note);
        this.#replace(page, { page, note });
    }

    async remove(page) {
        await library.removeBookmark(this.#book, page);
        this.#replace(page);
    }

    #replace(page, ...marks) {
        this.all = [...this.all.filter((mark) => mark.page !== page), ...marks].sort(byPage);
        this.#onChange();
    }
}

const byPage = (one, other) => one.page - other.page;
