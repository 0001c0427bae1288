// Plays and scrubs the film of a run. Without it, the page shows the last frame.
(() => {
  const FRAMES_PER_SECOND = 20;
  const { x, frames, bodies } = JSON.parse(document.getElementById("film").textContent);
  const player = document.querySelector(".player");
  const [button, slider, clock] = player.children;
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(frames.at(-1).time || 1)));
  const marks = [...document.querySelectorAll("[data-frames]")]
    .map((mark) => [mark, mark.dataset.frames.split("|")]);
  let timer;

  // The outlines of the bodies that move, by their place in a drawing.
  function moveBodies(drawing, { positions, pixels }) {
    const outlines = drawing.querySelectorAll(".body");
    positions.forEach((position, k) => {
      if (!position) return;
      const { centre: [x0, z0], outline } = bodies[k];
      const [cos, sin] = [Math.cos(position.roll), Math.sin(position.roll)];
      const carried = ([x, z]) =>
        pixels(
          x0 + position.sway + cos * (x - x0) + sin * (z - z0),
          z0 + position.heave + cos * (z - z0) - sin * (x - x0),
        );
      outlines[k].setAttribute("d", `M${outline.map(carried).join("L")}Z`);
    });
  }

  function show() {
    const { time, eta, positions } = frames[slider.value];
    for (const [mark, outlines] of marks) mark.setAttribute("d", outlines[slider.value]);
    clock.value = `t = ${time.toFixed(decimals)} s`;
    for (const water of document.querySelectorAll("[data-mapping]")) {
      const [left, across, top, up] = water.dataset.mapping.split(" ").map(Number);
      const pixels = (x, z) => `${left + across * x} ${top + up * z}`;
      const points = x.map((place, i) => pixels(place, eta[i]));
      water.setAttribute("d", `M${points.join("L")}V1e5H${left + across * x[0]}Z`);
      if (positions) moveBodies(water.parentNode, { positions, pixels });
    }
  }

  function step() {
    slider.value = (slider.valueAsNumber + 1) % frames.length;
    show();
  }

  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(step, 1000 / FRAMES_PER_SECOND) : undefined;
    button.textContent = on ? "Pause" : "Play";
  }

  button.addEventListener("click", () => play(timer === undefined));
  slider.addEventListener("input", () => {
    play(false);
    show();
  });
  // A group or a single wave has left by the end, so such a film opens on its highest waves.
  const heights = frames.map(({ eta }) => Math.max(...eta) - Math.min(...eta));
  const [highest, lately] = [heights, heights.slice(-8)].map((some) => Math.max(...some));
  if (lately < highest / 2) slider.value = heights.indexOf(highest);
  player.hidden = false;
  show();
})();
