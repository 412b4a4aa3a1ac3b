import { byId, one } from './dom.js';
import { moveCursor } from './charts.js';
import { penOf } from './floor.js';
import { data, floors, picture, timeAt } from './report.data.js';

const TICK_MILLISECONDS = 50;
/** The longer side of the canvas that shades the crowd. */
const CROWD_PIXELS = 2000;

const slider = one('#time', HTMLInputElement);

export const playback = {
  /** @type {(tick: number) => void} */
  onTimeShown: () => {},
};

/**
 * Nothing is shaded before the clock starts.
 * @param {number} tick
 */
function shadeCrowd(tick) {
  const canvas = one('#crowd', HTMLCanvasElement);
  const { width, height } = picture;
  const scale = CROWD_PIXELS / Math.max(width, height);
  canvas.width = tick ? width * scale : 1;
  canvas.height = tick ? height * scale : 1;
  if (!tick) return;

  const pen = penOf(canvas.getContext('2d'));
  pen.imageSmoothingEnabled = false;
  for (const floor of floors) {
    pen.setTransform(new DOMMatrix().scale(scale).multiply(floor.toPicture));
    pen.drawImage(floor.crowdAt(tick), -0.5, -0.5);
  }
}

/** @param {number} tick */
export function showTime(tick = slider.valueAsNumber) {
  const time = timeAt(tick);
  shadeCrowd(tick);
  slider.valueAsNumber = tick;
  byId('clock').textContent = `${time.toFixed(0)} ${data.unit}: ${data.curve[tick].toFixed(0)} people inside`;
  moveCursor(time);
  playback.onTimeShown(tick);
}

export function wirePlayback() {
  const button = byId('play');
  let timer = 0;

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = 'Play';
  }

  function play() {
    let tick = slider.valueAsNumber % data.ticks;
    button.textContent = 'Pause';
    timer = setInterval(() => {
      tick += 1;
      showTime(tick);
      if (tick === data.ticks) pause();
    }, TICK_MILLISECONDS);
  }

  button.onclick = () => timer ? pause() : play();
  slider.max = String(data.ticks);
  slider.oninput = () => {
    pause();
    showTime(slider.valueAsNumber);
  };
  showTime(0);
}
