import { el } from "./dom.js";
import { countOf } from "./numbers.js";
import { bookRoute, seriesRoute } from "./routes.js";

/** The initial shows where there is no picture. */
export function cover(address, name, ...overlays) {
    const picture = address && el("img", { loading: "lazy", alt: "", src: address, onerror: () => picture.remove() });
    return el("span", { class: "cover", "data-initial": [...name][0] }, picture, overlays);
}

function meter(share) {
    const bar = el("span", { class: "meter" });
    bar.style.setProperty("--share", share);
    return bar;
}

const card = (href, picture, name, note) =>
    el("a", { class: "card", href }, picture, el("strong", {}, name), " ", el("small", {}, note));

export function bookCard(book) {
    const { page, pages, finished = true } = book.progress ?? {};
    const badge = ["missing", "unavailable", "unreadable"].includes(book.status) ? book.status : book.read && "Read";
    const overlays = [badge && el("span", { class: "badge" }, `${badge} `), !finished && meter(page / pages)];
    const about = book.title && book.title !== book.label ? book.title : (book.publisher ?? book.year?.toString());
    const note = finished ? about : `Page ${page} of ${pages}`;
    return card(bookRoute(book.id), cover(book.coverUrl, book.label, overlays), book.label, note);
}

export function seriesCard(series) {
    const picture = cover(series.coverUrl, series.name, series.read > 0 && meter(series.read / series.books));
    const note = [series.seriesYear, countOf(series.books, "book"), series.read && `${series.read} read`];
    return card(seriesRoute(series.id), picture, series.name, note.filter(Boolean).join(" · "));
}
