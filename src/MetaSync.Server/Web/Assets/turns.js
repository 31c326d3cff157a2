// Page turns wait in storage until the server has them, so they outlast a dropped network and a closed tab.
import { get, request } from "./request.js";
import { recall, remember } from "./storage.js";

const retryAfter = 5000;
const clockSlack = 60_000;
let sending;
let retry;
let hasLeftovers = true;

const waiting = () => recall("turns", []);
const keep = (isKept) => remember("turns", waiting().filter(isKept));
const put = ({ book, page }) => request("PUT", `api/books/${book}/progress`, { page });
const isSame = (one, other) => one.book === other.book && one.page === other.page && one.at === other.at;

export const waitingTurn = (book) => waiting().findLast((turn) => turn.book === book);

/** A turn replaces those of its book that still wait, but for the one under way and one that is a read. */
export function sendTurn(book, page, isLast) {
    const earlier = waiting().filter((turn, index) => index === 0 || turn.book !== book || turn.isLast);
    remember("turns", [...earlier, { book, page, isLast, at: Date.now() }]);
    sendWaiting();
}

/** Settles when all are sent, or when the server cannot be reached. */
export function sendWaiting() {
    clearTimeout(retry);
    sending ??= drain()
        .catch(retryLater)
        .finally(() => (sending = undefined));
    return sending;
}

export function watchConnection() {
    addEventListener("online", sendWaiting);
    addEventListener("pagehide", rush);
    document.addEventListener("visibilitychange", () => (document.hidden ? rush() : sendWaiting()));
    sendWaiting();
}

async function drain() {
    if (hasLeftovers) {
        await Promise.all([...new Set(waiting().map((turn) => turn.book))].map(dropIfStale));
        hasLeftovers = false;
    }
    while (waiting().length > 0) {
        const [turn] = waiting();
        await put(turn).catch(unlessFinal);
        keep((other) => !isSame(other, turn));
    }
}

/** A turn whose answer was lost may have arrived, so what waits is looked over before it is sent again. */
function retryLater() {
    hasLeftovers = true;
    retry = setTimeout(sendWaiting, retryAfter);
}

function unlessFinal(error) {
    if (error.mayPass) {
        throw error;
    }
}

/** The turns of an earlier visit may have arrived after all, or another device may have read on since. */
async function dropIfStale(book) {
    const turns = waiting().filter((turn) => turn.book === book);
    const latest = turns.at(-1);
    const { progress } = (await get(`api/books/${book}`).catch(unlessFinal)) ?? {};
    const isOvertaken = progress && (progress.page === latest.page || Date.parse(progress.at) > latest.at + clockSlack);
    if (isOvertaken && (progress.finished || !turns.some((turn) => turn.isLast))) {
        keep((turn) => turn.book !== book || turn.at > latest.at);
    }
}

/** A closing tab cannot wait for the turn under way. Those behind it leave now, and stay stored in case they fail. */
function rush() {
    if (!hasLeftovers) {
        Promise.allSettled(waiting().slice(sending ? 1 : 0).map(put));
    }
}
