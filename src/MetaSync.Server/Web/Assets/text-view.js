import { Chapters } from "./chapters.js";
import { openDialog } from "./dialog.js";
import { button, el, fill } from "./dom.js";
import { View } from "./view.js";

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
            seesEnd: this.page === this.count && !this.#isBroken && !isByLink && this.scroller.isAtEnd,
        };
    }

    layOut() {
        this.sheet.style.setProperty("--size", this.settings.textSize / 100);
    }

    #follow(event) {
        const [, page, note] = event.target.closest("a")?.getAttribute("href")?.match(/^#(?:page-(\d+)|(n\d+))$/) ?? [];
        if (page) {
            event.preventDefault();
            this.moveTo({ page: Number(page), isByLink: true });
            this.stage.focus();
        } else if (note) {
            event.preventDefault();
            this.#showNote(this.sheet.querySelector(`#${note}`));
        }
    }

    /** A note opens over the text, so that the place is kept. A link to a heading just leads there. */
    #showNote(target) {
        const block = target.closest("p, li, h1, h2, h3, h4, h5, h6, .note") ?? target;
        const words = block.textContent.trim();
        const goThere = () => {
            block.tabIndex = -1;
            block.scrollIntoView({ block: "center" });
            block.focus();
        };
        if (!words || /^H\d$/.test(block.tagName)) {
            goThere();
            return;
        }
        const leave = () => {
            dialog.close();
            goThere();
        };
        const actions = el("p", { class: "actions" }, button("Go there", leave));
        const dialog = openDialog("Note", [el("p", { class: "summary", lang: this.book.language }, words), actions]);
    }
}
