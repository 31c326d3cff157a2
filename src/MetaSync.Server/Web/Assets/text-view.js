import { Chapters } from "./chapters.js";
import { openDialog } from "./dialog.js";
import { button, el, fill } from "./dom.js";
import { View } from "./view.js";

/** A link to another chapter is to a note if it reads like "[12]". */
const longestNoteMark = 5;

/** A book of text, a chapter at a time. */
export class TextView extends View {
    #chapters;
    #isBroken = false;
    #isByLink = false;

    constructor(context) {
        const { language } = context.book;
        super(context, el("article", { class: "prose", lang: language, dir: "auto" }));
        this.#chapters = new Chapters(this.book);
        this.sheet.addEventListener("click", (event) => this.#follow(event));
        this.layOut();
    }

    async show({ page, y = 0, isByLink = false }) {
        const chapter = await this.arrive(page, this.#chapters.load(page));
        if (chapter) {
            [this.#isBroken, this.#isByLink] = [chapter.isBroken, isByLink];
            fill(this.sheet, chapter.element);
            this.scroller.jump(0, y * this.stage.scrollHeight);
            this.report();
            this.#chapters.loadAhead(page);
        }
    }

    step(way) {
        return this.isLoading || this.scroller.step(way) || this.moveTo({ page: this.page + way, y: Number(way < 0) });
    }

    turn(way) {
        return this.page + way > this.count ? this.step(way) : this.moveTo({ page: this.page + way });
    }

    /** A link to endnotes that fit the screen does not finish the book. */
    where() {
        const isByLink = this.#isByLink && this.stage.scrollTop === 0;
        return {
            pages: [this.page],
            place: { page: this.page, y: this.stage.scrollTop / this.stage.scrollHeight, isByLink },
            isBroken: this.#isBroken,
            seesEnd: this.page === this.count && !this.#isBroken && !isByLink && this.scroller.isAtEnd,
        };
    }

    layOut() {
        this.sheet.style.setProperty("--size", this.settings.textSize / 100);
    }

    async #follow(event) {
        const link = event.target.closest("a");
        const [isOurs, number, id] = link?.getAttribute("href")?.match(/^#(?:page-(\d+)\/?)?(n\d+)?$/) ?? [];
        if (!isOurs) {
            return;
        }
        event.preventDefault();
        const page = number ? Number(number) : this.page;
        const chapter = number ? (await this.#chapters.load(page)).element : this.sheet;
        const target = id && chapter.querySelector(`#${id}`);
        const block = target && (target.closest("p, li, h1, h2, h3, h4, h5, h6, .note") ?? target);
        const isNoteMark = link.textContent.trim().length <= longestNoteMark;
        if (block?.textContent.trim() && !/^H\d$/.test(block.tagName) && (isNoteMark || !number)) {
            this.#showNote(block.textContent.trim(), () => this.#goTo(page, id));
        } else {
            this.#goTo(page, id);
        }
    }

    async #goTo(page, id) {
        if (page !== this.page) {
            await this.show({ page, isByLink: true });
        }
        const target = (id && this.sheet.querySelector(`#${id}`)) || this.stage;
        if (target !== this.stage) {
            target.tabIndex = -1;
            target.scrollIntoView({ block: "center" });
        }
        target.focus();
    }

    /** A note opens over the text, so that the place is kept. */
    #showNote(words, goThere) {
        const leave = () => {
            dialog.close();
            goThere();
        };
        const actions = el("p", { class: "actions" }, button("Go there", leave));
        const dialog = openDialog("Note", [el("p", { class: "summary", lang: this.book.language }, words), actions]);
    }
}
