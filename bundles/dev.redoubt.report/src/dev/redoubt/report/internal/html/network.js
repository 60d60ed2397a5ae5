// Zooms and pans a network, and picks out the edges of the node under the pointer.
page.views.network = (element) => {
  const frame = element.querySelector(".frame");
  const svg = element.querySelector("svg");
  const tools = element.querySelector(".tools");
  const natural = svg.viewBox.baseVal.width;
  const scale = () => svg.getScreenCTM().a;
  let fitted = 1;

  function fit() {
    element.classList.remove("zoomed");
    svg.style.width = "";
  }

  // Keeps one point of the picture where it is on the screen: the pointer's, or else the middle of the frame.
  function zoomBy(factor, pointer) {
    if (!element.classList.contains("zoomed")) fitted = scale();
    const wanted = Math.min(scale() * factor, 3);
    if (wanted <= fitted * 1.01) return fit();
    const bounds = frame.getBoundingClientRect();
    const x = pointer ? pointer.clientX : bounds.left + bounds.width / 2;
    const y = pointer ? pointer.clientY : bounds.top + bounds.height / 2;
    const anchor = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());
    element.classList.add("zoomed");
    svg.style.width = natural * wanted + "px";
    const moved = anchor.matrixTransform(svg.getScreenCTM());
    frame.scrollBy(moved.x - x, moved.y - y);
  }

  // A picture that shows at about its full size needs no controls.
  page.zoomButtons(tools, zoomBy, fit);
  const observer = new ResizeObserver(() => {
    const needed = element.classList.contains("zoomed") || scale() < 0.9;
    tools.querySelectorAll("button").forEach((button) => (button.hidden = !needed));
  });
  observer.observe(frame);
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.2 : 1 / 1.2, event);
  }, { passive: false });
  frame.addEventListener("mousemove", (event) => {
    if (event.buttons === 1 && svg.contains(event.target)) frame.scrollBy(-event.movementX, -event.movementY);
  });

  svg.querySelectorAll(".node").forEach((node, index) => {
    const mark = (near) =>
      svg.querySelectorAll(`[data-ends~="${index}"]`).forEach((edge) => edge.classList.toggle("near", near));
    node.addEventListener("mouseenter", () => mark(true));
    node.addEventListener("mouseleave", () => mark(false));
  });
  return () => observer.disconnect();
};
