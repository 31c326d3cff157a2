import { openDialog } from "./dialog.js";
import { button, el } from "./dom.js";
import { openFrameEditor } from "./frame-editor.js";
import { openHelp, toggleFullScreen } from "./help.js";
import { fits, layouts, textSizes } from "./settings.js";

const directions = [
    [false, "Left to right"],
    [true, "Right to left"],
];

export function openSettings(reader) {
    const instead = (label, action) =>
        button(label, () => {
            dialog.close();
            action();
        });
    const editable = reader.canChangePictures ? reader.pages : [];
    const dialog = openDialog("Settings", [
        reader.isText
            ? percentage(reader, "textSize", "Text size", textSizes)
            : [
                  choice(reader, "layout", "Layout", Object.entries(layouts)),
                  choice(reader, "fit", "Fit", Object.entries(fits)),
                  choice(reader, "rightToLeft", "Direction", directions),
              ],
        percentage(reader, "share", "Longest scroll step", { min: 10, max: 100, step: 5 }),
        el(
            "p",
            { class: "actions" },
            editable.map((page) => instead(`Edit frames of page ${page}`, () => openFrameEditor(reader, page))),
            document.fullscreenEnabled && instead("Full screen", toggleFullScreen),
            instead("Keys and gestures", openHelp),
        ),
    ]);
}

function choice(reader, name, legend, options) {
    const radios = options.map(([value, label]) => {
        const checked = reader.settings[name] === value;
        const onchange = () => reader.set(name, value);
        return el("label", {}, el("input", { type: "radio", name, checked, onchange }), label);
    });
    return el("fieldset", {}, el("legend", {}, legend), el("div", { class: "segments" }, radios));
}

function percentage(reader, name, label, range) {
    const value = reader.settings[name];
    const shown = el("span", { "aria-hidden": "true" }, `${value}%`);
    const oninput = ({ target }) => {
        shown.textContent = `${target.value}%`;
        reader.set(name, target.valueAsNumber);
    };
    return el("label", { class: "slider" }, label, shown, el("input", { type: "range", ...range, value, oninput }));
}
