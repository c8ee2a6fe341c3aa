'use strict';

// Gives each group of pictures its buttons, and keeps their zoom and their scrolling in step.
for (const group of document.querySelectorAll('.pictures')) {
  const windows = [...group.querySelectorAll('.window')];
  const tools = Object.assign(document.createElement('div'), {className: 'tools'});
  const readout = document.createElement('output');
  let zoom = 1;
  let leader = windows[0];

  const sharpen = () => {
    for (const image of group.querySelectorAll('img')) {
      image.classList.toggle('enlarged', image.clientWidth * devicePixelRatio >= image.naturalWidth);
    }
  };
  const follow = () => {
    for (const other of windows.filter(each => each !== leader)) {
      other.scrollTo(leader.scrollLeft / leader.scrollWidth * other.scrollWidth,
                     leader.scrollTop / leader.scrollHeight * other.scrollHeight);
    }
  };
  // The point (x, y) of the leading window stays where it is.
  const zoomTo = (wanted, x = leader.clientWidth / 2, y = leader.clientHeight / 2) => {
    const [across, down] = [(leader.scrollLeft + x) / leader.scrollWidth, (leader.scrollTop + y) / leader.scrollHeight];
    zoom = Math.min(Math.max(wanted, 1), 256);
    group.style.setProperty('--zoom', zoom);
    readout.value = `\u00d7${zoom}`;
    leader.scrollTo(across * leader.scrollWidth - x, down * leader.scrollHeight - y);
    follow();
    sharpen();
  };

  for (const [text, factor] of [['Zoom in', 2], ['Zoom out', 0.5], ['Fit', 0]]) {
    tools.append(Object.assign(document.createElement('button'), {textContent: text, onclick: () => zoomTo(zoom * factor)}));
  }
  tools.append(readout);
  group.before(tools);
  for (const each of windows) {
    each.onpointerenter = each.onpointerdown = each.onfocus = () => { leader = each; };
    each.onscroll = () => each === leader && follow();
    each.firstChild.onclick = event => {
      const box = each.getBoundingClientRect();
      zoomTo(zoom * (event.shiftKey ? 0.5 : 2), event.clientX - box.left, event.clientY - box.top);
    };
    each.onkeydown = event => {
      const factor = {'+': 2, '=': 2, '-': 0.5}[event.key];
      if (factor && !event.ctrlKey && !event.metaKey) zoomTo(zoom * factor);
    };
  }
  addEventListener('load', () => zoomTo(1));
  addEventListener('resize', sharpen);
}
