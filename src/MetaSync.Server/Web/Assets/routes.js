/** The routes: `#/?q=`, `#/series?q=`, `#/series/ID`, `#/book/ID` and `#/book/ID/PAGE`. */
export function parseRoute(hash) {
    const [, section, id, page, query] = hash.match(/^#\/(book|series)?(?:\/(\d+))?(?:\/(\d+))?(?:\?(.*))?$/) ?? [];
    return {
        book: section === "book" ? id : undefined,
        page: page && Number(page),
        series: section === "series" ? id : undefined,
        listsSeries: section === "series" && !id,
        q: new URLSearchParams(query).get("q") ?? "",
    };
}

export const bookRoute = (id, page) => `#/book/${id}${page ? `/${page}` : ""}`;

export const seriesRoute = (id) => `#/series/${id}`;

export const shelfRoute = (listsSeries, q) =>
    `#/${listsSeries ? "series" : ""}${q ? `?${new URLSearchParams({ q })}` : ""}`;

/** Where the user left the shelves, so that closing a book leads back there. */
export const lastShelf = { hash: "#/", batches: 1, book: undefined };
