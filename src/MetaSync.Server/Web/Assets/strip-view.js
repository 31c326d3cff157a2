import { el, fill } from "./dom.js";
import { bare, usualSize } from "./pictures.js";
import { View } from "./view.js";

const widestColumn = 860;

/** All pages in one column. Only those near the viewport hold their pictures. */
export class StripView extends View {
    #slots;
    #near = new Set();

    constructor(context) {
        super(context, el("div", { class: "strip" }));
        this.#slots = this.book.pageUrls.map((_, index) => el("div", { "data-page": index + 1 }));
        this.#slots.forEach((slot) => (slot.style.aspectRatio = `${usualSize.width} / ${usualSize.height}`));
        fill(this.sheet, this.#slots);
        this.layOut();
        const options = { root: this.stage, rootMargin: "200% 0px" };
        const observer = new IntersectionObserver((changes) => changes.forEach((each) => this.#notice(each)), options);
        this.#slots.forEach((slot) => observer.observe(slot));
        context.signal.addEventListener("abort", () => observer.disconnect());
    }

    async show({ page, y = 0 }) {
        const picture = await this.arrive(page, this.pictures.load(page));
        if (picture) {
            const slot = this.#slots[page - 1];
            this.#put(slot, picture);
            this.scroller.jump(this.stage.scrollLeft, slot.offsetTop + y * slot.offsetHeight);
            this.report();
        }
    }

    step(way) {
        return this.isLoading || this.scroller.step(way) || (way > 0 && !this.where().seesEnd && !this.#endsBroken());
    }

    turn(way) {
        const page = this.page + way;
        const isPastEnds = page < 1 || page > this.count || (way > 0 && this.scroller.isAtEnd);
        return isPastEnds ? this.step(way) : this.moveTo({ page });
    }

    /** The end that pictures yet to come seem to make is not the end. */
    where() {
        const top = this.stage.scrollTop;
        const index = Math.max(0, this.#slots.findLastIndex((slot) => slot.offsetTop <= top + 1));
        const slot = this.#slots[index];
        const isWhole = () => this.#slots.slice(index).every((each) => each.firstChild) && !this.#endsBroken();
        const seesEnd = this.scroller.isAtEnd && isWhole();
        this.page = index + 1;
        return {
            pages: [seesEnd ? this.count : this.page],
            place: { page: this.page, y: Math.max(0, top - slot.offsetTop) / slot.offsetHeight },
            isBroken: slot.querySelector("img") === null,
            seesEnd,
        };
    }

    layOut() {
        const { width } = this.viewport;
        const column = this.settings.fit === "width" ? width : Math.min(width, widestColumn);
        this.sheet.style.width = `${Math.floor(column * this.zoom)}px`;
    }

    #endsBroken() {
        return this.#slots.at(-1).querySelector(".page-problem") !== null;
    }

    async #notice({ target: slot, isIntersecting }) {
        if (!isIntersecting) {
            this.#near.delete(slot);
            slot.replaceChildren();
            return;
        }
        this.#near.add(slot);
        const picture = await this.pictures.load(Number(slot.dataset.page));
        if (this.#near.has(slot) && slot.isConnected) {
            this.#put(slot, picture);
            this.report();
            this.pictures.loadAhead(this.page);
        }
    }

    /** A picture that arrives above the viewport must not push away what is being read. */
    #put(slot, picture) {
        const [top, before] = [this.stage.scrollTop, slot.offsetHeight];
        const isAbove = slot.offsetTop + before <= top + 1;
        slot.style.aspectRatio = `${picture.width} / ${picture.height}`;
        fill(slot, bare(picture));
        if (isAbove && slot.offsetHeight !== before) {
            this.scroller.jump(this.stage.scrollLeft, top + slot.offsetHeight - before);
        }
    }
}
