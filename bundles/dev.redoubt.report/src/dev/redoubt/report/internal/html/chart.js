// What timelines and plots share. ECharts gets users' text from formatter functions and never with a "rich" style,
// so it expands neither templates nor markup.
const charts = {
  INK: "#1c2733",
  MUTED: "#566473",
  RULE: "#e3e8ee",
  PAPER_WIDTH: 760,
  FONT: getComputedStyle(document.body).fontFamily,

  // Draws the option that a function makes for a width, and again when the width changes.
  create(element, height, optionFor) {
    const canvas = page.add(element, "div", "canvas");
    canvas.style.height = height + "px";
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", element.closest("figure").querySelector("h3").textContent);
    // Twice the pixels keep a print sharp; a very tall canvas would exceed what browsers allow.
    const chart = echarts.init(canvas, null, { devicePixelRatio: height > 4000 ? 1 : Math.max(2, devicePixelRatio) });
    let width = canvas.clientWidth;
    // One layer, drawn at once, is what print.css scales.
    const base = { animation: false, hoverLayerThreshold: Infinity, textStyle: { fontFamily: charts.FONT } };
    chart.setOption(Object.assign(base, optionFor(width)));
    function redraw(wanted) {
      if (wanted === width) return;
      width = wanted;
      chart.resize({ width, height });
      chart.setOption(optionFor(width));
    }
    // Drawn again at about the width of paper, since shrinking the picture would shrink its text.
    let printing = false;
    const onPrint = (event) => {
      printing = event.type === "beforeprint";
      redraw(printing ? charts.PAPER_WIDTH : canvas.clientWidth);
    };
    const printEvents = ["beforeprint", "afterprint"];
    printEvents.forEach((type) => addEventListener(type, onPrint));
    const observer = new ResizeObserver(() => printing || redraw(canvas.clientWidth));
    observer.observe(canvas);
    const stop = () => {
      printEvents.forEach((type) => removeEventListener(type, onPrint));
      observer.disconnect();
      chart.dispose();
    };
    return { chart, canvas, stop };
  },

  tooltip(linesOf) {
    const formatter = (item) => {
      const tip = document.createElement("div");
      tip.className = "tip";
      linesOf(item).filter(Boolean).forEach((line) => page.add(tip, "div", "", line));
      return tip;
    };
    return { trigger: "item", confine: true, transitionDuration: 0, borderColor: charts.RULE, formatter };
  },

  axis(settings, label) {
    return Object.assign({
      type: "value",
      nameLocation: "middle",
      nameGap: 30,
      nameTextStyle: { color: charts.INK },
      axisLine: { show: true, onZero: false, lineStyle: { color: "#9aa6b3" } },
      axisTick: { show: true },
      axisLabel: Object.assign({ color: charts.MUTED, hideOverlap: true }, label),
      splitLine: { lineStyle: { color: charts.RULE } },
    }, settings);
  },

  // As the rest of the report writes numbers: 31.5, 1200, 4.1e-8.
  number(value, digits) {
    const rounded = Number(value.toPrecision(digits));
    const size = Math.abs(rounded);
    return size === 0 || (size >= 1e-3 && size < 1e12) ? String(rounded) : rounded.toExponential().replace("+", "");
  },

  textWidth(text) {
    charts.ruler = charts.ruler || document.createElement("canvas").getContext("2d");
    charts.ruler.font = "12px " + charts.FONT;
    return charts.ruler.measureText(text).width;
  },
};
