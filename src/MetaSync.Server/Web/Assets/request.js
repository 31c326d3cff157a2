class RequestError extends Error {
    /** @param status 0 where no answer came. */
    constructor(message, status) {
        super(message);
        this.status = status;
    }

    get mayPass() {
        return [0, 401, 408, 429].includes(this.status) || this.status >= 500;
    }
}

/** Gives the answer's JSON, if it has any. A failure's message is the `detail` of its problem document. */
export async function request(method, path, body) {
    // A page opened as user:password@host may not fetch an address that inherits those.
    const address = new URL(path, location.origin + location.pathname);
    const response = await fetch(address, {
        method,
        cache: "no-cache",
        keepalive: method !== "GET",
        headers: body === undefined ? {} : { "Content-Type": "application/json" },
        body: JSON.stringify(body),
    }).catch(() => {
        throw new RequestError("The server does not answer. Check the connection, and try again.", 0);
    });
    const json = await response.json().catch(() => undefined);
    if (!response.ok) {
        throw new RequestError(json?.detail ?? `The server answers ${response.status} for ${path}.`, response.status);
    }
    return json;
}

export const get = (path) => request("GET", path);
