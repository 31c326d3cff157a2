// Casting lasts from book to book until it is stopped. Its requests go one at a time, so they cannot overtake.
import { notify } from "./notice.js";
import { get, request } from "./request.js";

let renderer;
let wanted;
let queue = Promise.resolve();

function inTurn(work) {
    const done = queue.then(work);
    queue = done.catch(() => {});
    return done;
}

export const isCasting = () => renderer !== undefined;

export const castTarget = () => renderer;

export const findRenderers = async () => (await get("api/renderers")).items;

/** @param target `{ name, url }` */
export async function startCasting(target, book, page) {
    const first = { renderer: target.url, book: book.id, page };
    await inTurn(() => request("PUT", "api/cast", first));
    [renderer, wanted] = [target, first];
}

export function castPage(book, page) {
    if (renderer && (wanted.book !== book.id || wanted.page !== page)) {
        const turn = { renderer: renderer.url, book: book.id, page };
        wanted = turn;
        inTurn(() => request("PUT", "api/cast", turn)).catch((error) => notify(error.message));
    }
}

export function stopCasting() {
    renderer = undefined;
    return inTurn(() => request("DELETE", "api/cast"));
}
