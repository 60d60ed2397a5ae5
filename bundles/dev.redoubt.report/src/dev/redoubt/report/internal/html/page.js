// Brings each element with a data-view to life. Users' text enters the page through textContent alone.
"use strict";

const page = {
  // From a view's name to a function of its element and its data, which may return a function that cleans up.
  views: {},

  add(parent, tag, className, text) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    if (text !== undefined) element.textContent = text;
    return parent.appendChild(element);
  },

  button(parent, text, description, action) {
    const button = page.add(parent, "button", "", text);
    button.title = description;
    button.setAttribute("aria-label", description);
    button.addEventListener("click", action);
    return button;
  },

  zoomButtons(tools, zoomBy, fit) {
    page.button(tools, "−", "Zoom out", () => zoomBy(1 / 1.6));
    page.button(tools, "+", "Zoom in", () => zoomBy(1.6));
    page.button(tools, "Fit", "Fit the whole picture", fit);
  },

  // Starts the views under an element, and returns a function that stops them. A fault in one spares the others.
  start(root) {
    const stops = Array.from(root.querySelectorAll("[data-view]"), (element) => {
      try {
        const data = element.querySelector("script.data");
        const stop = page.views[element.dataset.view](element, data && JSON.parse(data.textContent));
        element.dataset.state = "ready";
        return stop;
      } catch (fault) {
        element.dataset.state = "failed";
        page.add(element, "p", "note", "This could not be drawn: " + fault.message);
        return null;
      }
    });
    return () => stops.forEach((stop) => stop && stop());
  },
};

document.addEventListener("DOMContentLoaded", () => {
  page.texts = JSON.parse(document.querySelector("script.texts").textContent);
  page.start(document);
});
