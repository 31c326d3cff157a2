import { fill } from "./dom.js";
import { Scroller } from "./scroller.js";

/**
 * One way to show a book on the stage. Each kind has `show(place)`, where a place is `{ page }` with what the kind
 * needs to find the spot within it; and `step(way)` and `turn(way)`, which are false at the ends of the book.
 */
export class View {
    zoom = 1;
    page = 1;
    #showing;
    #signal;
    #onMove;

    constructor(context, sheet) {
        const { book, stage, settings, pictures, signal, onMove } = context;
        Object.assign(this, { book, stage, settings, pictures, sheet, count: book.pageUrls.length });
        this.scroller = new Scroller(context);
        this.#signal = signal;
        this.#onMove = onMove;
        fill(stage, sheet);
        const observer = new ResizeObserver(() => this.isLoading || this.refit());
        observer.observe(stage);
        signal.addEventListener("abort", () => observer.disconnect());
        stage.addEventListener("scroll", () => this.report(), { signal });
    }

    get isLoading() {
        return this.#showing !== undefined;
    }

    /** Gives what was loaded for a page, or nothing if the user has gone elsewhere meanwhile. */
    async arrive(page, loading) {
        this.page = page;
        this.#showing = loading;
        this.stage.setAttribute("aria-busy", "true");
        const loaded = await loading;
        if (this.#showing !== loading || this.#signal.aborted) {
            return undefined;
        }
        this.#showing = undefined;
        this.stage.removeAttribute("aria-busy");
        return loaded;
    }

    /** Tells of `where()`: `{ pages, place, isBroken, seesEnd }`, the last being whether the book's end is in view. */
    report() {
        if (!this.isLoading && !this.#signal.aborted) {
            this.#onMove(this.where());
        }
    }

    /** The book does not end while its last page is still on its way. */
    moveTo(place) {
        const exists = place.page >= 1 && place.page <= this.count;
        if (exists) {
            this.show(place);
        }
        return exists || this.isLoading;
    }

    /** Follows a change of the stage's size, or of the settings. */
    refit() {
        this.zoomTo(this.zoom, { x: 0, y: 0 });
    }

    zoomTo(zoom, point) {
        if (!this.isLoading) {
            this.zoom = zoom;
            this.scroller.holdStill(this.sheet, point, () => this.layOut());
            this.report();
        }
    }

    get viewport() {
        return { width: this.stage.clientWidth, height: this.stage.clientHeight };
    }
}
