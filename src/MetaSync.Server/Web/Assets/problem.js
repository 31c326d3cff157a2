import { button, el, fill } from "./dom.js";
import { lastShelf } from "./routes.js";

/** The server's messages put commands between backticks. */
const explanation = (detail) =>
    el("p", {}, detail.split(/`([^`]+)`/).map((part, index) => (index % 2 ? el("code", {}, part) : part)));

export function problemPage(root, title, detail) {
    const heading = el("h1", { tabindex: -1 }, title);
    const back = el("a", { class: "button primary", href: lastShelf.hash }, "Back to the library");
    const actions = el("p", { class: "actions" }, back, button("Try again", () => location.reload()));
    document.title = title;
    fill(root, el("main", { class: "problem" }, heading, explanation(detail), actions));
    heading.focus();
}

/** Stands in for one page. Its button raises `retry` on the stage. */
export function pageProblem(page, detail) {
    const retry = (event) => event.target.dispatchEvent(new Event("retry", { bubbles: true }));
    const heading = el("h2", {}, `Page ${page} cannot be shown`);
    return el("div", { class: "page-problem" }, heading, explanation(detail), button("Try again", retry));
}
