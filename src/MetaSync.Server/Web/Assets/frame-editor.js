import { openDialog } from "./dialog.js";
import { button, el, fill } from "./dom.js";
import { FrameBoard } from "./frame-board.js";
import { mostFrames, newFrame } from "./frames.js";
import { iconButton } from "./icons.js";
import { library } from "./library.js";

const hint =
    "Drag on the page to draw a frame, on a frame to move it, and at its corner to resize it. " +
    "Arrow keys move a frame, and resize it with Shift.";

/** Edits a copy of a page's frames: their places, order and timing. Nothing is kept until it is saved. */
export function openFrameEditor(reader, page) {
    const { book } = reader;
    const frames = structuredClone(book.frames[page] ?? []);
    const picture = el("img", { src: book.pageUrls[page - 1], alt: `Page ${page}`, draggable: "false" });
    const board = new FrameBoard(picture, frames, drawAndFocus);
    const list = el("ol");
    const add = button("Add a frame", () => drawAndFocus(frames.push(newFrame(frames.length)) - 1));

    function draw() {
        board.draw();
        fill(list, frames.map(row));
        add.disabled = frames.length >= mostFrames;
    }

    function drawAndFocus(index) {
        draw();
        add.focus({ preventScroll: true });
        board.focus(index);
    }

    function reorder(index, way) {
        if (frames[index + way]) {
            frames.splice(index + way, 0, ...frames.splice(index, 1));
            draw();
            list.children[index + way].querySelectorAll("button")[way < 0 ? 0 : 1].focus();
        }
    }

    function remove(index) {
        frames.splice(index, 1);
        drawAndFocus(Math.min(index, frames.length - 1));
    }

    function row({ seconds: value }, index) {
        const name = `frame ${index + 1}`;
        const oninput = ({ target }) => (frames[index].seconds = target.valueAsNumber);
        const limits = { min: 0.1, max: 600, step: "any", required: true };
        return el(
            "li",
            {},
            el("b", {}, `${index + 1}`),
            el("input", { type: "number", ...limits, value, "aria-label": `Seconds of ${name}`, oninput }),
            el("span", { class: "hint" }, "s"),
            iconButton("up", `Show ${name} earlier`, () => reorder(index, -1)),
            iconButton("down", `Show ${name} later`, () => reorder(index, 1)),
            iconButton("close", `Remove ${name}`, () => remove(index)),
        );
    }

    function onsubmit(event) {
        event.preventDefault();
        dialog.attempt(async () => {
            await library.setFrames(book, page, frames);
            book.frames[page] = frames;
            dialog.close();
            if (reader.stage.isConnected) {
                reader.mount();
            }
        });
    }

    const actions = el("p", { class: "actions" }, add, el("button", { class: "button primary" }, "Save"));
    const panel = el("div", {}, el("p", { class: "hint" }, hint), list, actions);
    const dialog = openDialog(`Frames of page ${page}`, el("form", { onsubmit }, board.element, panel), "editor");
    draw();
}
