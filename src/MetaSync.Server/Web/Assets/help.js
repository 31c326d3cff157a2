import { openDialog } from "./dialog.js";
import { el } from "./dom.js";
import { notify } from "./notice.js";

const keys = [
    ["Space, Shift+Space", "A step on, a step back"],
    ["←, →", "Turn the page"],
    ["Home, End", "First and last page"],
    ["+, −, 0", "Zoom, or text size"],
    ["1, 2, 3, 4", "One page, two, strip, guided"],
    ["W, R", "Fit, direction"],
    ["B, C", "Bookmark, contents"],
    ["P, E", "Play or edit frames"],
    ["F, M", "Full screen, controls"],
];
const gestures = [
    ["Swipe", "Turn the page"],
    ["Tap a side", "A step on or back"],
    ["Tap the middle", "Show or hide the controls"],
    ["Pinch, double tap", "Zoom"],
];

export function openHelp() {
    const caps = (names) => names.split(", ").map((name) => el("kbd", {}, name));
    const rows = [...keys.map(([names, does]) => [caps(names), does]), ...gestures];
    const terms = rows.map(([how, does]) => [el("dt", {}, how), el("dd", {}, does)]);
    openDialog("Keys and gestures", el("dl", { class: "facts" }, terms));
}

export function toggleFullScreen() {
    const change = document.fullscreenElement ? document.exitFullscreen() : document.body.requestFullscreen?.();
    change?.catch(() => notify("This browser refuses the full screen."));
}
