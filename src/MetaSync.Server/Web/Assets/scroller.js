import { nextStop } from "./smart-scroll.js";

const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

/** Moves the stage by smart scrolling. */
export class Scroller {
    #stage;
    #settings;
    /** The stop last aimed at. The stage may still be gliding there, and it rounds to whole pixels. */
    #aim;

    constructor({ stage, settings, signal }) {
        this.#stage = stage;
        this.#settings = settings;
        for (const byHand of ["wheel", "pointerdown"]) {
            stage.addEventListener(byHand, () => this.forget(), { signal, passive: true });
        }
        stage.addEventListener("scrollend", () => this.#isAt(this.#aim) || this.forget(), { signal });
    }

    get isAtEnd() {
        return this.#stage.scrollTop + this.#stage.clientHeight >= this.#stage.scrollHeight - 2;
    }

    forget() {
        this.#aim = undefined;
    }

    /** @param page The index of the page that is being read there, if that is known. */
    jump(x, y, page) {
        this.#stage.scrollTo(x, y);
        this.#aim = page === undefined ? undefined : { ...this.#position(), page };
    }

    /** Tells whether there was a step to take. Without elements, all on the stage is one page. */
    step(way, elements) {
        const { clientWidth: width, clientHeight: height, scrollWidth, scrollHeight } = this.#stage;
        const pages = elements?.map(boxOf) ?? [{ x: 0, y: 0, width: scrollWidth, height: scrollHeight }];
        const { share, rightToLeft } = this.#settings;
        const from = this.#aim ?? { ...this.#position(), page: this.#mostInView(pages) };
        const stop = nextStop(from, { pages, viewport: { width, height }, share: share / 100, rightToLeft }, way);
        if (stop) {
            this.#aim = stop;
            this.#stage.scrollTo({ left: stop.x, top: stop.y, behavior: prefersStillness.matches ? "auto" : "smooth" });
        }
        return stop !== null;
    }

    /** Keeps what is under a point of the window there, while `resize` changes the sheet's size. */
    holdStill(sheet, { x = innerWidth / 2, y = innerHeight / 2 } = {}, resize) {
        const before = sheet.getBoundingClientRect();
        resize();
        const after = sheet.getBoundingClientRect();
        this.jump(
            this.#stage.scrollLeft + after.x + ((x - before.x) / before.width) * after.width - x,
            this.#stage.scrollTop + after.y + ((y - before.y) / before.height) * after.height - y,
        );
    }

    #position() {
        return { x: this.#stage.scrollLeft, y: this.#stage.scrollTop };
    }

    #isAt(stop) {
        return stop && Math.hypot(stop.x - this.#stage.scrollLeft, stop.y - this.#stage.scrollTop) < 2;
    }

    #mostInView(pages) {
        const { scrollLeft: left, clientWidth } = this.#stage;
        const seen = pages.map(({ x, width }) => (Math.min(x + width, left + clientWidth) - Math.max(x, left)) / width);
        return seen.indexOf(Math.max(...seen));
    }
}

const boxOf = (page) => ({ x: page.offsetLeft, y: page.offsetTop, width: page.offsetWidth, height: page.offsetHeight });
