/** Steps through guided view by itself, showing each frame for its seconds. */
export class Player {
    isPlaying = false;
    #advance;
    #seconds;
    #timer;

    constructor(advance) {
        this.#advance = advance;
    }

    setPlaying(isPlaying) {
        this.isPlaying = isPlaying;
        this.showFor(this.#seconds);
    }

    showFor(seconds) {
        this.#seconds = seconds;
        clearTimeout(this.#timer);
        if (this.isPlaying && seconds) {
            this.#timer = setTimeout(this.#advance, seconds * 1000);
        }
    }
}
