// Points and curves, and below them the chart that the chosen point opens.
page.views.plot = (element, data) => {
  const COLOURS = ["#22578f", "#c2570c", "#1b7f5c", "#8a4a9e", "#a82a22", "#6b7888", "#9a7b00"];
  const SYMBOLS = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];
  const MOST_SYMBOLS_ON_A_LINE = 40;
  const templates = element.parentNode.querySelectorAll(":scope > template");
  const openable = [];
  let index = -1;
  const series = data.series.map((each) => {
    // A bound takes the colour of the series that it belongs to.
    index = Math.max(0, each.style === "BOUND" ? index : index + 1);
    const points = each.points.map(([x, y, xText, yText, label, hasDetail]) => {
      const readings = [`${data.x.label}: ${xText}`, `${data.y.label}: ${yText}`];
      const point = { x, y, label, readings, series: data.series.length > 1 ? each.name : "", detail: -1 };
      if (hasDetail && openable.length < templates.length) point.detail = openable.push(point) - 1;
      return point;
    });
    return { ...each, points, colour: COLOURS[index % COLOURS.length], symbol: SYMBOLS[index % SYMBOLS.length] };
  });
  const all = series.flatMap((each) => each.points);

  // ECharts rounds its ticks to a fixed count of decimals, which turns 1e-12 into 0. So it gets numbers of ordinary
  // size, exponents or multiples of a power of ten, and the labels turn them back.
  function scale(axis, values) {
    const least = values.reduce((a, b) => Math.min(a, b), values.length ? Infinity : 1);
    const most = values.reduce((a, b) => Math.max(a, b), values.length ? -Infinity : 1);
    if (axis.logarithmic) {
      const low = Math.floor(Math.log10(least) + 1e-9);
      const decades = Math.max(1, Math.ceil(Math.log10(most) - 1e-9) - low);
      const interval = Math.ceil(decades / 12);
      const name = axis.heading + ", logarithmic";
      const settings = { name, min: low, max: low + interval * Math.ceil(decades / interval), interval };
      return { settings, place: Math.log10, label: (tick) => (tick >= 0 && tick < 4 ? String(10 ** tick) : "1e" + tick) };
    }
    const power = 10 ** Math.floor(Math.log10(Math.max(Math.abs(least), Math.abs(most)) || 1));
    const settings = { name: axis.heading, scale: true };
    if (values.every(Number.isInteger)) settings.minInterval = 1 / power;
    return { settings, place: (value) => value / power, label: (tick) => charts.number(tick * power, 14) };
  }

  const x = scale(data.x, all.map((point) => point.x));
  const y = scale(data.y, all.map((point) => point.y));
  const place = (point) => [x.place(point.x), y.place(point.y)];
  const pointOf = (item) => series[item.seriesIndex].points[item.dataIndex];

  function draw(each) {
    const bound = each.style === "BOUND";
    const dense = bound || (each.style !== "POINTS" && each.points.length > MOST_SYMBOLS_ON_A_LINE);
    return {
      type: each.style === "POINTS" ? "scatter" : "line",
      step: each.style === "STEPS" && "end",
      lineStyle: bound ? { width: 1, type: "dashed", opacity: 0.7 } : {},
      color: each.colour, symbol: each.symbol[0], symbolSize: 8, showAllSymbol: true, clip: false, progressive: 0,
      cursor: openable.length ? "pointer" : "default",
      emphasis: { itemStyle: { opacity: 1 } },
      // On a dense curve the symbols are there to be pointed at, but all but invisible.
      data: each.points.map((point) => ({ value: place(point), itemStyle: { opacity: dense && point.detail < 0 ? 0.01 : 0.95 } })),
    };
  }

  function describe(item) {
    const point = pointOf(item);
    return [point.label, point.series, ...point.readings, point.detail < 0 ? "" : "Click to open it below."];
  }

  const ring = {
    id: "chosen", type: "scatter", silent: true, clip: false, symbolSize: 18,
    itemStyle: { color: "transparent", borderColor: charts.INK, borderWidth: 2, opacity: 1 },
  };
  // A chart alone on its page stands in a view of the workbench, which may be low.
  const height = element.closest(".alone") ? Math.max(220, Math.min(380, innerHeight - 36)) : 380;
  const { chart, stop } = charts.create(element, height, (width) => ({
    grid: { left: 14, right: 30, top: 40, bottom: 26, containLabel: true },
    xAxis: charts.axis({ ...x.settings, splitNumber: width < 600 ? 3 : 7 }, { formatter: x.label, margin: 11 }),
    yAxis: charts.axis(
      { ...y.settings, nameLocation: "end", nameGap: 18, nameTextStyle: { color: charts.INK, align: "left" } },
      { formatter: y.label, margin: 13 }),
    tooltip: charts.tooltip(describe),
    series: [...series.map(draw), ring],
  }));
  const legend = page.add(element, "div", "legend");
  for (const each of series.filter((candidate) => candidate.name && candidate.style !== "BOUND")) {
    const entry = page.add(legend, "span");
    page.add(entry, "span", "", each.symbol[1] + " ").style.color = each.colour;
    page.add(entry, "span", "", each.name);
  }
  if (!openable.length) return stop;

  const opened = page.add(element.parentNode, "div", "opened");
  const tools = page.add(opened, "div", "tools");
  const holder = page.add(opened, "div");
  const previous = page.button(tools, "‹", "Previous point", () => open(choice.selectedIndex - 1));
  const next = page.button(tools, "›", "Next point", () => open(choice.selectedIndex + 1));
  const choice = page.add(tools, "select");
  choice.setAttribute("aria-label", "Point to open");
  for (const point of openable) {
    page.add(choice, "option", "", [point.series, point.label, ...point.readings].filter(Boolean).join(" · "));
  }
  let stopDetail = () => {};

  function open(index) {
    choice.selectedIndex = index;
    previous.disabled = index === 0;
    next.disabled = index === openable.length - 1;
    chart.setOption({ series: [{ id: ring.id, data: [place(openable[index])] }] });
    // Holding the height meanwhile keeps the page from jumping.
    holder.style.minHeight = holder.offsetHeight + "px";
    stopDetail();
    holder.textContent = "";
    holder.appendChild(document.importNode(templates[index].content, true));
    stopDetail = page.start(holder);
    holder.style.minHeight = "";
  }

  choice.addEventListener("change", () => open(choice.selectedIndex));
  chart.on("click", (item) => pointOf(item).detail < 0 || open(pointOf(item).detail));
  open(0);
  return stop;
};
