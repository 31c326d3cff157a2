import { el } from "./dom.js";
import { iconButton } from "./icons.js";

/** A modal dialog, which is removed when it closes. `attempt` runs some work, and shows why it failed. */
export function openDialog(title, content, kind = "") {
    const error = el("p", { class: "error", role: "alert" });
    const head = el("div", { class: "head" }, el("h2", {}, title), iconButton("close", "Close", () => dialog.close()));
    const attributes = { class: kind, "aria-label": title, closedby: kind === "editor" ? "closerequest" : "any" };
    const dialog = el("dialog", { ...attributes, tabindex: -1, onclose: () => dialog.remove() }, head, error, content);
    document.body.append(dialog);
    dialog.showModal();
    // With the focus on its first button, the space bar that led here would close it again.
    dialog.focus();
    return {
        close: () => dialog.close(),
        async attempt(work) {
            error.replaceChildren();
            try {
                await work();
            } catch (failure) {
                error.textContent = failure.message;
            }
        },
    };
}
