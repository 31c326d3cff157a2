import { bookCard } from "./cards.js";
import { el, fill } from "./dom.js";
import { CoverGrid } from "./grid.js";
import { icon } from "./icons.js";
import { library } from "./library.js";
import { bookRoute, lastShelf, shelfRoute } from "./routes.js";

const typingPause = 250;

/** The library's page: search, "continue reading" and the covers. */
export async function openShelf(root, route, signal) {
    const [{ title, attribution }, begun] = await Promise.all([library.about(), library.reading()]);
    signal.throwIfAborted();
    const left = lastShelf.hash === (location.hash || "#/") ? { ...lastShelf } : {};
    const grid = new CoverGrid(signal);
    const resume = resumeRow(begun);
    const tabs = el("nav", { "aria-label": "Shelves" });
    const heading = el("h1", { tabindex: -1 }, el("img", { src: "icon.svg", alt: "" }), title);

    function show(wanted, batches) {
        Object.assign(lastShelf, { hash: location.hash || "#/", book: undefined });
        resume.hidden = Boolean(wanted.q || wanted.series || wanted.listsSeries) || begun.length === 0;
        fill(tabs, tab("Books", false, wanted), tab("Series", true, wanted));
        return grid.show(wanted, batches);
    }

    const search = searchForm(route.q, signal, (q) => {
        history.replaceState(null, "", shelfRoute(route.listsSeries, q));
        show({ listsSeries: route.listsSeries, q });
    });
    document.title = title;
    fill(
        root,
        el("header", { class: "masthead" }, heading, tabs, search),
        el("main", { class: "shelves" }, resume, grid.element),
        attribution && el("footer", { class: "attribution" }, attribution),
    );
    heading.focus();
    scrollTo(0, 0);
    await show(route, left.batches);
    root.querySelector(`.grid a[href="${bookRoute(left.book)}"]`)?.focus();
}

function tab(label, listsSeries, wanted) {
    const isCurrent = listsSeries === Boolean(wanted.listsSeries || wanted.series);
    return el("a", { href: shelfRoute(listsSeries, wanted.q), "aria-current": isCurrent && "page" }, label);
}

function resumeRow(books) {
    const row = el("ul", { class: "row" }, books.map((book) => el("li", {}, bookCard(book))));
    return el("section", { "aria-labelledby": "resume" }, el("h2", { id: "resume" }, "Continue reading"), row);
}

function searchForm(value, signal, search) {
    let timer;
    const searchAfter = (delay) => (event) => {
        event.preventDefault();
        clearTimeout(timer);
        timer = setTimeout(() => signal.aborted || search(box.value.trim()), delay);
    };
    const box = el("input", {
        type: "search",
        value,
        "aria-label": "Search",
        placeholder: "Search, or try year:1986..1990",
        autocapitalize: "none",
        spellcheck: "false",
        oninput: searchAfter(typingPause),
    });
    const focusOnSlash = (event) => {
        if (event.key === "/" && event.target !== box) {
            event.preventDefault();
            box.select();
        }
    };
    addEventListener("keydown", focusOnSlash, { signal });
    return el("form", { role: "search", onsubmit: searchAfter(0) }, icon("search"), box);
}
