import { el, fill } from "./dom.js";
import { between, mostFrames, moved, resized } from "./frames.js";
import { clamp } from "./numbers.js";

const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const keyStep = 0.01;
const percent = (share) => `${Math.round(share * 100)}%`;

/** A page with its frames on it, to draw, move and resize. It changes the array that it is given. */
export class FrameBoard {
    #frames;
    #onCountChange;
    #layer = el("div");
    #spoken = el("span", { class: "unseen", role: "status" });
    #drag;

    constructor(picture, frames, onCountChange) {
        this.#frames = frames;
        this.#onCountChange = onCountChange;
        const listeners = {
            onpointerdown: (event) => this.#press(event),
            onpointermove: (event) => this.#drag?.(this.#pointOf(event)),
            onlostpointercapture: () => (this.#drag = undefined),
        };
        this.element = el("div", { class: "board", ...listeners }, picture, this.#layer, this.#spoken);
    }

    draw() {
        const boxOf = (_, index) => {
            const onkeydown = (event) => this.#key(event, index);
            const parts = [el("b", {}, `${index + 1}`), el("span", { class: "handle" })];
            return el("button", { type: "button", class: "frame", onkeydown }, parts);
        };
        fill(this.#layer, this.#frames.map(boxOf));
        this.#frames.forEach((frame, index) => this.#set(index, frame));
    }

    focus(index) {
        this.#layer.children[index]?.focus();
    }

    #set(index, frame) {
        const { x, y, width, height } = frame;
        const box = this.#layer.children[index];
        const sides = { left: x, top: y, width, height };
        this.#frames[index] = frame;
        Object.entries(sides).forEach(([side, share]) => (box.style[side] = `${share * 100}%`));
        const words = Object.entries(sides).map(([side, share]) => `${side} ${percent(share)}`);
        box.setAttribute("aria-label", `Frame ${index + 1}: ${words.join(", ")}`);
    }

    #pointOf({ clientX, clientY }) {
        const { x, y, width, height } = this.element.getBoundingClientRect();
        return { x: clamp((clientX - x) / width, 0, 1), y: clamp((clientY - y) / height, 0, 1) };
    }

    #press(event) {
        const start = this.#pointOf(event);
        const index = [...this.#layer.children].indexOf(event.target.closest(".frame"));
        const [frame, change] = [this.#frames[index], event.target.matches(".handle") ? resized : moved];
        this.element.setPointerCapture(event.pointerId);
        this.#drag = frame
            ? (point) => this.#set(index, change(frame, point.x - start.x, point.y - start.y))
            : this.#drawing(start, this.#frames.length);
    }

    #drawing(start, index) {
        return (point) => {
            const frame = index < mostFrames && between(start, point);
            if (frame && index === this.#frames.length) {
                this.#frames.push(frame);
                this.#onCountChange(index);
            } else if (frame) {
                this.#set(index, frame);
            }
        };
    }

    #key(event, index) {
        if (event.key in arrows) {
            const [dx, dy] = arrows[event.key].map((way) => way * keyStep);
            event.preventDefault();
            this.#set(index, (event.shiftKey ? resized : moved)(this.#frames[index], dx, dy));
            this.#spoken.textContent = event.target.getAttribute("aria-label");
        } else if (event.key === "Delete" || event.key === "Backspace") {
            this.#frames.splice(index, 1);
            this.#onCountChange(Math.min(index, this.#frames.length - 1));
        }
    }
}
