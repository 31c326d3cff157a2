import { el, fill } from "./dom.js";
import { bare } from "./pictures.js";
import { fitScale, spreadOf } from "./spreads.js";
import { View } from "./view.js";

/** One page, or two side by side. */
export class PagedView extends View {
    #isDouble;
    #shown = [];
    #pages = [];

    constructor(context, isDouble) {
        super(context, el("div", { class: "spread" }));
        this.#isDouble = isDouble;
        this.sheet.classList.toggle("from-right", this.settings.rightToLeft);
    }

    async show({ page, x, y = 0, atEnd = false }) {
        const loaded = await this.arrive(page, this.#load(page));
        if (!loaded) {
            return;
        }
        [this.#pages, this.#shown] = loaded;
        fill(this.sheet, this.#shown.map(bare));
        this.layOut();
        const { scrollWidth, scrollHeight } = this.stage;
        const left = x ?? Number(this.settings.rightToLeft !== atEnd);
        const current = x === undefined ? Number(atEnd) * (this.#shown.length - 1) : undefined;
        this.scroller.jump(left * scrollWidth, (atEnd ? 1 : y) * scrollHeight, current);
        this.report();
        this.pictures.loadAhead(this.#pages.at(-1));
    }

    step(way) {
        return (!this.isLoading && this.scroller.step(way, [...this.sheet.children])) || this.turn(way, way < 0);
    }

    turn(way, atEnd = false) {
        const pages = this.isLoading ? this.#spreadOf(this.page) : this.#pages;
        return this.moveTo({ page: way > 0 ? pages.at(-1) + 1 : pages[0] - 1, atEnd });
    }

    where() {
        const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = this.stage;
        return {
            pages: this.#pages,
            place: { page: this.page, x: scrollLeft / scrollWidth, y: scrollTop / scrollHeight },
            isBroken: this.#shown.every((picture) => picture.isBroken),
            seesEnd: this.#pages.at(-1) === this.count && !this.#shown.at(-1).isBroken,
        };
    }

    /** Two pages are brought to one height. */
    layOut() {
        const height = Math.max(...this.#shown.map((picture) => picture.height));
        const widths = this.#shown.map((picture) => (picture.width * height) / picture.height);
        const size = { width: widths.reduce((sum, width) => sum + width), height };
        const fit = this.#shown.every((picture) => picture.isBroken) ? "page" : this.settings.fit;
        const scale = fitScale(fit, size, this.viewport) * this.zoom;
        this.#shown.forEach(({ element }, index) => {
            element.style.width = `${Math.floor(widths[index] * scale + 0.001)}px`;
            element.style.height = `${Math.floor(height * scale + 0.001)}px`;
        });
    }

    #spreadOf(page) {
        return this.#isDouble ? spreadOf(page, this.count, this.pictures.isWide) : [page];
    }

    async #load(page) {
        if (this.#isDouble) {
            await this.pictures.loadRange(page - 1, page + 1);
        }
        const pages = this.#spreadOf(page);
        return [pages, await this.pictures.loadRange(pages[0], pages.at(-1))];
    }
}
