// Scrolling by touch is the browser's own. That cancels pointer events, so swipes and pinches are read from touches.
const shortestSwipe = 50;
const longestTap = 8;
const doubleTapWithin = 300;
const edgeShare = 0.3;
const doubleTapZoom = 2.5;

const pointOf = ({ clientX, clientY }) => ({ x: clientX, y: clientY });
const distance = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

export function watchGestures(reader) {
    watchSwipes(reader);
    watchTaps(reader);
    if (!reader.isText) {
        watchPinches(reader);
        watchDrags(reader);
    }
}

/** A finger that moves sideways pans the page if it can. Otherwise it swipes. */
function watchSwipes(reader) {
    const { stage } = reader;
    let start;
    const sideOf = ({ clientX, clientY }, shortest) => {
        const [across, down] = [start.x - clientX, start.y - clientY];
        const room = across > 0 ? stage.scrollWidth - stage.clientWidth - start.left : start.left;
        return room < 2 && Math.abs(across) > Math.max(shortest, 1.5 * Math.abs(down)) ? Math.sign(across) : 0;
    };
    const begin = ({ touches }) => {
        const isFree = touches.length === 1 && visualViewport.scale < 1.01;
        start = isFree && { ...pointOf(touches[0]), left: stage.scrollLeft };
    };
    // Left to the browser, a swipe to the right would go back in its history.
    const claim = (event) => start && event.cancelable && sideOf(event.touches[0], 0) && event.preventDefault();
    stage.addEventListener("touchstart", begin, { passive: true });
    stage.addEventListener("touchmove", claim, { passive: false });
    stage.addEventListener("touchend", ({ changedTouches: [end] }) => {
        const side = start && getSelection().isCollapsed && sideOf(end, shortestSwipe);
        if (side) {
            reader.bars.toggle(true);
            reader.turn(reader.wayOf(side));
        }
    });
}

/** A trackpad's pinch comes as a wheel with Ctrl. */
function watchPinches(reader) {
    const { stage } = reader;
    let zoomPerPixel;
    const begin = ({ touches }) => (zoomPerPixel = touches.length === 2 && reader.view.zoom / distance(...touches));
    const pinch = (event) => {
        const [one, other] = event.touches;
        if (zoomPerPixel && other) {
            if (event.cancelable) {
                event.preventDefault();
            }
            const middle = { x: (one.clientX + other.clientX) / 2, y: (one.clientY + other.clientY) / 2 };
            reader.zoomTo(zoomPerPixel * distance(one, other), middle);
        }
    };
    const wheel = (event) => {
        if (event.ctrlKey) {
            event.preventDefault();
            reader.zoomTo(reader.view.zoom * Math.exp(-event.deltaY / 200), pointOf(event));
        }
    };
    stage.addEventListener("touchstart", begin, { passive: true });
    stage.addEventListener("touchmove", pinch, { passive: false });
    stage.addEventListener("wheel", wheel, { passive: false });
}

function watchDrags({ stage }) {
    stage.addEventListener("pointermove", (event) => {
        if (event.pointerType === "mouse" && event.buttons === 1) {
            stage.scrollBy(-event.movementX, -event.movementY);
        }
    });
}

/** A tap at a side steps at once. One in the middle, or on a zoomed page, may be the first of two. */
function watchTaps(reader) {
    let pressed;
    let waiting;
    reader.stage.addEventListener("pointerdown", (event) => (pressed = event));
    reader.stage.addEventListener("click", (event) => {
        const isDrag = pressed && distance(pressed, event) > longestTap;
        if (isDrag || event.target.closest("a, button") || !getSelection().isCollapsed) {
            return;
        }
        const offCentre = event.clientX / innerWidth - 0.5;
        if (waiting) {
            waiting = clearTimeout(waiting);
            reader.zoomTo(reader.view.zoom > 1 ? 1 : doubleTapZoom, pointOf(event));
        } else if (Math.abs(offCentre) > 0.5 - edgeShare && reader.view.zoom === 1) {
            reader.bars.toggle(true);
            reader.step(reader.wayOf(Math.sign(offCentre)));
        } else {
            waiting = setTimeout(() => {
                waiting = undefined;
                reader.bars.toggle();
            }, doubleTapWithin);
        }
    });
}
