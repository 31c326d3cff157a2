// Sites in different folders of one host share localStorage, and their books have the same ids.
const prefix = `metasync:${location.pathname.replace(/[^/]*$/, "")}:`;

/** What a browser refuses to store still lasts as long as the page. */
const refused = new Map();

export function recall(key, otherwise) {
    try {
        return refused.get(key) ?? JSON.parse(localStorage.getItem(prefix + key)) ?? otherwise;
    } catch {
        return otherwise;
    }
}

export function remember(key, value) {
    try {
        localStorage.setItem(prefix + key, JSON.stringify(value));
        refused.delete(key);
    } catch {
        refused.set(key, value);
    }
}
