import { el, fill } from "./dom.js";
import { bare } from "./pictures.js";
import { fitScale } from "./spreads.js";
import { View } from "./view.js";

const wholePage = { x: 0, y: 0, width: 1, height: 1, seconds: 8 };
const margin = 0.94;

/** Frame by frame. A page without frames is one. */
export class GuidedView extends View {
    #picture;
    #index = 0;

    constructor(context) {
        super(context, el("div", { class: "guided" }));
    }

    get #frames() {
        const frames = this.book.frames[this.page];
        return frames?.length && !this.#picture.isBroken ? frames : [wholePage];
    }

    async show({ page, frame = 0 }) {
        const picture = await this.arrive(page, this.pictures.load(page));
        if (picture) {
            this.#picture = picture;
            this.#index = Math.min(frame, this.#frames.length - 1);
            const element = bare(picture);
            this.layOut();
            fill(this.sheet, element);
            this.report();
            this.pictures.loadAhead(page);
        }
    }

    step(way) {
        if (this.isLoading) {
            return true;
        }
        if (!this.#frames[this.#index + way]) {
            return this.moveTo({ page: this.page + way, frame: way > 0 ? 0 : Infinity });
        }
        this.#index += way;
        this.zoomTo(1);
        return true;
    }

    turn(way) {
        return this.step(way);
    }

    where() {
        const [frames, frame] = [this.#frames, this.#index];
        return {
            pages: [this.page],
            place: { page: this.page, frame },
            isBroken: this.#picture.isBroken,
            seesEnd: this.page === this.count && frame === frames.length - 1 && !this.#picture.isBroken,
            within: frames[0] === wholePage ? undefined : `frame ${frame + 1} of ${frames.length}`,
            seconds: frames[frame].seconds,
        };
    }

    /** The frame fills the stage, and the rest of the page is cut away. */
    layOut() {
        const { element, width, height } = this.#picture;
        const frame = this.#frames[this.#index];
        const size = { width: frame.width * width, height: frame.height * height };
        const scale = fitScale("page", size, this.viewport) * margin * this.zoom;
        const cuts = [frame.y, 1 - frame.x - frame.width, 1 - frame.y - frame.height, frame.x];
        Object.assign(this.sheet.style, {
            width: `${Math.max(this.viewport.width, size.width * scale)}px`,
            height: `${Math.max(this.viewport.height, size.height * scale)}px`,
        });
        Object.assign(element.style, {
            width: `${width * scale}px`,
            height: `${height * scale}px`,
            translate: `${-100 * (frame.x + frame.width / 2)}% ${-100 * (frame.y + frame.height / 2)}%`,
            clipPath: `inset(${cuts.map((cut) => `${100 * cut}%`).join(" ")})`,
        });
    }
}
