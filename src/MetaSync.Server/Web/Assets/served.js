// The library of `metasync serve`.
import { get, request } from "./request.js";
import { sendTurn, sendWaiting, waitingTurn, watchConnection } from "./turns.js";

const pageSize = 60;

watchConnection();

async function list(path, { q = "", page = 1, series }) {
    // Books that cannot be read are left out, unless the query asks about that.
    const readable = !/\b(status|problem):/i.test(q);
    await sendWaiting();
    return get(`${path}?${new URLSearchParams({ q, page, pageSize, readable, ...(series && { series }) })}`);
}

export const about = async () => ({ title: "Library" });

export const books = (wanted) => list("api/books", wanted);

export const series = (wanted) => list("api/series", wanted);

export const reading = async () => (await list("api/reading", {})).items;

export async function book(id) {
    await sendWaiting();
    const opened = await get(`api/books/${id}`);
    const turn = waitingTurn(id);
    return turn ? { ...opened, progress: { page: turn.page, finished: turn.isLast } } : opened;
}

export const turnTo = ({ id, pageUrls }, page) => sendTurn(id, page, page === pageUrls.length);

export const setBookmark = ({ id }, page, note) => request("PUT", `api/books/${id}/bookmarks/${page}`, { note });

export const removeBookmark = ({ id }, page) => request("DELETE", `api/books/${id}/bookmarks/${page}`);

export const rate = ({ id }, rating) => request("PUT", `api/books/${id}/rating`, { rating });

export const setFrames = ({ id }, page, frames) => request("PUT", `api/books/${id}/frames/${page}`, { frames });
