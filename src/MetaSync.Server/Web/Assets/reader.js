import { Bars } from "./bars.js";
import { Bookmarks } from "./bookmarks.js";
import { castPage, isCasting } from "./casting.js";
import { el, fill } from "./dom.js";
import { openEndCard } from "./end-card.js";
import { watchGestures } from "./gestures.js";
import { GuidedView } from "./guided-view.js";
import { watchKeys } from "./keys.js";
import { library } from "./library.js";
import { isStatic } from "./mode.js";
import { clamp } from "./numbers.js";
import { PagedView } from "./paged-view.js";
import { Pictures } from "./pictures.js";
import { PlaceKeeper } from "./place.js";
import { Player } from "./player.js";
import { problemPage } from "./problem.js";
import { bookRoute, lastShelf } from "./routes.js";
import { loadSettings, saveSetting, textSizes } from "./settings.js";
import { StripView } from "./strip-view.js";
import { TextView } from "./text-view.js";

const closestZoom = 6;

export async function openReader(root, route, signal) {
    const book = await library.book(route.book);
    signal.throwIfAborted();
    lastShelf.book = book.id;
    if (book.problem) {
        problemPage(root, `${book.label} cannot be read`, book.problem);
        return;
    }
    // A reload must reopen the place reached, and not the page that a link named.
    history.replaceState(null, "", bookRoute(book.id));
    document.title = book.label;
    new Reader(book, route.page).open(root, signal);
}

/** An open book: what keys, gestures and controls can do with it. */
class Reader {
    stage = el("main", { class: "stage", tabindex: 0, "aria-label": "Pages", onretry: () => this.mount() });
    player = new Player(() => (document.querySelector("dialog") ? this.setPlaying(false) : this.step(1)));
    #mounted = new AbortController();
    #keeper;

    constructor(book, page) {
        this.book = book;
        this.isText = book.kind === "text";
        this.canChangePictures = !isStatic && !this.isText;
        this.settings = loadSettings(book);
        this.pictures = new Pictures(book);
        this.bookmarks = new Bookmarks(book, () => this.bars.update());
        this.#keeper = new PlaceKeeper(book, page);
        this.pages = [this.#keeper.place.page];
        this.bars = new Bars(this);
    }

    open(root, signal) {
        fill(root, el("div", { class: "reader" }, this.bars.top, this.stage, this.bars.bottom));
        this.stage.classList.toggle("of-text", this.isText);
        this.stage.focus();
        watchKeys(this, signal);
        watchGestures(this);
        signal.addEventListener("abort", () => {
            this.#mounted.abort();
            this.player.setPlaying(false);
        });
        this.mount();
    }

    /** Shows the present place anew, in the view that the settings ask for. */
    mount() {
        this.#mounted.abort();
        this.#mounted = new AbortController();
        const { book, stage, settings, pictures } = this;
        const onMove = (where) => this.#moved(where);
        this.view = this.#newView({ book, stage, settings, pictures, onMove, signal: this.#mounted.signal });
        this.view.show(this.#keeper.place);
        this.setPlaying(false);
    }

    get isGuided() {
        return this.view instanceof GuidedView;
    }

    /** Turns a side, -1 for left and 1 for right, into forwards or back. */
    wayOf(side) {
        return this.settings.rightToLeft ? -side : side;
    }

    step(way) {
        this.#endUnless(this.view.step(way) || way < 0);
    }

    turn(way) {
        this.#endUnless(this.view.turn(way) || way < 0);
    }

    goTo(page) {
        this.view.moveTo({ page, isByLink: true });
    }

    zoomTo(zoom, point) {
        if (!this.isText) {
            this.view.zoomTo(clamp(zoom, 1, closestZoom), point);
        }
    }

    /** @param notches Null for the usual size. */
    enlarge(notches) {
        const { min, max, step } = textSizes;
        if (this.isText) {
            this.set("textSize", notches ? clamp(this.settings.textSize + notches * step, min, max) : 100);
        } else {
            this.zoomTo(notches ? this.view.zoom * 1.25 ** notches : 1);
        }
    }

    set(name, value) {
        this.settings[name] = value;
        saveSetting(this.book, name, value);
        if (name === "textSize") {
            this.view.refit();
        } else if (name !== "share") {
            this.mount();
        }
    }

    setPlaying(isPlaying) {
        this.player.setPlaying(isPlaying && this.isGuided);
        this.bars.update();
    }

    /** A renderer shows one page, so two at a time would hide every other one from it. */
    #newView(context) {
        const Kind = this.isText ? TextView : { strip: StripView, guided: GuidedView }[this.settings.layout];
        return Kind ? new Kind(context) : new PagedView(context, this.settings.layout === "double" && !isCasting());
    }

    #moved(where) {
        this.pages = where.pages;
        this.within = where.within;
        this.#keeper.move(where);
        this.player.showFor(where.seconds);
        this.bars.update();
        if (this.canChangePictures) {
            castPage(this.book, where.pages[0]);
        }
    }

    #endUnless(hasMoved) {
        if (!hasMoved) {
            this.setPlaying(false);
            openEndCard(this.book, this.#keeper.close());
        }
    }
}
