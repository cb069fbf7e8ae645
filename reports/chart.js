// The 3D chart: an orthographic view, a plan and two sections, on plain canvases.
// Places are metres from the box's least corner. Users' text goes only into text nodes.
"use strict";
(() => {
  const data = JSON.parse(document.getElementById("data").textContent);
  const { words, field } = data;
  const [low, high] = data.box;
  const size = high.map((value, axis) => value - low[axis]);
  const level = data.height - low[2];
  const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const floats = (text) => new Float32Array(bytes(text).buffer);
  const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const state = {
    turn: -0.5, tilt: 0.42, zoom: 1, cut: null, cubes: false, stray: false, map: 0.55, stretch: 1,
    hidden: new Set(),
  };

  const items = [];
  data.layers.forEach((layer, number) => {
    const [points, corners] = [floats(layer.points), floats(layer.corners)];
    const stray = bytes(layer.stray);
    let next = 0;
    bytes(layer.kinds).forEach((kind, i) => {
      const [x, y, z, radius] = points.subarray(4 * i, 4 * i + 4);
      const face = Array.from({ length: layer.counts[i] || 0 }, () =>
        Array.from(corners.subarray(3 * next, 3 * ++next)));
      const at = [x, y, z];
      if (face.length || at.every((v, axis) => v >= -1 && v <= size[axis] + 1))
        items.push({ at, radius, kind, layer: number, stray: stray[i], face });
    });
  });

  function mapImage() {
    const [rows, columns] = field.shape;
    const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
    const image = new ImageData(columns, rows);
    const colours = field.colours.map(rgb);
    bytes(field.ranks).forEach((rank, i) => {
      if (!rank) return;
      const place = ((rank - 1) / 254.01) * (colours.length - 1);
      const [a, b] = colours.slice(Math.floor(place));
      image.data.set([...a.map((v, c) => v + (b[c] - v) * (place % 1)), 255], 4 * i);
    });
    canvas.getContext("2d").putImageData(image, 0, 0);
    return canvas;
  }
  const image = field && mapImage();

  function asCubes(dots) {
    const side = Math.max(size[0], size[1]) / 80;
    const cells = new Map();
    for (const dot of dots) {
      const cell = dot.at.map((value) => Math.floor(value / side));
      cells.set(cell.join(), { cell, kind: dot.kind });
    }
    const faces = [];
    for (const { cell, kind } of cells.values())
      for (let axis = 0; axis < 3; axis++)
        for (const way of [0, 1]) {
          if (cells.has(cell.map((v, a) => v + (a === axis) * (2 * way - 1)).join())) continue;
          const corner = (steps) => cell.map((v, a) => side * (v + steps[(a - axis + 3) % 3]));
          const face = [[0, 0], [1, 0], [1, 1], [0, 1]].map((step) => corner([way, ...step]));
          faces.push({ at: corner([way, 0.5, 0.5]), kind, face });
        }
    return faces;
  }

  let shown = [];
  function choose() {
    const chosen = items.filter((item) =>
      (state.stray || !item.stray) &&
      !state.hidden.has("kind" + item.kind) && !state.hidden.has("layer" + item.layer));
    const isDot = (item) => !item.face.length && !item.radius;
    shown = state.cubes
      ? chosen.filter((item) => !isDot(item)).concat(asCubes(chosen.filter(isDot)))
      : chosen;
  }

  // Gives a function from a place to [right, down, towards the eye], in pixels.
  function camera(canvas, turn, tilt, zoom) {
    const [ct, st, cp, sp] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    const turned = ([x, y, z]) => {
      [x, y, z] = [x - size[0] / 2, y - size[1] / 2, (z - size[2] / 2) * state.stretch];
      const away = y * ct + x * st;
      return [x * ct - y * st, -(z * cp + away * sp), z * sp - away * cp];
    };
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => turned(size.map((v, a) => v * ((n >> a) & 1))));
    const reach = (axis) => 2 * Math.max(...corners.map((corner) => corner[axis]));
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const scale = zoom * Math.min((width - 110) / reach(0), (height - 90) / reach(1));
    const project = (place) => {
      const [right, down, near] = turned(place);
      return [width / 2 + 15 + scale * right, height / 2 - 8 + scale * down, scale * near];
    };
    return Object.assign(project, { scale });
  }

  function line(pen, ends) {
    pen.beginPath();
    ends.forEach(([x, y]) => pen.lineTo(x, y));
  }

  function drawAxes(pen, project) {
    const middle = project(size.map((value) => value / 2));
    pen.font = "11px sans-serif";
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    pen.strokeStyle = "#bbb";
    pen.fillStyle = "#333";
    [words.east, words.north, words.up].forEach((name, axis) => {
      const place = (n, along) =>
        size.map((v, a) => (a === axis ? along : v * ((n >> ((a - axis + 2) % 3)) & 1)));
      const edges = [0, 1, 2, 3].map((n) => (along) => project(place(n, along)));
      for (const edge of edges) {
        line(pen, [edge(0), edge(size[axis])]);
        pen.stroke();
      }
      const [start, end] = [edges[0](0), edges[0](size[axis])];
      const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
      if (length < 14) return;
      // Labels go on the lowest edge, or the leftmost of upright ones.
      let out = [(start[1] - end[1]) / length, (end[0] - start[0]) / length];
      const upright = Math.abs(out[0]) > 0.95;
      if ((upright ? -out[0] : out[1]) < 0) out = out.map((v) => -v);
      const far = (edge) => (edge(0)[0] - middle[0]) * out[0] + (edge(0)[1] - middle[1]) * out[1];
      const edge = edges.reduce((a, b) => (far(b) > far(a) ? b : a));
      const rough = (size[axis] * (upright ? 24 : 55)) / length;
      const power = 10 ** Math.floor(Math.log10(rough));
      const step = power * [1, 2, 5, 10].find((each) => each * power >= rough);
      for (let n = Math.ceil(low[axis] / step); n * step <= high[axis]; n++) {
        const [x, y] = edge(n * step - low[axis]);
        const label = +((n * step) / (axis < 2 ? 1000 : 1)).toPrecision(10);
        line(pen, [[x, y], [x + 4 * out[0], y + 4 * out[1]]]);
        pen.stroke();
        pen.fillText(label, x + 23 * out[0], y + 13 * out[1]);
      }
      const [x, y] = edge(size[axis] / 2);
      pen.save();
      pen.translate(x + 56 * out[0], y + 32 * out[1]);
      pen.rotate(upright ? -Math.PI / 2 : Math.atan((end[1] - start[1]) / (end[0] - start[0])));
      pen.fillText(name, 0, 0);
      pen.restore();
    });
  }

  function drawMap(pen, project) {
    const [byRow, byColumn] = field.basis;
    const at = (step) => project([field.corner[0] + step[0], field.corner[1] + step[1], level]);
    const [origin, right, down] = [[0, 0], byColumn, byRow].map(at);
    pen.save();
    pen.transform(right[0] - origin[0], right[1] - origin[1], down[0] - origin[0],
      down[1] - origin[1], origin[0], origin[1]);
    pen.globalAlpha = state.map;
    pen.drawImage(image, 0, 0);
    pen.restore();
  }

  const shades = data.kinds.map(({ colour, flat }) => Array.from({ length: 11 }, (_, light) =>
    flat ? colour : `rgb(${rgb(colour).map((v) => v * (0.6 + 0.06 * light))})`));

  function drawItems(pen, project, list) {
    const placed = list.map((item) => [project(item.at), item]).sort((a, b) => a[0][2] - b[0][2]);
    const dot = list.length > 5000 ? 2 : 3.5;
    for (const [[x, y], item] of placed) {
      if (item.face.length) {
        const [a, b, c] = item.face;
        const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
        const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
        const light = Math.abs(0.25 * normal[0] - 0.5 * normal[1] + 0.83 * normal[2]);
        pen.fillStyle = pen.strokeStyle =
          shades[item.kind][Math.round((10 * light) / Math.hypot(...normal)) || 0];
        line(pen, item.face.map(project));
        pen.fill();
        pen.stroke();
      } else if (item.radius) {
        pen.fillStyle = shades[item.kind][8];
        pen.strokeStyle = "#222";
        pen.beginPath();
        pen.arc(x, y, Math.max(3, item.radius * project.scale), 0, 2 * Math.PI);
        pen.fill();
        pen.stroke();
      } else {
        pen.fillStyle = shades[item.kind][Math.round((10 * Math.max(item.at[2], 0)) / (size[2] + 1))];
        pen.fillRect(x - dot / 2, y - dot / 2, dot, dot);
      }
    }
  }

  function draw(canvas, turn, tilt, zoom, list, title) {
    const ratio = window.devicePixelRatio || 1;
    [canvas.width, canvas.height] = [canvas.clientWidth * ratio, canvas.clientHeight * ratio];
    const pen = canvas.getContext("2d");
    const project = camera(canvas, turn, tilt, zoom);
    pen.scale(ratio, ratio);
    drawAxes(pen, project);
    // The map goes behind, so that it never hides a source.
    if (field) drawMap(pen, project);
    drawItems(pen, project, list);
    pen.fillStyle = "#222";
    pen.font = "bold 13px sans-serif";
    if (title) pen.fillText(title, canvas.clientWidth / 2, 12);
    return [pen, project];
  }

  const root = document.getElementById("view");
  function add(parent, tag, properties, style) {
    const element = Object.assign(document.createElement(tag), properties);
    element.style.cssText = style || "";
    return parent.appendChild(element);
  }
  const bar = add(root, "div", {}, "display:flex;flex-wrap:wrap;gap:.2em 1.2em;font-size:.9em");
  const main = add(root, "canvas", { tabIndex: 0 },
    "width:100%;height:520px;cursor:grab;touch-action:none;outline:none");
  const views = add(root, "div", {}, "display:grid;grid-template-columns:2fr 3fr");
  const plan = add(views, "canvas", {}, "width:100%;height:420px;grid-row:span 2;cursor:crosshair");
  const sections = [0, 1].map(() => add(views, "canvas", {}, "width:100%;height:210px"));
  let planCamera;

  const drawMain = () => draw(main, state.turn, state.tilt, state.zoom, shown);
  function drawAll() {
    choose();
    drawMain();
    const [pen, project] = draw(plan, 0, Math.PI / 2, 1, shown, words.plan);
    planCamera = project;
    sections.forEach((canvas, along) => {
      const across = 1 - along;
      const near = (item) =>
        !state.cut || Math.abs(item.at[across] - state.cut[across]) < size[across] / 20;
      draw(canvas, (-along * Math.PI) / 2, 0, 1, shown.filter(near),
        along ? words.southNorth : words.westEast);
      if (!state.cut) return;
      pen.strokeStyle = "#000";
      line(pen, [0, size[along]].map((end) =>
        project(along ? [state.cut[0], end, level] : [end, state.cut[1], level])));
      pen.stroke();
    });
  }

  function control(text, input, change, colour) {
    const label = add(bar, "label", {}, colour && `border-bottom:3px solid ${colour}`);
    const element = add(label, "input", input, "vertical-align:middle;max-width:6em");
    label.append(" " + text);
    element.addEventListener("input", () => {
      change(element);
      drawAll();
    });
  }
  const toggle = (text, key, colour) => control(text, { type: "checkbox", checked: true },
    (box) => state.hidden[box.checked ? "delete" : "add"](key), colour);
  if (data.layers.length > 1) data.layers.forEach((layer, n) => toggle(layer.name, "layer" + n));
  data.kinds.forEach((kind, n) => {
    if (items.some((item) => item.kind === n)) toggle(kind.name, "kind" + n, kind.colour);
  });
  for (const name of ["cubes", "stray"])
    if (name === "cubes" || items.some((item) => item.stray))
      control(words[name], { type: "checkbox" }, (box) => (state[name] = box.checked));
  const slider = (name, min, max) => control(words[name],
    { type: "range", min, max, step: 0.05, value: state[name] }, (each) => (state[name] = +each.value));
  slider("stretch", 1, 8);
  if (field) {
    slider("map", 0, 1);
    const key = add(bar, "span", { textContent: field.range[0] + " " });
    add(key, "span", {},
      `display:inline-block;width:7em;height:.8em;background:linear-gradient(90deg,${field.colours})`);
    key.append(" " + field.range[1]);
  }

  let waiting = false;
  function turnBy(right, down) {
    state.turn += right;
    state.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, state.tilt + down));
    if (!waiting) requestAnimationFrame(() => ((waiting = false), drawMain()));
    waiting = true;
  }
  let last = null;
  main.addEventListener("pointerdown", (event) => (last = event));
  window.addEventListener("pointerup", () => (last = null));
  window.addEventListener("pointermove", (event) => {
    if (!last) return;
    turnBy((event.clientX - last.clientX) / 150, (event.clientY - last.clientY) / 150);
    last = event;
  });
  main.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] };
    if (!move[event.key]) return;
    event.preventDefault();
    turnBy(...move[event.key]);
  });
  main.addEventListener("wheel", (event) => {
    event.preventDefault();
    state.zoom = Math.max(0.5, Math.min(20, state.zoom * Math.exp(-event.deltaY / 600)));
    turnBy(0, 0);
  });
  plan.addEventListener("click", (event) => {
    const [x, y] = planCamera([0, 0, level]);
    state.cut = [(event.offsetX - x) / planCamera.scale, (y - event.offsetY) / planCamera.scale];
    drawAll();
  });
  plan.addEventListener("dblclick", () => ((state.cut = null), drawAll()));
  window.addEventListener("resize", drawAll);
  drawAll();
})();
