// The part of the query language that a published site's list of books can answer.
const fold = (text) => `${text ?? ""}`.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const text = (field) => (value) => (book) =>
    value === "" || value.startsWith("=") ? fold(book[field]) === value.slice(1) : fold(book[field]).includes(value);

const range = (field) => (value) => {
    const [from, to = from] = value.split("..");
    const [least, most] = [Number(from || -Infinity), Number(to || Infinity)];
    if (Number.isNaN(least) || Number.isNaN(most)) {
        throw new Error(`${value} is no number or range. Write it as 1986 or 1986..1990.`);
    }
    return (book) => book[field] !== null && Number(book[field]) >= least && Number(book[field]) <= most;
};

const fields = new Map([
    ...["series", "title", "publisher"].map((field) => [field, text(field)]),
    ...["year", "volume", "pages"].map((field) => [field, range(field)]),
    ["number", (value) => (/^[\d.]*$/.test(value) ? range("number")(value) : text("number")(`=${value}`))],
    ["tag", (value) => (book) => book.tags.some((tag) => `:${fold(tag)}:`.includes(`:${value}:`))],
    ["read", (value) => (book) => `${book.read}` === value],
]);

const anywhere = (value) => (book) =>
    [book.label, book.series, book.title, book.publisher].some((each) => fold(each).includes(value));

function termOf([, minus, field, quoted]) {
    if (field && !fields.has(field)) {
        throw new Error(`This site cannot search by ${field}. It knows ${[...fields.keys()].join(", ")}.`);
    }
    const holds = (fields.get(field) ?? anywhere)(quoted.replaceAll('"', ""));
    return minus ? (book) => !holds(book) : holds;
}

/** Gives a test of a book. Throws for a query that cannot be answered. */
export function matcher(query) {
    const terms = [...fold(query).matchAll(/(?=\S)(-?)(?:([a-z]+):)?((?:"[^"]*"?|[^\s"])*)/g)].map(termOf);
    return (book) => terms.every((holds) => holds(book));
}
