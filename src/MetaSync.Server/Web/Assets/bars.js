import { openCast } from "./cast-dialog.js";
import { isCasting } from "./casting.js";
import { openContents } from "./contents.js";
import { openDetails } from "./details.js";
import { el, setText } from "./dom.js";
import { icon, iconButton } from "./icons.js";
import { lastShelf } from "./routes.js";
import { openSettings } from "./settings-dialog.js";

/** The controls above and below the pages. Put away, they stay in reach of the keyboard and of screen readers. */
export class Bars {
    #reader;
    #counter = el("span", { class: "counter", role: "status" });
    #slider;
    #isSliding = false;
    #sides;
    #bookmark;
    #cast;
    #play;

    constructor(reader) {
        const { book } = reader;
        this.#reader = reader;
        this.#bookmark = iconButton("bookmark", "Bookmark", () => reader.bookmarks.toggle(reader.pages));
        this.#cast = iconButton("cast", "Cast", () => openCast(reader));
        this.#play = iconButton("play", "Play", () => reader.setPlaying(!reader.player.isPlaying));
        this.#sides = [-1, 1].map((side) =>
            iconButton(side < 0 ? "left" : "right", "", () => reader.turn(reader.wayOf(side))),
        );
        this.#slider = this.#newSlider();
        const title = el("button", { title: "About this book", onclick: () => openDetails(book) }, book.label);
        this.top = el(
            "header",
            { class: "bar top" },
            el("a", { class: "icon", href: lastShelf.hash, "aria-label": "Library", title: "Library" }, icon("back")),
            el("h1", {}, title),
            reader.canChangePictures && this.#cast,
            this.#bookmark,
            iconButton("list", "Contents and bookmarks", () => openContents(reader)),
            iconButton("settings", "Settings", () => openSettings(reader)),
        );
        const track = el("div", { class: "track" }, this.#counter, this.#slider);
        this.bottom = el("footer", { class: "bar bottom" }, this.#sides[0], track, this.#play, this.#sides[1]);
        // After a click, the space bar should read on, and not press the same control again.
        const refocus = (event) => event.detail > 0 && reader.stage.focus();
        [this.top, this.bottom].forEach((bar) => bar.addEventListener("click", refocus, { capture: true }));
    }

    toggle(isAway) {
        [this.top, this.bottom].forEach((bar) => bar.classList.toggle("away", isAway));
    }

    update() {
        const { pages, within, settings, player, bookmarks, isGuided } = this.#reader;
        if (!this.#isSliding) {
            this.#slider.value = pages.at(-1);
            this.#count(pages, within);
        }
        this.#slider.dir = settings.rightToLeft ? "rtl" : "ltr";
        this.#sides.forEach((side, index) => {
            side.title = settings.rightToLeft === (index === 0) ? "Next" : "Previous";
            side.setAttribute("aria-label", side.title);
        });
        this.#bookmark.setAttribute("aria-pressed", bookmarks.on(pages).length > 0);
        this.#cast.classList.toggle("active", isCasting());
        this.#play.setAttribute("aria-pressed", player.isPlaying);
        this.#play.hidden = !isGuided;
    }

    /** The pages that the slider is dragged over are not turned to. */
    #newSlider() {
        const oninput = () => {
            this.#isSliding = true;
            this.#count([this.#slider.value]);
        };
        const onchange = () => {
            const [page, { pages }] = [this.#slider.valueAsNumber, this.#reader];
            this.#isSliding = false;
            this.#reader.goTo(pages.length > 1 && page === pages[0] ? page - 1 : page);
        };
        const max = this.#reader.book.pageUrls.length;
        return el("input", { type: "range", min: 1, max, "aria-label": "Page", oninput, onchange });
    }

    #count(pages, within) {
        const { book, isText } = this.#reader;
        const noun = isText ? "Part" : pages.length > 1 ? "Pages" : "Page";
        setText(this.#counter, `${noun} ${pages.join("–")} of ${book.pageUrls.length}${within ? `, ${within}` : ""}`);
    }
}
