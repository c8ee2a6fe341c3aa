// The page of `ddisim explain`. It only shows what was recorded: see explain_page.cpp for the data.
const story = JSON.parse(document.getElementById('story').textContent);
const byId = id => document.getElementById(id);
const make = (tag, text, more) => Object.assign(document.createElement(tag), {textContent: text}, more);
const view = byId('view');
const list = byId('calls');
const picture = make('canvas', '', {width: story.width, height: story.height});
const images = {first: new Image(), last: new Image()};
const camera = {x: 0, y: 0, scale: 1}; // The point in the middle of the view, and a pixel's width on it.
let shown = story.calls.length;        // The call that the picture has got to. Past the last, it is finished.
let chosen = null;

// Calls visit(x, y, width, height or colour) for each of a layer's rectangles.
function eachRect(numbers = [], visit) {
  for (let i = 0, x = 0, y = 0; i < numbers.length; i += 4) {
    visit(x += numbers[i], y += numbers[i + 1], numbers[i + 2], numbers[i + 3]);
  }
}

function replay() {
  const pen = picture.getContext('2d');
  pen.drawImage(shown < story.calls.length ? images.first : images.last, 0, 0);
  for (const call of shown < story.calls.length ? story.calls.slice(0, shown + 1) : []) {
    eachRect(call.changes, (x, y, width, colour) => {
      pen.fillStyle = story.colours[colour];
      pen.fillRect(x, y, width, 1);
    });
  }
}

// How each overlay of overlays.hpp is traced, and from what width of a pixel. Pixel centres are on whole numbers.
const ofData = field => call => path => path.addPath(new Path2D(call[field]));
const tracing = {
  path: {trace: ofData('path')},
  points: {trace: call => path => {
    const [w, h] = [4 / camera.scale, 4 / camera.scale / story.aspect];
    for (let i = 0; i < call.points.length; i += 2) {
      const [x, y] = [call.points[i] / 16, call.points[i + 1] / 16];
      path.moveTo(x - w, y - h), path.lineTo(x + w, y + h), path.moveTo(x + w, y - h), path.lineTo(x - w, y + h);
    }
  }},
  diamonds: {from: 12},
  clip: {trace: ofData('clip')},
  outline: {trace: ofData('outline')},
  runs: {from: 4, trace: call => path => eachRect(call.layers[0], (x, y, w, h) => path.rect(x - 0.5, y - 0.5, w, h))},
  bytes: {from: 4, trace: call => path => eachRect(call.layers[0], (left, top, w, h) => {
    const [across, down] = story.byte;
    for (let y = top - top % down; y < top + h; y += down) {
      for (let x = left - left % across; x < left + w; x += across) path.rect(x - 0.5, y - 0.5, across, down);
    }
  })},
};
const overlays = story.overlays.map(style => ({...style, ...tracing[style.id], dash: style.dashes.split(' ').filter(Boolean).map(Number)}));

function draw() {
  const ratio = devicePixelRatio;
  [view.width, view.height] = [view.clientWidth * ratio, view.clientHeight * ratio];
  const [across, down] = [camera.scale * ratio, camera.scale * story.aspect * ratio];
  const matrix = new DOMMatrix([across, 0, 0, down, view.width / 2 - camera.x * across, view.height / 2 - camera.y * down]);
  const pen = view.getContext('2d');
  pen.fillStyle = '#dde1e6';
  pen.fillRect(0, 0, view.width, view.height);
  pen.setTransform(matrix);
  pen.imageSmoothingEnabled = Math.min(across, down) < 1;
  pen.drawImage(picture, -0.5, -0.5);
  pen.resetTransform();

  const stroke = ({colour, dash = [], width = 1.5}, trace, halo = true) => {
    const [inPixels, onView] = [new Path2D(), new Path2D()];
    trace(inPixels);
    onView.addPath(inPixels, matrix);
    pen.setLineDash(dash.map(length => length * ratio));
    for (const [style, extra] of halo ? [['#fff', 1.5], [colour, 0]] : [[colour, 0]]) {
      [pen.strokeStyle, pen.lineWidth] = [style, (width + extra) * ratio];
      pen.stroke(onView);
    }
    return onView;
  };
  if (overlays[2].box.checked && camera.scale >= overlays[2].from) {
    const [first, last] = [pixelAt(0, 0), pixelAt(view.clientWidth, view.clientHeight)];
    const diamonds = stroke({...overlays[2], width: 0.5}, path => {
      for (let y = Math.max(first.y, 0); y <= Math.min(last.y, story.height - 1); ++y) {
        for (let x = Math.max(first.x, 0); x <= Math.min(last.x, story.width - 1); ++x) {
          path.moveTo(x, y - 0.5), path.lineTo(x + 0.5, y), path.lineTo(x, y + 0.5), path.lineTo(x - 0.5, y), path.lineTo(x, y - 0.5);
        }
      }
    }, false);
    pen.fillStyle = '#78828c28';
    pen.fill(diamonds);
  }
  // On the finished picture, the overlays are those of the calls that concern the chosen pixel.
  const calls = shown < story.calls.length ? [story.calls[shown]] : (chosen?.calls ?? []).slice(-8);
  for (const overlay of overlays.toReversed()) {
    if (overlay.trace && overlay.box.checked && camera.scale >= (overlay.from ?? 0)) {
      calls.forEach(call => stroke(overlay, overlay.trace(call)));
    }
  }
  if (chosen) {
    const half = Math.max(0.5, 5 / camera.scale);
    stroke({colour: '#000', width: 2.5}, path => path.rect(chosen.x - half, chosen.y - half, 2 * half, 2 * half));
  }
}

function pointAt(left, top) {
  return {x: camera.x + (left - view.clientWidth / 2) / camera.scale,
          y: camera.y + (top - view.clientHeight / 2) / camera.scale / story.aspect};
}

