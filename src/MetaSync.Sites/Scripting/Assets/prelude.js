// What every script finds, as provider.d.ts describes it. Its value is a function that takes the host's one function,
// and gives the loop that the host turns.
(function (bridge) {
    "use strict";

    const { parse, stringify } = JSON;
    const largestPiece = 128 * 1024 * 1024;
    const timers = new Map();
    let lastTimer = 0;
    let now = 0;

    function host(name, ...parts) {
        const { value, error } = parse(bridge(name, stringify(parts)));
        if (error !== undefined) {
            throw new Error(error);
        }
        return value;
    }

    class Node {
        #id;
        constructor(id) {
            this.#id = id;
        }
        get text() {
            return host("text", this.#id);
        }
        get innerHTML() {
            return host("html", this.#id);
        }
        set innerHTML(html) {
            host("setHtml", this.#id, html);
        }
        attr(name) {
            return host("attr", this.#id, name);
        }
        querySelector(selector) {
            return this.querySelectorAll(selector)[0] ?? null;
        }
        querySelectorAll(selector) {
            return host("select", this.#id, selector).map((id) => new Node(id));
        }
        remove() {
            host("remove", this.#id);
        }
    }

    const encode = (text) => encodeURIComponent(text).replaceAll("%20", "+");
    const decode = (text) => decodeURIComponent(text.replaceAll("+", " "));

    class URLSearchParams {
        #pairs;
        constructor(given = "") {
            const pairs =
                typeof given !== "object"
                    ? `${given}`
                          .replace(/^\?/, "")
                          .split("&")
                          .filter(Boolean)
                          .map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1).map(decode))
                    : [...(Symbol.iterator in given ? given : Object.entries(given))];
            this.#pairs = pairs.map((pair) => pair.map(String));
        }
        get size() {
            return this.#pairs.length;
        }
        append(name, value) {
            this.#pairs.push([`${name}`, `${value}`]);
        }
        delete(name) {
            this.#pairs = this.#pairs.filter(([each]) => each !== name);
        }
        set(name, value) {
            const place = this.#pairs.findIndex(([each]) => each === name);
            this.delete(name);
            this.#pairs.splice(place < 0 ? this.size : place, 0, [`${name}`, `${value}`]);
        }
        get(name) {
            return this.getAll(name)[0] ?? null;
        }
        getAll(name) {
            return this.#pairs.filter(([each]) => each === name).map(([, value]) => value);
        }
        has(name) {
            return this.get(name) !== null;
        }
        sort() {
            this.#pairs.sort(([one], [other]) => (one > other) - (one < other));
        }
        forEach(visit) {
            this.#pairs.forEach(([name, value]) => visit(value, name, this));
        }
        keys() {
            return this.#pairs.map(([name]) => name).values();
        }
        values() {
            return this.#pairs.map(([, value]) => value).values();
        }
        entries() {
            return this.#pairs.values();
        }
        [Symbol.iterator]() {
            return this.entries();
        }
        toString() {
            return this.#pairs.map((pair) => pair.map(encode).join("=")).join("&");
        }
    }

    class URL {
        #query;
        #parameters;
        constructor(address, base = "") {
            Object.assign(this, host("url", `${address}`, `${base}`));
        }
        get searchParams() {
            return (this.#parameters ??= new URLSearchParams(this.#query));
        }
        get search() {
            const query = `${this.#parameters ?? this.#query}`;
            return query && `?${query}`;
        }
        set search(text) {
            this.#query = `${text}`.replace(/^\?/, "");
            this.#parameters = undefined;
        }
        get host() {
            return this.port ? `${this.hostname}:${this.port}` : this.hostname;
        }
        get origin() {
            return `${this.protocol}//${this.host}`;
        }
        get href() {
            return `${this.origin}/${this.pathname.replace(/^\//, "")}${this.search}${this.hash}`;
        }
        toString() {
            return this.href;
        }
        toJSON() {
            return this.href;
        }
    }

    class TextEncoder {
        encode(text = "") {
            return Uint8Array.from(unescape(encodeURIComponent(text)), (letter) => letter.charCodeAt(0));
        }
    }

    class TextDecoder {
        constructor(encoding = "utf-8") {
            this.encoding = encoding;
        }
        decode(bytes) {
            const letters = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte));
            return host("decode", letters.join(""), this.encoding);
        }
    }

    /** The limit on memory is checked between statements, and these could pass it many times over within one. */
    function guardSizes() {
        const check = (size) => size > largestPiece && host("tooLarge");
        for (const name of ["repeat", "padStart", "padEnd"]) {
            const original = String.prototype[name];
            String.prototype[name] = function (count, ...rest) {
                const [text, times] = [`${this}`, Number(count)];
                check(name === "repeat" ? text.length * times : times);
                return original.call(text, times, ...rest);
            };
        }
        for (const name of Object.getOwnPropertyNames(globalThis).filter((each) => /[0-9d]Array$|Buffer$/.test(each))) {
            const original = globalThis[name];
            globalThis[name] = original.prototype.constructor = new Proxy(original, {
                construct(target, parts) {
                    check((parts[0]?.length ?? Number(parts[0])) * (target.BYTES_PER_ELEMENT ?? 1));
                    return new target(...parts);
                },
            });
        }
    }

    const storageOf = (kind) => ({
        getItem: (key) => host("load", kind, `${key}`),
        setItem: (key, value) => host("store", kind, `${key}`, `${value}`),
    });
    const warn = (...parts) => host("warn", parts.join(" "));
    const request = async (options) => host("request", options);

    guardSizes();
    delete globalThis.ShadowRealm;
    Object.assign(globalThis, {
        URL,
        URLSearchParams,
        TextEncoder,
        TextDecoder,
        http: { request, get: async (url, options) => (await request({ ...options, url: `${url}` })).text },
        parseHtml: (html) => new Node(host("parse", `${html}`)),
        getSettings: () => host("settings"),
        localStorage: storageOf("local"),
        sessionStorage: storageOf("session"),
        atob: (text) => host("atob", `${text}`),
        btoa: (text) => host("btoa", `${text}`),
        console: { log() {}, info() {}, debug() {}, warn, error: warn },
        clearTimeout: (id) => timers.delete(id),
        setTimeout(work, delay, ...parts) {
            timers.set(++lastTimer, { at: now + (Number(delay) || 0), work: () => work(...parts) });
            return lastTimer;
        },
    });

    let isOver = false;
    const loop = {
        /** False where the script has no such function. */
        start(name, declared, parts) {
            const work = globalThis.adapted ? globalThis.adapted[name] : declared;
            if (typeof work === "function") {
                (async () => work(...parts))().then(
                    (result) => end({ result }),
                    (error) => end({ failure: `${error?.message ?? error}`, stack: `${error?.stack}` }),
                );
            }
            return typeof work === "function";
        },

        /** Runs the next timer. False once the call is over. */
        turn() {
            const [id, timer] = [...timers].sort(([, one], [, other]) => one.at - other.at)[0] ?? [];
            if (!timer || isOver) {
                end({ failure: "it has ended without an answer" });
                return false;
            }
            timers.delete(id);
            host("sleep", timer.at - now);
            now = timer.at;
            timer.work();
            return true;
        },
    };

    function end(outcome) {
        Object.assign(loop, isOver ? {} : outcome);
        isOver = true;
    }

    return loop;
});
