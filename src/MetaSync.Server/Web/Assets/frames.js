// A frame's place and size are shares of its page. Each function gives a frame that lies on the page.
import { clamp } from "./numbers.js";

const smallest = 0.02;
const round = (share) => Math.round(share * 10_000) / 10_000;

export const mostFrames = 100;

/** Each lies a little off those before it, so as not to hide them. */
export function newFrame(index = 0) {
    const offset = round(0.25 + (index % 6) * 0.05);
    return { x: offset, y: offset, width: 0.5, height: 0.25, seconds: 3 };
}

export const moved = (frame, dx, dy) => ({
    ...frame,
    x: round(clamp(frame.x + dx, 0, Math.max(0, 1 - frame.width))),
    y: round(clamp(frame.y + dy, 0, Math.max(0, 1 - frame.height))),
});

export const resized = (frame, dx, dy) => ({
    ...frame,
    width: round(clamp(frame.width + dx, smallest, 1 - frame.x)),
    height: round(clamp(frame.height + dy, smallest, 1 - frame.y)),
});

/** Undefined where the corners are too close to mean a frame. */
export function between(one, other) {
    const [x, y] = [round(Math.min(one.x, other.x)), round(Math.min(one.y, other.y))];
    const [width, height] = [round(Math.abs(one.x - other.x)), round(Math.abs(one.y - other.y))];
    return Math.min(width, height) < smallest ? undefined : { ...newFrame(), x, y, width, height };
}