function pixelAt(left, top) {
  const {x, y} = pointAt(left, top);
  return {x: Math.round(x), y: Math.round(y)};
}

function fit() {
  const scale = 0.96 * Math.min(view.clientWidth / story.width, view.clientHeight / story.height / story.aspect);
  Object.assign(camera, {x: story.width / 2 - 0.5, y: story.height / 2 - 0.5, scale});
  draw();
}

function zoom(factor, about) {
  const scale = Math.min(Math.max(camera.scale * factor, 0.02), 160);
  const kept = about ? camera.scale / scale : 0;
  about ??= chosen ?? camera;
  Object.assign(camera, {x: about.x + (camera.x - about.x) * kept, y: about.y + (camera.y - about.y) * kept, scale});
  draw();
}

// The layers that hold the pixel make a number, and the sentence for each number came with the page.
function choose(x, y) {
  if (!(x >= 0 && y >= 0 && x < story.width && y < story.height)) return;
  chosen = {x, y, calls: []};
  [byId('x').value, byId('y').value] = [x, y];
  const reasons = make('ul');
  story.calls.forEach((call, index) => {
    let facts = call.drew ? story.drewBit : 0;
    let colour = '';
    const holds = (left, top, width, height) => x >= left && y >= top && x < left + width && y < top + height;
    call.layers.forEach((layer, bit) => eachRect(layer, (...rect) => { facts |= holds(...rect) << bit; }));
    eachRect(call.changes, (left, top, width, value) => {
      if (holds(left, top, width, 1)) [facts, colour] = [facts | story.changedBit, story.colours[value]];
    });
    const sentence = story.sentences[story.sentenceOf[facts]];
    if (sentence) {
      chosen.calls.push(call);
      const item = make('li');
      item.append(make('button', call.place, {onclick: () => show(index)}), `${call.name} ${sentence.replace('{}', colour)}`);
      reasons.append(item);
    }
  });
  byId('answer').replaceChildren(make('h3', `Pixel (${x},${y})`), chosen.calls.length ? reasons : make('p', story.untouched));
  if (story.unrecorded) byId('answer').append(make('p', story.unrecorded));
  const [first, last] = [pixelAt(0, 0), pixelAt(view.clientWidth, view.clientHeight)];
  if (x <= first.x || y <= first.y || x >= last.x || y >= last.y) Object.assign(camera, {x, y});
  draw();
}

function show(index) {
  shown = list.selectedIndex = Math.min(Math.max(index, 0), story.calls.length);
  const call = story.calls[shown];
  const parts = call ? [make('h3', call.place), make('pre', call.text), make('p', call.summary)] : [make('p', 'Choose a call to see the picture just after it, and what it did.')];
  for (const {title, lines, more} of call?.logs ?? []) {
    const details = make('details', '', {open: parts.length < 5});
    details.append(make('summary', `${title} (${lines.length + more})`),
                   make('pre', lines.join('\n') + (more ? `\n... and ${more} more, which --trace-bus prints` : ''), {tabIndex: 0}));
    parts.push(details);
  }
  byId('call').replaceChildren(...parts);
  replay();
  draw();
}

for (const overlay of overlays) {
  overlay.box = make('input', '', {type: 'checkbox', checked: overlay.on, onchange: draw});
  const label = make('label');
  label.innerHTML = `<svg width="22" height="14" aria-hidden="true"><path d="${overlay.key}" fill="none" stroke-width="2"
    stroke="${overlay.colour}" stroke-dasharray="${overlay.dashes}"/></svg> `;
  label.prepend(overlay.box);
  label.append(overlay.name + (overlay.from ? ' (zoom in)' : ''));
  byId('layers').append(label);
}
list.append(...story.calls.map(call => make('option', `${call.place.replace(story.name, '').replace(/^: ?/, '')}  ${call.text}`)),
            make('option', 'The finished picture'));
list.onchange = () => show(list.selectedIndex);
byId('previous').onclick = () => show(shown - 1);
byId('next').onclick = () => show(shown === story.calls.length ? 0 : shown + 1);
byId('zoom-in').onclick = () => zoom(2);
byId('zoom-out').onclick = () => zoom(0.5);
byId('fit').onclick = fit;
byId('x').onchange = byId('y').onchange = () => choose(Math.round(byId('x').value), Math.round(byId('y').value));

let dragged = 0;
view.onpointerdown = event => { dragged = 0; view.setPointerCapture(event.pointerId); };
view.onpointermove = event => {
  if (!event.buttons || (dragged += Math.hypot(event.movementX, event.movementY)) < 4) return;
  camera.x -= event.movementX / camera.scale;
  camera.y -= event.movementY / camera.scale / story.aspect;
  draw();
};
view.onclick = event => {
  const {x, y} = pixelAt(event.offsetX, event.offsetY);
  if (dragged < 4) choose(x, y);
};
view.onwheel = event => { event.preventDefault(); zoom(event.deltaY < 0 ? 1.25 : 0.8, pointAt(event.offsetX, event.offsetY)); };
view.onkeydown = event => {
  const step = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
  const factor = {'+': 2, '=': 2, '-': 0.5}[event.key];
  if (event.ctrlKey || event.metaKey || !(step || factor)) return;
  event.preventDefault();
  const [from, far] = [chosen ?? camera, event.shiftKey ? 10 : 1];
  factor ? zoom(factor) : choose(Math.round(from.x) + step[0] * far, Math.round(from.y) + step[1] * far);
};
addEventListener('resize', draw);
[images.first.src, images.last.src] = [story.first, story.last];
Promise.all([images.first.decode(), images.last.decode()]).then(() => { show(shown); fit(); });
