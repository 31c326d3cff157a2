const shownFor = 6000;
let timer;

export function notify(text) {
    const notice = document.getElementById("notice");
    notice.textContent = text;
    clearTimeout(timer);
    timer = setTimeout(() => notice.replaceChildren(), shownFor);
}
