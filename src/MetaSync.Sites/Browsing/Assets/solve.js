const view = document.querySelector("#view");
const framePause = 150;
const movePause = 40;
let sending = Promise.resolve();
let lastMove = 0;

/** In order, since a release must not overtake its press. */
function send(input) {
    sending = sending.then(() => fetch("input", { method: "POST", body: JSON.stringify(input) })).catch(() => {});
}

function point(kind, event) {
    const scale = view.naturalWidth / view.clientWidth;
    send({ kind, x: event.offsetX * scale, y: event.offsetY * scale });
}

async function showFrame() {
    const response = await fetch("frame");
    if (response.ok) {
        const before = view.src;
        view.src = URL.createObjectURL(await response.blob());
        URL.revokeObjectURL(before);
    }
}

view.addEventListener("pointerdown", (event) => point("down", event));
view.addEventListener("pointerup", (event) => point("up", event));
view.addEventListener("pointermove", (event) => {
    if (event.timeStamp - lastMove > movePause) {
        lastMove = event.timeStamp;
        point("move", event);
    }
});
view.addEventListener("wheel", (event) => {
    event.preventDefault();
    send({ kind: "wheel", x: event.deltaX, y: event.deltaY });
});
view.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && event.key !== "Shift") {
        event.preventDefault();
        send({ kind: "key", key: event.key });
    }
});

try {
    for (;;) {
        await showFrame();
        await new Promise((resolve) => setTimeout(resolve, framePause));
    }
} catch {
    view.remove();
    document.querySelector("#status").textContent = "This is over, and you can close it. MetaSync says how it went.";
}
