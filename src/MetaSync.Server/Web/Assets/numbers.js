export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

export const countOf = (count, noun, plural = `${noun}s`) => `${count.toLocaleString()} ${count === 1 ? noun : plural}`;
