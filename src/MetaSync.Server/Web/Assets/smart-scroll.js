// Smart scrolling: the fewest steps that cross a page, none longer than a share of the viewport, all of one size.

/** A distance under one pixel is not worth a step. */
const slack = 1;
const rounding = 1e-9;

/**
 * Gives the next stop, or null after the last. Each page is read in rows from the top, and each row in the reading
 * direction; going back retraces that. A page that is wholly in view already takes no step.
 *
 * @param from `{ page, x, y }`: an index into `pages`, and the viewport's top left corner.
 * @param layout `{ pages, viewport, share, rightToLeft }`, each page being `{ x, y, width, height }`, in reading order.
 * @param way 1 for forwards, -1 for back.
 */
export function nextStop(from, { pages, viewport, share, rightToLeft = false }, way = 1) {
    for (let page = from.page; pages[page]; page += way) {
        const across = span(pages[page].x, pages[page].width, viewport.width, from.x, rightToLeft ? -way : way);
        const down = span(pages[page].y, pages[page].height, viewport.height, from.y, way);
        if (page !== from.page && Math.hypot(across.start - from.x, down.start - from.y) >= slack) {
            return { page, x: across.start, y: down.start };
        }
        const x = stride(from.x, across, viewport.width * share);
        if (x !== null) {
            return { page, x, y: from.y };
        }
        const y = stride(from.y, down, viewport.height * share);
        if (y !== null) {
            return { page, x: across.start, y };
        }
    }
    return null;
}

/** Where the viewport starts and ends on one axis of a page. It moves no more than it must to show a short one. */
function span(edge, length, view, now, way) {
    const far = edge + length - view;
    if (length <= view) {
        const still = Math.min(Math.max(now, far), edge);
        return { start: still, end: still, way };
    }
    return way > 0 ? { start: edge, end: far, way } : { start: far, end: edge, way };
}

/** Dividing what is left gives the same stops as dividing the whole, and serves after a scroll by hand too. */
function stride(now, { end, way }, longest) {
    const left = (end - now) * way;
    return left < slack ? null : now + (way * left) / Math.ceil(left / longest - rounding);
}
