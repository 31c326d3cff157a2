// What a provider's script can use, and the functions that it can declare. See docs/providers.md.

/** By the names that `metasync show` prints, such as `title`, `series`, `number`, `date` and `writer`. */
type Fields = Record<string, string | number | string[] | undefined>;

interface Described {
    fields?: Fields;
    /** By database or barcode, such as `isbn` or `anilist`. */
    ids?: Record<string, string | string[]>;
}

interface Link extends Described {
    /** Any text by which the script knows it. It comes back as the argument of `read` or `chapter`. */
    url: string;
    title: string;
}

interface Work extends Described {
    kind?: "series" | "issue" | "author";
    cover?: string;
    /** A finished book that the site offers. */
    file?: string;
    /** An issue's series. */
    series?: string;
    /** A series' issues from the first on, or an author's works. */
    links?: Link[];
}

interface Chapter extends Described {
    images?: string[];
    html?: string;
}

type Later<T> = T | Promise<T>;

/** Declare those that you need. The provider's rules do the rest. */
interface Provider {
    /** Pages count from 1. */
    search?(words: string, page: number, filters: Record<string, string>): Later<{ links: Link[]; hasMore?: boolean }>;
    /** From each filter's name to its options' names and values. */
    filters?(): Later<Record<string, Record<string, string>>>;
    read?(url: string): Later<Work>;
    chapter?(url: string): Later<Chapter>;
    /** Gives the address that is really fetched. */
    signImage?(url: string): Later<string>;
    decodeImage?(bytes: Uint8Array, url: string): Later<Uint8Array>;
}

interface RequestOptions {
    method?: string;
    body?: string;
    contentType?: string;
    /** `User-Agent` and `Host` are not the script's to set. */
    headers?: Record<string, string>;
    /** Give an answer of any status. Otherwise one that is not 2xx throws. */
    anyStatus?: boolean;
}

interface HtmlNode {
    /** Trimmed. */
    readonly text: string;
    innerHTML: string;
    attr(name: string): string | null;
    querySelector(selector: string): HtmlNode | null;
    querySelectorAll(selector: string): HtmlNode[];
    remove(): void;
}

declare const http: {
    get(url: string, options?: RequestOptions): Promise<string>;
    request(
        options: RequestOptions & { url: string },
    ): Promise<{ url: string; status: number; text: string; headers: Record<string, string> }>;
};

declare function parseHtml(html: string): HtmlNode;

/** What `metasync providers set` has stored. */
declare function getSettings(): Record<string, string>;

// These are as in a browser: URL, URLSearchParams, TextEncoder, TextDecoder, atob, btoa, setTimeout, clearTimeout,
// console.warn, and getItem and setItem of localStorage and sessionStorage. The last lasts as long as the command.
