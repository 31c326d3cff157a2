// The library of `metasync publish`: files, and what this browser remembers.
import { matcher } from "./local-query.js";
import { get } from "./request.js";
import { recall, remember } from "./storage.js";

const pageSize = 60;
let index;

const seriesKey = (book) => (book.series ? `${book.series.toLowerCase()}\n${book.seriesYear}` : book.id);
const withReading = (book) => ({ ...book, ...recall(`reading:${book.id}`, {}) });
const all = async () => (await about()).items.map(withReading);
const bookmarksOf = (id) => recall(`bookmarks:${id}`, []);

const paged = (items, page) => ({
    items: items.slice((page - 1) * pageSize, page * pageSize),
    total: items.length,
    hasMore: page * pageSize < items.length,
});

export const about = async () => (index ??= await get("books.json"));

export async function books({ q = "", page = 1, series: id }) {
    const items = await all();
    const sibling = items.find((book) => book.id === id);
    const isOfSeries = (book) => !id || (sibling && seriesKey(book) === seriesKey(sibling));
    return paged(items.filter(matcher(q)).filter(isOfSeries), page);
}

export async function series({ q = "", page = 1 }) {
    const groups = new Map();
    for (const book of (await all()).filter(matcher(q)).filter((each) => each.series)) {
        const { id, series: name, seriesYear, coverUrl } = book;
        const first = { id, name, seriesYear, coverUrl, books: 0, read: 0 };
        const group = groups.get(seriesKey(book)) ?? first;
        groups.set(seriesKey(book), { ...group, books: group.books + 1, read: group.read + Number(book.read) });
    }
    return paged([...groups.values()], page);
}

/** The books that are begun, and those that follow finished ones. */
export async function reading() {
    const items = await all();
    const after = (book) =>
        items.slice(items.indexOf(book) + 1).find((other) => !other.read && seriesKey(other) === seriesKey(book));
    const begun = items.filter((book) => book.progress).sort((one, other) => other.progress.at - one.progress.at);
    return [...new Set(begun.map((book) => (book.progress.finished ? after(book) : book)))].filter(Boolean);
}

export const book = async (id) => ({ ...withReading(await get(`books/${id}/book.json`)), bookmarks: bookmarksOf(id) });

/** As on the server, a finished book is begun anew only by going back into its first half. */
export function turnTo({ id, pageUrls: { length: pages } }, page) {
    const { read = false, progress } = recall(`reading:${id}`, {});
    const finished = page === pages || Boolean(progress?.finished && page * 2 > pages);
    remember(`reading:${id}`, { read: read || finished, progress: { page, pages, finished, at: Date.now() } });
}

export async function setBookmark({ id }, page, note) {
    remember(`bookmarks:${id}`, [...bookmarksOf(id).filter((mark) => mark.page !== page), { page, note }]);
}

export async function removeBookmark({ id }, page) {
    remember(`bookmarks:${id}`, bookmarksOf(id).filter((mark) => mark.page !== page));
}
