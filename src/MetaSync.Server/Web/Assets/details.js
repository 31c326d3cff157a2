import { cover } from "./cards.js";
import { openDialog } from "./dialog.js";
import { el } from "./dom.js";
import { seriesRoute } from "./routes.js";

export const attributionOf = (book) => book.attribution && el("p", { class: "attribution" }, book.attribution);

export function openDetails(book) {
    const facts = [
        ["Title", book.title],
        ["Series", book.series && el("a", { href: seriesRoute(book.id) }, book.series)],
        ["Publisher", book.publisher],
        ["Year", book.year?.toString()],
        ...Object.entries(book.credits).map(([role, people]) => [role, people.join(", ")]),
        ["Tags", book.tags.join(", ")],
    ];
    const terms = facts.filter(([, value]) => value).map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]);
    const download = book.fileUrl && el("a", { class: "button", href: book.fileUrl, download: true }, "Download");
    openDialog(book.label, [
        el("div", { class: "about" }, cover(book.coverUrl, book.label), el("dl", { class: "facts" }, terms)),
        book.summary && el("p", { class: "summary" }, book.summary),
        download && el("p", { class: "actions" }, download),
        attributionOf(book),
    ]);
}
