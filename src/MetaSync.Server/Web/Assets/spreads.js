/** The pages that lie open with one. The cover and wide pages are alone, and pairing starts afresh after them. */
export function spreadOf(page, count, isWide) {
    for (let first = 1; ; ) {
        const last = first === 1 || first === count || isWide(first) || isWide(first + 1) ? first : first + 1;
        if (page <= last) {
            return first === last ? [first] : [first, last];
        }
        first = last + 1;
    }
}

/** By how much to scale something of a size for each fit mode. */
export function fitScale(fit, size, viewport) {
    const [width, height] = [viewport.width / size.width, viewport.height / size.height];
    return { page: Math.min(width, height), width, height, original: 1 }[fit];
}
