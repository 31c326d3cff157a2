import { castTarget, findRenderers, startCasting, stopCasting } from "./casting.js";
import { openDialog } from "./dialog.js";
import { button, el, fill } from "./dom.js";
import { countOf } from "./numbers.js";

export function openCast(reader) {
    const change = (work) =>
        dialog.attempt(async () => {
            await work().finally(() => reader.stage.isConnected && reader.mount());
            dialog.close();
        });
    const start = (target) => change(() => startCasting(target, reader.book, reader.pages[0]));
    const onsubmit = (event) => {
        event.preventDefault();
        start({ name: typed.value.trim(), url: typed.value.trim() });
    };
    const entry = (target) => {
        const words = [target.name, " ", el("small", {}, target.url)];
        return el("li", {}, el("button", { class: "entry", onclick: () => start(target) }, words));
    };
    const typed = el("input", { type: "text", required: true, inputmode: "url", autocapitalize: "none" });
    const status = el("p", { class: "hint", role: "status" }, "Looking for screens…");
    const found = el("ul");
    const current = castTarget();
    const stop = button("Stop casting", () => change(stopCasting), "primary");
    const dialog = openDialog("Cast", [
        current && el("p", { class: "inline" }, el("span", {}, `Casting to ${current.name}.`), stop),
        status,
        found,
        el(
            "form",
            { class: "inline", onsubmit },
            el("label", {}, "Address of a renderer", typed),
            el("button", { class: "button" }, "Connect"),
        ),
    ]);
    dialog.attempt(async () => {
        const targets = await findRenderers().finally(() => status.replaceChildren());
        status.textContent = targets.length ? `Found ${countOf(targets.length, "screen")}.` : "No screen answers.";
        fill(found, targets.map(entry));
    });
}
