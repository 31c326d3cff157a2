import { library } from "./library.js";
import { clamp } from "./numbers.js";
import { recall, remember } from "./storage.js";

/** A book that was marked as read, and not leafed to its end, counts as being on its last page. */
function pageReached({ progress, read, pageUrls }) {
    const isMarkedRead = progress ? progress.finished && progress.page * 2 <= pageUrls.length : read;
    return isMarkedRead ? pageUrls.length : progress?.page;
}

/** The reader's place in a book. The library is told the page; the spot within it stays in this browser. */
export class PlaceKeeper {
    #book;
    #count;
    #told;
    #isBroken = false;

    /** The spot counts while the library has the page that it was told from here. A closed book starts over. */
    constructor(book, wantedPage) {
        const here = recall(`place:${book.id}`, {});
        const page = pageReached(book);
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

    /** A page that cannot be shown has not been read. */
    move({ pages, place, seesEnd, isBroken }) {
        this.place = place;
        this.#isBroken = isBroken;
        this.isGlancing &&= pages[0] === 1;
        if (!this.isGlancing) {
            this.#tell(isBroken ? this.#told : this.#progressAt(pages.at(-1), seesEnd), false);
        }
    }

    /** Gives whether the book is finished. One damaged last page does not hinder that. */
    close() {
        const isFinished = !this.#isBroken || this.#told >= Math.max(1, this.#count - 1);
        if (isFinished) {
            this.#tell(this.#count, true);
        }
        return isFinished;
    }

    /** The last page is a read, so the one before it stands in until the end has been seen. */
    #progressAt(page, seesEnd) {
        return page === this.#count && !seesEnd && this.#told !== page ? page - 1 : page;
    }

    #tell(page, isClosed) {
        if (page >= 1 && page !== this.#told) {
            this.#told = page;
            library.turnTo(this.#book, page);
        }
        remember(`place:${this.#book.id}`, { place: this.place, told: this.#told, isClosed });
    }
}
