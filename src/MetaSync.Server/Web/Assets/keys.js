import { openContents } from "./contents.js";
import { openFrameEditor } from "./frame-editor.js";
import { openHelp, toggleFullScreen } from "./help.js";
import { fits, layouts } from "./settings.js";

const nudge = 80;

export function watchKeys(reader, signal) {
    const actions = { ...anyBookKeys(reader), ...(!reader.isText && pictureKeys(reader)) };
    const act = (event) => {
        const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
        if (action && !isForAnother(event)) {
            event.preventDefault();
            action(event);
        }
    };
    addEventListener("keydown", act, { signal });
}

function isForAnother({ key, target, ctrlKey, metaKey, altKey }) {
    const isOfControl = target.matches("input") ? /^(Arrow|Page|Home|End)/.test(key) : key === " ";
    const isTaken = isOfControl && target.matches("input, button");
    return ctrlKey || metaKey || altKey || isTaken || document.querySelector("dialog[open]") !== null;
}

function anyBookKeys(reader) {
    const { stage, bars } = reader;
    const moving = (move) => (event) => {
        bars.toggle(true);
        move(event);
    };
    const scroll = (x, y) => {
        const [left, top] = [stage.scrollLeft, stage.scrollTop];
        reader.view.scroller.jump(left + x * nudge, top + y * nudge);
        return left !== stage.scrollLeft || top !== stage.scrollTop;
    };
    return {
        " ": moving((event) => reader.step(event.shiftKey ? -1 : 1)),
        PageDown: moving(() => reader.step(1)),
        PageUp: moving(() => reader.step(-1)),
        ArrowRight: moving(() => scroll(1, 0) || reader.turn(reader.wayOf(1))),
        ArrowLeft: moving(() => scroll(-1, 0) || reader.turn(reader.wayOf(-1))),
        ArrowDown: moving(() => scroll(0, 1)),
        ArrowUp: moving(() => scroll(0, -1)),
        Home: () => reader.goTo(1),
        End: () => reader.goTo(reader.book.pageUrls.length),
        "+": () => reader.enlarge(1),
        "=": () => reader.enlarge(1),
        "-": () => reader.enlarge(-1),
        0: () => reader.enlarge(null),
        b: () => reader.bookmarks.toggle(reader.pages),
        c: () => openContents(reader),
        f: toggleFullScreen,
        m: () => bars.toggle(),
        "?": openHelp,
    };
}

function pictureKeys(reader) {
    const { settings } = reader;
    const fitNames = Object.keys(fits);
    const layoutKeys = Object.keys(layouts).map((layout, index) => [index + 1, () => reader.set("layout", layout)]);
    return {
        ...Object.fromEntries(layoutKeys),
        r: () => reader.set("rightToLeft", !settings.rightToLeft),
        w: () => reader.set("fit", fitNames[(fitNames.indexOf(settings.fit) + 1) % fitNames.length]),
        p: () => reader.setPlaying(!reader.player.isPlaying),
        e: reader.canChangePictures && (() => openFrameEditor(reader, reader.pages[0])),
    };
}
