import { cover } from "./cards.js";
import { attributionOf } from "./details.js";
import { openDialog } from "./dialog.js";
import { el } from "./dom.js";
import { iconButton } from "./icons.js";
import { library } from "./library.js";
import { countOf } from "./numbers.js";
import { bookRoute, lastShelf } from "./routes.js";

export function openEndCard(book, isFinished) {
    const outcome = isFinished
        ? `You have finished ${book.label}.`
        : `The last pages could not be shown, so ${book.label} does not count as read.`;
    const dialog = openDialog("The end", [
        el("p", { class: "hint" }, outcome),
        library.rate && stars(book, (work) => dialog.attempt(work)),
        book.next && nextIssue(book.next),
        el("p", { class: "actions" }, el("a", { class: "button", href: lastShelf.hash }, "Back to the library")),
        attributionOf(book),
    ]);
}

function nextIssue({ id, cover: picture, label, title }) {
    const words = [el("small", {}, "Read next"), " ", el("strong", {}, label), " ", title !== label && title];
    return el("a", { class: "next", href: bookRoute(id) }, cover(picture, label), el("span", {}, words));
}

/** The star that is given already takes the rating away. */
function stars(book, attempt) {
    const rate = async (rating) => {
        book.rating = (await library.rate(book, rating === book.rating ? null : rating)).rating;
        paint();
    };
    const buttons = [1, 2, 3, 4, 5].map((rating) =>
        iconButton("star", countOf(rating, "star"), () => attempt(() => rate(rating))),
    );
    const paint = () =>
        buttons.forEach((star, index) => {
            star.classList.toggle("lit", index < book.rating);
            star.setAttribute("aria-pressed", index + 1 === book.rating);
        });
    paint();
    return el("div", { class: "stars", role: "group", "aria-label": "Rating" }, buttons);
}
