import { library } from "./library.js";
import { clamp } from "./numbers.js";
import { recall, remember } from "./storage.js";

/** The reader's place in a book. The library is told the page; the spot within it stays in this browser. */
export class PlaceKeeper {
    #book;
    #count;
    #told;

    /** The spot counts while the library has the page that it was told from here. A closed book starts over. */
    constructor(book, wantedPage) {
        const here = recall(`place:${book.id}`, {});
        const page = book.progress?.page;
        const isCurrent = here.place !== undefined && here.told === page;
        this.#book = book;
        this.#count = book.pageUrls.length;
        const startsOver = isCurrent ? here.isClosed : page >= this.#count;
        const kept = isCurrent ? here.place : { page: page ?? 1 };
        const place = wantedPage || startsOver ? { page: wantedPage || 1 } : kept;
        this.place = { ...place, page: clamp(place.page, 1, this.#count) };
        this.#told = page;
        // A look at the cover of a finished book does not begin it again.
        this.isGlancing = Boolean(startsOver) && !wantedPage;
    }

    /** The last page is a read, so the one before it stands in until the end has been seen. */
    move({ pages, place, seesEnd }) {
        this.place = place;
        this.isGlancing &&= pages[0] === 1;
        if (!this.isGlancing) {
            this.#tell(seesEnd ? this.#count : Math.min(pages.at(-1), this.#count - 1), false);
        }
    }

    close() {
        this.#tell(this.#count, true);
    }

    #tell(page, isClosed) {
        if (page >= 1 && page !== this.#told) {
            this.#told = page;
            library.turnTo(this.#book, page);
        }
        remember(`place:${this.#book.id}`, { place: this.place, told: this.#told, isClosed });
    }
}
