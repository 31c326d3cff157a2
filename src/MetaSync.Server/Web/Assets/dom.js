/** Strings become text nodes, never markup. An attribute named `onEVENT` is a listener. */
export function el(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
        if (name.startsWith("on")) {
            element.addEventListener(name.slice(2), value);
        } else if (value !== false && value !== undefined && value !== null) {
            element.setAttribute(name, value === true ? "" : value);
        }
    }
    return fill(element, ...children);
}

/** Children that are false, null or empty are left out. */
export function fill(element, ...children) {
    element.replaceChildren(...children.flat(Infinity).filter(Boolean));
    return element;
}

export const button = (label, onclick, kind = "") =>
    el("button", { type: "button", class: `button ${kind}`, onclick }, label);

/** Rewriting a live region with the same words would have them spoken again. */
export function setText(element, text) {
    if (element.textContent !== text) {
        element.textContent = text;
    }
}
