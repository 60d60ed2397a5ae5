// A Gantt chart. Time is an axis that ECharts zooms; lanes are placed in pixels, since their heights differ.
page.views.timeline = (element, data) => {
  const PRIMARY = 0, MARKER = 2;
  const TOP = 54, BOTTOM = 46, RIGHT = 16, PADDING = 4;
  const HUES = [212, 28, 150, 350, 262, 48, 186, 312, 96, 8, 232, 168];
  const time = (value, digits) => charts.number(value, digits) + (data.unit ? " " + data.unit : "");

  let bottom = TOP;
  const tallest = data.lanes.length > 100 ? 14 : data.lanes.length > 16 ? 16 : 24;
  const lanes = data.lanes.map(({ name, rows }) => {
    const rowHeight = rows === 1 ? tallest : Math.max(3, Math.min(15, Math.floor((tallest * 4) / rows)));
    const lane = { name: page.texts[name], top: bottom, rowHeight, height: rows * rowHeight + 2 * PADDING };
    bottom += lane.height;
    return lane;
  });

  const bars = [];
  for (let i = 0; i < data.bars.length; i += 8) {
    const [lane, row, start, length, group, style, label, detail] = data.bars.slice(i, i + 8);
    bars.push({ lane: lanes[lane], row, start, length, group, style, label: page.texts[label], detail: page.texts[detail] });
  }
  const earliest = bars.reduce((least, bar) => Math.min(least, bar.start), 0);
  const latest = bars.reduce((most, bar) => Math.max(most, bar.start + bar.length), 0);

  function drawBar(item, api) {
    const bar = bars[item.dataIndex];
    const area = item.coordSys;
    const from = api.coord([bar.start, 0])[0];
    const to = api.coord([bar.start + bar.length, 0])[0];
    if (to < area.x - 0.5 || from > area.x + area.width + 0.5) return null;
    if (bar.style === MARKER) {
      const y = bar.lane.top + bar.lane.height;
      const points = [[from, y - 6], [from + 3.5, y], [from - 3.5, y]];
      return { type: "polygon", z2: 3, shape: { points }, style: { fill: "#6b7888" } };
    }
    const primary = bar.style === PRIMARY;
    const instant = bar.length === 0;
    const x = Math.max(from, area.x);
    const width = Math.min(to, area.x + area.width) - x;
    const inset = primary || bar.lane.rowHeight < 20 ? 0 : 3;
    const y = bar.lane.top + PADDING + bar.row * bar.lane.rowHeight + inset;
    const height = bar.lane.rowHeight - 2 * inset - 1;
    const hue = HUES[bar.group % HUES.length];
    const colour = (lightness, alpha) => `hsla(${hue},${primary ? 58 : 42}%,${lightness}%,${alpha})`;
    // A bar too thin for an outline is solid, and one of no length stands taller than its neighbours.
    const thin = width < 3;
    const shape = instant ? { x: x - 1, y: y - 2, width: 2, height: height + 4 } : { x, y, width: Math.max(width, 1), height };
    const style = thin
      ? { fill: colour(instant ? 30 : primary ? 55 : 68, 1), lineWidth: 0 }
      : { fill: colour(primary ? 77 : 91, 0.9), stroke: colour(primary ? 38 : 58, 1), lineWidth: 0.8 };
    const box = { type: "rect", z2: instant ? 2 : 0, shape, style };
    if (width < 14 || height < 12) return box;
    // A cut name could pass for another, so a label shows whole, or with enough left to tell that it is cut.
    const fits = (charts.textWidth(bar.label) * 11) / 12 <= width - 4;
    if (!fits && width < 56) return box;
    const text = { text: bar.label, x: x + width / 2, y: y + height / 2 + 0.5, align: "center", verticalAlign: "middle" };
    Object.assign(text, { fill: charts.INK, font: "11px " + charts.FONT });
    if (!fits) Object.assign(text, { width: width - 6, overflow: "truncate", ellipsis: "…" });
    return { type: "group", children: [box, { type: "text", z2: 1, silent: true, style: text }] };
  }

  function laneGraphics(width, left) {
    return lanes.flatMap((lane, index) => [
      {
        id: "band" + index, type: "rect", silent: true, z: -1,
        shape: { x: 0, y: lane.top, width: width - RIGHT, height: lane.height },
        style: { fill: index % 2 ? "#fff" : "#f5f7fa" },
      },
      {
        id: "name" + index, type: "text", silent: true, x: left - 8, y: lane.top + lane.height / 2,
        style: {
          text: lane.name, align: "right", verticalAlign: "middle", fill: charts.INK, font: "12px " + charts.FONT,
          width: left - 10, overflow: "truncate", ellipsis: "…",
        },
      },
    ]);
  }

  function describe(item) {
    const bar = bars[item.dataIndex];
    const span = `${time(bar.start, 7)} to ${time(bar.start + bar.length, 7)} (takes ${time(bar.length, 5)})`;
    return [bar.label, bar.lane.name, bar.length ? span : "at " + time(bar.start, 7), bar.detail];
  }

  function option(width) {
    const longest = lanes.reduce((most, lane) => Math.max(most, charts.textWidth(lane.name)), 0);
    const left = Math.min(longest + 24, width * 0.3);
    const range = { min: earliest, max: latest || 1, splitNumber: width < 600 ? 3 : 8 };
    const label = { formatter: (value) => charts.number(value, 9), showMaxLabel: false };
    const zoom = { xAxisIndex: [0, 1], filterMode: "weakFilter", minSpan: 1e-4 };
    return {
      grid: { left, right: RIGHT, top: TOP, bottom: BOTTOM },
      xAxis: [
        charts.axis({ ...range, name: data.unit ? `Time (${data.unit})` : "Time" }, label),
        charts.axis({ ...range, position: "top", splitLine: { show: false } }, label),
      ],
      yAxis: { show: false, min: 0, max: 1 },
      dataZoom: [
        { ...zoom, type: "inside", zoomOnMouseWheel: "ctrl", preventDefaultMouseMove: false },
        {
          ...zoom, type: "slider", top: 6, height: 14, left, right: RIGHT + 2, realtime: bars.length < 4000,
          showDataShadow: false, showDetail: false, brushSelect: false,
          borderColor: charts.RULE, fillerColor: "rgba(34,87,143,.12)",
        },
      ],
      graphic: laneGraphics(width, left),
      tooltip: charts.tooltip(describe),
      series: {
        type: "custom", progressive: 0, renderItem: drawBar, encode: { x: [0, 1], y: -1 },
        data: bars.map((bar) => [bar.start, bar.start + bar.length]),
      },
    };
  }

  const tools = page.add(element, "div", "tools");
  const { chart, canvas, stop } = charts.create(element, bottom + BOTTOM, option);
  // ECharts swallows every turn of the wheel, even those that it ignores, and the page would not scroll.
  for (const type of ["wheel", "mousewheel"]) {
    canvas.addEventListener(type, (event) => event.ctrlKey || event.stopPropagation(), { capture: true, passive: true });
  }

  let view = { start: 0, end: 100 };
  chart.on("datazoom", (event) => (view = event.batch ? event.batch[0] : event));
  function zoomBy(factor) {
    const span = Math.min(100, (view.end - view.start) / factor);
    const start = Math.max(0, Math.min(100 - span, (view.start + view.end - span) / 2));
    chart.dispatchAction({ type: "dataZoom", start, end: start + span });
  }
  page.add(tools, "span", "hint", `Ends at ${time(latest, 7)}. Ctrl + wheel zooms, dragging pans.`);
  page.zoomButtons(tools, zoomBy, () => zoomBy(0));
  return stop;
};
