import { openDialog } from "./dialog.js";
import { el } from "./dom.js";
import { iconButton } from "./icons.js";

export function openContents(reader) {
    const { book, bookmarks, pages } = reader;
    const jump = (page, label, isCurrent) => {
        const onclick = () => {
            dialog.close();
            reader.goTo(page);
        };
        return el("button", { class: "entry", "aria-current": isCurrent && "true", onclick }, label);
    };
    const markRow = ({ page, note }) => {
        const name = `${reader.isText ? "Part" : "Page"} ${page}`;
        const onchange = ({ target }) => dialog.attempt(() => bookmarks.set(page, target.value));
        const remove = async () => {
            await bookmarks.remove(page);
            row.closest("dialog")?.focus();
            row.remove();
        };
        const row = el(
            "li",
            { class: "mark" },
            jump(page, name),
            el("input", { type: "text", value: note, placeholder: "Note", "aria-label": `Note on ${name}`, onchange }),
            iconButton("close", `Remove the bookmark on ${name}`, () => dialog.attempt(remove)),
        );
        return row;
    };
    const current = book.contents.findLast((entry) => entry.page <= pages[0]);
    const chapters = book.contents.map((entry) => el("li", {}, jump(entry.page, entry.title, entry === current)));
    const dialog = openDialog(chapters.length > 0 ? "Contents" : "Bookmarks", [
        chapters.length > 0 && [el("ol", {}, chapters), el("h3", {}, "Bookmarks")],
        el("ul", { class: "marks" }, bookmarks.all.map(markRow)),
        el("p", { class: "hint" }, "The ribbon in the top bar, or the B key, marks a page."),
    ]);
}
